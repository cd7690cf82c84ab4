"""Exact p-values of Λ, timed in units of S: SciPy's time for the exact F test on a 5 × 4 table.

Each table runs in a fresh process, so its time includes loading numba and the kernels from their
cache. Each count is also held against ten million Monte Carlo draws. Needs a POSIX system.

Usage: python benchmarks/exact.py [--only WORD] [TABLE.csv ...]
"""

import argparse
import multiprocessing
import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from importlib import import_module
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

import numpy as np

from blockcheck import Design, permutation_test, read_design

SIMULATED = Path(__file__).parent.parent / "examples" / "simulated"
MAX_GIGABYTES = 2
LONG_TAILS = {
    "squared exponential": lambda rng, shape: rng.exponential(size=shape) ** 2,
    "Cauchy": lambda rng, shape: rng.standard_cauchy(shape),
}
LIMITS = {
    "rounded-b10-k4": Fraction(1, 10),
    "normal-b40-k2": Fraction(1, 3),
    "normal-b14-k3": Fraction(1, 3),
    "normal-b8-k4": Fraction(1, 3),
    "normal-b5-k5": Fraction(1),
    "normal-b10-k4": Fraction(20),
    "expsq-b10-k4": Fraction(20),
}


class Case(NamedTuple):
    name: str
    design: Design
    limit: Fraction
    draws: int | None = None


def cases(small: Design, paths: list[Path]) -> list[Case]:
    """The tables, and then long-tailed ones of each shape."""
    listed = [Case("normal 5 x 4", small, Fraction(1, 100))]
    listed += [Case(name, read_design(SIMULATED / f"{name}.csv"), LIMITS[name]) for name in LIMITS]
    listed += [Case(path.stem, read_design(path), Fraction(1)) for path in paths]
    shapes = {
        (case.design.b, case.design.k, 1 if "rounded" in case.name else 12): case.limit
        for case in listed
    }
    shapes.setdefault((4, 6, 12), Fraction(1))
    for (b, k, decimals), limit in shapes.items():
        for law, draw in LONG_TAILS.items():
            rows = draw(np.random.default_rng([b, k]), (b, k)).round(decimals)
            listed.append(
                Case(f"{law} {b} x {k}" + ", rounded" * (decimals == 1), Design(rows), limit)
            )
    sampled = read_design(SIMULATED / "normal-b10-k4.csv")
    return [*listed, Case("1e6 draws on normal-b10-k4", sampled, Fraction(1, 30), 10**6)]


def scipy_seconds(design: Design) -> float:
    from scipy import stats

    def f(*columns, axis):
        table = np.stack(columns, axis=-1)
        centred = table - table.mean(axis=-1, keepdims=True)
        between = design.b * np.sum(centred.mean(axis=-2) ** 2, axis=-1)
        return (design.b - 1) * between / (np.sum(centred**2, axis=(-1, -2)) - between)

    options = {
        "vectorized": True,
        "batch": 100_000,
        "n_resamples": np.inf,
        "alternative": "greater",
    }
    start = perf_counter()
    result = stats.permutation_test(
        np.array(design.rows, float).T, f, permutation_type="samples", **options
    )
    seconds = perf_counter() - start
    assert np.isclose(result.pvalue, permutation_test(design, "f", "exact").pvalue, rtol=1e-12)
    return seconds


def compile_kernels(k: int) -> None:
    from blockcheck.parallel import workers
    from blockcheck.permutation import statistics
    from blockcheck.permutation.counting import halves, lattice

    region = statistics.region_of((tuple(range(k)),) * (3 if k < 8 else 2), "lambda")
    for route in halves, lattice:
        route.count(region, workers.Workers(), compiled=True)


def measure(case: Case) -> tuple[float, float, float, float]:
    """The seconds, the peak gigabytes, p, and how many standard errors Monte Carlo is from p."""
    for module in "blockcheck.oracle", "scipy.special":  # S leaves out its imports too
        import_module(module)
    method, start = "monte-carlo" if case.draws else "exact", perf_counter()
    p = permutation_test(case.design, method=method, rng=0, draws=case.draws).pvalue
    seconds = perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (
        1 if sys.platform == "darwin" else 1024
    )
    check = permutation_test(case.design, method="monte-carlo", rng=1, draws=10**7)
    variance = p * (1 - p) * (1 / check.draws + 1 / (case.draws or np.inf))
    return seconds, peak / 1e9, p, (check.hits / check.draws - p) / (variance**0.5 or 1)


def in_fresh_process(function, argument):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(function, argument).result()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("tables", nargs="*", type=Path, help="further tables, each held to S")
    parser.add_argument("--only", default="", help="just the rows whose name contains this")
    options = parser.parse_args()
    small = Design(np.random.default_rng(2015).normal(size=(5, 4)).round(12))
    chosen = [case for case in cases(small, options.tables) if options.only in case.name]
    for k in {case.design.k for case in chosen if case.design.k < 9}:
        in_fresh_process(compile_kernels, k)
    unit, failures = in_fresh_process(scipy_seconds, small), 0
    print(f"S = {unit:.1f} s\n\n| table | p | seconds | S | target | GB | z |\n{'|---' * 7}|")
    for case in chosen:
        seconds, peak, p, z = in_fresh_process(measure, case)
        missed = seconds > case.limit * unit or peak > MAX_GIGABYTES or abs(z) > 4
        failures += missed
        target = f"{case.limit}{', missed' * missed}"
        cells = case.name, f"{p:.6g}", f"{seconds:.2f}", f"{seconds / unit:.2g}", target
        print("|", " | ".join([*cells, f"{peak:.2f}", f"{z:+.1f}"]), "|", flush=True)
    sys.exit(failures > 0)


if __name__ == "__main__":
    main()
