"""The table under its header, a column at a time."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import inf
from typing import Self

from blockcheck.errors import InputError
from blockcheck.reading.cells import is_missing, is_number, is_word, size
from blockcheck.reading.options import quoted
from blockcheck.reading.vocabulary import is_named


@dataclass(eq=False)
class Column:
    cells: Sequence[str]
    #: None if the table has no header.
    name: str | None = None
    #: From 1, among the columns that are not empty.
    place: int = 0

    def __post_init__(self) -> None:
        self.levels, n = Counter(self.cells), len(self.cells)
        #: Of the cells that are numbers.
        self.sizes = [size(cell) for cell in self.cells if is_number(cell)]
        self.is_unique = len(self.levels) == n
        self.is_balanced = not self.is_unique and len(set(self.levels.values())) == 1
        self.is_whole = all(map(float.is_integer, self.sizes))
        self.numbers_the_rows = any(self.sizes == list(range(i, i + n)) for i in (0, 1))
        #: Whether its levels are 1, 2, ..., as those of a code or a position are.
        first = 1 - (len(self.levels) > 2 and 0 in self.sizes)
        self.is_counter = set(self.sizes) == set(range(first, first + len(self.levels)))
        present = [] if self.sizes else [cell for cell in self.levels if not is_missing(cell)]
        self.is_text = sum(map(is_word, present)) > len(present) / 2
        self.is_remark = (
            self.is_named("remark") and 2 * len(self.sizes) <= n
        )  # a note may be a score
        self.holds_labels = self.is_text or self.is_named("block", "treatment")

    def __str__(self) -> str:
        return f"column {quoted(self.name) if self.name else self.place}"

    def is_named(self, *kinds: str) -> bool:
        return self.name is not None and is_named(self.name, *kinds)

    @property
    def could_be_measured(self) -> bool:
        described = self.numbers_the_rows or self.is_named("block", "unit", "index")
        return not (described or self.is_text or self.is_remark)

    def spans(self, other: Self) -> bool:
        """Whether the ranges of their numbers meet."""
        ours, theirs = self.sizes, other.sizes
        return bool(ours and theirs) and min(ours) <= max(theirs) and min(theirs) <= max(ours)


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    #: Of each row, in the source.
    lines: list[int]
    #: The line of the first summary that was taken out.
    foot: float = inf

    @cached_property
    def answers(self) -> list[Column]:
        """Several columns that hold the same two words, such as yes and no."""
        texts = {c: Counter(map(str.casefold, c.cells)) for c in self.columns if c.is_text}
        shared = Counter(word for words in texts.values() for word in filter(is_word, words))
        two = dict(shared.most_common(2))
        found = [c for c, words in texts.items() if 2 * sum(words[w] for w in two) > len(c.cells)]
        return found if len(found) > 1 and max(two.values()) > 1 else []

    def find(self, key: str | int) -> Column:
        """By name; failing that in any case of letters; failing that by place."""
        tests = (
            lambda column: column.name == str(key),
            lambda column: (column.name or "").casefold() == str(key).casefold(),
            lambda column: str(column.place) == str(key).removeprefix("column "),
        )
        for test in tests:
            if len(found := list(filter(test, self.columns))) == 1:
                return found[0]
        names = quoted(*(str(column.name or column.place) for column in self.columns))
        raise InputError(f"no one column is called {key!r}; choose from {names}")

    def key(self, column: Column) -> str:
        """What an option would call it."""
        namesakes = sum(other.name == column.name for other in self.columns)
        return column.name if column.name and namesakes == 1 else f"column {column.place}"

    def without(self, *, rows: Iterable[int] = (), columns: Sequence[Column] = ()) -> Self:
        stay = sorted(set(range(len(self.lines))).difference(rows))
        kept = [column for column in self.columns if column not in columns]
        if len(stay) < len(self.lines):
            kept = [replace(column, cells=[column.cells[n] for n in stay]) for column in kept]
        return replace(self, columns=kept, lines=[self.lines[n] for n in stay])


def are_scores(columns: Sequence[Column]) -> bool:
    """Whether these hold only 0 and 1, or every row holds the same ranks."""
    ranks = sorted(str(n) for n, _ in enumerate(columns, 1))
    ranked = all(sorted(row) == ranks for row in zip(*(c.cells for c in columns), strict=True))
    return ranked or all(column.levels.keys() <= {"0", "1"} for column in columns)


def two_words(cells: Iterable[str]) -> list[str]:
    """Such as no and yes, in that order, if nearly all the cells that are filled hold one."""
    counts = Counter(cell.casefold() for cell in cells if not is_missing(cell))
    words = [word for word, _ in counts.most_common(2) if is_word(word)]
    enough = len(words) == 2 and sum(counts[word] for word in words) >= 0.8 * counts.total()
    return sorted(words, key=lambda word: (is_named(word, "yes"), word)) if enough else []


def is_monotone(numbers: Sequence[float]) -> bool:
    steps = [z - a for a, z in pairwise(numbers)]
    return any(steps) and (min(steps) >= 0 or max(steps) <= 0)
