"""The exact average of a plain voted group, and the steps by which phases are put together."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

import sympy
from sympy import Expr, Matrix, binomial, exp

from relsym.derivations.framework.checks import Check
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved
from relsym.derivations.framework.ties import Call, calls
from relsym.derivations.markov import kolmogorov, long_run, transient
from relsym.derivations.safety.formulas import SYMBOLS, symbols_of
from relsym.models.markov import MarkovChain
from relsym.models.safety import Group
from relsym.models.safety_chain import GroupChain

rate, interval = SYMBOLS["undetected_rate"], SYMBOLS["test_interval"]
_TYPICAL = {
    "undetected_rate": [1e-11, 2.5e-5],
    "test_interval": 8760,
    "beta": 0.1,
    "detected_rate": 4e-5,
    "detected_beta": 0.02,
    "safe_rate": 1e-5,
    "safe_beta": 0.05,
    "repair_time": 8,
    "test_repair_time": 72,
    "test_coverage": 0.9,
    "partial_coverage": 0.6,
}


def example(needed: int, units: int, *keys: str, **layout: Any) -> Group:
    """A group in which these numbers have an effect. Their values do not enter its formulas."""
    numbers = dict.fromkeys(["undetected_rate", "test_interval", *keys], 0.5)
    return Group(needed, units, numbers, **layout)


def exact_average(group: Group) -> Expr:
    """The average PFD with undetected failures alone, a joint perfect test and instant repair."""
    beta, needed, total = symbols_of(group)["beta"], group.needed, sympy.S.One
    for sound in range(needed, group.units + 1):
        # Inclusion and exclusion over the sets of units that last; a common failure ends them all.
        sets = (-1) ** (sound - needed) * binomial(sound - 1, needed - 1)
        exposure = sympy.expand(sound * (1 - beta) + beta) * rate * interval
        total -= sets * binomial(group.units, sound) * (1 - exp(-exposure)) / exposure
    return total


def offered(group: Group, ask: Callable[[Any], Any], **options: Any) -> Call:
    """The call of `safety.voted` for a group like this one, and what to `ask` of it."""
    layout = {key: value for key, value in vars(group).items() if key != "numbers"}

    def how(relsym: Any, *values: Any) -> Any:
        return ask(relsym.safety.voted(**layout, **dict(zip(group.numbers, values, strict=True))))

    at = {SYMBOLS[key]: _TYPICAL[key] for key in group.numbers}
    return calls("safety.voted", how, at, **options)


@lru_cache(16)
def _unavailability(group: Group) -> Expr:
    chain = GroupChain(group).phased().phases[0].chain
    return transient.unavailability(chain, kolmogorov.t).subs(kolmogorov.t, interval)


def is_average(formula: Expr, group: Group) -> list[Check]:
    integral = sympy.Add(*(each * interval for each in sympy.Add.make_args(formula)))
    return [
        proved(
            "times the interval, it has the chain's unavailability as its derivative",
            integral.diff(interval),
            lambda: _unavailability(group),
        ),
        proved("that product starts at 0", integral.subs(interval, 0)),
    ]


@derivation("The exact average of a voted group")
def voted_average(page: Page) -> None:
    """Like units with hidden failures, a share of which strikes all at once, and a perfect test."""
    for needed, units in ((1, 1), (1, 2), (2, 2), (2, 3), (1, 3)):
        group = example(needed, units, "beta")
        page.result(
            f"average_{needed}oo{units}",
            exact_average(group),
            f"The average PFD of {group}. Its terms cancel, so the runtime solves the chain.",
            checks=partial(is_average, group=group),
            runtime=offered(group, lambda each: each.pfd_average()),
        )


@derivation("Chains with phases and jumps")
def phases(page: Page) -> None:
    """A stretch of time is a transition matrix, and the integral that it adds from each state."""
    a, b = sympy.symbols("a b", positive=True)
    first, second, gain, later_gain = sympy.symbols("P_1 P_2 G_1 G_2", commutative=False)
    unit = MarkovChain([(0, 1, "failing"), (1, 0, "mending")], failed=[1])
    t = kolmogorov.t
    starts = [MarkovChain(unit.transitions, each) for each in unit.states]
    matrix = Matrix([list(transient.probabilities(each).values()) for each in starts])
    integral = matrix.applyfunc(lambda each: sympy.integrate(sympy.expand(each), t))
    integral -= integral.subs(t, 0)
    parts = {first: matrix.subs(t, a), gain: integral.subs(t, a), later_gain: integral.subs(t, b)}
    parts[second] = matrix.subs(t, b)

    def of_unit(formulas: list[Expr]) -> list[Expr]:
        matrices = sympy.lambdify(list(parts), formulas, "sympy")(*parts.values())
        return [entry for each in matrices for entry in each]

    def in_two_phases(relsym: Any, *values: Any) -> list[Any]:
        markov, numbers = (
            relsym.markov,
            dict(zip(("a", "b", *unit.parameters), values, strict=True)),
        )
        phased, end = markov.PhasedChain(markov.Phase(unit, x) for x in "ab"), sum(values[:2])
        return [x(phased, numbers, end) for x in (markov.unavailability, markov.expected_down_time)]

    page.result(
        "joined",
        [first * second, gain + first * later_gain],
        "The matrix and the integral of one stretch after another. A jump is a stretch without "
        "length, and many cycles follow by doubling.",
        checks=lambda joined: [
            proved(
                "holds for a repairable unit",
                lambda: of_unit(joined),
                [*matrix.subs(t, a + b), *integral.subs(t, a + b)],
            )
        ],
        runtime=calls(
            "markov.PhasedChain",
            in_two_phases,
            {a: [0.25, 30], b: 2}
            | dict(zip(kolmogorov.symbols(unit).values(), (0.01, 0.5), strict=True)),
            # From the first state, the chance of being in the second and the time spent there.
            expect=lambda joined: of_unit(joined)[1::4],
        ),
    )

    steps = MarkovChain([(i, j, f"c{i}{j}") for i in range(3) for j in range(3) if i != j])
    limit = Matrix([list(long_run.steady_state(steps).values())])
    page.result(
        "settled",
        list(limit),
        "The distribution at the start of a late cycle, for three states: the steady state of the "
        "chain whose rates are the chances c of going to another state in one cycle.",
        checks=[
            proved(
                "a cycle leaves it as it is",
                [*limit * (sympy.eye(3) + kolmogorov.generator(steps)), sum(limit)],
                [*limit, 1],
            )
        ],
    )
