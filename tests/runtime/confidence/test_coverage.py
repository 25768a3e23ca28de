from itertools import product

import numpy as np
import pytest
from scipy.stats import binom

from relsym import InputError, Structure, confidence, structure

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


@pytest.mark.parametrize("text", ["a & b", "a | b"])
def test_auto_keeps_its_confidence_on_a_plan_too_large_for_buehler(text, monkeypatch):
    monkeypatch.setattr("relsym.confidence._pass_fail.BUEHLER_TRIALS", {})
    s = Structure.parse(text)
    assert confidence.system_bound(s, 9, 0).method == "fisher"
    assert exact_coverage(s, (9, 12), grid_of(2, 101)).min() >= 0.9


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
