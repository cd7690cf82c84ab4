"""The command line: one module a command, each of which parses, calls and prints."""

import io
import sys
import warnings
from typing import Annotated

import typer

import blockcheck
from blockcheck.cli import (
    cases,
    derive,
    eval,
    explore,
    pairs,
    power,
    reproduce,
    show,
    test,
    verify,
)
from blockcheck.cli.output import print_error, warn

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("test")(test.command)
app.command("pairs")(pairs.command)
app.command("show")(show.command)
app.command("eval")(eval.command)
app.command("derive")(derive.command)
app.command("explore")(explore.command)
app.command("verify")(verify.command)
app.command("reproduce")(reproduce.command)
app.command("power")(power.command)
app.add_typer(cases.app, name="cases")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"blockcheck {blockcheck.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """Exact p-values and reference values for permutation tests in complete block designs."""


def main(arguments: list[str] | None = None) -> None:
    """Exit with 0 when done, 1 when a check fails, and 2 when the request is refused."""
    sys.set_int_max_str_digits(0)  # an exact p-value can have thousands
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    with warnings.catch_warnings():
        warnings.simplefilter("default", UserWarning)
        warnings.showwarning = lambda message, *_, **__: warn(str(message))
        try:
            app(arguments, prog_name="blockcheck")
        except blockcheck.BlockcheckError as error:
            print_error(error)
            sys.exit(2)
