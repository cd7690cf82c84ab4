"""Reading and writing the user's files."""

import json
import os
import shutil
from pathlib import Path

from blockcheck.errors import InputError


def read(path: Path) -> str:
    """UTF-8, or the UTF-16 that a Windows shell redirects into."""
    try:
        content = path.read_bytes()
        return content.decode(json.detect_encoding(content))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}; give the path of a readable file") from None
    except UnicodeDecodeError:
        raise InputError(f"{path} is not Unicode text; save it in UTF-8") from None


def check_writable(path: Path) -> None:
    """Before a long run, rather than after it."""
    if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
        raise InputError(f"{path} cannot be written; name a file in a folder that exists")


def write(path: Path, text: str | bytes) -> None:
    """Whole or not at all."""
    content = text.encode(errors="backslashreplace") if isinstance(text, str) else text
    target = path.resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        if path.exists() and not path.is_file():  # a device or a pipe
            path.write_bytes(content)
            return
        try:
            draft.write_bytes(content)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}; name a file that can be written") from None


def check_version(path: Path, found: object, known: int) -> None:
    if str(found).removesuffix(".0") not in map(str, range(1, known + 1)):
        raise InputError(
            f"{path} has format version {found}, and this blockcheck reads up to {known}; "
            "upgrade blockcheck"
        )
