"""A Markov chain that passes through phases in a cycle, and may jump at the end of each."""

from collections.abc import Iterable, Mapping
from typing import Any, Self

from relsym.models.errors import InputError, suggestion
from relsym.models.markov import MarkovChain, Transition, require_chain
from relsym.models.rates import Rate, parse_rate

__all__ = ["Phase", "PhasedChain"]

MAX_STATES = 1_500
MAX_PHASES = 10_000
_LOST = ("failed once",)


def _expression(role: str, value: Any) -> Rate:
    try:
        return parse_rate(value)
    except InputError as error:
        raise InputError(f"{role} is written like a rate, and {error.reason}") from None


def _jump(jump: Any, states: tuple[Any, ...]) -> tuple[Transition, ...]:
    if isinstance(jump, Mapping):
        jump = [(source, target, 1) for source, target in jump.items()]
    if isinstance(jump, str) or not isinstance(jump, Iterable):
        raise InputError("jump must be {from: to}, or a list of (from, to, probability)")
    known, moves = set(states), []
    for entry in jump:
        try:
            source, target, chance = [] if isinstance(entry, str) else entry
            strangers = [each for each in (source, target) if each not in known]
        except (TypeError, ValueError):
            shown = repr(entry)[:80]
            raise InputError(f"a jump must be (from, to, probability); got {shown}") from None
        for state in strangers:
            raise InputError(f"unknown state {state!r} in a jump{suggestion(state, states)}")
        role = f"the probability of the jump {source!r} → {target!r}"
        moves.append(Transition(source, target, _expression(role, chance)))
    return tuple(moves)


class Phase:
    """A stretch of time with its own rates and failed states, and a jump at its end.

    Parameters
    ----------
    chain
        The rates and the failed states during the phase.
    duration
        A number, or text with parameters as for a rate.
    jump
        ``{from: to}``, or triples (from, to, probability). The probabilities from one state must
        add up to 1, so list its chance of staying too. A state that is not listed stays.
    """

    __slots__ = ("_chain", "_duration", "_jump")

    def __init__(self, chain: MarkovChain, duration: Any, jump: Any = ()) -> None:
        self._chain = require_chain(chain)
        self._duration = _expression("a duration", duration)
        self._jump = _jump(jump, chain.states)

    @property
    def chain(self) -> MarkovChain:
        return self._chain

    @property
    def duration(self) -> Rate:
        return self._duration

    @property
    def jump(self) -> tuple[Transition, ...]:
        return self._jump

    def __repr__(self) -> str:
        return f"<Phase of length {self._duration}, with {len(self._jump)} jumps: {self._chain!r}>"


class PhasedChain:
    """Phases that follow one another and then repeat for ever, as between periodic tests.

    All phases have the same states. The first one's chain gives the initial state.

    Examples
    --------
    >>> valve = MarkovChain([("ok", "stuck", "rate")], "ok", ["stuck"])
    >>> PhasedChain([Phase(valve, "interval", jump={"stuck": "ok"})]).parameters
    ('rate', 'interval')
    """

    __slots__ = ("__weakref__", "_parameters", "_phases")

    def __init__(self, phases: Iterable[Phase]) -> None:
        self._phases = tuple(phases) if isinstance(phases, Iterable) else ()
        if not self._phases or not all(isinstance(each, Phase) for each in self._phases):
            raise InputError(f"phases must be a list of one or more Phase; got {repr(phases)[:60]}")
        if len(self._phases) > MAX_PHASES:
            raise InputError(f"a phased chain may have at most {MAX_PHASES:,} phases")
        if len(self.states) > MAX_STATES:
            raise InputError(f"a phased chain may have at most {MAX_STATES:,} states")
        names: dict[str, None] = {}
        for phase in dict.fromkeys(self._phases):
            for state in set(self.states) ^ set(phase.chain.states):
                raise InputError(
                    f"phase 1 and phase {self._phases.index(phase) + 1} differ in the state "
                    f"{state!r}; give every chain the same ones, with states=[...]"
                )
            names |= dict.fromkeys(phase.chain.parameters)
            for each in (phase.duration, *(move.rate for move in phase.jump)):
                names |= dict.fromkeys(each.names)
        self._parameters = tuple(names)

    @property
    def phases(self) -> tuple[Phase, ...]:
        return self._phases

    @property
    def states(self) -> tuple[Any, ...]:
        return self._phases[0].chain.states

    @property
    def initial(self) -> Mapping[Any, float]:
        return self._phases[0].chain.initial

    @property
    def parameters(self) -> tuple[str, ...]:
        return self._parameters

    def until_failure(self) -> Self:
        """The same phases with one more state, which the first failure enters and none leaves."""
        states = [*self.states, _LOST]
        initial: dict[Any, float] = {}
        for state, share in self.initial.items():
            state = _LOST if state in self._phases[0].chain.failed else state
            initial[state] = min(initial.get(state, 0) + share, 1)

        def stopped(moves: Iterable[Transition], chain: MarkovChain) -> list[tuple[Any, ...]]:
            down = set(chain.failed)
            return [(a, _LOST if b in down else b, rate) for a, b, rate in moves]

        chains = {
            each: MarkovChain(stopped(each.transitions, each), initial, [_LOST], states=states)
            for each in {phase.chain for phase in self._phases}
        }
        phases = {}
        pairs = list(zip(self._phases, self._phases[1:] + self._phases[:1], strict=True))
        for phase, following in set(pairs):
            listed = {move.source for move in phase.jump}
            staying = [(each, _LOST, 1) for each in following.chain.failed if each not in listed]
            jump = stopped(phase.jump, following.chain) + staying
            phases[phase, following] = Phase(chains[phase.chain], phase.duration, jump)
        return type(self)(phases[pair] for pair in pairs)

    def __repr__(self) -> str:
        return (
            f"<PhasedChain: {len(self.states)} states, {len(self._phases)} phases, "
            f"parameters {list(self._parameters)}>"
        )


def tabulate_phases(phased: PhasedChain, *watched: Iterable[Any]) -> dict[str, Any]:
    """The chain as plain data, in which states are numbers and formulas are rows of one list.

    The solver reports on each phase's failed states, and on each further set that is `watched`.
    """
    number = {state: index for index, state in enumerate(phased.states)}
    rows: dict[str, int] = {}
    formulas: list[tuple[str, list[Any]]] = []

    def row(rate: Rate, role: str) -> int:
        if rate.text not in rows:
            rows[rate.text] = len(formulas)
            formulas.append((f"{role} {rate.text!r}", rate.postfix(phased.parameters)))
        return rows[rate.text]

    def arrows(moves: tuple[Transition, ...], role: str) -> dict[str, Any]:
        return {
            "sources": [number[each.source] for each in moves],
            "targets": [number[each.target] for each in moves],
            "kinds": [row(each.rate, role.format(each)) for each in moves],
        }

    def marks(chain: MarkovChain) -> list[list[bool]]:
        return [[state in each for state in number] for each in map(set, (chain.failed, *watched))]

    distinct = list(dict.fromkeys(phased.phases))
    chains = list(dict.fromkeys(each.chain for each in distinct))
    stages = {
        each: (chains.index(each.chain), row(each.duration, "the duration"), index)
        for index, each in enumerate(distinct)
    }
    return {
        "parameters": phased.parameters,
        "states": [repr(state) for state in number],
        "initial": [phased.initial.get(state, 0.0) for state in number],
        "chains": [
            arrows(each.transitions, "transition {}: the rate") | {"watched": marks(each)}
            for each in chains
        ],
        "jumps": [arrows(each.jump, "jump {}: the probability") for each in distinct],
        "phases": [stages[each] for each in phased.phases],
        "formulas": formulas,
    }
