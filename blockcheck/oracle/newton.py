"""The saddlepoint equations, solved in mpmath.

In the terms of `chains`, a point with slacks s has Λ = max over τ of −τᵀs − ψ(τ), and the maximum
is where the mean excesses equal the slacks.
"""

from collections.abc import Iterator
from math import factorial

from blockcheck.oracle.chains import Chains, Moments, Vector
from blockcheck.oracle.precision import Blunt, Real, mp

_MAX_STEPS = 200


def solve(chains: Chains, slack: Vector, start: Vector | None = None) -> Vector:
    """The gaps τ of the saddlepoint, to about the working precision. Every slack is positive."""
    tau = start or [mp.zero] * len(slack)
    moments = chains.moments(tau)
    for _ in range(_MAX_STEPS):
        misfit = max(abs(mean / s - 1) for mean, s in zip(moments.mean, slack, strict=True))
        if misfit**2 < mp.eps:  # one more step squares it
            return _moved(tau, _newton_step(moments, slack), 1)
        tau, moments = _climb(chains, slack, tau, moments)
    raise Blunt("the saddlepoint equations did not converge")


def objective(tau: Vector, slack: Vector, moments: Moments) -> Real:
    """tᵀx − κ(t)."""
    return -mp.fdot(tau, slack) - moments.psi


def _climb(chains: Chains, slack: Vector, tau: Vector, moments: Moments) -> tuple[Vector, Moments]:
    floor = objective(tau, slack, moments) - 1000 * mp.eps
    for trial in _trials(chains, slack, tau, moments):
        there = chains.moments(trial)
        if objective(trial, slack, there) >= floor:
            return trial, there
    raise Blunt("the saddlepoint equations did not converge")


def _trials(chains: Chains, slack: Vector, tau: Vector, moments: Moments) -> Iterator[Vector]:
    """A bold step, and then ever more cautious ones."""
    # The maximum has τ ≥ 0, and τ_l s_l ≤ log k! since Λ ≥ 0 and ψ ≥ −log k!.
    ceilings = [mp.log(factorial(chains.k)) / s for s in slack]

    # Near a face the mean excess decays exponentially in τ. Newton's method would gain one factor
    # of e a step there; on the equations log mean = log slack it arrives at once.
    misfit = [mean * mp.log(mean / s) for mean, s in zip(moments.mean, slack, strict=True)]
    bold = _moved(tau, _divide(misfit, moments.covariance), 1)
    if all(gap * reach > -1 for gap, reach in zip(bold, chains.ranges, strict=True)):
        yield list(map(min, bold, ceilings))

    # Newton's own step always climbs, if it is short enough.
    step = _newton_step(moments, slack)
    room = [
        ceiling if move > 0 else abs(gap) + 1 / reach
        for gap, move, ceiling, reach in zip(tau, step, ceilings, chains.ranges, strict=True)
    ]
    length = 1 / max(1, *(abs(move) / most for move, most in zip(step, room, strict=True)))
    for halvings in range(mp.prec):
        yield _moved(tau, step, length / 2**halvings)


def _newton_step(moments: Moments, slack: Vector) -> Vector:
    misfit = [mean - s for mean, s in zip(moments.mean, slack, strict=True)]
    return _divide(misfit, moments.covariance)


def _divide(vector: Vector, covariance: list[Vector]) -> Vector:
    """Variances may differ by any factor, so solve with the correlation matrix."""
    scale = mp.diag([1 / mp.sqrt(abs(row[l])) for l, row in enumerate(covariance)])
    try:
        return list(scale * mp.lu_solve(scale * mp.matrix(covariance) * scale, scale * mp.matrix(vector)))
    except ZeroDivisionError:
        raise Blunt("the Hessian of kappa stayed singular") from None


def _moved(tau: Vector, step: Vector, length: Real) -> Vector:
    return [gap + length * move for gap, move in zip(tau, step, strict=True)]
