"""`blockcheck show`."""

from blockcheck.cli import output, table
from blockcheck.display import exactly
from blockcheck.reading.ranking import Reading


@table.reads_a_table
def command(reading: Reading, as_json: output.AsJson = False) -> None:
    """Print a table as it is read, and say how it was read.

    Example: blockcheck show examples/sleep.csv
    """
    if as_json:
        rows = [list(map(exactly, row)) for row in reading.design.rows]
        output.print_json(table.json_fields(reading) | {"rows": rows})
    else:
        output.print_fields(table.fields(reading))
        print(f"\n{reading.design}")
