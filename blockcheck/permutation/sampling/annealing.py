"""Annealing for the sum of squares and for linear forms, at any k: splitting, with soft levels.

Give an arrangement the weight exp(−β shortfall), where its shortfall is the distance of its totals
from the region. At β = 0 that is the null law, and as β grows it closes
in on the region. A population follows β up in small stages. At each it is reweighed, resampled, and
stirred by swaps that keep the new law. The product of the mean weights, times the share of hits at
the end, is unbiased for p however poorly the swaps mix (Del Moral 2004), since the stages are fixed
beforehand. Independent populations give the error.

Hard levels would need work of order (log p)² for a given error. These need about |log p|.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from math import ceil, inf, log
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from blockcheck.fast.chains import Floats
from blockcheck.parallel.recipes import Recipe
from blockcheck.parallel.workers import Count, Finding, Patch, Workers, slices
from blockcheck.permutation import prices
from blockcheck.permutation.forms.form import Form
from blockcheck.permutation.forms.linear import Linear
from blockcheck.permutation.forms.squares import Squares
from blockcheck.permutation.regions import SquaresRegion
from blockcheck.permutation.sampling.estimate import Run, Scheme, Terms
from blockcheck.permutation.sampling.seeds import entropy_of

if TYPE_CHECKING:
    from blockcheck.permutation.sampling.swaps import Population

_POPULATIONS, _PILOT_POPULATIONS = 40, 16
_STRIDE = 0.5  # the standard deviation of the log weights at each stage of the first population
_STEADY = 0.08  # a relative variance of one population, below which more of them serve better
_ACCEPTED = 0.2  # the share of swaps that the reach is tuned to
_FIRST_SHARE, _PILOT_SHARE = 0.1, 0.12  # of the work allowed
_CALL_SECONDS = 0.05


class Schedule(NamedTuple):
    """For each stage: β, and how many larger entries a cell may be swapped with."""

    betas: Floats
    reaches: Floats

    def stretched(self, stages: int) -> "Schedule":
        old = np.arange(len(self.betas))
        return Schedule(*(np.interp(np.linspace(0, old[-1], stages + 1), old, x) for x in self))


def pilot(
    forms: Sequence[Form], rng: np.random.Generator, seconds: float, workers: Workers
) -> Scheme | None:
    """Fix the stages, for a job that may take these `seconds` in all."""
    form = forms[0]
    if len(forms) > 1 or not form.blocks.is_complete or type(form) not in (Squares, Linear):
        return None
    annealer = Recipe(_Annealer, form)
    price = prices.price(swap=annealer().swaps)
    schedule = annealer().explore(
        rng, int(_FIRST_SHARE * seconds / (2 * price + prices.price(round=1)))
    )

    def anneal(populations: int, stages: int, workers: Workers) -> Terms:
        prices.spend(swap=populations * (stages + 8) * annealer().swaps)
        logs, entropy = np.zeros(populations), entropy_of(rng)
        work = partial(_anneal, annealer, schedule.stretched(stages), entropy)
        workers.run(work, range(populations), populations * stages, into=logs)
        return Terms(logs, logs)

    # A population's variance is about the square of the path's length, over its stages and size.
    length, most = (
        _STRIDE * len(schedule.betas),
        _PILOT_SHARE * seconds / price / _PILOT_POPULATIONS,
    )
    stages = ceil(min(max(length**2 / 4, 4 * length), most))
    terms = anneal(_PILOT_POPULATIONS, stages, workers)
    size = _PILOT_POPULATIONS * stages

    def run(growth: float, workers: Workers) -> list[Run]:
        # More stages make a population's estimate less skewed, but it still ends with few members.
        enough = stages * max(_PILOT_POPULATIONS * terms.variance / _STEADY, 1)
        more = max(int(min(growth * size / _POPULATIONS, enough)), 1)
        populations = max(int(growth * size / more), _POPULATIONS)
        found = anneal(populations, more, workers)
        account = f"{populations:,} populations annealed in {more:,} stages"
        return [Run(found, terms, populations * more / size, account)]

    return Scheme("annealing", terms.variance, size * price, run, _POPULATIONS / _PILOT_POPULATIONS)


class _Annealer:
    def __init__(self, form: Squares | Linear) -> None:
        from blockcheck.permutation.sampling import swaps

        self._form, blocks = form, form.blocks
        rows = blocks.wholes(blocks.rows).T
        self._blocks = np.flatnonzero(rows[:, -1])
        rows = rows[self._blocks]
        cells = blocks.points(rows)
        larger = np.array([np.searchsorted(row, row, "right") for row in rows])
        centred = np.ascontiguousarray(cells - cells.mean(axis=1, keepdims=True))
        self._table = swaps.Table(centred, larger, *_goal(form))
        #: The work of one stage of one population.
        self.swaps = swaps.SIZE * (int(np.sum(larger < blocks.k)) + cells.size / 4 + 6)

    def explore(self, rng: np.random.Generator, most: int) -> Schedule:
        """Let one population set its own stages; in longer strides, should `most` be too few."""
        from blockcheck.permutation.sampling import swaps

        group, k = self._populate(rng), self._form.blocks.k
        betas, reaches, blur = [0.0], [float(k)], k * self._form.blocks.blur
        reach = reaches[0]
        while len(betas) < 2 or np.mean(group.shortfall <= blur) < 0.6:
            if len(betas) > most:
                break
            prices.spend(round=1, swap=2 * self.swaps)
            stride = _STRIDE * 2 ** max(8 * len(betas) / most - 3, 0)
            # With next to no spread, as on a lattice, β may do no more than grow by half.
            spread = float(np.std(group.shortfall)) + blur
            betas.append(betas[-1] + min(stride / spread, betas[-1] / 2 or inf))
            reaches.append(reach)
            last = np.array([betas[-2:], reaches[-2:]])
            accepted = swaps.anneal(self._table, group, *last)[1]
            reach = min(max(reach * np.exp(2 * (accepted - _ACCEPTED)), 2), k)
        return Schedule(np.array(betas), np.array(reaches))

    def anneal(
        self, schedule: Schedule, rng: np.random.Generator, number: int
    ) -> Iterator[Finding]:
        """Yield the stages done, now and then; and last, the log of this population's estimate."""
        from blockcheck.permutation.sampling import swaps

        group, logarithm = self._populate(rng), 0.0
        for some in slices(len(schedule.betas) - 1, _CALL_SECONDS / prices.price(swap=self.swaps)):
            part = (x[some.start : some.stop + 1] for x in schedule)
            logarithm += swaps.anneal(self._table, group, *part)[0]
            yield Count(total=len(some))

        blocks, entries = self._form.blocks, np.argsort(group.holders, axis=1).swapaxes(0, 1)
        hits = self._form.judge_arrangements(entries + blocks.k * self._blocks[:, None]) > 0
        # A hit has no shortfall, but for rounding.
        share = np.exp(schedule.betas[-1] * group.shortfall[hits]).sum() / len(hits)
        yield Patch(number, [logarithm + log(share) if share else -inf])

    def _populate(self, rng: np.random.Generator) -> "Population":
        from blockcheck.permutation.sampling import swaps

        (b, k), n = self._table.cells.shape, swaps.SIZE
        holders = np.tile(np.arange(k, dtype=np.uint32)[:, None], (b, 1, n))
        streams = rng.integers(2**64, size=n + 1, dtype=np.uint64)
        rest = np.zeros(n), np.zeros((4, n)), np.zeros(n, np.uint32)
        group = swaps.Population(
            rng.permuted(holders, axis=1, out=holders),
            np.zeros((k, n)),
            np.zeros(n),
            streams,
            *rest,
        )
        swaps.anneal(self._table, group, np.zeros(1), np.zeros(1))
        return group


def _goal(form: Squares | Linear) -> tuple[float, Floats, int]:
    """Return the radius, the weights and the number of sides, as `swaps.Table` has them."""
    if isinstance(form, Squares):
        return SquaresRegion(form).radius, np.zeros(0), 0
    widest, sign = max(form.weights), max(form.sides)
    weights = np.array([sign * weight / widest for weight in form.weights])
    radius = float(form.extremeness(form.threshold) / (widest * form.blocks.span))
    return radius, weights - weights.mean(), len(form.sides)


def _anneal(
    annealer: Recipe[_Annealer], schedule: Schedule, entropy: tuple[int, ...], number: int
) -> Iterator[Finding]:
    return annealer().anneal(schedule, np.random.default_rng([*entropy, number]), number)
