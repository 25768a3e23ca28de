"""What `build` and `verify` do about a kernel or result that no check reaches."""

import json
import sys
from pathlib import Path

import pytest

FILE = """
from sympy import exp, symbols
from relsym.codegen import POSITIVE, TIME, Domain
from relsym.derivations import derivation, proved

t, rate = symbols("t rate", positive=True)
domains = {{t: Domain(0, 100, TIME), rate: Domain(1e-3, 1, POSITIVE)}}

@derivation("A unit")
def unit(page):
    sf = exp(-rate * t)
    page.result("sf", sf, "It lasts.", checks=lambda sf: [
        proved("equation", sf.diff(t), -rate * sf), proved("start", sf.subs(t, 0), 1)])
    page.kernel("{name}", domains, rate * sf, "A density.", tuned=False{more})
"""


@pytest.fixture
def file(tmp_path):
    def write(name="pdf", more=""):
        (tmp_path / "unit.py").write_text(FILE.format(name=name, more=more))
        return tmp_path / "unit.py"

    return write


def test_a_kernel_that_is_not_its_namesake_is_not_built(run_relsym, file, tmp_path):
    done = run_relsym("build", file("sf"), "-o", tmp_path / "out")
    assert done.returncode == 1 and "should be" in done.stderr and "rate = " in done.stderr
    assert not (tmp_path / "out").exists()


def test_an_untied_kernel_is_built_as_unchecked_unless_strict(
    run_relsym, file, tmp_path, monkeypatch
):
    monkeypatch.setenv("RELSYM_CFLAGS", "-O0")
    done = run_relsym("build", file(), "-o", tmp_path / "out", "--strict")
    assert done.returncode == 1 and "unchecked kernel pdf" in done.stderr
    assert not (tmp_path / "out").exists()
    done = run_relsym("build", file(), "-o", tmp_path / "out")
    assert done.returncode == 0 and "unchecked kernel pdf" in done.stderr
    assert "agree with their results: 0 of 1" in done.stdout
    for name in ("README.md", "unit_kernels/__init__.py"):
        assert "unchecked" in (tmp_path / "out" / name).read_text("utf-8")


def test_verify_lists_what_is_unchecked_in_a_file(run_relsym, file):
    done = run_relsym("verify", file())
    assert done.returncode == 0 and "unchecked kernel pdf" in done.stdout
    assert run_relsym("verify", file("sf")).returncode == 1


def test_a_slip_that_nothing_notices_is_listed_with_its_line(run_relsym, file):
    done = run_relsym("verify", file(), "--mutate", "--json")
    found = json.loads(done.stdout)
    assert done.returncode == 1 and (found["caught"], found["planted"]) == (2, 3)
    (survivor,) = found["survivors"]
    assert (survivor["line"], survivor["after"], survivor["changes"]) == (
        14,
        "rate / sf",
        "kernel pdf",
    )
    done = run_relsym("verify", file(more=", computes=lambda sf: -sf.diff(t)"), "--mutate")
    assert done.returncode == 0 and "caught 3 of 3" in done.stdout


def test_a_slip_that_changes_no_value_is_listed_as_harmless(run_relsym, file):
    path = file(more=", computes=lambda sf: -sf.diff(t)")
    clamped = path.read_text().replace("domains, rate * sf", "domains, Min(rate * sf, 1)")
    path.write_text(clamped.replace("import exp", "import Min, exp"))
    done = run_relsym("verify", path, "--mutate")
    assert done.returncode == 0 and "1  →  2" in done.stdout and "harmless" in done.stdout


def test_slips_are_not_counted_against_a_derivation_that_fails_anyway(run_relsym, file):
    done = run_relsym("verify", file("sf"), "--mutate")
    assert done.returncode == 2 and "mend this before" in done.stderr


def test_a_seeded_sample_of_slips_in_the_built_in_derivations_is_caught(run_relsym):
    from relsym.derivations.structure import measures

    files = ["basic_events.repair", "structure.measures"]
    done = run_relsym("verify", *files, "--mutate", "--sample", 12, "--jobs", 1)
    assert done.returncode == 0 and "of 12 slips" in done.stdout
    assert sys.modules[measures.__name__] is measures


@pytest.mark.parametrize(
    "example", ["imperfect_coverage", "load_sharing", "reserve_recurrence", "stress_strength"]
)
def test_the_examples_leave_nothing_unchecked(run_relsym, example):
    done = run_relsym("verify", Path(__file__).parents[2] / "examples" / f"{example}.py")
    assert done.returncode == 0 and "unchecked" not in done.stdout
