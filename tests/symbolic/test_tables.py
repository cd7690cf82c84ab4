"""Theorem 3 on whole tables, against counts and against the limit from inside."""

from fractions import Fraction
from itertools import permutations, product
from math import log

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from blockcheck import BlockcheckError, Design, fast, oracle, symbolic
from blockcheck.symbolic import rules


def value_of(derivation):
    parts = {
        name: float(oracle.lambda_(p.rows, p.x, digits=15)) for name, p in derivation.parts.items()
    }
    return float(derivation.result.xreplace(parts))


@st.composite
def tables_on_faces(draw):
    k, b = draw(st.integers(2, 4)), draw(st.integers(1, 3))
    l, order = draw(st.integers(1, k - 1)), draw(st.permutations(range(k)))
    rows = []
    for _ in range(b):
        row = sorted(draw(st.lists(st.integers(0, 4), min_size=k, max_size=k)))
        row = draw(st.permutations(row[:l])) + draw(st.permutations(row[l:]))
        rows.append([Fraction(row[j], 2) for j in order])
    return Design(rows)


@settings(max_examples=settings().max_examples // 3)
@given(tables_on_faces().filter(lambda design: not design.is_flat))
def test_the_closed_form_is_the_limit_from_inside(design):
    inside = [x * (1 - Fraction(1, 10**12)) for x in design.observed]
    assert value_of(symbolic.table(design)) == pytest.approx(fast.lambda_(design, inside), abs=1e-9)


def test_a_vertex_is_the_log_of_its_chance():
    rows = [[1, 1, 4], [0, 3, 7]]
    tables = list(product(*map(permutations, rows)))
    chance = sympy.Rational(sum(Design(t).means == Design(rows).means for t in tables), len(tables))
    assert symbolic.table(rows).result == sympy.log(1 / chance) / 2 == sympy.log(18) / 2


def test_means_inside_get_the_nearest_face_and_a_named_face_gets_its_centre():
    rows = [[0, 5, 6], [0, 7, 5], [2, 1, 8], [0, 9, 8]]
    assert "lie inside, where nothing splits. The nearest face is 1/2,3." in " ".join(
        str(symbolic.table(rows)).split()
    )
    assert value_of(symbolic.table(rows)) == pytest.approx(log(3))
    assert value_of(symbolic.table(rows, [[2], [0], [1]])) == pytest.approx(log(6))


@pytest.mark.parametrize("number", [1, 2, 3, 4, 5])
def test_each_step_is_checked(number):
    derivation = symbolic.table([[1, 1, 4], [0, 7, 3]])
    after = derivation.steps[number - 1].after
    for wrong in after + sympy.log(2) / 3, after * sympy.Rational(3, 2):
        with pytest.raises(symbolic.StepError, match=f"step {number} "):
            derivation.amended(number, wrong)


@pytest.mark.parametrize(
    ("rows", "groups", "message"),
    [
        ([[1, 1], [2, 2]], None, "constant"),
        ([range(6)], None, "limits are k = 5"),
        ([[1, 2, 4]], [[0], [1]], "no face"),
    ],
)
def test_refusals(rows, groups, message):
    with pytest.raises(BlockcheckError, match=message):
        symbolic.table(rows, groups)


def test_rules_refuse_steps_that_change_a_supremum():
    s, t, u = sympy.symbols("s t u", real=True)
    assert not rules.NewVariables({t: u}).allows(t - u, sympy.S.Zero)
    assert not rules.Decay(s, {}).allows(-sympy.log(t + sympy.exp(-s)), -sympy.log(t))
