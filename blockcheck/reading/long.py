"""Long form: a row for each value, with its block and its treatment, in any order."""

import re
from dataclasses import replace
from itertools import accumulate, combinations
from typing import TypeAlias

from blockcheck.errors import InputError
from blockcheck.reading.cells import is_number, size
from blockcheck.reading.columns import Column, Table, are_scores
from blockcheck.reading.entries import Entries, Entry
from blockcheck.reading.options import Context

Pair: TypeAlias = tuple[Column, Column]

_CROSSED = 0.7  # of the pairs of levels must occur, and of the rows must differ in their pair
_MAX_KEYS = 40  # columns tried


def filled_down(table: Table, context: Context) -> Table:
    """Merged cells leave a label on its first row only. A full crossing shows that they were."""
    for n, column in enumerate(table.columns[:2]):
        if column.holds_labels and column.cells[0] and "" in column.levels:
            cells = list(accumulate(column.cells, _or_above))
            columns = table.columns.copy()
            columns[n] = filled = replace(column, cells=cells)
            if any(
                filled in pair and not _flaws(*pair)
                for pair in _crossed(Table(columns, table.lines))
            ):
                context.notes.append(f"{column} filled down")
                return replace(table, columns=columns)
    return table


def _or_above(above: str, cell: str) -> str:
    return cell or above


def is_long(table: Table, context: Context) -> bool:
    options = context.options
    if options.layout:
        return options.layout == "long"
    if options.labels is not None or options.treatments_in == "rows":
        return False
    if options.treatment is not None or options.value is not None:
        return True
    if _named_keys(table, context):
        return True
    crossed = _crossed(table)
    labelled = any(c.is_unique and (c.is_text or c.is_named("block")) for c in table.columns)
    # Where each row has a label, numbers under "treatment" may be values to set against "control".
    keys = (column for pair in crossed for column in pair if column.holds_labels)
    if any(key.is_text or key.is_named("block") or not labelled for key in keys):
        return True
    plain = crossed and not labelled and not are_scores(table.columns)
    if plain and (len(table.lines) > 5 or len(table.columns) == 3):
        first, second = crossed[0]
        question = f"{first} and {second} cross like blocks and treatments, but may be values"
        answers: dict[object, str] = {
            "long": "if each row is one value",
            "wide": "if each row is one block",
        }
        raise context.doubt(question, "layout", answers)
    return False


def long_entries(table: Table, context: Context) -> Entries:
    block, treatment = _keys(table, context)
    value = _value(table, (block, treatment), context)
    if len({block, treatment, value}) < 3:
        raise InputError("the blocks, treatments and values must be three different columns")
    for column, kind in (block, "block"), (treatment, "treatment"):
        if "" in column.levels:
            raise InputError(
                f"{context.unit} {table.lines[column.cells.index('')]} has no {kind} in {column}; "
                "fill it in on every row, and unmerge any merged cells"
            )
    context.notes.append(
        f"long form, blocks in {block}, treatments in {treatment}, values in {value}"
    )
    blocks, treatments = (list(map(_label, column.cells)) for column in (block, treatment))
    entries = list(map(Entry, blocks, treatments, value.cells, table.lines))
    # Sorted, so that the order of the rows cannot change the coordinates.
    return Entries(
        sorted(set(blocks), key=_natural), sorted(set(treatments), key=_natural), entries
    )


def _keys(table: Table, context: Context) -> Pair:
    """To swap the two would change the p-value, so their order in the file is never relied on."""
    if keys := _named_keys(table, context, repeating=False):
        return keys
    block, treatment = (_named(table, kind, context) for kind in ("block", "treatment"))
    crossed = _crossed(table)
    if known := block or treatment:
        partners = [c for pair in crossed if known in pair for c in pair if c is not known]
        partners = [column for column in partners if column.holds_labels] or partners
        if not partners and len(table.columns) == 3:
            partners = [c for c in table.columns if c is not known and c.is_text]
        # Raters may be the blocks, or the treatments that specimens are put to.
        rival = (
            block and context.options.block is None and any(c.is_named("unit") for c in partners)
        )
        if len(partners) == 1 and not rival:
            return (known, partners[0]) if block else (partners[0], known)
    which = "of {} and {} ".format(*crossed[0]) if crossed else "column "
    raise InputError(
        f"the table is in long form, but does not say which {which}holds the blocks; give "
        f"{context.option('block', 'COLUMN')} and {context.option('treatment', 'COLUMN')}"
    )


def _named_keys(table: Table, context: Context, repeating: bool = True) -> Pair | None:
    block, treatment = (_named(table, kind, context) for kind in ("block", "treatment"))
    if not block or not treatment or (repeating and block.is_unique):
        return None
    return block, treatment


def _named(table: Table, kind: str, context: Context) -> Column | None:
    """Of several so named, an index or a constant cannot be meant."""
    options = context.options
    if (key := getattr(options, kind)) is not None:
        return table.find(key)
    taken = [
        table.find(k) for k in (options.block, options.treatment, options.value) if k is not None
    ]
    named = [column for column in table.columns if column.is_named(kind) and column not in taken]
    named = [column for column in named if kind == "treatment" or not column.is_unique]
    varied = [column for column in named if 1 < len(column.levels) < len(column.cells)]
    return next(iter(varied or named)) if len(varied or named) == 1 else None


def _value(table: Table, keys: Pair, context: Context) -> Column:
    if context.options.value is not None:
        return table.find(context.options.value)
    others = (column for column in table.columns if column not in keys and not column.is_text)
    values = [c for c in others if not any(map(c.is_named, ("block", "unit", "index", "remark")))]
    if len(values) > 1:
        values = [column for column in values if not column.numbers_the_rows] or values
    if not values:
        raise InputError(
            "the table is in long form, but no column looks like its values; add one, or name it "
            f"with {context.option('value', 'COLUMN')}"
        )
    if len(values) > 1:
        raise InputError(
            f"the table is in long form, and {values[0]} and {values[1]} could both be the values; "
            f"name one, as in {context.option('value', values[-1].key)}, or give "
            f"{context.option('layout', 'wide')} if each is a treatment"
        )
    return values[0]


def _crossed(table: Table) -> list[Pair]:
    """Pairs of columns in which nearly every level of one meets every level of the other once."""
    n = len(table.lines)
    repeating = (column for column in table.columns if 1 < len(column.levels) < n)
    keys = [c for c in repeating if c.holds_labels or c.is_whole or len(c.levels) <= n / 2]
    flaws = {}
    for first, second in combinations(
        sorted(keys, key=lambda c: not c.holds_labels)[:_MAX_KEYS], 2
    ):
        grid = len(first.levels) * len(second.levels)
        if _CROSSED * n <= grid <= n / _CROSSED and _met(first, second) >= _CROSSED * max(grid, n):
            pair = (first, second) if first.place < second.place else (second, first)
            flaws[pair] = _flaws(*pair)
    fewest = min(flaws.values(), default=0)
    return [pair for pair in flaws if flaws[pair] == fewest]


def _met(first: Column, second: Column) -> int:
    return len(set(zip(first.cells, second.cells, strict=True)))


def _flaws(first: Column, second: Column) -> int:
    """The pairs of levels that are missing, and the rows that repeat one."""
    return len(first.levels) * len(second.levels) + len(first.cells) - 2 * _met(first, second)


def _label(cell: str) -> str:
    """1.0 and 1 are one label, but 01 and 1.10 stay as they are."""
    whole = is_number(cell) and re.search(r"\.0*$|[eE０-９]", cell) and size(cell).is_integer()
    return str(int(size(cell))) if whole and abs(size(cell)) < 2**53 else cell


def _natural(label: str) -> tuple[float, list[str], str]:
    """Numbers in order of size, and then words, with T2 before T10."""
    parts = [
        part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", label.casefold())
    ]
    return size(label) if is_number(label) else float("inf"), parts, label
