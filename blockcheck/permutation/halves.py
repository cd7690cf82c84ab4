"""Exact counting for full-precision data: split the blocks in two, and count pairs of totals.

Each half holds one block fixed and sorts its totals. Every arrangement is then a + σb, for a in one
half, b in the other and σ one of the k! permutations, all equally likely. Totals are kept as
floats; the position of one says how to add it up again exactly, should a verdict need that.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from math import prod

import numpy as np

from blockcheck.design import WholeRows
from blockcheck.fast.chains import Floats, Indices
from blockcheck.permutation.arrangements import number_of_orders, orders
from blockcheck.permutation.gauge import Classifier, Gauge, classifier
from blockcheck.permutation.region import Count, Region, Wholes
from blockcheck.permutation.workers import Workers, batch_size, slices


class Half:
    """The sorted totals of some blocks, the first of them fixed."""

    def __init__(self, region: Region, rows: WholeRows) -> None:
        fixed, *free = map(region.wholes, rows)
        moves = (cells[orders(row)] for cells, row in zip(free, rows[1:], strict=True))
        self._moves = [fixed[:, None], *moves]
        points = np.zeros((region.k, 1))
        for block in map(region.points, self._moves):
            points = (points[:, :, None] + block[:, None]).reshape(region.k, -1)
        points.sort(axis=0)
        self.points: Floats = np.ascontiguousarray(points)
        self.size = points.shape[1]
        #: Where each point stood at first, once a tree has reordered them.
        self.origins: Indices = np.arange(self.size)

    def totals(self, which: Indices) -> Wholes:
        choices = np.unravel_index(self.origins[which], [move.shape[1] for move in self._moves])
        parts = (move[:, choice] for move, choice in zip(self._moves, choices, strict=True))
        return np.sort(sum(parts), axis=0)


class Pairs:
    """The sums a + σb, known by the positions of σ, a and b."""

    def __init__(self, region: Region) -> None:
        self.first, self.second = (Half(region, rows) for rows in deal(region.rows))
        self.turns = orders(range(region.k))
        self.shape = self.turns.shape[1], self.first.size, self.second.size

    def count(self, classify: Classifier, turn: Indices, a: Indices, b: Indices) -> Count:
        def replay(which: Indices) -> Wholes:
            turned = np.take_along_axis(self.second.totals(b[which]), self.turns[:, turn[which]], 0)
            totals: Wholes = self.first.totals(a[which]) + turned
            return totals

        places = self.turns.take(turn, axis=1).astype(np.intp) * self.second.size + b
        points = self.first.points.take(a, axis=1) + self.second.points.take(places)
        return Count.of(classify(points, replay))


def deal(rows: WholeRows) -> tuple[WholeRows, WholeRows]:
    """Two halves of about equal size, from two or more blocks that are not flat."""
    ranked = sorted((row for row in rows if row[-1]), key=lambda r: (number_of_orders(r), r[-1]))
    hands = [ranked.pop()], [ranked.pop()]
    for row in reversed(ranked):
        min(hands, key=size_of).append(row)
    return tuple(hands[0]), tuple(hands[1])


def size_of(half: Sequence[Sequence[int]]) -> int:
    return prod(map(number_of_orders, half[1:]))


def count(region: Region, workers: Workers, *, compiled: bool) -> Count:
    pairs = Pairs(region)
    total = prod(pairs.shape)
    if compiled:
        tally = _by_trees(region, pairs, workers)
    else:
        one_by_one = partial(_one_by_one, pairs, classifier(region, total))
        tally = workers.run(one_by_one, slices(total, batch_size(region)), total)
    if tally.total != total:
        raise AssertionError(f"{tally.total} pairs were counted, not {total}")
    return tally


def _one_by_one(pairs: Pairs, classify: Classifier, numbers: range) -> Iterator[Count]:
    positions = np.unravel_index(np.arange(numbers.start, numbers.stop), pairs.shape)
    yield pairs.count(classify, *positions)


def _by_trees(region: Region, pairs: Pairs, workers: Workers) -> Count:
    """Whole groups of pairs at a time; what the kernel cannot settle refines the gauge."""
    from blockcheck.permutation.kernels import traversal, trees

    total = prod(pairs.shape)
    region.compile()
    gauge = Gauge(region, total)
    first, second = (trees.plant(half.points, half.origins) for half in (pairs.first, pairs.second))
    turns = np.ascontiguousarray(pairs.turns.T)

    def work(roots: Indices) -> Iterator[Count]:
        walk = traversal.Walk(first, second, turns, roots, capacity=batch_size(region) // 2)
        while not walk.finished:
            hits, settled, unsettled = walk.advance(gauge.table)
            yield Count(hits, 0, settled) + pairs.count(gauge.classify, *unsettled)

    return workers.run(work, traversal.shuffled_roots(first, len(turns)), total)
