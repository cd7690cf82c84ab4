"""The permutation test, and the choice among its methods."""

import warnings
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import replace
from fractions import Fraction
from math import factorial, log, log10, sqrt
from typing import Literal, TypeAlias, get_args

import numpy as np

from blockcheck import fast
from blockcheck.design import Design, DesignLike, as_design
from blockcheck.display import show
from blockcheck.errors import DomainError, InputError
from blockcheck.fast.chains import MAX_TREATMENTS
from blockcheck.parallel.budget import Budget
from blockcheck.parallel.executors import Progress, Resumable, checked_options
from blockcheck.parallel.workers import Workers
from blockcheck.permutation import sampled
from blockcheck.permutation.planning import Counted, Planner
from blockcheck.permutation.regions.legendre import LambdaRegion
from blockcheck.permutation.regions.region import Region
from blockcheck.permutation.result import PermutationResult
from blockcheck.permutation.sampling import seeds
from blockcheck.permutation.statistics import (
    Statistic,
    default_statistic,
    log10_classical,
    mean_ranks,
    observed_value,
    region_of,
    scores,
)
from blockcheck.rationals import one_of, positive_integer, rational, tail_point

Method: TypeAlias = Literal["auto", "exact", "monte-carlo", "saddlepoint"]

#: Seconds of counted work: for a default answer, of which a sample gets at least the second
#: whatever counts have spent; and for a sample whose relative error is named.
SECONDS, _LEAST_SECONDS, _NAMED_SECONDS = 7.5, 2.0, 60.0
_MAX_CELLS, _MAX_SUBSETS = 10_000, 200_000  # b·k and b·2^k, past which those grow in proportion
RELATIVE_ERROR = 0.1
_REMEDY = "; name a relative error to allow a minute, or try the exact method"


def permutation_test(
    design: DesignLike,
    statistic: Statistic | None = None,
    method: Method = "auto",
    rng: seeds.Seed = None,
    *,
    draws: int | None = None,
    relative_error: float | None = None,
    workers: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> PermutationResult:
    """Test whether treatments differ, by permuting them within each block.

    `statistic` is "lambda", "f" or "friedman"; by default Λ, or F past 14 treatments. `method` is
    "exact", "monte-carlo", "saddlepoint" (for Λ), or "auto", which counts if that is quick and
    otherwise samples to a relative error of 0.1, in about ten seconds at most.

    Monte Carlo makes so many plain `draws`; or, given a `relative_error`, as many as a pilot finds
    for a standard error of that share of any p. `rng` seeds it. `workers` is the number
    of threads, and an `executor` takes the work in their place; neither changes a result.
    `progress` is called with the share done so far.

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
    name = statistic
    if name is None:
        name = "lambda" if method == "saddlepoint" else default_statistic(design)
    rows, stream = scores(design, name), seeds.generator(rng)
    draws, error = checked_size(draws, relative_error)
    team, region = _team(workers, executor, progress), region_of(rows, name)
    value, scale = observed_value(name, region), size_factor(design, name)

    def sample(seconds: float, team: Workers) -> PermutationResult:
        if draws or (method == "monte-carlo" and not error):
            return sampled.by_plain_draws(region, value, draws, SECONDS, stream, team)
        seconds = scale * (_NAMED_SECONDS if error else seconds)
        aim, remedy = (error, "") if error else (RELATIVE_ERROR, _REMEDY)
        return sampled.to_relative_error(region, value, aim, seconds, stream, team, remedy)

    if method == "saddlepoint":
        result = _saddlepoint(design, value)
    elif method == "exact":
        result = _exact(region, value, Planner(region).count(team))
    elif method == "monte-carlo":
        result = sample(SECONDS, team)
    else:
        result = _automatic(region, value, sample, scale, team)
    if statistic is None and name != "lambda":
        cause = f"F was used, as Lambda serves at most {MAX_TREATMENTS} treatments"
        result = _explained(result, cause)
    if name == "friedman":
        ranks = tuple(map(float, mean_ranks(design)))
        result = replace(result, mean_ranks=ranks, kendalls_w=value / (design.b * (design.k - 1)))
    return _warned(replace(result, statistic_name=name))


def _automatic(
    region: Region,
    value: float,
    sample: Callable[[float, Workers], PermutationResult],
    scale: float,
    team: Workers,
) -> PermutationResult:
    planner, shares = Planner(region), Resumable(team.progress)
    with Budget() as counting:
        counted = planner.count_quickly(team, shares, scale)
    if counted:
        return _exact(region, value, counted)
    seconds = max(SECONDS - counting.spent / scale, _LEAST_SECONDS)
    result = sample(seconds, replace(team, progress=shares.attempt()))
    cause = "passed its budget" if planner.is_quick else f"could take {planner.estimate}"
    return _explained(result, f"chosen as an exact count {cause}")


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
    counted = Planner(region).count(_team(workers, executor, progress))
    return _warned(_exact(region, level, counted))


def size_factor(design: Design, statistic: Statistic) -> float:
    """How many times the usual work a sample of this table is allowed."""
    subsets = design.b << design.k if statistic == "lambda" and design.k <= MAX_TREATMENTS else 0
    return max(1, design.b * design.k / _MAX_CELLS, subsets / _MAX_SUBSETS)


def checked_size(draws: object, relative_error: object) -> tuple[int | None, float | None]:
    if relative_error is None:
        return None if draws is None else positive_integer(draws, "draws"), None
    if draws is not None:
        raise InputError("draws and a relative error both set the size of the sample; give one")
    error = rational(relative_error, "the relative error")
    if not Fraction(1, 10**9) <= error < 1:
        raise InputError(
            f"the relative error is {show(error)}; give a share of p from 1e-9 to below 1, "
            "such as 0.1 for 10%"
        )
    return None, float(error)


def _team(workers: int | None, executor: Executor | None, progress: Progress | None) -> Workers:
    return Workers(*checked_options(workers, executor, progress), executor)


def _warned(result: PermutationResult) -> PermutationResult:
    if result.presumed_ties and not result.notes:  # which, if there are any, speak of these too
        note = (
            f"{show(result.presumed_ties, 3)} of this probability comes from values of Lambda that "
            "match the threshold to over 300 digits; they may or may not reach it"
        )
        result = replace(result, notes=(note,))
    for note in result.notes:
        warnings.warn(note, stacklevel=3)
    return result


def _explained(result: PermutationResult, more: str) -> PermutationResult:
    return replace(result, explanation=f"{result.explanation}; {more}")


def _exact(region: Region, value: float, counted: Counted) -> PermutationResult:
    (count, how), arrangements = counted, factorial(region.k) ** len(region.rows)
    number = f"{arrangements:,}" if arrangements < 10**9 else show(arrangements, 3)
    return PermutationResult(
        statistic=value,
        pvalue=float(count.probability),
        method="exact",
        explanation=f"{number} arrangements, {how}",
        exact=count.probability,
        presumed_ties=Fraction(count.presumed, count.total),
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
        log10_pvalue=_log10_tail(design, tail),
    )


def _log10_tail(design: Design, tail: fast.Tail) -> float:
    """Of Barndorff-Nielsen's form, which is the χ² tail at b u*², even where that underflows."""
    if tail.barndorff_nielsen > 1e-300:
        return log10(tail.barndorff_nielsen)
    u_star = tail.u - log(tail.g) / (design.b * tail.u)
    return log10_classical(design, "lambda", u_star**2 / 2)
