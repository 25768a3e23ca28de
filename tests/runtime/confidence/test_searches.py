"""The three searches against one another, and against sampled points of the confidence set."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq
from scipy.special import betaincinv
from scipy.stats import beta, binom, chi2

from relsym import Structure, confidence, structure
from relsym.confidence import _boxes, _budget, _composition, _flattening, _inputs, _relaxation
from relsym.confidence._bound import Effort
from relsym.confidence._units import Units

NAMES = [f"u{number}" for number in range(50)]


@st.composite
def systems(draw, names):
    if len(names) == 1:
        return Structure.component(names[0])
    if 3 <= len(names) <= 4 and draw(st.booleans()):
        return Structure.at_least(draw(st.integers(2, len(names) - 1)), names)
    cut = draw(st.integers(1, len(names) - 1))
    join = draw(st.sampled_from([Structure.all_of, Structure.any_of]))
    return join([draw(systems(names[:cut])), draw(systems(names[cut:]))])


@settings(max_examples=25)
@given(st.data(), st.integers(2, 6), st.sampled_from([0.1, 2.3, 25.0]), st.booleans())
def test_no_search_passes_over_a_point_that_another_finds(data, size, budget, shared):
    s = data.draw(systems(NAMES[:size]))
    system = _inputs.system_of(s, {"u0": NAMES[size - 1]} if shared else None)

    def counts(options):
        return np.array([data.draw(st.sampled_from(options)) for _ in system.types], float)

    trials = counts([2, 10, 10, 300, 10**6])
    failures = np.minimum(counts([0, 0, 1, 3, 250]), trials - 1)
    assume(system.shape.nodes)
    units, effort = Units(trials, failures, budget), Effort(1e-4, 0.02, None)
    found = [
        _budget.least_reliability(system.shape, units, effort),
        _boxes.searched(
            system.shape.positions, _boxes.budget_search(system.shape, units), effort, 1e7
        ),
        _composition.composed(system.shape, units, effort, 2e7),
        _relaxation.relaxed(system.shape, units, effort, 1e5),
    ]
    brackets = [each for each in found if each is not None]
    spent = budget * np.random.default_rng(0).dirichlet([0.4] * len(trials), 50)
    works = betaincinv(trials - failures, failures + 1, np.exp(-spent))
    sampled = structure.reliability(
        s, {name: works[:, kind] for name, kind in system.type_of.items()}
    )
    for each in brackets:
        hazards = np.minimum([each.hazards.get(kind, 0) for kind in range(len(trials))], 12)
        assert -binom.logcdf(failures, trials, -np.expm1(-hazards)).sum() <= budget * (1 + 1e-7)
        assert each.safe.works <= sampled.min() * (1 + 1e-9)
        assert each.safe.fails >= max(other.found.fails for other in brackets) * (1 - 1e-11)
        assert each.safe.works <= min(other.found.works for other in brackets) * (1 + 1e-11)


def least_works(cost):
    return beta.ppf(np.exp(-cost), 99, 2)


def test_fifty_like_units_share_the_budget_evenly_in_series_and_in_parallel():
    works = least_works(chi2.ppf(0.9, 100) / 2 / 50)
    series, parallel = (
        confidence.system_bound(join(NAMES), 100, 1)
        for join in (Structure.all_of, Structure.any_of)
    )
    assert works**50 * (1 - 1e-6) <= series.reliability <= works**50
    assert (1 - works) ** 50 <= parallel.unreliability <= (1 - works) ** 50 * (1 + 1e-6)
    assert series.certified
    assert parallel.certified


def test_in_a_chain_of_bridges_the_least_tested_one_takes_the_blame():
    def bridge(a, b, c, d, e):
        return Structure.from_paths([[a, d], [b, e], [a, c, e], [b, c, d]])

    chain = Structure.all_of([bridge(*NAMES[first : first + 5]) for first in range(0, 50, 5)])
    trials = dict.fromkeys(NAMES, 900) | dict.fromkeys(NAMES[20:25], 300)
    bound = confidence.system_bound(chain, trials, 0, method="fisher")
    cut = np.expm1(-chi2.ppf(0.9, 100) / 2 / 600) ** 2
    assert cut <= bound.unreliability <= cut * (1 + 1e-6)
    assert bound.certified


def test_bridges_with_failures_are_composed_to_the_bound_of_one_whole_search():
    s = Structure.parse("(a & d | b & e | a & c & e | b & c & d) & atleast(2, x, y, z)")
    shape = _inputs.system_of(s, dict.fromkeys("xy", "z")).shape
    units = Units([60.0, 90, 150, 70, 300, 80], [1.0, 0, 3, 2, 1, 2], 9.0)
    effort = Effort(1e-6, 1, None)
    whole = _boxes.searched(shape.positions, _boxes.budget_search(shape, units), effort, 1e9)
    parts = _composition.composed(shape, units, effort, 1e8)
    assert max(whole.gap, parts.gap) <= 1e-6
    assert parts.found.fails <= whole.safe.fails
    assert whole.found.fails <= parts.safe.fails


def test_parts_within_parts_are_certified_whatever_order_suits_their_diagram():
    votes = [Structure.at_least(2, NAMES[first : first + 3]) for first in (5, 8, 11, 14)]
    s = Structure.all_of([Structure.any_of([Structure.at_least(3, NAMES[:4]), "u4"]), *votes])
    bound = confidence.timed_bound(s, 1, dict.fromkeys(s.components, 900) | {"u5": 50, "u6": 80}, 0)
    worst = confidence.parallel_bound(1, [50, 80], 0)
    assert (bound.unreliability, bound.certified) == (pytest.approx(worst, rel=1e-6), True)


def test_the_shape_of_nested_modules_is_the_structure(monkeypatch):
    s = Structure.parse("atleast(2, a & (b | c), ~(~d | ~e), f | g & h, i) & (j | j & k)")
    p = dict(zip(s.components, np.linspace(0.3, 0.9, 11), strict=True))
    for most in (1000, 0):
        monkeypatch.setattr(_flattening, "MOST_NODES", most)
        shape = _flattening.shape_of(s, range(11))
        works, _ = shape.chances_of({i: (x, 1 - x) for i, x in enumerate(p.values())})
        assert works == pytest.approx(structure.reliability(s, p), rel=1e-14)


def test_a_vote_too_large_to_search_gets_a_safe_bound_that_is_not_certified():
    vote = Structure.at_least(18, NAMES[:20])
    bound = confidence.system_bound(vote, 100, 1)
    budget = chi2.ppf(0.9, 40) / 2
    spread = max(binom.sf(2, size, 1 - least_works(budget / size)) for size in range(3, 21))
    assert not bound.certified
    assert spread * 0.99 <= structure.unreliability(vote, bound.point_unreliability)
    assert spread <= bound.unreliability <= 5 * spread


def test_a_tiny_reliability_keeps_its_digits():
    pair = Structure.parse("a & b")
    bound = confidence.system_bound(pair, 10**6, 10**6 - 2, 1 - 1e-9, "fisher")
    risk = np.exp(-chi2.isf(1 - (1 - 1e-9), 4) / 4)
    each = brentq(lambda p: binom.sf(1, 10**6, p) / risk - 1, 1e-12, 1e-6, xtol=1e-24)
    assert bound.reliability == pytest.approx(each**2, rel=1e-6, abs=0)
