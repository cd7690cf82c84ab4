"""Λ to 50 proved digits, against Newton's method on a direct sum over all k! permutations.

Usage: python benchmarks/oracle.py
"""

import sys
from itertools import permutations
from time import perf_counter

import numpy as np
from mpmath import mp

from blockcheck import Design, oracle

DIGITS = 50
LEAST_RATIO = 20


def direct_lambda(design: Design) -> mp.mpf:
    """Unproved, and given every chance: full Newton steps, and mpmath's own fast dot product."""
    x, d = mp.matrix([mp.convert(a) for a in design.observed]), design.k - 1
    blocks = [list(permutations(map(mp.convert, row), d)) for row in design.centred]
    t = mp.zeros(d, 1)
    while True:
        kappa, gradient, hessian, tilt = 0, mp.zeros(d, 1), mp.zeros(d), list(t)
        for orders in blocks:
            weights = [mp.exp(mp.fdot(tilt, order)) for order in orders]
            total, columns = mp.fsum(weights), list(zip(*orders, strict=True))
            mean = [mp.fdot(weights, column) / total for column in columns]
            kappa += mp.log(total / len(orders)) / design.b
            gradient += mp.matrix(mean) / design.b
            for i in range(d):
                weighted = [w * a for w, a in zip(weights, columns[i], strict=True)]
                for j in range(i + 1):
                    hessian[i, j] += (
                        mp.fdot(weighted, columns[j]) / total - mean[i] * mean[j]
                    ) / design.b
                    hessian[j, i] = hessian[i, j]
        step = mp.lu_solve(hessian, x - gradient)
        if mp.fdot(step, x - gradient) < mp.mpf(10) ** -(DIGITS + 2):
            return mp.fdot(t, x) - kappa
        t += step


def timed(function, *arguments):
    start = perf_counter()
    return function(*arguments), perf_counter() - start


def main() -> None:
    mp.dps, rng = DIGITS + 10, np.random.default_rng(2015)
    seven, ten = (Design(rng.normal(size=(10, k)).round(12)) for k in (7, 10))
    value, seconds = timed(oracle.lambda_, seven)
    expected, direct_seconds = timed(direct_lambda, seven)
    agree, ratio = abs(value.value / expected - 1) < mp.mpf(10) ** -DIGITS, direct_seconds / seconds
    print(f"b = 10, k = 7:  oracle {seconds:.2f} s, direct sum {direct_seconds:.1f} s")
    print(f"                {ratio:.0f} times faster (target {LEAST_RATIO}); digits agree: {agree}")
    print(f"b = 10, k = 10: oracle {timed(oracle.lambda_, ten)[1]:.1f} s")
    sys.exit(not agree or ratio < LEAST_RATIO)


if __name__ == "__main__":
    main()
