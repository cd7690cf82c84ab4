"""The sum of the squared totals, with which F and Friedman's statistic both rise."""

from fractions import Fraction
from functools import cached_property

import numpy as np

from blockcheck.permutation.blocks import Wholes
from blockcheck.permutation.forms.form import WholeForm


class Squares(WholeForm):
    """The sum of the squared treatment totals of complete blocks."""

    @property
    def roles(self) -> tuple[int, ...]:
        return (0,) * self.blocks.k

    @property
    def is_certain(self) -> bool:
        return self.about_mean(self.threshold) <= 0

    def measures(self, totals: Wholes) -> Wholes:
        if self.blocks.k * self.blocks.span**2 >= 2**63:
            totals = totals.astype(object)
        return np.asarray(np.sum(totals * totals, axis=0))

    def about_mean(self, measure: int) -> Fraction:
        """Return the sum of squares about their mean of totals that have this measure."""
        return measure - Fraction(sum(self.blocks.observed) ** 2, self.blocks.k)

    def explained(self, measure: int) -> Fraction:
        """Return the share of the sum of squares within blocks that lies between treatments."""
        return self.about_mean(measure) / len(self.blocks.rows) / (self.within or 1)

    @cached_property
    def within(self) -> Fraction:
        """The sum of squares of the values about their blocks' means."""
        rows, k = self.blocks.rows, self.blocks.k
        return Fraction(sum(k * sum(a * a for a in row) - sum(row) ** 2 for row in rows), k)
