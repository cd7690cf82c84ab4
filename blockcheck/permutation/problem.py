"""One question about one design: the statistic's observed value, and its p-value by each method."""

from collections.abc import Callable
from dataclasses import replace
from math import inf, log, log10, sqrt
from typing import Any, TypeAlias

import numpy as np

from blockcheck import fast
from blockcheck.design import Design
from blockcheck.errors import DomainError, InputError
from blockcheck.fast.chains import MAX_TREATMENTS, Floats
from blockcheck.permutation import direction as directions
from blockcheck.permutation import driver, intervals, planning
from blockcheck.permutation.classical import ChiSquare
from blockcheck.permutation.directed import DIRECTED
from blockcheck.permutation.direction import Direction
from blockcheck.permutation.effort import Effort
from blockcheck.permutation.forms.function import Function
from blockcheck.permutation.forms.legendre import Lambda
from blockcheck.permutation.result import PermutationResult
from blockcheck.permutation.statistics import STATISTICS, Posed
from blockcheck.rationals import one_of

Named: TypeAlias = str | Callable[[Floats], Any] | None

_MAX_CELLS, _MAX_SUBSETS = 10_000, 200_000  # b·k and b·2^k, past which the work allowed grows
_INTERVAL_COUNTING, _INTERVAL_SAMPLING = 1.0, 0.16  # seconds of counted work
_LEAST_MELDED = 1e-290


def names() -> tuple[str, ...]:
    """Return the name of every statistic."""
    return tuple(STATISTICS | DIRECTED)


class Problem:
    """A design, a statistic and a direction."""

    def __init__(self, design: Design, name: str, direction: Direction, posed: Posed | None = None):
        self.design, self.name, self.direction = design, name, direction
        #: The treatments that are permuted, less any margin.
        self.table = direction.table(design)
        if posed is None and direction.weights:
            posed = DIRECTED[name].pose(self.table, direction)
        self.posed = posed or STATISTICS[name].pose(self.table)
        self.form = self.posed.form
        #: Why the usual default was not used, if it was not.
        self.choice = ""
        #: The first treatment less the second, if the question is about that.
        self.differences = None
        is_paired = design.k == 2 and direction.kind in ("any", "difference")
        if is_paired and self.posed.paired_test and intervals.fits_floats(design):
            (self.differences,) = intervals.Differences.of(design.rows, [(0, 1)])

    @staticmethod
    def asked(
        design: Design,
        statistic: Named,
        method: str = "auto",
        *,
        vectorized: bool = False,
        **options: Any,
    ) -> "Problem":
        """Check a statistic and the `options` that give a direction, and fill in the defaults."""
        if callable(statistic):
            return _custom(design, statistic, vectorized, options)
        if vectorized:
            raise InputError("vectorized is for a statistic that is a function; leave it out")
        if statistic is not None:
            one_of(statistic, "statistic", names())
            return Problem(design, statistic, _direction_for(design, statistic, options))
        direction = directions.asked(design, **options)
        # By the shape alone, since to choose by the p-value would spoil it.
        is_wide = design.k > MAX_TREATMENTS and method != "saddlepoint"
        problem = Problem(
            design, "mean" if direction.weights else "f" if is_wide else "lambda", direction
        )
        if is_wide and not direction.weights:
            problem.choice = f"F was used, as Lambda serves at most {MAX_TREATMENTS} treatments"
        return problem

    @property
    def value(self) -> float:
        """The observed value of the statistic."""
        return self.posed.value(self.form.observed)

    @property
    def size(self) -> float:
        """How many times the usual work this table is allowed."""
        subsets = self.table.b << self.table.k if isinstance(self.form, Lambda) else 0
        return max(size_of(self.table), subsets / _MAX_SUBSETS)

    @property
    def is_melded(self) -> bool:
        """Whether this is a margin for paired proportions, which no permutation can test."""
        return bool(self.direction.margin and self.differences and self.differences.step)

    @property
    def hypothesis(self) -> str:
        """What is tested against what, with the test's usual name if it has one."""
        test = self.posed.test
        if self.is_melded:
            test = "Fay and Lumbard's test for paired proportions"
        elif self.differences and len({a for row in self.table.rows for a in row}) == 2:
            test = "McNemar's exact test"  # as which every statistic then orders the arrangements
        return str(self.direction) + f" ({test})" * bool(test)

    def solve(self, effort: Effort) -> PermutationResult:
        """Find the p-value. The result's notes are not yet raised as warnings."""
        if effort.method == "saddlepoint":
            return self._named(self._saddlepoint())
        if self.is_melded:
            return self._named(self._melded())
        effort, is_default = effort.scaled(self.size), effort.method == "auto"
        is_default &= not effort.is_sized
        (result,) = driver.tails([self.form], effort, decisive=is_default).results
        if effort.method == "auto" and (ends := result.interval):
            planner = planning.Planner(self.form)
            cause = "passed its budget" if planner.fits else f"could take {planner.estimate}"
            result = _explained(result, f"chosen as an exact count {cause}")
            if is_default and ends[0] <= effort.alpha <= ends[1]:
                result = replace(result, notes=(*result.notes, self._undecided(result, effort)))
        return self._named(result)

    def count_quickly(self, effort: Effort) -> PermutationResult | None:
        """Count as the default does, but return None where that would go on to sample."""
        found = planning.count([self.form], self.size * effort.counting, effort.workers)
        return self._named(driver.exact(found[0], self.form)) if found else None

    def interval(self, effort: Effort) -> intervals.Interval | None:
        """Return the interval for a difference: counted if that is quick, whatever the method."""
        if not self.differences:
            return None
        # Its own seed keeps the whole of an exact result the same from run to run.
        effort = replace(effort, method="auto", draws=None, rng=np.random.default_rng(0))
        effort = replace(effort, counting=_INTERVAL_COUNTING, seconds=_INTERVAL_SAMPLING)
        return self.differences.interval(self.posed.paired_test, self.direction.alternative, effort)

    def _named(self, result: PermutationResult) -> PermutationResult:
        result = _explained(result, self.choice) if self.choice else result
        estimate = self.direction.estimate(self.design)
        return replace(
            result,
            statistic=self.value,
            statistic_name=self.name,
            direction=self.direction,
            hypothesis=self.hypothesis,
            estimate=None if estimate is None or abs(estimate) > 1e300 else float(estimate),
            **self.posed.details,
        )

    def _undecided(self, result: PermutationResult, effort: Effort) -> str:
        planner = planning.Planner(self.form, inf)
        remedy = f"--method exact would settle it, and could take {planner.estimate}"
        if not planner.fits:
            error = max((result.relative_error or 0.4) / 4, 1e-9)
            remedy = f"--relative-error {error:.1g} allows more work, and may settle it"
        return (
            f"the interval still holds alpha = {float(effort.alpha):g}, so the sample cannot say "
            f"on which side of it p lies; {remedy}"
        )

    def _melded(self) -> PermutationResult:
        assert self.differences
        p = self.differences.melded_pvalue(self.direction.margin, self.direction.alternative)
        note = f"p is below {_LEAST_MELDED:g}, and is given as that bound"
        if abs(self.direction.margin) >= (self.differences.step or 0):
            note = "the margin is as large as any difference, so check its units"
        return PermutationResult(
            pvalue=max(p, _LEAST_MELDED),
            method="melded",
            explanation="the differences are 0 or of one size, so the margin is one of proportions",
            notes=(note,) * (p < _LEAST_MELDED),
        )

    def _saddlepoint(self) -> PermutationResult:
        """The p-value is Barndorff-Nielsen's form, since that is always a probability."""
        if not isinstance(self.form, Lambda):
            raise DomainError(
                "the saddlepoint formulas are for Lambda alone; "
                "for this statistic use the exact test or Monte Carlo"
            )
        b, k = self.design.b, self.design.k
        try:
            tail = fast.tail(self.form.blocks.rows, sqrt(2 * self.form.observed), tolerance=1e-7)
        except DomainError as error:
            raise DomainError(f"the observed Lambda is {self.value:.6g}, and {error}") from None
        if tail.barndorff_nielsen > 1e-300:
            logarithm = log10(tail.barndorff_nielsen)
        else:  # it is the χ² tail at b u*²
            logarithm = ChiSquare(k - 1, b).log10_tail((tail.u - log(tail.g) / (b * tail.u)) ** 2)
        form = f"Barndorff-Nielsen's form of Theorem 4 at u = {tail.u:.6g}"
        return PermutationResult(
            pvalue=tail.barndorff_nielsen,
            method="saddlepoint",
            explanation=f"{form}, an approximation",
            tail=tail,
            log10_pvalue=logarithm,
        )


def size_of(design: Design) -> float:
    """Return how many times the usual work a table is allowed for its cells alone."""
    return max(1, design.b * design.k / _MAX_CELLS)


def _explained(result: PermutationResult, more: str) -> PermutationResult:
    return replace(result, explanation=f"{result.explanation}; {more}")


def _direction_for(design: Design, name: str, options: dict[str, Any]) -> Direction:
    """Return the direction that a named statistic is to test, or refuse one that it cannot."""
    needs = DIRECTED[name].needs if name in DIRECTED else None
    if needs == "trend":
        if options.get("contrast") is not None or options.get("margin") is not None:
            raise InputError(
                f"{name} tests a trend, and takes no contrast or margin; "
                "for those on ranks, name the statistic friedman"
            )
        options = options | {"trend": True, "alternative": options.get("alternative") or "greater"}
    if name not in STATISTICS and design.k == 2:
        options = options | {"alternative": options.get("alternative") or "two-sided"}
    direction = directions.asked(design, **options)
    if needs == "two" and len(direction.treatments) > 2:
        raise InputError(
            f"the {name} test is for two treatments, and there are {len(direction.treatments)}; "
            "choose two with --contrast A=1,B=-1, or run blockcheck pairs"
        )
    if not direction.weights and name not in STATISTICS:
        raise InputError(
            f"with {design.k} treatments, {name} needs a direction; give one with --trend or "
            "--contrast, or name the statistic f to look for any difference"
        )
    if direction.weights and not needs:
        if direction.kind == "difference" and direction.alternative == "two-sided":
            return replace(direction, kind="any", weights=())
        raise InputError(
            f"{name} looks for any difference, and so takes no side, trend or contrast; "
            "name the statistic mean, or leave the statistic out"
        )
    return direction


def _custom(
    design: Design, function: Callable[[Floats], Any], vectorized: bool, options: dict[str, Any]
) -> Problem:
    given = [name for name, value in options.items() if value is not None and value is not False]
    if given and (given != ["alternative"] or options["alternative"] != "greater"):
        raise InputError(
            f"{given[-1]} is for the named statistics; build the direction into your function, "
            "so that its large values are the extreme ones"
        )
    posed = Posed("statistic", "", Function(design, function, vectorized), float, None, "", {})
    return Problem(design, "custom", Direction("any", design.treatments), posed)
