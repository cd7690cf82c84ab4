"""A wide CSV file: a header, then one line a block, with the block's label first."""

import csv
import io
import os
import warnings
from pathlib import Path

from blockcheck.design import Design
from blockcheck.errors import BlockcheckError, InputError
from blockcheck.rationals import is_number

_LAYOUT = "a header such as block,A,B,C and then one line a block, with its label first"


def read_design(path: str | os.PathLike[str]) -> Design:
    """Read a UTF-8, comma-separated table whose first column labels the blocks.

    Cells go from text to exact rationals, never through a float.
    """
    try:
        return _design(_records(_text(Path(path))))
    except BlockcheckError as error:
        raise type(error)(f"{path}: {error}") from None


def _text(path: Path) -> str:
    try:
        text = path.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise InputError(f"{error.strerror}; give the path of a readable CSV file") from None
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError("the file is not UTF-8 text; save it as CSV in UTF-8")
    return text


def _records(text: str) -> dict[int, list[str]]:
    """The records that are not blank, by the line on which each ends."""
    reader = csv.reader(io.StringIO(text), strict=True, skipinitialspace=True)
    try:
        records = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except csv.Error as error:
        raise InputError(f"line {reader.line_num} is not CSV ({error}); mend its quotes") from None
    return {line: cells for line, cells in records if any(cells)}


def _design(records: dict[int, list[str]]) -> Design:
    if len(records) < 2:
        raise InputError(f"the file holds no blocks; it needs {_LAYOUT}")
    header, *body = records.values()
    _check_header(header)
    for line, cells in records.items():
        if len(cells) != len(header):
            raise InputError(
                f"line {line} has {len(cells)} fields and the header has {len(header)}; "
                "give every block a label and one value for each treatment"
            )
    labels = [cells[0] for cells in body]
    design = Design([cells[1:] for cells in body], blocks=labels, treatments=header[1:])
    _warn_of_doubtful_labels(header[0], design)
    return design


def _check_header(header: list[str]) -> None:
    if len(header) < 3:
        raise InputError(
            f"the first line, {','.join(header)[:60]!r}, does not name a label column and at "
            f"least 2 treatments, separated by commas; the file needs {_LAYOUT}"
        )
    if all(map(is_number, header)):
        raise InputError(f"the first line holds only numbers; the file needs {_LAYOUT}")
    if not all(header[1:]):
        column = header.index("", 1) + 1
        raise InputError(f"column {column} has no name; name its treatment or remove the column")


def _warn_of_doubtful_labels(corner: str, design: Design) -> None:
    """These tables are legal, but each is more often a sign of another layout."""
    numbering = tuple(range(1, design.b + 1))
    doubts = {
        "a treatment's values are just 1, 2, 3 and so on; if they label the blocks, "
        "make that column the first": (
            design.b > 3
            and design.blocks != tuple(map(str, numbering))
            and all(map(is_number, design.blocks))
            and numbering in zip(*design.rows, strict=True)
        ),
        f"column {corner!r} looks like measurements but was read as block labels; "
        "if it is a treatment, put a column of labels before it": (
            all(map(is_number, design.blocks)) and not all(map(str.isdigit, design.blocks))
        ),
        "the first line was read as the names of the treatments, though they are numbers; "
        "if it is a block, put a header above it": all(map(is_number, design.treatments)),
        "a row or column named like a total or a mean was read as data; "
        "if it is a summary, remove it": any(
            label.casefold() in ("total", "totals", "sum", "mean", "average")
            for label in design.blocks + design.treatments
        ),
    }
    for doubt, applies in doubts.items():
        if applies:
            warnings.warn(doubt, stacklevel=4)
