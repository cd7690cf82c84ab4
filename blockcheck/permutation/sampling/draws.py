"""Monte Carlo: random arrangements, judged just as the exact test judges them."""

from collections.abc import Callable, Iterator
from functools import partial, reduce
from math import inf
from typing import Any

import numpy as np

from blockcheck.fast.chains import Floats, Indices
from blockcheck.parallel.budget import spend
from blockcheck.parallel.recipes import Learner, Recipe
from blockcheck.parallel.workers import Count, Workers, slices
from blockcheck.permutation.arrangements import orders
from blockcheck.permutation.regions.gauge import classifier, verdict_seconds
from blockcheck.permutation.regions.region import Region, tally
from blockcheck.permutation.sampling.cells import Cells
from blockcheck.permutation.sampling.estimate import CONFIDENCE
from blockcheck.permutation.sampling.seeds import entropy_of

_UNCOMPILED_SECONDS = 0.5  # for the verdicts; past it, loading the kernels repays itself
_DRAWS = 99_999, 9_999, 999
_CELLS = 2**20  # in one batch of draws
_CACHED = 2**16  # cells that stay in the cache
_MAX_LISTED = 7  # up to this k, picking an order from a list is quicker than shuffling


def sample(region: Region, draws: int, rng: np.random.Generator, workers: Workers) -> Count:
    """Each batch has a seed of its own, so the result does not depend on who draws it."""
    if region.everything():
        return Count(draws, 0, draws)
    prepare(region, draws)
    # At most about one draw in ten has to be judged.
    size = min(max(_CELLS / (len(region.rows) * region.k), 64), 10 * region.batch_size, 2**15)
    work = partial(_draw, Learner(PlainDraws, region, draws), entropy_of(rng))
    return workers.run(work, slices(draws, size), draws)


def prepare(region: Region, draws: int) -> None:
    """Compile, if that is worth it for so many draws."""
    # Beside an outlier, a gauge leaves about one draw in ten to be solved.
    solves = region.has_outlier * region.wants_gauge(inf) * min(draws, 1e300) / 10
    if verdict_seconds(region, draws) + solves * region.cost > _UNCOMPILED_SECONDS:
        region.compile()


class PlainDraws:
    """Draws random arrangements and judges them; about so many `draws` in all."""

    def __init__(self, region: Region, draws: int) -> None:
        self._cells, self._price = Cells(region), _shuffling_price(region)
        self._shuffler = Shuffler(region.points(region.wholes(region.rows).T))
        self._classify = classifier(region, draws)

    def count(self, stream: np.random.Generator, n: int) -> Count:
        spend(n * self._price)
        points, places = self._shuffler.draw(stream, n)
        return tally(self._classify(points, lambda which: self._cells.totals(places(which))))


class Shuffler:
    """A table of floats, to be arranged at random."""

    def __init__(self, table: Floats) -> None:
        (self._b, self._k), self._cells = table.shape, table.ravel()
        self._starts = self._k * np.arange(self._b)[:, None]
        self._orders = orders(range(self._k)).astype(np.intp) if self._k <= _MAX_LISTED else None
        #: Every order of every block, if that is few enough to stay in the cache.
        self._laid_out = None
        if self._orders is not None and self._b * self._orders.size <= _CACHED:
            self._laid_out = table[:, self._orders.T].reshape(-1, self._k)

    def draw(self, rng: np.random.Generator, n: int) -> tuple[Floats, Callable[[Any], Indices]]:
        """The totals of n arrangements; and for any of them, the places of its cells, (k, b, ·)."""
        b, k, listed = self._b, self._k, self._orders
        if listed is None:
            shuffled = rng.permuted(np.broadcast_to(np.arange(k), (n, b, k)), axis=2).T
        else:
            picks = rng.integers(listed.shape[1], size=(b, n), dtype=np.int16)

        def places(which: Any, blocks: slice = slice(None)) -> Indices:
            if listed is None:
                return np.asarray(shuffled[:, blocks, which] + self._starts[blocks])
            return np.asarray(listed.take(picks[blocks, which], axis=1) + self._starts[blocks])

        if self._laid_out is None:
            # A few blocks at a time, so that a long table costs no more for each cell.
            runs = (slice(run.start, run.stop) for run in slices(b, 2 * _CACHED / (k * n)))
            parts = (self._cells.take(places(slice(None), run)).sum(axis=1) for run in runs)
            return reduce(np.add, parts), places
        lines = picks + len(self._laid_out) // b * np.arange(b)[:, None]
        return np.ascontiguousarray(self._laid_out.take(lines, axis=0).sum(axis=0).T), places


def _draw(plain: Recipe[PlainDraws], entropy: tuple[int, ...], numbers: range) -> Iterator[Count]:
    yield plain().count(np.random.default_rng([*entropy, numbers.start]), len(numbers))


def interval(count: Count) -> tuple[float, float]:
    """Clopper and Pearson's, which covers the exact p-value at least as often as it claims."""
    from scipy.special import betaincinv

    hits, misses, tail = count.hits, count.total - count.hits, (1 - CONFIDENCE) / 2
    low = betaincinv(hits, misses + 1, tail) if hits else 0
    high = betaincinv(hits + 1, misses, 1 - tail) if misses else 1
    return float(low), float(high)


def usual_draws(price: float, seconds: float) -> int:
    return next((n for n in _DRAWS if n * price <= seconds), _DRAWS[-1])


def expected_price(region: Region) -> float:
    """Of one draw among many. Bounds settle most, and about one in ten needs a step or two."""
    return _shuffling_price(region) + region.cost / (30 if region.k > 4 else 300)


def _shuffling_price(region: Region) -> float:
    return 3e-8 + len(region.rows) * region.k * (3e-9 if region.k <= _MAX_LISTED else 1.2e-8)
