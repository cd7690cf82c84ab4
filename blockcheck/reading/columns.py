"""The table under its header, a column at a time."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import inf
from typing import Self

from blockcheck.errors import InputError
from blockcheck.reading.cells import is_missing, is_number, is_word, size
from blockcheck.reading.options import quoted
from blockcheck.reading.vocabulary import is_named


@dataclass(frozen=True, eq=False)
class Column:
    #: From 1, among the columns that are not empty.
    place: int
    #: None if the table has no header.
    name: str | None
    cells: Sequence[str]

    def __str__(self) -> str:
        return f"column {quoted(self.name) if self.name else self.place}"

    @property
    def key(self) -> str | int:
        """What an option would call it."""
        return self.name or self.place

    def is_named(self, kind: str) -> bool:
        return self.name is not None and is_named(self.name, kind)

    @cached_property
    def is_text(self) -> bool:
        """Words and no numbers, so that it cannot hold the values."""
        present = [cell for cell in self.levels if not is_missing(cell)]
        return not any(map(is_number, present)) and sum(map(is_word, present)) > len(present) / 2

    @property
    def holds_labels(self) -> bool:
        """Whether its words or its name say so."""
        return self.is_text or self.is_named("block") or self.is_named("treatment")

    @cached_property
    def levels(self) -> set[str]:
        return set(self.cells)

    @property
    def is_unique(self) -> bool:
        return len(self.levels) == len(self.cells)

    @cached_property
    def sizes(self) -> list[float]:
        return [size(cell) for cell in self.cells if is_number(cell)]

    @property
    def is_whole(self) -> bool:
        return all(number.is_integer() for number in self.sizes)

    @property
    def numbers_the_rows(self) -> bool:
        n = len(self.cells)
        return any(self.sizes == list(range(first, first + n)) for first in (0, 1))


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    #: Of each row, in the source.
    lines: list[int]
    #: The line of the first summary that was taken out.
    foot: float = inf

    def find(self, key: str | int) -> Column:
        """By name; failing that in any case of letters; failing that by place."""
        tests = (
            lambda column: column.name == str(key),
            lambda column: (column.name or "").casefold() == str(key).casefold(),
            lambda column: str(column.place) == str(key),
        )
        for test in tests:
            if len(found := list(filter(test, self.columns))) == 1:
                return found[0]
        names = quoted(*(str(column.key) for column in self.columns))
        raise InputError(f"no one column is called {key!r}; choose from {names}")

    def without(self, *, rows: Sequence[int] = (), columns: Sequence[Column] = ()) -> Self:
        gone, kept = set(rows), [column for column in self.columns if column not in columns]
        if gone:
            stay = [n for n in range(len(self.lines)) if n not in gone]
            kept = [replace(column, cells=[column.cells[n] for n in stay]) for column in kept]
            return replace(self, columns=kept, lines=[self.lines[n] for n in stay])
        return replace(self, columns=kept)


def are_scores(columns: Sequence[Column]) -> bool:
    """Whether these hold only 0 and 1, or every row holds the same ranks."""
    if all(column.levels <= {"0", "1"} for column in columns):
        return True
    ranks = sorted(str(n) for n, _ in enumerate(columns, 1))
    return all(sorted(row) == ranks for row in zip(*(c.cells for c in columns), strict=True))


def is_monotone(numbers: Sequence[float]) -> bool:
    steps = [z - a for a, z in pairwise(numbers)]
    return any(steps) and (min(steps) >= 0 or max(steps) <= 0)
