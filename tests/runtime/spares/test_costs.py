import math

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from relsym import InputError, spares

RATES = [0.004, 0.003, 0.002]


@pytest.mark.parametrize("ratio", [1e-40, 1e-6, 0.3, 2.99])
def test_best_period_solves_the_erlang_condition(ratio):
    # For Erlang's law of order 3 the optimum has 3·P(Erlang of order 4 ≤ T) equal to the ratio.
    period = spares.best_period([1, 1, 1], ratio, 1).period
    assert 3 * mpmath.gammainc(4, 0, period, regularized=True) / ratio == pytest.approx(1, 1e-11)


POWERS = st.floats(-2, 2).map(lambda x: 10**x)


@settings(max_examples=40)
@given(
    st.lists(POWERS, min_size=1, max_size=6),
    POWERS,
    POWERS,
    st.one_of(st.just(math.inf), st.just(0.0), POWERS),
    st.one_of(st.just(0.0), POWERS),
)
def test_no_period_costs_less_than_the_best(rates, restock, downtime, lead_time, urgent):
    def cost(period):
        result = spares.emergency(rates, period, lead_time)
        chance = spares.passage_bounds(rates, np.maximum(period - lead_time, 0)).exact
        return (restock + urgent * chance + downtime * result.down_time) / result.cycle_length

    best = spares.best_period(rates, restock, downtime, lead_time, urgent)
    assert best.cost_rate <= cost(np.geomspace(1e-5, 1e6, 2000)).min() * (1 + 1e-12)
    assert best.cost_rate == pytest.approx(cost(min(best.period, 1e18)), rel=1e-11)


def test_restocking_that_never_pays():
    assert vars(spares.best_period(RATES, 2000, 1)) == {
        "period": math.inf,
        "cost_rate": 1,
        "unavailability": 1,
    }
    assert spares.best_period(RATES, 1, 0).period == math.inf
    # One exponential unit does not age, so planned restocking only forgoes emergency orders.
    on_failure = spares.best_period([0.01], 50, 1, lead_time=5)
    assert (on_failure.period, on_failure.cost_rate) == (math.inf, pytest.approx(55 / 105))


@pytest.mark.parametrize("unit", [1e-200, 1e200])
def test_best_period_in_any_unit(unit):
    usual = spares.best_period(RATES, 500, 2000, 20, 300).period
    scaled = spares.best_period([x / unit for x in RATES], 500, 2000 / unit, 20 * unit, 300).period
    assert scaled / unit == pytest.approx(usual, rel=1e-11)


@pytest.mark.parametrize(("downtime", "level"), [(1, 3), (1e3, 2), (2e4, 1), (1e9, 0)])
def test_best_reorder_level_moves_up_with_the_cost_of_down_time(downtime, level):
    results = [spares.reorder_level(RATES, each, 20) for each in range(4)]
    costs = [500 / each.cycle_length + downtime * each.unavailability for each in results]
    best = spares.best_reorder_level(RATES, 20, 500, downtime)
    assert best.order_after == level == np.argmin(costs)
    assert best.cost_rate == pytest.approx(min(costs), rel=1e-14)


def test_costs_and_rates_broadcast():
    rates = [np.array([[0.004], [0.04]]), 0.003, 0.002]
    periods = spares.best_period(rates, [50, 500, 900], 2000).period
    assert periods[1, 2] == spares.best_period([0.04, 0.003, 0.002], 900, 2000).period
    assert spares.best_reorder_level(rates, 20, 500, [1, 1e9]).order_after.tolist() == [[3, 0]] * 2


def test_refuses_free_restocking():
    with pytest.raises(InputError, match="restock_cost must be positive"):
        spares.best_period(RATES, 0, 1)
    with pytest.raises(InputError, match="restock_cost is too small"):
        spares.best_period(RATES, 1e-300, 1e300)
