"""The three statistics: the scores that each permutes, its region, value and classical p-value."""

from collections.abc import Callable
from fractions import Fraction
from math import inf, log10
from typing import Any, Literal, NamedTuple, TypeAlias

from blockcheck.design import Design, Row, Rows, WholeRows, column_means, on_lattice
from blockcheck.errors import DomainError
from blockcheck.fast.chains import MAX_TREATMENTS
from blockcheck.permutation.regions.legendre import LambdaRegion
from blockcheck.permutation.regions.region import Region
from blockcheck.permutation.regions.squares import SquaresRegion
from blockcheck.rationals import one_of

Statistic: TypeAlias = Literal["lambda", "f", "friedman"]

_QUICK_PROOF = 20_000  # links between subsets, over which the oracle takes a tenth of a second


def default_statistic(design: Design) -> Statistic:
    """By the shape alone: to choose by the p-value would spoil it."""
    return "lambda" if design.k <= MAX_TREATMENTS else "f"


def scores(design: Design, statistic: Statistic) -> WholeRows:
    """The whole numbers that are permuted: no statistic minds a shift or a change of scale."""
    one_of(statistic, "statistic", tuple(STATISTICS))
    return on_lattice(STATISTICS[statistic].scores(design.rows))[0]


def region_of(rows: WholeRows, statistic: Statistic) -> Region:
    return STATISTICS[statistic].region(rows)


def observed_value(statistic: Statistic, region: Region) -> float:
    """To the last place, except that Λ of a large table is found in float64."""
    return STATISTICS[statistic].value(region)


def classical_pvalue(design: Design, statistic: Statistic, value: float) -> tuple[float, str]:
    """The large-sample approximation, and the name of its distribution."""
    return STATISTICS[statistic].classical(design.b, design.k - 1, value)


def log10_classical(design: Design, statistic: Statistic, value: float) -> float:
    """Even where that p-value underflows."""
    if (p := classical_pvalue(design, statistic, value)[0]) > 1e-300 or value == inf:
        return log10(p) if p else -inf
    import mpmath

    mp, b, d = mpmath.MPContext(), design.b, design.k - 1
    if statistic == "f":
        chance = mp.betainc(d * (b - 1) / 2, d / 2, 0, (b - 1) / (b - 1 + value), regularized=True)
    else:
        chance = mp.gammainc(d / 2, value * (b if statistic == "lambda" else 0.5), regularized=True)
    return float(mp.log10(chance))


def midranks(row: Row) -> Row:
    """
    >>> [str(rank) for rank in midranks(Design([[7, 2, 7, 5]]).rows[0])]
    ['7/2', '1', '7/2', '2']
    """
    ranks = list(enumerate(sorted(row), 1))
    first, last = {a: rank for rank, a in reversed(ranks)}, {a: rank for rank, a in ranks}
    return tuple(Fraction(first[a] + last[a], 2) for a in row)


def mean_ranks(design: Design) -> Row:
    return column_means(tuple(map(midranks, design.rows)))


def quadratic(rows: WholeRows, statistic: Statistic, squares: int) -> float:
    """F or Friedman's statistic, where the totals have this sum of squares; 0 if they are equal."""
    b, k = len(rows), len(rows[0])
    between = k * squares - sum(map(sum, rows)) ** 2
    within = sum(k * sum(a * a for a in row) - sum(row) ** 2 for row in rows)
    if not between:
        return 0.0
    if statistic == "friedman":
        return (k - 1) * between / within
    try:
        return (b - 1) * between / (b * within - between)
    except (ZeroDivisionError, OverflowError):  # no residual, or next to none
        return inf


def _with_residual(rows: Rows) -> Rows:
    if len(rows) == 1:
        raise DomainError(
            "F has no residual with one block; give at least 2 blocks, or use friedman"
        )
    return rows


def _lambda(region: LambdaRegion) -> float:
    if region.k * 2**region.k * len(set(region.rows)) > _QUICK_PROOF:
        lower, upper, value, _ = region.at_observed
        if upper[0] - lower[0] < 1e-6 * lower[0]:
            return float(value[0])
    return float(sum(region.exact_order.enclose(region.observed)) / 2)


def _quadratic(statistic: Statistic) -> Callable[[Region], float]:
    return lambda region: quadratic(region.rows, statistic, sum(t * t for t in region.observed))


def _chi_square(b: int, d: int, value: float) -> tuple[float, str]:
    from scipy.special import chdtrc

    return float(chdtrc(d, value)), f"chi-square({d})"


def _wilks(b: int, d: int, value: float) -> tuple[float, str]:
    p, law = _chi_square(b, d, 2 * b * value)
    return p, f"{law} at 2b Lambda"


def _fisher(b: int, d: int, value: float) -> tuple[float, str]:
    from scipy.special import fdtrc

    return float(fdtrc(d, d * (b - 1), value)), f"F({d}, {d * (b - 1)})"


class Definition(NamedTuple):
    scores: Callable[[Rows], Rows]
    region: Callable[[WholeRows], Region]
    #: At the observed total of its region.
    value: Callable[[Any], float]
    #: From b, k − 1 and the value.
    classical: Callable[[int, int, float], tuple[float, str]]


STATISTICS: dict[Statistic, Definition] = {
    "lambda": Definition(tuple, LambdaRegion, _lambda, _wilks),
    "f": Definition(_with_residual, SquaresRegion, _quadratic("f"), _fisher),
    "friedman": Definition(
        lambda rows: tuple(map(midranks, rows)), SquaresRegion, _quadratic("friedman"), _chi_square
    ),
}
