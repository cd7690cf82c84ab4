"""p-values from random arrangements. A rare-event estimator pilots the regions that it serves."""

from blockcheck.permutation.sampling import annealing, tilting

ESTIMATORS = [tilting.pilot, annealing.pilot]
