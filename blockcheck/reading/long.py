"""Long form: a row for each value, with its block and its treatment, in any order."""

import re
from collections.abc import Iterator
from itertools import permutations
from operator import itemgetter

from blockcheck.errors import InputError
from blockcheck.reading.cells import is_number, size
from blockcheck.reading.columns import Column, Table, two_words
from blockcheck.reading.crossing import Crossing, crossing, crossings
from blockcheck.reading.options import Context, Question, Way, listed, quoted, weigh
from blockcheck.reading.values import Entries, Entry

_ROLES = "block", "treatment", "value"
_MOST_PAIRS, _MOST_VALUES = 24, 6


def entries(table: Table, context: Context) -> Entries:
    context.refuse("this table in long form", "labels", "treatments_in")
    keys = {role: getattr(context.options, role) for role in _ROLES}
    given = {role: table.find(key) for role, key in keys.items() if key is not None}
    if len(set(given.values())) < len(given):
        raise InputError("the blocks, treatments and values must be three different columns")
    if len(given) < 3:
        lack = "in long form it needs two columns that cross, and one of values; add what it lacks"
        raise Question(ways) if (ways := list(_ways(table, given))) else InputError(lack)
    block, treatment, value = given.values()
    context.note(f"long form, blocks in {block}, treatments in {treatment}, values in {value}")
    if unused := [column for column in table.columns if column not in given.values()]:
        context.note(f"{listed(unused)} not used")
    down, across = crossing(block, treatment, table).pair
    blocks = _labels("block", block, down, table, context)
    treatments = _labels("treatment", treatment, across, table, context)
    cells = list(map(Entry, blocks, treatments, value.cells, table.lines))
    # Sorted, so that the order of the rows cannot change the coordinates.
    return Entries(sorted(set(blocks), key=_natural), sorted(set(treatments), key=_natural), cells)


def _ways(table: Table, given: dict[str, Column]) -> Iterator[Way]:
    """To swap the keys would change the p-value, so their order in the file is never relied on."""
    found = crossings(table, *(given[role] for role in _ROLES[:2] if role in given))
    whole, patterns = [keys for keys in found if not keys.flaws], set()
    pairs = [(_doubt(c, a, z, whole), c, a, z) for c in found for a, z in permutations(c.pair)]
    for doubt, keys, block, treatment in sorted(pairs, key=itemgetter(0))[:_MOST_PAIRS]:
        ways = []
        for value in table.columns:
            chosen = dict(zip(_ROLES, (block, treatment, value), strict=True))
            agreed = all(chosen[role].place == column.place for role, column in given.items())
            usable = not value.is_text or "value" in given or two_words(value.cells)
            if agreed and usable and value.place not in keys.places:
                ways.append((doubt + _value_doubt(value, keys, whole), chosen))
        # A code beside its name gives the same design again.
        if ways and (pattern := (_pattern(block), _pattern(treatment))) not in patterns:
            patterns.add(pattern)
            for total, chosen in sorted(ways, key=itemgetter(0))[:_MOST_VALUES]:
                yield Way(total, {r: table.key(c) for r, c in chosen.items() if r not in given})


def _doubt(keys: Crossing, block: Column, treatment: Column, whole: list[Crossing]) -> float:
    if block.is_named("block") and treatment.is_named("treatment"):
        return bool(keys.flaws)
    return weigh(
        (1 if keys.is_full else 5, keys.missing),
        (3 if keys.missing else 1, keys.repeats),
        (6, keys.repeats and _is_grouping(block, treatment, whole)),
        (4, keys.repeats and _is_grouping(treatment, block, whole)),
        *((2, not key.holds_labels) for key in keys.pair),
        (6 if block.is_named("treatment") else 3, not block.is_named("block")),
        (3, not treatment.is_named("block", "treatment")),
        # Raters may be the blocks, or the treatments that specimens are put to.
        (2 if block.is_named("unit") else 6, treatment.is_named("block")),
        # These only order the offers.
        (0.5, treatment.is_named("unit")),
        (0.1, not (block.is_counter or block.is_named("block"))),
        (0.1, len(block.levels) <= len(treatment.levels) and not block.is_named("block")),
    )


def _is_grouping(key: Column, partner: Column, whole: list[Crossing]) -> bool:
    """Whether it only groups the levels of a finer key, which crosses its partner exactly."""
    finer = (column for keys in whole if partner.place in keys.places for column in keys.pair)
    return any(Crossing(column, key).is_nested for column in finer)


def _value_doubt(column: Column, keys: Crossing, whole: list[Crossing]) -> float:
    if not column.could_be_measured:
        return (
            9 if column.numbers_the_rows or column.is_named("block") else 7.5 + bool(column.sizes)
        )
    better_key = keys.flaws and any(column.place in each.places for each in whole)
    better_key = better_key or (column.is_named("treatment") and column.is_balanced)
    nested = any(Crossing(key, column).is_nested for key in keys.pair)
    return 6 if better_key or (nested and len(column.levels) > 2) else 1.5 * column.is_counter


def _pattern(column: Column) -> tuple[int, ...]:
    return tuple(map({cell: n for n, cell in enumerate(column.levels)}.__getitem__, column.cells))


def _labels(role: str, written: Column, read: Column, table: Table, context: Context) -> list[str]:
    if "" in read.levels:
        raise InputError(
            f"{context.unit} {table.lines[read.cells.index('')]} has no {role} in {read}; "
            "fill it in on every row, and unmerge any merged cells"
        )
    changes = {old: new for old, new in zip(written.cells, read.cells, strict=True) if old != new}
    if changes.pop("", None):
        context.note(f"{read} filled down")
    if changes:
        context.note(f"{quoted(*changes)} read as {quoted(*changes.values())}")
    return list(map({cell: _label(cell) for cell in read.levels}.__getitem__, read.cells))


def _label(cell: str) -> str:
    """1.0 and 1 are one label, but 01 and 1.10 stay as they are."""
    whole = is_number(cell) and re.search(r"\.0*$|[eE０-９]", cell) and size(cell).is_integer()
    return str(int(size(cell))) if whole and abs(size(cell)) < 2**53 else cell


def _natural(label: str) -> tuple[float, str, str]:
    """Numbers in order of size, and then words, with T2 before T10."""
    padded = re.sub(r"\d+", lambda digits: "\0" + digits[0].zfill(20) + "\0", label.casefold())
    return size(label) if is_number(label) else float("inf"), padded, label
