"""Late entry, fixed parameters, a location, mixtures and modes, against mpmath and SciPy."""

import pickle
import warnings

import numpy as np
import pytest
from scipy import optimize, special, stats

from relsym import InputError, lifetimes
from relsym.lifedata import FAMILIES, LifeData, ModesFit, mle, posterior, rank

LEVEL = stats.chi2.ppf(0.9, 1) / 2


def weibull(size, shape, scale, seed=1):
    return scale * np.random.default_rng(seed).weibull(shape, size)


def two_populations(size):
    return np.append(weibull(size // 3, 1.2, 1), weibull(size - size // 3, 6, 9, seed=2))


def with_survivors(size):
    return np.append(weibull(size // 2, 2, 2), [np.inf] * (size // 2))


MODELS = {
    "late": (lambda n: weibull(n, 2, 5), {}),
    "normal": (lambda n: weibull(n, 4, 5), {"family": "normal"}),
    "shape": (lambda n: weibull(n, 2, 5), {"family": "gamma", "fixed": {"shape": 3}}),
    "scale": (lambda n: weibull(n, 2, 5), {"fixed": {"scale": 5}}),
    "location": (lambda n: 4 + weibull(n, 2, 3), {"family": "weibull3"}),
    "survivors": (with_survivors, {"never_failing": True}),
    "mixture": (two_populations, {"family": "weibull+weibull"}),
}


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("inspected", [False, True])
def test_late_entry_for_every_kind_of_row(family, inspected, observe, assert_at_maximum):
    data = observe(weibull(20, 2, 5), 6, 3, inspected)
    assert all(len(each) and each.entries.any() for each in data.rows[: 4 if inspected else 2])
    assert_at_maximum(mle(data, family=family), family)


def test_an_exponential_rate_is_failures_over_time_observed():
    fit = mle([5, 9], [7, 4], "exponential", failure_entries=[1, 8], censored_entries=[2, 4])
    assert fit.rate == pytest.approx(2 / 10, rel=1e-14)


@pytest.mark.parametrize("family", FAMILIES)
def test_a_life_split_into_episodes_is_the_same_life(family, systems):
    failures, censored = systems[0]
    half = np.divide(failures, 2)
    split = mle(failures, [*censored, *half], family, failure_entries=half)
    assert split.parameters == pytest.approx(mle(failures, censored, family).parameters, rel=1e-10)


@pytest.mark.parametrize("family", ["weibull", "gamma", "lognormal", "loglogistic"])
def test_late_units_that_fail_ever_more_slowly_have_no_maximum(family):
    times = [10.1, 10.2, 10.4, 10.9, 12, 15]
    with pytest.raises(InputError, match="no finite maximum: the units entered late"):
        mle(times, [1000] * 3, family, failure_entries=[10] * 6, censored_entries=[10] * 3)


def test_a_log_logistic_fit_holds_its_far_tail(systems):
    fit = mle(*systems[0], "loglogistic")
    times = np.array([1e-9, 2, 1e300])
    log_odds = fit.shape * np.log(times / fit.scale)
    assert fit.cumulative_hazard(times) == pytest.approx(np.logaddexp(0, log_odds), rel=1e-12)
    assert fit.hazard(times) == pytest.approx(
        fit.shape / times * special.expit(log_odds), rel=1e-11, abs=0
    )


def test_a_known_shape():
    times = np.array([3600, 4000, 2500, 4800, 5500.0])
    fit = mle(times, fixed={"shape": 3})
    assert fit.scale == pytest.approx(np.mean(times**3) ** (1 / 3), rel=1e-14)
    assert (fit.shape, fit.standard_errors["shape"], fit.interval("shape")) == (3, 0, (3, 3))
    assert fit.aic == 2 - 2 * fit.log_likelihood
    ratios = (fit.scale / np.array(fit.interval("scale"))) ** 3
    assert 5 * (ratios - 1 - np.log(ratios)) == pytest.approx([LEVEL] * 2, rel=1e-8)
    assert mle([7], fixed={"shape": 2}).scale == pytest.approx(7)


@pytest.mark.parametrize(
    ("family", "fixed"),
    [
        ("weibull", {"scale": 4}),
        ("weibull", {"shape": 0.7, "location": 0.1}),
        ("gamma", {"rate": 1}),
        ("lognormal", {"sigma": 0.4}),
        ("normal", {"sigma": 2}),
        ("normal", {"mu": 4}),
        ("loglogistic", {"shape": 3}),
        ("exponential", {"never_failing": 0.1}),
    ],
)
def test_any_parameter_can_be_fixed(family, fixed, observe, assert_at_maximum):
    fit = mle(observe(weibull(12, 2, 5), 8, 3, True), family=family, fixed=fixed)
    assert fixed.items() <= fit.parameters.items()
    assert_at_maximum(fit, family)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fixed": {"shap": 1}}, "did you mean 'shape'"),
        ({"fixed": {"shape": -1}}, "positive"),
        ({"fixed": {"shape": [1, 2]}}, "one number"),
        ({"fixed": {"shape": 1, "scale": 2}}, "nothing is left"),
        ({"fixed": {"location": 1}}, "before the first failure"),
        ({"fixed": 3}, "map names to values"),
        ({"location": 0.5}, "True or False"),
        ({"family": "normal", "location": True}, "no location"),
        ({"family": "weibull3", "never_failing": True}, "cannot be fitted together"),
        ({"family": "weibull+gamma+normal"}, "two families"),
        ({"family": {"seal": "gamma"}}, "no failure mode 'seal'"),
    ],
)
def test_a_model_that_makes_no_sense_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        mle([1, 2, 4], **options)


@pytest.mark.parametrize("family", ["weibull", "gamma", "lognormal", "loglogistic"])
def test_a_fitted_location(family, observe, assert_at_maximum):
    lives = 10 + stats.gamma(3).ppf(np.random.default_rng(0).permutation(24) / 24 + 1 / 48)
    fit = mle(observe(lives, 22, 12, family != "gamma"), family=family, location=True)
    assert 0 < fit.location < lives.min()
    assert_at_maximum(fit, family)
    assert (fit.cdf(fit.location), fit.pdf(0), fit.sf(fit.ppf(0.25))) == pytest.approx((0, 0, 0.75))


def test_weibull3_is_scipys_fit_and_a_weibull_law():
    times = 100 + weibull(60, 2.5, 50)
    fit = mle(times, family="weibull3")
    assert isinstance(fit, lifetimes.Weibull)
    expected = stats.weibull_min.fit(times, 2, loc=95, scale=50)
    assert (fit.shape, fit.location, fit.scale) == pytest.approx(expected, rel=1e-4)


def test_a_location_without_a_proper_maximum_is_refused_and_a_negative_one_is_zero():
    with pytest.raises(InputError, match=r"no proper local one.*nears the first failure"):
        mle(5 + weibull(30, 0.7, 3), family="weibull3")
    times = 20 - stats.expon.ppf(np.arange(0.02, 1, 0.04))
    with pytest.warns(UserWarning, match="the location is 0"):
        fit = mle(times, family="weibull3")
    assert fit.parameters == pytest.approx(mle(times).parameters | {"location": 0})
    assert np.isnan(fit.standard_errors["location"])
    assert fit.interval("location")[0] == 0


@pytest.mark.parametrize("family", ["weibull", "exponential", "normal"])
def test_a_fraction_that_never_fails(family, observe, assert_at_maximum):
    fit = mle(observe(with_survivors(24), 12, 1, True), family=family, never_failing=True)
    assert_at_maximum(fit, family)
    assert fit.sf(np.inf) == pytest.approx(fit.never_failing)
    assert (fit.mean(), fit.ppf(0.9), *fit.interval("mttf")) == (np.inf,) * 4


def test_without_a_plateau_every_unit_fails(systems):
    with pytest.warns(UserWarning, match="no fraction that never fails"):
        fit = mle(systems[0][0], [1, 2], never_failing=True)
    assert fit.parameters == mle(systems[0][0], [1, 2]).parameters | {"never_failing": 0}
    low, high = fit.interval("never_failing")
    assert low == 0 < high < 0.2
    least = mle(systems[0][0], [1, 2]).interval("mttf")[0]
    assert fit.interval("mttf") == pytest.approx((least, np.inf))
    with pytest.raises(InputError, match="one lifetime agrees with every failure"):
        mle([3, 3], [9, 9], never_failing=True)


@pytest.mark.parametrize("families", [("weibull", "weibull"), ("exponential", "normal")])
def test_a_mixture(families, observe, assert_at_maximum):
    fit = mle(observe(two_populations(24), 16, 0.5, True), family=families)
    assert_at_maximum(fit, *families)
    assert fit.parts[0].mean() < 2 < 7 < fit.parts[1].mean()
    assert fit.weight_1 == pytest.approx(1 / 3, abs=0.15)


def test_a_mixture_finds_a_narrow_law_inside_a_wide_one():
    # Splitting these into early and late failures leads to a peak that is far lower.
    times = np.append(weibull(700, 0.9, 10), weibull(300, 25, 8, seed=2))
    fit = mle(times, family="weibull+weibull")
    truth = lifetimes.mixture([lifetimes.Weibull(0.9, 10), lifetimes.Weibull(25, 8)], [0.7, 0.3])
    assert fit.log_likelihood > np.log(truth.pdf(times)).sum()
    with pytest.warns(UserWarning, match="hardly tell this mixture from one law"):
        mle(weibull(80, 2, 5), family="weibull+weibull")
    with pytest.raises(InputError, match="explains too few"):
        mle([1, 2, 3, 4], family="weibull+weibull")


def test_each_mode_is_suspended_by_the_others():
    seal, shaft = weibull(40, 0.8, 20), weibull(40, 4, 9, seed=2)
    times, first = np.minimum(seal, shaft), seal < shaft
    modes = np.where(first, "seal", "shaft")
    fit = mle(
        times, [5], {"seal": "exponential"}, fixed={"shaft": {"shape": 4}}, failure_modes=modes
    )
    assert isinstance(fit, ModesFit)
    rate = first.sum() / (times.sum() + 5)
    scale = ((np.sum(times**4) + 5**4) / (~first).sum()) ** 0.25
    expected = {"rate (seal)": rate, "shape (shaft)": 4, "scale (shaft)": scale}
    assert fit.parameters == pytest.approx(expected, rel=1e-12)
    assert fit.sf(6) == pytest.approx(np.exp(-6 * rate - (6 / scale) ** 4), rel=1e-12)
    assert fit.interval("rate (seal)") == fit.modes["seal"].interval("rate")
    # Two constant rates in series are one, whose interval does not need the modes.
    apart = mle(times, [5], "exponential", failure_modes=modes)
    assert apart.interval("mttf") == pytest.approx(mle(times, [5], "exponential").interval("mttf"))
    with pytest.raises(InputError, match="mode 'b': the likelihood has no finite maximum"):
        mle([1, 2, 3], failure_modes=["a", "a", "b"])


def _fall(top, log_likelihood, start):
    best = optimize.minimize(lambda at: -log_likelihood(*at), start, method="Nelder-Mead", tol=1e-7)
    return top + best.fun


@np.errstate(all="ignore")
def test_intervals_with_a_location_end_where_the_profile_has_fallen():
    times = 4 + weibull(50, 2.2, 3)
    fit = mle(times, family="weibull3")

    def at(shape, scale, location):
        z = (times - location) / scale
        return np.nan_to_num(np.sum(np.log(shape / scale * z ** (shape - 1)) - z**shape), nan=-1e9)

    k, s, g = fit.parameters.values()
    top, hazards = fit.log_likelihood, -np.log(fit.reliability_interval(5))
    falls = [_fall(top, lambda k, s, g=x: at(k, s, g), [k, s]) for x in fit.interval("location")]
    falls += [_fall(top, lambda s, g, k=x: at(k, s, g), [s, g]) for x in fit.interval("shape")]
    falls += [
        _fall(top, lambda k, g, x=x: at(k, (5 - g) / x ** (1 / k), g), [k, g]) for x in hazards
    ]
    falls += [
        _fall(top, lambda k, g, x=x: at(k, (x - g) / np.log(2) ** (1 / k), g), [k, g])
        for x in fit.life_interval(0.5)
    ]
    assert falls == pytest.approx([LEVEL] * 8, abs=1e-5)
    assert fit.reliability_interval(1) == (1, 1)


@pytest.mark.parametrize(
    ("model", "name"), [("survivors", "never_failing"), ("mixture", "scale_1")]
)
def test_intervals_of_composite_laws_agree_with_fixing_the_parameter(model, name, observe):
    lives, options = MODELS[model]
    fit = mle(data := observe(lives(60), 16), **options)
    held = [mle(data, **options, fixed={name: end}).log_likelihood for end in fit.interval(name)]
    assert fit.log_likelihood - np.array(held) == pytest.approx([LEVEL] * 2, abs=1e-5)


@pytest.mark.parametrize("size", [60, 700])
@pytest.mark.parametrize("model", MODELS)
def test_a_fit_is_free_of_the_order_of_rows_and_the_unit_of_time(model, size, observe):
    lives, options = MODELS[model]
    data = observe(lives(size), 16, 1, size < 100)
    fit = mle(data, **options)
    order = np.random.default_rng(0).permutation
    shuffled = mle(data.with_rows([each.only(order(len(each))) for each in data.rows]), **options)
    assert shuffled.parameters == pytest.approx(fit.parameters, rel=1e-9)
    if model != "scale":
        rows = [type(x)(1e9 * x.times, x.counts, 1e9 * x.entries) for x in data.rows]
        assert mle(data.with_rows(rows), **options).sf(6e9) == pytest.approx(fit.sf(6), rel=1e-9)


def test_the_modes_of_a_sample_are_pooled_unless_asked_for():
    times = weibull(12, 2, 5)
    data = LifeData(times, failure_modes=list("ab") * 6)
    assert mle(data).parameters == mle(times).parameters
    assert rank(data).best.aic == rank(times).best.aic
    with warnings.catch_warnings(action="error"):
        assert posterior(data).shape.median == posterior(times).shape.median
    assert list(mle(data, by_mode=True).modes) == ["a", "b"]
    with pytest.raises(InputError, match="name none"):
        mle(times, by_mode=True)


def test_modes_are_free_of_their_names():
    times = weibull(30, 2, 5)
    one, other = (mle(times, failure_modes=list(names) * 10) for names in ("abb", "zyy"))
    assert one.modes["a"].parameters == other.modes["z"].parameters
    assert one.reliability_interval(3) == pytest.approx(other.reliability_interval(3), rel=1e-7)


@pytest.mark.parametrize("model", MODELS)
def test_an_array_call_equals_its_points_and_a_fit_pickles(model, observe):
    lives, options = MODELS[model]
    fit, times = mle(observe(lives(60), 16, 1), **options), [6.0, 0.0, 5.0]
    low, high = fit.unreliability_interval(times)
    assert (low <= fit.cdf(times)).all() and (fit.cdf(times) <= high).all()
    copy = pickle.loads(pickle.dumps(fit))
    assert [copy.unreliability_interval(t) for t in times[:0:-1]] == [*zip(low, high, strict=True)][
        :0:-1
    ]
    assert [copy.sf(t) for t in times] == fit.sf(times).tolist()
    assert repr(copy) == repr(fit)


def test_weights_and_other_notations(systems):
    failures, censored = systems[0]
    expected = mle(failures, censored).parameters
    halves = mle(failures * 2, censored, failure_counts=[0.25] * 10 + [0.75] * 10)
    pairs = mle(intervals=[(t, t) for t in failures] + [(t, np.inf) for t in censored])
    shares = mle(failures, censored, failure_counts=[0.01] * 10, censored_counts=[0.01] * 5)
    for fit in (halves, pairs, shares, mle(stats.CensoredData(failures, right=censored))):
        assert fit.parameters == pytest.approx(expected, rel=1e-12)


def test_families_are_ranked_and_a_refusal_is_kept():
    times = np.exp(3 * stats.norm.ppf(np.arange(0.01, 1, 0.02)))
    ranking = rank(LifeData(times))
    assert [each.aic for each in ranking.fits] == sorted(mle(times, family=x).aic for x in FAMILIES)
    assert ranking.best.family == "lognormal"
    assert "first failure" in ranking.refused["weibull3"] in repr(ranking)
