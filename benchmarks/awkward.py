"""How much an outlier, or noise in the last places, slows a count or a sample.

Usage: python benchmarks/awkward.py
"""

from time import perf_counter

import numpy as np
from tables import normal
from unit import compile_kernels

from blockcheck import Design, permutation_test

JOBS = {
    "count of Λ, 8 x 4": (8, 4, "lambda", {"method": "exact"}),
    "count of F, 9 x 4": (9, 4, "f", {"method": "exact"}),
    "1e6 draws of Λ, 10 x 4": (10, 4, "lambda", {"method": "monte-carlo", "draws": 10**6}),
    "99,999 draws of Λ, 8 x 10": (8, 10, "lambda", {"method": "monte-carlo", "draws": 99_999}),
    "99,999 draws of Λ, 400 x 6": (400, 6, "lambda", {"method": "monte-carlo", "draws": 99_999}),
}


def slipped(factor):
    def slip(table):
        table[0, 1] *= factor
        return table

    return slip


CHANGES = {
    "float32": lambda table: table.round(1).astype(np.float32).astype(float),
    "last places": lambda table: (table.round(1) - 9.9) + 0.1,
    "one cell × 10": slipped(10),
    "× 1,000": slipped(1000),
    "× 10⁶": slipped(10**6),
}


def seconds(table, statistic, options):
    design, start = Design(table), perf_counter()
    permutation_test(design, statistic, rng=1, **options)
    return perf_counter() - start


def main() -> None:
    compile_kernels([4])
    print(f"| job | seconds | {' | '.join(CHANGES)} |\n{'|---' * (2 + len(CHANGES))}|")
    for name, (b, k, *job) in JOBS.items():
        table = 10 + normal(b, k, 0)
        usual = min(seconds(table, *job) for _ in range(2))
        ratios = (seconds(change(table.copy()), *job) / usual for change in CHANGES.values())
        print(f"| {name} | {usual:.2f} | {' | '.join(f'{r:.1f}' for r in ratios)} |", flush=True)


if __name__ == "__main__":
    main()
