"""A list of the cases that a candidate is known to fail: a name a line, with # for comments."""

import re
from collections.abc import Iterable
from pathlib import Path

from blockcheck import files

VERSION = 1
_HEADER = "# blockcheck known failures, version "


def read(path: Path) -> set[str]:
    """With no header, version 1 is implied."""
    text = files.read(path)
    if header := re.search(f"^{_HEADER}(\\S+)", text, re.MULTILINE):
        files.check_version(path, header[1], VERSION)
    return {name for line in text.splitlines() if (name := line.partition("#")[0].strip())}


def text(names: Iterable[str]) -> str:
    return "".join(f"{line}\n" for line in (f"{_HEADER}{VERSION}", *sorted(names)))
