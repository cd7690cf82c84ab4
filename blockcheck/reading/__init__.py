"""Files, workbooks and data frames to designs.

A source becomes a grid of text, the grid loses its titles and gains a header, its columns are given
roles in wide or long form, and only then do cells become numbers. At each stage, a question that
the file does not settle is refused with the option that does.
"""

from blockcheck.reading.reader import read_design

__all__ = ["read_design"]
