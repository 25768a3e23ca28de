import importlib
import json
from pathlib import Path

import numpy as np
import pytest
import sympy
from scipy import optimize, stats

from relsym import InputError, lifedata
from relsym.derivations.lifedata import family, new_family, notation, rate, scale, shape, t
from relsym.derivations.lifetimes import symbolic
from relsym.lifedata._families import Family
from relsym.models.laws import Law

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("weibull", {"shape": 1.5, "scale": 3.0}),
        ("gamma", {"shape": 2.5, "rate": 0.5}),
        ("exponential", {"rate": 0.5}),
        ("lognormal", {"mu": 1.0, "sigma": 0.5}),
    ],
)
def test_each_family_is_the_lifetime_of_that_name(name, values):
    law = symbolic(Law(name, values), "unit", t)
    fitted = getattr(notation, name.upper()).subs(
        {getattr(notation, k): v for k, v in values.items()}
    )
    assert float(fitted.subs(t, 2)) == pytest.approx(
        float(law.survival.subs(law.parameters).subs(t, 2))
    )


@pytest.mark.parametrize(
    ("survival", "message"),
    [
        (sympy.exp(-t / sympy.Symbol("theta")), "holds theta"),
        (sympy.exp(-(t**shape)), "needs one of scale, rate and mu"),
        (sympy.exp(-rate * t / scale), "needs one of scale, rate and mu"),
        (sympy.exp(-rate), "an expression in"),
    ],
)
def test_a_survival_outside_the_form_is_refused(survival, message):
    with pytest.raises(InputError, match=message):
        _ = new_family("mine", survival).page


@pytest.mark.parametrize(
    ("survival", "claim"),
    [
        (sympy.exp(-rate * t**2), "only stretches time"),
        (1 / (2 + rate * t), "falls from 1 to 0"),
    ],
)
def test_a_wrong_survival_fails_its_check(survival, claim):
    checks = new_family("mine", survival).page.results["reliability"].checks
    assert any(claim in each.claim and each.run().verdict == "refuted" for each in checks)


def test_a_planted_mistake_in_the_hessian_is_found(monkeypatch):
    def careless(value):
        terms = notation.with_derivatives(value)
        return terms | {"d_aa": terms["d_aa"] - terms["d_a"]}

    monkeypatch.setattr(family, "with_derivatives", careless)
    results = new_family("mine", 1 / (1 + (t / scale) ** shape)).page.results
    assert all(each.run().passed for each in results["score"].checks)
    assert "refuted" in {each.run().verdict for each in results["hessian"].checks}


def test_a_researchers_family_builds_and_fits(run_relsym, tmp_path, monkeypatch):
    folder = tmp_path / "built"
    done = run_relsym(
        "build",
        EXAMPLES / "new_lifetime_family.py",
        "-o",
        folder,
        "--name",
        "log_logistic",
        "--strict",
    )
    assert done.returncode == 0, done.stderr
    monkeypatch.syspath_prepend(folder)
    package = importlib.import_module("log_logistic")

    failures, censored = (
        np.array([1.4, 2.5, 3.7, 0.9, 2.1, 3.2, 0.7, 3.5, 3.4, 1.8]),
        [5, 5, 4, 4, 4],
    )

    def loss(p):
        law = stats.fisk(p[0], scale=p[1])
        return -law.logpdf(failures).sum() - law.logsf(censored).sum()

    best = optimize.minimize(loss, [2, 3], method="Nelder-Mead", tol=1e-9)
    fit = lifedata.mle(failures, censored, package)
    assert [fit.shape, fit.scale, -fit.log_likelihood] == pytest.approx(
        [*best.x, best.fun], rel=1e-6
    )
    law, times = stats.fisk(fit.shape, scale=fit.scale), [0, 1e-9, 2, np.inf]
    for method in ("sf", "cdf", "pdf"):
        assert getattr(fit, method)(times) == pytest.approx(getattr(law, method)(times), rel=1e-12)
    assert (fit.mean(), fit.ppf(0.1)) == pytest.approx((law.mean(), law.ppf(0.1)))

    # Every model that is made from a family takes this one as it takes the shipped one.
    for options in (
        {"failure_entries": failures / 3, "fixed": {"shape": 2}},
        {"fixed": {"never_failing": 0.1}},
        {"location": True},
    ):
        own, shipped = (
            lifedata.mle(failures + 5, [12], x, **options) for x in (package, "loglogistic")
        )
        assert own.parameters == pytest.approx(shipped.parameters, rel=1e-10)

    # The mean is infinite at a shape of 1 or less.
    post = lifedata.posterior(failures, censored, package)
    assert post.mttf.probability_above(1e200) == pytest.approx(
        post.shape.probability_below(1), abs=1e-6
    )
    assert post.mttf.quantile(0.99) == np.inf

    done = run_relsym("fit", EXAMPLES / "life_system_1.csv", "--family", "log_logistic", "--json")
    assert json.loads(done.stdout)["mle"]["shape"] == pytest.approx(fit.shape)

    shapes = np.array([0.5, 1.2, 4])
    derived = package._kernels.log_mean(shapes)
    monkeypatch.delattr(package._kernels, "log_mean")
    with np.errstate(all="ignore"):
        assert Family("log_logistic._kernels").log_mean(shapes) == pytest.approx(derived, rel=1e-8)
