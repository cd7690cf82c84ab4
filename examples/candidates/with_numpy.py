"""The test in NumPy and SciPy, by sums over all permutations. Copy it, and swap in your own code.

blockcheck verify -- python with_numpy.py      as a command
blockcheck verify --python with_numpy.py       as a Python object
"""

import json
import sys
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import permutations
from math import comb, exp, gamma, inf, log, pi

import numpy as np
from scipy.special import chdtrc


def arrangements(data):
    """Of shape (b, k!, k - 1): the last treatment has no tilt."""
    return np.asarray(data, float)[:, orders(len(data[0]))[:, :-1]]


@cache
def orders(k):
    return np.array(list(permutations(range(k))))


def cumulants(points, t):
    """kappa and its two derivatives, at one t or at an array of them."""
    exponents = np.einsum("bpj,...j->...bp", points, np.asarray(t, float))
    largest = exponents.max(axis=-1, keepdims=True)
    weights = np.exp(exponents - largest)
    total = weights.sum(axis=-1, keepdims=True)
    value = np.mean(largest + np.log(total / points.shape[1]), axis=(-1, -2))
    weights = (weights / total)[..., None]
    means = np.sum(weights * points, axis=-2, keepdims=True)
    covariances = np.swapaxes(weights * (points - means), -1, -2) @ (points - means)
    return value, means.mean(axis=(-2, -3)), covariances.mean(axis=-3)


def kappa(data, t):
    return cumulants(arrangements(data), t)[0]


def kappa_gradient(data, t):
    return cumulants(arrangements(data), t)[1]


def kappa_hessian(data, t):
    return cumulants(arrangements(data), t)[2]


def maximize(data, x):
    """The maximum of t.x - kappa(t), and where it is: Newton's method, halving bad steps."""
    scale = np.abs(data).max()
    points, x = arrangements(data) / scale, np.asarray(x, float) / scale
    t = np.zeros(len(x))
    value, gradient, hessian = cumulants(points, t)
    for _ in range(200):
        step = np.linalg.lstsq(hessian, x - gradient, rcond=None)[0]
        noise = 1e-15 * (1 + np.abs(t).sum())
        converged = np.abs(x - gradient).max() < noise
        while True:
            trial = cumulants(points, t + step)
            if step @ x - trial[0] >= -value - 4 * noise:
                break
            step /= 2
        t, (value, gradient, hessian) = t + step, trial
        if converged:
            break
    return t @ x - value, t / scale


def saddlepoint(data, x):
    return maximize(data, x)[1]


def lambda_(data, x):
    x = list(map(Fraction, x))
    return transform([sorted(map(Fraction, row)) for row in data], sorted([*x, -sum(x)]))


def transform(rows, means):
    """Lambda for sorted rows and all k sorted means; in rationals, faces need no tolerance."""
    b, k = len(rows), len(means)
    slack = [sum(means[:l]) - Fraction(sum(sum(row[:l]) for row in rows), b) for l in range(1, k)]
    if any(s < 0 for s in slack):
        return inf
    if k == 1:
        return 0.0
    if 0 in slack:  # Theorem 3
        l = slack.index(0) + 1
        ties = sum(log(comb(row.count(row[l - 1]), row[:l].count(row[l - 1]))) for row in rows) / b
        lower = transform([row[:l] for row in rows], means[:l])
        upper = transform([row[l:] for row in rows], means[l:])
        return lower + upper + log(comb(k, l)) - ties
    centred = [[float(a - Fraction(sum(row), k)) for a in row] for row in rows]
    return maximize(centred, [m - Fraction(sum(means), k) for m in means[:-1]])[0]


def sphere(d):
    """Unit vectors, and weights that sum to 1. Past three dimensions they are a random sample."""
    if d == 1:
        return np.array([[1.0], [-1.0]]), np.full(2, 1 / 2)
    if d > 3:
        vectors = np.random.default_rng().normal(size=(1000, d))
        return vectors / np.linalg.norm(vectors, axis=1, keepdims=True), np.full(1000, 1 / 1000)
    n = 1201 if d == 2 else 47  # primes, which the symmetry of the integrand cannot fool
    circle = np.exp(2j * pi * np.arange(n) / n)
    if d == 2:
        return np.c_[circle.real, circle.imag], np.full(n, 1 / n)
    heights, weights = np.polynomial.legendre.leggauss(24)
    rings = np.outer(np.sqrt(1 - heights**2), circle).ravel()
    return np.c_[rings.real, rings.imag, heights.repeat(n)], weights.repeat(n) / (2 * n)


@cache
def integral(data, u):
    """G(u) and its standard error, along rays of t rather than of x: each needs just one root."""
    points = arrangements(data) / np.abs(data).max()
    d = points.shape[-1]
    at_zero = cumulants(points, np.zeros(d))[2]
    vectors, weights = sphere(d)
    rays = vectors @ np.linalg.inv(np.linalg.cholesky(at_zero))
    low, high, length = np.zeros(len(rays)), np.full(len(rays), inf), np.full(len(rays), u)
    for _ in range(100):
        t = length[:, None] * rays
        value, gradient, hessian = cumulants(points, t)
        excess = np.sum(t * gradient, axis=1) - value - u * u / 2
        slope = np.einsum("ni,nij,nj->n", t, hessian, t)
        if np.abs(excess).max() < 1e-14 * (1 + np.abs(value).max()):
            break
        low, high = np.where(excess < 0, [length, high], [low, length])
        newton = length * np.clip(1 - excess / np.maximum(slope, 1e-300), 0.1, 10)
        length = np.where((low <= newton) & (newton <= high), newton, (low + high) / 2)
    volume = np.sqrt(np.linalg.det(hessian) / np.linalg.det(at_zero))
    values = u ** (2 - d) * length**d * volume / slope
    return weights @ values, values.std(ddof=1) / len(values) ** 0.5 if d > 3 else None


def through(formula, data, u):
    """A function of G. A sampled answer says so, and is then judged statistically."""
    value, error = integral(tuple(map(tuple, data)), float(u))
    if error is None:
        return formula(value)
    spread = abs(formula(value + error) - formula(value - error)) / 2
    return {"value": formula(value), "standard_error": spread}


def g(data, u):
    return through(lambda g: g, data, u)


def lugannani_rice(data, u):
    b, d = len(data), len(data[0]) - 1
    c_b = b ** (d / 2) / (2 ** (d / 2 - 1) * gamma(d / 2))
    weight = c_b / b * u ** (d - 2) * exp(-b * u * u / 2)
    return through(lambda g: chdtrc(d, b * u * u) + weight * (g - 1), data, u)


def barndorff_nielsen(data, u):
    b, d = len(data), len(data[0]) - 1
    return through(lambda g: chdtrc(d, b * (u - log(g) / (b * u)) ** 2), data, u)


def pvalue(data, statistic):
    rows = [[Fraction(str(a)) for a in row] for row in data]  # 0.1 means 1/10
    if statistic == "friedman":  # twice the midranks
        rows = [[2 * sum(z < a for z in row) + row.count(a) + 1 for a in row] for row in rows]
    counts = Counter({tuple(sorted(rows[0])): 1})
    for row in rows[1:]:
        previous, counts = counts, Counter()
        for totals, ways in previous.items():
            for order in permutations(row):
                counts[tuple(sorted(map(sum, zip(totals, order, strict=True))))] += ways

    def score(totals):
        if statistic != "lambda":  # F and Friedman's statistic both rise with this
            return sum(total**2 for total in totals)
        return transform([sorted(row) for row in rows], [Fraction(t, len(rows)) for t in totals])

    observed = score(sorted(map(sum, zip(*rows, strict=True))))
    tolerance = 1e-11 if statistic == "lambda" else 0
    hits = sum(ways for totals, ways in counts.items() if score(totals) >= observed - tolerance)
    return f"{hits}/{counts.total()}"


def main():
    functions = {
        "kappa": (kappa, "t"),
        "kappa_gradient": (kappa_gradient, "t"),
        "kappa_hessian": (kappa_hessian, "t"),
        "lambda": (lambda_, "x"),
        "saddlepoint": (saddlepoint, "x"),
        "g": (g, "u"),
        "lugannani_rice": (lugannani_rice, "u"),
        "barndorff_nielsen": (barndorff_nielsen, "u"),
        "pvalue": (pvalue, "statistic"),
    }
    for line in sys.stdin:
        request = json.loads(line)
        if request["quantity"] in functions:
            function, key = functions[request["quantity"]]
            reply = function(request["data"], request[key])
            if not isinstance(reply, dict):
                reply = {"value": "inf" if reply is inf else np.asarray(reply).tolist()}
        else:
            reply = {"skip": "not implemented"}
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
