"""Files to designs."""

from blockcheck.reading.wide_csv import read_design

__all__ = ["read_design"]
