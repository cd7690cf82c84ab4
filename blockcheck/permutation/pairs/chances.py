"""The chances that the spread of the totals reaches some thresholds: counted, or else sampled."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor, inf, log
from typing import NamedTuple

import numpy as np

from blockcheck.design import WholeRows
from blockcheck.display import power_of_ten
from blockcheck.errors import LimitError
from blockcheck.parallel.budget import Budget
from blockcheck.parallel.executors import Resumable
from blockcheck.parallel.workers import Count, Workers
from blockcheck.permutation.counting import forward
from blockcheck.permutation.planning import QUICK_SECONDS, Planner
from blockcheck.permutation.pvalues import RELATIVE_ERROR
from blockcheck.permutation.regions.ranges import RangeRegion, SpreadLaw
from blockcheck.permutation.sampling import draws as plain
from blockcheck.permutation.sampling import spreads
from blockcheck.permutation.sampling.estimate import Run, estimate

MAX_DRAWS = 20_000_000  # each is kept
_PLANNING = 0.01  # seconds; a pass that takes less is not worth weighing against the other routes
_MOST_PARTS = 1000  # past so many pairs, the work allowed grows in proportion
_LEAST_HITS = 10  # that a sampled critical value may rest on
_PILOT_DRAWS, _PILOT_THRESHOLDS = 500, 20
_AIM = 0.5  # of the error asked for: a pilot's variance is itself uncertain


@dataclass(frozen=True)
class Probability:
    """A p-value. It is a Fraction even when it is sampled, since a float could underflow."""

    value: Fraction
    #: A 95% interval if it is sampled, and None if it is exact.
    interval: tuple[Fraction, Fraction] | None = None

    @property
    def is_exact(self) -> bool:
        return self.interval is None

    @property
    def ends(self) -> tuple[Fraction, Fraction]:
        return self.interval or (self.value, self.value)

    def at_least(self, bound: Fraction) -> "Probability":
        """A sample may fall below what the true p is known to be."""
        low, high = (max(end, bound) for end in self.ends)
        return self if self.value >= bound else Probability(bound, (low, high))

    def __float__(self) -> float:
        return float(self.value)


class Effort(NamedTuple):
    method: str
    #: So many plain draws and no others; or else a relative error to aim for.
    draws: int | None
    error: float | None
    #: Of counted work: for counting under "auto", and for sampling.
    counting: float
    sampling: float
    rng: np.random.Generator
    workers: Workers

    def share(self, n: int, parts: int) -> "Effort":
        """For the n-th of so many equal jobs."""
        workers = self.workers.part(n / parts, (n + 1) / parts)
        counting, sampling = (s / min(parts, _MOST_PARTS) for s in (self.counting, self.sampling))
        return self._replace(counting=counting, sampling=sampling, workers=workers)


class Spreads:
    """For a table of whole numbers. The spread is the range, or the furthest from a control."""

    def __init__(self, rows: WholeRows, effort: Effort, *, to_control: bool = False) -> None:
        self._rows, self._region, self._effort = rows, RangeRegion(rows, 0), effort
        self._control = 0 if to_control else None
        self._progress = Resumable(effort.workers.progress)
        self._law: SpreadLaw | None = None
        self._is_whole = False

    def chances(self, thresholds: Sequence[int]) -> list[Probability]:
        found, wanted = {0: Probability(Fraction(1))}, sorted(set(thresholds) - {0}, reverse=True)
        if wanted and self._effort.method != "monte-carlo":
            counts = zip(wanted, self._counts(wanted), strict=False)
            found |= {threshold: Probability(count.probability) for threshold, count in counts}
        if rest := [threshold for threshold in wanted if threshold not in found]:
            found |= self._sampled(rest)
        return [found[threshold] for threshold in thresholds]

    def critical(self, alpha: Fraction) -> tuple[int, bool] | None:
        """The largest threshold whose chance is above alpha, and whether that is exact.

        None if the exact method did not find the whole law, or if the draws are too few.
        """
        if self._effort.method == "exact" and not self._is_whole:
            return None
        law = self._law or self._drawn()
        if not self._is_whole and alpha * law.tally(0).total < _LEAST_HITS:
            return None
        extra = not self._is_whole  # a sampled p counts the observed arrangement too
        return law.exceeded_by(floor(alpha * (law.tally(0).total + extra)) - extra), self._is_whole

    def _workers(self, part: float) -> Workers:
        return replace(self._effort.workers, progress=self._progress.attempt(part))

    def _counts(self, thresholds: list[int]) -> list[Count]:
        """For as many of them as are quick, from the largest; or for all, by the exact method."""
        is_auto, to_control = self._effort.method == "auto", self._control is not None
        seconds = forward.price(self._region, to_control=to_control)
        if _PLANNING < seconds < inf and not to_control:
            typical = Planner(RangeRegion(self._rows, thresholds[0])).seconds
            seconds = seconds if seconds < 3 * len(thresholds) * (typical + _PLANNING) else inf
        if seconds < inf and not (is_auto and seconds > self._effort.counting):
            progress = self._progress.attempt()
            self._law = forward.law(self._region, progress, to_control=to_control)
            self._is_whole = True
            return list(map(self._law.tally, thresholds))
        if is_auto:
            return [] if to_control else self._quick_counts(thresholds)
        if to_control:
            raise LimitError(
                "an exact count against a control lists every vector of totals, and here they "
                "are too many; use the default method, or the paired procedure"
            )
        return [
            Planner(RangeRegion(self._rows, threshold)).count(self._workers(1 / left)).tally
            for threshold, left in zip(thresholds, range(len(thresholds), 0, -1), strict=True)
        ]

    def _quick_counts(self, thresholds: list[int]) -> list[Count]:
        counts: list[Count] = []
        with Budget(self._effort.counting) as budget:
            for threshold, left in zip(thresholds, range(len(thresholds), 0, -1), strict=True):
                if budget.left / left <= _PLANNING:
                    break
                planner = Planner(RangeRegion(self._rows, threshold))
                progress = self._workers(1 / left)
                scale = 0.99 * budget.left / left / QUICK_SECONDS
                counted = planner.count_quickly(progress, Resumable(progress.progress), scale)
                if counted is None:
                    break
                counts.append(counted.tally)
        return counts

    def _drawn(self) -> SpreadLaw:
        effort, price = self._effort, spreads.price(self._region, tilted=False)
        draws = effort.draws or plain.usual_draws(price, effort.sampling / 2)
        self._law = spreads.plain(
            self._region, self._control, draws, effort.rng, self._workers(0.5)
        )
        return self._law

    def _sampled(self, thresholds: list[int]) -> dict[int, Probability]:
        """Plain draws for all; then tilted ones, for those that too few reached."""
        effort, law = self._effort, self._drawn()
        counts = {threshold: law.tally(threshold) for threshold in thresholds}
        found = {threshold: _plain(count) for threshold, count in counts.items()}
        if effort.draws or (effort.method == "monte-carlo" and not effort.error):
            return found
        error = effort.error or RELATIVE_ERROR
        rare = [t for t, n in counts.items() if n.hits * error**2 < 1 - n.hits / n.total]
        return found | (
            self._tilted(rare, error) if rare and spreads.Tilted.fits(self._region) else {}
        )

    def _tilted(self, thresholds: list[int], error: float) -> dict[int, Probability]:
        """Without those for which the run cannot support an interval."""
        rng = self._effort.rng
        tilted = spreads.Tilted(self._region, self._control, thresholds[-1], thresholds[0])
        pilot = tilted.sample(_PILOT_DRAWS, rng, self._workers(0))
        some = thresholds[:: 1 + len(thresholds) // _PILOT_THRESHOLDS]
        growth = max(pilot.terms(threshold).variance for threshold in some) / (_AIM * error) ** 2
        price = spreads.price(self._region, tilted=True) + 3e-8 * len(thresholds)
        most = min(self._effort.sampling / 2 / price, MAX_DRAWS)
        draws = int(max(min(growth * _PILOT_DRAWS, most), 2 * _PILOT_DRAWS))
        run, found = tilted.sample(draws, rng, self._workers(1)), dict[int, Probability]()
        for threshold in thresholds:
            if (terms := run.terms(threshold)).log_mean > -inf:
                result = estimate(Run(terms, draws / _PILOT_DRAWS, ""), pilot.terms(threshold))
                p, low, high = (power_of_ten(min(x, 0) / log(10)) for x in result[:3])
                found |= {} if result.doubt else {threshold: Probability(p, (low, high))}
        return found


def _plain(count: Count) -> Probability:
    low, high = map(Fraction, plain.interval(count))
    return Probability(Fraction(count.hits + 1, count.total + 1), (low, high))
