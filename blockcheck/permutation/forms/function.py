"""A user's own statistic: a function of the b × k table of floats.

Two arrangements that tie in decimal seldom give the same float. How far they may differ depends on
the function and on the data, so it is measured: the function is tried on copies of the observed
table whose last places are changed.
"""

import warnings
from collections.abc import Callable
from math import inf, isinf
from typing import Any

import numpy as np

from blockcheck.design import Design
from blockcheck.errors import DomainError, InputError, PrecisionError
from blockcheck.fast.chains import EPSILON, Floats, Indices
from blockcheck.permutation import prices
from blockcheck.permutation.blocks import Blocks
from blockcheck.permutation.forms.form import PRESUMED, Form, Verdicts

_PROBES = 15  # tables of each kind
_ROUNDINGS = 16  # that a function of ordinary length may add up
_MAX_SHOWN = 200  # cells, in a message


class Function(Form):
    """A function of one table; or, if `vectorized`, of an array of tables along its first axis."""

    presumes = "values of the statistic that are within rounding of the observed one"

    def __init__(self, design: Design, function: Callable[[Floats], Any], vectorized: bool) -> None:
        self.blocks, table = Blocks.of(design.rows), _floats(design)
        self._function, self._vectorized = function, vectorized
        self._cells = np.sort(table, axis=1).ravel()
        self._errors = np.geterr()  # which another thread would not inherit
        self._observed = float(self._values(table[None])[0])
        self._ties = self._within_rounding(table)

    @property
    def observed(self) -> float:
        return self._observed

    @property
    def cost(self) -> float:
        return float(prices.price(**self._work(1)))

    def judge_arrangements(self, places: Indices) -> Verdicts:
        prices.spend(**self._work(places.shape[2]))
        values, (low, high) = self._values(self._cells[places.T]), self._ties
        is_presumed = (low <= values) & (values <= high) & (values != self._observed)
        return np.where(is_presumed, PRESUMED, values >= self._observed).astype(np.int8)

    def _work(self, tables: int) -> dict[str, float]:
        calls = 0 if self._vectorized else tables
        return {"function_call": calls, "function_cell": tables * self._cells.size}

    def _values(self, tables: Floats) -> Floats:
        with np.errstate(**self._errors):
            values = self._call(tables)
        if np.isnan(values).any():
            table = tables[np.argmax(np.isnan(values))]
            shown = (
                table.tolist() if table.size <= _MAX_SHOWN else np.array2string(table, threshold=0)
            )
            raise DomainError(
                f"the statistic is NaN on the table {shown}; make it return a number for every "
                "arrangement, such as 0 for 0/0"
            )
        return values

    def _call(self, tables: Floats) -> Floats:
        """Call the function on a copy, which it is free to change."""
        tables = tables.copy()
        found = self._function(tables) if self._vectorized else list(map(self._function, tables))
        try:
            if np.shape(found) == (len(tables),) and np.asarray(found).dtype.kind in "biufO":
                return np.array(
                    list(map(float, found)) if isinstance(found, list) else found, float
                )
        except (TypeError, ValueError, OverflowError):
            pass
        if self._vectorized:
            raise InputError(
                f"the statistic gave {found!r:.80} for an array of shape {tables.shape}; with "
                "vectorized=True it must return one number for each table along the first axis"
            )
        raise InputError(f"the statistic gave {found[0]!r:.80}; make it return one real number")

    def _within_rounding(self, table: Floats) -> tuple[float, float]:
        """Return the range of the values that may differ from the observed one only by rounding."""
        rng, observed = np.random.default_rng(0), self._observed
        tables = np.broadcast_to(table, (_PROBES, *table.shape))
        # Every change is towards 0, so that a bounded value stays within its bounds.
        change = -np.sign(tables) * rng.random(tables.shape)

        # A residual that is 0 in decimal makes a ratio huge, and of no particular size. Such a
        # value falls steeply as the table moves away, and ties with any other that is as huge.
        gaps = np.diff(np.sort(table, axis=1), axis=1)
        gap = np.median(gaps[gaps > 0]) if gaps.any() else 0
        near, far = (_typical(self._probe(tables + change * gap / 2**n)) for n in (14, 8))
        if abs(observed) > 16 * near > 256 * far:
            return (near, inf) if observed > 0 else (-inf, -near)
        if isinf(observed):
            return observed, observed

        # A rank or a sign jumps at a tie. So the last places are changed well clear of any tie.
        clear = tables + 2**12 * EPSILON * change * np.abs(tables)
        nudged = clear * (1 - 8 * EPSILON * rng.random(tables.shape))
        with np.errstate(all="ignore"):
            moved = _typical(self._probe(nudged) - self._probe(clear))
        size = max(abs(observed), _typical(self._probe(rng.permuted(tables, axis=2))))
        reach = 4 * moved + _ROUNDINGS * EPSILON * size
        return observed - reach, observed + reach

    def _probe(self, tables: Floats) -> Floats:
        """Return the values on tables that may not be arrangements, where the function may fail."""
        try:
            with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
                return self._call(tables)
        except Exception:
            return np.zeros(len(tables))


def _typical(values: Floats) -> float:
    """Return the median size of those that are finite, or 0 if none is."""
    sizes = np.sort(np.abs(values[np.isfinite(values)]))
    return float(sizes[(len(sizes) - 1) // 2]) if len(sizes) else 0.0


def _floats(design: Design) -> Floats:
    if any(a and not 1e-307 < abs(a) < 1e308 for row in design.rows for a in row):
        raise PrecisionError(
            "a function is given floats, and this table has a value beyond their range; rescale it"
        )
    return np.array(design.rows, float)
