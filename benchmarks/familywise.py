"""How often each procedure for pairs finds a difference that is not there, and one that is.

Usage: python benchmarks/familywise.py [--tables N]
"""

import argparse
import sys
import warnings
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np

from blockcheck import compare_pairs

ALPHA, DRAWS = 0.05, 1999
PROCEDURES = [("paired", "mean"), ("paired", "wilcoxon"), ("range", "mean"), ("range", "friedman")]
#: Blocks; each treatment's mean; and its standard deviation. Those alike in both do not differ.
SETTINGS = {
    "no effects, 5 × 4": (5, [0, 0, 0, 0], [1, 1, 1, 1]),
    "no effects, 12 × 4": (12, [0, 0, 0, 0], [1, 1, 1, 1]),
    "one is 3 higher, 5 × 4": (5, [0, 0, 0, 3], [1, 1, 1, 1]),
    "one is 1.5 higher, 12 × 4": (12, [0, 0, 0, 1.5], [1, 1, 1, 1]),
    "one is 10 higher and another 1.5, 12 × 4": (12, [0, 0, 1.5, 10], [1, 1, 1, 1]),
    "two vary 5 times as much as the rest, 12 × 6": (12, [0] * 6, [5, 5, 1, 1, 1, 1]),
}


def findings(setting, number):
    """For each procedure: whether any finding is false, and the share of true ones found."""
    b, means, deviations = setting
    rng = np.random.default_rng([2015, number])
    table = rng.normal(means, deviations, size=(b, len(means))).round(3)
    kinds, found = list(zip(means, deviations, strict=True)), []
    for procedure, statistic in PROCEDURES:
        # The range is slow to count. With draws fixed beforehand it is still a valid test.
        method = "monte-carlo" if procedure == "range" else "exact"
        options = {"alpha": ALPHA, "draws": DRAWS, "workers": 1}
        with warnings.catch_warnings(action="ignore"):
            pairs = compare_pairs(table, procedure, statistic, method, rng, **options).pairs
        both = [(kinds[int(p.first) - 1], kinds[int(p.second) - 1], p.differs) for p in pairs]
        true = [differs for first, second, differs in both if first[0] != second[0]]
        is_wrong = any(differs for first, second, differs in both if first == second)
        found.append((is_wrong, np.mean(true) if true else np.nan))
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--tables", type=int, default=2000)
    tables, failures = parser.parse_args().tables, 0
    error = np.sqrt(ALPHA * (1 - ALPHA) / tables)
    print(f"| treatments | {' | '.join(map(', '.join, PROCEDURES))} |\n{'|---' * 5}|")
    with ProcessPoolExecutor() as pool:
        for name, setting in SETTINGS.items():
            runs = pool.map(partial(findings, setting), range(tables), chunksize=50)
            rates, cells = np.mean(list(runs), axis=0), []
            for (procedure, _), (wrong, power) in zip(PROCEDURES, rates, strict=True):
                is_guaranteed = procedure == "paired" or name.startswith("no effects")
                failures += is_guaranteed and wrong > ALPHA + 3 * error
                cells.append(f"{wrong:.1%}" + ("" if np.isnan(power) else f" ({power:.0%})"))
            print(f"| {name} | {' | '.join(cells)} |", flush=True)
    print(f"\nAt {ALPHA:.0%} the standard error is {error:.1%}.")
    sys.exit(bool(failures))


if __name__ == "__main__":
    main()
