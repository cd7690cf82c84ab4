"""The order of the questions, and which are left unasked once a candidate has timed out."""

from collections.abc import Collection, Sequence

from blockcheck.verify.cases import Case
from blockcheck.verify.grading import Outcome
from blockcheck.verify.protocol import ARGUMENTS

UNASKED = "not asked, since a question no larger timed out"


def ordered(cases: Sequence[Case]) -> list[Case]:
    """The smallest first, after one of each quantity: a hang on one is not a hang on all."""
    ranked = sorted(cases, key=lambda case: case.size)
    firsts = {case.quantity: case.name for case in reversed(ranked)}
    return sorted(ranked, key=lambda case: firsts[case.quantity] != case.name)


class Timeouts:
    def __init__(self, known_failures: Collection[str]) -> None:
        self._known, self._late = known_failures, list[Case]()
        self._largest: dict[object, float] = {}  # that each series has answered

    def record(self, outcome: Outcome) -> None:
        case = outcome.case
        if outcome.reply.fault == "timeout":
            self._late.append(case)
        elif outcome.reply.values:
            self._largest[_series(case)] = max(case.size, self._largest.get(_series(case), 0))

    def rule_out(self, case: Case) -> bool:
        """A known failure rules out only others, or a run could pass on what it never asked."""
        late = (
            each for each in self._late if each.name not in self._known or case.name in self._known
        )
        return any(case.size >= each.size and self._is_alike(case, each) for each in late)

    def _is_alike(self, case: Case, late: Case) -> bool:
        largest = self._largest.get(_series(late))
        if largest is None or largest >= late.size:  # so it is not for its size that it hung
            return _series(case) == _series(late) and case.region == late.region
        if case.quantity != "pvalue" and case.question.design.k < late.question.design.k:
            return False  # blocks cost little beside treatments
        kinds = {
            _series(c) if c.quantity == "pvalue" else ARGUMENTS[c.quantity] for c in (case, late)
        }
        return len(kinds) == 1


def _series(case: Case) -> object:
    return case.quantity, case.quantity == "pvalue" and case.question.argument
