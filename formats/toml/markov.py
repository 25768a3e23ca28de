"""The ``[markov]`` and ``[parameters]`` tables of a model file."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from relsym.models.errors import InputError, suggestion
from relsym.models.markov import MarkovChain
from relsym.models.rates import parse_rate

KEYS = ("transitions", "initial", "failed", "states")
_PARTS = ("from", "to", "rate")


class MarkovFileError(InputError):
    """A mistake in the tables. `keys` leads to it, so that the file's reader can find its line."""

    keys: tuple[str | int, ...] = ()


@contextmanager
def _at(*keys: str | int) -> Iterator[None]:
    try:
        yield
    except MarkovFileError:
        raise
    except InputError as error:
        located = MarkovFileError(error.reason)
        located.keys = keys
        raise located from None


def read_markov(markov: Any, parameters: Any = None) -> tuple[MarkovChain, dict[str, float]]:
    """The chain, and the values of its parameters, from the two tables as TOML gives them."""
    values = _values({} if parameters is None else parameters)
    _check_keys(markov)
    with _at("markov", "states"):
        states = _states(markov["states"], "states") if "states" in markov else None
        declared = None if states is None else dict.fromkeys(MarkovChain([], states=states).states)
    transitions = []
    for index, entry in enumerate(markov["transitions"]):
        with _at("markov", "transitions", index):
            transitions.append(_transition(entry, values, declared))
    with _at("markov", "transitions"):
        known = MarkovChain(transitions, states=states).states
    with _at("markov", "initial"):
        initial = markov["initial"]
        initial = initial if isinstance(initial, Mapping) else _state(initial)
        MarkovChain([], initial, states=known)
    with _at("markov", "failed"):
        chain = MarkovChain(transitions, initial, _states(markov["failed"], "failed"), states=known)
    used = set(chain.parameters)
    for name in values:
        if name not in used:
            with _at("parameters", name):
                raise InputError(f"no rate uses the parameter {name!r}")
    return chain, values


def _check_keys(markov: Any) -> None:
    with _at("markov"):
        if not isinstance(markov, Mapping):
            raise InputError("markov must be a table: [markov]")
        for key in markov:
            if key not in KEYS:
                with _at("markov", key):
                    raise InputError(f"unknown key {key!r} in [markov]{suggestion(key, KEYS)}")
        for key in ("transitions", "initial", "failed"):
            if key not in markov:
                raise InputError(f"[markov] needs the key {key!r}")
    if not isinstance(markov["transitions"], list):
        with _at("markov", "transitions"):
            raise InputError("transitions must be a list of [from, to, rate]")


def _values(parameters: Any) -> dict[str, float]:
    if not isinstance(parameters, Mapping):
        with _at("parameters"):
            raise InputError("parameters must be a table: [parameters]")
    for name, value in parameters.items():
        if type(value) not in (int, float) or not abs(value) < 1e308:
            with _at("parameters", name):
                shown = repr(value)[:60]
                raise InputError(f"the parameter {name!r} must be a finite number; got {shown}")
    return {name: float(value) for name, value in parameters.items()}


def _state(value: Any) -> str:
    """A state's name. Numbers become text, as they are when they stand as keys of a table."""
    if type(value) not in (str, int):
        raise InputError(f"a state must be a name or a whole number; got {repr(value)[:60]}")
    return str(value)


def _states(value: Any, key: str) -> list[str]:
    if isinstance(value, Mapping):
        raise InputError(f"{key} must be a list of states")
    return [_state(each) for each in (value if isinstance(value, list) else [value])]


def _transition(
    entry: Any, values: Mapping[str, float], declared: Mapping[str, None] | None
) -> tuple[str, str, Any]:
    if isinstance(entry, Mapping):
        for key in entry:
            if key not in _PARTS:
                raise InputError(f"unknown key {key!r} in a transition{suggestion(key, _PARTS)}")
        entry = [entry[key] for key in _PARTS] if len(entry) == len(_PARTS) else entry
    if not isinstance(entry, list) or len(entry) != len(_PARTS):
        raise InputError(f"a transition must be [from, to, rate]; got {repr(entry)[:80]}")
    source, target = _state(entry[0]), _state(entry[1])
    try:
        for state in (source, target):
            if declared is not None and state not in declared:
                raise InputError(f"unknown state {state!r}{suggestion(state, declared)}")
        rate = parse_rate(entry[2], values)
        if source == target:
            raise InputError("it leads from a state to itself")
        for name in rate.names:
            if name not in values:
                raise InputError(f"[parameters] has no {name!r}{suggestion(name, values)}")
        try:
            value = rate.evaluate(values, float)
        except ArithmeticError:
            value = math.nan
        if isinstance(value, complex) or not 0 <= value < math.inf:
            raise InputError(rate.complaint(value, values))
    except InputError as error:
        raise InputError(f"transition {source!r} → {target!r}: {error.reason}") from None
    return source, target, rate
