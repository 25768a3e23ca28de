"""Unrelated columns, in any order, never change a result without a warning or a refusal."""

import csv
import random
import warnings

import pytest

from relsym.formats.tables.lifedata import read
from relsym.formats.tables.parts import read_parts
from relsym.formats.tables.trials import read_trials
from relsym.models.errors import InputError

ROUNDS = 40


def lives(path):
    data = read(path)
    rows = (zip(x.times.tolist(), x.counts, x.entries, strict=True) for x in data.rows)
    return [sorted(each) for each in rows], data.reading.time_unit


def parts(path):
    return {part.name: part for part in read_parts(path)}


def trials(path):
    return read_trials(path, ["a", "b", "c"]).totals


DATES = "installed,removed,status / 2020-01-05,2021-02-03,F / 2020-03-01,2020-09-09,S"
TABLES = [
    (lives, "time,status / 120,F / 340,S / 560,F"),
    (lives, "Hours,Result,Qty. / 120,F,2 / 340,S,30 / 560,F,1"),
    (lives, "T,E / 12,1 / 34,0 / 56,1"),
    (lives, "age,censored / 12,1 / 34,0 / 56,0"),
    (lives, "miles,failures,suspensions / 120,2,0 / 340,1,7 / 560,0,9"),
    (lives, "lower,upper,weight / 0,4,3 / 4,9,2 / 9,,50"),
    (lives, "Start,End,Frequency / *,4,3 / 4,9,2 / 9,*,50"),
    (lives, "time,unit,status / 120,h,F / 34,days,S / 560,h,F"),
    (lives, f"{DATES} / 2019-05-06,2022-01-01,F"),
    (parts, "part,mtbf,cost / a,4000,3 / b,900,20 / c,70000,5"),
    (
        parts,
        "Part number,rate (FIT),price,qty,period (days) / a,40,3,2,9 / b,9,20,1,9 / c,7,5,6,30",
    ),
    (trials, "component,trials,failures / a,20,1 / b,30,0 / c,25,2"),
    (trials, "name,hours,d / a,2000,1 / b,3000,0 / c,2500,4"),
]
# Many of these are names that some role may have, or nearly has.
HEADERS = (
    *("T", "N", "n", "age", "year", "week", "T (°C)", "weight", "No.", "d", "C", "S", "type", "E"),
    *("country", "county", "model", "state", "unit", "units", "item", "result", "entry", "left"),
    *("right", "low", "high", "from", "to", "end", "start", "voltage", "site", "", "notes", "FIT"),
    *("event", "frequency", "description", "lower", "removed", "category", "distance", "costs"),
)
# With numbers under it, such a header is no unrelated column: it says what it is.
RELATED = {"units", "entry", "frequency", "lower"}
WORDS = ("north", "pump 7", "Lyon", "see report", "TX", "B-17", "weekly", "overhauled twice")
NUMBERS = (
    lambda source, row: row + 1,
    lambda source, row: source.randrange(2, 90),
    lambda source, row: source.randrange(2),
    lambda source, row: source.randrange(1995, 2025),
    lambda source, row: round(source.uniform(-5, 300), 2),
    lambda source, row: source.choice(["yes", "no"]),
)


def outcome(reader, path, header, rows):
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([header, *rows])
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        try:
            return reader(path), " ".join(str(each.message) for each in said)
        except InputError as error:
            return None, " ".join([*(str(each.message) for each in said), error.reason])


@pytest.mark.parametrize("only_text", [True, False])
@pytest.mark.parametrize(("reader", "text"), TABLES)
def test_other_columns_change_nothing_in_silence(tmp_path, reader, text, only_text):
    source, path = random.Random(text), tmp_path / "table.csv"
    header, *rows = (line.split(",") for line in text.split(" / "))
    expected, said = outcome(reader, path, header, rows)
    assert expected and not said
    others = [x for x in HEADERS if x not in header and (only_text or x not in RELATED)]
    unchanged = 0
    for _ in range(ROUNDS):
        columns = list(zip(header, *source.sample(rows, len(rows)), strict=True))
        for name in source.sample(others, source.randrange(4)):
            is_text = only_text or source.random() < 0.3
            draw = (lambda source, _: source.choice(WORDS)) if is_text else source.choice(NUMBERS)
            columns.append((name, *(draw(source, row) for row in range(len(rows)))))
        source.shuffle(columns)
        names, *cells = zip(*columns, strict=True)
        found, said = outcome(reader, path, names, cells)
        # Text never blocks a table. Numbers may, or may take a role, but then an option is named.
        assert found == expected or ("--" in said and not only_text), (said, columns)
        unchanged += found == expected
    assert unchanged > ROUNDS / 2
