"""What some failing questions share, and how the others of that kind fare."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from typing import TypeAlias

from blockcheck.verify.cases import Case
from blockcheck.verify.grading import Outcome

Traits: TypeAlias = dict[str, Callable[[Case], bool]]

_TABLES = {
    "ties": "ties",
    "flat-block": "a constant block",
    "mixed-scales": "blocks of very different scales",
    "long-tailed": "long tails",
    "decimal-ties": "sums that tie in decimal",
}
_QUESTIONS = {
    "overflow": "an exponent above 709",
    "origin": "t = 0",
    "interior": "x well inside",
    "near-face": "x near the boundary",
    "face": "x on a face",
    "vertex": "x at a vertex",
    "outside": "x outside",
    **{f"statistic-{name}": f"the statistic {name}" for name in ("lambda", "f", "friedman")},
}
_MOST = 3


def span(case: Case) -> Fraction:
    """The largest range of a block."""
    return max(row[-1] - row[0] for row in case.question.design.sorted_rows)


def is_in_small_units(case: Case) -> bool:
    return 0 < span(case) < 1e-5


def shared(group: Sequence[Outcome], pool: Sequence[Outcome], of_tables: bool = False) -> Traits:
    """Traits of the whole group that many passing cases lack, the most telling first."""
    cases, passed = [o.case for o in group], [o.case for o in pool if o.status == "passed"]
    common = {n: has for n, has in _traits(cases, of_tables).items() if all(map(has, cases))}
    chosen: Traits = {}
    while common and passed and len(chosen) < min(_MOST, len(group)):
        name = min(common, key=lambda name: sum(map(common[name], passed)))
        share = len(rest := list(filter(common[name], passed))) / len(passed)
        if share > (0.5 if chosen else 0.8) or share ** len(group) > (0.02 if group[1:] else 0.2):
            break  # the group could have it by chance
        chosen[name], passed = common.pop(name), rest
    return chosen


def described(group: Sequence[Outcome], pool: Sequence[Outcome]) -> str:
    """Beside the passing cases of the same quantities."""
    quantities = dict.fromkeys(outcome.case.quantity for outcome in group)
    pool = [o for o in pool if o.case.quantity in quantities and o.status == "passed"]
    traits = shared(group, pool)
    passed = sum(all(has(outcome.case) for has in traits.values()) for outcome in pool)
    where, others = f"in {', '.join(quantities)}", "such" if traits else "other"
    where += f", only with {' and '.join(traits)}" * bool(traits)
    return f"{where}; {passed or 'no'} {others} case{' passes' if passed < 2 else 's pass'}"


def _traits(cases: list[Case], of_tables: bool) -> Traits:
    ks, bs = ([getattr(case.question.design, name) for case in cases] for name in "kb")
    tags = _TABLES | ({} if of_tables else _QUESTIONS)
    traits: Traits = {words: partial(_has_tag, tag) for tag, words in tags.items()}
    if not of_tables:
        traits["x on the boundary"] = lambda case: case.region in ("face", "vertex")
        traits["a true value below 1e-9"] = lambda case: 0 < max(map(abs, case.expected)) < 1e-9
    return traits | {
        "very small units": is_in_small_units,
        "very large units": lambda case: span(case) > 1e9,
        "very small or very large units": lambda case: not 1e-5 <= (span(case) or 1) <= 1e9,
        f"k >= {min(ks)}": lambda case: case.question.design.k >= min(ks),
        f"k <= {max(ks)}": lambda case: case.question.design.k <= max(ks),
        f"b >= {min(bs)}": lambda case: case.question.design.b >= min(bs),
        f"b <= {max(bs)}": lambda case: case.question.design.b <= max(bs),
    }


def _has_tag(tag: str, case: Case) -> bool:
    return tag in case.labels
