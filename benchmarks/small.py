"""Exact p-values of small tables in a loop, beside SciPy's exact F test on the same tables.

Usage: python benchmarks/small.py
"""

from time import perf_counter

from tables import normal
from unit import scipy_test

from blockcheck import permutation_test

TABLES = [normal(6, 3, 0, seed) for seed in range(50)]


def seconds(test, *arguments):
    test(TABLES[0], *arguments)
    start = perf_counter()
    for table in TABLES:
        test(table, *arguments)
    return (perf_counter() - start) / len(TABLES)


def main() -> None:
    theirs = seconds(scipy_test)
    print(f"| statistic | milliseconds | of SciPy's {1000 * theirs:.0f} |\n{'|---' * 3}|")
    for statistic in "lambda", "f":
        ours = seconds(permutation_test, statistic)
        print(f"| {statistic} | {1000 * ours:.1f} | 1/{theirs / ours:.0f} |")


if __name__ == "__main__":
    main()
