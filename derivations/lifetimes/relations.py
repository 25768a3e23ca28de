"""How survival, density and hazard determine one another (chapter 2 of the textbook)."""

import math
from typing import NamedTuple

from sympy import (
    Eq,
    Expr,
    Float,
    Function,
    Integral,
    Symbol,
    dsolve,
    exp,
    gamma,
    log,
    loggamma,
    oo,
    powsimp,
    symbols,
)

from relsym.codegen.domain import NON_NEGATIVE, POSITIVE, TIME, Domain
from relsym.derivations import TEXTBOOK, Page, derivation, proved

t, tau, rate = symbols("t tau rate", positive=True)
level = Symbol("cumulative_hazard", nonnegative=True)

# Kernels clip to these, so that the ends of time give limits and never 0·∞.
LARGEST, SMALLEST = Float(1e308), Float(math.ulp(0.0))
TIMES = Domain(0, 1e12, TIME, smallest=1e-9)
RATES = Domain(1e-12, 1e3, NON_NEGATIVE)
SCALES = Domain(1e-3, 1e9, POSITIVE)
LEVELS = Domain(0, 640, TIME)


class Functions(NamedTuple):
    """The functions of time that describe one lifetime."""

    cumulative_hazard: Expr
    sf: Expr
    cdf: Expr
    pdf: Expr
    hazard: Expr


def from_cumulative_hazard(cumulative_hazard: Expr, time: Symbol = t) -> Functions:
    """Survival, failure probability, density and hazard, by (2.19), (2.3), (2.4) and (2.13).

    Examples
    --------
    >>> from_cumulative_hazard(t**2).pdf
    2*t*exp(-t**2)
    """
    survival = exp(-cumulative_hazard)
    density = powsimp(-survival.diff(time))
    return Functions(
        cumulative_hazard, survival, 1 - survival, density, powsimp(density / survival)
    )


def without_loggamma(expression: Expr) -> Expr:
    return expression.replace(loggamma, lambda x: log(gamma(x))).expand()


def state_functions(page: Page, law: Functions, runtime: str, equation: str, time: Symbol) -> None:
    """State the four functions of a law, each tied to the others by another route."""
    statements = {
        "sf": ("Reliability", proved("Its logarithm falls at the hazard",
                                     log(law.sf).diff(time), -law.hazard)),
        "cdf": ("Unreliability", proved("Its slope is hazard times survival",
                                        law.cdf.diff(time), law.hazard * law.sf)),
        "pdf": ("Density", proved("It is survival times the slope of the cumulative hazard",
                                  law.pdf, law.sf * law.cumulative_hazard.diff(time))),
        "hazard": ("Hazard", proved("It is the slope of the cumulative hazard",
                                    law.hazard, law.cumulative_hazard.diff(time))),
    }  # fmt: skip
    for name, (says, check) in statements.items():
        formula = getattr(law, name)
        place = f"{runtime}.{name}"
        page.result(name, formula, f"{says}.", checks=[check], equation=equation, runtime=place)


@derivation("Survival, density and hazard", TEXTBOOK)
def relations(page: Page) -> None:
    """Any one of survival, density and hazard gives the others, and the moments."""
    survival, hazard = Function("P"), Function("lambda")
    density = page.premise(
        "density", -survival(t).diff(t), "Failures take away survival.", equation="(2.1)–(2.4)"
    )
    definition = page.premise(
        "hazard",
        Eq(hazard(t), density / survival(t)),
        "The hazard is the density among the survivors.",
        equation="(2.13), (2.16), (2.18), (4.21), (6.2), (6.3)",
    )

    exposure = Function("H")
    equation = definition.subs(hazard(t), exposure(t).diff(t))
    general = dsolve(equation, survival(t), hint="separable").rhs
    (constant,) = general.free_symbols - {t}
    solution = (general / general.subs(exposure(t), 0)).subs(constant, 1).simplify()
    solution = solution.subs(exposure(t), Integral(hazard(tau), (tau, 0, t)))
    page.result(
        "survival",
        solution,
        "Survival from the hazard.",
        checks=[
            proved("It has that hazard", -solution.diff(t) / solution, hazard(t)),
            proved("It starts at 1", solution.subs(t, 0).doit(), 1),
        ],
        equation="(2.19), (3.7), (5.5)",
        runtime="lifetimes.from_hazard",
    )

    page.result(
        "mean",
        Integral(survival(t), (t, 0, oo)),
        "The mean time to failure is the area under the survival curve, if t·P(t) tends to 0.",
        checks=[
            proved(
                "t·f and P differ by the slope of t·P, which vanishes at both ends",
                survival(t) - t * density,
                (t * survival(t)).diff(t),
            )
        ],
        equation="(2.20), (2.22), (4.13)–(4.16), (6.1)",
        runtime="lifetimes.Lifetime.mean",
    )

    mean = Symbol("T", positive=True)
    before, after = 2 * (mean - t) * (1 - survival(t)), 2 * (t - mean) * survival(t)
    spread = (t - mean) ** 2
    page.result(
        "variance",
        Integral(before, (t, 0, mean)) + Integral(after, (t, mean, oo)),
        "The variance about the mean T, in terms that are all positive.",
        checks=[
            proved(
                "Each part differs from (t − T)²·f by the slope of what vanishes at its ends",
                [spread * density - before, spread * density - after],
                [(spread * (1 - survival(t))).diff(t), (-spread * survival(t)).diff(t)],
            )
        ],
        equation="(2.24)",
        runtime="lifetimes.Lifetime.var",
    )

    further = exp(-(exposure(t + tau) - exposure(t)))
    lasts = exp(-exposure(t))
    page.result(
        "stability",
        [further, 1 - further],
        "The chances that a unit of age t lasts, and does not last, a further τ.",
        checks=[
            proved(
                "They are P(t + τ)/P(t) and the relative loss of reliability",
                [further, 1 - further],
                [lasts.subs(t, t + tau) / lasts, (lasts - lasts.subs(t, t + tau)) / lasts],
            )
        ],
        equation="(2.28), (2.29)",
        runtime="lifetimes.Lifetime.conditional_sf",
    )
