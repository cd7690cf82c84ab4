"""The laws from which errors are drawn."""

from collections.abc import Callable
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from blockcheck.errors import InputError
from blockcheck.fast.chains import Floats
from blockcheck.rationals import one_of, rational

LawName: TypeAlias = Literal["normal", "uniform", "exponential", "squared-exponential", "gamma"]
#: Takes a generator and the shape (b, k), and gives one table of errors.
Law: TypeAlias = Callable[[np.random.Generator, tuple[int, int]], ArrayLike]

_LAWS: dict[str, Law] = {
    "normal": lambda rng, size: rng.normal(size=size),
    "uniform": lambda rng, size: rng.uniform(size=size),
    "exponential": lambda rng, size: rng.exponential(size=size),
    "squared-exponential": lambda rng, size: rng.exponential(size=size) ** 2,
}


def law(errors: LawName | Law, shape: object = None) -> Law:
    """Each named law has its standard form: N(0, 1), uniform on (0, 1), or a scale of 1."""
    if not callable(errors):
        one_of(errors, "errors", get_args(LawName))
    if (errors == "gamma") != (shape is not None):
        raise InputError("a shape goes with gamma errors, and only with them; give both or neither")
    if errors != "gamma":
        return errors if callable(errors) else _LAWS[errors]
    if not 1 <= 100 * (exact := rational(shape, "the shape")) <= 10**8:
        raise InputError(f"the shape is {shape}; give one from 0.01 to 1e6, such as 0.5 or 5")
    return lambda rng, size: rng.gamma(float(exact), size=size)


def draw(errors: Law, rng: np.random.Generator, b: int, k: int) -> Floats:
    try:
        table = np.array(drawn := errors(rng, (b, k)), dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(
            f"the law of the errors failed ({error}); give a function of a NumPy generator and a "
            "shape, such as: lambda rng, size: rng.standard_t(3, size)"
        ) from error
    if table.shape != (b, k) or not np.all(np.isfinite(table)):
        raise InputError(
            f"the law gave {str(drawn)[:40]!r}; it must give finite numbers in the shape ({b}, {k})"
        )
    return table


def standardized(errors: Floats) -> Floats:
    """Each block centred, and the whole divided by its own root mean square."""
    centred = errors - errors.mean(axis=1, keepdims=True)
    scaled: Floats = centred / (np.sqrt(np.mean(centred**2)) or 1)
    return scaled
