"""The time to sample to 10% as p falls, in units of S, beside what plain draws would need.

Plain draws need 100/p of them. Their time is that many times the measured time of one.

Usage: python benchmarks/far.py
"""

from time import perf_counter

from tables import normal
from unit import measure_unit

from blockcheck import Design, permutation_test

DRAWS = 20_000
SERIES = [
    ("lambda", 30, 5, (1, 2, 4, 8)),
    ("lambda", 8, 12, (2, 4, 8)),
    ("friedman", 100, 6, (0.6, 1.5, 3)),
    ("f", 4, 60, (1.3, 3, 8)),
]


def timed(design, statistic, **size):
    start = perf_counter()
    result = permutation_test(design, statistic, "monte-carlo", 1, **size)
    return perf_counter() - start, result


def main() -> None:
    unit = measure_unit()
    print(f"| table | statistic | p | estimator | error | S | plain draws, S |\n{'|---' * 7}|")
    for statistic, b, k, effects in SERIES:
        for effect in effects:
            design = Design(normal(b, k, effect).round(2))
            each = min(timed(design, statistic, draws=DRAWS)[0] for _ in range(2)) / DRAWS
            seconds, result = timed(design, statistic, relative_error=0.1)
            print(
                f"| {b} x {k} | {statistic} | {result.pvalue:.1e} | {result.estimator} "
                f"| {result.relative_error:.1%} | {seconds / unit:.2g} "
                f"| {100 / result.pvalue * each / unit:.1g} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
