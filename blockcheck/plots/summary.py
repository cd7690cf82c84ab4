"""One picture of a test: the table on the left, and how unusual it is on the right."""

from math import inf

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from blockcheck.design import Design, DesignLike, as_design
from blockcheck.display import power_of_ten, sampled, show
from blockcheck.errors import InputError
from blockcheck.permutation import PermutationResult, permutation_test
from blockcheck.permutation.distribution import outline
from blockcheck.permutation.forms.legendre import Lambda
from blockcheck.permutation.problem import Problem
from blockcheck.permutation.result import method_name, probability
from blockcheck.permutation.statistics import named
from blockcheck.plots import style
from blockcheck.plots.domain import draw_hexagon
from blockcheck.plots.solid import draw_solid
from blockcheck.plots.support import centred

_MAX_LINES = 60  # blocks drawn
_MAX_NAMES = 20  # treatments named
_MAX_BLOCKS = 1000  # beyond it the contours are slow, and the means a speck at their centre


def summary(
    design: DesignLike,
    statistic: str | None = None,
    *,
    result: PermutationResult | None = None,
) -> Figure:
    """What `blockcheck test --plot` saves. A `result` of that test spares running it again.

    On the left is the polytope, for Λ at k = 3 or 4, and otherwise the centred blocks.
    """
    design = style.in_scale(as_design(design))
    problem = Problem(design, statistic or (result.statistic_name if result else None))
    if result is None:
        result = permutation_test(design, problem.name, rng=0)
    elif result.statistic != problem.value:
        raise InputError(
            f"the result is not that of {problem.name!r} on this table; name its statistic"
        )
    with style.picture(15, 7.2) as figure:
        halves = figure.add_gridspec(1, 2, width_ratios=(8, 7))
        left, right = map(figure.add_subfigure, (halves[0], halves[1]))
        shaped = isinstance(problem.form, Lambda) and not design.is_flat and design.b <= _MAX_BLOCKS
        scored = Design(named(problem.name).scores(design.rows), treatments=design.treatments)
        if shaped and design.k == 3:
            draw_hexagon(left.add_subplot(), scored)
        elif shaped and design.k == 4:
            draw_solid(left, scored)
        else:
            _draw_blocks(left.add_subplot(), design)
        _draw_tail(right.add_subplot(), problem, result)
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


def _draw_tail(axes: Axes, problem: Problem, result: PermutationResult) -> None:
    statistic, design = named(problem.name), problem.design
    name = _in_greek(statistic.title)
    values, tail, source = outline(statistic, design)
    # An infinite F has neighbours so large that they would hide the rest.
    most = inf if result.statistic < inf else 30 * np.median(np.append(values[values < inf], 0)) + 1
    finite = [value for value in (*values, result.statistic) if value < most]
    end = 1.06 * max(finite) or 1
    start = min(values[0], 0)
    steps = np.append(start, np.minimum(values, end)), np.append(1, tail)
    axes.step(*steps, where="pre", color=style.BLUE, label=source)
    if statistic.classical:
        grid, classical = np.linspace(start, end, 200), statistic.classical(design.b, design.k)
        curve, label = list(map(classical.tail, grid)), _in_greek(str(classical))
        axes.plot(grid, curve, color=style.VERMILION, ls="--", label=label)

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
    p = show(result.exact or power_of_ten(result.log10_pvalue), 3)
    if result.interval:
        p = sampled(probability(result).value, *probability(result).ends)[0]
    axes.set(xlim=(start, end), ylim=(floor, 1.5), xlabel=f"value of {name}")
    axes.set(ylabel=f"chance that {name} is at least this")
    method = method_name(result) + ", very rough" * is_rough
    if result.exact and result.presumed_ties:
        p = f"{show(result.exact - result.presumed_ties, 3)} to {p}"
    axes.set_title(f"{name} = {result.statistic:.4g}, p = {p} ({method})")
    style.legend_below(axes, 2)


def _in_greek(text: str) -> str:
    return text.replace("chi-square", "χ²").replace("b Lambda", "bΛ").replace("Lambda", "Λ")
