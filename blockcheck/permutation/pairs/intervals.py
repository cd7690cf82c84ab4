"""Confidence intervals for a shift θ: those θ for which the paired test of d − θ has p > α.

To flip the signs of a subset gives a total at least the observed one just when its scores sum to
0 or less. The share of such subsets rises with θ, and the lower end of the interval is where it
passes α/2. The upper end is the lower end for −d. When the scores are the differences themselves,
the ends are thus order statistics of the means of subsets (Hartigan 1969).
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from math import floor, gcd, inf
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from blockcheck.errors import LimitError
from blockcheck.fast.chains import Floats
from blockcheck.permutation.pairs.chances import Effort
from blockcheck.permutation.regions.region import Wholes
from blockcheck.permutation.sampling.draws import usual_draws

#: From differences, to scores that are whole numbers with the same signs.
Scorer: TypeAlias = Callable[[Wholes], Wholes]
End: TypeAlias = Fraction | float  # a float only if it is infinite

_LISTED = 13  # blocks, whose subsets are quicker to list than to count
_MAX_SUMS, _MAX_CELLS = 2**24, 2**25  # for the subsets of half the blocks; for those drawn
_SUM, _CELL = 1e-7, 2e-9  # prices, at one step of a bisection
_EXACT_SECONDS = 3600


class Ends(NamedTuple):
    low: End
    high: End
    is_exact: bool


def signs(differences: Wholes) -> Wholes:
    return np.asarray(np.sign(differences), dtype=np.int64)


def signed_ranks(differences: Wholes) -> Wholes:
    """Twice the midranks of the sizes that are not 0.

    >>> signed_ranks(np.array([5, 0, -2, 2])).tolist()
    [6, 0, -3, 3]
    """
    sizes = np.abs(differences)
    ordered = np.sort(sizes[sizes != 0])
    ranks = np.searchsorted(ordered, sizes) + np.searchsorted(ordered, sizes, "right") + 1
    return np.asarray(ranks * signs(differences))


def interval(differences: Wholes, scorer: Scorer | None, alpha: Fraction, effort: Effort) -> Ends:
    """With no `scorer` the scores are the differences."""
    b = len(differences)
    if alpha * 2 ** (b - 1) < 1:
        return Ends(-inf, inf, True)
    seconds = _price(differences, scorer)
    if effort.method == "exact" and seconds > _EXACT_SECONDS:
        raise LimitError(
            f"an exact interval for {b} blocks of such data is out of reach; "
            "use the default method, or round the data"
        )
    limit = {"exact": inf, "auto": effort.counting}.get(effort.method, 0)
    if b <= _LISTED:
        subsets = np.arange(1, 2**b)[:, None] >> np.arange(b) & 1
    elif seconds < limit:
        subsets = None
    else:
        usual = usual_draws(b * _CELL * (40 if scorer else 8), effort.sampling)
        subsets = effort.rng.integers(2, size=(min(effort.draws or usual, _MAX_CELLS // b), b))
    # The empty subset, which is the observed arrangement, counts too.
    needed = floor(alpha / 2 * (2**b if subsets is None else len(subsets) + 1))
    if scorer:
        ends = [_by_scores(sign * differences, scorer, subsets, needed) for sign in (1, -1)]
    elif subsets is None:
        ends = [_by_halves(sign * differences, needed) for sign in (1, -1)]
    else:
        ends = [_by_means(sign * differences, subsets, needed) for sign in (1, -1)]
    return Ends(ends[0], -ends[1], subsets is None or b <= _LISTED)


def _price(differences: Wholes, scorer: Scorer | None) -> float:
    b, width = len(differences), int(max(differences) - min(differences))
    if scorer:
        is_tied = scorer is signed_ranks and len(set(differences.tolist())) < b
        return _CELL * b * (b if scorer is signs else b * b / 2) * (40 if is_tied else 1)
    half = (b + 1) // 2
    sums = min(2**half, 1 + half + half**3 * width // 6, _MAX_SUMS)
    steps = 2 * min((2 * b * b * width).bit_length(), 64)
    return inf if sums == _MAX_SUMS else _SUM * sums * steps * (1 if b < 63 else 4)


def _first(holds: Callable[[int], bool], low: int, high: int, slack: int = 1) -> int:
    """The least n from low to high that holds, within `slack`. The last is taken to hold."""
    low -= 1
    while high - low > slack:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def _floats(differences: Wholes) -> tuple[Floats, int]:
    """And their unit. Sums of them are exact below 2^53, and are otherwise rounded."""
    unit = 2 ** max(int(max(abs(differences))).bit_length() - 500, 0)
    return np.array([int(d) / unit for d in differences]), unit


def _by_means(differences: Wholes, subsets: NDArray[Any], needed: int) -> End:
    values, unit = _floats(differences)
    sums, sizes = subsets @ values, subsets.sum(axis=1)
    means = np.divide(sums, sizes, out=np.full(len(sums), -inf), where=sizes > 0)
    if not needed or not sizes[n := np.argpartition(means, needed - 1)[needed - 1]]:
        return -inf
    return Fraction(sums[n]) * unit / int(sizes[n])


def _by_halves(differences: Wholes, needed: int) -> Fraction:
    """Means of subsets differ by 1/b² or more, so a grid twice as fine tells which is meant."""
    b, (values, unit) = len(differences), _floats(differences)
    (left, left_ways), (right, right_ways) = (_subsets(values[n::2], b) for n in (0, 1))
    fine = 2 * b * b

    def holds(n: int) -> bool:
        keys = fine * right.imag - n * right.real
        order = np.argsort(keys, kind="stable")
        below = np.searchsorted(keys[order], n * left.real - fine * left.imag, "right")
        return bool(left_ways @ np.cumsum(np.append(0, right_ways[order]))[below] > needed)

    low, high = fine * int(values.min()), fine * int(values.max())
    found = _first(holds, low, high, 1 + (high - low >> 60))
    return Fraction(found, fine).limit_denominator(b) * unit


def _subsets(values: Floats, b: int) -> tuple[NDArray[Any], Wholes]:
    """Each size + i·sum, in order, and how many subsets have it."""
    kinds, ways = np.zeros(1, complex), np.ones(1, np.int64 if b < 63 else object)
    for value in values:
        kinds = np.append(kinds, kinds + complex(1, value))
        order = np.argsort(kinds, kind="stable")
        starts = np.flatnonzero(np.diff(kinds[order], prepend=-1))
        kinds, ways = kinds[order[starts]], np.add.reduceat(np.tile(ways, 2)[order], starts)
    return kinds, ways


def _by_scores(
    differences: Wholes, scorer: Scorer, subsets: NDArray[Any] | None, needed: int
) -> End:
    """Signs and ranks change only where θ is the mean of two differences; look just past those."""
    if not needed:
        return -inf
    distinct, wide = np.unique(differences), 4 * differences.astype(object)
    wide = wide if max(abs(wide)) >= 2**61 else wide.astype(np.int64)
    matrix = None if subsets is None else subsets.astype(float)

    def holds(doubled: int) -> bool:
        scores = scorer(wide - (2 * doubled + 1))
        if matrix is not None:
            return bool(np.count_nonzero(matrix @ scores <= 0) >= needed)
        step = gcd(*scores.tolist())
        shares = _shares(tuple(np.sort(np.abs(scores) // step).tolist()))
        against = -int(scores[scores < 0].sum()) // step
        return against >= len(shares) or Fraction(shares[against]) * 2 ** len(scores) > needed

    if len(distinct) > 1000:
        return Fraction(_first(holds, 2 * int(distinct[0]), 2 * int(distinct[-1])), 2)
    doubles: Sequence[int] = np.unique(np.add.outer(distinct, distinct)).tolist()
    if holds(doubles[0] - 1):  # only if the empty subset was drawn
        return -inf
    return Fraction(doubles[_first(lambda n: holds(doubles[n]), 0, len(doubles) - 1)], 2)


@lru_cache(16)
def _shares(sizes: tuple[int, ...]) -> Floats:
    """Of the subsets whose sum is at most 0, 1, …, up to half the total. Exact for 53 blocks."""
    chances = np.zeros(sum(sizes) // 2 + 1)
    chances[0] = 1
    for size in sizes:
        chances[size:] += chances[:-size]
        chances /= 2
    return np.cumsum(chances)
