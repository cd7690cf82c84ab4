"""Wide form: a row for each block, and a column for each treatment or the other way round."""

from collections import Counter

from blockcheck.errors import InputError
from blockcheck.reading import summaries
from blockcheck.reading.cells import is_word
from blockcheck.reading.columns import Column, Table
from blockcheck.reading.entries import Entries, Entry
from blockcheck.reading.options import Context, quoted
from blockcheck.reading.roles import roles
from blockcheck.reading.vocabulary import is_named


def wide_entries(table: Table, context: Context) -> Entries:
    label, values = roles(table, context)
    values = summaries.without_summary_columns(values, context)
    lines = table.lines[: summaries.blocks_above_the_foot(table, label, values, context)]
    turned = _is_turned(label, values, context)
    if len(values) < (1 if turned else 2):
        taken = f", once {label} is taken for labels" if label else ""
        raise InputError(
            f"the table has {'just one column' if values else 'no column'} of numbers{taken}; give "
            f"at least 2 treatments, or {context.option('labels', False)} if every column is one"
        )
    across, down = _names(values, context), _labels(label, lines, context)
    kind = "treatment" if turned else "block"
    form = "wide form" + ", treatments in rows" * turned
    context.notes.append(f"{form}, {kind}s named by {label}" if label else f"{form}, no labels")

    cells = (
        (down[n], name, column.cells[n], line)
        for n, line in enumerate(lines)
        for name, column in zip(across, values, strict=True)
    )
    rows, columns = list(dict.fromkeys(down)), list(dict.fromkeys(across))
    if turned:
        entries = [Entry(block, name, cell, line) for name, block, cell, line in cells]
        return Entries(columns, rows, entries, named=bool(label))
    return Entries(rows, columns, list(map(Entry._make, cells)), named=bool(values[0].name))


def _is_turned(label: Column | None, values: list[Column], context: Context) -> bool:
    if context.options.treatments_in:
        return context.options.treatments_in == "rows"
    if label and (label.is_named("block") or context.options.block is not None):
        return False
    names = label.cells if label and label.is_unique else []
    if values and all(column.is_named("one block") for column in values):
        question = f"{values[0]} and the others are named like blocks"
    elif label and label.is_named("treatment"):
        question = f"the rows are labelled by {label}"
    elif names and (
        any(is_named(name, "control") for name in names)
        or all(is_named(name, "one treatment") for name in names)
    ):
        question = f"the rows, {quoted(*names[:3])} and so on, are named like treatments"
    else:
        return False
    answers: dict[object, str] = {"rows": "if each row is a treatment", "columns": "if not"}
    raise context.doubt(question, "treatments_in", answers)


def _labels(label: Column | None, lines: list[int], context: Context) -> list[str]:
    if not label:
        return [str(n) for n, _ in enumerate(lines, 1)]
    labels, options = list(label.cells[: len(lines)]), context.options
    if options.totals == "keep":  # the user has vouched for the unlabelled rows at the foot
        last = max((n for n, text in enumerate(labels, 1) if text), default=0)
        labels[last:] = [f"{context.unit} {line}" for line in lines[last:]]
    if "" in labels:
        raise InputError(
            f"{context.unit} {lines[labels.index('')]} has no label in {label}; fill it in on "
            "every row, or delete the row if it is not a block"
        )
    told = options.labels or options.block is not None
    rest = Column(1, None, labels[1:])
    if not told and len(labels) > 2 and is_word(labels[0]) and rest.numbers_the_rows:
        raise InputError(
            f"{context.unit} {lines[0]} comes before block {labels[1]}, so it may be part of the "
            f"header; give {context.option('drop', labels[0])} if so, or "
            f"{context.option('block', label.key)} if it is a block"
        )
    text, times = Counter(labels).most_common(1)[0]
    if times > 1 and options.repeated != "mean" and len(labels) >= 2 * len(set(labels)):
        raise InputError(
            f"{quoted(text)} labels {times} rows; if each row is one value, give "
            f"{context.option('treatment', 'COLUMN')} and {context.option('value', 'COLUMN')}, or "
            f"if the rows are replicates, {context.option('repeated', 'mean')} to average them"
        )
    return labels


def _names(values: list[Column], context: Context) -> list[str]:
    for column in values:
        if column.name == "":
            remedy = context.option("drop", str(column))
            raise InputError(f"{column} has values but no name; name it, or give {remedy}")
    names = [column.name or str(n) for n, column in enumerate(values, 1)]
    name, times = Counter(names).most_common(1)[0]
    if times > 1 and context.options.repeated != "mean":
        raise InputError(
            f"treatment {quoted(name)} appears {times} times in the header; name each column "
            f"differently, or give {context.option('repeated', 'mean')} to average them"
        )
    return names
