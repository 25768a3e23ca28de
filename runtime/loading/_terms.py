"""The value of an Open-PSA expression over an array of times."""

from typing import Any

import numpy as np

import relsym
from relsym import _arguments
from relsym.models import terms
from relsym.models.errors import InputError
from relsym.models.terms import Term

_ARRAYS = terms.algebra(
    {name: getattr(np, name) for name in (*terms.FUNCTIONS, "fmod", "where")}
    | {"pow": np.float_power, "min": np.minimum, "max": np.maximum}
)
_MOST_TESTS = 2.0**52

Sides = tuple[Any, Any]
"""One minus a value, or None if only subtraction gives that, and the value."""


class Evaluation:
    """Evaluates terms at the times `t`. Those that events share are evaluated once."""

    def __init__(self, t: Any) -> None:
        self._known: dict[Term, Sides] = {terms.TIME: (None, np.asarray(t, float))}

    def probabilities(self, term: Term) -> Sides:
        with np.errstate(all="ignore"):
            working, failed = self._sides(term)
            failed = _arguments.probability("its probability", failed)
            return _arguments.scalar_or_array(1 - failed if working is None else working), failed

    def factor(self, term: Term) -> Any:
        with np.errstate(all="ignore"):
            return _arguments.non_negative("a collected expression", self._sides(term)[1])

    def _sides(self, term: Term) -> Sides:
        if term not in self._known:
            self._known[term] = self._compute(term)
        return self._known[term]

    def _compute(self, term: Term) -> Sides:
        if term.value is not None:
            return np.float64(terms.EXACT.subtract(1, term.value)), np.float64(term.value)
        if term.operator == "ite":
            return self._chosen(*term.operands)
        operands = [self._sides(each) for each in term.operands]
        values = [value for _, value in operands]
        if term.operator in terms.BUILT_INS:
            arguments = {
                key: _arguments.within(key, value, *terms.ARGUMENT_RANGES[key])
                for key, value in zip(term.arguments, values, strict=True)
            }
            return _BUILT_INS[term.operator](**arguments)
        # Files spell laws out as 1 − exp(−x), which must not lose the digits of a small x.
        if term.operator == "exp":
            return 0.0 - np.expm1(values[0]), np.exp(values[0])
        if term.operator == "sub" and len(values) == 2 and term.operands[0].value == 1:
            complement, value = operands[1]
            return value, 1 - value if complement is None else complement
        return None, terms.OPERATIONS[term.operator][1](_ARRAYS, [np.asarray(x) for x in values])

    def _chosen(self, condition: Term, *branches: Term) -> Sides:
        """Each branch is evaluated only at its own times, since it may mean nothing at others."""
        t = self._known[terms.TIME][1]
        holds = np.broadcast_to(self._sides(condition)[1] != 0, t.shape)
        complement, value = np.empty(t.shape), np.empty(t.shape)
        for branch, chosen in zip(branches, (holds, ~holds), strict=True):
            if chosen.any():
                working, value[chosen] = Evaluation(t[chosen])._sides(branch)
                complement[chosen] = 1 - value[chosen] if working is None else working
        return complement, value


def _exponential(rate: Any, time: Any) -> Sides:
    law = relsym.lifetimes.Exponential(rate)
    return law.sf(time), law.cdf(time)


def _weibull(scale: Any, shape: Any, location: Any, time: Any) -> Sides:
    law = relsym.lifetimes.Weibull(shape, scale, location)
    return law.sf(time), law.cdf(time)


def _glm(on_demand: Any, rate: Any, repair_rate: Any, time: Any) -> Sides:
    from relsym.generated.basic_events.repair import glm

    working, failed = glm(time, on_demand, rate, repair_rate)
    return np.minimum(working, 1.0), np.minimum(failed, 1.0)


def _periodic_test(
    rate: Any,
    interval: Any,
    first_test: Any,
    time: Any,
    repair_rate: Any = None,
    test_rate: Any = 0.0,
    on_demand: Any = 0.0,
    duration: Any = 0.0,
    available: Any = 1.0,
    coverage: Any = 1.0,
    bad_restart: Any = 0.0,
) -> Sides:
    cycles, into_cycle = np.divmod(np.maximum(time - first_test, 0.0), interval)
    if not np.all(cycles < _MOST_TESTS):
        raise InputError("a periodic test has no limit in time: t must be below 2^52 intervals")
    tested = time > first_test
    if repair_rate is None:
        # At the instant of a test, the value is the one just before it.
        age = np.where(into_cycle > 0, into_cycle, interval)
        return _exponential(rate, np.where(tested, age, time))
    if np.any(duration > interval):
        raise InputError("a test must not last longer than the interval between tests")
    from relsym.generated.basic_events.repair import periodic_phase

    def phase(length: Any, failing: Any, breaks: Any, finds: Any) -> Any:
        entries = periodic_phase(length, rate, failing, repair_rate, breaks, finds, bad_restart)
        return np.stack(entries, -1).reshape((*np.shape(entries[0]), 3, 3))

    def testing(length: Any) -> Any:
        return phase(length, test_rate, on_demand, coverage)

    def waiting(length: Any) -> Any:
        return phase(length, rate, 0.0, 0.0)

    state = waiting(np.minimum(time, first_test))[..., :1, :]
    state = _after(cycles, testing(duration) @ waiting(interval - duration), state)
    last = testing(np.minimum(into_cycle, duration))
    last = last @ waiting(np.maximum(into_cycle - duration, 0.0))
    last = np.where(np.asarray(tested)[..., None, None], last, np.eye(3))
    # The three states that a component is in at the last test, by the three that it is in now.
    joint = np.swapaxes(state, -1, -2) * last
    held = tested & (into_cycle <= duration) & np.equal(available, 0)
    working = np.where(held, 0.0, joint[..., 0, 0]) + joint[..., 1:, 0].sum(-1)
    failed = np.where(held, joint[..., 0, 0], 0.0) + joint[..., 1:].sum((-1, -2))
    return np.minimum(working, 1.0), np.minimum(failed, 1.0)


def _after(cycles: Any, cycle: Any, state: Any) -> Any:
    """`state` times a power of `cycle`, by squaring. Rows are rescaled, so no error builds up."""
    while np.any(cycles > 0):
        cycles, odd = np.divmod(cycles, 2)
        state = np.where(np.asarray(odd > 0)[..., None, None], state @ cycle, state)
        cycle = cycle @ cycle
        cycle /= cycle.sum(-1, keepdims=True)
    return state


_BUILT_INS: dict[str, Any] = {
    "exponential": _exponential,
    "GLM": _glm,
    "Weibull": _weibull,
    "periodic-test": _periodic_test,
}
