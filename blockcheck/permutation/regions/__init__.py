"""Where a statistic reaches its threshold, and how to tell whether a total lies there."""
