"""p-values: exact, sampled or approximated."""

from blockcheck.permutation.pairs import Pair, PairsResult, Probability, compare_pairs
from blockcheck.permutation.plain import null_distribution
from blockcheck.permutation.pvalues import exact_tail, permutation_test
from blockcheck.permutation.result import PermutationResult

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
