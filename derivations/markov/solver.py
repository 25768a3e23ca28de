"""The identities on which the compiled solver rests."""

from functools import partial
from typing import Any

import sympy
from sympy import Expr, Function, Matrix, Symbol, exp, factorial

from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_up_to
from relsym.derivations.framework.ties import Call, calls
from relsym.derivations.markov.kolmogorov import generator, t
from relsym.models.markov import MarkovChain

q_ij, q_ik, q_kj, s_k, pace = sympy.symbols("q_ij q_ik q_kj S_k Lambda", positive=True)


def complete_generator(size: int) -> Matrix:
    """Of the chain with a rate of its own between any two states."""
    pairs = [(i, j, f"q{i}{j}") for i in range(size) for j in range(size) if i != j]
    return generator(MarkovChain(pairs))


def elimination_is_gaussian(rerouted: Expr, size: int) -> tuple[Any, Any]:
    """State 0 is removed by rerouting its arrows, and by a step of Gaussian elimination."""
    q, rest = complete_generator(size), range(1, size)
    outflow = sum(q[0, j] for j in rest)
    rates = {
        (i, j): rerouted.xreplace({q_ij: q[i, j], q_ik: q[i, 0], q_kj: q[0, j], s_k: outflow})
        for i in rest
        for j in rest
    }
    for i in rest:
        rates[i, i] = -sum(rates[i, j] for j in rest if j != i)
    return list(rates.values()), q[1:, 1:] - q[1:, 0] * q[0, 1:] / q[0, 0]


def _odds(relsym: Any, *rates: Any) -> Any:
    """With a rate of 1 back, the odds of j against i are the whole rate from i to j."""
    arrows = [("i", "j", "ij"), ("i", "k", "ik"), ("k", "j", "kj"), ("k", "i", "S - kj")]
    values = dict(zip(("ij", "ik", "kj", "S"), rates, strict=True))
    limit = relsym.markov.steady_state(MarkovChain([*arrows, ("j", "i", 1)]), values)
    return limit["j"] / limit["i"]


def _up_to(series: Expr, steps: int) -> Expr:
    return series.xreplace({sympy.oo: sympy.Integer(steps)}).doit()


def _for_one_unit(name: str, expect: Any, span: int = 1) -> Call:
    """The unit fails at half the pace, so it outlasts k steps with the chance 2^-k."""
    unit = MarkovChain([("up", "down", "pace/2")], "up", ["down"])

    def how(relsym: Any, time: Any, rate: Any) -> Any:
        return getattr(relsym.markov, name)(unit, {"pace": rate}, span * time)

    return calls(f"markov.{name}", how, {t: [0.001, 0.5], pace: 1.5}, expect=expect)


@derivation("Markov chains without subtraction")
def solver(page: Page) -> None:
    """Each step of the numeric solver adds, multiplies or divides non-negative numbers.

    So every state keeps its relative accuracy, however small its probability is.
    """
    page.result(
        "rerouted_rate",
        q_ij + q_ik * q_kj / s_k,
        "The rate from i to j once state k, with the outflow S_k, is eliminated. The new outflows "
        "are sums of these rates, so the diagonal is never subtracted from.",
        checks=lambda rerouted: [
            proved_up_to(
                "is Gaussian elimination", 5, partial(elimination_is_gaussian, rerouted), start=3
            )
        ],
        runtime=calls("markov.steady_state", _odds, {q_ij: [1e-9, 2], q_ik: 3, q_kj: 0.5, s_k: 4}),
    )

    k, j = sympy.symbols("k j", integer=True, nonnegative=True)
    u = Function("u")
    weight = exp(-pace * t) * (pace * t) ** k / factorial(k)

    def halving(series: Expr) -> Expr:
        return _up_to(series, 18).replace(u, lambda steps: 2**-steps)

    def meets_equations(series: Expr, steps: int) -> tuple[Any, Any]:
        # With U = 1 + Q/Λ and u(k) = p(0) U^k, the product u(k) Q is Λ (u(k + 1) − u(k)).
        held = _up_to(series, steps)
        flow = held.replace(u, lambda each: pace * (u(each + 1) - u(each)))
        return flow - held.diff(t), pace * weight.subs(k, steps) * u(steps + 1)

    page.step(
        weight, "A clock ticks at the pace Λ. The chance of k ticks by t is this.", shown="w_k"
    )
    series = page.result(
        "series",
        sympy.Sum(weight * u(k), (k, 0, sympy.oo)),
        "The distribution at time t, where u(k) is that after k steps of the non-negative matrix "
        "1 + Q/Λ, and Λ is at least the largest outflow.",
        checks=lambda series: [
            proved("starts at u(0)", _up_to(series, 3).subs(t, 0), u(0)),
            proved_up_to(
                "meets the equations but for the term cut off", 4, partial(meets_equations, series)
            ),
        ],
        runtime=_for_one_unit("availability", halving),
    )

    running_mean = sympy.Sum(u(j), (j, 0, k)) / (k + 1)

    def integrates(mean: Expr, steps: int) -> tuple[Any, Any]:
        cut_off = (pace * t * weight * running_mean).subs(k, steps).doit()
        return _up_to(series, steps) - (t * _up_to(mean, steps)).diff(t), cut_off

    page.result(
        "mean_series",
        sympy.Sum(weight * running_mean, (k, 0, sympy.oo)),
        "The mean of the distribution over (0, t): the same weights, on the means of the steps.",
        checks=lambda mean: [
            proved_up_to(
                "t times it has the series as its derivative", 4, partial(integrates, mean)
            )
        ],
        runtime=_for_one_unit("mean_availability", halving),
    )

    z, step, mean = Symbol("z", negative=True), Function("P"), Function("M")
    mode_mean = sympy.integrate(exp(z * t), (t, 0, t)) / t
    mode = {mean(t): mode_mean, step(t): exp(z * t)}
    page.result(
        "doubled_mean",
        (mean(t) + step(t) * mean(t)) / 2,
        "The mean M of the transition matrix P over twice the time.",
        checks=lambda doubled: [
            proved("holds for every mode exp(z t)", doubled.subs(mode), mode_mean.subs(t, 2 * t))
        ],
        runtime=_for_one_unit("mean_availability", lambda x: x.subs(mode).subs(z, -pace / 2), 2),
    )
    page.algorithm("markov/solver")
