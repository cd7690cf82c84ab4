"""The work that "auto" expects, against the time then taken, on tables near its ten-second limit.

Usage: python benchmarks/estimates.py
"""

from time import perf_counter

import numpy as np

from blockcheck import Design, permutation_test
from blockcheck.permutation import planning
from blockcheck.permutation.statistics import region_of, scores

# b, k, decimals, statistic
TABLES = [
    (22, 2, 12, "lambda"),
    (46, 2, 12, "lambda"),
    (600, 2, 2, "lambda"),
    (10, 3, 12, "lambda"),
    (16, 3, 12, "lambda"),
    (30, 3, 2, "lambda"),
    (300, 3, 12, "friedman"),
    (6, 4, 12, "lambda"),
    (8, 4, 12, "lambda"),
    (9, 4, 12, "f"),
    (12, 4, 1, "lambda"),
    (25, 4, 1, "lambda"),
    (4, 5, 12, "lambda"),
    (5, 5, 12, "lambda"),
    (6, 5, 12, "f"),
    (6, 5, 1, "lambda"),
    (3, 6, 12, "lambda"),
    (4, 6, 12, "lambda"),
    (4, 6, 12, "f"),
    (8, 6, 12, "friedman"),
    (3, 7, 12, "f"),
    (4, 7, 12, "friedman"),
    (2, 8, 12, "lambda"),
    (3, 8, 12, "friedman"),
    (2, 10, 12, "f"),
]


def main() -> None:
    ratios = []
    for b, k, decimals, statistic in TABLES:
        design = Design(np.random.default_rng([b, k]).normal(size=(b, k)).round(decimals))
        plan = planning.plan(region_of(scores(design, statistic), statistic))
        start = perf_counter()
        p = permutation_test(design, statistic, "exact").pvalue
        seconds = perf_counter() - start
        ratios.append(seconds / plan.seconds)
        route = plan.how
        print(
            f"{b:3} x {k:<2} {decimals:2} decimals  {statistic:8}  p = {p:.2f}  {route:17}  "
            f"expected {plan.seconds:5.1f} s, took {seconds:5.1f} s",
            flush=True,
        )
    least, median, most = np.quantile(ratios, [0, 0.5, 1])
    print(f"time over estimate: {least:.2f} to {most:.2f}, median {median:.2f}")


if __name__ == "__main__":
    main()
