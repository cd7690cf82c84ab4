"""From a run's wrong answers to their likely causes.

A mistake is named only if the candidate makes it consistently: it must account for most of the
cases on which it would show. Whatever is left is described, and not guessed at.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import isfinite
from statistics import median

import numpy as np

from blockcheck.display import show
from blockcheck.errors import BlockcheckError
from blockcheck.verify.grading import Outcome, Standard, agrees, distance
from blockcheck.verify.mistakes import MISTAKES, Mistake
from blockcheck.verify.protocol import ARGUMENTS, Number
from blockcheck.verify.symptoms import MOST, SYMPTOMS, is_finite

_DIGITS = 8  # the mistakes are worked out in float64


@dataclass(frozen=True)
class Finding:
    """A named mistake, or a pattern if `mistake` is None; and the cases that it covers."""

    mistake: str | None
    text: str
    cases: tuple[str, ...]


def diagnose(outcomes: Sequence[Outcome], standard: Standard) -> list[Finding]:
    standard = replace(standard, digits=min(standard.digits, _DIGITS))
    named: dict[tuple[str | None, str], tuple[str, ...]] = {}
    patterns: list[Finding] = []
    for quantity in ARGUMENTS:
        tried = [o for o in outcomes if o.case.quantity == quantity and o.status != "skipped"]
        left = [o for o in tried if o.status == "failed"]
        for finding in _causes(tried, standard) if left else ():
            key = finding.mistake, finding.text
            named[key] = named.get(key, ()) + finding.cases
            left = [o for o in left if o.case.name not in finding.cases]
        if left:
            patterns.append(Finding(None, _pattern(quantity, left, tried), _names(left)))
    return [*(Finding(*key, cases) for key, cases in named.items()), *patterns]


def _causes(tried: list[Outcome], standard: Standard) -> Iterator[Finding]:
    """For one quantity: the mistakes that give these very answers, and then the symptoms."""
    matches = [(mistake, _matches(mistake, tried, standard)) for mistake in MISTAKES]
    left = {o.case.name: o for o in tried if o.status == "failed"}
    for mistake, names in sorted(matches, key=lambda match: -len(match[1])):
        if any(name in left for name in names):
            yield Finding(mistake.name, mistake.advice, names)
            left = {name: o for name, o in left.items() if name not in names}
    for name, (symptom, advice) in SYMPTOMS.items():
        if showing := _names(symptom(list(left.values()), tried)):
            yield Finding(name, advice, showing)
            left = {name: o for name, o in left.items() if name not in showing}


def _matches(mistake: Mistake, tried: list[Outcome], standard: Standard) -> tuple[str, ...]:
    bitten, spared = [], 0
    for outcome in tried:
        case, reply = outcome.case, replace(outcome.reply, is_ratio=False)
        wrong = [
            answer
            for answer in _predictions(mistake, outcome)
            if not agrees(case, replace(reply, values=answer), case.expected, standard)
        ]
        if outcome.status == "failed" and any(agrees(case, reply, a, standard) for a in wrong):
            bitten.append(outcome)
        elif wrong and all(value == value for value in reply.values) and reply.values:
            spared += 1
    return _names(bitten) if len(bitten) >= MOST * (len(bitten) + spared) else ()


def _predictions(mistake: Mistake, outcome: Outcome) -> Iterator[tuple[Number, ...]]:
    try:
        for answer in mistake.answers(outcome.case):
            yield tuple(Fraction(v) if isfinite(v) else v for v in np.ravel(answer).tolist())
    except (BlockcheckError, ArithmeticError, ValueError):  # the mistake has no answer here
        return


def _pattern(quantity: str, left: list[Outcome], tried: list[Outcome]) -> str:
    clauses = [f"{quantity} fails on {len(left)} of {len(tried)} cases with no known cause"]
    shared = set.intersection(*(o.case.labels for o in left))
    counts = Counter(label for o in tried for label in o.case.labels & shared)
    telling = sorted((n, label) for label, n in counts.items() if n < len(tried))
    if telling and len(left) > 1:
        clauses += [f"only with the tag {label} ({n} cases have it)" for n, label in telling[:2]]
    least = min(len(o.case.question.data[0]) for o in left)
    if not telling and least > min(len(o.case.question.data[0]) for o in tried):
        clauses.append(f"only for k >= {least}")
    if not any(o.reply.values for o in left):
        clauses.append("with no value given")
    elif all(map(is_finite, left)):
        clauses.append(_how_wrong(left))
    return "; ".join(filter(None, clauses))


def _how_wrong(left: list[Outcome]) -> str:
    pairs = [(o.reply.values, o.case.expected) for o in left]
    if any(isinstance(distance(*pair)[0], float) for pair in pairs):
        return ""
    largest = [max(zip(*pair, strict=True), key=lambda entry: abs(entry[1])) for pair in pairs]
    ratios = {show(Fraction(found / true), 7) for found, true in largest if true}
    if len(left) > 2 and len(ratios) == 1 and ratios != {"1"}:
        return f"each answer is {ratios.pop()} times the true one"
    offsets = {show(Fraction(found - true), 5) for found, true in largest}
    if len(left) > 2 and len(offsets) == 1 and offsets != {"0"}:
        return f"each answer is off by {offsets.pop()}"
    digits = [o.digits for o in left if o.digits is not None]
    return f"typically {median(digits):.1f} digits are right" if digits else ""


def _names(outcomes: list[Outcome]) -> tuple[str, ...]:
    return tuple(outcome.case.name for outcome in outcomes)
