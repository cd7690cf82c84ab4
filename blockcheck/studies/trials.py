"""The tests of a power study, applied to simulated tables. This is what a worker runs."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from math import floor, log, sqrt
from operator import add
from typing import Literal, TypeAlias

import numpy as np

from blockcheck.design import Design, Row, Rows
from blockcheck.errors import PrecisionError
from blockcheck.fast.chains import Floats
from blockcheck.fast.sphere import rough_integral
from blockcheck.fast.tails import Tail, formulas, tail_limit, tail_within
from blockcheck.parallel.workers import slices
from blockcheck.permutation.blocks import Blocks
from blockcheck.permutation.forms.legendre import Lambda
from blockcheck.permutation.forms.squares import Squares
from blockcheck.permutation.regions import LambdaRegion, Region, SquaresRegion
from blockcheck.permutation.sampling.screening import Screen
from blockcheck.permutation.scores import ranks

Test: TypeAlias = Literal["lugannani-rice", "barndorff-nielsen", "lambda", "f", "friedman"]

SADDLEPOINTS: tuple[Test, ...] = "lugannani-rice", "barndorff-nielsen"
PAST_RANGE = "past range"

_BATCH = 2**16  # cells shuffled at once
_SMALL = 0.01  # below this u, G needs more care than a rough rule takes
_ROUGH = 1.5  # a rough G settles a verdict only if being out by this factor would not change it
_TOLERANCES = 3e-2, 1e-7  # for G: the second only where the first leaves a verdict in doubt
_DOUBT = 5  # estimated errors of integration


@dataclass(frozen=True)
class Trials:
    """A sample's permutations are seeded by its number, so it may be tried anywhere."""

    effects: tuple[Row, ...]
    tests: tuple[Test, ...]
    alpha: Fraction
    draws: int
    #: For a Λ that is past the range of Theorem 4.
    spare_draws: int
    entropy: tuple[int, ...]
    compiled: bool

    def __call__(self, piece: tuple[int, Floats]) -> Counter[tuple[int, str]]:
        """For each effect and test, the rejections among samples numbered from `first`."""
        (first, samples), counts = piece, Counter[tuple[int, str]]()
        for number, errors in enumerate(samples, first):
            exact = Design(errors).rows
            for n, effect in enumerate(self.effects):
                rows = tuple(tuple(map(add, row, effect)) for row in exact)
                counts.update((n, name) for name in self.verdicts(rows, (number, n)))
        return counts

    def verdicts(self, table: Rows, key: tuple[int, ...]) -> list[str]:
        """The tests that reject, and `PAST_RANGE` if the saddlepoint formulas did not apply."""
        blocks, rejects = Blocks.of(table), dict[str, bool]()
        if "f" in self.tests:
            rejects["f"] = self._permuted(SquaresRegion(Squares(blocks)), (*key, 0), self.draws)
        if "friedman" in self.tests:
            ranked = Squares(Blocks.of(ranks(table)))
            rejects["friedman"] = self._permuted(SquaresRegion(ranked), (*key, 1), self.draws)
        if "lambda" in self.tests:
            rejects["lambda"] = self._permuted(self._region(blocks), (*key, 2), self.draws)
        if SADDLEPOINTS[0] in self.tests or SADDLEPOINTS[1] in self.tests:
            forms = self._saddlepoints(region := self._region(blocks))
            rejects[PAST_RANGE] = forms is None
            forms = forms or [self._permuted(region, (*key, 2), self.spare_draws)] * 2
            rejects |= zip(SADDLEPOINTS, forms, strict=True)
        return [name for name in rejects if rejects[name]]

    def _permuted(self, region: Region, key: tuple[int, ...], draws: int) -> bool:
        """Whether (hits + 1)/(draws + 1) ≤ α. It stops once there are too many hits for that."""
        if region.form.is_certain:
            return False
        rng, plain = np.random.default_rng([*self.entropy, *key]), Screen(region, draws)
        allowed = floor(self.alpha * (draws + 1)) - 1
        for batch in slices(draws, _BATCH / (len(region.rows) * region.k)):
            if (allowed := allowed - plain(rng, len(batch)).hits) < 0:
                return False
        return True

    def _region(self, blocks: Blocks) -> LambdaRegion:
        region = LambdaRegion(Lambda(blocks))
        return region.compiled() if self.compiled else region

    def _saddlepoints(self, region: LambdaRegion) -> list[bool] | None:
        """None if Theorem 4 gives no p-value. G is integrated only as finely as verdicts need."""
        b, limit, u = (
            len(region.rows),
            tail_limit(region.rows),
            sqrt(max(sum(region.form.level), 0)),
        )
        if not u < limit:
            return None
        if u > _SMALL and (rough := rough_integral(region.chains, u)) > 0:
            low, high = (
                formulas(b, region.k - 1, u, g, 0) for g in (rough / _ROUGH, rough * _ROUGH)
            )
            # Between two sound ends both forms rise with G.
            if _is_sound(low, b) and _is_sound(high, b) and self._reject(low) == self._reject(high):
                return self._reject(low)
        for tolerance in _TOLERANCES:
            try:
                tail = tail_within(region.chains, b, u, limit, tolerance)
            except PrecisionError:
                return None
            if self._reject(tail, _DOUBT) == self._reject(tail, -_DOUBT):
                break
        return self._reject(tail) if _is_sound(tail, b) else None

    def _reject(self, tail: Tail, errors: float = 0) -> list[bool]:
        forms = tail.lugannani_rice, tail.barndorff_nielsen
        return [p + errors * tail.error <= self.alpha for p in forms]


def _is_sound(tail: Tail, b: int) -> bool:
    """With u* or the Lugannani–Rice value below 0, a table with no effect could be rejected."""
    return b * tail.u**2 >= log(tail.g) and tail.lugannani_rice >= 0
