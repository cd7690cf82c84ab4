"""Pieces of work on all cores, with progress, and a quick stop on Ctrl-C.

Threads are enough, since NumPy and the compiled kernels release the interpreter's lock.
"""

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from blockcheck.permutation.region import Count, Region

Piece = TypeVar("Piece")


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
        queue, lock, stop = iter(pieces), threading.Lock(), threading.Event()
        tallies = [Count()] * self.threads

        def taken() -> Iterator[Piece]:
            while True:
                with lock:
                    batch = list(islice(queue, 1))
                if not batch:
                    return
                yield from batch

        def drain(worker: int) -> None:
            for piece in taken():
                for count in work(piece):
                    tallies[worker] += count
                    if stop.is_set():
                        return

        with ThreadPoolExecutor(self.threads) as pool:
            try:
                running = {pool.submit(drain, worker) for worker in range(self.threads)}
                while running:
                    finished, running = wait(running, 0.1, FIRST_EXCEPTION)
                    for future in finished:
                        future.result()
                    self.progress(sum(tally.total for tally in tallies) / total)
            finally:
                stop.set()
        return sum(tallies, Count())


def slices(length: int, size: float) -> Iterator[range]:
    step = max(1, int(size))
    return (range(start, min(start + step, length)) for start in range(0, length, step))


def batch_size(region: Region) -> int:
    """So many points take a fraction of a second, even if each has to be judged."""
    return int(min(max(0.3 / region.cost, 16), 2**15))
