"""The transcripts in the manual are what the commands print."""

import re

import pytest

from tests.known import ROOT

TRANSCRIPTS = [
    transcript
    for page in sorted(ROOT.glob("docs/*.md"))
    for transcript in re.findall(r"^\$ blockcheck (.*)\n([^$`]*)", page.read_text("utf-8"), re.M)
]


@pytest.mark.parametrize(("line", "shown"), TRANSCRIPTS, ids=[line for line, _ in TRANSCRIPTS])
def test_the_manual(run, line, shown):
    assert run(line) == (0, shown, "")


def test_the_readme(run):
    shown = run("test examples/ergostool.csv").out
    assert f"```text\n{shown}```" in (ROOT / "README.md").read_text("utf-8")
