import openpyxl
import pandas as pd
import pytest

from relsym.formats.tables.parts import read_parts
from relsym.formats.tables.trials import read_trials
from relsym.models.errors import InputError

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

# Each is 2.5e-6 an hour.
RATES = [
    *((2500, unit) for unit in ("FIT", "FITs", "per 10^9 h", "per billion hours", "1e-9/h")),
    *((2.5, unit) for unit in ("E-6/h", "FPMH", "per million hours", "×10⁻⁶ h⁻¹", "x 10-6 /hr")),
    *((2.5, unit) for unit in ("failures/1,000,000 h", "ppm/h", "f/Mh", "10⁻⁶ 1/ч")),
    *((0.25, unit) for unit in ("%/1000 h", "percent per thousand hours")),
    *((2.5e-6, unit) for unit in ("1/h", "per hour", "h^-1", "/hr")),
    (2.19, "% per year"),
    (6e-5, "1/day"),
]


@pytest.mark.parametrize(("number", "unit"), RATES)
@pytest.mark.parametrize(
    "layout",
    [
        'part,cost,period (h),"rate ({unit})" / a,1,9,{number}',
        'part,cost,period (h),"rate {unit}" / a,1,9,{number}',
        'part,cost,period,rate / ,$,h,"{unit}" / a,1,9,{number}',
        'part,cost,period,rate / a,1,9 h,"{number} {unit}"',
        'part,cost,period (h),rate,rate unit / a,1,9,{number},"{unit}"',
        'part,cost,period (h),rate,unit / a,1,9,{number},"{unit}"',
    ],
    ids=["brackets", "header", "row", "cell", "own column", "column"],
)
def test_a_unit_counts_wherever_it_stands(saved, layout, number, unit):
    path = saved(layout.format(number=number, unit=unit))
    (part,) = read_parts(path)
    assert (part.rate, part.period) == (pytest.approx(2.5e-6, rel=1e-15), 9)


@pytest.mark.parametrize(
    ("text", "rate", "period", "unit"),
    [
        ("rate,period / 0.5,3", 0.5, 3, None),
        ("rate (per year),period (years) / 0.5,3", 0.5, 3, "years"),
        ("rate (per year),period (months) / 0.5,3", 0.5, 0.25, "years"),
        ("MTBF (years),period (h) / 2,3", 1 / 17520, 3, "hours"),
        ("mtbf,period / 50000 h,2 weeks", 2e-5, 336, "hours"),
        ("mtbf (khrs),period / 50,3", 2e-5, 3, "hours"),
        ("MTBF (hours at 25 C),period / 4,3", 0.25, 3, "hours"),
        ("FIT,period / 40,3", 4e-8, 3, "hours"),
        ("rate (1e-6),period / 4,3", 4e-6, 3, None),
        ("mtbf,period,time unit / 4,3,days", 0.25, 3, "days"),
        ("mtbf (miles),period (km) / 4,1.609344", 0.25, 1, "miles"),
    ],
)
def test_times_and_rates_come_in_one_unit(saved, text, rate, period, unit):
    parts = read_parts(saved("part,cost," + text.replace(" / ", " / a,1,")))
    assert (parts[0].rate, parts[0].period) == pytest.approx((rate, period), rel=1e-15)
    assert parts.reading.time_unit == unit


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rate (%) / 2", "needs a time"),
        ("rate (x10^6) / 2", "were multiplied, or are to be"),
        ("rate (10e-6/h) / 2", "not understood"),
        ("rate (per 500 h) / 2", "not understood"),
        ("rate (per million demands) / 2", "not understood"),
        ("mtbf (1/h) / 2", "unit of a rate"),
        ("rate (1/h),period (days),lead_time / 2,3,4", "--unit lead_time=days or --unit lead"),
        ("mtbf,period,unit / 2,3,days", "--column mtbf_unit=unit or --column period_unit=unit"),
        ("rate (per cycle),period (h) / 2,3", "cannot be converted"),
        ("mtbf,Qty,Qty per system / 2,3,4", "--column installed=Qty or"),
    ],
)
def test_a_doubtful_unit_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_parts(saved("part,cost," + text.replace(" / ", " / a,1,")))


def test_a_column_without_a_unit_takes_the_others_with_a_warning(saved):
    path = saved("part,cost,mtbf,period (days) / a,1,4,3")
    with pytest.warns(UserWarning, match="taken to be in days.*--unit mtbf=hours"):
        assert read_parts(path)[0].period == 3
    assert read_parts(path, units={"mtbf": "hours"})[0].period == 72


def test_a_standby_rate_shares_the_multiplier_of_the_rate(saved):
    (part,) = read_parts(saved("part,cost,rate (FIT),standby_rate / a,1,400,20"))
    assert (part.rate, part.standby_rate) == (4e-7, 2e-8)


def test_a_part_is_named_by_its_number_before_its_item(saved):
    text = "Item,Part number,Description,MTBF,Unit price,Qty per system / 1,K-9,fan,4,$30,12"
    for source in (saved(text), pd.read_csv(saved(text))):
        (part,) = read_parts(source)
        assert (part.name, part.cost, part.installed) == ("K-9", 30, 12)


@pytest.mark.parametrize(
    "text",
    [
        "component,trials,failures (%) / a,400,1.5",
        "component,trials,% failed / a,400,1.5",
        "component,trials,failures / a,400,1.5%",
        "component,trials,failures / ,,% / a,400,1.5",
        "component,trials (x100),failures (ppm) / a,4,15000",
        "component,Passed,Failed / a,394,6",
        "component,tested,passed / a,400,394",
        "component,tested,passed,failed / a,400,394,6",
        "Item,Name,Part,n,d / 1,pump,a,400,6",
    ],
)
def test_the_layouts_of_pass_fail_tests(saved, text):
    assert read_trials(saved(text), ["a"]).totals == {"trials": {"a": 400}, "failures": {"a": 6}}


def test_a_workbooks_percent_format_is_a_percentage(tmp_path):
    book = openpyxl.Workbook()
    for row in (["component", "trials", "failures"], ["a", 400, 0.07], ["b", 5, 1]):
        book.active.append(row)
    book.active["C2"].number_format = book.active["C3"].number_format = "0%"
    book.save(tmp_path / "tests.xlsx")
    assert read_trials(tmp_path / "tests.xlsx", "ab").totals["failures"] == {"a": 28, "b": 5}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("trials,failures (%) / a,30,3.3", "line 2: 3.3 % of 30 is 0.99"),
        ("time,failures (%) / a,30,10", "must be counts"),
        ("time,failures (per year) / a,30,10", "must be counts"),
        ("trials,passed,failed / a,30,20,5", "must add up"),
        ("n,hours,failures / a,30,20,5", "--column trials=n or --column time=hours"),
        ("up time,failures,MTTR,repairs / a,30,2,5,2", "no column 'repair_time'"),
    ],
)
def test_doubtful_tests_are_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_trials(saved("component," + text), ["a"])


def test_times_up_and_in_repair_come_in_one_unit(saved):
    tests = read_trials(saved("component,uptime (years),failures,downtime (h) / a,2,3,40"), ["a"])
    found = {role: each["a"] for role, each in tests.totals.items()}
    assert found == {"up_time": 17520, "repair_time": 40, "failures": 3, "repairs": 3}
    assert "each failure is taken to have had one" in str(tests.reading)


def test_times_in_repair_beside_a_test_time_are_not_dropped_in_silence(saved):
    path = saved("component,time,failures,repair time / a,200,3,40")
    with pytest.warns(UserWarning) as said:
        assert "time" in read_trials(path, ["a"]).totals
    assert "--column up_time=time" in str(said[0].message)
    assert read_trials(path, ["a"], columns={"up_time": "time"}).totals["repair_time"] == {"a": 40}
