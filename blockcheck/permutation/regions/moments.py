"""`Chains.moments`, compiled, so that threads can solve for Λ side by side."""

from itertools import combinations
from math import factorial

import numpy as np

from blockcheck.compiled import inlined, kernel
from blockcheck.design import WholeRows
from blockcheck.fast.chains import Chains, Floats, Indices, Moments

MAX_TREATMENTS = 8  # beyond it the scratch space outgrows the cache
MAX_BLOCKS = 100  # the sum over blocks is not pairwise here, and `rounding` must cover it
_RUN = 32  # points side by side


class CompiledChains(Chains):
    """Subsets are numbered by their bits."""

    def __init__(self, rows: WholeRows) -> None:
        super().__init__(rows)
        self._sizes = np.array([subset.bit_count() for subset in range(2**self.k)])
        self._by_bits = np.zeros((len(self._shares), 2**self.k))
        for l, excess in enumerate(self._excesses, 1):
            subsets = [sum(1 << j for j in subset) for subset in combinations(range(self.k), l)]
            self._by_bits[:, subsets] = excess[:, :, 0].T

    def moments(self, tau: Floats) -> Moments:
        (d, n), orders = tau.shape, float(factorial(self.k))
        padded = np.zeros((d, n + -n % _RUN))
        padded[:, :n] = tau
        found = [np.zeros((*shape, padded.shape[1])) for shape in ((), (d,), (d, d))]
        scratch = np.empty((2**self.k, self.k + 2, _RUN)), np.empty((d, d + 1, _RUN))
        _moments(self._by_bits, self._shares, self._sizes, orders, padded, *scratch, *found)
        psi, mean, lower = (part[..., :n] for part in found)
        return Moments(
            psi, mean, np.where(np.tri(d, dtype=bool)[..., None], lower, lower.swapaxes(0, 1))
        )


@kernel
def _moments(
    excesses: Floats,
    shares: Floats,
    sizes: Indices,
    orders: float,
    tau: Floats,
    chains: Floats,
    sums: Floats,
    psi: Floats,
    mean: Floats,
    covariance: Floats,
) -> None:
    d = len(tau)
    for start in range(0, len(psi), _RUN):
        for block in range(len(shares)):
            _downward(excesses[block], sizes, tau, start, chains)
            _upward(excesses[block], sizes, chains, sums)
            for n in range(_RUN):
                total, share = chains[0, d + 2, n], shares[block]
                psi[start + n] += share * np.log(total / orders)
                for l in range(d):
                    mean[l, start + n] += share * sums[l, 0, n] / total
                    for m in range(l + 1):
                        central = sums[l, m + 1, n] - sums[l, 0, n] * (sums[m, 0, n] / total)
                        covariance[l, m, start + n] += share * central / total


@inlined
def _downward(excess: Floats, sizes: Indices, tau: Floats, start: int, chains: Floats) -> None:
    """Put each subset's weight in row k, and that of the chains onward from it in row k + 1."""
    k, full = len(tau) + 1, len(sizes) - 1
    for n in range(_RUN):
        chains[full, k, n] = chains[full, k + 1, n] = 1.0
    for subset in range(full - 1, -1, -1):
        l = max(sizes[subset] - 1, 0)
        for n in range(_RUN):
            chains[subset, k, n] = np.exp(-tau[l, start + n] * excess[subset])
            chains[subset, k + 1, n] = 0.0
        for j in range(k):
            if not subset >> j & 1:
                above, onward = chains[subset | 1 << j], chains[subset, k + 1]
                for n in range(_RUN):
                    onward[n] += above[k, n] * above[k + 1, n]


@inlined
def _upward(excess: Floats, sizes: Indices, chains: Floats, sums: Floats) -> None:
    """Row 0 weighs the chains up to each subset, and row m weighs them by L_m as well."""
    k = len(sums) + 1
    chains[0, 0], sums[:] = 1.0, 0.0
    for subset in range(1, len(sizes) - 1):
        size, here, rise = sizes[subset], chains[subset], excess[subset]
        here[:size] = 0.0
        for j in range(k):
            if subset >> j & 1:
                below = chains[subset ^ 1 << j]
                for m in range(size):
                    for n in range(_RUN):
                        here[m, n] += below[m, n] * here[k, n]
        for n in range(_RUN):
            here[size, n] = here[0, n] * rise
        for m in range(size + 1):
            for n in range(_RUN):
                sums[size - 1, m, n] += here[m, n] * rise * here[k + 1, n]
