"""Where the Weibull posterior and its means fail to exist."""

import sympy
from sympy import Integral, Rational, Symbol, exp, oo

from relsym.derivations import LIFE_DATA, Page, derivation, numeric, proved_sign
from relsym.derivations.lifedata.notation import b, k, n, scale
from relsym.derivations.lifedata.sufficient import mean, statistic
from relsym.derivations.lifedata.weibull import weibull_family


@derivation("Life data: the Weibull integrals that diverge", LIFE_DATA)
def divergence(page: Page) -> None:
    """At a small shape the likelihood hardly falls with the scale, whatever the data."""
    logarithm = weibull_family["summed_likelihood"]
    order, excess = Symbol("m", positive=True), Symbol("epsilon", nonnegative=True)

    decay = page.result(
        "decay",
        -sympy.limit(logarithm.diff(b), b, oo),
        "For n failures and shape k, the likelihood falls as this power of a large scale.",
        checks=[
            proved_sign(
                "It never falls faster",
                sympy.expand(logarithm.diff(b) - sympy.limit(logarithm.diff(b), b, oo)),
                "positive",
            )
        ],
    )
    (threshold,) = sympy.solve(order - decay, k)
    growth = (logarithm + order * b).diff(b).subs(k, threshold / (1 + excess))
    page.result(
        "divergence",
        sympy.Le(k, threshold),
        "For these shapes the integral of likelihood × scaleᵐ over the log scale is infinite. With "
        "m = 1 that is the flat prior's normalising constant, and the mean scale under the "
        "log-flat prior; the MTTF is a multiple of the scale.",
        checks=[
            proved_sign(
                "The integrand rises for ever at each such shape",
                sympy.factor(growth.replace(exp, lambda _: Symbol("positive", positive=True))),
                "positive",
            )
        ],
        equation="(6), (10), (13)",
        runtime="lifedata.Estimate.mean",
    )

    sample = {n: 10, k: Rational(1, 20), mean: 1, statistic: 3}
    integrand = (logarithm + b).subs(sample)
    page.erratum(
        "(6), (10), (13)",
        "The Weibull likelihood has no finite integral over shape and scale. The paper takes the "
        "long tail for a matter of accuracy, but its means and deviations are set by its cut-off.",
        printed=sympy.Lt(Integral(sympy.Function("g")(k, scale), (scale, 0, oo), (k, 0, oo)), oo),
        derived=oo,
        check=numeric(
            "With 10 failures and shape 0.05, the integrand falls from scale e¹⁰⁰ to e¹⁰⁰⁰",
            integrand.subs(b, 1000),
            integrand.subs(b, 100),
            relation="<=",
        ),
    )
