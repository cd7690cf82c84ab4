"""Monte Carlo: random arrangements, judged just as the exact test judges them."""

from collections.abc import Iterator
from itertools import chain
from math import factorial
from typing import Any, TypeAlias

import numpy as np

from blockcheck.errors import InputError
from blockcheck.fast.chains import Indices
from blockcheck.permutation.arrangements import orders
from blockcheck.permutation.gauge import classifier
from blockcheck.permutation.region import Count, Region, Wholes
from blockcheck.permutation.workers import Workers, batch_size, slices

Seed: TypeAlias = int | np.random.Generator | np.random.SeedSequence | None

CONFIDENCE = 0.95
_CELLS = 2**20  # in one batch of draws
_MAX_LISTED = 7  # up to this k, picking an order from a list is quicker than shuffling


def generator(rng: Any) -> np.random.Generator:
    try:
        return np.random.default_rng(rng)
    except (TypeError, ValueError):
        raise InputError(
            f"the seed is {rng!r}; give an integer of at least 0 or, from Python, a Generator"
        ) from None


def sample(region: Region, draws: int, rng: np.random.Generator, workers: Workers) -> Count:
    """Each batch has a seed of its own, so the result does not depend on who draws it."""
    b, k = len(region.rows), region.k
    cells = region.wholes(chain(*region.rows))
    floats, classify = region.points(cells), classifier(region, draws)
    entropy = rng.integers(2**63, size=4).tolist()

    def work(numbers: range) -> Iterator[Count]:
        stream = np.random.default_rng([*entropy, numbers.start])
        dealt = _random_orders(stream, k, b, len(numbers)) + k * np.arange(b)[:, None]

        def replay(which: Indices) -> Wholes:
            totals: Wholes = cells[dealt[..., which]].sum(axis=1)
            return totals

        yield Count.of(classify(floats.take(dealt).sum(axis=1), replay))

    size = min(max(_CELLS / (b * k), 64), batch_size(region))
    return workers.run(work, slices(draws, size), draws)


def _random_orders(rng: np.random.Generator, k: int, b: int, n: int) -> Indices:
    """Of shape (k, b, n)."""
    if k <= _MAX_LISTED:
        picks = rng.integers(factorial(k), size=(b, n), dtype=np.int16)
        return orders(range(k)).astype(np.intp).take(picks, axis=1)
    return rng.permuted(np.broadcast_to(np.arange(k), (n, b, k)), axis=2).T


def interval(count: Count) -> tuple[float, float]:
    """Clopper and Pearson's, which covers the exact p-value at least as often as it claims."""
    from scipy.special import betaincinv

    hits, misses, tail = count.hits, count.total - count.hits, (1 - CONFIDENCE) / 2
    low = betaincinv(hits, misses + 1, tail) if hits else 0
    high = betaincinv(hits + 1, misses, 1 - tail) if misses else 1
    return float(low), float(high)
