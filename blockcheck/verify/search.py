"""Hunting beyond the fixed cases: hypothesis draws small tables, and shrinks any failure."""

import random
from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise

from hypothesis import HealthCheck, Phase, find, settings
from hypothesis import strategies as st
from hypothesis.errors import Flaky, NoSuchExample

from blockcheck import oracle
from blockcheck.design import Design
from blockcheck.verify.cases import Case
from blockcheck.verify.grading import Outcome
from blockcheck.verify.protocol import ARGUMENTS, STATISTICS, Question
from blockcheck.verify.reference.answers import answer
from blockcheck.verify.reference.points import at_level, at_point, at_tilt, on_face

_MAX_FAILURES = 150  # while shrinking


def hunt(
    quantity: str, judge: Callable[[Case], Outcome], examples: int, seed: int
) -> list[Outcome]:
    """What was asked; or, if anything failed, just the smallest failure."""
    seen: dict[Question, Outcome] = {}
    failures: list[Outcome] = []

    def fails(question: Question) -> bool:
        if question not in seen:  # so that a candidate which samples cannot seem flaky
            if (
                len(failures) >= _MAX_FAILURES
                or sum(f.reply.error is not None for f in failures) > 20
            ):
                return False
            case = answer(
                f"search/{quantity}/{len(seen)}", question, "whatever the search finds", quick=True
            )
            seen[question] = outcome = judge(case)
            failures.extend([outcome] * (outcome.status == "failed"))
        return seen[question].status == "failed"

    options = settings(
        max_examples=examples,
        database=None,
        deadline=None,
        derandomize=False,
        phases=[Phase.generate, Phase.shrink],
        suppress_health_check=list(HealthCheck),
    )
    try:
        return [
            seen[find(questions(quantity), fails, settings=options, random=random.Random(seed))]
        ]
    except (NoSuchExample, Flaky):
        return failures[-1:] or list(seen.values())


def questions(quantity: str) -> st.SearchStrategy[Question]:
    kinds = {"t": _tilts, "x": _points, "u": _levels, "statistic": _counts}
    return kinds[ARGUMENTS[quantity]](quantity)


@st.composite
def _tables(draw: st.DrawFn, most_b: dict[int, int], least_b: int = 1) -> Design:
    k, top = draw(st.sampled_from(list(most_b))), draw(st.sampled_from([3, 9, 30]))
    # Drawn at full size and then cut, so that k can shrink without redrawing the cells.
    row = st.lists(st.integers(0, top), min_size=max(most_b), max_size=max(most_b))
    rows = draw(st.lists(row, min_size=least_b, max_size=max(most_b.values())))
    return Design([cells[:k] for cells in rows[: most_b[k]]])


def _varied(most_b: dict[int, int]) -> st.SearchStrategy[Design]:
    return _tables(most_b).filter(lambda design: not design.is_flat)


_SHAPES = {2: 12, 3: 9, 4: 7, 5: 4, 6: 2}


@st.composite
def _tilts(draw: st.DrawFn, quantity: str) -> Question:
    design, size = (
        draw(_tables(_SHAPES)),
        draw(st.sampled_from([Fraction(2) ** n for n in (0, -3, 3, 10)])),
    )
    t = draw(st.lists(st.integers(-8, 8), min_size=design.k - 1, max_size=design.k - 1))
    return at_tilt(quantity, design, tuple(Fraction(a) * size for a in t))


@st.composite
def _points(draw: st.DrawFn, quantity: str) -> Question:
    """Aimed by the theorems: at vertices and faces, and just inside and outside them."""
    design = draw(_varied(_SHAPES))
    cuts = sorted(draw(st.sets(st.integers(1, design.k - 1), min_size=1)))
    sizes = [stop - start for start, stop in pairwise([0, *cuts, design.k])]
    share, order = Fraction(draw(st.integers(0, 4)), 4), draw(st.permutations(range(design.k)))
    stretches = [Fraction(1, 2), Fraction(1, 8), Fraction(7, 8), 1 - Fraction(1, 2**12)]
    if quantity == "lambda":
        stretches += [Fraction(1), Fraction(1), 1 + Fraction(1, 2**12)]
    stretch = draw(st.sampled_from(stretches))
    return at_point(
        quantity, design, tuple(a * stretch for a in on_face(design, sizes, share, order))
    )


@st.composite
def _levels(draw: st.DrawFn, quantity: str) -> Question:
    design, share = draw(_varied({2: 8, 3: 4})), draw(st.integers(2, 6)) / 8
    u = Fraction(round(64 * share * float(oracle.tail_limit(design, digits=5))), 64)
    return at_level(quantity, design, u)


@st.composite
def _counts(draw: st.DrawFn, quantity: str) -> Question:
    design = draw(_tables({2: 8, 3: 4, 4: 3}, least_b=2))
    unit, offset = (
        draw(st.sampled_from([Fraction(1, 10**n) for n in (0, 1, 1, 7)])),
        draw(st.sampled_from([0, 1000])),
    )
    rows = tuple(tuple((a + offset) * unit for a in row) for row in design.rows)
    return Question(quantity, rows, draw(st.sampled_from(STATISTICS)))
