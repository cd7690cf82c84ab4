"""Close calls between values of Λ, decided in exact arithmetic or by the oracle.

Λ is symmetric and strictly convex, so a total that majorizes another has the larger Λ; for k = 2
that decides everything. Two totals tie if their `parts` are the same. Any other two are enclosed at
rising precision, and compared by their `limits`. If they still overlap at 300 + 2n digits, where
the largest total in whole numbers has n digits, the tie is *presumed*.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import accumulate
from math import log10
from operator import sub
from typing import NamedTuple

from blockcheck import oracle
from blockcheck.design import Design, Row, WholeRows, column_totals
from blockcheck.oracle.certificate import enclose_from_guess
from blockcheck.oracle.precision import rational
from blockcheck.parallel.budget import spend
from blockcheck.permutation.regions.limits import Limits
from blockcheck.permutation.regions.parts import Totals, canonical, split

_FIRST_DIGITS = 14  # a float64 guess proves twice its own digits, and the oracle keeps some spare
_MORE_DIGITS, _MOST_DIGITS = 60, 300
_FORM, _LINK = 3e-6, 1e-6  # prices: of a cell in a canonical form, and of a link in the oracle


class Order(NamedTuple):
    """The sign of a difference, and whether that is proved. Only a sign of 0 can be unproved."""

    sign: int
    proved: bool = True


class ExactOrder:
    """Compares Λ at sorted totals of these sorted blocks with Λ at others, or with a number.

    `guess` proposes the gaps of a saddlepoint. It saves time, and nothing is taken on its word.
    """

    def __init__(self, rows: WholeRows, guess: Callable[[Totals], Row] | None = None) -> None:
        self._guess = guess
        self._rows, self._distinct = rows, len(set(rows))
        self._spare_digits = 2 * (1 + int(log10(1 + sum(row[-1] for row in rows))))
        self._limits = Limits(_MORE_DIGITS + self._spare_digits)
        self.enclose = lru_cache(2**16)(self._enclose)
        self._form = lru_cache(2**16)(lambda totals: canonical(split(rows, totals)))

    @cached_property
    def _design(self) -> Design:
        return Design(self._rows)

    def compare(self, totals: Totals, other: Totals | Fraction, *, oracle: bool = True) -> Order:
        if isinstance(other, tuple):
            spend(1e-4 + _FORM * len(self._rows) * len(totals), once=totals)
            surplus = list(accumulate(map(sub, other, totals)))
            if min(surplus) == 0 or max(surplus) == 0:
                return Order(any(surplus) * (1 if min(surplus) == 0 else -1))
            if self._form(totals) == self._form(other):
                return Order(0)
        most_digits = _MOST_DIGITS + self._spare_digits
        for digits in (_FIRST_DIGITS, _MORE_DIGITS, most_digits) if oracle else ():
            spend(self._price(digits), once=(totals, digits))
            if digits == most_digits and isinstance(other, tuple):
                sign = self._limits.compare(self._form(totals), self._form(other))
                if sign is not None:
                    return Order(sign)
            low, high = self.enclose(totals, digits)
            least, most = self.enclose(other, digits) if isinstance(other, tuple) else (other,) * 2
            if high < least or most < low:
                return Order(1 if most < low else -1)
            if low == high == least == most:
                return Order(0)
        return Order(0, proved=False)

    def _price(self, digits: int) -> float:
        """Of an enclosure. Newton's method takes more steps, and dearer ones, for more digits."""
        k = len(self._rows[0])
        return (4e-3 + _LINK * (self._distinct * k * k << k)) * digits / _FIRST_DIGITS

    def _enclose(self, totals: Totals, digits: int = _FIRST_DIGITS) -> tuple[Fraction, Fraction]:
        """Bounds on Λ, by default within 1e-22 of it relatively."""
        b, centre, enclosure = len(self._rows), Fraction(sum(totals), len(totals)), None
        surplus = accumulate(map(sub, totals[:-1], column_totals(self._rows)))
        slack = tuple(Fraction(s, b) for s in surplus)
        if self._guess and digits == _FIRST_DIGITS and all(slack):
            rows = self._design.rows
            enclosure = enclose_from_guess(rows, slack, self._guess(totals), digits)
        x = [(total - centre) / b for total in totals[:-1]]
        enclosure = enclosure or oracle.lambda_(self._design, x, digits=digits)
        value, error = rational(enclosure.value), rational(enclosure.error)
        return value - error, value + error
