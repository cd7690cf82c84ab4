"""Reference values at any precision.

Inputs are exact rationals. Every result is a `Value`, which says how many digits it has and
whether they are proved; where that cannot be delivered, the function raises. mpmath solves the
equations, Arb proves the answers, and the caller's precision in both is left as it was found.
"""

from blockcheck.oracle.cumulant import kappa, kappa_gradient, kappa_hessian
from blockcheck.oracle.integrand import delta
from blockcheck.oracle.legendre import density, lambda_, saddlepoint
from blockcheck.oracle.tails import Tail, tail, tail_limit
from blockcheck.oracle.value import Value

__all__ = [
    "Tail",
    "Value",
    "delta",
    "density",
    "kappa",
    "kappa_gradient",
    "kappa_hessian",
    "lambda_",
    "saddlepoint",
    "tail",
    "tail_limit",
]
