"""p-values from random arrangements. An estimator's pilot is None for a form it does not serve."""

from blockcheck.permutation.sampling import annealing, differences, linear, tilting

ESTIMATORS = [tilting.pilot, differences.pilot, linear.pilot, annealing.pilot]
