"""One sheet of an xlsx, xls or ods workbook, to a grid."""

import io
import json
import subprocess
import sys
import zipfile
from typing import Any

from blockcheck.errors import InputError, LimitError
from blockcheck.reading import extraction
from blockcheck.reading.cells import Grid, Line, cell_of, is_number
from blockcheck.reading.options import MAX_CELLS, Context, brief, quoted, too_many_cells

MAX_EXPANDED = 128 * 2**20

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    """By its first bytes, since exports often carry the wrong suffix."""
    return content.startswith((_ZIP, _COMPOUND))


def grid_of_workbook(content: bytes, context: Context) -> Grid:
    wanted = context.options.sheet
    sheets = _sheets(content, wanted)
    grids = {name: _grid(*sheet) for name, sheet in sheets.items() if sheet}
    tables = [name for name in grids if _holds_numbers(grids[name])] or list(grids)[:1]
    if not tables:
        raise InputError(f"there is no sheet {wanted!r}; choose from {quoted(*sheets)}")
    if len(tables) > 1:
        raise InputError(
            f"the sheets {quoted(*tables)} all hold numbers; "
            f"choose one, as in {context.option('sheet', tables[0])}"
        )
    context.notes.append(f"sheet {quoted(tables[0])}")
    return [line for line in grids[tables[0]] if line.number > (context.options.skip or 0)]


def _sheets(content: bytes, wanted: str | int | None) -> dict[str, Any]:
    if content.startswith(_ZIP):
        _check_expansion(content)
    arguments = [str(MAX_CELLS)] + [str(wanted)] * (wanted is not None)
    command = [sys.executable, "-P", extraction.__file__, *arguments]
    done = subprocess.run(command, input=content, capture_output=True, check=False)
    said = done.stderr.decode(errors="replace").strip()
    if done.returncode == extraction.TOO_LARGE or "memory allocation" in said or "limit" in said:
        raise too_many_cells()
    if done.returncode:
        raise _damaged(said.rpartition("\n")[2])
    sheets: dict[str, Any] = json.loads(done.stdout)
    return sheets


def _check_expansion(content: bytes) -> None:
    try:
        expanded = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise _damaged(str(error)) from None
    if expanded > MAX_EXPANDED:
        raise LimitError(
            f"the workbook expands to {expanded >> 20} MiB, and the limit is {MAX_EXPANDED >> 20}; "
            "save the design's sheet on its own, or as CSV"
        )


def _damaged(cause: str) -> InputError:
    return InputError(
        f"the file does not open as a workbook ({brief(cause)}); save it again as xlsx or CSV, "
        "with no password"
    )


def _grid(first: int, rows: list[list[object]]) -> Grid:
    lines = (Line(number, list(map(cell_of, row))) for number, row in enumerate(rows, first))
    return [line for line in lines if any(line.cells)]


def _holds_numbers(grid: Grid) -> bool:
    return sum(is_number(cell) for line in grid for cell in line.cells) > 1
