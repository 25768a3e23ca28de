import zipfile
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relsym.formats.tables import sheets
from relsym.formats.tables.roles import Holds
from relsym.formats.tables.table import STATUS, Column, read_table
from relsym.formats.tables.writing import write_table
from relsym.models.errors import InputError

COLUMNS = [Column("time", ("время",), holds=Holds.TIMES), STATUS]
CLEAN = ([1200.5, 3400.0], [True, False])


@pytest.fixture
def table(tmp_path):
    def read(text, columns=COLUMNS, saved_as="utf-8", **options):
        (tmp_path / "data.csv").write_bytes(text.encode(saved_as))
        return read_table(tmp_path / "data.csv", columns, **options)

    return read


def values(table):
    return table.numbers("time"), table.failed()


@pytest.mark.parametrize(
    "text",
    [
        "time,status\n1200.5,failed\n3400,censored\n",
        "Time;Status\r\n1200,5;F\r\n3400;S",
        "TIME (h) \t STATUS\n 1.2005e3 \tFailure\n\n   \n3400.0\tSuspended\n",
        "time   status\n1200.5  f\n3400    c\n",
        "Pump tests, 2024\n\nExported by;lab\ntime;status;\n1 200,5;F;\n3\xa0400;S;\n;;\n",
        'sep=;\n"time";"status"\n"1.200,5";"F"\n"3.400";"S"\n',
        'time, status, note\n"1,200.5", F, "two\nlines"\n"3,400", S, x\n',
        "status,note,time_h\nF,,1200.5\nS,,3400\n",
        "time,status\nhours,-\n1200.5,F\n# moved to another site\n３４００,S\n",
        "time;status\n1.200,5 h;F\n3.400 h;S\n",
        "time,failed\n1200.5,1\n3400,0\n",
        "time,censored\n1200.5,0\n3400,1.0\n",
        "time,censored\n1200.5,F\n3400,T\n",
        "time,Failed?\n1200.5,yes\n3400,FALSE\n",
        "time,status (0 = failed)\n1200.5,0\n3400,1\n",
        'time,"Status [failed=1, censored=0]"\n1200.5,1\n3400,0\n',
        "time,status (1 = right-censored)\n1200.5,0\n3400,1\n",
        "time;failed\n1200,5;WAHR\n3400;FALSCH\n",
        "# time,failed\n1.2005e+03,1.000e+00\n3.4e+03,0.000e+00\n",
        "# time failed batch\n1200.5 1 0\n# a new batch\n3400 0 1\n",
        "# time failed\n1 1200.5 1\n2 3400 0\n",
        "# time, status\ntime,status\n1200.5,F\n3400,S\n",
        "time,censored (1 = yes)\n1200.5,0\n3400,1\n",
        "Время, ч;Статус\n1200,5;отказ\n3400;работает\n",
        "| time | status |\n|---|---|\n| 1200.5 | F |\n| 3400 | S |\n",
    ],
)
def test_ordinary_forms_equal_the_clean_file(table, text):
    assert values(table(text)) == CLEAN


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_encodings(table, encoding):
    text = "время\tстатус\n1200,5\tотказ\n3400\tисправен\n"
    assert values(table(text, saved_as=encoding)) == CLEAN


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("time,status\n", "line 1: has a header but no rows"),
        ("time,statsu\n1,F\n", "line 1: unknown column 'statsu'; did you mean 'status'"),
        ("1,F\n2,S\n", "no column 'time'"),
        ("time,time,status\n1,2,F\n", "both 'time' and 'time'"),
        ("time,status\n1,1\n", "line 2: '1' under 'status' may mean failed or censored"),
        ("time,status\n1,F\n2,faild\n", "line 3: unknown status 'faild'; did you mean 'failed'"),
        ("time,status\n\n,S\n1,F\n", "line 3: time is empty"),
        ("time,status\n1,5,F\n", "line 2: has 3 cells under 2 headers; a decimal comma"),
        ('time,status\n"1,234",F\n', "line 2: time '1,234' may mean 1.234 or 1234"),
        ("time;status\n2.5e3;F\n1.234;F\n", "line 3: time '1.234' may mean"),
        ("time,status\n5 h,F\n2 days,F\n", "line 2: time must be a finite number; got '5 h'"),
        ("time;status\n1.234;F\n", "line 2: time '1.234' may mean 1.234 or 1234"),
        ('time,status,note\n1,F,"open\n2,F,x\n3,S,y\n', "line 2: a quotation mark"),
        *(
            (f"time,status\n{cell},F\n", "line 2: time must be a finite number")
            for cell in ("nan", "inf", "1e999", "n/a", "#DIV/0!", "1_000", "10²", "1.2.3", "1 2")
        ),
    ],
)
def test_faults_and_ambiguities_are_named(table, text, message):
    with pytest.raises(InputError, match=message):
        values(table(text))


def test_a_row_of_totals_is_no_data(table):
    with pytest.warns(UserWarning, match="line 4: the last row is taken for a total"):
        found = table("unit,time\na,1\nb,2\nTotal:,3\n", COLUMNS[:1])
    assert found.numbers("time") == [1, 2]


def test_the_decimal_mark_can_be_named(table):
    text = "time;status\n1.234;F\n"
    assert table(text, decimal=".").numbers("time") == [1.234]
    assert table(text, decimal=",").numbers("time") == [1234]


def test_one_column_with_decimal_commas(table):
    optional = [COLUMNS[0], replace(STATUS, required=False)]
    found = table("time, h\n12,5\n7,25\n", optional)
    assert found.numbers("time") == [12.5, 7.25] and "status" not in found
    with pytest.raises(InputError, match="did you mean 'status'"):
        table("time,satus\n1,S\n", optional)


def test_counts_and_optional_numbers(table):
    found = table("a,b,c\n12.0,,-1\n3,2.5,1\n", [Column("a"), Column("b"), Column("c")])
    assert (found.counts("a"), found.amounts("b")) == ([12, 3], [None, 2.5])
    with pytest.raises(InputError, match="line 2: c must be at least 0"):
        found.counts("c")


def test_one_cell_shows_the_decimal_mark_of_the_others(table):
    assert table("time;status\n1,5;F\n1.234;S\n").numbers("time") == [1.5, 1234]


def workbook(path, **tables):
    book = openpyxl.Workbook()
    for title, rows in tables.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def test_a_workbook_is_read_from_the_sheet_that_has_the_columns(tmp_path):
    data = [["Tests"], [], [None, "Time", "Failed"], [None, 1.234, True], [None, "2,5", 0]]
    found = read_table(workbook(tmp_path / "a.xlsx", notes=[["hello"]], data=data), COLUMNS)
    assert values(found) == ([1.234, 2.5], [True, False]) and found.lines == [4, 5]
    twice = workbook(tmp_path / "b.xlsx", first=data, second=data[:4])
    with pytest.raises(InputError, match="'first', 'second' each hold"):
        read_table(twice, COLUMNS)
    assert len(read_table(twice, COLUMNS, sheet="second")) == 1


def test_workbooks_that_are_refused(tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "other.xlsx", "w") as archive:
        archive.writestr("x", "y" * 100)
    (tmp_path / "old.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(100))
    for name, cause in [("other.xlsx", "not a readable"), ("old.xls", "save it as .xlsx")]:
        with pytest.raises(InputError, match=cause):
            read_table(tmp_path / name, COLUMNS)
    monkeypatch.setattr(sheets, "MAX_UNPACKED_BYTES", 50)
    with pytest.raises(InputError, match="unpacks to more"):
        read_table(tmp_path / "other.xlsx", COLUMNS)


def test_written_names_stay_text_and_come_back(tmp_path):
    names = ["=1+1", "-a", "@x", 'насос, "1"', "+b"]
    write_table(tmp_path / "out.csv", ["name", "q"], [(name, -1e-300) for name in names])
    assert '"\'=1+1",-1e-300' in (tmp_path / "out.csv").read_text("utf-8-sig")
    found = read_table(tmp_path / "out.csv", [Column("name"), Column("q")])
    assert (found.text("name"), found.numbers("q")) == (names, [-1e-300] * 5)


@given(
    st.lists(st.tuples(st.floats(0, 1e30), st.booleans()), min_size=1, max_size=6),
    st.sampled_from([(",", "."), (";", ","), ("\t", "."), ("|", ".")]),
    st.sampled_from(["utf-8", "utf-16", "cp1252"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_any_numbers_come_back_exactly(tmp_path_factory, rows, marks, encoding, end):
    separator, decimal = marks
    lines = [("time", "status")] + [(repr(x).replace(".", decimal), "SF"[f]) for x, f in rows]
    path = tmp_path_factory.getbasetemp() / "round.csv"
    path.write_bytes(end.join(map(separator.join, lines)).encode(encoding))
    assert list(zip(*values(read_table(path, COLUMNS)), strict=True)) == rows
