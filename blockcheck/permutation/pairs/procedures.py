"""The two procedures: paired tests with Holm's adjustment, and the range of the totals."""

import warnings
from collections.abc import Sequence
from concurrent.futures import Executor
from fractions import Fraction
from itertools import combinations
from math import gcd
from typing import Literal, TypeAlias, get_args

import numpy as np

from blockcheck.design import Design, DesignLike, Row, as_design, column_totals, on_lattice
from blockcheck.display import show
from blockcheck.errors import InputError, LimitError, PrecisionError
from blockcheck.parallel.executors import Progress, checked_options
from blockcheck.parallel.workers import Workers
from blockcheck.permutation.pairs import doubts, intervals
from blockcheck.permutation.pairs.chances import MAX_DRAWS, Effort, Probability, Spreads
from blockcheck.permutation.pairs.result import Pair, PairsResult
from blockcheck.permutation.pvalues import checked_size
from blockcheck.permutation.regions.region import Wholes
from blockcheck.permutation.sampling import seeds
from blockcheck.permutation.statistics import mean_ranks, midranks
from blockcheck.rationals import as_text, one_of, rational

Procedure: TypeAlias = Literal["paired", "range"]
Method: TypeAlias = Literal["auto", "exact", "monte-carlo"]
#: The last two are the mean: for two treatments, Λ and F both give its test.
Statistic: TypeAlias = Literal["mean", "sign", "wilcoxon", "friedman", "lambda", "f"]
_Scores: TypeAlias = Literal["mean", "sign", "wilcoxon", "friedman"]
_Places: TypeAlias = list[tuple[int, int]]

MAX_PAIRS = 50_000
#: Seconds of counted work in all, for counting and for sampling: p-values, and then intervals.
_P_SECONDS, _INTERVAL_SECONDS, _NAMED_SECONDS = (4.0, 3.0), (2.0, 1.5), 60.0
_SCORERS = {"sign": intervals.signs, "wilcoxon": intervals.signed_ranks}


def compare_pairs(
    design: DesignLike,
    procedure: Procedure = "paired",
    statistic: Statistic = "mean",
    method: Method = "auto",
    rng: seeds.Seed = None,
    *,
    alpha: float | Fraction | str = 0.05,
    control: object = None,
    largest_first: bool = False,
    draws: int | None = None,
    relative_error: float | None = None,
    workers: int | None = None,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> PairsResult:
    """Say which treatments differ, and by how much.

    "paired" tests each pair on its own two columns, by their "mean", "sign" or "wilcoxon", and
    adjusts by Holm's method. "range" holds each difference of totals against the range over all
    arrangements of the table, of values ("mean") or of ranks ("friedman"). With a `control`, only
    its pairs are tested. The other options are those of `permutation_test`.

    >>> rows = [[1, 2, 4], [3, 1, 9], [0, 5, 6], [2, 3, 5], [1, 2, 7], [4, 4, 8], [0, 2, 3]]
    >>> result = compare_pairs(rows)
    >>> [str(pair.adjusted_probability.value) for pair in result.pairs]
    ['9/32', '3/64', '3/64']
    >>> result.letters
    {'3': ('a',), '2': ('b',), '1': ('b',)}
    """
    design, level = _checked_design(design), _checked_alpha(alpha)
    scores, places = _scores(procedure, statistic), _places(design, control)
    one_of(method, "method", get_args(Method))
    draws, error = checked_size(draws, relative_error)
    if draws and draws > MAX_DRAWS:
        raise LimitError(f"draws is {draws:,}; for pairs, ask for at most {MAX_DRAWS:,}")
    team = Workers(*checked_options(workers, executor, progress), executor)
    seconds = _P_SECONDS[0], _NAMED_SECONDS if error else _P_SECONDS[1]
    effort = Effort(method, draws, error, *seconds, seeds.generator(rng), team.part(0, 0.7))

    ranks = mean_ranks(design) if scores != "mean" else None
    differences, unit = _differences(design, places)
    critical = None
    if procedure == "paired":
        own = _paired(differences, _SCORERS.get(scores), effort)
        floor = doubts.paired_floor(differences)
        adjusted = [p.at_least(floor.p) for p in holm(own)]
    else:
        own, critical = _by_range(design, scores, places, control is not None, level, effort)
        adjusted, floor = own, doubts.range_floor(design, len(places))

    effort = Effort(method, draws, error, *_INTERVAL_SECONDS, effort.rng, team.part(0.7, 1))
    pairs = []
    for n, (i, j) in enumerate(places):
        share = effort.share(n, len(places))
        *ends, is_exact = intervals.interval(differences[n], _SCORERS.get(scores), level, share)
        share.workers.progress(1.0)
        low, high = (float(end * unit) if isinstance(end, Fraction) else end for end in ends)
        pair = Pair(
            first=design.treatments[i],
            second=design.treatments[j],
            difference=float(design.means[i] - design.means[j]),
            confidence_interval=(low, high),
            is_interval_exact=bool(is_exact),
            probability=own[n],
            adjusted_probability=adjusted[n],
            differs=adjusted[n].value <= level,
        )
        pairs.append(pair)

    if floor.p > level:
        notes = [doubts.too_few_blocks(design, floor, len(pairs), level)]
    else:
        notes = doubts.of_sampling(pairs, len(pairs) if procedure == "paired" else 1, level, error)
    has_draws = any(pair.differs for pair in pairs) or not any(map(doubts.lacks_draws, pairs))
    for note in notes:
        warnings.warn(note, stacklevel=2)
    order = sorted(range(design.k), key=lambda j: (-(ranks or design.means)[j], -design.means[j]))
    if ranks and largest_first:
        ranks = tuple(design.k + 1 - rank for rank in ranks)
    return PairsResult(
        pairs=tuple(pairs),
        procedure=procedure,
        statistic=scores,
        alpha=float(level),
        control=None if control is None else as_text(control),
        treatments=tuple(design.treatments[j] for j in order),
        columns=tuple(order),
        means=_in_order(design.means, order),
        mean_ranks=_in_order(ranks, order) if ranks else None,
        largest_first=largest_first,
        critical_difference=float(critical[0]) if critical else None,
        is_critical_difference_exact=critical[1] if critical else None,
        could_differ=floor.p <= level and has_draws,
        notes=tuple(notes),
    )


def holm(ps: Sequence[Probability]) -> list[Probability]:
    """The adjustment rises with every p, so it carries the ends of their intervals along.

    >>> [str(p.value) for p in holm([Probability(Fraction(n, 20)) for n in (4, 1, 3)])]
    ['3/10', '3/20', '3/10']
    """

    def stepped(values: list[Fraction]) -> list[Fraction]:
        found, highest = list(values), Fraction(0)
        for done, n in enumerate(sorted(range(len(values)), key=values.__getitem__)):
            found[n] = highest = max(highest, min((len(values) - done) * values[n], Fraction(1)))
        return found

    # An adjusted p is exact only if it stays put whatever the sampled ones may be.
    rows = ((p.value, *p.ends, *(p.ends if p.is_exact else map(Fraction, (0, 1)))) for p in ps)
    adjusted = zip(*(stepped(list(column)) for column in zip(*rows, strict=True)), strict=True)
    return [
        Probability(value, None if least == most else (low, high))
        for value, low, high, least, most in adjusted
    ]


def _paired(
    differences: list[Wholes], scorer: intervals.Scorer | None, effort: Effort
) -> list[Probability]:
    found: dict[tuple[int, ...], Probability] = {}
    ps = []
    for n, each in enumerate(differences):
        scores = (scorer(each) if scorer else each).tolist()
        step = gcd(*scores) or 1
        problem = total, *sizes = abs(sum(scores)) // step, *sorted(abs(s) // step for s in scores)
        if problem not in found:
            rows = tuple((0, size) for size in sizes)
            (found[problem],) = Spreads(rows, effort.share(n, len(differences))).chances([total])
        ps.append(found[problem])
    return ps


def _by_range(
    design: Design,
    scores: _Scores,
    places: _Places,
    to_control: bool,
    alpha: Fraction,
    effort: Effort,
) -> tuple[list[Probability], tuple[Fraction, bool] | None]:
    """And the critical difference, which is kept true to the verdicts if it is sampled."""
    rows, unit = on_lattice(design.rows if scores == "mean" else tuple(map(midranks, design.rows)))
    totals, spreads = column_totals(rows), Spreads(rows, effort, to_control=to_control)
    thresholds = [abs(totals[i] - totals[j]) for i, j in places]
    floor = doubts.range_floor(design, len(places))
    # The last is there so that the law is counted even if all the totals are equal.
    *ps, _ = (p.at_least(floor.p) for p in spreads.chances([*thresholds, max(*thresholds, 1)]))
    if (found := spreads.critical(alpha)) is None:
        return ps, None
    critical, is_exact = found
    for threshold, p in zip(thresholds, ps, strict=True):
        critical = min(critical, threshold - 1) if p.value <= alpha else max(critical, threshold)
    return ps, (critical * unit / design.b, is_exact)


def _differences(design: Design, places: _Places) -> tuple[list[Wholes], Fraction]:
    rows, unit = on_lattice(design.rows)
    columns = np.array(rows, np.int64 if max(map(max, rows)) < 2**60 else object).T
    return [columns[i] - columns[j] for i, j in places], unit


def _scores(procedure: Procedure, statistic: Statistic) -> _Scores:
    one_of(procedure, "procedure", get_args(Procedure))
    one_of(statistic, "statistic", get_args(Statistic))
    if statistic in ("lambda", "f"):
        return "mean"
    if procedure == "paired":  # for two treatments Friedman's test is the sign test
        return "sign" if statistic == "friedman" else statistic
    if statistic in _SCORERS:
        raise InputError(
            f"the {statistic} test is for the paired procedure; "
            "for the range of the ranks, name the statistic friedman"
        )
    return statistic


def _places(design: Design, control: object) -> _Places:
    if control is None:
        if design.k * (design.k - 1) // 2 > MAX_PAIRS:
            raise LimitError(
                f"{design.k} treatments make more than {MAX_PAIRS:,} pairs; "
                "name a control, or keep fewer treatments"
            )
        return list(combinations(range(design.k), 2))
    one_of(as_text(control), "control", design.treatments)
    place = design.treatments.index(as_text(control))
    return [(j, place) for j in range(design.k) if j != place]


def _checked_alpha(alpha: object) -> Fraction:
    level = rational(alpha, "alpha")
    if not 0 < level < 1:
        raise InputError(f"alpha is {show(level)}; give a level between 0 and 1, such as 0.05")
    return level


def _checked_design(given: DesignLike) -> Design:
    design = as_design(given)
    size = max(abs(a) for row in design.rows for a in row)
    if size and not 1e-290 < size < 1e290:
        raise PrecisionError("these differences do not fit a float; rescale the table")
    return design


def _in_order(values: Row, order: list[int]) -> tuple[float, ...]:
    return tuple(float(values[j]) for j in order)
