"""Loops that find a root: in a bracket by Chandrupatla's method, and from a start by Newton's.

The search carries no errors. What it finds is then shown to be a root, and that gives the error.
"""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from operator import and_

import sympy
from sympy import Expr, Symbol

from relsym.codegen.describing.constructs import Root, free_names
from relsym.codegen.describing.gradients import partials
from relsym.codegen.lowering.arithmetic import Lowering
from relsym.codegen.lowering.graph import IMPRECISE, Failure
from relsym.codegen.lowering.values import Rounds, Value, greatest, least

MOST_NEWTON_STEPS = 400
_WIDEST_ERROR = 2.0**-20
_JUMP_SPAN = 2.0**14
_CONTINUOUS = (
    sympy.Add,
    sympy.Mul,
    sympy.exp,
    sympy.log,
    sympy.sin,
    sympy.cos,
    sympy.erf,
    sympy.erfc,
)
Function = Callable[[Value], Value]


def tiny(beside: Value) -> Value:
    """The least size that a loop looks at: about 1e-303 in doubles."""
    epsilon = beside.precision("epsilon")
    return reduce(Value.__mul__, [epsilon] * 19).mid(0, 1)


def _is_continuous(f: Expr, x: Symbol) -> bool:
    """Whether it evidently has no jump and no pole."""
    if f == x or x not in free_names(f):
        return True
    smooth = isinstance(f, _CONTINUOUS) or (f.is_Pow and (f.exp.is_positive or f.base.is_positive))
    return bool(smooth) and all(_is_continuous(each, x) for each in f.args)


def _at_both(f: Function, left: Value, right: Value, errors: bool) -> Sequence[Value]:
    """f and its error at two points. A loop, so that f is written out only once."""
    rounds = Rounds(left)
    done = rounds.rough(0)
    first, first_error, second, second_error = (rounds.rough(0) for _ in range(4))
    value = f(done.equals(0).select(left, right).mid())
    moves = [(first, second), (first_error, second_error), (second, value)]
    moves.append((second_error, value.error() if errors else value.lift(0)))
    return rounds.run(done < 2, *moves, (done, done + 1))[:4]


def _between(low: Value, high: Value, stride: Value) -> tuple[Value, Value]:
    """A point that halves the bracket, in the exponent if that is wide, and the next stride.

    Towards an end at zero or infinity the steps grow from the other end, where a root is likelier.
    """
    small = tiny(low)
    near, far = least(abs(low), abs(high)), greatest(abs(low), abs(high))
    from_zero, endless = near <= 2 * small, far >= 0.5 / small
    middle = greatest(near, small).sqrt() * far.sqrt()
    size = from_zero.select(greatest(far / stride, middle), middle)
    size = endless.select(from_zero.select(1, least(near * stride, middle)), size)
    point = (far <= 4 * near).select(0.5 * low + 0.5 * high, (low + high < 0).select(-size, size))
    spans_zero = (low < -2 * small) & (high > 2 * small)
    return spans_zero.select(small, point), least(stride * stride, 1e100)


def _search(
    f: Function, ends: Sequence[Value], values: Sequence[Value], runs: Value
) -> Sequence[Value]:
    """The last bracket's ends, and f there. `a` is the newest point, `c` the one dropped."""
    rounds = Rounds(runs)
    a, b, fa, fb = map(rounds.rough, (*ends, *values))
    c, fc, stride, count = map(rounds.rough, (math.nan, math.nan, 2, 0))
    low, high, epsilon = least(a, b), greatest(a, b), a.precision("epsilon")
    inner_low, inner_high = low + 4 * epsilon * abs(low), high - 4 * epsilon * abs(high)
    going = runs & (inner_low + 4 * tiny(a) < inner_high) & (abs(fa) > 0) & (abs(fb) > 0)

    span, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
    share = fa / (fc - fb) * (fc / (fa - fb) + (c - a) / (b - a) * fb / (fc - fa))
    smooth = (rise * rise < span) & ((1 - rise) * (1 - rise) < 1 - span)
    # Every other step halves the bracket in the end, so the search is never much slower than that.
    smooth &= (count < 16) | (0.5 * count).call(sympy.floor).equals(0.5 * count)
    guess = least(greatest(a + share * (b - a), inner_low), inner_high)
    smooth &= guess.is_finite() & (low < guess) & (guess < high)
    halfway, longer = _between(low, high, stride)
    x = smooth.select(guess, halfway).mid()
    fx = f(x).mid()
    same = (fx < 0).pick(fa < 0, fa > 0)
    return rounds.run(
        going & (count < 100 + 4 * a.precision("bits")),
        (a, x),
        (b, same.select(b, a)),
        (fa, fx),
        (fb, same.select(fb, fa)),
        (c, same.select(a, b)),
        (fc, same.select(fa, fb)),
        (stride, smooth.select(stride, longer)),
        (count, count + 1),
    )[:4]


def _certified(
    f: Function, x: Value, ends: Sequence[Value], runs: Value, continuous: bool
) -> Sequence[Value]:
    """A distance from x over which f surely changes sign, and the verdict.

    That is 1 for a root, 0 if rounding hides the signs, and −1 for a jump or a pole.
    """
    rounds = Rounds(x)
    gap = rounds.rough(8 * x.precision("epsilon") * abs(x) + 8 * tiny(x))
    verdict, near_rise, stage = rounds.rough(0), rounds.rough(0), rounds.rough(0)
    reach = stage.equals(1).select(_JUMP_SPAN * gap, gap)
    sides = greatest(x - reach, ends[0]), least(x + reach, ends[1])
    left, left_error, right, right_error = _at_both(f, *sides, errors=True)
    sure = (abs(left) >= left_error) & (abs(right) >= right_error)
    sure &= ((left <= 0) & (right >= 0)) | ((left >= 0) & (right <= 0))
    rise = abs(right - left)
    growth = 3 * (left_error + right_error) / rise
    growth = (growth < 1000).select(greatest(growth, 3), 1000)
    searching, crosses = stage.equals(0), rise >= 2 * near_rise
    limit = _WIDEST_ERROR * abs(x) + 1e9 * tiny(x)
    return rounds.run(
        runs & (stage < 2) & (gap <= limit),
        (gap, (searching & ~sure).select(gap * growth, gap)),
        (verdict, searching.select(sure.select(continuous, 0), crosses.select(1, -1))),
        (near_rise, rise),
        (stage, searching.select(sure.select(1 + continuous, 0), 2)),
    )[:2]


def _bracketed(lowering: Lowering, equation: Expr, name: Symbol, low: Expr, high: Expr) -> Value:
    def f(x: Value) -> Value:
        return lowering.value(equation, {name: x})

    given = lowering.value(low).mid(), lowering.value(high).mid()
    huge, what = 1 / tiny(given[0]), f"the equation for {name}"
    ends = [greatest(least(*given), -huge).mid(), least(greatest(*given), huge).mid()]
    precise = lowering.target.arithmetic != "double"
    left, left_error, right, right_error = _at_both(f, ends[0], ends[1], precise)
    # An end where f has no value, or has underflowed at infinity, is given the sign that is needed.
    unknown = [
        value.is_nan() | (value.equals(0) & (abs(end) >= huge))
        for value, end in zip((left, right), ends, strict=True)
    ]
    values = [
        missing.select((other < 0).select(math.inf, -math.inf), value)
        for missing, value, other in zip(unknown, (left, right), (right, left), strict=True)
    ]
    changes = ((values[0] <= 0) & (values[1] >= 0)) | ((values[0] >= 0) & (values[1] <= 0))
    changes &= ends[0] <= ends[1]
    a, b, fa, fb = _search(f, ends, values, changes)
    x = (abs(fb) < abs(fa)).select(b, a)
    x = (abs(x) <= 4 * tiny(x)).select(0, x).mid()
    # A search that ends against an end without a value has seen one sign only.
    lonely = ~(fa.is_finite() & fb.is_finite()) & (unknown[0] | unknown[1]) & ~fa.is_nan()
    lonely &= ~fa.equals(0) & ~x.equals(0)
    gap, verdict = _certified(f, x, ends, changes & ~fa.is_nan(), _is_continuous(equation, name))
    root = x.widened(gap).unless(verdict < 0, Failure(f"{what} has a jump or a pole, and no root"))
    no_change = Failure(f"{what} has no sign change in its bracket")
    root = root.unless(verdict.equals(0), IMPRECISE).unless(lonely & verdict.equals(0), no_change)
    plain = (abs(left) > left_error) & (abs(right) > right_error)
    root = root.unless(
        fa.is_nan(), Failure(f"{what} has no value at a point inside its bracket", retry=True)
    )
    return root.unless(~changes, IMPRECISE).unless(~changes & plain, no_change)


def _solved(matrix: Sequence[Sequence[Value]], right: Sequence[Value]) -> list[Value]:
    """Gaussian elimination, which takes the largest pivot at run time."""
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    for k in range(len(rows)):
        for below in range(k + 1, len(rows)):
            swap, pairs = (
                abs(rows[below][k]) > abs(rows[k][k]),
                list(zip(rows[k], rows[below], strict=True)),
            )
            rows[k] = [swap.select(b, a) for a, b in pairs]
            rows[below] = [swap.select(a, b) for a, b in pairs]
        for below in range(k + 1, len(rows)):
            multiple = rows[below][k] / rows[k][k]
            rows[below] = [b - multiple * a for a, b in zip(rows[k], rows[below], strict=True)]
    found: list[Value] = []
    for k in reversed(range(len(rows))):
        known = zip(rows[k][k + 1 : -1], found, strict=True)
        found.insert(
            0,
            reduce(lambda total, pair: total - pair[0] * pair[1], known, rows[k][-1]) / rows[k][k],
        )
    return found


def _from_start(
    lowering: Lowering, equations: Sequence[Expr], names: Sequence[Symbol], start: Sequence[Expr]
) -> list[Value]:
    jacobian = [partials(each, names) for each in equations]
    what = f"the equations for {', '.join(map(str, names))}"
    lowering.graph.assumptions[f"one more Newton step bounds the error in {what}"] = None

    def newton(point: Sequence[Value]) -> tuple[list[Value], list[Value], list[list[Value]]]:
        at = lowering.defining(dict(zip(names, point, strict=True)))
        residuals = [at.value(each) for each in equations]
        slopes = [[at.value(each) for each in row] for row in jacobian]
        return _solved(slopes, residuals), residuals, slopes

    starts = [lowering.value(each) for each in start]
    rounds, epsilon = Rounds(starts[0]), starts[0].precision("epsilon")
    # A trial is the last accepted point less a share of its step.
    point, step = [rounds.rough(each) for each in starts], [rounds.rough(0) for _ in starts]
    old_slopes = [[rounds.rough(0) for _ in names] for _ in names]
    share, length, count, settled = map(rounds.rough, (1, math.inf, 0, 0))
    trial = [(x - share * dx).mid() for x, dx in zip(point, step, strict=True)]
    proposed, residuals, slopes = newton(trial)

    def norm(moves: Sequence[Value], sizes: Sequence[Value]) -> Value:
        return greatest(*(abs(dx) / size for dx, size in zip(moves, sizes, strict=True)))

    # Deuflhard's test measures the residuals through the old slopes, so no scaling can mislead it.
    old_sizes = [abs(x) + abs(dx) + tiny(x) for x, dx in zip(point, step, strict=True)]
    falls = norm(_solved(old_slopes, residuals), old_sizes) <= (1 - share / 4) * length
    accept = (falls | count.equals(0) | (length < 1e-7)) & reduce(
        and_, map(Value.is_finite, proposed)
    )
    new_length = norm(
        proposed, [abs(x) + abs(dx) + tiny(x) for x, dx in zip(trial, proposed, strict=True)]
    )
    stalls = (new_length <= 4 * epsilon) | ((length < 1e-7) & (new_length > length / 2))
    # An unknown that is zero never settles in relative terms, so this ends in any case.
    stalls |= (count > 100) & (share >= 1)
    kept = [
        *zip(point, trial, strict=True),
        *zip(step, proposed, strict=True),
        *(
            pair
            for rows in zip(old_slopes, slopes, strict=True)
            for pair in zip(*rows, strict=True)
        ),
        (length, new_length),
    ]
    settled, *found = rounds.run(
        settled.equals(0) & (count < MOST_NEWTON_STEPS) & (share > 1e-12),
        (settled, (accept & stalls).select(1, 0)),
        *((state, accept.select(new, state)) for state, new in kept),
        (share, accept.select(least(2 * share, 1), share / 4)),
        (count, count + 1),
    )
    found = found[: len(names)]
    failure = Failure(f"Newton's method does not converge on {what} from the given start")
    return [
        (x - dx).widened(abs(dx)).unless(settled.equals(0), failure)
        for x, dx in zip(found, newton(found)[0], strict=True)
    ]


def solved(lowering: Lowering, node: Root) -> Value:
    equations, names, low, high = node.args
    if not node.is_system:
        return _bracketed(lowering, equations[0], names[0], low, high)
    whole = Root(equations, names, low, 0)
    return lowering.once(whole, lambda: _from_start(lowering, equations, names, low), "all")[high]
