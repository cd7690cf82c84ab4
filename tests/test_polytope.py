from collections import Counter
from fractions import Fraction
from itertools import combinations, permutations

import numpy as np
import pytest
from hypothesis import given
from scipy.spatial import ConvexHull

from blockcheck import InputError, Polytope
from blockcheck.design import column_means
from blockcheck.polytope import facet_odds
from tests import brute
from tests.strategies import boundary_points, designs, varied, with_


def test_four_treatments_give_the_truncated_octahedron():
    faces = Counter(face.dimension for face in Polytope([[1, 2, 4, 8]]).faces())
    assert faces == {3: 1, 2: 14, 1: 36, 0: 24}


def test_one_success_in_each_block_gives_a_simplex():
    faces = Counter(face.dimension for face in Polytope([[0, 0, 1, 0], [1, 0, 0, 0]]).faces())
    assert faces == {3: 1, 2: 4, 1: 6, 0: 4}


def test_two_treatments_give_the_mean_half_difference():
    assert set(Polytope([[1, 4], [9, 2]]).vertices()) == {(Fraction(5, 2),), (Fraction(-5, 2),)}


@given(designs())
def test_faces_satisfy_eulers_relation(design):
    assert sum((-1) ** face.dimension for face in Polytope(design).faces()) == 1


@given(varied(max_b=3, min_k=3, max_k=4, wild=False, fine=False))
@pytest.mark.slow
def test_vertices_are_those_of_the_hull_of_every_arrangement(design):
    support = list({tuple(brute.centred_means(a)[:-1]) for a in brute.arrangements(design.rows)})
    hull = ConvexHull(np.array(support, float))
    assert sorted(Polytope(design).vertices()) == sorted(support[n] for n in hull.vertices)


@given(varied(max_k=4))
def test_the_centre_of_a_face_is_located_on_it(design):
    polytope = Polytope(design)
    whole, *faces = polytope.faces()
    assert polytope.locate(whole.centre).region == "interior"
    assert [polytope.locate(face.centre).face for face in faces] == faces


@given(with_(varied(), boundary_points))
def test_there_is_no_tolerance(case):
    design, x = case
    nudge = Fraction(1, 10**300)
    places = [Polytope(design).locate([a * s for a in x]) for s in (1 - nudge, 1, 1 + nudge)]
    assert [place.region for place in places] == ["interior", "boundary", "outside"]


@given(with_(varied(), boundary_points))
def test_a_face_has_the_dimension_of_its_tight_inequalities(case):
    design, x = case
    k, point, extreme = design.k, [*x, -sum(x)], column_means(design.sorted_rows)
    tight = [
        [j in subset for j in range(k)]
        for l in range(1, k + 1)
        for subset in combinations(range(k), l)
        if sum(point[j] for j in subset) == sum(extreme[:l])
    ]
    assert Polytope(design).locate(x).face.dimension == k - np.linalg.matrix_rank(
        np.array(tight, int)
    )


@given(designs())
def test_facet_odds_count_permutations(design):
    for l in range(1, design.k):
        chance = 1
        for row in design.sorted_rows:
            on_facet = [sum(order[:l]) == sum(row[:l]) for order in permutations(row)]
            chance *= Fraction(sum(on_facet), len(on_facet))
        assert facet_odds(design.sorted_rows, l) == 1 / chance


def test_a_point_needs_one_coordinate_fewer_than_there_are_treatments():
    with pytest.raises(InputError, match="k - 1 = 2"):
        Polytope([[1, 2, 3]]).locate([0, 0, 0])
