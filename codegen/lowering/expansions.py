"""Functions that an arithmetic lacks, in terms of those that it has."""

from collections.abc import Callable

import sympy
from sympy import Symbol
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import special
from relsym.codegen.describing.constructs import Root
from relsym.codegen.lowering.arithmetic import Lowering
from relsym.codegen.lowering.values import POW, Rounds, Value, greatest, least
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


def _erf_series(x: Value, runs: Value) -> Value:
    """erf(x) exp(x²) √π / 2 for |x| up to 3. The terms have one sign, and end up halving."""
    rounds = Rounds(x)
    k, term, total = rounds.rough(3), rounds.state(x), rounds.state(0)
    going = runs & ((abs(term) > 2.0**-108 * abs(total)) | (k < 4 * x * x))
    total, term, _ = rounds.run(
        going, (total, total + term), (term, term * (2 * x * x) / k), (k, k + 2)
    )
    return total.widened(2 * abs(term))


def _erfc_fraction(x: Value, runs: Value) -> Value:
    """erfcx(x) √π for x from 3, by Laplace's fraction. It starts from all tails at once."""
    rounds = Rounds(x)
    depth = (12 + 60 / x + 720 / (x * x)).mid().call(sympy.floor)
    start = 0.25 * (depth + 1) / x
    k, tail = rounds.rough(depth), rounds.state(start.widened(start))
    moves = (tail, 0.5 * k / (x + tail)), (k, k - 1)
    return 1 / (x + rounds.run(runs & (k > 0), *moves)[0])


def _error_functions(lowering: Lowering, name: str, x: Value) -> Value:
    root_pi = lowering.value(sympy.sqrt(sympy.pi))
    if name in ("ndtr", "log_ndtr"):
        x = -x / lowering.value(sympy.sqrt(2))
    size, square = (x < 0).select(-x, x), x * x
    near, fall = size <= 3, (-square).exp()
    erf = near.select(2 / root_pi * _erf_series(x, near) * fall, 0)
    scaled = _erfc_fraction(size, ~near) / root_pi
    tail = scaled * fall
    erfc = near.select(1 - erf, (x > 0).select(tail, 2 - tail))
    if name == "erf":
        return near.select(erf, (x > 0).select(1 - tail, tail - 1))
    if name == "erfcx":
        return (x > 3).select(scaled, erfc * square.exp())
    if name != "log_ndtr":
        return erfc if name == "erfc" else 0.5 * erfc
    far = (x > 0).select((0.5 * scaled).call(sympy.log) - square, (-0.5 * tail).call(log1p))
    return near.select((0.5 * erfc).call(sympy.log), far)


_ERROR_FUNCTIONS = ("erf", "erfc", "erfcx", "ndtr", "log_ndtr")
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
    if arithmetic == "double-double" and callee.name in _ERROR_FUNCTIONS:
        return _error_functions(lowering, callee.name, *operands)
    function = getattr(special, callee.name, None)
    if arithmetic == "ball" and getattr(function, "of", special.ndtr) is not special.ndtr:
        *shapes, level = names = [Symbol(f"∂{k}'") for k in range(len(operands))]
        x, high = Symbol("x"), 1 if len(shapes) == 2 else sympy.oo
        root = Root(function.of(*shapes, x) - level, x, 0, high)  # type: ignore[union-attr]
        return lowering.value(root, dict(zip(names, operands, strict=True)))
    return call
