import math

import mpmath
import numpy as np
import pytest
from scipy import integrate, stats

from relsym import standby
from relsym.lifetimes import Exponential, Gamma, Lifetime, Normal, Weibull, from_hazard, mixture


def close(expected, rel=1e-12):
    return pytest.approx(expected, rel=rel, abs=1e-292)


def assert_same(life, truth, t, rel=1e-12):
    for name in ("sf", "cdf", "pdf", "hazard"):
        assert getattr(life, name)(t) == close(getattr(truth, name)(t), rel), name


@pytest.mark.parametrize("unit", [1e-9, 1, 1e9])
def test_two_exponential_units_in_any_unit_of_time(unit):
    both = standby.sequence([1 / unit, 2 / unit])
    assert both.sf(unit) == close(2 * math.exp(-1) - math.exp(-2))
    assert round(both.sf(unit), 6) == 0.600424
    assert [both.mean(), both.var()] == close([1.5 * unit, 1.25 * unit**2])
    assert both.ppf(0.25) == close(math.log(2) * unit)


@pytest.mark.parametrize("gap", [0, 1e-15])
def test_equal_and_nearly_equal_rates(gap):
    assert_same(standby.sequence([1, 1 + gap, 1 - gap]), standby.cold(1, 2), [1e-9, 2, 300, 1e4])


def test_a_switch_that_fails_on_demand():
    group = standby.cold(2, 3, switch_failure=0.05)
    unlike = standby.sequence([2] * 4, switch_failure=0.05)
    assert_same(unlike, group, [1e-12, 1, 100, 1e4])
    assert [unlike.mean(), unlike.var()] == close([group.mean(), group.var()])


@pytest.mark.parametrize("shapes", [(0.3, 0.5), (2.5, 1), (150, 40)])
@pytest.mark.parametrize("rate", [1e-9, 1e6])
def test_two_gamma_lives_add_their_shapes(shapes, rate):
    both = standby.sequence([Gamma(shape, rate) for shape in shapes])
    t = np.array([1e-18, 1e-3, 1, 30, 190, 500]) / rate
    assert_same(both, Gamma(sum(shapes), rate), t)
    assert both.hazard(1e4 / rate) == close(Gamma(sum(shapes), rate).hazard(1e4 / rate), 1e-10)
    assert (both.sf(0), both.sf(math.inf), both.pdf(math.inf)) == (1, 0, 0)


@pytest.mark.parametrize(("shape", "spares"), [(0.7, 2), (3, 4)])
def test_many_general_units(shape, spares):
    group, truth = standby.cold(Gamma(shape, 1e-3), spares), Gamma(shape * (spares + 1), 1e-3)
    assert_same(group, truth, truth.isf([1 - 1e-15, 0.9, 0.3, 1e-9, 1e-100]), rel=1e-11)
    assert group.ppf(1e-30) == close(truth.ppf(1e-30), 1e-10)
    assert group.mean() == close(truth.mean())


def test_weibull_lives_with_locations():
    both = standby.sequence([Weibull(0.5, 2, location=1), stats.weibull_min(3, loc=2)])

    def failure(t):
        return mpmath.quad(
            lambda u: mpmath.exp(-u) * -mpmath.expm1(-((t - 2 * u**2) ** 3)), [0, (t / 2) ** 0.5]
        )

    assert (both.sf(2.9), both.pdf(2.9)) == (1, 0)
    assert both.cdf([3.5, 5]) == close([float(failure(0.5)), float(failure(2))])


def test_bounded_lives():
    uniform = stats.uniform()
    assert standby.cold(uniform, 1).sf([0.5, 1.5, 2.5]) == close([0.875, 0.125, 0], 1e-11)
    assert standby.cold(uniform, 2).cdf([0.5, 1.5]) == close([1 / 48, 0.5], 1e-8)


def test_lives_that_may_be_over_at_the_start():
    unit = Normal(1, 1)
    both = standby.cold(unit, 1)
    assert both.cdf(0) == close(unit.cdf(0) ** 2)
    assert Lifetime.mean(both) == close(2 * unit.mean())
    assert integrate.quad(both.pdf, 0, 2)[0] == close(both.cdf(2) - both.cdf(0), 1e-10)


def test_three_lives_that_may_be_over_at_the_start_have_a_density_there():
    unit = mixture([1.0, stats.uniform(-2, 1)], [0.75, 0.25])
    truth = mixture([Gamma(n, 1) for n in (1, 2, 3)], np.array([9, 27, 27]) / 63)
    t = np.array([0, 1e-200, 1e-9, 2])
    assert standby.cold(unit, 2).pdf(t) == close(63 / 64 * truth.pdf(t), 1e-10)


def test_lives_that_may_never_end():
    both = standby.cold(mixture([1, 0], [0.5, 0.5]), 1)
    assert both.cdf([3, 1e300, math.inf]) == close([standby.cold(1, 1).cdf(3) / 4, 0.25, 0.25])


def test_a_pair_with_constant_rates_is_warm_standby():
    both, truth = standby.pair(2, working=2, waiting=0.5), standby.warm(2, 0.5, 1)
    assert_same(both, truth, [1e-18, 0.3, 5, 250])
    assert [both.mean(), both.var(), both.ppf(0.1)] == close(
        [truth.mean(), truth.var(), truth.ppf(0.1)]
    )
    assert both.hazard(1e12) == close(2, 1e-6)


def test_example_5_1():
    # The three spares are a group that waits as three hot units do, and then works with those left.
    def spares_left(count):
        return standby.warm(10, 5, count - 1)

    def survival(t):
        def after_changeover(tau):
            chances = stats.binom.pmf([1, 2, 3], 3, math.exp(-5 * tau))
            return 20 * math.exp(-20 * tau) * chances @ spares_left(np.arange(1, 4)).sf(t - tau)

        return math.exp(-20 * t) + integrate.quad(after_changeover, 0, t)[0]

    group = standby.warm(10, 5, 3, main_rate=20)
    assert group.sf([0.1, 0.3]) == pytest.approx([0.8807314834, 0.2481629127], abs=5e-11)
    assert group.sf(0.2) == close(survival(0.2), 1e-10)


def test_rates_that_depend_on_time_and_on_the_wait_agree_with_the_double_integral():
    both = standby.pair(
        from_hazard(lambda t: 1 + t, lambda t: t + t**2 / 2),
        working=lambda waited: Weibull(2, 1 / (1 + waited)),
        waiting=Weibull(1.5, 3),
    )

    def joint(u, tau):
        main = (1 + tau) * math.exp(-tau - tau**2 / 2)
        if u < tau:
            return main * 0.5 * (u / 3) ** 0.5 * math.exp(-((u / 3) ** 1.5))
        age = (u - tau) * (1 + tau)
        return main * math.exp(-((tau / 3) ** 1.5)) * 2 * age * (1 + tau) * math.exp(-(age**2))

    regions = [(0, lambda tau: tau), (lambda tau: tau, 1.2)]
    failure = sum(integrate.dblquad(joint, 0, 1.2, *ends, epsabs=1e-12)[0] for ends in regions)
    assert both.cdf(1.2) == close(failure, 1e-10)
    assert integrate.quad(both.pdf, 0.5, 1.2)[0] == close(failure - both.cdf(0.5), 1e-9)


def test_weibull_spares_agree_with_simulation():
    lives = 100 * np.random.default_rng(7).weibull(2.5, (200_000, 4)).sum(axis=1)
    share = (lives > 350).mean()
    assert standby.cold(Weibull(2.5, 100), 3).sf(350) == pytest.approx(share, abs=4.5 * 0.5 / 447)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: standby.sequence([]), "rates must not be empty"),
        (lambda: standby.sequence([1, -2]), r"rates\[1\] must be"),
        (lambda: standby.sequence("12"), "rates must be a list"),
        (lambda: standby.sequence([1] * 1001), "at most 1000"),
        (lambda: standby.sequence([Weibull([1, 2], 1), 1]), "single numbers"),
        (lambda: standby.cold(Weibull(2, 1), 1.5), "spares must be a whole number"),
        (lambda: standby.pair(Exponential([1, 2]), 1), "main must have single numbers"),
        (lambda: standby.pair(1, lambda waited: -waited).sf(1), "what working returns must be"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
