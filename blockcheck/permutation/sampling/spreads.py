"""Samples of the spread of the totals, each of which serves many thresholds.

A large spread is a large difference D between two totals, and D is a sum over blocks. So tilt one
ordered pair by exp(θD), for a few θ whose means span the thresholds. The spread does not mind which
pair that was, so a draw is weighed as if it came from the mixture of all m pairs and all the θ:

    1 / weight = mean over θ of  Σ_pairs exp(θD) / (m E exp(θD)).

A draw that reaches t has a pair with D ≥ t, so no weight is above a multiple of Chernoff's bound.
"""

from functools import partial
from math import ceil, log
from typing import NamedTuple

import numpy as np

from blockcheck.fast.chains import Floats
from blockcheck.parallel.workers import Workers, slices
from blockcheck.permutation.regions.ranges import SpreadLaw, spread
from blockcheck.permutation.regions.region import Region, Wholes
from blockcheck.permutation.sampling.cells import Cells
from blockcheck.permutation.sampling.draws import Shuffler
from blockcheck.permutation.sampling.estimate import Terms
from blockcheck.permutation.sampling.seeds import entropy_of

_CELLS = 2**19  # in one batch of draws
_PLAIN_CELL, _TILTED_CELL, _LONG_TOTAL = 1.2e-8, 6e-8, 2e-7  # prices
_MOST_TILTS, _REACH = 32, 2  # a tilt serves over so many standard deviations
_MAX_PAIRS = 2**24  # of entries, in all the blocks


def price(region: Region, *, tilted: bool) -> float:
    """Of one draw."""
    cell = _TILTED_CELL if tilted else _PLAIN_CELL
    return region.k * (len(region.rows) * cell + _LONG_TOTAL * (0.1 + (region.dtype is object)))


def plain(
    region: Region, control: int | None, draws: int, rng: np.random.Generator, workers: Workers
) -> SpreadLaw:
    shuffler = Shuffler(region.points(region.wholes(region.rows).T))
    work = partial(_draw, shuffler, Cells(region), control, entropy_of(rng))
    spreads = np.concatenate(workers.map(work, _batches(region, draws)))
    return SpreadLaw.of(spreads, np.ones(draws, np.int64))


def _batches(region: Region, draws: int) -> list[range]:
    return list(slices(draws, max(_CELLS / (len(region.rows) * region.k), 16)))


def _draw(
    shuffler: Shuffler, cells: Cells, control: int | None, entropy: tuple[int, ...], some: range
) -> Wholes:
    _, places = shuffler.draw(np.random.default_rng([*entropy, some.start]), len(some))
    return spread(cells.totals(places(slice(None))), control)


class Weighed(NamedTuple):
    spreads: Wholes
    logs: Floats

    def terms(self, threshold: int) -> Terms:
        logs = np.where(self.spreads >= threshold, self.logs, -np.inf)
        return Terms(logs, logs)


class Tilted:
    """For thresholds from `least` to `most`. The control, if there is one, is treatment 0."""

    def __init__(self, region: Region, control: int | None, least: int, most: int) -> None:
        self._region, self._control, self._cells = region, control, Cells(region)
        table = region.points(region.wholes(region.rows).T)
        self._pairs = np.array(np.nonzero(~np.eye(region.k, dtype=bool)))
        # How far each ordered pair of entries falls short of its block's range.
        self._short = table[:, -1:] - (table[:, self._pairs[0]] - table[:, self._pairs[1]])
        self._widest = float(table[:, -1].sum())
        self._thetas = self._ladder(least / region.span, most / region.span)
        #: log E exp(θ(D − the largest D)).
        self._cumulants = np.array(
            [np.log(np.exp(-theta * self._short).mean(axis=1)).sum() for theta in self._thetas]
        )

    @staticmethod
    def fits(region: Region) -> bool:
        return len(region.rows) * region.k**2 <= _MAX_PAIRS

    def sample(self, draws: int, rng: np.random.Generator, workers: Workers) -> Weighed:
        found = workers.map(partial(self._draw, entropy_of(rng)), _batches(self._region, draws))
        return Weighed(*map(np.concatenate, zip(*found, strict=True)))

    def _ladder(self, least: float, most: float) -> Floats:
        """Their means are evenly spaced, over about √(Δθ ΔD) standard deviations."""
        low = self._theta(least)
        high = low if most == least else self._theta(most)
        rungs = min(ceil(np.sqrt((high - low) * (most - least)) / _REACH) + 1, _MOST_TILTS)
        middles = map(self._theta, np.linspace(least, most, rungs)[1:-1])
        return np.unique([low, *middles, high])

    def _theta(self, level: float) -> float:
        """About the one whose mean is `level`; but no larger than rounding allows."""
        low, high = log(1e-4), log(1e-6 / self._region.blur)
        while high - low > 0.02:
            theta = np.exp(middle := (low + high) / 2)
            weights = np.exp(-theta * self._short)
            short = np.sum(np.sum(weights * self._short, axis=1) / weights.sum(axis=1))
            # Half of 1/θ is allowed for, so that θ stays finite at the largest D.
            is_weak = self._widest - short < level and short * theta > 0.5
            low, high = (middle, high) if is_weak else (low, middle)
        return float(np.exp(high))

    def _draw(self, entropy: tuple[int, ...], some: range) -> Weighed:
        rng, b, k = np.random.default_rng([*entropy, some.start]), len(self._short), self._region.k
        rungs, blocks = rng.integers(len(self._thetas), size=len(some)), np.arange(b)[:, None]
        chosen = np.empty((b, len(some)), np.intp)
        for rung in np.unique(rungs):
            ends = np.cumsum(np.exp(-self._thetas[rung] * self._short), axis=1)
            ends = ends / ends[:, -1:] + blocks
            shares = rng.random((b, np.count_nonzero(rungs == rung))) + blocks
            found = np.searchsorted(ends.ravel(), shares, "right") - blocks * ends.shape[1]
            chosen[:, rungs == rung] = np.minimum(found, ends.shape[1] - 1)
        # The pair goes to treatments 0 and 1, either way round, and the rest fall at random.
        keys, turned = rng.random((k, b, len(some))), rng.integers(2, size=len(some))
        np.put_along_axis(keys, self._pairs[:, chosen], [[turned - 2], [-1 - turned]], axis=0)
        totals = self._cells.totals(np.argsort(keys, axis=0) + k * blocks)
        return Weighed(spread(totals, self._control), self._logs(self._region.points(totals)))

    def _logs(self, points: Floats) -> Floats:
        from scipy.special import logsumexp

        k, ratios = self._region.k, []
        for theta, cumulant in zip(self._thetas, self._cumulants, strict=True):
            if self._control is None:
                up, down = (logsumexp(sign * theta * points, axis=0) for sign in (1, -1))
                # Less the k terms that pair a treatment with itself, of at least k² in all.
                mean = up + down + np.log1p(-k * np.exp(-up - down)) - log(k * (k - 1))
            else:
                tilts = theta * (points[1:] - points[0])
                mean = logsumexp([tilts, -tilts], axis=(0, 1)) - log(2 * (k - 1))
            ratios.append(mean - theta * self._widest - cumulant)
        return np.asarray(log(len(ratios)) - logsumexp(ratios, axis=0))
