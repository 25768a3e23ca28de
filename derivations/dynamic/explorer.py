"""The identities on which the explorer of states, and the bounds over orders, rest."""

from typing import Any

import sympy
from sympy import Expr

from relsym.derivations import Page, calls, derivation, markov
from relsym.derivations.markov.checks import identical
from relsym.models.markov import MarkovChain

a, b, c, d = sympy.symbols("a b c d", positive=True)


def _chain(*transitions: tuple[Any, Any, str], start: Any = 0) -> MarkovChain:
    return MarkovChain(transitions, start, ["failed"])


def _survival(*transitions: tuple[Any, Any, str]) -> Expr:
    return markov.reliability(_chain(*transitions))


def _unreliability(text: str, **at: Any) -> Any:
    """The call of the runtime on a tree whose parameters are these symbols' names."""

    def call(relsym: Any, t: Any, *rates: Any) -> Any:
        tree = relsym.dynamic.parse("".join(f"param {name};" for name in at) + text)
        return relsym.dynamic.unreliability(tree, dict(zip(at, rates, strict=True)), t)

    point = {sympy.Symbol(name, positive=True): value for name, value in at.items()}
    return calls(
        "dynamic.unreliability", call, {markov.t: [0.01, 2], **point}, expect=lambda f: 1 - f
    )


@derivation("The states of a dynamic fault tree")
def explorer(page: Page) -> None:
    """Nothing is repaired, so every arrow leads onward, and states can be merged from the end.

    Two states whose arrows have the same rates and targets have the same future.
    """
    page.result(
        "merged",
        merged := _survival((0, 1, "a + b"), (1, "failed", "c")),
        "The reliability when two states, entered at the rates a and b, both fail at the rate c: "
        "that of one state, entered at the sum.",
        checks=[
            identical(
                "is that of the chain with both states",
                merged,
                lambda: _survival((0, 1, "a"), (0, 2, "b"), (1, "failed", "c"), (2, "failed", "c")),
            )
        ],
        runtime=_unreliability(
            "toplevel S; S csp G C; G or A B; A lambda=a; B lambda=b; C lambda=c dorm=0;",
            a=0.5,
            b=[1, 1e-9],
            c=3,
        ),
    )

    onward = (1, 2, "a"), (2, "failed", "b")
    page.result(
        "without_idle_step",
        direct := markov.reliability(_chain(*onward, start=1)),
        "A step of any rate, into a state that has all the other arrows already, changes nothing.",
        checks=[
            identical(
                "is that of the chain with the step",
                direct,
                lambda: _survival((0, 1, "c"), (0, 2, "a"), *onward),
            )
        ],
        runtime=_unreliability("toplevel S; S csp A B; A lambda=a; B lambda=b dorm=0;", a=2, b=3),
    )

    fork = (0, 1, "a"), (0, 2, "b"), (1, "failed", "c"), (2, "failed", "d")
    risk = [markov.unreliability(_chain(*fork, start=each)) for each in range(3)]
    page.result(
        "backward_slope",
        slope := a * risk[1] + b * risk[2] - (a + b) * risk[0],
        "How the unreliability from a state grows with the time that is left, from that of the "
        "states to which it leads. At an open choice the least or the greatest of them counts.",
        checks=[identical("is the slope of the forward solution", slope, risk[0].diff(markov.t))],
    )

    mean = [markov.mttf(_chain(*fork, start=each)) for each in (1, 2)]
    page.result(
        "backward_mean",
        first_step := (1 + a * mean[0] + b * mean[1]) / (a + b),
        "The mean time to failure from a state, from that of the states to which it leads.",
        checks=[identical("is the chain's mean", first_step, lambda: markov.mttf(_chain(*fork)))],
    )
    page.algorithm("dynamic/explorer")
