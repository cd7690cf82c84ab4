"""Whether the first row of a table names its columns."""

import re

from blockcheck.reading.cells import Grid, Line, is_missing, is_number, is_word, size
from blockcheck.reading.columns import Column, is_monotone
from blockcheck.reading.options import Context, quoted
from blockcheck.reading.vocabulary import follows, is_named

SAMPLE = 500  # rows from which the shape of a typical one is learnt


def joined_header(upper: Line, rest: Grid) -> Line | None:
    """A header in two rows, one of which names the labels and the other the treatments."""
    if len(rest) < 2:
        return None
    lower, start = rest[0], upper.cells.index(upper.first)
    corner, under = upper.first, lower.cells[start : start + 1]
    # pandas puts the name of the index on a row of its own.
    name, numbered = lower.first, all(re.search(r"\d", line.first) for line in rest[1:SAMPLE])
    alone = lower.filled == 1 and under == [name] and is_word(name) and is_word(corner)
    numbered = numbered and not re.search(r"\d", name)
    if alone and (numbered or is_named(name, "block") or corner == "variable"):
        return Line(upper.number, [*upper.cells[:start], name, *upper.cells[start + 1 :]])
    # A merged cell such as Dose spans the names below it.
    spanning = is_word(corner) and not upper.numbers and upper.filled <= min(2, lower.filled)
    if spanning and under == [""] and upper.filled < rest[1].filled == lower.filled + 1:
        return Line(upper.number, [*lower.cells[:start], corner, *lower.cells[start + 1 :]])
    return None


def is_header(first: Line, rest: Grid, context: Context) -> bool:
    """A row of words is. A row with numbers in it is only if its first cell says so."""
    if not rest:
        return first.numbers == 0
    start = min(next(n for n, cell in enumerate(line.cells) if cell) for line in (first, *rest))
    corner, *cells = first.cells[start:]
    below = Column(1, None, [line.cells[start] for line in rest if len(line.cells) > start])
    if first.numbers == 0 and not all(map(is_missing, cells)):
        return True
    if is_one_short(first, rest) or names_the_labels(corner):
        return True
    if not corner and (below.is_text or below.numbers_the_rows):
        return True
    if is_word(corner) and not re.search(r"\d", corner):
        numbered = len(below.cells) > 1 and all(re.search(r"\d", cell) for cell in below.cells)
        if numbered or below.numbers_the_rows:
            return True
    if _numbers_the_columns(first, rest):
        return True
    extended = Column(1, None, [corner, *below.cells])
    series = (extended.is_text and follows(corner, below.cells[0])) or (
        extended.numbers_the_rows and context.options.labels is not False
    )
    if _has_odd_word(first, rest) or (not series and _could_be_names(first, rest)):
        question = f"{context.unit} {first.number}, {quoted(*filter(None, first.cells))}, "
        answers: dict[object, str] = {True: "if it names the columns", False: "if it is data"}
        raise context.doubt(question + "could be a header or a block", "header", answers)
    return False


def _has_odd_word(first: Line, rest: Grid) -> bool:
    pairs = zip(first.cells, rest[0].cells, strict=False)
    return any(
        (is_word(cell) and is_number(under)) or (not cell and is_word(under) and first.numbers == 1)
        for cell, under in pairs
    )


def _numbers_the_columns(first: Line, rest: Grid) -> bool:
    """From 0 or 1, as programs do, above values that could not be so."""
    places = Column(1, None, [cell for cell in first.cells if is_number(cell)])
    values = [size(cell) for line in rest[:SAMPLE] for cell in line.cells if is_number(cell)]
    decimals = sum(not value.is_integer() for value in values) > 0.8 * len(values)
    return len(places.cells) > 2 and places.numbers_the_rows and decimals


def _could_be_names(first: Line, rest: Grid) -> bool:
    """Doses, years and codes: distinct numbers that are round and in order, or unlike the rest."""
    names = [size(cell) for cell in first.cells if is_number(cell)]
    rows = [[size(cell) for cell in line.cells if is_number(cell)] for line in rest[:SAMPLE]]
    values = [number for row in rows for number in row]
    if len(set(names)) < max(len(names), 2) or not values or sorted(names) == sorted(rows[0]):
        return False
    low, high = min(values), max(values)
    if all(not 2 * low - high <= name <= 2 * high - low for name in names) and len(rows) > 1:
        return True
    if all(name.is_integer() for name in names):
        whole = sum(value.is_integer() for value in values) / len(values)
        if whole < 0.5 or is_word(first.first) or names == [0, 1]:
            return True
    is_round = all((4 * name).is_integer() or name == float(f"{name:.0e}") for name in names)
    return len(names) > 2 and is_round and is_monotone(names)


def is_one_short(header: Line, body: Grid) -> bool:
    """R's write.table names every column but that of the row names."""
    longer = all(len(line.cells) == len(header.cells) + 1 for line in body)
    return longer and any(line.cells[-1] for line in body)


def names_the_labels(corner: str) -> bool:
    return is_named(corner, "block") or is_named(corner, "treatment")
