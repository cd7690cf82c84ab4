"""Which treatments differ."""

from blockcheck.permutation.pairs.comparison import Pair
from blockcheck.permutation.pairs.procedures import compare_pairs
from blockcheck.permutation.pairs.result import PairsResult

__all__ = ["Pair", "PairsResult", "compare_pairs"]
