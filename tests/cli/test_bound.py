import json
from pathlib import Path

import pytest

from relsym import confidence, load

EXAMPLES = Path(__file__).parents[2] / "examples"
BRIDGE, TRIALS = EXAMPLES / "bridge.toml", EXAMPLES / "bridge_trials.csv"
STATION, HOURS = EXAMPLES / "pumping_station.toml", EXAMPLES / "pumping_station_hours.csv"


@pytest.fixture
def pair(tmp_path, run_relsym):
    """Runs the command on two units in series, with this table."""
    (tmp_path / "pair.toml").write_text('[structure]\nworks = "pump & valve"\n')

    def run(table, *options, encoding="utf-8"):
        (tmp_path / "tests.csv").write_text(table, encoding=encoding)
        return run_relsym("bound", tmp_path / "pair.toml", tmp_path / "tests.csv", *options)

    return run


def test_it_prints_the_bound_the_method_the_guarantee_and_the_point(run_relsym):
    failures = {"x1": 1, "x2": 1, "x3": 2, "x4": 1, "x5": 1}
    bound = confidence.system_bound(load(BRIDGE).system, 20, failures)
    printed = run_relsym("bound", BRIDGE, TRIALS).stdout
    assert 0 <= bound.reliability - float(printed.split("≥")[1].split()[0]) < 2e-15
    for part in ("buehler", "at least 0.9", "favourable point", "x5"):
        assert part in printed


def test_a_printed_bound_is_rounded_to_its_safe_side(pair):
    printed = pair(f"component,trials,failures\npump,{10**15},0\nvalve,{10**15},0\n").stdout
    assert "≥ 0.999999999999997\n" in printed


def test_it_says_what_is_not_guaranteed_or_certified(run_relsym):
    printed = run_relsym("bound", BRIDGE, TRIALS, "--method", "product", "--effort", 0).stdout
    assert "NONE" in printed
    assert "not certified" in printed


def test_timed_tests_use_the_mission_time_and_pool_shared_types(run_relsym):
    result = json.loads(run_relsym("bound", STATION, HOURS, "--json").stdout)
    bound = confidence.timed_bound(
        load(STATION).system,
        2000,
        {"inlet": 4e5, "left": 6e4, "right": 4.5e4, "gauge": 1.5e5},
        {"inlet": 0, "left": 1, "right": 1, "gauge": 1},
        types=dict.fromkeys(["gauge1", "gauge2", "gauge3"], "gauge"),
    )
    assert (result["reliability"], result["time"]) == (bound.reliability, 2000)
    assert result["point"] == bound.point


def test_a_table_as_a_spreadsheet_saves_it(pair):
    table = "Acceptance tests\nComponent; Failures ;Trials\n\npump;0;40\nvalve;0;25\n"
    result = json.loads(pair(table, "--json", "--confidence", 0.95, encoding="utf-16").stdout)
    assert result["reliability"] == pytest.approx(0.05 ** (1 / 25), rel=1e-12)


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (
            "trials,failures\npump,5,6\nvalve,5,0",
            [],
            "line 2: 'pump' has more failures than trials",
        ),
        ("trials,failures\npump,5,0\nvalv,5,0", [], "line 3: 'valv' is not in the model; did you"),
        ("trials,failures\npump,5,0\npump,5,0", [], "line 3: 'pump' is also on line 2"),
        ("trials,failures\npump,5,0", [], "no row for 'valve'"),
        ("trials,time,failures\npump,5,5,0", [], "not both"),
        ("time,failures\npump,0,1\nvalve,5,0", ["--time", 1], "line 2: 'pump' has failures"),
        ("time,failures\npump,5,0\nvalve,5,0", [], "--time"),
        ("time,failures\npump,5,0\nvalve,5,0", ["--side", "upper"], "no --method or --side"),
        ("trials,failures\npump,5,0\nvalve,5,0", ["--time", 1], "no --time or --assume"),
        ("trials,failures\npump,5,0\nvalve,5,0", ["--confidence", 95], "between 0 and 1"),
    ],
)
def test_bad_input_gets_one_message(pair, table, options, message):
    done = pair(f"component,{table}\n", *options)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_a_markov_model_is_refused(run_relsym):
    done = run_relsym("bound", EXAMPLES / "repairable_pair.toml", TRIALS)
    assert done.returncode == 2
    assert "needs a structure" in done.stderr


def test_tests_of_an_ageing_type_are_not_pooled(run_relsym):
    done = run_relsym("bound", STATION, HOURS, "--assume", "ageing")
    assert done.returncode == 2
    assert "line 6: tests of the ageing type 'gauge' cannot be pooled" in done.stderr


def test_times_up_and_in_repair_bound_the_availability(run_relsym):
    table = EXAMPLES / "pumping_station_repairs.csv"
    result = json.loads(run_relsym("bound", STATION, table, "--json").stdout)
    failures = {"inlet": 3, "left": 14, "right": 11, "gauge": 7}
    bound = confidence.availability_bound(
        load(STATION).system,
        {"inlet": 4e5, "left": 6e4, "right": 4.5e4, "gauge": 1.5e5},
        failures,
        {"inlet": 26, "left": 310, "right": 255, "gauge": 30},
        failures,
        types=dict.fromkeys(["gauge1", "gauge2", "gauge3"], "gauge"),
    )
    assert result["unavailability"] == bound.unavailability
    assert "Long-run unavailability  ≤" in run_relsym("bound", STATION, table).stdout
    assert "take no --time" in run_relsym("bound", STATION, table, "--time", 1).stderr


def test_it_says_what_it_read(pair):
    table = "component,rig,runs,failures\npump,A,40,0\nvalve,B,25,0\n"
    assert "--column trials=runs" in pair(table).stderr
    result = json.loads(pair(table, "--column", "trials=runs", "--json").stdout)
    assert (result["columns"]["trials"], result["ignored_columns"]) == ("runs", ["rig"])
    assert "trials = 'runs'" in pair(table, "--column", "trials=runs").stdout
