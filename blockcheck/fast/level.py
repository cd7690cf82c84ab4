"""Where rays from the centre cross a level surface of Λ, bounded from both sides.

The region Λ < c is convex, so it has a gauge γ: the convex function, linear along each ray, that is
1 on its surface. Any τ gives a plane beyond which Λ ≥ c, and Newton's method along the ray moves to
that plane. Any point with Λ ≤ U shows that Λ < c within c/U of the way to it.
"""

from typing import NamedTuple

import numpy as np

from blockcheck.fast import newton
from blockcheck.fast.chains import Chains, Floats

_MAX_STEPS = 15
_LOWEST = 1e-11  # rounding hides any lower surface, so the planes are drawn for this one
_EDGE = 1 - 2.0**-40  # of the way to the polytope's boundary: no ray goes further


class Crossings(NamedTuple):
    """For each direction v: γ(v) ≤ `gauge`; and any x with `normal`·x ≥ 1 has Λ(x) ≥ c."""

    gauge: Floats
    normal: Floats
    tau: Floats


@np.errstate(all="ignore")
def cross(
    chains: Chains, level: tuple[float, float], directions: Floats, start: Floats, tolerance: Floats
) -> Crossings:
    """For c within `level`, along sorted directions; `start` is a τ near the answer, or 0."""
    low, high = level[0], max(level[1], _LOWEST)
    depth = -np.cumsum(directions - directions.mean(axis=0), axis=0)[:-1]
    facet = np.argmax(depth / chains.central, axis=0)
    edge = _EDGE / np.max(depth / chains.central, axis=0)
    # If all else fails: nothing is known to be inside, and nothing lies beyond the facet.
    inner, tau = np.zeros_like(edge), start.copy()
    plane = _EDGE * (np.arange(len(depth))[:, None] == facet) / chains.central

    active = np.arange(len(edge) if chains.fits else 0)
    radius = np.full_like(edge, np.inf)
    for _ in range(_MAX_STEPS):
        tangent = _tangent(chains, high, tau[:, active])
        nearer = np.sum((tangent - plane[:, active]) * depth[:, active], axis=0) > 0
        plane[:, active[nearer]] = tangent[:, nearer]
        outer = np.minimum(1 / np.sum(plane * depth, axis=0), edge)[active]
        # Try just inside the plane: either that point is in the region, or the plane moves past it.
        ahead = outer * (1 - tolerance[active] / 2)
        moving = (outer > inner[active] * (1 + tolerance[active])) & (ahead != radius[active])
        cold = (radius[active] == np.inf) & ~tau[:, active].any(axis=0)
        radius[active] = np.where(cold, ahead * min(np.sqrt(high), 1) / 2, ahead)
        active = active[moving]
        if not active.size:
            break
        slack = chains.central - radius[active] * depth[:, active]
        width = tolerance[active] * high / 4
        solution = newton.solve(chains, slack, start=tau[:, active], width=width)
        tau[:, active] = solution.tau
        certain = radius[active] * np.minimum(1, max(low, 0) / solution.upper)
        inner[active] = np.fmax(inner[active], certain)
        active = active[solution.upper < np.inf]

    tilt = np.cumsum(np.vstack([np.zeros_like(edge), plane]), axis=0)
    return Crossings(1 / inner, tilt - tilt.mean(axis=0), tau)


def _tangent(chains: Chains, level: float, tau: Floats) -> Floats:
    """Fenchel's inequality: Λ ≥ c wherever τᵀdepth ≥ c + κ."""
    aligned = np.sum(tau * chains.central, axis=0)
    kappa = aligned + chains.psi(tau)
    plane: Floats = tau / (level + kappa + chains.rounding(2 * aligned))
    return plane
