"""Sampled p-values, as results."""

from dataclasses import replace
from fractions import Fraction
from math import exp, log, sqrt

import numpy as np

from blockcheck.display import duration, power_of_ten, show
from blockcheck.errors import LimitError
from blockcheck.parallel.workers import Count, Workers
from blockcheck.permutation.planning import HOPELESS_SECONDS
from blockcheck.permutation.regions.region import Region
from blockcheck.permutation.result import PermutationResult
from blockcheck.permutation.sampling import draws as plain
from blockcheck.permutation.sampling import relative


def by_plain_draws(
    region: Region,
    value: float,
    draws: int | None,
    seconds: float,
    rng: np.random.Generator,
    workers: Workers,
) -> PermutationResult:
    """So many `draws`, or else the usual number that these `seconds` allow."""
    plain.prepare(region, draws or plain.usual_draws(0, seconds))
    price = plain.expected_price(region)
    draws = draws or plain.usual_draws(price, seconds)
    if (needed := min(draws, 10**300) * price) > HOPELESS_SECONDS:
        raise LimitError(
            f"{show(draws)} draws would take {duration(needed)}, "
            "and the limit is one day; ask for fewer"
        )
    return _plain(plain.sample(region, draws, rng, workers), value)


def to_relative_error(
    region: Region,
    value: float,
    error: float,
    seconds: float,
    rng: np.random.Generator,
    workers: Workers,
    remedy: str,
) -> PermutationResult:
    """The `remedy` ends a warning that the work allowed was too little."""
    found = relative.sample(region.without_oracle(), error, seconds, rng, workers)
    result = _plain(found, value) if isinstance(found, Count) else _rare(found, value)
    notes = [note + remedy for note in result.notes]
    if isinstance(found, Count) and found.presumed:
        assert result.interval
        proved = replace(found, hits=found.hits - found.presumed)
        interval = plain.interval(proved)[0], result.interval[1]
        result = replace(result, interval=interval, log10_interval=None)
    if result.presumed_ties:
        notes.append(
            f"{show(result.presumed_ties, 3)} of this probability comes from values of Lambda that "
            "float64 cannot part from the threshold; they count as ties, and the interval's lower "
            "end leaves them out"
        )
    if result.hits == 0:
        notes.append(f"no arrangement as extreme was found, so this p is only a bound{remedy}")
    elif (reached := result.relative_error or 0) > error:
        notes.append(
            f"the work allowed gave a relative error of {reached:.2g}, not {error:g}{remedy}"
        )
    return replace(result, notes=tuple(notes))


def _plain(count: Count, value: float) -> PermutationResult:
    hits, draws = count.hits, count.total
    return PermutationResult(
        statistic=value,
        pvalue=(hits + 1) / (draws + 1),
        method="monte-carlo",
        explanation=f"{hits:,} of {draws:,} random arrangements reached the observed value",
        presumed_ties=Fraction(count.presumed, draws + 1),
        draws=draws,
        hits=hits,
        interval=plain.interval(count),
        estimator="plain",
        relative_error=sqrt(1 / hits - 1 / draws) if hits else None,
    )


def _rare(rare: relative.Rare, value: float) -> PermutationResult:
    found = rare.estimate
    p, low, high = (min(x, 0) for x in found[:3])
    note = (
        f"the run cannot support an interval of its own, since {found.doubt}; p may be much "
        "larger than its estimate, so a far wider interval is shown"
    )
    presumed = 1 - exp(rare.proved - found.p)
    return PermutationResult(
        statistic=value,
        pvalue=exp(p),
        method="monte-carlo",
        explanation=f"a rare-event estimate, by {rare.account}",
        presumed_ties=Fraction(presumed) * power_of_ten(p / log(10)),
        interval=(exp(low), exp(high)),
        estimator=rare.estimator,
        relative_error=None if found.doubt else found.relative_error,
        log10_pvalue=p / log(10),
        log10_interval=(low / log(10), high / log(10)),
        notes=(note,) if found.doubt else (),
    )
