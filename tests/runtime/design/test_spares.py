import itertools
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from relsym import design, standby


def test_table_4_1():
    found = design.fewest_parallel_spares(np.arange(1, 9) / 10, [[0.99], [0.95]])
    assert found.tolist() == [[43, 20, 12, 9, 6, 5, 3, 2], [28, 13, 8, 5, 4, 3, 2, 1]]


def test_the_textbooks_roundings_are_mended():
    assert design.fewest_parallel_spares(0.7, 0.995) == 4
    assert design.fewest_spares(0.5, 8, 0.95) == 8


def test_a_target_that_is_met_exactly_takes_no_more():
    assert design.fewest_parallel_spares(0.9, [0.5, 0.9, 0.99, 0.999999999]).tolist() == [
        0,
        0,
        1,
        8,
    ]
    assert design.fewest_parallel_spares(1, 1) == design.fewest_spares(0, 5, 1) == 0


def test_switches_take_more_spares():
    spares = design.fewest_parallel_spares(0.7, 0.995, switch_reliability=0.5)
    assert 0.3 * 0.65**spares <= 0.005 < 0.3 * 0.65 ** (spares - 1)


@given(st.floats(1e-6, 5), st.floats(0, 1), st.floats(-200, -1))
def test_the_fewest_spares_are_enough_and_one_less_is_not(t, ratio, log_allowed):
    allowed = 10 ** (log_allowed / 2)
    spares = design.fewest_spares(1, t, unreliability=allowed, standby_rate=ratio)
    assert type(spares) is int
    assert standby.warm(1, ratio, spares).cdf(t) <= allowed * (1 + 1e-12)
    assert spares == 0 or standby.warm(1, ratio, spares - 1).cdf(t) > allowed


def test_cold_spares_are_a_poisson_quantile():
    expected = np.array([0.1, 30, 5000])
    assert (design.fewest_spares(expected, 1, 0.999) == stats.poisson.ppf(0.999, expected)).all()


def test_a_tiny_target_keeps_its_digits():
    assert design.fewest_spares(100, 1, 1e-20) == stats.poisson.ppf(1e-20, 100) == 23
    assert design.cheapest_kit([100, 0], 1, 1e-20).spares == (23, 0)
    # The least n with (1 − 1e-10)^n ≤ 1/2 is log 2 · (1e10 − 1/2), rounded up.
    assert design.fewest_parallel_spares(1e-10, 0.5) == 6_931_471_806 - 1
    assert design.fewest_parallel_spares(1e-20, 3e-20) == 2


def test_a_kit_near_the_limit_of_spares_or_of_doubles():
    assert design.cheapest_kit([99_500], 1, 0.9).spares == (stats.poisson.ppf(0.9, 99_500),)
    assert 0 < design.cheapest_kit([1, 2], 1, unreliability=1e-308).unreliability <= 1e-308


def test_example_4_3():
    best = design.allocate_redundancy([0.03, 0.1, 0.04, 0.02], [2.5, 2, 3.5, 1.5], 25)
    assert (best.spares, best.total, round(best.reliability, 4)) == ((1, 2, 2, 1), 24.5, 0.9976)
    assert "0.9976" in best._repr_html_()


@given(
    st.lists(st.tuples(st.floats(0, 0.9), st.floats(1, 3)), min_size=1, max_size=4), st.floats(0, 5)
)
def test_the_allocation_matches_brute_force(stages, room):
    failures, weights = np.array(stages).T
    limit = weights.sum() + room
    sizes = np.array(list(itertools.product(range(1, 7), repeat=len(stages))))
    losses = -np.log1p(-(failures ** sizes[sizes @ weights <= limit * (1 + 1e-14)])).sum(axis=1)
    best = design.allocate_redundancy(failures, weights, limit)
    assert best.unreliability == pytest.approx(-math.expm1(-losses.min()), rel=1e-11, abs=1e-290)
    assert best.total <= limit * (1 + 1e-13)


def test_fifty_stages_match_an_integer_programme():
    random = np.random.default_rng(3)
    failures, weights = random.uniform(0.01, 0.3, 50), random.uniform(1, 10, 50)
    limit, sizes = 3 * weights.sum(), np.arange(1, 10)
    solved = optimize.milp(
        -1e4 * np.log1p(-(failures[:, None] ** sizes)).ravel(),
        integrality=1,
        constraints=[
            optimize.LinearConstraint(np.outer(weights, sizes).ravel(), ub=limit),
            optimize.LinearConstraint(np.kron(np.eye(50), np.ones(9)), 1, 1),
        ],
        options={"mip_rel_gap": 1e-10},
    )
    best = design.allocate_redundancy(failures, weights, limit)
    assert best.reliability == pytest.approx(math.exp(-solved.fun / 1e4), rel=1e-9)


@given(
    st.lists(st.tuples(st.floats(0, 2), st.integers(1, 20)), min_size=1, max_size=3),
    st.floats(0.1, 0.999),
)
def test_the_cheapest_kit_matches_brute_force(types, target):
    rates, costs = np.array(types).T
    kits = np.array(list(itertools.product(range(13), repeat=len(types))))
    enough = stats.poisson.cdf(kits, rates).prod(axis=1) >= target
    kit = design.cheapest_kit(rates, 1, target, costs=costs)
    assert kit.total == (kits[enough] @ costs).min()
    assert kit.reliability == pytest.approx(stats.poisson.cdf(kit.spares, rates).prod(), rel=1e-12)
    assert design.spare_kit(rates, kit.spares).sf(1) == pytest.approx(kit.reliability, rel=1e-12)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: design.fewest_spares(1, 1, 1.0), "unreachable: no number of spares"),
        (lambda: design.fewest_spares(1, 1, 0.999, switch_failure=0.01), "unreachable: even"),
        (lambda: design.fewest_spares(1, 50, 0.9, standby_rate=1), "unreachable: even"),
        (lambda: design.fewest_spares(-1, 1, 0.9), "rate must be non-negative"),
        (lambda: design.fewest_spares(1, 1, 95), "target must be a probability"),
        (lambda: design.fewest_spares(1, 1), "give either target"),
        (lambda: design.fewest_parallel_spares(0, 0.5), "never work"),
        (lambda: design.fewest_parallel_spares(0.5, 1), "unreachable"),
        (lambda: design.fewest_parallel_spares(1e-20, 0.5), r"takes 6.93e\+19 spares"),
        (lambda: design.allocate_redundancy([0.1, 0.1], [2, 3], 4), "limit must be at least 5"),
        (lambda: design.allocate_redundancy([0.1, 1], [2, 3], 9), "less than 1"),
        (lambda: design.allocate_redundancy([0.1, 0.1], [1, 2, 3], 9), "a list of 2"),
        (lambda: design.allocate_redundancy([0.1], [0], 9), "weights must be positive"),
        (lambda: design.spare_kit([1], [0.5]), "spares must be a whole number"),
        (lambda: design.cheapest_kit([1], 1, 1.0), "unreachable"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
