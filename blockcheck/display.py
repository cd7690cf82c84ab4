"""Numbers, times and foreign text, made fit for a message."""

from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction
from math import floor, inf


def show(number: Fraction | int, digits: int = 6) -> str:
    """`number` rounded for display, however far outside the range of a float.

    >>> show(Fraction(2, 3)), show(Fraction(1, 10**400)), show(24**10, 2), show(1200)
    ('0.666667', '1e-400', '6.3e+13', '1200')
    """
    context = Context(prec=digits, Emin=MIN_EMIN, Emax=MAX_EMAX)
    rounded = context.divide(Decimal(number.numerator), Decimal(number.denominator))
    return format(rounded.normalize(context), "f" if -5 < rounded.adjusted() < digits else "e")


def power_of_ten(exponent: float) -> Fraction:
    """To the precision of a float, but not within its range.

    >>> show(power_of_ten(-400.5), 3), power_of_ten(-inf)
    ('3.16e-401', Fraction(0, 1))
    """
    if exponent == -inf:
        return Fraction(0)
    return Fraction(10 ** (exponent % 1)) * Fraction(10) ** floor(exponent)


def exactly(number: Fraction) -> str:
    """As a decimal if it has one, and otherwise as a ratio.

    >>> exactly(Fraction(-5, 4)), exactly(Fraction(1, 3))
    ('-1.25', '1/3')
    """
    bits = number.denominator.bit_length()
    if pow(10, bits, number.denominator):
        return str(number)
    return show(number, bits + number.numerator.bit_length())


def duration(seconds: float) -> str:
    """
    >>> duration(0.2), duration(140), duration(4e9)
    ('under a second', 'about 2 minutes', 'about 130 years')
    """
    if not 1 <= seconds < 1e17:
        return "under a second" if seconds < 1 else "billions of years"
    units = {"years": 3.156e7, "days": 86_400, "hours": 3_600, "minutes": 60}
    name, unit = next(((n, u) for n, u in units.items() if seconds >= 2 * u), ("seconds", 1))
    amount = round(float(f"{seconds / unit:.2g}"))
    return f"about {amount:,} {name}" if amount > 1 else "about a second"


def printable(text: str) -> str:
    """A label from a file, or a candidate's words, must not be able to steer the terminal."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
