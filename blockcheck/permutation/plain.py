"""Plain enumeration: short enough to check by eye, and the judge of the faster routes."""

import warnings
from collections import Counter
from fractions import Fraction
from functools import cmp_to_key
from itertools import groupby, permutations
from math import factorial
from operator import add

import numpy as np

from blockcheck.design import DesignLike, WholeRows, as_design
from blockcheck.errors import LimitError
from blockcheck.parallel.workers import Count
from blockcheck.permutation.regions.legendre import LambdaRegion
from blockcheck.permutation.regions.region import BELOW, PRESUMED, Region
from blockcheck.permutation.statistics import Statistic, quadratic, scores

MAX_SUMS = 3 * 10**6  # for one block; a few seconds


def total_counts(rows: WholeRows) -> Counter[tuple[int, ...]]:
    """How many of the (k!)^(b−1) arrangements with the first block fixed give each sorted total.

    >>> dict(total_counts(((0, 1), (0, 1), (0, 1))))
    {(0, 3): 1, (1, 2): 3}
    """
    counts = Counter({tuple(sorted(rows[0])): 1})
    for row in rows[1:]:
        if len(counts) * factorial(len(row)) > MAX_SUMS:
            raise LimitError(
                f"listing every total takes more than {MAX_SUMS:,} sums for one block; "
                "round the data, or ask only for a p-value"
            )
        arrangements, merged = Counter(permutations(row)), Counter[tuple[int, ...]]()
        for totals, ways in counts.items():
            for arrangement, copies in arrangements.items():
                merged[tuple(sorted(map(add, totals, arrangement)))] += ways * copies
        counts = merged
    return counts


def count(region: Region) -> Count:
    counts = total_counts(region.rows)
    verdicts = region.judge(region.wholes(counts))
    ways = Counter[int]()
    for verdict, n in zip(verdicts.tolist(), counts.values(), strict=True):
        ways[verdict] += n
    return Count(ways.total() - ways[BELOW], ways[PRESUMED], ways.total())


def null_distribution(
    design: DesignLike, statistic: Statistic = "lambda"
) -> list[tuple[float, Fraction]]:
    """Every value that the statistic can take, ascending, with its exact probability.

    Values that differ may round to the same float; they stay separate entries. Values of Λ that
    cannot be told apart, nor proved equal, share an entry, and a warning says so.

    >>> for value, probability in null_distribution([[1, 2, 3], [1, 2, 3]], "friedman"):
    ...     print(value, probability)
    0.0 1/6
    1.0 1/3
    3.0 1/3
    4.0 1/6
    """
    rows = scores(as_design(design), statistic)
    counts = total_counts(rows)
    if statistic == "lambda":
        classes = _by_lambda(LambdaRegion(rows), list(counts))
    else:
        runs = groupby(sorted(counts, key=_squares), key=_squares)
        classes = [(quadratic(rows, statistic, squares), list(run)) for squares, run in runs]
    everything = counts.total()
    return [(value, Fraction(sum(counts[t] for t in tied), everything)) for value, tied in classes]


def _squares(totals: tuple[int, ...]) -> int:
    return sum(total**2 for total in totals)


def _by_lambda(
    region: LambdaRegion, totals: list[tuple[int, ...]]
) -> list[tuple[float, list[tuple[int, ...]]]]:
    """Sort by the bounds on Λ, and sort exactly each cluster of bounds that overlap."""
    lower, upper, values, _ = region.solve(region.wholes(totals))
    for n in np.flatnonzero((upper - lower > 1e-6 * lower) | (lower == 0)):
        values[n] = region.exact_order.enclose(totals[n])[0]
        lower[n], upper[n] = values[n] * (1 - 1e-15), values[n] * (1 + 1e-15)
    order = np.argsort(lower)
    apart = np.maximum.accumulate(upper[order])[:-1] < lower[order][1:]

    proofs: list[bool] = []

    def compare(m: int, n: int) -> int:
        sign, proved = region.exact_order.compare(totals[m], totals[n])
        proofs.append(proved)
        return sign

    key, classes = cmp_to_key(compare), []
    for cluster in np.split(order, 1 + np.flatnonzero(apart)):
        for _, run in groupby(sorted(cluster.tolist(), key=key), key=key):
            tied = list(run)
            classes.append((float(values[tied[0]]), [totals[n] for n in tied]))
    if not all(proofs):
        warnings.warn(
            "some values of Lambda match to over 300 digits, and share an entry without being "
            "proved equal",
            stacklevel=3,
        )
    return classes
