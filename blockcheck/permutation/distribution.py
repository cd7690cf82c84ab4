"""The null distribution of a statistic: in full, or in outline for a picture."""

from fractions import Fraction

import numpy as np

from blockcheck.design import Design, DesignLike, as_design
from blockcheck.errors import LimitError
from blockcheck.fast.chains import Floats
from blockcheck.parallel.workers import Workers
from blockcheck.permutation import prices
from blockcheck.permutation.counting import merging
from blockcheck.permutation.forms.form import Law
from blockcheck.permutation.sampling import shuffling
from blockcheck.permutation.statistics import Statistic, named

MAX_SUMS = 3 * 10**6  # for one block; a few seconds
_DRAWN, _SECONDS = (200, 10_000), 1.0  # the totals in an outline, and the work that they may take


def null_distribution(
    design: DesignLike, statistic: str = "lambda"
) -> list[tuple[float, Fraction]]:
    """Every value that the statistic can take, ascending, with its exact probability.

    Values that differ may round to the same float; they stay separate entries. Values of Λ that
    cannot be told apart, nor proved equal, share an entry, and a warning says so.

    >>> for value, probability in null_distribution([[1, 2, 3], [1, 2, 3]], "friedman"):
    ...     print(value, probability)
    0.0 1/6
    1.0 1/3
    3.0 1/3
    4.0 1/6
    """
    definition = named(statistic)
    form = definition.on(as_design(design))
    totals = merging.dealt_totals(form, Workers(), MAX_SUMS)
    measures, reached = (part.tolist() for part in form.law(*totals))
    return [
        (definition.value(form, measure), Fraction(reached[n] - reached[n + 1], reached[0]))
        for n, measure in enumerate(measures)
    ]


def outline(statistic: Statistic, design: Design) -> tuple[Floats, Floats, str]:
    """Return ascending values, the chance of reaching each, and what those are taken over.

    That is all arrangements if they have few enough totals, and otherwise a sample.
    """
    form = statistic.on(design)
    blocks = form.blocks
    most = int(np.clip(_SECONDS / (form.cost + prices.price(**shuffling.work(blocks, 1))), *_DRAWN))
    try:
        (totals, ways), source = merging.dealt_totals(form, Workers(), 10 * most), "all"
    except LimitError:
        totals = blocks.totals(shuffling.arrangements(blocks, np.random.default_rng(0), most))
        ways, source = np.ones(most, np.int64), f"{most:,} random"
    measures, reached = (part.tolist() for part in Law.of(form.measures(totals), ways))
    values = [statistic.value(form, measure) for measure in measures]
    return (
        np.array(values),
        np.array([n / reached[0] for n in reached[:-1]]),
        f"{source} arrangements",
    )
