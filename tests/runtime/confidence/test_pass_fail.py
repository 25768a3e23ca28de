import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.special import comb
from scipy.stats import beta, binom, chi2

from relsym import InputError, Structure, confidence, structure

UNITS = ["p1", "p2", "p3", "p4", "p5"]
EXAMPLE = Structure.parse("p3 & p4 & atleast(2, p1, p2, p5)")
BRIDGE = Structure.parse("p1 & p4 | p2 & p5 | p1 & p3 & p5 | p2 & p3 & p4")
SERIES, PARALLEL = Structure.parse("a & b"), Structure.parse("a | b")
METHODS = ["auto", "buehler", "fisher", "product"]
MINIMA = {
    (0, 2, 1, 0, 1): [0.6632, 0.6058, 0.7644, 0.7206, 0.8190, 0.7839],
    (1, 1, 2, 1, 0): [0.5184, 0.4610, 0.6553, 0.6078, 0.7321, 0.6926],
    (0, 1, 2, 2, 1): [0.4541, 0.3989, 0.6034, 0.5555, 0.6896, 0.6489],
}


def named(counts):
    return dict(zip(UNITS, counts, strict=True))


@pytest.mark.parametrize("row", MINIMA)
def test_the_true_minima_of_the_published_table(row):
    cases = [(n, level) for n in (10, 15, 20) for level in (0.9, 0.95)]
    bounds = [
        confidence.system_bound(EXAMPLE, n, named(row), level, "product") for n, level in cases
    ]
    assert [each.reliability for each in bounds] == pytest.approx(MINIMA[row], abs=1e-4)
    assert all(each.certified and not each.guaranteed for each in bounds)


def test_the_least_favourable_point_is_on_the_edge_of_the_set_and_attains_the_bound():
    failures = named((0, 2, 1, 0, 1))
    bound = confidence.system_bound(BRIDGE, 10, failures, method="product")
    tails = [binom.cdf(failures[name], 10, q) for name, q in bound.point_unreliability.items()]
    assert bound.reliability == pytest.approx(0.9615, abs=1e-4)
    assert np.prod(tails) == pytest.approx(0.1, rel=1e-9)
    assert 0 <= structure.reliability(BRIDGE, bound.point) - bound.reliability < 1e-7


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("n", "d"), [(1, 0), (20, 3), (20, 19), (10**6, 2), (10**6, 400_000)])
def test_one_unit_gives_clopper_pearson(method, n, d):
    unit = Structure.parse("a")
    lower, upper = (
        confidence.system_bound(unit, n, d, 0.95, method, side) for side in ("lower", "upper")
    )
    assert lower.unreliability == pytest.approx(beta.ppf(0.95, d + 1, n - d), rel=1e-10, abs=0)
    assert lower.reliability == pytest.approx(beta.ppf(0.05, n - d, d + 1), rel=1e-10, abs=0)
    assert upper.unreliability == pytest.approx(beta.ppf(0.05, d, n - d + 1) if d else 0, 1e-10, 0)


@pytest.mark.parametrize("method", ["auto", "buehler", "product"])
@pytest.mark.parametrize("counts", [[10, 10], [30, 12, 20], [10**6] * 3, list(range(90, 40, -1))])
def test_a_series_without_failures_is_as_good_as_its_least_tested_unit(method, counts):
    trials = {f"u{number}": n for number, n in enumerate(counts)}
    bound = confidence.system_bound(Structure.all_of(trials), trials, 0, method=method)
    assert bound.unreliability == pytest.approx(-np.expm1(np.log(0.1) / min(counts)), 1e-12, 0)
    assert bound.certified


@pytest.mark.parametrize(
    ("system", "method", "low", "high"),
    [
        (SERIES, "auto", 0.58, 1),
        (PARALLEL, "auto", 0.92, 1),
        (SERIES, "fisher", 0.4725, 0.4735),
        (PARALLEL, "fisher", 0.9085, 0.9095),
    ],
)
def test_the_mean_bound(system, method, low, high):
    weights = binom.pmf(range(11), 10, 0.1)
    bounds = [
        [
            confidence.system_bound(system, 10, {"a": a, "b": b}, method=method).reliability
            for a in range(11)
        ]
        for b in range(11)
    ]
    assert low <= weights @ bounds @ weights <= high


@pytest.mark.parametrize(
    ("text", "types", "trials", "failures"),
    [
        ("a & b & c", {}, (9, 14, 6), (1, 2, 0)),
        ("a & b & c", {}, (9, 9, 9), (0, 2, 0)),
        ("a & b & c", {}, (9, 9, 9), (1, 1, 0)),
        ("a & b & c & d", {}, (10, 11, 12, 13), (0, 1, 0, 1)),
        ("a & b | c", {}, (8, 8, 8), (1, 0, 1)),
        ("a & b & (c | d)", {}, (9, 9, 5, 5), (1, 0, 0, 1)),
        ("atleast(2, a, b, c)", {}, (12, 12, 12), (3, 0, 5)),
        ("a & (b | c)", {}, (400, 7, 30), (12, 7, 2)),
        ("(a | x) & (b | c)", {"x": "b"}, (8, 15, 5), (1, 4, 1)),
        ("a & d | b & e | a & c & e | b & c & d", {}, (4, 4, 3, 5, 4), (1, 0, 2, 1, 1)),
    ],
)
def test_buehlers_bound_against_its_definition(text, types, trials, failures):
    s, names = Structure.parse(text), "abcde"[: len(trials)]

    def fails(q):
        return structure.unreliability(
            s, {each: q[names.index(types.get(each, each))] for each in s.components}
        )

    ranks = fails(np.meshgrid(*[(np.arange(n + 1) + 2) / (n + 2) for n in trials], indexing="ij"))
    as_good = (ranks <= ranks[failures] * (1 + 1e-12)).astype(float)

    def slack(q):
        chance = as_good
        for n, each in zip(trials, np.clip(q, 0, 1), strict=True):
            k = np.arange(n + 1)
            chance = np.tensordot(comb(n, k) * each**k * (1 - each) ** (n - k), chance, 1)
        return chance - 0.1

    ends = [
        minimize(
            lambda q: -fails(np.clip(q, 0, 1)), start, method="SLSQP", tol=1e-10,
            bounds=[(0, 1)] * len(names), constraints={"type": "ineq", "fun": slack},
        )
        for start in np.random.default_rng(0).uniform(0, 1, (6, len(names))) * ranks[failures]
    ]  # fmt: skip
    by_name = [dict(zip(names, each, strict=True)) for each in (trials, failures)]
    bound = confidence.system_bound(s, *by_name, method="buehler", types=types)
    point = [bound.point_unreliability[name] for name in names]
    assert bound.certified
    assert slack(point) == pytest.approx(0, abs=1e-9)
    assert fails(point) == pytest.approx(bound.unreliability, rel=1e-6)
    assert bound.unreliability >= max(-end.fun for end in ends if slack(end.x) > -1e-9) - 1e-8


def test_rounded_outcomes_bracket_buehlers_bound(monkeypatch):
    arguments = Structure.parse("a & (b | c)"), 120, {"a": 9, "b": 20, "c": 14}
    exact = confidence.system_bound(*arguments)
    monkeypatch.setattr("relsym.confidence._buehler.GRAINS", (0.25,))
    rounded = confidence.system_bound(*arguments)
    attained = structure.reliability(arguments[0], rounded.point)
    assert exact.reliability - 0.03 < rounded.reliability < exact.reliability < attained
    assert not rounded.certified


@pytest.mark.parametrize("method", ["buehler", "fisher"])
def test_an_unfinished_search_is_safe_and_says_so(method):
    full, cut = (
        confidence.system_bound(BRIDGE, 20, 1, method=method, effort=each) for each in (1, 1e-5)
    )
    assert full.certified
    assert not cut.certified
    assert cut.gap > cut.tolerance
    assert cut.reliability < full.reliability < structure.reliability(BRIDGE, cut.point) + 1e-7


def test_a_long_search_reports_progress():
    messages = []
    confidence.system_bound(BRIDGE, 20, 5, method="buehler", effort=0.025, progress=messages.append)
    assert "gap" in messages[0]


@pytest.mark.parametrize("method", METHODS)
def test_all_trials_failed_or_none_were_made(method):
    alone = confidence.system_bound(Structure.parse("b"), 10, 1).reliability
    for n in (0, 10):
        tests = {"a": n, "b": 10}, {"a": n, "b": 1}
        series = confidence.system_bound(SERIES, *tests, method=method)
        assert (series.reliability, series.point["a"], series.certified) == (0, 0, True)
    untested = {"a": 0, "b": 10}, {"a": 0, "b": 1}
    assert confidence.system_bound(PARALLEL, *untested, method=method).reliability == alone
    assert confidence.system_bound(PARALLEL, *untested, 0.9, method, "upper").reliability == 1
    assert confidence.system_bound(PARALLEL, 5, 5, method=method).unreliability == 1


@pytest.mark.parametrize(
    ("method", "budget"), [("auto", np.log(10)), ("fisher", chi2.ppf(0.9, 6) / 2)]
)
def test_a_million_trials_keep_the_digits_of_a_tiny_unreliability(method, budget):
    bound = confidence.system_bound(Structure.parse("a | b | c"), 10**6, 0, method=method)
    assert bound.unreliability == pytest.approx(-(np.expm1(-budget / 3e6) ** 3), rel=1e-6, abs=0)


def test_a_reliability_near_one_is_never_rounded_up_to_it():
    parallel = Structure.parse("a | b | c | d")
    assert confidence.system_bound(parallel, 10**6, 0).reliability == 1 - 2**-53
    series = Structure.parse("a & b & c & d")
    assert confidence.system_bound(series, 10**6, 10**6, side="upper").unreliability == 1 - 2**-53


def test_the_upper_bound_mirrors_the_lower_bound_of_the_dual():
    upper = confidence.system_bound(PARALLEL, 10**4, {"a": 2, "b": 5}, side="upper")
    lower = confidence.system_bound(SERIES, 10**4, {"a": 10**4 - 2, "b": 10**4 - 5})
    assert 0 < upper.unreliability < 2e-4 * 5e-4
    assert upper.unreliability == pytest.approx(lower.reliability, rel=1e-6, abs=0)
    assert upper.certified


@pytest.mark.parametrize("size", [50, 120])
def test_many_positions_of_one_type_need_one_clopper_pearson_bound(size):
    names = [f"u{number}" for number in range(size)]
    bound = confidence.system_bound(
        Structure.at_least(size - 5, names), 300, 2, types=dict.fromkeys(names, "cell")
    )
    expected = binom.sf(5, size, beta.ppf(0.9, 3, 298))
    assert (bound.unreliability, bound.gap) == (pytest.approx(expected, rel=1e-12, abs=0), 0)


def test_a_bound_shows_names_as_text_in_jupyter():
    page = confidence.system_bound(Structure.all_of(["<b>"]), 5, 0)._repr_html_()
    assert "&lt;b&gt;" in page
    assert "buehler" in page


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"failures": {"a": 11, "b": 0}}, "'a' has more failures than trials: 11 in 10"),
        ({"confidence": 0}, "confidence must be strictly between 0 and 1"),
        ({"confidence": 90}, "confidence must be strictly between 0 and 1"),
        ({"confidence": float("nan")}, "confidence must be strictly between 0 and 1"),
        ({"confidence": [0.9, 0.8]}, "single number"),
        ({"s": Structure.parse("a & ~b")}, "must be monotone"),
        ({"s": "a & b"}, "Structure"),
        ({"trials": {"a": 10}}, "trials has no entry for 'b'"),
        ({"trials": {"a": 10, "B": 10}}, "did you mean 'b'"),
        ({"trials": [10, 10]}, "trials must map names"),
        ({"failures": {"a": 0.5, "b": 0}}, r"failures\['a'\] must be a whole number"),
        ({"method": "fischer"}, "did you mean 'fisher'"),
        ({"side": "both"}, "side cannot be 'both'"),
        ({"types": {"c": "a"}}, "types names 'c'"),
        ({"types": {"b": "a"}, "trials": {"a": 5, "b": 5}}, "tested as type 'a'"),
        ({"tolerance": 0}, "tolerance must be"),
        ({"s": Structure.all_of(list("abcdefghijklm")), "method": "buehler"}, "at most 12"),
        ({"s": BRIDGE, "trials": 10**9, "failures": 10**8, "method": "buehler"}, "too many"),
    ],
)
def test_bad_input_is_named(change, message, monkeypatch):
    monkeypatch.setattr("relsym.confidence._buehler.LISTING_STEPS", 2e4)
    with pytest.raises(InputError, match=message):
        confidence.system_bound(**{"s": SERIES, "trials": 10, "failures": 1, **change})
