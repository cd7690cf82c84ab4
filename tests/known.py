"""Tables whose answers came from a separate implementation that sums over all k! permutations."""

import json
from decimal import Context
from pathlib import Path

from blockcheck import read_design

ROOT = Path(__file__).parent.parent
ANSWERS = json.loads((ROOT / "tests/tables/answers.json").read_text())


def table(name):
    (path,) = (path for path in ANSWERS if Path(path).stem == name)
    return read_design(ROOT / path)


_LONG = Context(prec=400)
NEARLY_ROOT_LOG_4 = str(_LONG.sqrt(_LONG.ln(4)))
