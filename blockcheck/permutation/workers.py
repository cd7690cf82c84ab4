"""Pieces of work on all cores, with progress, and a quick stop on Ctrl-C.

Threads are enough, since NumPy and the compiled kernels release the interpreter's lock.
"""

import os
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Generic, TypeVar

from blockcheck.permutation.region import Count, Region

Piece = TypeVar("Piece")

_GRACE = 0.4  # seconds


def available_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


@dataclass(frozen=True)
class Workers:
    """`progress` hears, in the calling thread, what share of the whole job is done."""

    threads: int = 1
    progress: Callable[[float], None] = lambda share: None

    def part(self, start: float, stop: float) -> "Workers":
        """For a stage that takes the job from one share to another."""
        return Workers(self.threads, lambda share: self.progress(start + share * (stop - start)))

    def run(
        self, work: Callable[[Piece], Iterable[Count]], pieces: Iterable[Piece], total: int
    ) -> Count:
        """The sum of all that `work` yields. It should yield several times a second."""
        job = _Job(work, pieces)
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
        self.progress(1.0)
        return job.tally


class _Job(Generic[Piece]):
    def __init__(self, work: Callable[[Piece], Iterable[Count]], pieces: Iterable[Piece]) -> None:
        self._work, self._pieces, self._lock = work, iter(pieces), threading.Lock()
        self.tally, self.stopped = Count(), False
        self.failures: list[BaseException] = []

    def drain(self) -> None:
        try:
            while not self.stopped and (taken := self._take()):
                for count in self._work(*taken):
                    with self._lock:
                        self.tally += count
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


def batch_size(region: Region) -> int:
    """So many points take a fraction of a second, even if each has to be judged."""
    return int(min(max(0.3 / region.cost, 16), 2**15))
