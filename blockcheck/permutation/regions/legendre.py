"""The region of Λ. Each total meets ever dearer tests until one settles it, the oracle last."""

from copy import copy
from fractions import Fraction
from functools import cached_property
from math import comb, exp, log
from typing import TYPE_CHECKING, Self

import numpy as np

from blockcheck.design import Row, WholeRows, column_totals
from blockcheck.fast import newton
from blockcheck.fast.chains import EPSILON, Floats, Indices
from blockcheck.fast.level import Crossings, cross
from blockcheck.parallel.budget import apart
from blockcheck.permutation.regions.chains import CompiledChains, CountedChains
from blockcheck.permutation.regions.expansion import Expansion
from blockcheck.permutation.regions.region import (
    BELOW,
    OPEN,
    PRESUMED,
    REACHED,
    Region,
    Replay,
    Verdicts,
    Wholes,
    sort_columns,
)
from blockcheck.permutation.regions.split import HIGH_BITS, NEAR, Split
from blockcheck.permutation.regions.surface import Surface
from blockcheck.polytope import facet_odds

if TYPE_CHECKING:
    from blockcheck.permutation.regions.ties import ExactOrder

_WIDE = 1e-9  # bounds on the observed Λ that are further apart are replaced by the oracle's
_HIGHEST = 100  # above log k!, the largest Λ, for any k allowed
_NEWTON_STEPS = 3  # for a typical verdict
_ORACLE_STEPS = 1e5  # what a total costs that float64 cannot hold
_SLOW_STEP = 0.01  # seconds for one step in NumPy, past which even one solve is better compiled


class LambdaRegion(Region):
    """Where Λ is at least `threshold`, which defaults to Λ of the rows as given."""

    def __init__(self, rows: WholeRows, threshold: Fraction | None = None) -> None:
        super().__init__(rows)
        self.chains = CountedChains(rows)
        self._least = self.wholes([column_totals(self.rows)])
        self._threshold = self.observed if threshold is None else min(threshold, Fraction(_HIGHEST))
        if self.chains.price(2) > _SLOW_STEP:
            self.compile()

    def __getstate__(self) -> dict[str, object]:
        """The exact order holds only what it has learnt, and does not pickle."""
        return {name: value for name, value in vars(self).copy().items() if name != "exact_order"}

    @property
    def cost(self) -> float:
        return (_NEWTON_STEPS if self.chains.fits else _ORACLE_STEPS) * self.chains.step_price

    @property
    def is_compiled(self) -> bool:
        return isinstance(self.chains, CompiledChains)

    @cached_property
    def exact_order(self) -> "ExactOrder":
        from blockcheck.permutation.regions.ties import ExactOrder  # most tables never need mpmath

        return ExactOrder(self.rows, self._guess)

    @cached_property
    def at_observed(self) -> newton.Solution:
        with apart():
            return self.solve(self.wholes([self.observed]))

    @cached_property
    def level(self) -> tuple[float, float]:
        """Bounds on the threshold."""
        if isinstance(self._threshold, Fraction):
            low = high = self._threshold
        else:
            lower, upper, *_ = self.at_observed
            if upper[0] - lower[0] < _WIDE:
                return float(lower[0]), float(upper[0])
            with apart():
                low, high = self.exact_order.enclose(self.observed)
        return float(low) * (1 - EPSILON) - 1e-300, float(high) * (1 + EPSILON) + 1e-300

    @cached_property
    def surface(self) -> Surface:
        """Once the region is compiled."""
        assert isinstance(self.chains, CompiledChains)
        with apart():
            return Surface(self.rows, self.chains, self.level)

    @cached_property
    def block_gaps(self) -> Floats:
        """As the chains have them, but for every block, repeated or not."""
        gaps = len(self.rows) * self.points(np.diff(self.wholes(self.rows), axis=0))
        return np.ascontiguousarray(gaps.T)

    def solve(self, totals: Wholes) -> newton.Solution:
        """Λ at sorted totals, as sharply as float64 allows."""
        return newton.solve(self.chains, self.slack(totals))

    def slack(self, totals: Wholes) -> Floats:
        """Found in whole numbers, so that a face is never mistaken."""
        return self.points(np.cumsum(totals[:-1] - self._least[:-1], axis=0))

    def judge(self, totals: Wholes, hints: Floats | None = None) -> Verdicts:
        self.pay_for(totals)
        verdicts = self._by_observed(totals)
        rest = np.flatnonzero(verdicts == OPEN)
        if not rest.size:
            return verdicts
        slack, start = self.slack(totals[:, rest]), None if hints is None else hints[:, rest]
        if start is None and self.is_compiled:
            verdicts[rest], start = self.surface.settle(slack)
            on = verdicts[rest] == OPEN
            rest, slack, start = rest[on], slack[:, on], start[:, on]
        low, high = self.level
        bounds = newton.solve(self.chains, slack, start=start, apart_from=self.level)
        verdicts[rest] = bounds.lower >= high
        close = rest[(bounds.lower < high) & (bounds.upper >= low)]
        calls = list(map(tuple, totals[:, close].T.tolist()))
        decided = {call: self._close_call(call) for call in dict.fromkeys(calls)}
        verdicts[close] = [decided[call] for call in calls]
        return verdicts

    def classify(self, points: Floats, replay: Replay, hints: Floats | None = None) -> Verdicts:
        verdicts = np.full(points.shape[1], OPEN, np.int8)
        if self.is_compiled and hints is None:
            slack = np.cumsum(sort_columns(points) - self.points(self._least), axis=0)[:-1]
            verdicts = self.surface.screen(slack, self.k * self.blur)[0]
        rest = np.flatnonzero(verdicts == OPEN)
        verdicts[rest] = self.judge(np.sort(replay(rest), axis=0), hints)
        return verdicts

    def near_ties(self, points: Floats) -> Indices:
        if isinstance(self._threshold, Fraction) or not self.chains.fits:
            return np.zeros(0, np.intp)
        distance = np.abs(sort_columns(points) - self.points(self.wholes([self.observed])))
        return np.flatnonzero(distance.max(axis=0) < NEAR)

    def settle_near_ties(self, points: Split) -> Verdicts:
        points, observed = points.sorted(), Split.of(self.wholes([self.observed]), self.span)
        delta = np.cumsum((points.high - observed.high) + (points.low - observed.low), axis=0)[:-1]
        blur = self.k * (self.blur * len(self.rows) * 2.0**-HIGH_BITS + self.k * EPSILON * NEAR)
        return self._expansion.settle(delta, blur)

    def wants_gauge(self, points: float) -> bool:
        """A gauge has k − 2 axes, and is worth its cells if the points would fill 30 along each.

        An outlier crowds the points into one direction, where the cells must first grow deep.
        """
        return not self.is_compiled or points > 30 ** (self.k - 2) * (
            1e5 if self.has_outlier else 1
        )

    def cross(self, directions: Floats, hints: Floats, tolerance: Floats) -> Crossings:
        return cross(self.chains, self.level, directions, hints, tolerance)

    def everything(self) -> bool:
        if isinstance(self._threshold, Fraction):
            return self._threshold == 0
        return self.observed[0] == self.observed[-1]

    def compile(self) -> None:
        if self.chains.fits and not self.is_compiled:
            self.chains = CompiledChains(self.rows)

    def without_oracle(self) -> Self:
        region = copy(self)
        region.asks_oracle = not self.chains.fits
        return region

    def face_share(self) -> float:
        odds = {l: facet_odds(self.rows, l) for l in range(1, self.k)}
        logs = {l: log(odds[l].numerator) - log(odds[l].denominator) for l in odds}
        touched = (l for l in logs if logs[l] < len(self.rows) * self.level[1])
        return min(1.0, sum(comb(self.k, l) * exp(-logs[l]) for l in touched))

    @cached_property
    def _expansion(self) -> Expansion:
        slack = self.slack(self.wholes([self.observed]))
        with apart():
            return Expansion(self.chains, slack, self.at_observed.tau)

    def _by_observed(self, totals: Wholes) -> Verdicts:
        """By majorization, and then by the expansion for totals that are near enough."""
        if isinstance(self._threshold, Fraction):
            return np.full(totals.shape[1], OPEN, np.int8)
        delta = np.cumsum(totals[:-1] - self.wholes([self.observed[:-1]]), axis=0)
        least, most = delta.min(axis=0), delta.max(axis=0)
        verdicts = np.where(most <= 0, REACHED, np.where(least >= 0, BELOW, OPEN)).astype(np.int8)
        near = np.flatnonzero((verdicts == OPEN) & (most - least < self.span >> 20))
        if near.size and self.chains.fits:
            verdicts[near] = self._expansion.settle(self.points(delta[:, near]))
        return verdicts

    def _guess(self, totals: tuple[int, ...]) -> Row:
        with apart():
            tau = np.nan_to_num(self.solve(self.wholes([totals])).tau[:, 0])
        return tuple(Fraction(gap) * self.chains.scale for gap in tau)

    def _close_call(self, totals: tuple[int, ...]) -> int:
        sign, proved = self.exact_order.compare(totals, self._threshold, oracle=self.asks_oracle)
        return BELOW if sign < 0 else REACHED if proved else PRESUMED
