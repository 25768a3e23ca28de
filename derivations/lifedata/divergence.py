"""Where the Weibull posterior and its means fail to exist."""

import sympy
from sympy import Integral, Rational, Symbol, exp, oo

from relsym.derivations import (
    CHANGES_A_RESULT,
    LIFE_DATA,
    Page,
    derivation,
    numeric,
    proved,
    proved_sign,
)
from relsym.derivations.lifedata.notation import b, k, n
from relsym.derivations.lifedata.sufficient import mean, statistic
from relsym.derivations.lifedata.weibull import weibull_family


@derivation("Life data: the Weibull integrals that diverge", LIFE_DATA)
def divergence(page: Page) -> None:
    """At a small shape the likelihood hardly falls with the scale, whatever the data."""
    logarithm = page.step(
        weibull_family["summed_likelihood"],
        "The Weibull log-likelihood. Take its slope in b as b grows.",
        shown="ℓ",
    )
    order, excess = Symbol("m", positive=True), Symbol("epsilon", nonnegative=True)

    decay = page.result(
        "decay",
        -sympy.limit(logarithm.diff(b), b, oo),
        "For n failures and shape k, the likelihood falls as this power of a large scale.",
        checks=lambda stated: [
            proved("It tends to that", (logarithm.diff(b) + stated).replace(exp, lambda _: 0)),
            proved_sign(
                "It never falls faster", sympy.expand(logarithm.diff(b) + stated), "positive"
            ),
        ],
    )
    (threshold,) = sympy.solve(order - decay, k)
    growth = (logarithm + order * b).diff(b)
    positive = Symbol("positive", positive=True)
    page.result(
        "divergence",
        sympy.Le(k, threshold),
        "For these shapes the integral of likelihood × scaleᵐ over the log scale is infinite. With "
        "m = 1 that is the flat prior's normalising constant, and the mean scale under the "
        "log-flat prior; the MTTF is a multiple of the scale.",
        checks=lambda stated: [
            proved("At the greatest, the integrand levels off", order, decay.subs(k, stated.rhs)),
            proved_sign(
                "The integrand rises for ever at each such shape",
                sympy.factor(
                    growth.subs(k, stated.rhs / (1 + excess)).replace(exp, lambda _: positive)
                ),
                "positive",
            ),
        ],
        equation="(6), (10), (13)",
    )

    sample = {n: 10, k: Rational(1, 20), mean: 1, statistic: 3}
    axes = sympy.symbols("lambda s", positive=True)
    integrand = (logarithm + b).subs(sample)
    page.erratum(
        "(6), (10), (13)",
        "The Weibull likelihood has no finite integral over shape and scale. The paper does say "
        "that it cut the integral off, but takes the long tail for a matter of accuracy: its means "
        "and deviations are set by that cut-off.",
        printed=sympy.Eq(
            Symbol("k"), Integral(sympy.Function("g")(*axes), *((each, 0, oo) for each in axes))
        ),
        derived=oo,
        check=numeric(
            "With 10 failures and shape 0.05, the integrand falls from scale e¹⁰⁰ to e¹⁰⁰⁰",
            integrand.subs(b, 1000),
            integrand.subs(b, 100),
            relation="<=",
        ),
        kind=CHANGES_A_RESULT,
    )
