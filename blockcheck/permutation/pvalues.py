"""The permutation test, and the choice among its methods."""

from concurrent.futures import Executor
from fractions import Fraction
from math import factorial, sqrt
from typing import Literal, TypeAlias, get_args

import numpy as np

from blockcheck import fast
from blockcheck.design import Design, DesignLike, as_design
from blockcheck.display import duration, show
from blockcheck.errors import DomainError, LimitError
from blockcheck.parallel.executors import Progress, checked_options
from blockcheck.parallel.workers import Count, Workers
from blockcheck.permutation import planning
from blockcheck.permutation.counting.route import Plan
from blockcheck.permutation.regions.legendre import LambdaRegion
from blockcheck.permutation.regions.region import Region
from blockcheck.permutation.result import PermutationResult
from blockcheck.permutation.sampling import draws as sampling
from blockcheck.permutation.sampling import seeds
from blockcheck.permutation.statistics import Statistic, observed_value, region_of, scores
from blockcheck.rationals import one_of, positive_integer, tail_point

Method: TypeAlias = Literal["auto", "exact", "monte-carlo", "saddlepoint"]


def permutation_test(
    design: DesignLike,
    statistic: Statistic = "lambda",
    method: Method = "auto",
    rng: seeds.Seed = None,
    *,
    draws: int | None = None,
    workers: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> PermutationResult:
    """Test whether treatments differ, by permuting them within each block.

    `statistic` is "lambda", "f" or "friedman". `method` is "exact", "monte-carlo", "saddlepoint"
    (for Λ), or "auto", which is exact if it expects that to take ten seconds or less. `rng` seeds
    Monte Carlo, which makes 99,999 `draws` unless they would be slow. `workers` is the number of
    threads, and an `executor` takes the work in their place; neither changes a result. `progress`
    is called with the share done so far.

    >>> result = permutation_test([[1, 2, 4], [3, 1, 9], [0, 5, 6], [2, 3, 5]])
    >>> result.method, result.exact
    ('exact', Fraction(1, 27))
    """
    design = as_design(design)
    one_of(method, "method", get_args(Method))
    if method == "saddlepoint" and statistic in ("f", "friedman"):
        raise DomainError(
            "the saddlepoint formulas are for Lambda alone; "
            "for this statistic use the exact test or Monte Carlo"
        )
    rows, stream = scores(design, statistic), seeds.generator(rng)
    draws = None if draws is None else positive_integer(draws, "draws")
    team, region = _team(workers, executor, progress), region_of(rows, statistic)
    value = observed_value(rows, statistic, region)
    if method == "saddlepoint":
        return _saddlepoint(design, value)
    if method == "monte-carlo":
        return _monte_carlo(region, value, draws, stream, team)
    plan = planning.plan(region)
    if method == "exact":
        return _exact(region, value, plan, team)
    if planning.is_quick(plan):
        return _exact(
            region, value, plan, team, f"; chosen as it should take {planning.cost(plan)}"
        )
    reason = f"; chosen as an exact count would take {planning.cost(plan)}"
    return _monte_carlo(region, value, draws, stream, team, reason)


def exact_tail(
    design: DesignLike,
    u: object,
    *,
    workers: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> PermutationResult:
    """P(Λ ≥ u²/2) at any u ≥ 0, by an exact count. The result's `statistic` is u²/2.

    Of the four arrangements of two pairs, two have Λ = 0 and two have Λ = log 2:

    >>> exact_tail([[0, 1], [0, 1]], 1).exact
    Fraction(1, 2)
    """
    exact_u = tail_point(u)
    region = LambdaRegion(scores(as_design(design), "lambda"), exact_u**2 / 2)
    level = float(exact_u**2 / 2) if exact_u < 1e150 else np.inf
    return _exact(region, level, planning.plan(region), _team(workers, executor, progress))


def _team(workers: int | None, executor: Executor | None, progress: Progress | None) -> Workers:
    return Workers(*checked_options(workers, executor, progress), executor)


def _exact(
    region: Region, value: float, plan: Plan, team: Workers, reason: str = ""
) -> PermutationResult:
    planning.refuse_if_hopeless(plan)
    count = plan.count(team)
    arrangements = factorial(region.k) ** len(region.rows)
    number = f"{arrangements:,}" if arrangements < 10**9 else show(arrangements, 3)
    return PermutationResult(
        statistic=value,
        pvalue=float(count.probability),
        method="exact",
        explanation=f"{number} arrangements, {plan.how}{reason}",
        exact=count.probability,
        presumed_ties=Fraction(count.presumed, count.total),
    )


def _monte_carlo(
    region: Region,
    value: float,
    draws: int | None,
    rng: np.random.Generator,
    team: Workers,
    reason: str = "",
) -> PermutationResult:
    draws = draws or sampling.default_draws(region, planning.QUICK_SECONDS)
    if (seconds := sampling.sampling_seconds(region, draws)) > planning.HOPELESS_SECONDS:
        raise LimitError(
            f"{show(draws)} draws would take {duration(seconds)}, "
            "and the limit is one day; ask for fewer"
        )
    everything = Count(draws, 0, draws)
    count = everything if region.everything() else sampling.sample(region, draws, rng, team)
    return PermutationResult(
        statistic=value,
        pvalue=(count.hits + 1) / (draws + 1),
        method="monte-carlo",
        explanation=f"{count.hits:,} of {draws:,} random arrangements reached the observed value"
        + reason,
        presumed_ties=Fraction(count.presumed, draws + 1),
        draws=draws,
        hits=count.hits,
        interval=sampling.interval(count),
    )


def _saddlepoint(design: Design, value: float) -> PermutationResult:
    """The p-value is Barndorff-Nielsen's form, since that is always a probability."""
    try:
        tail = fast.tail(design, sqrt(2 * value), tolerance=1e-7)
    except DomainError as error:
        raise DomainError(f"the observed Lambda is {value:.6g}, and {error}") from None
    return PermutationResult(
        statistic=value,
        pvalue=tail.barndorff_nielsen,
        method="saddlepoint",
        explanation=f"Barndorff-Nielsen's form of Theorem 4 at u = {tail.u:.6g}, an approximation",
        tail=tail,
    )
