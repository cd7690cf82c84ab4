import subprocess
import sys

from tests.known import ROOT


def _modules_after(code):
    script = f"import sys, blockcheck; {code}; print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True, cwd=ROOT)
    return set(done.stdout.decode().split())


def test_importing_loads_nothing_heavy():
    assert not _modules_after("pass") & {"hypothesis", "matplotlib", "numba", "scipy", "sympy"}


def test_small_tables_need_no_compiler():
    code = (
        "import numpy; test = blockcheck.permutation_test; "
        "test(blockcheck.read_design('examples/ergostool.csv')); "
        "test(numpy.random.default_rng(0).normal(size=(5, 4)))"
    )
    assert "numba" not in _modules_after(code)
