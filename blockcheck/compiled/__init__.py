"""How loops are compiled. Only a large table imports this, and numba with it."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numba

from blockcheck.compiled.cache import CheckedCache
from blockcheck.errors import InputError

if numba.config.DISABLE_JIT:  # the kernels use vector instructions that have no Python form
    raise InputError(
        "NUMBA_DISABLE_JIT is set, and a table this large needs compiled kernels; "
        "unset it, or set it to 0"
    )

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """Compile on first use, and keep the result on disk if any folder for that is writable."""
    # Kernels allocate nothing, so they need no reference counts, over which threads would fight.
    options: dict[str, Any] = {"nogil": True, "error_model": "numpy", "_nrt": False}
    compiled: Any = numba.njit(**options)(function)
    with suppress(RuntimeError, OSError):
        compiled._cache = CheckedCache(function)
    return cast(Function, compiled)


def inlined(function: Function) -> Function:
    return cast(Function, numba.njit(inline="always", error_model="numpy")(function))
