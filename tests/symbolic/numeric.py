"""sympy's expressions, in the tests' own 150-digit arithmetic."""

import sympy
from sympy.printing.pycode import MpmathPrinter

from tests.brute import mp

_NAMES = {name: getattr(mp, name) for name in ("exp", "log", "sqrt", "cosh", "mpf", "pi")}
_NAMES |= {"Phi": mp.ncdf, "phi": mp.npdf}


def compiled(expression, arguments):
    settings = {"fully_qualified_modules": False, "allow_unknown_functions": True}
    return sympy.lambdify(arguments, expression, [_NAMES], MpmathPrinter(settings), cse=True)


def value(expression, **numbers):
    """Symbols are matched by name."""
    symbols = list(expression.free_symbols)
    return compiled(expression, symbols)(*(numbers[symbol.name] for symbol in symbols))
