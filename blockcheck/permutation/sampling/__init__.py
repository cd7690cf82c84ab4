"""p-values from random arrangements. An estimator's pilot is None for a form it does not serve."""

from blockcheck.permutation.sampling import annealing, differences, tilting

ESTIMATORS = [tilting.pilot, annealing.pilot, differences.pilot]
