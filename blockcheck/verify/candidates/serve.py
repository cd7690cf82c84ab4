"""Speaks the protocol for a Python object, in a process of its own."""

import importlib
import importlib.util
import json
import os
import sys
from functools import reduce
from pathlib import Path

from blockcheck.errors import InputError
from blockcheck.verify.candidates.in_process import functions_of, respond


def load(specification: str) -> object:
    """From `module`, `module:name`, `file.py` or `file.py:name`."""
    source, _, name = specification.rpartition(":")
    if not source or specification.endswith(".py"):
        source, name = specification, ""
    if source.endswith(".py"):
        path = Path(source).resolve(strict=True)
        sys.path.insert(0, str(path.parent))
        spec = importlib.util.spec_from_file_location(path.stem, path)
        assert spec
        assert spec.loader
        module = importlib.util.module_from_spec(spec)
        sys.modules.setdefault(path.stem, module)
        spec.loader.exec_module(module)
    else:
        sys.path.insert(0, os.getcwd())
        module = importlib.import_module(source)
    return reduce(getattr, filter(None, name.split(".")), module)


def main() -> None:
    # The candidate's own prints, and those of its C libraries, must not reach the replies.
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    specification = sys.argv.pop()
    try:
        functions = functions_of(load(specification))
    except InputError as error:
        sys.exit(str(error))
    for line in sys.stdin:
        request = json.loads(line)
        fields, trace = respond(functions, request) if "quantity" in request else (request, "")
        print(trace, end="", file=sys.stderr, flush=True)
        print(json.dumps(fields), file=replies, flush=True)
