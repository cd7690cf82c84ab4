"""Exact counting for recorded data: convolve the blocks over the lattice of sorted totals.

Let f(T) be the number of arrangements of the blocks so far whose totals are T, in that order. It is
symmetric, so only sorted T are stored, and one more block a gives f′(T) = Σ_π f(sort(T − πa)).
Counts are held in as many int64 limbs as they need.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from blockcheck.design import WholeRows
from blockcheck.permutation.arrangements import number_of_orders, orders
from blockcheck.permutation.gauge import Classifier, classifier
from blockcheck.permutation.region import BELOW, PRESUMED, Count, Region, sort_columns
from blockcheck.permutation.workers import Workers, batch_size, slices

Ints: TypeAlias = NDArray[np.int64]
Pull: TypeAlias = Callable[[Ints, Ints, Ints, Ints, Ints, Ints], None]


class Lattice:
    """The sorted whole totals that `extreme` majorizes, numbered in dictionary order.

    They are the leaves of a trie whose level l fixes T_l. A node's children are consecutive, so the
    child for the value v is number `base[node] + v`; the leaves count from 0 again.
    """

    def __init__(self, extreme: Ints) -> None:
        #: The least that the l smallest totals can sum to; the last entry is the sum of all.
        self.least: Ints = np.cumsum(extreme)
        k, nodes = len(self.least), 0
        self._firsts: list[Ints] = []
        self._bases: list[Ints] = []
        last = before = np.zeros(1, np.int64)
        for l in range(k - 1):
            low = np.maximum(last, self.least[l] - before)
            sizes = (self.least[-1] - before) // (k - l) - low + 1
            self._firsts.append(np.cumsum(sizes) - sizes)
            self._bases.append(self._firsts[-1] - low)
            self.size = int(sizes.sum())
            if l < k - 2:
                last = np.arange(self.size) - self._bases[-1].repeat(sizes)
                before = before.repeat(sizes) + last
        inner = [base + (nodes := nodes + len(base)) for base in self._bases[:-1]]
        self.base: Ints = np.concatenate([*inner, self._bases[-1]])

    def totals(self, numbers: range) -> Ints:
        node, columns = np.arange(numbers.start, numbers.stop), []
        for first, base in zip(self._firsts[::-1], self._bases[::-1], strict=True):
            parent = np.searchsorted(first, node, "right") - 1
            columns.append(node - base[parent])
            node = parent
        return np.array([*columns[::-1], self.least[-1] - sum(columns)])


def in_order(rows: WholeRows) -> WholeRows:
    """The blocks that are not flat, narrowest first, so that the lattice grows late."""
    return tuple(sorted((row for row in rows if row[-1]), key=lambda row: row[-1]))


def limb_bits(rows: WholeRows) -> int:
    """With room to add one term for each order of a block before carrying."""
    return 62 - max(map(number_of_orders, rows)).bit_length()


def count(region: Region, workers: Workers, *, compiled: bool) -> Count:
    rows, pull = in_order(region.rows), _compiled_pull() if compiled else _pull
    bits, ways = limb_bits(rows), number_of_orders(rows[0])
    *stages, last_stage = _stages(rows, workers)
    extreme, lattice = np.array(rows[0]), Lattice(np.array(rows[0]))
    counts = np.zeros((lattice.size, 1), np.int64)
    counts[0] = 1  # the block itself comes first
    for row, stage in zip(rows[1:], stages, strict=True):
        ways, extreme = ways * number_of_orders(row), extreme + row
        grown = Lattice(extreme)
        fresh = np.zeros((grown.size, ways.bit_length() // bits + 1), np.int64)
        moves = np.array(row)[orders(row)]
        step = partial(_convolve, partial(pull, moves, lattice.least, lattice.base, counts), bits)
        size = (2**22 if compiled else 2**16) / moves.shape[1] / fresh.shape[1]
        stage.run(partial(step, grown, fresh), slices(grown.size, min(size, 2**15)), grown.size)
        lattice, counts = grown, fresh

    weigh = partial(_weigh, region, classifier(region), lattice, counts, bits)
    tally = last_stage.run(weigh, slices(lattice.size, batch_size(region)), ways)
    if tally.total != ways:
        raise AssertionError(f"the lattice holds {tally.total} arrangements, not {ways}")
    return tally


def _stages(rows: WholeRows, workers: Workers) -> list[Workers]:
    """One for each block after the first, and one for the verdicts, by the volume of each."""
    widths = np.cumsum([row[-1] for row in rows])
    work = np.cumsum((np.append(widths[1:], widths[-1]) / widths[-1]) ** (len(rows[0]) - 1))
    return [workers.part(start, stop) for start, stop in pairwise([0, *work / work[-1]])]


def _convolve(
    pull: Callable[[Ints, Ints], None], bits: int, lattice: Lattice, counts: Ints, numbers: range
) -> Iterator[Count]:
    sums = counts[numbers.start : numbers.stop]
    pull(lattice.totals(numbers), sums)
    for limb in range(sums.shape[1] - 1):
        sums[:, limb + 1] += sums[:, limb] >> bits
        sums[:, limb] &= (1 << bits) - 1
    yield Count(total=len(numbers))


def _pull(moves: Ints, least: Ints, base: Ints, counts: Ints, totals: Ints, sums: Ints) -> None:
    """Add to `sums` the count of each total less each move. `kernels.pull` is this, compiled."""
    node = before = np.zeros((1, 1), np.int64)
    inside = np.ones((1, 1), bool)
    for l, values in enumerate(sort_columns(totals[:, None] - moves[:, :, None])[:-1]):
        before = before + values
        inside = inside & (before >= least[l])
        node = (base[node] + values) * inside
    sums[:, : counts.shape[1]] += np.sum(counts[node] * inside[..., None], axis=0)


def _compiled_pull() -> Pull:
    from blockcheck.permutation.kernels.convolution import pull

    def call(moves: Ints, *rest: Ints) -> None:
        k = len(moves)
        pull((0,) * k, np.empty(k + 16, np.int64), np.ascontiguousarray(moves.T), *rest)

    return call


def _weigh(
    region: Region, classify: Classifier, lattice: Lattice, counts: Ints, bits: int, numbers: range
) -> Iterator[Count]:
    limbs = counts[numbers.start : numbers.stop]
    occupied = limbs.any(axis=1)
    totals, limbs = lattice.totals(numbers)[:, occupied], limbs[occupied]
    verdicts = classify(region.points(totals), lambda which: totals[:, which])
    # A sorted total stands for all its distinct orders, whose number depends only on its ties.
    ties = np.packbits(np.diff(totals, axis=0) == 0, axis=0)
    kinds = np.vstack([verdicts.view(np.uint8), ties])
    order = np.lexsort(kinds)
    starts = np.flatnonzero(np.any(np.diff(kinds[:, order], axis=1, prepend=-1), axis=0))
    for members in np.split(order, starts)[1:]:
        ways = _sum(limbs[members], bits) * number_of_orders(totals[:, members[0]].tolist())
        verdict = int(verdicts[members[0]])
        yield Count(ways * (verdict != BELOW), ways * (verdict == PRESUMED), ways)
    yield Count()


def _sum(limbs: Ints, bits: int) -> int:
    """By halves of limbs, so that no sum overflows."""
    low, high = (half.sum(axis=0).tolist() for half in (limbs & (2**31 - 1), limbs >> 31))
    return sum(
        (a + (z << 31)) << (bits * n) for n, (a, z) in enumerate(zip(low, high, strict=True))
    )
