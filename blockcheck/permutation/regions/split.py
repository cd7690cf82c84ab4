"""Points in two floats each, for data whose noise is too fine for one."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from blockcheck.fast.chains import Floats

HIGH_BITS = 44
NEAR = 1e-12  # a distance that neither a gauge nor one float resolves well


class Split(NamedTuple):
    """`high` is a multiple of 2⁻⁴⁴, so that sums of it are exact; `low` is the rest."""

    high: Floats
    low: Floats

    @staticmethod
    def of(wholes: NDArray[Any], span: int) -> "Split":
        unit = max(span >> HIGH_BITS, 1)
        low = wholes % unit
        return Split(*(np.asarray(part / span, np.float64) for part in (wholes - low, low)))

    def sorted(self) -> "Split":
        """Each column, by a sorting network."""
        high, low = list(self.high), list(self.low)
        for stop in range(1, len(high)):
            for j in range(stop, 0, -1):
                swap = high[j - 1] - high[j] > low[j] - low[j - 1]
                for part in high, low:
                    before, after = part[j - 1], part[j]
                    part[j - 1], part[j] = (
                        np.where(swap, after, before),
                        np.where(swap, before, after),
                    )
        return Split(np.array(high), np.array(low))
