from fractions import Fraction
from math import factorial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blockcheck import Design, DomainError, LimitError, Polytope, oracle, read_design
from tests import brute
from tests.brute import close, mp, real
from tests.known import ANSWERS, ROOT, table
from tests.strategies import (
    boundary_points,
    designs,
    interior_points,
    points,
    size,
    tilts,
    varied,
    with_,
)


def lambda_(design, x=None, digits=30):
    return real(oracle.lambda_(design, x, digits=digits))


@pytest.mark.parametrize("path", [path for path in ANSWERS if "lambda" in ANSWERS[path]])
def test_known_values(path):
    assert close(oracle.lambda_(read_design(ROOT / path)), ANSWERS[path]["lambda"], 49)


@given(st.fractions(-1, 1, max_denominator=10**30), st.integers(1, 5))
def test_equal_pairs_give_the_binomial_entropy(x, b):
    shares = [real((1 + x) / 2), real((1 - x) / 2)]
    expected = mp.fsum(p * mp.log(2 * p) for p in shares if p)
    assert close(lambda_([[-1, 1]] * b, [x], 50), expected, 50)


@given(st.lists(st.integers(0, 6), min_size=2, max_size=7).filter(any))
def test_single_successes_give_the_multinomial_entropy(wins):
    k, b = len(wins), sum(wins)
    rows = [
        [int(j == winner) for j in range(k)] for winner in range(k) for _ in range(wins[winner])
    ]
    expected = mp.fsum(mp.mpf(n) / b * mp.log(mp.mpf(n * k) / b) for n in wins if n)
    assert close(lambda_(rows), expected, 30)


@given(with_(varied(max_k=4), interior_points))
def test_the_saddlepoint_solves_the_equations_and_gives_lambda_and_the_density(case):
    design, x = case
    t = [real(entry) for entry in oracle.saddlepoint(design, x, digits=120)]
    kappa, gradient, hessian = brute.cumulants(design, t)
    height = mp.fdot(t, map(real, x)) - kappa
    unit, d = real(size(design)), design.k - 1
    assert all(close(g, a, 80, unit * 1e-80) for g, a in zip(gradient, x, strict=True))
    assert close(lambda_(design, x), height, 30, 1e-140)
    spread = mp.det(hessian / unit**2) * unit ** (2 * d)
    density = mp.exp(-design.b * height) / mp.sqrt((2 * mp.pi / design.b) ** d * spread)
    assert close(oracle.density(design, x, digits=20), density, 20)


@given(designs())
def test_lambda_vanishes_at_the_centre(design):
    assert lambda_(design, [0] * (design.k - 1)) == 0


@given(with_(designs(), points))
def test_lambda_is_positive_elsewhere_and_at_most_log_k_factorial(case):
    design, x = case
    value = lambda_(design, x)
    assert (value > 0) == any(x)
    assert 0 <= value <= mp.log(factorial(design.k)) + mp.mpf(10) ** -29


@given(with_(designs(), points, points))
def test_lambda_is_convex(case):
    design, x, y = case
    between = [(a + 2 * z) / 3 for a, z in zip(x, y, strict=True)]
    chord = (lambda_(design, x) + 2 * lambda_(design, y)) / 3
    assert lambda_(design, between) <= chord * (1 + mp.mpf(10) ** -29)


@given(with_(designs(), points, tilts))
def test_fenchel_young(case):
    design, x, t = case
    both = lambda_(design, x) + real(oracle.kappa(design, t, digits=30))
    assert real(sum(a * z for a, z in zip(t, x, strict=True))) <= both * (1 + mp.mpf(10) ** -29)


@given(designs(max_k=6), st.data())
def test_theorem_2_with_ties(design, data):
    order = data.draw(st.permutations(range(design.k)))
    aligned = [[row[j] for j in order] for row in design.sorted_rows]
    ties = mp.fsum(mp.log(factorial(m)) for groups in design.ties for m in groups)
    expected = mp.log(factorial(design.k)) - ties / design.b
    assert close(lambda_(aligned, digits=50), expected, 50, 1e-140)


def test_theorem_2_as_printed_holds_without_ties():
    vertices = list(Polytope([[1, 2, 4], [0, 3, 7]]).vertices())
    assert len(vertices) == 6
    assert all(close(lambda_([[1, 2, 4], [0, 3, 7]], x), mp.log(6), 30) for x in vertices)


@given(with_(varied(), boundary_points))
def test_theorem_3_face_values_are_the_limits_from_inside(case):
    """The gap is about ε log(1/ε) × (range / least gap), and that ratio is below 1e28."""
    design, x = case
    inside = [a * (1 - Fraction(1, 10**60)) for a in x]
    assert 0 < lambda_(design, x, 80) - lambda_(design, inside, 80) < 1e-29


def test_theorem_3_with_a_tie():
    rows = [[1, 1, 4], [0, 3, 7]]
    assert close(lambda_(rows, ["-13/6", "13/12"]), mp.log(3) - mp.log(2) / 2, 30)


@given(with_(varied(), boundary_points))
def test_lambda_is_infinite_just_outside(case):
    design, x = case
    assert str(oracle.lambda_(design, [a * (1 + Fraction(1, 10**60)) for a in x])) == "inf"


@given(designs(), st.data())
def test_invariance_under_relabelling_shifts_and_scale(design, data):
    order = data.draw(st.permutations(range(design.k)))
    scale = data.draw(st.sampled_from([-1, 3, Fraction(-1, 10**100), 10**100]))
    rows = [
        [scale * row[j] + 10**12 * i for j in order]
        for i, row in enumerate(data.draw(st.permutations(design.rows)))
    ]
    assert close(lambda_(rows), lambda_(design), 30)


@pytest.mark.parametrize("giant", [1, 10**9, 10**40])
def test_the_solver_converges_beside_each_face_whatever_the_scales(giant):
    first, *rest = table("normal-b8-k4").rows[:3]
    design = Design([[a * giant for a in first], *rest])
    by_shape = {tuple(map(len, face.groups)): face for face in Polytope(design).faces()}
    for face in by_shape.values():
        inside = [a * (1 - Fraction(1, giant * 10**40)) for a in face.centre]
        assert close(lambda_(design, inside, 50), lambda_(design, face.centre, 50), 35)


@pytest.mark.parametrize("function", [oracle.saddlepoint, oracle.density])
@pytest.mark.parametrize(("x", "where"), [([1], "on the boundary"), ([2], "outside")])
def test_there_is_no_saddlepoint_off_the_interior(function, x, where):
    with pytest.raises(DomainError, match=where):
        function([[-1, 1]], x)


def test_too_many_treatments_are_refused():
    with pytest.raises(LimitError, match="k = 40"):
        oracle.lambda_([list(range(40)), [*range(20, 40), *range(20)]])
