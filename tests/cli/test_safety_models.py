import json

import numpy as np
import pytest

import relsym
from relsym import safety

MODEL = """mission_time = 17520
[safety]
works = "'it\\u00b4s' & (valve | pump)"

[safety.groups."it\\u00b4s"]
needed = 2
units = 3
undetected_rate = 2.5e-5
test_interval = 8760
beta = 0.02

[safety.groups.valve]
needed = 1
units = 2
undetected_rate = 1e-5
test_interval = 4380
safe_rate = 0
repair_time = 0
staggered = true

[safety.groups.pump]
needed = 1
units = 1
undetected_rate = 1e-5
test_interval = 8760
miss_probability = 0.1
"""


def function(**valve):
    groups = {
        "a": safety.voted(2, 3, 2.5e-5, 8760, beta=0.02),
        "b": safety.voted(1, 2, 1e-5, 4380, staggered=True, **valve),
        "c": safety.voted(1, 1, 1e-5, 8760, miss_probability=0.1),
    }
    return safety.function(groups, "a & (b | c)")


@pytest.fixture
def model(tmp_path):
    (tmp_path / "trip.toml").write_text(MODEL, encoding="utf-8")
    return tmp_path / "trip.toml"


def test_eval_gives_both_figures_and_says_what_a_band_is_not(model, run_relsym):
    found = json.loads(run_relsym("eval", model, "--json").stdout)
    assert [found[key] for key in safety.Figures._fields] == list(function().figures(17520))
    assert (found["pfd"], found["sil_band_low_demand"]) == (function().pfd(17520), 1)
    assert found["simplified"] is None and "not in series" in found["not_simplified"]
    first = found["groups"]["it´s"]
    assert round(first["simplified"]["pfd_average"], 4) == 0.0483
    assert round(first["difference"]["pfd_average"], 4) == 0.0107
    assert "not a certification" in run_relsym("eval", model).stdout
    loaded = relsym.load(model)
    assert loaded.pfd_average() == found["pfd_average"]
    assert loaded.reliability(100) + loaded.unreliability(100) == pytest.approx(1, rel=1e-15)


def test_without_a_mission_time_eval_gives_the_long_run(model, run_relsym):
    model.write_text(MODEL.partition("\n")[2], encoding="utf-8")
    found = json.loads(run_relsym("eval", model, "--json").stdout)
    assert (found["pfd_average"], found["pfd"]) == (function().pfd_average(), None)
    assert found["averaged_over"] == "the long run"


def test_derive_and_report(model, run_relsym, tmp_path):
    done = run_relsym("derive", model)
    assert done.returncode == 0, done.stderr
    assert "5*test_interval**2*undetected_rate**2/24" in done.stdout
    assert "no simplified formula for tests with a miss_probability" in done.stdout
    done = run_relsym("report", model, "-o", tmp_path / "trip.html")
    assert done.returncode == 0, done.stderr
    page = (tmp_path / "trip.html").read_text(encoding="utf-8")
    assert "not a certification" in page and "PFD of each group" in page


def test_a_built_package_stands_alone(model, tmp_path, run_relsym, run_python, monkeypatch):
    monkeypatch.setenv("RELSYM_CFLAGS", "-O0")
    done = run_relsym("build", model, "--strict", "-o", tmp_path / "package")
    assert done.returncode == 0, done.stderr
    printed = run_python("""import json, sys
sys.path.insert(0, "package")
import trip
try:
    trip.pfh(valve_safe_rate=1e-6)
except ValueError as error:
    refusal = str(error)
swept = {"valve_safe_rate": [0, 1e-5], "valve_repair_time": [0, 8]}
print(json.dumps({
    "defaults": [trip.pfd(), trip.pfd_average(), trip.pfd_average(float("inf"))],
    "swept": [f(swept).tolist() for f in (trip.pfd_average, trip.pfh, trip.spurious_trip_rate)],
    "refusal": refusal,
    "imported": [name for name in ("relsym", "scipy", "sympy") if name in sys.modules],
}))""")
    found, ours = json.loads(printed), function()
    truth = [ours.pfd(17520), ours.pfd_average(17520), ours.pfd_average()]
    np.testing.assert_allclose(found["defaults"], truth, 1e-13)
    swept = function(safe_rate=[0, 1e-5], repair_time=[0, 8])
    np.testing.assert_allclose(found["swept"], swept.figures(17520), 1e-13)
    assert found["refusal"] == "group 'valve': a safe_rate needs a positive repair_time"
    assert found["imported"] == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("beta = 0.02", "beta = 2", "line 10: group 'it´s': beta must be a fraction"),
        ("beta = 0.02", 'beta = "2%"', "line 10: group 'it´s': beta must be a number"),
        ("beta = 0.02", "betta = 0.02", "line 10: unknown key 'betta'"),
        ("needed = 2", "needed = 4", "line 6: group 'it´s': needed must be"),
        ("needed = 2\n", "", "line 5: group 'it´s' needs the key 'needed'"),
        ("units = 2", "units = 20", "line 12: 20 staggered units"),
        ("| pump", "| pmup", "line 3: the structure names an unknown group 'pmup'"),
        ("17520", "0", "line 1: the mission_time of a safety function must be positive"),
        ("[safety]", "[parameters]\n[safety]", "line 2: a [safety] model has its numbers"),
    ],
)
def test_a_mistake_names_its_line(model, run_relsym, old, new, message):
    model.write_text(MODEL.replace(old, new), encoding="utf-8")
    done = run_relsym("eval", model)
    assert done.returncode != 0 and message in done.stderr
