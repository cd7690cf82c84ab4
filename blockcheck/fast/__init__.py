"""The oracle's quantities in float64, at many points at once.

Nothing here is shared with `blockcheck.oracle`, so each checks the other. What float64 cannot hold
raises `PrecisionError`.
"""

from blockcheck.fast.pointwise import kappa, kappa_gradient, kappa_hessian, lambda_, saddlepoint
from blockcheck.fast.tails import Tail, tail

__all__ = ["Tail", "kappa", "kappa_gradient", "kappa_hessian", "lambda_", "saddlepoint", "tail"]
