"""Walks an expression from the top, and offers each sum, logarithm and power to the rules."""

import sympy
from sympy import Add, Expr, Mul, Pow

from relsym.codegen.rewriting import coinciding, conjugates, inclusion_exclusion, near_one, series


class Rewriter:
    def __init__(self) -> None:
        self._done: dict[Expr, Expr] = {}

    def __call__(self, expression: Expr) -> Expr:
        if expression.is_Atom or expression.is_number:
            return expression
        if expression not in self._done:
            self._done[expression] = self._rewrite(expression)
        return self._done[expression]

    def _rewrite(self, expression: Expr) -> Expr:
        if expression.is_Add or expression.is_Mul:
            found = coinciding.without_poles(expression, self)
            if found is not None:
                return found
        if expression.is_Add:
            for rule in (inclusion_exclusion.in_complements, conjugates.by_conjugate):
                if (found := rule(expression, self)) is not None:
                    return found
            expanded, rest = series.split_off_series(list(expression.args), self)
            return Add(*expanded, near_one.accurate_sum(rest, self))
        if isinstance(expression, sympy.log):
            return near_one.accurate_log(expression.args[0], self)
        if expression.is_Pow:
            return near_one.accurate_power(expression.base, expression.exp, self)
        if isinstance(expression, Mul | Pow | sympy.Function):
            arguments = tuple(map(self, expression.args))
            return expression if arguments == expression.args else expression.func(*arguments)
        return expression


def rewrite(expression: Expr) -> Expr:
    return Rewriter()(expression)
