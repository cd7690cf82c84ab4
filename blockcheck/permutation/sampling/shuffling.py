"""The definition of a sampled p-value: shuffle every block, and ask the form about the result.

It serves any blocks and any form. Every other sampled route is a shortcut to the same chance.
"""

import numpy as np

from blockcheck.fast.chains import Indices
from blockcheck.parallel.workers import Count
from blockcheck.permutation import prices
from blockcheck.permutation.blocks import Blocks
from blockcheck.permutation.forms.form import Form, tally


def count(form: Form, rng: np.random.Generator, n: int) -> Count:
    """Draw n arrangements, and count those that reach the threshold."""
    return tally(form.judge_arrangements(arrangements(form.blocks, rng, n)))


def arrangements(blocks: Blocks, rng: np.random.Generator, n: int) -> Indices:
    """Return the places of n random arrangements. Blocks of one size are shuffled together."""
    sizes = np.array(list(map(len, blocks.rows)))
    firsts, sources = np.cumsum(sizes) - sizes, np.empty((n, sizes.sum()), np.intp)
    prices.spend(**work(blocks, n))
    for size in np.unique(sizes):
        cells = firsts[sizes == size, None] + np.arange(size)
        sources[:, cells] = rng.permuted(np.broadcast_to(cells, (n, *cells.shape)), axis=2)
    return blocks.deal(sources.T)


def work(blocks: Blocks, n: int) -> dict[str, float]:
    """Return the work of n shuffles."""
    cells = n * sum(map(len, blocks.rows))
    return {"shuffled_cell": cells, "float": cells}
