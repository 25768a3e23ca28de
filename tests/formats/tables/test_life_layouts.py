"""Each layout of life data, and each doubt with the option that settles it."""

import re
import shlex
from argparse import ArgumentParser
from datetime import date, datetime, time, timedelta
from math import inf

import openpyxl
import pandas as pd
import pytest

from relsym.cli.table_options import add_table_options, table_options
from relsym.formats.tables.lifedata import read
from relsym.models.errors import InputError

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def groups(data):
    """Each row as the ends between which it fails, its count, and any age at entry."""
    ends = (lambda t: (t, t), lambda t: (t, inf), lambda t: (0, t), tuple)
    return sorted(
        (*pair(time), count, *[entry] * bool(entry))
        for pair, rows in zip(ends, data.rows, strict=True)
        for time, count, entry in zip(rows.times.tolist(), rows.counts, rows.entries, strict=True)
    )


def with_flags(path, flags):
    parser = ArgumentParser()
    add_table_options(parser)
    parser.add_argument("--all-failed", action="store_true")
    arguments = parser.parse_args(shlex.split(flags))
    return read(path, all_failed=arguments.all_failed, **table_options(arguments))


PLAIN = [(30, 30, 1), (70, inf, 1)]
COUNTED = [(30, 30, 2), (70, inf, 40)]
BOUNDED = [(0, 5, 2), (5, 8, 6), (8, 8, 1), (11, inf, 40)]


@pytest.mark.parametrize(
    ("text", "expected", "unit"),
    [
        ("miles,status / 30,F / 70,S", PLAIN, "miles"),
        ("Months,Censor / 30,F / 70,C", PLAIN, "months"),
        ("kilocycles,event / 30,Failed / 70,Right", PLAIN, "kilocycles"),
        ("Hours to failure,Result / 30,Fail / 70,Pass", PLAIN, "hours"),
        ("TimeToFailure,state / 30,failed / 70,In service", PLAIN, None),
        ("Time..h.,Status / 30,F / 70,S", PLAIN, "hours"),
        ("State F or S,Time to F or S / F,30 / S,70", PLAIN, None),
        ("Time to F or S (hr),F/S / 30,F / 70,S", PLAIN, "hours"),
        ("time\tfailure of seal\tcount of n\tstatus / 30\t\t\tF / 70\tx\tz\tS", PLAIN, None),
        ("time,status / ３０．０,F / ７０,S", PLAIN, None),
        ("t/h,status / 30,F / 70,S", PLAIN, "hours"),
        ("Age (since new),status / 30,F / 70,S", PLAIN, None),
        ("T,E / 30,1 / 70,0", PLAIN, None),
        ('"time" "death" / "1" 30 TRUE / "2" 70 FALSE', PLAIN, None),
        ('"","time","event" / "1",30,1 / "2",70,0', PLAIN, None),
        (",time,event / 0,30,1 / 1,70,0", PLAIN, None),
        ("time / 30 / 70+", PLAIN, None),
        ("time,status,country,model,county / 30,F,fr,A,Kent / 70,S,de,B,Essex", PLAIN, None),
        ("Time,Hours,State,Result / 08:15,30,TX,F / 16:40,70,CA,S", PLAIN, "hours"),
        (
            "time,status,unit,entry,installed / 30,F,A,manual,yes sir / 70,S,D,scan,by us",
            PLAIN,
            None,
        ),
        ("time,status,Serial no.,Asset ID / 30,F,8811,5 / 70,S,1290,9", PLAIN, None),
        ("Start time,End time,status / 0,30,F / 0,70,S", PLAIN, None),
        ("time (x10 h),status / 3,F / 7,S", PLAIN, "hours"),
        ("time,status / (min),- / 30,F / 70,S", PLAIN, "minutes"),
        ("time,status / 30:00:00,F / 2 days 22:00:00,S", PLAIN, "hours"),
        ("time,status / 30 h,F / 4200 min,S", PLAIN, "hours"),
        ("time,units,status / 1.25,days,F / 70,h,S", PLAIN, "hours"),
        ("time (h),status / 1.25 days,F / 70,S", PLAIN, "hours"),
        ("Hours,Status,Qty. / 30,F,2 / 70,S,40", COUNTED, "hours"),
        ("time,status,No. of units / 30,F,2 pcs / 70,S,40 pcs", COUNTED, None),
        ("time,status,count (thousands) / 30,F,0.002 / 70,S,0.04", COUNTED, None),
        ("cycles,failures,suspensions / 30,2,0 / 70,,40", COUNTED, "cycles"),
        ("time,failed,censored,qty / 30,2,0,2 / 70,0,40,40", COUNTED, None),
        ("time,failed,censored,qty / 30,1,0,2 / 70,0,1,40", COUNTED, None),
        ("time,status,weights / 30,F,0.5 / 70,S,2.25", [(30, 30, 0.5), (70, inf, 2.25)], None),
        ("lower,upper,weight / 0,5,2 / 5,8,6 / 8,8,1 / 11,,40", BOUNDED, None),
        ("Start,End,Frequency / *,5,2 / 5,8,6 / 8,8,1 / 11,*,40", BOUNDED, None),
        ("left,right,count / NA,5,2 / 5,8,6 / 8,8,1 / 11,Inf,40", BOUNDED, None),
        ("lower,upper (days),failures / ,5,2 / 5,8,6 / 8,8,1 / 11,,40", BOUNDED, "days"),
        (
            "lower,upper,event,count / 0,5,Left,2 / 5,8,Interval,6 / 8,8,Failed,1 / 11,11,Right,40",
            BOUNDED,
            None,
        ),
        ("lower,upper,failed,withdrawn / 2,5,3,4", [(2, 5, 3), (5, inf, 4)], None),
        ("time,event,start_age / 30,1,9 / 70,0,0", [(30, 30, 1, 9), (70, inf, 1)], None),
        ("hours,event,entry (days) / 30,1,1 / 70,0,", [(30, 30, 1, 24), (70, inf, 1)], "hours"),
        (
            "installed,removed,status / 2020-02-01,2020-03-02,F / 2020-01-01,2020-03-11,In service",
            PLAIN,
            "days",
        ),
        ("Start,End,status / 01/02/2020,02/03/2020,F / 14/01/2020,24/03/2020,S", PLAIN, "days"),
        (
            "Date in,Date out,status / 1 Feb 2020,02-Mar-2020,F / Jan 1 2020,2020/3/11,S",
            PLAIN,
            "days",
        ),
    ],
)
def test_a_layout_is_read_without_a_word(saved, text, expected, unit):
    data = read(saved(text))
    assert (groups(data), data.reading.time_unit) == (expected, unit)


@pytest.mark.parametrize(
    ("text", "flags", "expected"),
    [
        ("week,event,age / 30,1,41 / 70,0,25", "--column time=week", PLAIN),
        ("hours,miles,status / 1,30,F / 2,70,S", "--column time=miles", PLAIN),
        ("age,surv_time,event / 41,30,1 / 25,70,0", "--column time=surv_time", PLAIN),
        ("time,time,status / 1,30,F / 2,70,S", "--column 'time=#2'", PLAIN),
        ("Laufzeit (h),status / 30,F / 70,S", "--column 'time=Laufzeit (h)'", PLAIN),
        ("T (V),status / 30,F / 70,S", "--column 'time=T (V)'", PLAIN),
        ("time,Befund / 30,F / 70,S", "--column status=Befund", PLAIN),
        ("N,hours,status / 1,30,F / 2,70,S", "--column count=", PLAIN),
        ("Entry,hours,status / 1,30,F / 2,70,S", "--column entry=", PLAIN),
        ("time,status,cuont / 30,F,2 / 70,S,40", "--column count=cuont", COUNTED),
        ("time,cens / 30,0 / 70,1", "--status 1=censored", PLAIN),
        ("time,cens / 30,1 / 70,0", "--status 1=failed", PLAIN),
        ("time,event / 30,2 / 70,1", "--status 1=censored --status 2=failed", PLAIN),
        ("time,status / 30,F / 70,sold on", "--status 'sold on=censored'", PLAIN),
        ("time,status / 30,F / 70,", "--status =censored", PLAIN),
        ("time,failures / 30,1 / 70,0", "--column status=failures", PLAIN),
        ("time,failures / 30,3", "--column failures=failures --column suspensions=", [(30, 30, 3)]),
        ("time,status / 1.25 days,F / 70,S", "--unit time=hours", PLAIN),
        ("time,status / 30:00,F / 70:00,S", "--unit time=hours", PLAIN),
        ("time,status / 1.300,F / 700,S", "--decimal ,", [(700, inf, 1), (1300, 1300, 1)]),
        (
            "start,stop,event / 10,40,1 / 0,70,0",
            "--column installed=start --column removed=stop",
            PLAIN,
        ),
        (
            "start,stop,event / 10,40,1 / 0,70,0",
            "--column entry=start --column time=stop",
            [(40, 40, 1, 10), (70, inf, 1)],
        ),
        (
            "start,stop,event / 10,40,1 / 0,70,0",
            "--column last_working=start --column time=stop",
            [(10, 40, 1), (70, inf, 1)],
        ),
        (
            "Installed,Removed,Status / 44000,44030,F / 44100,44170,S",
            "--column installed=Installed --column removed=Removed",
            PLAIN,
        ),
        ("start,end / 10,40", "--column lower=start --column upper=end", [(10, 40, 1)]),
        ("installed,removed / 2020-02-01,2020-03-02", "--all-failed", PLAIN[:1]),
        ("installed,removed,status / 01/02/2020,02/03/2020,F", "--dates dmy", PLAIN[:1]),
        ("installed,removed,status / 02.01.20,03.02.20,F", "--dates mdy", PLAIN[:1]),
    ],
)
def test_a_refusal_names_the_option_that_settles_it(saved, text, flags, expected):
    with pytest.raises(InputError, match=re.escape(flags)):
        read(saved(text))
    assert groups(with_flags(saved(text), flags)) == expected


@pytest.mark.parametrize(
    ("text", "message", "flags", "expected"),
    [
        ("T (°C),hours,status / 85,30,F / 60,70,S", "'T (°C)', which", "--ignore T", PLAIN),
        ("hours,status,age / 30,F,4 / 70,S,9", "'age', which", "--ignore age", PLAIN),
        ("time,status,weight / 30,F,2 / 70,S,40", "'weight', which", "--ignore weight", PLAIN),
        ("time,status,valid / 30,F,yes / 70,S,no", "'valid', which", "--ignore valid", PLAIN),
        ("time,status,basis / 30,F,h / 70,S,days", "'basis', which", "--ignore basis", PLAIN),
        ("time,status,qty / 30,F,one / 70,S,many", "'qty', which", "--column count=", PLAIN),
        ("time,status,n / 30,F,2 / 70,S,40", "taken for the count", "--column count=n", COUNTED),
        (
            "hours,Passed,Failed / 30,0,2 / 70,40,0",
            "--column found_failed=Failed",
            "--column failures=Failed",
            COUNTED,
        ),
        ("time\tstatus / 1.234\tF", "may mean 1.234 or 1234", "--decimal .", [(1.234, 1.234, 1)]),
    ],
)
def test_a_doubt_is_warned_of_until_it_is_settled(saved, text, message, flags, expected):
    with pytest.warns(UserWarning, match=re.escape(message)):
        assert groups(read(saved(text))) == expected
    assert groups(with_flags(saved(text), flags)) == expected


@pytest.mark.parametrize(
    ("text", "flags", "message"),
    [
        ("time,cens / 30,0 / 70,1", "--all-failed", "may mean failed or censored"),
        ("time,event / 30,2 / 70,1", "--status 2=failed", "line 3: '1' under 'event'"),
        ("time,status / 30 h,F / 70 km,S", "", "cannot be converted to one unit"),
        ("time,unit,status / 30,h,F / 70,dyas,S", "", "line 3: unknown unit 'dyas'.*'days'"),
        ("time (h),status / days,- / 30,F", "", "both in hours and in days"),
        ("time (8 h shifts),status / 30,F", "", "not understood.*--unit time=hours"),
        ("time (1e-3 h),status / 30,F", "", "were multiplied, or are to be"),
        ("T (K),status / 300,F", "--column time=T", "kelvins or thousands"),
        ("age,left,right / 4,30,30", "", "--column lower=left --column upper=right"),
        ("Time,status / 08:15:00,F / 16:40:00,S", "", "times of day"),
        ("time,status,qty / 30,F,2 boxes", "", "line 2: count must be a finite number"),
        ("time,status,qty / 30,F,2.5", "", "whole number.*--column count=qty"),
        ("time,status,count (%) / 30,F,20", "", "must be counts"),
        ("time,failed,censored,qty / 30,2,1,50", "", "not the sum"),
        ("lower,upper / 5,3", "", "line 2: lower, 5, is after upper, 3"),
        ("lower,upper,status / 3,5,S", "", "line 2: a censored unit"),
        ("installed,removed,status / 2020-02-01,,F", "--as-of 2021-01-01", "no date of removal"),
        ("installed,removed,status / 2020-02-01,2020-01-01,F", "", "removed before"),
        ("installed,removed,status / 2020-02-01,2020-02-30,F", "", "line 2: .* is not a date"),
        ("installed,removed,status / 13/01/2020,02/14/2020,F", "", "with the day first"),
        ("installed,status / 2020-02-01,S", "--as-of 01/02/2021", "may mean"),
        ("time,status / 30,F", "--as-of 2021-01-01", "has no use"),
        ("time,status / 30,F", "--column tiem=time", "unknown role 'tiem'"),
        ("time,status / 30,F", "--column time=tme", "did you mean 'time'"),
        ("a,b,c / 1,2,3", "--column lower=a --column upper=b --column time=c", "does not go"),
        ("time,status / 30,F", "--column time=a --column time=b", "both 'a' and 'b'"),
        ("time,status / 30,F", "--status F=kaput", "must mean failed"),
        ("time,status / 30,F", "--unit count=h", "not read"),
        ("miles,status / 30,F", "--unit hours", "miles cannot be converted"),
        ("time,status" + ",x" * 1100 + " / 30,F", "", "limit of 1024 columns"),
        ("x;" * 1100 + "time;status / 30;F", "", "limit of 1024 columns"),
    ],
    ids=lambda value: value[:40],
)
def test_what_cannot_be_read_is_refused(saved, text, flags, message):
    with pytest.raises(InputError, match=message):
        with_flags(saved(text), flags)


def test_a_title_that_names_a_role_is_no_header(saved):
    for text in ("Test time;March / id;note;T / a;x;30", "Life test / id|End time, h / a|30"):
        assert groups(read(saved(text), all_failed=True)) == PLAIN[:1]


def test_a_suggested_option_carries_no_control_character(saved):
    with pytest.raises(InputError) as refusal:
        read(saved("time,status / 3,\x1b[2Jgone"))
    assert str(refusal.value).isprintable()


def test_the_reading_says_what_served_as_what(saved):
    reading = read(saved("Site,Life (days),Status,Qty / a,2,F,3 / b,5,S,9"), unit="h").reading
    assert str(reading) == (
        "Read 2 rows, 12 units: time = 'Life (days)' (days), status = 'Status', count = 'Qty'.\n"
        "Left out: 'Site'.\n"
        "Times are converted to hours, the unit of options and results too."
    )


def test_units_still_running_need_the_date_of_the_record(saved):
    path = saved("installed,failure date / 2020-02-01,2020-03-02 / 2020-01-01,")
    with pytest.raises(InputError, match=r"line 3: .*--as-of"):
        read(path)
    assert groups(read(path, as_of="2020-03-11")) == PLAIN
    assert groups(read(path, as_of=date(2020, 3, 11), unit="h")) == [(720, 720, 1), (1680, inf, 1)]


def test_times_of_day_and_zones_count(saved):
    text = "installed,removed,status / 2020-01-01 10:00 PM +02:00,2020-01-03T02:00:00Z,F"
    assert groups(read(saved(text), unit="hours")) == PLAIN[:1]


def test_units_found_failed_are_left_censored(saved):
    data = read(saved("hours,Passed,Failed / 30,7,2"), columns={"found_failed": "Failed"})
    assert groups(data) == [(0, 30, 2), (30, inf, 7)]


def test_modes_are_read_if_each_failure_has_one(saved):
    text = "time,status,Failure mode / 3,F,seal / 5,F,shaft / 7,S,-"
    assert read(saved(text)).modes == ("seal", "shaft")
    assert read(saved(text), columns={"mode": None}).modes == ()
    with pytest.warns(UserWarning, match="modes are pooled"):
        assert read(saved(text + " / 9,F,")).modes == ()


def workbook(path, rows, form=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell in book.active["A"][1:] if form else ():
        cell.number_format = form
    book.save(path)
    return path


def test_a_workbooks_dates_durations_and_number_formats(tmp_path):
    path, header = tmp_path / "life.xlsx", ["time", "status"]
    dated = [[date(2020, 2, 1), datetime(2020, 3, 2), "F"], [date(2020, 1, 1), None, "S"]]
    workbook(path, [["Installed", "Removed", "Status"], *dated])
    assert groups(read(path, as_of="2020-03-11")) == PLAIN
    workbook(path, [header, [timedelta(hours=30), "F"], [time(6, 30), "S"]])
    assert groups(read(path)) == [(6.5, inf, 1), (30, 30, 1)]
    workbook(path, [header, [30, "F"], [70, "S"]], '0 "days"')
    assert read(path).reading.time_unit == "days"


def test_a_workbooks_true_numbers_do_not_settle_its_text(tmp_path):
    path = workbook(tmp_path / "a.xlsx", [["time", "status"], ["1.300", "F"], [700.5, "S"]])
    with pytest.raises(InputError, match="--decimal"):
        read(path)
    assert groups(read(path, decimal=",")) == [(700.5, inf, 1), (1300, 1300, 1)]


@pytest.mark.parametrize(
    ("frame", "options"),
    [
        (pd.DataFrame({"time": [30.0, 70.0], "failed": [True, False]}), {}),
        (pd.DataFrame({"time": pd.to_timedelta([30, 70], "h"), "event": [1, 0]}), {}),
        (pd.DataFrame({"lower": [30, 70], "upper": pd.array([30, None], "Int64")}), {}),
        (pd.DataFrame({"lower": [30, 70], "upper": [30, inf]}), {}),
        (
            pd.DataFrame({"time": [30, 70], "status": pd.Categorical(["F", "S"])}).set_index(
                "time"
            ),
            {},
        ),
        (
            pd.DataFrame([[30, 2], [70, 1]]),
            {"columns": {"time": 0, "status": 1}, "statuses": {2: "failed", 1: "censored"}},
        ),
        (
            pd.DataFrame(
                {
                    "installed": pd.to_datetime(["2020-02-01", "2020-01-01"]),
                    "removed": pd.to_datetime(["2020-03-02", None]),
                }
            ),
            {"as_of": pd.Timestamp("2020-03-11"), "all_failed": True},
        ),
    ],
)
def test_a_dataframe_is_a_table(frame, options):
    assert groups(read(frame, **options)) == PLAIN


def test_a_dataframes_error_names_the_row():
    with pytest.raises(InputError, match=r"DataFrame, iloc\[1\]: time is empty"):
        read(pd.DataFrame({"time": [1.234, None], "status": ["F", "S"]}))
