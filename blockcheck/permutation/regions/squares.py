"""The region of F and of Friedman's statistic, which both rise with the totals' sum of squares."""

from fractions import Fraction
from math import sqrt

import numpy as np

from blockcheck.design import WholeRows
from blockcheck.fast.chains import EPSILON, Floats, Indices
from blockcheck.fast.level import Crossings
from blockcheck.parallel.budget import spend
from blockcheck.permutation.regions.region import OPEN, Region, Replay, Verdicts, Wholes
from blockcheck.permutation.regions.split import HIGH_BITS, NEAR, Split


class SquaresRegion(Region):
    """Where the sum of squares is at least that of the rows as given. Ties are exact."""

    def __init__(self, rows: WholeRows) -> None:
        super().__init__(rows)
        self._threshold = sum(total**2 for total in self.observed)
        self._spread = self._threshold - Fraction(sum(self.observed) ** 2, self.k)
        self._fits = self.k * self.span**2 < 2**63
        #: Of the ball of centred points that fall short.
        self.radius = sqrt(self._spread / self.span**2)

    @property
    def cost(self) -> float:
        return 5e-7

    def judge(self, totals: Wholes, hints: Floats | None = None) -> Verdicts:
        self.pay_for(totals)
        if self._fits:
            return self._exactly(totals)
        return self.classify(self.points(totals), lambda which: totals[:, which])

    def classify(self, points: Floats, replay: Replay, hints: Floats | None = None) -> Verdicts:
        """Only points within rounding of the ball's surface are replayed."""
        spend(5e-9 * points.size)
        surplus = self._surplus(points)
        verdicts: Verdicts = (surplus > 0).astype(np.int8)
        close = np.flatnonzero(np.abs(surplus) <= self.k * self.blur)
        if close.size:
            spend(1e-4 + 3e-7 * self.k * close.size * (not self._fits))
            verdicts[close] = self._exactly(replay(close))
        return verdicts

    def near_ties(self, points: Floats) -> Indices:
        return np.flatnonzero(np.abs(self._surplus(points)) < NEAR)

    def settle_near_ties(self, points: Split) -> Verdicts:
        """With x = h + l and h of 24 bits, Σh² is exact for k ≤ 32, and the rest is small."""
        high = np.round(points.high * 2**24) / 2**24
        low = (points.high - high) + points.low
        threshold = Fraction(self._threshold, self.span**2)
        leading = Fraction(round(threshold * 2**48), 2**48)
        rest = low * (2 * high + low)
        surplus = (
            (np.sum(high * high, axis=0) - float(leading))
            + rest.sum(axis=0)
            - float(threshold - leading)
        )
        error = (self.k + 4) * EPSILON * (np.abs(rest).sum(axis=0) + NEAR)
        error += 2 * self.k * self.blur * len(self.rows) * 2.0**-HIGH_BITS
        return np.where((np.abs(surplus) > error) & (self.k <= 32), surplus > 0, OPEN).astype(
            np.int8
        )

    def cross(self, directions: Floats, hints: Floats, tolerance: Floats) -> Crossings:
        spend(1e-7 * directions.size)
        centred = directions - directions.mean(axis=0)
        length = np.linalg.norm(centred, axis=0)
        inner, outer = max(self.radius - self.blur, 1e-100), self.radius + self.blur
        return Crossings(length / inner, centred / (length * outer), hints)

    def everything(self) -> bool:
        return self._spread == 0

    def _surplus(self, points: Floats) -> Floats:
        surplus: Floats = np.linalg.norm(points - points.mean(axis=0), axis=0) - self.radius
        return surplus

    def _exactly(self, totals: Wholes) -> Verdicts:
        totals = totals if self._fits else totals.astype(object)
        return np.asarray(np.sum(totals * totals, axis=0) >= self._threshold, dtype=np.int8)
