"""Studies of the test: how accurate Theorem 4 is."""

from blockcheck.studies.accuracy import Accuracy, accuracy

__all__ = ["Accuracy", "accuracy"]
