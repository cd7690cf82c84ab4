"""Ask, grade, search and diagnose."""

import os
import warnings
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from blockcheck.errors import InputError
from blockcheck.extras import extra
from blockcheck.rationals import positive_integer
from blockcheck.verify import known_failures as known_failures_file
from blockcheck.verify import theorems
from blockcheck.verify.candidates import Candidate, open_candidate
from blockcheck.verify.candidates.answer_file import AnswerFile
from blockcheck.verify.cases import Case, load_cases
from blockcheck.verify.diagnosis import diagnose
from blockcheck.verify.grading import SAMPLED_QUANTITIES, Outcome, Standard, grade, is_sampled
from blockcheck.verify.report import Report

DIGITS, FALSE_ALARM, TIMEOUT = 9, 0.001, 20.0
_MAX_DIGITS = 49


def check(
    candidate: object,
    cases: Sequence[Case] | None = None,
    *,
    digits: int = DIGITS,
    false_alarm: float = FALSE_ALARM,
    timeout: float = TIMEOUT,
    known_failures: str | os.PathLike[str] | None = None,
    search: int = 0,
    seed: int = 0,
    progress: Callable[[float], None] | None = None,
) -> Report:
    """Judge an implementation on the reference cases, or on those given.

    `candidate` is a command as a list of words, a string "module:name", the Path of a file of
    answers, or an object with a function for any of the quantities. `search` is the number of
    further questions to draw for each quantity.

    >>> check({"kappa": lambda data, t: 0}, load_cases(tags="kappa+origin")).ok
    True
    """
    cases = load_cases() if cases is None else cases
    standard = standard_for(cases, digits, false_alarm, timeout, search)
    known, report = read_known(known_failures, cases), progress or (lambda share: None)
    with closing(open_candidate(candidate, timeout)) as opened:
        hunt = _hunter(opened) if search else None
        _warn_of_stray_answers(opened, cases)
        found: dict[str, Outcome] = {}
        for case in _interleaved(cases):
            found[case.name] = judge(opened, case, standard)
            report(len(found) / len(cases) / (2 if hunt else 1))
        outcomes = [found[case.name] for case in cases]
        answered = list({o.case.quantity: None for o in outcomes if o.reply.values})
        for n, quantity in enumerate(answered if hunt else (), 1):
            assert hunt
            outcomes += hunt(quantity, lambda case: judge(opened, case, standard), search, seed)
            report((1 + n / len(answered)) / 2)
    findings = (f for f in diagnose(outcomes, standard) if not known.issuperset(f.cases))
    return Report(
        outcomes=tuple(outcomes),
        findings=tuple(findings),
        digits=digits,
        false_alarm=false_alarm,
        known_failures=known,
    )


def judge(candidate: Candidate, case: Case, standard: Standard) -> Outcome:
    outcome = grade(case, candidate.ask(case.id, case.question), standard)
    plainly_wrong = outcome.status == "failed" and not is_sampled(case, outcome.reply)
    if plainly_wrong and (theorem := theorems.broken_by(case, outcome.reply.values)):
        return replace(outcome, reason=f"{outcome.reason}. This contradicts {theorem}")
    return outcome


def standard_for(
    cases: Sequence[Case], digits: int, false_alarm: float, timeout: float, search: int = 0
) -> Standard:
    """The run's false alarms are shared out among all the answers that could be sampled."""
    if positive_integer(digits, "digits") > _MAX_DIGITS:
        raise InputError(
            f"digits is {digits}, and the cases have 50; ask for {_MAX_DIGITS} or fewer"
        )
    if not 1e-12 <= false_alarm < 1:
        raise InputError(f"the false-alarm rate is {false_alarm}; give one from 1e-12 to below 1")
    if not timeout > 0:
        raise InputError(f"the timeout is {timeout}; give a positive number of seconds")
    searched = positive_integer(search, "search") * len(SAMPLED_QUANTITIES) if search else 0
    chances = searched + sum(case.quantity in SAMPLED_QUANTITIES for case in cases)
    return Standard(digits, false_alarm / max(chances, 1))


def read_known(path: str | os.PathLike[str] | None, cases: Sequence[Case]) -> frozenset[str]:
    names = known_failures_file.read(Path(path)) if path else set()
    strangers = names - {case.name for case in cases}
    if strangers and (strangers := strangers - {case.name for case in load_cases()}):
        raise InputError(
            f"{path} lists {min(strangers)!r}, which is not a case; correct or remove it"
        )
    return frozenset(names)


def _interleaved(cases: Sequence[Case]) -> list[Case]:
    """One of each quantity in turn, so that a hang on the first is not taken for a hang on all."""
    turns, keyed = Counter[str](), []
    for n, case in enumerate(cases):
        turns[case.quantity] += 1
        keyed.append((turns[case.quantity], n))
    return [cases[n] for _, n in sorted(keyed)]


def _hunter(candidate: Candidate) -> Callable[..., list[Outcome]]:
    if isinstance(candidate, AnswerFile):
        raise InputError("a file cannot answer new questions; search with a command or an object")
    with extra("search", "a search"):
        from blockcheck.verify.search import hunt
    return hunt


def _warn_of_stray_answers(candidate: Candidate, cases: Sequence[Case]) -> None:
    ids = candidate.replies.keys() if isinstance(candidate, AnswerFile) else None
    if ids and (strays := ids - {case.id for case in (*cases, *load_cases())}):
        message = f"{len(strays)} answers belong to no case, such as id {min(strays)}"
        warnings.warn(f"{message}; copy each id from its question", stacklevel=3)
