"""Working precision: set for mpmath and Arb together, raised until a result is sharp."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from math import ceil, log2
from typing import Any, TypeAlias, TypeVar

import flint
import mpmath
from flint import arb

from blockcheck.errors import LimitError, PrecisionError
from blockcheck.rationals import positive_integer

Real: TypeAlias = Any  # an mpmath number
Ball: TypeAlias = Any  # an Arb interval
T = TypeVar("T")

MAX_DIGITS = 10_000
_GUARD_BITS = 64
_MAX_EXTRA_BITS = 40_000

# A context of our own leaves the caller's mp.dps alone. Arb has just one, hence the lock.
mp = mpmath.MPContext()
_lock = threading.RLock()


class Blunt(Exception):
    """The working precision was not enough."""


@contextmanager
def working_precision(bits: int) -> Iterator[None]:
    with _lock:
        before = mp.prec, flint.ctx.prec
        mp.prec = flint.ctx.prec = bits
        try:
            yield
        finally:
            mp.prec, flint.ctx.prec = before


def rising(compute: Callable[[], T], digits: int) -> T:
    """Call `compute` at doubling precision until it stops raising `Blunt`."""
    bits = start = ceil(digits * log2(10)) + _GUARD_BITS
    while True:
        try:
            with working_precision(bits):
                return compute()
        except Blunt as cause:
            if bits > start + _MAX_EXTRA_BITS:
                raise PrecisionError(
                    f"{cause}, even at {bits} bits; round the input or ask for fewer digits"
                ) from None
            bits *= 2


def checked_digits(digits: int) -> int:
    digits = positive_integer(digits, "digits")
    if digits > MAX_DIGITS:
        raise LimitError(f"digits is {digits}; ask for at most {MAX_DIGITS}")
    return digits


def real(number: Fraction | int | Ball) -> Real:
    """A rational, or the midpoint of a ball, as an mpmath number."""
    if isinstance(number, Fraction | int):
        return mp.mpf(number.numerator) / number.denominator
    return mp.make_mpf(mpmath.libmp.from_man_exp(*map(int, number.mid().man_exp())))


def rational(number: Real) -> Fraction:
    """An mpmath number, exactly."""
    return Fraction(*map(int, mpmath.libmp.to_rational(number._mpf_)))


def ball(number: Fraction | int | Real) -> Ball:
    """A ball that contains a rational or an mpmath number."""
    if isinstance(number, Fraction | int):
        return arb(number.numerator) / number.denominator
    sign, mantissa, exponent, _ = number._mpf_
    return arb((-int(mantissa) if sign else int(mantissa), int(exponent)))
