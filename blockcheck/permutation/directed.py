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
from blockcheck.permutation.statistics import Posed, mean_ranks


def _of_means(weights: Row, b: int) -> Row:
    return tuple(weight / b for weight in weights)


def _of_the_greater(weights: Row, b: int) -> Row:
    return tuple(Fraction(weight > 0) for weight in weights)


def _pages(weights: Row, b: int) -> Row:
    return scores.midranks(weights)


class Directed(NamedTuple):
    """A directed test: the scores that it permutes, and how it is reported."""

    title: str
    #: Its usual name; empty if it has none.
    test: str
    scores: Callable[[Rows], Rows]
    #: From the direction's weights and b, to those of the totals in the value that is reported.
    weights: Callable[[Row, int], Row] = _of_means
    #: The paired test that gives its interval, for two treatments.
    paired_test: str = "mean"
    #: What it needs: "two" treatments, a "trend", or just "any" direction.
    needs: str = "any"
    #: Whether its classical test takes the variance from the residual, as Student's does.
    is_studentized: bool = False

    def pose(self, design: Design, direction: Direction) -> Posed:
        rows, weights = self.scores(design.rows), self.weights(direction.weights, design.b)
        form = Linear(Blocks.of(rows), weights, direction.alternative)
        mean = sum(weights) * Fraction(sum(map(sum, rows)), design.k)
        if not 1e-300 < (reach := form.unit * form.blocks.span * max(form.weights)) < 1e300:
            raise PrecisionError("this statistic does not fit a float; rescale the data or weights")

        def value(measure: int) -> float:
            return float(mean + (measure - form.mean) * form.unit)

        squares, freedom = Squares(form.blocks), (design.b - 1) * (design.k - 1)
        variance, law = squares.within / (design.b * (design.k - 1)), ChiSquare(1)
        if self.is_studentized and freedom:
            variance = squares.within * (1 - squares.explained(squares.observed)) / freedom
        spread = sum((w - Fraction(sum(weights), design.k)) ** 2 for w in weights)
        variance *= design.b * spread * form.blocks.unit**2
        classical = Standardized(
            Fisher(1, freedom) if self.is_studentized and freedom else law,
            float(mean),
            sqrt(variance / reach**2) * float(reach),
            direction.alternative,
        )
        details = mean_ranks(design) if self.scores is scores.ranks else {}
        is_estimate = self.scores is scores.values
        return Posed(
            self.title, self.test, form, value, classical, self.paired_test, details, is_estimate
        )


DIRECTED = {
    "mean": Directed("contrast of means", "", scores.values, is_studentized=True),
    "sign": Directed(
        "signs in favour", "the sign test", scores.signs, _of_the_greater, "sign", "two"
    ),
    "wilcoxon": Directed(
        "Wilcoxon's W+",
        "Wilcoxon's signed-rank test",
        scores.signed_ranks,
        _of_the_greater,
        "wilcoxon",
        "two",
    ),
    "page": Directed("Page's L", "Page's test", scores.ranks, _pages, "sign", "trend"),
    "friedman": Directed("contrast of mean ranks", "", scores.ranks, paired_test="sign"),
    "quade": Directed("contrast of Quade's scores", "", scores.quades),
    "aligned-ranks": Directed("contrast of aligned ranks", "", scores.aligned_ranks),
}
