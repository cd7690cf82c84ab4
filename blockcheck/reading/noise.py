"""Values that floating-point arithmetic has nudged off the decimals that were recorded."""

from fractions import Fraction
from itertools import pairwise
from math import floor, log10
from typing import NamedTuple

from blockcheck.design import Rows

# The relative size of the noise, and the most digits that can be told from it: float64, float32.
_TIERS = (1e-11, 8), (1e-7, 4)
_LONG = 10**7  # a denominator above this is not that of a recorded decimal
_CLOSE = 4e-15


class Noise(NamedTuple):
    """An example, the value that it should be, and the decimal places that would mend it."""

    block: int
    value: Fraction
    meant: Fraction
    places: int


def find_noise(rows: Rows) -> Noise | None:
    if all(a.denominator <= _LONG for row in rows for a in row):
        return None
    sizes = (a.numerator.bit_length() - a.denominator.bit_length() for row in rows for a in row)
    if max(map(abs, sizes)) > 300:  # no float arithmetic made these
        return None
    found = (_short_but_for_noise(rows, *tier) for tier in _TIERS)
    return next(filter(None, found), None) or _nearly_tied(rows)


def _short_but_for_noise(rows: Rows, noise: float, digits: int) -> Noise | None:
    """Every value is a short decimal, or next to one. A single long one could be near by chance."""
    example, places = None, 0
    for block, row in enumerate(rows):
        if not (largest := float(max(map(abs, row)))):
            continue
        most = digits - 1 - floor(log10(largest))
        for value in row:
            meant = round(value, most) if value.denominator > _LONG else value
            if abs(value - meant) > noise * largest:
                return None
            places = max(places, _places(meant))
            example = example or ((block, value, meant) if value != meant else None)
    return Noise(*example, places) if example else None


def _nearly_tied(rows: Rows) -> Noise | None:
    for block, row in enumerate(rows):
        for low, high in pairwise(sorted(row)):
            long = max(low.denominator, high.denominator) > _LONG
            if long and 0 < high - low < _CLOSE * abs(high):
                meant, value = sorted((low, high), key=lambda a: a.denominator)
                return Noise(block, value, meant, 12 - floor(log10(abs(high))))
    return None


def _places(value: Fraction) -> int:
    return next((n for n in range(120) if 10**n % value.denominator == 0), 12)
