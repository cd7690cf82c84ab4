"""The named statistics that have a direction. Each is a weighted sum of totals of scores."""

from collections.abc import Callable
from fractions import Fraction
from math import sqrt
from typing import NamedTuple

from blockcheck.design import Design, Row, Rows
from blockcheck.errors import PrecisionError
from blockcheck.permutation import scores
from blockcheck.permutation.blocks import Blocks
from blockcheck.permutation.classical import ChiSquare, Fisher, Standardized
from blockcheck.permutation.direction import Direction
from blockcheck.permutation.forms.linear import Linear
from blockcheck.permutation.forms.squares import Squares
from blockcheck.permutation.statistics import TableStatistic, mean_ranks


def _mean_coefficients(weights: Row, b: int) -> Row:
    return tuple(weight / b for weight in weights)


def _positive_side_only(weights: Row, b: int) -> Row:
    return tuple(Fraction(weight > 0) for weight in weights)


def _page_coefficients(weights: Row, b: int) -> Row:
    return tuple(weight + Fraction(len(weights) + 1, 2) for weight in weights)


class Directed(NamedTuple):
    """A directed test: the scores that it permutes, and how it is reported."""

    title: str
    #: Its usual name; empty if it has none.
    test: str
    scores: Callable[[Rows], Rows]
    #: From the direction's weights and b, to each total's coefficient in the value reported.
    coefficients: Callable[[Row, int], Row] = _mean_coefficients
    #: The paired test that gives its interval, for two treatments.
    paired_test: str = "mean"
    #: What it needs beside a direction: "two" treatments, a "trend", or nothing.
    needs: str = ""

    def for_table(self, design: Design, direction: Direction) -> TableStatistic:
        """Return this statistic on a table of just the treatments that the direction permutes."""
        rows, is_estimate = self.scores(design.rows), self.scores is scores.values
        coefficients = self.coefficients(direction.weights, design.b)
        title = self.title
        if is_estimate and direction.kind == "trend":
            scale = sum(weight**2 for weight in direction.weights)
            title, coefficients = "slope", tuple(c / scale for c in coefficients)
        form = Linear(Blocks.of(rows), coefficients, direction.alternative)
        mean = sum(coefficients) * Fraction(sum(map(sum, rows)), design.k)
        if not 1e-300 < form.unit * form.blocks.span * max(form.weights) < 1e300:
            raise PrecisionError("this statistic does not fit a float; rescale the data or weights")

        def value(measure: int) -> float:
            return float(mean + (measure - form.mean) * form.unit)

        # On two values of two treatments the classical test is McNemar's, and not Student's.
        is_student = is_estimate and design.b > 1 and not (design.k == 2 and design.is_binary)
        classical = _classical(form, float(mean), is_student)
        details = mean_ranks(design) if self.scores is scores.ranks else {}
        return TableStatistic(
            title, self.test, form, value, classical, self.paired_test, details, is_estimate
        )


def _classical(form: Linear, mean: float, is_student: bool) -> Standardized:
    """Return the normal law with the permutation variance, or Student's with the residual's."""
    b, k, squares = len(form.blocks.rows), form.blocks.k, Squares(form.blocks)
    freedom, share = b * (k - 1), Fraction(1)
    if is_student:
        freedom, share = (b - 1) * (k - 1), 1 - squares.explained(squares.observed)
    spread = sum((weight - Fraction(sum(form.weights), k)) ** 2 for weight in form.weights)
    reach = form.blocks.span * max(form.weights)  # in which unit the variance fits a float
    variance = b * spread * squares.within * share / freedom / reach**2
    square = Fisher(1, freedom) if is_student else ChiSquare(1)
    return Standardized(square, mean, sqrt(variance) * float(reach * form.unit), form.alternative)


DIRECTED = {
    "mean": Directed("contrast of means", "", scores.values),
    "sign": Directed(
        "signs in favour", "the sign test", scores.signs, _positive_side_only, "sign", "two"
    ),
    "wilcoxon": Directed(
        "Wilcoxon's W+",
        "Wilcoxon's signed-rank test",
        scores.signed_ranks,
        _positive_side_only,
        "wilcoxon",
        "two",
    ),
    "page": Directed("Page's L", "Page's test", scores.ranks, _page_coefficients, "sign", "trend"),
    "friedman": Directed("contrast of mean ranks", "", scores.ranks, paired_test="sign"),
    "quade": Directed("contrast of Quade's scores", "", scores.quades),
    "aligned-ranks": Directed("contrast of aligned ranks", "", scores.aligned_ranks),
}
