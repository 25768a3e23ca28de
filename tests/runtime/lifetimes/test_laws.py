import math
import pickle

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from relsym.lifetimes import Exponential, Gamma, Lifetime, Lognormal, Normal, Rayleigh, Weibull

mpf = mpmath.mpf
EXPOSURES = [1e-18, 1e-9, 1e-3, 0.7, 3, 40, 199, 260, 500]


def by_hazard(cumulative, hazard):
    return lambda t: (
        mpmath.exp(-cumulative(t)),
        -mpmath.expm1(-cumulative(t)),
        hazard(t) * mpmath.exp(-cumulative(t)),
    )


def gamma(shape):
    def truth(t):
        density = t ** (mpf(shape) - 1) * mpmath.exp(-t) / mpmath.gamma(shape)
        upper = mpmath.gammainc(shape, t, regularized=True)
        return upper, mpmath.gammainc(shape, 0, t, regularized=True), density

    return truth


def gaussian(score, slope):
    return lambda t: (
        mpmath.ncdf(-score(t)),
        mpmath.ncdf(score(t)),
        mpmath.npdf(score(t)) * slope(t),
    )


TRUTHS = [
    (Exponential(1), by_hazard(lambda t: t, lambda t: 1)),
    (Weibull(0.5, 0.25), by_hazard(lambda t: 2 * t**0.5, lambda t: t**-0.5)),
    (Weibull(3, 64), by_hazard(lambda t: (t / 64) ** 3, lambda t: 3 * t**2 / 64**3)),
    (Rayleigh(16), by_hazard(lambda t: t**2 / 512, lambda t: t / 256)),
    (Gamma(0.3, 1), gamma(0.3)),
    (Gamma(7.5, 1), gamma(7.5)),
    (Gamma(201, 1), gamma(201)),
    (Normal(240, 8), gaussian(lambda t: (t - 240) / 8, lambda t: mpf(1) / 8)),
    (Lognormal(1, 0.25), gaussian(lambda t: 4 * (mpmath.log(t) - 1), lambda t: 4 / t)),
]
PEERS = [
    (Exponential(2e-9), stats.expon(scale=5e8)),
    (Weibull(0.7, 3e6, 1e5), stats.weibull_min(0.7, 1e5, 3e6)),
    (Weibull(12, 2), stats.weibull_min(12, scale=2)),
    (Rayleigh(1e-6), stats.rayleigh(scale=1e-6)),
    (Gamma(2.5, 4), stats.gamma(2.5, scale=0.25)),
    (Normal(100, 5), stats.norm(100, 5)),
    (Lognormal(3, 1.5), stats.lognorm(1.5, scale=math.exp(3))),
]
LAWS = [law for law, _ in PEERS]


@pytest.mark.parametrize(("law", "truth"), TRUTHS, ids=[repr(law) for law, _ in TRUTHS])
def test_functions_agree_with_mpmath_also_where_survival_underflows(law, truth):
    with mpmath.workdps(40):
        for t in [*EXPOSURES, 3000, 1e6]:
            sf, cdf, pdf = truth(mpf(t))
            level = -mpmath.log1p(-cdf) if cdf < 0.5 else -mpmath.log(sf)
            found = [law.sf(t), law.cdf(t), law.pdf(t), law.hazard(t), law.cumulative_hazard(t)]
            expected = [float(each) for each in (sf, cdf, pdf, pdf / sf, level)]
            assert found == pytest.approx(expected, rel=1e-12, abs=1e-292), t


@pytest.mark.parametrize(("law", "peer"), PEERS, ids=map(repr, LAWS))
def test_moments_and_quantiles_agree_with_scipy(law, peer):
    q = np.array([1e-12, 0.1, 0.5, 0.999])
    np.testing.assert_allclose(law.ppf(q), peer.ppf(q), rtol=1e-12)
    np.testing.assert_allclose(law.isf(q), peer.isf(q), rtol=1e-12)
    np.testing.assert_allclose([law.mean(), law.std()], [peer.mean(), peer.std()], rtol=1e-12)


@pytest.mark.parametrize("law", LAWS, ids=repr)
def test_the_ends_of_time_give_limits(law):
    assert (law.sf(math.inf), law.cdf(math.inf), law.pdf(math.inf)) == (0, 1, 0)
    assert law.cumulative_hazard(math.inf) == law.ppf(1) == math.inf
    assert law.sf(0) == 1
    assert law.ppf(0) == getattr(law, "location", 0)
    for function in (law.sf, law.cdf, law.pdf, law.hazard):
        assert (function([0, 1e-300, 1e300, math.inf]) >= 0).all()


@pytest.mark.parametrize("law", LAWS, ids=repr)
def test_a_scalar_gives_a_float_and_the_law_pickles(law):
    twin = pickle.loads(pickle.dumps(law))
    for name in ("sf", "cdf", "pdf", "hazard", "ppf", "isf"):
        assert type(getattr(twin, name)(1)) is float
        assert getattr(twin, name)(0.5) == getattr(law, name)(0.5)
    assert type(law.mean()) is type(law.var()) is type(law.rvs()) is float


@pytest.mark.parametrize(("shape", "density"), [(0.5, math.inf), (1, 0.25), (2, 0)])
def test_the_density_at_the_start(shape, density):
    assert Weibull(shape, 4).pdf(0) == Gamma(shape, 0.25).pdf(0) == density
    delayed = Weibull(shape, 4, location=2)
    assert (delayed.sf(1), delayed.pdf(1), delayed.hazard(1)) == (1, 0, 0)


def test_a_rate_of_zero_never_fails():
    law = Exponential(0)
    assert (law.sf(math.inf), law.cdf(math.inf), law.pdf(math.inf)) == (1, 0, 0)
    assert (law.ppf(0), law.ppf(0.1), law.mean()) == (0, math.inf, math.inf)


def test_the_normal_mass_below_zero_fails_at_once():
    law = Normal(1, 1)
    assert law.cdf(0) == pytest.approx(stats.norm.cdf(-1), rel=1e-14)
    assert law.ppf(0.1) == 0
    assert [law.mean(), law.var()] == pytest.approx(
        [Lifetime.mean(law), Lifetime.var(law)], rel=1e-13
    )


def test_parameters_broadcast_and_are_kept_from_change():
    scales = np.array([[1.0], [2.0]])
    law = Weibull([1, 2, 3], scales)
    scales[:] = -1
    assert law.sf(1.0).shape == law.mean().shape == law.rvs().shape == (2, 3)
    assert law.sf(1.0)[1, 1] == Weibull(2, 2).sf(1.0)
    with pytest.raises(AttributeError):
        law.shape = 2


@given(st.floats(0.2, 20), st.floats(-30, 30), st.floats(1e-200, 0.999))
def test_weibull_quantiles_invert_the_cdf(shape, log_scale, q):
    law = Weibull(shape, 10**log_scale)
    t = law.ppf(q)
    assert t < 1e-270 or law.cdf(t) == pytest.approx(q, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Exponential(-1), "rate must be non-negative"),
        (lambda: Exponential(math.nan), "rate must be"),
        (lambda: Exponential("fast"), "rate must be a real number"),
        (lambda: Weibull(0, 1), "shape must be positive"),
        (lambda: Weibull(1, 1, -1), "location must be non-negative"),
        (lambda: Weibull([1, 2], [1, 2, 3]), r"broadcast together: shape \(2,\), scale \(3,\)"),
        (lambda: Weibull([1, 2], 1).rvs((3, 1)), r"size must end in .* \(2,\)"),
        (lambda: Gamma(1, math.inf), "rate must be positive and finite"),
        (lambda: Lognormal(0, 0), "sigma must be positive"),
        (lambda: Exponential(1).sf([1, -1]), "t must be a non-negative time"),
        (lambda: Gamma(1, 1).cdf(math.nan), "t must be"),
        (lambda: Exponential(1).ppf(1.5), "q must be a probability"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_the_elementary_laws_and_groups_load_no_scipy(run_python):
    code = """
import sys
from relsym import lifetimes, standby
for life in lifetimes.Exponential(1), lifetimes.Weibull(2, 1), standby.warm(1, 0.1, 3):
    life.sf(1), life.ppf(0.5), life.var()
print(sorted({"scipy", "sympy", "jinja2", "Cython"} & set(sys.modules)))
"""
    assert run_python(code) == "[]"
