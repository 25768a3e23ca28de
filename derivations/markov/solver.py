"""The identities on which the compiled solver rests."""

from typing import Any

import sympy
from sympy import Function, Matrix, Symbol, exp, factorial

from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_up_to
from relsym.derivations.markov.kolmogorov import generator, t
from relsym.models.markov import MarkovChain


def complete_generator(size: int) -> Matrix:
    """Of the chain with a rate of its own between any two states."""
    pairs = [(i, j, f"q{i}{j}") for i in range(size) for j in range(size) if i != j]
    return generator(MarkovChain(pairs))


def rerouted(direct: Any, into: Any, onward: Any, outflow: Any) -> Any:
    return direct + into * onward / outflow


def elimination_is_gaussian(size: int) -> tuple[Any, Any]:
    """State 0 is removed by rerouting its arrows, and by a step of Gaussian elimination."""
    q, rest = complete_generator(size), range(1, size)
    outflow = sum(q[0, j] for j in rest)
    rates = {(i, j): rerouted(q[i, j], q[i, 0], q[0, j], outflow) for i in rest for j in rest}
    for i in rest:
        rates[i, i] = -sum(rates[i, j] for j in rest if j != i)
    return list(rates.values()), q[1:, 1:] - q[1:, 0] * q[0, 1:] / q[0, 0]


@derivation("Markov chains without subtraction")
def solver(page: Page) -> None:
    """Each step of the numeric solver adds, multiplies or divides non-negative numbers.

    So every state keeps its relative accuracy, however small its probability is.
    """
    q_ij, q_ik, q_kj, s_k, pace = sympy.symbols("q_ij q_ik q_kj S_k Lambda", positive=True)
    page.result(
        "rerouted_rate",
        rerouted(q_ij, q_ik, q_kj, s_k),
        "The rate from i to j once state k, with the outflow S_k, is eliminated. The new outflows "
        "are sums of these rates, so the diagonal is never subtracted from.",
        checks=[proved_up_to("is Gaussian elimination", 5, elimination_is_gaussian, start=3)],
        runtime="markov.steady_state",
    )

    k, j = sympy.symbols("k j", integer=True, nonnegative=True)
    u = Function("u")
    weight = exp(-pace * t) * (pace * t) ** k / factorial(k)

    def mixture(steps: int, values: Any) -> Any:
        return sum(weight.subs(k, each) * values(each) for each in range(steps + 1))

    def meets_equations(steps: int) -> tuple[Any, Any]:
        # With U = 1 + Q/Λ and u(k) = p(0) U^k, the product u(k) Q is Λ (u(k + 1) − u(k)).
        flow = mixture(steps, lambda each: pace * (u(each + 1) - u(each)))
        cut_off = pace * weight.subs(k, steps) * u(steps + 1)
        return flow - mixture(steps, u).diff(t), cut_off

    page.result(
        "series",
        sympy.Sum(weight * u(k), (k, 0, sympy.oo)),
        "The distribution at time t, where u(k) is that after k steps of the non-negative matrix "
        "1 + Q/Λ, and Λ is at least the largest outflow.",
        checks=[
            proved_up_to("meets the equations but for the term cut off", 4, meets_equations),
            proved("starts at u(0)", mixture(3, u).subs(t, 0), u(0)),
        ],
        runtime="markov.probabilities",
    )

    running_mean = sympy.Sum(u(j), (j, 0, k)) / (k + 1)

    def integrates(steps: int) -> tuple[Any, Any]:
        mean = mixture(steps, lambda each: running_mean.subs(k, each).doit())
        cut_off = (pace * t * weight * running_mean).subs(k, steps).doit()
        return mixture(steps, u) - (t * mean).diff(t), cut_off

    page.result(
        "mean_series",
        sympy.Sum(weight * running_mean, (k, 0, sympy.oo)),
        "The mean of the distribution over (0, t): the same weights, on the means of the steps.",
        checks=[proved_up_to("t times it has the series as its derivative", 4, integrates)],
        runtime="markov.mean_availability",
    )

    z, step, mean = Symbol("z", negative=True), Function("P"), Function("M")
    doubled = (mean(t) + step(t) * mean(t)) / 2
    mode_mean = sympy.integrate(exp(z * t), (t, 0, t)) / t
    page.result(
        "doubled_mean",
        doubled,
        "The mean M of the transition matrix P over twice the time.",
        checks=[
            proved(
                "holds for every mode exp(z t)",
                doubled.subs({mean(t): mode_mean, step(t): exp(z * t)}),
                mode_mean.subs(t, 2 * t),
            )
        ],
        runtime="markov.mean_availability",
    )
    page.algorithm("markov/solver")
