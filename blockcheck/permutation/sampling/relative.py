"""Sampling to a relative error: by plain draws where they are enough, or else as a rare event.

A pilot settles which, and how much. Its draws are then thrown away, and the run that follows has a
fixed size, so nothing that the run sees can bias it.
"""

from math import inf, log, sqrt
from typing import NamedTuple

import numpy as np

from blockcheck.parallel.budget import Budget
from blockcheck.parallel.workers import Count, Workers
from blockcheck.permutation.regions.region import Region
from blockcheck.permutation.sampling import ESTIMATORS, draws
from blockcheck.permutation.sampling.estimate import (
    CONFIDENCE,
    Estimate,
    Scheme,
    estimate,
    log_mean,
)

_AIM = 0.5  # of the error asked for: a pilot's variance is itself uncertain
_PILOT_HITS, _PILOT_DRAWS = 30, 200_000  # the plain pilot stops at either
_PILOT_SHARE, _USUAL_SHARE = 0.03, 0.15  # of the work allowed: for that pilot; for spare draws
_EASY_SECONDS = 0.7  # plain draws that take no longer are not worth improving on
_COMMON = 0.02  # nor are those of an event as likely as this
_LEAST_SHARE = 0.3  # of the work allowed, which is left to the run whatever its pilots took


class Rare(NamedTuple):
    estimator: str
    estimate: Estimate
    account: str
    #: The logarithm of the part of p that is not presumed.
    proved: float


def sample(
    region: Region, error: float, seconds: float, rng: np.random.Generator, workers: Workers
) -> Count | Rare:
    """With about so many `seconds` of work at most."""
    draws.prepare(region, _PILOT_DRAWS)
    waiting = workers.part(0, 0)  # until the pilots end, there is no telling how much is to do
    with Budget(1e9) as pilots:
        pilot, price = _plain_pilot(region, _PILOT_SHARE * seconds, rng, waiting)
        # About three standard errors below the pilot's share of hits.
        least = max(sqrt(pilot.hits) - 1.5, 0) ** 2 / pilot.total
        needed = 1.2 * (1 - least) / (least * error**2) if least else inf
        scheme = None
        if least < _COMMON and needed * price > _EASY_SECONDS:
            region.compile()
            schemes = (each(region, rng, seconds, waiting) for each in ESTIMATORS)
            scheme = next(filter(None, schemes), None)
    left = max(seconds - pilots.spent, _LEAST_SHARE * seconds)
    if scheme and not needed * price < min(scheme.seconds_for(_AIM * error), left):
        ceiling = draws.interval(pilot)[1]
        if rare := _rare(scheme, error, left, ceiling, workers):
            return rare
        needed = 0  # so that there is at least a bound to report
    usual = draws.usual_draws(price, _USUAL_SHARE * min(seconds, 10))
    # Without the oracle a presumed tie can depend on the gauge, so none may be shared.
    with Budget(inf if region.asks_oracle else 1e9):
        return draws.sample(region, int(max(min(needed, left / price), usual)), rng, workers)


def _plain_pilot(
    region: Region, seconds: float, rng: np.random.Generator, workers: Workers
) -> tuple[Count, float]:
    """Its count, and the price of a draw in its last and largest round."""
    found, n = Count(), 200
    while True:
        with Budget(1e9) as round_:
            found += draws.sample(region, n, rng, workers)
        price = max(round_.spent / n, 1e-9)  # it is 0 if every arrangement is a hit
        more = min(30 * n, _PILOT_DRAWS, seconds / price)
        if more < 2 * n or (found.hits >= _PILOT_HITS and n > 200):
            return found, price
        n = int(more)


def _rare(
    scheme: Scheme, error: float, seconds: float, ceiling: float, workers: Workers
) -> Rare | None:
    """None if the run found no hit. `ceiling` is the upper end that plain draws give."""
    wanted = max(scheme.seconds_for(_AIM * error) / scheme.seconds, scheme.least_growth)
    run = scheme.run(min(wanted, seconds / scheme.seconds), workers)
    if run.terms.log_mean == -inf:
        return None
    found = estimate(run, scheme.pilot)
    proved = log_mean(run.terms.proved)
    if found.doubt:
        # Markov's inequality: an unbiased estimate is 40 times too high at most 1 time in 40.
        low = proved + log((1 - CONFIDENCE) / 2)
        found = found._replace(low=low, high=max(found.high, log(ceiling)))
    return Rare(scheme.name, found, run.account, proved)
