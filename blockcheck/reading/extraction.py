"""Run as a script: a workbook on standard input, and its sheets as JSON on standard output.

The library lays each sheet out in full, and aborts its process if it cannot. One stray cell in a
far corner asks for hundreds of gigabytes, so it is given a process of its own, with little memory.
"""

import contextlib
import io
import json
import sys
from typing import Any

TOO_LARGE, UNREADABLE = 3, 4
_MEMORY = 640 * 2**20


def main(most_cells: int, wanted: str | None = None) -> None:
    """With no `wanted` name or number, every visible sheet is read."""
    import python_calamine as calamine

    with contextlib.suppress(ImportError, OSError, ValueError):  # not every system has such limits
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets: dict[str, Any] = dict.fromkeys(book.sheet_names)
    for number, about in enumerate(book.sheets_metadata, 1):
        if wanted is None:
            chosen = about.visible == calamine.SheetVisibleEnum.Visible
        else:
            chosen = wanted == (about.name if wanted in sheets else str(number))
        if chosen and about.typ == calamine.SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(about.name)
            if (most_cells := most_cells - sheet.height * sheet.width) < 0:
                sys.exit(TOO_LARGE)
            sheets[about.name] = [1 + (sheet.start or (0,))[0], sheet.to_python()]
    sys.stdout.write(json.dumps(sheets, default=str))


if __name__ == "__main__":
    try:
        main(int(sys.argv[1]), *sys.argv[2:])
    except MemoryError:
        sys.exit(TOO_LARGE)
    except Exception as error:
        print(error, file=sys.stderr)
        sys.exit(UNREADABLE)
