"""Where in a grid the table is: what is title, header, units and footnote."""

import re
from collections import Counter

from blockcheck.errors import InputError
from blockcheck.reading.cells import Grid, Line, is_missing, is_number, is_word, size
from blockcheck.reading.columns import Column, Table, is_monotone
from blockcheck.reading.options import Context, check_cells, quoted
from blockcheck.reading.vocabulary import follows, is_named

_SAMPLE = 500  # rows from which the shape of a typical one is learnt
_UNIT = re.compile(r"\(.*\)|\[.*\]|units?|-+", re.IGNORECASE)
_FOOTNOTE = re.compile(r"[#*†]|(notes?|sources?)\b|(\S+\s+){3}", re.IGNORECASE)


def framed(grid: Grid, context: Context) -> Table:
    grid = _without_footnotes(grid, context)
    if not any(is_number(cell) for line in grid for cell in line.cells):
        raise InputError("the file holds no blocks; it needs rows of numbers")
    start = _start(grid, context) if context.options.skip is None else 0
    _note_skipped(grid[:start], "title", context)
    first, *rest = grid = grid[start:]
    has_header = context.options.header
    if has_header is not False and (joined := _joined_header(first, rest)):
        context.notes.append(f"{context.unit}s {first.number} and {rest[0].number} are the header")
        first, rest, has_header = joined, rest[1:], True
    if has_header is None:
        has_header = _is_header(first, rest, context)
    if not has_header:
        context.notes.append("no header")
        return table_of(None, grid, context)
    if rest and _is_units(rest[0]):
        _note_skipped([rest.pop(0)], "units", context)
    again = next(
        (line for line in rest if _names_the_labels(c := _first(line)) and c == _first(first)), None
    )
    if again:
        raise InputError(f"{context.unit} {again.number} starts a second table; keep one")
    return table_of(first, rest, context)


def table_of(header: Line | None, body: Grid, context: Context) -> Table:
    """Columns that hold nothing, not even a name, are left out."""
    if not body:
        raise InputError("the file holds no blocks; it needs rows of numbers under its header")
    width = max(len(line.cells) for line in body)
    names = list(header.cells) if header else []
    if header and _is_one_short(header, body):
        names.insert(0, "")
    if context.delimiter:
        usual = _commonest([len(line.cells) for line in body])
        _check_widths(body, len(names) or usual, context)
    width = max(width, len(names))
    check_cells(width * len(body))
    padded = (cells + [""] * (width - len(cells)) for cells in (names, *(r.cells for r in body)))
    filled = (column for column in zip(*padded, strict=True) if any(column))
    columns = [
        Column(n, name if header else None, cells) for n, (name, *cells) in enumerate(filled, 1)
    ]
    return Table(columns, [line.number for line in body])


def _start(grid: Grid, context: Context) -> int:
    """The header's row, or the first block's. A row that could be either is kept, or refused."""
    sample = [line for line in grid[:_SAMPLE] if _count(line)] or grid
    numbers, width = (_commonest(list(map(measure, sample))) for measure in (_count, _filled))
    whole = (n for n, line in enumerate(grid) if _count(line) >= numbers and _filled(line) >= width)
    first_block = next(whole, 0)
    above = [n for n in range(first_block) if not _is_units(grid[n])]
    # A header may lack a name for the labels, and so be one short.
    broad = [n for n in above if _filled(grid[n]) >= max(width - 1, 2)]
    worded = [n for n in broad if not any(is_number(c) or _is_gap(c) for c in grid[n].cells)]
    full = [n for n in worded if _filled(grid[n]) >= width and _is_distinct(grid[n])]
    if len(full) > 1:
        first, second = (grid[n].number for n in full[:2])
        question = f"{context.unit}s {first} and {second} both look like the header"
        raise context.doubt(
            question, "skip", {first - 1: "for the first", second - 1: "for the second"}
        )
    if worded:
        return (full or worded)[-1]
    # A header of numbers, or none: what lies above is a title only if it cannot be a block.
    blocks = (n for n in above if _filled(grid[n]) >= width - 1 > 1 or not _is_caption(grid[n]))
    start = next(blocks, first_block)
    # But too few names for the columns may mean that decimal commas have split the values.
    naming = [
        n
        for n in above
        if _filled(grid[n]) > 1 and not _count(grid[n]) and ":" not in _first(grid[n])
    ]
    return naming[-1] if naming and not _names_the_labels(_first(grid[start])) else start


def _joined_header(upper: Line, rest: Grid) -> Line | None:
    """A header in two rows, one of which names the labels and the other the treatments."""
    if len(rest) < 2:
        return None
    lower, start = rest[0], upper.cells.index(_first(upper))
    corner, under = _first(upper), lower.cells[start : start + 1]
    # pandas puts the name of the index on a row of its own.
    name, numbered = _first(lower), all(is_number(_first(line)) for line in rest[1:_SAMPLE])
    alone = _filled(lower) == 1 and under == [name] and is_word(name) and is_word(corner)
    if alone and (numbered or is_named(name, "block")):
        return Line(upper.number, [*upper.cells[:start], name, *upper.cells[start + 1 :]])
    # A merged cell such as Dose spans the names below it.
    spanning = is_word(corner) and not _count(upper) and _filled(upper) <= min(2, _filled(lower))
    if spanning and under == [""] and _filled(upper) < _filled(rest[1]) == _filled(lower) + 1:
        return Line(upper.number, [*lower.cells[:start], corner, *lower.cells[start + 1 :]])
    return None


def _is_header(first: Line, rest: Grid, context: Context) -> bool:
    """A row of words is. A row with numbers in it is only if its first cell says so."""
    if not rest:
        return _count(first) == 0
    start = min(next(n for n, cell in enumerate(line.cells) if cell) for line in (first, *rest))
    corner, *cells = first.cells[start:]
    below = Column(1, None, [line.cells[start] for line in rest if len(line.cells) > start])
    if _count(first) == 0 and not all(map(is_missing, cells)):
        return True
    if _is_one_short(first, rest) or _names_the_labels(corner):
        return True
    if not corner and (below.is_text or below.numbers_the_rows):
        return True
    if is_word(corner) and not re.search(r"\d", corner):
        numbered = len(below.cells) > 1 and all(re.search(r"\d", cell) for cell in below.cells)
        if numbered or below.numbers_the_rows:
            return True
    extended = Column(1, None, [corner, *below.cells])
    series = (extended.is_text and follows(corner, below.cells[0])) or extended.numbers_the_rows
    if _has_odd_word(first, rest) or (not series and _could_be_names(first, rest)):
        question = f"{context.unit} {first.number}, {quoted(*filter(None, first.cells))}, "
        answers: dict[object, str] = {True: "if it names the columns", False: "if it is data"}
        raise context.doubt(question + "could be a header or a block", "header", answers)
    return False


def _has_odd_word(first: Line, rest: Grid) -> bool:
    pairs = zip(first.cells, rest[0].cells, strict=False)
    return any(is_word(cell) and is_number(under) for cell, under in pairs)


def _could_be_names(first: Line, rest: Grid) -> bool:
    """Doses, years and codes: distinct numbers that are round and in order, or unlike the rest."""
    names = [size(cell) for cell in first.cells if is_number(cell)]
    rows = [[size(cell) for cell in line.cells if is_number(cell)] for line in rest[:_SAMPLE]]
    values = [number for row in rows for number in row]
    if len(set(names)) < max(len(names), 2) or not values or sorted(names) == sorted(rows[0]):
        return False
    low, high = min(values), max(values)
    if all(not 2 * low - high <= name <= 2 * high - low for name in names) and len(rows) > 1:
        return True
    if all(name.is_integer() for name in names):
        whole = sum(value.is_integer() for value in values) / len(values)
        if whole < 0.5 or is_word(_first(first)) or names == [0, 1]:
            return True
    is_round = all((4 * name).is_integer() or name == float(f"{name:.0e}") for name in names)
    return len(names) > 2 and is_round and is_monotone(names)


def _is_one_short(header: Line, body: Grid) -> bool:
    """R's write.table names every column but that of the row names."""
    return all(len(r.cells) == len(header.cells) + 1 for r in body) and any(
        r.cells[-1] for r in body
    )


def _check_widths(body: Grid, width: int, context: Context) -> None:
    """A short line lacks its last cells, unless spaces part them: then any may be the one."""
    for line in body:
        short = context.delimiter == " " and len(line.cells) < width
        if short or any(line.cells[width:]):
            raise InputError(
                f"line {line.number} has {len(line.cells)} fields where {width} are expected; give "
                "each line one for each column, and quote any that holds the delimiter, or give "
                f"{context.option('skip', body[0].number - 1)} if what lies above is a title"
            )


def _without_footnotes(grid: Grid, context: Context) -> Grid:
    """A lone short word stays: it may be the label of a block whose values are missing."""
    end = len(grid)
    while end > 1 and _filled(grid[end - 1]) == 1 and is_word(_first(grid[end - 1])):
        end -= 1
    for n in range(end, len(grid)):
        if grid[n].number > grid[n - 1].number + 1 or _FOOTNOTE.match(_first(grid[n])):
            _note_skipped(grid[n:], "footnote", context)
            return grid[:n]
    return grid


def _note_skipped(lines: Grid, kind: str, context: Context) -> None:
    if len(lines) == 1:
        context.notes.append(f"{context.unit} {lines[0].number} skipped as {kind}")
    elif lines:
        span = f"{lines[0].number} to {lines[-1].number}"
        context.notes.append(f"{context.unit}s {span} skipped as {kind}")


def _is_units(line: Line) -> bool:
    filled = [cell for cell in line.cells if cell]
    if any(is_number(cell.strip("()")) or _is_gap(cell.strip("-")) for cell in filled):
        return False
    unlabelled = not line.cells[0] or bool(_UNIT.fullmatch(line.cells[0]))
    return all(map(_UNIT.fullmatch, filled)) or (
        unlabelled and (not _is_distinct(line) or "-" in filled)
    )


def _is_caption(line: Line) -> bool:
    """Such as a title, or Year: 2024."""
    first, *others = filter(None, line.cells)
    return is_word(first) and (len(others) < 2 or _count(line) < len(others) / 2)


def _names_the_labels(corner: str) -> bool:
    return is_named(corner, "block") or is_named(corner, "treatment")


def _first(line: Line) -> str:
    return next(filter(None, line.cells))


def _is_gap(cell: str) -> bool:
    return bool(cell) and is_missing(cell)


def _is_distinct(line: Line) -> bool:
    return len(set(filter(None, line.cells))) == _filled(line)


def _count(line: Line) -> int:
    return sum(map(is_number, line.cells))


def _filled(line: Line) -> int:
    return sum(map(bool, line.cells))


def _commonest(numbers: list[int]) -> int:
    """The larger, of two that are equally common."""
    return max(Counter(numbers).items(), key=lambda item: item[::-1])[0]
