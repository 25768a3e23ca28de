"""Writes a plan's operations as C statements. The templates lay them out."""

import math
from collections import Counter
from collections.abc import Sequence

from relsym.codegen.graph import CONDITIONS, LEAVES
from relsym.codegen.planning import Plan

LONGEST_UNNAMED = 60
_INFIX = {"and": "&", "or": "|"}


def literal(value: float) -> str:
    """A C double that reads back exactly, and never an integer that would divide as one."""
    if math.isfinite(value):
        return repr(float(value))
    return "NAN" if math.isnan(value) else "INFINITY" if value > 0 else "-INFINITY"


class Printer:
    """Statements in running order, each with whether it depends on a varying input."""

    def __init__(self, plan: Plan, inputs: Sequence[str]) -> None:
        self._graph, self._inputs = plan.graph, inputs
        self._uses = Counter(plan.outputs)
        self._leaves_its_side = set()
        for number in plan.order:
            for operand in plan.graph.nodes[number].operands:
                self._uses[operand] += 1
                if plan.graph.varies[number] != plan.graph.varies[operand]:
                    self._leaves_its_side.add(operand)
        self._leaves_its_side |= {each for each in plan.outputs if not plan.graph.varies[each]}
        needs_guards = any(map(self._is_scalar_call, plan.order))
        self._guards = plan.graph.guards(plan.order, plan.outputs) if needs_guards else {}
        self._text: dict[int, str] = {}
        self.statements: list[tuple[bool, str]] = []
        for number in plan.order:
            self._place(number)
        self.results = [self._bare(each) for each in plan.outputs]

    def _is_scalar_call(self, number: int) -> bool:
        node = self._graph.nodes[number]
        return node.operation == "call" and not node.detail.vectorises

    def _is_private(self, number: int) -> bool:
        return self._uses[number] == 1 and number not in self._leaves_its_side

    def _place(self, number: int) -> None:
        operation, text = self._graph.nodes[number].operation, self._expression(number)
        # Calls are named, so that they run in every lane and a select stays branch-free.
        short = len(text) <= LONGEST_UNNAMED and operation not in ("call", "select")
        unnamed = operation in LEAVES or operation in CONDITIONS
        if not (
            unnamed or (self._is_private(number) and (short or self._is_plain_product(number)))
        ):
            name = f"v{len(self.statements)}"
            self._text[number] = text
            statement = f"const double {name} = {self._bare(number)};"
            self.statements.append((self._graph.varies[number], statement))
            text = name
        self._text[number] = text

    def _is_plain_product(self, number: int) -> bool:
        """A product stays unnamed for a sum to fuse, unless its own factors are unnamed and long."""
        node = self._graph.nodes[number]
        return node.operation == "*" and all(
            len(self._text[each]) <= LONGEST_UNNAMED for each in node.operands
        )

    def _bare(self, number: int) -> str:
        text = self._text[number]
        return text[1:-1] if text.startswith("(") else text

    def _expression(self, number: int) -> str:
        operation, operands, detail = self._graph.nodes[number]
        parts = [self._text[each] for each in operands]
        match operation:
            case "input":
                return self._inputs[detail]
            case "constant":
                return f"({literal(detail)})" if detail < 0 else literal(detail)
            case "call":
                return self._guarded(
                    number, detail.call.format(", ".join(map(self._bare, operands)))
                )
            case "select":
                return "({} ? {} : {})".format(*parts)
            case "negate":
                return f"(-{parts[0]})"
            case "not":
                return f"(!{parts[0]})"
            case "isnan":
                return f"({parts[0]} != {parts[0]})"
        fused = self._fused(operation, *operands) if operation in "+-" else None
        return fused or f"({parts[0]} {_INFIX.get(operation, operation)} {parts[1]})"

    def _fused(self, operation: str, left: int, right: int) -> str | None:
        products = [self._graph.nodes[each].operation == "*" for each in (left, right)]
        if operation == "-" and all(products):
            # Rounding just one of two equal products would leave a residue in place of zero.
            return None
        for product, other, is_product in ((right, left, products[1]), (left, right, products[0])):
            if is_product and self._text[product].startswith("("):
                a, b = self._graph.nodes[product].operands
                subtracts = operation == "-"
                factor = f"-{self._text[a]}" if subtracts and product == right else self._bare(a)
                addend = (
                    f"-{self._text[other]}" if subtracts and product == left else self._bare(other)
                )
                return f"rs_fma({factor}, {self._bare(b)}, {addend}, fused)"
        return None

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
