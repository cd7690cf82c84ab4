from blockcheck.design import Design
from blockcheck.reading import read_design
__version__ = "0.1.0"
