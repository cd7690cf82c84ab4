"""The FILE argument and the options for reading it, which several commands share."""

import functools
import inspect
import sys
from collections.abc import Callable
from typing import Annotated, Any

import typer

from blockcheck.cli import output
from blockcheck.reading.options import Context, Options
from blockcheck.reading.reader import Reading, read


def _option(kind: Any, flag: str, metavar: str | None, help: str) -> Any:
    return Annotated[kind, typer.Option(flag, metavar=metavar, help=help)]


_TEXT, _NUMBER, _SWITCH = str | None, int | None, bool | None
_FILE = Annotated[
    str, typer.Argument(metavar="FILE", help="Text or a workbook; - is standard input.")
]
_OPTIONS = {
    "sheet": _option(_TEXT, "--sheet", "NAME", "The workbook's sheet, by name or number."),
    "encoding": _option(_TEXT, "--encoding", "NAME", "The text's encoding, such as cp1251."),
    "delimiter": _option(_TEXT, "--delimiter", "MARK", "One character, or tab or space."),
    "decimal": _option(_TEXT, "--decimal", ".|,", "The decimal mark."),
    "skip": _option(_NUMBER, "--skip", "N", "Lines above the table."),
    "header": _option(_SWITCH, "--header/--no-header", None, "Whether the first row is names."),
    "layout": _option(_TEXT, "--layout", "wide|long", "A row for each block, or for each value."),
    "labels": _option(_SWITCH, "--labels/--no-labels", None, "Whether the first column is labels."),
    "treatments_in": _option(_TEXT, "--treatments-in", "columns|rows", "For wide form."),
    "block": _option(_TEXT, "--block", "COLUMN", "The column of blocks, by name or number."),
    "treatment": _option(_TEXT, "--treatment", "COLUMN", "The column of treatments."),
    "value": _option(_TEXT, "--value", "COLUMN", "The column of values, in long form."),
    "drop": _option(list[str] | None, "--drop", "NAME", "Leave out a column, block or treatment."),
    "totals": _option(_TEXT, "--totals", "drop|keep", "For what looks like a total or a mean."),
    "missing": _option(_TEXT, "--missing", "refuse|drop", "For blocks that lack a value."),
    "repeated": _option(_TEXT, "--repeated", "refuse|mean", "For cells that come twice."),
    "round": _option(_NUMBER, "--round", "N", "Round every value to N decimal places."),
}


def reads_a_table(command: Callable[..., None]) -> Callable[..., None]:
    """FILE and the options stand in for the command's first parameter, which is a `Reading`."""

    @functools.wraps(command)
    def wrapper(file: str, **arguments: Any) -> None:
        given = {name: value for name in _OPTIONS if (value := arguments.pop(name)) is not None}
        source = sys.stdin.buffer if file == "-" else file
        command(read(source, Context(Options(**given), flags=True)), **arguments)

    _, *own = inspect.signature(command).parameters.values()
    parameter = functools.partial(inspect.Parameter, kind=inspect.Parameter.POSITIONAL_OR_KEYWORD)
    shared = [parameter(name, annotation=kind, default=None) for name, kind in _OPTIONS.items()]
    parameters = [parameter("file", annotation=_FILE), *own, *shared]
    wrapper.__annotations__ = {each.name: each.annotation for each in parameters}
    wrapper.__dict__["__signature__"] = inspect.Signature(parameters)
    return wrapper


def fields(reading: Reading) -> dict[str, str]:
    """What was read, so that a misreading shows."""
    design = reading.design
    return {
        "read": reading.account,
        "blocks": f"{design.b}: {output.listing(design.blocks)}",
        "treatments": f"{design.k}: {output.listing(design.treatments)}",
    }


def json_fields(reading: Reading) -> dict[str, object]:
    design = reading.design
    labels = {"blocks": design.blocks, "treatments": design.treatments}
    return {"b": design.b, "k": design.k, **labels, "read": reading.account}
