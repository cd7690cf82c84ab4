"""Where in a grid the table is: what is title, header, units and footnote."""

import re
from collections import Counter

from blockcheck.errors import InputError
from blockcheck.reading.cells import Grid, Line, is_missing, is_number, is_word
from blockcheck.reading.columns import Column, Table, is_monotone
from blockcheck.reading.header import (
    SAMPLE,
    is_header,
    is_one_short,
    joined_header,
    names_the_labels,
)
from blockcheck.reading.options import Context, check_cells

_UNIT = re.compile(r"\(.*\)|\[.*\]|units?|-+", re.IGNORECASE)
_FOOTNOTE = re.compile(r"[#*†]|(notes?|sources?)\b|(\S+\s+){3}", re.IGNORECASE)


def framed(grid: Grid, context: Context) -> Table:
    grid = _without_footnotes(grid, context)
    if not any(is_number(cell) for line in grid for cell in line.cells):
        raise InputError("the file holds no blocks; it needs rows of numbers")
    start = _start(grid, context) if context.options.skip is None else 0
    if sum(line.numbers > 1 for line in grid[:start]) > 1:
        raise _second_table(grid[start], context)
    _note_skipped(grid[:start], "title", context)
    first, *rest = grid = grid[start:]
    has_header = context.options.header
    if has_header is not False and (joined := joined_header(first, rest)):
        context.notes.append(f"{context.unit}s {first.number} and {rest[0].number} are the header")
        first, rest, has_header = joined, rest[1:], True
    if has_header is None:
        has_header = is_header(first, rest, context)
    if not has_header:
        context.notes.append("no header")
        return table_of(None, grid, context)
    if rest and _is_units(rest[0]):
        _note_skipped([rest.pop(0)], "units", context)
    if names_the_labels(first.first):
        for line in rest:
            if line.first == first.first:
                raise _second_table(line, context)
    return table_of(first, rest, context)


def table_of(header: Line | None, body: Grid, context: Context) -> Table:
    """Columns that hold nothing, not even a name, are left out."""
    if not body:
        raise InputError("the file holds no blocks; it needs rows of numbers under its header")
    width = max(len(line.cells) for line in body)
    names = list(header.cells) if header else []
    if header and is_one_short(header, body):
        _check_row_names(header, body, context)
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
    sample = [line for line in grid[:SAMPLE] if line.numbers] or grid
    numbers = _commonest([line.numbers for line in sample])
    width = _commonest([line.filled for line in sample])
    whole = (n for n, line in enumerate(grid) if line.numbers >= numbers and line.filled >= width)
    first_block = next(whole, 0)
    if context.delimiter == " " and first_block + 1 < len(grid):
        # Any title there has several fields, so a block word is better evidence than a row's width.
        named = [n for n in range(first_block + 1) if names_the_labels(grid[n].first)]
        if (
            named
            and grid[named[-1]].filled == width
            and grid[named[-1] + 1].first != grid[named[-1]].first
        ):
            return named[-1]
    above = [n for n in range(first_block) if not _is_units(grid[n])]
    # A header may lack a name for the labels, and so be one short.
    broad = [n for n in above if grid[n].filled >= max(width - 1, 2)]
    worded = [n for n in broad if not any(is_number(c) or _is_gap(c) for c in grid[n].cells)]
    full = [n for n in worded if grid[n].filled >= width and grid[n].is_distinct]
    if len(full) > 1:
        first, second = (grid[n].number for n in full[:2])
        question = f"{context.unit}s {first} and {second} both look like the header"
        raise context.doubt(
            question, "skip", {first - 1: "for the first", second - 1: "for the second"}
        )
    if worded:
        return (full or worded)[-1]
    # A header of numbers, or none: what lies above is a title only if it cannot be a block.
    blocks = (n for n in above if grid[n].filled >= width - 1 > 1 or not _is_caption(grid[n]))
    start = next(blocks, first_block)
    # But too few names for the columns may mean that decimal commas have split the values.
    naming = [
        n for n in above if grid[n].filled > 1 and not grid[n].numbers and ":" not in grid[n].first
    ]
    return naming[-1] if naming and not names_the_labels(grid[start].first) else start


def _check_row_names(header: Line, body: Grid, context: Context) -> None:
    """R's are words, or row numbers that may have been thinned or shuffled."""
    names = Column(1, None, [line.cells[0] for line in body])
    numbers = names.is_whole and (
        is_monotone(names.sizes) or max(names.sizes, default=0) <= len(body)
    )
    if not (numbers or context.options.header or context.options.labels):
        raise InputError(
            f"line {header.number} has one field fewer than the rest; give "
            f"{context.option('labels', True)} if their first fields are row names, or "
            f"{context.option('skip', header.number)} if it is a title"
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
    while end > 1 and grid[end - 1].filled == 1 and is_word(grid[end - 1].first):
        end -= 1
    for n in range(end, len(grid)):
        if grid[n].number > grid[n - 1].number + 1 or _FOOTNOTE.match(grid[n].first):
            _note_skipped(grid[n:], "footnote", context)
            return grid[:n]
    return grid


def _second_table(line: Line, context: Context) -> InputError:
    return InputError(f"{context.unit} {line.number} starts a second table; keep one in the file")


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
        unlabelled and (not line.is_distinct or "-" in filled)
    )


def _is_caption(line: Line) -> bool:
    """Such as a title, or Year: 2024."""
    first, *others = filter(None, line.cells)
    return is_word(first) and (len(others) < 2 or line.numbers < len(others) / 2)


def _is_gap(cell: str) -> bool:
    return bool(cell) and is_missing(cell)


def _commonest(numbers: list[int]) -> int:
    """The larger, of two that are equally common."""
    return max(Counter(numbers).items(), key=lambda item: item[::-1])[0]
