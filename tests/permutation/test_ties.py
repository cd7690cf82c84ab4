from fractions import Fraction

from blockcheck import permutation_test
from blockcheck.permutation.regions.ties import ExactOrder, Order

RANKS = ((0, 1, 2),) * 6


def test_mirror_images_of_symmetric_blocks_are_proved_to_tie():
    assert ExactOrder(RANKS).compare((4, 5, 9), (3, 7, 8)) == Order(0, proved=True)


def test_mirror_images_on_opposite_facets_are_proved_to_tie():
    order = ExactOrder(((0, 1, 2, 3), (0, 2, 4, 6), (0, 5, 6, 11)))
    assert order.compare((0, 10, 12, 18), (2, 8, 10, 20)) == Order(0, proved=True)


def test_a_difference_below_float64_is_found():
    """The mirror tie breaks in the 30th digit, and which way depends on the sign of the nudge."""
    n = 10**30
    signs = []
    for nudge in -1, 1:
        rows = ((0, n + nudge, 2 * n), *((0, n, 2 * n),) * 5)
        left, right = (4 * n, 5 * n + nudge, 9 * n), (3 * n, 7 * n + nudge, 8 * n)
        signs.append(ExactOrder(rows).compare(left, right))
    assert sorted(signs) == [Order(-1), Order(1)]


def test_a_tie_with_no_symmetry_is_presumed_and_reported():
    """With one success in each block Λ rises with Π T^T, and 4⁴·1·1·1·1 = 2²·2²·2²·2²."""
    rows = [[int(j == winner) for j in range(5)] for winner in (0, 0, 0, 0, 1, 2, 3, 4)]
    ways = 5 * 2520  # which treatment has none, times 8!/2⁴
    assert permutation_test(rows).presumed_ties == Fraction(ways, 5**8)


def test_lambda_is_compared_with_a_rational():
    log_6 = Fraction("1.791759469228055000812477358380702272722990692183")  # and then 0047…
    order = ExactOrder(RANKS)
    assert order.compare((0, 6, 12), log_6) == Order(1)
    assert order.compare((0, 6, 12), log_6 + Fraction(1, 10**48)) == Order(-1)
