"""What a test returns."""

from dataclasses import dataclass
from fractions import Fraction
from math import inf, log10
from typing import Literal

from blockcheck.display import show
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
    #: For plain draws: their number, and those that reached the observed value.
    draws: int | None = None
    hits: int | None = None
    #: For any sampled p-value: a 95% interval.
    interval: tuple[float, float] | None = None
    #: For the saddlepoint method: both formulas, and the error of integration.
    tail: Tail | None = None
    #: Which statistic it was: "lambda", "f" or "friedman".
    statistic_name: Literal["lambda", "f", "friedman"] = "lambda"
    #: For any sampled p-value: "plain", "tilting" or "annealing".
    estimator: str | None = None
    #: Its standard error over p; None if nothing was hit, or if the run cannot support one.
    relative_error: float | None = None
    #: These hold what is too small for `pvalue` and `interval`.
    log10_pvalue: float = None  # type: ignore[assignment]
    log10_interval: tuple[float, float] | None = None
    #: The warnings that went with it.
    notes: tuple[str, ...] = ()
    #: For Friedman's statistic: where 1 is a block's smallest value; and corrected for ties.
    mean_ranks: tuple[float, ...] | None = None
    kendalls_w: float | None = None

    def __post_init__(self) -> None:
        """The logarithms follow from the other fields, unless they are given."""
        if self.log10_pvalue is None:
            p = self.pvalue if self.exact is None else self.exact
            object.__setattr__(self, "log10_pvalue", _log10(p))
        if self.interval and self.log10_interval is None:
            object.__setattr__(self, "log10_interval", tuple(map(_log10, self.interval)))

    def __repr__(self) -> str:
        """Python refuses to print a whole number of thousands of digits."""

        def text(value: object) -> str:
            if isinstance(value, Fraction) and value.denominator.bit_length() > 4000:
                return f"<about {show(value)}>"
            return repr(value)

        return f"PermutationResult({', '.join(f'{k}={text(v)}' for k, v in vars(self).items())})"


def method_name(result: PermutationResult) -> str:
    """As a report gives it. A count that presumes a tie is not called exact."""
    if result.method == "exact" and result.presumed_ties:
        return "bounds"
    return "Monte Carlo" if result.method == "monte-carlo" else result.method


def _log10(p: float | Fraction) -> float:
    if isinstance(p, Fraction) and 0 < p < 1e-300:
        return log10(p.numerator) - log10(p.denominator)
    return log10(p) if p > 0 else -inf
