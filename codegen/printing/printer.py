"""Writes a plan's operations as C statements. The templates lay them out."""

import math
from collections import Counter
from collections.abc import Sequence

from relsym.codegen.lowering.graph import CONDITIONS, LEAVES
from relsym.codegen.lowering.planning import Plan

LONGEST_UNNAMED = 60


def literal(value: float) -> str:
    """A C double that reads back exactly, and never an integer that would divide as one."""
    if math.isfinite(value):
        return repr(float(value))
    return "NAN" if math.isnan(value) else "INFINITY" if value > 0 else "-INFINITY"


def _bare(text: str) -> str:
    return text[1:-1] if text.startswith("(") else text


# Plain doubles, for the compiler to vectorise. A compound text is always in brackets.
_SCALAR_FORMS = {
    "+": "({} + {})",
    "-": "({} - {})",
    "*": "({} * {})",
    "/": "({} / {})",
    "<": "({} < {})",
    "<=": "({} <= {})",
    "==": "({} == {})",
    "and": "({} & {})",
    "or": "({} | {})",
    "not": "(!{})",
    "isnan": "({0} != {0})",
    "negate": "(-{})",
    "select": "({} ? {} : {})",
    "fma": "rs_fma({}, {}, {}, fused)",
    "constant": "{}",
    "negative constant": "({})",
}


# The sixteen-lane type of the AVX-512 header.
_WIDE_FORMS = {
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
    "fma": "rv_fma({}, {}, {})",
    "constant": "rv_set({})",
    "negative constant": "rv_set({})",
}


class Printer:
    """The statements of a plan in two parts.

    `fixed` computes what no varying input reaches, and `each` the rest. `handed` names the values
    that pass from one to the other; the names are the same in both dialects.
    """

    def __init__(self, plan: Plan, inputs: Sequence[str], wide: bool = False) -> None:
        self._graph, self._inputs, self._wide = plan.graph, inputs, wide
        self._type, self._forms = ("rv", _WIDE_FORMS) if wide else ("double", _SCALAR_FORMS)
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
        values = [each for each in plan.order if nodes[each].operation not in LEAVES | CONDITIONS]
        self._names = {number: f"v{place}" for place, number in enumerate(values)}
        self._handed = {each for each in values if each in needed_inside and not varies[each]}
        needs_guards = any(map(self._is_scalar_call, plan.order))
        self._guards = plan.graph.guards(plan.order, plan.outputs) if needs_guards else {}
        self._text: dict[int, str] = {}

        self.fixed: list[str] = []
        self.each: list[str] = []
        for number in plan.order:
            self._place(number)
        self.handed = [self._names[each] for each in values if each in self._handed]
        self.results = [_bare(self._text[each]) for each in plan.outputs]

    def _is_scalar_call(self, number: int) -> bool:
        node = self._graph.nodes[number]
        return node.operation == "call" and not node.detail.vectorises

    def _place(self, number: int) -> None:
        text = self._expression(number)
        if number in self._names and not self._stays_unnamed(number, text):
            part = self.each if self._graph.varies[number] else self.fixed
            part.append(f"const {self._type} {self._names[number]} = {_bare(text)};")
            text = self._names[number]
        self._text[number] = text

    def _stays_unnamed(self, number: int, text: str) -> bool:
        operation = self._graph.nodes[number].operation
        if self._uses[number] > 1 or number in self._handed:
            return False
        # A product may yet be fused into a sum. Calls are named, so that they run in every lane
        # and a select stays free of branches.
        return operation == "*" or (
            len(text) <= LONGEST_UNNAMED and operation not in ("call", "select")
        )

    def _expression(self, number: int) -> str:
        operation, operands, detail = self._graph.nodes[number]
        forms, parts = self._forms, [self._text[each] for each in operands]
        if operation == "input":
            return self._inputs[detail]
        if operation == "constant":
            return forms["negative constant" if detail < 0 else "constant"].format(literal(detail))
        if operation == "call":
            call = (detail.wide if self._wide else None) or detail.call
            return self._guarded(number, call.format(", ".join(map(_bare, parts))))
        fused = self._fused(operation, *operands) if operation in ("+", "-") else None
        return fused or forms[operation].format(*parts)

    def _fused(self, operation: str, left: int, right: int) -> str | None:
        nodes, forms = self._graph.nodes, self._forms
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
            a = forms["negate"].format(a)
        elif operation == "-":
            addend = forms["negate"].format(addend)
        return forms["fma"].format(_bare(a), _bare(b), _bare(addend))

    def _guarded(self, number: int, call: str) -> str:
        """A slow call is skipped when its branch is not taken."""
        if not self._is_scalar_call(number):
            return call
        varies = self._graph.varies
        tests = [
            self._text[condition] if truth else f"!{self._text[condition]}"
            for condition, truth in sorted(self._guards[number])
            if varies[number] or not varies[condition]
        ]
        return f"({' && '.join(tests)} ? {call} : 0.0)" if tests else call
