"""One statistic on one design: its observed value, and its p-value by each method."""

from collections.abc import Callable
from dataclasses import replace
from math import inf, log, log10, sqrt
from typing import Any

from blockcheck import fast
from blockcheck.design import Design
from blockcheck.errors import DomainError, InputError
from blockcheck.fast.chains import MAX_TREATMENTS, Floats
from blockcheck.permutation import driver, planning
from blockcheck.permutation.classical import ChiSquare
from blockcheck.permutation.effort import Effort
from blockcheck.permutation.forms.form import Form
from blockcheck.permutation.forms.function import Function
from blockcheck.permutation.forms.legendre import Lambda
from blockcheck.permutation.result import PermutationResult
from blockcheck.permutation.statistics import Statistic, named

_MAX_CELLS, _MAX_SUBSETS = 10_000, 200_000  # b·k and b·2^k, past which the work allowed grows


class Problem:
    """A design and a statistic, which by default is Λ, or F where there are too many treatments."""

    def __init__(
        self,
        design: Design,
        statistic: str | Callable[[Floats], Any] | None = None,
        method: str = "auto",
        *,
        vectorized: bool = False,
    ) -> None:
        #: `choice` says why the usual default was not used, if it was not.
        self.design, self.choice = design, ""
        if statistic is None:  # by the shape alone, since to choose by the p-value would spoil it
            statistic = "lambda"
            if design.k > MAX_TREATMENTS and method != "saddlepoint":
                statistic = "f"
                self.choice = f"F was used, as Lambda serves at most {MAX_TREATMENTS} treatments"
        self.form: Form
        self.statistic: Statistic | None
        if callable(statistic):
            self.name, self.statistic = "custom", None
            self.form = Function(design, statistic, vectorized)
        elif vectorized:
            raise InputError("vectorized is for a statistic that is a function; leave it out")
        else:
            self.name, self.statistic = statistic, named(statistic)
            self.form = self.statistic.on(design)

    @property
    def value(self) -> float:
        """The observed value of the statistic."""
        measure = self.form.observed
        return self.statistic.value(self.form, measure) if self.statistic else float(measure)

    @property
    def size(self) -> float:
        """How many times the usual work this table is allowed."""
        subsets = self.design.b << self.design.k if isinstance(self.form, Lambda) else 0
        return max(size_of(self.design), subsets / _MAX_SUBSETS)

    def solve(self, effort: Effort) -> PermutationResult:
        """Find the p-value. The result's notes are not yet raised as warnings."""
        value = self.value
        if effort.method == "saddlepoint":
            return self._named(self._saddlepoint(value))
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

    def _named(self, result: PermutationResult) -> PermutationResult:
        value = self.value
        details = self.statistic.details(self.design, value) if self.statistic else {}
        result = _explained(result, self.choice) if self.choice else result
        return replace(result, statistic=value, statistic_name=self.name, **details)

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

    def _saddlepoint(self, value: float) -> PermutationResult:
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
            raise DomainError(f"the observed Lambda is {value:.6g}, and {error}") from None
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
