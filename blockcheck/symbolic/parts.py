"""A table with rational entries, and one application of Theorem 3 to all its blocks at once."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import permutations
from math import comb, factorial

import sympy
from sympy import Add, Eq, Expr, Rational, Symbol, exp, log, oo

from blockcheck.design import Row, Rows, column_means
from blockcheck.polytope import ascending, facet_odds, slacks
from blockcheck.symbolic.block import dot, real
from blockcheck.symbolic.derivation import Working
from blockcheck.symbolic.rules import Decay, EachLogarithm, NewVariables, Suprema
from blockcheck.symbolic.typesetting import Words, listed

_S, _LETTERS = real("s"), "tuvwz"


@dataclass(frozen=True)
class Part:
    """Some treatments with their means, and the ascending entries that they share in each block."""

    treatments: tuple[int, ...]
    means: Row
    rows: Rows
    letter: str = "t"

    @property
    def tilts(self) -> tuple[Symbol, ...]:
        return tuple(real(f"{self.letter}{j + 1}") for j in self.treatments[:-1])

    def total(self, row: Row) -> Expr:
        return Add(*(exp(dot(self.tilts, order)) for order in permutations(map(Rational, row))))

    @cached_property
    def objective(self) -> Expr:
        kappa = _mean(log(self.total(row)) for row in self.rows) - log(factorial(len(self.means)))
        return dot(self.tilts, list(map(Rational, self.means))) - kappa

    @property
    def slacks(self) -> Row:
        return slacks(self.means, column_means(self.rows))

    @property
    def x(self) -> Row:
        """As the oracle takes it: centred, and without the last."""
        return tuple(mean - Fraction(sum(self.means), len(self.means)) for mean in self.means[:-1])

    def halves(self, l: int) -> tuple["Part", "Part"]:
        order, letter = ascending(self.means), _LETTERS[_LETTERS.index(self.letter) + 1]

        def half(some: slice) -> Part:
            places = sorted(order[some])
            treatments, means = zip(
                *((self.treatments[n], self.means[n]) for n in places), strict=True
            )
            return Part(treatments, means, tuple(row[some] for row in self.rows), letter)

        return half(slice(l)), half(slice(l, None))


def split(work: Working, name: Symbol, part: Part, premise: Words) -> list[tuple[Symbol, Part]]:
    """At its first slack of 0. Returns the two parts, each with the name of its supremum."""
    l = part.slacks.index(0) + 1
    low, high = halves = part.halves(l)
    work.start(premise, real(name.name.replace("Lambda", "phi")), part.objective)
    survivors = _take_limit(work, part, low, high)

    ties = zip(part.rows, low.rows, strict=True)
    copies = [comb(row.count(row[l - 1]), lower.count(row[l - 1])) for row, lower in ties]
    factors = zip(
        map(Rational, copies), map(low.total, low.rows), map(high.total, high.rows), strict=True
    )
    constant = joined(log(Rational(facet_odds(part.rows, l))) / len(part.rows))
    reason = Words("Factor what survives in each block.")
    if max(copies) > 1:
        reason = Words("Factor what survives. Ties give the blocks the factors {}.", listed(copies))
    rule = EachLogarithm(dict(zip(survivors, factors, strict=True)))
    work.then(reason, rule, low.objective + high.objective + constant)

    names = [real(f"{name.name}{n}") for n in (1, 2)]
    reason = Words(
        "The two parts share no variable. Call their suprema {}, for {}, and {}, for {}.",
        *(names[0], _treatments(low), names[1], _treatments(high)),
    )
    work.then(reason, Suprema(dict(zip(names, halves, strict=True)), {}), Add(*names) + constant)
    return list(zip(names, halves, strict=True))


def _take_limit(work: Working, part: Part, low: Part, high: Part) -> list[Expr]:
    """Pulls the halves apart. Returns what is left of each block's sum."""
    # The last treatment has no tilt, so it is the other half that moves.
    moving, shift = (high, _S) if part.treatments[-1] in low.treatments else (low, -_S)
    new = {j: u for half in (low, high) for j, u in zip(half.treatments, half.tilts, strict=False)}
    tilts = zip(part.treatments, part.tilts, strict=False)
    old = {t: new.get(j, 0) + (shift if j in moving.treatments else 0) for j, t in tilts}
    reason = Words("Change variables: {}.", listed([Eq(t, value) for t, value in old.items()]))
    work.then(reason, NewVariables(old), work.last.xreplace(old))

    totals = [part.total(row).xreplace(old) for row in part.rows]
    shares = [exp(shift * Rational(sum(row))) for row in moving.rows]
    rests = [
        Add(*(sympy.powsimp(term / share) for term in Add.make_args(total)))
        for total, share in zip(totals, shares, strict=True)
    ]
    linear = Add(*(dot(half.tilts, list(map(Rational, half.means))) for half in (low, high)))
    outside = linear + log(factorial(len(part.means)))
    reason = Words(
        "Every block gives its least to {}. So the term in {} is a mean over the blocks, and each "
        "block's share can go inside its own logarithm.",
        *(_treatments(low), _S),
    )
    rule = EachLogarithm(dict(zip(totals, zip(shares, rests, strict=True), strict=True)))
    work.then(reason, rule, outside - _mean(map(log, rests)))

    survivors = [rest.as_independent(_S, as_Add=True)[0] for rest in rests]
    reason = Words(
        "No block's sum grows with {}, so the supremum over it is the limit at {}.", _S, oo
    )
    work.then(reason, Decay(_S, {}), outside - _mean(map(log, survivors)))
    return survivors


def _treatments(part: Part) -> Words:
    plural = "s" * (len(part.treatments) > 1)
    return Words(f"treatment{plural} {{}}", listed([j + 1 for j in part.treatments]))


def _mean(terms: Iterable[Expr]) -> Expr:
    each = list(terms)
    return Add(*(term / len(each) for term in each))


def joined(expression: Expr) -> Expr:
    """With its logarithms of numbers as one, of the least number that will do."""
    constant, rest = expression.as_independent(Symbol, as_Add=True)
    logarithms = [term.as_coeff_Mul() for term in Add.make_args(constant) if term]
    root = sympy.ilcm(1, 1, *(weight.q for weight, _ in logarithms))
    number = sympy.Mul(*(inner.args[0] ** (weight * root) for weight, inner in logarithms))
    power = max(n for n in sympy.divisors(root) if sympy.root(number, n).is_Rational)
    return rest + log(sympy.root(number, power)) * Rational(power, root)
