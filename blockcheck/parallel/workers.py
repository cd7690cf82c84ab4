"""Pieces of a count on all cores, or on an executor, with progress and a quick stop on Ctrl-C.

On one machine threads are enough, since NumPy and the compiled kernels release the interpreter's
lock. The same pieces can be sent away: each is picklable, and returns what it finds.
"""

import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import islice
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from numpy.typing import NDArray

from blockcheck.parallel import executors

Piece = TypeVar("Piece")

_GRACE = 0.4  # seconds


@dataclass(frozen=True)
class Count:
    """Of `total` equally likely cases, `hits` reach the threshold; `presumed` of those by a tie."""

    hits: int = 0
    presumed: int = 0
    total: int = 0

    def __add__(self, other: "Count") -> "Count":
        presumed = self.presumed + other.presumed
        return Count(self.hits + other.hits, presumed, self.total + other.total)

    @property
    def probability(self) -> Fraction:
        return Fraction(self.hits, self.total)


class Patch(NamedTuple):
    """Some rows of the array that a job fills."""

    start: int
    rows: NDArray[Any]


Finding: TypeAlias = Count | Patch
Work: TypeAlias = Callable[[Piece], Iterable[Finding]]


@dataclass(frozen=True)
class Workers:
    """`progress` hears, in the calling thread, what share of the whole job is done."""

    threads: int = 1
    progress: executors.Progress = lambda share: None
    executor: Executor | None = None

    def part(self, start: float, stop: float) -> "Workers":
        return replace(self, progress=executors.portion(self.progress, start, stop))

    def run(
        self,
        work: Work[Piece],
        pieces: Iterable[Piece],
        total: int,
        *,
        into: NDArray[Any] | None = None,
        parcels: int = 256,
    ) -> Count:
        """The sum of the counts that `work` yields, which it should do several times a second.

        Patches go `into` that array. An executor gets the pieces in at most so many `parcels`,
        each with a copy of `work`; a job of one piece is not worth sending.
        """
        if self.executor is not None and len(pieces := list(pieces)) > 1:
            job = _Job(work, (), into)
            self._on_executor(job, work, list(pieces), total, parcels)
        else:
            job = _Job(work, pieces, into)
            self._on_threads(job, total)
        self.progress(1.0)
        return job.tally

    def _on_executor(
        self, job: "_Job[Piece]", work: Work[Piece], pieces: list[Piece], total: int, parcels: int
    ) -> None:
        def receive(_: int, found: list[Finding]) -> None:
            job.record(*found)
            self.progress(job.tally.total / total)

        self.progress(0.0)
        dealt = (pieces[n::parcels] for n in range(min(parcels, len(pieces))))
        executors.distribute(self.executor, partial(_unpack, work), dealt, receive)

    def _on_threads(self, job: "_Job[Any]", total: int) -> None:
        threads = [threading.Thread(target=job.drain, daemon=True) for _ in range(self.threads)]
        try:
            for thread in threads:
                thread.start()
            for thread in threads:
                while thread.is_alive() and not job.failures:
                    thread.join(0.1)
                    self.progress(job.tally.total / total)
        finally:
            # A thread that is deep in a compiler or the oracle is left to stop when it next yields.
            job.stopped, deadline = True, time.monotonic() + _GRACE
            for thread in filter(threading.Thread.is_alive, threads):
                thread.join(max(deadline - time.monotonic(), 0))
        if job.failures:
            raise job.failures[0]


def _unpack(work: Work[Piece], parcel: list[Piece]) -> list[Finding]:
    found = [finding for piece in parcel for finding in work(piece)]
    counts = (finding for finding in found if isinstance(finding, Count))
    return [sum(counts, Count()), *(finding for finding in found if isinstance(finding, Patch))]


class _Job(Generic[Piece]):
    def __init__(self, work: Work[Piece], pieces: Iterable[Piece], into: Any) -> None:
        self._work, self._pieces, self._into = work, iter(pieces), into
        self._lock = threading.Lock()
        self.tally, self.stopped = Count(), False
        self.failures: list[BaseException] = []

    def record(self, *findings: Finding) -> None:
        for finding in findings:
            if isinstance(finding, Patch):
                self._into[finding.start : finding.start + len(finding.rows)] = finding.rows
            else:
                with self._lock:
                    self.tally += finding

    def drain(self) -> None:
        try:
            while not self.stopped and (taken := self._take()):
                for finding in self._work(*taken):
                    self.record(finding)
                    if self.stopped:
                        return
        except BaseException as failure:
            self.failures.append(failure)

    def _take(self) -> list[Piece]:
        with self._lock:
            return list(islice(self._pieces, 1))


def slices(length: int, size: float) -> Iterator[range]:
    step = max(1, int(size))
    return (range(start, min(start + step, length)) for start in range(0, length, step))
