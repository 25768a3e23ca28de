import itertools
import math

import numpy as np
import pytest

from relsym import InputError, spares
from relsym.spares import Part

MOST = 9


def loss(part, stock):
    rates = spares.death_rates(
        part.rate, part.needed, part.installed, stock, part.standby, part.standby_rate
    )
    if part.order_after is not None:
        result = spares.reorder_level(rates, min(part.order_after, len(rates)), part.lead_time)
    elif part.lead_time is not None:
        result = spares.emergency(rates, part.period, part.lead_time)
    else:
        result = spares.periodic(rates, part.period)
    return -math.log1p(-result.unavailability)


def random_parts(rng, count, scale=1.0):
    policies = [{"period": 1}, {"period": 1, "lead_time": 0.2}, {"order_after": 2, "lead_time": 1}]
    kinds = [{}, {"standby": "hot"}, {"standby_rate": 0.1 * scale}]
    return [
        Part(
            f"part {index}",
            scale * 10 ** rng.uniform(-2, 0.5),
            round(rng.uniform(1, 4), rng.integers(0, 3)),
            needed=2,
            installed=rng.integers(2, 4),
            **rng.choice(kinds),
            **rng.choice(policies),
        )
        for index in range(count)
    ]


def every_kit(parts):
    tables = [[loss(part, stock) for stock in range(MOST + 1)] for part in parts]
    stocks = np.array(list(itertools.product(range(MOST + 1), repeat=len(parts))))
    losses = np.array(tables)[np.arange(len(parts)), stocks].sum(axis=1)
    return (stocks @ [part.cost for part in parts]).round(9), -np.expm1(-losses)


@pytest.mark.parametrize("seed", range(24))
def test_matches_brute_force(seed):
    rng = np.random.default_rng(seed)
    parts = random_parts(rng, 1 + seed % 4, scale=1e-12 if seed % 5 == 0 else 1.0)
    costs, downs = every_kit(parts)
    for budget in (0, 3, 7.5, MOST):
        kit = spares.kit(parts, budget)
        assert kit.cost <= budget * (1 + 1e-13)
        assert kit.unavailability == pytest.approx(downs[costs <= budget].min(), rel=1e-12, abs=0)
        own = sum(loss(part, kit.spares[part.name]) for part in parts)
        assert kit.unavailability == pytest.approx(-math.expm1(-own), rel=1e-12, abs=0)
        target = kit.unavailability * 1.001
        if target < 1:
            cheapest = spares.kit(parts, unavailability=target)
            assert cheapest.cost == pytest.approx(costs[downs <= target].min())
            assert cheapest.unavailability <= target
    for cost, down in zip(kit.curve.cost, kit.curve.unavailability, strict=True):
        if cost <= MOST:
            assert down == pytest.approx(downs[costs <= cost + 1e-9].min(), rel=1e-12, abs=0)


def test_the_curve_replays_into_kits():
    parts = random_parts(np.random.default_rng(0), 30)
    curve = spares.kit(parts, 200).curve
    stocks = dict(zip(curve.part, curve.spares, strict=True))
    assert curve.cost[0] == 0
    assert 390 < curve.cost[-1] <= 400
    assert (np.diff(curve.availability) > 0).all()
    assert curve.cost[-1] == pytest.approx(sum(x.cost * stocks.get(x.name, 0) for x in parts))
    total = sum(loss(part, stocks.get(part.name, 0)) for part in parts)
    assert curve.availability[-1] == pytest.approx(math.exp(-total), rel=1e-12)


def test_identical_parts_share_the_budget_evenly():
    parts = [Part(str(index), 1e-3, 0.1) for index in range(200)]
    stocks = sorted(spares.kit(parts, 45.05, period=500).spares.values())
    assert stocks == [2] * 150 + [3] * 50


def test_a_part_keeps_its_own_policy():
    parts = [Part("a", 1, 1), Part("b", 1, 1, period=2), Part("c", 1, 1, order_after=1)]
    assert spares.kit(parts, 0, period=1, lead_time=0.5).part_unavailability == pytest.approx(
        {
            "a": spares.emergency([1], 1, 0.5).unavailability,
            "b": spares.emergency([1], 2, 0.5).unavailability,
            "c": spares.reorder_level([1], 1, 0.5).unavailability,
        }
    )


def test_free_spares_and_a_vast_budget_end():
    parts = [Part("free", 1, 0), Part("dear", 1, 5)]
    assert spares.kit(parts, 0, period=1).part_unavailability["free"] < 1e-30
    assert spares.kit(parts, 1e300, period=1).unavailability < 1e-299


def test_warns_at_the_limit_of_levels():
    with pytest.warns(UserWarning, match="'a' is at the limit of 4 spares"):
        spares.kit([Part("a", 1, 1, needed=1, installed=4996)], 10, period=20)


def test_names_stay_text_in_jupyter():
    kit = spares.kit([Part("<b>", 1, 1)], 3, period=1)
    for shown in (kit._repr_html_(), kit.curve._repr_html_()):
        assert "&lt;b&gt;" in shown
        assert "<b>" not in shown


ONE = [Part("a", 1, 1)]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: spares.kit(ONE, period=1), "give one of"),
        (lambda: spares.kit(ONE, 1, availability=0.9, period=1), "give one of"),
        (lambda: spares.kit(ONE, -1, period=1), "budget must be non-negative"),
        (lambda: spares.kit(ONE, [1, 2], period=1), "budget must be one number"),
        (lambda: spares.kit(ONE, 1), "part 'a': no restocking policy"),
        (lambda: spares.kit(ONE, 1, order_after=0, lead_time=0), "'a'.*cycle is empty"),
        (lambda: spares.kit([Part("a", 1, 1, 1, 9000)], 1, period=1), "'a': installed may exceed"),
        (lambda: spares.kit([Part("a", 1e308, 1)], 1, period=1), "'a': the rate is too large"),
        (lambda: spares.kit([Part("a", 1, 1e308)], 1, period=1), "'a': cost must be at most"),
        (
            lambda: spares.kit([Part("a", 1, 1, standby="hot")], availability=0.9, period=30),
            "no stock of up to 4999 spares of part 'a'",
        ),
        (lambda: Part("a", 10**400, 1), "rate must be positive"),
        (lambda: spares.kit(ONE * 2, 1, period=1), "listed 2 times"),
        (lambda: spares.kit([], 1, period=1), "at least one part"),
        (lambda: spares.kit("parts.csv", 1, period=1), "read_parts"),
        (
            lambda: spares.kit([Part("a", 1, 1, 1, 4996)], availability=0.9, period=99),
            "no kit reaches the target.*part 'a'",
        ),
        (lambda: Part("a", math.nan, 1), "rate must be positive"),
        (lambda: Part("a", 1, -1), "cost must be non-negative"),
        (lambda: Part("a", 1, 1, installed=2.5), "installed must be a whole number"),
    ],
)
def test_refuses_with_the_reason(call, message):
    with pytest.raises(InputError, match=message):
        call()
