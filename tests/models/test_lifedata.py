import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from relsym.formats.tables.lifedata import read
from relsym.models.errors import InputError
from relsym.models.lifedata import LifeData


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ({"failures": [1, -2]}, r"failures\[1\] \(row 2\) is -2.0"),
        ({"failures": [1], "censored": [2, 3, np.nan]}, r"censored\[2\] \(row 3\) is nan"),
        ({"failures": [np.inf]}, "finite"),
        ({"failures": [1, 0]}, "row 2.*left-censored"),
        ({"intervals": [(1, 2), (3, 3)]}, "row 2.*end after it starts"),
        ({"intervals": [1, 2, 3]}, "pairs"),
        ({"failures": [[1, 2]]}, "list of times"),
        ({"failures": ["1"]}, "list of numbers"),
        ({"failures": [1, 2], "censored": [True, False]}, "censored must be a list of numbers"),
        ({"failures": np.ma.array([1, 2], mask=[0, 1])}, "masked"),
        ({"failures": [1, 2], "failure_counts": [1]}, "one count for each of 2 rows"),
        ({"failures": [1], "failure_counts": [0.5]}, "whole number"),
        ({}, "must hold from 1"),
    ],
)
def test_bad_rows_are_refused(rows, message):
    with pytest.raises(InputError, match=message):
        LifeData(**rows)


def test_the_sample_is_a_copy():
    times = np.array([1.0, 2.0])
    data = LifeData(times)
    times[0] = -1
    assert data.failures.times[0] == 1


@given(st.lists(st.tuples(st.integers(1, 9), st.booleans()), min_size=1, max_size=30))
def test_ranks_are_johnsons_one_unit_at_a_time(units):
    rank, expected = 0, {}
    for position, (time, censored) in enumerate(sorted(units)):
        if not censored:
            rank += (len(units) + 1 - rank) / (len(units) + 1 - position)
            expected[time] = (rank - 0.3) / (len(units) + 0.4)
    data = LifeData(*([t for t, censored in units if censored == kind] for kind in (False, True)))
    assert dict(zip(*data.plotting_positions(), strict=True)) == pytest.approx(expected)


def test_turnbulls_estimate_is_kaplan_and_meiers_for_intervals_that_do_not_overlap():
    ends, censored = [1, 2, 2, 4, 6], [3, 3, 5, 7]
    times, shares = LifeData(
        [], censored, intervals=[(t - 1, t) for t in ends]
    ).plotting_positions()
    expected = stats.ecdf(stats.CensoredData(ends, right=censored)).cdf.evaluate(times)
    assert times.tolist() == [1, 2, 4, 6]
    assert shares == pytest.approx((9 * expected - 0.3) / 9.4, abs=1e-7)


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
        ("entry,time,status\n0,1,F\n2,3,F\n", "line 3: units that enter the study at an age"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(table, text, message):
    with pytest.raises(InputError, match=message):
        table(text)
