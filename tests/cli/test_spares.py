import csv
import json
from pathlib import Path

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
