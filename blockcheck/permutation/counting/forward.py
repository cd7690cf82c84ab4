"""The whole law of the spread of the totals, in one pass that serves every threshold.

Blocks are added one at a time, in each of their orders, and equal sorted totals are merged.
"""

from math import inf, prod

import numpy as np

from blockcheck.parallel.executors import Progress
from blockcheck.permutation.arrangements import number_of_orders, orders
from blockcheck.permutation.counting.lattice import in_order
from blockcheck.permutation.counting.trie import estimated_sizes
from blockcheck.permutation.regions.ranges import SpreadLaw, spread
from blockcheck.permutation.regions.region import Region, Wholes, sort_columns

_MAX_CELLS = 2**25  # after one step; under 2 GB in all
_MAX_BLOCKS = 2000
_STEP, _CELL, _LONG_CELL = 8e-5, 3e-8, 4e-7  # prices: a block, and a cell in int64 or longer


def price(region: Region, *, to_control: bool) -> float:
    """Infinite if the totals would not fit."""
    rows, k = in_order(region.rows), region.k
    ways = list(map(number_of_orders, rows[1:]))
    if len(rows) > _MAX_BLOCKS or max(ways, default=0) > _MAX_CELLS:
        return inf
    sizes = np.full(len(rows), inf)
    if _can_merge(region) and prod(ways) > 10**4:
        sizes = estimated_sizes(np.cumsum(np.array(rows, float), axis=0))[1]
    kept, cells = 1.0, [float(k)]
    for n, size in zip(ways, sizes[1:].tolist(), strict=True):
        cells.append(kept * n * k)
        kept = min(kept * n, size)
    cells.append(kept * k * (4 if to_control else 1))
    is_long = region.dtype is object or prod(ways) * k >= 2**63
    if max(cells) * (6 if is_long else 1) > _MAX_CELLS:
        return inf
    each = _LONG_CELL if region.dtype is object else _CELL * (1 + 3 * is_long / k)
    return _STEP * len(cells) + each * sum(cells)


def law(region: Region, progress: Progress, *, to_control: bool) -> SpreadLaw:
    first, *rest = in_order(region.rows) or region.rows[:1]
    is_long = prod(map(number_of_orders, rest)) * region.k >= 2**63
    totals, ways = region.wholes([first]), np.ones(1, object if is_long else np.int64)
    for done, row in enumerate(rest, 1):
        moves = region.wholes(row)[orders(row)]
        totals = (totals[:, :, None] + moves[:, None]).reshape(region.k, -1)
        ways = ways.repeat(moves.shape[1])
        if _can_merge(region):
            totals, ways = _merged(sort_columns(totals), ways, region.span)
        progress(done / len(rest))
    # Any of the sorted totals is as likely as another to be the control's.
    controls = range(region.k) if to_control else [None]
    spreads = np.concatenate([spread(totals, control) for control in controls])
    return SpreadLaw.of(spreads, np.tile(ways, len(controls)))


def _can_merge(region: Region) -> bool:
    """Whether the first k − 1 totals fit one word. On a finer lattice few would be equal."""
    return (region.span.bit_length() - 1) * (region.k - 1) < 63 and region.span < 2**40


def _merged(totals: Wholes, ways: Wholes, span: int) -> tuple[Wholes, Wholes]:
    keys = span ** np.arange(len(totals) - 1) @ totals[:-1]
    order = np.argsort(keys)
    starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    return totals[:, order[starts]], np.add.reduceat(ways[order], starts)
