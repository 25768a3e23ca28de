"""The normal family, which needs no likelihood kernels of its own."""

from dataclasses import replace
from functools import cache
from typing import Any

import mpmath
import sympy
from sympy import Piecewise, Symbol, erfc, exp, log, pi, sqrt

from relsym.codegen import FINITE, Domain
from relsym.codegen.special import erfcx, ndtr
from relsym.derivations import Page, derivation, numeric, proved
from relsym.derivations.lifedata.lognormal import lognormal_family
from relsym.derivations.lifedata.notation import SUMMAND, mu, sigma, t
from relsym.derivations.lifedata.small_sample import in_a_narrow_box

_PARAMETERS = (sigma, mu)


def _in_erfc(formula: sympy.Expr) -> sympy.Expr:
    return formula.replace(ndtr, lambda z: erfc(-z / sqrt(2)) / 2)


@derivation("Life data: the normal family")
def normal_family(page: Page) -> None:
    """Wear-out around a typical age. The mass below zero counts as failure at time zero."""
    survival = page.premise(
        "survival", erfc((t - mu) / (sigma * sqrt(2))) / 2, "The probability of outliving t."
    )
    page.result(
        "reliability",
        lognormal_family["reliability"].subs(t, exp(t)),
        "It is the lognormal law with time in place of its logarithm, so its rows have the "
        "lognormal's likelihood, score and Hessian at x = t − mu.",
        checks=lambda stated: [proved("They agree", stated, survival)],
        runtime=in_a_narrow_box("normal", _PARAMETERS, "reliability"),
    )

    r = Symbol("r", real=True)
    tail = survival.subs({mu: r, sigma: 1})
    bell = sympy.simplify(-tail.diff(t).subs(t, 0))
    mean = bell + r * ndtr(r)

    @cache
    def by_quadrature(at: Any) -> Any:
        return mpmath.quad(lambda time: mpmath.ncdf(at - time), [0, 4, 10, 20])

    page.result(
        "clipped_mean",
        mean,
        "The mean life over sigma, at r = mu / sigma: the integral of R over the positive times.",
        checks=lambda stated: [
            proved(
                "It moves with r as that integral does", _in_erfc(stated).diff(r), tail.subs(t, 0)
            ),
            numeric("Quadrature agrees", stated, by_quadrature, [{r: -1}]),
        ],
        runtime=replace(
            in_a_narrow_box("normal", _PARAMETERS, "mttf"),
            expect=lambda stated: sigma * stated.subs(r, mu / sigma),
        ),
    )
    # Below zero the bell is taken out, so that nothing underflows. Far out, the rest is a series.
    ratio = Symbol("ratio", positive=True)
    mills = sqrt(pi / 2) * erfcx(-r / sqrt(2))
    far = sum((-1) ** n * sympy.factorial2(2 * n + 1) / r ** (2 * n + 2) for n in range(10))
    left = Piecewise((far, r < -20), (1 + r * mills, True))
    log_bell = sympy.expand_log(log(bell), force=True)

    page.kernel(
        "log_clipped_mean",
        {r: Domain(-20, 40, FINITE)},
        {
            "value": Piecewise((log_bell + log(ratio), r < 0), (log(mean), True)),
            "slope": Piecewise((mills / ratio, r < 0), (ndtr(r) / mean, True)),
        },
        "The logarithm of the mean life over sigma at r = mu / sigma, and its slope.",
        steps=[(ratio, left)],
        points=[(-20.5,), (-60,), (-1000,)],
        computes=lambda clipped_mean: [log(clipped_mean), clipped_mean.diff(r) / clipped_mean],
        tuned=False,
        **SUMMAND,
    )
