"""What is known at build time of each node's value: its sign, its size, and if it is whole."""

import math
import sys
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from relsym.codegen.lowering.graph import IN_DOUBLES, Graph

LARGEST = sys.float_info.max
INF = math.inf


class Range(NamedTuple):
    """Holds the computed value unless that is NaN. Rounding is monotone, so ends round alike."""

    low: float = -INF
    high: float = INF
    whole: bool = False

    @property
    def most(self) -> float:
        return max(-self.low, self.high)

    @property
    def least(self) -> float:
        return max(self.low, -self.high, 0.0)

    @property
    def sign(self) -> int:
        """1 or −1 if no value has the other sign, and else 0."""
        return 1 if self.low >= 0 else -1 if self.high <= 0 else 0

    def __and__(self, other: "Range") -> "Range":
        low, high = max(self.low, other.low), min(self.high, other.high)
        return Range(low, high, self.whole or other.whole) if low <= high else self

    def __or__(self, other: "Range") -> "Range":
        whole = self.whole and other.whole
        return Range(min(self.low, other.low), max(self.high, other.high), whole)

    def __neg__(self) -> "Range":
        return Range(-self.high, -self.low, self.whole)


ANY, UNIT, NON_NEGATIVE = Range(), Range(0, 1), Range(0, INF)


def _hull(values: Sequence[float], whole: bool = False) -> Range:
    """An end that is NaN comes from zero and infinity, whose neighbours the other ends cover."""
    numbers = [0.0 if math.isnan(each) else each for each in values]
    return Range(min(numbers), max(numbers), whole)


def _sum(a: Range, b: Range) -> Range:
    low, high = a.low + b.low, a.high + b.high
    return Range(
        -INF if math.isnan(low) else low, INF if math.isnan(high) else high, a.whole and b.whole
    )


def _quotient(a: Range, b: Range) -> Range:
    if b.least > 0:
        return _hull([x / y for x in a[:2] for y in b[:2]])
    return {1: NON_NEGATIVE, -1: -NON_NEGATIVE, 0: ANY}[a.sign * b.sign]


def _safely(function: Callable[..., float], *arguments: float) -> float:
    try:
        return function(*arguments)
    except (OverflowError, ZeroDivisionError):
        return INF
    except ValueError:
        return -INF


def _loosened(found: Range) -> Range:
    """Room for a function's own error. 0 and ±1 stay, as every function here keeps to them."""
    low, high = (
        end if end in (0, 1, -1, INF, -INF) else end + side * abs(end) * 2.0**-48
        for end, side in ((found.low, -1), (found.high, 1))
    )
    return Range(low, high)


def _monotone(function: Callable[[float], float], on: Range = ANY) -> Callable[[Range], Range]:
    return lambda x: _loosened(_hull([_safely(function, each) for each in (x & on)[:2]]))


def _power(x: Range, y: Range) -> Range:
    if x.low < 0:
        return ANY
    return _loosened(_hull([_safely(pow, float(a), float(b)) for a in x[:2] for b in y[:2]]))


def _rounded(function: Callable[[float], int]) -> Callable[[Range], Range]:
    return lambda x: _hull([e if math.isinf(e) else float(function(e)) for e in x[:2]], True)


def _gamma(x: Range) -> Range:
    if x.low <= 0:
        return ANY
    return _loosened(Range(0.88, max(_safely(math.gamma, each) for each in x[:2])))


def _log_size(x: Range) -> Range:
    ends = (min(max(each, 1e-308), LARGEST) for each in (x.least, x.most))
    return Range(0, 2 + max(abs(math.log(each)) for each in ends))


_FUNCTIONS: dict[str, Callable[..., Range]] = {
    "abs": lambda x: Range(x.least, x.most, x.whole),
    "min": lambda a, b: Range(min(a.low, b.low), min(a.high, b.high), a.whole and b.whole),
    "max": lambda a, b: Range(max(a.low, b.low), max(a.high, b.high), a.whole and b.whole),
    "sign": lambda x: Range(-(x.low < 0), x.high > 0, True),
    "floor": _rounded(math.floor),
    "ceiling": _rounded(math.ceil),
    "sqrt": _monotone(math.sqrt, NON_NEGATIVE),
    "exp": _monotone(math.exp),
    "expm1": _monotone(math.expm1),
    "exprel": _monotone(lambda x: INF if x == INF else math.expm1(x) / x if x else 1.0),
    "log": _monotone(math.log, NON_NEGATIVE),
    "log1p": _monotone(math.log1p, Range(-1, INF)),
    "atan": _monotone(math.atan),
    "tanh": _monotone(math.tanh),
    "asinh": _monotone(math.asinh),
    "erf": _monotone(math.erf),
    "erfc": _monotone(math.erfc),
    "sin": lambda x: Range(-1, 1),
    "cos": lambda x: Range(-1, 1),
    "cosh": lambda x: _loosened(Range(1, _safely(math.cosh, x.most))),
    "gamma": _gamma,
    "pow": _power,
    "PowerNearOne": lambda x, _, y: _power(x, y),
    "PowerMinusOne": lambda x, _, y: _sum(_power(x, y), Range(-1, -1)),
    "log_ndtr": lambda x: -NON_NEGATIVE,
    "erfcx": lambda x: UNIT if x.low >= 0 else NON_NEGATIVE,
    "ExpDifference": lambda *x: UNIT if max(each.high for each in x) <= 0 else NON_NEGATIVE,
    **dict.fromkeys(
        ["ndtr", "gammainc", "gammaincc", "betainc", "betaincc", "betaincinv", "betainccinv"],
        lambda *_: UNIT,
    ),
    **dict.fromkeys(["gammaincinv", "gammainccinv", "expn", "kv"], lambda *_: NON_NEGATIVE),
}


class Ranges:
    """The range of each node, given those of the inputs."""

    def __init__(self, graph: Graph, inputs: Sequence[Range]) -> None:
        self._graph, self._inputs = graph, inputs
        self._known: list[Range] = []

    def __getitem__(self, number: int) -> Range:
        # In the order of their numbers, so that a long chain needs no deep recursion.
        while len(self._known) <= number:
            self._known.append(self._find(len(self._known)))
        return self._known[number]

    def _find(self, number: int) -> Range:
        graph = self._graph
        operation, operands, detail = graph.nodes[number]
        parts = [self._known[each] for each in operands]
        if operation in ("constant", "rounded", "precision"):
            value: Any = IN_DOUBLES.get(detail, detail) if operation != "rounded" else detail[0]
            return ANY if math.isnan(value) else Range(value, value, float(value).is_integer())
        if operation in ("input", "load"):
            return self._inputs[detail]
        if operation == "state":
            return Range(*detail[0].declared.get(number, ()))
        if operation == "final":
            return self._known[detail]
        if operation == "mid":
            return Range(*detail) & parts[0]
        if operation in ("+", "-"):
            return _sum(parts[0], parts[1] if operation == "+" else -parts[1])
        if operation == "*" and operands[0] == operands[1]:
            return Range(
                parts[0].least * parts[0].least, parts[0].most * parts[0].most, parts[0].whole
            )
        if operation == "*":
            a, b = parts
            return _hull([x * y for x in a[:2] for y in b[:2]], a.whole and b.whole)
        if operation == "select":
            kept = [self._known[each] for each in operands[1:] if not self._is_nan(each)]
            return kept[0] | kept[-1] if kept else ANY
        rule = _FUNCTIONS.get(detail.name) if operation == "call" else _OTHERS.get(operation)
        return rule(*parts) if rule else ANY

    def _is_nan(self, number: int) -> bool:
        operation, _, detail = self._graph.nodes[number]
        return operation == "failure" or (operation == "constant" and math.isnan(detail))


_OTHERS: dict[str, Callable[..., Range]] = {
    "/": _quotient,
    "negate": Range.__neg__,
    "widen": lambda x, _: Range(x.low, x.high),
    "error": lambda _: NON_NEGATIVE,
    "larger": _FUNCTIONS["max"],
    "smaller": _FUNCTIONS["min"],
    "log_size": _log_size,
}
