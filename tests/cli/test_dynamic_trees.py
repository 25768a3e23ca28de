import json
from pathlib import Path

import pytest
import sympy

from relsym import load

EXAMPLE = Path(__file__).parents[2] / "examples" / "feedwater.dft"
OPEN = "toplevel S; S pand A B; F fdep T A B; T lambda=1; A lambda=1; B lambda=1 cov=1;"
MIXED = """toplevel S; param a = 0.1; param c = 0.3; param p-x = 0.01;
S or P W "D'''\\"; P pand A B; F pdep=c T A; A lambda=a; B lambda=2*a^2 phases=2; T lambda=0.05;
W shape=1.5 scale=20; "D'''\\" prob=p-x;"""


@pytest.fixture
def written(tmp_path):
    def write(text):
        (tmp_path / "tree.dft").write_text(text)
        return tmp_path / "tree.dft"

    return write


def test_eval(run_relsym):
    flags = ["-t", 1000, "--mttf", "--importance", "--set", "pump=1e-4", "--json"]
    found = json.loads(run_relsym("eval", EXAMPLE, *flags).stdout)
    model = load(EXAMPLE).with_parameters(pump=1e-4)
    assert (found["unreliability"], found["mttf"]) == (model.unreliability(1000), model.mttf())
    assert found["importance"] == model.importance(1000)
    assert "a time is needed" in run_relsym("eval", EXAMPLE).stderr
    assert run_relsym("eval", EXAMPLE, "-t", 1, "--cuts").returncode == 2


def test_an_open_order_gives_both_extremes_and_no_one_value(run_relsym, written, tmp_path):
    done = run_relsym("eval", written(OPEN), "-t", 1, "--json")
    found = json.loads(done.stdout)
    assert found["unreliability"] is None and "cov= is left out" in found["assumptions"][0]
    extremes = found["least_unreliability"], found["greatest_unreliability"]
    assert extremes == pytest.approx((0.231189, 0.547927), abs=1e-6)
    assert "depends on the order" in run_relsym("derive", written(OPEN)).stderr
    assert run_relsym("report", written(OPEN), "-t", 1, "-o", tmp_path / "r.html").returncode == 0
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "Greatest unreliability" in page and "cov= is left out" in page


def test_the_budget_flag(run_relsym, written):
    events = "".join(f"e{k} lambda={k + 1};" for k in range(9))
    text = f"toplevel S; S por G e8; G and {' '.join(f'e{k}' for k in range(8))}; {events}"
    assert (
        "budget of 50 states" in run_relsym("eval", written(text), "-t1", "--max-states", 50).stderr
    )


def test_derive_gives_equations_and_a_checked_closed_form(run_relsym, written):
    text = "toplevel S; param x; param d; S wsp A B; A lambda=x; B lambda=x dorm=d;"
    done = run_relsym("derive", written(text))
    lines = dict(line.strip().split(" = ") for line in done.stdout.splitlines() if " = " in line)
    x, d, t = sympy.symbols("x d t")
    warm = sympy.exp(-x * t) * (1 + (1 - sympy.exp(-d * x * t)) / d)
    assert done.returncode == 0
    assert "Derivative(P_failed(t), t) = x*P_1(t)" in done.stdout
    assert sympy.simplify(sympy.expand(sympy.S(lines["reliability"]) - warm)) == 0
    assert sympy.simplify(sympy.S(lines["mttf"]) - 1 / x - 1 / (x + d * x)) == 0


def test_export_holds_each_module_as_its_probability(run_relsym, tmp_path):
    done = run_relsym("export", EXAMPLE, "--time", 1000, "-o", tmp_path / "tree.xml")
    assert "each dynamic module is one event" in done.stderr
    expected = load(EXAMPLE).unreliability(1000)
    assert load(tmp_path / "tree.xml").unreliability() == pytest.approx(expected, rel=1e-13)


def test_the_report_draws_the_gates(run_relsym, tmp_path):
    from relsym import plots

    ax = plots.dynamic_tree(load(EXAMPLE))
    assert {"wsp", "csp", "fdep", "≤", "reserve", "loss of power"} <= {
        x.get_text() for x in ax.texts
    }
    done = run_relsym("report", EXAMPLE, "--no-formulas", "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert done.returncode == 0
    assert all(each in page for each in ("Diagram", "Importance", "Dynamic module", "reserve_wear"))


@pytest.mark.parametrize(
    "text", [MIXED, pytest.param(EXAMPLE.read_text(), marks=pytest.mark.audit)]
)
def test_a_built_package_agrees_with_the_runtime(run_relsym, run_python, written, tmp_path, text):
    done = run_relsym("build", written(text), "-o", tmp_path / "out", "--name", "plant")
    assert done.returncode == 0, done.stderr
    code = "import sys; sys.path[:0] = ['out', 'out/src']; import plant\n"
    found = json.loads(run_python(code + "print(plant.unreliability([1e-9, 5, 1e3]).tolist())"))
    assert found == pytest.approx(load(written(text)).unreliability([1e-9, 5, 1e3]), rel=1e-12)
