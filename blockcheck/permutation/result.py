"""What a test returns."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from blockcheck.fast import Tail


@dataclass(frozen=True, kw_only=True)
class PermutationResult:
    """P(statistic ≥ observed), and how far it can be trusted."""

    #: The observed value of Λ, F or Friedman's statistic.
    statistic: float
    pvalue: float
    method: Literal["exact", "monte-carlo", "saddlepoint"]
    #: How the p-value was obtained and, under "auto", why.
    explanation: str
    #: The p-value as a fraction, if the method is exact.
    exact: Fraction | None = None
    #: The part of the p-value that rests on ties in Λ that are presumed rather than proved.
    presumed_ties: Fraction = Fraction(0)
    #: For Monte Carlo: the draws, those that reached the observed value, and a 95% interval.
    draws: int | None = None
    hits: int | None = None
    interval: tuple[float, float] | None = None
    #: For the saddlepoint method: both formulas, and the error of integration.
    tail: Tail | None = None
