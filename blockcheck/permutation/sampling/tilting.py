"""Importance sampling for Λ, from a mixture of exponential tilts.

A table can be this extreme in many directions, all about equally likely. The sampler therefore aims
at many of them at once: it draws equally from tilts whose means lie where Λ equals its threshold.
A hit is weighed by its null chance over its chance under the whole mixture, averaged over the k!
relabellings. For sorted totals T with slacks s, a tilt's likelihood ratio then is

    exp(−b τᵀs − b ψ(τ)) · E exp(−b τᵀL),

where the last factor treats T as one more block. A quarter of the tilts have random directions. The
rest are saddlepoints of a pilot's hits, chosen by weight, so as to fill in where it is thin.
"""

from collections.abc import Callable, Sequence
from functools import partial
from math import ceil, factorial, inf, log, sqrt
from typing import NamedTuple

import numpy as np

from blockcheck.fast.chains import Floats
from blockcheck.parallel.budget import Budget
from blockcheck.parallel.workers import Workers, slices
from blockcheck.permutation import prices
from blockcheck.permutation.blocks import Wholes
from blockcheck.permutation.chains import CompiledChains
from blockcheck.permutation.forms.form import REACHED, Form
from blockcheck.permutation.regions import LambdaRegion, region_of
from blockcheck.permutation.regions.surface import Tilts
from blockcheck.permutation.sampling.estimate import Run, Scheme, Terms, log_mean
from blockcheck.permutation.sampling.seeds import entropy_of

_GROUP = 8  # tilts, which the kernels take together
_FEWEST_TILTS, _MOST_TILTS = 64, 4096
_REACH = 2.5  # standard deviations, over which a tilt serves
_SPARE_SECONDS = 1.5  # that weighing may take, however cheap the draws are
_STEPS_PER_TILT = 12  # evaluations of κ′ that a tilt costs in the pilot
_PILOT_DRAWS, _PILOT_SHARE = 1500, 0.04  # in a round; or fewer, for this share of the work allowed
_ROUNDS = 3
_FEWEST_DRAWS = 10_000  # of a run, if the work allows
_PIECE_SECONDS, _PIECE_CELLS = 0.1, 2**20
_MOST_THINNING = 4  # a logarithm
_UNVISITED = 0.25  # of p, at most, may lie where a run expects less than one draw
_LIGHT = 1 / 8, 32  # a share of a draw's relative variance, and the most that this may come to


class _Sample(NamedTuple):
    terms: Terms
    #: The sorted totals of the hits, and of the draws that were too light to be judged.
    hits: Wholes
    others: Wholes


def pilot(
    forms: Sequence[Form], rng: np.random.Generator, seconds: float, workers: Workers
) -> Scheme | None:
    """Fix the tilts, for a job that may take these `seconds` in all."""
    region = region_of(forms[0])
    if not (isinstance(region, LambdaRegion) and region.chains.fits):
        return None
    sampler = _Sampler(region.compiled(), rng, workers)
    count = sampler.number_of_tilts(seconds)
    draws = min(_PILOT_DRAWS + count / 2, _PILOT_SHARE * seconds / sampler.price(count))
    mixture = sampler.at_random(count)
    light = -inf
    for _ in range(_ROUNDS):  # each replaces the oldest quarter
        sample = sampler.draw(mixture, draws, workers, light)
        fresh, light = sampler.at_hits(sample, count // 4), _light(sample.terms)
        mixture = _joined([Tilts._make(part[..., count // 4 :] for part in mixture), fresh])
    # Draws from tilts outside the mixture show what it misses.
    probes, totals, _ = sampler.draw(sampler.at_random(count // 8), draws / 4, workers)
    weights = sampler.weigh(mixture, totals)
    with Budget() as price:
        terms = sampler.draw(mixture, draws, workers, light, keep=False).terms

    def run(growth: float, workers: Workers) -> list[Run]:
        found = sampler.draw(mixture, growth * len(terms.logs), workers, light, keep=False).terms
        n, masses = len(found.logs), probes.logs[probes.logs > -inf]
        unvisited = np.where(weights > found.log_mean + log(n), masses, -inf)
        doubted = masses.size and log_mean(unvisited) > log_mean(masses) + log(_UNVISITED)
        doubt = "its tilts leave much of the region unvisited" if doubted else ""
        return [Run(found, terms, n / len(terms.logs), f"{n:,} draws from {count} tilts", doubt)]

    return Scheme("tilting", terms.variance, price.spent, run, _FEWEST_DRAWS / len(terms.logs))


def _light(terms: Terms) -> float:
    """Return the log weight below which to thin. One of cp adds at most c to the variance."""
    return terms.log_mean + log(min(_LIGHT[0] * terms.variance * len(terms.logs) + 1e-9, _LIGHT[1]))


class _Sampler:
    def __init__(self, region: LambdaRegion, rng: np.random.Generator, workers: Workers) -> None:
        self._region, self._rng, self._workers = region, rng, workers
        self._surface = region.surface

    def number_of_tilts(self, seconds: float) -> int:
        """Return enough to cover the surface, unless weighing would dwarf a draw's other costs."""
        region, chains = self._region, self._region.chains
        # One chamber of a sphere of k − 2 dimensions, measured in standard deviations.
        radius = sqrt(2 * len(region.rows) * region.form.level[1])
        cover = _FEWEST_TILTS * (radius / _REACH) ** (region.k - 2) / factorial(region.k - 2)
        each_draw = max(3 * self.price(0), _SPARE_SECONDS * min(seconds / 5, 1) / _FEWEST_DRAWS)
        balanced = each_draw / chains.price(0, blocks=1)
        affordable = seconds / 4 / (_STEPS_PER_TILT * chains.price(1))
        count = np.clip(min(cover, balanced, affordable), _FEWEST_TILTS, _MOST_TILTS)
        return int(count) // _FEWEST_TILTS * _FEWEST_TILTS

    def price(self, tilts: int) -> float:
        """Return roughly the price of one draw."""
        region, chains = self._region, self._region.chains
        drawing = prices.price(tilted_cell=len(region.rows) * region.k, solver_entry=15 * region.k)
        return float(drawing + 3 * chains.price(1) + tilts * chains.price(0, blocks=1) / 2)

    def at_random(self, count: int) -> Tilts:
        """Return tilts in random directions. A third have uneven gaps, and lean towards faces."""
        gaps = np.diff(np.sort(self._rng.normal(size=(self._region.k, count)), axis=0), axis=0)
        gaps[:, ::3] *= np.exp(1.5 * self._rng.normal(size=gaps[:, ::3].shape))
        return self._in_groups(self._surface.tilts, gaps)

    def at_hits(self, sample: _Sample, count: int) -> Tilts:
        """Return tilts at the observed totals, and at hits that are chosen by their weights."""
        region, logs = self._region, sample.terms.logs[sample.terms.logs > -inf]
        # Gumbel's trick samples without replacement.
        chosen = np.argsort(-logs - self._rng.gumbel(size=len(logs)), kind="stable")
        others = self._rng.permutation(sample.others, axis=1)
        totals = np.hstack(
            [region.blocks.wholes([region.form.totals]), sample.hits[:, chosen], others]
        )
        slack = region.form.slack(totals[:, np.arange(count) % totals.shape[1]])
        return self._in_groups(self._surface.towards, slack)

    def draw(
        self, mixture: Tilts, draws: float, workers: Workers, light: float = -inf, keep: bool = True
    ) -> _Sample:
        """Make about so many draws, equally from each tilt. Return their totals only to `keep`."""
        count, cells = len(mixture.psi), len(self._region.rows) * self._region.k
        each = max(round(draws / count), 1)
        size = max(min(_PIECE_SECONDS / self.price(count), _PIECE_CELLS / cells, draws / 4), 64)
        tilts, turns = _GROUP * ceil(size / each / _GROUP), size / _GROUP
        pieces = [(some, turn) for some in slices(count, tilts) for turn in slices(each, turns)]
        setting = mixture, entropy_of(self._rng), light, keep
        found = workers.map(partial(_draw, self._region, *setting), pieces)
        terms, hits, others = zip(*found, strict=True)
        return _Sample(Terms.join(list(terms)), np.hstack(hits), np.hstack(others))

    def weigh(self, mixture: Tilts, totals: Wholes) -> Floats:
        parts = np.array_split(totals, 4, axis=1)
        work = partial(_log_weights, self._region, mixture)
        return np.concatenate(self._workers.map(work, parts))

    def _in_groups(self, place: Callable[[Floats], Tilts], columns: Floats) -> Tilts:
        size = _GROUP * ceil(columns.shape[1] / _GROUP / 4)
        parts = [columns[:, some.start : some.stop] for some in slices(columns.shape[1], size)]
        return _joined(self._workers.map(place, parts))


def _joined(parts: list[Tilts]) -> Tilts:
    return Tilts(*(np.concatenate(part, axis=-1) for part in zip(*parts, strict=True)))


def _draw(
    region: LambdaRegion,
    mixture: Tilts,
    entropy: tuple[int, ...],
    light: float,
    keep: bool,
    piece: tuple[range, range],
) -> _Sample:
    (tilts, turns), b, k = piece, len(region.rows), region.k
    rng = np.random.default_rng([*entropy, tilts.start, turns.start])
    assert isinstance(region.chains, CompiledChains)
    places = region.chains.draw(mixture.tau[:, tilts.start : tilts.stop], len(turns), rng)
    totals = np.sort(region.blocks.totals(places), axis=0)

    # Weights fall as exp(−bΛ), and a draw's own tilt bounds its Λ from below. Of those that are far
    # out, a random few stand for the rest, which spares most of the weighing and adds no bias.
    own = np.repeat(tilts, len(turns))
    lower = -np.sum(mixture.tau[:, own] * region.form.slack(totals), axis=0) - mixture.psi[own]
    thinning = np.clip(b * (lower - region.form.level[1]) / 2, 0, 0 if keep else _MOST_THINNING)
    kept = np.flatnonzero(rng.exponential(size=len(own)) >= thinning)
    # So too for those whose nearest tilt shows that they would be light.
    nearest = _exponents(region, mixture, totals[:, kept]).max(axis=1)
    heaviest = log(len(mixture.psi) * factorial(k)) - nearest + thinning[kept]
    thinning[kept] += (more := np.maximum(light - heaviest, 0))
    is_judged = rng.exponential(size=len(kept)) >= more
    verdicts, logs = np.zeros(len(own), np.int8), np.full(len(own), -inf)
    verdicts[kept[is_judged]] = region.judge(totals[:, kept[is_judged]])
    hits, others = np.flatnonzero(verdicts > 0), kept[~is_judged]
    logs[hits] = _log_weights(region, mixture, totals[:, hits]) + thinning[hits]
    terms = Terms(logs, np.where(verdicts == REACHED, logs, -inf))
    return _Sample(terms, *(totals[:, which if keep else which[:0]] for which in (hits, others)))


def _exponents(region: LambdaRegion, mixture: Tilts, totals: Wholes) -> Floats:
    """Return the log likelihood ratio of each total under each tilt, in the sorted order alone."""
    prices.spend(float=totals.size * len(mixture.psi) / 5)
    heights: Floats = np.einsum("ln,lm->nm", region.form.slack(totals), mixture.tau) + mixture.psi
    return -len(region.rows) * heights


def _log_weights(region: LambdaRegion, mixture: Tilts, totals: Wholes) -> Floats:
    from blockcheck.permutation import chain_kernels as kernels

    (k, n), b, count = totals.shape, len(region.rows), len(mixture.psi)
    prices.spend(float=n * count, **region.chains.links(0, blocks=n * count))
    gaps = np.ascontiguousarray(b * region.blocks.points(np.diff(totals, axis=0)).T)
    tau, sums = kernels.in_lanes(mixture.tau), np.empty((n, count // _GROUP, _GROUP))
    kernels.totals(gaps, tau, kernels.subsets(k), kernels.scratch(k), sums)
    logs = _exponents(region, mixture, totals)
    top = logs.max(axis=1)
    ratios = np.mean(np.exp(logs - top[:, None]) * sums.reshape(n, count), axis=1)
    weights: Floats = -top - np.log(ratios / factorial(k))
    return weights
