"""Sufficient statistics, and the scale integrated out, for the densities that allow it."""

from typing import Any

import mpmath
import sympy
from sympy import Expr, Function, Rational, Symbol, Wild, exp, log, sqrt, symbols

from relsym.codegen import FINITE, POSITIVE, Domain
from relsym.derivations import Page, numeric, proved, proved_up_to
from relsym.derivations.lifedata.logarithms import log_density
from relsym.derivations.lifedata.notation import (
    GAMMA,
    LOGNORMAL,
    SHAPES,
    SUMMAND,
    b,
    k,
    n,
    parameters_of,
    standard,
    with_derivatives,
    x,
)

mean, statistic, slope, curvature, tilt = symbols("mean statistic slope curvature tilt", real=True)

_NEAR = Domain(-1, 1, FINITE)
_SAMPLE = {k: SHAPES, n: Domain(6, 20, POSITIVE), mean: _NEAR, statistic: Domain(0, 2, FINITE)}


def derive_sums(page: Page, failed: Expr, surviving: Expr) -> dict[str, Any]:
    """State what the logarithms of density and survival allow, and describe it for the runtime.

    `conjugate` names the family of the scale given the shape. `sums_censored` says whether
    right-censored rows join the statistic.
    """
    constant, linear, power = (Wild(name, exclude=[x]) for name in "clp")
    if found := failed.expand().match(constant + linear * x - exp(power * x)):
        sums_censored = surviving == -exp(found[power] * x)
        _power_sums(page, failed, *(found[each] for each in (constant, linear, power)))
        if sums_censored:
            _state_censored(page, surviving, found[power])
        return {"conjugate": "gamma", "sums_censored": sums_censored}
    if found := failed.expand().match(constant - linear * x**2):
        _square_sums(page, failed, found[constant], 2 * found[linear])
        return {"conjugate": "lognormal", "sums_censored": False}
    return {"conjugate": None, "sums_censored": False}


def _power_sums(page: Page, failed: Expr, constant: Expr, linear: Expr, power: Expr) -> None:
    total = n * (constant + linear * (mean - b)) - exp(statistic - power * b)
    _state_sum(
        page,
        failed,
        total,
        lambda times: log(sum(exp(power * each) for each in times)),
        f"the logarithm of the sum of the times to the power {power}",
    )
    order = (n * linear - tilt) / power
    _state_conditional(
        page, total, GAMMA, power, order, statistic, (statistic - log(order)) / power
    )
    # The statistic moves with the shape through the power.
    varying = Function("varying")
    known = [varying(k).diff(k, 2), varying(k).diff(k), varying(k)]
    values = [curvature * power.diff(k) ** 2 + slope * power.diff(k, 2), slope * power.diff(k)]
    terms = with_derivatives(total.subs(statistic, varying(k)))
    replacements = list(zip(known, [*values, statistic], strict=True))
    _emit(page, {name: each.subs(replacements) for name, each in terms.items()})


def _square_sums(page: Page, failed: Expr, constant: Expr, precision: Expr) -> None:
    total = n * (constant - precision * ((mean - b) ** 2 + statistic) / 2)
    _state_sum(
        page,
        failed,
        total,
        lambda times: sum((each - sum(times) / len(times)) ** 2 for each in times) / len(times),
        "the variance of the log times",
    )
    centre = mean + tilt / (n * precision)
    _state_conditional(page, total, LOGNORMAL, sympy.S.One, sqrt(n * precision), centre, centre)
    _emit(page, with_derivatives(total))


def _state_sum(page: Page, failed: Expr, total: Expr, summary: Any, meaning: str) -> None:
    def row_by_row(size: int) -> tuple[Expr, Expr]:
        times = symbols(f"x:{size}", real=True)
        summed = total.subs({n: size, mean: sum(times) / size, statistic: summary(times)})
        return summed.expand(), sympy.Add(*(failed.subs(x, each - b) for each in times)).expand()

    page.result(
        "summed_likelihood",
        total,
        f"The log-likelihood of n failures needs only the mean log time and {meaning}.",
        checks=[proved_up_to("It is the sum over the rows", 3, row_by_row)],
        runtime="lifedata.mle",
    )


def _state_censored(page: Page, surviving: Expr, power: Expr) -> None:
    total = page.results["summed_likelihood"].formula
    joined = log(exp(statistic) + exp(power * x))
    page.result(
        "censored_statistic",
        joined,
        "A unit still working at log time x joins that sum, and neither n nor the mean.",
        checks=[
            proved(
                "It adds the log survival",
                total.subs(statistic, joined) - total,
                surviving.subs(x, x - b),
                using=sympy.expand,
            )
        ],
        runtime="lifedata.mle",
    )


def _state_conditional(
    page: Page, total: Expr, law: Expr, power: Expr, order: Expr, offset: Expr, peak: Expr
) -> None:
    weighted = total + tilt * b
    conditional = log_density(standard(law, parameters_of(law)))
    conditional = conditional.subs({x: offset - power * b, k: order}, simultaneous=True) + log(
        power
    )
    integral = (weighted - conditional).subs(b, 0)

    def by_quadrature(*values: Any) -> Any:
        function = sympy.lambdify([*_SAMPLE, tilt, b], exp(weighted), "mpmath")
        edges = [-6, 0, 3, 40]
        area = mpmath.quad(lambda at: function(*values, at), edges)
        return mpmath.log(area)

    point = dict(zip([*_SAMPLE, tilt], [Rational(3, 2), 6, Rational(1, 5), 2, 1], strict=True))
    page.result(
        "scale_integral",
        sympy.expand(integral),
        "The logarithm of the likelihood integrated over b, under a prior exp(tilt·b).",
        checks=[
            proved("What is left of the likelihood is free of b", (weighted - conditional).diff(b)),
            proved("The peak is where stated", weighted.diff(b).subs(b, peak), using=sympy.expand),
            numeric("Quadrature agrees", integral, by_quadrature, [point]),
        ],
        runtime="lifedata.posterior",
    )
    page.kernel(
        "power", {k: SHAPES}, power, "The power of the times in the statistic.", tuned=False
    )
    page.kernel(
        "conditional",
        {**_SAMPLE, tilt: _NEAR},
        {"order": order, "offset": offset, "peak": peak},
        "Given the shape, offset − power·b has the conjugate standard law of shape `order`.",
        tuned=False,
        **SUMMAND,
    )


def _emit(page: Page, terms: dict[str, Expr]) -> None:
    arguments: dict[Symbol, Domain] = {b: _NEAR, **_SAMPLE}
    doc = "The log-likelihood from the sufficient statistics"
    page.kernel("log_summed", arguments, terms["value"], f"{doc}.", tuned=False, **SUMMAND)
    page.kernel(
        "summed_terms",
        {**arguments, slope: _NEAR, curvature: Domain(0, 1, FINITE)},
        terms,
        f"{doc}, with its gradient and Hessian. The last two arguments are the derivatives of the "
        "statistic by the power.",
        tuned=False,
        **SUMMAND,
    )
