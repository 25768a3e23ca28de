"""`auto`: Buehler's bound for the best-ranked outcomes, and a capped Fisher's for the rest."""

from itertools import combinations_with_replacement

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import beta, binom

from relsym import Structure, confidence
from relsym.confidence import _leaders
from relsym.confidence._buehler import buehler
from relsym.generated.confidence.search import TooManyOutcomes

SIX = Structure.all_of(list("abcdef"))
PAIRS = Structure.parse("(a | b) & (c | d) & e")


def counts(s, **failures):
    return dict.fromkeys(s.components, 0) | failures


@pytest.mark.parametrize("n", [25, 26, 1000, 10**6])
@pytest.mark.parametrize("failures", [1, 2, 3])
def test_failures_of_one_unit_in_a_series_give_that_units_own_bound(n, failures):
    bound = confidence.system_bound(SIX, n, counts(SIX, c=failures))
    assert bound.unreliability == pytest.approx(beta.ppf(0.9, failures + 1, n - failures), 1e-9, 0)
    assert (bound.method, bound.certified) == ("buehler", True)


def test_two_failures_on_two_of_six_units_in_series_are_certified():
    def excess(q):
        none, one = binom.pmf([0, 1], 25, q)
        return none**6 + 6 * none**5 * one + 15 * none**4 * one**2 - 0.1

    bound = confidence.system_bound(SIX, 25, counts(SIX, a=1, e=1), effort=0.1)
    assert bound.reliability == pytest.approx((1 - brentq(excess, 0, 1)) ** 6, rel=1e-6)
    assert bound.certified


@pytest.mark.parametrize(
    ("text", "trials"),
    [
        ("(a | b) & (c | d)", [61] * 4),
        ("(a | b) & (c | d)", [10**6] * 4),
        ("a & (b | c)", [2000, 300, 500]),
        ("atleast(2, a, b, c)", [400, 5000, 90]),
        pytest.param("a & d | b & e | a & c & e | b & c & d", [500] * 5, marks=pytest.mark.audit),
        pytest.param("a & b & (c | d) & e", [90, 200, 30, 40, 500], marks=pytest.mark.audit),
        pytest.param("(a | b) & (c | d) & (e | f)", [1000] * 6, marks=pytest.mark.audit),
    ],
)
def test_with_three_failures_auto_is_as_tight_as_buehler(text, trials):
    s = Structure.parse(text)
    plan = dict(zip(s.components, trials, strict=True))
    for failed in combinations_with_replacement(s.components, 3):
        failures = {name: failed.count(name) for name in plan}
        auto, named = (
            confidence.system_bound(s, plan, failures, method=each, tolerance=1e-3)
            for each in ("auto", "buehler")
        )
        assert auto.method == "buehler"
        assert auto.unreliability == pytest.approx(named.unreliability, rel=0.01, abs=0)


def test_a_plan_whose_ranking_cannot_be_listed_still_has_leaders():
    s, n = Structure.parse("a & (b | c | d | e | f)"), 10**6
    bound = confidence.system_bound(s, n, counts(s, a=1))
    assert bound.unreliability == pytest.approx(beta.ppf(0.9, 2, n - 1), rel=1e-6, abs=0)


@pytest.mark.parametrize("side", ["lower", "upper"])
def test_far_from_the_leaders_the_cap_costs_nothing(side):
    auto, fisher = (
        confidence.system_bound(PAIRS, 25, 5, method=each, side=side) for each in ("auto", "fisher")
    )
    assert (auto.method, auto.reliability, auto.certified) == ("fisher", fisher.reliability, True)


def test_more_failures_never_improve_the_bound_as_it_passes_from_the_leaders_to_the_rest():
    bounds = [
        confidence.system_bound(PAIRS, 1000, counts(PAIRS, a=d)) for d in (5, 20, 40, 200, 600, 999)
    ]
    fisher = confidence.system_bound(PAIRS, 1000, counts(PAIRS, a=40), method="fisher")
    assert [each.method for each in bounds] == ["buehler"] * 2 + ["fisher"] * 4
    assert np.all(np.diff([each.unreliability for each in bounds]) >= 0)
    assert 1 < bounds[2].unreliability / fisher.unreliability < 1.15


def test_a_search_that_gives_up_early_does_not_leave_auto_weaker_than_fisher():
    auto, named, fisher = (
        confidence.system_bound(PAIRS, 25, 2, method=method, effort=effort).reliability
        for method, effort in (("auto", 0), ("buehler", 0), ("fisher", 1))
    )
    assert named < fisher <= auto


def test_units_that_matter_only_together_are_split_too():
    bound = confidence.system_bound(PAIRS, 25, 3, method="buehler", effort=0.02)
    assert bound.gap < 0.01


@pytest.mark.parametrize("fewest", [3, 10])
def test_a_little_tested_unit_does_not_make_leaders_of_outcomes_that_cannot_be_listed(fewest):
    plan = dict.fromkeys("bcdef", 10**6) | {"a": fewest}
    auto, fisher = (
        confidence.system_bound(SIX, plan, dict.fromkeys("bcdef", 500) | {"a": 0}, method=each)
        for each in ("auto", "fisher")
    )
    assert (auto.method, auto.certified) == ("fisher", True)
    assert auto.unreliability < 1.15 * fisher.unreliability


def test_a_leader_that_cannot_be_listed_gets_the_bound_of_them_all(monkeypatch):
    def only_the_last(ranking, segment, *options):
        if segment.rank < 0.1:
            raise TooManyOutcomes
        return buehler(ranking, segment, *options)

    exact = confidence.system_bound(PAIRS, 25, counts(PAIRS, a=1))
    monkeypatch.setattr(_leaders, "buehler", only_the_last)
    coarse = confidence.system_bound(PAIRS, 25, counts(PAIRS, a=1), tolerance=0.1)
    assert 0 < coarse.reliability < exact.reliability
    assert not coarse.certified
