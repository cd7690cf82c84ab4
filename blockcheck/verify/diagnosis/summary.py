"""Explains one quantity after another, and sets aside what is explained."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import compress
from math import inf, nan
from operator import not_
from statistics import median

from blockcheck.design import Rows
from blockcheck.display import show
from blockcheck.verify.cases import Case
from blockcheck.verify.diagnosis import delivery, probes, symptoms, traits
from blockcheck.verify.diagnosis.fitting import Fit
from blockcheck.verify.diagnosis.mistakes import ADVICE
from blockcheck.verify.grading import Outcome, Standard, grade, is_sampled
from blockcheck.verify.protocol import ARGUMENTS, STATISTICS, Reply

_DIGITS = 8  # the mistakes are worked out in float64
_ORDINARY = "origin", "tilt", "interior", "tail"
_SERIES = [*(quantity for quantity in ARGUMENTS if quantity != "pvalue"), *STATISTICS]


@dataclass(frozen=True)
class Finding:
    """One thing to mend, and the cases that it covers, the smallest first.

    `mistake` is its fixed name, if it has one.
    """

    mistake: str | None
    text: str
    cases: tuple[str, ...]


@dataclass
class _Cause:
    mistake: str | None
    text: str
    own: list[Outcome]
    #: Wrong answers of later quantities, which rest on those.
    later: list[Outcome]


def diagnose(
    outcomes: Sequence[Outcome], standard: Standard, ask: Callable[[Case], Reply] | None = None
) -> list[Finding]:
    """In the order in which to mend them. `ask` puts a further question to the candidate."""
    tried = sorted((o for o in outcomes if o.status != "skipped"), key=lambda o: o.case.size)
    diagnosis = _Diagnosis(replace(standard, digits=min(standard.digits, _DIGITS)), ask)
    diagnosis.explain(diagnosis.without_noise(tried, standard))
    return [_finding(cause) for cause in sorted(diagnosis.causes.values(), key=_rank)]


class _Diagnosis:
    def __init__(self, standard: Standard, ask: Callable[[Case], Reply] | None) -> None:
        self._standard, self._ask, self._null = standard, ask, nan
        self.causes: dict[str, _Cause] = {}
        self._pool: list[Outcome] = []

    def without_noise(self, tried: list[Outcome], standard: Standard) -> list[Outcome]:
        """Stray text and nulls fail a case, but the numbers behind them can still be studied."""
        noisy = [o for o in tried if o.reply.printed]
        if noisy:
            text = f"the candidate prints {noisy[0].reply.printed!r} on standard output, which is "
            self._add(text + "for replies alone; send progress to standard error", noisy)
        outside = [
            o for o in tried if o.case.region == "outside" and o.reply.fault in (None, "null")
        ]
        if sum(o.reply.fault == "null" for o in outside) >= max(len(outside) / 2, 1):
            self._null = inf
            self._add("null-for-infinity", [o for o in outside if o.reply.fault == "null"])
        regraded = (grade(o.case, self._heard(o.case, o.reply), standard) for o in tried)
        return [outcome for outcome in regraded if outcome.status != "skipped"]

    def explain(self, tried: list[Outcome]) -> None:
        broken = []
        for n, name in enumerate(_SERIES):
            series = [o for o in tried if _series(o.case) == n]
            broken += self._explain_series(series, name) if series else []
        for text, group in delivery.groups(broken):
            if self._is_from_overflow(group):
                self._add("overflow", group)
                continue
            if group[0].reply.fault not in ("start", "silence"):
                text += f" ({traits.described(group, self._pool)})"
            self._add(text, group)

    def _explain_series(self, series: list[Outcome], name: str) -> list[Outcome]:
        """Returns the failures that have no numbers."""
        self._pool += series
        numeric = [o for o in series if symptoms.has_values(o)]
        fit = Fit([o for o in numeric if not symptoms.is_nan(o)], self._standard, self.causes)
        for mistake, way in fit.made.items():
            lead = f"the answers are {way[0]}; " if mistake == "rescaled-lambda" else ""
            self._add(mistake, fit.showing(mistake), lead)
        undone = [fit.undone(outcome) for outcome in series]
        explained = [o for o, u in zip(series, undone, strict=True) if o.status != u.status]
        for mistake in list(fit.made)[:1]:  # those whose numbers are too near the truth to tell
            self._add(mistake, [o for o in explained if not self._is_covered(o)])
        left = [outcome for outcome in undone if outcome.status == "failed"]

        def set_aside(key: str, group: list[Outcome]) -> None:
            self._add(key, group)
            names = {outcome.case.name for outcome in group}
            left[:] = [outcome for outcome in left if outcome.case.name not in names]
            undone[:] = [outcome for outcome in undone if outcome.case.name not in names]

        for key, symptom in symptoms.PLAIN:
            set_aside(key, symptom(left, undone))
        if left and self._ask:
            for key, group in probes.causes(left.copy(), len(undone), partial(self._again, fit)):
                set_aside(key, group)
        broken = [outcome for outcome in left if not symptoms.has_values(outcome)]
        left[:], undone[:] = (list(filter(symptoms.has_values, each)) for each in (left, undone))
        # Where an earlier fault was not undone here, the finer symptoms could be its work.
        left[:] = self._follow(left, lambda cause: cause.mistake not in fit.made)
        for key, symptom in symptoms.FINE:
            set_aside(key, symptom(left, undone))
        if unexplained := self._follow(left, lambda cause: True):
            how = "; ".join(
                filter(None, [traits.described(unexplained, undone), _how(unexplained)])
            )
            self._add(f"no known cause for wrong numbers {how}", unexplained)
        return broken

    def _follow(self, left: list[Outcome], counts: Callable[[_Cause], bool]) -> list[Outcome]:
        """Sets aside the answers that rest on a wrong one for the same kind of table."""
        for cause in filter(counts, self.causes.values()):
            follows = [self._follows(outcome, cause) for outcome in left]
            cause.later += compress(left, follows)
            left = list(compress(left, map(not_, follows)))
        return left

    def _follows(self, outcome: Outcome, cause: _Cause) -> bool:
        if cause.mistake in ("overflow", "null-for-infinity") or cause.own[0].reply.printed:
            return cause.mistake == "overflow" and symptoms.is_nan(outcome)
        if not (base := [o for o in cause.own if _rests_on(outcome.case, o.case)]):
            return False
        pool = [o for o in self._pool if _series(o.case) == _series(base[0].case)]
        return all(has(outcome.case) for has in traits.shared(base, pool, of_tables=True).values())

    def _again(self, fit: Fit, outcome: Outcome, rows: Rows) -> Outcome:
        assert self._ask
        case = replace(outcome.case, question=replace(outcome.case.question, data=rows))
        return fit.undone(grade(case, self._heard(case, self._ask(case)), self._standard))

    def _heard(self, case: Case, reply: Reply) -> Reply:
        """A null is infinity if that is how it was sent outside, and otherwise NaN."""
        if reply.fault == "null":
            value = self._null if case.quantity == "lambda" and not case.distance else nan
            return Reply((value,) * len(case.expected))
        return replace(reply, printed="")

    def _add(self, key: str, group: list[Outcome], lead: str = "") -> None:
        """The key is a mistake's name, or else the text."""
        if group:
            cause = _Cause(key if key in ADVICE else None, lead + ADVICE.get(key, key), [], [])
            self.causes.setdefault(key, cause).own.extend(group)

    def _is_from_overflow(self, group: list[Outcome]) -> bool:
        """Once exp is known to overflow, so is an error that comes mostly where it does."""
        large = ["overflow" in o.case.labels for o in group if o.case.quantity != "pvalue"]
        is_error = group[0].reply.fault in (None, "exit")
        return is_error and "overflow" in self.causes and sum(large) > len(large) / 2

    def _is_covered(self, outcome: Outcome) -> bool:
        return any(outcome is other for cause in self.causes.values() for other in cause.own)


def _series(case: Case) -> int:
    """Each statistic's p-values are studied apart, and after all else."""
    if case.quantity == "pvalue":
        return len(_SERIES) - len(STATISTICS) + STATISTICS.index(case.question.argument)
    return _SERIES.index(case.quantity)


def _rests_on(case: Case, earlier: Case) -> bool:
    """Whether a program would usually reach the one by way of the other."""
    if case.quantity == "pvalue":
        is_used = earlier.quantity == "lambda" or (earlier.region in _ORDINARY[:3])
        return case.question.argument == "lambda" and is_used
    if case.quantity == earlier.quantity:
        return case.region == "face" and earlier.region == "interior"  # by Theorem 3
    is_formula = earlier.quantity == "lugannani_rice"
    return _series(earlier) < _series(case) and earlier.region in _ORDINARY and not is_formula


def _how(left: list[Outcome]) -> str:
    if all(map(symptoms.is_nan, left)):
        return "the answers are NaN or null"
    if sum(o.reply.values == (inf,) and o.case.distance == 0 for o in left) > len(left) / 2:
        return "most are infinite, as if rounding had put a point of the boundary outside"
    if all(is_sampled(o.case, o.reply) for o in left):
        return "they are beyond their sampling error, so check that the sampling is uniform"
    if not all(symptoms.is_finite(o) and o.case.region != "outside" for o in left):
        return ""
    pairs = [zip(o.reply.values, o.case.expected, strict=True) for o in left]
    largest = [max(pair, key=lambda entry: abs(entry[1])) for pair in pairs]
    ratios = {show(Fraction(found / true), 7) for found, true in largest if true}
    if len(left) > 2 and len(ratios) == 1 and ratios != {"1"}:
        return f"each answer is {ratios.pop()} times the true one"
    offsets = {show(Fraction(found - true), 5) for found, true in largest}
    if len(left) > 2 and len(offsets) == 1 and offsets != {"0"}:
        return f"each answer is off by {offsets.pop()}"
    digits = [o.digits for o in left if o.digits is not None]
    return f"typically {median(digits):.1f} digits are right" if digits else ""


def _rank(cause: _Cause) -> tuple[int, bool]:
    """What spoils every reply, then each quantity before those that rest on it, and speed last."""
    first = cause.own[0]
    if first.reply.printed or first.reply.fault in ("start", "silence", "junk"):
        return -1, False
    series = (
        len(_SERIES) if first.reply.fault == "timeout" else min(_series(o.case) for o in cause.own)
    )
    return series, cause.text.startswith("no known cause")


def _finding(cause: _Cause) -> Finding:
    # A table of constant blocks is the smallest, but shows little.
    own = sorted(cause.own, key=lambda o: (_series(o.case), not traits.span(o.case), o.case.size))
    text, later = cause.text, cause.later
    if errors := [o.reply.error for o in own if cause.mistake == "overflow" and o.reply.error]:
        text += f" ({errors[0]})"
    if text.startswith("no known cause"):
        text += f". The smallest case was made to catch: {own[0].case.hunts}"
    if later:
        quantities = ", ".join(dict.fromkeys(outcome.case.quantity for outcome in later))
        text += f". Of these cases, {len(later)} in {quantities} may follow from the rest, since "
        text += f"they are computed from {own[0].case.quantity}"
    names = dict.fromkeys(outcome.case.name for outcome in (*own, *cause.later))
    return Finding(cause.mistake, text, tuple(names))
