"""Which treatments differ."""

from blockcheck.permutation.pairs.chances import Probability
from blockcheck.permutation.pairs.procedures import compare_pairs
from blockcheck.permutation.pairs.result import Pair, PairsResult

__all__ = ["Pair", "PairsResult", "Probability", "compare_pairs"]
