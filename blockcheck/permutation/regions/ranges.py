"""The region of the range of the totals. For two treatments that is the two-sided paired test."""

from typing import NamedTuple

import numpy as np

from blockcheck.design import WholeRows
from blockcheck.fast.chains import Floats
from blockcheck.fast.level import Crossings
from blockcheck.parallel.budget import spend
from blockcheck.parallel.workers import Count
from blockcheck.permutation.regions.region import Region, Replay, Verdicts, Wholes


class RangeRegion(Region):
    """Where the largest total tops the smallest by `threshold` or more. Ties are exact."""

    def __init__(self, rows: WholeRows, threshold: int) -> None:
        super().__init__(rows)
        self._threshold, self._level = threshold, threshold / self.span

    @property
    def cost(self) -> float:
        return 5e-7

    def judge(self, totals: Wholes, hints: Floats | None = None) -> Verdicts:
        self.pay_for(totals)
        return np.asarray(spread(totals) >= self._threshold, dtype=np.int8)

    def classify(self, points: Floats, replay: Replay, hints: Floats | None = None) -> Verdicts:
        spend(5e-9 * points.size)
        surplus = spread(points) - self._level
        verdicts: Verdicts = (surplus > 0).astype(np.int8)
        if (close := np.flatnonzero(np.abs(surplus) <= 2 * self.blur)).size:
            verdicts[close] = self.judge(replay(close))
        return verdicts

    def cross(self, directions: Floats, hints: Floats, tolerance: Floats) -> Crossings:
        spend(1e-7 * directions.size)
        inner, outer = max(self._level - self.blur, 1e-100), self._level + self.blur
        normal = np.zeros_like(directions)
        normal[0], normal[-1] = -1 / outer, 1 / outer
        return Crossings(spread(directions) / inner, normal, hints)

    def everything(self) -> bool:
        return self._threshold == 0


def spread(totals: Wholes, control: int | None = None) -> Wholes:
    """The largest difference between two totals; or between any and that of the control."""
    least, most = totals.min(axis=0), totals.max(axis=0)
    if control is None:
        return np.asarray(most - least)
    return np.asarray(np.maximum(most - totals[control], totals[control] - least))


class SpreadLaw(NamedTuple):
    """How often each spread came, among all arrangements or among some drawn."""

    #: Ascending.
    spreads: Wholes
    #: How many were at least as large as each; and then 0.
    reached: Wholes

    @classmethod
    def of(cls, spreads: Wholes, ways: Wholes) -> "SpreadLaw":
        order = np.argsort(spreads)
        return cls(spreads[order], np.cumsum(np.append(0, ways[order][::-1]))[::-1])

    def tally(self, threshold: int) -> Count:
        hits = self.reached[np.searchsorted(self.spreads, threshold)]
        return Count(int(hits), 0, int(self.reached[0]))

    def exceeded_by(self, hits: int) -> int:
        """The largest threshold that more than so many reach."""
        return int(self.spreads[np.count_nonzero(self.reached > hits) - 1])
