"""`blockcheck explore`."""

from pathlib import Path
from typing import Annotated

import typer

from blockcheck import InputError, files
from blockcheck.cli import output, table
from blockcheck.reading.ranking import Reading

_FILE = Annotated[
    str | None, typer.Argument(metavar="[FILE]", help="A table. By default a small built-in one.")
]


@table.may_read_a_table(_FILE)
def command(
    reading: Reading | None,
    path: Annotated[
        Path, typer.Option("--output", metavar="PAGE.html", help="Where the page goes.")
    ] = Path("explore.html"),
    as_json: output.AsJson = False,
) -> None:
    """Write one page that shows the theorems live, and needs only a browser.

    Example: blockcheck explore examples/ergostool.csv --output stools.html
    """
    from blockcheck import explore

    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path} would not open as a page; give a name that ends in .html")
    files.check_writable(path)
    files.write(path, explore.page(reading.design if reading else None))
    if as_json:
        output.print_json((table.json_fields(reading) if reading else {}) | {"output": str(path)})
    else:
        wrote = {"wrote": f"{path}; open it in a browser"}
        output.print_fields((table.fields(reading) if reading else {}) | wrote)
