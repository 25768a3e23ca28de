"""Standby of unlike units, and of units whose rates change with time."""

from collections.abc import Callable
from typing import Any

import mpmath
from sympy import Abs, Add, Expr, Function, Integral, Max, Mul, S, exp, gamma, symbols, uppergamma

from relsym.codegen.rewriting.forms import ExpDifference
from relsym.codegen.special import exprel
from relsym.derivations import (
    MISPRINT,
    TEXTBOOK,
    Page,
    calls,
    derivation,
    numeric,
    proved,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.framework.values import items
from relsym.derivations.standby.recurrence import (
    SAMPLE_TIMES,
    add_spare,
    integrals_done,
    laplace,
    rate,
    standby_rate,
    t,
    tau,
    warm,
    with_spares,
)


@derivation("One spare with rates that change", TEXTBOOK)
def general_pair(page: Page) -> None:
    """The main unit fails at τ. The spare ages by one law until then, and by another afterwards.

    The textbook integrates the joint density of the two failure times. The inner integrals can be
    done for any laws, which leaves one integral of positive terms.
    """
    main, waiting, working = Function("H_0"), Function("H_1"), Function("H_a")
    u = symbols("u", positive=True)
    main_density = -exp(-main(tau)).diff(tau)
    spare_first = page.premise(
        "spare_fails_waiting",
        main_density * -exp(-waiting(u)).diff(u),
        "The joint density if the spare fails at u, before τ.",
        equation="(5.3)–(5.8), (5.10)",
    )
    spare_later = page.premise(
        "spare_fails_working",
        main_density * exp(-waiting(tau)) * -exp(-working(u, tau)).diff(u),
        "The joint density if it fails at u after τ, with a hazard that may depend on τ.",
        equation="(5.1), (5.9), (5.10)",
    )
    before = main_density * (1 - exp(-waiting(u)))
    after = main_density * exp(-waiting(tau)) * (1 - exp(-working(u, tau)))
    fails = page.step(
        before.subs(u, tau) + after.subs(u, t),
        "Integrate both densities over u: the main unit fails at τ, and the spare by t.",
        shown="g(τ)",
    )
    lasts = page.step(
        (main_density - fails).simplify(),
        "The rest of the main unit's density is that of a changeover which carries the load to t.",
        shown="f₀(τ) − g(τ)",
    )
    survival = exp(-main(t)) + Integral(lasts, (tau, 0, t))

    def constant_rates(stated: Expr) -> Expr:
        stated = stated.replace(main, lambda x: rate * x)
        stated = stated.replace(waiting, lambda x: standby_rate * x)
        stated = stated.replace(working, lambda x, start: rate * (x - start))
        return integrals_done(stated).doit()

    def of_pair(*methods: str) -> Call:
        """With hazards that are given as functions, so that the runtime has to integrate."""

        def call(relsym: Any, t: Any, rate: float, standby_rate: float) -> list[Any]:
            main = relsym.lifetimes.from_hazard(lambda x: rate + 0 * x)
            life = relsym.standby.pair(main, rate, standby_rate)
            return [getattr(life, each)(t) for each in methods]

        at = {t: [0.1, 3], rate: 0.8, standby_rate: 0.3}
        return calls(
            "standby.pair",
            call,
            at,
            expect=lambda x: [*map(constant_rates, items(x))],
            tolerance=1e-10,
            arrays=2,
        )

    like_pair = warm(rate, standby_rate, 1)

    page.result(
        "survival",
        survival,
        "The main unit lasts, or the spare is whole at τ and lasts until t.",
        checks=[
            proved(
                "The inner integrals have the joint densities as their slopes, and start at 0",
                [
                    before.diff(u),
                    after.diff(u),
                    before.subs(waiting(u), 0),
                    after.subs(working(u, tau), 0),
                ],
                [spare_first, spare_later, 0, 0],
            ),
            lambda stated: proved("Constant rates give (5.21)", constant_rates(stated), like_pair),
        ],
        equation="(5.2), (5.11)–(5.13)",
        runtime=of_pair("sf"),
    )

    def at_changeover(time: Expr) -> Expr:
        return (main_density * (1 - exp(-waiting(tau) - working(t, tau)))).subs(tau, time)

    spare_density = spare_later.subs(u, t)
    page.result(
        "failure_and_density",
        [Integral(fails, (tau, 0, t)), at_changeover(t) + Integral(spare_density, (tau, 0, t))],
        "The probability of failure and its density, in positive terms too. The first term of the "
        "density is a changeover to a spare that is already lost.",
        checks=[
            proved("The changeovers end in failure or they do not", fails + lasts, main_density),
            proved(
                "By Leibniz's rule, the density is the slope of the first",
                [fails.subs(tau, t), fails.diff(t)],
                [at_changeover(t), spare_density],
                using=lambda residual: residual.doit(),
            ),
            lambda both: proved(
                "Constant rates give those of (5.21)",
                list(map(constant_rates, both)),
                [1 - like_pair, -like_pair.diff(t)],
            ),
        ],
        runtime=of_pair("cdf", "pdf"),
    )

    def printed_total() -> Expr:
        """All the mass of the printed density, for the rates 1, 1 and 1."""
        first = Integral(exp(-tau - u), (u, 0, tau), (tau, 0, S.Infinity))
        later = Integral(exp(-tau - u - (u - tau)), (u, tau, S.Infinity), (tau, 0, S.Infinity))
        return (first + later).doit()

    waited = Integral(Function("lambda_1")(symbols("x")), (symbols("x"), 0, u))
    page.erratum(
        "(5.10), (5.13)",
        "Once the spare works, its waiting hazard must be integrated up to the changeover, as in "
        "(5.9), not up to its failure. As printed, the density does not integrate to 1.",
        printed=waited.subs(u, symbols("t_1")),
        derived=waited.subs(u, symbols("t_0")),
        check=proved("The total probability at equal rates", printed_total, 1),
        kind=MISPRINT,
    )


def _example_chain() -> mpmath.matrix:
    """The generator of (5.14), over the states (main unit works, spares left)."""
    states = [(main, spares) for main in (1, 0) for spares in (3, 2, 1, 0)]
    generator = mpmath.zeros(8)
    for row, (main, spares) in enumerate(states[:-1]):
        loss = 5 * spares if main else 10 + 5 * (spares - 1)
        for target, flow in (((0, spares), 20 * main), ((main, spares - 1), loss)):
            if flow:
                generator[row, states.index(target)] += flow
                generator[row, row] -= flow
    return generator


@derivation("A main unit unlike its spares", TEXTBOOK)
def unlike_main(page: Page) -> None:
    """Three warm spares that fail at 5 a year waiting and 10 working, behind a unit of rate 20."""
    main = page.premise("main", exp(-20 * t), "The main unit's survival.", equation="Example 5.1")
    survival = with_spares(main, exp(-5 * t), exp(-10 * t), 3)
    page.result(
        "survival",
        survival,
        "The recurrence holds for any first unit.",
        checks=[
            numeric(
                "The eight Kolmogorov equations agree",
                survival,
                lambda time: 1 - mpmath.expm(_example_chain() * time)[0, 7],
                [{t: 0.1}, {t: 0.3}],
            )
        ],
        equation="(5.14)–(5.18), Example 5.1",
        runtime=calls(
            "standby.warm",
            lambda relsym, t: relsym.standby.warm(10, 5, 3, main_rate=20).sf(t),
            {t: [1e-3, 0.1, 2]},
        ),
    )


def _divided_difference(nodes: list[Expr]) -> Expr:
    """Of exp. It is positive, and smooth where nodes coincide."""
    if len(nodes) == 1:
        return exp(nodes[0])
    if len(nodes) == 2:
        return exp(Max(*nodes)) * exprel(-Abs(nodes[0] - nodes[1]))
    return ExpDifference(*nodes)


def at_work(rates: list[Expr], time: Expr) -> Expr:
    """The chance that the last of these cold exponential units is working."""
    exposures = [each * time for each in rates]
    return Mul(*exposures[:-1]) * _divided_difference([-each for each in exposures])


def all_spent(rates: list[Expr], time: Expr) -> Expr:
    """The chance that all have failed: that a further unit, which cannot fail, is working."""
    return at_work([*rates, S.Zero], time)


def _over_distinct(*nodes: Expr) -> Expr:
    """Lagrange's form of the divided difference."""
    return Add(*(exp(x) / Mul(*(x - y for y in nodes if y != x)) for x in nodes))


def _gamma(shape: int) -> Callable[[Expr], Expr]:
    return lambda time: uppergamma(shape, time) / gamma(shape)


@derivation("Cold standby of unlike units", TEXTBOOK)
def unlike_cold(page: Page) -> None:
    """The lives add, so the survival is a convolution, whatever their laws."""
    first, second = Function("P_A"), Function("P_B")
    survival = first(t) + Integral(second(t - tau) * -first(tau).diff(tau), (tau, 0, t))
    a, b, c = symbols("lambda_1:4", positive=True)
    pair = add_spare(exp(-a * t), S.One, exp(-b * t))

    def of_gamma_lives(stated: Expr) -> Expr:
        stated = stated.replace(first, _gamma(2)).replace(second, _gamma(3))
        return integrals_done(stated)

    page.result(
        "convolution",
        survival,
        "The first unit lasts, or the second lasts from its failure until t.",
        checks=lambda stated: [
            proved(
                "Two gamma lives of one rate add their shapes",
                of_gamma_lives(stated),
                _gamma(5)(t),
            )
        ],
        equation="(6.4), (6.10), (6.11)",
        runtime=calls(
            "standby.sequence",
            lambda relsym, t: relsym.standby.sequence(
                [relsym.lifetimes.Gamma(n, 1) for n in (2, 3)]
            ).sf(t),
            {t: [0.7, 9]},
            expect=of_gamma_lives,
            tolerance=1e-10,
        ),
    )
    three = add_spare(pair, S.One, exp(-c * t))
    s = symbols("s", positive=True)
    lasts, spent = Add(*(at_work([a, b, c][:k], t) for k in (1, 2, 3))), all_spent([a, b, c], t)
    page.result(
        "exponential_units",
        [pair, three],
        "Two and three exponential units with different rates.",
        checks=[
            lambda both: proved(
                "The Laplace transforms of the densities multiply",
                [1 - s * laplace(each, s) for each in both],
                [a * b / ((a + s) * (b + s)), a * b * c / ((a + s) * (b + s) * (c + s))],
            ),
            numeric(
                "Divided differences of exp, which allow equal rates, give the same",
                [each.replace(ExpDifference, _over_distinct) for each in (lasts, spent)],
                [three, 1 - three],
                [{a: 1, b: 3, c: 0.5, t: 0.7}],
            ),
            proved("The means add", laplace(three), 1 / a + 1 / b + 1 / c),
            proved("Equal rates give (6.22)", lambda: pair.limit(b, a), warm(a, S.Zero, 1)),
        ],
        runtime=calls(
            "standby.sequence",
            lambda relsym, t, *rates: [relsym.standby.sequence(rates[:n]).sf(t) for n in (2, 3)],
            SAMPLE_TIMES | {a: 1, b: 3, c: 0.5},
        ),
    )
