"""κ, its derivatives and Λ in the paper's coordinates, at arrays of points."""

from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from blockcheck.design import Design, DesignLike, as_design, column_means, on_lattice
from blockcheck.errors import DomainError, InputError, PrecisionError
from blockcheck.fast import newton
from blockcheck.fast.chains import Chains, Floats
from blockcheck.polytope import ascending, complete, slacks
from blockcheck.rationals import coordinates

_MAX_WIDTH = 1e-10  # between the bounds on a Λ that is returned
_NEAR = 1e-3  # a slack below this would lose digits to rounding, and is found in rationals


def kappa(design: DesignLike, t: ArrayLike) -> Floats:
    """κ at each t; the last axis of `t` holds the k − 1 coordinates.

    >>> kappa([[-1, 1]], [[0], [1]]).round(6)  # log cosh
    array([0.      , 0.433781])
    """
    tilts = _Tilts(as_design(design), t)
    aligned = np.sum(tilts.tau * tilts.chains.central, axis=0)
    return _shaped(aligned + tilts.chains.psi(tilts.tau), tilts.shape)


def kappa_gradient(design: DesignLike, t: ArrayLike) -> Floats:
    """κ′ at each t, on the last axis."""
    tilts = _Tilts(as_design(design), t)
    depth = tilts.chains.central - tilts.chains.moments(tilts.tau).mean
    return _shaped(np.einsum("jln,ln->jn", tilts.jacobian(), depth), tilts.shape)


def kappa_hessian(design: DesignLike, t: ArrayLike) -> Floats:
    """κ″ at each t, on the last two axes."""
    tilts = _Tilts(as_design(design), t)
    jacobian, covariance = tilts.jacobian(), tilts.chains.moments(tilts.tau).covariance
    return _shaped(np.einsum("iln,lmn,jmn->ijn", jacobian, covariance, jacobian), tilts.shape)


def lambda_(design: DesignLike, x: ArrayLike | None = None) -> Floats:
    """Λ at each x, within 1e-10 and usually within 1e-14; x defaults to the observed means.

    Whether a point is on a face is decided exactly, so x may hold Fractions.

    >>> lambda_([[-1, 1]], [[0.5], [1], [1.5]]).round(6)
    array([0.130812, 0.693147,      inf])
    """
    points = _Points(as_design(design), x)
    values = np.full(len(points.outside), np.inf)
    values[~points.outside] = np.maximum(points.solve().value, 0)
    return _shaped(values, points.shape)


def saddlepoint(design: DesignLike, x: ArrayLike | None = None) -> Floats:
    """The t at which κ′(t) = x, for each x; all must be in the interior.

    >>> saddlepoint([[-1, 1]], [0.5]).round(6)  # artanh 1/2
    array([0.549306])
    """
    points = _Points(as_design(design), x)
    if points.outside.any() or not np.all(points.slack > 0):
        raise DomainError(
            "a point is not in the interior of the polytope, so it has no saddlepoint; "
            "move it inside, or ask for Lambda, which is defined everywhere"
        )
    tau = newton.polished(points.chains, points.slack, points.solve().tau)
    levels = np.cumsum(np.vstack([np.zeros(tau.shape[1]), tau]), axis=0)
    t = np.take_along_axis(levels, points.ranks, axis=0) / points.unit
    return _shaped(t[:-1] - t[-1], points.shape)


class _Points:
    def __init__(self, design: Design, x: ArrayLike | None) -> None:
        self.chains, self.unit = _in_floats(design)
        given = np.asarray(design.observed if x is None else x, dtype=object)
        points, self.shape = _columns(given, "x", design.k) / self.unit, given.shape[:-1]
        points = np.vstack([points, -points.sum(axis=0)])
        self.ranks = np.argsort(np.argsort(points, axis=0), axis=0)
        self.slack = self.chains.central + np.cumsum(np.sort(points, axis=0), axis=0)[:-1]
        self.outside = np.any(self.slack <= -_NEAR, axis=0)

        extreme, exact_points = column_means(design.sorted_rows), given.reshape(-1, design.k - 1)
        for n in np.flatnonzero(np.any(self.slack < _NEAR, axis=0) & ~self.outside):
            point = complete(coordinates(exact_points[n], "x", design.k))
            exact = [s / Fraction(self.unit) for s in slacks(point, extreme)]
            self.outside[n], self.ranks[:, n] = min(exact) < 0, np.argsort(ascending(point))
            # A slack too small for a float must not pass for a face.
            self.slack[:, n] = [max(float(s), 1e-170) if s else 0 for s in exact]

    def solve(self) -> newton.Solution:
        solution = newton.solve(self.chains, self.slack[:, ~self.outside])
        if not np.all(solution.upper - solution.lower < _MAX_WIDTH):
            raise _beyond_floats("Lambda could not be bounded")
        return solution


class _Tilts:
    def __init__(self, design: Design, t: ArrayLike) -> None:
        self.chains, self._unit = _in_floats(design)
        columns = _columns(t, "t", design.k)
        self.shape = np.shape(t)[:-1]
        tilts = np.vstack([columns, np.zeros(columns.shape[1])])
        self._ranks = np.argsort(np.argsort(tilts, axis=0), axis=0)[:-1, None]
        with np.errstate(over="ignore"):
            self.tau: Floats = np.diff(np.sort(tilts, axis=0), axis=0) * self._unit
        if not np.all(self.tau < 1e300):
            raise _beyond_floats("t times the data overflows")

    def jacobian(self) -> Floats:
        """∂τ_l/∂t_j: a coordinate widens the gap below it and narrows the gap above."""
        gap = np.arange(self.chains.k - 1)[:, None]
        jacobian: Floats = self._unit * (1.0 * (self._ranks == gap + 1) - (self._ranks == gap))
        return jacobian


def _in_floats(design: Design) -> tuple[Chains, float]:
    """The chains, and their unit of length in the units of the table."""
    rows, step = on_lattice(design.rows)
    chains = Chains(rows)
    unit = step / chains.scale
    if not (chains.fits and 1e-150 < unit < 1e150):
        raise _beyond_floats("the squares of this table's differences cannot be held")
    return chains, float(unit)


def _columns(points: ArrayLike, name: str, k: int) -> Floats:
    try:
        array = np.asarray(points, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        array = np.array(np.nan)
    if not np.all(np.isfinite(array)):
        raise InputError(f"{name} is not an array of finite numbers; give one")
    if array.shape[-1:] != (k - 1,):
        raise InputError(
            f"{name} has the shape {array.shape}; put k - 1 = {k - 1} coordinates on the last axis"
        )
    return array.reshape(-1, k - 1).T


def _shaped(values: Floats, shape: tuple[int, ...]) -> Floats:
    return np.moveaxis(values, -1, 0).reshape((*shape, *values.shape[:-1]))


def _beyond_floats(cause: str) -> PrecisionError:
    return PrecisionError(f"{cause} in float64; use blockcheck.oracle")
