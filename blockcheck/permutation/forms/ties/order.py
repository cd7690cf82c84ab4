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
from blockcheck.design import Design, Row, WholeRows
from blockcheck.oracle.legendre import enclose_from_guess
from blockcheck.oracle.precision import rational
from blockcheck.permutation import prices
from blockcheck.permutation.forms.ties.limits import LimitComparison
from blockcheck.permutation.forms.ties.parts import Totals, canonical, split

_FIRST_DIGITS = 14  # a float64 guess proves twice its own digits, and the oracle keeps some spare
_MORE_DIGITS, _MOST_DIGITS = 60, 300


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
        self._limits = LimitComparison(_MORE_DIGITS + self._spare_digits)
        self.enclose = lru_cache(2**16)(self._enclose)
        self._decomposed = lru_cache(2**16)(lambda totals: canonical(split(rows, totals)))

    @cached_property
    def _design(self) -> Design:
        return Design(self._rows)

    def compare(self, totals: Totals, other: Totals | Fraction, *, oracle: bool = True) -> Order:
        """Return the sign of the first Λ less the other. Without the `oracle`, fewer are proved."""
        if isinstance(other, tuple):
            prices.spend(round=1, rational_cell=len(self._rows) * len(totals), once=totals)
            surplus = list(accumulate(map(sub, other, totals)))
            if min(surplus) == 0 or max(surplus) == 0:
                return Order(any(surplus) * (1 if min(surplus) == 0 else -1))
            if self._decomposed(totals) == self._decomposed(other):
                return Order(0)
        most_digits = _MOST_DIGITS + self._spare_digits
        for digits in (_FIRST_DIGITS, _MORE_DIGITS, most_digits) if oracle else ():
            # Newton's method takes more steps, and dearer ones, for more digits.
            k, length = len(totals), digits / _FIRST_DIGITS
            links = length * (self._distinct * k * k << k)
            prices.spend(round=40 * length, oracle_link=links, once=(totals, digits))
            if digits == most_digits and isinstance(other, tuple):
                sign = self._limits.compare(self._decomposed(totals), self._decomposed(other))
                if sign is not None:
                    return Order(sign)
            low, high = self.enclose(totals, digits)
            least, most = self.enclose(other, digits) if isinstance(other, tuple) else (other,) * 2
            if high < least or most < low:
                return Order(1 if most < low else -1)
            if low == high == least == most:
                return Order(0)
        return Order(0, proved=False)

    def _enclose(self, totals: Totals, digits: int = _FIRST_DIGITS) -> tuple[Fraction, Fraction]:
        """Return bounds on Λ, by default within 1e-22 of it relatively."""
        b, centre, enclosure = len(self._rows), Fraction(sum(totals), len(totals)), None
        x = [(total - centre) / b for total in totals]
        if self._guess and digits == _FIRST_DIGITS:
            enclosure = enclose_from_guess(self._rows, totals, self._guess(totals), digits)
        enclosure = enclosure or oracle.lambda_(self._design, x[:-1], digits=digits)
        value, error = rational(enclosure.value), rational(enclosure.error)
        return value - error, value + error
