"""p-values from random arrangements."""
