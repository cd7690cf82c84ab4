"""Theorem 1, κ″(0) and the forms for k = 2, evaluated against the oracle at 50 digits."""

from functools import cache

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from blockcheck import InputError, Polytope, oracle, symbolic
from blockcheck.design import column_means
from blockcheck.symbolic import StepError
from tests import strategies
from tests.brute import close, mp, real
from tests.symbolic.numeric import value

interior, covariance = cache(symbolic.interior), cache(symbolic.covariance)
pair_domain, binomial = cache(symbolic.pair_domain), cache(symbolic.binomial)
pair_tails = cache(symbolic.pair_tails)
pairs = strategies.varied(max_b=6, max_k=2, wild=False)
shares = st.fractions("0.02", "0.98", max_denominator=50)


def named(letter, numbers):
    return {f"{letter}{n}": real(number) for n, number in enumerate(numbers, 1)}


@settings(max_examples=settings().max_examples // 2)
@given(strategies.with_(strategies.varied(max_k=4, wild=False), strategies.tilts), st.data())
def test_the_derived_slack_is_the_oracles(case, data):
    design, t = case
    k, upper = design.k, data.draw(st.booleans())
    group = tuple(sorted(data.draw(st.sets(st.integers(0, k - 1), min_size=1, max_size=k - 1))))
    derived = sum(
        value(
            interior(k, len(group), treatments=group, upper=upper, ties=ties).steps[0].after,
            **named("a", row) | named("t", t),
        )
        for row, ties in zip(design.sorted_rows, design.ties, strict=True)
        if len(ties) > 1
    )
    x = [real(slope) for slope in oracle.kappa_gradient(design, t, digits=70)]
    taken, extreme = sum([*x, -sum(x)][j] for j in group), column_means(design.sorted_rows)
    l = len(group)
    slack = real(sum(extreme[-l:])) - taken if upper else taken - real(sum(extreme[:l]))
    assert derived > 0
    assert close(derived / design.b, slack, 50, floor=1e-65)


def test_an_inequality_that_is_false_is_rejected():
    derivation = interior(3, 1)
    a1, a2 = sympy.symbols("a1 a2", real=True)
    with pytest.raises(StepError, match="step 2"):
        derivation.amended(2, a2 - a1)
    with pytest.raises(StepError, match="step 1"):
        derivation.amended(1, interior(3, 1, upper=True).steps[0].after)
    with pytest.raises(InputError, match="constant block"):
        symbolic.interior(3, 1, ties=[3])


@given(strategies.varied(max_k=4))
def test_the_covariance_at_no_tilt(design):
    squares = sum(a * a for row in design.centred for a in row)
    sigma = mp.sqrt(real(squares / (design.b * (design.k - 1))))
    found = oracle.kappa_hessian(design, [0] * (design.k - 1), digits=52)
    for derived, entry in zip(covariance(design.k).result, sum(found, ()), strict=True):
        assert close(value(derived, sigma=sigma), entry, 50)


def test_the_covariance_is_not_the_identity():
    for number in 1, 2:
        with pytest.raises(StepError, match=f"step {number}"):
            covariance(3).amended(number, sympy.ImmutableMatrix(sympy.eye(2)))


@given(strategies.with_(pairs, strategies.tilts))
def test_log_cosh_and_the_domain(case):
    design, (t,) = case
    halves = [abs(p - q) / 2 for p, q in design.rows]
    kappa, _, low, _, high = (step.after for step in pair_domain().steps)
    mean = sum(value(kappa, a=real(a), t=real(t)) for a in halves) / design.b
    assert close(mean, oracle.kappa(design, [t], digits=52), 50)
    ends = [sum(value(end, a=a) for a in halves) / design.b for end in (low, high)]
    assert ends == sorted(x for (x,) in Polytope(design).vertices())


@given(st.integers(1, 9), st.integers(1, 5), shares)
def test_the_binomial_case(a, b, p):
    derived = value(binomial().steps[2].after, p=real(p), q=real(1 - p))
    assert close(derived, oracle.lambda_([[-a, a]] * b, [a * (2 * p - 1)], digits=52), 50, 1e-99)
    assert close(value(binomial().result), oracle.lambda_([[-a, a]] * b, [a], digits=52), 50)


@settings(max_examples=settings().max_examples // 2)
@given(pairs, shares)
def test_theorem_4_is_the_classical_formulas(design, share):
    x = [column_means(design.sorted_rows)[1] * share]
    (t,), height = oracle.saddlepoint(design, x, digits=80), oracle.lambda_(design, x, digits=80)
    ((h,),) = oracle.kappa_hessian(design, [str(t)], digits=80)
    u, root = mp.sqrt(2 * real(height)), mp.sqrt(design.b)
    classical = {"w": root * u, "v": root * real(t) * mp.sqrt(real(h))}
    _, g, _, lugannani_rice, star, barndorff_nielsen = (step.after for step in pair_tails().steps)
    tail = oracle.tail(design, mp.nstr(u, 80), digits=52)
    assert close(value(g, **classical), tail.g, 50)
    assert close(value(lugannani_rice, **classical), tail.lugannani_rice, 50)
    shifted = abs(value(star, **classical))
    assert close(value(barndorff_nielsen, rstar=shifted), tail.barndorff_nielsen, 50)


@pytest.mark.parametrize("derive", [pair_domain, binomial, pair_tails])
def test_a_doubled_formula_is_rejected_at_every_step(derive):
    """The paper's domain for k = 2 is such a mistake."""
    for number, step in enumerate(derive().steps, 1):
        with pytest.raises(StepError, match=f"step {number} "):
            derive().amended(number, 2 * step.after)
