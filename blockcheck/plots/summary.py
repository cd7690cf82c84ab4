"""One picture of a test: the table on the left, and how unusual it is on the right."""

from math import inf

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from blockcheck import fast
from blockcheck.design import Design, DesignLike, as_design
from blockcheck.display import power_of_ten, show
from blockcheck.errors import InputError
from blockcheck.fast.chains import Floats
from blockcheck.permutation import PermutationResult, permutation_test
from blockcheck.permutation.result import method_name
from blockcheck.permutation.statistics import (
    Statistic,
    classical_pvalue,
    default_statistic,
    midranks,
    observed_value,
    region_of,
    scores,
)
from blockcheck.plots import style
from blockcheck.plots.domain import draw_hexagon
from blockcheck.plots.solid import draw_solid
from blockcheck.plots.support import centred, inside, support

_NAMES = {"lambda": "Λ", "f": "F", "friedman": "Friedman's Q"}
_MAX_LINES = 60  # blocks drawn
_MAX_NAMES = 20  # treatments named
_MAX_BLOCKS = 1000  # beyond it the contours are slow, and the means a speck at their centre
_DRAWS = 200, 10_000
_EFFORT = 1e8  # draws × blocks × k 2^k; a few seconds


def summary(
    design: DesignLike,
    statistic: Statistic | None = None,
    *,
    result: PermutationResult | None = None,
) -> Figure:
    """What `blockcheck test --plot` saves. A `result` of that test spares running it again.

    On the left is the polytope, for Λ at k = 3 or 4, and otherwise the centred blocks.
    """
    design = style.in_scale(as_design(design))
    statistic = statistic or (result.statistic_name if result else default_statistic(design))
    rows = scores(design, statistic)
    if result is None:
        result = permutation_test(design, statistic, rng=0)
    elif result.statistic != observed_value(statistic, region_of(rows, statistic)):
        raise InputError(
            f"the result is not that of {statistic!r} on this table; name its statistic"
        )
    with style.picture(15, 7.2) as figure:
        halves = figure.add_gridspec(1, 2, width_ratios=(8, 7))
        left, right = map(figure.add_subfigure, (halves[0], halves[1]))
        shaped = statistic == "lambda" and not design.is_flat and design.b <= _MAX_BLOCKS
        if shaped and design.k == 3:
            draw_hexagon(left.add_subplot(), design)
        elif shaped and design.k == 4:
            draw_solid(left, design)
        else:
            _draw_blocks(left.add_subplot(), design)
        _draw_tail(right.add_subplot(), design, result, statistic)
    return figure


def _draw_blocks(axes: Axes, design: Design) -> None:
    rows = centred(design)
    lines = axes.plot(rows[:_MAX_LINES].T, color=style.GREY, lw=1, alpha=0.6, marker=".")
    lines[0].set_label("blocks" if design.b <= _MAX_LINES else f"the first {_MAX_LINES} blocks")
    axes.plot(rows.mean(axis=0), color=style.BLUE, lw=3.5, marker="s", ms=10, label="means")
    named = range(0, design.k, -(-design.k // _MAX_NAMES))
    names = style.labels(design.treatments[:: named.step], named)
    crowded = len(names) * max(map(len, names)) > 45
    axes.set_xticks(named, names, rotation=45 * crowded, ha="right" if crowded else "center")
    axes.set(xlabel="treatment", ylabel="value less its block's mean")
    axes.set_title(f"{design.b} blocks of {design.k}")
    style.legend_below(axes, 2)


def _draw_tail(axes: Axes, design: Design, result: PermutationResult, statistic: Statistic) -> None:
    name = _NAMES[statistic]
    values, chances, source = _null_values(design, statistic)
    order = np.argsort(values)
    values, tail = values[order], np.cumsum(chances[order][::-1])[::-1]
    # An infinite F has neighbours so large that they would hide the rest.
    most = inf if result.statistic < inf else 30 * np.median(np.append(values[values < inf], 0)) + 1
    finite = [value for value in (*values, result.statistic) if value < most]
    end = 1.06 * max(finite) or 1
    steps = np.append(0, np.minimum(values, end)), np.append(1, tail)
    axes.step(*steps, where="pre", color=style.BLUE, label=source)

    grid = np.linspace(0, end, 200)
    classical = [classical_pvalue(design, statistic, value) for value in grid]
    curve = classical[0][1].replace("chi-square", "χ²").replace(" Lambda", "Λ")
    axes.plot(grid, [p for p, _ in classical], color=style.VERMILION, ls="--", label=curve)

    # Far out, the margin below the star has to be a share of the decades on the axis.
    lowest = max(min(tail[-1], result.pvalue), 1e-280)
    floor = lowest * min(1 / 3, lowest**0.04)
    shown = result.statistic < inf and result.pvalue >= lowest
    is_below = result.pvalue < lowest
    place = min(result.statistic, end), floor if is_below else result.pvalue
    mark = (
        style.STAR if shown else style.STAR | {"marker": "v" if is_below else ">", "clip_on": False}
    )
    axes.plot(*place, label="observed" if shown else "observed, off the scale", **mark)
    if shown and result.interval and not result.draws:
        low, high = result.interval
        axes.vlines(place[0], max(low, floor), high, color="black", lw=1.5, label="95% interval")
    style.logarithmic(axes)
    is_rough = result.method == "monte-carlo" and result.relative_error is None
    p = show(result.exact or power_of_ten(result.log10_pvalue), 1 if is_rough else 3)
    axes.set(xlim=(0, end), ylim=(floor, 1.5), xlabel=f"value of {name}")
    axes.set(ylabel=f"chance that {name} is at least this")
    method = method_name(result) + ", very rough" * is_rough
    if result.exact and result.presumed_ties:
        p = f"{show(result.exact - result.presumed_ties, 3)} to {p}"
    axes.set_title(f"{name} = {result.statistic:.4g}, p = {p} ({method})")
    style.legend_below(axes, 2)


def _null_values(design: Design, statistic: Statistic) -> tuple[Floats, Floats, str]:
    """The statistic over the support, the chance of each value, and what the support was."""
    if design.is_flat:
        return np.zeros(1), np.ones(1), "all arrangements"
    if statistic == "friedman":
        design = Design(map(midranks, design.rows))
    b, k = design.b, design.k
    work = len(set(design.sorted_rows)) * k * 2**k if statistic == "lambda" else b * k
    means, chances, is_whole = support(design, int(np.clip(_EFFORT / work / 4, *_DRAWS)))
    source = "all arrangements" if is_whole else f"{len(means):,} random arrangements"
    if statistic == "lambda":
        return fast.lambda_(design, inside(means)), chances, source
    share = b * np.sum(means**2, axis=1) / np.sum(centred(design) ** 2)  # of the sum of squares
    if statistic == "friedman":
        return b * (k - 1) * share, chances, source
    with np.errstate(divide="ignore"):
        return (b - 1) * share / np.where(share < 1 - 1e-12, 1 - share, 0), chances, source
