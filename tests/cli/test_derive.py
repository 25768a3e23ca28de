"""`relsym derive` on derivation files and built-in names, and the documents that it writes."""

import json
from pathlib import Path

import pytest

BRIDGE = Path(__file__).parents[2] / "examples" / "bridge.toml"
FILE = """
from sympy import Symbol
from relsym.derivations import derivation, proved

@derivation("Squares")
def squares(page):
    x = page.symbol(Symbol("x"), "any number")
    page.result("square", x * x, "A square.", checks=[proved("it is a power", x * x, x**{power})])
"""


@pytest.mark.parametrize("name", ["design.redundancy.duplication", "design.duplication"])
def test_a_built_in_name(run_relsym, name):
    done = run_relsym("derive", name)
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith("Duplicating units") and "the number of units" in done.stdout
    assert "P_system = 1 - (1 - (1 - q)**units)**2" in done.stdout


def test_a_wrong_name_gets_a_suggestion(run_relsym):
    done = run_relsym("derive", "design.redundancy.duplicaton")
    assert done.returncode == 2 and "design.redundancy.duplication" in done.stderr
    assert "cannot be read" in run_relsym("derive", "missing.toml").stderr


def test_a_file_and_its_failed_check(run_relsym, tmp_path):
    path = tmp_path / "squares.py"
    path.write_text(FILE.format(power=2))
    found = json.loads(run_relsym("derive", path, "--json").stdout)
    assert found["passed"] and found["derivations"][0]["results"][0]["name"] == "square"
    assert run_relsym("derive", path, "--set", "x=1").returncode == 2
    assert run_relsym("derive", path, "--html", "-o", path).returncode == 2
    path.write_text(FILE.format(power=3))
    done = run_relsym("derive", path, "-o", tmp_path / "page.html")
    assert done.returncode == 1 and "it is a power" in done.stderr
    assert "FAILED (refuted)" in (tmp_path / "page.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("file", "flags", "opening"),
    [
        ("a.html", [], "<!DOCTYPE html>"),
        ("a.tex", [], r"\documentclass"),
        ("a.tex", ["--latex"], r"\section*{Five-unit bridge}"),
        ("a.md", [], "# Five-unit bridge"),
    ],
)
def test_the_suffix_chooses_the_form(run_relsym, tmp_path, file, flags, opening):
    assert run_relsym("derive", BRIDGE, "-o", tmp_path / file, *flags).returncode == 0
    assert (tmp_path / file).read_text("utf-8").startswith(opening)


def test_an_unknown_suffix_is_refused(run_relsym, tmp_path):
    done = run_relsym("derive", BRIDGE, "-o", tmp_path / "a.pdf")
    assert done.returncode == 2 and ".tex" in done.stderr and not any(tmp_path.iterdir())
