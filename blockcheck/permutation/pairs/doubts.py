"""When a comparison cannot tell: for want of blocks, or of draws."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil
from typing import NamedTuple

import numpy as np

from blockcheck.design import Design
from blockcheck.display import show
from blockcheck.permutation.pairs.result import Pair
from blockcheck.permutation.regions.region import Wholes


class Floor(NamedTuple):
    """No adjusted p can be below `p`, since only so many blocks count."""

    p: Fraction
    blocks: int


def paired_floor(differences: list[Wholes]) -> Floor:
    most = int(max(map(np.count_nonzero, differences)))
    return Floor(min(Fraction(2 * len(differences), 2**most), Fraction(1)), most)


def range_floor(design: Design, pairs: int) -> Floor:
    """At least one of the pairs, either way round, takes the extremes of every block so often."""
    varied = sum(len(groups) > 1 for groups in design.ties)
    return Floor(
        min(Fraction(2 * pairs, (design.k * (design.k - 1)) ** varied), Fraction(1)), varied
    )


def too_few_blocks(design: Design, floor: Floor, pairs: int, alpha: Fraction) -> str:
    blocks = f"{design.b} block{'s' * (design.b > 1)}"
    if floor.blocks < design.b:
        blocks = f"every pair tied in {design.b - floor.blocks} or more of {blocks},"
    could_range = range_floor(design, pairs).p <= alpha
    remedy = "the range procedure, which draws on the whole table" if could_range else "more blocks"
    return (
        f"no pair could be significant at {show(alpha)}, however much it differed: with {blocks} "
        f"no adjusted p can be below {show(floor.p, 3)}; use {remedy}"
    )


def lacks_draws(pair: Pair) -> bool:
    """No draw was as extreme, and yet that was not enough."""
    return not pair.probability.ends[0] and not pair.differs


def of_sampling(
    pairs: Sequence[Pair], factor: int, alpha: Fraction, error: float | None
) -> list[str]:
    """An adjustment multiplies a p by at most `factor`."""
    own = [pair.probability for pair in pairs]
    ends = [pair.adjusted_probability.ends for pair in pairs if not lacks_draws(pair)]
    counts = {
        "no draw was as extreme, yet the draws are too few to show a difference; name a relative "
        f"error, or well over {ceil(factor / alpha):,} draws": sum(map(lacks_draws, pairs)),
        f"the interval of the sampled p holds {show(alpha)}, so another seed could change the "
        "verdict; name a small relative error, or try the exact method": sum(
            low <= alpha < high for low, high in ends
        ),
        "no draw was as extreme, so that p is only a bound": sum(
            pair.differs and not pair.probability.ends[0] for pair in pairs
        ),
        # A 95% interval is about four standard errors wide.
        "the work allowed fell short of the relative error": sum(
            p.ends[1] - p.ends[0] > 5 * Fraction(error) * p.value for p in own if error
        ),
    }
    return [f"for {n:,} of the pairs {doubt}" for doubt, n in counts.items() if n]
