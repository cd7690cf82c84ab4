"""Replies made offline, one a line, in any order."""

import io
from pathlib import Path

from blockcheck.errors import InputError
from blockcheck.verify import files
from blockcheck.verify.protocol import Question, Reply, brief, loads, reply_id

FORMAT, VERSION = "blockcheck answers", 1


class AnswerFile:
    """A line {"format": "blockcheck answers", "version": 1} is optional; version 1 is implied."""

    def __init__(self, path: Path) -> None:
        self.replies: dict[int, Reply] = {}
        for number, line in enumerate(io.StringIO(files.read(path), newline=None), 1):
            if not line.strip():
                continue
            try:
                fields = loads(line)
            except ValueError:
                fields = None
            if isinstance(fields, dict) and fields.get("format") == FORMAT:
                files.check_version(path, fields.get("version"), VERSION)
            elif (id_ := reply_id(fields)) is None:
                raise InputError(
                    f"{path}, line {number}, is {brief(line.strip(), 60)!r}; each line must be "
                    'one JSON object with the "id" of its question'
                )
            elif id_ in self.replies:
                raise InputError(f"{path}, line {number}, repeats the id {id_}; keep one answer")
            else:
                self.replies[id_] = Reply.parse(fields)

    def ask(self, id_: int, question: Question) -> Reply:
        return self.replies.get(id_, Reply(skip="no answer in the file"))

    def close(self) -> None:
        pass
