import math
import pickle
import re
import shutil
import subprocess
from pathlib import Path

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from relsym import InputError, load

EXAMPLES = Path(__file__).parents[3] / "examples"
TIME = "<system-mission-time/>"


def close(expected, rel=1e-12):
    return pytest.approx(float(expected), rel=rel, abs=1e-290)


def law(name, *arguments):
    inside = (x if isinstance(x, str) else f'<float value="{x!r}"/>' for x in arguments)
    return f"<{name}>{''.join(inside)}</{name}>"


@pytest.fixture(scope="module")
def event(tmp_path_factory):
    path = tmp_path_factory.mktemp("events") / "event.xml"

    def event(expression):
        path.write_text(
            '<opsa-mef><define-fault-tree name="f">\n<define-gate name="top"><event name="e"/>'
            f'</define-gate>\n<define-basic-event name="e">{expression}</define-basic-event>'
            "</define-fault-tree></opsa-mef>"
        )
        return load(path)

    return event


def test_the_textbook_bridge():
    bridge = load(EXAMPLES / "bridge.toml")
    assert (bridge.reliability(), bridge.unreliability()) == (close(0.891325), close(0.108675))
    expected = [0.15525, 0.1945, 0.05925, 0.2943, 0.25225]
    assert list(bridge.importance()["birnbaum"].values()) == pytest.approx(expected, rel=1e-13)
    assert bridge.reliability([1, 2]).tolist() == [close(0.891325)] * 2


def station_reliability(t):
    left, right = mpmath.exp(-t / 10000), mpmath.exp(-((t / 8000) ** 1.5))
    a, c = mpmath.exp(-t / 50000), mpmath.exp(-3 * t / 100000)
    return 0.999 * (left + right - left * right) * (a * a + 2 * a * c * (1 - a))


def test_laws_times_and_the_lifetime():
    station = pickle.loads(pickle.dumps(load(EXAMPLES / "pumping_station.toml")))
    assert station.reliability() == close(station_reliability(mpmath.mpf(2000)))
    assert station.reliability([[0], [3e5]]).tolist() == [
        [0.999],
        [close(station_reliability(mpmath.mpf(3e5)))],
    ]
    mean = mpmath.quad(station_reliability, [0, 1e3, 1e4, 1e5, 1e6])
    assert station.lifetime().mean() == close(mean, 1e-9)
    with pytest.raises(InputError, match="t must be a non-negative time"):
        station.reliability(math.nan)


def test_a_tiny_unreliability(tmp_path):
    parts = "".join(f'{x} = {{ law = "exponential", rate = 1e-17 }}\n' for x in "abc")
    (tmp_path / "m.toml").write_text(f'[structure]\nworks = "a | b | c"\n[components]\n{parts}')
    assert load(tmp_path / "m.toml").unreliability(1) == close(1e-51)
    with pytest.raises(InputError, match="'a' changes with time, so a time is needed"):
        load(tmp_path / "m.toml").reliability()


def test_a_markov_model():
    pair, rate, repair = load(EXAMPLES / "repairable_pair.toml"), 0.03, 0.1
    weights = [1, 2 * rate / repair, 2 * (rate / repair) ** 2]
    assert pair.unavailability() == close(weights[2] / sum(weights))
    assert pair.lifetime().mean() == close((repair + 3 * rate) / (2 * rate**2))
    until_failure = mpmath.matrix([[-2 * rate, 2 * rate], [repair, -repair - rate]])
    assert pair.reliability(10) == close(sum(mpmath.expm(10 * until_failure)[0, :]))
    with pytest.raises(InputError, match="a time is needed"):
        pair.reliability()


def test_a_missing_number_is_named_when_it_is_needed(event):
    model = event("")
    assert model.system.components == ("e",)
    with pytest.raises(InputError, match="line 3: no probability or law is given for 'e'"):
        model.reliability()


rates = st.floats(-12, 1).map(lambda power: 10**power)
chances = st.sampled_from([0.0, 1e-15, 0.02, 0.5, 1.0])


@given(chances, rates | st.just(0.0), rates | st.just(0.0), st.floats(0, 1e4))
def test_the_glm_against_a_matrix_exponential(event, on_demand, rate, repair, t):
    model = event(law("GLM", on_demand, rate, repair, TIME))
    with mpmath.workdps(340 if t < 1e-20 or t * (rate + repair) > 50 else 70):
        start = mpmath.matrix([[1 - mpmath.mpf(on_demand), on_demand]])
        up, down = start * mpmath.expm(mpmath.matrix([[-rate, rate], [repair, -repair]]) * t)
    assert (model.reliability(t), model.unreliability(t)) == (close(up), close(down))


def by_stepping(rate, test_rate, repair, interval, first, breaks, length, x, finds, bad, t):
    """Test by test. The states are available, failed, in repair, and the first two under test."""

    def run(state, span):
        rates = mpmath.zeros(5)
        rates[0, 1], rates[3, 4] = rate, test_rate
        rates[2, 0], rates[2, 1] = repair * (1 - bad), repair * bad
        return state * mpmath.expm((rates - mpmath.diag(rates * mpmath.ones(5, 1))) * span)

    state, now = run(mpmath.matrix([[1, 0, 0, 0, 0]]), min(t, first)), first
    while now < t:
        up, down, in_repair, _, _ = state
        state = mpmath.matrix([[0, 0, in_repair, up * (1 - breaks), down + up * breaks]])
        state = run(state, min(length, t - now))
        if t - now <= length:
            return 1 - state[0] - x * state[3]
        up, down, in_repair, passed, caught = state
        state = mpmath.matrix(
            [[up + passed, down + (1 - finds) * caught, in_repair + finds * caught, 0, 0]]
        )
        state, now = run(state, min(interval, t - now) - length), now + interval
    return 1 - state[0]


@pytest.mark.parametrize(
    "arguments",
    [
        (7e-4, 6e-4, 4e-4, 120, 40, 0.01, 20, 0, 0.9, 0.01),
        (1e-15, 1e-14, 1e-15, 120, 0, 0, 2, 1, 0.5, 0),
        (1e-12, 0, 5, 120, 40, 1e-18, 120, 1, 1, 1e-9),
    ],
)
def test_the_full_periodic_test_against_its_chain(event, arguments):
    times = [0, 30, 40, 45, 60, 100, 165, 290, 700]
    with mpmath.workdps(50):
        expected = [by_stepping(*map(mpmath.mpf, (*arguments, t))) for t in times]
    model = event(law("periodic-test", *arguments, TIME))
    assert model.unreliability(times).tolist() == list(map(close, expected))
    assert model.reliability(45) == pytest.approx(float(1 - expected[3]), rel=1e-12, abs=1e-40)


def test_the_short_periodic_tests(event):
    instant = event(law("periodic-test", 1e-20, 100, 50, TIME))
    assert instant.unreliability([40, 50, 60, 150, 1e9 + 75]) / 1e-20 == pytest.approx(
        [40, 50, 10, 100, 25], rel=1e-14
    )
    repaired = event(law("periodic-test", 1e-3, 0.1, 100, 50, TIME))
    with mpmath.workdps(30):
        settled = by_stepping(*map(mpmath.mpf, (1e-3, 0, 0.1, 100, 50, 0, 0, 1, 1, 0, 2075)))
    assert repaired.unreliability([2075, 1e15 + 75]).tolist() == [close(settled)] * 2
    with pytest.raises(InputError, match="line 3: event 'e': a periodic test has no limit"):
        repaired.unreliability(math.inf)


def test_expressions_of_time(event):
    spelt_out = event(law("sub", 1, law("exp", law("mul", -1e-30, TIME))))
    assert (spelt_out.unreliability(2), spelt_out.reliability(1e32)) == (
        close(2e-30),
        close(math.exp(-100)),
    )
    stepped = event(law("ite", law("lt", TIME, 10), 0.25, law("div", 5, TIME)))
    assert stepped.unreliability([0, 50]).tolist() == [0.25, 0.1]
    late = law("exponential", 1e-30, law("sub", TIME, 10))
    started = event(law("ite", law("gt", TIME, 10), late, 0))
    assert started.unreliability([[5], [13]]).tolist() == [[0], [close(3e-30)]]
    assert (started.unreliability(5), started.reliability(1e32)) == (0, close(math.exp(-100)))
    assert event(law("exponential", 1e-3, 24)).unreliability() == close(-math.expm1(-0.024))
    with pytest.raises(InputError, match=r"line 3: event 'e': its probability must be .* got 2"):
        event(law("mul", 0.1, TIME)).unreliability([1, 20])
    with pytest.raises(InputError, match="no law of a time to failure"):
        stepped.lifetime()


@pytest.mark.parametrize("name", ["bridge.toml", "pumping_station.toml", "cooling.xml"])
def test_a_written_tree_gives_the_same_numbers(tmp_path, name):
    model, times = load(EXAMPLES / name), np.array([1e-3, 500, 9000])
    model.write_open_psa(tmp_path / "copy.xml")
    model.write_open_psa(tmp_path / "frozen.xml", t=500)
    assert load(tmp_path / "copy.xml").unreliability(times) == pytest.approx(
        model.unreliability(times), rel=1e-14
    )
    assert load(tmp_path / "frozen.xml").unreliability() == close(model.unreliability(500))


@pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")
@pytest.mark.parametrize("name", ["bridge.toml", "pumping_station.toml", "cooling.xml"])
def test_scram_agrees_on_what_is_read_and_written(tmp_path, name):
    model = load(EXAMPLES / name)
    model.write_open_psa(tmp_path / "copy.xml")
    for path in [tmp_path / "copy.xml", *[EXAMPLES / name] * name.endswith(".xml")]:
        options = ["--bdd", "--probability", "true", "--ccf", "true", "--mission-time", "1000"]
        report = subprocess.check_output(["scram", *options, path], text=True, timeout=60)
        printed = re.search(r'<sum-of-products[^>]* probability="([^"]+)"', report)[1]
        assert model.unreliability(1000) == close(printed, 5e-6)


def test_jupyter_shows_the_inputs_as_text(tmp_path):
    text = "title = '<u>'\n[structure]\nworks = '\"<b>\"'\n[components]\n'<b>'.reliability = 0.75"
    (tmp_path / "m.toml").write_text(text)
    table = load(tmp_path / "m.toml")._repr_html_()
    assert "<td>&lt;b&gt;</td><td>probability 0.25</td>" in table and "<u>" not in table
    assert "<td>2*lambda</td><td>0.06</td>" in load(EXAMPLES / "repairable_pair.toml")._repr_html_()


def test_a_plain_tree_loads_only_what_it_needs(run_python):
    code = f"""import sys, relsym
relsym.load({str(EXAMPLES / "bridge.toml")!r}).unreliability()
print({{"relsym.lifetimes", "numpy.random", "oxidd", "scipy"}} & set(sys.modules))"""
    assert run_python(code) == "set()"


def test_loading_needs_no_symbolic_library(run_python):
    code = f"""import sys, relsym
relsym.load({str(EXAMPLES / "cooling.xml")!r}).unreliability(1)
print({{"sympy", "jinja2", "Cython", "matplotlib", "openpyxl"}} & set(sys.modules))"""
    assert run_python(code) == "set()"
