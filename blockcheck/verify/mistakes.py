"""Known mistakes, each with the answers that it would give."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, pairwise, permutations, product
from math import exp, factorial, gamma, inf, log, pi, prod, sqrt
from operator import add
from typing import TypeAlias

import numpy as np

from blockcheck import fast
from blockcheck.design import Design, column_means
from blockcheck.permutation import null_distribution
from blockcheck.permutation.plain import total_counts
from blockcheck.permutation.statistics import Statistic, region_of, scores
from blockcheck.polytope import complete, slacks
from blockcheck.verify.cases import Case
from blockcheck.verify.protocol import ARGUMENTS

Answers: TypeAlias = Iterator[float | Sequence[float]]


@dataclass(frozen=True)
class Mistake:
    """`answers` gives a value for each way of making the mistake, or none where it cannot bite."""

    name: str
    advice: str
    answers: Callable[[Case], Answers]


MISTAKES: list[Mistake] = []


def _mistake(name: str, advice: str) -> Callable[[Callable[[Case], Answers]], None]:
    return lambda answers: MISTAKES.append(Mistake(name, advice, answers))


@_mistake(
    "vertex-ignores-ties",
    "log k! is used at a vertex of tied data; subtract the mean over blocks of sum(log m!), "
    "for the groups of m equal values",
)
def _vertex_ignores_ties(case: Case) -> Answers:
    if case.quantity == "lambda" and case.region == "vertex":
        yield from _with_untied_constants(case)


@_mistake(
    "face-ignores-ties",
    "log C(k, l) is used on a face of tied data; subtract the mean over blocks of log C(m, r), "
    "where the cut takes r of m equal values",
)
def _face_ignores_ties(case: Case) -> Answers:
    if case.quantity == "lambda" and case.region == "face":
        yield from _with_untied_constants(case)


def _with_untied_constants(case: Case) -> Answers:
    """Several cuts may be tight, and the mistake made at any of them; at all, it gives log k!."""
    design = case.question.design
    slack = slacks(complete(case.question.argument), column_means(design.sorted_rows))
    tight = [l for l, s in enumerate(slack, 1) if s == 0]
    for cuts in (c for n in range(len(tight)) for c in combinations(tight, n + 1)):
        parts = [row[a:z] for row in design.sorted_rows for a, z in pairwise([0, *cuts, design.k])]
        yield _true(case)[0] + log(_symmetries(design.sorted_rows) / _symmetries(parts)) / design.b


@_mistake(
    "tied-permutations-merged",
    "equal arrangements are counted once; give each the weight of all the permutations that "
    "produce it",
)
def _merged(case: Case) -> Answers:
    design = case.question.design
    if case.quantity == "pvalue":
        yield _true(case)[0] / _symmetries(design.sorted_rows)
        yield from _unweighted(case)
    else:
        yield from _kappa_shifted(case, -log(_symmetries(design.sorted_rows)) / design.b)


@_mistake("strict-inequality", "p counts statistics > the observed one; count those >= it")
def _strict(case: Case) -> Answers:
    if case.quantity == "pvalue":
        yield float(strict_pvalue(case))


@_mistake("missing-1/b", "a division by the number of blocks b is missing")
def _missing_b(case: Case) -> Answers:
    b, kind = case.question.design.b, ARGUMENTS[case.quantity]
    if kind == "t" or case.quantity == "lambda":
        yield [b * value for value in _true(case)]
    if kind == "x":  # bκ has the transform bΛ(x/b)
        shrunk = [a / b for a in case.question.argument]
        if case.quantity == "lambda":
            yield b * float(fast.lambda_(case.question.design, shrunk))
        else:
            yield fast.saddlepoint(case.question.design, shrunk).tolist()
    if kind == "u":
        yield _formula(case, divisor=1)


@_mistake("missing-1/k!", "kappa sums over the permutations; it should take their mean")
def _missing_factorial(case: Case) -> Answers:
    yield from _kappa_shifted(case, log(factorial(case.question.design.k)))


@_mistake("k-for-k-1", "k is used where the dimension k - 1 belongs")
def _k_for_d(case: Case) -> Answers:
    k = case.question.design.k
    if ARGUMENTS[case.quantity] == "u":
        for factor, *dimensions in product((1, _area(k - 1) / _area(k)), *[(k - 1, k)] * 3):
            yield _formula(case, factor, dimensions=dimensions)


@_mistake(
    "identity-hessian",
    "kappa''(0) is taken as the identity; it is sigma^2 (I - J/k), in delta and in the ray alike",
)
def _identity(case: Case) -> Answers:
    design = case.question.design
    k, variance = design.k, float(sum(a * a for row in design.centred for a in row)) / design.b
    if case.quantity == "kappa_hessian" and case.region == "origin":
        yield from ((np.eye(k - 1).ravel() * scale).tolist() for scale in (1, variance / (k - 1)))
    if ARGUMENTS[case.quantity] == "u":
        # To take it as I throughout δ is harmless; to do so in one place scales G.
        root = sqrt((variance / (k - 1)) ** (k - 1) / k)
        yield from (_formula(case, factor) for factor in (root, 1 / root))


@_mistake("mean-for-surface-measure", "G is the integral of delta over the sphere, not its mean")
def _mean(case: Case) -> Answers:
    if ARGUMENTS[case.quantity] == "u":
        area = _area(case.question.design.k - 1)
        yield from (_formula(case, factor) for factor in (1 / area, area))


@_mistake("tail-forms-swapped", "Lugannani-Rice and Barndorff-Nielsen have changed places")
def _swapped(case: Case) -> Answers:
    forms = {"lugannani_rice": "barndorff_nielsen", "barndorff_nielsen": "lugannani_rice"}
    if case.quantity in forms:
        yield _formula(case, quantity=forms[case.quantity])


@_mistake("infinite-on-boundary", "Lambda is finite on the boundary; use Theorems 2 and 3 there")
def _infinite(case: Case) -> Answers:
    if case.region in ("face", "vertex"):
        yield inf


def strict_pvalue(case: Case) -> Fraction:
    """P(statistic > observed)."""
    tails = _upper_tails(case.question.design, case.question.argument)
    return max(tail for tail in tails if tail < case.expected[0])


@lru_cache(256)
def _upper_tails(design: Design, statistic: Statistic) -> list[Fraction]:
    tails = [Fraction(0)]
    for _, probability in reversed(null_distribution(design, statistic)):
        tails.append(tails[-1] + probability)
    return tails


def _unweighted(case: Case) -> Answers:
    """Each total once: sorted, in any order, or with a block fixed. Or each value once."""
    design, statistic = case.question.design, case.question.argument
    region = region_of(scores(design, statistic), statistic)
    totals = list(total_counts(region.rows))
    hits = region.judge(region.wholes(totals)) > 0
    yield float(hits.mean())
    yield float(np.average(hits, weights=[1 / _symmetries([total]) for total in totals]))
    if len(totals) < 1000:
        fixed = {region.rows[0]}
        for row in region.rows[1:]:
            fixed = {tuple(map(add, t, order)) for t in fixed for order in set(permutations(row))}
        yield float(np.mean(region.judge(region.wholes(map(sorted, fixed))) > 0))
    tails = _upper_tails(design, statistic)
    yield sum(0 < tail <= case.expected[0] for tail in tails) / (len(tails) - 1)


def _true(case: Case) -> list[float]:
    return list(map(float, case.expected))


def _symmetries(rows: Sequence[Sequence[Fraction | int]]) -> int:
    return prod(factorial(row.count(a)) for row in rows for a in set(row))


def _kappa_shifted(case: Case, shift: float) -> Answers:
    if case.quantity in ("kappa", "lambda"):
        yield _true(case)[0] + (shift if case.quantity == "kappa" else -shift)


def _area(d: int) -> float:
    return float(2 * pi ** (d / 2) / gamma(d / 2))


@lru_cache(256)
def _g(design: Design, u: float) -> float:
    return fast.tail(design, u, tolerance=1e-8).g


def _formula(
    case: Case,
    factor: float = 1,
    *,
    quantity: str | None = None,
    divisor: int | None = None,
    dimensions: Sequence[float] = (),
) -> float:
    """Theorem 4 with G scaled, b replaced as a divisor, or d replaced in Q, c_b and the power."""
    from scipy.special import chdtrc

    design, u = case.question.design, float(case.question.argument)
    b, g, quantity = design.b, factor * _g(design, u), quantity or case.quantity
    freedom, d, power = dimensions or [design.k - 1] * 3
    if quantity == "g":
        return g
    if quantity == "barndorff_nielsen":
        return float(chdtrc(freedom, b * (u - log(g) / ((divisor or b) * u)) ** 2))
    c_b = b ** (d / 2) / (2 ** (d / 2 - 1) * gamma(d / 2))
    correction = c_b / (divisor or b) * u ** (power - 2) * exp(-b * u * u / 2) * (g - 1)
    return float(chdtrc(freedom, b * u * u) + correction)
