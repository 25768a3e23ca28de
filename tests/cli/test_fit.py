import csv
import json
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
FIRST, SECOND = (EXAMPLES / f"life_system_{number}.csv" for number in (1, 2))


@pytest.fixture
def fit(run_relsym):
    def run(*arguments):
        done = run_relsym("fit", *arguments, "--json")
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


@pytest.fixture
def saved(tmp_path):
    def write(text):
        (tmp_path / "life.csv").write_text(text)
        return tmp_path / "life.csv"

    return write


def test_counts_and_the_most_likely_law(fit, saved):
    result = fit(saved("time,status,count\n1,F,1\n2,F,1\n3,F,1\n4,F,1\n5,F,1\n6,S,100\n"))
    assert (result["failures"], result["censored"]) == (5, 100)
    assert (result["mle"]["shape"], result["mle"]["scale"]) == pytest.approx((1.215545, 71.8322))
    assert result["posterior"]["mttf"]["mean"] == "inf"


def test_the_papers_gamma_example(fit):
    result = fit(
        *(FIRST, "--compare", SECOND, "--family", "gamma", "--prior", "flat"),
        *("--time", 2, "--require-mttf", 4, "--require-reliability", 0.8),
    )
    assert result["posterior"]["shape"]["mean"] == pytest.approx(2.926, abs=5e-4)
    met = [each["probability"] for each in result["requirements"].values()]
    assert met == pytest.approx([0.277, 0.280], abs=6e-4)
    assert result["comparison"]["mttf"]["probability"] == pytest.approx(1 - 0.922, abs=5e-4)
    assert result["comparison"]["reliability"]["accepted"] is False
    assert result["other"]["failures"] == 7


def test_the_text_leads_with_quantiles_and_names_the_box(run_relsym):
    done = run_relsym(
        *("fit", FIRST, "--prior", "flat", "--box", 0.3, 8, 0.01, 30, "--compare", SECOND),
        *("--require-mttf", 4, "--approximate"),
    )
    assert "cut off at shape 0.3 to 8, scale 0.01 to 30" in done.stdout
    assert done.stdout.index("median") < done.stdout.index("mean")
    assert "moments depend on the cut-off" in done.stdout
    # The normal law of mean 4.440 and deviation 2.162.
    assert "MTTF ≥ 4  0.5807" in done.stdout
    assert "no difference shown" in done.stdout


def test_inspection_data(fit):
    result = fit(EXAMPLES / "life_inspections.csv", "--time", 1000)
    assert (result["left_censored"], result["intervals"]) == (3, 34)
    low, high = result["mle"]["intervals"]["unreliability"]
    assert low < 3 / 200 < high


def test_half_a_report_is_given_when_the_other_half_does_not_exist(run_relsym, saved):
    assert "No posterior: " in run_relsym("fit", saved("time,status\n3,F\n5,S\n")).stdout
    boxed = run_relsym("fit", saved("time,status\n5,S\n"), "--box", 1, 3, 1, 100)
    assert "No most likely law: " in boxed.stdout


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("time,status\n5,S\n", [], "life.csv: the likelihood has no finite maximum"),
        ("time,status\n5,1\n6,0\n", [], "line 2: '1' under 'status' may mean"),
        ("time,status\n3,F\n5,S\n", ["--require-mttf", 4], "give a box"),
        ("time,status\n1,F\n2,F\n", ["--family", "gama"], "did you mean 'gamma'"),
        ("time,status\n1,F\n2,F\n", ["--family", "json"], "unknown family"),
        ("time,status\n1,F\n2,F\n", ["--prior", "flt"], "did you mean 'flat'"),
        ("time,status\n1,F\n2,F\n", ["--require-reliability", 0.9], "add --time"),
        ("time,status\n1,F\n2,F\n", ["--time", "nan"], "must be a positive time"),
        ("time,status\n1,F\n2,F\n", ["--box", 1, 2, 3], "a low and a high end"),
        ("time,status\n1,F\n2,F\n", ["--plot", "fit.txt"], "must end in .png"),
        ("time,status\n1,F\n2,F\n", ["--fix", "shape"], "must be like shape=3"),
    ],
)
def test_bad_input_exits_with_one_message(run_relsym, saved, text, options, message):
    done = run_relsym("fit", saved(text), *options)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_a_test_without_failures_gets_the_classical_limit(fit, saved, run_relsym):
    survivors = saved("time,status,count\n100,S,10\n")
    result = fit(survivors, "--fix", "shape=2", "--require-mttf", 180, "--time", 50)
    limits = result["classical"]
    assert (round(limits["scale"], 3), result["mle"], result["posterior"]) == (208.397, None, None)
    assert limits["reliability"] == pytest.approx(0.1 ** (1 / 40))
    assert limits["requirements"] == {"mttf": {"required": 180, "demonstrated": True}}
    assert "add --fix shape=K" in run_relsym("fit", survivors).stderr


def test_hopeful_limits_are_flagged_and_demonstrate_nothing(saved, run_relsym):
    data = saved("time,status,count\n300,F,1\n1000,S,19\n")
    text = run_relsym("fit", data, "--family", "exponential", "--require-mttf", 6000).stdout
    assert "≥ 6000 is not demonstrated" in text
    assert "Warning: after a test of fixed length" in text
    assert "accepted; see the warning above" in text


def test_all_families_are_ranked_and_the_best_is_drawn(fit, tmp_path):
    result = fit(FIRST, "--family", "all", "--plot", tmp_path / "fit.svg")
    *fitted, refused = result["ranking"]
    assert [each["aic"] for each in fitted] == sorted(each["aic"] for each in fitted)
    assert (len(fitted), fitted[0]["aic"]) == (6, result["mle"]["aic"])
    assert (result["family"], refused["family"], refused["aic"]) == ("lognormal", "weibull3", None)
    assert "90 % confidence" in (tmp_path / "fit.svg").read_text()


def test_a_report_on_life_data(run_relsym, tmp_path):
    page = tmp_path / "life.html"
    done = run_relsym("report", FIRST, "-o", page, "--fix", "shape=2", "-t", 2, "--no-formulas")
    assert done.returncode == 0, done.stderr
    text = page.read_text(encoding="utf-8")
    for part in ("10 failures, 5 censored", "Classical limits", "Probability plot", "R(2)"):
        assert part in text
    assert text.count("data:image/svg+xml") == 4


def test_entries_and_modes_are_read_and_each_mode_is_fitted(fit):
    result = fit(EXAMPLES / "life_pumps.csv", "--family", "exponential")
    with (EXAMPLES / "life_pumps.csv").open() as stream:
        rows = list(csv.DictReader(stream))
    observed = sum(float(each["hours"]) - float(each["entry"]) for each in rows)
    rates = {x: [each["mode"] for each in rows].count(x) / observed for x in ("bearing", "seal")}
    assert {name: each["rate"] for name, each in result["modes"].items()} == pytest.approx(rates)
    assert result["modes"]["seal"]["posterior"]["rate"]["mean"] == pytest.approx(rates["seal"])
    assert result["series"]["mttf"] == pytest.approx(result["mle"]["mttf"])
    assert result["ignored_columns"] == ["pump"]
