"""The choice among the exact routes: the same on every machine and every run.

A route's own estimate decides only whether it is tried. It then counts its work as it goes, and
gives way if that passes its budget.
"""

import os
from dataclasses import replace
from math import inf
from typing import NamedTuple

from blockcheck.design import column_totals
from blockcheck.display import duration, show
from blockcheck.errors import LimitError
from blockcheck.parallel.budget import Budget, OverBudget
from blockcheck.parallel.executors import Resumable
from blockcheck.parallel.workers import Count, Workers
from blockcheck.permutation.counting import ROUTES
from blockcheck.permutation.counting.route import Plan
from blockcheck.permutation.regions.region import Region, tally

QUICK_SECONDS, QUICK_BYTES = 6, 1.5e9  # for the counts that "auto" tries
HOPELESS_SECONDS = 86_400

#: A route that cannot foretell its work gets this share of the estimate of one that can; but no
#: more than these seconds, under "auto" and otherwise; and is not tried for less than the last.
_TRIAL_SHARE, _QUICK_TRIAL, _LONG_TRIAL, _NO_TRIAL = 1 / 4, 2.0, 60, 0.03


class Counted(NamedTuple):
    tally: Count
    how: str


class Planner:
    def __init__(self, region: Region) -> None:
        plans = _plans(region)
        self._unforeseen = [plan for plan in plans if plan.seconds is None]
        #: Of the routes that have an estimate, the quickest that fits, or else the quickest.
        self._best = min(
            (plan for plan in plans if plan.seconds is not None),
            key=lambda plan: (not _is_quick(plan), plan.memory > _memory_limit(), plan.seconds),
        )
        self.seconds = self._best.seconds or 0.0
        self.is_quick = _is_quick(self._best)

    @property
    def estimate(self) -> str:
        if self._best.memory <= QUICK_BYTES or self.seconds > 1e12:
            return duration(self.seconds)
        gigabytes = show(round(min(self._best.memory, 1e300) / 1e9), 3)
        return f"{duration(self.seconds)} and {gigabytes} GB"

    def count_quickly(self, workers: Workers, progress: Resumable, scale: float) -> Counted | None:
        """With `scale` times the usual work: more for a very large table, less for one of many."""
        is_quick = self.is_quick and self.seconds <= scale * QUICK_SECONDS
        with Budget(scale * QUICK_SECONDS) as budget:
            found = self._try_unforeseen(scale * _QUICK_TRIAL, is_quick, workers, progress)
            if found or not is_quick:
                return found
            return _try(self._best, budget.left, replace(workers, progress=progress.attempt()))

    def count(self, workers: Workers) -> Counted:
        progress = Resumable(workers.progress)
        feasible = self.seconds <= HOPELESS_SECONDS and self._best.memory <= _memory_limit()
        if found := self._try_unforeseen(_LONG_TRIAL, feasible, workers, progress):
            return found
        if not feasible:
            raise LimitError(
                f"an exact count would take {self.estimate}, and the limits are one day and half "
                "of the memory; use the Monte Carlo method or, for a few treatments, round the data"
            )
        count = self._best.count(replace(workers, progress=progress.attempt()))
        return Counted(count, self._best.how)

    def _try_unforeseen(
        self, seconds: float, has_rival: bool, workers: Workers, progress: Resumable
    ) -> Counted | None:
        seconds = min(seconds, _TRIAL_SHARE * self.seconds if has_rival else inf)
        for plan in self._unforeseen if seconds > _NO_TRIAL else ():
            part = seconds / (seconds + (self.seconds if has_rival else QUICK_SECONDS))
            if found := _try(plan, seconds, replace(workers, progress=progress.attempt(part))):
                progress.attempt()(1.0)
                return found
        return None


def _plans(region: Region) -> list[Plan]:
    if region.everything():
        return [Plan("none has a statistic below 0", lambda _: Count(1, 0, 1), 0, 0)]
    if region.has_one_total:
        only = region.wholes([column_totals(region.rows)])
        return [Plan("all have the same statistic", lambda _: tally(region.judge(only)), 0, 0)]
    return [plan for route in ROUTES for plan in route(region)]


def _try(plan: Plan, seconds: float, workers: Workers) -> Counted | None:
    try:
        with Budget(seconds):
            return Counted(plan.count(workers), plan.how)
    except OverBudget:
        return None


def _is_quick(plan: Plan) -> bool:
    return (plan.seconds or 0) <= QUICK_SECONDS and plan.memory <= QUICK_BYTES


def _memory_limit() -> float:
    """Never below what "auto" allows, whose choice must not depend on the machine."""
    try:
        return max(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2, QUICK_BYTES)
    except (AttributeError, OSError, ValueError):  # Windows does not say
        return 8e9
