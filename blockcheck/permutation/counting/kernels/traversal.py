"""Count the sums a + σb that reach the region, by walking two trees at once.

The sums from a pair of nodes lie in a box. Take the gauge's tangent plane n near its centre, and
let e be the most by which γ tops n at its corners. By convexity n·x ≤ γ(x) ≤ n·x + e all over the
box. If that does not settle the pair, a node is split, until the *slab* 1 − e ≤ n·x < 1 is thin.
Then both nodes are projected on n, the sums on either side of the slab are counted in linear time,
and only those inside it are looked up one by one.

numba notices changes to one file only, so the kernel and all that it inlines stay in this one.
Positions are unsigned, which spares every access a test for a negative index.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy import uintp
from numpy.typing import NDArray

from blockcheck.compiled import inlined, kernel
from blockcheck.fast.chains import Floats, Indices
from blockcheck.permutation.counting.kernels.trees import Tree
from blockcheck.permutation.regions.gauge import BITS, Table

_FUEL = 10**7  # points projected or looked up before a pause; a fraction of a second
_BATCH = 4096  # points projected, or looked up, at once; more than two leaves have sums
_BUCKETS = 4  # for each point
_SLAB = 1.0  # a slab is thin enough if it should hold this many sums for each point, or fewer
_UNROLLED = 4


def shuffled_roots(first: Tree, turns: int, pieces: int) -> list[Indices]:
    """Pieces of the job, as rows (σ, node, node), mixed so that each is typical of the whole."""
    nodes = min(len(first.spans) // 2, 1 << (8 * pieces // turns).bit_length())
    turn, node = np.divmod(np.random.default_rng(0).permutation(turns * nodes), nodes)
    roots = np.column_stack([turn, nodes + node, np.ones_like(turn)])
    return np.array_split(roots, pieces)


class _Batch(NamedTuple):
    """Points to look up, and for each its cell and the bounds on its γ."""

    points: Floats
    cells: Indices
    lower: Floats
    upper: Floats


class _Slab(NamedTuple):
    """The heights n·a and n·σb; the b in order of height; and the pairs inside the slab."""

    heights: Floats
    starts: NDArray[np.uint32]
    ranked: NDArray[np.uint32]
    inside: NDArray[np.uint32]


class Walk:
    """A piece of the job, which pauses once `capacity` sums are left open."""

    def __init__(
        self, first: Tree, second: Tree, turns: NDArray[np.int16], roots: Indices, capacity: int
    ) -> None:
        k = turns.shape[1]
        n = max(_BATCH, 2**k) + 24  # rows a power of two apart would collide in the cache
        batch = _Batch(np.empty((k, n)), np.empty(n, np.intp), np.empty(n), np.empty(n))
        lists = (np.zeros(shape, np.uint32) for shape in (_BUCKETS * n, n, (2, n)))
        slab = _Slab(np.empty((2, n)), *lists)
        box = np.empty((3, k))  # its centre, its half-widths, and n
        self._fixed = (0,) * k, first, second, turns, batch, slab, box
        self._stack, self._top = np.zeros((len(roots) + 128, 3), np.intp), len(roots)
        self._stack[: len(roots)] = roots
        self._open = np.empty((capacity + _BATCH, 3), np.intp)

    @property
    def finished(self) -> bool:
        return not self._top

    def advance(self, table: Table) -> tuple[int, int, Indices]:
        """The hits, the sums settled, and σ, a and b for those that the table left open."""
        state = self._stack, self._top, self._open
        self._top, hits, visited, left = _advance(*self._fixed, table, *state)
        return hits, visited - left, self._open[:left].T


@kernel
def _advance(
    width: tuple[int, ...],
    first: Tree,
    second: Tree,
    turns: NDArray[np.int16],
    batch: _Batch,
    slab: _Slab,
    box: Floats,
    table: Table,
    stack: Indices,
    top: int,
    unsettled: Indices,
) -> tuple[int, int, int, int]:
    k = len(width)
    hits = visited = left = fuel = 0
    while top and fuel < _FUEL and left + _BATCH <= len(unsettled):
        top, fuel = top - 1, fuel + (1 << k)
        turn, a, b = stack[top, 0], stack[top, 1], stack[top, 2]
        start_a, start_b = first.spans[a, 0], second.spans[b, 0]
        size_a, size_b = first.spans[a, 1] - start_a, second.spans[b, 1] - start_b
        leaf_a, leaf_b = 2 * a >= len(first.spans), 2 * b >= len(second.spans)

        wider_a = 0.0
        for j in range(k):
            box[0, j] = first.boxes[a, 0, j] + second.boxes[b, 0, turns[turn, j]]
            box[1, j] = first.boxes[a, 1, j] + second.boxes[b, 1, turns[turn, j]]
            wider_a += first.boxes[a, 1, j] - second.boxes[b, 1, j]
        lowest, highest, reach, bulge = _bound(k, box, batch, table)
        if lowest >= 1 or highest < 1:
            hits, visited = hits + size_a * size_b * (lowest >= 1), visited + size_a * size_b
            continue

        thin = size_a * size_b * bulge <= reach * _SLAB * (size_a + size_b + 4 * (1 << k))
        if (leaf_a and leaf_b) or (thin and max(size_a, size_b) <= _BATCH):
            _project(k, first.points, start_a, size_a, turns, 0, box, slab.heights, 0)
            _project(k, second.points, start_b, size_b, turns, turn, box, slab.heights, 1)
            beyond, inside = _cut(slab, size_a, size_b, bulge)
            fuel += size_a + size_b + inside
            if inside <= _BATCH:
                for n in range(inside):
                    slab.inside[1, n] = slab.ranked[slab.inside[1, n]]
                    at_a, at_b = (
                        uintp(start_a + slab.inside[0, n]),
                        uintp(start_b + slab.inside[1, n]),
                    )
                    for j in range(k):
                        turned = second.points[uintp(turns[turn, j]), at_b]
                        batch.points[j, n] = first.points[j, at_a] + turned
                _look_up(k, batch, inside, table, -1.0)
                for n in range(inside):
                    beyond += batch.lower[n] >= 1
                    if (batch.lower[n] < 1) & (batch.upper[n] >= 1):
                        unsettled[left, 0], unsettled[left, 1] = turn, start_a + slab.inside[0, n]
                        unsettled[left, 2], left = start_b + slab.inside[1, n], left + 1
                hits, visited = hits + beyond, visited + size_a * size_b
                continue

        split_a = leaf_b or (not leaf_a and wider_a > 0)
        for child in range(2):
            stack[top, 0] = turn
            stack[top, 1], stack[top, 2] = (2 * a + child, b) if split_a else (a, 2 * b + child)
            top += 1
    return top, hits, visited, left


@inlined
def _bound(k: int, box: Floats, batch: _Batch, table: Table) -> tuple[float, float, float, float]:
    """Set n. Return bounds on γ over the box, how far n·x strays from the centre's, and e."""
    # γ ignores a common shift, and so the corners that are all up or all down are not extreme.
    # The centre takes the place of the first.
    corners, size = (1 << k) - 1, 0.0
    for j in range(k):
        for corner in range(corners):
            batch.points[j, corner] = box[0, j] + box[1, j] * (2 * (corner >> j & 1) - 1)
        batch.points[j, 0] = box[0, j]
        size += box[1, j] * abs(table.planes[0, j])
    _look_up(k, batch, corners, table, size * size / 16)

    height = reach = 0.0
    for j in range(k):
        rank = 0
        for i in range(k):
            rank += (box[0, i] < box[0, j]) | ((box[0, i] == box[0, j]) & (i < j))
        box[2, j] = table.planes[uintp(batch.cells[0]), uintp(rank)]
        height, reach = height + box[2, j] * box[0, j], reach + abs(box[2, j]) * box[1, j]
    highest = bulge = 0.0
    for corner in range(1, corners):
        plane = height
        for j in range(k):
            plane += box[2, j] * box[1, j] * (2 * (corner >> j & 1) - 1)
        highest, bulge = max(highest, batch.upper[corner]), max(bulge, batch.upper[corner] - plane)
    return height - reach, highest, reach, bulge


@inlined
def _project(
    k: int,
    points: Floats,
    start: int,
    size: int,
    turns: NDArray[np.int16],
    turn: int,
    box: Floats,
    heights: Floats,
    side: int,
) -> None:
    for n in range(size):
        heights[side, n] = 0.0
    for j in range(k):
        row, weight = uintp(turns[turn, j]), box[2, j]
        for n in range(size):
            heights[side, n] += weight * points[row, uintp(start + n)]


@inlined
def _cut(slab: _Slab, size_a: int, size_b: int, bulge: float) -> tuple[int, int]:
    """Count the sums beyond the slab, and list those that may be in it, if there is room."""
    heights, starts, ranked, inside = slab
    buckets = _BUCKETS * size_b
    low = high = heights[1, 0]
    for n in range(size_b):
        low, high = min(low, heights[1, n]), max(high, heights[1, n])
    floor, scale = low, buckets / (high - low + 1e-30)
    for bucket in range(buckets + 3):
        starts[bucket] = 0
    for n in range(size_b):
        starts[_bucket(heights[1, n], floor, scale, buckets)] += 1
    running = 0
    for bucket in range(buckets + 3):
        running += starts[bucket]
        starts[bucket] = running
    for n in range(size_b):
        home = _bucket(heights[1, n], floor, scale, buckets)
        starts[home] -= 1
        ranked[starts[home]] = n

    beyond = listed = 0
    for n in range(size_a):
        needed = 1 - heights[0, n]
        begin: Any = np.intp(starts[_bucket(needed - bulge, floor, scale, buckets)])
        end: Any = np.intp(starts[_bucket(needed, floor, scale, buckets) + uintp(1)])
        if listed + end - begin > _BATCH:
            return 0, _BATCH + 1
        # To write a few too many is quicker than to guess at a branch.
        for m in range(_UNROLLED):
            inside[0, uintp(listed + m)], inside[1, uintp(listed + m)] = n, begin + m
        for m in range(_UNROLLED, end - begin):
            inside[0, uintp(listed + m)], inside[1, uintp(listed + m)] = n, begin + m
        beyond, listed = beyond + size_b - end, listed + end - begin
    return beyond, listed


@inlined
def _bucket(height: float, floor: float, scale: float, buckets: int) -> uintp:
    """Rounding keeps this monotone in the height, which is all that the count relies on."""
    return uintp(int(min(max((height - floor) * scale + 1, 0.0), buckets + 1.0)))


@inlined
def _look_up(k: int, batch: _Batch, count: int, table: Table, enough: float) -> None:
    """Sort the points and bound γ: to within `enough` or, if that is negative, clear of 1."""
    x, cells, lower, upper = batch
    bits, planes, children = table
    for stop in range(1, k):
        for j in range(stop, 0, -1):
            for n in range(count):
                x[j - 1, n], x[j, n] = min(x[j - 1, n], x[j, n]), max(x[j - 1, n], x[j, n])
    for n in range(count):
        cells[n] = _digits(k, x, n, BITS - bits, bits)
    for n in range(count):
        cell, shift = uintp(cells[n]), BITS - bits
        while True:
            low = 0.0
            for j in range(k):
                low += planes[cell, j] * x[j, n]
            high = low + planes[cell, k] * max(x[k - 1, n] - x[0, n], 1e-280)
            done = (low >= 1) | (high < 1) if enough < 0 else high - low < enough
            if done or not children[cell]:
                break
            shift -= 1
            cell = uintp(children[cell] + _digits(k, x, n, shift, 1))
        cells[n], lower[n], upper[n] = cell, low, high


@inlined
def _digits(k: int, x: Floats, n: int, shift: int, bits: int) -> int:
    """So many bits from each inner coordinate of a sorted point, side by side."""
    scale, number = (2.0**BITS - 2.0**-8) / max(x[k - 1, n] - x[0, n], 1e-280), 0
    for j in range(1, k - 1):
        number = number << bits | int((x[j, n] - x[0, n]) * scale) >> shift & (1 << bits) - 1
    return number
