"""Inputs biased to the corners: ties, flat blocks, wild scales, and points on or near faces."""

from fractions import Fraction
from math import factorial

from hypothesis import strategies as st

from blockcheck import Design
from blockcheck.design import column_means

_cells = st.sampled_from([st.integers(0, 1), st.integers(0, 3), st.integers(-50, 50)])
_fine = st.integers(-(10**17), 10**17).map(lambda n: Fraction(n, 10**16))


@st.composite
def blocks(draw, k, fine=True):
    kind = draw(st.sampled_from(["whole"] * 5 + ["ranks", "flat"] + ["fine"] * 2 * fine))
    if kind == "ranks":
        return draw(st.permutations(range(k)))
    if kind == "flat":
        return [draw(st.integers(-3, 3))] * k
    return draw(st.lists(_fine if kind == "fine" else draw(_cells), min_size=k, max_size=k))


@st.composite
def designs(draw, max_b=4, max_k=5, *, min_b=1, min_k=2, wild=True, fine=True, arrangements=None):
    """`arrangements` caps (k!)^(b−1)."""
    k = draw(st.integers(min_k, max_k))
    while arrangements and factorial(k) ** (max_b - 1) > arrangements:
        max_b -= 1
    rows = draw(st.lists(blocks(k, fine), min_size=min(min_b, max_b), max_size=max_b))
    if wild:
        giant = draw(st.sampled_from([1, 1, 1, 100, 10**9]))
        scale = draw(st.sampled_from([1, 1, Fraction(1, 10), 10**100, Fraction(1, 10**100)]))
        offset = draw(st.sampled_from([0, 0, 10**12]))
        rows[0] = [a * giant for a in rows[0]]
        rows = [[a * scale + offset for a in row] for row in rows]
    return Design(rows)


def varied(*args, **options):
    """Designs in which some block is not flat."""
    return designs(*args, **options).filter(lambda design: not design.is_flat)


def size(design):
    return max(row[-1] - row[0] for row in design.sorted_rows) or 1


def tilts(design):
    """From far below the data's scale to far enough to overflow a double's exp."""
    reach = st.sampled_from([1, 1, 1, Fraction(1, 10**12), 30, 10**4])
    point = st.lists(st.integers(-12, 12), min_size=design.k - 1, max_size=design.k - 1)
    return st.builds(lambda t, r: [Fraction(n, 4) * r / size(design) for n in t], point, reach)


@st.composite
def boundary_points(draw, design):
    """A mixture of vertices of one facet, so on a face of any dimension."""
    k, extreme = design.k, column_means(design.sorted_rows)
    l, order = draw(st.integers(1, k - 1)), draw(st.permutations(range(k)))
    weights = draw(st.lists(st.integers(1, 5), min_size=1, max_size=k))
    vertices = [
        draw(st.permutations(extreme[:l])) + draw(st.permutations(extreme[l:])) for _ in weights
    ]
    mixed = [sum(w * v[j] for w, v in zip(weights, vertices, strict=True)) for j in order]
    return [x / sum(weights) for x in mixed[:-1]]


def interior_points(design, nearest=40):
    gaps = [1, Fraction(1, 2), Fraction(9, 10), Fraction(1, 10), 1 - Fraction(1, 10**9)]
    gap = st.sampled_from([*gaps[::-1], Fraction(1, 10**6), Fraction(1, 10**nearest)])
    return st.builds(lambda x, g: [a * (1 - g) for a in x], boundary_points(design), gap)


def points(design, nearest=40):
    inside = interior_points(design, nearest)
    return st.one_of(inside, inside, boundary_points(design), st.just(list(design.observed)))


def with_(designs, *strategies):
    """A design, and something drawn for it from each strategy."""
    return designs.flatmap(lambda d: st.tuples(st.just(d), *(make(d) for make in strategies)))
