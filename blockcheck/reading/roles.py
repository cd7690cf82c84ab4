"""In wide form, which column holds the labels and which hold values."""

from blockcheck.errors import InputError
from blockcheck.reading.cells import is_number
from blockcheck.reading.columns import Column, Table, are_scores, is_monotone
from blockcheck.reading.options import Context, quoted
from blockcheck.reading.vocabulary import are_alike


def roles(table: Table, context: Context) -> tuple[Column | None, list[Column]]:
    """The column of labels, if there is one, and the columns of values."""
    options, columns = context.options, table.columns
    if options.labels is False:
        return None, columns
    key = options.treatment if options.treatments_in == "rows" else options.block
    given = table.find(key) if key is not None else columns[0] if options.labels else None
    index = [column for column in columns[:1] if _is_index(column, columns)]
    rest = [column for column in columns if column not in (given, *index)]
    named = [c for c in rest if c.is_named("block") or (c.is_named("treatment") and c.is_text)]
    words = [c for c in rest if c not in named and (c.is_text or c.is_named("remark"))]
    values = [column for column in rest if column not in (*named, *words)]

    known = [column for column in (*named, *words) if not column.is_named("remark")]
    label = given or next((column for column in known if column.is_unique), None)
    label = label or next(iter(named), None)
    if values and not label:
        label = _among_numbers(values, bool(index), context)
    label = label or next(iter(known + index), None)
    values = [column for column in values if column is not label]

    unused = [column for column in (*named, *words) if column is not label]
    if label and label.name and any(column.name == label.name for column in unused):
        raise InputError(f"{label} comes twice, as if two tables stood side by side; keep one")
    if unused:
        context.notes.append(f"{', '.join(map(str, unused[:4]))} not used")
    if strange := [str(c) for c in unused if c in words and not c.is_named("remark")]:
        context.warnings.append(f"{', '.join(strange[:4])} holds text, and was not taken for data")
    if not options.treatments_in:
        _check_for_identifiers(values, context)
    return label, values


def _is_index(column: Column, columns: list[Column]) -> bool:
    """The row names that R and pandas write under an empty name."""
    if not (column.is_named("index") and column.is_unique and len(columns) > 2):
        return False
    return column.is_text or column.is_whole


def _among_numbers(values: list[Column], has_index: bool, context: Context) -> Column | None:
    """Labels that are numbers, under a name that does not say so."""
    first, last, n = values[0], values[-1], len(values[0].cells)
    if not any(map(is_number, first.cells)):
        return first if all(first.cells) and not has_index else None  # such as 1a, 1b, 2a
    if len(values) > 2 and are_scores(values):
        return None
    in_series = are_alike([column.name for column in values[:2]]) or first.is_named("control")
    # A few treatments in rows, with no header to go by, may well start 1, 2, 3.
    turned = context.options.treatments_in == "rows" and first.name is None
    if first.numbers_the_rows and n > 1 and not in_series and not turned:
        return first
    if last.numbers_the_rows and n > 3 and not are_alike([c.name for c in values[-2:]]):
        return last
    if has_index or len(values) < 3 or (in_series and not (first.numbers_the_rows and n > 2)):
        return None
    coded = first.is_whole and not any(column.is_whole for column in values[1:])
    ordered = is_monotone(first.sizes) and (n > 3 or first.is_whole)
    distinct = first.is_whole and first.is_unique and n > 1
    if first.name == "" or first.is_named("unit") or coded or ordered or distinct:
        question = f"{first} ({quoted(*first.cells[:3])}, ...) could hold labels or values"
        answers: dict[object, str] = {True: "if it labels the rows", False: "if it is data"}
        raise context.doubt(question, "labels", answers)
    return None


def _check_for_identifiers(values: list[Column], context: Context) -> None:
    """Beside the labels there may be a second number for each block, such as its plot."""
    if len(values) < 3 or are_scores(values) or are_alike([column.name for column in values]):
        return
    for column in values:
        if not column.name or column.is_named("control") or column.is_named("summary"):
            continue
        n, counted = len(column.cells), column.is_whole and column.is_unique and bool(column.sizes)
        apart = (
            are_alike([other.name for other in values[1:]])
            or not any(other.is_whole for other in values[1:])
            or (n > 5 and is_monotone(column.sizes))
            or (n > 4 and counted and max(column.sizes) - min(column.sizes) == n - 1)
        )
        leading = counted and n > 2 and column is values[0] and apart
        numbering = column.numbers_the_rows and n > 2
        if column.is_named("unit") or numbering or leading:
            raise InputError(
                f"{column} ({quoted(*column.cells[:3])}, ...) may describe the blocks; give "
                f"{context.option('drop', column.name)} if so, or "
                f"{context.option('treatments_in', 'columns')} if it is a treatment"
            )
