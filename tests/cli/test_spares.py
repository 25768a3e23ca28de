import csv
import json
from pathlib import Path

import openpyxl
import pytest

from relsym import spares

EXAMPLE = Path(__file__).parents[2] / "examples" / "parts.csv"


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def test_writes_the_kit_and_its_curve(run_relsym, tmp_path):
    kit_file, curve_file = tmp_path / "kit.csv", tmp_path / "curve.csv"
    options = ["--budget", 20000, "--period", 4380, "-o", kit_file, "--curve", curve_file]
    done = run_relsym("spares", EXAMPLE, *options)
    kit = spares.kit(spares.read_parts(EXAMPLE), 20000, period=4380)
    assert done.returncode == 0
    assert f"{kit.availability:.15g}" in done.stdout
    assert {row["part"]: int(row["spares"]) for row in rows(kit_file)} == kit.spares
    assert sum(float(row["cost"]) for row in rows(kit_file)) == kit.cost <= 20000
    assert [float(row["availability"]) for row in rows(curve_file)] == list(kit.curve.availability)


def test_meets_a_target_in_json(run_relsym):
    done = run_relsym("spares", EXAMPLE, "--availability", 0.999, "--period", 4380, "--json")
    result = json.loads(done.stdout)
    assert result["availability"] >= 0.999
    assert result["cost"] == sum(part["cost"] for part in result["parts"])
    assert all(x["availability"] < 0.999 for x in result["curve"] if x["cost"] < result["cost"])


def test_a_name_never_becomes_a_formula(run_relsym, tmp_path):
    (tmp_path / "parts.csv").write_text("part,rate,cost,period\n=1+1,1,1,1\n")
    run_relsym("spares", tmp_path / "parts.csv", "--budget", 2, "-o", tmp_path / "kit.csv")
    assert rows(tmp_path / "kit.csv")[0]["part"] == "'=1+1"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--budget", 5], "part 'a': no restocking policy"),
        (["--budget", "nan", "--period", 1], "budget must be non-negative"),
        (["--budget", 5, "--period", 0], "period must be positive"),
        (["--availability", 99, "--period", 1], "strictly between 0 and 1"),
        (["--period", 1], "one of the arguments"),
        (["--budget", 5, "--period", 1, "-o", "parts.csv"], "must be different files"),
    ],
)
def test_bad_input_exits_with_one_message(run_relsym, tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    Path("parts.csv").write_text("part,rate,cost\na,1,1\n")
    done = run_relsym("spares", "parts.csv", *options)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert Path("parts.csv").read_text() == "part,rate,cost\na,1,1\n"


def test_a_kit_named_xlsx_is_a_workbook_whose_text_stays_text(run_relsym, tmp_path):
    names = ["=1+1", "007", "#N/A", "насос"]
    parts, kit = tmp_path / "parts.csv", tmp_path / "kit.xlsx"
    parts.write_text("part,rate,cost\n" + "".join(f"{x},0.1,1\n" for x in names), "utf-8")
    done = run_relsym("spares", parts, "--budget", 9, "--period", 1, "-o", kit, "--json")
    _, *written = openpyxl.load_workbook(kit).active.iter_rows()
    assert [[cell.data_type for cell in row] for row in written] == [list("snnn")] * len(names)
    expected = [list(part.values()) for part in json.loads(done.stdout)["parts"]]
    assert [[cell.value for cell in row] for row in written] == expected
    assert [row[0] for row in expected] == names


def test_a_format_that_is_not_written_is_refused(run_relsym, tmp_path):
    done = run_relsym("spares", EXAMPLE, "--budget", 9, "--period", 1, "-o", tmp_path / "kit.xls")
    assert (done.returncode, list(tmp_path.iterdir())) == (2, [])
    assert "use .csv, .tsv or .xlsx" in done.stderr


def test_it_says_what_it_read_and_in_which_unit(run_relsym, tmp_path):
    path = tmp_path / "parts.csv"
    path.write_text("part,maker,mtbf,cost,period\nfan,Acme,9000 h,35,30 days\n")
    result = json.loads(run_relsym("spares", path, "--budget", 70, "--json").stdout)
    kit = spares.kit([spares.Part("fan", 1 / 9000, 35)], 70, period=720)
    assert result["unavailability"] == kit.unavailability
    assert (result["ignored_columns"], result["time_unit"]) == (["maker"], "hours")
    assert "converted to hours" in run_relsym("spares", path, "--budget", 70).stdout
