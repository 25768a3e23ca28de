"""`relsym build` on derivation files, and the packages that it writes."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
FILE = '''
from sympy import Symbol, exp, sqrt
from relsym.codegen import TIME, Domain
from relsym.derivations import derivation, proved

t, rate = Symbol("t", positive=True), Symbol("lambda", positive=True)

@derivation('A unit """ \\\\')
def unit(page):
    failed = 1 - exp(-rate * t)
    page.result("failed", failed, "It failed.", checks=[proved("slope", failed.diff(t), {slope})])
    domains = {{t: Domain(0, 1e9, TIME), rate: Domain(1e-9, 1)}}
    page.kernel("both", domains, {{"failed": {formula}, "λ t": rate * t}}, 'Both. """', tuned=False)
    page.default("both", {{"lambda": 0.5}})
'''


@pytest.fixture
def derivation_file(tmp_path):
    def write(slope="rate * exp(-rate * t)", formula="failed"):
        path = tmp_path / "unit.py"
        path.write_text(FILE.format(slope=slope, formula=formula), encoding="utf-8")
        return path

    return write


def test_the_package_installs_and_needs_only_numpy(
    run_relsym, run_python, derivation_file, tmp_path
):
    folder = tmp_path / "made" / "here"
    done = run_relsym("build", derivation_file(), "-o", folder, "--json")
    assert json.loads(done.stdout)["functions"] == {"both": ["t", "lambda"]}
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
    ]
    subprocess.run([*pip, "--target", tmp_path / "site", folder], check=True, capture_output=True)
    code = """
import pickle, sys, unit_kernels as u
assert not {"relsym", "sympy", "scipy", "Cython"} & set(sys.modules)
assert u.both(2e-20) == u.both(t=1e-20, lambda_=1) == u.both({"t": 1e-20, "lambda": 1})
assert pickle.loads(pickle.dumps(u.both)) is u.both and u.both.__doc__.startswith("Both.")
print(u.both(2e-20)["failed"], u.both([2.0])["λ t"])
for arguments in ({}, {"t": -1}, {"t": 1, "lamda": 1}):
    try:
        u.both(**arguments)
    except ValueError as error:
        print(error)
"""
    printed = run_python(code, env=os.environ | {"PYTHONPATH": str(tmp_path / "site")})
    assert printed.splitlines() == [
        "1e-20 [1.]",
        "both needs a value for 't'",
        "t must be a non-negative time; got -1.0",
        "both has no argument 'lamda'; did you mean 'lambda'?",
    ]
    stub = (tmp_path / "site" / "unit_kernels" / "__init__.pyi").read_text(encoding="utf-8")
    compile(stub, "stub", "exec")
    assert "lambda_: " in stub

    (folder / "notes.txt").write_text("mine")
    assert run_relsym("build", derivation_file(), "-o", folder, "--name", "other").returncode == 0
    assert (folder / "notes.txt").read_text() == "mine"
    assert not (folder / "unit_kernels" / "__init__.py").exists()


def test_a_wrong_claim_gives_its_residual_and_a_counterexample(
    run_relsym, derivation_file, tmp_path
):
    done = run_relsym("build", derivation_file(slope="exp(-rate * t)"), "-o", tmp_path / "out")
    assert done.returncode == 1
    assert "the residual lambda*exp(-lambda*t) - exp(-lambda*t)" in done.stderr
    assert "at lambda = " in done.stderr
    assert [each.name for each in tmp_path.iterdir()] == ["unit.py"]


def test_a_package_carries_its_own_last_rung(run_relsym, run_python, derivation_file, tmp_path):
    lossy = derivation_file(formula="sqrt(sqrt(t + rate)) - sqrt(sqrt(t))")
    lossy.write_text(lossy.read_text("utf-8").replace('{"failed":', '{"step":'), "utf-8")
    assert run_relsym("build", lossy, "-o", tmp_path / "out").returncode == 0
    assert "python-flint" in (tmp_path / "out" / "pyproject.toml").read_text("utf-8")
    assert "guarded at run time" in (tmp_path / "out" / "README.md").read_text("utf-8")
    code = """
import sys
sys.path.insert(0, "out")
sys.modules["relsym"] = None
from unit_kernels import both
assert both(16, 1e-8)["step"] > 0 and "flint" not in sys.modules
low, high = both.enclosure(16, 1e-60)["step"]
assert low < 3.1251e-62 and 3.1249e-62 < high and both.rungs(16, 1e-60)["ball"] == 1
print(f"{both(16, 1e-60)['step']:.12g}")
"""
    assert run_python(code) == "3.125e-62"


def test_lost_digits_are_reported_with_the_place(run_relsym, derivation_file, tmp_path):
    lossy = derivation_file(formula="sqrt(sqrt(t + rate)) - sqrt(sqrt(t))")
    lossy.write_text(lossy.read_text("utf-8").replace("tuned=False", "guard=False"), "utf-8")
    done = run_relsym("build", lossy, "-o", tmp_path / "out")
    assert done.returncode == 1
    assert "loses digits: failed is" in done.stderr and "at t = " in done.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("slope", "message"), [("undefined", "line 11: NameError"), ("1 +* 2", "line 11: SyntaxError")]
)
def test_a_fault_in_the_file_is_one_message(run_relsym, derivation_file, tmp_path, slope, message):
    done = run_relsym("build", derivation_file(slope=slope), "-o", tmp_path / "out")
    assert done.returncode == 2
    assert message in done.stderr and "Traceback" not in done.stderr


def test_a_file_that_only_imports_has_nothing_to_build(run_relsym, tmp_path):
    (tmp_path / "none.py").write_text("from relsym.derivations.structure.bridges import bridge")
    done = run_relsym("build", tmp_path / "none.py", "-o", tmp_path / "out")
    assert done.returncode == 2 and "states no result" in done.stderr


def test_a_folder_of_other_files_is_left_alone(run_relsym, derivation_file, tmp_path):
    (tmp_path / "README.md").write_text("mine")
    done = run_relsym("build", derivation_file(), "-o", tmp_path)
    assert done.returncode == 2 and "did not build" in done.stderr
    assert (tmp_path / "README.md").read_text() == "mine"


@pytest.mark.parametrize(
    ("example", "call", "expected"),
    [
        # Two stages of rate λ fail by t with probability (λt)²/2, to first order.
        ("load_sharing", "failure(1e-6, 1e-9, 2e-9)", 2e-30),
        ("imperfect_coverage", "failure(1e-6, 1e-9, 1e-15)", 2e-30),
    ],
)
def test_the_examples_build(run_relsym, run_python, tmp_path, example, call, expected):
    done = run_relsym("build", EXAMPLES / f"{example}.py", "-o", tmp_path / "out")
    assert done.returncode == 0, done.stderr
    code = f"import {example}_kernels as built; print(built.{call})"
    printed = run_python(code, env=os.environ | {"PYTHONPATH": str(tmp_path / "out")})
    assert float(printed) == pytest.approx(expected, rel=1e-12, abs=0)


def test_a_model_with_coinciding_rates_builds(run_relsym, run_python, tmp_path):
    (tmp_path / "chain.toml").write_text(
        '[structure]\nworks = "a"\n[components]\na = { law = "sequence", rates = [2, 2, 2, 2] }\n'
    )
    done = run_relsym("build", tmp_path / "chain.toml", "-o", tmp_path / "out")
    assert done.returncode == 0, done.stderr
    code = "import chain; print(chain.unreliability(t=1e-20))"
    printed = run_python(code, env=os.environ | {"PYTHONPATH": str(tmp_path / "out")})
    assert float(printed) == pytest.approx(2e-20**4 / 24, rel=1e-12, abs=0)
