"""Wide form: a row for each block, and a column for each treatment or the other way round."""

from collections import Counter

from blockcheck.errors import InputError
from blockcheck.reading import summaries
from blockcheck.reading.cells import is_number
from blockcheck.reading.columns import Column, Table, is_monotone
from blockcheck.reading.entries import Entries, Entry
from blockcheck.reading.options import Context, quoted
from blockcheck.reading.vocabulary import are_alike


def wide_entries(table: Table, context: Context) -> Entries:
    label, values = _roles(table, context)
    values = summaries.without_summary_columns(values, context)
    gone = summaries.without_summary_row(table, label, values, context)
    turned = _is_turned(label, values, context)
    if len(values) < (1 if turned else 2):
        taken = f", once {label} is taken for labels" if label else ""
        raise InputError(
            f"the table has {len(values)} columns of values{taken}; give at least 2 treatments, "
            f"or {context.option('labels', False)} if every column is one"
        )
    across = _names(values, context)
    stay = range(len(table.lines) - len(gone))
    down = [
        (label.cells[n] or f"{context.unit} {table.lines[n]}") if label else str(n + 1)
        for n in stay
    ]
    kind = "treatment" if turned else "block"
    form = "wide form" + ", treatments in rows" * turned
    context.notes.append(f"{form}, {kind}s named by {label}" if label else f"{form}, no labels")

    cells = (
        (down[n], name, column.cells[n], table.lines[n])
        for n in stay
        for name, column in zip(across, values, strict=True)
    )
    sides = list(dict.fromkeys(down)), list(dict.fromkeys(across))
    if turned:
        return Entries(*sides[::-1], [Entry(b, a, cell, line) for a, b, cell, line in cells])
    return Entries(*sides, list(map(Entry._make, cells)))


def _roles(table: Table, context: Context) -> tuple[Column | None, list[Column]]:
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
    unused = [column for column in (*named, *words) if column is not label]
    if unused:
        context.notes.append(f"{', '.join(map(str, unused[:4]))} not used")
    if strange := [str(c) for c in unused if c in words and not c.is_named("remark")]:
        context.warnings.append(f"{', '.join(strange[:4])} holds text, and was not taken for data")
    return label, [column for column in values if column is not label]


def _is_index(column: Column, columns: list[Column]) -> bool:
    """The row names that R and pandas write under an empty name."""
    if not (column.is_named("index") and column.is_unique and len(columns) > 2):
        return False
    return column.is_text or column.is_whole


def _among_numbers(values: list[Column], has_index: bool, context: Context) -> Column | None:
    """Labels that are numbers, under a name that does not say so."""
    first, n = values[0], len(values[0].cells)
    in_series = are_alike([column.name or "" for column in values[:2]])
    if not any(map(is_number, first.cells)) and all(first.cells):
        return first  # such as 1a, 1b, 2a
    if first.numbers_the_rows and n > 1 and not in_series:
        return first
    last = values[-1]
    if last.numbers_the_rows and n > 3 and not are_alike([c.name or "" for c in values[-2:]]):
        return last
    if not first.sizes or len(values) < 3 or (in_series and not (first.numbers_the_rows and n > 2)):
        return None
    coded = first.is_whole and not any(column.is_whole for column in values[1:])
    ordered = is_monotone(first.sizes) and (n > 3 or (first.is_whole and not has_index))
    distinct = first.is_whole and first.is_unique and n > 1 and not has_index
    if first.name == "" or coded or ordered or distinct:
        question = f"{first} ({quoted(*first.cells[:3])}, ...) could hold labels or values"
        if has_index:
            raise InputError(
                f"{question}; give {context.option('block', first.key)} if it labels the blocks, "
                f"or {context.option('labels', True)} if the row names do"
            )
        answers: dict[object, str] = {True: "if it labels the rows", False: "if it is data"}
        raise context.doubt(question, "labels", answers)
    return None


def _is_turned(label: Column | None, values: list[Column], context: Context) -> bool:
    if context.options.treatments_in:
        return context.options.treatments_in == "rows"
    if values and all(column.is_named("one block") for column in values):
        question = f"{values[0]} and the others are named like blocks"
    elif label and label.is_named("treatment"):
        question = f"the rows are labelled by {label}"
    else:
        return False
    answers: dict[object, str] = {"rows": "if each row is a treatment", "columns": "if not"}
    raise context.doubt(question, "treatments_in", answers)


def _names(values: list[Column], context: Context) -> list[str]:
    for column in values:
        if column.name == "":
            raise InputError(
                f"{column} has values but no name; name it, or give "
                f"{context.option('drop', str(column.place))}"
            )
    names = [column.name or str(n) for n, column in enumerate(values, 1)]
    name, times = Counter(names).most_common(1)[0]
    if times > 1 and context.options.repeated != "mean":
        raise InputError(
            f"treatment {quoted(name)} appears {times} times in the header; name each column "
            f"differently, or give {context.option('repeated', 'mean')} to average them"
        )
    return names
