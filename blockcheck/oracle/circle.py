"""Proof, in Arb, of G(u) for two and three treatments.

For k = 2 there is one ray, and only r is to be enclosed. For k = 3 each cube of `surface` is an
interval, which is cut into pieces. Write φ(r, x) = Λ − u²/2. Take a real r₀ and x₀, and complex
boxes R and X round them. Boxes are convex, so they hold the mean of any values that they hold, and
every root in R for an x in X lies in

    N = r₀ − (φ(r₀, x₀) + φ_x(r₀, X)(X − x₀)) / φ_r(R, X).

If N is finite and within R, there is exactly one such root for each x, by Brouwer's theorem; it is
analytic in x, and real for real x. (That N is finite also shows that no block's sum vanishes in
the boxes, so that φ is analytic; and that R does not hold 0, so that the root is the positive one.)
If the pivots of A have positive real parts too, the integrand F is analytic on X. Let X hold the
ellipse with foci at the ends of a piece of half-length h, and with semi-axes that sum to ρh. If
|F − c| ≤ M there for some constant c, then the Gauss–Legendre rule with n ≥ 2 nodes errs by at most

    (64/15) h M ρ^(2−2n) / (ρ² − 1)

(Trefethen, Approximation Theory and Approximation Practice, Theorem 19.3). The same N, in real
balls, encloses r at each node.
"""

from collections.abc import Iterator
from math import ceil, log
from typing import NamedTuple

import numpy as np
from flint import acb, arb

from blockcheck.oracle.precision import Ball, Blunt, Real, ball, mp, real
from blockcheck.oracle.sphere import Integral
from blockcheck.oracle.surface import Array, Surface, cube, pivots, pull

RHO = 3
_MAX_BOXES = 3000  # that are tried; their number grows without bound near the end of the range
# Where a weight's exponent reaches 2^n, the integrand has a layer of width 2^-n at each wall of the
# chamber. Each halving on the way to the two takes about 230 boxes more. The first four are
# within `_MAX_BOXES`; past `_MAX_HALVINGS` a proof would take minutes, so it gives way early.
_BOXES_PER_HALVING, _MAX_HALVINGS = 400, 100


class Piece(NamedTuple):
    #: Which coordinate is 1.
    cube: int
    middle: Ball
    half: Ball
    #: M, on its ellipse.
    bound: Ball
    #: About its integral.
    area: Ball


def enclose(surface: Surface, tolerance: Real) -> Integral | None:
    """To about this relative error; or None, if the integrand has a singularity too near."""
    if surface.d == 1:
        value = _at_nodes(surface, np.array([[arb(1)]]), tolerance)[0]
        return Integral(surface.constant * value, True, "one ray, with nothing to integrate")
    if (pieces := cover(surface)) is None:
        return None
    allowed = real(sum(piece.area for piece in pieces)) * tolerance / len(pieces)
    total, nodes = arb(0), 0
    for piece in pieces:
        excess = real(quadrature_error(piece, 2)) / allowed
        order = 2 + max(0, ceil(mp.log(excess) / log(RHO**2)))
        total += by_gauss(surface, piece, order, tolerance) + arb(0, 1) * quadrature_error(
            piece, order
        )
        nodes += order
    rule = f"Gauss-Legendre rules with a bound: {nodes:,} nodes on {len(pieces):,} arcs"
    return Integral(surface.constant * total, True, rule)


def quadrature_error(piece: Piece, order: int) -> Ball:
    return piece.half * piece.bound * 64 / 15 * arb(RHO) ** (2 - 2 * order) / (RHO**2 - 1)


def by_gauss(surface: Surface, piece: Piece, order: int, tolerance: Real) -> Ball:
    """Encloses what the rule gives, and not the integral."""
    roots, weights = np.array([arb.legendre_p_root(order, n, True) for n in range(order)]).T
    x = cube(piece.cube, [roots * piece.half + piece.middle], roots)
    return piece.half * np.sum(weights * _at_nodes(surface, x, tolerance))


def cover(surface: Surface) -> list[Piece] | None:
    """Halve both intervals until the integrand is proved analytic round every piece."""
    pieces: list[Piece] = []
    halvings = max(mp.log(real(reach), 2) for reach in surface.reaches)
    left = _MAX_BOXES + _BOXES_PER_HALVING * (halvings if 4 < halvings < _MAX_HALVINGS else 0)
    for l in 0, 1:
        half = arb(1) / 8
        middles = np.array([half * n for n in range(1, 8, 2)])
        while len(middles):
            if (left := left - len(middles)) < 0:
                return None
            found = list(_bounded(surface, l, middles, half))
            pieces += filter(None, found)
            middles, half = middles[[piece is None for piece in found]], half / 2
            middles = np.concatenate([middles - half, middles + half])
    return pieces


def _bounded(surface: Surface, l: int, middles: Array, half: Ball) -> Iterator[Piece | None]:
    axes = [half * (RHO + sign / arb(RHO)) / 2 for sign in (1, -1)]
    box = acb(*(arb(0, 1) * axis for axis in axes))
    centre, x = cube(l, [middles], middles), cube(l, [middles + box], middles)
    r = surface.lengths(centre, mp.mpf(10) ** -12)
    shortfall, a = surface.at(centre, r)
    areas = surface.integrand(centre, r, a) * (2 * half)
    # R must allow for the slope of r(x), and for the corners that complex products add.
    drift = (pull(a, centre)[1 - l] + a[1 - l, 1 - l] * axes[0]) * axes[0]
    reach = (abs(shortfall) / r + r * drift) / np.sum(centre * pull(a, centre), axis=0) * 3
    root, a, is_proved = _newton(
        surface, centre, x, r, shortfall, r + reach * acb("+/- 1", "+/- 1")
    )
    values = surface.integrand(x, root, a)
    for n, value in enumerate(values):
        is_analytic = is_proved[n] and all(pivot.real > 0 for pivot in pivots(a[..., n]))
        bound = (value - value.mid()).abs_upper()
        yield (
            Piece(l, middles[n], half, bound, areas[n])
            if is_analytic and value.is_finite()
            else None
        )


def _at_nodes(surface: Surface, x: Array, tolerance: Real) -> Array:
    r = surface.lengths(x, tolerance / 1000)
    shortfall, a = surface.at(x, r)
    reach = abs(shortfall) / (r * np.sum(x * pull(a, x), axis=0)) * 2 + r * ball(mp.eps)
    root, a, is_proved = _newton(surface, x, x, r, shortfall, r + reach * arb(0, 1))
    values = surface.integrand(x, root, a)
    if not (all(is_proved) and all(v.rad() < v * ball(tolerance) for v in values)):
        raise Blunt("the level surface of Lambda could not be enclosed")
    return values


def _newton(
    surface: Surface, centre: Array, x: Array, r: Array, shortfall: Array, box: Array
) -> tuple[Array, Array, list[bool]]:
    """N, then A on the boxes, and whether N is within R."""
    a = surface.at(x, box)[1]
    slopes = pull(a, x)
    rise = r * r * np.sum(slopes * (x - centre), axis=0)
    root = r + (shortfall - rise) / (box * np.sum(slopes * x, axis=0))
    inside = [
        n.is_finite() and outer.contains_interior(n) for outer, n in zip(box, root, strict=True)
    ]
    return root, a, inside
