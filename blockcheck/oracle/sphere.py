"""G(u), the integral over the sphere in Theorem 4.

Let V(u) be the integral of |κ″(t_x)|^(−1/2) over Λ(x) ≤ u²/2. The paper's δ is its radial
derivative in polar coordinates: G(u) = V′(u) / (|S| u^(d−1)), with |S| the area of the sphere.
V is the same in any coordinates, and we take the gaps τ of `chains`, where one chamber τ ≥ 0 serves
for all k! and each ray needs one monotone equation, Λ(κ′) = u²/2. With H = ψ″(τ) on that surface,

    G(u) = k! u^(2−d) / |S| · ∫ √|H| τ₁⋯τ_d / (τᵀHτ) dy,    y = log τ up to a common shift.

A block with wide gaps makes a peak of width 1/gap along the wall τ_l = 0. So the ray that belongs
to a point q of the simplex has τ_l ∝ sinh(W_l q_l) / range(L_l): even steps in q are even steps in
τ across the thinnest peak, and even steps in log τ from there on, so every scale gets its nodes.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import product
from math import ceil, factorial, prod
from typing import NamedTuple

from flint import arb

from blockcheck.design import Rows
from blockcheck.oracle.certificate import determinant
from blockcheck.oracle.chains import ARB, Chains, Vector
from blockcheck.oracle.precision import Ball, Blunt, Real, ball, mp, real

_MAX_STEPS = 400
_PEAK = 8  # the thinnest peak is about this wide, in units of 1/range(L_l)
_GROWTH = 1.4  # of the order, from one Gauss rule to the next
_GAUSS_BUDGET = 4e7  # nodes × b k² 2^k; about a minute

_SEED = 2015
_REPLICATES = 16
_STUDENT = 4.073  # the two-sided 99.9% point of t with 15 degrees of freedom
_RANDOM_BUDGET = 2e7


class Integral(NamedTuple):
    value: Real
    error: Real
    rule: str


def sphere_integral(sorted_rows: Rows, u: Fraction, digits: int) -> Integral:
    """G(u) for u > 0 inside Theorem 4's range, to `digits` digits if the budget allows."""
    k, tolerance = len(sorted_rows[0]), mp.mpf(10) ** -(digits + 1)
    integrand = _Integrand(sorted_rows, u, ball(tolerance / 10**6))
    cost = len(set(sorted_rows)) * k**2 * 2**k
    if k == 2:
        value = integrand([arb(1)])
        return Integral(value, value * tolerance / 100, "a single ray, with nothing to integrate")
    if k <= 4:
        return _gauss(integrand, tolerance, _GAUSS_BUDGET / cost)
    return _randomized(integrand, tolerance, _RANDOM_BUDGET / cost)


class _Integrand:
    """A function on the simplex whose integral is G(u).

    It runs on Arb's numbers: they are several times quicker than mpmath's over thousands of rays,
    and their radii show when the working precision is too low.
    """

    def __init__(self, sorted_rows: Rows, u: Fraction, tolerance: Ball) -> None:
        self._chains = Chains(sorted_rows, ARB)
        self._level, self._tolerance = ball(u**2 / 2), tolerance
        self.d = d = self._chains.k - 1
        area = 2 * arb.pi() ** (arb(d) / 2) / (arb(d) / 2).gamma()
        self._constant, self._power = factorial(d + 1) / area, ball(u) ** (2 - d)
        self._at_centre = self._chains.moments([arb(0)] * d).covariance
        self._length = ball(u)  # of the last ray, from which the next one starts
        self.widths = [(self._edge(l) / _PEAK).asinh().mid() for l in range(d)]

    def __call__(self, q: Vector) -> Real:
        ray, jacobian = self._ray(q)
        tau, covariance, slope = self._on_surface(ray)
        value = self._power * determinant(covariance).sqrt() * prod(tau) / slope * jacobian
        if not value.rad() < self._tolerance * value:
            raise Blunt("the integrand of G lost its digits")
        return real(value)

    def at_zero(self, q: Vector) -> Real:
        """The limit as u falls to 0, along the same ray. Its integral is G(0) = 1."""
        ray, jacobian = self._ray(q)
        tau = [x / reach for x, reach in zip(ray, self._chains.ranges, strict=True)]
        length = ARB.dot(tau, [ARB.dot(row, tau) for row in self._at_centre]).sqrt()
        return real(determinant(self._at_centre).sqrt() * prod(tau) / length**self.d * jacobian)

    def _ray(self, q: Vector) -> tuple[Vector, Ball]:
        """In units of 1/range(L_l), and with the constant times dy/dq."""
        angles = [width * share for width, share in zip(self.widths, q, strict=True)]
        run = [angle.tanh() / width for angle, width in zip(angles, self.widths, strict=True)]
        return [angle.sinh() for angle in angles], self._constant * sum(run) / prod(run)

    def _edge(self, l: int) -> Ball:
        """Where the surface meets the l-th edge of the chamber, in units of 1/range(L_l)."""
        tau, _, _ = self._on_surface([arb(int(m == l)) for m in range(self.d)])
        return tau[l] * self._chains.ranges[l]

    def _on_surface(self, ray: Vector) -> tuple[Vector, list[Vector], Ball]:
        """τ, H and τᵀHτ where a ray meets Λ = u²/2: Newton's method in log length, bracketed."""
        direction = [
            (x / sum(ray) / r).mid() for x, r in zip(ray, self._chains.ranges, strict=True)
        ]
        position, stride = self._length.log().mid(), arb(1)
        low, high = arb("-inf"), arb("inf")
        for _ in range(_MAX_STEPS):
            self._length = position.exp().mid()
            tau = [self._length * x for x in direction]
            psi, mean, covariance = self._chains.moments(tau)
            shortfall = self._level + psi + ARB.dot(tau, mean)
            slope = ARB.dot(tau, [ARB.dot(row, tau) for row in covariance])
            step = shortfall / slope
            if abs(step) < self._tolerance:
                return tau, covariance, slope
            if shortfall.contains(0):
                break
            low, high = (position, high) if shortfall > 0 else (low, position)
            if not abs(step) < stride:  # on a plateau between the scales of two blocks
                step, stride = stride * shortfall.sgn(), 2 * stride
            ahead = (position + step).mid()
            position = ahead if low < ahead < high else ((low + high) / 2).mid()
        raise Blunt("the level surface of Lambda was not found")


def _gauss(integrand: _Integrand, tolerance: Real, budget: float) -> Integral:
    """Gauss–Legendre rules of rising order.

    Their nodes move and have no period, so the symmetry of the integrand cannot make them agree.
    The error is that of the last rule but one, taken as the worse of two estimates: its distance
    from the last rule, and what geometric convergence predicts from the step before.
    """
    order = 6 + ceil(float(max(integrand.widths)))  # no peak is narrower than 1/W
    values: list[Real] = []
    while True:
        nodes = _gauss_nodes(order, integrand.d - 1)
        values.append(mp.fsum(real(weight) * integrand(q) for q, weight in nodes))
        rule = f"Gauss-Legendre rules on one chamber, up to {order ** (integrand.d - 1)} nodes"
        order = ceil(order * _GROWTH)
        if len(values) >= 3:
            first, second, last = values[-3:]
            change = max(abs(second / last - 1), abs(first / last - 1) ** _GROWTH, tolerance / 100)
            if change < tolerance or order ** (integrand.d - 1) > budget / 2:
                return Integral(last, change * last, rule)


def _gauss_nodes(order: int, dimension: int) -> Iterator[tuple[Vector, Ball]]:
    """A product rule on the cube, carried to the simplex by breaking a stick."""
    roots = (arb.legendre_p_root(order, n, weight=True) for n in range(order))
    rule = [((1 + root) / 2, weight / 2) for root, weight in roots]
    for choice in product(rule, repeat=dimension):
        weights = (w * kept ** (dimension - 1 - n) for n, (kept, w) in enumerate(choice))
        yield _break_stick(kept for kept, _ in choice), prod(weights)


def _randomized(integrand: _Integrand, tolerance: Real, budget: float) -> Integral:
    """Independently scrambled Sobol' sequences; the error is a 99.9% confidence half-width."""
    from scipy.stats import qmc

    dimension = integrand.d - 1
    sequences = [qmc.Sobol(dimension, rng=_SEED + n) for n in range(_REPLICATES)]
    sums, controls, drawn = mp.zeros(_REPLICATES, 1), mp.zeros(_REPLICATES, 1), 0
    while True:
        batch = drawn or 8  # Sobol' points are balanced in powers of two
        for n, sequence in enumerate(sequences):
            for q in map(_uniform, sequence.random(batch)):
                sums[n] += integrand(q)
                controls[n] += integrand.at_zero(q)
        drawn += batch
        # Where the integrand keeps the shape that it has at u = 0, their ratio varies far less.
        volumes = mp.ones(_REPLICATES, 1) * drawn * factorial(dimension)
        error, value = min(_ratio(sums, volumes), _ratio(sums, controls))
        if error < tolerance * value or 2 * drawn * _REPLICATES > budget:
            break
    nodes = f"{_REPLICATES} scrambled Sobol' sequences of {drawn} nodes"
    return Integral(value, error, f"{nodes}; the error holds with 99.9% confidence")


def _ratio(sums: Vector, controls: Vector) -> tuple[Real, Real]:
    """The confidence half-width of Σ sums / Σ controls, by the delta method, and that ratio."""
    value = mp.fsum(sums) / mp.fsum(controls)
    squares = mp.fsum((s - value * c) ** 2 for s, c in zip(sums, controls, strict=True))
    return _STUDENT * mp.sqrt(squares * _REPLICATES / (_REPLICATES - 1)) / mp.fsum(controls), value


def _uniform(point: Vector) -> Vector:
    """Carry a uniform point of the cube to a uniform point of the simplex."""
    inside = (arb(float(x)) + arb(2) ** -31 for x in point)  # the middle of its 30-bit cell
    return _break_stick(x.root(len(point) - n) for n, x in enumerate(inside))


def _break_stick(fractions_kept: Iterable[Ball]) -> Vector:
    pieces, rest = [], arb(1)
    for kept in fractions_kept:
        pieces.append(rest * (1 - kept))
        rest *= kept
    return [*pieces, rest]
