"""An array call equals its points, and order and names do not matter, outside graphs and trees."""

from dataclasses import fields, is_dataclass, replace

import numpy as np
import pytest
import scipy.stats

from relsym import design, lifetimes, spares, standby
from relsym.passage import Passage

SEEDS = range(3)
# Each argument takes one of these shapes. Their values mix the cases that take different paths.
SHAPES = [(), (), (3,), (2, 1), (2, 3)]
TIME, SPAN = [0.0, 1e-9, 0.3, 2.0, 40.0, 900.0, np.inf], [1e-6, 0.3, 2.0, 40.0]
RATE, RATE_OR_NONE = [1e-7, 0.05, 1.0, 1.0, 7.0], [0.0, 1e-7, 0.05, 1.0]
SHAPE, COUNT, CHANCE = [0.4, 1.0, 2.0, 9.0], [0, 1, 2, 3, 9, 40], [0.0, 1e-9, 0.3]
LEVEL, COST = [1e-12, 0.1, 0.5, 0.999], [0.5, 3.0, 100.0]


def weibull(scale):
    return lifetimes.Weibull(2.0, scale)


LIVES = {
    "exponential": (lifetimes.Exponential, RATE_OR_NONE),
    "weibull": (lifetimes.Weibull, SHAPE, SPAN, [0.0, 0.3, 5.0]),
    "gamma": (lifetimes.Gamma, SHAPE, RATE),
    "lognormal": (lifetimes.Lognormal, [-3.0, 0.0, 2.0], SHAPE),
    "normal": (lifetimes.Normal, SPAN, SHAPE),
    "rayleigh": (lifetimes.Rayleigh, SPAN),
    "scipy": (lambda c: lifetimes.as_lifetime(scipy.stats.weibull_min(c)), SHAPE),
    "series": (lambda a, b: lifetimes.series([weibull(a), lifetimes.Exponential(b)]), SPAN, RATE),
    "mixture": (lambda a, b: lifetimes.mixture([weibull(a), b], [0.3, 0.7]), SPAN, RATE),
    "cold": (lambda a, n, q: standby.cold(a, n, switch_failure=q), RATE, COUNT, CHANCE),
    "hot": (standby.hot, RATE, COUNT),
    "warm": (standby.warm, RATE, RATE_OR_NONE, COUNT),
    "warm with a switch": (
        lambda a, b, n, q: standby.warm(a, b, n, switch_failure=q),
        RATE,
        RATE_OR_NONE,
        COUNT,
        CHANCE,
    ),
    "unlike main unit": (lambda: standby.warm(1.0, 0.05, 2, main_rate=7.0),),
    "k out of n": (lambda a, k, n: standby.k_out_of_n(a, k + 1, k + n + 1), RATE, COUNT, COUNT),
    "switched": (standby.switched, RATE, RATE_OR_NONE, COUNT),
    "sequence": (lambda *rates: standby.sequence(rates), RATE, RATE, RATE),
    "sequence with a switch": (lambda *a: standby.sequence(a, switch_failure=0.3), RATE, RATE),
    "spare kit": (lambda: design.spare_kit([0.05, 1.0], [9, 1]),),
}
OF_TIME = ["sf", "cdf", "pdf", "hazard", "cumulative_hazard"]


def passage(a, b, c, t):
    law = Passage.of([a, b, c])
    return [*(getattr(law, name)(t) for name in OF_TIME), *law.shares(t), law.mean(), law.var()]


CALLS = {
    "passage": (passage, RATE, RATE, RATE, TIME),
    "pair": (lambda t: standby.pair(weibull(2.0), weibull(3.0), 0.1).cdf(t), TIME),
    "from hazard": (lambda t: lifetimes.from_hazard(lambda u: 1 + u).sf(t), TIME),
    "failure gain": (
        lambda a, n, t: standby.failure_gain(standby.cold(a, n), standby.hot(a, 1), t),
        RATE,
        COUNT,
        SPAN,
    ),
    "periodic": (lambda a, b, t: spares.periodic([a, b, a], t, 2), RATE, RATE, SPAN),
    "emergency": (lambda a, b, t, u: spares.emergency([a, b], t, u), RATE, RATE, SPAN, TIME),
    "reorder": (lambda a, n, t: spares.reorder_level([a, 1, a], n, t), RATE, [0, 1, 2, 3], SPAN),
    "bounds": (lambda a, t: spares.passage_bounds([a, 1], t, of="pdf"), RATE, TIME[:-1]),
    "best period": (lambda a, b, c: spares.best_period([a, 1], b, c), RATE, COST, COST),
    "best level": (lambda a, t, c: spares.best_reorder_level([a, 1, 2], t, 1, c), RATE, SPAN, COST),
    "stock": (
        lambda a, q, n, t: spares.smallest_stock(a, unavailability=q, installed=n + 1, period=t),
        RATE[:-1],
        LEVEL,
        COUNT[:4],
        SPAN[:-1],
    ),
    "fewest spares": (
        lambda a, t, q, b: design.fewest_spares(a, t, unreliability=q, standby_rate=a * b),
        RATE[:-1],
        SPAN[:-1],
        LEVEL,
        CHANCE,
    ),
    "fewest in parallel": (design.fewest_parallel_spares, LEVEL[1:], LEVEL),
    "unit reliability": (design.unit_reliability, LEVEL, COUNT[1:]),
    "duplication": (design.duplication, CHANCE, COUNT[1:]),
    "efficiency": (lambda a, t, c: design.efficiency(weibull(a), t, c, 5, 1), SPAN, SPAN, COST),
    "series bounds": (lambda a, b, t: design.series_bounds([a, b], t), RATE, RATE, TIME),
    "shortfall": (lambda d: design.capacity_shortfall([1, 2.5], [0.1, 1e-9], d), [0, 1, 2.5, 9]),
}


def parts_of(result):
    if is_dataclass(result):
        return [getattr(result, each.name) for each in fields(result)]
    return list(result) if isinstance(result, tuple | list) else [result]


def same(first, second, tolerance=1e-11, note=""):
    for one, other in zip(parts_of(first), parts_of(second), strict=True):
        np.testing.assert_allclose(one, other, rtol=tolerance, atol=1e-300, err_msg=note)


def require_pointwise(function, pools, seed, tolerance=1e-11):
    random = np.random.default_rng([seed, len(pools)])
    shapes = [SHAPES[random.integers(len(SHAPES))] for _ in pools]
    shapes[-seed % len(pools)] = (2, 3)
    given = [random.choice(pool, shape) for pool, shape in zip(pools, shapes, strict=True)]
    whole = parts_of(function(*[each if each.ndim else each.item() for each in given]))
    for place in np.ndindex(2, 3):
        point = [np.broadcast_to(each, (2, 3))[place].item() for each in given]
        there = [np.broadcast_to(each, (2, 3))[place] for each in whole]
        same(there, function(*point), tolerance, f"at {point}")


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", LIVES)
def test_an_array_of_lifetimes_equals_its_points(name, seed):
    make, *pools = LIVES[name]

    def of_time(t, *parameters):
        return [getattr(make(*parameters), each)(t) for each in OF_TIME]

    def searched(level, *parameters):
        life = make(*parameters)
        return life.ppf(level), life.isf(level), life.mean(), life.var()

    require_pointwise(of_time, [TIME, *pools], seed)
    require_pointwise(searched, [LEVEL, *pools], seed, 1e-8)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", CALLS)
def test_an_array_call_equals_its_points(name, seed):
    function, *pools = CALLS[name]
    require_pointwise(function, pools, seed, 1e-7 if name == "best period" else 1e-10)


def functions_of(life):
    return [*(getattr(life, each)(TIME) for each in OF_TIME), life.mean()]


@pytest.mark.parametrize("seed", range(6))
def test_the_order_of_units_and_levels_does_not_matter(seed):
    random = np.random.default_rng(seed)
    size = 2 + seed
    rates, counts = random.choice(RATE, size), random.choice(COUNT[:4], size)
    lives = np.array([lifetimes.Weibull(random.choice(SHAPE[1:]), 1 / each) for each in rates])
    weights = random.dirichlet(np.ones(size))

    def results(order):
        levels = list(rates[order])
        return [
            *functions_of(Passage.of(levels)),
            *functions_of(standby.sequence(levels)),
            *functions_of(lifetimes.series(list(lives[order]))),
            *functions_of(lifetimes.mixture(list(lives[order]), weights[order])),
            *functions_of(design.spare_kit(levels, list(counts[order]))),
            *parts_of(spares.periodic(levels, SPAN)),
            *parts_of(spares.emergency(levels, SPAN, 0.2)),
            *parts_of(design.series_bounds(levels, SPAN)),
            *parts_of(
                design.capacity_shortfall(
                    1 + counts[order] / 2, weights[order], SPAN, counts=1 + counts[order]
                )
            ),
        ]

    same(results(np.arange(size)), results(random.permutation(size)[::-1]), 1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_the_best_kit_does_not_depend_on_the_order_or_names_of_its_parts(seed):
    random = np.random.default_rng(seed)
    size = 2 + seed
    # Like rates and costs make ties, which may fall either way but not change what is reached.
    rates, costs = random.choice([0.01, 0.2, 0.2, 0.7], size), random.choice([1, 2, 2, 7.5], size)
    parts = [spares.Part(f"part {k}", rates[k], costs[k]) for k in range(size)]

    def results(order, prefix):
        listed = [replace(parts[k], name=f"{prefix}{(k * 5) % 11}") for k in order]
        within = spares.kit(listed, 4.0 * size, period=1.0)
        reaching = spares.kit(listed, unavailability=1e-4, period=1.0)
        cheapest = design.cheapest_kit(rates[order], 1.0, 0.999, costs=costs[order])
        best = design.allocate_redundancy(rates[order], costs[order], costs.sum() + 3 * size)
        return [within.unavailability, reaching.cost, cheapest.total, best.unreliability]

    same(results(np.arange(size), "a"), results(random.permutation(size)[::-1], "я "))
