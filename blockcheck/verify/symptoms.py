"""Mistakes whose answers cannot be worked out, and which are known by how they fail.

Each function takes one quantity's unexplained failures and all its outcomes, and returns the
failures that show the symptom.
"""

from collections.abc import Callable
from fractions import Fraction
from math import sqrt
from statistics import median, quantiles
from typing import TypeAlias

from blockcheck.errors import BlockcheckError
from blockcheck.verify.grading import Outcome
from blockcheck.verify.mistakes import MISTAKES, strict_pvalue
from blockcheck.verify.protocol import ARGUMENTS

Outcomes: TypeAlias = list[Outcome]

MOST = 0.7
_KNOWN = {mistake.name: mistake for mistake in MISTAKES}


def is_finite(outcome: Outcome) -> bool:
    values = outcome.reply.values
    return len(values) == len(outcome.case.expected) and all(
        isinstance(v, Fraction) for v in values
    )


def _finite_outside(left: Outcomes, tried: Outcomes) -> Outcomes:
    return [o for o in left if o.case.region == "outside" and is_finite(o)]


def _overflow(left: Outcomes, tried: Outcomes) -> Outcomes:
    """No finite answer where an exponent passes 709; or, for κ, wrong there and nowhere else."""
    large = [o for o in left if "overflow" in o.case.labels]
    ordinary = [o for o in tried if o.case.region in ("tilt", "origin", "interior")]
    if sum(map(is_finite, ordinary)) < MOST * len(ordinary):
        return []
    if len(left) == len(large) > 1 and all(
        o.case.region == "overflow" and is_finite(o) for o in left
    ):
        return large

    def blew_up(outcome: Outcome) -> bool:
        error = (outcome.reply.error or "overflow").lower()
        return not is_finite(outcome) and ("overflow" in error or "range" in error)

    return list(filter(blew_up, large))


def _ties_lost(left: Outcomes, tried: Outcomes) -> Outcomes:
    """p is now and then short, by whole arrangements, and by no more than the chance of a tie."""

    def short(outcome: Outcome) -> bool:
        case, reply = outcome.case, outcome.reply
        if case.quantity != "pvalue" or not is_finite(outcome) or (outcome.digits or 0) > 4:
            return False
        noise = 4 * sqrt(case.expected[0] / reply.draws) if reply.draws else 1e-12
        try:
            return bool(strict_pvalue(case) - noise <= reply.values[0] < case.expected[0])
        except BlockcheckError:
            return False

    losses = list(filter(short, left))
    now_and_then = len(left) < len(tried) or len(tried) < 3
    # A single short p could as well come from a wrong statistic, unless its case is made of ties.
    telling = len(losses) > 2 or any(
        o.case.labels & {"decimal-ties", "mirror-ties"} for o in losses
    )
    return losses if now_and_then and telling and len(losses) >= MOST * len(left) else []


def _stopped_early(left: Outcomes, tried: Outcomes) -> Outcomes:
    """Short of the maximum, and by far more near the boundary, where more steps are needed."""

    def short(o: Outcome) -> bool:
        if o.case.quantity == "lambda":
            return bool(0 <= o.reply.values[0] < o.case.expected[0])
        return bool(max(map(abs, o.reply.values)) < max(map(abs, o.case.expected)))

    def digits(region: str) -> list[float]:
        return [o.digits for o in tried if o.case.region == region and o.digits is not None]

    placed = [o for o in left if o.case.distance is not None and is_finite(o)]
    shortfalls, easy, hard = list(filter(short, placed)), digits("interior"), digits("near-face")
    inside = [o for o in placed if o.case.distance]
    if len(easy) < 2 or not hard or sum(map(short, inside)) < MOST * len(inside):
        return []
    steady = sum(o.case.region == "near-face" for o in shortfalls) >= 0.4 * len(hard)
    hardest = sorted(hard)[len(hard) // 4]
    graded = median(easy) > min(hardest + 2, 2 * hardest + 0.3)
    # A nudged argument costs every easy case the same digits, and a cap gives one answer again.
    lower, middle, upper = quantiles(easy)
    nudged = 3.5 < middle < 12 and upper - lower < 0.3
    capped = len({o.reply.values for o in shortfalls}) < 0.3 * len(shortfalls)
    return shortfalls if steady and graded and not nudged and not capped else []


def _depends_on_units(left: Outcomes, tried: Outcomes) -> Outcomes:
    """Two tables that differ only in scale get different tails: only κ″(0) cancels the units."""
    alike: dict[tuple[Fraction, ...], list[Fraction]] = {}
    for o in tried:
        if (
            ARGUMENTS[o.case.quantity] == "u"
            and is_finite(o)
            and "extreme-scale" not in o.case.tags
        ):
            alike.setdefault(o.case.expected, []).append(o.reply.values[0])
    differ = any(max(found) - min(found) > max(map(abs, found)) / 20 for found in alike.values())
    return list(filter(is_finite, left)) if differ else []


def _wrong_dimension(left: Outcomes, tried: Outcomes) -> Outcomes:
    """With k in the powers within δ too, the answers can be foretold only where u is small."""

    def foretold(o: Outcome) -> bool:
        if o not in left or not is_finite(o):
            return False
        found, error = o.reply.values[0], abs(o.reply.values[0] - o.case.expected[0])
        return any(abs(found - a) < error / 20 for a in _KNOWN["k-for-k-1"].answers(o.case))

    small = [
        o for o in tried if ARGUMENTS[o.case.quantity] == "u" and o.case.question.argument < 0.13
    ]
    return list(filter(is_finite, left)) if len(small) > 1 and all(map(foretold, small)) else []


SYMPTOMS: dict[str, tuple[Callable[[Outcomes, Outcomes], Outcomes], str]] = {
    "finite-outside": (
        _finite_outside,
        "Lambda is infinite outside the polytope; test every partial sum of the sorted point",
    ),
    "overflow": (_overflow, "exp overflows; subtract the largest exponent first"),
    "ties-lost-to-rounding": (
        _ties_lost,
        "statistics that tie with the observed one round below it; scale the data to whole "
        "numbers, and compare with a tolerance or exactly",
    ),
    "solver-stopped-early": (
        _stopped_early,
        "the answers fall short of the maximum, most of all near the boundary, as when a solver "
        "stops early; allow more steps, and stop on the Newton decrement",
    ),
    "identity-hessian": (_depends_on_units, _KNOWN["identity-hessian"].advice),
    "k-for-k-1": (_wrong_dimension, _KNOWN["k-for-k-1"].advice),
}
