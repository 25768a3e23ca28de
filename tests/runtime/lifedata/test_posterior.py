import math
import pickle

import numpy as np
import pytest
from scipy import integrate, special, stats

from relsym import InputError
from relsym.lifedata import LifeData, mle, posterior, probability_greater

BOXES = {"weibull": ((0.3, 8), (0.01, 30)), "gamma": ((0.01, 25), (0.001, 6))}
TABLE = {
    "weibull": (
        [1.629, 0.468, 4.749, 1.551, 4.440, 2.162, 0.750, 0.088, 0.499, 0.310],
        [1.941, 0.674, 7.202, 2.676, 6.719, 3.658, 0.884, 0.074, 0.979, 0.870],
        [0.860, 0.886],
    ),
    "gamma": (
        [2.926, 1.099, 0.832, 0.372, 3.706, 0.771, 0.743, 0.088, 0.277, 0.280],
        [4.632, 2.051, 0.912, 0.459, 5.344, 1.082, 0.922, 0.061, 0.953, 0.950],
        [0.922, 0.955],
    ),
}
SHARES = np.array([1e-4, 0.1, 0.5, 0.9, 1 - 1e-4])


@pytest.mark.parametrize("family", TABLE)
def test_the_papers_two_systems(family, systems):
    posts = [posterior(*each, family, "flat", BOXES[family]) for each in systems]
    for post, expected in zip(posts, TABLE[family], strict=False):
        estimates = [*(getattr(post, name) for name in post.names), post.mttf, post.reliability(2)]
        row = [moment for each in estimates for moment in (each.mean, each.std)]
        row += [post.mttf.probability_above(4), estimates[-1].probability_above(0.8)]
        assert [round(each, 3) for each in row] == expected
        assert post.box == BOXES[family]
    better = [
        probability_greater(posts[1].mttf, posts[0].mttf),
        probability_greater(posts[1].reliability(2), posts[0].reliability(2)),
    ]
    assert [round(each, 3) for each in better] == TABLE[family][2]


@pytest.mark.parametrize(("prior", "order"), [("log-flat", 3), ("flat", 4)])
@pytest.mark.parametrize("box", [None, (1e-12, 1e3)])
def test_the_exponential_rate_has_a_gamma_law(prior, order, box):
    post, law = (
        posterior([1, 2, 4], [5], "exponential", prior, box),
        stats.gamma(order, scale=1 / 12),
    )
    assert post.rate.quantile(SHARES) == pytest.approx(law.ppf(SHARES), rel=1e-7)
    assert post.rate.pdf([0.1, 0.5]) == pytest.approx(law.pdf([0.1, 0.5]), rel=1e-7)
    assert post.pdf([0.1, 0.5]) == pytest.approx(law.pdf([0.1, 0.5]), rel=1e-9)
    assert (post.rate.mean, post.rate.std) == pytest.approx((law.mean(), law.std()), rel=1e-9)
    assert post.mttf.mean == pytest.approx(12 / (order - 1), rel=1e-9)
    for t in (1e-20, 3, 1e6):
        log_mean = -order * math.log1p(t / 12)
        assert post.reliability(t).mean == pytest.approx(math.exp(log_mean), rel=1e-8, abs=0)
        assert post.unreliability(t).mean == pytest.approx(-math.expm1(log_mean), rel=1e-8, abs=0)
    assert post.unreliability(1e-20).quantile(SHARES) * 1e20 == pytest.approx(
        law.ppf(SHARES), rel=1e-7
    )


@pytest.mark.parametrize("size", [2, 3, 4, 12])
def test_a_complete_lognormal_sample_gives_students_laws(size):
    logs = np.random.default_rng(size).normal(3, 0.5, size)
    post, s = posterior(np.exp(logs), family="lognormal"), logs.std(ddof=1)
    mu = stats.t(size - 1, logs.mean(), s / math.sqrt(size))
    assert post.mu.quantile(SHARES) == pytest.approx(mu.ppf(SHARES), rel=1e-6)
    sigmas = s * np.sqrt((size - 1) / stats.chi2.isf(SHARES, size - 1))
    assert post.sigma.quantile(SHARES) == pytest.approx(sigmas, rel=1e-6)
    tolerance_factor = stats.nct.ppf(0.95, size - 1, stats.norm.ppf(0.9) * size**0.5) / size**0.5
    limit = post.life(0.1).lower_limit(0.95)
    assert math.log(limit) == pytest.approx(logs.mean() - tolerance_factor * s, rel=1e-7)
    assert post.reliability(limit).lower_limit(0.95) == pytest.approx(0.9, rel=1e-7)
    assert post.mu.mean == pytest.approx(mu.mean() if size > 2 else math.nan, rel=1e-6, nan_ok=True)
    assert post.mu.std == pytest.approx(mu.std() if size > 3 else math.inf, rel=1e-5)
    assert math.isinf(post.sigma.mean) == (size == 2)
    assert post.mttf.mean == math.inf


@pytest.mark.parametrize(
    ("failures", "censored", "survivors"), [([1.4, 2.5], 3, 1), ([1, 2, 3, 4, 5], 6, 10**6)]
)
def test_weibull_against_a_quadrature_of_the_conditional_law(failures, censored, survivors):
    post = posterior(failures, [censored], censored_counts=[survivors])
    times, n = np.divide(failures, censored), len(failures)

    def average(function):
        def weighted(k, part):
            total = (times**k).sum() + survivors
            return k ** (n - 2) * times.prod() ** k * (survivors / total) ** n * part(k, total)

        rules = {
            "points": [0.01, 0.1, 0.5, 1, 2, 5, 20],
            "epsabs": 0,
            "epsrel": 1e-11,
            "limit": 200,
        }
        top, bottom = (
            integrate.quad(weighted, 0, 80, (f,), **rules)[0] for f in (function, lambda *_: 1)
        )
        return top / bottom

    for share, scale in zip((0.1, 0.9), post.scale.quantile([0.1, 0.9]) / censored, strict=True):
        found = average(
            lambda k, total, s=scale: special.gammaincc(n, total * math.exp(-k * math.log(s)))
        )
        assert found == pytest.approx(share, abs=1e-8)
    assert post.shape.mean == pytest.approx(average(lambda k, _: k), rel=1e-9)
    for t in (1e-6, 0.7, 50):
        failing = average(lambda k, total, t=t: -math.expm1(-n * math.log1p(t**k / total)))
        assert post.unreliability(t * censored).mean == pytest.approx(failing, rel=1e-7)


@pytest.mark.parametrize(
    ("family", "box"),
    [
        ("weibull", ((0.9, 2.2), (2.5, 4.5))),
        ("gamma", ((1, 4), (0.3, 0.9))),
        ("lognormal", ((0.6, 1.3), (0.5, 1.2))),
    ],
)
def test_every_kind_of_row_in_a_tight_box_against_scipy(family, box, mixed, peer):
    post = posterior(mixed, family=family, prior="flat", box=box)
    points, weights = special.roots_legendre(40)

    def integral(function, first=box[0], second=box[1]):
        x, y = (low + (high - low) * (points + 1) / 2 for low, high in (first, second))
        values = np.exp(peer.log_likelihood(family, mixed, x[:, None], y)) * function(x[:, None], y)
        return weights @ values @ weights * np.ptp(first) * np.ptp(second) / 4

    total = integral(lambda x, y: 1)
    for estimate, method in ((post.mttf, ["mean"]), (post.reliability(2), ["sf", 2])):
        first, second = (
            integral(lambda *p, n=n, m=method: peer.call(m[0], family, p, *m[1:]) ** n) / total
            for n in (1, 2)
        )
        assert (estimate.mean, estimate.std) == pytest.approx(
            (first, (second - first**2) ** 0.5), rel=1e-7
        )
    shape, other = (getattr(post, name) for name in post.names)
    assert integral(
        lambda x, y: 1, first=(box[0][0], shape.quantile(0.3))
    ) / total == pytest.approx(0.3)
    assert integral(
        lambda x, y: 1, second=(box[1][0], other.quantile(0.3))
    ) / total == pytest.approx(0.3)
    assert other.quantile([0, 1]) == pytest.approx(box[1])
    middle = np.mean(box, axis=1)
    assert post.pdf(*middle) == pytest.approx(
        np.exp(peer.log_likelihood(family, mixed, *middle)) / total
    )
    assert post.pdf(box[0][1] + 1, middle[1]) == 0
    assert post.mttf.depends_on_cutoff


@pytest.mark.parametrize("family", ["weibull", "gamma", "lognormal"])
def test_densities_are_the_slopes_of_probabilities(family, systems):
    post = posterior(*systems[0], family)
    for estimate in (*(getattr(post, name) for name in post.names), post.mttf, post.reliability(2)):
        x = estimate.quantile(0.3)
        below = estimate.probability_below([x - 1e-4, x + 1e-4])
        assert estimate.pdf(x) == pytest.approx(np.diff(below)[0] / 2e-4, rel=1e-5)
        assert estimate.probability_above(x) == pytest.approx(0.7, abs=1e-8)
    assert post.mttf.pdf([-1, 0, np.inf]).tolist() == [0, 0, 0]
    assert post.reliability(2).probability_above([-1, 0, 1, 2]).tolist() == [1, 1, 0, 0]
    x, y, density = post.grid(60, 1e-3)
    assert np.trapezoid(np.trapezoid(density, x), y) == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("family", ["weibull", "gamma"])
@pytest.mark.parametrize("unit", [1e-9, 1e9])
def test_a_change_of_unit_scales_the_answers(family, unit, systems):
    def answers(unit):
        post = posterior(*(np.multiply(each, unit) for each in systems[0]), family)
        reliability = post.reliability(2 * unit)
        return [*post.mttf.interval() / np.float64(unit), post.shape.mean, reliability.mean]

    assert answers(unit) == pytest.approx(answers(1), rel=1e-9)


def test_default_lower_limits_cover_nine_times_in_ten():
    source, trials = np.random.default_rng(7), 200
    truth = np.array([1.7, 30, 30 * math.gamma(1 + 1 / 1.7), math.exp(-(0.2**1.7))])
    above = []
    for _ in range(trials):
        post = posterior(30 * source.weibull(1.7, 6))
        estimates = (post.shape, post.scale, post.mttf, post.reliability(6))
        above.append([each.probability_above(x) for each, x in zip(estimates, truth, strict=True)])
    # A limit is below the truth just when less than its confidence lies above the truth.
    covered = np.mean(np.less_equal(above, 0.9), axis=0)
    assert covered == pytest.approx([0.9] * 4, abs=3 * math.sqrt(0.09 / trials))
    # So limits that are exact at every confidence make those probabilities uniform.
    assert stats.kstest(np.array(above)[:, [0, 1, 3]], "uniform").pvalue.min() > 0.01
    assert post.mttf.probability_above(post.mttf.lower_limit()) == pytest.approx(0.9, abs=1e-8)


@pytest.mark.parametrize("family", ["weibull", "gamma", "lognormal"])
def test_a_large_sample_is_condensed_without_loss(family, peer):
    source = np.random.default_rng(3)
    lives, ends = source.weibull(1.6, 4000), source.uniform(1, 3, 4000)
    failures, censored = lives[lives < ends], ends[lives >= ends]
    post, fit = posterior(failures, censored, family), mle(failures, censored, family)
    best = np.array(list(fit.parameters.values()))
    away = best + 4 * np.array(list(fit.standard_errors.values()))

    def log_density(p):
        rows = (
            peer.call("logpdf", family, p, failures).sum()
            + peer.call("logsf", family, p, censored).sum()
        )
        return rows - np.log(p[: 1 if family == "lognormal" else 2]).sum()

    ratio = math.log(post.pdf(*away) / post.pdf(*best))
    assert ratio == pytest.approx(log_density(away) - log_density(best), abs=1e-8)
    for name, error in fit.standard_errors.items():
        assert getattr(post, name).interval() == pytest.approx(fit.interval(name), abs=0.1 * error)


def test_a_censored_gamma_sample_of_large_shape_is_nearly_lognormal():
    failures, censored = 1 + 1e-3 * np.array([-1.2, -0.4, 0.1, 0.3, 0.9, 1.6]), [1.0005]
    gamma, lognormal = (posterior(failures, censored, each) for each in ("gamma", "lognormal"))
    assert gamma.shape.median == pytest.approx(lognormal.sigma.median**-2, rel=2e-3)
    assert gamma.mttf.lower_limit() == pytest.approx(lognormal.mttf.lower_limit(), abs=2e-6)


def test_infinite_means_and_cut_offs_are_reported(systems):
    post = posterior(*systems[0])
    assert (post.scale.mean, post.mttf.mean, post.mttf.std) == (math.inf,) * 3
    assert not post.cut_off
    assert "mean is infinite" in repr(post)
    assert "mean is infinite" in post._repr_html_()
    assert post.scale.probability_above(post.box[1][1]) == pytest.approx(1e-9, rel=1e-3)
    boxed = posterior(*systems[0], prior="flat", box=BOXES["weibull"])
    assert boxed.mttf.depends_on_cutoff
    assert "cut-off" in boxed.mttf.note
    assert not boxed.shape.depends_on_cutoff
    gamma = posterior(*systems[0], "gamma", "flat").mttf
    assert (round(gamma.mean, 3), gamma.note) == (3.706, "the deviation is infinite")


def test_the_mean_scale_is_finite_just_above_a_shape_of_one_over_n(systems):
    means = [
        posterior(*systems[0], box=((low, np.inf), (0, np.inf))).scale.mean for low in (0.099, 0.11)
    ]
    assert means[0] == math.inf
    assert 4 < means[1] < 1e6


def test_a_mean_that_comes_from_the_corner_of_the_box_is_found():
    times = np.random.default_rng(1).weibull(2, 60)
    assert posterior(times, box=((0.005, 10), (0.1, 10))).mttf.mean > 1e200
    assert posterior(times, box=((0.05, 10), (0.1, 10))).mttf.mean < 1


def test_the_flat_weibull_posterior_is_cut_off_with_a_warning(systems):
    with pytest.warns(UserWarning, match="no finite integral.*cut off at shape"):
        post = posterior(*systems[0], prior="flat")
    assert post.cut_off
    assert post.mttf.depends_on_cutoff
    assert post.mttf.probability_above(4) == pytest.approx(0.499, abs=1e-3)
    again = posterior(*systems[0], prior="flat", box=post.box)
    assert again.mttf.mean == pytest.approx(post.mttf.mean, rel=1e-8)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"censored": [3, 5]}, "no failures.*box"),
        ({"failures": [4, 4]}, "all times are equal.*box"),
        ({"failures": [3], "censored": [5]}, "1 failure cannot pin down"),
        ({"censored": [3], "family": "exponential"}, "0 failures cannot pin down"),
        ({"failures": [1, 2], "censored": [3] * 99, "prior": "flat"}, "2 failures cannot pin down"),
        ({"failures": [1, 2], "prior": "flat", "box": ((0.1, 9), (0, np.inf))}, "open ends"),
        ({"left_censored": [2, 5], "censored": [1, 4]}, "rows alone"),
        ({"failures": [1, 2], "prior": "logflat"}, "did you mean 'log-flat'"),
        ({"failures": [1, 2], "box": (1, 2)}, r"box must be \(\(shape low"),
        ({"failures": [1, 2], "box": ((2, 1), (1, 2))}, "box of shape needs"),
        ({"failures": [1, 2], "box": ((1, 2), (np.nan, 2))}, "box of scale needs"),
        ({"failures": LifeData([1, 2]), "censored": [3]}, "not both"),
    ],
)
def test_what_has_no_posterior_is_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        posterior(**arguments)


def test_without_failures_a_box_or_the_flat_exponential_prior_still_serves():
    assert posterior([], [3, 5], "exponential", "flat").rate.median == pytest.approx(
        math.log(2) / 8
    )
    post = posterior([], [10] * 20, box=((1, 3), (1, 1e3)))
    assert 10 < post.scale.lower_limit() < post.scale.median < 1e3


def test_a_box_in_the_wrong_unit_draws_a_warning(systems):
    with pytest.warns(UserWarning, match="excludes every law that fits"):
        posterior(*(np.multiply(each, 1000) for each in systems[0]), box=BOXES["weibull"])


def test_arrays_of_times_broadcast(systems):
    post = posterior(*systems[0])
    curve = post.reliability([0, 2, np.inf])
    assert curve.mean.tolist() == [1, post.reliability(2).mean, 0]
    bands = curve.quantile([[0.1], [0.9]])
    assert bands[:, 1] == pytest.approx(post.reliability(2).interval(0.8), rel=1e-8)
    assert bands[:, [0, 2]].tolist() == [[1, 0], [1, 0]]
    assert isinstance(post.mttf.quantile(0.5), float)
    with pytest.raises(InputError, match="t must be a non-negative time"):
        post.reliability(-1)
    with pytest.raises(InputError, match=r"R\(t\) \(3,\), the argument \(2,\)"):
        curve.quantile([0.1, 0.9])
    with pytest.raises(AttributeError, match="rate"):
        _ = post.rate


def test_plug_in_and_pickling(systems):
    post = pickle.loads(pickle.dumps(posterior(*systems[0], prior="flat", box=BOXES["weibull"])))
    assert post.plug_in("mean").sf(2) == pytest.approx(math.exp(-((2 / 4.749) ** 1.629)), abs=1e-4)
    assert post.plug_in().shape == post.shape.median
    with pytest.raises(InputError, match="mean of scale is not finite"):
        posterior(*systems[0]).plug_in("mean")
