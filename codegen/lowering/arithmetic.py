"""From SymPy expressions to a graph of operations, choosing the order of the arithmetic."""

import math
from collections.abc import Sequence
from functools import reduce

import sympy
from sympy import Expr, Symbol

from relsym.codegen.errors import CodegenError
from relsym.codegen.lowering import callees
from relsym.codegen.lowering.graph import Graph
from relsym.codegen.rewriting import forms

LARGEST_MULTIPLIED_POWER = 32

_OPERATIONS = {
    forms.Select: "select",
    forms.Less: "<",
    forms.LessOrEqual: "<=",
    forms.Equal: "==",
    forms.IsNaN: "isnan",
    forms.Negation: "not",
}


def _double(number: Expr) -> float:
    if number is sympy.nan:
        return math.nan
    value = number.evalf(30)
    if not (value.is_Number and value.is_extended_real):
        raise CodegenError(f"the constant {number} is not a real number")
    result = float(value)
    if (math.isinf(result) and value.is_finite) or (result == 0 and value != 0):
        raise CodegenError(f"the constant {sympy.N(value, 3)} is beyond the range of a double")
    return result


class Lowering:
    """Adds expressions to a graph. What the varying inputs do not reach is combined first.

    With `exact_division` a quotient is never turned into a product with a reciprocal, which could
    fall on the other side of a whole number.
    """

    def __init__(self, graph: Graph, inputs: Sequence[Symbol], exact_division: bool) -> None:
        self.graph = graph
        self.exact_division = exact_division
        self.known = {each: graph.add("input", detail=place) for place, each in enumerate(inputs)}

    def define(self, name: Symbol, value: Expr) -> None:
        self.known[name] = self(value)

    def __call__(self, expression: Expr) -> int:
        if expression not in self.known:
            self.known[expression] = self._lower(expression)
        return self.known[expression]

    def _lower(self, expression: Expr) -> int:
        graph, function = self.graph, expression.func
        if function in _OPERATIONS:
            return graph.add(_OPERATIONS[function], *map(self, expression.args))
        if function in (forms.Every, forms.Some):
            return self._chain("and" if function is forms.Every else "or", expression.args)
        if expression.is_number and not _has_forms(expression):
            return graph.constant(_double(expression))
        if expression.is_Add:
            return self._sum(expression)
        if expression.is_Mul or (expression.is_Pow and _is_reciprocal(expression)):
            return self._product(expression)
        if expression.is_Pow:
            return self._power(*expression.args)
        if function is forms.Polynomial:
            x, *coefficients = map(self, expression.args)
            return self._polynomial(x, coefficients)
        callee = callees.callee(function, len(expression.args))
        if callee is None:
            raise CodegenError(f"{function.__name__} is not supported, in {str(expression)[:200]}")
        operands = [self(each) for each in expression.args]
        if function in (forms.Least, forms.Greatest):
            return reduce(lambda a, b: graph.add("call", a, b, detail=callee), operands)
        return graph.add("call", *operands, detail=callee)

    def _chain(self, operation: str, parts: Sequence[Expr]) -> int:
        numbers = sorted(map(self, parts), key=self.graph.varies.__getitem__)
        return reduce(lambda a, b: self.graph.add(operation, a, b), numbers)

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
        terms.sort(key=lambda term: (bool(graph.nodes[term[1]].operands), graph.varies[term[1]]))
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
        fixed = [each for each in above if not graph.varies[self(each)]]
        if abs(coefficient) != 1 or not above:
            fixed.insert(0, coefficient)
            coefficient = sympy.S.One
        numbers = [self(each) for each in above if graph.varies[self(each)]]
        if fixed:
            scale = self._chain("*", fixed)
            fixed_below = [each for each in below if not graph.varies[self(each)]]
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
            return graph.add("call", x, self(exponent), detail=callees.POW)
        whole = exponent.p // exponent.q
        if exponent.q == 1:
            return self._whole_power(x, whole)
        root = graph.add("call", x, detail=callees.SQRT)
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
