"""What the user may say about a table, and what is said back."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from blockcheck.errors import InputError, LimitError
from blockcheck.rationals import MAX_EXPONENT, one_of

MAX_BYTES = 32 * 2**20
MAX_CELLS = 2 * 10**6

_CHOICES = {
    "decimal": (".", ","),
    "layout": ("wide", "long"),
    "treatments_in": ("columns", "rows"),
    "totals": ("drop", "keep"),
    "missing": ("refuse", "drop"),
    "repeated": ("refuse", "mean"),
}


@dataclass(frozen=True, kw_only=True)
class Options:
    """None leaves the question to the file."""

    sheet: str | int | None = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: Literal[".", ","] | None = None
    skip: int | None = None
    header: bool | None = None
    layout: Literal["wide", "long"] | None = None
    labels: bool | None = None
    treatments_in: Literal["columns", "rows"] | None = None
    block: str | int | None = None
    treatment: str | int | None = None
    value: str | int | None = None
    drop: Sequence[str] = ()
    totals: Literal["drop", "keep"] | None = None
    missing: Literal["refuse", "drop"] = "refuse"
    repeated: Literal["refuse", "mean"] = "refuse"
    round: int | None = None

    def __post_init__(self) -> None:
        for name, words in _CHOICES.items():
            if getattr(self, name) is not None:
                one_of(getattr(self, name), name, words)
        for name, least, most in ("skip", 0, MAX_CELLS), ("round", -MAX_EXPONENT, MAX_EXPONENT):
            number = getattr(self, name)
            if number is not None and not (isinstance(number, int) and least <= number <= most):
                raise InputError(
                    f"{name} is {number!r}; give a whole number from {least} to {most}"
                )
        for name in "header", "labels":
            if getattr(self, name) not in (None, False, True):
                raise InputError(f"{name} is {getattr(self, name)!r}; give True or False")
        names = [self.drop] if isinstance(self.drop, str | int) else self.drop or ()
        object.__setattr__(self, "drop", tuple(map(str, names)))


@dataclass
class Context:
    """One reading: its options, and what has been decided and doubted so far."""

    options: Options
    #: Whether messages spell options as flags, or as Python's keywords.
    flags: bool = False
    #: "line" in a text file, and "row" elsewhere.
    unit: str = "row"
    delimiter: str | None = None
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def option(self, name: str, value: object) -> str:
        """
        >>> [Context(Options(), flags).option("labels", False) for flags in (True, False)]
        ['--no-labels', 'labels=False']
        """
        if not self.flags:
            return f"{name}={value!r}"
        flag = name.replace("_", "-")
        if isinstance(value, bool):
            return f"--{flag}" if value else f"--no-{flag}"
        text = brief(str(value))
        return f"--{flag} {text}" if re.fullmatch(r"[\w.]+", text) else f'--{flag} "{text}"'

    def doubt(self, question: str, name: str, answers: dict[object, str]) -> InputError:
        """A refusal that offers, for each reading, the option that chooses it."""
        offers = (f"{self.option(name, value)} {meaning}" for value, meaning in answers.items())
        return InputError(f"{question}; give {', or '.join(offers)}")


def brief(text: str) -> str:
    return text if len(text) <= 40 else text[:37] + "..."


def quoted(*texts: str) -> str:
    shown = [repr(brief(text)) for text in texts[:8]]
    return ", ".join(shown + ["..."] * (len(texts) > 8))


def check_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise too_many_cells()


def too_many_cells() -> LimitError:
    return LimitError(
        f"the table spans more than {MAX_CELLS:,} cells, empty ones included; "
        "delete the rows and columns that are not part of the design"
    )
