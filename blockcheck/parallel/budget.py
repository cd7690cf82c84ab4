"""Work that counts itself, so that a job can give way at the same point on every run.

Each kind of step has a price: about the seconds that it adds to a job on two ordinary cores. A
`Budget` adds up the prices of the steps taken inside it. No clock is read.
"""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from typing import Any, Self


class OverBudget(Exception):
    """Raised by the step that passes the limit."""


class Budget:
    """A context. What is spent in it is spent in the budget round it too, on leaving."""

    def __init__(self, seconds: float = inf) -> None:
        self.seconds = seconds
        #: Nanoseconds: whole numbers, whose sum does not depend on their order.
        self.ticks = 0
        #: What has been paid for here, and need not be again.
        self.paid: dict[Hashable, Any] = {}

    @property
    def spent(self) -> float:
        """All of it once it has been passed, since threads may overrun by any amount."""
        return min(self.ticks / 1e9, self.seconds)

    @property
    def left(self) -> float:
        return self.seconds - self.spent

    def charge(self, ticks: int) -> None:
        self.ticks += ticks
        if self.ticks > self.seconds * 1e9:
            raise OverBudget

    def __enter__(self) -> Self:
        self._token = _current.set(self)
        return self

    def __exit__(self, *_: object) -> None:
        _current.reset(self._token)
        current().ticks += int(self.spent * 1e9)


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


def current() -> Budget:
    return _current.get() or Budget()


def spend(seconds: float, *, once: Hashable = None) -> None:
    """Call it before the step. One whose result is remembered is paid for `once` under its name."""
    budget = current()
    if once is None or once not in budget.paid:
        budget.paid[once] = None
        budget.charge(int(min(seconds, 1e200) * 1e9))


@contextmanager
def apart(seconds: float = inf) -> Iterator[Budget]:
    """A budget that is passed on to no other: for shared work, which any thread may do."""
    token = _current.set(budget := Budget(seconds))
    try:
        yield budget
    finally:
        _current.reset(token)
