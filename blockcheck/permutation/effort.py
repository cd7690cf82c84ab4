"""How a p-value is to be found: by which method, with how much work, and on which workers."""

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, TypeAlias

import numpy as np

from blockcheck.display import show
from blockcheck.errors import InputError
from blockcheck.parallel.executors import Progress, checked_options
from blockcheck.parallel.workers import Workers
from blockcheck.permutation.planning import QUICK_SECONDS
from blockcheck.permutation.sampling import seeds
from blockcheck.rationals import positive_integer, rational

Method: TypeAlias = Literal["auto", "exact", "monte-carlo", "saddlepoint"]

RELATIVE_ERROR = 0.1
#: Seconds of counted work: for a default answer, and for one whose relative error is named.
SECONDS, NAMED_SECONDS = 7.5, 60.0


@dataclass(frozen=True)
class Effort:
    """The user's options, checked, and the work that they allow."""

    method: Method
    #: A sample is of so many plain draws, or aims at this relative error. With neither, it is of
    #: the usual number of plain draws.
    draws: int | None
    error: float | None
    #: Whether the user named the draws or the relative error.
    is_size_named: bool
    alpha: Fraction
    rng: np.random.Generator
    workers: Workers
    #: Seconds of counted work: for the counts that "auto" tries, and for the whole answer.
    counting: float
    seconds: float

    @staticmethod
    def from_options(
        method: Method,
        rng: seeds.Seed = None,
        *,
        draws: object = None,
        relative_error: object = None,
        alpha: object = 0.05,
        workers: int | None = None,
        executor: Executor | None = None,
        progress: Progress | None = None,
    ) -> "Effort":
        """Check the options of `permutation_test`."""
        if draws is not None and relative_error is not None:
            raise InputError("draws and a relative error both set the size of the sample; give one")
        size = None if draws is None else positive_integer(draws, "draws")
        error = None if relative_error is None else _checked_error(relative_error)
        return Effort(
            method=method,
            draws=size,
            error=error or (RELATIVE_ERROR if method == "auto" and not size else None),
            is_size_named=bool(size or error),
            alpha=_checked_alpha(alpha),
            rng=seeds.generator(rng),
            workers=Workers(*checked_options(workers, executor, progress), executor),
            counting=QUICK_SECONDS,
            seconds=NAMED_SECONDS if error else SECONDS,
        )

    def scaled(self, factor: float) -> "Effort":
        """Return the same with so many times the work."""
        return replace(self, counting=factor * self.counting, seconds=factor * self.seconds)

    def part(self, start: float, stop: float) -> "Effort":
        """Return the same for a stage that takes the progress from one share to another."""
        return replace(self, workers=self.workers.part(start, stop))

    def unused(self, method: str) -> list[str]:
        """Return a warning if a size was named, for a result by a method that samples nothing."""
        if not self.is_size_named or self.method == "auto":
            return []
        size = "the number of draws" if self.draws else "the relative error"
        return [f"{size} is for Monte Carlo, and does not affect the {method} method"]


def _checked_error(relative_error: object) -> float:
    error = rational(relative_error, "the relative error")
    if not Fraction(1, 10**9) <= error < 1:
        raise InputError(
            f"the relative error is {show(error)}; give a share of p from 1e-9 to below 1, "
            "such as 0.1 for 10%"
        )
    return float(error)


def _checked_alpha(alpha: object) -> Fraction:
    level = rational(alpha, "alpha")
    if not 0 < level < 1:
        raise InputError(f"alpha is {show(level)}; give a level between 0 and 1, such as 0.05")
    return level
