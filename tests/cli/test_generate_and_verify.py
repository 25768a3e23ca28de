import json
import sys

import pytest

import relsym.derivations
from relsym.cli import generation

NEW_FILE = """
from sympy import Symbol, exp
from relsym.codegen import Domain
from relsym.derivations import derivation, proved

@derivation("A newcomer")
def newcomer(page):
    t = Symbol("t")
    page.result("slope", exp(t), "Itself.", checks=[proved("it is", exp(t).diff(t), {claim})])
    page.erratum("(1)", "Not one.", printed=1, derived=exp(t), check=proved("", exp(t), 1))
    page.kernel("growth", {{t: Domain(0, 1)}}, exp(t) - 1, "Growth.")
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(generation, "FOLDER", tmp_path / "generated")
    return tmp_path / "generated"


@pytest.fixture
def add_file(tmp_path, monkeypatch):
    monkeypatch.setattr(
        relsym.derivations, "__path__", [*relsym.derivations.__path__, str(tmp_path)]
    )
    yield lambda claim: (tmp_path / "newcomer.py").write_text(NEW_FILE.format(claim=claim))
    sys.modules.pop("relsym.derivations.newcomer", None)


def test_a_new_file_is_found_generated_and_kept_current(run_relsym, folder, add_file):
    add_file("exp(t)")
    assert run_relsym("generate", "newcomer", "--check").returncode == 1
    assert run_relsym("generate", "newcomer").returncode == 0
    assert "rv_expm1" in (folder / "newcomer.kernels.h").read_text()
    assert run_relsym("generate", "newcomer", "--check").returncode == 0
    (folder / "newcomer.pyx").write_text("edited")
    assert "newcomer.pyx is stale" in run_relsym("generate", "newcomer", "--check").stderr


def test_a_failed_check_stops_generation_and_verification(run_relsym, folder, add_file):
    add_file("exp(2 * t)")
    done = run_relsym("generate", "newcomer")
    assert done.returncode == 1 and "refuted" in done.stderr
    assert not folder.exists()
    done = run_relsym("verify", "newcomer")
    assert done.returncode == 1
    assert "“it is” is refuted" in done.stdout and "(1): Not one." in done.stdout


def test_verify_compares_the_compiled_kernels(run_relsym):
    done = run_relsym("verify", "lifetimes.elementary", "--json")
    kernels = [
        each for found in json.loads(done.stdout)["derivations"] for each in found["kernels"]
    ]
    assert done.returncode == 0
    assert 0 < max(each["error"] for each in kernels) <= 1e-12


def test_an_unknown_subject_gets_the_nearest(run_relsym):
    done = run_relsym("verify", "standy")
    assert done.returncode == 2 and "did you mean 'standby'" in done.stderr
