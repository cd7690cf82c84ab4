"""Where the treatment means can fall, in floats: good for a picture, and for nothing else."""

from itertools import permutations
from math import factorial
from typing import NamedTuple

import numpy as np

from blockcheck.design import Design
from blockcheck.fast.chains import Floats

_MAX_LISTED = 6  # treatments
_MAX_SUMS = 10**6


class Support(NamedTuple):
    """All k centred means, a row for each point, and the chance of each."""

    means: Floats
    chances: Floats
    is_whole: bool


def centred(design: Design) -> Floats:
    return np.array(design.centred, float)


def support(design: Design, most: int) -> Support:
    """Every point if there are at most `most`, and otherwise that many random arrangements."""
    rows = centred(design) / design.b
    if design.k <= _MAX_LISTED and (whole := _convolved(rows, most)):
        return whole
    rng = np.random.default_rng(0)
    means = sum(rng.permuted(np.tile(row, (most, 1)), axis=1) for row in rows)
    return Support(np.asarray(means), np.full(most, 1 / most), False)


def inside(means: Floats) -> Floats:
    """The first k − 1 coordinates, drawn in just enough that rounding leaves none outside."""
    return means[..., :-1] * (1 - 1e-12)


def _convolved(rows: Floats, most: int) -> Support | None:
    k, grain = rows.shape[1], np.abs(rows).max(axis=1).sum() * np.pi * 1e-11
    means, chances = np.zeros((1, k)), np.ones(1)
    for row in rows:
        if len(means) > most or len(means) * factorial(k) > _MAX_SUMS:
            return None
        sums = (means[:, None] + list(permutations(row))).reshape(-1, k)
        cells = np.round(sums / grain).astype(np.int64)
        _, first, cell = np.unique(cells, axis=0, return_index=True, return_inverse=True)
        shares = chances.repeat(factorial(k)) / factorial(k)
        means, chances = sums[first], np.bincount(cell.ravel(), shares).astype(float)
    return Support(means, chances, True) if len(means) <= most else None
