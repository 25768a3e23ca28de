"""From SymPy expressions to a graph of operations, choosing the order of the arithmetic."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, Literal

import sympy
from sympy import Basic, Expr

from relsym.codegen.describing.constructs import free_names
from relsym.codegen.errors import CodegenError
from relsym.codegen.lowering.graph import LOOSE, ROUGH, Failure, Graph
from relsym.codegen.lowering.ranges import Ranges
from relsym.codegen.lowering.values import POW, SQRT, Value, named_callee
from relsym.codegen.rewriting import forms

LARGEST_MULTIPLIED_POWER = 32
TRUNCATION = 2.0**-53

_OPERATIONS = {
    forms.Less: "<",
    forms.LessOrEqual: "<=",
    forms.Equal: "==",
    forms.IsNaN: "isnan",
    forms.Negation: "not",
    forms.ErrorBound: "error",
}
_LENIENT = {forms.Prefers: ROUGH, forms.WellBelow: LOOSE}
_NAMED = {sympy.pi: "pi", sympy.E: "e", sympy.EulerGamma: "euler", sympy.Catalan: "catalan"}
Arithmetic = Literal["double", "double-double", "ball"]


@dataclass
class Target:
    """What all parts of one lowering share.

    With `exact_division` a quotient is never turned into a product with a reciprocal, which could
    fall on the other side of a whole number.
    """

    graph: Graph
    ranges: Ranges
    arithmetic: Arithmetic
    exact_division: bool
    prepare: Callable[[Expr], Expr]
    """Normalises and rewrites a formula as stated."""
    construct: Callable[["Lowering", Any], Value]
    """Lowers what an `Opaque` hides."""
    expand: Callable[["Lowering", Value], Value]
    """Restates a call in the functions that this arithmetic has."""
    loops: dict[Any, Any] = field(default_factory=dict)


class Lowering:
    """Adds expressions to a graph. What changes least often is combined first."""

    def __init__(self, target: Target, names: Mapping[Basic, Any]) -> None:
        self.target, self.graph = target, target.graph
        self.exact_division = target.exact_division
        self.names = dict(names)
        """A node for each symbol, and three for an array: its address, stride and length."""
        self.known: dict[Basic, int] = {}

    def define(self, name: Basic, value: Expr) -> None:
        self.names[name] = self(value)

    def value(self, stated: Any, given: Mapping[Any, Value] | None = None) -> Value:
        """A formula as stated, with more symbols defined or with some defined anew."""
        inner = self.defining(given) if given else self
        return Value(self.graph, inner(self.target.prepare(sympy.S(stated))))

    def defining(self, given: Mapping[Any, Value]) -> "Lowering":
        return Lowering(self.target, self.names | {x: each.number for x, each in given.items()})

    def once(self, stated: Basic, lower: Callable[[], Any], part: str = "") -> Any:
        """The graph shares equal operations by itself, but not equal loops."""
        key = stated, part, frozenset((each, self.names[each]) for each in free_names(stated))
        if key not in self.target.loops:
            self.target.loops[key] = lower()
        return self.target.loops[key]

    def __call__(self, expression: Expr) -> int:
        if expression in self.names:
            return self.names[expression]
        if expression not in self.known:
            self.known[expression] = self._lower(expression)
        return self.known[expression]

    def _lower(self, expression: Any) -> int:
        graph, function = self.graph, expression.func
        if expression in (sympy.true, sympy.false):
            return graph.add("truth", detail=bool(expression))
        if function is forms.Opaque:
            return self.target.construct(self, expression.hidden).number
        if function is forms.Failure:
            return graph.add("failure", detail=Failure(function.REASONS[expression.args[0]]))
        if function in _OPERATIONS or function in _LENIENT:
            detail = _LENIENT.get(function)
            operands = [self(each) for each in expression.args]
            return graph.add(_OPERATIONS.get(function, "<"), *operands, detail=detail)
        if function is forms.Select:
            test, chosen, other = (Value(graph, self(each)) for each in expression.args)
            return test.select(chosen, other).number
        if function in (forms.Every, forms.Some):
            return self._chain("and" if function is forms.Every else "or", expression.args)
        if expression.is_number and (constant := self._constant(expression)) is not None:
            return constant
        if expression.is_Add:
            return self._sum(expression)
        if expression.is_Mul or (expression.is_Pow and _is_reciprocal(expression)):
            return self._product(expression)
        if expression.is_Pow:
            return self._power(*expression.args)
        if function is forms.Polynomial:
            x, *coefficients = map(self, expression.args)
            return self._polynomial(x, coefficients)
        if function is forms.Truncated:
            value = Value(graph, self(expression.args[0]))
            return graph.add(
                "widen", value.number, (abs(value) * TRUNCATION).number, detail=TRUNCATION
            )
        # SymPy brings these back, as in |exp(u)|, where it cannot see that a rewritten u is real.
        if function in (sympy.re, sympy.im):
            return self(expression.args[0] if function is sympy.re else sympy.S.Zero)
        callee = named_callee(function, len(expression.args))
        if callee is None:
            raise CodegenError(f"{function.__name__} is not supported, in {str(expression)[:200]}")
        operands = [self(each) for each in expression.args]
        if function in (forms.Least, forms.Greatest):
            return reduce(lambda a, b: graph.add("call", a, b, detail=callee), operands)
        return self.target.expand(
            self, Value(graph, graph.add("call", *operands, detail=callee))
        ).number

    def _constant(self, number: Expr) -> int | None:
        """One node for the number, unless its parts have to be lowered."""
        if number in (sympy.nan, sympy.oo, -sympy.oo):
            return self.graph.constant(math.nan if number is sympy.nan else float(number))
        if number is sympy.zoo:
            return self(forms.not_real())
        if _has_forms(number):
            return None
        value = sympy.Rational(number) if number.is_Number else number.evalf(45)
        if not (value.is_Number and value.is_extended_real):
            raise CodegenError(f"the constant {number} is not a real number")
        head = float(value)
        if math.isinf(head) or (abs(head) < 1e-290 and value != sympy.Rational(head)):
            raise CodegenError(f"the constant {sympy.N(value, 3)} is beyond the range of a double")
        rest = sympy.Rational(value) - sympy.Rational(head)
        if number.is_Number and rest == 0:
            return self.graph.constant(head)
        if self.target.arithmetic != "ball":
            return self.graph.add("rounded", detail=(head, float(rest)))
        if number.is_Number:
            return self.graph.add("ratio", detail=(value.p, value.q))
        if number.is_NumberSymbol and number not in _NAMED:
            return self(number.rewrite(sympy.sqrt))
        return self.graph.add("named", detail=_NAMED[number]) if number in _NAMED else None

    def _chain(self, operation: str, parts: Sequence[Expr]) -> int:
        numbers = sorted(map(self, parts), key=self.graph.rank)
        return reduce(lambda a, b: self.graph.add(operation, a, b), numbers)

    def _changes(self, expression: Expr) -> bool:
        return self.graph.rank(self(expression)) != (-1, False)

    def _sum(self, expression: Expr) -> int:
        graph = self.graph
        split = [term.as_coeff_Mul() for term in expression.args]
        size = abs(split[0][0])
        if size != 1 and not self.exact_division and all(abs(c) == size for c, _ in split):
            # SymPy writes 3(a − b) as 3a − 3b, which rounds before it cancels.
            difference = sympy.Add(*(sympy.sign(c) * rest for c, rest in split))
            return graph.add("*", self(size), self(difference))
        terms = [(bool(c.is_negative), self(abs(c) * rest)) for c, rest in split]
        # Inputs and constants meet first: their difference is exact when it is small.
        terms.sort(key=lambda term: (bool(graph.nodes[term[1]].operands), graph.rank(term[1])))
        negative, total = terms[0]
        for term_negative, term in terms[1:]:
            if term_negative == negative:
                total = graph.add("+", total, term)
            else:
                total = graph.add("-", term, total) if negative else graph.add("-", total, term)
                negative = False
        return graph.add("negate", total) if negative else total

    def _product(self, expression: Expr) -> int:
        graph = self.graph
        coefficient, rest = expression.as_coeff_Mul()
        factors = sympy.Mul.make_args(rest)
        above = [each for each in factors if not _is_reciprocal(each)]
        below = [1 / each for each in factors if _is_reciprocal(each)]
        if self.exact_division and coefficient.is_Rational and coefficient.q > 1:
            below.append(sympy.Integer(coefficient.q))
            coefficient = sympy.Integer(coefficient.p)
        fixed = [each for each in above if not self._changes(each)]
        if abs(coefficient) != 1 or not above:
            fixed.insert(0, coefficient)
            coefficient = sympy.S.One
        numbers = sorted((self(each) for each in above if self._changes(each)), key=graph.home)
        if fixed:
            scale = self._chain("*", fixed)
            fixed_below = [each for each in below if not self._changes(each)]
            if fixed_below and not self.exact_division:
                scale = graph.add("/", scale, self._chain("*", fixed_below))
                below = [each for each in below if each not in fixed_below]
            numbers.insert(0, scale)
        if coefficient == -1:
            numbers[0] = graph.add("negate", numbers[0])
        product = reduce(lambda a, b: graph.add("*", a, b), numbers)
        return graph.add("/", product, self._chain("*", below)) if below else product

    def _power(self, base: Expr, exponent: Expr) -> int:
        graph, x = self.graph, self(base)
        if not (exponent.is_Rational and exponent.q <= 2 and exponent <= LARGEST_MULTIPLIED_POWER):
            return graph.add("call", x, self(exponent), detail=POW)
        whole = exponent.p // exponent.q
        if exponent.q == 1:
            return self._whole_power(x, whole)
        root = graph.add("call", x, detail=SQRT)
        return graph.add("*", self._whole_power(x, whole), root) if whole else root

    def _whole_power(self, x: int, exponent: int) -> int:
        if exponent == 1:
            return x
        if exponent % 2:
            return self.graph.add("*", self._whole_power(x, exponent - 1), x)
        half = self._whole_power(x, exponent // 2)
        return self.graph.add("*", half, half)

    def _polynomial(self, x: int, coefficients: list[int]) -> int:
        def step(higher: int, power: int, lower: int) -> int:
            return self.graph.add("+", self.graph.add("*", higher, power), lower)

        # Pairs first, then Horner's rule in the square: half the latency of plain Horner.
        pairs = [coefficients[i : i + 2] for i in range(0, len(coefficients), 2)]
        terms = [step(pair[1], x, pair[0]) if pair[1:] else pair[0] for pair in pairs]
        square = self.graph.add("*", x, x)
        return reduce(lambda higher, lower: step(higher, square, lower), reversed(terms))


def _is_reciprocal(factor: Expr) -> bool:
    return bool(
        factor.is_Pow
        and factor.exp.is_Rational
        and factor.exp.q <= 2
        and -LARGEST_MULTIPLIED_POWER <= factor.exp < 0
    )


def _has_forms(constant: Expr) -> bool:
    return any(type(each).__module__ == forms.__name__ for each in constant.atoms(sympy.Function))
