"""The region of Λ: float64 settles what lies outside its error bound, and the oracle the rest."""

from fractions import Fraction
from functools import cached_property
from math import comb, exp, log
from typing import TYPE_CHECKING

import numpy as np

from blockcheck.design import Row, WholeRows, column_totals
from blockcheck.fast import newton
from blockcheck.fast.chains import EPSILON, Chains, Floats
from blockcheck.fast.level import Crossings, cross
from blockcheck.permutation.regions.region import BELOW, PRESUMED, REACHED, Region, Verdicts, Wholes
from blockcheck.polytope import facet_odds

if TYPE_CHECKING:
    from blockcheck.permutation.regions.ties import ExactOrder

_WIDE = 1e-9  # bounds on the observed Λ that are further apart are replaced by the oracle's
_HIGHEST = 100  # above log k!, the largest Λ, for any k allowed


class LambdaRegion(Region):
    """Where Λ is at least `threshold`, which defaults to Λ of the rows as given."""

    def __init__(self, rows: WholeRows, threshold: Fraction | None = None) -> None:
        super().__init__(rows)
        self.chains = Chains(rows)
        self._least = self.wholes([column_totals(self.rows)])
        self.observed = tuple(sorted(column_totals(rows)))
        self._threshold = self.observed if threshold is None else min(threshold, Fraction(_HIGHEST))
        self.cost = 1e-6 + 1e-8 * len(set(self.rows)) * self.k * 2**self.k
        if not self.chains.fits:  # every total goes to the oracle
            self.cost *= 5e4

    def __getstate__(self) -> dict[str, object]:
        """The exact order holds only what it has learnt, and does not pickle."""
        return {name: value for name, value in vars(self).copy().items() if name != "exact_order"}

    @cached_property
    def exact_order(self) -> "ExactOrder":
        from blockcheck.permutation.regions.ties import ExactOrder  # most tables never need mpmath

        return ExactOrder(self.rows, self._guess)

    @cached_property
    def level(self) -> tuple[float, float]:
        """Bounds on the threshold."""
        if isinstance(self._threshold, Fraction):
            low = high = self._threshold
        else:
            lower, upper, *_ = self.solve(self.wholes([self.observed]))
            if upper[0] - lower[0] < _WIDE:
                return float(lower[0]), float(upper[0])
            low, high = self.exact_order.enclose(self.observed)
        return float(low) * (1 - EPSILON) - 1e-300, float(high) * (1 + EPSILON) + 1e-300

    def solve(self, totals: Wholes) -> newton.Solution:
        """Λ at sorted totals, as sharply as float64 allows."""
        return newton.solve(self.chains, self._slack(totals))

    def judge(self, totals: Wholes, hints: Floats | None = None) -> Verdicts:
        low, high = self.level
        bounds = newton.solve(self.chains, self._slack(totals), start=hints, apart_from=self.level)
        verdicts = (bounds.lower >= high).astype(np.int8)
        close = np.flatnonzero((bounds.lower < high) & (bounds.upper >= low))
        calls = list(map(tuple, totals[:, close].T.tolist()))
        decided = {call: self._close_call(call) for call in set(calls)}
        verdicts[close] = [decided[call] for call in calls]
        return verdicts

    def cross(self, directions: Floats, hints: Floats, tolerance: Floats) -> Crossings:
        return cross(self.chains, self.level, directions, hints, tolerance)

    def everything(self) -> bool:
        if isinstance(self._threshold, Fraction):
            return self._threshold == 0
        return self.observed[0] == self.observed[-1]

    def compile(self) -> None:
        from blockcheck.permutation.regions import moments

        if self.k <= moments.MAX_TREATMENTS and len(set(self.rows)) <= moments.MAX_BLOCKS:
            self.chains = moments.CompiledChains(self.rows)

    def face_share(self) -> float:
        odds = {l: facet_odds(self.rows, l) for l in range(1, self.k)}
        logs = {l: log(odds[l].numerator) - log(odds[l].denominator) for l in odds}
        touched = (l for l in logs if logs[l] < len(self.rows) * self.level[1])
        return min(1.0, sum(comb(self.k, l) * exp(-logs[l]) for l in touched))

    def _guess(self, totals: tuple[int, ...]) -> Row:
        tau = np.nan_to_num(self.solve(self.wholes([totals])).tau[:, 0])
        return tuple(Fraction(gap) * self.chains.scale for gap in tau)

    def _slack(self, totals: Wholes) -> Floats:
        """Found in whole numbers, so that a face is never mistaken."""
        return self.points(np.cumsum(totals[:-1] - self._least[:-1], axis=0))

    def _close_call(self, totals: tuple[int, ...]) -> int:
        if totals == self._threshold:
            return REACHED
        sign, proved = self.exact_order.compare(totals, self._threshold)
        return BELOW if sign < 0 else REACHED if proved else PRESUMED
