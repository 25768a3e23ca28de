"""Writes a graph's operations as C statements over the vector layer. The templates lay them out."""

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import reduce

from relsym.codegen.lowering.callees import EXP, EXPM1
from relsym.codegen.lowering.graph import CONDITIONS, IN_DOUBLES, LEAVES, Loop, Node
from relsym.codegen.lowering.schedule import Guard, Schedule

LONGEST_UNNAMED = 80
# The preprocessor's time grows with the square of the depth to which calls are nested.
LONGEST_PRODUCT = 300
# A call of this cost repays a test of whether any lane needs it.
CHEAPEST_SKIPPED = 25

_FORMS = {
    "+": "rv_add({}, {})",
    "-": "rv_subtract({}, {})",
    "*": "rv_multiply({}, {})",
    "/": "rv_divide({}, {})",
    "<": "rv_less({}, {})",
    "<=": "rv_less_or_equal({}, {})",
    "==": "rv_equal({}, {})",
    "and": "rv_and({}, {})",
    "or": "rv_or({}, {})",
    "not": "rv_not({})",
    "pick": "rv_or(rv_and({0}, {1}), rv_and(rv_not({0}), {2}))",
    "isnan": "rv_isnan({})",
    "negate": "rv_negate({})",
    "select": "rv_select({}, {}, {})",
    "larger": "rv_greater({}, {})",
    "smaller": "rv_lesser({}, {})",
    "log_size": "rv_log_size({})",
}
_ALIASES = ("mid", "widen", "error", "zero")


def literal(value: float) -> str:
    """A C double that reads back exactly, and never an integer that would divide as one."""
    if math.isfinite(value):
        return repr(float(value))
    return "NAN" if math.isnan(value) else "INFINITY" if value > 0 else "-INFINITY"


class Printer:
    """The statements of a schedule in two parts.

    `fixed` computes what no varying input reaches, and `each` the rest. `handed` has, for what
    passes from one to the other, its declaration, the text that stores it and one that loads it.
    """

    def __init__(self, schedule: Schedule, inputs: Sequence[str]) -> None:
        self._schedule, self._graph, self._inputs = schedule, schedule.graph, inputs
        nodes = self._graph.nodes
        self._names = {number: f"v{place}" for place, number in enumerate(schedule.order)}
        self._calls = {
            nodes[each]: each for each in schedule.order if nodes[each].operation == "call"
        }
        self._users: dict[int, list[int | None]] = defaultdict(list)
        for number in schedule.order:
            if nodes[number].operation not in _ALIASES:
                for each in (*schedule.needs(number), *(test for test, _ in self._skips(number))):
                    self._users[self._real(each)].append(number)
        for each in schedule.outputs:
            self._users[self._real(each)].append(None)
        self._text: dict[int, str] = {}
        self._running: list[str] = []

        top = schedule.inside[-1]
        self.fixed = self._block([each for each in top if not self._varies(each)])
        self.each = self._block([each for each in top if self._varies(each)])
        self.handed = [self._handing(each) for each in top if self._is_handed(each)]
        self.results = [self._of(each) for each in schedule.outputs]

    def _real(self, number: int) -> int:
        while self._graph.nodes[number].operation in _ALIASES:
            number = self._schedule.needs(number)[0]
        return number

    def _of(self, number: int) -> str:
        return self._text[self._real(number)]

    def _varies(self, number: int) -> bool:
        """Whether it is computed for each point."""
        while (home := self._graph.home(number)) >= 0:
            number = self._graph.loops[home].node
        return self._graph.varies[number]

    def _is_handed(self, number: int) -> bool:
        operation = self._graph.nodes[number].operation
        if self._varies(number) or operation in (*(LEAVES - {"input"}), *_ALIASES, "loop"):
            return False
        return any(user is None or self._varies(user) for user in self._users[number])

    def _handing(self, number: int) -> tuple[str, str, str]:
        name = self._text[number]
        if self._graph.nodes[number].operation in CONDITIONS:
            stored = f"rv_select({name}, rv_set(1.0), rv_set(0.0))"
            return f"rv_mask {name}", stored, "rv_less(rv_set(0.0), {})"
        return f"rv {name}", name, "{}"

    def _block(self, numbers: Sequence[int]) -> list[str]:
        lines: list[str] = []
        for number in numbers:
            operation, _, detail = self._graph.nodes[number]
            if number in self._text or operation in _ALIASES:
                continue
            if operation == "loop":
                lines += self._loop(detail)
            elif operation in ("call", "load"):
                lines += self._both_exponentials(number) or self._call(number)
                self._text[number] = self._names[number]
            else:
                text = self._expression(number)
                if operation not in LEAVES and not self._stays_unnamed(number, text):
                    kind = "rv_mask" if operation in CONDITIONS else "rv"
                    lines.append(f"const {kind} {self._names[number]} = {text};")
                    text = self._names[number]
                self._text[number] = text
        return lines

    def _loop(self, loop: Loop) -> list[str]:
        """Each lane leaves when its own condition fails, and the loop when all have."""
        states, (before, after) = self._schedule.states(loop), self._schedule.halves(loop)
        names = {each: f"s{loop.number}_{place}" for place, each in enumerate(states)}
        going = f"going{loop.number}"
        lines = [f"rv {names[each]} = {self._of(loop.initial[each])};" for each in states]
        lines.append(f"for (rv_mask {going} = {self._wanted(loop.node) or 'rv_true()'};;) {{")
        self._text |= names
        self._running.append(going)
        body = self._block(before)
        body += [
            f"{going} = rv_and({going}, {self._of(loop.condition)});",
            f"if (!rv_any({going})) break;",
        ]
        body += self._block(after)
        self._running.pop()
        body += [
            f"const rv next_{names[each]} = {self._of(loop.following[each])};" for each in states
        ]
        body.append(f"if (rv_all({going})) {{")
        body += [f"    {name} = next_{name};" for name in names.values()]
        body.append("} else {")
        body += [
            f"    {name} = rv_select({going}, next_{name}, {name});" for name in names.values()
        ]
        return [*lines, *(f"    {each}" for each in [*body, "}"]), "}"]

    def _stays_unnamed(self, number: int, text: str) -> bool:
        nodes, users = self._graph.nodes, self._users[number]
        operation, home = nodes[number].operation, self._graph.home(number)
        if self._is_handed(number) or operation == "select":
            return False
        if any(
            x is not None
            and (self._graph.home(x) != home or nodes[x].operation in ("loop", "pick"))
            for x in users
        ):
            return False
        if operation == "*" and all(
            x is not None and nodes[x].operation in ("+", "-") for x in users
        ):
            # It is fused into each of these sums.
            return len(text) <= (LONGEST_UNNAMED if users[1:] else LONGEST_PRODUCT)
        return not users[1:] and len(text) <= LONGEST_UNNAMED

    def _expression(self, number: int) -> str:
        operation, operands, detail = self._graph.nodes[number]
        if operation == "input":
            return self._inputs[detail]
        if operation == "final":
            return self._text[detail]
        if operation == "truth":
            return "rv_true()" if detail else "rv_false()"
        if operation in LEAVES:
            value = {"rounded": lambda: detail[0], "failure": lambda: math.nan}.get(operation)
            return f"rv_set({literal(value() if value else IN_DOUBLES.get(detail, detail))})"
        fused = (
            self._fused(operation, *map(self._real, operands)) if operation in ("+", "-") else None
        )
        return fused or _FORMS[operation].format(*map(self._of, operands))

    def _fused(self, operation: str, left: int, right: int) -> str | None:
        nodes = self._graph.nodes
        products = [each for each in (right, left) if nodes[each].operation == "*"]
        if operation == "-" and len(products) == 2:
            # Rounding just one of two equal products would leave a residue in place of zero.
            return None
        product = next((each for each in products if self._text[each] != self._names[each]), None)
        if product is None:
            return None
        a, b = map(self._of, nodes[product].operands)
        addend = self._text[left if product == right else right]
        if operation == "-" and product == right:
            a = f"rv_negate({a})"
        elif operation == "-":
            addend = f"rv_negate({addend})"
        return f"rv_fma({a}, {b}, {addend})"

    def _call(self, number: int) -> list[str]:
        """A costly call is skipped where its branch is not taken."""
        name, (operation, operands, callee) = self._names[number], self._graph.nodes[number]
        if operation == "load":
            return [
                f"rv {name};",
                f"RV_IN_ALL_LANES({name}, rs_at_address(RV_LANE(0)), {self._of(operands[0])});",
            ]
        form = callee.call
        if callee.after_constant and any(map(self._is_number, operands)):
            form = callee.after_constant
            operands = tuple(sorted(operands, key=self._is_number, reverse=True))
        listed, wanted = ", ".join(map(self._of, operands)), self._wanted(number)
        if callee.by_lane:
            call = form.format(", ".join(f"RV_LANE({j})" for j in range(len(operands))))
            if callee.vectorises:
                return [f"rv {name};", f"RV_IN_ALL_LANES({name}, {call}, {listed});"]
            return [
                f"rv {name};",
                f"RV_BY_LANE({name}, {wanted or 'rv_true()'}, {call}, {listed});",
            ]
        call = form.format(listed)
        if self._skips(number):
            call = f"rv_needs({wanted}) ? {call} : rv_set(0.0)"
        return [f"const rv {name} = {call};"]

    def _pair(self, number: int) -> list[int]:
        """exp and expm1 of the same operand, if the schedule has both and this is one of them."""
        operands = self._graph.nodes[number].operands
        pair = [self._calls.get(Node("call", operands, each), -1) for each in (EXP, EXPM1)]
        return pair if number in pair and -1 not in pair else []

    def _both_exponentials(self, number: int) -> list[str]:
        if not (pair := self._pair(number)):
            return []
        self._text.update({each: self._names[each] for each in pair})
        whole, less_one = (self._names[each] for each in pair)
        call = f"rv_exp_and_expm1({self._of(self._graph.nodes[number].operands[0])}, &{less_one})"
        if self._skips(number):
            call = f"rv_needs({self._wanted(number)}) ? {call} : rv_set(0.0)"
        return [f"rv {less_one} = rv_set(0.0);", f"const rv {whole} = {call};"]

    def _is_number(self, number: int) -> bool:
        node = self._graph.nodes[number]
        return node.operation == "constant" and not math.isnan(node.detail)

    def _is_about_nan(self, condition: int) -> bool:
        operation, operands, _ = self._graph.nodes[condition]
        return operation == "isnan" or (operation == "or" and self._is_about_nan(operands[-1]))

    def _skips(self, number: int) -> Guard:
        """The conditions outside which a loop or a costly call need not run."""
        operation, _, callee = self._graph.nodes[number]
        slow = operation == "loop" or (operation == "call" and not callee.vectorises)
        if not slow and (operation != "call" or callee.by_lane or callee.cost < CHEAPEST_SKIPPED):
            return frozenset()
        guards = (self._schedule.guards[each] for each in self._pair(number) or [number])
        return frozenset(
            (test, truth)
            for test, truth in reduce(frozenset.intersection, guards)
            if (self._varies(number) or not self._varies(test))
            and (slow or not self._is_about_nan(test))
        )

    def _wanted(self, number: int) -> str | None:
        """The mask of the lanes that use a value."""
        tests = [
            self._of(test) if truth else f"rv_not({self._of(test)})"
            for test, truth in sorted(self._skips(number))
        ]
        tests += self._running[-1:]
        return reduce(_FORMS["and"].format, tests) if tests else None
