from fractions import Fraction

from hypothesis import given

from blockcheck import Design, Polytope, oracle
from tests import brute
from tests.brute import close, mp, real
from tests.strategies import designs, size, tilts, varied, with_


@given(with_(designs(max_k=4), tilts))
def test_kappa_and_its_derivatives_equal_the_sums_over_permutations(case):
    design, t = case
    kappa, gradient, hessian = brute.cumulants(design, t)
    unit, cuts = real(size(design)), range(design.k - 1)
    found = oracle.kappa_gradient(design, t, digits=30), oracle.kappa_hessian(design, t, digits=30)
    assert close(oracle.kappa(design, t, digits=30), kappa, 30, 1e-140)
    assert all(close(found[0][i], gradient[i], 30, unit * 1e-110) for i in cuts)
    assert all(
        close(found[1][i][j], hessian[i, j], 30, unit**2 * 1e-110) for i in cuts for j in cuts
    )


@given(with_(designs(max_k=4, arrangements=40), tilts))
def test_kappa_is_the_log_mean_over_every_arrangement(case):
    design, t = case
    means = (brute.centred_means(table) for table in brute.arrangements(design.rows))
    terms = [mp.exp(design.b * mp.fdot(map(real, t), map(real, x[:-1]))) for x in means]
    expected = mp.log(mp.fsum(terms) / len(terms)) / design.b
    assert close(oracle.kappa(design, t), expected, 50, 1e-140)


@given(with_(designs(), tilts, tilts))
def test_kappa_is_convex(case):
    design, s, t = case
    between = [(a + 2 * z) / 3 for a, z in zip(s, t, strict=True)]
    left, middle, right = (real(oracle.kappa(design, v)) for v in (s, between, t))
    assert 0 <= middle <= (left + 2 * right) / 3 * (1 + mp.mpf(10) ** -49)


@given(with_(varied(), tilts))
def test_theorem_1_the_gradient_lies_inside_the_polytope(case):
    design, t = case
    # Within exp(−|t| × range) of a face, 150 digits must be able to tell the side.
    gentle = [a / max(1, max(map(abs, t)) * size(design) / 10) for a in t]
    x = [entry.value for entry in oracle.kappa_gradient(design, gentle, digits=150)]
    assert Polytope(design).locate(x).region == "interior"


@given(designs())
def test_the_hessian_at_zero_is_not_the_identity(design):
    b, k = design.b, design.k
    variance = sum(a * a for row in design.centred for a in row) / (b * (k - 1))
    for i, row in enumerate(oracle.kappa_hessian(design, [0] * (k - 1))):
        assert all(close(e, variance * ((i == j) - Fraction(1, k)), 50) for j, e in enumerate(row))


def test_kappa_of_a_huge_tilt_is_the_support_function_less_log_k_factorial():
    value = oracle.kappa(Design([[0, 1, 5]]), ["1e30", "-1e30"])
    assert close(value, 5 * mp.mpf(10) ** 30 - mp.log(6), 50)
