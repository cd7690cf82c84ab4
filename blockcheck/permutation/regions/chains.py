"""ψ and its derivatives, with their work counted: in NumPy, or compiled."""

from math import factorial

import numpy as np

from blockcheck.fast.chains import Chains, Floats, Moments
from blockcheck.parallel.budget import spend


class CountedChains(Chains):
    """`order` is that of the highest derivative wanted."""

    #: The price of one link between subsets, for one block and one point.
    _LINK = 2e-9

    def price(self, order: int, blocks: int | None = None) -> float:
        """For one point. An exponential costs as much as six links."""
        k = self.k
        links: float = (6 + k / 2, 8 + k, 10 + k + k * k / 3)[order] * 2**k + 80
        return self._LINK * links * (len(self.gaps) if blocks is None else blocks)

    def psi(self, tau: Floats) -> Floats:
        self._pay(0, tau.shape[1])
        return super().psi(tau)

    def moments(self, tau: Floats) -> Moments:
        self._pay(2, tau.shape[1])
        return super().moments(tau)

    @property
    def step_price(self) -> float:
        """Of one step of Newton's method at one point."""
        return self._overhead(2)[1] + self.price(2)

    def _pay(self, order: int, points: int) -> None:
        call, point = self._overhead(order)
        spend(call + points * (point + self.price(order)))

    def _overhead(self, order: int) -> tuple[float, float]:
        """For a call and for a point: the solver that asks runs in NumPy, under Python's lock."""
        if order < 2:
            return 2e-4, 2e-8 * self.k
        return 2e-4 * self.k, 4e-8 * self.k**2


class CompiledChains(CountedChains):
    """Threads can use these side by side."""

    _LINK = 9e-11

    def psi(self, tau: Floats) -> Floats:
        psi: Floats = self._sums(tau, 0)[0]
        return psi

    def means(self, tau: Floats) -> tuple[Floats, Floats]:
        """ψ and −ψ′ alone."""
        sums = self._sums(tau, 1)
        return sums[0], sums[1:]

    def moments(self, tau: Floats) -> Moments:
        sums, (l, m) = self._sums(tau, 2), np.indices((self.k - 1,) * 2)
        triangle = np.maximum(l, m) * (np.maximum(l, m) + 1) // 2 + np.minimum(l, m)
        return Moments(sums[0], sums[1 : self.k], sums[self.k + triangle])

    def _sums(self, tau: Floats, order: int) -> Floats:
        from blockcheck.permutation.regions import chain_kernels as kernels

        k, lanes = self.k, kernels.in_lanes(tau)
        self._pay(order, lanes[:, 0].size)
        rows = (1, k, k * (k + 1) // 2)[order]
        sums, lost = np.zeros((2, len(lanes), rows, lanes.shape[2]))
        fixed = kernels.subsets(k), kernels.scratch(k), order, float(factorial(k))
        kernels.moments(self.gaps, self._shares, lanes, *fixed, sums, lost)
        return sums.swapaxes(0, 1).reshape(rows, -1)[:, : tau.shape[1]]
