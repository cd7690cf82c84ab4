"""The totals at which a statistic reaches its threshold: what every method has to count.

Blocks are whole numbers from 0, and an arrangement is known by its sorted treatment totals. In an
array, totals are columns; as floats they are *points*, in units of the region's `span`.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from blockcheck.design import WholeRows, column_totals
from blockcheck.fast.chains import EPSILON, Floats, Indices, span
from blockcheck.fast.level import Crossings
from blockcheck.parallel.budget import spend
from blockcheck.parallel.workers import Count
from blockcheck.permutation.regions.split import Split

Wholes: TypeAlias = NDArray[Any]  # int64 where that is wide enough, and Python's ints otherwise
Verdicts: TypeAlias = NDArray[np.int8]
#: The exact totals, in any order, of the points at these positions.
Replay: TypeAlias = Callable[[Indices], Wholes]

BELOW, REACHED, PRESUMED = 0, 1, 2
OPEN = -1  # only between one test and the next


def tally(verdicts: Verdicts) -> Count:
    hits, presumed = np.count_nonzero(verdicts), np.count_nonzero(verdicts == PRESUMED)
    return Count(int(hits), int(presumed), len(verdicts))


class Region(ABC):
    """Its complement is convex, and symmetric in the treatments."""

    #: If not, a total that float64 cannot part from the threshold is presumed to tie with it.
    asks_oracle = True

    def __init__(self, rows: WholeRows) -> None:
        self.rows = tuple(tuple(sorted(row)) for row in rows)
        self.observed = tuple(sorted(column_totals(rows)))
        self.k, self.span = len(rows[0]), span(rows)
        self.dtype: type = np.int64 if self.k * self.span < 2**62 else object
        #: How far rounding can move a coordinate of a point, from its sum to its last use.
        self.blur = 4 * EPSILON * (len(rows) + 8 * self.k)

    @property
    def has_one_total(self) -> bool:
        """Whether at most one block is not flat, so that every arrangement sorts alike."""
        return sum(row[-1] > 0 for row in self.rows) < 2

    @property
    def has_outlier(self) -> bool:
        """Whether the widest block is far wider than the spread that the others give a total."""
        *rest, widest = sorted(row[-1] for row in self.rows)
        return widest**2 > 4 * sum(width**2 for width in rest)

    @property
    def batch_size(self) -> int:
        """So many points take a fraction of a second, even if each has to be judged."""
        return int(min(max(0.3 / self.cost, 16), 2**15))

    def wholes(self, numbers: Iterable[Any]) -> Wholes:
        """A row as a vector, or a list of totals as columns."""
        return np.array(list(numbers), self.dtype).T

    def points(self, totals: Wholes) -> Floats:
        return np.asarray(totals / self.span, dtype=np.float64)

    def pay_for(self, totals: Wholes) -> None:
        """The handling of totals as whole numbers."""
        spend(1e-4 + totals.size * (4e-7 if self.dtype is object else 1e-8))

    @property
    @abstractmethod
    def cost(self) -> float:
        """Roughly the seconds that `judge` takes for one total near the threshold."""

    @abstractmethod
    def classify(self, points: Floats, replay: Replay, hints: Floats | None = None) -> Verdicts:
        """The verdict on each point, in any order of the treatments."""

    @abstractmethod
    def judge(self, totals: Wholes, hints: Floats | None = None) -> Verdicts:
        """The verdict on each sorted total. `hints` are the τ of nearby crossings."""

    @abstractmethod
    def cross(self, directions: Floats, hints: Floats, tolerance: Floats) -> Crossings:
        """Where the rays in these sorted directions enter the region."""

    @abstractmethod
    def everything(self) -> bool:
        """Whether the threshold is 0, which every total reaches."""

    def near_ties(self, points: Floats) -> Indices:
        """Those that seem to tie with the observed total, and that two floats each could settle."""
        return np.zeros(0, np.intp)

    def settle_near_ties(self, points: Split) -> Verdicts:
        """Some may stay open."""
        return np.full(points.high.shape[1], OPEN, np.int8)

    def compile(self) -> None:  # noqa: B027
        """Use compiled kernels from now on, if there are any."""

    def without_oracle(self) -> Self:
        """For work that must end in good time."""
        return self

    def wants_gauge(self, points: float) -> bool:
        """Whether a gauge would be quicker than `classify`, for so many points."""
        return False

    def face_share(self) -> float:
        """The share of arrangements on faces of the polytope that the complement touches."""
        return 0.0


def sort_columns(points: NDArray[Any]) -> NDArray[Any]:
    """For a few rows, a sorting network is several times quicker than `np.sort`."""
    if len(points) > 6:
        return np.sort(points, axis=0)
    rows = list(points)
    for stop in range(1, len(rows)):
        for j in range(stop, 0, -1):
            rows[j - 1], rows[j] = (
                np.minimum(*rows[j - 1 : j + 1]),
                np.maximum(*rows[j - 1 : j + 1]),
            )
    return np.array(rows)
