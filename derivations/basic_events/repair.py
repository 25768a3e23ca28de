"""The built-in laws of components that are repaired: at once, or when a test finds the failure."""

from typing import Any

import mpmath
from sympy import Eq, Expr, Function, Matrix, Min, Piecewise, Symbol, exp, integrate, symbols

from relsym.codegen.domain import NON_NEGATIVE, PROBABILITY, TIME, Domain
from relsym.derivations import (
    Page,
    calls,
    derivation,
    numeric,
    of,
    proved,
)
from relsym.derivations.basic_events.source import MISSION_TIME, OPEN_PSA, element, load_event

t, rate, test_rate, repair_rate = symbols("t rate test_rate repair_rate", nonnegative=True)
on_demand, coverage, bad_restart = symbols("on_demand coverage bad_restart", nonnegative=True)

TIMES = Domain(0, 1e9, TIME, smallest=1e-9)
RATES = Domain(0, 1e3, NON_NEGATIVE, smallest=1e-12)
CHANCES = Domain(0, 1, PROBABILITY)

# An infinite time must give the limit, also where a rate is 0.
_FINITE_TIME = Min(t, 1e300)
_STATES = ("available", "failed", "in_repair")


@derivation("The repairable basic event (GLM)", OPEN_PSA)
def glm(page: Page) -> None:
    """A component that may fail on demand at the start, and then fails and is repaired."""
    down = Function("Q")(t)
    balance = page.premise(
        "balance",
        Eq(down.diff(t), rate * (1 - down) - repair_rate * down),
        "The Kolmogorov equation of the failed state.",
    )
    inflow, drain = balance.rhs.subs(down, 0), -balance.rhs.diff(down)
    # Both sides forget their start at one rate, and each is a sum of positive terms.
    forgotten = integrate(exp(-t), (t, 0, drain * t))
    failed = on_demand * exp(-drain * t) + inflow / drain * forgotten
    working = (1 - on_demand) * exp(-drain * t) + (drain - inflow) / drain * forgotten
    total = rate + repair_rate
    sample = {t: [1e-6, 3, 900], on_demand: 0.01, rate: 0.02, repair_rate: 0.4}

    def loaded(relsym: Any, *numbers: float) -> Any:
        return load_event(relsym, element("GLM", *numbers, MISSION_TIME))

    page.step(
        [inflow, drain],
        "The equation is linear, Q′ = a − bQ, with these coefficients.",
        shown=["a", "b"],
    )
    page.step(
        forgotten,
        "It starts at γ and moves to a/b. By the time t it has gone this share of the way.",
        shown="share",
    )
    page.result(
        "unavailability",
        failed,
        "The probability of being failed at time t.",
        checks=[
            proved("It solves the equation", failed.diff(t), balance.rhs.subs(down, failed)),
            proved("It starts at the probability on demand", failed.subs(t, 0), on_demand),
            proved(
                "It is the specification's form",
                failed,
                (rate - (rate - on_demand * total) * exp(-total * t)) / total,
            ),
        ],
        equation="GLM",
        runtime=calls(
            "load", lambda relsym, t, *numbers: loaded(relsym, *numbers).unreliability(t), sample
        ),
    )
    page.result(
        "availability",
        working,
        "The probability of working at time t.",
        checks=lambda working: [proved("The two add up to 1", failed + working, 1)],
        runtime=calls(
            "load", lambda relsym, t, *numbers: loaded(relsym, *numbers).reliability(t), sample
        ),
    )
    page.kernel(
        "glm",
        {t: TIMES, on_demand: CHANCES, rate: RATES, repair_rate: RATES},
        {
            name: Piecewise((formula.subs(t, _FINITE_TIME), drain > 0), (formula.subs(t, 0), True))
            for name, formula in (("availability", working), ("unavailability", failed))
        },
        "The availability and unavailability of a repairable component.",
        tuned=False,
        computes=of("availability", "unavailability"),
    )


@derivation("The periodically tested basic event", OPEN_PSA)
def periodic_test(page: Page) -> None:
    """A component whose failures stay hidden until a test. It is available, failed or in repair."""
    restarts = repair_rate * (1 - bad_restart)
    generator = page.premise(
        "generator",
        Matrix([[-rate, rate, 0], [0, 0, 0], [restarts, repair_rate * bad_restart, -repair_rate]]),
        "The rates between tests. A repair that ends in a bad restart leaves a hidden failure.",
    )
    in_repair = exp(-repair_rate * t)
    # Repaired at some moment, and from then on failing at the usual rate.
    then = Symbol("then", positive=True)
    density = repair_rate * exp(-rate * t) * exp((rate - repair_rate) * then)
    antiderivative = integrate(density, then, conds="none")
    weight, _ = antiderivative.together().as_independent(t, then)
    shape = (antiderivative / weight).cancel().powsimp()
    running = page.step(
        weight * (shape.subs(then, t).expand().powsimp() - shape.subs(then, 0)),
        "The chance that a repair ends by t, and that no new failure follows a good restart.",
        shown="r(t)",
    )
    failed_again = 1 - in_repair - running
    after_repair = [
        (1 - bad_restart) * running,
        bad_restart * (1 - in_repair) + (1 - bad_restart) * failed_again,
        in_repair,
    ]
    survives = (1 - on_demand) * exp(-test_rate * t)
    breaks = on_demand + (1 - on_demand) * (1 - exp(-test_rate * t))
    phase = Matrix(
        [
            [survives, (1 - coverage) * breaks, coverage * breaks],
            [0, 1 - coverage, coverage],
            after_repair,
        ]
    )
    between = phase.subs({test_rate: rate, on_demand: 0, coverage: 0})

    def after_a_test(relsym: Any, time: Any, *numbers: float) -> Any:
        """The first test starts at 5, takes 2, and leaves the component available."""
        rates, (breaks, finds, restarts) = numbers[:3], numbers[3:]
        test = 100, 5, breaks, 2, element("bool", value="true"), finds, restarts
        return load_event(
            relsym, element("periodic-test", *rates, *test, MISSION_TIME)
        ).unreliability(time + 7)

    def unavailable(phase: Matrix) -> Expr:
        waiting = phase.subs({test_rate: rate, on_demand: 0, coverage: 0})
        return 1 - (waiting.subs(t, 5) * phase.subs(t, 2) * waiting)[0, 0]

    def by_exponential(*values: mpmath.mpf) -> list[mpmath.mpf]:
        point = dict(zip((t, rate, repair_rate, bad_restart), values, strict=True))
        return list(mpmath.expm(mpmath.matrix((generator * t).subs(point).tolist())))

    page.result(
        "phase",
        phase,
        "From each state to each, over a test of length t. The test itself may break the "
        "component, finds a failure with the probability of its coverage, and passes over a "
        "component in repair. A test that breaks and finds nothing is the time between tests.",
        checks=[
            lambda phase: proved("Each row adds up to 1", phase * Matrix([1, 1, 1]), 1),
            proved("Between tests it solves the equations", between.diff(t), between * generator),
            proved("Between tests it starts as the identity", between.subs(t, 0), Matrix.eye(3)),
            numeric(
                "Between tests it is the matrix exponential",
                between,
                by_exponential,
                [{t: 3, rate: 0.25, repair_rate: 2, bad_restart: 0.125}],
            ),
        ],
        equation="periodic-test",
        runtime=calls(
            "load",
            after_a_test,
            {
                t: [0.5, 60],
                rate: 0.01,
                test_rate: 0.03,
                repair_rate: 0.4,
                on_demand: 0.05,
                coverage: 0.9,
                bad_restart: 0.125,
            },
            expect=unavailable,
        ),
    )
    names = [f"{start}_to_{end}" for start in _STATES for end in _STATES]
    page.kernel(
        "periodic_phase",
        {t: Domain(0, 1e6, NON_NEGATIVE, smallest=1e-9)}
        | dict.fromkeys((rate, test_rate, repair_rate), RATES)
        | dict.fromkeys((on_demand, coverage, bad_restart), CHANCES),
        dict(zip(names, phase, strict=True)),
        "The transition matrix, row by row, over one phase of a periodically tested component.",
        tuned=False,
    )
