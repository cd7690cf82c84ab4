"""The exact routes. Each gives its plans for a region, with their costs."""

from blockcheck.permutation.counting import halves, inward, lattice

ROUTES = [lattice.plans, halves.plans, inward.plans]
