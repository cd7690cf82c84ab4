"""One block's step of the lattice route."""

import numpy as np
from numpy.typing import NDArray

from blockcheck.permutation.kernels import kernel

Ints = NDArray[np.int64]


@kernel
def pull(
    width: tuple[int, ...],
    x: Ints,
    moves: Ints,
    least: Ints,
    base: Ints,
    counts: Ints,
    totals: Ints,
    sums: Ints,
) -> None:
    """Add to each row of `sums` the count of that total less each move, one move a row.

    `x` is room for one total.
    """
    k = len(width)
    for move in range(len(moves)):
        for n in range(len(sums)):
            for j in range(k):
                x[j] = totals[j, n] - moves[move, j]
            for stop in range(1, k):
                for j in range(stop, 0, -1):
                    x[j - 1], x[j] = min(x[j - 1], x[j]), max(x[j - 1], x[j])
            node = before = 0
            for l in range(k - 1):
                before += x[l]
                if before < least[l]:
                    break
                node = base[np.uintp(node)] + x[l]
            else:
                for limb in range(counts.shape[1]):
                    sums[n, limb] += counts[np.uintp(node), limb]
