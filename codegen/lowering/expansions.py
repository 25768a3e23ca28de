"""Functions that an arithmetic lacks, in terms of those that it has."""

from collections.abc import Callable

import sympy
from sympy import Symbol
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import special
from relsym.codegen.describing.constructs import Root
from relsym.codegen.lowering.arithmetic import Lowering
from relsym.codegen.lowering.values import POW, Value, greatest, least
from relsym.codegen.rewriting.forms import LogAbsGamma


def _sinh(x: Value) -> Value:
    return 0.5 * (x.call(expm1) - (-x).call(expm1))


def _cosh(x: Value) -> Value:
    return 0.5 * (x.exp() + (-x).exp())


def _tanh(x: Value) -> Value:
    clipped = least(greatest(x, -1e6), 1e6)
    return _sinh(clipped) / _cosh(clipped)


def _asinh(x: Value) -> Value:
    size = (x < 0).select(-x, x)
    root = (1 + size * size).sqrt()
    value = (size > 1).select(
        (size + root).call(sympy.log), (size + size * size / (1 + root)).call(log1p)
    )
    return (x < 0).select(-value, value)


def _exprel(x: Value) -> Value:
    far = x.equals(float("inf")).select(x, x.call(expm1) / x)
    return (abs(x) < 2.0**-60).select((1 + 0.5 * x).widened(x * x), far)


def _near_one(x: Value, excess: Value, y: Value) -> Value:
    return (abs(excess) < 0.5).select(_log_power(excess.call(log1p), y).exp(), x.call(POW, y))


def _minus_one(x: Value, excess: Value, y: Value) -> Value:
    log = (abs(excess) < 0.5).select(excess.call(log1p), x.call(sympy.log))
    return (x > 0).select(_log_power(log, y).call(expm1), x.call(POW, y) - 1)


def _log_power(log: Value, y: Value) -> Value:
    return (log.apply("zero") | y.apply("zero")).select(0, log * y)


_IN_DOUBLE_DOUBLE: dict[str, Callable[..., Value]] = {
    "tan": lambda x: x.call(sympy.sin) / x.call(sympy.cos),
    "asin": lambda x: (x / ((1 - x) * (1 + x)).sqrt()).call(sympy.atan),
    "acos": lambda x: 2 * ((1 - x) / (1 + x)).sqrt().call(sympy.atan),
    "sinh": _sinh,
    "cosh": _cosh,
    "tanh": _tanh,
    "asinh": _asinh,
    "acosh": lambda x: (x - 1 + (x - 1).sqrt() * (x + 1).sqrt()).call(log1p),
    "atanh": lambda x: 0.5 * (x.call(log1p) - (-x).call(log1p)),
    "ceiling": lambda x: -(-x).call(sympy.floor),
    "exprel": _exprel,
    "gamma": lambda x: (x > 0).select(x.call(LogAbsGamma).exp(), x.call(sympy.gamma)),
    "PowerNearOne": _near_one,
    "PowerMinusOne": _minus_one,
}


def expanded(lowering: Lowering, call: Value) -> Value:
    _, numbers, callee = call.graph.nodes[call.number]
    operands = [Value(call.graph, each) for each in numbers]
    arithmetic = lowering.target.arithmetic
    if arithmetic == "double-double" and callee.name in _IN_DOUBLE_DOUBLE:
        return _IN_DOUBLE_DOUBLE[callee.name](*operands)
    function = getattr(special, callee.name, None)
    if arithmetic == "ball" and getattr(function, "of", special.ndtr) is not special.ndtr:
        *shapes, level = names = [Symbol(f"∂{k}'") for k in range(len(operands))]
        x, high = Symbol("x"), 1 if len(shapes) == 2 else sympy.oo
        root = Root(function.of(*shapes, x) - level, x, 0, high)  # type: ignore[union-attr]
        return lowering.value(root, dict(zip(names, operands, strict=True)))
    return call
