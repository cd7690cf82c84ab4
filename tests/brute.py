"""The definitions, written out with no cleverness: the second route for the tests."""

from fractions import Fraction
from itertools import permutations, product

import mpmath
import numpy as np
from scipy.special import logsumexp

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
    ranks = list(map(midranks, rows))
    sums = [sum(column) for column in zip(*ranks, strict=True)]
    plain = Fraction(12, b * k * (k + 1)) * sum(s**2 for s in sums) - 3 * b * (k + 1)
    tied = sum(row.count(a) ** 3 - row.count(a) for row in rows for a in set(row))
    correction = 1 - Fraction(tied, b * (k**3 - k))
    return plain / correction if correction else 0


def midranks(values):
    return [Fraction(2 * sum(z < a for z in values) + values.count(a) + 1, 2) for a in values]


def all_totals(rows):
    """A row of totals for each arrangement of whole numbers, with the first block as it is."""
    totals = np.array(rows[:1])
    for row in rows[1:]:
        totals = (totals[:, None] + np.array(list(permutations(row)))).reshape(-1, len(row))
    return totals


def lambdas(rows, totals):
    """Λ at each row of totals, in floats: Newton's method on sums over all k! permutations.

    On a face the maximum is at infinity, and each step closes a fixed share of what is left.
    """
    scale, centres = np.ptp(rows, axis=1).max(), np.mean(rows, axis=1)
    orders = (np.array([list(permutations(row)) for row in rows]).T - centres).T[..., :-1] / scale
    x = (totals - centres.sum())[:, :-1] / scale / len(rows)

    def height(t, x):
        powers = np.einsum("nj,bpj->nbp", t, orders)
        logs = logsumexp(powers, axis=2, keepdims=True)
        kappa = np.mean(logs, axis=(1, 2)) - np.log(orders.shape[1])
        return np.sum(t * x, axis=1) - kappa, np.exp(powers - logs)

    t, values, length = np.zeros_like(x), np.zeros(len(x)), np.ones(len(x))
    active = np.arange(len(x))
    for _ in range(300):
        _, weights = height(t[active], x[active])
        means = np.einsum("nbp,bpj->nbj", weights, orders)
        spread = orders - means[:, :, None]
        hessian = np.einsum("nbp,nbpi,nbpj->nij", weights, spread, spread) / len(rows)
        slope = x[active] - means.mean(axis=1)
        step = np.linalg.solve(hessian + 1e-15 * np.eye(x.shape[1]), slope[..., None])[..., 0]
        trial = t[active] + length[active, None] * step
        found = height(trial, x[active])[0]
        rose = found >= values[active]
        t[active[rose]], values[active[rose]] = trial[rose], found[rose]
        length[active] = np.where(rose, 1, length[active] / 2)
        active = active[np.sum(step * slope, axis=1) > 1e-11]
        if not active.size:
            return values
    raise AssertionError("Newton's method did not settle")


def pvalue(rows, statistic):
    """Of whole numbers, for up to a million arrangements or so."""
    if statistic == "friedman":
        rows = [[int(2 * rank) for rank in midranks(row)] for row in rows]
    totals = np.vstack([np.sum(rows, axis=0), all_totals(rows)])
    if statistic == "lambda":
        distinct, which = np.unique(np.sort(totals, axis=1), axis=0, return_inverse=True)
        parts = np.array_split(distinct, 1 + len(distinct) // 5000)
        values = np.concatenate([lambdas(rows, part) for part in parts])[which]
        gaps = np.abs(values - values[0])
        assert not np.any((gaps > 1e-10) & (gaps < 1e-8)), "floats cannot judge this table"
        values[gaps <= 1e-10] = values[0]
    elif statistic == "range":
        values = np.ptp(totals, axis=1)
    else:
        values = np.sum(totals.astype(object) ** 2, axis=1)
    return Fraction(int(np.sum(values[1:] >= values[0])), len(values) - 1)
