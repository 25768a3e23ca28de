"""How survival, density and hazard determine one another (chapter 2 of the textbook)."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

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
    integrate,
    log,
    loggamma,
    oo,
    pi,
    powsimp,
    sqrt,
    symbols,
)

from relsym.codegen.domain import NON_NEGATIVE, POSITIVE, TIME, Domain
from relsym.derivations import TEXTBOOK, Page, calls, derivation, proved
from relsym.derivations.framework.ties import Call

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


def law_call(law: str, at: Mapping[Symbol, Any], *methods: str, **options: Any) -> Call:
    """Methods of a law of `relsym.lifetimes`, or of a life such as "standby.cold".

    `at` has t first, if they take it, and then the arguments that make the life.
    """
    module, _, name = law.rpartition(".")

    def call(relsym: Any, *values: Any) -> list[Any]:
        times, parameters = values[: t in at], values[t in at :]
        life = getattr(getattr(relsym, module or "lifetimes"), name)(*parameters)
        return [getattr(life, each)(*times) for each in methods]

    return calls(law if module else f"lifetimes.{law}.{methods[0]}", call, at, **options)


def state_functions(
    page: Page, law: Functions, name: str, equation: str, parameters: Mapping[Symbol, Any]
) -> None:
    """State the four functions of a law, each tied to the others by another route."""
    slope = law.cumulative_hazard.diff(t)
    statements: dict[str, tuple[str, Any]] = {
        "sf": ("Reliability", lambda sf: [
            proved("Its logarithm falls at the hazard", log(sf).diff(t), -slope),
            proved("It is the density over the hazard", sf, law.pdf / slope),
        ]),
        "cdf": ("Unreliability", lambda cdf: [
            proved("Its slope is hazard times survival", cdf.diff(t), slope * law.sf),
            proved("It and the survival add up to 1", cdf + law.sf, 1),
        ]),
        "pdf": ("Density", [proved("It is survival times the hazard", law.pdf, law.sf * slope)]),
        "hazard": ("Hazard", [
            proved("It is the slope of the cumulative hazard", law.hazard, slope)
        ]),
    }  # fmt: skip
    for function, (says, checks) in statements.items():
        runtime = law_call(name, {t: [0.02, 1.3, 9], **parameters}, function)
        formula = getattr(law, function)
        page.result(
            function, formula, f"{says}.", checks=checks, equation=equation, runtime=runtime
        )


def state_quantile(
    page: Page, name: str, time_at: Expr, checks: Any, parameters: Mapping[Symbol, Any]
) -> None:
    """State the inverse of the cumulative hazard."""

    def call(relsym: Any, chance: Any, *values: Any) -> Any:
        return getattr(relsym.lifetimes, name)(*values).isf(chance)

    page.result(
        "time_at",
        time_at,
        "The time at which the cumulative hazard reaches a level, which gives the quantiles.",
        checks=checks,
        runtime=calls(
            f"lifetimes.{name}.isf",
            call,
            {tau: [0.9, 0.3, 1e-9], **parameters},
            expect=lambda stated: stated.subs(level, -log(tau)),
        ),
    )


def _wearing(relsym: Any) -> Any:
    """A law that the runtime knows only by its hazard."""
    return relsym.lifetimes.from_hazard(lambda age: 2 * age)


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
        checks=lambda solution: [
            proved("It has that hazard", -solution.diff(t) / solution, hazard(t)),
            proved("It starts at 1", solution.subs(t, 0).doit(), 1),
        ],
        equation="(2.19), (3.7), (5.5)",
        runtime=calls(
            "lifetimes.from_hazard",
            lambda relsym, t: _wearing(relsym).sf(t),
            {t: [0.1, 2]},
            expect=lambda stated: stated.replace(hazard, lambda age: 2 * age),
        ),
    )

    def of_wearing(stated: Expr) -> Expr:
        return stated.replace(survival, lambda age: exp(-(age**2))).subs(mean, sqrt(pi) / 2)

    def for_sudden_failures(stated: Expr) -> Expr:
        stated = stated.replace(survival, lambda age: exp(-age / 2)).subs(mean, 2)
        return stated.replace(Integral, lambda body, ends: integrate(body.expand(), ends))

    mean = Symbol("T", positive=True)
    page.result(
        "mean",
        Integral(survival(t), (t, 0, oo)),
        "The mean time to failure is the area under the survival curve, if t·P(t) tends to 0.",
        checks=[
            proved(
                "t·f and P differ by the slope of t·P, which vanishes at both ends",
                survival(t) - t * density,
                (t * survival(t)).diff(t),
            ),
            lambda stated: proved(
                "At a rate of 1/2 it is 2", lambda: for_sudden_failures(stated), 2
            ),
        ],
        equation="(2.20), (2.22), (4.13)–(4.16), (6.1)",
        runtime=calls(
            "lifetimes.Lifetime.mean", lambda relsym: _wearing(relsym).mean(), expect=of_wearing
        ),
    )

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
            ),
            lambda stated: proved(
                "At a rate of 1/2 it is 4", lambda: for_sudden_failures(stated), 4
            ),
        ],
        equation="(2.24)",
        runtime=calls(
            "lifetimes.Lifetime.var", lambda relsym: _wearing(relsym).var(), expect=of_wearing
        ),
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
        runtime=calls(
            "lifetimes.Lifetime.conditional_sf",
            lambda relsym, t, tau: _wearing(relsym).conditional_sf(tau, t),
            {t: [0.1, 2], tau: [1, 0.3]},
            expect=lambda both: both[0].replace(exposure, lambda age: age**2),
        ),
    )
