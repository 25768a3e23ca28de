from itertools import product

import numpy as np
import pytest
from scipy.stats import binom

from relsym import InputError, Structure, confidence, structure
from relsym.confidence import _leaders

PLANS = [
    ("a & b", (20, 20)),
    ("a & b", (6, 17)),
    ("a | b", (20, 20)),
    ("a | b", (15, 4)),
    ("atleast(2, a, b, c)", (6, 6, 6)),
    ("atleast(2, a, b, c)", (3, 8, 5)),
]


def exact_coverage(s, trials, grid, **options):
    """From the bound of every outcome, without `confidence.coverage`."""
    names, upper = s.components, options.get("side") == "upper"
    truth = structure.reliability(s, dict(zip(names, grid, strict=True)))
    masses = [
        binom.pmf(np.arange(n + 1)[:, None], n, 1 - p) for n, p in zip(trials, grid, strict=True)
    ]
    covered = 0
    for outcome in product(*(range(n + 1) for n in trials)):
        tests = (dict(zip(names, each, strict=True)) for each in (trials, outcome))
        bound = confidence.system_bound(s, *tests, **options).reliability
        weight = np.prod([mass[count] for mass, count in zip(masses, outcome, strict=True)], axis=0)
        covered = covered + weight * (bound >= truth if upper else bound <= truth)
    return covered


def grid_of(units, steps):
    return [each.ravel() for each in np.meshgrid(*[np.linspace(0, 1, steps)] * units)]


@pytest.mark.parametrize(("text", "trials"), PLANS)
def test_auto_keeps_its_confidence_with_little_to_spare_and_product_does_not(text, trials):
    s, grid = Structure.parse(text), grid_of(len(trials), 51 if len(trials) == 2 else 21)
    assert 0.9 <= exact_coverage(s, trials, grid).min() < 0.905
    assert exact_coverage(s, trials, grid, method="product").min() < 0.9


@pytest.mark.parametrize("text", ["a & b", "a | b"])
@pytest.mark.parametrize("options", [{"method": "fisher"}, {"side": "upper"}])
def test_fisher_and_the_upper_bound_keep_theirs(text, options):
    assert exact_coverage(Structure.parse(text), (7, 11), grid_of(2, 41), **options).min() >= 0.9


@pytest.fixture
def fewest_leaders(monkeypatch):
    """Small plans then have capped outcomes, as large ones do."""
    monkeypatch.setattr(_leaders, "_affordable", lambda *_: False)


@pytest.mark.parametrize("text", ["a & b", "a | b"])
def test_auto_keeps_its_confidence_when_only_the_best_outcome_is_ranked(text, monkeypatch):
    monkeypatch.setattr(_leaders, "MOST_WORK_PER_BOX", {})
    s = Structure.parse(text)
    assert [confidence.system_bound(s, 9, d).method for d in (0, 1)] == ["buehler", "fisher"]
    assert exact_coverage(s, (9, 12), grid_of(2, 101)).min() >= 0.9


@pytest.mark.usefixtures("fewest_leaders")
@pytest.mark.parametrize(
    ("text", "trials", "level"),
    [
        ("a & b", (8, 24), 0.9),
        ("a | b", (9, 12), 0.7),
        ("a & (b | c)", (5, 5, 6), 0.9),
        pytest.param("a & b", (40, 60), 0.95, marks=pytest.mark.audit),
        pytest.param("a & b & c", (9, 12, 20), 0.9, marks=pytest.mark.audit),
        pytest.param("a | b & c", (12, 12, 12), 0.5, marks=pytest.mark.audit),
        pytest.param("atleast(2, a, b, c)", (10, 12, 14), 0.9, marks=pytest.mark.audit),
        pytest.param("(a | b) & (c | d)", (6, 6, 6, 6), 0.9, marks=pytest.mark.audit),
    ],
)
def test_capped_outcomes_keep_the_confidence(text, trials, level):
    s, grid = Structure.parse(text), grid_of(len(trials), {2: 101, 3: 21, 4: 11}[len(trials)])
    named = dict(zip(s.components, trials, strict=True))
    assert confidence.system_bound(s, named, 4).method == "fisher"
    covered = exact_coverage(s, trials, grid, confidence=level)
    assert level <= covered.min() < level + 0.02
    some = np.argsort(covered)[:200:40]
    p = {name: each[some] for name, each in zip(s.components, grid, strict=True)}
    assert confidence.coverage(s, named, p, level) == pytest.approx(covered[some], abs=1e-12)


@pytest.mark.usefixtures("fewest_leaders")
def test_no_capped_outcome_gets_a_better_bound_than_the_last_leader():
    s, trials = Structure.parse("a & b"), {"a": 8, "b": 24}
    last, capped, fisher = (
        confidence.system_bound(s, trials, {"a": a, "b": b}, method=method)
        for a, b, method in ((3, 0, "auto"), (0, 4, "auto"), (0, 4, "fisher"))
    )
    assert (last.method, capped.method) == ("buehler", "fisher")
    assert capped.reliability < last.reliability < fisher.reliability


@pytest.mark.parametrize("method", ["auto", "fisher", "product"])
@pytest.mark.parametrize("side", ["lower", "upper"])
def test_coverage_agrees_with_adding_up_every_outcome(method, side):
    s, trials = Structure.parse("a & (b | c)"), (5, 3, 4)
    grid = np.random.default_rng(2).uniform(0.2, 1, (3, 12))
    grid[:, 0], grid[0, 1] = 1, 1
    given = (dict(zip("abc", each, strict=True)) for each in (trials, grid))
    expected = exact_coverage(s, trials, grid, method=method, side=side)
    assert confidence.coverage(s, *given, 0.9, method, side) == pytest.approx(expected, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "p", "expected"), [("a & b", (0.43, 0.51), 0.840), ("a | b", (0.49, 0.55), 0.796)]
)
def test_the_published_method_falls_short(text, p, expected):
    arguments = Structure.parse(text), 20, dict(zip("ab", p, strict=True)), 0.9, "product"
    assert confidence.coverage(*arguments) == pytest.approx(expected, abs=5e-4)
    simulated = [confidence.coverage(*arguments, samples=4000, seed=5) for _ in range(2)]
    assert simulated[0] == simulated[1] == pytest.approx(expected, abs=0.025)


def test_too_many_outcomes_are_simulated_with_a_warning():
    with pytest.warns(UserWarning, match="10000 tests were simulated"):
        covered = confidence.coverage(Structure.parse("a & b & c"), 10**6, 0.99, confidence=0.995)
    assert 0.995 <= covered <= 1


def test_a_plan_without_tests_is_always_covered():
    assert confidence.coverage(Structure.parse("a & b"), {"a": 0, "b": 5}, 0.5) == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"p": {"a": [0.1, 0.2], "b": [0.1, 0.2, 0.3]}}, r"p\['a'\] \(2,\), p\['b'\] \(3,\)"),
        ({"samples": [1, 2]}, "samples must be one whole number"),
        ({"progress": 3}, "progress must be a function"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(InputError, match=message):
        confidence.coverage(Structure.parse("a & b"), 10, **{"p": 0.9, **change})
