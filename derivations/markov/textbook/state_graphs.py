"""State graphs, their equations and their limits: §3.3, §3.4 and Example 5.1."""

from functools import partial
from typing import Any

import sympy
from sympy import Expr, Rational, exp, factorial

from relsym.derivations import (
    CHANGES_A_RESULT,
    MISPRINT,
    TEXTBOOK,
    Page,
    calls,
    derivation,
    markov,
    matches_print,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.framework.values import exact
from relsym.derivations.markov.checks import are_kolmogorov, balances, identical, is_mttf, solves
from relsym.derivations.markov.kolmogorov import t, unknowns
from relsym.derivations.markov.reference import Reference
from relsym.derivations.markov.textbook.notation import chain_call, rate, with_numbers
from relsym.models.markov import MarkovChain


def labelled(arrows: str, letter: str = "lambda", **options: Any) -> MarkovChain:
    """The graph in which the arrow "01" leads from state 0 to state 1 at the rate lambda_01."""
    transitions = [(int(each[0]), int(each[1]), f"{letter}_{each}") for each in arrows.split()]
    states = sorted({state for each in transitions for state in each[:2]})
    return MarkovChain(transitions, states=states, **options)


def _by_arrow(chain: MarkovChain) -> dict[str, Expr]:
    return {name[-2:]: symbol for name, symbol in markov.symbols(chain).items()}


def _after_a_short_time(chain: MarkovChain, step: Expr) -> list[Expr]:
    """The law of total probability, when at most one transition fits into the `step`."""
    size = len(chain.states)
    moves = sympy.Matrix(size, size, lambda i, j: _by_arrow(chain).get(f"{i}{j}", 0) * step)
    stays = sympy.diag(*(1 - sum(moves[i, :]) for i in range(size)))
    return list(sympy.Matrix([list(unknowns(chain).values())]) * (moves + stays))


@derivation("Poisson streams", TEXTBOOK)
def poisson_stream(page: Page) -> None:
    """The count of events is a chain that only steps up, always at one rate."""
    k = sympy.Symbol("k", integer=True, positive=True)
    count = (rate * t) ** k / factorial(k) * exp(-rate * t)

    def from_chain(count: Expr, size: int) -> tuple[Any, Any]:
        chain = MarkovChain([(i, i + 1, "lambda") for i in range(size + 1)])
        return markov.probabilities(chain)[size], count.subs(k, size)

    page.result(
        "count",
        count,
        "The probability of k events in a time t.",
        checks=lambda count: [
            proved_up_to("solves the counting chain", 4, partial(from_chain, count), start=0),
            proved(
                "meets the equation of state k",
                count.diff(t),
                rate * (count.subs(k, k - 1) - count),
                using=sympy.combsimp,
            ),
        ],
        equation="(3.30), (3.31)",
        runtime=chain_call(
            "probabilities",
            MarkovChain([(n, n + 1, "lambda") for n in range(4)]),
            timed=True,
            expect=lambda count: {n: count.subs(k, n) for n in range(4)},
        ),
    )
    gap = MarkovChain([(0, 1, "lambda")], failed=[1])
    density = markov.failure_frequency(gap, t)
    mean, square = (sympy.integrate(t**power * density, (t, 0, sympy.oo)) for power in (1, 2))
    page.result(
        "gap",
        {"density": density, "mean": markov.mttf(gap), "variance": markov.variance(gap)},
        "The time between two events.",
        checks=[
            proved("the density is as printed", density, rate * exp(-rate * t)),
            proved(
                "the moments are those of the density",
                [markov.mttf(gap), markov.variance(gap)],
                [mean, square - mean**2],
            ),
        ],
        equation="(3.32), (3.33)",
        runtime=calls(
            "markov.lifetime",
            lambda relsym, t, rate: [
                (life := relsym.markov.lifetime(gap, {"lambda": rate})).pdf(t),
                life.mean(),
                life.var(),
            ],
            {t: [0.6, 45], rate: 0.3},
        ),
    )


@derivation("Kolmogorov equations and limiting probabilities", TEXTBOOK)
def state_graphs(page: Page) -> None:
    """Each arrow takes probability from its source to its target, in proportion to its rate."""
    chain = labelled("01 12 13 30 34 42")
    equations, q, p = markov.equations(chain), _by_arrow(chain), unknowns(chain)
    sides, step = [each.rhs for each in equations], sympy.Symbol("dt", positive=True)
    printed = [
        -q["01"] * p[0] + q["30"] * p[3],
        -q["13"] * p[1] - q["12"] * p[1] + q["01"] * p[0],
        q["42"] * p[4] + q["12"] * p[1],
        -q["30"] * p[3] + q["13"] * p[1] - q["34"] * p[3],
        q["34"] * p[3] - q["42"] * p[4],
    ]
    page.step(
        _after_a_short_time(chain, step)[0],
        "At most one transition fits into a short time. Subtract P₀(t), and divide by that time.",
        shown="P₀(t + Δt)",
    )
    page.result(
        "five_states",
        equations,
        "The equations of the graph of Figure 3.8.",
        checks=[
            proved(
                "follow from one short step",
                [each.diff(step) for each in _after_a_short_time(chain, step)],
                sides,
            ),
            proved("are as printed", sides, printed),
        ],
        equation="(3.34)–(3.39)",
    )

    open_graph = labelled("12 13 21 23 24 31 34")
    equations = markov.equations(open_graph)
    page.result(
        "four_states",
        equations,
        "The equations of the graph of Figure 3.9, in which no arrow leads out of state 4.",
        checks=are_kolmogorov(open_graph, equations),
        equation="(3.40)",
    )

    ring = labelled("01 12 20")
    limit, q = markov.steady_state(ring), _by_arrow(ring)
    weights = [q["20"] * q["12"], q["01"] * q["20"], q["01"] * q["12"]]
    page.step(
        markov.equations(ring),
        "The equations of a ring of three states. In the limit their left sides are 0.",
    )
    page.result(
        "ring_limit",
        limit,
        "The limiting probabilities of three states in a ring.",
        checks=[
            *balances(ring, limit),
            proved("are as printed", limit, [each / sum(weights) for each in weights]),
        ],
        equation="(3.41)–(3.43)",
        runtime=chain_call("steady_state", ring),
    )
    solution = markov.probabilities(ring)
    page.result(
        "ring_transient",
        solution,
        "The ring's solution, which oscillates when its rates are alike.",
        checks=partial(solves, ring),
        equation="(3.42)",
        runtime=chain_call("probabilities", ring, timed=True),
    )
    shares = [Rational(4, 10), Rational(2, 10), Rational(5, 10)]
    page.erratum(
        "After (3.43)",
        "The limiting probabilities of the illustration add up to 1.1. After (3.41) the same "
        "illustration has 0.4, 0.1 and 0.5.",
        kind=MISPRINT,
        printed="0.4, 0.2, 0.5",
        derived="three shares that add up to 1",
        check=proved("they add up to 1", sum(shares), 1),
    )


@derivation("Stepwise failure", TEXTBOOK)
def stepwise_failure(page: Page) -> None:
    """A unit degrades (1), its defect is found (2), and it is repaired (3) or replaced (4)."""
    chain = labelled("01 12 23 24 30 40", "L", failed=[2, 3, 4])
    numbers = dict(zip(chain.parameters, (0.051, 0.04, 0.001, 0.0001, 3, 2), strict=True))
    limit = markov.steady_state(chain)
    page.step(
        markov.equations(chain), "The equations of the graph. In the limit their left sides are 0."
    )
    page.result(
        "limit",
        limit,
        "The limiting probabilities of the graph of Figure 3.16.",
        checks=partial(balances, chain),
        equation="Figure 3.16",
        runtime=chain_call("steady_state", chain),
    )
    mean = markov.mttf(chain)
    page.result(
        "time_to_diagnosis",
        mean,
        "The mean time until the defect is found.",
        checks=partial(is_mttf, chain),
        runtime=chain_call("mttf", chain),
    )

    matrix, s = with_numbers(markov.generator(chain).T, numbers), sympy.Symbol("s")
    printed = [
        [-0.051, 0, 0, 3, 2],
        [0.051, -0.04, 0, 0, 0],
        [0, 0.04, -0.0011, 0, 0],
        [0, 0, 0.001, -3, 0],
        [0, 0, 0.0001, 0, -2],
    ]
    polynomial = sympy.Poly(matrix.charpoly(s).as_expr(), s)
    roots = polynomial.nroots(60, maxsteps=200)
    eigenvalues = [each.evalf(6) for each in roots]
    page.step(
        polynomial.as_expr(),
        "The characteristic polynomial of the generator, at the textbook's rates.",
        shown="χ(s)",
    )
    page.result(
        "eigenvalues",
        eigenvalues,
        "With the textbook's rates: one eigenvalue is 0 and the others decay, so the limit exists.",
        checks=[
            proved("the matrix is as printed", matrix, [exact(x) for row in printed for x in row]),
            lambda stated: numeric(
                "a root of the characteristic polynomial lies within 1e-5 of each",
                [min(abs(each - root) for root in roots) for each in stated],
                Rational(1, 10**5),
                relation="<=",
            ),
            numeric("they add up to the trace", sympy.re(sum(roots)), matrix.trace()),
            numeric("none has a positive real part", list(map(sympy.re, roots)), 0, relation="<="),
            numeric(
                "the solution reaches the limit",
                {state: with_numbers(each, numbers) for state, each in limit.items()},
                lambda: Reference(chain, numbers).probabilities(4000),
            ),
        ],
        equation="(3.44)",
    )
    page.erratum(
        "(3.45)",
        "The printed eigenvalues are not those of (3.44). No generator has one with a positive "
        "real part, and the conclusion that there are no limiting probabilities is wrong.",
        printed="0.225, −0.156 ± 0.239i, −2.005, −3",
        derived=eigenvalues,
        check=matches_print("the largest eigenvalue", max(map(sympy.re, roots)), "0.225"),
        kind=CHANGES_A_RESULT,
    )


def loaded_standby(spares: int, main: str, waiting: str, working: str) -> MarkovChain:
    """State "1k" has the main unit and k spares. State "0k" has k spares, one at work."""
    transitions = [("10", "00", main)]
    for k in range(1, spares + 1):
        transitions += [
            (f"1{k}", f"1{k - 1}", f"{k}*({waiting})"),
            (f"1{k}", f"0{k}", main),
            (f"0{k}", f"0{k - 1}", f"{working} + {k - 1}*({waiting})"),
        ]
    states = [f"{first}{k}" for first in (1, 0) for k in range(spares, -1, -1)]
    return MarkovChain(transitions, failed=["00"], states=states)


@derivation("A main unit and three warm spares, as a chain", TEXTBOOK)
def warm_spares(page: Page) -> None:
    """The main unit fails at lambda_0; a waiting spare at lambda_1, a working one at lambda_2."""
    chain = loaded_standby(3, "lambda_0", "lambda_1", "lambda_2")
    numbers = {"lambda_0": 20, "lambda_1": 5, "lambda_2": 10}
    main, waiting = sympy.symbols("lambda_0 lambda_1", positive=True)
    solution = markov.probabilities(chain)
    page.step(
        markov.generator(chain),
        "The generator. A state says whether the main unit works, and how many spares are left.",
        shown="G",
    )
    page.result(
        "probabilities",
        solution,
        "The probabilities of the eight states.",
        checks=[
            partial(solves, chain),
            proved("the first is as printed", solution["13"], exp(-(3 * waiting + main) * t)),
        ],
        equation="(5.14)–(5.17), Example 5.1",
        runtime=chain_call("probabilities", chain, timed=True),
    )
    reliability = markov.reliability(chain)
    page.result(
        "reliability",
        reliability,
        "The probability that some unit still works.",
        checks=[
            identical("is 1 less that of the last state", reliability, 1 - solution["00"]),
            numeric(
                "agrees with the matrix exponential for the example's rates",
                [with_numbers(reliability, numbers | {"t": time}) for time in (0.1, 0.3)],
                lambda: [1 - Reference(chain, numbers).probabilities(x)["00"] for x in (0.1, 0.3)],
            ),
        ],
        equation="(5.18), Example 5.1",
        runtime=chain_call("reliability", chain, timed=True),
    )
