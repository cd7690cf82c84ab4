import html
import json
import re


def test_the_page_holds_the_table_and_is_small(run, tmp_path):
    reply = run("explore examples/long-form.csv --json --output", tmp_path / "p.html").json
    text = (tmp_path / "p.html").read_text("utf-8")
    table = json.loads(html.unescape(re.search(r'data-blockcheck-table="(.*?)"', text)[1]))
    assert (table["treatments"], table["cells"][0]) == (reply["treatments"], ["7.5", "6", "4"])
    assert len(text.encode()) < 10**6


def test_refusals_write_nothing(run, tmp_path):
    (many := tmp_path / "many.csv").write_text("A,B\n" + "1.5,2\n" * 201)
    assert "keep up with 200" in run("explore", many, "--output", tmp_path / "p.html").err
    assert "ends in .html" in run("explore", many, "--output", many).err
    assert "cannot be written" in run("explore --output", tmp_path / "absent/p.html").err
    assert [path.name for path in tmp_path.iterdir()] == ["many.csv"]
    assert many.read_text().startswith("A,B")
