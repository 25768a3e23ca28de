"""A graph as a flat list of instructions, which the later rungs of the ladder interpret."""

from dataclasses import dataclass, field
from typing import Any

from relsym.codegen.guarding.errors import UNIT
from relsym.codegen.guarding.sensitivities import SENSITIVITIES, own_error
from relsym.codegen.lowering.arithmetic import Lowering
from relsym.codegen.lowering.expansions import expanded
from relsym.codegen.lowering.graph import ROUGH, Callee, Failure, Loop
from relsym.codegen.lowering.planning import Plan
from relsym.codegen.lowering.schedule import Schedule
from relsym.codegen.lowering.values import Value

NATIVE = frozenset("abs min max sign floor sqrt exp expm1 log log1p pow sin cos atan".split())  # noqa: SIM905
"""What ``native/ladder`` has in double-double. It also has loggamma of a positive number."""
Instruction = tuple[Any, ...]
"""The operation, the register that it sets, its operands' registers, and its detail."""


@dataclass
class Program:
    instructions: list[Instruction] = field(default_factory=list)
    outputs: list[int] = field(default_factory=list)
    registers: int = 0


def with_assumed_error(lowering: Lowering, call: Value) -> Value:
    """A call for the double-double rung. One that stays in doubles is widened by its own error."""
    v = expanded(lowering, call)
    _, operands, callee = v.graph.nodes[call.number]
    rule = SENSITIVITIES.get(callee.name)
    if (
        v.number != call.number
        or callee.ulps is not None
        or not (rule and (rule.weight or rule.envelope))
    ):
        return v
    weight, size = own_error(callee, [Value(v.graph, x).mid() for x in operands], v.mid())
    by = (abs(v.mid()) if size is None else size) * weight * UNIT
    return v.widened(v.error().equals(0).select(0, by))


class _Writer:
    def __init__(self, plan: Plan) -> None:
        self._graph, self._schedule = plan.graph, Schedule(plan.graph, plan.outputs)
        self._register: dict[Any, int] = {}
        self.program = Program()
        self._write(self._schedule.inside[-1])
        self.program.outputs = list(map(self._of, plan.outputs))
        self.program.registers = len(self._register)

    def _of(self, number: Any) -> int:
        if isinstance(number, int) and self._graph.nodes[number].operation == "final":
            number = self._graph.nodes[number].detail
        return self._register.setdefault(number, len(self._register))

    def _emit(self, operation: str, target: int, *operands: int, detail: Any = None) -> int:
        self.program.instructions.append((operation, target, operands, detail))
        return len(self.program.instructions) - 1

    def _land(self, jump: int) -> None:
        listed = self.program.instructions
        listed[jump] = (listed[jump][0], len(listed), *listed[jump][2:])

    def _write(self, numbers: list[int]) -> None:
        for number in numbers:
            operation, operands, detail = self._graph.nodes[number]
            if operation in ("state", "final"):
                continue
            costly = operation == "loop" or (operation == "call" and detail.cost >= 25)
            skips = [
                self._emit("unless" if truth else "when", 0, self._of(test))
                for test, truth in (sorted(self._schedule.guards[number]) if costly else ())
            ]
            if operation == "loop":
                self._write_loop(detail)
            elif detail == ROUGH:
                self._emit(f"rough{operation}", self._of(number), *map(self._of, operands))
            else:
                self._emit(operation, self._of(number), *map(self._of, operands), detail=detail)
            for each in skips:
                self._land(each)

    def _write_loop(self, loop: Loop) -> None:
        states, (before, after) = self._schedule.states(loop), self._schedule.halves(loop)
        for each in states:
            self._emit("copy", self._of(each), self._of(loop.initial[each]))
        top = len(self.program.instructions)
        self._write(before)
        leave = self._emit("unless", 0, self._of(loop.condition))
        self._write(after)
        # A state that another takes over must be read before it is set.
        sources = {each: self._of(loop.following[each]) for each in states}
        for each in states:
            if loop.following[each] in states:
                self._emit("copy", self._of(("next", each)), sources[each])
                sources[each] = self._of(("next", each))
        for each in states:
            self._emit("copy", self._of(each), sources[each])
        self._emit("repeat", top)
        self._land(leave)


def program(plan: Plan) -> Program:
    return _Writer(plan).program


def failures(*programs: Program) -> list[Failure]:
    found = (i[3] for each in programs for i in each.instructions if i[0] == "failure")
    return list(dict.fromkeys(found))


def plain_calls(listed: Program) -> list[tuple[Callee, int]]:
    """The functions that the double-double rung calls in plain doubles, with their arity."""
    calls = ((i[3], len(i[2])) for i in listed.instructions if i[0] == "call")
    return list(dict.fromkeys(each for each in calls if each[0].name not in NATIVE))
