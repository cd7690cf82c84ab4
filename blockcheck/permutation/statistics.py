"""The named statistics that look for any difference. Each is a line of `STATISTICS`."""

from collections.abc import Callable
from functools import partial
from math import inf
from typing import Any, NamedTuple

from blockcheck.design import Design, Rows, column_means
from blockcheck.errors import DomainError
from blockcheck.permutation import scores
from blockcheck.permutation.blocks import Blocks
from blockcheck.permutation.classical import ChiSquare, Classical, Fisher
from blockcheck.permutation.forms.form import Form, TotalsForm
from blockcheck.permutation.forms.legendre import Lambda
from blockcheck.permutation.forms.squares import Squares
from blockcheck.rationals import one_of


class TableStatistic(NamedTuple):
    """A statistic on one table: the form to count, and all that a report says of it."""

    title: str
    #: The usual name of the test; empty if it has none.
    test: str
    form: Form
    #: From a measure, to the value that is reported.
    value: Callable[[Any], float]
    classical: Classical | None
    #: The paired test that gives the interval, for two treatments.
    paired_test: str
    #: Further fields of the result.
    details: dict[str, Any]
    #: Whether the value is the estimate itself, less any margin, so that a report prints it once.
    is_estimate: bool = False


class Statistic(NamedTuple):
    """A test: the scores that it permutes, the form that it counts, and how it is reported."""

    title: str
    scores: Callable[[Rows], Rows]
    form: Callable[[Blocks], TotalsForm]
    #: From the form and a measure, to the value that is reported. It rises with the measure.
    value: Callable[[Any, Any], float]
    #: From b and k, to the large-sample law of that value; None if it has none.
    classical: Callable[[int, int], Classical] | None
    #: Its usual name, and that on data of two values; empty if it has none.
    tests: tuple[str, str] = "", ""
    #: The paired test that gives the interval, for two treatments.
    paired_test: str = "mean"
    #: From the design and the observed value, to further fields of the result.
    details: Callable[[Design, float], dict[str, Any]] | None = None

    def on(self, design: Design) -> TotalsForm:
        """Return the form for this design, with the observed value as its threshold."""
        return self.form(Blocks.of(self.scores(design.rows)))

    def for_table(self, design: Design) -> TableStatistic:
        form = self.on(design)
        value = partial(self.value, form)
        classical = self.classical(design.b, design.k) if self.classical else None
        details = self.details(design, value(form.observed)) if self.details else {}
        test = self.tests[design.is_binary]
        return TableStatistic(self.title, test, form, value, classical, self.paired_test, details)


def named(name: str) -> Statistic:
    one_of(name, "statistic", tuple(STATISTICS))
    return STATISTICS[name]


def _with_residual(blocks: Blocks) -> Squares:
    if len(blocks.rows) == 1:
        raise DomainError(
            "F has no residual with one block; give at least 2 blocks, or use friedman"
        )
    return Squares(blocks)


def _itself(form: TotalsForm, measure: float) -> float:
    return measure


def f_ratio(form: Squares, measure: int) -> float:
    """Return the mean square between treatments, over that of the residual."""
    share = form.explained(measure)
    try:
        return float((len(form.blocks.rows) - 1) * share / (1 - share))
    except (ZeroDivisionError, OverflowError):  # no residual, or next to none
        return inf


def q_ratio(form: Squares, measure: int) -> float:
    """Return the sum of squares between treatments, over the mean square within blocks."""
    return float(len(form.blocks.rows) * (form.blocks.k - 1) * form.explained(measure))


def _wilks(b: int, k: int) -> Classical:
    return ChiSquare(k - 1, 2 * b, "2b Lambda")


def _fisher(b: int, k: int) -> Classical:
    return Fisher(k - 1, (k - 1) * (b - 1))


def _chi_square(b: int, k: int) -> Classical:
    return ChiSquare(k - 1)


def mean_ranks(design: Design) -> dict[str, Any]:
    return {"mean_ranks": tuple(map(float, column_means(scores.ranks(design.rows))))}


def _concordance(design: Design, q: float) -> dict[str, Any]:
    return mean_ranks(design) | {"kendalls_w": q / (design.b * (design.k - 1))}


_FRIEDMAN, _QUADE = ("Friedman's test", "Cochran's Q test"), ("Quade's test",) * 2
_ALIGNED = ("Hodges and Lehmann's test of aligned ranks",) * 2

STATISTICS = {
    "lambda": Statistic("Lambda", scores.values, Lambda, _itself, _wilks),
    "f": Statistic("F", scores.values, _with_residual, f_ratio, _fisher),
    "friedman": Statistic(
        "Friedman's Q", scores.ranks, Squares, q_ratio, _chi_square, _FRIEDMAN, "sign", _concordance
    ),
    "quade": Statistic("Quade's F", scores.quades, _with_residual, f_ratio, _fisher, _QUADE),
    "aligned-ranks": Statistic(
        "aligned Q", scores.aligned_ranks, Squares, q_ratio, _chi_square, _ALIGNED
    ),
}
