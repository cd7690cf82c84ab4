"""Theorems 2 and 3: on a face, Λ splits into smaller problems of its own kind and a constant."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import factorial, prod

import sympy
from sympy import Add, Dummy, Eq, Expr, Mul, Symbol, exp, log, oo

from blockcheck.errors import InputError
from blockcheck.rationals import sequence
from blockcheck.symbolic.block import (
    Block,
    are_distinct_treatments,
    chosen,
    generic_block,
    mean_of,
    real,
)
from blockcheck.symbolic.derivation import Derivation, StepError, Working
from blockcheck.symbolic.rules import Algebra, Decay, NewVariables, Suprema
from blockcheck.symbolic.typesetting import Words, listed

_LETTERS = "tuvwz"
_S, _LAMBDA = real("s"), real("Lambda")


@dataclass(frozen=True, repr=False)
class Decomposition(Derivation):
    """Λ is the sum of the Λ of each of `parts`, and `constant`."""

    parts: tuple[Block, ...]

    @property
    def constant(self) -> Expr:
        """One block's; a table's is the mean over its blocks."""
        return sympy.logcombine(self.result.doit().expand().as_independent(Symbol, as_Add=True)[0])


def boundary(
    k: int,
    l: int,
    *,
    treatments: Iterable[int] | None = None,
    upper: bool = False,
    ties: Iterable[int] | None = None,
) -> Decomposition:
    """Theorem 3, on the face where l `treatments` take the smallest entries, or the largest.

    `ties` are the sizes of the block's groups of equal entries, as in `Design.ties`.

    >>> boundary(4, 2).constant, boundary(4, 2, ties=[1, 2, 1]).constant
    (log(6), log(3))
    """
    block, work = generic_block(k, ties), Working()
    group, names = chosen(k, l, treatments), (real("Lambda1"), real("Lambda2"))
    parts, constant = _split(work, block, group, upper, _LAMBDA, names)

    last_below = k - l if upper else l
    tied = block.entries[last_below - 1]
    m, r = block.entries.count(tied), block.entries[:last_below].count(tied)
    named = log(_choose(k, l), evaluate=False)
    reason = Words("The constant is a binomial coefficient.")
    if m > r:
        named -= log(_choose(m, r), evaluate=False)
        reason = Words(
            "The constant is a ratio of binomial coefficients: {} entries equal {}, and the face "
            "puts {} of them on its lower side.",
            *(m, tied, r),
        )
    work.then(reason, Algebra(), work.last - constant + named)
    side = "upper" if upper else "lower"
    title = f"Theorem 3 for k = {k}, l = {l}, on {'an' if upper else 'a'} {side} face"
    return Decomposition(title, work.steps, _conclusion(work.last), parts)


def face(groups: Iterable[Iterable[int]], *, ties: Iterable[int] | None = None) -> Decomposition:
    """Theorem 3 repeated, where groups[0] takes the smallest entries, groups[1] the next, etc.

    >>> face([[2], [0, 3], [1]]).constant
    log(12)
    """
    example = "[[0], [1, 2]]"
    given = [sequence(group, "a group", "[1, 2]") for group in sequence(groups, "groups", example)]
    everyone = [j for group in given for j in group]
    if len(given) < 2 or not all(given) or not are_distinct_treatments(everyone, len(everyone)):
        raise InputError(
            "the groups do not describe a face; give two or more that hold each treatment once"
        )
    block, work = generic_block(len(everyone), ties), Working()
    parts = _split_repeatedly(work, block, given)
    title = f"Theorem 3 repeated for k = {len(everyone)}, on a face in {len(given)} groups"
    return Decomposition(title, work.steps, _conclusion(work.last), parts)


def vertex(k: int, *, ties: Iterable[int] | None = None) -> Decomposition:
    """Theorem 2: every group is one treatment, and only the constant is left.

    >>> vertex(3).constant, vertex(3, ties=[2, 1]).constant
    (log(6), log(3))
    """
    block, work = generic_block(k, ties), Working()
    parts = _split_repeatedly(work, block, [[j] for j in block.treatments])
    sizes = [size for _, run in groupby(block.entries) if (size := len(list(run))) > 1]
    whole, *tied = (log(sympy.factorial(n, evaluate=False), evaluate=False) for n in (k, *sizes))
    reason = "The constant counts the orders of the block" + ", less those within a tie" * bool(
        tied
    )
    work.then(Words(reason + "."), Algebra(), whole - Add(*tied))
    return Decomposition(f"Theorem 2 for k = {k}", work.steps, _conclusion(work.last), parts)


def _split_repeatedly(
    work: Working, block: Block, groups: Sequence[Sequence[int]]
) -> tuple[Block, ...]:
    """Λ₂₃ stands for the groups 2 and 3 together."""
    numbers = "".join(str(n) for n, _ in enumerate(groups, 1))
    name, found, parts = _LAMBDA, {}, {}
    for n, group in enumerate(groups[:-1], 1):
        first, rest = real(f"Lambda{n}"), real(f"Lambda{numbers[n:]}")
        split, _ = _split(work, block, tuple(sorted(group)), False, name, (first, rest))
        found[name], (parts[first], block), name = work.last, split, rest
    parts[name] = block
    if len(groups) > 2:
        work.start(Words("Go back to the first split."), _LAMBDA, found.pop(_LAMBDA))
        for inner, value in found.items():
            joined = sympy.logcombine(work.last.xreplace({inner: value}))
            work.then(Words("Put in {}.", Eq(inner, value)), Algebra({inner: value}), joined)
    if alone := {name: part.objective for name, part in parts.items() if not part.tilts}:
        reason = Words(
            "A part with one treatment has nothing to permute: {}.",
            listed([Eq(name, value) for name, value in alone.items()]),
        )
        work.then(reason, Algebra(alone), work.last.xreplace(alone))
    return tuple(parts.values())


def _split(
    work: Working,
    block: Block,
    group: tuple[int, ...],
    upper: bool,
    whole: Symbol,
    names: tuple[Symbol, Symbol],
) -> tuple[tuple[Block, Block], Expr]:
    """From the objective of `block` to the suprema of two parts, and the constant between them."""
    letter, l = _LETTERS[_LETTERS.index(block.letter) + 1], len(group)
    others = tuple(j for j in block.treatments if j not in group)
    low, high = (others, group) if upper else (group, others)
    lower = Block(low, block.entries[: len(low)], letter)
    higher = Block(high, block.entries[len(low) :], letter)
    parts = (higher, lower) if upper else (lower, higher)
    phi, *phis = (real(name.name.replace("Lambda", "phi")) for name in (whole, *names))
    work.start(_premise(block, whole, phi), phi, block.objective)

    # The last treatment has no tilt, so it is the other part that moves.
    moving, sign = (higher, 1) if block.treatments[-1] in low else (lower, -1)
    new = {j: u for part in parts for j, u in zip(part.treatments, part.tilts, strict=False)}
    old = {
        t: new.get(j, 0) + (sign * _S if j in moving.treatments else 0)
        for j, t in zip(block.treatments, block.tilts, strict=False)
    }
    work.then(
        Words("Change variables: {}.", listed([Eq(t, value) for t, value in old.items()])),
        NewVariables(old),
        _tidy(work.last.xreplace(old)),
    )

    pinned = {mean_of(moving.treatments[-1]): Add(*moving.entries) - Add(*moving.means)}
    reason = Words(
        f"On this face {_subject(group)} the {f'{l} ' * (l > 1)}"
        f"{'largest' if upper else 'smallest'} {'entry' if l == 1 else 'entries'}, so {{}}. "
        "Take the term in {} inside the logarithm.",
        Eq(Add(*map(mean_of, moving.treatments)), Add(*moving.entries)),
        _S,
    )
    linear, outside = _linear_part(work.last.xreplace(pinned)).as_independent(_S, as_Add=True)
    terms = Add.make_args(block.total.xreplace(old))
    total = Add(*(_tidy(sympy.powsimp(term * exp(-outside))) for term in terms))
    rest = linear + log(factorial(len(block.entries)))
    work.then(reason, Algebra(pinned), rest - log(total))

    survivors = _limit(total, block)
    reason = Words(
        "No term of the sum grows with {}, so the supremum over {} is the limit at {}. "
        "It keeps {} of the {} permutations.",
        *(_S, _S, oo, int(_at_zero(survivors, parts)), factorial(len(block.entries))),
    )
    work.then(reason, Decay(_S, block.order), rest - log(survivors))

    copies, *sums = _factor(survivors, parts)
    factors = [factor for factor in (copies, *sums) if factor != 1]
    product = log(Mul(*factors, evaluate=False), evaluate=len(factors) < 2)
    reason = Words(
        "Factor what survives" + (": here nothing splits off." if len(factors) < 2 else ".")
    )
    work.then(reason, Algebra(), rest - product)

    sizes = prod(factorial(len(part.entries)) for part in parts)
    constant = log(factorial(len(block.entries)) / (copies * sizes))
    given = {name: part.objective for name, part in zip(phis, parts, strict=True)}
    reason = Words(
        "Divide each sum by its number of permutations. What is left is the same kind of function "
        "for two smaller blocks: {} and {}.",
        *(_description(name, part) for name, part in zip(phis, parts, strict=True)),
    )
    work.then(reason, Algebra(given), Add(*phis) + constant)

    reason = Words("The parts share no variable, so {} is the sum of their suprema.", whole)
    work.then(reason, Suprema(dict(zip(names, parts, strict=True)), given), Add(*names) + constant)
    return parts, constant


def _limit(total: Expr, block: Block) -> Expr:
    """sympy takes the limit, once for each way in which terms depend on s."""
    by_rate: dict[Expr, Expr] = defaultdict(int)
    for term in Add.make_args(total):
        still = term.subs(_S, 0)
        by_rate[sympy.powsimp(term / still)] += still
    return Add(
        *(
            sympy.limit(sympy.expand(decay.xreplace(block.order)), _S, oo) * terms
            for decay, terms in by_rate.items()
        )
    )


def _factor(survivors: Expr, parts: Sequence[Block]) -> list[Expr]:
    """A whole number, and for each part a sum in its tilts alone, with a term for each order."""
    # With each exp(u a) as a variable, this is a polynomial.
    powers = {exp(u * a): Dummy() for p in parts for u in p.tilts for a in set(p.entries)}
    polynomial = sympy.expand(survivors).xreplace(powers)
    content, factors = sympy.factor_list(polynomial) if powers else (polynomial, [])
    exponentials, sums = {z: power for power, z in powers.items()}, [sympy.S.One] * len(parts)
    for factor, times in factors:
        found = factor.xreplace(exponentials) ** times
        owners = [n for n, part in enumerate(parts) if found.has(*part.tilts)]
        if len(owners) != 1:
            raise StepError(f"the factor {found} mixes the tilts of both parts")
        sums[owners[0]] *= found
    for n, part in enumerate(parts):
        scale = factorial(len(part.entries)) / _at_zero(sums[n], parts)
        content, sums[n] = content / scale, sympy.powsimp(sympy.expand(sums[n] * scale))
    return [content, *sums]


def _at_zero(total: Expr, parts: Sequence[Block]) -> Expr:
    return total.xreplace({u: sympy.S.Zero for part in parts for u in part.tilts})


def _linear_part(objective: Expr) -> Expr:
    """tᵀx: the terms that hold a mean or s, outside any logarithm."""
    return sympy.expand(Add(*(term for term in Add.make_args(objective) if not term.has(log))))


def _tidy(expression: Expr) -> Expr:
    """With s collected in each exponent."""
    exponentials = expression.atoms(exp)
    tidied = {e: exp(sympy.collect(sympy.expand(e.args[0]), _S)) for e in exponentials}
    return expression.xreplace(tidied)


def _choose(n: int, r: int) -> Expr:
    return sympy.binomial(n, r, evaluate=False)


def _subject(group: Sequence[int]) -> str:
    numbers = listed([j + 1 for j in group])
    return f"treatment {numbers} takes" if len(group) == 1 else f"treatments {numbers} take"


def _description(name: Symbol, part: Block) -> Words:
    plural = "s" * (len(part.entries) > 1)
    numbers = listed([j + 1 for j in part.treatments])
    return Words(f"{{}} (treatment{plural} {{}}, on {{}})", name, numbers, listed(part.entries))


def _premise(block: Block, whole: Symbol, phi: Symbol) -> Words:
    if whole != _LAMBDA:
        return Words("Now split {}, the supremum of", whole)
    return Words(
        "Take one block, with the entries {}. Its {} at the means {} is the supremum of",
        *(Words(block.chain, *block.positions), whole, real("x")),
    )


def _conclusion(result: Expr) -> Words:
    return Words(
        "So {}. With several blocks, {} holds the mean of their logarithms, and the face holds the "
        "mean of their entries. Each step then applies to every logarithm, and the constant is "
        "the mean of the blocks' own.",
        *(Eq(_LAMBDA, result, evaluate=False), real("phi")),
    )
