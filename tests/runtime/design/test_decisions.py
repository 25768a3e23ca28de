import itertools
import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from relsym import design, lifetimes
from relsym.lifetimes import Weibull


def close(expected, rel=1e-12):
    return pytest.approx(expected, rel=rel, abs=1e-300)


@pytest.mark.parametrize("year", [1, 8760, 1e-9])
def test_example_2_1_in_any_unit_of_time(year):
    money = {"price": 150, "income": 40 / year, "rent": 3 / year}
    money["upkeep"] = lambda t: (1 + t / year / 2) / year
    [(start, end)] = design.profitable_life(0.05 / year, **money)
    assert (round(start / year, 3), round(end / year, 3)) == (5.646, 20.670)
    p = math.exp(-0.5)
    assert design.efficiency(0.05 / year, 10 * year, **money) == close(
        400 * p / (180 + 35 * (1 - p))
    )


def test_systems_that_pay_never_for_ever_and_barely():
    assert design.profitable_life(1, price=100, income=1) == []
    assert design.profitable_life(0, price=100, income=3, rent=1) == [(close(50), math.inf)]
    [(start, end)] = design.profitable_life(1, price=1, income=math.e * (1 + 1e-8))
    assert start < 1 < end < 1.001


def test_flows_that_overflow_far_out():
    [(start, end)] = design.profitable_life(0, 1, lambda t: 10 * t**9, rent=lambda t: 9 * t**8)
    assert (start**10 - start**9, end) == (close(1), math.inf)


def test_example_3_2():
    belt = np.polynomial.Polynomial([-0.077, -0.033, 0.0047, -6.6e-5])
    best = design.replacement_interval(belt, 500, 750, within=(10, 25))
    assert round(best.time, 2) == 14.57
    assert best.cost_rate == close((500 + 750 * belt(best.time)) / best.time)


@pytest.mark.parametrize("scale", [1e-6, 1e9])
def test_the_best_age_meets_its_condition(scale):
    def balance(age):
        service = mpmath.quad(lambda x: mpmath.exp(-(x**3)), [0, age])
        return 3 * age**2 * service + mpmath.expm1(-(age**3)) - 1 / 9

    age = float(mpmath.findroot(balance, 0.4))
    best = design.replacement_age(stats.weibull_min(3, scale=scale), 1, 9)
    assert best.time == close(age * scale, 1e-6)
    assert best.cost_rate == close(27 * age**2 / scale)


def test_the_best_age_asks_a_costly_life_for_few_values():
    asked = []

    class Counted(Weibull):
        def sf(self, t):
            asked.append(np.size(t))
            return super().sf(t)

    assert design.replacement_age(Counted(2, 1), 1, 10).time < 1
    assert sum(asked) < 40_000


def test_what_does_not_age_is_left_to_fail():
    assert design.replacement_age(0.5, 1, 9) == design.Replacement(math.inf, 5)
    assert design.replacement_age(Weibull(0.5, 1), 1, 9).time == math.inf


def test_example_8_5():
    short = design.capacity_shortfall([100, 200], [0.04, 0.05], 1000, counts=[4, 3])
    assert [short.expected, short.probability] == close([46, 1 - 0.96**4 * 0.95**3])


@given(
    st.lists(
        st.tuples(st.integers(0, 30), st.sampled_from([0, 1e-40, 0.05, 0.5, 1])),
        min_size=1,
        max_size=6,
    ),
    st.integers(0, 250),
)
def test_the_shortfall_matches_enumeration(sets, twentieths):
    demand, expected, chance = Fraction(twentieths, 20), 0, 0
    for state in itertools.product((0, 1), repeat=len(sets)):
        weight = math.prod(1 - q if up else q for up, (_, q) in zip(state, sets, strict=True))
        unmet = demand - Fraction(
            sum(up * size for up, (size, _) in zip(state, sets, strict=True)), 10
        )
        expected, chance = expected + weight * max(unmet, 0), chance + weight * (unmet > 0)
    sizes, downs = np.array(sets).T
    short = design.capacity_shortfall(sizes / 10, downs, [twentieths / 20, 0])
    assert [*short.expected, *short.probability] == close([float(expected), 0, chance, 0])


def test_capacities_with_many_decimals():
    short = design.capacity_shortfall([math.pi * 1e-3, 1e6], [0.5, 0.25], 1e6)
    assert short.expected == close(0.25 * (1e6 - math.pi * 5e-4))


def test_empirical_rates():
    rates = design.empirical_rates([0, 10, 30, 40, 50], [20, 40, 40, 0], units=100)
    assert rates.unreliability == close([0.2, 0.6, 1, 1])
    assert rates.density == close([0.02, 0.02, 0.04, 0])
    assert rates.hazard[:3] == close([0.02, 0.025, 0.1])
    assert rates.midpoint_hazard[:3] == close([2 / 90, 2 / 60, 0.2])
    assert math.isnan(rates.hazard[3])
    assert rates.mean() == close(23)
    assert rates._repr_html_().count("<tr>") == 5


@given(st.lists(st.floats(0, 1), min_size=1, max_size=5), st.floats(0, 3), st.booleans())
def test_the_series_bounds_hold(rates, t, worn):
    wear = [Weibull(2, 1 + each) for each in rates] if worn else []
    lower, upper = design.series_bounds(rates, t, wear)
    assert lower * (1 - 1e-12) <= lifetimes.series([*rates, *wear]).sf(t) <= upper * (1 + 1e-12)


def test_the_series_bounds_are_the_textbooks():
    assert design.series_bounds([1, 2], 1) == close((math.exp(-4), math.exp(-2)))
    found = design.series_bounds([1, 2], 1, wear=[Weibull(2, 1), Weibull(2, 2)])
    assert found == close((math.exp(-5), math.exp(-4)))
    assert design.series_bounds([1, 2], math.inf) == (0, 0)


@given(st.floats(1e-30, 1), st.integers(1, 50))
def test_duplication_matches_exact_arithmetic(q, n):
    p = 1 - Fraction(q)
    exact = [1 - (1 - (1 - p) ** 2) ** n, (1 - p**n) ** 2]
    assert list(design.duplication(q, n)) == close([float(each) for each in exact])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: design.efficiency(1, 1, price=0, income=1), "price must be positive"),
        (lambda: design.efficiency(1, 1, 1, income=lambda t: -t), "income must be non-negative"),
        (lambda: design.profitable_life(1, [1, 2], 1), "price must be one number"),
        (lambda: design.replacement_interval(1, 1, 1, within=(5, 2)), "within must be"),
        (lambda: design.replacement_age(1, 0, 1), "replacement_cost must be positive"),
        (lambda: design.capacity_shortfall([1], [2], 1), "unavailabilities must be a probability"),
        (lambda: design.capacity_shortfall([1], [0.1], 1, counts=1e6), "counts must sum"),
        (lambda: design.empirical_rates([0, 1], [5], 4), "more than the 4 units"),
        (lambda: design.empirical_rates([0, 2, 1], [1, 1], 4), "edges must rise"),
        (lambda: design.empirical_rates([0, 1], [1, 1], 4), "edges must be a list of 3"),
        (lambda: design.empirical_rates([0, 1], [1], 4).mean(), "units still work"),
        (lambda: design.unit_reliability(1.1, 3), "target must be a probability"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
