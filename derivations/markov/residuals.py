"""Showing that a residual is zero, mode by mode, in polynomial arithmetic."""

import math
from collections import Counter, defaultdict
from functools import lru_cache

import sympy
from sympy import Expr

from relsym.derivations.markov.kolmogorov import t
from relsym.derivations.markov.polynomials import Polynomial, leads_positive

Quotient = tuple[Polynomial, Counter[Polynomial]]


def _modes(expression: Expr) -> dict[Expr, list[Expr]]:
    """For each function of time in a sum of products, the terms of its coefficient."""
    if not _depends_on_time(expression):
        return {sympy.S.One: [expression]}
    found: dict[Expr, list[Expr]] = defaultdict(list)
    if expression.is_Add:
        for term in expression.args:
            for mode, terms in _modes(term).items():
                found[mode] += terms
    elif expression.is_Mul:
        first, rest = map(_modes, expression.as_two_terms())
        for one, ones in first.items():
            for other, others in rest.items():
                found[one * other].append(sympy.Add(*ones) * sympy.Add(*others))
    elif isinstance(expression, sympy.exp):
        found[sympy.exp(sympy.expand(expression.exp), evaluate=False)] = [sympy.S.One]
    else:
        found[expression] = [sympy.S.One]
    return found


@lru_cache(maxsize=512)
def _variables(expression: Expr) -> frozenset[Expr]:
    """What is treated as a variable: symbols, square roots, and anything else but arithmetic."""
    found: set[Expr] = set()
    for part in expression.args if expression.is_Add else [expression]:
        for factor in sympy.Mul.make_args(part):
            base, power = factor.args if factor.is_Pow else (factor, sympy.S.One)
            if not (power.is_Rational and power.q <= 2):
                found.add(factor)
                continue
            if power.q == 2:
                found.add(sympy.Pow(base, sympy.S.Half))
            if base.is_Add or base.is_Mul or base.is_Pow:
                found |= _variables(base)
            elif not base.is_Rational:
                found.add(base)
    return frozenset(found)


def _depends_on_time(expression: Expr) -> bool:
    return any(each.has(t) for each in _variables(expression))


@lru_cache(maxsize=8)
class _Fractions:
    """Expressions as quotients of polynomials. Denominators stay in factors, so that a sum
    multiplies only by what each term lacks."""

    def __init__(self, variables: frozenset[Expr]) -> None:
        ordered = sorted(variables, key=sympy.default_sort_key)
        self.ring, *gens = sympy.ring([sympy.Dummy() for _ in range(len(ordered) + 1)], sympy.ZZ)
        self.variable = dict(zip(ordered, gens, strict=False))
        self.known: dict[Expr, Quotient] = {}

    def product(self, factors: Counter[Polynomial]) -> Polynomial:
        return math.prod(factors.elements(), start=self.ring.one)

    def convert(self, part: Expr) -> Quotient:
        if part not in self.known:
            self.known[part] = self._convert(part)
        return self.known[part]

    def _convert(self, part: Expr) -> Quotient:
        if part in self.variable:
            return self.variable[part], Counter()
        if part.is_Rational:
            return self.ring(part.p), Counter([self.ring(part.q)] if part.q > 1 else [])
        if part.is_Pow:
            base = part.base if part.exp.q == 1 else sympy.Pow(part.base, sympy.S.Half)
            return self._raised(*self.convert(base), part.exp.p)
        parts = [self.convert(each) for each in part.args]
        common = Counter[Polynomial]()
        for _, below in parts:
            if below:
                common = common + below if part.is_Mul else common | below
        if part.is_Mul:
            return math.prod((above for above, _ in parts[1:]), start=parts[0][0]), common
        total = self.ring.zero.copy()
        for above, below in parts:
            widened = above * self.product(common - below) if common else above
            for powers, coefficient in widened.items():
                total[powers] = total.get(powers, 0) + coefficient
        total.strip_zero()
        return total, common

    def _raised(self, above: Polynomial, below: Counter[Polynomial], power: int) -> Quotient:
        if power < 0:
            sign = 1 if leads_positive(above) else -1
            above, below = self.product(below) * sign, Counter([above * sign])
        return above ** abs(power), Counter({each: k * abs(power) for each, k in below.items()})

    def is_zero(self, expression: Expr) -> bool:
        numerator, _ = self.convert(expression)
        for root, symbol in self.variable.items():
            if numerator and root.is_Pow and root.exp == sympy.S.Half:
                above, below = self.convert(root.base)
                half = numerator.degree(symbol) // 2
                numerator = sum(
                    numerator.coeff_wrt(symbol, k)
                    * symbol ** (k % 2)
                    * above ** (k // 2)
                    * self.product(below) ** (half - k // 2)
                    for k in range(2 * half + 2)
                )
        return not numerator


def by_modes(residual: Expr) -> Expr:
    """The residual without the modes whose coefficients vanish: a step for `proved`."""
    choices = [each for each in _variables(residual) if isinstance(each, sympy.Piecewise)]
    if choices and all(len(each.args) == 2 for each in choices):
        # The two branches of a closed form are one analytic function: each must pass everywhere.
        branches = (
            residual.xreplace({each: each.args[i].expr for each in choices}) for i in (0, 1)
        )
        return sympy.S.Zero if all(by_modes(each) == 0 for each in branches) else residual
    coefficients = {mode: sympy.Add(*terms) for mode, terms in _modes(residual).items()}
    left = (
        mode * each
        for mode, each in coefficients.items()
        if not _Fractions(_variables(each)).is_zero(each)
    )
    return sympy.Add(*left)
