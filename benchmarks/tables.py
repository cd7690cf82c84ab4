"""Seeded tables that several benchmarks use."""

import numpy as np


def normal(b, k, effect, seed=0):
    """Treatments evenly spaced over so many standard deviations."""
    return np.random.default_rng([b, k, seed]).normal(size=(b, k)) + np.linspace(0, effect, k)


def far_tables():
    """A name, a statistic and a table, for p-values that are tiny but can be counted."""
    rng = np.random.default_rng(2015)
    scores = np.clip(normal(30, 4, 2.2).round(), -1, 3)
    binary = 1 * (normal(100, 3, 2.4) > 1)
    long_tails = (2 * rng.exponential(size=(20, 4)) ** 2 + np.linspace(0, 12, 4)).round()
    outlier = (2 * normal(20, 4, 3)).round()
    outlier[0, 1] = 50
    face = (2 * normal(12, 5, 1.5)).round()
    face[:, -1] = face.max(axis=1) + 1
    winners = np.eye(20, dtype=int)[[0] * 16 + list(rng.integers(20, size=24))]
    return [
        ("scores of 1 to 5, 30 x 4", "friedman", scores),
        ("scores of 1 to 5, 30 x 4", "lambda", scores),
        ("0/1, 100 x 3", "f", binary),
        ("0/1, 100 x 3", "lambda", binary),
        ("one success a block, 40 x 20", "f", winners),
        ("long tails, 20 x 4", "f", long_tails),
        ("long tails, 20 x 4", "lambda", long_tails),
        ("one outlier, 20 x 4", "f", outlier),
        ("one outlier, 20 x 4", "lambda", outlier),
        ("on a face, 12 x 5", "lambda", face),
        ("normal, 2 x 9", "lambda", normal(2, 9, 25).round(2)),
        ("normal, 2 x 30", "f", normal(2, 30, 90).round(1)),
        ("normal, 100 x 2", "f", normal(100, 2, 3).round(1)),
        ("normal, 100 x 3", "lambda", (2 * normal(100, 3, 2.2)).round()),
        ("normal, 6 x 11", "friedman", normal(6, 11, 20).round(1)),
    ]
