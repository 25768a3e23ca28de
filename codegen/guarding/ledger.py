"""Turns the forms of an error into nodes of the graph, and keeps the run-time doubts about them."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import groupby
from operator import or_

from relsym.codegen.guarding.errors import (
    LINEAR,
    TINY_IN_UNITS,
    Error,
    Factor,
    Growth,
    Overflow,
    fixed_growth,
)
from relsym.codegen.lowering.graph import Failure, Graph
from relsym.codegen.lowering.ranges import Range, Ranges
from relsym.codegen.lowering.values import Operand, Value, greatest, least

# A factor that is never above this is taken at its worst, which saves computing it.
_CHEAP_FACTOR = 100
_CHEAP_GROWTH = 1024
_LARGEST_WEIGHT = 2.0**100
_MOST_FACTOR_NODES = 12
# Underflow is negligible beside a value of this many times its loss.
_NEGLIGIBLE = 2.0**-1074 * 2.0**64
EXACT_WHOLE = 2.0**53


def larger(a: Operand, b: Value) -> Value:
    """One instruction. Only a NaN in `b` is passed on."""
    return b.lift(a).apply("larger", b) if b.graph.in_doubles else greatest(b, a)


def smaller(a: Operand, b: Value) -> Value:
    return b.lift(a).apply("smaller", b) if b.graph.in_doubles else least(b, a)


def _bits(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class Ledger:
    def __init__(self, graph: Graph, ranges: Ranges) -> None:
        self.graph, self._ranges = graph, ranges
        self.zero = Value(graph, graph.constant(0))
        self.errors: dict[int, Error] = {}
        self.cancels = False
        """Whether anything besides the range of a double can spoil a result."""
        self._doubts: dict[tuple[int, Failure | None], int] = {}
        self._leaves: dict[int, int] = {}
        self._growths: dict[int, Growth] = {}

    def range(self, x: Value) -> Range:
        return self._ranges[x.number]

    def error(self, x: Value) -> Error:
        return self.errors[x.number]

    def operands(self, x: Value) -> list[Value]:
        return [Value(self.graph, each) for each in self.graph.nodes[x.number].operands]

    def abs(self, x: Value) -> Value:
        if self.graph.nodes[x.number].operation == "negate":
            return self.abs(self.operands(x)[0])
        return x if self.range(x).sign > 0 else abs(x)

    def size(self, x: Value) -> Value:
        size = self.error(x).size
        return self.abs(x) if size is None else size

    def doubt(self, condition: Value, failure: Failure | None = None) -> int:
        if condition.constant is False:
            return 0
        return 1 << self._doubts.setdefault((condition.number, failure), len(self._doubts))

    def conditions(self, doubts: int) -> dict[Failure | None, Value]:
        """One condition for plain doubt, and one for each final failure."""
        listed, grouped = list(self._doubts), dict[Failure | None, list[int]]()
        for number, failure in (listed[each] for each in _bits(doubts)):
            grouped.setdefault(failure, []).append(number)
        return {
            failure: self._any(sorted(numbers, key=self.graph.rank))
            for failure, numbers in grouped.items()
        }

    def _any(self, numbers: list[int]) -> Value:
        """Most doubts are negations, which are cheaper to join before they are negated."""
        nodes, plain, held = self.graph.nodes, [], []
        limits: dict[int, float] = {}
        for each in (Value(self.graph, number) for number in numbers):
            if nodes[each.number].operation != "not":
                plain.append(each)
            elif nodes[(~each).number].operation == "<" and self.operands(~each)[1].constant:
                x, limit = self.operands(~each)
                limits[x.number] = min(limits.get(x.number, math.inf), limit.constant)
            else:
                held.append(~each)
        # Sizes that only have to be finite are added up, and tested once.
        sizes = [x for x, limit in limits.items() if limit == math.inf and self._ranges[x].low >= 0]
        held += [Value(self.graph, x) < limit for x, limit in limits.items() if x not in sizes]
        for _, group in groupby(sizes, key=self.graph.rank):
            held.append(reduce(Value.__add__, (Value(self.graph, x) for x in group)) < math.inf)
        held.sort(key=lambda each: self.graph.rank(each.number))
        return reduce(or_, plain + ([~reduce(Value.__and__, held)] if held else []))

    def any_doubt(self, doubts: int) -> Value:
        return reduce(or_, self.conditions(doubts).values(), self.zero.truth(False))

    def in_branches(self, test: Value, chosen: int, other: int) -> int:
        """The doubts of two branches, each only where its branch is taken."""
        first, second = self.conditions(chosen & ~other), self.conditions(other & ~chosen)
        never = test.truth(False)
        gated = (
            self.doubt(test.pick(first.get(each, never), second.get(each, never)), each)
            for each in {**first, **second}
        )
        return reduce(or_, gated, chosen & other)

    def worst(self, factor: Factor) -> float:
        ends = (weight * self._ranges[number].high for number, weight in factor.nodes.items())
        return factor.constant + sum(ends)

    def node_of(self, factor: Factor) -> Value:
        if self.worst(factor) <= _CHEAP_FACTOR:
            return self.zero.lift(self.worst(factor))
        total = self.zero.lift(factor.constant)
        for number in sorted(factor.nodes, key=self.graph.rank):
            total += factor.nodes[number] * Value(self.graph, number)
        return total

    def short(self, factor: Factor) -> Factor:
        if len(factor.nodes) <= _MOST_FACTOR_NODES:
            return factor
        return self.factor(self.node_of(factor))

    def factor(self, bound: Operand) -> Factor:
        bound = self.zero.lift(bound)
        return Factor(0, {bound.number: 1}) if bound.constant is None else Factor(bound.constant)

    def beyond_linear(self, factor: Factor) -> int:
        return 0 if self.worst(factor) <= LINEAR else self.doubt(~(self.node_of(factor) < LINEAR))

    def scaled(self, factor: Factor, by: Operand) -> tuple[Factor, int]:
        by = self.zero.lift(by)
        if not factor or by.constant is not None:
            return factor * (by.constant or 0), 0
        if not factor.nodes:
            return self.factor(by) * factor.constant, 0
        return self.factor(self.node_of(factor) * by), self.beyond_linear(factor)

    def growth(self, x: Value) -> Growth:
        """A bound on the larger of 1 and the size of x."""
        if x.number not in self._growths:
            self._growths[x.number] = self._growth(x)
        return self._growths[x.number]

    def _growth(self, x: Value) -> Growth:
        most, operation = self.range(x).most, self.graph.nodes[x.number].operation
        if most <= _CHEAP_GROWTH or operation in ("constant", "rounded"):
            return fixed_growth(most)
        if operation in ("+", "-", "*", "negate") and self.graph.rank(x.number) != (-1, False):
            parts = [self._growths.get(each.number) or self.leaf(each) for each in self.operands(x)]
            found = reduce(Growth.times if operation == "*" else Growth.plus, parts)
            if found.weight <= _LARGEST_WEIGHT:
                return found._replace(worst=min(found.worst, most))
        return self.leaf(x)

    def leaf(self, x: Value) -> Growth:
        place = self._leaves.setdefault(self.abs(x).number, len(self._leaves))
        varies = self.graph.rank(x.number) != (-1, False)
        return Growth(max(self.range(x).most, 1), 1, not varies, varies, 1 << place)

    def times(self, growth: Growth, scale: float) -> Value:
        """`scale` times the bound, as a node."""
        total = self.zero.lift(growth.weight * scale)
        listed = list(self._leaves)
        numbers = sorted((listed[each] for each in _bits(growth.leaves)), key=self.graph.rank)
        for varies, degree in ((False, growth.fixed), (True, growth.varying)):
            base = self.zero.lift(1)
            for each in numbers:
                if (self.graph.rank(each) != (-1, False)) == varies:
                    base = larger(Value(self.graph, each), base)
            while degree:
                total, base, degree = (
                    total * base if degree % 2 else total,
                    base * base,
                    degree // 2,
                )
        return total

    def rounding(self, x: Value, besides: Operand = 0) -> tuple[Value, int]:
        """The error of x in units of u, underflow apart, and the doubts about that."""
        error = self.error(x)
        total = self.node_of(error.factor) * self.size(x) if error.factor else self.zero
        doubts = error.doubts | self.beyond_linear(error.factor)
        # What a loop carries is added last, so that the next round waits least for it.
        return total + besides + (0 if error.extra is None else error.extra), doubts

    def total(self, x: Value) -> tuple[Value, int]:
        """The whole error of x in units of u, and the doubts about that."""
        tiny = self.error(x).tiny
        return self.rounding(x, 0 if tiny is None else self.times(tiny, TINY_IN_UNITS))

    def unless_finite(self, x: Value, level: Overflow = Overflow.HERE) -> int:
        return self.doubt(~(self.abs(x) < math.inf)) if self.error(x).overflow >= level else 0

    def relative(self, x: Value) -> tuple[Factor, int]:
        """The error of x as a multiple of u·|x|, and the doubts about that."""
        error = self.error(x)
        doubts = error.doubts | self.unless_finite(x)
        if error.tiny and error.tiny.worst * _NEGLIGIBLE > self.range(x).least:
            clear = self.abs(x) >= self.times(error.tiny, _NEGLIGIBLE)
            doubts |= self.doubt(~(clear | self.is_zero(x)))
        if error.is_relative:
            return error.factor, doubts
        absolute, more = self.rounding(x)
        factor = self.factor(self.is_zero(x).select(0, absolute / self.abs(x)))
        return factor, doubts | more | self.beyond_linear(factor)

    def without_underflow(self, x: Value) -> int:
        """The doubt that underflow has cost x as much as a rounding of 1."""
        tiny = self.error(x).tiny
        if tiny is None or tiny.worst * _NEGLIGIBLE <= 1:
            return 0
        return self.doubt(~(self.times(tiny, _NEGLIGIBLE) < 1))

    def is_zero(self, x: Value, depth: int = 12) -> Value:
        """Where x is zero for certain, and not through underflow or cancellation."""
        error, (operation, _, detail) = self.error(x), self.graph.nodes[x.number]
        if self.range(x).least > 0 or depth == 0:
            return x.truth(False)
        if error.is_relative and error.tiny is None:
            return x.equals(0)
        name, parts = detail.name if operation == "call" else operation, self.operands(x)
        if name in ("*", "+", "-"):
            first, second = (self.is_zero(each, depth - 1) for each in parts)
            return first | second if name == "*" else first & second
        if name == "select":
            return parts[0].pick(*(self.is_zero(each, depth - 1) for each in parts[1:]))
        if name in ("/", "negate", "abs", "sqrt", "expm1", "log1p"):
            return self.is_zero(parts[0], depth - 1)
        if name == "pow":
            return self.is_zero(parts[0], depth - 1) & x.equals(0)
        if name in ("max", "min") and 0 in (parts[0].constant, parts[1].constant):
            other = parts[1] if parts[0].constant == 0 else parts[0]
            beyond = -other if name == "max" else other
            return (beyond > self.total(other)[0] * 2.0**-52) | self.is_zero(other, depth - 1)
        return x.truth(False)

    def is_exact(self, x: Value, tests: bool, depth: int = 8) -> Value:
        """Where x comes from whole numbers without rounding. With `tests`, any input may be one."""
        if self.error(x).is_exact:
            return x.truth(True)
        operation, _, detail = self.graph.nodes[x.number]
        name, parts = detail.name if operation == "call" else operation, self.operands(x)
        if depth == 0 or name not in ("+", "-", "*", "negate", "abs", "min", "max", "select"):
            return x.truth(False)
        if name == "select":
            return parts[0].pick(*(self.is_exact(each, tests, depth - 1) for each in parts[1:]))
        found = x.truth(True)
        for each in parts:
            found &= self.is_exact(each, tests, depth - 1)
            halves = name == "*" and each.constant is not None and abs(each.constant) == 0.5
            if name in "+-*" and not self.range(each).whole and not halves:
                found &= each.mid().is_whole() if tests else x.truth(False)
        return found & (self.abs(x) < EXACT_WHOLE / 2) if name in "+-*" else found

    def settled(self, x: Value, error: Error) -> Error:
        """`error` less an underflow that the value's range makes negligible."""
        if error.tiny and error.tiny.worst * _NEGLIGIBLE <= self.range(x).least:
            error = replace(error, tiny=None, factor=error.factor + 0.001)
        self.cancels |= not error.is_relative
        return replace(error, factor=self.short(error.factor))
