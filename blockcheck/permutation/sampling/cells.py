"""The exact totals of random arrangements."""

from itertools import chain

import numpy as np

from blockcheck.fast.chains import Indices
from blockcheck.parallel.budget import spend
from blockcheck.permutation.regions.region import Region, Wholes

_BITS = 36  # of a limb, which leaves room to add one from each of 2²⁷ blocks


class Cells:
    """A region's sorted blocks, end to end. Long numbers are added in limbs, at NumPy's speed."""

    def __init__(self, region: Region) -> None:
        cells = region.wholes(chain(*region.rows))
        self._limbs = [cells]
        if region.dtype is object:
            shifts = range(0, region.span.bit_length(), _BITS)
            self._limbs = [(cells >> shift & 2**_BITS - 1).astype(np.int64) for shift in shifts]
        self._dtype = region.dtype

    def totals(self, places: Indices) -> Wholes:
        """The axes of `places` are treatment, block and arrangement."""
        spend(4e-9 * places.size * len(self._limbs))
        lowest, *higher = (limb[places].sum(axis=1).astype(self._dtype) for limb in self._limbs)
        totals: Wholes = sum((part << _BITS * n for n, part in enumerate(higher, 1)), lowest)
        return totals
