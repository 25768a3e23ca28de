"""Cold standby in which a switch counts only if it lasts the whole mission."""

from typing import Any

import numpy as np
from sympy import Expr, Min, Rational, Sum, Symbol, binomial, exp, factorial

from relsym.codegen.domain import COUNT, NON_NEGATIVE, TIME, Domain
from relsym.codegen.special import gammainc, gammaincc
from relsym.derivations import TEXTBOOK, Page, calls, derivation, proved_up_to, simulated
from relsym.derivations.lifetimes.relations import LARGEST, law_call
from relsym.derivations.standby.recurrence import laplace, m, rate, switch_rate, t, written_out
from relsym.derivations.standby.switches import whole_mission

left = Symbol("j", integer=True, nonnegative=True)
GROUP = {t: [1e-5, 0.7, 25], rate: 1.5, switch_rate: [0.5, 0.01, 2], m: 3}


def _in_exponentials(formula: Expr, spares: int) -> Expr:
    def poisson_below(order: Any, mean: Expr) -> Expr:
        return exp(-mean) * sum(mean**k / factorial(k) for k in range(order))

    terms = written_out(formula, m, spares).replace(gammaincc, poisson_below)
    return terms.replace(gammainc, lambda *each: 1 - poisson_below(*each)).expand()


def _simulate() -> tuple[float, float]:
    """Five spares, λ₀ = 3 and λₖ = 1/2, until t = 1."""
    generator = np.random.default_rng(0)
    switches = (generator.exponential(2, (20_000, 5)) > 1).sum(axis=1)
    failures = (generator.exponential(1 / 3, (20_000, 6)).cumsum(axis=1) < 1).sum(axis=1)
    works = failures <= switches
    return works.mean(), works.std() / np.sqrt(len(works))


@derivation("Switches that must last the whole mission", TEXTBOOK)
def lasting_switches(page: Page) -> None:
    """With j switches whole at t, the group has worked if the units failed at most j times.

    A switch that fails after its spare has worn out still counts as lost, so this is below the
    survival that the recurrence (6.31) gives for two or more spares.
    """
    whole = page.premise(
        "switch", exp(-switch_rate * t), "A switch lasts until t so often.", equation="(6.40)"
    )
    chance = binomial(m, left) * whole**left * (1 - whole) ** (m - left)
    failures = rate * t

    def over_switches(term: Expr) -> Expr:
        return Sum(chance * term, (left, 0, m))

    sf = page.result(
        "sf",
        over_switches(gammaincc(left + 1, failures)),
        "The survival.",
        equation="(6.38) to (6.43)",
        checks=lambda f: [
            proved_up_to(
                "It is the sum over the failures of the units",
                3,
                lambda n: (_in_exponentials(f, n), written_out(whole_mission(m), m, n)),
            ),
            simulated(
                "A simulation of five spares agrees",
                _in_exponentials(f, 5).subs({rate: 3, switch_rate: Rational(1, 2), t: 1}),
                _simulate,
            ),
        ],
        runtime=[
            law_call("standby.lasting_switches", GROUP, "sf"),
            calls(
                "standby.lasting_switches",
                lambda relsym, *rates: relsym.standby.lasting_switches(*rates, 2).mean(),
                {rate: [1, 40], switch_rate: 0.5},
                expect=lambda f: laplace(_in_exponentials(f, 2)),
                tolerance=1e-10,
            ),
        ],
    )
    cdf = page.result(
        "cdf",
        over_switches(gammainc(left + 1, failures)),
        "The unreliability, as a sum of positive terms.",
        checks=lambda f: [
            proved_up_to(
                "It and the survival add up to 1", 3, lambda n: (_in_exponentials(f + sf, n), 1)
            )
        ],
        runtime=law_call("standby.lasting_switches", GROUP, "cdf"),
    )
    at_the_limit = exp(-failures) * failures**left / factorial(left)
    pdf = page.result(
        "pdf",
        over_switches(at_the_limit * (rate + left * switch_rate)),
        "The density: after exactly j failures, the next loss of a unit or a switch is the end.",
        checks=lambda f: [
            proved_up_to(
                "It is the slope of the unreliability",
                3,
                lambda n: (_in_exponentials(f, n), _in_exponentials(cdf, n).diff(t)),
            )
        ],
        runtime=law_call("standby.lasting_switches", GROUP, "pdf"),
    )
    rates = Domain(1e-9, 10, NON_NEGATIVE)
    arguments = {t: Domain(0, 50, TIME), rate: rates, switch_rate: rates, m: Domain(0, 30, COUNT)}
    for name, formula in (("sf", sf), ("cdf", cdf), ("pdf", pdf)):
        doc = f"The {name} of cold standby whose switches must last the whole mission."
        page.kernel(
            f"lasting_{name}",
            arguments,
            formula.subs(t, Min(t, LARGEST)),
            doc,
            computes=name,
            tuned=False,
        )
