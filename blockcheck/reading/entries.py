"""What both layouts come down to: a cell for a block and a treatment."""

from dataclasses import dataclass
from typing import NamedTuple


class Entry(NamedTuple):
    block: str
    treatment: str
    cell: str
    line: int


@dataclass(frozen=True)
class Entries:
    """The labels are in the order that the design will have."""

    blocks: list[str]
    treatments: list[str]
    entries: list[Entry]
    #: Whether the file names the treatments, so that an option can.
    named: bool = True
