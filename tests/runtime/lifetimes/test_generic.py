import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, stats

from relsym.lifetimes import (
    Exponential,
    Gamma,
    Lifetime,
    Weibull,
    as_lifetime,
    from_hazard,
    mixture,
    series,
)


class Bare(Lifetime):
    """Only what a subclass must give, so that all else is the generic code."""

    def __init__(self, law):
        self.law = law

    def sf(self, t):
        return self.law.sf(t)

    def cdf(self, t):
        return self.law.cdf(t)

    def pdf(self, t):
        return self.law.pdf(t)


def close(expected, rel=1e-12):
    return pytest.approx(expected, rel=rel, abs=0)


@settings(max_examples=25)
@given(st.floats(0.2, 50), st.floats(-100, 100))
def test_generic_moments_and_quantiles_hold_in_any_unit(shape, log_scale):
    law = Weibull(shape, 10**log_scale)
    bare, q = Bare(law), np.array([1e-25, 0.01, 0.5, 1 - 1e-12])
    assert [bare.mean(), bare.var()] == close([law.mean(), law.var()])
    assert bare.ppf(q) == close(law.ppf(q))
    assert bare.isf(1e-250) == close(law.isf(1e-250))


@pytest.mark.parametrize(
    "peer",
    [
        stats.weibull_min(0.5, loc=3),
        stats.lognorm(3),
        stats.uniform(2, 3),
        stats.pareto(2.1),
        stats.gamma([1, 2, 200]),
    ],
    ids=lambda peer: peer.dist.name,
)
def test_generic_moments_of_kinks_heavy_tails_and_arrays(peer):
    bare = Bare(as_lifetime(peer))
    assert bare.mean() == close(peer.mean())
    assert bare.var() == close(peer.var())


def test_moments_that_diverge_are_infinite():
    assert Bare(as_lifetime(stats.pareto(1))).mean() == math.inf
    assert Bare(as_lifetime(stats.pareto(1.5))).var() == math.inf
    assert as_lifetime(stats.pareto(0.5)).var() == math.inf


def test_a_life_that_may_never_end():
    bare = Bare(mixture([1.0, 0.0], [0.25, 0.75]))
    assert (bare.mean(), bare.var(), bare.ppf(0.3)) == (math.inf,) * 3
    assert bare.ppf(0.125) == close(math.log(2))


def test_modes_far_apart_are_both_found():
    both = mixture([Weibull(20, 1e-6), Weibull(20, 1e6)], [1 - 1e-12, 1e-12])
    assert [Bare(both).mean(), Bare(both).var()] == close([both.mean(), both.var()])


def test_samples_follow_the_law():
    law = series([0.1, Weibull(3, 5)])
    assert stats.kstest(law.rvs(2000, random_state=1), law.cdf).pvalue > 0.01


def test_conditional_survival():
    assert Exponential(2).conditional_sf(1, age=5000) == close(math.exp(-2))
    assert Weibull(2, 1).conditional_sf(1, age=2) == close(math.exp(-5))
    with pytest.raises(ValueError, match="age must be one that the unit can reach"):
        as_lifetime(stats.uniform()).conditional_sf(1, age=2)


def test_scipy_distributions_of_both_kinds_are_lifetimes():
    frozen = as_lifetime(stats.weibull_min(2, scale=3))
    assert frozen.hazard(300) == close(Weibull(2, 3).hazard(300), 1e-11)
    assert frozen.cumulative_hazard(300) == close(1e4)
    assert repr(frozen) == "as_lifetime(weibull_min(2, scale=3))"
    assert as_lifetime(stats.Uniform(a=1, b=3)).sf(2.5) == 0.25
    assert as_lifetime(stats.uniform(1, 2)).ppf(1) == 3


def test_the_hazard_is_infinite_past_the_end_of_a_bounded_life():
    assert as_lifetime(stats.uniform(1, 2)).hazard([2, 3, 4]).tolist() == [1, math.inf, math.inf]
    assert mixture([stats.uniform(1, 2), 0.5], [0.5, 0.5]).hazard(math.inf) == 0.5


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (stats.weibull_min, "call it with its parameters"),
        (Weibull, "call it with its parameters"),
        (stats.poisson(3), "discrete"),
        (stats.weibull_min(-1), "does not allow"),
        (0.5, "pump must be a Lifetime"),
    ],
)
def test_what_is_no_lifetime_is_refused(value, message):
    with pytest.raises(ValueError, match=message):
        as_lifetime(value, "pump")


def test_a_series_multiplies_survivals_and_keeps_small_failures():
    wear = stats.weibull_min(3, scale=50)
    system = series([0.01, wear, 0.02, Gamma(2, 0.1)])

    def survival(t):
        return math.exp(-0.03 * t) * wear.sf(t) * stats.gamma.sf(0.1 * t, 2)

    assert system.sf(40) == close(survival(40))
    assert system.cdf(1e-18) == close(3e-20)
    assert system.mean() == close(integrate.quad(survival, 0, 400, epsrel=1e-13)[0])
    assert system.pdf(math.inf) == 0


def test_a_mixture_ends_with_the_hazard_of_its_best_part():
    both = mixture([1.0, 3.0], [0.25, 0.75])
    assert both.hazard([0, 1e4, math.inf]) == close([2.5, 1, 1])
    assert both.cumulative_hazard([1e-20, 1e4]) == close([2.5e-20, 1e4 + math.log(4)])
    assert both.pdf(1) == close(0.25 * math.exp(-1) + 2.25 * math.exp(-3))


def test_a_lifetime_from_its_hazard():
    law = Weibull(0.5, 2e6)
    t = np.array([0, 1e-12, 1e6, 1e11, math.inf])
    assert from_hazard(law.hazard).cdf(t) == close(law.cdf(t))
    assert from_hazard(law.hazard, law.cumulative_hazard).mean() == close(law.mean())
    stepped = from_hazard(lambda t: np.where(t < 1, 1.0, 3.0))
    assert stepped.sf(2) == close(math.exp(-4))
    assert from_hazard(lambda t: np.exp(-t)).sf([1e250, math.inf]) == close([math.exp(-1)] * 2)
    assert from_hazard(lambda t: 2).mean() == close(0.5)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: series([]), "units must not be empty"),
        (lambda: series(0.1), "units must be a list"),
        (lambda: series([1, -1]), r"units\[1\] must be non-negative"),
        (lambda: mixture([1, 2], [0.5, 0.4]), "weights must sum to 1"),
        (lambda: mixture([1, 2], [1]), "weights must be a list of 2"),
        (lambda: series([[1, 2], [1, 2, 3]]), r"units\[0\] \(2,\), units\[1\] \(3,\)"),
        (lambda: from_hazard(math.sqrt).sf(1), "the hazard must take an array of times"),
        (lambda: from_hazard(lambda t: [1, 2]).sf(1), "one value for each time"),
        (lambda: from_hazard(3), "hazard must be a function"),
        (lambda: from_hazard(lambda t: 1 - t).sf(2), "the hazard must be non-negative"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_lifetime_shows_as_a_table():
    assert "<td>mean</td><td>4</td>" in Exponential(0.25)._repr_html_()
