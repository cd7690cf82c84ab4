"""Theorem 3 on a user's own table: all its blocks at once, with their numbers and their ties."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from math import factorial

import sympy
from sympy import Eq, Expr, Rational, Symbol

from blockcheck.design import Design, DesignLike, as_design, column_means
from blockcheck.errors import DomainError, InputError, LimitError
from blockcheck.polytope import ascending
from blockcheck.symbolic.block import MAX_TREATMENTS, are_distinct_treatments, real
from blockcheck.symbolic.derivation import Derivation, Working
from blockcheck.symbolic.parts import Part, joined, split
from blockcheck.symbolic.rules import Algebra
from blockcheck.symbolic.typesetting import Words, listed

MAX_TERMS = 1500  # k! for each distinct block


@dataclass(frozen=True, repr=False)
class TableDecomposition(Derivation):
    """Λ of the `whole` is the `constant`, plus Λ of each of the `parts`, which lie inside."""

    whole: Part
    parts: dict[Symbol, Part]

    @property
    def constant(self) -> Expr:
        return self.result.as_independent(*self.parts, Symbol("none"), as_Add=True)[0]


def table(design: DesignLike, groups: Iterable[Iterable[int]] | None = None) -> TableDecomposition:
    """Λ at the observed means, split until every part lies inside its own polytope.

    If the means are inside, it takes the centre of the nearest facet. `groups` name a face as for
    `face`; if the means are not on it, it takes its centre.

    >>> table([[1, 1, 4], [0, 3, 7]]).result
    log(18)/2
    """
    design = _checked(as_design(design))
    whole, place = _point(design, groups)
    work, parts, name = Working(), dict[Symbol, Part](), real("Lambda")
    pending, found = [(name, whole)], dict[Symbol, Expr]()
    for each, part in pending:
        if 0 in part.slacks and (part is whole or any(len(set(row)) > 1 for row in part.rows)):
            premise = Words("Now split {}, the supremum of", each) if found else place
            pending += split(work, each, part, premise)
            found[each] = work.last
        elif any(part.x):
            parts[each] = part

    first = found.pop(name)
    if found:
        work.start(Words("Go back to the first split."), name, first)
    for inner, value in found.items():
        after = joined(work.last.xreplace({inner: value}))
        work.then(Words("Put in {}.", Eq(inner, value)), Algebra({inner: value}), after)
    if zeros := dict.fromkeys(sorted(work.last.free_symbols - {*parts}, key=str), sympy.S.Zero):
        reason = Words(
            "A part whose means are all equal is at its centre, and adds nothing: {}.",
            listed([Eq(each, 0) for each in zeros]),
        )
        work.then(reason, Algebra(zeros), work.last.xreplace(zeros))
    ending = " The parts that are left lie inside, and each has a saddlepoint." * bool(parts)
    moved = "" if whole.means == design.means else "at that centre, not at the observed means, "
    conclusion = Words(f"So {moved}{{}}.{ending}", Eq(name, work.last, evaluate=False))
    title = f"Theorem 3 for a table of {len(whole.rows)} blocks and {len(whole.means)} treatments"
    return TableDecomposition(title, work.steps, conclusion, whole, parts)


def _checked(design: Design) -> Design:
    if design.is_flat:
        raise DomainError("every block is constant, so Lambda is 0 and there is no face to split")
    terms = factorial(min(design.k, 20)) * len(set(design.rows))
    if design.k > MAX_TREATMENTS or terms > MAX_TERMS:
        raise LimitError(
            f"a derivation writes out k! terms for each block, and the limits are k = "
            f"{MAX_TREATMENTS} and {MAX_TERMS:,} terms; leave out some, or use `blockcheck eval`"
        )
    return design


def _point(design: Design, groups: Iterable[Iterable[int]] | None) -> tuple[Part, Words]:
    """The table at the means that are to be split, and how those were chosen."""
    k, rows = design.k, tuple(tuple(sorted(row)) for row in design.rows)
    observed, extreme = Part(tuple(range(k)), design.means, rows), column_means(rows)
    if groups is None:
        # A slack over the length of its normal is the distance to that facet.
        l = min(range(1, k), key=lambda l: observed.slacks[l - 1] ** 2 / (l * (k - l)))
        face = [sorted(some) for some in (ascending(design.means)[:l], ascending(design.means)[l:])]
    else:
        face = [list(group) for group in groups]
        everyone = [j for group in face for j in group]
        if (
            len(face) < 2
            or not all(face)
            or len(everyone) != k
            or not are_distinct_treatments(everyone, k)
        ):
            raise InputError(f"the groups are no face; give two or more, with each of the {k} once")
    cuts = [sum(map(len, face[:n])) for n in range(len(face) + 1)]
    levels = [Fraction(sum(extreme[a:z]), z - a) for a, z in pairwise(cuts)]
    pairs = list(zip(face, levels, strict=True))
    if all(sum(design.means[j] for j in group) == level * len(group) for group, level in pairs):
        whole, words = observed, "The observed means lie on the boundary. They are {}"
    else:
        centre = {j: level for group, level in pairs for j in group}
        whole = Part(observed.treatments, tuple(centre[j] for j in range(k)), rows)
        lead = (
            "are not on that face"
            if groups
            else "lie inside, where nothing splits. The nearest face is "
        )
        lead += "" if groups else "/".join(",".join(str(j + 1) for j in group) for group in face)
        words = f"The observed means {lead}. Take its centre, where the means are {{}}"
    means = listed(list(map(Rational, whole.means)))
    return whole, Words(
        words + ". With a logarithm for each block, {} is the supremum of", means, real("Lambda")
    )
