"""Cut sets and sequences from the command line."""

import json
import math
import re
from pathlib import Path

import pytest

TANK = Path(__file__).parents[2] / "examples" / "tank_fire.xml"
PUMP = -math.expm1(-0.05)
LOST = 0.1 * (0.001 + 0.999 * 0.02 * PUMP)


def test_eval_of_event_trees(run_relsym, tmp_path):
    done = run_relsym("eval", TANK, "-t", 1000, "--json", "--csv", tmp_path / "s.csv")
    found = json.loads(done.stdout)
    assert found["unreliability"] is None and not done.stderr
    assert found["sequences"]["leak"]["tank-lost"] == pytest.approx(LOST, rel=1e-14)
    assert "small-fire" in (tmp_path / "s.csv").read_text("utf-8-sig")
    assert re.search(r"leak +contained +0.97902\n", run_relsym("eval", TANK, "-t", 1).stdout)
    for command in (["derive"], ["eval", "--cuts"], ["export", "-o", tmp_path / "x.xml"]):
        done = run_relsym(*command, TANK)
        assert done.returncode == 2 and "--top" in done.stderr


def test_a_top_event_does_not_need_what_the_sequences_need(run_relsym):
    done = run_relsym("eval", TANK, "--top", "no-isolation", "--json")
    assert json.loads(done.stdout)["unreliability"] == pytest.approx(0.02098)
    assert "a time is needed" in done.stderr and "sequences and phases are left out" in done.stderr
    done = run_relsym("eval", TANK, "--top", "no-isolation", "-t", 1000, "--json")
    assert json.loads(done.stdout)["sequences"]["leak"]["tank-lost"] == pytest.approx(LOST)


def test_the_report_of_event_trees(run_relsym, tmp_path):
    assert run_relsym("report", TANK, "-t", 1000, "-o", tmp_path / "r.html").returncode == 0
    page = (tmp_path / "r.html").read_text("utf-8")
    assert f"<td>tank-lost</td><td>{LOST:.6g}</td>" in page and 'alt="What may follow leak"' in page


def test_cut_sets_come_by_probability(run_relsym):
    def listed(*flags):
        done = run_relsym("eval", TANK, "--top", "leak.tank-lost", "--json", *flags)
        cuts = json.loads(done.stdout)["minimal_cuts"]["listed"]
        return [(each["components"][0], each["probability"]) for each in cuts], done.stderr

    both = [("valve", pytest.approx(0.002)), ("supply", pytest.approx(1e-4))]
    assert listed("-t", 1e9, "--cuts") == (both, "")
    assert listed("-t", 1e9, "--shortest") == (both[::-1], "")
    assert listed("-t", 1e9, "--cutoff", 1e-3) == (both[:1], "")
    assert "more than 1 cut sets reach" in listed("-t", 1e9, "--cutoff", 1e-4, "--max-cuts", 1)[1]
    cuts, said = listed("--cuts")
    assert cuts == [("supply", None), ("valve", None)] and "no time is given" in said


def test_cut_sets_and_formulas_need_no_probabilities(run_relsym, tmp_path):
    gate = '<define-gate name="g"><and><basic-event name="a"/><basic-event name="b"/></and>'
    (tmp_path / "m.xml").write_text(f"<opsa-mef>{gate}</define-gate></opsa-mef>")
    assert "a, b" in run_relsym("eval", tmp_path / "m.xml", "--cuts").stdout
    assert "unreliability = a*b" in run_relsym("derive", tmp_path / "m.xml").stdout
    for flags in ([], ["--cutoff", 0.1]):
        assert "no probability or law" in run_relsym("eval", tmp_path / "m.xml", *flags).stderr


def test_an_included_file_is_not_written_over(run_relsym, tmp_path):
    (tmp_path / "part.xml").write_bytes(TANK.read_bytes())
    (tmp_path / "m.xml").write_text('<opsa-mef><include file="part.xml"/></opsa-mef>')
    done = run_relsym(
        "export", tmp_path / "m.xml", "--top", "no-deluge", "-o", tmp_path / "part.xml"
    )
    assert "is part of the model" in done.stderr
    assert (tmp_path / "part.xml").read_bytes() == TANK.read_bytes()
