"""Size and power, by simulation."""

from collections import Counter
from collections.abc import Iterable
from concurrent.futures import Executor
from dataclasses import dataclass
from fractions import Fraction
from math import ceil
from typing import get_args

import numpy as np

from blockcheck.display import show
from blockcheck.errors import InputError, LimitError
from blockcheck.fast.chains import check_treatments
from blockcheck.parallel import executors
from blockcheck.parallel.workers import Count
from blockcheck.permutation.sampling import seeds
from blockcheck.permutation.sampling.draws import interval
from blockcheck.rationals import one_of, positive_integer, rational, sequence
from blockcheck.studies import laws
from blockcheck.studies.trials import PAST_RANGE, SADDLEPOINTS, Test, Trials

MAX_CELLS = 10**8  # samples × b × k, all of which are held at once
MAX_DRAWS = 10**7

_FEWEST_DRAWS, _HITS = 999, 50  # by default, so many draws reach α
_PIECE = 2000  # cells × effects; about a second
_MOST_PIECES = 2000
_SHORT = 6000  # cells × effects × samples, below which new processes would not repay their start


@dataclass(frozen=True)
class Rate:
    """How often a test rejected, with a 95% Clopper–Pearson interval."""

    rejections: int
    value: float
    interval: tuple[float, float]


@dataclass(frozen=True)
class PowerPoint:
    """The rates at one multiple of the effects. At the scale 0 they are the tests' sizes."""

    scale: float
    rates: dict[str, Rate]
    #: The samples at which Theorem 4 gave no p-value, and its tests took one from permutations.
    past_range: int


@dataclass(frozen=True, kw_only=True)
class PowerStudy:
    b: int
    k: int
    effects: tuple[float, ...]
    errors: str
    standardize: bool
    alpha: float
    samples: int
    draws: int
    points: tuple[PowerPoint, ...]


def power(
    b: int,
    k: int,
    effects: Iterable[object],
    *,
    scales: Iterable[object] = (0, 0.5, 1),
    errors: laws.LawName | laws.Law = "normal",
    shape: float | None = None,
    standardize: bool = False,
    alpha: object = 0.05,
    tests: Iterable[Test] = (*SADDLEPOINTS, "f", "friedman"),
    samples: int = 1000,
    draws: int | None = None,
    rng: seeds.Seed = None,
    workers: int | None = None,
    executor: Executor | None = None,
    progress: executors.Progress | None = None,
) -> PowerStudy:
    """How often each test has p ≤ α, when each of `scales` times the `effects` is added to errors.

    `errors` names a law, or is a function of a NumPy generator and the shape (b, k); "gamma" needs
    a `shape`. `standardize` centres each sample's blocks and gives it a mean square of 1 first.
    "lambda", "f" and "friedman" are permutation tests of so many `draws`. The other two `tests`
    are Λ by Theorem 4, or by permutations where it is past that theorem's range. Every scale and
    test sees the same errors, and no result depends on `workers` or `executor`.

    >>> study = power(4, 2, [0, 9], scales=[1], alpha=0.2, tests=["f"], samples=20, rng=0)
    >>> study.points[0].rates["f"].value
    1.0
    """
    b, k = positive_integer(b, "b"), positive_integer(k, "k")
    samples, level = positive_integer(samples, "samples"), _level(alpha)
    _check_size(b, k, samples)
    pattern, multiples = _numbers(effects, "effects"), _numbers(scales, "scales")
    if len(pattern) != k:
        raise InputError(f"there are {len(pattern)} effects; give k = {k}, one for each treatment")
    chosen, usual = _tests(tests, k), max(_FEWEST_DRAWS, ceil(_HITS / level) - 1)
    draws = _draws(usual if draws is None else draws, level)
    law, stream = laws.law(errors, shape), seeds.generator(rng)
    cores, report = executors.checked_options(workers, executor, progress)

    work = b * k * len(multiples)
    trials = Trials(
        effects=tuple(tuple(scale * effect for effect in pattern) for scale in multiples),
        tests=chosen,
        alpha=level,
        draws=draws,
        spare_draws=min(draws, usual),
        entropy=seeds.entropy_of(stream),
        compiled=work * samples > 5 * _SHORT,
    )
    # Errors are drawn here, so a user's law need not be picklable.
    tables = np.empty((samples, b, k))
    for table in tables:
        drawn = laws.draw(law, stream, b, k)
        table[:] = laws.standardized(drawn) if standardize else drawn
    step = max(ceil(_PIECE / work), ceil(samples / _MOST_PIECES))
    pieces = [(first, tables[first : first + step]) for first in range(0, samples, step)]
    with executors.or_local_processes(executor, cores if work * samples > _SHORT else 1) as pool:
        counts = sum(executors.in_order(pool, trials, pieces, report), Counter[tuple[int, str]]())

    points = (
        PowerPoint(
            float(s), {t: _rate(counts[n, t], samples) for t in chosen}, counts[n, PAST_RANGE]
        )
        for n, s in enumerate(multiples)
    )
    name = getattr(errors, "__name__", "custom") if callable(errors) else errors
    return PowerStudy(
        b=b,
        k=k,
        effects=tuple(map(float, pattern)),
        errors=name if shape is None else f"{name}({show(rational(shape, 'the shape'))})",
        standardize=bool(standardize),
        alpha=float(level),
        samples=samples,
        draws=draws,
        points=tuple(points),
    )


def _rate(rejections: int, samples: int) -> Rate:
    return Rate(rejections, rejections / samples, interval(Count(rejections, 0, samples)))


def _check_size(b: int, k: int, samples: int) -> None:
    if min(b, k) < 2:
        raise InputError(f"b is {b} and k is {k}; give at least 2 blocks and 2 treatments")
    if samples * b * k > MAX_CELLS:
        raise LimitError(
            f"the samples hold {show(samples * b * k, 3)} values, and the limit is "
            f"{show(MAX_CELLS)}; run several smaller studies with different seeds"
        )


def _level(alpha: object) -> Fraction:
    if not 0 < (level := rational(alpha, "alpha")) < 1:
        raise InputError(f"alpha is {alpha}; give a level between 0 and 1, such as 0.05")
    return level


def _numbers(given: Iterable[object], name: str) -> list[Fraction]:
    numbers = [rational(number, f"one of the {name}") for number in sequence(given, name, "[0, 1]")]
    if not numbers or max(map(abs, numbers)) > 10**50:
        raise InputError(f"the {name} are missing or huge; give one or more, within ±1e50")
    return numbers


def _tests(given: Iterable[Test], k: int) -> tuple[Test, ...]:
    tests = sequence(given, "tests", '["lambda", "f"]')
    for test in tests or [""]:
        one_of(test, "a test", get_args(Test))
    if set(tests) - {"f", "friedman"}:
        check_treatments(k)
    return tuple(dict.fromkeys(tests))


def _draws(given: int, level: Fraction) -> int:
    if (draws := positive_integer(given, "draws")) > MAX_DRAWS:
        raise LimitError(
            f"a test would make {show(draws)} draws; "
            f"raise alpha, or give draws of at most {show(MAX_DRAWS)}"
        )
    if level * (draws + 1) < 1:
        raise InputError(
            f"{draws} draws give no p-value as small as alpha; give {ceil(1 / level) - 1} or more"
        )
    return draws
