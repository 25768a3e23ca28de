"""A time difference carries its own unit, so no function may read it as a number."""

import datetime
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.stats

import relsym
from relsym import confidence, design, lifedata, lifetimes, markov, spares, standby, structure

EXAMPLES = Path(__file__).parents[2] / "examples"
PAIR, RATES = relsym.Structure.parse("a | b"), {"lambda": 0.1, "mu": 1.0}
CHAIN, LIFE = relsym.MarkovChain.repairable(2), lifetimes.Weibull(2, 3)
SPANS = pd.to_timedelta([1, 2], unit="h")
GIVEN = [
    SPANS[0],
    SPANS,
    pd.Series(SPANS),
    np.timedelta64(5, "ns"),
    np.array([1, 2], "timedelta64[ns]"),
    datetime.timedelta(hours=1),
]
LIVES = {
    "exponential": lambda: lifetimes.Exponential(1),
    "weibull": lambda: LIFE,
    "gamma": lambda: lifetimes.Gamma(2, 1),
    "normal": lambda: lifetimes.Normal(5, 1),
    "scipy": lambda: lifetimes.as_lifetime(scipy.stats.lomax(3)),
    "hazard": lambda: lifetimes.from_hazard(lambda t: t),
    "mixture": lambda: lifetimes.mixture([LIFE, LIFE], [0.5, 0.5]),
    "series": lambda: lifetimes.series([LIFE, LIFE]),
    "warm": lambda: standby.warm(1, 0.5, 2),
    "switched": lambda: standby.switched(1, 0.1, 2),
    "sequence": lambda: standby.sequence([1, 2]),
    "pair": lambda: standby.pair(LIFE, LIFE),
    "structure": lambda: structure.lifetime(PAIR, {"a": LIFE, "b": LIFE}),
    "markov": lambda: markov.lifetime(CHAIN, RATES),
}
CALLS = {
    "age": lambda t: LIFE.conditional_sf(1.0, t),
    "further time": lambda t: LIFE.conditional_sf(t, 1.0),
    "scale": lambda t: lifetimes.Weibull(2, t),
    "gain": lambda t: standby.failure_gain(LIFE, LIFE, t),
    "availability": lambda t: markov.availability(CHAIN, RATES, t),
    "reliability": lambda t: markov.reliability(CHAIN, RATES, t),
    "mean availability": lambda t: markov.mean_availability(CHAIN, RATES, t),
    "structure file": lambda t: relsym.load(EXAMPLES / "pumping_station.toml").reliability(t),
    "fault tree": lambda t: relsym.load(EXAMPLES / "cooling.xml").unreliability(t),
    "chain file": lambda t: relsym.load(EXAMPLES / "repairable_pair.toml").reliability(t),
    "period": lambda t: spares.periodic([1, 2], t),
    "lead time": lambda t: spares.emergency([1, 2], 1, t),
    "passage": lambda t: spares.passage_bounds([1, 2], t),
    "stock": lambda t: spares.smallest_stock(1, 0.9, period=t),
    "fewest spares": lambda t: design.fewest_spares(1, t, 0.9),
    "kit": lambda t: design.cheapest_kit([1, 2], t, 0.9),
    "efficiency": lambda t: design.efficiency(LIFE, t, 1, 2),
    "edges": lambda t: design.empirical_rates(t, [1], 5),
    "mission": lambda t: confidence.parallel_bound(t, [10, 20], [0, 1]),
    "test times": lambda t: confidence.parallel_bound(1, t, [0, 1]),
    "failures": lambda t: lifedata.mle(t),
    "censored": lambda t: lifedata.mle([1, 2, 4], t),
    "fit": lambda t: lifedata.mle([1, 2, 4]).reliability_interval(t),
    "posterior": lambda t: lifedata.posterior([1, 2, 4]).reliability(t),
    "part": lambda t: spares.kit([spares.Part("fan", 1, 1, period=t)], 5),
    "kit period": lambda t: spares.kit([spares.Part("fan", 1, 1)], 5, period=t),
    "best period": lambda t: spares.best_period([1, 2], 1, 2, t),
}


def require_refusal(function):
    for span in GIVEN:
        with pytest.raises(ValueError, match=r"time difference|[tT]imedelta"):
            function(span)


@pytest.mark.parametrize("name", LIVES)
def test_the_functions_of_a_lifetime(name):
    life = LIVES[name]()
    for function in (life.sf, life.cdf, life.pdf, life.hazard, life.cumulative_hazard):
        require_refusal(function)


@pytest.mark.parametrize("name", CALLS)
def test_every_other_place_that_takes_a_time(name):
    require_refusal(CALLS[name])


def test_one_among_numbers_is_not_read_as_a_count_of_its_unit():
    with pytest.raises(ValueError, match="time difference"):
        spares.periodic([1, 2], [1.0, np.timedelta64(5, "ns")])


def test_the_message_gives_the_remedy():
    with pytest.raises(ValueError, match=r"period must .* divide it by the unit"):
        spares.periodic([1, 2], SPANS)
    with pytest.raises(ValueError, match="a date: subtract the start"):
        spares.periodic([1, 2], pd.Timestamp("2020-01-01"))
    assert LIFE.sf(SPANS / np.timedelta64(1, "h")).tolist() == LIFE.sf([1, 2]).tolist()
