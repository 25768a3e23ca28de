"""The error of a function's value, from the errors of its arguments."""

import math
from collections.abc import Sequence
from functools import reduce

import sympy

from relsym.codegen.guarding.errors import (
    LINEAR,
    UNIT,
    Error,
    Factor,
    Growth,
    Overflow,
    fixed_growth,
    joined,
)
from relsym.codegen.guarding.ledger import Ledger, larger, smaller
from relsym.codegen.guarding.sensitivities import KNOWN, SENSITIVITIES, log_size, own_error
from relsym.codegen.lowering.graph import Callee
from relsym.codegen.lowering.values import Value

# Past this size of its argument, exp is out of a double's range.
_EXP_RANGE = 750
_NORMAL = 2.0**-1020
SLACK = 1.001


def underflow(ledger: Ledger, v: Value, ulps: float = 1) -> Growth | None:
    return fixed_growth(ulps) if ledger.range(v).least < _NORMAL else None


def overflow(ledger: Ledger, v: Value) -> Overflow:
    return Overflow.HERE if ledger.range(v).most == math.inf else Overflow.NEVER


def _in_exponent(ledger: Ledger, x: Value) -> tuple[Factor, int]:
    """The absolute error of x, as the relative error of exp(x)."""
    error = ledger.error(x)
    doubts = error.doubts | ledger.without_underflow(x) | ledger.unless_finite(x, Overflow.EARLIER)
    if error.is_relative:
        size = ledger.abs(x)
        if ledger.range(x).most > _EXP_RANGE and ledger.worst(error.factor) <= 2:
            size = smaller(_EXP_RANGE, size)
        elif ledger.range(x).most > _EXP_RANGE:
            size = (size < _EXP_RANGE).select(size, 0).mid(0, _EXP_RANGE)
        factor, more = ledger.scaled(error.factor, size)
        return factor, doubts | more
    absolute, more = ledger.rounding(x)
    vanishes = x + 2 * UNIT * absolute < -_EXP_RANGE
    factor = ledger.factor(vanishes.select(0, absolute))
    return factor, doubts | more


def _exp(ledger: Ledger, v: Value, own: float, x: Value) -> Error:
    factor, doubts = _in_exponent(ledger, x)
    tiny = underflow(ledger, v, own)
    return Error(factor + own, tiny=tiny, overflow=overflow(ledger, v), doubts=doubts)


def _log(ledger: Ledger, v: Value, own: float, x: Value) -> Error:
    factor, doubts = ledger.relative(x)
    level = Overflow.NEVER if ledger.range(x).low > 0 else Overflow.EARLIER
    if not factor:
        return Error(Factor(own), overflow=level, doubts=doubts)
    if ledger.range(v).least > 0.1:
        return Error(factor * (1 / ledger.range(v).least) + own, overflow=level, doubts=doubts)
    return Error(factor | Factor(own), ledger.abs(v) + 1, overflow=level, doubts=doubts)


def _pow(ledger: Ledger, v: Value, own: float, x: Value, y: Value) -> Error:
    of_base, doubts = ledger.relative(x)
    factor, more = ledger.scaled(of_base, ledger.abs(y))
    error = ledger.error(y)
    doubts |= more | error.doubts | ledger.unless_finite(y) | ledger.without_underflow(y)
    if error.is_relative:
        of_exponent, more = ledger.scaled(error.factor, log_size(v))
    else:
        absolute, more = ledger.rounding(y)
        of_exponent = ledger.factor(absolute * log_size(x))
        # Zero to a power jumps where the power is zero.
        more |= ledger.doubt(x.equals(0) & (ledger.abs(y) <= 2 * UNIT * absolute))
    negative = ledger.range(x).low < 0
    if negative and not error.is_exact:
        doubts |= ledger.doubt((x < 0) & ~ledger.is_exact(y, tests=True))
    level = Overflow.EARLIER if negative else overflow(ledger, v)
    factor += of_exponent + own
    if level == Overflow.HERE:
        doubts |= ledger.beyond_linear(factor)
    return Error(factor, tiny=underflow(ledger, v, own), overflow=level, doubts=doubts | more)


def _near_one(
    ledger: Ledger, v: Value, own: float, x: Value, excess: Value, y: Value, less_one: bool
) -> Error:
    """Within a half of one it takes the logarithm from the excess, and else from x."""
    near = ledger.abs(excess) < 0.5
    (of_x, x_doubts), (of_y, doubts) = ledger.relative(x), ledger.relative(y)
    error = ledger.error(excess)
    # The logarithm's relative error, but for what underflow has cost the excess.
    if error.is_relative:
        of_excess, excess_doubts = error.factor, error.doubts
    else:
        of_excess, excess_doubts = ledger.relative(excess)
    of_log = (of_x * 2.5) | (of_excess * 1.5)
    if of_log.nodes:
        of_log = ledger.factor(
            near.select(1.5 * ledger.node_of(of_excess), 2.5 * ledger.node_of(of_x))
        )
    doubts |= ledger.in_branches(near, excess_doubts, x_doubts)
    doubts |= ledger.doubt(~(near | (x >= 0))) if ledger.range(x).low < 0 else 0
    exponent = 1 + log_size(1 + larger(0, v)) if less_one else log_size(v)
    factor, more = ledger.scaled(of_log + of_y + 6, exponent)
    lost = error.tiny and error.tiny.times(ledger.growth(y)).times(fixed_growth(2))
    if lost and lost.worst > 2.0**1000:
        doubts |= ledger.doubt(~(ledger.times(lost, 2.0**-1000) < 1))
    tiny = joined(underflow(ledger, v, own), lost if less_one else None)
    return Error(factor + own, tiny=tiny, overflow=Overflow.EARLIER, doubts=doubts | more)


def _extreme(ledger: Ledger, v: Value, a: Value, b: Value) -> Error:
    first, second = ledger.error(a), ledger.error(b)
    doubts = first.doubts | second.doubts
    doubts |= ledger.unless_finite(a, Overflow.EARLIER) | ledger.unless_finite(b, Overflow.EARLIER)
    level, tiny = (
        min(max(first.overflow, second.overflow), Overflow.HERE),
        joined(first.tiny, second.tiny),
    )
    if first.is_relative and second.is_relative:
        return Error(first.factor | second.factor, tiny=tiny, overflow=level, doubts=doubts)
    (of_a, more), (of_b, most) = ledger.rounding(a), ledger.rounding(b)
    apart = abs(a - b) > 2 * UNIT * (of_a + of_b)
    extra = apart.select(v.equals(a).select(of_a, of_b), of_a + of_b)
    return Error(extra=extra, tiny=tiny, overflow=level, doubts=doubts | more | most)


def _step(ledger: Ledger, name: str, x: Value) -> Error:
    """sign, floor and ceiling are exact, unless the error reaches across a jump."""
    error = ledger.error(x)
    doubts = error.doubts | ledger.unless_finite(
        x, Overflow.EARLIER if name == "sign" else Overflow.HERE
    )
    if error.is_exact or (name == "sign" and error.is_relative and not error.tiny):
        return Error(doubts=doubts)
    total, more = ledger.total(x)
    distance = ledger.abs(x) if name == "sign" else abs(x - (x + 0.5).call(sympy.floor))
    clear = (distance >= SLACK * UNIT * total) & (distance > 0) | ledger.is_zero(x)
    if name != "sign":
        clear |= ledger.is_exact(x, tests=True)
    ledger.cancels = True
    return Error(doubts=doubts | more | ledger.doubt(~clear))


def _exp_difference(ledger: Ledger, v: Value, own: float, nodes: Sequence[Value]) -> Error:
    """Its logarithm moves by no more than a node does, and by little for one far below the top."""
    top = reduce(larger, nodes)
    factor, doubts = Factor(own), 0
    for x in nodes:
        absolute, more = ledger.rounding(x)
        doubts |= more | ledger.unless_finite(x) | ledger.without_underflow(x)
        if not ledger.error(x).is_exact:
            share = absolute * (len(nodes) / larger(len(nodes), top - x))
            factor += ledger.factor((top < -_EXP_RANGE).select(0, share))
    return Error(factor, tiny=underflow(ledger, v, own), overflow=Overflow.EARLIER, doubts=doubts)


def _by_rule(ledger: Ledger, v: Value, callee: Callee, operands: Sequence[Value]) -> Error:
    rule = SENSITIVITIES[callee.name]
    own, size = own_error(callee, operands, v)
    factor, extra, tiny, doubts = ledger.factor(own), None, None, 0
    for x, condition in zip(operands, rule.conditions, strict=True):
        error, slope = ledger.error(x), rule.slope if x is operands[-1] else None
        doubts |= error.doubts
        if error.is_exact:
            continue
        if slope and rule.smooth:
            # Only functions that level out have a condition number, and may take an overflow.
            doubts |= ledger.unless_finite(
                x,
                Overflow.EARLIER if rule.defined == SENSITIVITIES["erf"].defined else Overflow.HERE,
            )
            doubts |= ledger.without_underflow(x)
            tiny = (error.tiny and rule.through_zero and error.tiny.times(fixed_growth(2))) or None
            relative, more = error.factor, 0
        else:
            relative, more = ledger.relative(x)
        if condition and (error.is_relative or not (slope and rule.smooth)):
            share, most = ledger.scaled(
                relative, _tightened(ledger, v.lift(condition(*operands, v)))
            )
            factor += share
        elif slope:
            absolute, most = ledger.rounding(x)
            extra = absolute * slope(*operands, v)
            # The slope of a logarithm changes only over a distance like its argument's size.
            moved = extra if callee.name == "log1p" else absolute
            if rule.smooth and ledger.range(moved).high > LINEAR:
                most |= ledger.doubt(~(moved < LINEAR))
        else:
            most = ledger.doubt(~ledger.is_exact(x, tests=True))
        doubts |= more | most
    given, defined = ledger.range(operands[-1]), rule.defined
    sure = defined is not None and defined.low <= given.low and given.high <= defined.high
    level = overflow(ledger, v) if sure else Overflow.EARLIER
    if rule.small or rule.through_zero:
        tiny = joined(
            tiny,
            underflow(ledger, v, 2.0**60 if callee.ulps is None else 2 * callee.ulps)
            if rule.small or tiny
            else None,
        )
    return Error(factor, size, extra, tiny, level, doubts)


def _tightened(ledger: Ledger, bound: Value) -> Value:
    """A bound that its range shows to be small is taken at its worst."""
    most = ledger.range(bound).high
    return bound.lift(most) if most <= 2 else bound


def of_call(ledger: Ledger, v: Value) -> Error:
    callee, operands = ledger.graph.nodes[v.number].detail, ledger.operands(v)
    name = callee.name
    if name == "abs":
        return ledger.error(operands[0])
    if name in ("min", "max"):
        return _extreme(ledger, v, *operands)
    if name in ("sign", "floor", "ceiling"):
        return _step(ledger, name, *operands)
    if name == "ExpDifference":
        return _exp_difference(ledger, v, 2 * SENSITIVITIES[name].ulps, operands)
    if name not in KNOWN:
        # Only a loop asks this of a routine, to know when to stop.
        return Error(Factor(64), overflow=Overflow.EARLIER)
    if name in SENSITIVITIES:
        return _by_rule(ledger, v, callee, operands)
    own = 2 * callee.ulps
    if name in ("PowerNearOne", "PowerMinusOne"):
        x, excess, y = operands
        return _near_one(ledger, v, own, x, excess, y, name == "PowerMinusOne")
    if name == "pow":
        return _pow(ledger, v, own, *operands)
    return (_exp if name == "exp" else _log)(ledger, v, own, *operands)
