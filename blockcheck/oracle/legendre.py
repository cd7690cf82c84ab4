"""Λ everywhere, and the saddlepoint and its density inside the polytope."""

from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise

from flint import arb

from blockcheck.design import Design, DesignLike, Row, Rows, WholeRows, as_design, column_means
from blockcheck.errors import DomainError
from blockcheck.oracle.certificate import Saddle, determinant, enclose_saddle
from blockcheck.oracle.chains import ARB, Chains
from blockcheck.oracle.precision import Ball, Blunt, ball, checked_digits, rising, working_precision
from blockcheck.oracle.value import Value, infinity, proved, proved_together
from blockcheck.polytope import ascending, complete, facet_odds, slacks
from blockcheck.rationals import coordinates


def lambda_(design: DesignLike, x: Iterable[object] | None = None, *, digits: int = 50) -> Value:
    """Λ(x) = sup tᵀx − κ(t), proved; x defaults to the observed means.

    This table is at a vertex, where a tie pulls Λ below the paper's log 3! = 1.79:

    >>> lambda_([[1, 1, 4], [0, 3, 7]], digits=11)
    <1.4451858789 (11 digits, proved)>
    >>> str(lambda_([[1, 1, 4], [0, 3, 7]], [5, 0]))
    'inf'
    """
    design, digits = as_design(design), checked_digits(digits)
    point = sorted(_point(design, x))
    if min(_slacks(design.sorted_rows, point)) < 0:
        return infinity(digits)
    return rising(lambda: proved(_enclose_lambda(design.sorted_rows, point), digits), digits)


def saddlepoint(
    design: DesignLike, x: Iterable[object] | None = None, *, digits: int = 50
) -> tuple[Value, ...]:
    """The t at which κ′(t) = x, proved. It exists only in the interior (Theorem 1).

    >>> saddlepoint([[-1, 1]], [0.5], digits=10)  # artanh 1/2
    (<0.5493061443 (10 digits, proved)>,)
    """
    design, digits = as_design(design), checked_digits(digits)
    point = _interior_point(design, x, "the saddlepoint")
    *ranks, last = map(ascending(point).index, range(design.k))

    def compute() -> tuple[Value, ...]:
        tau = _saddle(design.sorted_rows, sorted(point)).tau
        t = [sum(tau[last:rank], arb(0)) - sum(tau[rank:last]) for rank in ranks]
        return proved_together(t, digits)

    return rising(compute, digits)


def density(design: DesignLike, x: Iterable[object] | None = None, *, digits: int = 50) -> Value:
    """The saddlepoint density exp(−bΛ(x)) (2π/b)^(−(k−1)/2) |κ″(t_x)|^(−1/2), proved.

    >>> density([[-1, 1]], [0], digits=10)  # 1/√(2π)
    <0.3989422804 (10 digits, proved)>
    """
    design, digits = as_design(design), checked_digits(digits)
    point = sorted(_interior_point(design, x, "the saddlepoint density"))

    def compute() -> Value:
        height, tau = _saddle(design.sorted_rows, point)
        # Coordinates and their partial sums differ by a matrix of determinant ±1: |κ″| = |ψ″|.
        spread = determinant(Chains(design.sorted_rows, ARB).moments(tau).covariance)
        normaliser = (2 * arb.pi() / design.b) ** (design.k - 1) * spread
        return proved((-design.b * height).exp() / normaliser.sqrt(), digits)

    return rising(compute, digits)


def enclose_from_guess(
    sorted_rows: WholeRows, totals: tuple[int, ...], tau: Row, digits: int
) -> Value | None:
    """Λ at sorted totals, with no solving, if a guess at the saddlepoint's gaps can prove it."""
    rows = tuple(tuple(map(Fraction, row)) for row in sorted_rows)
    point = [Fraction(total, len(rows)) for total in totals]
    with working_precision(4 * digits + 64), suppress(Blunt):
        return proved(_enclose_lambda(rows, point, tau), digits)
    return None


def _enclose_lambda(rows: Rows, point: list[Fraction], guess: Row = ()) -> Ball:
    """Λ at a sorted point of the polytope. Neither the rows nor the point need be centred."""
    if point[0] == point[-1]:
        return arb(0)
    slack = _slacks(rows, point)
    if all(slack):
        return enclose_saddle(rows, slack, guess).height
    # Theorem 3, with ties. Either part may be on a boundary of its own.
    l = slack.index(Fraction(0)) + 1
    lower = _enclose_lambda(tuple(row[:l] for row in rows), point[:l], guess[: l - 1])
    upper = _enclose_lambda(tuple(row[l:] for row in rows), point[l:], guess[l:])
    return lower + upper + ball(facet_odds(rows, l)).log() / len(rows)


def _saddle(rows: Rows, point: list[Fraction]) -> Saddle:
    height, tau = enclose_saddle(rows, _slacks(rows, point))
    # The saddlepoint is unique, so treatments with equal means have equal tilts.
    equal = [low == high for low, high in pairwise(point)]
    return Saddle(height, [arb(0) if same else gap for same, gap in zip(equal, tau, strict=True)])


def _slacks(rows: Rows, point: Iterable[Fraction]) -> Row:
    return slacks(tuple(point), column_means(rows))


def _point(design: Design, x: Iterable[object] | None) -> Row:
    return complete(design.observed if x is None else coordinates(x, "x", design.k))


def _interior_point(design: Design, x: Iterable[object] | None, quantity: str) -> Row:
    point = _point(design, x)
    least = min(_slacks(design.sorted_rows, point))
    if least <= 0:
        where = "outside" if least else "on the boundary of"
        raise DomainError(
            f"x lies {where} the polytope, and {quantity} exists only in its interior; "
            "move x inside, or ask for Lambda, which is defined everywhere"
        )
    return point
