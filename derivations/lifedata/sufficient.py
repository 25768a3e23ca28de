"""Sufficient statistics, and the scale integrated out, for the densities that allow it."""

from functools import lru_cache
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
from relsym.derivations.lifedata.small_sample import as_computed

mean, statistic, slope, curvature, tilt = symbols("mean statistic slope curvature tilt", real=True)

_POWER = Symbol("p", positive=True)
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
    # The statistic moves with the shape through the power.
    varying = Function("varying")
    known = [varying(k).diff(k, 2), varying(k).diff(k), varying(k)]
    values = [curvature * power.diff(k) ** 2 + slope * power.diff(k, 2), slope * power.diff(k)]

    def terms(summed: Expr) -> dict[str, Expr]:
        replacements = list(zip(known, [*values, statistic], strict=True))
        found = with_derivatives(summed.subs(statistic, varying(k)))
        return {name: each.subs(replacements) for name, each in found.items()}

    _state_sum(
        page,
        failed,
        total,
        terms,
        lambda times: log(sum(exp(_POWER * each) for each in times)),
        power,
        f"the logarithm of the sum of the times to the power {power}",
    )
    order = (n * linear - tilt) / power
    _state_conditional(
        page, total, GAMMA, power, order, statistic, (statistic - log(order)) / power
    )
    _emit(page, total, terms)


def _square_sums(page: Page, failed: Expr, constant: Expr, precision: Expr) -> None:
    total = n * (constant - precision * ((mean - b) ** 2 + statistic) / 2)
    _state_sum(
        page,
        failed,
        total,
        with_derivatives,
        lambda times: sum((each - sum(times) / len(times)) ** 2 for each in times) / len(times),
        sympy.S.One,
        "the variance of the log times",
    )
    centre = mean + tilt / (n * precision)
    _state_conditional(page, total, LOGNORMAL, sympy.S.One, sqrt(n * precision), centre, centre)
    _emit(page, total, with_derivatives)


def _state_sum(
    page: Page, failed: Expr, total: Expr, terms: Any, summary: Any, power: Expr, meaning: str
) -> None:
    def sample(times: Any) -> dict[Symbol, Expr]:
        moving = [summary(times).diff(_POWER, order).subs(_POWER, power) for order in range(3)]
        found = dict(zip([statistic, slope, curvature], moving, strict=True))
        return found | {n: len(times), mean: sum(times) / len(times)}

    def rows(times: Any) -> Expr:
        return sympy.Add(*(failed.subs(x, each - b) for each in times))

    def row_by_row(stated: Expr, size: int) -> tuple[Expr, Expr]:
        times = symbols(f"x:{size}", real=True)
        return stated.subs(sample(times)).expand(), rows(times).expand()

    two = [Rational(-1, 3), Rational(4, 5)]
    page.result(
        "summed_likelihood",
        total,
        f"The log-likelihood of n failures needs only the mean log time and {meaning}.",
        checks=[
            lambda stated: [
                proved_up_to(
                    "It is the sum over the rows", 3, lambda size: row_by_row(stated, size)
                )
            ],
            numeric(
                "So are its derivatives, for two rows",
                [each.subs(sample(two)) for each in terms(total).values()],
                list(with_derivatives(rows(two)).values()),
                [{k: Rational(3, 2), b: Rational(1, 7)}],
            ),
        ],
    )


def _state_censored(page: Page, surviving: Expr, power: Expr) -> None:
    total = page.results["summed_likelihood"].formula
    page.result(
        "censored_statistic",
        log(exp(statistic) + exp(power * x)),
        "A unit still working at log time x joins that sum, and neither n nor the mean.",
        checks=lambda joined: [
            proved(
                "It adds the log survival",
                total.subs(statistic, joined) - total,
                surviving.subs(x, x - b),
                using=sympy.expand,
            )
        ],
    )


def _state_conditional(
    page: Page, total: Expr, law: Expr, power: Expr, order: Expr, offset: Expr, peak: Expr
) -> None:
    weighted, density = total + tilt * b, log_density(standard(law, parameters_of(law)))

    def what_is_left(stated: dict[str, Expr]) -> Expr:
        inner = {x: stated["offset"] - stated["power"] * b, k: stated["order"]}
        return weighted - density.subs(inner, simultaneous=True) - log(stated["power"])

    conditional = page.result(
        "conditional",
        {"order": order, "offset": offset, "peak": peak, "power": power},
        "Given the shape and a prior exp(tilt·b), offset − power·b has a standard law of shape "
        "`order`, and b is most probable at `peak`.",
        checks=lambda stated: [
            proved("What is left of the likelihood is free of b", what_is_left(stated).diff(b)),
            proved(
                "The peak is where stated",
                weighted.diff(b).subs(b, stated["peak"]),
                using=sympy.expand,
            ),
        ],
    )

    @lru_cache
    def by_quadrature(*values: Any) -> Any:
        function = sympy.lambdify([*_SAMPLE, tilt, b], exp(weighted), "mpmath")
        return mpmath.log(mpmath.quad(lambda at: function(*values, at), [-6, 0, 3, 40]))

    point = dict(zip([*_SAMPLE, tilt], [Rational(3, 2), 6, Rational(1, 5), 2, 1], strict=True))
    page.result(
        "scale_integral",
        sympy.expand(what_is_left(conditional).subs(b, 0)),
        "The logarithm of the likelihood integrated over b, under that prior.",
        checks=lambda stated: [numeric("Quadrature agrees", stated, by_quadrature, [point])],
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


def _emit(page: Page, total: Expr, terms: Any) -> None:
    arguments: dict[Symbol, Domain] = {b: _NEAR, **_SAMPLE}
    doc = "The log-likelihood from the sufficient statistics"
    page.kernel("log_summed", arguments, total, f"{doc}.", tuned=False, **SUMMAND)
    arguments = {**arguments, slope: _NEAR, curvature: Domain(0, 1, FINITE)}
    page.kernel(
        "summed_terms",
        arguments,
        terms(total),
        f"{doc}, with its gradient and Hessian. The last two arguments are the derivatives of the "
        "statistic by the power.",
        computes=lambda summed_likelihood: as_computed(terms(summed_likelihood), *arguments),
        tuned=False,
        **SUMMAND,
    )
