"""The polytope of possible treatment means, with no tolerance anywhere.

Its vertices are the permutations of Ā, the column means of the sorted blocks. A point lies in it
exactly when, for each l, its l smallest coordinates sum to at least Ā₁ + … + Āₗ. The surplus is
the point's l-th *slack*, and a face is where some slacks vanish.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate, combinations, pairwise
from math import comb, prod
from typing import Literal, TypeAlias

from blockcheck.design import DesignLike, Row, Rows, WholeRows, as_design, column_means
from blockcheck.rationals import coordinates

__all__ = ["Face", "Location", "Polytope"]

Groups: TypeAlias = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class Face:
    """The points at which groups[0] takes the smallest entries of Ā, groups[1] the next, and so on.

    Treatments are numbered from 0. `centre` is the mean of the face's vertices.
    """

    groups: Groups
    dimension: int
    centre: Row


@dataclass(frozen=True)
class Location:
    """Where a point lies, and the smallest face that holds it if that is on the boundary."""

    region: Literal["interior", "boundary", "outside"]
    face: Face | None = None


class Polytope:
    """The closure of a design's admissible domain. Points have k − 1 centred coordinates.

    >>> hexagon = Polytope([[-1, 0, 1]])
    >>> [hexagon.locate(x).region for x in ([0, 0], [-1, 0.5], ["-1.000000000000000000001", 0.5])]
    ['interior', 'boundary', 'outside']
    >>> hexagon.locate([-1, 0.5]).face.groups
    ((0,), (1, 2))
    """

    def __init__(self, design: DesignLike) -> None:
        self._extreme = column_means(as_design(design).sorted_rows)
        self._k = len(self._extreme)

    @property
    def dimension(self) -> int:
        """k − 1, or 0 if every block is constant."""
        return self._dimension((0, self._k))

    def vertices(self) -> Iterator[Row]:
        """Each vertex once: k! of them, unless every block has a tie in the same place."""
        return (face.centre for face in self.faces(dimension=0))

    def faces(self, *, dimension: int | None = None) -> Iterator[Face]:
        """Each face once, from the polytope itself down to its vertices."""
        for count in range(self._k):
            for inner in combinations(range(1, self._k), count):
                cuts = (0, *inner, self._k)
                if cuts == self._essential(cuts) and dimension in (None, self._dimension(cuts)):
                    yield from (self._face(groups, cuts) for groups in _deals(range(self._k), cuts))

    def locate(self, x: Iterable[object]) -> Location:
        """Whether x is inside, on which face, or outside."""
        point = complete(coordinates(x, "x", self._k))
        slack = slacks(point, self._extreme)
        if min(slack) != 0:
            return Location("interior" if min(slack) > 0 else "outside")
        cuts = self._essential((0, *(l for l, s in enumerate(slack, 1) if s == 0), self._k))
        order = ascending(point)
        groups = tuple(tuple(sorted(order[start:stop])) for start, stop in pairwise(cuts))
        return Location("boundary", self._face(groups, cuts))

    def _essential(self, cuts: tuple[int, ...]) -> tuple[int, ...]:
        """A cut between two groups that are pinned to one common value separates nothing."""
        around = zip(cuts, cuts[1:], cuts[2:], strict=False)
        return (0, *(l for a, l, z in around if self._varies(a, z)), self._k)

    def _varies(self, start: int, stop: int) -> bool:
        return self._extreme[start] != self._extreme[stop - 1]

    def _dimension(self, cuts: tuple[int, ...]) -> int:
        return sum(stop - start - 1 for start, stop in pairwise(cuts) if self._varies(start, stop))

    def _face(self, groups: Groups, cuts: tuple[int, ...]) -> Face:
        levels = [Fraction(sum(self._extreme[a:z]), z - a) for a, z in pairwise(cuts)]
        centre = {j: level for group, level in zip(groups, levels, strict=True) for j in group}
        return Face(groups, self._dimension(cuts), tuple(centre[j] for j in range(self._k - 1)))


def complete(x: Row) -> Row:
    """All k centred coordinates."""
    return (*x, Fraction(-sum(x)))


def ascending(point: Sequence[Fraction]) -> list[int]:
    """The indices that sort a point."""
    return sorted(range(len(point)), key=point.__getitem__)


def slacks(point: Row, extreme: Row) -> Row:
    """For l = 1, …, k − 1, by how much the l smallest coordinates exceed Ā₁ + … + Āₗ."""
    return tuple(accumulate(x - a for x, a in zip(sorted(point), extreme, strict=True)))[:-1]


def facet_odds(sorted_rows: Rows | WholeRows, l: int) -> Fraction:
    """One over the chance that l given treatments take the l smallest entries of every block.

    Its logarithm, divided by b, is the constant of Theorem 3: log C(k, l) if there are no ties.
    """
    ways = prod(comb(row.count(row[l - 1]), row[:l].count(row[l - 1])) for row in sorted_rows)
    return Fraction(comb(len(sorted_rows[0]), l) ** len(sorted_rows), ways)


def _deals(treatments: Sequence[int], cuts: tuple[int, ...]) -> Iterator[Groups]:
    """Every way to deal the treatments into consecutive groups that end at `cuts`."""
    if len(cuts) == 1:
        yield ()
        return
    for first in combinations(treatments, cuts[1] - cuts[0]):
        rest = [j for j in treatments if j not in first]
        yield from ((first, *others) for others in _deals(rest, cuts[1:]))
