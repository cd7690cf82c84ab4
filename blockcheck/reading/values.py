"""Entries to a complete design of exact numbers."""

from collections import Counter, defaultdict
from fractions import Fraction
from math import lcm

from blockcheck.design import Design, Rows
from blockcheck.display import show
from blockcheck.errors import InputError, LimitError
from blockcheck.rationals import rational
from blockcheck.reading.cells import is_missing, is_number, spelling
from blockcheck.reading.entries import Entries, Entry
from blockcheck.reading.noise import find_noise
from blockcheck.reading.notation import decimal_mark
from blockcheck.reading.options import Context, brief, quoted

MAX_TREATMENTS = 1000
_MAX_DENOMINATOR = 10**4000


def design_of(found: Entries, context: Context) -> Design:
    if len(found.treatments) > MAX_TREATMENTS:
        raise LimitError(
            f"the table has {len(found.treatments):,} treatments, and the limit is "
            f"{MAX_TREATMENTS:,}; if those are the blocks, give "
            f"{context.option('treatments_in', 'rows')}"
        )
    cells = _complete(found, context)
    entries = [entry for row in cells.values() for copies in row for entry in copies]
    mark = decimal_mark([entry.cell for entry in entries], context)
    _check_affixes(entries)
    rows = tuple(
        tuple(_mean([_number(entry, mark, context) for entry in copies]) for copies in row)
        for row in cells.values()
    )
    _check_denominators(rows)
    blocks, places = list(cells), context.options.round
    if places is not None:
        rows = tuple(tuple(round(value, places) for value in row) for row in rows)
        context.notes.append(f"rounded to {places} decimal places")
    elif noise := find_noise(rows):
        context.warnings.append(
            f"in block {brief(blocks[noise.block])}, {show(noise.value, 20)} differs from "
            f"{show(noise.meant, 20)} only by floating-point noise, which breaks ties and can "
            f"change the p-value; give {context.option('round', noise.places)} to remove it"
        )
    return Design(rows, blocks=blocks, treatments=found.treatments)


def _complete(found: Entries, context: Context) -> dict[str, list[list[Entry]]]:
    """For each block that is kept, and each treatment, its one entry or those to be averaged."""
    options, cells = context.options, defaultdict[str, dict[str, list[Entry]]](dict)
    for entry in found.entries:
        cells[entry.block].setdefault(entry.treatment, []).append(entry)
    kept, dropped, averaged = {}, [], 0
    for block in found.blocks:
        row = [cells[block].get(treatment, []) for treatment in found.treatments]
        for copies in row:
            _check_entries(copies, context)
        gaps = (t for t, copies in zip(found.treatments, row, strict=True) if _is_gap(copies))
        if (treatment := next(gaps, None)) is None:
            kept[block], averaged = row, averaged + sum(len(copies) > 1 for copies in row)
        elif options.missing == "drop":
            dropped.append(block)
        else:
            raise _missing(block, treatment, cells[block].get(treatment, []), found, context)
    if not kept:
        raise InputError("no block is left with a value for every treatment; drop fewer")
    if dropped:
        context.notes.append(f"{len(dropped)} incomplete dropped: block {quoted(*dropped)}")
    if averaged:
        context.notes.append(f"repeats averaged in {averaged} of the cells")
    return kept


def _check_entries(copies: list[Entry], context: Context) -> None:
    if len(copies) > 1 and context.options.repeated != "mean":
        raise InputError(
            f"{_name(*copies[0][:2])} appears {len(copies)} times, first on {context.unit}s "
            f"{copies[0].line} and {copies[1].line}; keep one, or give "
            f"{context.option('repeated', 'mean')} to average them"
        )
    for entry in copies:
        infinite = "inf" in entry.cell.lower() or "∞" in entry.cell
        if not is_number(entry.cell) and (infinite or not is_missing(entry.cell)):
            raise _not_a_number(entry, "write it like 12, -0.5, 1e-3 or 1/3", context)


def _is_gap(copies: list[Entry]) -> bool:
    return not copies or not all(is_number(entry.cell) for entry in copies)


def _missing(
    block: str, treatment: str, copies: list[Entry], found: Entries, context: Context
) -> InputError:
    state = "is missing"
    uses = Counter(use for entry in found.entries for use in enumerate(entry[:2]))
    for entry in found.entries:
        for use in enumerate(entry[:2]):
            if uses[use] == 1:  # perhaps a slip of the pen
                state = (
                    f"is missing, and {quoted(use[1])} occurs only on {context.unit} {entry.line}"
                )
    for entry in copies:
        if not is_number(entry.cell):
            state = (
                f"is {quoted(entry.cell) if entry.cell else 'empty'} ({context.unit} {entry.line})"
            )
    other = f", or {context.option('drop', treatment)} to leave out the treatment" * found.named
    return InputError(
        f"{_name(block, treatment)} {state}; fill it in, or give "
        f"{context.option('missing', 'drop')} to leave out every incomplete block{other}"
    )


def _number(entry: Entry, mark: str, context: Context) -> Fraction:
    plain, affix = spelling(entry.cell)
    if mark not in plain:
        raise _not_a_number(entry, f"write it with the decimal mark {mark!r}", context)
    number = rational(plain[mark], _name(entry.block, entry.treatment))
    return number / 100 if affix == "%" else number


def _mean(numbers: list[Fraction]) -> Fraction:
    return numbers[0] if len(numbers) == 1 else sum(numbers, Fraction(0)) / len(numbers)


def _not_a_number(entry: Entry, remedy: str, context: Context) -> InputError:
    return InputError(
        f"{_name(entry.block, entry.treatment)} is {quoted(entry.cell)} ({context.unit} "
        f"{entry.line}), which is not a finite number; {remedy}"
    )


def _check_affixes(entries: list[Entry]) -> None:
    kinds = {spelling(entry.cell).affix: entry for entry in reversed(entries)}
    if len(kinds) > 1:
        first, second, *_ = (f"{_name(*e[:2])} is {quoted(e.cell)}" for e in kinds.values())
        raise InputError(f"{first}, but {second}; write every value in the same unit")


def _check_denominators(rows: Rows) -> None:
    common = 1
    for denominator in {value.denominator for row in rows for value in row}:
        if (common := lcm(common, denominator)) > _MAX_DENOMINATOR:
            raise LimitError(
                "the ratios have a common denominator of over 4,000 digits; use decimals"
            )


def _name(block: str, treatment: str) -> str:
    return f"block {brief(block)}, treatment {brief(treatment)}"
