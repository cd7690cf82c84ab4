import mpmath
import numba
import numpy as np

from blockcheck.compiled.lanes import LANES, above, decay, load, ones, store


@numba.njit
def decays(x):
    found = np.empty_like(x)
    for row in range(x.size // LANES):
        store(found, row, decay(load(x, row)))
    return found


def test_the_exponential_is_within_two_units():
    rng = np.random.default_rng(0)
    halves = np.log(2) * (np.arange(1000) + 0.5)  # where the series reaches furthest
    x = np.concatenate([halves, 707 * rng.random(1000), 10 ** rng.uniform(-20, 1, 1000)])
    with mpmath.workdps(30):
        errors = [abs(y * mpmath.exp(a) - 1) for a, y in zip(x, decays(x), strict=True)]
    assert max(errors) < 2 * 2.0**-52


def test_the_exponential_at_its_ends():
    x = np.array([0, 708, 1e4, 1e17, 1e200, 1e308, np.inf, np.nan])
    np.testing.assert_array_equal(decays(x), [1, 0, 0, 0, 0, 0, 0, np.nan])


def test_comparisons_come_as_bits():
    compare = numba.njit(lambda x, limit: (above(x, 3, limit), ones(above(x, 3, limit))))
    x = np.random.default_rng(0).integers(-5, 5, 70, np.int16)
    places = np.flatnonzero(x[3:67] > -1).tolist()
    assert compare(x, -1) == (sum(1 << n for n in places), len(places))
