"""A complete block design, in exact rationals."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import cached_property
from itertools import groupby
from math import gcd, lcm
from typing import Any, TypeAlias

from blockcheck.display import exactly, printable
from blockcheck.errors import InputError
from blockcheck.rationals import as_text, rational, sequence

__all__ = ["Design"]

Row: TypeAlias = tuple[Fraction, ...]
Rows: TypeAlias = tuple[Row, ...]
WholeRows: TypeAlias = tuple[tuple[int, ...], ...]


class Design:
    """b blocks (rows) of k treatments (columns), with one number in each cell.

    `rows` is a list of lists, an array, or a pandas or polars frame in which every column is a
    treatment. A cell is an int, str, Decimal, Fraction or float; the float 0.1 means 1/10.

    >>> design = Design([[1, 4, 1], [7, 0, 2]])
    >>> design.b, design.k, design.ties
    (2, 3, ((2, 1), (1, 1, 1)))
    >>> [str(mean) for mean in design.means], [str(x) for x in design.observed]
    (['4', '2', '3/2'], ['3/2', '-1/2'])
    """

    def __init__(
        self,
        rows: Iterable[Any],
        *,
        blocks: Iterable[object] | None = None,
        treatments: Iterable[object] | None = None,
    ) -> None:
        if hasattr(rows, "columns"):
            rows, index, columns = _unpack_frame(rows)
            blocks = index if blocks is None else blocks
            treatments = columns if treatments is None else treatments
        table = _rectangle(rows)
        self._blocks = _labels(blocks, len(table), "block")
        self._treatments = _labels(treatments, len(table[0]), "treatment")
        self._rows = tuple(
            tuple(
                rational(cell, f"block {block}, treatment {treatment}")
                for treatment, cell in zip(self._treatments, row, strict=True)
            )
            for block, row in zip(self._blocks, table, strict=True)
        )

    @property
    def rows(self) -> Rows:
        """The table as given."""
        return self._rows

    @property
    def blocks(self) -> tuple[str, ...]:
        """The labels of the rows."""
        return self._blocks

    @property
    def treatments(self) -> tuple[str, ...]:
        """The labels of the columns."""
        return self._treatments

    @property
    def b(self) -> int:
        """The number of blocks."""
        return len(self._blocks)

    @property
    def k(self) -> int:
        """The number of treatments."""
        return len(self._treatments)

    @cached_property
    def centred(self) -> Rows:
        """Each block less its mean: the paper's X."""
        return tuple(map(_centre, self.rows))

    @cached_property
    def sorted_rows(self) -> Rows:
        """Each centred block in ascending order: the paper's A."""
        return tuple(tuple(sorted(row)) for row in self.centred)

    @cached_property
    def means(self) -> Row:
        """The k treatment means, in the units of the table."""
        return column_means(self.rows)

    @property
    def observed(self) -> Row:
        """The first k − 1 centred treatment means: the point at which the test takes Λ."""
        return _centre(self.means)[:-1]

    @cached_property
    def ties(self) -> tuple[tuple[int, ...], ...]:
        """For each block, the sizes of its groups of equal values, smallest value first."""
        return tuple(tuple(len(list(run)) for _, run in groupby(row)) for row in self.sorted_rows)

    @property
    def is_flat(self) -> bool:
        """Whether every block is constant, so that no permutation changes anything."""
        return all(len(groups) == 1 for groups in self.ties)

    @cached_property
    def is_binary(self) -> bool:
        """Whether the table has just two values, or has no value but 0 or 1."""
        values = {a for row in self.rows for a in row}
        return len(values) == 2 or values <= {0, 1}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Design) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def __repr__(self) -> str:
        return f"<Design of {self.b} blocks and {self.k} treatments>"

    def __str__(self) -> str:
        """The table, with its labels."""
        body = (
            [block, *map(exactly, row)] for block, row in zip(self.blocks, self.rows, strict=True)
        )
        lines = [list(map(printable, line)) for line in (["", *self.treatments], *body)]
        widths = [min(max(map(len, column)), 40) for column in zip(*lines, strict=True)]
        return "\n".join(
            "  ".join([label.ljust(widths[0]), *map(str.rjust, cells, widths[1:])])
            for label, *cells in lines
        )

    def _identity(self) -> tuple[object, ...]:
        return self.rows, self.blocks, self.treatments


DesignLike: TypeAlias = Design | Iterable[Any]


def as_design(design: DesignLike) -> Design:
    return design if isinstance(design, Design) else Design(design)


def column_means(rows: Rows) -> Row:
    return tuple(Fraction(sum(column), len(rows)) for column in zip(*rows, strict=True))


def column_totals(rows: WholeRows) -> tuple[int, ...]:
    return tuple(map(sum, zip(*rows, strict=True)))


def on_lattice(rows: Rows) -> tuple[WholeRows, Fraction]:
    """The rows as the smallest whole numbers, each block from 0, and the unit that they count.

    >>> on_lattice(Design([[0.5, 0.1], [7, 7.6]]).rows)
    (((2, 0), (0, 3)), Fraction(1, 5))
    """
    shifted = [[a - low for a in row] for row, low in zip(rows, map(min, rows), strict=True)]
    denominator = lcm(*{a.denominator for row in shifted for a in row})
    whole = [[a.numerator * (denominator // a.denominator) for a in row] for row in shifted]
    divisor = gcd(*(a for row in whole for a in row)) or 1
    return tuple(tuple(a // divisor for a in row) for row in whole), Fraction(divisor, denominator)


def _centre(row: Row) -> Row:
    mean = Fraction(sum(row), len(row))
    return tuple(a - mean for a in row)


def _rectangle(rows: object) -> list[list[Any]]:
    blocks = sequence(rows, "the table", "[[1, 2, 3], [5, 4, 9]], or use read_design for a file")
    table = [sequence(row, f"row {i}", "[1, 2, 3]") for i, row in enumerate(blocks, 1)]
    if not table:
        raise InputError("the table has no blocks; give one row of numbers for each block")
    k = len(table[0])
    if k < 2:
        raise InputError(f"the table has k = {k}; give at least 2 treatments, one in each column")
    for i, row in enumerate(table, 1):
        if len(row) != k:
            raise InputError(
                f"row {i} has length {len(row)} and row 1 has length {k}; "
                "a complete design needs every treatment in every block"
            )
    return table


def _labels(given: Iterable[object] | None, count: int, kind: str) -> tuple[str, ...]:
    if given is None:
        return tuple(str(n) for n in range(1, count + 1))
    labels = tuple(map(as_text, sequence(given, f"{kind}s", '["A", "B"]')))
    if len(labels) != count:
        raise InputError(f"{len(labels)} {kind} labels were given; give {count}, one a {kind}")
    label, times = Counter(labels).most_common(1)[0]
    if times > 1:
        raise InputError(
            f"{kind} {label!r} appears {times} times; give the table in wide form, "
            "with one row for each block and one column for each treatment, all named differently"
        )
    return labels


def _unpack_frame(frame: Any) -> tuple[list[Any], Any, Any]:
    """Column by column, since a frame's rows would cast every cell to one type."""
    names = list(frame.columns)
    _labels(names or None, len(names), "treatment")
    columns = [list(frame[name].to_numpy()) for name in names]
    first = [str(cell) for cell in columns[0]] if columns else []
    if len(first) > 3 and first == [str(n) for n in range(1, len(first) + 1)]:
        raise InputError(
            f"column {names[0]!r} numbers the rows, so it may label the blocks; pass the frame to "
            "read_design, or pass frame.to_numpy() if that column is a treatment"
        )
    return list(zip(*columns, strict=True)), getattr(frame, "index", None), names
