"""The ways to arrange a block. With ties there are fewer, and they are still equally likely."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from math import factorial, prod

import numpy as np
from numpy.typing import NDArray


def number_of_orders(row: Sequence[int]) -> int:
    return factorial(len(row)) // prod(map(factorial, Counter(row).values()))


def orders(row: Sequence[int]) -> NDArray[np.int16]:
    """Each distinct arrangement of a sorted row once, as a column of positions in it.

    >>> orders([5, 5, 8]).T.tolist()
    [[0, 0, 2], [0, 2, 0], [2, 0, 0]]
    """
    return _orders(tuple(map(row.index, row)))


@lru_cache(64)
def _orders(pattern: tuple[int, ...]) -> NDArray[np.int16]:
    """Extend every prefix by each value that it has not used up."""
    values, copies = np.unique(np.array(pattern, np.int16), return_counts=True)
    prefixes, left = np.empty((0, 1), np.int16), copies[None].astype(np.int16)
    for _ in pattern:
        parent, choice = np.nonzero(left)
        prefixes, left = np.vstack([prefixes[:, parent], values[choice]]), left[parent]
        left[np.arange(len(choice)), choice] -= 1
    return prefixes
