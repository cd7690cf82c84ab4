"""p-values: exact, sampled or approximated."""

from blockcheck.permutation.distribution import null_distribution
from blockcheck.permutation.pairs import Pair, PairsResult, compare_pairs
from blockcheck.permutation.pvalues import exact_tail, permutation_test
from blockcheck.permutation.result import PermutationResult, Probability

__all__ = [
    "Pair",
    "PairsResult",
    "PermutationResult",
    "Probability",
    "compare_pairs",
    "exact_tail",
    "null_distribution",
    "permutation_test",
]
