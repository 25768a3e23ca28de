"""Loops for sums, products and recurrences whose length is known only at run time."""

import math
from collections.abc import Sequence
from typing import Any

import sympy
from sympy import Expr, Mul, S, Symbol, oo

from relsym.codegen.describing.constructs import Recurrence, one_limit, substituted
from relsym.codegen.lowering.arithmetic import Lowering
from relsym.codegen.lowering.breakpoints import Breakpoints
from relsym.codegen.lowering.graph import IMPRECISE, Failure
from relsym.codegen.lowering.terms import Term, last_singularity, summands
from relsym.codegen.lowering.values import Rounds, Value, greatest, least

MOST_ROUNDS = 10**7
MOST_INFINITE_TERMS = 10**6
LARGEST_INDEX = 2.0**50
# A stepped term that passes e^256 is divided by that, together with the sum so far.
_LOG_RESCALE = 256
_ZEROS_TRUSTED = 4096
_FACTORS_WITH_A_SIGN = 32


def _checked_limits(
    what: str, low: Value, high: Value
) -> tuple[Value, list[tuple[Value, Failure]]]:
    """Whether the loop may run, and the failures if not."""
    whole = low.is_whole() & high.is_whole()
    fits = (abs(high - low) <= MOST_ROUNDS) & (abs(low) <= LARGEST_INDEX)
    return whole & fits, [
        (~fits, Failure(f"{what} would take more than {MOST_ROUNDS:,} steps")),
        (~whole, Failure(f"the limits of {what} are not whole numbers")),
    ]


def _unless(value: Value, failures: Sequence[tuple[Value, Failure]]) -> Value:
    for condition, failure in failures:
        value = value.unless(condition, failure)
    return value


def _index(lowering: Lowering, rounds: Rounds, start: Value, lowest: float | None = None) -> Value:
    low = lowering.target.ranges[start.number].low if lowest is None else lowest
    return rounds.rough(start, max(low, -2 * LARGEST_INDEX), 2 * LARGEST_INDEX, True)


def _in_order(lowering: Lowering, low: Expr, high: Expr) -> tuple[Value, Value, Value]:
    """The first index, the one past the last, and whether they were given the other way round.

    SymPy defines the sum from b to a − 1 as minus the sum from a to b − 1.
    """
    start, stop = lowering.value(low), lowering.value(high + 1)
    ranges = lowering.target.ranges
    if ranges[start.number].high <= ranges[stop.number].low:
        return start, stop, start.truth(False)
    return least(start, stop), greatest(start, stop), stop < start


class _Summation:
    """Adds terms from `start` on. The stepped part is 1 at the start, and scaled afterwards."""

    def __init__(self, lowering: Lowering, term: Term, start: Value) -> None:
        self.lowering, self.term, self.start = lowering, term, start
        # Balls neither overflow nor lack factorials, and a ratio can be 0/0 where a term is not.
        self.steps = term.stepped != 1 and lowering.target.arithmetic != "ball"
        self.rescales = self.steps and lowering.target.arithmetic == "double"

    def run(self, goes_on: Any, *extra: float) -> Sequence[Value]:
        """The sum, the last index and the final `extra` states.

        `goes_on(i, term, total, stepped, *states)` gives the condition and the next states.
        """
        lowering, term = self.lowering, self.term
        lowest = lowering.target.ranges[self.start.number].low

        def declare(rounds: Rounds, values: Sequence[Any]) -> list[Value]:
            i, stepped, total, *others = values
            index = _index(lowering, rounds, i, lowest)
            return [index, rounds.state(stepped), rounds.state(total), *map(rounds.rough, others)]

        states: Sequence[Any] = [self.start, 1.0, 0.0, *extra]
        if self.rescales:
            outer = Rounds(self.start)
            carried, shift, again = declare(outer, states), outer.rough(0, 0), outer.rough(1)
            states = carried
        inner = Rounds(self.start)
        i, stepped, total, *others = declare(inner, states)
        at = lowering.defining({term.i: i})
        if self.steps:
            current, following = stepped * at.value(term.rest), stepped * at.value(term.ratio)
        else:
            following, stepped = stepped, at.value(term.stepped)
            current = stepped * at.value(term.rest)
        condition, *nexts = goes_on(i, current, total, stepped, *others)
        large = math.exp(_LOG_RESCALE)
        if self.rescales:
            condition &= abs(stepped) <= large
        state = stepped if self.steps else following
        moves = [(i, i + 1), (state, following), (total, total + current)]
        i, stepped, total, *others = inner.run(condition, *moves, *zip(others, nexts, strict=True))
        if not self.steps:
            return [total, i, *others]
        exponent = self.start.lift(0)
        if self.rescales:
            over = (abs(stepped) > large) & stepped.is_finite()
            factor = over.select(lowering.value(sympy.exp(-_LOG_RESCALE)), 1)
            i, stepped, total, *others, exponent, _ = outer.run(
                again > 0,
                *zip(carried, [i, stepped * factor, total * factor, *others], strict=True),
                (shift, shift + over.select(_LOG_RESCALE, 0)),
                (again, over.select(1, 0)),
            )
            # A ratio that is not finite ends the loop early.
            total = total.unless(~stepped.is_finite(), IMPRECISE)
        return [total * self._first(exponent), i, *others]

    def _first(self, shift: Value) -> Value:
        """The stepped part at the start, times e^shift."""
        i, first = self.term.i, self.term.stepped
        given = {i: self.start}
        if self.start.constant is not None and float(self.start.constant).is_integer():
            first = substituted(first, {i: S(int(self.start.constant))})
        factors = Mul.make_args(first)
        exponent = sympy.Add(*(each.args[0] for each in factors if isinstance(each, sympy.exp)))
        plain = Mul(*(each for each in factors if not isinstance(each, sympy.exp)))
        power = self.lowering.value(exponent, given) + shift
        return self.lowering.value(plain, given) * (1 if power.constant == 0 else power.exp())


def _finite_sum(lowering: Lowering, term: Term, low: Expr, high: Expr) -> Value:
    start, stop, reverse = _in_order(lowering, low, high)
    runs, failures = _checked_limits(f"the sum over {term.i}", start, stop)
    end = runs.select(stop, -math.inf)
    total = _Summation(lowering, term, start).run(lambda i, *_: [i < end])[0]
    total = (start < stop).select(total * lowering.value(term.scale), 0)
    return _unless(reverse.select(-total, total), failures)


def _infinite_sum(lowering: Lowering, term: Term, low: Expr) -> Value:
    what, start = f"the sum over {term.i}", lowering.value(low)
    runs, failures = _checked_limits(what, start, start)
    end, epsilon = runs.select(start + MOST_INFINITE_TERMS, -math.inf), start.precision("epsilon")
    bounds = term.tail_ratio()
    # Terms that are zero so far may be waiting for a Max or a condition to switch them on.
    last_switch = start
    for point in () if bounds else Breakpoints.of(term.rest, term.i).points:
        later = lowering.value(point).mid() + _ZEROS_TRUSTED
        last_switch = (later > last_switch).select(later, last_switch)

    # The state is 1 once the tail is negligible, and −1 once it is known never to be.
    def by_ratio(i: Value, current: Value, total: Value, stepped: Value, _: Value) -> list[Value]:
        ratio, limit, positive = (lowering.value(each, {term.i: i}) for each in bounds or ())
        small = (abs(current) <= epsilon * (1 - ratio) * abs(total)) & (ratio < 1)
        ended = (positive > 0) & (small | stepped.apply("zero"))
        return [ended.select(1, ((limit >= 1) & (positive > 0)).select(-1, 0))]

    def by_eye(i: Value, current: Value, total: Value, _: Value, __: Value, run: Value) -> Any:
        count = i - start + 1
        small = 4 * count * abs(current) <= epsilon * abs(total)
        long_enough = run >= total.equals(0).select(_ZEROS_TRUSTED, 8 + count / 5)
        long_enough &= ~total.equals(0) | (i > last_switch)
        return [(small & long_enough).select(1, 0), small.select(run + 1, 0)]

    def goes_on(i: Value, current: Value, total: Value, stepped: Value, *states: Value) -> Any:
        verdicts = (by_ratio if bounds else by_eye)(i, current, total, stepped, *states)
        return [states[0].equals(0) & (i < end) & total.is_finite(), *verdicts]

    if not bounds:
        lowering.graph.assumptions[
            f"the terms of {what} keep falling once a long run of them has been negligible"
        ] = None
    total, last, verdict, *_ = _Summation(lowering, term, start).run(
        goes_on, *[0] * (2 - bool(bounds))
    )
    total = total.widened(2 * epsilon * abs(total))
    if not bounds:
        # Terms that all underflow may only be waiting for their peak.
        total = total.unless(total.equals(0) & (total.error() > 0), IMPRECISE)
    failures[:0] = [
        (verdict < 0, Failure(f"{what} diverges, or converges too slowly")),
        (
            last >= end,
            Failure(f"{what} has not converged after {MOST_INFINITE_TERMS:,} terms", True),
        ),
    ]
    return _unless(total * lowering.value(term.scale), failures)


def _algebraic_sum(lowering: Lowering, f: Expr, i: Symbol, low: Expr, poles: list[Expr]) -> Value:
    """The first terms, and for the rest the midpoint form of the Euler–Maclaurin formula."""
    lowering.graph.assumptions[f"the Euler–Maclaurin estimate for the tail of the sum over {i}"] = (
        None
    )
    start = lowering.value(low)
    margin = least(512 * (2.0**-50 / start.precision("goal")).sqrt().sqrt(), 2.0**13)
    last = greatest(start, *map(lowering.value, poles)) + margin
    cut, x = Symbol("∂cut", integer=True), Symbol(i.name, real=True)
    beyond = lowering.defining({cut: last.mid().call(sympy.floor).mid(whole=True)})
    smooth, edge = substituted(f, {i: x}), cut - S.Half
    first, third = (substituted(smooth.diff(x, order), {x: edge}) for order in (1, 3))
    correction = beyond.value(7 * third / 5760)
    tail = beyond.value(sympy.Integral(smooth, (x, edge, oo)) + first / 24) - correction
    whole = _finite_sum(beyond, Term.of(f, i), low, cut - 1) + tail.widened(abs(correction) / 16)
    return tail.is_finite().select(whole, tail)


def summed(lowering: Lowering, node: sympy.Sum) -> Value:
    f, i, low, high = one_limit(node)
    if low is -oo:
        limit = i, 1 if high is oo else -high, oo
        mirrored = sympy.Sum(substituted(f, {i: -i}), limit)
        return lowering.value(mirrored + (sympy.Sum(f, (i, 0, oo)) if high is oo else 0))
    if high is not oo:
        return _finite_sum(lowering, Term.of(f, i), low, high)
    if (poles := last_singularity(f, i)) is not None:
        return _algebraic_sum(lowering, f, i, low, poles)
    parts = summands(f, i)
    stepped = (Term.of(each, i).ratio != 1 for each in parts)
    if parts[1:] and all(last_singularity(each, i) is None for each in parts) and all(stepped):
        # Each part then ends by itself, and a late peak of one is not hidden by another.
        return lowering.value(sympy.Add(*(sympy.Sum(each, (i, low, oo)) for each in parts)))
    return _infinite_sum(lowering, Term.of(f, i), low)


def multiplied(lowering: Lowering, node: sympy.Product) -> Value:
    f, i, low, high = one_limit(node)
    if high is oo:
        cut = low + _FACTORS_WITH_A_SIGN
        rest = sympy.exp(sympy.Sum(sympy.log(f), (i, cut, oo)), evaluate=False)
        return _finite_product(lowering, f, i, low, cut - 1) * lowering.value(rest)
    return _finite_product(lowering, f, i, low, high)


def _finite_product(lowering: Lowering, f: Expr, i: Symbol, low: Expr, high: Expr) -> Value:
    start, stop, reverse = _in_order(lowering, low, high)
    runs, failures = _checked_limits(f"the product over {i}", start, stop)
    rounds = Rounds(start)
    index, product = _index(lowering, rounds, start), rounds.state(1)
    step = product * lowering.value(f, {i: index})
    going = index < runs.select(stop, -math.inf)
    product = rounds.run(going, (product, step), (index, index + 1))[0]
    return _unless(reverse.select(1 / product, product), failures)


def recurred(lowering: Lowering, node: Recurrence) -> Value:
    steps, names, i, initial, count, which = node.args

    def lower() -> list[Value]:
        stop, what = lowering.value(count), f"the recurrence over {i}"
        runs, failures = _checked_limits(what, stop.lift(0), stop)
        failures.append((stop < 0, Failure(f"{what} has a negative count")))
        starts = [lowering.value(each) for each in initial]
        rounds = Rounds(stop)
        index, states = _index(lowering, rounds, stop.lift(0)), list(map(rounds.state, starts))
        at = lowering.defining({i: index, **dict(zip(names, states, strict=True))})
        moves = [(state, at.value(step)) for state, step in zip(states, steps, strict=True)]
        finals = rounds.run(index < runs.select(stop, 0), *moves, (index, index + 1))
        return [_unless(each, failures) for each in finals[:-1]]

    return lowering.once(Recurrence(steps, names, i, initial, count, 0), lower, "states")[which]
