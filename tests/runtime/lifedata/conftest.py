from types import SimpleNamespace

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
            (data.intervals, lambda pair: np.log(at("sf", pair[0]) - at("sf", pair[1]))),
        ]
        return sum(
            count * term(t)
            for rows, term in terms
            for t, count in zip(rows.times, rows.counts, strict=True)
        )

    return SimpleNamespace(call=call, log_likelihood=log_likelihood)
