"""The time that the oracle's tails take; or, with --honesty, whether their digits are right.

Usage: python benchmarks/tails.py [--honesty]
"""

import re
import sys
from collections import Counter
from fractions import Fraction
from math import ceil
from time import perf_counter

import numpy as np

from blockcheck import Design, oracle
from blockcheck.oracle.precision import mp, working_precision
from blockcheck.oracle.sphere import Integrand
from blockcheck.oracle.surface import DOUBLES, Surface

LAWS = {
    "normal": lambda rng, shape: rng.normal(size=shape).round(6),
    "squared exponential": lambda rng, shape: (rng.exponential(size=shape) ** 2).round(6),
    "Cauchy": lambda rng, shape: rng.standard_cauchy(shape).round(6),
    "tied": lambda rng, shape: rng.integers(3, size=shape),
}
#: b, k, digits and u.
JOBS = [(40, 2, 50, 1), (10, 3, 20, 1), (10, 4, 25, 1), (10, 5, 12, 1), (10, 6, 6, 1)]
JOBS += [(10, 7, 3, 1), (10, 8, 3, 1)]
MAX_SECONDS = 120
#: By k: the most blocks, and the digits asked for.
SWEEP = {4: (10, (3, 10)), 5: (6, (3, 7)), 6: (3, (2, 4))}
TABLES, FINER = 100, 1.5


def times() -> bool:
    print("| table | digits | trust | normal, s | squared exponential, s |\n|---|---|---|---|---|")
    holds = True
    for b, k, digits, u in JOBS:
        cells = []
        for law in list(LAWS.values())[:2]:
            start = perf_counter()
            tail = oracle.tail(law(np.random.default_rng(k), (b, k)), u, digits=digits)
            seconds = perf_counter() - start
            holds &= tail.digits == digits and tail.g.proved == (k <= 3) and seconds < MAX_SECONDS
            cells.append(f"{seconds:.2g}" + f" ({tail.digits} digits)" * (tail.digits < digits))
        trust = "proved" if tail.g.proved else "estimated"
        print(f"| {b} x {k} | {digits} | {trust} | {' | '.join(cells)} |", flush=True)
    return holds


def finer(design: Design, u: Fraction, tail: oracle.Tail) -> float:
    """G, with half as many nodes again on each axis as the last rule had."""
    nodes, d = int(re.sub(r"\D", "", tail.rule)), design.k - 1
    order = ceil(FINER * round((nodes / d) ** (1 / (d - 1))))
    with working_precision(128):
        integrand = Integrand(Surface.of(design.sorted_rows, u), mp.mpf(10) ** -14)
        return float(integrand.by_rule(DOUBLES, order))


def honesty() -> bool:
    print("| k | tables | wrong digits | past the stated error | largest share of it |")
    print("|---|---|---|---|---|")
    wrong = Counter()
    for k, (most, digits) in SWEEP.items():
        rng, shares = np.random.default_rng([2015, k]), []
        while len(shares) < TABLES:
            law = list(LAWS.values())[len(shares) % len(LAWS)]
            design = Design(law(rng, (rng.integers(2, most + 1), k)))
            u = Fraction(f"{rng.uniform(0.1, 0.95) * float(oracle.tail_limit(design)):.3f}")
            tail = oracle.tail(design, u, digits=int(rng.integers(*digits, endpoint=True)))
            g = finer(design, u, tail)
            last_place = 10.0 ** (np.floor(np.log10(g)) + 1 - tail.g.digits)
            wrong[k] += not abs(float(str(tail.g)) - g) <= last_place
            shares.append(abs(float(tail.g) - g) / float(tail.g.error))
        past = sum(not share <= 1 for share in shares)
        print(f"| {k} | {TABLES} | {wrong[k]} | {past} | {max(shares):.2g} |", flush=True)
    return not wrong.total()


if __name__ == "__main__":
    sys.exit(not (honesty() if "--honesty" in sys.argv else times()))
