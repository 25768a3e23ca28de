"""The leading terms of a group's exact figures for small rates, worked out from its chain.

Where r failures defeat a group, a common failure counts as r independent ones. The two sources of
failure then have the same order, and neither hides the other.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import sympy
from sympy import QQ, Expr

from relsym.derivations.framework.checks import Check
from relsym.derivations.framework.proofs import proved
from relsym.derivations.markov import kolmogorov, transient
from relsym.derivations.safety.formulas import SYMBOLS, symbols_of
from relsym.models.markov import MarkovChain
from relsym.models.safety import Group
from relsym.models.safety_chain import HIDDEN, GroupChain

_OF_TESTS = ("undetected_rate", "test_interval", "beta", "test_coverage", "partial_coverage")
own, common, small = sympy.symbols("own common small", positive=True)


def _split(group: Group, rate: str, beta: str) -> tuple[dict[Expr, Expr], dict[Expr, Expr]]:
    """The substitutions from a rate and its beta to the own and the common rate, and back."""
    total, share = SYMBOLS[rate], symbols_of(group)[beta] if group.units > 1 else 0
    if share == 0:
        return {total: own}, {own: total}
    apart = {total: own + common, share: common / (own + common)}
    return apart, {own: (1 - share) * total, common: share * total}


@lru_cache(16)
def of_hidden_failures(group: Group, intervals: int | None = None) -> list[Expr]:
    """The average PFD and the PFH, by the power series of each phase, if repairs take no time."""
    group = replace(group, numbers={k: x for k, x in group.numbers.items() if k in _OF_TESTS})
    phased, interval = GroupChain(group).phased(), SYMBOLS["test_interval"]
    chain, (apart, back) = phased.phases[0].chain, _split(group, "undetected_rate", "beta")
    ring, *_ = sympy.ring([own, common, SYMBOLS["test_coverage"], SYMBOLS["partial_coverage"]], QQ)
    # The unit of time is the test interval.
    rates = {k: ring(sympy.cancel(x.xreplace(apart))) for k, x in kolmogorov.arrows(chain).items()}

    def leading(value: Any) -> Any:
        return ring({p: c for p, c in value.items() if p[0] + group.fatal * p[1] <= group.fatal})

    held = dict.fromkeys(chain.states, ring.zero) | {chain.states[0]: ring.one}
    spent, failed = dict.fromkeys(chain.states, ring.zero), set(chain.failed)
    # After one interval every unit has had a proof test, so the second is like all later ones.
    for slot, phase in enumerate(phased.phases * (intervals or 2)):
        term, held = held, dict.fromkeys(held, ring.zero)
        targets = {move.source: move.target for move in phase.jump}
        for order in range(1, group.fatal + 2):
            later = dict.fromkeys(held, ring.zero)
            for state, value in term.items():
                held[targets.get(state, state)] += value
                if intervals or slot >= group.slots:
                    spent[state] += value / (order * group.slots * (intervals or 1))
            for (source, target), rate in rates.items():
                flow = leading(term[source] * rate) / (order * group.slots)
                later[source], later[target] = later[source] - flow, later[target] + flow
            term = later
    down = sum(spent[state] for state in failed)
    flow = sum(spent[a] * x for (a, b), x in rates.items() if b in failed and a not in failed)
    in_time = {symbol: rate * interval for symbol, rate in back.items()}
    pfd, pfh = (leading(each).as_expr().xreplace(in_time) for each in (down, flow))
    return [pfd, pfh / interval]


@lru_cache(16)
def of_repaired_failures(group: Group, kind: str) -> list[Expr]:
    """The three figures with "detected" or "safe" failures alone, from the chain's steady state."""
    rate, beta = f"{kind}_rate", f"{kind}_beta"
    keys = ("undetected_rate", "test_interval", "beta", "repair_time", rate, beta)
    numbers = {key: x for key, x in group.numbers.items() if key in keys}
    states = GroupChain(Group(group.needed, group.units, numbers, shutdown=group.shutdown))
    moves = states.phased().phases[0].chain.transitions
    moves = tuple(each for each in moves if HIDDEN not in each.source + each.target)
    known = MarkovChain(moves).states
    dangerous, tripped = (
        MarkovChain(moves, states.states[0], filter(each, known))
        for each in (states.is_failed, states.is_tripped)
    )
    apart, back = _split(group, rate, beta)
    order = group.fatal if kind == "detected" else group.needed

    def leading(exact: Expr) -> Expr:
        scaled = exact.xreplace(apart).xreplace({own: small * own, common: small**order * common})
        return sympy.cancel(scaled / small**order).subs(small, 0).xreplace(back)

    frequencies = map(transient.failure_frequency, (dangerous, tripped))
    return [leading(each) for each in (transient.unavailability(dangerous), *frequencies)]


def are_leading(
    formulas: Mapping[str, Expr], group: Group, intervals: int | None = None
) -> list[Check]:
    """With each kind of failure alone, the three formulas are the leading terms of the chain's."""

    def alone(kind: str, *more: str) -> list[Expr]:
        others = [f"{each}_rate" for each in ("undetected", "detected", "safe") if each != kind]
        absent = {SYMBOLS[key]: sympy.S.Zero for key in (*others, *more)}
        return [each.xreplace(absent) for each in formulas.values()]

    def claim(kind: str) -> str:
        return f"with {kind} failures alone, these are the leading terms of the chain's figures"

    hidden = alone("undetected", "repair_time", "test_repair_time")
    return [
        proved(claim("undetected"), hidden, lambda: [*of_hidden_failures(group, intervals), 0]),
        *(
            proved(claim(kind), alone(kind), lambda kind=kind: of_repaired_failures(group, kind))
            for kind in ("detected", "safe")
            if group[f"{kind}_rate"]
        ),
    ]
