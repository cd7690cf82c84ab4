"""The three statistics: the scores that each permutes, its value, and its classical p-value."""

from fractions import Fraction
from math import inf
from typing import Literal, TypeAlias, get_args

from blockcheck.design import Design, Row, WholeRows, column_totals, on_lattice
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
    one_of(statistic, "statistic", get_args(Statistic))
    if statistic == "f" and design.b == 1:
        raise DomainError("F has no residual with one block; give at least 2 blocks")
    rows = tuple(map(midranks, design.rows)) if statistic == "friedman" else design.rows
    return on_lattice(rows)[0]


def midranks(row: Row) -> Row:
    """
    >>> [str(rank) for rank in midranks(Design([[7, 2, 7, 5]]).rows[0])]
    ['7/2', '1', '7/2', '2']
    """
    ranks = list(enumerate(sorted(row), 1))
    first, last = {a: rank for rank, a in reversed(ranks)}, {a: rank for rank, a in ranks}
    return tuple(Fraction(first[a] + last[a], 2) for a in row)


def region_of(rows: WholeRows, statistic: Statistic) -> Region:
    return LambdaRegion(rows) if statistic == "lambda" else SquaresRegion(rows)


def observed_value(rows: WholeRows, statistic: Statistic, region: Region) -> float:
    """To the last place, except that Λ of a large table is found in float64."""
    if not isinstance(region, LambdaRegion):
        return quadratic(rows, statistic, sum(total**2 for total in column_totals(rows)))
    if region.k * 2**region.k * len(set(rows)) > _QUICK_PROOF:
        lower, upper, value, _ = region.at_observed
        if upper[0] - lower[0] < 1e-6 * lower[0]:
            return float(value[0])
    return float(sum(region.exact_order.enclose(region.observed)) / 2)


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


def classical_pvalue(design: Design, statistic: Statistic, value: float) -> tuple[float, str]:
    """The large-sample approximation, and the name of its distribution."""
    from scipy.special import chdtrc, fdtrc

    b, d = design.b, design.k - 1
    if statistic == "f":
        return float(fdtrc(d, d * (b - 1), value)), f"F({d}, {d * (b - 1)})"
    if statistic == "lambda":
        return float(chdtrc(d, 2 * b * value)), f"chi-square({d}) at 2b Lambda"
    return float(chdtrc(d, value)), f"chi-square({d})"
