"""The proof of G at k = 3: each step of it, and its enclosures against other routes."""

from fractions import Fraction

import numpy as np
import pytest
from flint import acb, arb
from hypothesis import example, given, settings
from hypothesis import strategies as st

from blockcheck import Design, fast, oracle
from blockcheck.oracle import circle
from blockcheck.oracle.precision import working_precision
from blockcheck.oracle.surface import Surface, cube
from tests.brute import real
from tests.strategies import varied

ROWS = [[1, 2, 4], [3, 1, 9]]
NAMES = "g", "u_star", "lugannani_rice", "barndorff_nielsen"


def _check(design, share, digits):
    """Against rules graded in another way, and against float64 on other coordinates."""
    u = Fraction(f"{share * float(oracle.tail_limit(design)):.8g}")
    proof, finer = oracle.tail(design, u, digits=digits), oracle.tail(design, u)
    for name in NAMES:
        value, other = getattr(proof, name), getattr(finer, name)
        assert (value.proved, value.digits) == (True, digits)
        assert other.error < value.error / 1000
        assert abs(real(value) - real(other)) <= value.error
    if 0.01 < share < 0.999:
        floats = fast.tail(design, u)
        assert abs(float(proof.g) - floats.g) <= proof.g.error + floats.g_error


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rows", "share"),
    [
        ([[0, 1, 90], [0, 2, 3]], 0.7),
        ([[0, 0, 1], [0, 1, 1]], 0.9),
        (ROWS, 1e-5),
        ([[1, 2, 4]], 0.9999),
    ],
    ids=["long tail", "ties", "small u", "near the end"],
)
def test_enclosures_hold_in_the_corners(rows, share):
    _check(Design(rows), share, 4)


@pytest.mark.slow
@settings(max_examples=settings().max_examples // 2)
@given(
    varied(min_k=3, max_k=3, max_b=3),
    st.sampled_from([1e-5, 0.1, 0.5, 0.9, 0.9999]),
    st.integers(1, 9),
)
@example(Design([[-3 * 10**9, 29 * 10**9, 0], [0, 2, 0]]), 0.9, 1)
def test_enclosures_hold(design, share, digits):
    _check(design, share, digits)


def test_an_enclosure_without_its_error_bound_is_caught(monkeypatch):
    monkeypatch.setattr(circle, "quadrature_error", lambda piece, order: arb("1e-40"))
    with pytest.raises(AssertionError):
        _check(Design(ROWS), 0.5, 4)


@pytest.mark.parametrize("order", [2, 3, 8, 20])
def test_the_error_bound_holds_and_is_nearly_reached_by_a_chebyshev_polynomial(order):
    """T₂ₙ is at most cosh(2n log ρ) on the ellipse, and integrates to 2/(1 − 4n²)."""
    nodes, weights = np.polynomial.legendre.leggauss(order)
    error = abs(weights @ np.cos(2 * order * np.arccos(nodes)) - 2 / (1 - 4 * order**2))
    piece = circle.Piece(0, arb(0), arb(1), (2 * order * arb(circle.RHO).log()).cosh(), arb(0))
    assert error < float(circle.quadrature_error(piece, order)) < 2 * error


def test_the_pieces_tile_both_intervals_and_their_bounds_hold_on_their_ellipses():
    with working_precision(100):
        surface = Surface.of(Design(ROWS).sorted_rows, Fraction(1))
        pieces = circle.cover(surface)
        for l in 0, 1:
            ends = sorted(
                (float(p.middle - p.half), float(p.middle + p.half)) for p in pieces if p.cube == l
            )
            assert [0, *(stop for _, stop in ends)] == [*(start for start, _ in ends), 1]
        edge = circle.RHO * np.exp(1j * np.pi * np.arange(8) / 4)
        ellipse = np.array(list(map(acb, (edge + 1 / edge) / 2)))
        for piece in pieces[::8]:
            x, r = cube(piece.cube, [ellipse * piece.half + piece.middle], ellipse), ellipse * 0
            r += surface.lengths(cube(piece.cube, [[piece.middle]], ellipse[:1]), 0)
            for _ in range(5):
                shortfall, a = surface.at(x, r)
                r = r + shortfall / (r * np.sum(a * x * x[:, None], axis=(0, 1)))
            values = np.array(list(map(complex, surface.integrand(x, r, a))))
            assert np.abs(values - values[:, None]).max() < 2 * float(piece.bound)


def test_where_the_proof_would_take_too_long_the_digits_are_estimated_and_say_so(monkeypatch):
    monkeypatch.setattr(circle, "_MAX_BOXES", 300)
    monkeypatch.setattr(circle, "_BOXES_PER_HALVING", 0)
    result = oracle.tail([[1, 2, 4]], "1.4823", digits=6)
    assert not any(getattr(result, name).proved for name in NAMES)
    assert any("the digits are estimated" in note for note in result.notes)
    assert oracle.tail([[1, 2, 4]], "0.1", digits=6).g.proved
