"""What may follow from what. A rule sees only the two sides of a step, not how they were found."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import lcm
from typing import Protocol

import sympy
from sympy import Add, Expr, Matrix, MatrixBase, Mul, Symbol, erf, erfc, exp, log
from sympy.functions.elementary.hyperbolic import HyperbolicFunction


class Problem(Protocol):
    """One block, or a table."""

    @property
    def tilts(self) -> tuple[Symbol, ...]: ...

    @property
    def objective(self) -> Expr: ...


class Rule(ABC):
    #: Stands between the two sides: =, >, < or -> for a limit.
    relation = "="

    @abstractmethod
    def allows(self, before: Expr, after: Expr) -> bool:
        """True only if the step is right. False may also mean that sympy cannot tell."""


@dataclass(frozen=True)
class Algebra(Rule):
    """The two sides are the same function, once `given` is put into both."""

    given: Mapping[Expr, Expr] = field(default_factory=dict)

    def allows(self, before: Expr, after: Expr) -> bool:
        return equal(before.xreplace(self.given), after.xreplace(self.given))


@dataclass(frozen=True)
class NewVariables(Rule):
    """A linear change that can be undone, and so keeps a supremum."""

    old: Mapping[Symbol, Expr]

    def allows(self, before: Expr, after: Expr) -> bool:
        values = Matrix(list(self.old.values()))
        jacobian = values.jacobian(sorted(values.free_symbols, key=str))
        invertible = jacobian.is_square and not jacobian.free_symbols and jacobian.det() != 0
        fresh = values.free_symbols.isdisjoint(before.free_symbols - set(self.old))
        return bool(invertible) and fresh and equal(before.xreplace(self.old), after)


@dataclass(frozen=True)
class AtZero(Rule):
    """Derivatives of a function, at the point where all its arguments are 0."""

    function: Expr
    definition: Expr

    def allows(self, before: Expr, after: Expr) -> bool:
        origin, values = dict.fromkeys(self.function.args, sympy.S.Zero), {}
        for derivative in before.atoms(sympy.Derivative):
            inner = derivative.expr.xreplace({self.function: self.definition})
            values[derivative] = inner.diff(*derivative.variables, simplify=False).xreplace(origin)
        return equal(before.xreplace(values), after)


@dataclass(frozen=True)
class Limit(Rule):
    variable: Symbol
    point: Expr
    side: str = "+"
    relation = "->"

    def allows(self, before: Expr, after: Expr) -> bool:
        return equal(sympy.limit(before, self.variable, self.point, self.side), after)


@dataclass(frozen=True)
class Decay(Rule):
    """In c − log Σ exp(A − sE) no rate E is negative, so the limit as s → ∞ is also the supremum.

    So too for a mean of such logarithms, since all rise together. The limit keeps the terms with
    E = 0. This rule reads signs, and takes no limit itself.
    """

    s: Symbol
    order: Mapping[Symbol, Expr]
    relation = "->"

    def allows(self, before: Expr, after: Expr) -> bool:
        limit, moving = before.as_independent(self.s, as_Add=True)
        for weight, logarithm in (term.as_coeff_Mul() for term in Add.make_args(moving) if term):
            if weight > 0 or not isinstance(logarithm, log):
                return False
            if (kept := self._kept(logarithm.args[0])) is None:
                return False
            limit += weight * log(kept)
        return equal(limit, after)

    def _kept(self, total: Expr) -> Expr | None:
        kept = []
        for term in Add.make_args(total):
            power = term.as_coeff_Mul()[1]
            if not term.is_positive or (term.has(self.s) and not isinstance(power, exp)):
                return None
            exponent = power.args[0] if isinstance(power, exp) else sympy.S.Zero
            rate = sympy.expand(-exponent.diff(self.s).xreplace(self.order))
            if rate.has(self.s) or not (rate == 0 or rate.is_positive):
                return None
            kept += [term.subs(self.s, 0)] if rate == 0 else []
        return Add(*kept)


@dataclass(frozen=True)
class EachLogarithm(Rule):
    """Each block's sum is a product of positive factors, so its logarithm is the sum of theirs.

    One block at a time: to multiply the blocks together would give (k!)^b terms.
    """

    factors: Mapping[Expr, Sequence[Expr]]

    def allows(self, before: Expr, after: Expr) -> bool:
        for total, factors in self.factors.items():
            if not all(factor.is_positive for factor in factors) or not equal(total, Mul(*factors)):
                return False
        logarithms = {log(total): Add(*map(log, some)) for total, some in self.factors.items()}
        return equal(sympy.expand_mul(before.xreplace(logarithms), deep=False), after)


@dataclass(frozen=True)
class Suprema(Rule):
    """Functions of separate variables are maximized one at a time."""

    #: The name of each part's supremum.
    parts: Mapping[Symbol, Problem]
    #: What the names on the left stand for.
    given: Mapping[Expr, Expr]
    relation = "sup"

    def allows(self, before: Expr, after: Expr) -> bool:
        tilts = [tilt for part in self.parts.values() for tilt in part.tilts]
        constant = sympy.expand(after - Add(*self.parts))
        objectives = Add(*(part.objective for part in self.parts.values()))
        separate = len(set(tilts)) == len(tilts) and not constant.free_symbols
        for part in self.parts.values():
            separate &= part.objective.free_symbols.isdisjoint(set(tilts) - set(part.tilts))
        return separate and equal(before.xreplace(self.given), objectives + constant)


@dataclass(frozen=True)
class Sign(Rule):
    """The left side is above 0, by the signs of its symbols once `given` is put in."""

    given: Mapping[Symbol, Expr]
    relation = ">"

    def allows(self, before: Expr, after: Expr) -> bool:
        top, bottom = sympy.fraction(sympy.together(before))
        parts = (sympy.expand(part.xreplace(self.given)) for part in (top, bottom))
        return after == 0 and all(part.is_positive for part in parts)


def equal(left: Expr, right: Expr) -> bool:
    """By exact algebra: no number is ever put in for a symbol."""
    if isinstance(left, MatrixBase) or isinstance(right, MatrixBase):
        alike = getattr(left, "shape", None) == getattr(right, "shape", None)
        return alike and all(map(equal, left, right))
    difference = (left - right).doit().rewrite(HyperbolicFunction, exp).rewrite(erfc, erf)
    if difference == 0 or _cancels(difference):
        return True
    # Simplification is slow on long sums of exponentials, for which the test above is complete.
    short = len(difference.atoms(exp)) <= 6
    return short and bool(sympy.simplify(sympy.expand_log(sympy.expand(difference))) == 0)


def _cancels(difference: Expr) -> bool:
    """Clear logarithms and denominators, and expand."""
    rest, factors = [], []
    weights = [term.as_coeff_Mul()[0] for term in Add.make_args(difference) if term.has(log)]
    for term in Add.make_args(difference * lcm(*(w.q for w in weights if w.is_Rational))):
        times, inner = term.as_coeff_Mul()
        if isinstance(inner, log) and times.is_Integer and inner.args[0].is_positive:
            factors.append(inner.args[0] ** times)
        else:
            rest.append(term)
    if factors:  # r + log p is 0 where p exp(r) is 1, if r is real
        if not Add(*rest).is_real:
            return False
        top, bottom = sympy.fraction(Mul(*factors))
        return bool(sympy.expand(top * exp(Add(*rest)) - bottom) == 0)
    return bool(sympy.expand(sympy.numer(sympy.together(difference))) == 0)
