"""How the way in which units were observed enters the likelihood: late entry, and failure modes."""

import sympy
from sympy import Expr, Function, Integral, exp, log, oo, symbols

from relsym.derivations import Page, calls, derivation, proved
from relsym.derivations.lifedata.notation import b, k, t, x
from relsym.derivations.lifedata.sufficient import statistic
from relsym.derivations.lifedata.weibull import weibull_family


@derivation("Life data: late entry")
def late_entry(page: Page) -> None:
    """A unit is in the sample only because it lasted to the age at which it entered."""
    entry, row = symbols("entry L", positive=True)
    survival = Function("R", positive=True)
    given = page.premise(
        "conditional",
        row / survival(entry),
        "A row of likelihood L, given that its unit reached the age of entry.",
    )
    logarithm = sympy.expand_log(log(given), force=True)
    trial = sympy.Lambda(t, 1 / (1 + t**2))

    def total_probability(stated: Expr) -> Expr:
        density = exp(stated).subs(row, -survival(t).diff(t)).replace(survival, trial).doit()
        return Integral(density, (t, entry, oo)).doit()

    def greatest_for_a_constant_rate(stated: Expr) -> Expr:
        own = stated.subs(row, -survival(t).diff(t)).replace(survival, sympy.Lambda(t, exp(-k * t)))
        return own.doit().subs(k, *sympy.solve(own.doit().diff(k), k))

    page.result(
        "entered_row",
        logarithm,
        "So an entry is a suspension with the opposite count, whatever the row and the family.",
        checks=lambda stated: [
            proved(
                "For a trial law, the failures after the entry have the total probability 1",
                lambda: total_probability(stated),
                1,
            )
        ],
        runtime=calls(
            "lifedata.mle",
            lambda relsym, end, age: (
                relsym.lifedata.mle(
                    [end], family="exponential", failure_entries=[age]
                ).log_likelihood
            ),
            {t: 7, entry: 3},
            expect=greatest_for_a_constant_rate,
        ),
    )
    total = weibull_family["summed_likelihood"]
    weibull = sympy.Lambda(t, exp(-exp(k * (t - b))))
    reduced = log(exp(statistic) - exp(k * x))
    page.result(
        "entered_statistic",
        reduced,
        "For the Weibull family, an entry at log time x leaves the sum of the powers of the times.",
        checks=lambda stated: [
            proved(
                "That takes away its log survival",
                total.subs(statistic, stated) - total,
                logarithm.subs(row, 1).replace(survival, weibull).subs(entry, x),
                using=sympy.expand,
            )
        ],
    )


@derivation("Life data: several failure modes")
def failure_modes(page: Page) -> None:
    """Each mode has a life of its own, independent of the others, and the first to end is seen."""
    own, other = Function("R_1", positive=True), Function("R_2", positive=True)
    s = symbols("s", positive=True)
    joint = page.premise("joint", own(t) * other(s), "The chance that the lives outlast t and s.")
    seen = (-joint.diff(t)).subs(s, t)
    page.result(
        "failure_of_one_mode",
        seen,
        "The density of a failure of the first mode. It is a failure for that mode times a "
        "suspension for the other, so each mode can be fitted alone.",
        checks=lambda stated: [
            proved(
                "With that of the other mode it adds up to the density of the series",
                stated - joint.diff(s).subs(s, t),
                -(own(t) * other(t)).diff(t),
            )
        ],
    )
