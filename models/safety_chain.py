"""The phased chain of a voted group, and the logic by which groups make a safety function."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import combinations_with_replacement, product
from typing import Any

import numpy as np

from relsym.models.errors import InputError, suggestion
from relsym.models.markov import MarkovChain
from relsym.models.markov_phases import MAX_PHASES, MAX_STATES, Phase, PhasedChain, tabulate_phases
from relsym.models.safety import MAX_GROUPS, NEUTRAL, Group, SafetySystem
from relsym.models.structure import Structure

# What a unit can be. The three hidden failures are found by any test, by a proof test, and by none.
OK, SAFE, DETECTED, REPAIR = "ok", "safe", "detected", "repair"
PARTIAL, HIDDEN, LASTING = "partial", "hidden", "lasting"

State = tuple[str, ...]


class GroupChain:
    """The states of a group: what each unit is, in no order unless the tests are staggered.

    An effect whose number is neutral gets no states, unless the numbers are `adjustable` later.
    """

    def __init__(self, group: Group, adjustable: bool = False) -> None:
        self._group, self._adjustable = group, adjustable
        # Two kinds of repair are one where nothing tells them apart.
        alike = group.key_of("test_repair_time") == "repair_time" and not group.shutdown
        self._detected = REPAIR if alike else DETECTED
        self._failures = list(self._ways_to_fail())
        self._repairs = {SAFE: "repair_time", self._detected: "repair_time"}
        self._repairs[REPAIR] = group.key_of("test_repair_time")
        conditions = [OK, *(each for each, _, _ in self._failures)]
        conditions += [REPAIR] * self._has("test_repair_time")
        self._conditions = list(dict.fromkeys(conditions))
        self.states = self._all_states()

    def _has(self, key: str) -> bool:
        value, given = self._group[key], self._group.key_of(key) in self._group.numbers
        return given and (self._adjustable or bool(np.any(value != NEUTRAL[key])))

    def _ways_to_fail(self) -> Iterator[tuple[str, str, str]]:
        """What the unit becomes, the rate, and which beta applies."""
        found = "test_coverage" if self._has("test_coverage") else "1"
        if self._group.partial_tests:
            yield PARTIAL, "partial_coverage*undetected_rate", "beta"
            yield HIDDEN, f"({found} - partial_coverage)*undetected_rate", "beta"
        else:
            yield HIDDEN, f"{found}*undetected_rate".removeprefix("1*"), "beta"
        if self._has("test_coverage"):
            yield LASTING, "(1 - test_coverage)*undetected_rate", "beta"
        if self._has("detected_rate") and self._has("repair_time"):
            yield self._detected, "detected_rate", "detected_beta"
        if self._has("safe_rate") and self._has("repair_time"):
            yield SAFE, "safe_rate", "safe_beta"

    def _all_states(self) -> list[State]:
        group, kinds = self._group, len(self._conditions)
        ordered = kinds**group.units
        count = ordered if group.staggered else math.comb(kinds + group.units - 1, kinds - 1)
        if count > MAX_STATES:
            raise InputError(
                f"{group.units} {'staggered ' * group.staggered}units in {kinds} conditions each "
                f"make {count:,} states, and the limit is {MAX_STATES:,}"
            )
        if group.slots > MAX_PHASES:
            raise InputError(
                f"staggering {group.partial_tests} partial_tests over {group.units} units makes "
                f"{group.slots:,} phases, and the limit is {MAX_PHASES:,}"
            )
        if group.staggered:
            return list(product(self._conditions, repeat=group.units))
        return list(combinations_with_replacement(self._conditions, group.units))

    def _named(self, units: Any) -> State:
        return tuple(units if self._group.staggered else sorted(units, key=self._conditions.index))

    def _at_once(self, key: str) -> str:
        """A formula that is 1 where this repair takes no time and else 0; none if all take time."""
        return f"0^{key}" if np.any(self._group[key] == 0) else ""

    def _transitions(self, state: State) -> Iterator[tuple[State, State, str]]:
        moves: Counter[tuple[State, str]] = Counter()
        for condition, rate, beta in self._failures:
            if self._has(beta) and self._group.units > 1 and OK in state:
                beta = self._group.key_of(beta)
                struck = [condition if each == OK else each for each in state]
                moves[self._named(struck), f"{beta}*{rate}"] += 1
                rate = f"(1 - {beta})*{rate}"
            for unit in (unit for unit, each in enumerate(state) if each == OK):
                moves[self._named((*state[:unit], condition, *state[unit + 1 :])), rate] += 1
        for unit, condition in enumerate(state):
            if key := self._repairs.get(condition):
                rate = f"1/({key} + {self._at_once(key)})" if self._at_once(key) else f"1/{key}"
                moves[self._named((*state[:unit], OK, *state[unit + 1 :])), rate] += 1
        for (target, rate), count in moves.items():
            yield state, target, rate if count == 1 else f"{count}*{rate}".replace("*1/", "/")

    def _outcomes(self, condition: str) -> list[tuple[str, tuple[str, ...]]]:
        """What a test makes of a failure that it can find, with the factors of each chance."""
        found: list[tuple[str, tuple[str, ...]]] = [(OK, ())]
        if self._has("test_repair_time"):
            instant = self._at_once(self._repairs[REPAIR])
            found = [(OK, (instant,)), (REPAIR, (f"1 - {instant}",))] if instant else [(REPAIR, ())]
        if not self._has("miss_probability"):
            return found
        found = [(each, (*factors, "1 - miss_probability")) for each, factors in found]
        return [*found, (condition, ("miss_probability",))]

    def _jump(self, findable: tuple[tuple[str, ...], ...]) -> Iterator[tuple[State, State, str]]:
        for state in self.states:
            ways: Counter[tuple[State, tuple[str, ...]]] = Counter({((), ()): 1})
            for condition, found in zip(state, findable, strict=True):
                outcomes = self._outcomes(condition) if condition in found else [(condition, ())]
                before, ways = ways, Counter()
                for ((units, factors), count), (result, more) in product(before.items(), outcomes):
                    ways[self._named((*units, result)), tuple(sorted(factors + more))] += count
            for (target, factors), count in ways.items():
                if target != state or factors:
                    powers = [f"({each})^{power}" for each, power in Counter(factors).items()]
                    yield state, target, "*".join([str(count), *powers])

    def _findable(self, slot: int) -> tuple[tuple[str, ...], ...]:
        """The failures of each unit that a test finds at the end of so many slots."""
        group = self._group
        return tuple(
            (PARTIAL,) * ((slot - offset) % group.partial_slots == 0) + (HIDDEN,) * (slot == offset)
            for offset in group.offsets
        )

    def is_tripped(self, state: State) -> bool:
        stopped = self._group.shutdown and state.count(DETECTED) >= self._group.fatal
        return stopped or state.count(SAFE) >= self._group.needed

    def is_failed(self, state: State) -> bool:
        acting = state.count(OK) + state.count(SAFE)
        return acting < self._group.needed and not self.is_tripped(state)

    def phased(self) -> PhasedChain:
        transitions = [each for state in self.states for each in self._transitions(state)]
        failed = filter(self.is_failed, self.states)
        chain = MarkovChain(transitions, self.states[0], failed, states=self.states)
        slots = self._group.slots
        duration = "test_interval" if slots == 1 else f"test_interval/{slots}"
        tests = [self._findable(slot + 1) for slot in range(slots)]
        phases = {each: Phase(chain, duration, self._jump(each)) for each in set(tests)}
        return PhasedChain(phases[each] for each in tests)

    def table(self) -> dict[str, Any]:
        """For the solver, which watches the failed states and then the tripped ones."""
        return tabulate_phases(self.phased(), list(filter(self.is_tripped, self.states)))


def system_of(groups: Mapping[str, Group], structure: Structure | str | None) -> SafetySystem:
    """The groups in this structure, by default all in series."""
    if not 1 <= len(groups) <= MAX_GROUPS:
        raise InputError(f"a safety function has 1 to {MAX_GROUPS} groups; got {len(groups)}")
    if structure is None:
        structure = Structure.all_of(map(Structure.component, groups))
    elif isinstance(structure, str):
        structure = Structure.parse(structure)
    elif not isinstance(structure, Structure):
        raise InputError(f"structure must be a Structure or its text; got {repr(structure)[:60]}")
    for name in (each for each in structure.components if each not in groups):
        raise InputError(f"the structure names an unknown group {name!r}{suggestion(name, groups)}")
    for name in (each for each in groups if each not in structure.components):
        raise InputError(f"the structure does not use the group {name!r}")
    return SafetySystem(dict(groups), structure, _truth_table(structure, list(groups)))


def _truth_table(structure: Structure, names: list[str]) -> int:
    cases = np.arange(2 ** len(names))
    works = np.array(
        [
            structure.works([name for bit, name in enumerate(names) if case >> bit & 1])
            for case in cases.tolist()
        ]
    )
    for bit, name in enumerate(names):
        if (works & ~works[cases | 1 << bit]).any():
            raise InputError(f"the structure is not monotone: a failure of {name!r} can mend it")
    return int.from_bytes(np.packbits(works, bitorder="little").tobytes(), "little")
