"""Rows and columns that may be totals or means of the rest, and so are not data."""

from collections.abc import Sequence
from math import fsum, isfinite

from blockcheck.reading.cells import is_number, size, spelling
from blockcheck.reading.columns import Column, Table
from blockcheck.reading.options import Context, quoted
from blockcheck.reading.vocabulary import are_alike, is_named


def without_named_summaries(table: Table, context: Context) -> Table:
    """Before any column has a role, since the word Total makes a column of numbers look mixed."""
    words = {cell for column in table.columns for cell in column.levels if not is_number(cell)}
    words = {word for word in words if is_named(word, "summary")}
    rows = zip(*(column.cells for column in table.columns), strict=True)
    found = {n: min(words.intersection(row)) for n, row in enumerate(rows) if words & set(row)}
    places = [f"{context.unit} {table.lines[n]} ({quoted(word)})" for n, word in found.items()]
    if places and is_dropped(places, "is named like a summary", context):
        table = table.without(rows=list(found))
    return table


def without_summary_row(
    table: Table, label: Column | None, values: list[Column], context: Context
) -> list[int]:
    """The last row's position, if it sums or averages the others or alone lacks a label."""
    n = len(table.lines)
    if (
        label
        and n > 1
        and (label.numbers_the_rows or are_alike(label.cells[-2:]))
        and label.cells[-1]
    ):
        return []
    cause = _relation([column.cells for column in values])
    if not cause and label and n > 1 and not label.cells[-1] and all(label.cells[:-1]):
        cause = "has no label, so it may be a summary"
    dropped = cause and is_dropped([f"{context.unit} {table.lines[-1]}"], cause, context)
    return [n - 1] if dropped else []


def without_summary_columns(values: list[Column], context: Context) -> list[Column]:
    named = [column for column in values if column.is_named("summary")]
    if named and is_dropped(list(map(str, named)), "is named like a summary", context):
        values = [column for column in values if column not in named]
    if len(values) < 3 or are_alike([column.name or "" for column in values[-2:]]):
        return values
    rows = list(zip(*(column.cells for column in values), strict=True))
    cause = _relation(rows) if len(rows) > 2 else None
    return values[:-1] if cause and is_dropped([str(values[-1])], cause, context) else values


def is_dropped(places: list[str], cause: str, context: Context) -> bool:
    if context.options.totals is None:
        answers: dict[object, str] = {"drop": "to leave it out", "keep": "if it is data"}
        raise context.doubt(f"{places[0]} {cause}", "totals", answers)
    if context.options.totals == "drop":
        context.notes.append(f"{', '.join(places[:4])}{', ...' * (len(places) > 4)} dropped")
    return context.options.totals == "drop"


def _relation(series: Sequence[Sequence[str]]) -> str | None:
    """How the last cell of every series follows from the others, to the digits that it shows."""
    if (
        not series
        or len(series[0]) < 3
        or not all(is_number(cell) for cells in series for cell in cells)
    ):
        return None
    parts = [[size(cell) for cell in cells[:-1]] for cells in series]
    if not all(isfinite(x) and abs(x) < 1e300 for part in parts for x in part):
        return None
    lasts, rounding = [size(cells[-1]) for cells in series], max(_places(c[-1]) for c in series)
    if all(len(set(part)) == 1 for part in parts):
        return None
    candidates = {"sum": map(fsum, parts), "mean": (fsum(part) / len(part) for part in parts)}
    if len(parts[0]) == 2:
        candidates |= {"difference": (p - q for p, q in parts), "change": (q - p for p, q in parts)}
    for name, numbers in candidates.items():
        # Small whole numbers match a rounded mean too often by chance.
        rounded = name == "mean" and (rounding > 0 or min(map(abs, lasts)) >= 100)
        slack = 0.5 * 10.0**-rounding * rounded
        if all(abs(x - y) <= slack + 1e-12 * abs(y) for x, y in zip(numbers, lasts, strict=True)):
            return f"is the {name} of the others"
    return None


def _places(cell: str) -> int:
    plain = spelling(cell).plain
    return min(len(plain.get(".", plain.get(",", "")).partition(".")[2]), 15)
