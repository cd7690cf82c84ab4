"""Reference cases, and the files that hold them."""

import os
import re
import zlib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from fractions import Fraction
from functools import cached_property
from math import lgamma, log
from pathlib import Path
from typing import Any

from blockcheck import files
from blockcheck.errors import BlockcheckError, InputError
from blockcheck.rationals import rational
from blockcheck.verify.protocol import ARGUMENTS, Number, Question, dumps, flatten, loads, number

FORMAT, VERSION = "blockcheck reference cases", 1

_PACKAGE = Path(__file__).parent.parent
_PLACES = _PACKAGE / "reference_values", _PACKAGE.parent / "reference_values"  # a wheel; a checkout


@dataclass(frozen=True, kw_only=True)
class Case:
    """A question and its answer. `reference_values/schema.json` describes each field."""

    name: str
    question: Question
    value: Any
    trust: str
    digits: int | None
    sensitivity: Fraction
    forgiven: int = 0
    region: str
    distance: Fraction | None = None
    tags: tuple[str, ...] = ()
    hunts: str

    @property
    def id(self) -> int:
        """From the name, so that stored answers keep their meaning as cases are added."""
        return zlib.crc32(self.name.encode()) % 10**9

    @property
    def quantity(self) -> str:
        return self.question.quantity

    @cached_property
    def expected(self) -> tuple[Number, ...]:
        return tuple(map(number, flatten(self.value)))

    @property
    def edition(self) -> int:
        """Cases that came after the first release have a tag such as edition-2."""
        return next((int(tag[8:]) for tag in self.tags if re.fullmatch(r"edition-\d+", tag)), 1)

    @property
    def size(self) -> float:
        """The logarithm of the terms in a plain sum, over all arrangements or for each block."""
        b, orders = len(self.question.data), lgamma(len(self.question.data[0]) + 1)
        return b * orders if self.quantity == "pvalue" else log(b) + orders

    @property
    def labels(self) -> set[str]:
        """All that the case can be selected by."""
        return {self.quantity, self.region, f"k{len(self.question.data[0])}", *self.tags}


def load_cases(
    path: str | os.PathLike[str] | None = None,
    *,
    tags: Iterable[str] = (),
    exclude: Iterable[str] = (),
    names: Iterable[str] = (),
) -> list[Case]:
    """The reference cases, or those in another file or folder.

    A case is kept if it has one of `tags`, none of `exclude`, and a name that matches one of the
    patterns in `names`. A tag such as "lambda+ties" needs both its parts.

    >>> [case.name for case in load_cases(tags=["vertex+k2"], exclude=["ties"])]
    ['lambda/k2-plain/face-1-1', 'lambda/k2-equal/face-1-1']
    """
    place = next(filter(Path.is_dir, _PLACES), _PLACES[0]) if path is None else Path(path)
    paths = (
        sorted(set(place.glob("*.json")) - {place / "schema.json"}) if place.is_dir() else [place]
    )
    cases = [case for each in paths for case in _read(each)]
    if not cases or Counter(case.id for case in cases).most_common(1)[0][1] > 1:
        raise InputError(f"{place} holds no cases, or one twice; give each case a name of its own")
    cases.sort(key=lambda case: list(ARGUMENTS).index(case.quantity))
    return select(cases, *(_listed(words) for words in (tags, exclude, names)))


def select(
    cases: list[Case], tags: Sequence[str], exclude: Sequence[str], names: Sequence[str]
) -> list[Case]:
    known = set().union(*(case.labels for case in cases))
    for word in (part for tag in (*tags, *exclude) for part in tag.split("+")):
        if word not in known:
            raise InputError(
                f"no case has the tag {word!r}; choose from {', '.join(sorted(known))}"
            )
    for pattern in names:
        if not any(fnmatchcase(case.name, pattern) for case in cases):
            raise InputError(
                f"no case is named {pattern!r}; `blockcheck cases list` shows the names"
            )

    def has(case: Case, words: Sequence[str]) -> bool:
        return any(set(word.split("+")) <= case.labels for word in words)

    chosen = [
        case
        for case in cases
        if (not tags or has(case, tags))
        and not has(case, exclude)
        and (not names or any(fnmatchcase(case.name, pattern) for pattern in names))
    ]
    if not chosen:
        raise InputError("no case meets all the conditions on tags and names; drop one of them")
    return chosen


def file_text(cases: Sequence[Case], provenance: dict[str, str]) -> str:
    """A case a line, so that a change shows in a diff."""
    head = {
        "$schema": "schema.json",
        "format": FORMAT,
        "version": VERSION,
        "provenance": provenance,
    }
    lines = ",\n".join(dumps(_fields(case)) for case in cases)
    return f'{dumps(head)[:-1]}, "cases": [\n{lines}\n]}}\n'


def _fields(case: Case) -> dict[str, Any]:
    return {
        "name": case.name,
        "id": case.id,
        **case.question.fields(),
        **{key: getattr(case, key) for key in _PLAIN},
        "sensitivity": case.sensitivity,
        "distance": case.distance,
    }


_PLAIN = "value", "trust", "digits", "forgiven", "region", "tags", "hunts"


def _listed(words: Iterable[str]) -> list[str]:
    return [words] if isinstance(words, str) else list(words)


def _read(path: Path) -> list[Case]:
    try:
        content = loads(files.read(path))
        if content["format"] != FORMAT:
            raise KeyError("format")
        files.check_version(path, content["version"], VERSION)
        return [_case(path, fields) for fields in content["cases"]]
    except BlockcheckError:
        raise
    except (KeyError, TypeError, ValueError, ArithmeticError) as error:
        raise InputError(
            f"{path} is not a file of reference cases ({type(error).__name__}: {error}); "
            "check it against reference_values/schema.json"
        ) from None


def _case(path: Path, fields: dict[str, Any]) -> Case:
    try:
        case = Case(
            name=str(fields["name"]),
            question=Question.parse(fields),
            value=fields["value"],
            trust=str(fields["trust"]),
            digits=None if fields["digits"] is None else int(fields["digits"]),
            sensitivity=rational(fields["sensitivity"], "sensitivity"),
            forgiven=int(fields["forgiven"]),
            region=str(fields["region"]),
            distance=None
            if fields["distance"] is None
            else rational(fields["distance"], "distance"),
            tags=tuple(map(str, fields["tags"])),
            hunts=str(fields["hunts"]),
        )
        if not case.expected or not all(value == value for value in case.expected):
            raise InputError("the value is empty or NaN; give the true value")
    except BlockcheckError as error:
        raise InputError(f"{path}, case {fields['name']}: {error}") from None
    return case
