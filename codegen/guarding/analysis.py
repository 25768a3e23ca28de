"""Follows errors through a graph, and adds the nodes that bound them at run time."""

import math
from collections.abc import Sequence
from dataclasses import replace

from relsym.codegen.guarding.calls import SLACK, of_call, overflow, underflow
from relsym.codegen.guarding.errors import (
    TINY_IN_UNITS,
    UNIT,
    Error,
    Factor,
    Overflow,
    fixed_growth,
    is_power_of_two,
    joined,
)
from relsym.codegen.guarding.ledger import EXACT_WHOLE, Ledger, larger
from relsym.codegen.lowering.graph import COMPARISONS, LEAVES, LOOSE, ROUGH, Graph
from relsym.codegen.lowering.ranges import Ranges
from relsym.codegen.lowering.schedule import Schedule
from relsym.codegen.lowering.values import Value

# A sum that cannot shrink by more than this keeps a relative error.
_MILD_CANCELLATION = 8
_SMALL_DIVISOR = 2.0**-20
# Below this a floor only keeps underflow from counting, and most of it can be given up for speed.
_LOW_FLOOR = 1e-200
_UNSEEN = LEAVES | {"mid", "error", "zero", "load", "final"}


class Analysis(Ledger):
    def __init__(self, graph: Graph, ranges: Ranges) -> None:
        super().__init__(graph, ranges)
        graph.in_doubles = True
        self._carried: dict[int, Value] = {}
        self._unfinished: list[int] = []

    def of(self, x: Value) -> Error:
        pending = [x.number]
        while pending:
            operation, operands, detail = self.graph.nodes[pending[-1]]
            seen = (
                ()
                if operation in _UNSEEN or detail == ROUGH
                else operands[: 1 if operation == "widen" else None]
            )
            if missing := [each for each in seen if each not in self.errors]:
                pending += missing
            elif (number := pending.pop()) not in self.errors:
                v = Value(self.graph, number)
                self.errors[number] = self.settled(v, self._find(v))
                self.growth(v)
        return self.errors[x.number]

    def finish(self, outputs: Sequence[int]) -> None:
        """Completes the loops' error states, and supplies the bounds that the graph asks for."""
        while True:
            while self._unfinished:
                state = self._unfinished.pop()
                loop, carried = self.graph.nodes[state].detail[0], self._carried[state].number
                for part in (loop.initial, loop.following):
                    part[carried] = self._bound(Value(self.graph, part[state])).number
            asked = [
                Value(self.graph, each)
                for each in Schedule(self.graph, outputs).order
                if self.graph.nodes[each].operation in ("error", "zero")
                and each not in self.graph.stand_ins
            ]
            if not asked:
                return
            for each in asked:
                (x,) = self.operands(each)
                if self.graph.nodes[each.number].operation == "error":
                    # Never so small that it rounds to zero, or is slow to compute with.
                    bound = self._bound(x)
                    answer = bound.equals(0).select(0, larger(2.0**-968, bound) * (SLACK * UNIT))
                else:
                    doubts = self.of(x).doubts
                    answer = self.is_zero(x) & ~self.any_doubt(doubts)
                self.graph.stand_ins[each.number] = answer.number

    def _bound(self, x: Value) -> Value:
        """In units of u, and infinite where it is in doubt."""
        self.of(x)
        total, doubts = self.total(x)
        return self.any_doubt(doubts).select(math.inf, total)

    def _find(self, v: Value) -> Error:
        operation, _, detail = self.graph.nodes[v.number]
        operands = self.operands(v)
        if operation == "rounded":
            return Error(Factor(1))
        if operation == "failure":
            return Error(doubts=self.doubt(v.truth(True), detail if detail.final else None))
        if operation in ("state", "final"):
            return self._of_state(v, v.number if operation == "state" else detail)
        if operation in _UNSEEN or detail == ROUGH:
            return Error()
        if operation in ("+", "-"):
            return self._of_sum(v, operands[0], operands[1], -1 if operation == "-" else 1)
        if detail == LOOSE and all(self.error(each).is_relative for each in operands):
            doubts = 0
            for x in operands:
                doubts |= self.error(x).doubts | self.beyond_linear(self.error(x).factor)
                doubts |= self.without_underflow(x) | self.unless_finite(x, Overflow.EARLIER)
            return Error(doubts=doubts)
        if operation in COMPARISONS:
            return self._of_comparison(operation, *operands)
        if operation in ("and", "or"):
            return self._of_both(operation, *operands)
        if operation == "isnan":
            (x,) = operands
            return Error(doubts=self.doubt(v) if self.error(x).overflow == Overflow.EARLIER else 0)
        if operation == "widen":
            return self._widened(operands[0], operands[1], detail)
        if operation in ("negate", "not"):
            return self.error(operands[0])
        if operation == "call":
            return of_call(self, v)
        rule = {"*": self._of_product, "/": self._of_quotient}.get(operation, self._of_choice)
        return rule(v, *operands)

    def _of_state(self, v: Value, state: int) -> Error:
        loop = self.graph.nodes[state].detail[0]
        if state in loop.declared:
            return Error()
        if state not in self._carried:
            self._carried[state] = Value(self.graph, self.graph.state(loop, self.zero.number))
            self._unfinished.append(state)
        extra = self._carried[state]
        if v.number != state:
            extra = Value(self.graph, self.graph.final(extra.number))
        return Error(extra=extra.mid(0), overflow=Overflow.EARLIER)

    def _widened(self, x: Value, by: Value, share: float | None) -> Error:
        error = self.error(x)
        if share:
            return replace(error, factor=error.factor + share / UNIT)
        more = by * (1 / UNIT)
        return replace(error, extra=more if error.extra is None else error.extra + more)

    def _level(self, v: Value, operands: Sequence[Value], can_be_nan: bool) -> Overflow:
        spoilt = can_be_nan or any(self.error(each).overflow for each in operands)
        return Overflow.EARLIER if spoilt else overflow(self, v)

    def _is_whole(self, v: Value, *operands: Value) -> bool:
        exact = all(self.error(each).is_exact for each in operands)
        return exact and self.range(v).whole and self.range(v).most < EXACT_WHOLE

    def _of_sum(self, v: Value, a: Value, b: Value, sign: int) -> Error:
        first, second, span = self.error(a), self.error(b), self.range(v)
        left, right = self.range(a), self.range(b)
        alike = left.sign * right.sign * sign > 0
        level = self._level(v, (a, b), not alike and left.most == right.most == math.inf)
        found = Error(
            Factor(1),
            None,
            None,
            joined(first.tiny, second.tiny),
            level,
            first.doubts | second.doubts,
        )
        if self._is_whole(v, a, b):
            return replace(found, factor=Factor())
        if first.extra is not None or second.extra is not None:
            # Errors are added as they are, or each round of a loop would multiply them.
            (of_a, more), (of_b, most) = self.rounding(a), self.rounding(b)
            return replace(found, extra=of_a + of_b).doubting(more | most)
        factor = first.factor | second.factor
        if first.size is None and second.size is None:
            if alike or not factor:
                return replace(found, factor=factor + 1)
            if left.most + right.most <= _MILD_CANCELLATION * span.least < math.inf:
                shares = first.factor * (left.most / span.least) + second.factor * (
                    right.most / span.least
                )
                return replace(found, factor=shares + 1)
        return replace(found, factor=factor + 1, size=self.size(a) + self.size(b))

    def _of_product(self, v: Value, a: Value, b: Value) -> Error:
        if self.error(a).is_relative:
            a, b = b, a
        first, second = self.error(a), self.error(b)
        left, right = self.range(a), self.range(b)
        undefined = any(
            x.most == math.inf and y.least == 0 for x, y in ((left, right), (right, left))
        )
        level = self._level(v, (a, b), undefined and a.number != b.number)
        doubts = first.doubts | second.doubts
        if self._is_whole(v, a, b):
            return Error(overflow=level, doubts=doubts)
        shrinks = not (left.whole or right.whole or left.least >= 1 or right.least >= 1)
        tiny = joined(
            first.tiny and first.tiny.times(self.growth(b)),
            second.tiny and second.tiny.times(self.growth(a)),
            underflow(self, v) if shrinks else None,
        )
        own = 0 if is_power_of_two(a.constant) or is_power_of_two(b.constant) else 1
        factor = first.factor + second.factor + own
        if second.is_relative:
            size, extra = (
                None if x is None else x * self.abs(b) for x in (first.size, first.extra)
            )
            return Error(factor, size, extra, tiny, level, doubts)
        if first.extra is None and second.extra is None:
            # The last term is for two factors that have both cancelled to nothing.
            size = self.size(a) * self.abs(b) + (self.abs(a) + 2.0**-22 * self.size(a)) * self.size(
                b
            )
            return Error((first.factor | second.factor) + 1, size, None, tiny, level, doubts)
        (of_a, more), (of_b, most) = self.rounding(a), self.rounding(b)
        extra = of_a * self.abs(b) + (self.abs(a) + UNIT * of_a) * of_b
        return Error(Factor(1), None, extra, tiny, level, doubts | more | most)

    def _of_quotient(self, v: Value, a: Value, b: Value) -> Error:
        first, divisor = self.error(a), self.range(b)
        below, doubts = self.relative(b)
        undefined = divisor.least == 0 or divisor.most == self.range(a).most == math.inf
        fixed = self.graph.rank(b.number) == (-1, False)
        tiny = first.tiny
        if tiny and divisor.least < 1:
            if divisor.least >= _SMALL_DIVISOR:
                tiny = tiny.times(fixed_growth(1 / divisor.least))
            elif fixed or tiny.worst / max(divisor.least, 1e-300) < 1e20:
                tiny = tiny.times(self.leaf(1 / b))
            else:
                # Either the numerator is clear of underflow, or the division magnifies it little.
                clear = self.size(a) >= self.times(tiny, 2.0**-1010)
                doubts |= self.doubt(~(clear | (self.abs(b) >= _SMALL_DIVISOR) | self.is_zero(a)))
                tiny = tiny.times(fixed_growth(1 / _SMALL_DIVISOR))
        size, extra = (
            None if x is None else x * (1 / self.abs(b)) if fixed else x / self.abs(b)
            for x in (first.size, first.extra)
        )
        factor = first.factor + below + (0 if is_power_of_two(b.constant) else 1)
        tiny = joined(tiny, underflow(self, v))
        return Error(
            factor, size, extra, tiny, self._level(v, [a], undefined), doubts | first.doubts
        )

    def _of_comparison(self, operation: str, a: Value, b: Value) -> Error:
        first, second = self.error(a), self.error(b)
        doubts = first.doubts | second.doubts
        for x, other in ((a, b), (b, a)):
            infinite = self.range(other).most == math.inf
            doubts |= self.unless_finite(x, Overflow.HERE if infinite else Overflow.EARLIER)
        signs = any(
            x.constant == 0 and e.is_relative and not e.tiny for x, e in ((a, second), (b, first))
        )
        if signs or (first.is_exact and second.is_exact):
            return Error(doubts=doubts)
        (of_a, more), (of_b, most) = self.total(a), self.total(b)
        clear = abs(a - b) > SLACK * UNIT * (of_a + of_b)
        tests = operation == "==" and 0 not in (a.constant, b.constant)
        clear |= self.is_exact(a, tests) & self.is_exact(b, tests)
        if 0 in (a.constant, b.constant):
            clear |= self.is_zero(a) & self.is_zero(b)
        self.cancels |= not (
            first.is_relative and second.is_relative and 0 in (a.constant, b.constant)
        )
        return Error(doubts=doubts | more | most | self.doubt(~clear))

    def _of_both(self, operation: str, a: Value, b: Value) -> Error:
        """One part that is sure, and decides, leaves the other no say."""
        first, second = self.error(a).doubts, self.error(b).doubts
        if not (first and second) and (first or second):
            sure = b if first else a
            open_where = sure if operation == "and" else ~sure
            return Error(doubts=self.in_branches(open_where, first | second, 0))
        return Error(doubts=first | second)

    def _of_choice(self, v: Value, test: Value, a: Value, b: Value) -> Error:
        first, second = self.error(a), self.error(b)
        doubts = self.error(test).doubts | self.in_branches(test, first.doubts, second.doubts)
        level = max(first.overflow, second.overflow)
        if self._is_blank(a) or self._is_blank(b):
            return replace(second if self._is_blank(a) else first, doubts=doubts)
        # What a branch that is not taken has computed may be NaN, and must stay out of the bound.
        factor = first.factor | second.factor
        if first.factor.nodes != second.factor.nodes:
            parts = self.node_of(first.factor), self.node_of(second.factor)
            factor = self.factor(test.select(*parts))
        size = extra = None
        if first.size is not None or second.size is not None:
            size = test.select(self.size(a), self.size(b))
        if first.extra is not None or second.extra is not None:
            chosen, other = (self.zero if x is None else x for x in (first.extra, second.extra))
            extra = test.select(chosen, other)
        tiny = joined(first.tiny, second.tiny)
        if tiny and tiny.leaves and tiny.worst > 1e20:
            chosen, other = (
                self.times(x, 1) if x else self.zero for x in (first.tiny, second.tiny)
            )
            tiny = self.leaf(test.select(chosen, other).mid(0, tiny.worst))
        return Error(factor, size, extra, tiny, level, doubts)

    def _is_blank(self, x: Value) -> bool:
        """A NaN that the formula states, or a failure."""
        failed = self.graph.nodes[x.number].operation == "failure"
        return failed or (x.constant is not None and math.isnan(x.constant))

    def beyond(self, x: Value, tolerance: float, floor: float) -> int:
        """The doubts that x is within the tolerance. This runs for each point, so it is terse."""
        error, allowed = self.of(x), tolerance / UNIT / SLACK**2
        least, tiny = max(floor, self.range(x).least), error.tiny
        if tiny and tiny.worst * TINY_IN_UNITS <= allowed * least / 2000:
            tiny = None
        doubts = error.doubts | self.unless_finite(x, Overflow.EARLIER)
        if error.is_relative and (floor <= _LOW_FLOOR or self.worst(error.factor) <= allowed / 2):
            share = 0.9 if tiny else 1.0
            if self.worst(error.factor) > share * allowed:
                doubts |= self.doubt(~(self.node_of(error.factor) < share * allowed))
            if tiny:
                limit = (allowed / 10) * self.abs(x) + allowed * floor / 20
                doubts |= self.doubt(~(self.times(tiny, TINY_IN_UNITS) < limit))
            return doubts
        total, more = self.total(x) if tiny else self.rounding(x)
        if self.range(total).high <= allowed * least:
            return doubts | more
        if error.factor:
            # The size is then infinite with the value, and fails the test below.
            doubts = error.doubts
        if floor <= _LOW_FLOOR:
            limit = allowed * self.abs(x) + allowed * floor / 2000
        else:
            limit = allowed * larger(floor, self.abs(x))
        return doubts | more | self.doubt(~(total < limit))
