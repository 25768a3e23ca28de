"""Writes a plan's operations as C statements over the vector layer. The templates lay them out."""

import math
from collections import Counter
from collections.abc import Sequence
from functools import reduce
from typing import Any

from relsym.codegen.lowering.callees import EXP, EXPM1
from relsym.codegen.lowering.graph import CONDITIONS, LEAVES, Node
from relsym.codegen.lowering.planning import Plan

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
    "isnan": "rv_isnan({})",
    "negate": "rv_negate({})",
    "select": "rv_select({}, {}, {})",
}


def literal(value: float) -> str:
    """A C double that reads back exactly, and never an integer that would divide as one."""
    if math.isfinite(value):
        return repr(float(value))
    return "NAN" if math.isnan(value) else "INFINITY" if value > 0 else "-INFINITY"


class Printer:
    """The statements of a plan in two parts.

    `fixed` computes what no varying input reaches, and `each` the rest. `handed` names the values
    and inputs that pass from one to the other.
    """

    def __init__(self, plan: Plan, inputs: Sequence[str]) -> None:
        self._graph = plan.graph
        nodes, varies = plan.graph.nodes, plan.graph.varies
        self._uses = Counter(plan.outputs)
        needed_inside = set(plan.outputs)
        for number in reversed(plan.order):
            self._uses.update(nodes[number].operands)
            # A condition has no name of its own, so it is tested again where it is used.
            if varies[number] or (
                number in needed_inside and nodes[number].operation in CONDITIONS
            ):
                needed_inside.update(nodes[number].operands)
        given = [each for each in plan.order if nodes[each].operation == "input"]
        values = [each for each in plan.order if nodes[each].operation not in LEAVES | CONDITIONS]
        self._names = {number: inputs[nodes[number].detail] for number in given}
        self._names |= {number: f"v{place}" for place, number in enumerate(values)}
        self._handed = {each for each in self._names if each in needed_inside and not varies[each]}
        self._calls = {nodes[each]: each for each in values if nodes[each].operation == "call"}
        self._guards = plan.graph.guards(plan.order, plan.outputs) if self._calls else {}
        self._text = {number: self._names[number] for number in given}

        self.fixed: list[str] = []
        self.each: list[str] = []
        for number in plan.order:
            if number not in self._text:
                self._place(number, self.each if varies[number] else self.fixed)
        self.handed = [name for each, name in self._names.items() if each in self._handed]
        self.results = [self._text[each] for each in plan.outputs]

    def _place(self, number: int, part: list[str]) -> None:
        if self._graph.nodes[number].operation == "call":
            part += self._both_exponentials(number) or self._call(number)
            self._text[number] = self._names[number]
            return
        text = self._expression(number)
        if number in self._names and not self._stays_unnamed(number, text):
            part.append(f"const rv {self._names[number]} = {text};")
            text = self._names[number]
        self._text[number] = text

    def _stays_unnamed(self, number: int, text: str) -> bool:
        operation = self._graph.nodes[number].operation
        if self._uses[number] > 1 or number in self._handed or operation == "select":
            return False
        # A product may yet be fused into a sum.
        return len(text) <= (LONGEST_PRODUCT if operation == "*" else LONGEST_UNNAMED)

    def _expression(self, number: int) -> str:
        operation, operands, detail = self._graph.nodes[number]
        if operation == "constant":
            return f"rv_set({literal(detail)})"
        fused = self._fused(operation, *operands) if operation in ("+", "-") else None
        return fused or _FORMS[operation].format(*(self._text[each] for each in operands))

    def _fused(self, operation: str, left: int, right: int) -> str | None:
        nodes = self._graph.nodes
        products = [each for each in (right, left) if nodes[each].operation == "*"]
        if operation == "-" and len(products) == 2:
            # Rounding just one of two equal products would leave a residue in place of zero.
            return None
        product = next((each for each in products if self._text[each] != self._names[each]), None)
        if product is None:
            return None
        a, b = (self._text[each] for each in nodes[product].operands)
        addend = self._text[left if product == right else right]
        if operation == "-" and product == right:
            a = f"rv_negate({a})"
        elif operation == "-":
            addend = f"rv_negate({addend})"
        return f"rv_fma({a}, {b}, {addend})"

    def _call(self, number: int) -> list[str]:
        """A costly call is skipped where its branch is not taken."""
        nodes, name = self._graph.nodes, self._names[number]
        _, operands, callee = nodes[number]
        form = callee.call
        if callee.after_constant and any(map(self._is_number, operands)):
            form = callee.after_constant
            operands = tuple(sorted(operands, key=self._is_number, reverse=True))
        listed = ", ".join(self._text[each] for each in operands)
        wanted = self._wanted(number, self._guards[number], exactly=not callee.vectorises)
        if callee.by_lane:
            call = form.format(", ".join(f"RV_LANE({j})" for j in range(len(operands))))
            if callee.vectorises:
                return [f"rv {name};", f"RV_IN_ALL_LANES({name}, {call}, {listed});"]
            return [
                f"rv {name};",
                f"RV_BY_LANE({name}, {wanted or 'rv_true()'}, {call}, {listed});",
            ]
        call = form.format(listed)
        if wanted and callee.cost >= CHEAPEST_SKIPPED:
            call = f"rv_needs({wanted}) ? {call} : rv_set(0.0)"
        return [f"const rv {name} = {call};"]

    def _both_exponentials(self, number: int) -> list[str]:
        """One call for exp and expm1 of the same operand, if the plan has both."""
        operands = self._graph.nodes[number].operands
        pair = [self._calls.get(Node("call", operands, each), -1) for each in (EXP, EXPM1)]
        if number not in pair or -1 in pair:
            return []
        self._text.update({each: self._names[each] for each in pair})
        whole, less_one = (self._names[each] for each in pair)
        call = f"rv_exp_and_expm1({self._text[operands[0]]}, &{less_one})"
        if wanted := self._wanted(number, self._guards[pair[0]] & self._guards[pair[1]], False):
            call = f"rv_needs({wanted}) ? {call} : rv_set(0.0)"
        return [f"rv {less_one} = rv_set(0.0);", f"const rv {whole} = {call};"]

    def _is_number(self, number: int) -> bool:
        node = self._graph.nodes[number]
        return node.operation == "constant" and not math.isnan(node.detail)

    def _is_about_nan(self, condition: int) -> bool:
        operation, operands, _ = self._graph.nodes[condition]
        return operation == "isnan" or (operation == "or" and self._is_about_nan(operands[-1]))

    def _wanted(self, number: int, guards: frozenset[Any], exactly: bool) -> str | None:
        """The mask of the lanes that use a value. Unless `exactly`, it may include those of NaN."""
        varies = self._graph.varies
        tests = [
            self._text[condition] if truth else f"rv_not({self._text[condition]})"
            for condition, truth in sorted(guards)
            if (varies[number] or not varies[condition])
            and (exactly or not self._is_about_nan(condition))
        ]
        return reduce(_FORMS["and"].format, tests) if tests else None
