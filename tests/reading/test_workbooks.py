import datetime
import io

import openpyxl
import pandas as pd
import pytest
import xlwt

from blockcheck import Design, InputError, read_design

WIDE = [["block", "A", "B"], [1, 0.1, 2], [2, 3, -0.4], [3, 1.234, 987]]
LONG = [
    ["Subject", "Drug", "y"],
    *([r[0], t, r[j]] for r in WIDE[1:] for j, t in ((2, "B"), (1, "A"))),
]
CLEAN = Design([row[1:] for row in WIDE[1:]], treatments=["A", "B"])


def workbook(suffix, **sheets):
    stream = io.BytesIO()
    if suffix == "xls":
        book = xlwt.Workbook()
        for name, rows in sheets.items():
            sheet = book.add_sheet(name)
            for i, row in enumerate(rows):
                for j, cell in enumerate(row):
                    sheet.write(i, j, cell)
        book.save(stream)
    else:
        with pd.ExcelWriter(stream, {"xlsx": "openpyxl", "ods": "odf"}[suffix]) as writer:
            for name, rows in sheets.items():
                pd.DataFrame(rows, dtype=object).to_excel(
                    writer, sheet_name=name, header=False, index=False
                )
    return io.BytesIO(stream.getvalue())


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_each_format_wide_and_long_and_off_the_corner(suffix):
    untidy = [
        [None] * 4,
        [None, "Trial 7", None, None],
        [None] * 4,
        *([None, *row] for row in WIDE),
    ]
    for rows in WIDE, LONG, untidy:
        assert read_design(workbook(suffix, Notes=[["Ask before use"]], Data=rows)) == CLEAN


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_two_sheets_of_numbers_need_a_choice(suffix):
    sheets = {"Old": [["A", "B"], [1, 2]], "New": WIDE}
    with pytest.raises(InputError, match=r"'Old', 'New' all hold numbers.*sheet="):
        read_design(workbook(suffix, **sheets))
    for sheet in "New", 2:
        assert read_design(workbook(suffix, **sheets), sheet=sheet) == CLEAN
    with pytest.raises(InputError, match="no sheet 'Newer'; choose from 'Old', 'New'"):
        read_design(workbook(suffix, **sheets), sheet="Newer")


def test_numbers_kept_as_text_mix_with_real_ones():
    assert read_design(workbook("xlsx", S=[WIDE[0], [1, "0,1", 2], *WIDE[2:]])) == CLEAN


@pytest.mark.parametrize("cell", [datetime.date(2024, 1, 3), "=B2*2", "#N/A"])
def test_a_date_or_an_uncalculated_formula_is_not_a_value(cell):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in [], *WIDE[:-1], [3, 1, cell]:
        book.active.append(row)
    book.save(stream)
    with pytest.raises(InputError, match=r"block 3, treatment B is .* \(row 5\)"):
        read_design(io.BytesIO(stream.getvalue()))


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_damaged_workbook(suffix):
    with pytest.raises(InputError, match="does not open as a workbook"):
        read_design(io.BytesIO(workbook(suffix, S=WIDE).getvalue()[:700]))
