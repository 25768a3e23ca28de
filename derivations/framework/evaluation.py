"""The value of any SymPy expression at a point, in mpmath, with none of SymPy's algebra.

It serves to test proofs, so unlike a kernel's reference it takes complex values and unknown
functions, and gives up where the other would look for a limit.
"""

import operator
import random
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import mpmath
import sympy
from sympy import Basic, Expr, Rational
from sympy.core.function import AppliedUndef

MOST_TERMS = 2000
_ROUNDING = 2**20


def _rising(x: Any, n: Any) -> Any:
    """A short one is a product, which spares mpmath a gamma function of hundreds of digits."""
    is_short = mpmath.isint(n) and 0 <= n < 50
    return mpmath.fprod(x + k for k in range(int(n))) if is_short else mpmath.rf(x, n)


_SAME_NAME = "exp log sin cos tan sinh cosh tanh erf erfc gamma loggamma factorial binomial"
_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.Mul: lambda *factors: mpmath.fprod(factors),
    sympy.Pow: operator.pow,
    sympy.Abs: abs,
    sympy.Min: min,
    sympy.Max: max,
    sympy.rf: _rising,
    sympy.uppergamma: mpmath.gammainc,
    sympy.StrictLessThan: operator.lt,
    sympy.LessThan: operator.le,
    sympy.StrictGreaterThan: operator.gt,
    sympy.GreaterThan: operator.ge,
    sympy.Eq: operator.eq,
    sympy.Ne: operator.ne,
    sympy.Not: operator.not_,
    sympy.And: lambda *tests: all(tests),
    sympy.Or: lambda *tests: any(tests),
} | {getattr(sympy, name): getattr(mpmath, name) for name in _SAME_NAME.split()}


def _stand_in(applied: Expr) -> Expr:
    """A smooth, positive, integrable function that depends on the unknown one's name."""
    source = random.Random(str(applied.func))

    def draw() -> Expr:
        return Rational(source.randint(11, 39), 29)

    bell = 1 / (draw() + sympy.Add(*((x + draw()) ** 2 for x in applied.args)))
    return bell + draw() * sympy.exp(-sympy.Add(*(draw() * x for x in applied.args)) / 3) / 3


def concrete(expression: Expr) -> Expr:
    """With a stand-in for each unknown function, and its derivatives worked out."""
    if not expression.has(AppliedUndef, sympy.Derivative, sympy.Subs):
        return expression
    return expression.replace(lambda x: isinstance(x, AppliedUndef), _stand_in).replace(
        lambda x: isinstance(x, sympy.Derivative | sympy.Subs), lambda x: x.doit(integrals=False)
    )


def _as_sympy(number: Any) -> Expr:
    if mpmath.isint(number):
        return sympy.Integer(int(mpmath.re(number)))
    return Expr._from_mpmath(number, mpmath.mp.prec)


def _total(terms: list[Any]) -> Any:
    """The sum, or an exact zero if all that is left of the terms is their rounding."""
    total = mpmath.fsum(terms)
    largest = max(map(abs, terms), default=0)
    return mpmath.mpf(0) if abs(total) < largest * mpmath.eps * _ROUNDING else total


class Values:
    """Gives an expression's value at a point of mpmath numbers, and keeps those of its parts."""

    def __init__(self, point: Mapping[Basic, Any]) -> None:
        self.point, self.known = point, dict(point)

    def __call__(self, node: Any) -> Any:
        if node not in self.known:
            self.known[node] = self._compute(node)
        return self.known[node]

    def _compute(self, node: Any) -> Any:
        if node is sympy.true or node is sympy.false:
            return bool(node)
        if isinstance(node, sympy.Piecewise):
            return next((self(each) for each, test in node.args if self(test)), mpmath.nan)
        if isinstance(node, sympy.Indexed):
            name = (str(node.base), *(int(self(each)) for each in node.indices))
            return mpmath.mpf(random.Random(str(name)).uniform(0.1, 2))
        if isinstance(node, sympy.Sum | sympy.Product | sympy.Integral):
            return self._over_range(node)
        if node.is_Add:
            return _total(list(map(self, node.args)))
        if node.func in _FUNCTIONS:
            return _FUNCTIONS[node.func](*map(self, node.args))
        if not node.is_Atom:
            node = node.subs({each: _as_sympy(self(each)) for each in node.free_symbols})
        return mpmath.mpmathify(node._to_mpmath(mpmath.mp.prec))

    def _over_range(self, node: Any) -> Any:
        *inner, (variable, low, high) = node.limits
        body = node.func(node.function, *inner) if inner else node.function
        low, high = self(low), self(high)

        def at(value: Any) -> Any:
            return Values({**self.point, variable: value})(body)

        if isinstance(node, sympy.Integral):
            value, error = mpmath.quad(at, [low, high], error=True)
            if error > abs(value) * mpmath.sqrt(mpmath.eps):
                raise ArithmeticError("the quadrature does not converge")
            return value
        if high == mpmath.inf and isinstance(node, sympy.Sum):
            terms = []
            for step in range(MOST_TERMS):
                terms.append(at(low + step))
                if step % 20 == 19 and abs(terms[-1]) + abs(terms[-2]) < (
                    max(map(abs, terms)) * mpmath.eps
                ):
                    return _total(terms)
        if not -1 <= high - low < MOST_TERMS:
            raise ArithmeticError("the range is too long, or runs backwards")
        terms = [at(low + step) for step in range(int(high - low) + 1)]
        return _total(terms) if isinstance(node, sympy.Sum) else mpmath.fprod(terms)


def evaluate(expression: Expr, point: Mapping[Basic, Expr], digits: int) -> Any:
    """The finite value, worked out with so many digits, or None if it has none."""
    with mpmath.workdps(digits):
        try:
            value = Values({key: Values({})(each) for key, each in point.items()})(expression)
            return value if mpmath.isfinite(value) else None
        except (ArithmeticError, AttributeError, TypeError, ValueError, mpmath.libmp.NoConvergence):
            return None


def in_mpmath(
    formula: Any, arguments: Sequence[Basic], spare_digits: int = 0
) -> Callable[..., Any]:
    """One expression or a list as a function, with digits to spare for what cancels in it."""

    def function(*point: Any) -> Any:
        with mpmath.extradps(spare_digits):
            value = Values(dict(zip(arguments, point, strict=True)))
            return list(map(value, formula)) if isinstance(formula, list) else value(formula)

    return function


def settled(expression: Expr, point: Mapping[Basic, Expr]) -> Any:
    """The value if more digits leave it as it is, 0 if they wear it away, or else None."""
    few, many = (18, 28) if expression.has(sympy.Integral) else (60, 200)
    rough = evaluate(expression, point, few)
    if not rough:
        return rough
    fine = evaluate(expression, point, many)
    if fine is None:
        return None
    if abs(rough - fine) < abs(fine) * 1e-9:
        return fine
    return 0 if abs(fine) < abs(rough) * 1e-4 else None
