"""How often the 95% interval for a difference of two treatments holds the true mean difference.

Usage: python benchmarks/confidence.py [--samples N]
"""

import argparse
import warnings
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np

from blockcheck import permutation_test


def changed(steps, chances, start, rng, b):
    before = rng.choice(start, b)
    return np.column_stack([before + rng.choice(steps, b, p=chances), before])


def against_0(draw, rng, b):
    return np.column_stack([draw(rng, b).round(2), np.zeros(b)])


def normal(rng, b):
    return rng.normal(size=b)


def exponential(rng, b):
    return rng.exponential(size=b)


def squared(rng, b):
    return rng.exponential(size=b) ** 2


def binary(up, down, rng, b):
    return rng.choice([[1, 0], [0, 1], [1, 1]], b, p=[up, down, 1 - up - down])


#: A way to draw pairs, their true mean difference, and their numbers.
CASES = {
    "0/1: 2% change, one way": (partial(binary, 0.02, 0), 0.02, [50]),
    "0/1: 20% one way, 10% the other": (partial(binary, 0.2, 0.1), 0.1, [50]),
    "five-point: 15% gain 1": (
        partial(changed, [0, 1], [0.85, 0.15], [1, 2, 3, 4]),
        0.15,
        [10, 30],
    ),
    "five-point: 15% gain 1, 5% gain 2": (
        partial(changed, [0, 1, 2], [0.8, 0.15, 0.05], [1, 2, 3]),
        0.25,
        [10, 30],
    ),
    "five-point: symmetric, up to 2": (
        partial(changed, [-2, -1, 0, 1, 2], [0.1, 0.2, 0.4, 0.2, 0.1], [3]),
        0,
        [10, 30],
    ),
    "normal": (partial(against_0, normal), 0, [10, 30]),
    "exponential": (partial(against_0, exponential), 1, [10, 30]),
    "squared exponential": (partial(against_0, squared), 2, [10, 30]),
}


def trial(draw, truth, b, seed):
    """Whether the interval holds the truth, is warned of, and holds it on each side alone."""
    rows = draw(np.random.default_rng(seed), b)
    with warnings.catch_warnings(action="ignore"):
        # The ends of a 90% interval are the two one-sided 95% bounds.
        both, each = (permutation_test(rows, "mean", alpha=a, workers=1) for a in (0.05, 0.1))
    (low, high), (least, most) = both.confidence_interval, each.confidence_interval
    return low <= truth <= high, bool(both.notes), least <= truth, truth <= most


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--samples", type=int, default=1000)
    seeds = range(parser.parse_args().samples)
    print("| differences | pairs | covered | warned | missed, with no warning | one side |")
    print(f"{'|---' * 6}|")
    with ProcessPoolExecutor() as pool:
        for name, (draw, truth, sizes) in CASES.items():
            for b in sizes:
                trials = pool.map(partial(trial, draw, truth, b), seeds, chunksize=50)
                covered, warned, *bounds = np.transpose(list(trials))
                kinds = covered, warned, ~covered & ~warned, min(bounds, key=np.mean)
                shares = (f"{np.mean(each):.1%}" for each in kinds)
                print(f"| {name} | {b} | {' | '.join(shares)} |", flush=True)


if __name__ == "__main__":
    main()
