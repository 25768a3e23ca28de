import json

import pytest


def test_fit_says_what_it_read(run_relsym, tmp_path):
    path = tmp_path / "life.csv"
    path.write_text("week,fate,age,site\n4,x,31,a\n9,x,24,b\n11,o,45,c\n")
    options = "--column time=week --column status=fate --status x=failed --status o=censored"
    command = ["fit", path, "--family", "exponential", *options.split()]
    result = json.loads(run_relsym(*command, "--json").stdout)
    assert result["columns"] == {"time": "week", "status": "fate"}
    assert (result["ignored_columns"], result["time_unit"]) == (["age", "site"], "weeks")
    assert result["mle"]["mttf"] == pytest.approx(24 / 2)
    assert "Read 3 rows, 3 units: time = 'week' (weeks)" in run_relsym(*command).stdout


def test_samples_are_compared_in_one_unit(run_relsym, tmp_path):
    first, second = tmp_path / "first.csv", tmp_path / "second.csv"
    first.write_text("days,status\n1,F\n2,F\n4,F\n")
    second.write_text("hours,status\n24,F\n48,F\n96,F\n")
    done = run_relsym("fit", first, "--compare", second, "--family", "exponential", "--json")
    comparison = json.loads(done.stdout)["comparison"]
    assert comparison["mttf"]["probability"] == pytest.approx(0.5, abs=1e-4)
