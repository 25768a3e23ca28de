import json

import numpy as np
import pytest

import relsym

# With these numbers the closed form is 0/0: the first two states are left at the same rate.
MEETING_RATES = """[markov]
initial = "новый"
failed = ["it's \\"down\\""]
transitions = [
    ["новый", "worn", "lambda"],
    ["worn", "it's \\"down\\"", "2*(1 - I)*насос-1"],
    ["it's \\"down\\"", "новый", "int"],
]

[parameters]
lambda = 1e-3
"насос-1" = 1e-3
I = 0.5
int = 0
"""


@pytest.fixture
def model(tmp_path):
    (tmp_path / "meeting.toml").write_text(MEETING_RATES, encoding="utf-8")
    return tmp_path / "meeting.toml"


def write_chain(path, transitions, failed):
    path.write_text(f"[markov]\ninitial = 0\nfailed = {failed}\ntransitions = {transitions}")
    return path


def test_derive_checks_every_formula_where_the_numbers_are_degenerate(model, run_relsym):
    done = run_relsym("derive", model)
    assert done.returncode == 0, done.stderr
    for line in ("mttf =", "reliability =", "mttf_derivatives[lambda] = -1/lambda**2"):
        assert line in done.stdout
    assert "proved: satisfies the Kolmogorov equations" in done.stdout


@pytest.mark.parametrize(
    ("transitions", "failed", "remark"),
    [
        ([[k, (k + 1) % 5, k + 1] for k in range(5)], [4], "irreducible factor of degree 4"),
        ([[k, k + 1, 1] for k in range(60)], [60], "this chain has 61"),
        ([[0, 1, 1], [0, 2, 1]], [2], "mttf = oo"),
        ([[0, 1, 1], [1, 0, 1]], [0], "mttf = 0"),
        ([[0, 1, 0]], [], "availability = 1"),
        ([[k, x, 1] for k in range(7) for x in ((k + 1) % 7, 9)], [9], "reliability = exp(-t)"),
    ],
)
def test_derive_copes_with_any_chain(tmp_path, run_relsym, transitions, failed, remark):
    done = run_relsym("derive", write_chain(tmp_path / "chain.toml", transitions, failed))
    assert done.returncode == 0, done.stderr
    assert remark in done.stdout


def test_eval_keeps_a_tiny_unreliability(model, run_relsym):
    found = json.loads(run_relsym("eval", model, "--time", 1e-9, "--json").stdout)
    assert found["unreliability"] == pytest.approx(5e-25, rel=1e-11, abs=0)


def test_a_built_package_is_accurate_and_stands_alone(
    model, tmp_path, run_relsym, run_python, monkeypatch
):
    monkeypatch.setenv("RELSYM_CFLAGS", "-O0")
    done = run_relsym("build", model, "-o", tmp_path / "package")
    assert done.returncode == 0, done.stderr
    printed = run_python("""import json, sys
sys.path.insert(0, "package")
import meeting
try:
    meeting.mttf(I=2)
except ValueError as error:
    refusal = str(error)
swept = {"насос-1": [[1e-3 + 1e-17], [2e-3]], "int": 0.25, "t": [1e-9, 1e3]}
print(json.dumps({
    "at_defaults": [meeting.unreliability(1e-9), meeting.mttf(), meeting.variance()],
    "limit": meeting.steady_state(),
    "never_worn": meeting.steady_state({"lambda": 0, "int": 1}),
    "swept": {name: getattr(meeting, name)(swept).tolist()
              for name in ("reliability", "unavailability", "mean_unavailability")},
    "refusal": refusal,
    "imported": [name for name in ("relsym", "scipy", "sympy") if name in sys.modules],
}))""")
    found = json.loads(printed)
    np.testing.assert_allclose(found["at_defaults"], [5e-25, 2e3, 2e6], rtol=1e-11)
    assert found["limit"] == {"новый": 0, "worn": 0, 'it\'s "down"': 1}
    assert found["never_worn"] == {"новый": 1, "worn": 0, 'it\'s "down"': 0}
    loaded = relsym.load(model)
    values = {**loaded.parameters, "насос-1": [[1e-3 + 1e-17], [2e-3]], "int": 0.25}
    for name, numbers in found["swept"].items():
        truth = getattr(relsym.markov, name)(loaded.system, values, [1e-9, 1e3])
        np.testing.assert_allclose(numbers, truth, rtol=1e-14)
    assert "'2*(1 - I)*насос-1' must be non-negative" in found["refusal"]
    assert found["imported"] == []
