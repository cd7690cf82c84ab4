"""Power curves."""

import numpy as np
from matplotlib.figure import Figure

from blockcheck.plots import style
from blockcheck.studies import PowerStudy

_LOOKS = {
    "lugannani-rice": ("Λ, Lugannani–Rice", style.BLUE, "o", "-"),
    "barndorff-nielsen": ("Λ, Barndorff-Nielsen", style.SKY, "D", "--"),
    "lambda": ("Λ, permutations", "black", "x", "-"),
    "f": ("F", style.VERMILION, "s", "-."),
    "friedman": ("Friedman", style.GREEN, "^", ":"),
}


def power(study: PowerStudy) -> Figure:
    """Each test's rate of rejection against the scale of the effects, with 95% intervals."""
    points = sorted(study.points, key=lambda point: point.scale)
    scales, tests = np.array([point.scale for point in points]), list(points[0].rates)
    # Side by side, so that no interval hides another.
    offsets = (np.arange(len(tests)) - (len(tests) - 1) / 2) * 0.008 * (np.ptp(scales) or 1)
    with style.picture(8.6, 6.6) as figure:
        axes = figure.add_subplot(ylim=(-0.02, 1.02), ylabel="share of samples rejected")
        for test, offset in zip(tests, offsets, strict=True):
            name, colour, marker, line = _LOOKS[test]
            values = np.array([point.rates[test].value for point in points])
            bars = np.abs(np.transpose([point.rates[test].interval for point in points]) - values)
            look = {"color": colour, "marker": marker, "ls": line, "ms": 7, "elinewidth": 1.2}
            axes.errorbar(scales + offset, values, bars, label=name, **look)  # type: ignore[arg-type]
        axes.axhline(study.alpha, color=style.GREY, lw=1, label=f"α = {study.alpha:g}")
        effects = style.label(", ".join(f"{effect:g}" for effect in study.effects))
        axes.set_xlabel(f"multiple of the effects ({effects})")
        if len(scales) <= 8:
            axes.set_xticks(scales)
        errors = "standardized " * study.standardize + style.label(study.errors)
        axes.set_title(f"{study.b} blocks of {study.k}, {errors} errors")
        style.legend_below(axes, 3)
    return figure
