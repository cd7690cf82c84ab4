"""Close calls between values of Λ, decided in exact arithmetic or by the oracle.

Λ is symmetric and strictly convex, so a total that majorizes another has the larger Λ; for k = 2
that decides everything. Two totals are *proved* to tie when they pose the same problem, up to the
symmetries of Λ. Any other two are enclosed at rising precision until the enclosures part. If they
still overlap at 300 + 2n digits, where the largest total in whole numbers has n digits, the tie is
*presumed*.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import accumulate
from math import gcd, log10
from operator import sub
from typing import NamedTuple, TypeAlias

from blockcheck import oracle
from blockcheck.design import Design, Row, WholeRows, column_totals
from blockcheck.oracle.certificate import enclose_from_guess
from blockcheck.oracle.precision import Real
from blockcheck.parallel.budget import spend
from blockcheck.polytope import facet_odds

Totals: TypeAlias = tuple[int, ...]
_Part: TypeAlias = tuple[WholeRows, Totals]

_FIRST_DIGITS = 14  # a float64 guess proves twice its own digits, and the oracle keeps some spare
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
        self._most_digits = 300 + 2 * (1 + int(log10(1 + sum(row[-1] for row in rows))))
        self.enclose = lru_cache(2**16)(self._enclose)
        self._form = lru_cache(2**16)(self._canonical_form)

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
        for digits in (_FIRST_DIGITS, 60, self._most_digits) if oracle else ():
            spend(self._price(digits), once=(totals, digits))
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
        slack = tuple(Fraction(s, b) for s in _slacks(self._rows, totals)[:-1])
        if self._guess and digits == _FIRST_DIGITS and all(slack):
            rows = self._design.rows
            enclosure = enclose_from_guess(rows, slack, self._guess(totals), digits)
        x = [(total - centre) / b for total in totals[:-1]]
        enclosure = enclosure or oracle.lambda_(self._design, x, digits=digits)
        value, error = _exact(enclosure.value), _exact(enclosure.error)
        return value - error, value + error

    def _canonical_form(self, totals: Totals) -> tuple[Fraction, Counter[_Part]]:
        """bΛ is the logarithm of these odds plus what each of these interior problems gives."""
        odds, parts = Fraction(1), Counter[_Part]()
        for piece in _split(self._rows, totals):
            if isinstance(piece, Fraction):
                odds *= piece
            else:
                parts[min(_reduced(*piece), _reduced(*_mirrored(*piece)))] += 1
        return odds, parts


def _split(rows: WholeRows, totals: Totals) -> Iterator[Fraction | _Part]:
    """Theorem 3, applied until no part is on a boundary. A part at its centre adds nothing."""
    if totals[0] == totals[-1]:
        return
    l = _slacks(rows, totals).index(0) + 1
    if l == len(totals):
        yield rows, totals
    else:
        yield facet_odds(rows, l)
        yield from _split(tuple(row[:l] for row in rows), totals[:l])
        yield from _split(tuple(row[l:] for row in rows), totals[l:])


def _slacks(rows: WholeRows, totals: Totals) -> list[int]:
    """And a last one, for all k, which is 0."""
    return list(accumulate(map(sub, totals, column_totals(rows))))


def _mirrored(rows: WholeRows, totals: Totals) -> _Part:
    *images, image = (tuple(-a for a in reversed(row)) for row in (*rows, totals))
    return tuple(images), image


def _reduced(rows: WholeRows, totals: Totals) -> _Part:
    """Without the offsets, the common scale, the order of the blocks and the flat blocks."""
    offset = sum(row[0] for row in rows)
    unit = gcd(*(a - row[0] for row in rows for a in row))
    blocks = sorted(tuple((a - row[0]) // unit for a in row) for row in rows if row[0] != row[-1])
    return tuple(blocks), tuple((total - offset) // unit for total in totals)


def _exact(number: Real) -> Fraction:
    mantissa, exponent = number.man_exp
    return int(mantissa) * Fraction(2) ** int(exponent)
