"""Count the sums a + σb that reach the region, by walking two trees at once.

The sums from a pair of nodes lie in a box. Take the gauge's tangent plane n near its centre, and
let e be the most by which γ tops n at its corners. By convexity n·x ≤ γ(x) ≤ n·x + e all over the
box. If that does not settle the pair, either a node is split, or, when the *slab* 1 − e ≤ n·x < 1 is
thin, both nodes are projected on n. Then the sums on either side of the slab are counted in linear
time, and only those inside it are looked up one by one.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from blockcheck.fast.chains import Floats, Indices
from blockcheck.permutation.gauge import BITS, Table
from blockcheck.permutation.kernels import inlined, kernel
from blockcheck.permutation.kernels.trees import LEAF, Tree

_FUEL = 10**7  # in look-ups, or their worth; a fraction of a second
_MAX_PROJECTED = 4096  # points of one node
_PIECES = 1024


def shuffled_roots(first: Tree, turns: int) -> Iterator[Indices]:
    """Pieces of the job, as rows (σ, node, node), mixed so that each is typical of the whole."""
    nodes = min(len(first.spans) // 2, 1 << (_PIECES // turns).bit_length())
    turn, node = np.divmod(np.random.default_rng(0).permutation(turns * nodes), nodes)
    roots = np.column_stack([turn, nodes + node, np.ones_like(turn)])
    return iter(np.array_split(roots, min(len(roots), _PIECES // 8)))


class Walk:
    """A piece of the job, which can pause."""

    def __init__(
        self, first: Tree, second: Tree, turns: NDArray[np.int16], roots: Indices, capacity: int
    ) -> None:
        self._fixed = (0,) * turns.shape[1], first, second, turns
        self._stack, self._top = np.zeros((len(roots) + 128, 3), np.intp), len(roots)
        self._stack[: len(roots)] = roots
        self._unsettled = np.empty((capacity + LEAF**2, 3), np.intp)

    @property
    def finished(self) -> bool:
        return not self._top

    def advance(self, table: Table) -> tuple[int, int, Indices]:
        """The hits, the sums settled, and σ, a and b for those that the table left open."""
        state = self._stack, self._top, self._unsettled
        self._top, hits, settled, left = _advance(*self._fixed, table, *state)
        return hits, settled, self._unsettled[:left].T


@kernel
def _advance(
    width: tuple[int, ...],
    first: Tree,
    second: Tree,
    turns: NDArray[np.int16],
    table: Table,
    stack: Indices,
    top: int,
    unsettled: Indices,
) -> tuple[int, int, int, int]:
    k = len(width)
    bits, planes, children = table
    (points_a, spans_a, boxes_a), (points_b, spans_b, boxes_b) = first, second
    centre, half, normal, x = np.empty(k), np.empty(k), np.empty(k), np.empty(k)
    heights_a, heights_b = np.empty(_MAX_PROJECTED), np.empty(_MAX_PROJECTED)
    ranked, members = np.empty(_MAX_PROJECTED), np.empty(_MAX_PROJECTED, np.int32)
    starts = np.empty(2 * _MAX_PROJECTED + 4, np.int32)
    hits = settled = left = fuel = 0

    while top and fuel < _FUEL and left + LEAF**2 <= len(unsettled):
        top -= 1
        turn, a, b = stack[top, 0], stack[top, 1], stack[top, 2]
        start_a, start_b = spans_a[a, 0], spans_b[b, 0]
        size_a, size_b = spans_a[a, 1] - start_a, spans_b[b, 1] - start_b
        leaf_a, leaf_b = 2 * a >= len(spans_a), 2 * b >= len(spans_b)
        fuel += 1 << k

        extent_a = extent_b = 0.0
        for j in range(k):
            x[j] = centre[j] = boxes_a[a, 0, j] + boxes_b[b, 0, turns[turn, j]]
            half[j] = boxes_a[a, 1, j] + boxes_b[b, 1, turns[turn, j]]
            extent_a, extent_b = extent_a + boxes_a[a, 1, j], extent_b + boxes_b[b, 1, j]
        cell, _, _ = _look_up(width, x, bits, planes, children, 0.0)
        height = reach = 0.0
        for j in range(k):
            rank = 0
            for i in range(k):
                rank += (centre[i] < centre[j]) | ((centre[i] == centre[j]) & (i < j))
            normal[j] = planes[cell, rank]
            height, reach = height + normal[j] * centre[j], reach + abs(normal[j]) * half[j]
        if height - reach >= 1:
            hits, settled = hits + size_a * size_b, settled + size_a * size_b
            continue

        # A slab any thicker would hold so many sums that splitting is cheaper.
        thin = reach * (_SLAB * (size_a + size_b) + (_CORNER << k)) / (size_a * size_b)
        if max(size_a, size_b) > _MAX_PROJECTED:
            thin = -1.0
        if leaf_a and leaf_b:
            thin = np.inf
        bulge = highest = 0.0
        for corner in range(1, (1 << k) - 1):  # the other two differ from the centre by a shift
            plane = 0.0
            for j in range(k):
                x[j] = centre[j] + half[j] * (2 * (corner >> j & 1) - 1)
                plane += normal[j] * x[j]
            _, _, upper = _look_up(width, x, bits, planes, children, reach * reach / 16)
            bulge, highest = max(bulge, upper - plane), max(highest, upper)
            if highest >= 1 and bulge > thin:
                break
        if highest < 1:
            settled += size_a * size_b
            continue

        if bulge <= thin:
            for n in range(size_a):
                total = 0.0
                for j in range(k):
                    total += normal[j] * points_a[j, np.uintp(start_a + n)]
                heights_a[n] = total
            for n in range(size_b):
                heights_b[n] = 0.0
            floor = span = 0.0
            for j in range(k):
                row, weight = turns[turn, j], normal[j]
                floor += weight * boxes_b[b, 0, row] - abs(weight) * boxes_b[b, 1, row]
                span += 2 * abs(weight) * boxes_b[b, 1, row]
                for n in range(size_b):
                    heights_b[n] += weight * points_b[row, np.uintp(start_b + n)]
            buckets = 2 * size_b
            scale = buckets / (span + 1e-30)
            _bucket_sort(heights_b, size_b, floor, scale, buckets, starts, ranked, members)

            found, before = 0, left
            for n in range(size_a):
                needed = 1 - heights_a[n]
                begin = starts[_bucket(needed - bulge, floor, scale, buckets)]
                end = starts[_bucket(needed, floor, scale, buckets) + np.uintp(1)]
                found += size_b - end
                fuel += 1 + end - begin
                for m in range(begin, end):
                    found += ranked[m] >= needed
                    if (ranked[m] < needed) & (ranked[m] >= needed - bulge):
                        partner = np.uintp(start_b + members[m])
                        for j in range(k):
                            x[j] = points_a[j, start_a + n] + points_b[turns[turn, j], partner]
                        _, lower, upper = _look_up(width, x, bits, planes, children, -1.0)
                        found += lower >= 1
                        if (lower < 1) & (upper >= 1):
                            if left < len(unsettled):
                                unsettled[left, 0], unsettled[left, 1] = turn, start_a + n
                                unsettled[left, 2] = partner
                            left += 1
                if left > len(unsettled):
                    break
            if left <= len(unsettled):
                hits, settled = hits + found, settled + size_a * size_b - (left - before)
                continue
            left = before  # too many for the list: forget them, and split

        split_a = leaf_b or (not leaf_a and extent_a > extent_b)
        for child in range(2):
            stack[top, 0] = turn
            stack[top, 1], stack[top, 2] = (2 * a + child, b) if split_a else (a, 2 * b + child)
            top += 1
    return top, hits, settled, left


_SLAB = 1.0
_CORNER = 4


@inlined
def _look_up(
    width: tuple[int, ...],
    x: Floats,
    bits: int,
    planes: Floats,
    children: NDArray[np.int32],
    enough: float,
) -> tuple[np.uintp, float, float]:
    """Sort x; return its cell and bounds on γ, `enough` apart or, if that is negative, clear of 1."""
    k = len(width)
    for stop in range(1, k):
        for j in range(stop, 0, -1):
            x[j - 1], x[j] = min(x[j - 1], x[j]), max(x[j - 1], x[j])
    extent = max(x[k - 1] - x[0], 1e-280)
    scale, shift, number = (2.0**BITS - 2.0**-8) / extent, BITS - bits, 0
    for j in range(1, k - 1):
        number = number << bits | int((x[j] - x[0]) * scale) >> shift
    while True:
        cell, lower = np.uintp(number), 0.0
        for j in range(k):
            lower += planes[cell, j] * x[j]
        upper = lower + planes[cell, k] * extent
        done = (lower >= 1) | (upper < 1) if enough < 0 else upper - lower < enough
        if done or not children[cell]:
            return cell, lower, upper
        shift, number = shift - 1, 0
        for j in range(1, k - 1):
            number = number << 1 | int((x[j] - x[0]) * scale) >> shift & 1
        number += children[cell]


@inlined
def _bucket(height: float, floor: float, scale: float, buckets: int) -> np.uintp:
    """Rounding keeps this monotone in the height, which is all that the count relies on."""
    return np.uintp(int(min(max((height - floor) * scale + 1, 0.0), buckets + 1.0)))


@inlined
def _bucket_sort(
    heights: Floats,
    size: int,
    floor: float,
    scale: float,
    buckets: int,
    starts: NDArray[np.int32],
    ranked: Floats,
    members: NDArray[np.int32],
) -> None:
    """Leave the heights of bucket i in ranked[starts[i]:starts[i + 1]]."""
    for i in range(buckets + 3):
        starts[i] = 0
    for n in range(size):
        starts[_bucket(heights[n], floor, scale, buckets)] += 1
    running = 0
    for i in range(buckets + 3):
        running += starts[i]
        starts[i] = running
    for n in range(size):
        bucket = _bucket(heights[n], floor, scale, buckets)
        starts[bucket] -= 1
        ranked[np.uintp(starts[bucket])], members[np.uintp(starts[bucket])] = heights[n], n
