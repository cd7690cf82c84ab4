"""The stages of reading, in order."""

import os
import warnings
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from blockcheck.design import Design
from blockcheck.errors import BlockcheckError, InputError
from blockcheck.reading import framing, long, sources, summaries, wide
from blockcheck.reading.columns import Table
from blockcheck.reading.options import Context, Options, quoted
from blockcheck.reading.values import design_of


class Reading(NamedTuple):
    design: Design
    #: Every decision that was made on the way, in words.
    account: str


def read_design(
    path: Any,
    *,
    sheet: str | int | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    decimal: Literal[".", ","] | None = None,
    skip: int | None = None,
    header: bool | None = None,
    layout: Literal["wide", "long"] | None = None,
    labels: bool | None = None,
    treatments_in: Literal["columns", "rows"] | None = None,
    block: str | int | None = None,
    treatment: str | int | None = None,
    value: str | int | None = None,
    drop: Sequence[str] = (),
    totals: Literal["drop", "keep"] | None = None,
    missing: Literal["refuse", "drop"] = "refuse",
    repeated: Literal["refuse", "mean"] = "refuse",
    round: int | None = None,
) -> Design:
    r"""Read delimited text, a workbook or a data frame, in wide or long form.

    `path` may also be an open file, or a pandas or polars frame. Text goes to exact rationals,
    never through a float. Options are needed only where the table can be read in two ways, and the
    error then names the one to give. Columns and sheets go by name, or by number from 1.

    >>> from io import StringIO
    >>> print(read_design(StringIO("rep;drug;pain\n1;B;0,5\n1;A;2\n2;A;1\n2;B;1,25")))
       A     B
    1  2   0.5
    2  1  1.25
    """
    options = {name: given for name, given in locals().items() if name != "path"}
    return read(path, Context(Options(**options))).design


def read(source: Any, context: Context) -> Reading:
    try:
        design = _design(source, context)
    except BlockcheckError as error:
        if not isinstance(source, str | os.PathLike):
            raise
        raise type(error)(f"{source}: {error}") from None
    for warning in context.warnings:
        warnings.warn(warning, stacklevel=3)
    return Reading(design, "; ".join(context.notes))


def _design(source: Any, context: Context) -> Design:
    grid = sources.grid_of(source, context)
    if sources.is_frame(source):
        table = framing.table_of(grid[0] if grid else None, grid[1:], context)
    else:
        table = framing.framed(grid, context)
    table = summaries.without_named_summaries(_without_dropped(table, context), context)
    if not table.lines or not table.columns:
        raise InputError("nothing is left of the table; drop less")
    table = long.filled_down(table, context)
    if long.is_long(table, context):
        _refuse(context, "long", "labels", "treatments_in")
        return design_of(long.long_entries(table, context), context)
    across = "block" if context.options.treatments_in == "rows" else "treatment"
    _refuse(context, "wide", "value", across)
    return design_of(wide.wide_entries(table, context), context)


def _without_dropped(table: Table, context: Context) -> Table:
    """A name is that of a column, such as A or "column 3", or else a label, whose rows all go."""
    columns, rows = [], list[int]()
    labels = [column for column in table.columns if column.place == 1 or column.holds_labels]
    for name in context.options.drop:
        named = [c for c in table.columns if name in (c.name, f"column {c.place}")]
        labelled = [] if named else [column for column in labels if name in column.levels]
        if len(named or labelled) != 1:
            problem = "more than one column has" if named or labelled else "no column has"
            raise InputError(
                f"{problem} the name or the label {quoted(name)}; check its spelling, or name a "
                f"column by its place, as in {context.option('drop', 'column 3')}"
            )
        columns += named
        rows += [n for column in labelled for n, cell in enumerate(column.cells) if cell == name]
        context.notes.append(f"{named[0] if named else f'the rows of {quoted(name)}'} dropped")
    return table.without(rows=rows, columns=columns)


def _refuse(context: Context, layout: str, *names: str) -> None:
    for name in names:
        if (value := getattr(context.options, name)) is not None:
            option = context.option(name, value)
            raise InputError(
                f"{option} does not apply to this table in {layout} form; leave it out"
            )
