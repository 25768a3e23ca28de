"""Posteriors of field data, the classical limit, and draws for a system."""

import pickle
import runpy
from pathlib import Path

import numpy as np
import pytest
from scipy import integrate, special, stats

from relsym import InputError, Structure, structure
from relsym.lifedata import LifeData, _likelihood, mle, posterior, weibayes

TIMES, ENDS = np.array([3.1, 4.4, 5.2, 5.9, 6.8, 7.7, 9.0]), np.array([8.0, 12, 12, 12])


def on_a_grid(log_density, first, second, points=301):
    """Gauss nodes in a box of two parameters, and the posterior probability of each."""
    nodes, weights = np.polynomial.legendre.leggauss(points)
    x, y = np.meshgrid(*(low + (high - low) * (nodes + 1) / 2 for low, high in (first, second)))
    with np.errstate(all="ignore"):
        masses = np.exp(log_density(x[..., None], y[..., None]))[..., 0] * np.outer(
            weights, weights
        )
    return x, y, masses / masses.sum()


def log_likelihood(density, survival, entries=0.0):
    failed = np.log(density(TIMES) / survival(entries + 0 * TIMES)).sum(axis=-1, keepdims=True)
    return failed + np.log(survival(ENDS)).sum(axis=-1, keepdims=True)


def weibull(shape, scale, location=0.0, never=0.0):
    """Its density and survival."""
    law = stats.weibull_min(shape, location, scale)
    return lambda t: (1 - never) * law.pdf(t), lambda t: never + (1 - never) * law.sf(t)


def normal(sigma, mu):
    return stats.norm(mu, sigma).pdf, lambda t: np.where(t > 0, stats.norm(mu, sigma).sf(t), 1)


CASES = {
    "late": ({"failure_entries": [2.0] * 7}, ((0.3, 7), (4, 30)), weibull),
    "normal": ({"family": "normal"}, ((1, 12), (1, 20)), normal),
    "known location": (
        {"fixed": {"location": 2}},
        ((0.3, 7), (2, 30)),
        lambda k, s: weibull(k, s, 2),
    ),
    "location": (
        {"family": "weibull3", "fixed": {"shape": 2}},
        ((2, 30), (0, 3.1)),
        lambda s, g: weibull(2, s, g),
    ),
    "survivors": (
        {"never_failing": True, "fixed": {"shape": 3}},
        ((2, 30), (0, 1)),
        lambda s, p: weibull(3, s, 0, p),
    ),
    "known survivors": (
        {"fixed": {"never_failing": 0.2}},
        ((0.3, 7), (2, 30)),
        lambda k, s: weibull(k, s, 0, 0.2),
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_two_free_parameters_against_a_plain_grid(case):
    options, box, law = CASES[case]
    entries = 2.0 * ("failure_entries" in options)
    post = posterior(TIMES, ENDS, prior="flat", box=box, **options)
    x, y, masses = on_a_grid(lambda *at: log_likelihood(*law(*at), entries), *box, 121)
    values = dict(zip(post.names, (x, y), strict=True))
    for name, grid in values.items():
        assert getattr(post, name).mean == pytest.approx((masses * grid).sum(), rel=1e-6)
    surviving = law(x, y)[1](5.0)
    assert post.reliability(5).mean == pytest.approx((masses * surviving).sum(), rel=1e-6)
    # A step across the nodes limits the grid to about two digits here.
    assert masses[surviving > post.reliability(5).lower_limit(0.9)].sum() == pytest.approx(
        0.9, abs=4e-3
    )
    lasting = law(x, y)[1](post.life(0.3).lower_limit(0.8))
    assert masses[lasting > 0.7].sum() == pytest.approx(0.8, abs=4e-3)
    density = np.exp(
        log_likelihood(*law(x[60, 30], y[60, 30]), entries)
        - log_likelihood(*law(x[40, 50], y[40, 50]), entries)
    )
    assert post.pdf(x[60, 30], y[60, 30]) / post.pdf(x[40, 50], y[40, 50]) == pytest.approx(
        density[0]
    )


def test_the_mean_life_of_a_normal_or_shifted_law():
    box = ((1, 12), (1, 20))
    sigma, mu, masses = on_a_grid(lambda *at: log_likelihood(*normal(*at)), *box, 121)
    means = mu * special.ndtr(mu / sigma) + sigma * stats.norm.pdf(mu / sigma)
    mttf = posterior(TIMES, ENDS, "normal", "flat", box).mttf
    assert mttf.mean == pytest.approx((masses * means).sum(), rel=1e-6)
    assert masses[means < mttf.median].sum() == pytest.approx(0.5, abs=4e-3)
    shifted = posterior(TIMES + 10, ENDS + 10, fixed={"location": 10}).mttf
    assert shifted.lower_limit() == pytest.approx(10 + posterior(TIMES, ENDS).mttf.lower_limit())


def test_a_complete_normal_sample_gives_students_limits():
    post, spread = posterior(TIMES, family="normal"), TIMES.std(ddof=1)
    student = stats.t(6, TIMES.mean(), spread / 7**0.5)
    assert (*post.mu.interval(0.9), post.mu.std) == pytest.approx(
        (*student.interval(0.9), student.std())
    )
    assert post.sigma.upper_limit(0.9) == pytest.approx(
        spread * (6 / stats.chi2.ppf(0.1, 6)) ** 0.5
    )
    assert post.sigma.mean == pytest.approx(spread * 3**0.5 * special.gamma(2.5) / special.gamma(3))


def test_a_known_shape_gives_the_chi_square_law():
    post = pickle.loads(
        pickle.dumps(posterior(TIMES, ENDS, fixed={"shape": 3}, failure_entries=TIMES / 2))
    )
    exposure = 7 / 8 * np.sum(TIMES**3) + np.sum(ENDS**3)
    assert post.scale.lower_limit(0.9) == pytest.approx(
        (2 * exposure / stats.chi2.ppf(0.9, 14)) ** (1 / 3)
    )
    assert (post.names, post.shape.median, post.plug_in().shape) == (("scale",), 3, 3)


def test_a_known_scale_gives_a_mean_life_that_is_not_monotone():
    post = posterior(TIMES, ENDS, fixed={"scale": 9})
    a = np.linspace(-4, 3, 40001)
    with np.errstate(all="ignore"):
        density = np.exp(log_likelihood(*weibull(np.exp(a)[:, None], 9))[:, 0])
    masses, means = density / density.sum(), 9 * special.gamma(1 + np.exp(-a))
    assert masses[means > post.mttf.lower_limit(0.7)].sum() == pytest.approx(0.7, abs=1e-3)
    assert post.reliability(3).mean == pytest.approx(masses @ np.exp(-(3 ** -np.exp(a))))
    assert post.reliability(3).median == pytest.approx(np.exp(-(3**-post.shape.median)))
    assert post.mttf.mean == np.inf
    ends = post.life(0.1).interval(0.5)
    assert integrate.fixed_quad(post.life(0.1).pdf, *ends)[0] == pytest.approx(0.5, rel=1e-4)


def test_in_the_end_only_the_fraction_that_never_fails_is_left():
    post = posterior(TIMES, ENDS, "exponential", never_failing=True)
    assert post.reliability(np.inf).interval() == post.never_failing.interval()
    known = posterior(TIMES, ENDS, "exponential", fixed={"never_failing": 0.2})
    assert known.unreliability(np.inf).median == pytest.approx(0.8)


def test_three_free_parameters_have_no_posterior_and_modes_are_not_pooled_in_silence():
    with pytest.raises(InputError, match="at most two free parameters"):
        posterior(TIMES, family="weibull3")
    with pytest.warns(UserWarning, match="pools the failure modes"):
        posterior(TIMES, failure_modes=list("aababba"))


@pytest.mark.parametrize("family", ["weibull", "loglogistic"])
def test_when_all_enter_late_the_plateau_is_cut_off_or_a_box_is_asked_for(family):
    lives = 5 * stats.weibull_min.ppf(np.arange(0.05, 1, 0.02), 3)
    entries = np.minimum(lives / 2, 2)
    with pytest.warns(UserWarning, match="every unit entered late"):
        post = posterior(lives, family=family, failure_entries=entries)
    boxed = posterior(lives, family=family, box=((0.5, 20), (1, 20)), failure_entries=entries)
    assert post.cut_off
    assert post.life(0.5).lower_limit() == pytest.approx(boxed.life(0.5).lower_limit(), rel=1e-5)
    with pytest.raises(InputError, match=r"entered late.*give a box"):
        posterior([11, 12, 15], family=family, failure_entries=[10] * 3)


@pytest.mark.filterwarnings("ignore:the box excludes")
@pytest.mark.parametrize("box", [None, ((2.6, 9), (0.1, 50))])
def test_the_interpolant_of_many_intervals_changes_nothing(box, monkeypatch):
    source = np.random.default_rng(0)
    lives = 5 * source.weibull(1.6, 40)
    data = LifeData(
        [], [9], intervals=lives[:, None] * source.uniform([0.6, 1.1], [0.9, 2], (40, 2))
    )

    def figures():
        post = posterior(data, box=box)
        found = [post.mttf.lower_limit(0.999), post.unreliability(1e-3).mean, post.life(0.1).median]
        return found, post._likelihood._interpolant

    quick, used = figures()
    monkeypatch.setattr(_likelihood, "_MANY_INTERVALS", 1000)
    slow, unused = figures()
    assert used.sketch and not unused
    assert quick == pytest.approx(slow, rel=1e-7)


def test_the_classical_limit():
    assert weibayes([], [100] * 10, 2).scale == pytest.approx((1e5 / np.log(10)) ** 0.5, rel=1e-13)
    levels, time = np.array([0.6, 0.9, 0.99]), TIMES.sum() + ENDS.sum()
    limits = weibayes(TIMES, ENDS, 1, levels).mean()
    assert limits == pytest.approx(2 * time / stats.chi2.ppf(levels, 16), rel=1e-13)
    assert limits.tolist() == [weibayes(TIMES, ENDS, 1, each).mean() for each in levels]
    late = weibayes([], [5e200], 3, censored_entries=[4e200], intervals=[(1e200, 9e200)])
    assert late.scale == pytest.approx(1e200 * (2 * 62 / stats.chi2.ppf(0.9, 4)) ** (1 / 3))
    with pytest.raises(InputError, match="needs the shape"):
        weibayes(TIMES, ENDS)


def test_after_a_test_of_fixed_length_the_classical_limit_holds_and_the_posterior_cautions():
    lives = np.random.default_rng(0).exponential(8200, (600, 20))
    held = [weibayes(x[x < 1000], [1000] * (x >= 1000).sum(), 1).mean() < 8200 for x in lives]
    assert np.mean(held) > 0.88
    assert "less often than they say" in repr(posterior([300], [1000] * 19, "exponential"))
    assert not posterior(TIMES).caution
    with pytest.raises(InputError, match="weibayes"):
        posterior([], [1000] * 20)


def test_a_fits_uncertainty_carries_into_a_system():
    q = posterior(TIMES, ENDS, "exponential").unreliability(1)
    spread = structure.uncertainty(Structure.parse("a | b"), {"a": q, "b": 0.5}, 40_000)
    assert spread.mean == pytest.approx(q.mean / 2, abs=4 * spread.standard_error)
    rates = stats.gamma(7, scale=1 / (TIMES.sum() + ENDS.sum()))
    scores = np.random.default_rng(3).standard_normal(500)
    assert q.rvs(500, 3) == pytest.approx(-np.expm1(-rates.ppf(special.ndtr(scores))), rel=2e-5)
    fit = mle(TIMES, ENDS)
    limits = fit.unreliability_distribution(2).quantile([0.025, 0.975])
    assert limits == pytest.approx(fit.unreliability_interval(2, 0.95), rel=1e-3)


def test_the_example_from_data_to_system():
    names = runpy.run_path(str(Path(__file__).parents[3] / "examples" / "data_to_system.py"))
    pump, valve, spread = (names[each] for each in ("pump", "valve", "spread"))
    both_pumps = pump.mean**2 + pump.std**2
    expected = 1 - (1 - both_pumps) * (1 - valve.mean)
    assert spread.mean == pytest.approx(expected, abs=4 * spread.standard_error)
