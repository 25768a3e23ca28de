import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from relsym.models.errors import InputError
from relsym.models.lifedata import LifeData


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ({"failures": [1, -2]}, r"failures\[1\] \(row 2\) is -2.0"),
        ({"failures": [1], "censored": [2, 3, np.nan]}, r"censored\[2\] \(row 3\) is nan"),
        ({"failures": [np.inf]}, "finite"),
        ({"failures": [1, 0]}, "row 2.*left-censored"),
        ({"intervals": [(1, 2), (3, 2)]}, "row 2.*end before it starts"),
        ({"intervals": [(-np.inf, np.inf)]}, "finite"),
        ({"intervals": [(np.inf, np.inf)]}, "finite"),
        ({"intervals": [(1, np.nan)]}, "finite"),
        ({"intervals": [(0, 0)]}, "failure at time 0"),
        ({"failures": [3, 4], "failure_entries": [1, 4]}, "row 2.*enter before it fails"),
        ({"censored": [3], "censored_entries": [4]}, "by the time it is suspended"),
        ({"intervals": [(2, 5)], "interval_entries": [3]}, "last seen working"),
        ({"failures": [3], "failure_entries": [np.nan]}, "age at entry"),
        ({"failures": [3, 4], "failure_modes": "ab"}, "one mode for each of 2 rows"),
        ({"failures": [5, 8, 9, 12, 20], "censored": [0, 1, 0, 0, 1]}, "look like flags"),
        ({"failures": [5, 8, 9], "censored": [1, 1, 1]}, "look like flags"),
        ({"failures": [5, 8, 9], "censored": [1, 2, 2]}, "look like flags"),
        ({"failures": np.array([1, 2], "m8[h]")}, "time differences"),
        ({"failures": pd.Series(pd.to_timedelta([1, 2], "D"))}, "time differences"),
        ({"failures": [1], "censored": [pd.Timedelta(days=1)]}, "time differences"),
        ({"failures": [1.0, np.timedelta64(3, "ns")]}, "time differences"),
        ({"intervals": [1, 2, 3]}, "pairs"),
        ({"failures": [[1, 2]]}, "list of times"),
        ({"failures": ["1"]}, "list of numbers"),
        ({"failures": [1, 2], "censored": [True, False]}, "censored must be a list of numbers"),
        ({"failures": np.ma.array([1, 2], mask=[0, 1])}, "masked"),
        ({"failures": [1, 2], "failure_counts": [1]}, "one count for each of 2 rows"),
        ({"failures": [1], "failure_counts": [-0.5]}, "a number from 0"),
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


def test_times_that_only_resemble_flags_are_times():
    assert LifeData([0.2, 0.5, 0.9], [1, 1, 1]).units["censored"] == 3
    assert LifeData([5, 8], [0, 1], censored_counts=[1, 1]).units["censored"] == 2


def test_pairs_and_scipys_samples_are_sorted_into_kinds():
    pairs = [(2, 2), (4, np.inf), (-np.inf, 3), (1, 5)]
    data = LifeData(
        intervals=pairs,
        interval_counts=[0.5, 2, 3, 4],
        interval_entries=[1, 4, 2, 0],
        interval_modes=[1.0, "ignored", "b ", None],
    )
    assert str(data) == (
        "0.5 failures, 2 censored, 3 left-censored, 4 in intervals; 5.5 entered late; 2 modes"
    )
    assert data.modes == ("1", "b")
    assert [each.entries.tolist() for each in data.rows] == [[1], [4], [2], [0]]
    for each in (data, LifeData(stats.CensoredData(interval=pairs))):
        assert [rows.times.tolist() for rows in each.rows] == [[2], [4], [3], [[1, 5]]]


def test_a_mode_is_suspended_by_the_others():
    data = LifeData([1, 2, 3], [4], failure_modes=["a", "b", "a"], failure_entries=[0, 1, 2])
    own = data.of_mode("a")
    assert (own.censored.times.tolist(), own.censored.entries.tolist()) == ([4, 2], [0, 1])
    with pytest.raises(InputError, match="1 of the failures have no mode"):
        LifeData([1, 2], failure_modes=["a", None]).of_mode("a")
    with pytest.raises(InputError, match="exact times"):
        LifeData([1], intervals=[(1, 2)], failure_modes=["a"], interval_modes=["b"]).of_mode("a")


def test_late_units_are_at_risk_only_after_they_enter():
    data = LifeData([2, 4, 6], [7], failure_entries=[0, 2, 3], censored_entries=[1])
    # Two are at risk at time 2, three at 4 and two at 6.
    ranks = 5 * (1 - np.cumprod([2 / 3, 3 / 4, 2 / 3]))
    assert data.plotting_positions()[1] == pytest.approx((ranks - 0.3) / 4.4)
    pairs = [(1.9, 2), (3.9, 4), (5.9, 6), (7, np.inf)]
    inspected = LifeData(intervals=pairs, interval_entries=[0, 2, 3, 1])
    assert inspected.plotting_positions()[1] == pytest.approx((ranks - 0.3) / 4.4, abs=1e-5)


@pytest.mark.parametrize("step", [0, 0.25])
def test_positions_with_late_entry_find_the_law(step):
    source = np.random.default_rng(1)
    lives, entries = source.weibull(2, 4000), source.integers(0, 4, 4000) * 0.3
    lives, entries = lives[lives > entries], entries[lives > entries]
    starts = entries + (lives - entries) // step * step if step else lives
    data = LifeData(intervals=np.c_[starts, starts + step], interval_entries=entries)
    times, shares = data.plotting_positions()
    assert shares == pytest.approx(-np.expm1(-(times**2)), abs=0.08 if step else 0.03)


@given(st.lists(st.tuples(*[st.integers(0, 4)] * 3, st.floats(0.01, 3)), min_size=1, max_size=9))
def test_positions_rise_within_the_paper_in_any_order_of_rows(rows):
    def positions(rows):
        entries, waits, widths, counts = np.array(rows).T
        starts = entries + waits + 1
        pairs = np.c_[starts, starts + np.where(widths == 4, np.inf, widths)]
        data = LifeData(intervals=pairs, interval_entries=entries, interval_counts=counts)
        return data.plotting_positions()[1]

    shares = positions(rows)
    assert (np.diff([0, *shares, 1]) > 0).all()
    assert positions(rows[::-1]) == pytest.approx(shares, abs=1e-6)


@given(st.lists(st.tuples(st.integers(1, 9), st.booleans()), min_size=1, max_size=30))
def test_ranks_are_johnsons_one_unit_at_a_time(units):
    rank, expected = 0, {}
    for position, (time, censored) in enumerate(sorted(units)):
        if not censored:
            rank += (len(units) + 1 - rank) / (len(units) + 1 - position)
            expected[time] = (rank - 0.3) / (len(units) + 0.4)
    data = LifeData(intervals=[(t, np.inf if censored else t) for t, censored in units])
    assert dict(zip(*data.plotting_positions(), strict=True)) == pytest.approx(expected)


def test_turnbulls_estimate_is_kaplan_and_meiers_for_intervals_that_do_not_overlap():
    ends, censored = [1, 2, 2, 4, 6], [3, 3, 5, 7]
    times, shares = LifeData(
        [], censored, intervals=[(t - 1, t) for t in ends]
    ).plotting_positions()
    expected = stats.ecdf(stats.CensoredData(ends, right=censored)).cdf.evaluate(times)
    assert times.tolist() == [1, 2, 4, 6]
    assert shares == pytest.approx((9 * expected - 0.3) / 9.4, abs=1e-7)
