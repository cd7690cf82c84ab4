"""The region of F and of Friedman's statistic, which both rise with the totals' sum of squares."""

from fractions import Fraction
from math import sqrt

import numpy as np

from blockcheck.design import WholeRows, column_totals
from blockcheck.fast.chains import Floats
from blockcheck.fast.level import Crossings
from blockcheck.permutation.regions.region import Region, Replay, Verdicts, Wholes


class SquaresRegion(Region):
    """Where the sum of squares is at least that of the rows as given. Ties are exact."""

    cost = 5e-7

    def __init__(self, rows: WholeRows) -> None:
        super().__init__(rows)
        observed = column_totals(rows)
        self._threshold = sum(total**2 for total in observed)
        self._spread = self._threshold - Fraction(sum(observed) ** 2, self.k)
        self._radius = sqrt(self._spread / self.span**2)

    def judge(self, totals: Wholes, hints: Floats | None = None) -> Verdicts:
        if self.k * self.span**2 >= 2**63:
            totals = totals.astype(object)
        return np.asarray(np.sum(totals * totals, axis=0) >= self._threshold, dtype=np.int8)

    def classify(self, points: Floats, replay: Replay) -> Verdicts:
        """A ball needs no table: only points within rounding of its surface are replayed."""
        surplus = np.linalg.norm(points - points.mean(axis=0), axis=0) - self._radius
        verdicts: Verdicts = (surplus > 0).astype(np.int8)
        close = np.flatnonzero(np.abs(surplus) <= self.k * self.blur)
        verdicts[close] = self.judge(replay(close))
        return verdicts

    def cross(self, directions: Floats, hints: Floats, tolerance: Floats) -> Crossings:
        centred = directions - directions.mean(axis=0)
        length = np.linalg.norm(centred, axis=0)
        inner, outer = max(self._radius - self.blur, 1e-100), self._radius + self.blur
        return Crossings(length / inner, centred / (length * outer), hints)

    def everything(self) -> bool:
        return self._spread == 0
