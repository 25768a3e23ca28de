from types import SimpleNamespace

import mpmath
import numpy as np
import pytest
from scipy import stats

from relsym.lifedata import LifeData


@pytest.fixture(scope="session")
def systems():
    """The failures and failure-free periods of Lukin et al., §4."""
    return [
        ([1.4, 2.5, 3.7, 0.9, 2.1, 3.2, 0.7, 3.5, 3.4, 1.8], [5, 5, 4, 4, 4]),
        ([2.7, 3.3, 1.3, 4.9, 4.5, 3.6, 4.1], [6, 6, 6, 7]),
    ]


@pytest.fixture(scope="session")
def mixed():
    """Rows of every kind, with counts."""
    return LifeData(
        [1.1, 2.3, 2.9, 4.2],
        [3, 5],
        left_censored=[1.5],
        intervals=[(1, 2), (2, 4), (0, 0.8)],
        failure_counts=[1, 2, 1, 3],
        censored_counts=[2, 4],
        left_censored_counts=[2],
        interval_counts=[3, 2, 1],
    )


@pytest.fixture(scope="session")
def peer():
    """SciPy's laws by relsym's parameters, and the log-likelihood that they give."""
    laws = {
        "weibull": lambda shape, scale: (stats.weibull_min, (shape, 0, scale)),
        "gamma": lambda shape, rate: (stats.gamma, (shape, 0, 1 / rate)),
        "exponential": lambda rate: (stats.expon, (0, 1 / rate)),
        "lognormal": lambda sigma, mu: (stats.lognorm, (sigma, 0, np.exp(mu))),
        "normal": lambda sigma, mu: (stats.norm, (mu, sigma)),
        "loglogistic": lambda shape, scale: (stats.fisk, (shape, 0, scale)),
    }

    def call(method, family, parameters, *t):
        law, arguments = laws[family](*parameters)
        with np.errstate(all="ignore"):
            return getattr(law, method)(*t, *arguments)

    @np.errstate(all="ignore")
    def log_likelihood(family, data, *parameters):
        def at(method, t):
            return call(method, family, parameters, t)

        terms = [
            (data.failures, lambda t: at("logpdf", t)),
            (data.censored, lambda t: at("logsf", t)),
            (data.left_censored, lambda t: at("logcdf", t)),
            (data.intervals, lambda pair: np.log(at("sf", pair[0] or -np.inf) - at("sf", pair[1]))),
        ]
        return sum(
            count * term(t)
            for rows, term in terms
            for t, count in zip(rows.times, rows.counts, strict=True)
        )

    return SimpleNamespace(call=call, log_likelihood=log_likelihood)


def _normal(z, slope):
    return mpmath.ncdf(-z), mpmath.npdf(z) * slope


# Survival and density in mpmath.
_LAWS = {
    "weibull": lambda t, shape, scale: (
        (r := mpmath.exp(-((t / scale) ** shape))),
        r * shape / t * (t / scale) ** shape,
    ),
    "gamma": lambda t, shape, rate: (
        mpmath.gammainc(shape, rate * t, regularized=True),
        (rate * t) ** shape * mpmath.exp(-rate * t) / t / mpmath.gamma(shape),
    ),
    "exponential": lambda t, rate: (mpmath.exp(-rate * t), rate * mpmath.exp(-rate * t)),
    "lognormal": lambda t, sigma, mu: _normal((mpmath.log(t) - mu) / sigma, 1 / (sigma * t)),
    "normal": lambda t, sigma, mu: _normal((t - mu) / sigma, 1 / sigma),
    "loglogistic": lambda t, shape, scale: (
        (r := 1 / (1 + (t / scale) ** shape)),
        r * (1 - r) * shape / t,
    ),
}


def _exact_log_likelihood(families, data, values):
    def law(t):
        t = mpmath.mpf(t) - values.get("location", 0)
        if t <= 0:
            return 1, 0
        weight = values.get("weight_1", 1 - values.get("never_failing", 0))
        survival, density = values.get("never_failing", 0), 0
        for part, family in enumerate(families):
            suffix = f"_{part + 1}" * (len(families) - 1)
            names = _LAWS[family].__code__.co_varnames[1 : _LAWS[family].__code__.co_argcount]
            own = _LAWS[family](t, *(values[name + suffix] for name in names))
            share = 1 - weight if part else weight
            survival, density = survival + share * own[0], density + share * own[1]
        return survival, density

    kinds = [
        lambda t, entry: law(t)[1],
        lambda t, entry: law(t)[0],
        lambda t, entry: law(entry)[0] - law(t)[0],
        lambda pair, entry: law(pair[0])[0] - law(pair[1])[0],
    ]
    return sum(
        count * mpmath.log(kind(t, entry) / law(entry)[0])
        for kind, rows in zip(kinds, data.rows, strict=True)
        for t, count, entry in zip(rows.times, rows.counts.tolist(), rows.entries, strict=True)
    )


@pytest.fixture(scope="session")
def assert_at_maximum():
    """A step of Newton's method on mpmath's likelihood moves no free parameter by 1e-9."""

    @mpmath.workdps(30)
    def check(fit, *families):
        free = [name for name in fit.parameters if name not in fit.fixed]
        best = np.array([fit.parameters[name] for name in free])

        def at(offsets):
            moved = {
                x: fit.parameters[x] * (1 + step * int(y))
                for x, y in zip(free, offsets, strict=True)
            }
            return _exact_log_likelihood(families, fit.data, fit.parameters | moved)

        step, unit = mpmath.mpf(10) ** -9, np.eye(len(free))
        top, ahead, behind = at(0 * best), list(map(at, unit)), list(map(at, -unit))
        gradient = [float((x - y) / (2 * step)) for x, y in zip(ahead, behind, strict=True)]
        bend = np.zeros_like(unit)
        for i, j in zip(*np.triu_indices(len(free)), strict=True):
            bend[i, j] = bend[j, i] = (at(unit[i] + unit[j]) - ahead[i] - ahead[j] + top) / step**2
        assert fit.log_likelihood == pytest.approx(float(top), rel=1e-11)
        assert np.linalg.eigvalsh(bend).max() < 0
        assert np.abs(np.linalg.solve(bend, gradient)).max() < 1e-9
        errors = np.abs(best) * np.sqrt(np.linalg.inv(-bend).diagonal())
        assert [fit.standard_errors[name] for name in free] == pytest.approx(errors, rel=1e-4)

    return check


@pytest.fixture(scope="session")
def observe():
    """Lives as the field sees them: with weights, and perhaps late and between checks."""

    def sample(lives, end, late=0.0, inspected=False, seed=0):
        source, size = np.random.default_rng(seed), len(lives)
        entries = source.uniform(0, late, size) * (source.random(size) < 0.7)
        ends = entries + source.uniform(end / 2, end, size)
        pairs = np.where((lives < ends)[:, None], lives[:, None], np.c_[ends, ends + np.inf])
        if inspected:
            kind = np.where(lives < ends, np.arange(size) % 4, 0)
            pairs[kind == 1] = np.c_[np.maximum(0.85 * lives, entries), 1.2 * lives][kind == 1]
            pairs[kind == 2] = np.c_[entries - np.inf, 1.5 * lives][kind == 2]
        seen, counts = lives > entries, source.uniform(0.5, 1.5, size)
        return LifeData(
            intervals=pairs[seen], interval_entries=entries[seen], interval_counts=counts[seen]
        )

    return sample
