"""The choice among the costs that the routes report: the same on every machine and every run."""

import os

from blockcheck.design import column_totals
from blockcheck.display import duration, show
from blockcheck.errors import LimitError
from blockcheck.parallel.workers import Count
from blockcheck.permutation.counting import ROUTES
from blockcheck.permutation.counting.route import Plan
from blockcheck.permutation.regions.region import Region, tally

QUICK_SECONDS, QUICK_BYTES = 10, 2e9  # up to here, "auto" counts exactly
HOPELESS_SECONDS = 86_400


def plan(region: Region) -> Plan:
    """The quickest route that fits, or failing that the quickest."""
    if region.everything():
        return Plan("none has a statistic below 0", lambda _: Count(1, 0, 1), 0, 0)
    if region.has_one_total:
        only = region.wholes([column_totals(region.rows)])
        return Plan("all have the same statistic", lambda _: tally(region.judge(only)), 0, 0)
    plans = (plan for route in ROUTES for plan in route(region))
    return min(plans, key=lambda p: (not is_quick(p), p.memory > _memory_limit(), p.seconds))


def is_quick(plan: Plan) -> bool:
    return plan.seconds <= QUICK_SECONDS and plan.memory <= QUICK_BYTES


def cost(plan: Plan) -> str:
    if plan.memory <= QUICK_BYTES or plan.seconds > 1e12:
        return duration(plan.seconds)
    return f"{duration(plan.seconds)} and {show(round(min(plan.memory, 1e300) / 1e9), 3)} GB"


def refuse_if_hopeless(exact: Plan) -> None:
    if exact.seconds > HOPELESS_SECONDS or exact.memory > _memory_limit():
        raise LimitError(
            f"an exact count would take {cost(exact)}, and the limits are one day and half of the "
            "memory; use the Monte Carlo method or, for a few treatments, round the data"
        )


def _memory_limit() -> float:
    """Never below what "auto" allows, whose choice must not depend on the machine."""
    try:
        return max(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2, QUICK_BYTES)
    except (AttributeError, OSError, ValueError):  # Windows does not say
        return 8e9
