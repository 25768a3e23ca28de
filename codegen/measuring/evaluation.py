"""A formula's value in mpmath, at the working precision."""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import mpmath
import sympy
from mpmath import mpf
from sympy import Basic
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen.describing.constructs import (
    Along,
    Construct,
    Recurrence,
    Root,
    free_names,
    one_limit,
)
from relsym.codegen.describing.routines import Routine
from relsym.codegen.lowering.breakpoints import Breakpoints
from relsym.codegen.lowering.terms import last_singularity
from relsym.codegen.measuring import numerics
from relsym.codegen.rewriting.normalising import vanishes_where

SETTLED = 1e-17
UNDEFINED = (ArithmeticError, ValueError, TypeError, IndexError)

_SAME_NAME = """exp log sin cos tan sinh cosh tanh erf erfc gamma loggamma factorial binomial beta
sign floor atan erfinv besselj bessely besseli besselk expint sinc"""
_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.Add: lambda *terms: mpmath.fsum(terms),
    sympy.Mul: lambda *factors: mpmath.fprod(factors),
    sympy.Pow: operator.pow,
    sympy.Abs: abs,
    sympy.Min: min,
    sympy.Max: max,
    sympy.Mod: operator.mod,
    sympy.StrictLessThan: operator.lt,
    sympy.LessThan: operator.le,
    sympy.StrictGreaterThan: operator.gt,
    sympy.GreaterThan: operator.ge,
    sympy.Eq: operator.eq,
    sympy.Ne: operator.ne,
    sympy.Not: operator.not_,
    sympy.ITE: lambda test, a, b: a if test else b,
    sympy.Ei: mpmath.ei,
    sympy.LambertW: lambda x, branch=0: mpmath.lambertw(x, int(branch)),
    sympy.lowergamma: lambda a, x: mpmath.gammainc(a, 0, x),
    sympy.uppergamma: mpmath.gammainc,
    sympy.RisingFactorial: mpmath.rf,
    sympy.FallingFactorial: mpmath.ff,
    sympy.meijerg: mpmath.meijerg,
    expm1: mpmath.expm1,
    log1p: mpmath.log1p,
} | {getattr(sympy, name): getattr(mpmath, name) for name in _SAME_NAME.split()}

_free = lru_cache(maxsize=65536)(free_names)
_vanishing = lru_cache(maxsize=65536)(vanishes_where)
_breakpoints = lru_cache(maxsize=256)(lambda f, u: Breakpoints.of(f, u).points)
_singularities = lru_cache(maxsize=256)(last_singularity)
_jacobian = lru_cache(maxsize=256)(lambda fs, xs: [[f.diff(x) for x in xs] for f in fs])


def _whole(value: Any) -> int:
    if not mpmath.isint(value):
        raise ValueError(f"{value} is not whole")
    return int(value)


def _real(value: Any) -> Any:
    if not isinstance(value, mpf) or mpmath.isnan(value):
        raise ValueError("not a real number")
    return value


class Evaluation:
    """Values with some symbols given. Sums that lose nearly all digits are added to `cancelled`."""

    def __init__(
        self, given: Mapping[Any, Any], cancelled: set[Basic], outer: "Evaluation | None" = None
    ) -> None:
        self.known, self.cancelled = dict(given), cancelled
        self._bound, self._outer = set(given), outer

    def __call__(self, node: Basic) -> Any:
        if node not in self.known:
            if self._outer and self._bound.isdisjoint(_free(node)):
                return self._outer(node)
            self.known[node] = self._compute(node)
        result = self.known[node]
        if isinstance(result, Exception):
            raise result
        return result

    def _at(self, given: Mapping[Any, Any]) -> "Evaluation":
        return Evaluation(given, self.cancelled, self)

    def _function(self, formula: Basic, variable: Basic) -> numerics.Function:
        return lambda x: _real(self._at({variable: x})(formula))

    def _total(self, node: Basic, terms: Sequence[Any]) -> Any:
        total = mpmath.fsum(terms)
        if terms and abs(total) * SETTLED < max(map(abs, terms)) * mpmath.eps:
            self.cancelled.add(node)
        return total

    def _compute(self, node: Any) -> Any:
        if node in (sympy.true, sympy.false):
            return bool(node)
        if node.is_Atom and not isinstance(node, sympy.Indexed):
            return mpmath.mpmathify(node._to_mpmath(mpmath.mp.prec))
        if isinstance(node, sympy.Piecewise):
            return next((self(each) for each, test in node.args if self(test)), mpmath.nan)
        if isinstance(node, sympy.And | sympy.Or):
            return (all if isinstance(node, sympy.And) else any)(map(self, node.args))
        if isinstance(node, sympy.Indexed):
            index = _whole(self(node.indices[0]))
            return dict(enumerate(self(node.base))).get(index, mpmath.nan)
        if isinstance(node, sympy.Sum | sympy.Product | sympy.Integral):
            return self._over_range(node)
        if isinstance(node, Construct):
            return self._construct(node)
        if node.is_Mul and any(map(self, _vanishing(node))):
            return mpf(0)
        operands = [self(each) for each in node.args]
        if isinstance(node, sympy.Tuple):
            return operands
        if isinstance(node, Routine):
            return mpmath.mpmathify(type(node).reference(*operands))
        if node.is_Add and not all(each.as_coeff_Mul()[1].is_Atom for each in node.args):
            return self._total(node, operands)
        if node.func is sympy.log and abs(operands[0] - 1) * SETTLED < mpmath.eps:
            self.cancelled.add(node)
        if node.func in _FUNCTIONS:
            return _FUNCTIONS[node.func](*operands)
        numbers = (
            sympy.Integer(int(x))
            if mpmath.isint(x) and abs(x) < 1000
            else sympy.Float(x, mpmath.mp.dps)
            for x in operands
        )
        return mpmath.mpmathify(node.func(*numbers)._to_mpmath(mpmath.mp.prec))

    def _over_range(self, node: Any) -> Any:
        body, variable, *ends = one_limit(node)
        f, (low, high) = self._function(body, variable), map(self, ends)
        if isinstance(node, sympy.Integral):
            breaks = []
            for each in _breakpoints(body, variable):
                try:
                    breaks.append(_real(self(each)))
                except UNDEFINED:
                    continue
            # What cancels next to an end has a weight too small to matter.
            noted, self.cancelled = self.cancelled, set()
            try:
                return numerics.integral(f, low, high, breaks)
            finally:
                self.cancelled = noted
        adds = isinstance(node, sympy.Sum)
        if low == -mpmath.inf:
            mirrored = node.func(body.subs(variable, -variable), (variable, 1, sympy.oo))
            parts = self(mirrored), self(node.func(body, (variable, 0, ends[1])))
            return self._total(node, parts) if adds else parts[0] * parts[1]
        if high == mpmath.inf and adds and (poles := _singularities(body, variable)) is not None:
            return numerics.slow_series(f, _whole(low), max(map(self, poles), default=0))
        if high == mpmath.inf and adds:
            return self._total(node, numerics.series_terms(f, _whole(low)))
        if high == mpmath.inf and _singularities(body, variable) is None:
            return mpmath.fprod(
                1 + each for each in numerics.series_terms(lambda k: f(k) - 1, _whole(low))
            )
        if high == mpmath.inf:
            head = mpmath.fprod(f(low + k) for k in range(64))
            return head * mpmath.exp(
                self(sympy.Sum(sympy.log(body), (variable, ends[0] + 64, sympy.oo)))
            )
        start, stop = _whole(low), _whole(high) + 1
        if abs(stop - start) > numerics.MOST_TERMS:
            raise numerics.Unsettled
        terms = [f(mpf(k)) for k in range(min(start, stop), max(start, stop))]
        sign = 1 if start <= stop else -1
        return sign * self._total(node, terms) if adds else mpmath.fprod(terms) ** sign

    def _construct(self, node: Any) -> Any:
        formulas, variables = node.args[:2]
        if isinstance(node, Along):
            return list(
                map(
                    self._function(formulas[0], variables),
                    map(mpf, range(_whole(self(node.args[2])))),
                )
            )
        if isinstance(node, Recurrence):
            _, _, i, initial, count, which = node.args
            values, rounds = self(initial), _whole(self(count))
            if not 0 <= rounds <= numerics.MOST_TERMS:
                raise numerics.Unsettled
            for k in range(rounds):
                values = self._at({**dict(zip(variables, values, strict=True)), i: mpf(k)})(
                    formulas
                )
            return values[which]
        assert isinstance(node, Root)
        if not node.is_system:
            noted, self.cancelled = self.cancelled, set()
            try:
                return numerics.bracketed_root(
                    self._function(formulas[0], variables[0]), *map(self, node.args[2:])
                )
            finally:
                self.cancelled = noted

        def at(x: Sequence[Any]) -> Evaluation:
            return Evaluation(dict(zip(variables, x, strict=True)), set(), self)

        return numerics.system_root(
            lambda x: list(map(_real, at(x)(formulas))),
            lambda x: [list(map(at(x), row)) for row in _jacobian(formulas, variables)],
            self(node.args[2]),
        )[node.args[3]]


def _for_sympy(number: sympy.Expr, bits: int) -> sympy.Expr:
    """What ``evalf`` gives for a construct. An integral inside it gets a quarter of the digits."""
    with mpmath.workprec(bits * (4 if number.has(sympy.Integral, sympy.oo) else 2) + 64):
        try:
            return sympy.Expr._from_mpmath(Evaluation({}, set())(number), bits)
        except UNDEFINED:
            return sympy.nan


Construct.evaluate = staticmethod(_for_sympy)
