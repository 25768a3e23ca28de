"""The symbols of timed tests, and sums over their units."""

from collections.abc import Sequence
from typing import Any

import sympy
from sympy import Expr, IndexedBase, Product, Sum, Symbol, exp, symbols

t, T, rate, beta, Delta, gamma = symbols("t T lambda beta Delta gamma", positive=True)
D = Symbol("D", integer=True, nonnegative=True)
n = Symbol("n", integer=True, positive=True)
i = Symbol("i", integer=True, nonnegative=True)
times = IndexedBase("T", shape=(n,), positive=True)


def poisson_cdf(count: Any, mean: Expr) -> Expr:
    j = Symbol("j", integer=True, nonnegative=True)
    return exp(-mean) * Sum(mean**j / sympy.factorial(j), (j, 0, count))


def over_units(operation: Any, term: Expr) -> Expr:
    """The sum or product of a term in T over the units' test times."""
    return operation(term.subs(T, times[i]), (i, 0, n - 1))


def for_units(formula: Expr, spans: Sequence[Any]) -> Expr:
    """With its sums and products over the units written out, for these test times."""

    def written_out(whole: Any) -> Expr:
        terms = (whole.function.subs(times[i], x).subs(i, k) for k, x in enumerate(spans))
        return (sympy.Add if isinstance(whole, Sum) else sympy.Mul)(*terms)

    formula = formula.replace(lambda each: isinstance(each, Sum | Product), written_out)
    return formula.subs(n, len(spans))
