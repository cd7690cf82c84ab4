"""A path, an open file or a data frame, to a grid of text."""

import os
from pathlib import Path
from typing import Any

from blockcheck.errors import InputError, LimitError
from blockcheck.reading.cells import Grid, Line, cell_of
from blockcheck.reading.options import MAX_BYTES, Context, check_cells
from blockcheck.reading.text import grid_of_text
from blockcheck.reading.workbook import grid_of_workbook, is_workbook


def is_frame(source: object) -> bool:
    return not hasattr(type(source), "collect") and hasattr(source, "columns")


def grid_of(source: Any, context: Context) -> Grid:
    """Its rows that are not blank."""
    if is_frame(source):
        _refuse_options(context, "a data frame", "sheet", "encoding", "delimiter", "skip", "header")
        return _grid_of_frame(source, context)
    content = _content(source)
    if len(content) > MAX_BYTES:
        raise LimitError(
            f"the file is larger than {MAX_BYTES >> 20} MiB; save just the design's own columns"
        )
    if isinstance(content, bytes) and is_workbook(content):
        _refuse_options(context, "a workbook", "encoding", "delimiter")
        return grid_of_workbook(content, context)
    _refuse_options(context, "a text file", "sheet")
    return grid_of_text(content, context)


def _content(source: Any) -> bytes | str:
    try:
        if isinstance(source, str | os.PathLike):
            with Path(source).open("rb") as file:
                return file.read(MAX_BYTES + 1)
        if hasattr(source, "read"):
            content: bytes | str = source.read(MAX_BYTES + 1)
            return content
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{cause}; give the path of a readable file") from None
    raise InputError(
        f"the source is of type {type(source).__name__}; give a path, an open file or a data "
        "frame that is not lazy, or pass rows of numbers to Design"
    )


def _grid_of_frame(frame: Any, context: Context) -> Grid:
    """Column by column, since a frame's rows would cast every cell to one type."""
    check_cells(len(frame) * len(frame.columns))
    if (index := getattr(frame, "index", None)) is None:  # polars
        columns = [(series.name, series.to_numpy()) for series in frame.iter_columns()]
    else:
        columns = [(name, index.get_level_values(n)) for n, name in enumerate(index.names)]
        if index.names == [None] and list(index) == list(range(len(frame))):
            columns = []
        columns += [(name, series.to_numpy()) for name, series in frame.items()]
    context.notes.append("a data frame")
    rows = zip(*([name, *values] for name, values in columns), strict=True)
    return [Line(number, list(map(cell_of, row))) for number, row in enumerate(rows)]


def _refuse_options(context: Context, kind: str, *names: str) -> None:
    for name in names:
        if (value := getattr(context.options, name)) is not None:
            raise InputError(
                f"{context.option(name, value)} does not apply to {kind}; leave it out"
            )
