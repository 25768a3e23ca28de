"""Derivatives in reverse mode: one sweep back over the shared parts gives all of them.

The sweep runs over the formula as it was stated, so that the derivatives are formulas too. They are
rewritten, guarded and measured as any others are.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import sympy
from sympy import Add, Basic, Eq, Expr, Indexed, IndexedBase, Mul, Piecewise, S, Symbol
from sympy.core.function import ArgumentIndexError

from relsym.codegen.describing.constructs import (
    Along,
    Construct,
    binds,
    free_names,
    one_limit,
    substituted,
    without_floats,
)
from relsym.codegen.errors import CodegenError

_JUMPS = (sympy.floor, sympy.ceiling, sympy.sign, sympy.Heaviside)
_FEW_FACTORS = 4
Name = Callable[[Expr], Expr]
Flow = tuple[Basic, Expr, Any]
"""An operand, what it adds to that operand's adjoint, and the condition under which it does."""


def _only_if(condition: Any, value: Expr) -> Expr:
    """Not a product with zero, which a singular value would turn into NaN."""
    if condition is S.true or value == 0:
        return value
    return S.Zero if condition is S.false else Piecewise((value, condition), (0, True))


class _Sweep:
    """Derivatives by `targets`: symbols, or an array's element whose index is a new symbol."""

    def __init__(self, targets: Sequence[Any], steps: Mapping[Symbol, Expr], name: Name) -> None:
        self._targets, self._steps, self._name = list(targets), steps, name
        self._sources = {each.base if isinstance(each, Indexed) else each for each in targets}
        self._moving: dict[Basic, bool] = {}
        self._origins: dict[Basic, set[Basic]] = {}
        for step, value in steps.items():
            if self._moves(value):
                self._sources.add(step)

    def _moves(self, node: Basic) -> bool:
        if node not in self._moving:
            if binds(node) or isinstance(node, Indexed) or not node.args:
                self._moving[node] = bool(free_names(node) & self._sources)
            else:
                self._moving[node] = any(map(self._moves, node.args))
        return self._moving[node]

    def _special_cases(self, node: Basic) -> list[Basic]:
        """The equalities among a Piecewise's conditions that a target can break."""
        if not isinstance(node, Piecewise):
            return []
        tests = sympy.Tuple(*(condition for _, condition in node.args)).atoms(Eq, sympy.Ne)
        return [each for each in tests if self._moves(each) and not each.has(*_JUMPS)]

    def _roots(self, node: Basic) -> set[Basic]:
        """The targets, or their arrays, on which it depends."""
        if node not in self._origins:
            names = free_names(node) & self._sources
            found = (self._roots(self._steps[x]) if x in self._steps else {x} for x in names)
            self._origins[node] = set().union(*found)
        return self._origins[node]

    def _past_special_cases(self, node: Piecewise, by: Any) -> Expr:
        """A branch for a = b says nothing of the slope by a, which is the other branches' limit."""
        roots = self._roots(getattr(by, "base", by))
        broken = [each for each in self._special_cases(node) if self._roots(each) & roots]
        general = node.xreplace({each: S(isinstance(each, sympy.Ne)) for each in broken})
        if not broken:
            return Piecewise(*((_partial(value, by), condition) for value, condition in node.args))
        return _partial(general, by)

    def _operands(self, node: Basic) -> list[Basic]:
        if node in self._steps:
            operands = [self._steps[node]]
        elif node in self._targets:
            operands = []
        elif binds(node) or isinstance(node, Indexed) or self._special_cases(node):
            names = free_names(node)
            operands = [each for each in self._steps if each in names]
            operands += [each for each in self._targets if getattr(each, "base", each) in names]
        elif isinstance(node, Piecewise):
            operands = [value for value, _ in node.args]
        else:
            operands = list(node.args)
        return list(filter(self._moves, operands))

    def _backwards(self, output: Expr) -> Iterator[Basic]:
        order: dict[Basic, None] = {}
        pending = [(output, False)]
        while pending:
            node, ready = pending.pop()
            if ready:
                order.setdefault(node)
            elif node not in order:
                pending += [(node, True), *((each, False) for each in self._operands(node))]
        return reversed(order)

    def __call__(self, output: Expr) -> list[Expr]:
        arriving: dict[Basic, dict[Any, list[Expr]]] = defaultdict(lambda: defaultdict(list))
        arriving[output][S.true].append(S.One)
        found = dict.fromkeys(self._targets, S.Zero)
        for node in self._backwards(output):
            parts = {condition: Add(*terms) for condition, terms in arriving[node].items()}
            if len(parts) == 1 and node not in found:
                ((used, adjoint),) = parts.items()
            else:
                used, adjoint = sympy.Or(*parts), Add(*(_only_if(*each) for each in parts.items()))
            if node in found:
                found[node] = adjoint
            elif adjoint != 0 and self._moves(node):
                adjoint = self._name(adjoint) if self._operands(node)[1:] else adjoint
                for operand, share, condition in self._flows(node, adjoint):
                    arriving[operand][used & condition].append(share)
        return list(found.values())

    def _flows(self, node: Any, adjoint: Expr) -> Iterator[Flow]:
        operands = self._operands(node)
        if node in self._steps or node.is_Add:
            yield from ((each, adjoint, S.true) for each in operands)
        elif node.is_Mul:
            yield from self._of_product(node, operands, adjoint)
        elif self._special_cases(node):
            yield from ((x, adjoint * self._past_special_cases(node, x), S.true) for x in operands)
        elif isinstance(node, Piecewise):
            earlier = S.true
            for value, condition in node.args:
                yield value, adjoint, earlier & condition
                earlier &= ~condition
        elif isinstance(node, sympy.Max | sympy.Min):
            sign = 1 if isinstance(node, sympy.Max) else -1
            ordered = sorted(node.args, key=lambda each: each in operands)
            for place, each in enumerate(ordered):
                beats = [sign * (each - other) > 0 for other in ordered[:place]]
                holds = [sign * (each - other) >= 0 for other in ordered[place + 1 :]]
                yield each, adjoint, sympy.And(*beats, *holds)
        elif isinstance(node, Indexed):
            for each in filter(lambda target: isinstance(target, Indexed), operands):
                yield each, adjoint, Eq(node.indices[0], each.indices[0])
        elif binds(node):
            slopes = _of_construct(node, operands)
            yield from ((x, adjoint * d, S.true) for x, d in zip(operands, slopes, strict=True))
        elif not isinstance(node, _JUMPS):
            for place, each in enumerate(node.args):
                if each in operands:
                    yield each, adjoint * self._slope(node, place), S.true

    def _of_product(self, node: Expr, moving: list[Basic], adjoint: Expr) -> Iterator[Flow]:
        name = self._name if len(moving) > _FEW_FACTORS else lambda value: value
        before = [name(adjoint * Mul(*(each for each in node.args if each not in moving)))]
        for each in moving[:-1]:
            before.append(name(before[-1] * each))
        after = S.One
        for each, product in zip(moving[::-1], before[::-1], strict=True):
            yield each, product * after, S.true
            after = name(after * each)

    def _slope(self, node: Any, place: int) -> Expr:
        if node.is_Pow and place == 0:
            base, exponent = node.args
            # SymPy would round the difference from a float.
            lower = self._name(sympy.Rational(exponent) - 1) if exponent.is_Float else exponent - 1
            clipped = any(isinstance(x, sympy.Max) and 0 in x.args for x in Mul.make_args(base))
            return _only_if(sympy.Ne(base, 0) if clipped else S.true, exponent * base**lower)
        if node.is_Pow:
            grows = node * sympy.log(node.base)
            return grows if node.base.is_number else _only_if(sympy.Ne(node.base, 0), grows)
        if isinstance(node, sympy.Mod):
            return -sympy.floor(node.args[0] / node.args[1]) if place else S.One
        try:
            slope = node.fdiff(place + 1)
        except (ArgumentIndexError, AttributeError, NotImplementedError):
            slope = None
        if slope is None or slope.has(sympy.Derivative):
            raise CodegenError(
                f"{node.func.__name__} has no known derivative by {node.args[place]}"
            )
        return slope


def partials(expression: Expr, targets: Sequence[Any]) -> list[Expr]:
    return _Sweep(targets, {}, lambda value: value)(expression)


def _partial(expression: Expr, target: Any) -> Expr:
    return partials(expression, [target])[0]


def _of_construct(node: Any, targets: Sequence[Any]) -> list[Expr]:
    if isinstance(node, Construct):
        return [node.derivative(each, _partial) for each in targets]
    body, variable, low, high = one_limit(node)
    if isinstance(node, sympy.Integral):
        return [_of_integral(body, variable, low, high, each) for each in targets]

    def weighted(term: Expr) -> Expr:
        if isinstance(node, sympy.Sum):
            return term
        other = Symbol(f"{variable.name}'", integer=True)
        without = Piecewise((1, Eq(other, variable)), (substituted(body, {variable: other}), True))
        rest = sympy.Product(without, (other, low, high))
        return term * Piecewise((rest, Eq(body, 0)), (node / body, True))

    return [_of_terms(body, (variable, low, high), each, weighted) for each in targets]


def _of_terms(body: Expr, limit: tuple[Any, ...], target: Any, weighted: Name) -> Expr:
    i, low, high = limit
    if target == i:
        return S.Zero
    if isinstance(target, Indexed) and not any(map(binds, sympy.preorder_traversal(body))):
        elements = [each for each in body.atoms(Indexed) if each.base == target.base]
        if [i in (each.indices[0] - i).free_symbols for each in elements] == [False]:
            # One term holds the element, so there is nothing to add up.
            at = target.indices[0] - (elements[0].indices[0] - i)
            term = substituted(weighted(_partial(body, elements[0])), {i: at})
            return _only_if((low <= at) & (at <= high), term)
    term = _partial(body, target)
    return sympy.Sum(weighted(term), limit) if term != 0 else term


def _of_integral(f: Expr, u: Symbol, low: Expr, high: Expr, target: Any) -> Expr:
    source = getattr(target, "base", target)
    tests = f.atoms(sympy.core.relational.Relational, sympy.Mod, sympy.frac, *_JUMPS)
    if target != u and any({u, source} <= free_names(each) for each in tests):
        raise CodegenError(
            f"the integrand can jump at a point that moves with {source}; "
            "split the integral there, and it can be differentiated"
        )
    inner = S.Zero if target == u else _partial(f, target)
    total = sympy.Integral(inner, (u, low, high)) if inner != 0 else inner
    for sign, end in ((1, high), (-1, low)):
        if (moves := _partial(end, target)) != 0:
            total += sign * moves * substituted(f, {u: end})
    return total


def with_gradient(
    steps: Sequence[tuple[Symbol, Expr]], outputs: Sequence[Expr], arguments: Sequence[Any]
) -> tuple[list[tuple[Symbol, Expr]], list[list[Expr]]]:
    """The steps with those that the derivatives need, and each output's derivatives."""
    stated = {name: without_floats(sympy.S(value)) for name, value in steps}
    added: dict[Expr, Symbol] = {}
    index = Symbol("∂index", integer=True, nonnegative=True)

    def name(value: Expr) -> Expr:
        if (value.is_Atom and not value.is_Rational) or value.is_Integer or value.has(index):
            return value
        return added.setdefault(value, Symbol(f"∂{len(added) + 1}", real=True))

    targets = [each[index] if isinstance(each, IndexedBase) else each for each in arguments]
    sweep = _Sweep(targets, stated, name)
    rows = [
        [
            Along(slope, index, each.shape[0]) if isinstance(each, IndexedBase) else slope
            for each, slope in zip(arguments, sweep(without_floats(output)), strict=True)
        ]
        for output in outputs
    ]
    return [*stated.items(), *((step, value) for value, step in added.items())], rows
