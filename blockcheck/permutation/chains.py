"""The cumulant generating function and its derivatives, with each call charged to the budget.

`fast/chains.py` defines ψ, τ and the recursion over subsets. Here it runs in NumPy, or compiled.
"""

from itertools import pairwise
from math import factorial

import numpy as np

from blockcheck.design import WholeRows
from blockcheck.fast.chains import Chains, Floats, Indices, Moments
from blockcheck.permutation import prices

_NEWTON_STEPS = 3  # for a typical verdict
_ORACLE_STEPS = 1e5  # what a verdict costs, in those steps, if float64 cannot hold the blocks


class CountedChains(Chains):
    """Chains that charge each call to the budget. `order` is that of the highest derivative."""

    #: The unit in which the recursion over subsets is paid for.
    link = "link"

    def links(self, order: int, blocks: int | None = None) -> dict[str, float]:
        """Return the work of the recursion at one point. An exponential is as dear as six links."""
        k = self.k
        links = (6 + k / 2, 8 + k, 10 + k + k * k / 3)[order] * 2**k + 80
        return {self.link: links * (len(self.gaps) if blocks is None else blocks)}

    def price(self, order: int, blocks: int | None = None) -> float:
        """Return the price of that work."""
        return float(prices.price(**self.links(order, blocks)))

    @property
    def solve_price(self) -> float:
        """The price of solving for Λ at one point among many."""
        step = self.price(2) + prices.price(solver_entry=2 * self.k**2)
        return float((_NEWTON_STEPS if self.fits else _ORACLE_STEPS) * step)

    def psi(self, tau: Floats) -> Floats:
        self._pay(0, tau.shape[1])
        return super().psi(tau)

    def moments(self, tau: Floats) -> Moments:
        self._pay(2, tau.shape[1])
        return super().moments(tau)

    def means(self, tau: Floats) -> tuple[Floats, Floats]:
        """Return ψ and −ψ′ alone."""
        return self.moments(tau)[:2]

    def _pay(self, order: int, points: int) -> None:
        """Pay too for the solver that asks, which runs in NumPy and so under Python's lock."""
        rounds, entries = (2, self.k) if order < 2 else (2 * self.k, 2 * self.k**2)
        links = self.links(order, len(self.gaps) * points)
        prices.spend(round=rounds, solver_entry=entries * points, **links)


class CompiledChains(CountedChains):
    """The same by a compiled kernel, which threads can run side by side."""

    link = "compiled_link"

    def __init__(self, rows: WholeRows) -> None:
        super().__init__(rows)
        gaps = [[(z - a) * len(rows) / self.span for a, z in pairwise(sorted(row))] for row in rows]
        #: As `gaps`, but for every block, repeated or not.
        self._every_gap = np.array(gaps)

    def draw(self, tau: Floats, each: int, rng: np.random.Generator) -> Indices:
        """Draw so many arrangements from each tilt, and return places for `Blocks.totals`."""
        from blockcheck.permutation import chain_kernels as kernels

        b, k = len(self._every_gap), self.k
        uniform = rng.random((b, tau.shape[1], each, k))
        lanes = kernels.in_lanes(tau)
        prices.spend(tilted_cell=uniform.size, **self.links(0, blocks=b * lanes[:, 0].size))
        entries, room = np.empty(uniform.shape, np.uint8), (kernels.subsets(k), kernels.scratch(k))
        kernels.draw(self._every_gap, lanes, *room, uniform, entries)
        places: Indices = entries.reshape(b, -1, k).transpose(2, 0, 1) + k * np.arange(b)[:, None]
        return places

    def psi(self, tau: Floats) -> Floats:
        psi: Floats = self._sums(tau, 0)[0]
        return psi

    def means(self, tau: Floats) -> tuple[Floats, Floats]:
        sums = self._sums(tau, 1)
        return sums[0], sums[1:]

    def moments(self, tau: Floats) -> Moments:
        sums, (l, m) = self._sums(tau, 2), np.indices((self.k - 1,) * 2)
        triangle = np.maximum(l, m) * (np.maximum(l, m) + 1) // 2 + np.minimum(l, m)
        return Moments(sums[0], sums[1 : self.k], sums[self.k + triangle])

    def _sums(self, tau: Floats, order: int) -> Floats:
        from blockcheck.permutation import chain_kernels as kernels

        k, lanes = self.k, kernels.in_lanes(tau)
        self._pay(order, lanes[:, 0].size)
        rows = (1, k, k * (k + 1) // 2)[order]
        sums, lost = np.zeros((2, len(lanes), rows, lanes.shape[2]))
        fixed = kernels.subsets(k), kernels.scratch(k), order, float(factorial(k))
        kernels.moments(self.gaps, self._shares, lanes, *fixed, sums, lost)
        return sums.swapaxes(0, 1).reshape(rows, -1)[:, : tau.shape[1]]
