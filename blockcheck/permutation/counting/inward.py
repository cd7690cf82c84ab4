"""Exact counting from the extreme inward: the further out the threshold, the less there is to do.

The statistic is monotone in majorization. Of all the completions of a partial total, the one that
aligns every remaining entry with it majorizes the rest. So a partial total is kept just when that
completion reaches the threshold, and whatever is kept leads to a hit.

Blocks come widest first, and a block's entries are handed out one treatment at a time, from the
largest total down. A smaller entry for that treatment can only lower the best completion, so the
entries are tried in descending order until one falls short. Equal partial totals are merged.
"""

from functools import partial
from math import inf, prod
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from blockcheck.design import WholeRows
from blockcheck.fast.chains import Indices
from blockcheck.parallel import budget
from blockcheck.parallel.workers import Count, Workers, slices
from blockcheck.permutation.arrangements import number_of_orders
from blockcheck.permutation.counting.route import Plan, as_float
from blockcheck.permutation.regions.region import PRESUMED, Region, Verdicts, Wholes, sort_columns

_STEP, _CELL, _LONG_CELL = 1.5e-4, 3e-8, 3e-7  # prices: a call, and a total in int64 or longer
_MAX_CELLS = 2**25  # of the partial totals after one step; under 2 GB in all
_PIECE = 2**17  # cells
_FIRST_LOOK = 0.1  # seconds of work, after which the count asks whether it is worth going on
_PROBES = 100  # random arrangements


class Partials(NamedTuple):
    """A column for each partial total."""

    #: First the treatments that wait for an entry of this block, then the others; each ascending.
    totals: Wholes
    #: Where the entries that are left stand in the block, ascending; equal ones stand as one.
    left: NDArray[np.int16]
    #: How many arrangements so far lead here.
    ways: NDArray[Any]
    #: On the best completion.
    verdicts: Verdicts

    def take(self, which: Indices | slice) -> "Partials":
        return Partials._make(part[..., which] for part in self)


def plans(region: Region) -> list[Plan]:
    return [Plan("counted from the extreme inward", partial(count, region), None, 0)]


def count(region: Region, workers: Workers) -> Count:
    """Under a budget, it gives way as soon as it can tell that it would pass it."""
    rows = tuple(sorted((row for row in region.rows if row[-1]), key=lambda row: -row[-1]))
    ways = list(map(number_of_orders, rows[1:]))
    rest, total = region.wholes(rows).sum(axis=1, keepdims=True), prod(ways)
    verdict, totals = region.judge(rest), region.wholes(rows[:1])
    if not verdict[0]:
        return Count(0, 0, total)
    kept = Partials(totals, np.zeros((0, 1), np.int16), np.ones(1, np.int64), verdict)
    rest, outlook = rest - totals, _Outlook(region, rows, total)
    for done, (row, orders) in enumerate(zip(rows[1:], ways, strict=True), 1):
        entries = region.wholes(row)
        rest, places = rest - entries[:, None], np.array([row.index(a) for a in row], np.int16)
        kept = kept._replace(left=np.broadcast_to(places[:, None], kept.totals.shape))
        if int(kept.ways.sum()) * orders >= 2**63:
            kept = kept._replace(ways=kept.ways.astype(object))
        # Each total at the start of a block has its own aligned successor, so they never dwindle.
        outlook.check((len(rows) - done) * (region.k - 1) * _price(region, len(kept.ways)))
        for _ in range(region.k - 1):
            share = max(outlook.share, done / len(rows) / 2)
            workers.progress(share)
            kept = _merged(_step(region, entries, rest, kept, workers.part(share, share)))
            outlook.check(_price(region, len(kept.ways)))
    workers.progress(1.0)
    return Count(int(kept.ways.sum()), int(kept.ways[kept.verdicts == PRESUMED].sum()), total)


def _price(region: Region, partials: float) -> float:
    return _STEP + partials * region.k * (_LONG_CELL if region.dtype is object else _CELL)


def _step(
    region: Region, entries: Wholes, rest: Wholes, kept: Partials, workers: Workers
) -> Partials:
    size = min(_PIECE / region.k, region.batch_size)
    pieces = [kept.take(slice(s.start, s.stop)) for s in slices(len(kept.ways), size)]
    room = _MAX_CELLS / len(pieces) / region.k / (6 if region.dtype is object else 1)
    found = workers.map(partial(_hand_out, region, entries, rest, room), pieces)
    kept = _joined(found)
    budget.spend(_price(region, len(kept.ways)))
    return kept


def _hand_out(
    region: Region, entries: Wholes, rest: Wholes, room: float, kept: Partials
) -> Partials:
    """Give the last waiting treatment each entry that can still lead to a hit."""
    j, found = len(kept.left) - 1, list[Partials]()
    choice = np.full(len(kept.ways), j)
    while len(choice):
        chosen = kept.left[choice, np.arange(len(choice))]
        left = np.where(np.arange(j)[:, None] < choice, kept.left[:-1], kept.left[1:])
        totals, verdicts = kept.totals.copy(), kept.verdicts
        totals[j] += entries[chosen]
        if found:  # the first choice is the aligned one, whose verdict is known
            budget.spend(_price(region, len(choice)))
            best = totals.copy()
            best[:j] += entries[left]
            verdicts = region.judge(sort_columns(best) + rest)
        hits = np.flatnonzero(verdicts)
        found.append(Partials(totals, left, kept.ways, verdicts).take(hits))
        if (room := room - len(hits)) < 0 and budget.current().seconds < inf:
            raise budget.OverBudget
        choice = np.sum(kept.left < chosen, axis=0) - 1
        going = hits[choice[hits] >= 0]
        kept, choice = kept.take(going), choice[going]
    kept = _joined(found)
    if j == 1:  # the last treatment has no choice
        kept.totals[0] += entries[kept.left[0]]
        kept, j = kept._replace(left=kept.left[:0]), 0
    kept.totals[j:] = sort_columns(kept.totals[j:])
    return kept


def _joined(parts: list[Partials]) -> Partials:
    return Partials(*(np.concatenate(part, axis=-1) for part in zip(*parts, strict=True)))


def _merged(kept: Partials) -> Partials:
    """Sorting by a hash brings equal columns together. A collision could only keep two apart."""
    if len(kept.ways) == 1:
        return kept
    hashes = np.zeros(len(kept.ways), np.int64)
    for row in (*kept.totals, *kept.left):
        hashes += (row % (2**61 - 1)).astype(np.int64) if row.dtype == object else row
        hashes *= 0x5851F42D4C957F2D
    order = np.argsort(hashes, kind="stable")
    alike = np.flatnonzero(np.diff(hashes[order]) == 0)
    these, those = kept.take(order[alike]), kept.take(order[alike + 1])
    equal = np.all(these.totals == those.totals, axis=0) & np.all(these.left == those.left, axis=0)
    starts = np.delete(np.arange(len(order)), alike[equal] + 1)
    return kept.take(order[starts])._replace(ways=np.add.reduceat(kept.ways[order], starts))


class _Outlook:
    """Whether a count can still end within its budget."""

    def __init__(self, region: Region, rows: WholeRows, total: int) -> None:
        self._region, self._rows, self._total = region, rows, total
        self._budget, self._looked = budget.current(), False

    @property
    def share(self) -> float:
        return self._budget.spent / self._budget.seconds

    def check(self, least: float) -> None:
        """`least` is work that is sure to come."""
        if self._budget.spent > _FIRST_LOOK and not self._looked:
            self._looked = True
            self._region.compile()
            least = max(least, _price(self._region, self._chance() * as_float(self._total)))
        if least > self._budget.left:
            raise budget.OverBudget

    def _chance(self) -> float:
        """Roughly p, or 0 if that is small. Without merges, the work would follow p times all."""
        region, rng = self._region.without_oracle(), np.random.default_rng(0)
        cells, shape = region.wholes(self._rows).T, (_PROBES, len(self._rows), region.k)
        totals = rng.permuted(np.broadcast_to(cells, shape), axis=2).sum(axis=1).T
        return float(np.mean(region.judge(np.sort(totals, axis=0)) > 0))
