"""The range of the totals, on which the permutation forms of Tukey's and Dunnett's tests rest."""

import numpy as np

from blockcheck.permutation.blocks import Blocks, Wholes
from blockcheck.permutation.forms.form import WholeForm


class Range(WholeForm):
    """The largest difference between two totals; or between any and that of a `control`."""

    def __init__(self, blocks: Blocks, control: int | None = None) -> None:
        self.control = control
        super().__init__(blocks)

    @property
    def roles(self) -> tuple[int, ...]:
        return tuple(int(j == self.control) for j in range(self.blocks.k))

    @property
    def is_certain(self) -> bool:
        return self.threshold <= 0

    def measures(self, totals: Wholes) -> Wholes:
        least, most = totals.min(axis=0), totals.max(axis=0)
        if self.control is None:
            return np.asarray(most - least)
        return np.asarray(np.maximum(most - totals[self.control], totals[self.control] - least))
