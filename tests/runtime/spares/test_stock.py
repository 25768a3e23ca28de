import numpy as np
import pytest
from scipy.stats import poisson

from relsym import InputError, spares


def test_death_rates_of_each_kind_of_spare():
    system = {"needed": 2, "installed": 3, "spares": 2}
    assert spares.death_rates(1, **system).tolist() == [3, 3, 3, 2]
    assert spares.death_rates(1, **system, standby="hot").tolist() == [5, 4, 3, 2]
    assert spares.death_rates(1, **system, standby_rate=0.5).tolist() == [4, 3.5, 3, 2]
    assert spares.death_rates(2).tolist() == [2]
    assert spares.death_rates(1, needed=4).tolist() == spares.death_rates(1, installed=4).tolist()


def test_death_rates_of_an_array_feed_a_policy():
    together = spares.periodic(spares.death_rates([1, 2, 3], spares=2), 0.1).unavailability
    assert together.tolist() == [spares.periodic([x] * 3, 0.1).unavailability for x in (1, 2, 3)]


@pytest.mark.parametrize("demand", [0.01, 3, 250])
@pytest.mark.parametrize("target", [1e-2, 1e-6, 1e-40])
def test_smallest_cold_stock_follows_from_poisson_demand(demand, target):
    # The system is down for a share E[(failures − spares − 1)⁺] / demand of the period.
    shortfall = np.cumsum(poisson.sf(np.arange(900), demand)[::-1])[::-1][1:] / demand
    stock = spares.smallest_stock(demand / 2, unavailability=target, installed=2, period=1)
    assert stock == np.argmax(shortfall <= target)


@pytest.mark.parametrize("kind", [{}, {"standby": "hot"}, {"standby_rate": 2e-4}])
@pytest.mark.parametrize(
    ("policy", "result"),
    [
        ({"period": 500, "lead_time": 40}, lambda rates: spares.emergency(rates, 500, 40)),
        (
            {"order_after": 4, "lead_time": 300},
            lambda rates: spares.reorder_level(rates, min(4, len(rates)), 300),
        ),
    ],
)
def test_smallest_stock_is_the_first_to_reach_the_target(kind, policy, result):
    system = {"needed": 2, "installed": 3, **kind}
    stock = spares.smallest_stock(1e-3, 0.99999, **system, **policy)
    reached = [
        result(spares.death_rates(1e-3, spares=count, **system)).availability >= 0.99999
        for count in range(stock + 1)
    ]
    assert reached == [False] * stock + [True]


def test_smallest_stock_broadcasts():
    stocks = spares.smallest_stock([[1e-3], [1e-2]], [0.9, 0.9999], period=500)
    alone = [[spares.smallest_stock(x, y, period=500) for y in (0.9, 0.9999)] for x in (1e-3, 1e-2)]
    assert stocks.tolist() == alone
    assert type(alone[0][0]) is int


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: spares.death_rates(0), "rate must be positive"),
        (lambda: spares.death_rates(1, 3, 2), "needed must not exceed installed"),
        (lambda: spares.death_rates(1, spares=1.5), "spares must be a whole number"),
        (lambda: spares.death_rates(1, spares=5000), "from 0 to 4999"),
        (lambda: spares.death_rates(1, 1, 10**9), "by up to 4999"),
        (lambda: spares.death_rates(1, standby="warm"), "need a standby_rate"),
        (lambda: spares.death_rates(1, standby="hot", standby_rate=1), "for warm spares"),
        (lambda: spares.death_rates(1, standby="cool"), "did you mean 'cold'"),
        (lambda: spares.smallest_stock(1, 1, period=1), "strictly between 0 and 1"),
        (lambda: spares.smallest_stock(1, period=1), "availability or as unavailability"),
        (lambda: spares.smallest_stock(1, 0.9), "no restocking policy"),
        (lambda: spares.smallest_stock(1, 0.9, order_after=1), "needs a lead_time"),
        (lambda: spares.smallest_stock(1, 0.9, period=1, order_after=1), "two policies"),
        (lambda: spares.smallest_stock(1, 0.9, period=1e6), "no stock of up to 4999 spares"),
    ],
)
def test_refuses_with_the_reason(call, message):
    with pytest.raises(InputError, match=message):
        call()
