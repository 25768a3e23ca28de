"""The commands eval, derive, export and report."""

import base64
import hashlib
import json
import math
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
import sympy

from relsym import load
from relsym.cli import results
from relsym.cli.commands import derive
from relsym.derivations import derivation, proved
from relsym.formats.tables.table import Column, read_table

EXAMPLES = Path(__file__).parents[2] / "examples"
BRIDGE, STATION = EXAMPLES / "bridge.toml", EXAMPLES / "pumping_station.toml"
PAIR, COOLING = EXAMPLES / "repairable_pair.toml", EXAMPLES / "cooling.xml"
HOSTILE = "=<script>x</script>$\\"


@pytest.fixture
def printed_json(run_relsym):
    def run(*arguments):
        done = run_relsym(*arguments, "--json")
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


@pytest.fixture
def hostile_model(tmp_path):
    (tmp_path / "m.toml").write_text(
        f"title = '{HOSTILE}'\n[structure]\npaths = [['{HOSTILE}', 'λ']]\n[components]\n"
        f"'{HOSTILE}' = {{ law = 'exponential', rate = 1e-3 }}\nλ = {{ reliability = 0.5 }}",
        "utf-8",
    )
    return tmp_path / "m.toml"


def test_eval_of_the_textbook_bridge(run_relsym, printed_json):
    found = printed_json("eval", BRIDGE, "--importance", "--max-cuts", 2)
    assert (found["reliability"], found["unreliability"]) == pytest.approx((0.891325, 0.108675))
    assert found["importance"]["birnbaum"]["x3"] == pytest.approx(0.05925)
    assert found["minimal_cuts"]["count"] == 4
    listed = {tuple(x["components"]): x["probability"] for x in found["minimal_cuts"]["listed"]}
    assert listed == pytest.approx({("x1", "x2"): 0.03, ("x4", "x5"): 0.075})
    text = run_relsym("eval", BRIDGE, "--importance", "--cuts").stdout
    assert re.search(r"^reliability +0\.891325$", text, re.MULTILINE) and "x1, x3, x5" in text


def test_eval_takes_its_time_from_the_option_and_then_the_file(printed_json, hostile_model):
    assert printed_json("eval", STATION)["time"] == 2000
    assert printed_json("eval", STATION, "--time", 0)["reliability"] == 0.999
    assert printed_json("eval", hostile_model, "--mttf")["mttf"] == pytest.approx(500)


def test_eval_of_a_markov_model(run_relsym, printed_json):
    found = printed_json("eval", PAIR)
    assert found["reliability"] is None and found["mttf"] == pytest.approx(0.19 / 0.0018)
    assert found["unavailability"] == found["steady_state"]["none"] == pytest.approx(0.18 / 1.78)
    assert printed_json("eval", PAIR, "--set", "mu=0")["mttf"] == pytest.approx(1.5 / 0.03)
    at_start = printed_json("eval", PAIR, "-t", 0)
    assert at_start["reliability"] == at_start["probabilities"]["both"] == 1
    assert "long-run availability" in run_relsym("eval", PAIR).stdout


def test_eval_of_the_mean_unavailability(printed_json, hostile_model):
    found = printed_json("eval", hostile_model, "-t", 1000, "--average")
    assert found["mean_unavailability"] == pytest.approx(1 + 0.5 * math.expm1(-1), rel=1e-12)
    found = printed_json("eval", PAIR, "--average")
    assert found["mean_unavailability"] == pytest.approx(0.18 / 1.78, rel=1e-12)


def test_eval_of_a_chosen_top_event_in_several_files(printed_json, tmp_path):
    extra = '<define-gate name="both"><and><gate name="no-power"/><event name="grid"/></and>'
    (tmp_path / "more.xml").write_text(f"<opsa-mef>{extra}</define-gate></opsa-mef>")
    found = printed_json("eval", COOLING, tmp_path / "more.xml", "--top", "both", "-t", 0)
    assert found["unreliability"] == pytest.approx(2e-3 * 0.02)


def test_eval_writes_names_as_text(run_relsym, hostile_model, tmp_path):
    assert run_relsym("eval", hostile_model, "-t", 0, "--csv", tmp_path / "i.csv").returncode == 0
    assert f'"\'{HOSTILE}"' in (tmp_path / "i.csv").read_text("utf-8-sig")
    table = read_table(tmp_path / "i.csv", [Column("component"), Column("birnbaum")])
    assert (table.text("component"), table.numbers("birnbaum")) == (["λ", HOSTILE], [1, 0.5])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["eval", "absent.toml"], "absent.toml: cannot be read"),
        (["eval", COOLING], "a time is needed"),
        (["eval", BRIDGE, "--time", "nan"], "non-negative time"),
        (["eval", BRIDGE, STATION], "only Open-PSA models may be split"),
        (["eval", BRIDGE, "--top", "x"], "only Open-PSA models have top events"),
        (["eval", BRIDGE, "--max-nodes", 5], "max_nodes must be"),
        (["eval", PAIR, "--cuts"], "has no importances or cut sets"),
        (["export", PAIR, "-o", "never.xml"], "Open-PSA cannot hold"),
        (["eval", PAIR, "--set", "nu=1"], "has no parameter 'nu' to set"),
        (["eval", PAIR, "--set", "mu"], "--set takes NAME=NUMBER"),
        (["report", PAIR, "-o", "never.html", "--decimal", ","], "option 'decimal' does not apply"),
        (["derive", EXAMPLES], "cannot be read"),
    ],
)
def test_bad_input_gets_one_message(run_relsym, arguments, message):
    done = run_relsym(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr and done.stderr.count("\n") == 1


@pytest.mark.parametrize("command", [["export", "-o"], ["report", "-o"], ["eval", "--csv"]])
def test_no_command_writes_over_its_model(run_relsym, hostile_model, command):
    before = hostile_model.read_bytes()
    assert "is the model itself" in run_relsym(*command, hostile_model, hostile_model).stderr
    assert hostile_model.read_bytes() == before


def test_export(run_relsym, tmp_path):
    assert run_relsym("export", BRIDGE, "-o", tmp_path / "tree.xml").returncode == 0
    assert load(tmp_path / "tree.xml").reliability() == pytest.approx(0.891325)


def test_derive_prints_formulas_and_checks(run_relsym, printed_json, hostile_model):
    text = run_relsym("derive", BRIDGE).stdout
    assert "reliability = " in text and "proved: " in text
    latex = run_relsym("derive", hostile_model, "--latex").stdout
    assert r"\[" in latex and "<script>" not in latex
    found = printed_json("derive", PAIR)
    assert found["passed"] and "mttf" in [each["name"] for each in found["results"]]


def test_a_failed_check_fails_derive_and_shows_in_the_report(run_relsym, monkeypatch, tmp_path):
    @derivation("Planted")
    def planted(page):
        page.result("two", sympy.Integer(2), "A mistake.", checks=[proved("It is 3", 2, 3)])

    monkeypatch.setattr(derive, "derivation_of", lambda _: planted)
    monkeypatch.setattr(results, "derivation_of", lambda _: planted)
    for command in (["derive"], ["report", "-o", tmp_path / "r.html"]):
        done = run_relsym(*command, BRIDGE)
        assert done.returncode == 1 and "It is 3" in done.stderr
    assert "A check failed" in (tmp_path / "r.html").read_text("utf-8")


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        self.feed("".join(html))  # a plain string, as Markup would escape what is added to it

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def test_a_report_stands_alone_and_keeps_names_text(run_relsym, hostile_model, tmp_path):
    assert run_relsym("report", hostile_model, "-o", tmp_path / "r.html").returncode == 0
    page = Parsed((tmp_path / "r.html").read_text("utf-8"))
    assert "math" in page.tags and "script" not in page.tags and "link" not in page.tags
    images = [base64.b64decode(x.removeprefix("data:image/svg+xml;base64,")) for x in page.links]
    assert len(images) == 6 and all(b"<svg" in x and b"<script" not in x for x in images)
    digest = hashlib.sha256(hostile_model.read_bytes()).hexdigest()
    for part in (HOSTILE, digest, "No mission time was given", "Mean time to failure500", "proved"):
        assert part in page.text


def test_the_report_of_a_markov_model(run_relsym, tmp_path):
    assert run_relsym("report", PAIR, "-t", 10, "-o", tmp_path / "r.html").returncode == 0
    page = Parsed((tmp_path / "r.html").read_text("utf-8"))
    assert len(page.links) == 5 and "mfrac" in page.tags
    assert "Mean time to failure105.5555" in page.text and "Kolmogorov" in page.text
