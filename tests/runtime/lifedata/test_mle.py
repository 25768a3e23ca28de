import pickle

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from relsym import InputError, lifetimes
from relsym.lifedata import FAMILIES, LifeData, mle
from relsym.lifedata._families import find_family
from relsym.lifedata._likelihood import Likelihood

LEVEL = stats.chi2.ppf(0.9, 1) / 2


def test_five_failures_among_a_hundred_survivors():
    fit = mle([1, 2, 3, 4, 5], [6] * 100)
    assert (round(fit.scale, 4), round(fit.shape, 6)) == (71.8322, 1.215545)
    assert isinstance(fit, lifetimes.Weibull)


def test_tied_rows_with_and_without_counts():
    counted = mle([2, 8, 9, 20], [20], failure_counts=[1, 9, 5, 10], censored_counts=[75])
    # The root of the likelihood equation, by mpmath.
    assert (counted.scale, counted.shape) == pytest.approx((40.07245, 1.809364), rel=2e-7)
    listed = mle(np.repeat([2, 8, 9, 20], [1, 9, 5, 10]), [20] * 75)
    assert listed.parameters == pytest.approx(counted.parameters, rel=1e-12)


def test_weibull_shape_is_right_to_the_last_digits(systems):
    failures, censored = systems[0]

    def equation(k):
        times = [mpmath.mpf(each) for each in failures + censored]
        weighted = sum(t**k * mpmath.log(t) for t in times) / sum(t**k for t in times)
        return 1 / k + sum(map(mpmath.log, failures)) / len(failures) - weighted

    with mpmath.workdps(30):
        expected = float(mpmath.findroot(equation, 1.5))
    assert mle(failures, censored).shape == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("kind", ["complete", "right", "mixed"])
def test_value_score_and_information_agree_with_scipy(family, kind, peer, systems, mixed):
    data = {"complete": LifeData(systems[0][0]), "right": LifeData(*systems[0]), "mixed": mixed}[
        kind
    ]
    fit = mle(data, family=family)
    best = np.array(list(fit.parameters.values()))
    steps = np.diag(list(fit.standard_errors.values())) * 1e-3

    def at(offset):
        return peer.log_likelihood(family, data, *(best + offset))

    assert fit.log_likelihood == pytest.approx(at(0), rel=1e-12)
    assert max(abs(at(h) - at(-h)) for h in steps) < 2e-8
    curvature = [[at(g + h) - at(g - h) - at(h - g) + at(-g - h) for h in steps] for g in steps]
    information = -np.array(curvature) / 4 / np.outer(steps.diagonal(), steps.diagonal())
    assert fit.covariance == pytest.approx(np.linalg.inv(information), rel=1e-4, abs=1e-9)
    assert fit.aic == 2 * len(best) - 2 * fit.log_likelihood


@pytest.mark.parametrize("family", ["weibull", "gamma", "lognormal"])
def test_intervals_end_where_the_profile_has_fallen_by_half_a_chi_square(family, peer, systems):
    data = LifeData(*systems[0])
    fit = mle(data, family=family)
    (first, shape), (second, _) = fit.parameters.items()
    from_scale = {"weibull": np.positive, "gamma": np.reciprocal, "lognormal": np.log}[family]

    def fall(parameters_at, bounds):
        def loss(free):
            return -peer.log_likelihood(family, data, *parameters_at(free))

        grid = np.geomspace(*bounds, 30)
        best = np.nanargmin(loss(grid))
        return (
            fit.log_likelihood
            + optimize.minimize_scalar(loss, bounds=grid[[best - 1, best + 1]]).fun
        )

    def holding(value, method, *argument):
        """The parameters at which a time of the law, such as its mean, has this value."""
        return lambda k: (
            k,
            from_scale(value / peer.call(method, family, (k, from_scale(1.0)), *argument)),
        )

    shapes = (shape / 4, shape * 4)
    falls = [fall(lambda s, k=k: (k, from_scale(s)), (0.3, 30)) for k in fit.interval(first)]
    falls += [fall(lambda k, end=end: (k, end), shapes) for end in fit.interval(second)]
    falls += [fall(holding(end, "mean"), shapes) for end in fit.interval("mttf")]
    falls += [fall(holding(end, "ppf", 0.1), shapes) for end in fit.life_interval(0.1)]
    falls += [fall(holding(2, "isf", end), shapes) for end in fit.reliability_interval(2)]
    falls += [fall(holding(1e-3, "ppf", end), shapes) for end in fit.unreliability_interval(1e-3)]
    assert falls == pytest.approx([LEVEL] * 12, abs=1e-6)


def test_exponential_interval_and_arrays():
    fit = mle([1, 2, 4], [5], "exponential")
    assert fit.rate == pytest.approx(3 / 12, rel=1e-14)
    ratios = np.array(fit.interval("rate")) / fit.rate
    assert 3 * (ratios - 1 - np.log(ratios)) == pytest.approx([LEVEL] * 2, rel=1e-8)
    low, high = fit.reliability_interval([0, 1, np.inf], [[0.5], [0.9]])
    assert low[1] == pytest.approx([1, np.exp(-fit.interval("rate")[1]), 0])
    assert high[0, 1] < high[1, 1]


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("unit", [1e-9, 1e9, 1e-200, 1e200])
def test_a_change_of_unit_scales_the_answers(family, unit, systems):
    plain = mle(*systems[0], family)
    scaled = mle(*(np.multiply(each, unit) for each in systems[0]), family)
    assert scaled.sf(2 * unit) == pytest.approx(plain.sf(2), rel=1e-12)
    assert scaled.mean() / unit == pytest.approx(plain.mean(), rel=1e-12)
    assert np.divide(scaled.interval("mttf"), unit) == pytest.approx(
        plain.interval("mttf"), rel=1e-8
    )


@given(
    st.sampled_from(["weibull", "gamma", "lognormal"]),
    st.sampled_from([0.1, 1, 30]),
    st.integers(2, 40),
    st.sampled_from([0, 3, 10**6]),
    st.integers(0, 10**6),
)
def test_no_neighbour_is_more_likely(peer, family, shape, size, survivors, seed):
    times = np.random.default_rng(seed).weibull(shape, size)
    data = (
        LifeData(times, [times.max()], censored_counts=[survivors])
        if survivors
        else LifeData(times)
    )
    fit = mle(data, family=family)
    best = np.array(list(fit.parameters.values()))
    around = best[:, None] * (
        1 + 1e-3 * np.array([[0, 1, -1, 0, 0, 1, -1], [0, 0, 0, 1, -1, 1, -1]])
    )
    values = peer.log_likelihood(family, data, *around)
    assert values.max() <= values[0] + 1e-7
    assert values[0] == pytest.approx(fit.log_likelihood, rel=1e-8, abs=1e-7)


def test_a_narrow_interval_is_a_failure(systems):
    failures, censored = systems[0]
    exact = mle(failures, censored).parameters
    for width in (1e-5, 1e-13):
        pairs = [(t * (1 - width), t * (1 + width)) for t in failures]
        assert mle([], censored, intervals=pairs).parameters == pytest.approx(exact, rel=1e-8)


@pytest.mark.parametrize("pair", [(1e-200, 2e-200), (1e-3, 1.00001e-3), (1e-3, 2e-3), (20, 21)])
def test_an_interval_far_in_a_tail_has_its_exact_likelihood(pair):
    data = LifeData([1.0], intervals=[pair])
    found = Likelihood(data, find_family("weibull"))
    with mpmath.workdps(30), np.errstate(all="ignore"):
        start, end = (mpmath.mpf(each) ** 2 for each in pair)
        expected = mpmath.log(2) - 1 - start + mpmath.log(-mpmath.expm1(start - end))
        assert found(np.log(2), -found.axis.origin) == pytest.approx(float(expected), rel=1e-11)


def test_rows_that_say_nothing_change_nothing():
    plain = mle([1, 1.001, 1.003])
    padded = mle([1, 1.001, 1.003, 7], [0, 1e-3], left_censored=[1e3], failure_counts=[1, 1, 1, 0])
    assert padded.parameters == pytest.approx(plain.parameters, rel=1e-9)


@pytest.mark.parametrize("family", ["weibull", "gamma", "lognormal"])
@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ({"failures": [9], "censored": [3, 5]}, "only failure is also the longest time"),
        ({"censored": [3, 5]}, "no failures"),
        ({"failures": [4, 4, 4]}, "all times are equal"),
        ({"failures": [4, 4], "censored": [1]}, "all failures are at one time"),
        ({"intervals": [(1, 3), (2, 5)]}, "one and the same lifetime"),
        ({"left_censored": [1, 2]}, "ever seen working"),
        ({"left_censored": [1, 2], "censored": [3, 4]}, "older units"),
    ],
)
def test_a_likelihood_without_a_maximum_says_why(family, rows, cause):
    with pytest.raises(InputError, match=f"no finite maximum: .*{cause}"):
        mle(family=family, **rows)


def test_one_failure_is_enough_when_something_outlived_it():
    assert mle([3], [5]).shape == pytest.approx(2.5027, abs=1e-4)
    assert mle([4, 4], family="exponential").rate == pytest.approx(0.25)


def test_unknown_names_get_the_nearest():
    with pytest.raises(InputError, match="did you mean 'weibull'"):
        mle([1, 2], family="weibul")
    with pytest.raises(InputError, match="did you mean 'shape'"):
        mle([1, 2]).interval("shap")
    with pytest.raises(InputError, match="relsym build"):
        mle([1, 2], family=np)


@pytest.mark.parametrize("family", FAMILIES)
def test_paper_straightens_the_law_and_a_fit_pickles(family, systems):
    fit = pickle.loads(pickle.dumps(mle(*systems[0], family)))
    times = np.arange(1, 5) if family == "normal" else np.array([0.01, 0.1, 1, 10])
    assert np.diff(fit.paper(fit.cdf(times)), 2) == pytest.approx([0, 0], abs=1e-9)
    assert "standard error" in fit._repr_html_()
    assert family in repr(fit)
