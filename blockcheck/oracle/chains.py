"""The sum over permutations, as a sum over chains of subsets.

Sort the tilt t and let τ₁, …, τ_{k−1} be the gaps between its k coordinates. A permutation of a
sorted block a hands its first l treatments a subset S_l of the entries. Let that subset's *excess*
L_l be its sum less the sum of the l smallest entries. Summing by parts,

    tᵀa_π = tᵀa − Σ τ_l L_l,    so that    κ(t) = tᵀĀ + ψ(τ),    ψ(τ) = mean log E exp(−τᵀL).

L_l depends on S_l alone, so the expectation follows the lattice of subsets, 2^k of them. As L ≥ 0,
every term is positive and nothing cancels, however near a face or however wide the scales.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import factorial
from operator import mul
from typing import Any, NamedTuple, TypeAlias

from flint import arb

from blockcheck.design import Rows, on_lattice
from blockcheck.errors import LimitError
from blockcheck.oracle.precision import ball, mp, real

Number: TypeAlias = Any  # a Real or a Ball, as the arithmetic has it
Vector: TypeAlias = list[Number]
Links: TypeAlias = list[list[int]]

MAX_TREATMENTS = 14


class Arithmetic(NamedTuple):
    number: Callable[[Fraction | int], Number]
    exp: Callable[[Number], Number]
    log: Callable[[Number], Number]
    sum: Callable[[Iterable[Number]], Number]
    dot: Callable[[Vector, Vector], Number]


MPMATH = Arithmetic(real, mp.exp, mp.log, mp.fsum, mp.fdot)
ARB = Arithmetic(ball, arb.exp, arb.log, sum, lambda u, v: sum(map(mul, u, v)))


class Moments(NamedTuple):
    """ψ, and the mean −ψ′ and covariance ψ″ of the excesses under the tilt."""

    psi: Number
    mean: Vector
    covariance: list[Vector]


class Chains:
    """ψ and its derivatives for some sorted blocks, at the working precision."""

    def __init__(self, sorted_rows: Rows, arithmetic: Arithmetic) -> None:
        self.k = len(sorted_rows[0])
        check_size(self.k)
        self._arithmetic = arithmetic
        self._one = arithmetic.number(1)
        rows, unit = on_lattice(sorted_rows)
        copies = Counter(row for row in rows if any(row))
        #: Of each distinct block that is not flat.
        self.copies = list(copies.values())
        self._shares = [arithmetic.number(Fraction(n, len(rows))) for n in self.copies]
        self._excesses = [self._excess(row, arithmetic.number(unit)) for row in copies]
        #: The largest value of each L_l in any block.
        self.ranges: Vector = [
            arithmetic.number(unit * max(sum(row[-l:]) - sum(row[:l]) for row in rows))
            for l in range(1, self.k)
        ]

    def psi(self, tau: Vector) -> Number:
        return self._mean(map(self._log_mean, self.sums(tau)))

    def sums(self, tau: Vector) -> Vector:
        """Σ exp(−τᵀL) over the k! permutations of each of those blocks."""
        return [self._completions(self._weights(tau, block))[0][0] for block in self._excesses]

    def moments(self, tau: Vector) -> Moments:
        blocks = [self._block_moments(tau, excess) for excess in self._excesses]
        cuts = range(self.k - 1)
        lower = [
            [self._mean(block.covariance[l][m] for block in blocks) for m in range(l + 1)]
            for l in cuts
        ]
        return Moments(
            self._mean(block.psi for block in blocks),
            [self._mean(block.mean[l] for block in blocks) for l in cuts],
            [[lower[max(l, m)][min(l, m)] for m in cuts] for l in cuts],
        )

    def _block_moments(self, tau: Vector, excess: list[Vector]) -> Moments:
        """For one block; the covariance is its lower triangle."""
        dot = self._arithmetic.dot
        weights = self._weights(tau, excess)
        (total,), *completions = self._completions(weights)
        # sums[0] weighs the chains that reach each subset; sums[m] weighs them by L_m as well.
        sums, mean, covariance = [[self._one]], [], []
        for l, (weight, here) in enumerate(zip(weights, excess, strict=True)):
            sums = [_times(weight, self._gather(row, _below(self.k, l + 1))) for row in sums]
            sums.append(_times(here, sums[0]))
            onward = _times(here, completions[l])
            first, *second = (dot(row, onward) / total for row in sums)
            mean.append(first)
            covariance.append([e - first * other for e, other in zip(second, mean, strict=True)])
        return Moments(self._log_mean(total), mean, covariance)

    def _completions(self, weights: list[Vector]) -> list[Vector]:
        """For each subset of size 0, …, k − 1, the weight of the chains from it to the full set."""
        layers = [[self._one] * self.k]
        for l in reversed(range(self.k - 1)):
            layers.append(self._gather(_times(weights[l], layers[-1]), _above(self.k, l)))
        return layers[::-1]

    def _weights(self, tau: Vector, excess: list[Vector]) -> list[Vector]:
        exp, one = self._arithmetic.exp, self._one
        return [
            [one, *(exp(rate * e) for e in layer[1:])]  # the l smallest come first: no excess
            for rate, layer in zip((-gap for gap in tau), excess, strict=True)
        ]

    def _excess(self, row: Sequence[int], unit: Number) -> list[Vector]:
        return [
            [unit * (sum(subset) - sum(row[:l])) for subset in combinations(row, l)]
            for l in range(1, self.k)
        ]

    def _gather(self, values: Vector, links: Links) -> Vector:
        add, pick = self._arithmetic.sum, values.__getitem__
        return [add(map(pick, neighbours)) for neighbours in links]

    def _log_mean(self, total: Number) -> Number:
        return self._arithmetic.log(total / factorial(self.k))

    def _mean(self, by_block: Iterable[Number]) -> Number:
        return self._arithmetic.number(0) + self._arithmetic.dot(self._shares, list(by_block))


def check_size(k: int) -> None:
    if k > MAX_TREATMENTS:
        raise LimitError(
            f"the table has k = {k} treatments, and the work for Lambda doubles with each; "
            f"keep to k <= {MAX_TREATMENTS}, or test with F or Friedman's statistic"
        )


def _times(u: Vector, v: Vector) -> Vector:
    return list(map(mul, u, v))


@cache
def _below(k: int, l: int) -> Links:
    """For each subset of size l, the positions of its subsets among those of size l − 1."""
    position = {subset: n for n, subset in enumerate(combinations(range(k), l - 1))}
    return [[position[s] for s in combinations(big, l - 1)] for big in combinations(range(k), l)]


@cache
def _above(k: int, l: int) -> Links:
    """For each subset of size l, the positions of its supersets among those of size l + 1."""
    position = {subset: n for n, subset in enumerate(combinations(range(k), l + 1))}
    return [
        [position[tuple(sorted((*small, j)))] for j in range(k) if j not in small]
        for small in combinations(range(k), l)
    ]
