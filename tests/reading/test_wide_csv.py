from fractions import Fraction

import pytest

from blockcheck import Design, InputError, read_design

CLEAN = "block,A,B\nx,0.1,2\ny,3,-4e-1\n"


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "table.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_design(path)

    return read


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.rstrip(),
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", " , ") + "\n,,\n",
        '"","A","B"\n"x",0.1,2\n"y",3,-0.4\n',
    ],
)
def test_ordinary_files_give_one_design(read, text):
    assert read(text) == Design([[0.1, 2], [3, -0.4]], blocks=["x", "y"], treatments=["A", "B"])


def test_digits_never_pass_through_a_float(read):
    design = read("block,A,B\n1,0.10000000000000000000001,0\n")
    assert design.rows[0][0] == Fraction(1, 10) + Fraction(1, 10**23)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no blocks"),
        ("block,A,B\n", "no blocks"),
        ("block;A;B\n1;2;3\n", "separated by commas"),
        ("1,2,3\n2,4,5\n", "only numbers"),
        ("block,A,,B\n1,2,3,4\n", "column 3 has no name"),
        ("block,A,A\n1,2,3\n", "treatment 'A' appears 2 times"),
        ("block,treatment,y\n1,A,3\n1,B,4\n", "wide form"),
        ("block,A,B\n1,2\n", "line 2 has 2 fields"),
        ("block,A,B\n1,2,3\n4,,5\n", "block 4, treatment A is empty"),
        ("block,A,B\n1,NA,3\n", "block 1, treatment A is 'NA'"),
        ('block,A,B\n1,"1,234",3\n', "'1,234'"),
        ('block,A,B\n1,"2,3\n', "mend its quotes"),
        (CLEAN.encode("utf-16"), "UTF-8"),
    ],
)
def test_bad_files_are_refused_with_the_cause(read, content, message):
    with pytest.raises(InputError, match=message) as refusal:
        read(content)
    assert "table.csv" in str(refusal.value)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("A,B,C\n1.5,2,3\n0.5,1,7\n", "looks like measurements"),
        ("A,B,block\n7,5,1\n9,5,2\n8,1,3\n4,6,4\n", "make that column the first"),
        ("x,1,2\ny,3,5\n", "though they are numbers"),
        ("block,A,B\n1,2,3\nTotal,2,3\n", "like a total"),
    ],
)
def test_doubtful_layouts_get_a_warning(read, content, message):
    with pytest.warns(UserWarning, match=message):
        read(content)


def test_a_missing_file_or_a_folder_is_refused(tmp_path):
    for path in tmp_path, tmp_path / "absent.csv":
        with pytest.raises(InputError, match="readable CSV file"):
            read_design(path)
