from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given

from blockcheck import InputError, PrecisionError, fast, oracle
from blockcheck.design import column_means
from blockcheck.polytope import complete, slacks
from tests.strategies import boundary_points, designs, points, size, tilts, varied, with_

ROWS = [[1, 2, 4], [3, 1, 9]]


@given(with_(designs(max_k=6), tilts))
def test_kappa_and_its_derivatives_match_the_oracle(case):
    design, t = case
    t, unit = [float(a) for a in t], float(size(design))
    # Rounding t alone moves an exponent by this much.
    noise = 1e-14 * (1 + unit * max(map(abs, t)))
    for power, name in enumerate(["kappa", "kappa_gradient", "kappa_hessian"]):
        expected = np.array(getattr(oracle, name)(design, t, digits=20), float)
        found = getattr(fast, name)(design, t)
        assert found.shape == expected.shape
        assert np.abs(found - expected).max() <= noise * unit**power


@given(with_(designs(max_k=6, fine=False), points))
def test_lambda_matches_the_oracle_inside_and_on_the_boundary(case):
    design, x = case
    try:
        found = fast.lambda_(design, x)
    except PrecisionError:
        gaps = [z - a for row in design.sorted_rows for a in row for z in row if z > a]
        nearest = min(abs(a) for a in _slacks(design, x) if a) / size(design)
        assert max(gaps) / min(gaps) > 10**6 or nearest < 1e-20
    else:
        assert found == pytest.approx(float(oracle.lambda_(design, x, digits=20)), abs=1e-12)


def _slacks(design, x):
    return slacks(complete(tuple(x)), column_means(design.sorted_rows))


@given(with_(varied(), boundary_points))
def test_lambda_is_infinite_just_outside(case):
    design, x = case
    assert fast.lambda_(design, [a * (1 + Fraction(1, 10**30)) for a in x]) == np.inf


def test_points_may_come_in_any_shape():
    grid = np.random.default_rng(0).uniform(-2, 2, (4, 5, 2))
    for function in fast.kappa, fast.kappa_gradient, fast.kappa_hessian, fast.lambda_:
        assert function(ROWS, grid)[3, 1] == pytest.approx(function(ROWS, grid[3, 1]))
        assert function(ROWS, grid[:0]).shape[:2] == (0, 5)


@pytest.mark.parametrize("point", [[1, 2, 3], [np.nan, 0], 1.0, ["a", "b"]])
def test_bad_points_are_refused(point):
    with pytest.raises(InputError, match=r"k - 1 = 2|finite numbers"):
        fast.kappa(ROWS, point)


def test_what_floats_cannot_hold_is_refused():
    with pytest.raises(PrecisionError, match="oracle"):
        fast.lambda_([[0, 1, 2], [0, "1e-200", "3e-200"]])
