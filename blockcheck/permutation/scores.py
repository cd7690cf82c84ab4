"""Scores: what a test permutes in place of the values. Each turns blocks into blocks."""

from fractions import Fraction

from blockcheck.design import Row, Rows


def values(rows: Rows) -> Rows:
    """Return the values themselves."""
    return rows


def ranks(rows: Rows) -> Rows:
    """Return the ranks within each block, where 1 is its smallest value."""
    return tuple(map(midranks, rows))


def midranks(row: Row) -> Row:
    """Return the rank of each value. Equal values share the mean of their ranks.

    >>> [str(rank) for rank in midranks((7, 2, 7, 5))]
    ['7/2', '1', '7/2', '2']
    """
    ranks = list(enumerate(sorted(row), 1))
    first, last = {a: rank for rank, a in reversed(ranks)}, {a: rank for rank, a in ranks}
    return tuple(Fraction(first[a] + last[a], 2) for a in row)
