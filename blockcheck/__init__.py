"""Exact p-values and reference values for the permutation test of Samonenko & Robinson (2015).

The names below are public, and so are those that `oracle` (any precision), `fast` (float64),
`studies`, `symbolic`, `plots`, `explore` and `verify` export. Every other module is private.
"""

from blockcheck.design import Design
from blockcheck.errors import BlockcheckError, DomainError, InputError, LimitError, PrecisionError
from blockcheck.permutation import (
    Pair,
    PairsResult,
    PermutationResult,
    Probability,
    compare_pairs,
    exact_tail,
    null_distribution,
    permutation_test,
)
from blockcheck.polytope import Face, Location, Polytope
from blockcheck.reading import read_design

__version__ = "0.1.0"

__all__ = [
    "BlockcheckError",
    "Design",
    "DomainError",
    "Face",
    "InputError",
    "LimitError",
    "Location",
    "Pair",
    "PairsResult",
    "PermutationResult",
    "Polytope",
    "PrecisionError",
    "Probability",
    "compare_pairs",
    "exact_tail",
    "null_distribution",
    "permutation_test",
    "read_design",
]
