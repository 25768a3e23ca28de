"""A continuous-time Markov chain: states, and transitions whose rates may hold parameters."""

import math
from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from itertools import chain as concatenated
from itertools import count, islice
from numbers import Real
from types import MappingProxyType
from typing import Any, NamedTuple, Self

from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion
from relsym.models.garbage import collection_paused
from relsym.models.rates import Rate, parse_rate

__all__ = ["MarkovChain", "Transition"]

MAX_STATES = 2_000_000
_SUM_TOLERANCE = 1e-9


class Transition(NamedTuple):
    """One arrow of the state graph."""

    source: Any
    target: Any
    rate: Rate

    def __str__(self) -> str:
        return f"{self.source!r} → {self.target!r}"


class MarkovChain:
    """A labelled state graph, with its initial state and the states in which the system is down.

    Parameters
    ----------
    transitions
        Triples (from, to, rate). A state is a name, a whole number or a tuple. A rate is a number,
        or text with numbers, parameters, ``+ - * / ^`` and brackets. Put a parameter in quotes if
        its name holds anything but letters, digits and ``_``. Parallel transitions add up.
    initial
        A state, or a mapping from states to probabilities. By default the first state.
    failed
        The states in which the system is down.
    states
        Every state, in order. By default those of `transitions`, in order of appearance.

    Attributes
    ----------
    states, failed, parameters, transitions : tuple
    initial : Mapping
        The probability of each state in which the chain may start.

    Examples
    --------
    >>> unit = MarkovChain([("up", "down", "2*lambda"), ("down", "up", "mu")], "up", ["down"])
    >>> unit.states, unit.parameters
    (('up', 'down'), ('lambda', 'mu'))
    """

    __slots__ = ("__weakref__", "_failed", "_initial", "_parameters", "_states", "_transitions")

    @collection_paused()
    def __init__(
        self,
        transitions: Iterable[Any],
        initial: Any = None,
        failed: Iterable[Any] | str | int = (),
        *,
        states: Iterable[Hashable] | None = None,
    ) -> None:
        known = {} if states is None else _declared(states)
        self._transitions = _arrows(transitions, known, closed=states is not None)
        self._states = tuple(known)
        if not known:
            raise InputError("a Markov chain needs at least one transition")
        self._initial = _distribution(self._states[0] if initial is None else initial, known)
        if isinstance(failed, str) or not isinstance(failed, Iterable):
            failed = [failed]
        down = {_known("failed state", each, known) for each in failed}
        self._failed = tuple(each for each in known if each in down)
        steps = concatenated.from_iterable([each[2].steps for each in self._transitions])
        self._parameters = tuple(dict.fromkeys([step for step in steps if type(step) is str]))

    @classmethod
    @collection_paused()
    def repairable(
        cls,
        units: int,
        needed: int = 1,
        crews: int = 1,
        standby: str = "hot",
        *,
        fails_while_down: bool = True,
    ) -> Self:
        """Like units that fail at the rate ``lambda``, and crews that each repair at ``mu``.

        State k has k failed units; the chain starts in state 0.

        Parameters
        ----------
        units, needed
            The system is up while `needed` of its `units` work.
        crews
            How many units can be under repair at once.
        standby
            "hot": every sound unit can fail. "cold": only the `needed` ones in use can.
        fails_while_down
            False if the system stops when it is down, so that no further unit fails.

        Examples
        --------
        >>> MarkovChain.repairable(units=4, needed=3).failed
        (2, 3, 4)
        """
        units = _whole("units", units, 1, MAX_STATES - 1)
        needed = _whole("needed", needed, 1, units)
        crews = _whole("crews", crews, 0, math.inf)
        if standby not in ("hot", "cold"):
            raise InputError(f"standby must be 'hot' or 'cold'; got {standby!r}")
        last = units if fails_while_down else units - needed + 1
        loaded = units if standby == "hot" else needed

        def multiples(name: str, most: int) -> list[Rate]:
            """The rates of 1 to `units` units or crews, of which `most` can be active."""
            texts = [name, *(f"{each}*{name}" for each in range(2, most + 1))]
            rates = list(map(parse_rate, texts))
            return rates + rates[-1:] * (units - most)

        failures = zip(range(last), count(1), multiples("lambda", loaded)[::-1])
        repairs = zip(count(1), range(last), multiples("mu", max(min(crews, last), 1)))
        transitions = (
            concatenated.from_iterable(zip(failures, repairs, strict=True)) if crews else failures
        )
        return cls(transitions, 0, range(units - needed + 1, last + 1))

    @property
    def states(self) -> tuple[Any, ...]:
        return self._states

    @property
    def transitions(self) -> tuple[Transition, ...]:
        return self._transitions

    @property
    def initial(self) -> Mapping[Any, float]:
        return MappingProxyType(self._initial)

    @property
    def failed(self) -> tuple[Any, ...]:
        return self._failed

    @property
    def parameters(self) -> tuple[str, ...]:
        return self._parameters

    def until_failure(self) -> Self:
        """The same chain without the transitions that leave a failed state."""
        down = set(self._failed)
        kept = (each for each in self._transitions if each.source not in down)
        return type(self)(kept, self._initial, self._failed, states=self._states)

    def _repr_html_(self) -> str:
        starts = ", ".join(map(str, islice(self._initial, 8)))
        down = ", ".join(map(str, self._failed[:8])) + (", …" if self._failed[8:] else "")
        caption = f"Markov chain of {len(self._states)} states. Initial: {starts}. Failed: {down}."
        return html_table(self._transitions, ("From", "To", "Rate"), caption)

    def __repr__(self) -> str:
        return (
            f"<MarkovChain: {len(self._states)} states ({len(self._failed)} failed), "
            f"{len(self._transitions)} transitions, parameters {list(self._parameters)}>"
        )


def require_chain(chain: object) -> MarkovChain:
    if not isinstance(chain, MarkovChain):
        raise InputError(f"chain must be a MarkovChain; got {repr(chain)[:60]}")
    return chain


def _whole(name: str, value: Any, least: int, most: float) -> int:
    number = isinstance(value, Real) and not isinstance(value, bool)
    if not (number and least <= value <= most and value % 1 == 0):
        span = f"of at least {least}" if most == math.inf else f"from {least} to {most}"
        raise InputError(f"{name} must be a whole number {span}; got {value!r}")
    return int(value)


def _add_state(state: Any, known: dict[Any, None]) -> None:
    if state is None or state != state or state == "":
        raise InputError(f"a state must be a name, a whole number or a tuple; got {state!r}")
    if len(known) >= MAX_STATES:
        raise InputError(f"a Markov chain may have at most {MAX_STATES:,} states")
    known[state] = None


def _is_among(state: Any, known: dict[Any, None]) -> bool:
    try:
        return state in known
    except TypeError:
        shown = repr(state)[:60]
        raise InputError(
            f"a state must be a name, a whole number or a tuple; got {shown}"
        ) from None


def _declared(states: Iterable[Hashable]) -> dict[Any, None]:
    if isinstance(states, str) or not isinstance(states, Iterable):
        raise InputError(f"states must be a list of states; got {states!r}")
    known: dict[Any, None] = {}
    for state in states:
        if _is_among(state, known):
            raise InputError(f"the state {state!r} is listed twice")
        _add_state(state, known)
    return known


def _known(role: str, state: Any, known: dict[Any, None]) -> Any:
    if _is_among(state, known):
        return state
    twins = [each for each in known if str(each) == str(state)]
    hint = f"; did you mean {twins[0]!r}?" if twins else suggestion(state, list(known)[:2000])
    raise InputError(f"unknown {role} {state!r}{hint}")


def _arrows(
    transitions: Iterable[Any], known: dict[Any, None], closed: bool
) -> tuple[Transition, ...]:
    """The checked transitions. Unless the states are `closed`, new ones join `known`."""
    if isinstance(transitions, str | Mapping) or not isinstance(transitions, Iterable):
        raise InputError("transitions must be a list of (from, to, rate)")
    arrows = []
    parsed: dict[str, Rate] = {}
    admit = partial(_known, "state") if closed else _add_state
    for entry in transitions:
        try:
            plain = type(entry) is tuple or not isinstance(entry, str | Mapping)
            source, target, rate = entry if plain else []
        except (TypeError, ValueError):
            shown = repr(entry)[:80]
            raise InputError(f"a transition must be (from, to, rate); got {shown}") from None
        try:
            if not _is_among(source, known):
                admit(source, known)
            if not _is_among(target, known):
                admit(target, known)
            if source == target:
                raise InputError("it leads from a state to itself")
            if type(rate) is str:
                rate = parsed.get(rate) or parsed.setdefault(rate, parse_rate(rate))
            elif type(rate) is not Rate:
                rate = parse_rate(rate)
            # A named tuple's own constructor is Python, and would be a fifth of this loop.
            arrows.append(tuple.__new__(Transition, (source, target, rate)))
        except InputError as error:
            raise InputError(f"transition {source!r} → {target!r}: {error.reason}") from None
    return tuple(arrows)


def _distribution(initial: Any, known: dict[Any, None]) -> dict[Any, float]:
    if not isinstance(initial, Mapping):
        return {_known("initial state", initial, known): 1.0}
    for state, share in initial.items():
        _known("initial state", state, known)
        if isinstance(share, bool) or not (isinstance(share, Real) and 0 <= float(share) <= 1):
            raise InputError(
                f"the initial probability of {state!r} must be in [0, 1]; got {share!r}"
            )
    total = math.fsum(initial.values())
    if abs(total - 1) > _SUM_TOLERANCE:
        raise InputError(f"the initial probabilities must add up to 1; they add up to {total!r}")
    return {state: float(share) / total for state, share in initial.items() if share}
