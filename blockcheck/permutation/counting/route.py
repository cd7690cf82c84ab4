"""What an exact route tells the planner."""

from collections.abc import Callable
from dataclasses import dataclass

from blockcheck.parallel.workers import Count, Workers

UNCOMPILED_SECONDS = 1.5  # up to here NumPy is quicker than compiling a kernel for the first time
LOADING_SECONDS = 0.7  # numba, and a kernel from its cache


@dataclass(frozen=True)
class Plan:
    """One way to count a region, and what that should cost on two cores."""

    #: Ends the phrase "arrangements, ...".
    how: str
    count: Callable[[Workers], Count]
    #: None if only trying can tell.
    seconds: float | None
    memory: float


def as_float(number: int) -> float:
    return float(min(number, 10**300))
