"""The implementations under test: a command, a Python object, or a file of answers."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from blockcheck.errors import InputError
from blockcheck.verify.candidates.answer_file import AnswerFile
from blockcheck.verify.candidates.in_process import InProcess
from blockcheck.verify.candidates.process import Process, python_process
from blockcheck.verify.protocol import Question, Reply

_PYTHON_OBJECT = re.compile(r"([\w.]+|.+\.py):[\w.]*")


class Candidate(Protocol):
    def ask(self, id_: int, question: Question) -> Reply: ...

    def close(self) -> None: ...


def is_python_object(text: str) -> bool:
    return bool(_PYTHON_OBJECT.fullmatch(text))


def open_candidate(candidate: object, timeout: float) -> Candidate:
    if isinstance(candidate, os.PathLike):
        return AnswerFile(Path(candidate))
    if isinstance(candidate, str):
        if not re.fullmatch(r"[\w.]+|.+\.py", candidate) and not is_python_object(candidate):
            raise InputError(
                f"{candidate!r} does not name a Python object; write module:name, "
                "or give a command as a list of its words"
            )
        return python_process(candidate, timeout)
    if isinstance(candidate, Sequence):
        return Process(list(map(str, candidate)), timeout)
    return InProcess(candidate)
