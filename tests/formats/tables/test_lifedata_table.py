import pytest

from relsym.formats.tables.lifedata import read
from relsym.models.errors import InputError


@pytest.fixture
def table(tmp_path):
    def write(text, encoding="utf-8", **options):
        (tmp_path / "life.csv").write_text(text, encoding)
        return read(tmp_path / "life.csv", **options)

    return write


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("time,status\n1.5,failed\n4,censored\n", "utf-8-sig"),
        ("Pump trial\n\n Time (h) , STATUS \n1.5, f\n\n4 ,S\n", "utf-16"),
        ("time,failed\n1.5,1\n4,0\n", "utf-8"),
        ("censored\thours\n0\t1.5\n1\t4\n", "utf-8"),
        ("time,status (1=failed)\n1.5,1\n4,0\n", "utf-8"),
        ("Наработка;Состояние\n1,5;отказ\n4;исправен\n", "cp1251"),
        ("serial,time,status,count,last_working\nA,1.5,F,1,\nB,4,S,1,-\n", "utf-8"),
    ],
)
def test_the_forms_that_people_save(table, text, encoding):
    data = table(text, encoding)
    assert (data.failures.times.tolist(), data.censored.times.tolist()) == ([1.5], [4])


def test_inspections_and_counts(table):
    data = table(
        "Number in State,Last Inspected,State F or S,State End Time\n"
        "2,0,F,5\n3,5,F,10\n1,12,F,12\n7,20,S,20\n4,,Left-censored,6\n5,1,interval,2\n"
    )
    assert data.units == {"failures": 1, "censored": 7, "left_censored": 6, "intervals": 8}
    assert data.intervals.times.tolist() == [[5, 10], [1, 2]]
    assert data.left_censored.times.tolist() == [5, 6]


def test_a_status_may_be_left_out_only_on_purpose(table):
    assert table("time\n1\n2\n", all_failed=True).units["failures"] == 2
    with pytest.raises(InputError, match="no column 'status'"):
        table("time\n1\n2\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,status\n1,1\n2,0\n", "line 2: '1' under 'status' may mean failed or censored"),
        ("time,status\n1,left\n2,faild\n", "line 3: .*did you mean 'failed'"),
        ("time,status\n1,F\n-2,F\n", "line 3: time must be at least 0"),
        ("time,status\n1,F\nNaN,F\n", "line 3: time must be a finite number"),
        ("time,status\n0,F\n", "line 2: a failure at time 0"),
        ("time,status\n3,interval\n", "line 2: an interval needs its start"),
        ("time,status,last_working\n1,F,\n3,F,4\n", "line 3: last_working, 4, is after"),
        ("time,status,count\n1,F,0\n", "counts must add up"),
        ("entry,time,status\n0,1,F\n4,3,F\n", "line 3: the age at entry, 4, must come before"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(table, text, message):
    with pytest.raises(InputError, match=message):
        table(text)
