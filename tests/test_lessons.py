"""What a reader sees without running anything. `proofs_notebooks/run.py` runs the lessons."""

import json
import re

import pytest

from tests.known import ROOT

LESSONS = sorted(ROOT.glob("proofs_notebooks/*.ipynb"))


def test_the_index_lists_every_lesson():
    index = (ROOT / "proofs_notebooks/README.md").read_text("utf-8")
    assert re.findall(r"\(([\w-]+\.ipynb)\)", index) == [path.name for path in LESSONS] != []


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_the_stored_outputs_are_whole_and_clean(path):
    cells = json.loads(path.read_text("utf-8"))["cells"]
    code = [cell for cell in cells if cell["cell_type"] == "code"]
    assert [cell["execution_count"] for cell in code] == list(range(1, len(code) + 1))
    assert max(len(cell["source"]) for cell in code) <= 15

    outputs = [output for cell in code for output in cell["outputs"]]
    kinds = {kind for output in outputs for kind in output.get("data", [output.get("name")])}
    assert kinds == {"stdout", "text/plain", "text/markdown", "image/png"}
    said = [output.get("text") or output["data"]["text/plain"] for output in outputs]
    assert not re.search(r"Warning|0x[0-9a-f]{6}|(?<![\w)])/\w+/|\\\\", "".join(map("".join, said)))

    source = "".join(line for cell in cells for line in cell["source"])
    assert "assert " in source
    assert source.count("<details>") == source.count("</details>") >= 3
    for target in re.findall(r"\]\(([^)#]+)", source):
        assert (path.parent / target).exists()
