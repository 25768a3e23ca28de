"""Python's operators on the nodes of a graph, for the stages that write algorithms into it."""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Any, TypeAlias

import sympy

from relsym.codegen.lowering import callees
from relsym.codegen.lowering.graph import ROUGH, Callee, Failure, Graph
from relsym.codegen.rewriting import forms

Operand: TypeAlias = "Value | float"
_NAMES = {
    forms.Exp: "exp",
    forms.NormalTail: "erfc",
    forms.LogAbsGamma: "loggamma",
    forms.Least: "min",
    forms.Greatest: "max",
    sympy.Abs: "abs",
}
SQRT, POW = replace(callees.SQRT, name="sqrt"), replace(callees.POW, name="pow")


def named_callee(function: Any, count: int) -> Callee | None:
    found = callees.callee(sympy.loggamma if function is forms.LogAbsGamma else function, count)
    return found and replace(found, name=_NAMES.get(function, function.__name__))


def _arithmetic(name: str, unit: float | None, reflected: bool = False) -> Callable[..., "Value"]:
    def apply(self: "Value", other: Operand) -> "Value":
        left, right = (self.lift(other), self) if reflected else (self, self.lift(other))
        if right.constant == unit or (name in "+*" and left.constant == unit):
            return left if right.constant == unit else right
        return left.apply(name, right)

    return apply


def _comparison(name: str, reflected: bool = False) -> Callable[..., "Value"]:
    def apply(self: "Value", other: Operand) -> "Value":
        left, right = (self.lift(other), self) if reflected else (self, self.lift(other))
        if left.constant is None or right.constant is None:
            return left.apply(name, right, detail=ROUGH)
        test = {"<": operator.lt, "<=": operator.le, "==": operator.eq}[name]
        return self.truth(test(left.constant, right.constant))

    return apply


class Value:
    """A number or a condition. Comparisons look at values and not at their errors."""

    __slots__ = ("graph", "number")

    def __init__(self, graph: Graph, number: int) -> None:
        self.graph, self.number = graph, number

    def __bool__(self) -> bool:
        raise TypeError("a value of a graph is only known at run time")

    @property
    def constant(self) -> Any:
        operation, _, detail = self.graph.nodes[self.number]
        return detail if operation in ("constant", "truth") else None

    def lift(self, other: Operand) -> "Value":
        return other if isinstance(other, Value) else self.leaf("constant", float(other))

    def leaf(self, operation: str, detail: Any) -> "Value":
        return Value(self.graph, self.graph.add(operation, detail=detail))

    def truth(self, holds: bool) -> "Value":
        return self.leaf("truth", holds)

    def precision(self, name: str) -> "Value":
        return self.leaf("precision", name)

    def apply(self, operation: str, *others: Operand, detail: Any = None) -> "Value":
        numbers = (self.lift(each).number for each in others)
        return Value(self.graph, self.graph.add(operation, self.number, *numbers, detail=detail))

    def call(self, function: Any, *others: Operand) -> "Value":
        known = isinstance(function, Callee)
        callee = function if known else named_callee(function, 1 + len(others))
        return self.apply("call", *others, detail=callee)

    __add__, __radd__ = _arithmetic("+", 0), _arithmetic("+", 0, True)
    __sub__, __rsub__ = _arithmetic("-", 0), _arithmetic("-", 0, True)
    __mul__, __rmul__ = _arithmetic("*", 1), _arithmetic("*", 1, True)
    __truediv__, __rtruediv__ = _arithmetic("/", 1), _arithmetic("/", 1, True)
    __lt__, __gt__ = _comparison("<"), _comparison("<", True)
    __le__, __ge__ = _comparison("<="), _comparison("<=", True)
    equals = _comparison("==")

    def __neg__(self) -> "Value":
        return self.apply("negate") if self.constant is None else self.lift(-self.constant)

    def __abs__(self) -> "Value":
        return self.call(sympy.Abs) if self.constant is None else self.lift(abs(self.constant))

    def __and__(self, other: "Value") -> "Value":
        if self.constant is not None or self.number == other.number:
            return self if self.constant is False else other
        return self.apply("and", other) if other.constant is None else other & self

    def __or__(self, other: "Value") -> "Value":
        if self.constant is not None or self.number == other.number:
            return self if self.constant else other
        return self.apply("or", other) if other.constant is None else other | self

    def __invert__(self) -> "Value":
        operation, operands, _ = self.graph.nodes[self.number]
        if operation == "not":
            return Value(self.graph, operands[0])
        return self.apply("not") if self.constant is None else self.truth(not self.constant)

    def select(self, chosen: Operand, other: Operand, operation: str = "select") -> "Value":
        chosen, other = self.lift(chosen), self.lift(other)
        if self.constant is not None or chosen.number == other.number:
            return other if self.constant is False else chosen
        return self.apply(operation, chosen, other)

    def pick(self, chosen: "Value", other: "Value") -> "Value":
        if (chosen.constant, other.constant) in ((True, False), (False, True)):
            return self if chosen.constant else ~self
        return self.select(chosen, other, "pick")

    def mid(self, low: float = -math.inf, high: float = math.inf, whole: bool = False) -> "Value":
        """The value without its error, declared to lie in a range."""
        return self if self.constant is not None else self.apply("mid", detail=(low, high, whole))

    def is_nan(self) -> "Value":
        return ~self.equals(self)

    def is_finite(self) -> "Value":
        return abs(self) < math.inf

    def is_whole(self) -> "Value":
        """Decided with regard to the error, so that a doubtful case is known as one."""
        if self.constant is not None:
            return self.truth(float(self.constant).is_integer())
        return self.call(sympy.floor).apply("==", self)

    def error(self) -> "Value":
        return self.apply("error")

    def widened(self, by: Operand) -> "Value":
        return self.apply("widen", by)

    def unless(self, condition: "Value", failure: Failure) -> "Value":
        return condition.select(self.leaf("failure", failure), self)

    def sqrt(self) -> "Value":
        return self.call(SQRT)

    def exp(self) -> "Value":
        return self.call(sympy.exp)


def greatest(first: Value, *others: Operand) -> Value:
    return reduce(lambda a, b: a.call(forms.Greatest, b), others, first)


def least(first: Value, *others: Operand) -> Value:
    return reduce(lambda a, b: a.call(forms.Least, b), others, first)


class Rounds:
    """A loop in the making: declare its states, then give their next values to `run`."""

    def __init__(self, beside: Value) -> None:
        self._beside, self._graph = beside, beside.graph
        self._loop = beside.graph.open_loop()

    def state(self, initial: Operand) -> Value:
        number = self._graph.state(self._loop, self._beside.lift(initial).number)
        return Value(self._graph, number)

    def rough(self, initial: Operand, *declared: Any) -> Value:
        """A state that steers the loop, and so carries no error. `declared` is as for `mid`."""
        state = self.state(self._beside.lift(initial).mid())
        self._loop.declared[state.number] = declared
        return state

    def run(self, condition: Value, *steps: tuple[Value, Operand]) -> Sequence[Value]:
        """The final value of each state, in the order of `steps`."""
        for state, following in steps:
            following = state.lift(following)
            if state.number in self._loop.declared:
                following = following.mid()
            self._loop.following[state.number] = following.number
        self._graph.close(self._loop, condition.number)
        return [Value(self._graph, self._graph.final(state.number)) for state, _ in steps]
