"""Theorem 4: two approximations to P(Λ ≥ u²/2), and the range in which they apply."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from blockcheck.design import Design, DesignLike, as_design
from blockcheck.display import show
from blockcheck.errors import DomainError, PrecisionError
from blockcheck.oracle.precision import Ball, Blunt, Real, ball, checked_digits, mp, real, rising
from blockcheck.oracle.sphere import Integral, sphere_integral
from blockcheck.oracle.value import Value, estimated, proved
from blockcheck.polytope import facet_odds
from blockcheck.rationals import tail_point

_DEFAULT_DIGITS = {2: 50, 3: 30, 4: 12}
_DEFAULT_DIGITS_BEYOND = 4


@dataclass(frozen=True)
class Tail:
    """Theorem 4 at one u.

    The digits are those of the formulas; how near the formulas come to the true tail is another
    matter. `rule` says how G was integrated, and `notes` what a reader should be warned of.
    """

    g: Value
    u_star: Value
    lugannani_rice: Value
    barndorff_nielsen: Value
    rule: str
    notes: tuple[str, ...]

    @property
    def digits(self) -> int:
        """The digits that G and both tails have at least."""
        return min(self.g.digits, self.lugannani_rice.digits, self.barndorff_nielsen.digits)


def tail(design: DesignLike, u: object, *, digits: int | None = None) -> Tail:
    """G(u), u* and both tail formulas, each with no more digits than its error estimate supports.

    `digits` is an aim. It defaults to 50, 30 and 12 for k = 2, 3 and 4, and to 4 beyond.

    >>> result = tail([[1, 2, 4], [3, 1, 9], [0, 5, 6], [2, 3, 5]], 1, digits=6)
    >>> result.lugannani_rice
    <0.227548 (6 digits, estimated)>
    """
    design = as_design(design)
    default = _DEFAULT_DIGITS.get(design.k, _DEFAULT_DIGITS_BEYOND)
    aim = checked_digits(default if digits is None else digits)
    exact_u = checked_u(design, u)
    if exact_u == 0:
        return rising(lambda: _limit_at_zero(aim), aim)
    # At k = 2 both formulas divide G − 1 by u.
    inner = aim + (len(str(int(1 / exact_u))) if design.k == 2 else 0)
    return rising(
        lambda: _formulas(
            design, exact_u, sphere_integral(design.sorted_rows, exact_u, inner), aim
        ),
        inner + 10,
    )


def tail_limit(design: DesignLike, *, digits: int = 50) -> Value:
    """The u at which the level set of Λ first touches the boundary, proved.

    Theorem 4 holds below it. Without ties it is √(2 log k):

    >>> tail_limit([[1, 2, 4]], digits=5), tail_limit([[1, 1, 4]], digits=5)
    (<1.4823 (5 digits, proved)>, <0.90052 (5 digits, proved)>)
    """
    design, digits = as_design(design), checked_digits(digits)
    return rising(lambda: proved(_limit(design), digits), digits)


def checked_u(design: Design, u: object) -> Fraction:
    """u as a rational, if it is in Theorem 4's range."""
    exact = tail_point(u)
    if design.is_flat:
        raise DomainError(
            "every block is constant, so Lambda is always 0 and the range of Theorem 4 is empty; "
            "use the exact test"
        )
    if not rising(lambda: _is_below_limit(design, exact), 10):
        raise DomainError(
            f"u = {show(exact, 12)} is past the range of Theorem 4, which for this table is "
            f"0 <= u < {tail_limit(design, digits=12)}; take a smaller u, or use the exact test"
        )
    return exact


def _limit(design: Design) -> Ball:
    """On the boundary Λ is least at the centre of a facet, where it is Theorem 3's constant."""
    odds = min(facet_odds(design.sorted_rows, l) for l in range(1, design.k))
    return (2 * ball(odds).log() / design.b).sqrt()


def _is_below_limit(design: Design, u: Fraction) -> bool:
    margin = _limit(design) - ball(u)  # never 0: the logarithm of a rational above 1 is irrational
    if margin.contains(0):
        raise Blunt("u could not be told from the end of its range")
    return bool(margin > 0)


def _limit_at_zero(digits: int) -> Tail:
    """G(u) = 1 + O(u²), so both corrections vanish."""
    zero, one = proved(ball(0), digits), proved(ball(1), digits)
    return Tail(one, zero, one, one, "the limit as u falls to 0", ())


def _formulas(design: Design, exact_u: Fraction, integral: Integral, digits: int) -> Tail:
    b, d, u = design.b, mp.mpf(design.k - 1), real(exact_u)
    c_b = b ** (d / 2) / (2 ** (d / 2 - 1) * mp.gamma(d / 2))

    def chi_square_tail(x: Real) -> Real:
        return mp.gammainc(d / 2, x / 2, regularized=True)

    def u_star(g: Real) -> Real:
        return u - mp.log(g) / (b * u)

    def lugannani_rice(g: Real) -> Real:
        return chi_square_tail(b * u**2) + c_b / b * u ** (d - 2) * mp.exp(-b * u**2 / 2) * (g - 1)

    def barndorff_nielsen(g: Real) -> Real:
        return chi_square_tail(b * u_star(g) ** 2)

    def through(formula: Callable[[Real], Real]) -> Value:
        """Carry G's error through a formula, and allow for rounding."""
        value = formula(integral.value)
        ends = (formula(integral.value + sign * integral.error) for sign in (-1, 1))
        rounding = abs(value) * mp.mpf(10) ** -(digits + 5)
        return estimated(value, max(abs(end - value) for end in ends) + rounding, digits)

    if integral.error < integral.value:
        g, shifted, *tails = map(through, (mp.mpf, u_star, lugannani_rice, barndorff_nielsen))
        if reached := min(value.digits for value in (g, *tails)):
            notes = _notes(tails[0], shifted, reached, digits)
            return Tail(g, shifted, tails[0], tails[1], integral.rule, notes)
    raise PrecisionError(
        f"the integral G = {mp.nstr(integral.value, 3)} +/- {mp.nstr(integral.error, 2)} "
        "supports no digit of the tails; take a smaller u, or use the exact test"
    )


def _notes(lugannani_rice: Value, u_star: Value, reached: int, aim: int) -> tuple[str, ...]:
    notes = {
        "the Lugannani-Rice value lies outside [0, 1], so the approximation has broken down": (
            not 0 <= lugannani_rice.value <= 1
        ),
        "u* is negative, so the Barndorff-Nielsen approximation has broken down": u_star.value < 0,
        f"the error estimate supports {reached} of the {aim} digits aimed for": reached < aim,
    }
    return tuple(note for note, applies in notes.items() if applies)
