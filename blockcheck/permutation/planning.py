"""What each method would cost, from the table alone: the same on every machine and every run.

Seconds are those of two cores of an ordinary processor. The constants are fitted to timings, which
`benchmarks/estimates.py` repeats.
"""

import os
from dataclasses import dataclass
from itertools import pairwise
from math import factorial, inf, log, log2
from typing import Literal

import numpy as np

from blockcheck.display import duration, show
from blockcheck.errors import LimitError
from blockcheck.permutation import halves, lattice
from blockcheck.permutation.arrangements import number_of_orders
from blockcheck.permutation.region import Region
from blockcheck.permutation.squares import SquaresRegion
from blockcheck.permutation.trie import estimated_sizes

QUICK_SECONDS, QUICK_BYTES = 10, 2e9  # up to here, "auto" counts exactly
HOPELESS_SECONDS = 86_400

_UNCOMPILED_SECONDS = 1.5  # up to here NumPy is quicker than compiling a kernel for the first time
_LOADING_SECONDS = 0.7  # numba, and a kernel from its cache
_WALK = {2: 0.0, 3: 3e-8, 4: 3e-8, 5: 6e-8, 6: 6e-8, 7: 6e-8}  # by k
_BLUR = 2e-10  # of the widest total: about the thinnest shell that a gauge leaves open
_DRAWS = 99_999, 9_999, 999


@dataclass(frozen=True)
class Plan:
    """An exact route, and its estimated cost."""

    route: Literal["lattice", "halves"]
    compiled: bool
    seconds: float
    memory: float
    giant: bool = False

    @property
    def is_quick(self) -> bool:
        return self.seconds <= QUICK_SECONDS and self.memory <= QUICK_BYTES

    def __str__(self) -> str:
        if self.memory <= QUICK_BYTES or self.seconds > 1e12:
            return duration(self.seconds)
        return f"{duration(self.seconds)} and {show(round(min(self.memory, 1e300) / 1e9), 3)} GB"


def plan(region: Region) -> Plan:
    """The quickest route that fits, or failing that the quickest."""
    if region.has_one_total or region.everything():
        return Plan("lattice", False, 0, 0)
    plans = _on_lattice(region, giant=False), _on_lattice(region, giant=True), _in_halves(region)
    return min(plans, key=lambda p: (not p.is_quick, p.memory > _memory_limit(), p.seconds))


def refuse_if_hopeless(exact: Plan) -> None:
    if exact.seconds > HOPELESS_SECONDS or exact.memory > _memory_limit():
        raise LimitError(
            f"an exact count would take {exact}, and the limits are one day and half of the "
            "memory; use the Monte Carlo method or, for a few treatments, round the data"
        )


def default_draws(region: Region) -> int:
    return next((n for n in _DRAWS if sampling_seconds(region, n) <= QUICK_SECONDS), _DRAWS[-1])


def sampling_seconds(region: Region, draws: int) -> float:
    cells, n = len(region.rows) * region.k, _float(draws)
    return n * (5e-8 + cells * (3e-9 if region.k <= 7 else 1e-8)) + _verdict_seconds(region, n)


def _on_lattice(region: Region, *, giant: bool) -> Plan:
    rows, k = lattice.in_order(region.rows), region.k
    steps, ways = rows[:-1] if giant else rows, [number_of_orders(row) for row in rows]
    if sum(row[-1] for row in steps) > 2**40 or max(ways) > 2**40:
        return Plan("lattice", True, inf, inf)
    sampled = np.unique(np.linspace(0, len(steps) - 1, 33).astype(int))
    lines, leaves = estimated_sizes(np.cumsum(np.array(steps, float), axis=0)[sampled])
    sizes = np.exp(np.interp(np.arange(len(steps)), sampled, np.log(leaves)))
    if giant:
        judged = met = leaves[-1] * ways[-1]
    else:
        judged, met = lines[-1] * log2(1 + leaves[-1] / lines[-1]), leaves[-1]
    shared = judged * 3e-8 * k + _verdict_seconds(region, met) + leaves[-1] * 1e-9

    sizes[0], ahead = 1, np.cumsum(np.log2(ways)[::-1])[::-1]
    sizes, limbs = sizes[:-1], 1 + ahead[1 : len(steps)] // lattice.limb_bits(rows)
    moves = sizes * ways[1 : len(steps)]
    shared += np.sum(sizes * (3e-9 * k + 3e-9 * limbs)) + 1e-3 * len(rows) + 1e-7 * k * max(ways)
    seconds = np.sum(moves * (3e-9 * k + 3e-9 * limbs))
    if compiled := seconds > _UNCOMPILED_SECONDS:
        seconds = _LOADING_SECONDS + np.sum(moves * (1.2e-10 * k**2 + 5e-10 * limbs))
    memory = leaves[-1] * (32 if giant else 2) + 120 * lines[-1] + 30 * k * max(ways)
    memory += 16 * np.max(sizes * limbs, initial=0)
    return Plan("lattice", bool(compiled), float(seconds + shared), float(memory), giant)


def _in_halves(region: Region) -> Plan:
    k, turns = region.k, _float(factorial(region.k))
    if sum(log(number_of_orders(row)) for row in region.rows) + log(turns) > 600:
        return Plan("halves", True, inf, inf)
    small, large = sorted(_float(halves.size_of(half)) for half in halves.deal(region.rows))
    pairs = turns * small * large
    shared = _verdict_seconds(region, pairs) + region.face_share() * pairs * region.cost
    shared += 6e-8 * k * turns
    seconds = pairs * 2.5e-8 * k
    if compiled := seconds > _UNCOMPILED_SECONDS:
        # Slabs leave about this power of the pairs to be touched.
        walk = 1.5e-7 * turns * (small + large) + _WALK[min(k, 7)] * pairs ** (1 - 1 / k)
        seconds = _LOADING_SECONDS + 5e-7 * (small + large) + min(walk, 3e-9 * k * pairs)
        seconds += 5e-8 * 2**k * pairs ** (1 - 2 / k)  # the upkeep of the gauge
    memory = (small + large) * (16 * k + 16) + turns * (6 * k + 60)
    return Plan("halves", compiled, seconds + shared, memory)


def _verdict_seconds(region: Region, points: float) -> float:
    """A gauge of m^(k−2) cells leaves 1/m² of the points open, and grows until the two balance."""
    solves = points * _blurred_share(region)
    if not isinstance(region, SquaresRegion):
        solves += 100 + 1.5 * points ** (1 - 2 / region.k) * max(1, 2 ** (region.k - 6))
    return float(min(points, solves) * region.cost)


def _blurred_share(region: Region) -> float:
    """Beside far wider blocks, the rest may move a total by less than float64 can settle.

    That matters only when the wide blocks are arranged as they were observed, up to relabelling.
    """
    ranked = sorted(region.rows, key=lambda row: -row[-1])
    rest, chance, share = sum(row[-1] for row in ranked), 1.0, 0.0
    for widest, following in pairwise(ranked[:40]):
        if not (rest := rest - widest[-1]):
            break
        share = max(share, chance * _BLUR / max(rest / region.span, _BLUR))
        chance /= _float(number_of_orders(following))
    return share


def _memory_limit() -> float:
    """Never below what "auto" allows, whose choice must not depend on the machine."""
    try:
        return max(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2, QUICK_BYTES)
    except (AttributeError, OSError, ValueError):  # Windows does not say
        return 8e9


def _float(number: int) -> float:
    return float(min(number, 10**300))
