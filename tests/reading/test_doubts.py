"""Nothing is guessed, averaged or dropped in silence."""

from fractions import Fraction

import pytest

from blockcheck import Design, InputError, permutation_test, read_design
from tests.known import ROOT


def shape(design):
    return design.b, design.k


@pytest.mark.parametrize(
    ("text", "option", "readings"),
    [
        ("cow,hay,oats / 17,21,25 / 4,19,22 / 23,30,28", "labels", {True: (3, 2), False: (3, 3)}),
        ("52,45,39 / 63,79,50 / 45,57,39", "labels", {True: (3, 2), False: (3, 3)}),
        ("A,B,C / 1,5,4 / 2,7,9 / 3,1,1", "labels", {True: (3, 2), False: (3, 3)}),
        ("t,x1,y / 0.5,4,1 / 1.5,3,9 / 2.5,7,7 / 4,2,8", "labels", {True: (4, 2), False: (4, 3)}),
        ("10,20,30 / 1.2,3.4,2.2 / 0.4,2.5,3.1", "header", {True: (2, 3), False: (3, 3)}),
        ("0,1 / 1.2,3.4 / 0.4,2.5", "header", {True: (2, 2), False: (3, 2)}),
        ("Farm,2019,2021 / Hill,3.1,4.4 / Dale,2.9,5", "header", {True: (2, 2), False: (3, 2)}),
        ("block,A,B / 1,2,3 / 2,4,6 / Total,6,9", "totals", {"drop": (2, 2), "keep": (3, 2)}),
        ("who,A,B / Al,2,3 / Bo,4,6 / Cy,6,9", "totals", {"drop": (2, 2), "keep": (3, 2)}),
        ("A,B / 2.1,3 / 4,6.2 / 5,1 / 3.70,3.40", "totals", {"drop": (3, 2), "keep": (4, 2)}),
        ("block,A,B / 1,2,3 / 2,4,6 / ,1.4,2.1", "totals", {"drop": (2, 2), "keep": (3, 2)}),
        ("block,A,B,Mean / 1,2,4,3 / 2,4,6,5", "totals", {"drop": (2, 2), "keep": (2, 3)}),
        (
            "id,pre,post,gain / 1,2,4,2 / 2,4,9,5 / 3,5,1,-4",
            "totals",
            {"drop": (3, 2), "keep": (3, 3)},
        ),
        (
            "variety,I,II,III / a,1,5,2 / b,4,4,9",
            "treatments_in",
            {"rows": (3, 2), "columns": (2, 3)},
        ),
        (
            ",Rep 1,Rep 2,Rep 3 / a,1,5,2 / b,4,4,9",
            "treatments_in",
            {"rows": (3, 2), "columns": (2, 3)},
        ),
        ("Trial,of,wheat / block,A,B / 1,2,3 / 2,5,4", "skip", {1: (2, 2)}),
        ("p,q,y / 1,1,5.5 / 1,2,6.5 / 2,1,7.5 / 2,2,3.5", "layout", {}),
        (
            "block,trt,height,mass / 1,A,1,5 / 1,B,2,6 / 2,A,4,7 / 2,B,3,9",
            "value",
            {"mass": (2, 2)},
        ),
        (
            "site,year,y / N,a,1 / N,b,2 / N,c,2 / S,a,4 / S,b,3 / S,c,7",
            "block",
            {"site": (2, 3), "year": (3, 2)},
        ),
        ("block,A,B / 1,2,3 / 2,4, / 3,1,7", "missing", {"drop": (2, 2)}),
        ("block,A,B / 1,2,3 / 1,4,5 / 3,1,7", "repeated", {"mean": (2, 2)}),
        ("block,A,B,A / 1,2,3,9 / 2,4,5,0", "repeated", {"mean": (2, 2)}),
        ("block,A,B,C / 1,2,3, / 2,4,5,", "drop", {"C": (2, 2)}),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(read, text, option, readings):
    with pytest.raises(InputError, match=f"{option}="):
        read(text)
    for answer, expected in readings.items():
        assert shape(read(text, **{option: answer})) == expected


@pytest.mark.parametrize(
    ("text", "point", "comma"),
    [
        ('A,B / "1,234",3', 1234, "1.234"),
        ("A;B / 1.234;3", "1.234", 1234),
        ("A\tB / 1.234\t987", "1.234", 1234),
        ('A,B / "1,234",0.5', 1234, None),
    ],
)
def test_is_it_a_thousand(read, text, point, comma):
    with pytest.raises(InputError, match="can be read two ways; give decimal="):
        read(text)
    assert read(text, decimal=".").rows[0][0] == Fraction(point)
    assert comma is None or read(text, decimal=",").rows[0][0] == Fraction(comma)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("cow,hay,oats / 1,21,25 / 2,19,22 / 3,30,28", (3, 2)),
        ("1,21,25 / 2,19,22 / 3,30,28", (3, 2)),
        ("Subject ID,hay,oats / 17,21,25 / 4,19,22 / 23,30,28", (3, 2)),
        ("A,B,C / 17,21,25 / 4,19,22 / 23,30,28", (3, 3)),
        ("rye,hay,oats / 1.7,2.1,2.5 / 0.4,1.9,2.2 / 2.3,3,2.8", (3, 3)),
        ("1.7,2.9,2.5 / 0.4,1.9,2.2 / 2.3,3,2.8", (3, 3)),
        ("mouse,10,20,30 / 1,2.5,3,4 / 2,1,7,2", (2, 3)),
        ("block,control,10,20 / I,2.5,3,4 / II,1,7,2", (2, 3)),
        ("pair,treatment,control / 1,0,0 / 2,0,1 / 3,1,0 / 4,1,1", (4, 2)),
        ("block,A,B,C / 1,1,2,3 / 2,2,3,5 / 3,3,5,8", (3, 3)),
        ("date,A,B / 2024-01-05,1,2 / 2024-01-06,4,3", (2, 2)),
        ("plot,block,trt,y / 1,1,A,1 / 2,1,B,2 / 3,2,A,4 / 4,2,B,3", (2, 2)),
    ],
)
def test_what_the_file_settles_is_not_asked(read, text, expected):
    assert shape(read(text)) == expected


def test_options_name_the_columns_and_what_to_leave_out(read):
    text = "1,1,1,8 / 1,2,2,8 / 2,1,4,8 / 2,2,9,8 / 1,3,0,8 / 2,3,0,8"
    assert read(text, block=1, treatment=2, value=3).rows == ((1, 2, 0), (4, 9, 0))
    text = "Cow,Feed,kg / x,hay,1 / x,rye,2 / y,hay,4 / y,rye,9 / x,oat,0 / y,oat,0 / x,hay,2"
    design = read(text, block="cow", treatment="Feed", drop=["oat"], repeated="mean")
    assert design == Design([[1.5, 2], [4, 9]], blocks=["x", "y"], treatments=["hay", "rye"])


def test_a_column_of_text_is_left_with_a_warning(read):
    with pytest.warns(UserWarning, match="column 'sex' holds text"):
        assert shape(read("id,sex,A,B / 1,f,2,3 / 2,m,5,4 / 3,f,1,1")) == (3, 2)


def test_the_tables_that_other_tools_misread():
    tables = ROOT / "tests/tables"
    assert permutation_test(read_design(tables / "long-shuffled.csv")).exact == Fraction(1, 36)
    with pytest.raises(InputError, match=r"missing-cell\.csv: block 4, treatment C is empty"):
        read_design(tables / "missing-cell.csv")
    with pytest.raises(InputError, match="block 1, treatment A appears 2 times, on lines 2 and 8"):
        read_design(tables / "repeated-cell.csv")


@pytest.mark.parametrize(
    "cell", ["", "NA", "-", "#DIV/0!", "inf", "-Infinity", "x", "<0.1", "5²", "1_0", "2 kg"]
)
@pytest.mark.parametrize(
    ("text", "block"),
    [
        ("block,A,B / 1,2,{} / 2,5,4 / 3,1,7", 1),
        ("block,A,B / 1,2,3 / 2,5,4 / 3,1,{}", 3),
        ("A,B / 2.5,{} / 5,4 / 1,7", 1),
        ("block,trt,y / 1,B,{} / 1,A,2 / 2,A,5 / 2,B,4", 1),
    ],
)
def test_a_bad_cell_is_named_wherever_it_is(read, text, block, cell):
    with pytest.raises(InputError, match=f"block {block}, treatment B is"):
        read(text.format(cell))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no blocks"),
        ("block,A,B", "no blocks"),
        ("block,A / 1,2 / 2,3", "at least 2 treatments"),
        ("block,A,B / a,NA,NA / b,1,2 / c,4,3", "block a, treatment A"),
        ("block,A,B / a,, / b,1,2 / c,4,3", "block a, treatment A"),
        ("block,A,B / b,1,2 / c,4,3 / d", "block d, treatment A"),
        ("block,A,B / a,1,2 / block,A,B / c,4,3", "block block, treatment A is 'A'"),
        ("1.5,,2 / 2.5,3,4 / 0.5,1,9", "block 1, treatment 2 is empty"),
        ("block,A,,B / 1,2,3,4", "column 3 has values but no name"),
        ("block,A,B / 1,2,5,3,5 / 2,4,1,5", "line 2 has 5 fields"),
        ("block,A,B / 1,2,5,3,5 / 2,4,1,5,0", "line 2 has 5 fields"),
        ("block A B / 1 2 3 / 2 4", "line 3 has 2 fields"),
        ('block,A,B / 1,2,3 / 2,"4,5', "mend its quotes"),
        ("A;B / 1,5;2.5", "mix decimal marks"),
        ("A,B / 5%,0.1", "same unit"),
        (
            "block,trt,y / 1,A,1 / 1,B,2 / 2,A,3 / 2,b,4",
            "treatment b is missing, and 'b' occurs only on line 5",
        ),
        ("block,trt,y / 1,A,1 / ,B,2 / 2,A,3 / ,B,4", "line 3 has no block"),
        ("PAR1\x15\x04\x15\0", "neither text nor a workbook"),
    ],
)
def test_bad_files_are_refused_with_the_cause(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"block": "plot"}, "choose from 'block', 'A', 'B'"),
        ({"drop": ["Z"]}, "no column or label is called 'Z'"),
        ({"sheet": 2}, "does not apply to a text file"),
        ({"layout": "tall"}, "choose from"),
        ({"layout": "wide", "value": "A"}, "does not apply to this table in wide form"),
        ({"encoding": "klingon"}, "no encoding"),
        ({"delimiter": ";;"}, "one character"),
        ({"skip": -1}, "whole number"),
    ],
)
def test_bad_options(read, options, message):
    with pytest.raises(InputError, match=message):
        read("block,A,B / 1,2,3 / 2,5,4", **options)


def test_what_is_not_a_file(tmp_path):
    for path in tmp_path, tmp_path / "absent.csv":
        with pytest.raises(InputError, match="readable file"):
            read_design(path)
    with pytest.raises(InputError, match="pass rows of numbers to Design"):
        read_design([[1, 2]])


@pytest.mark.parametrize(
    ("noisy", "clean", "places"),
    [
        ("0.30000000000000004,0.3 / 1.25,2", "0.3,0.3 / 1.25,2", 2),
        ("0.09999999999999432,1 / 5.551115123125783e-17,2", "0.1,1 / 0,2", 1),
        ("0.30000001192092896,0.5 / 1.5,2", "0.3,0.5 / 1.5,2", 1),
        (
            "0.3333333333333333,0.33333333333333337 / 1.5,2",
            "0.3333333333333,0.3333333333333 / 1.5,2",
            13,
        ),
    ],
)
def test_float_noise_gets_a_warning_and_a_remedy(read, noisy, clean, places):
    with pytest.warns(UserWarning, match=f"floating-point noise.*round={places} "):
        assert read(f"A,B / {noisy}") != read(f"A,B / {clean}")
    assert read(f"A,B / {noisy}", round=places) == read(f"A,B / {clean}")
