"""The definitions, written out with no cleverness: the second route for the tests."""

from fractions import Fraction
from itertools import permutations, product

import mpmath

mp = mpmath.MPContext()
mp.dps = 150


def real(number):
    if hasattr(number, "proved"):
        number = number.value
    if isinstance(number, Fraction):
        return mp.mpf(number.numerator) / number.denominator
    return mp.mpf(number)


def close(found, expected, digits, floor=0):
    """To so many significant digits, or within `floor`."""
    found, expected = real(found), real(expected)
    return abs(found - expected) <= abs(expected) * mp.mpf(10) ** -digits + floor


def cumulants(design, t):
    """κ, κ′ and κ″ as sums over all k! permutations of each block."""
    t, d = mp.matrix([real(a) for a in t]), design.k - 1
    kappa, gradient, hessian = 0, mp.zeros(d, 1), mp.zeros(d)
    for row in design.centred:
        points = [mp.matrix(order[:-1]) for order in permutations(map(real, row))]
        weights = [mp.exp(mp.fdot(t, x)) for x in points]
        total = mp.fsum(weights)
        mean = sum((w / total * x for w, x in zip(weights, points, strict=True)), mp.zeros(d, 1))
        for w, x in zip(weights, points, strict=True):
            hessian += w / total * (x - mean) * (x - mean).T
        kappa, gradient = kappa + mp.log(total / len(points)), gradient + mean
    return kappa / design.b, gradient / design.b, hessian / design.b


def arrangements(rows):
    """All (k!)^b tables."""
    return product(*map(permutations, rows))


def centred_means(rows):
    means = [Fraction(sum(column), len(rows)) for column in zip(*rows, strict=True)]
    return [mean - sum(means) / len(means) for mean in means]


def f_statistic(rows):
    """From the two-way analysis of variance."""
    b, k, effects = len(rows), len(rows[0]), centred_means(rows)
    between = b * sum(effect**2 for effect in effects)
    residual = sum(
        (a - Fraction(sum(row), k) - effect) ** 2
        for row in rows
        for a, effect in zip(row, effects, strict=True)
    )
    if not residual:
        return float("inf") if between else 0
    return (between / (k - 1)) / (residual / ((b - 1) * (k - 1)))


def friedman_statistic(rows):
    """The textbook formula, divided by the textbook correction for ties."""
    b, k = len(rows), len(rows[0])
    ranks = [[sum(z < a for z in r) + Fraction(r.count(a) + 1, 2) for a in r] for r in rows]
    sums = [sum(column) for column in zip(*ranks, strict=True)]
    plain = Fraction(12, b * k * (k + 1)) * sum(s**2 for s in sums) - 3 * b * (k + 1)
    tied = sum(row.count(a) ** 3 - row.count(a) for row in rows for a in set(row))
    correction = 1 - Fraction(tied, b * (k**3 - k))
    return plain / correction if correction else 0
