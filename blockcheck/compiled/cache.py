"""Kernels on disk, such that a fault of the disk costs only a recompilation.

numba's own cache trusts its files, so a damaged one ends every later run, and two processes that
compile at once can give two kernels one number. Here a file is named by what it holds, and begins
with a digest of its contents and of the sources that they came from.
"""

import inspect
import pickle
import platform
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

import llvmlite
import numba
from numba.core.caching import FunctionCache
from numba.core.serialize import dumps

from blockcheck import files
from blockcheck.errors import BlockcheckError


class CheckedCache(FunctionCache):
    """In the folder that numba would choose."""

    def __init__(self, function: Callable[..., Any]) -> None:
        super().__init__(function)
        # A kernel holds its module's constants, wherever they were set, and this package's code.
        constants = [item for item in function.__globals__.items() if type(item[1]) in (int, float)]
        paths = [Path(inspect.getfile(function)), *sorted(Path(__file__).parent.glob("*.py"))]
        versions = platform.python_version(), numba.__version__, llvmlite.__version__
        self._sources = b"".join([*map(Path.read_bytes, paths), f"{constants}{versions}".encode()])
        self._stem = f"{paths[0].stem}.{function.__name__}"

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            stored = self._path(signature, context.codegen()).read_bytes()
        except OSError:
            return None
        digest, contents = stored[:32], stored[32:]
        if digest != self._digest(contents):
            return None
        return self._impl.rebuild(context, pickle.loads(contents))

    def save_overload(self, signature: Any, result: Any) -> None:
        contents = dumps(self._impl.reduce(result))
        with suppress(OSError, BlockcheckError):  # the disk is full, say
            self._impl.locator.ensure_cache_path()
            files.write(self._path(signature, result.codegen), self._digest(contents) + contents)

    def _path(self, signature: Any, codegen: Any) -> Path:
        name = sha256(f"{signature}{codegen.magic_tuple()}".encode()).hexdigest()[:16]
        return Path(self.cache_path, f"{self._stem}.{name}.kernel")

    def _digest(self, contents: bytes) -> bytes:
        return sha256(self._sources + contents).digest()
