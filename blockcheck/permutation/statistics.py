"""The named statistics. Each is a line of `STATISTICS`, and nothing else knows their names."""

from collections.abc import Callable
from math import inf
from typing import Any, NamedTuple

from blockcheck.design import Design, Rows, column_means
from blockcheck.errors import DomainError
from blockcheck.permutation import scores
from blockcheck.permutation.blocks import Blocks
from blockcheck.permutation.classical import ChiSquare, Classical, Fisher
from blockcheck.permutation.forms.form import TotalsForm
from blockcheck.permutation.forms.legendre import Lambda
from blockcheck.permutation.forms.squares import Squares
from blockcheck.rationals import one_of


class Statistic(NamedTuple):
    """A test: the scores that it permutes, the form that it counts, and how it is reported."""

    title: str
    scores: Callable[[Rows], Rows]
    form: Callable[[Blocks], TotalsForm]
    #: From the form and a measure, to the value that is reported. It rises with the measure.
    value: Callable[[Any, Any], float]
    #: From b and k, to the large-sample law of that value; None if it has none.
    classical: Callable[[int, int], Classical] | None
    #: From the design and the observed value, to further fields of the result.
    details: Callable[[Design, float], dict[str, Any]] = lambda design, value: {}

    def on(self, design: Design) -> TotalsForm:
        """Return the form for this design, with the observed value as its threshold."""
        return self.form(Blocks.of(self.scores(design.rows)))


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


def _f(form: Squares, measure: int) -> float:
    """The mean square between treatments, over that of the residual."""
    share = form.explained(measure)
    try:
        return float((len(form.blocks.rows) - 1) * share / (1 - share))
    except (ZeroDivisionError, OverflowError):  # no residual, or next to none
        return inf


def _q(form: Squares, measure: int) -> float:
    """The sum of squares between treatments, over the mean square within blocks."""
    return float(len(form.blocks.rows) * (form.blocks.k - 1) * form.explained(measure))


def _wilks(b: int, k: int) -> Classical:
    return ChiSquare(k - 1, 2 * b, "2b Lambda")


def _fisher(b: int, k: int) -> Classical:
    return Fisher(k - 1, (k - 1) * (b - 1))


def _chi_square(b: int, k: int) -> Classical:
    return ChiSquare(k - 1)


def _concordance(design: Design, q: float) -> dict[str, Any]:
    mean_ranks = tuple(map(float, column_means(scores.ranks(design.rows))))
    return {"mean_ranks": mean_ranks, "kendalls_w": q / (design.b * (design.k - 1))}


STATISTICS = {
    "lambda": Statistic("Lambda", scores.values, Lambda, _itself, _wilks),
    "f": Statistic("F", scores.values, _with_residual, _f, _fisher),
    "friedman": Statistic("Friedman's Q", scores.ranks, Squares, _q, _chi_square, _concordance),
}
