"""The term of a sum, split into a part whose ratio to the next term is known, and a rest."""

from dataclasses import dataclass, field

import sympy
from sympy import Abs, Expr, Max, Mul, S, Symbol

from relsym.codegen.describing.constructs import free_names, one_limit, substituted

_STEEPEST = 8


def _slope(expression: Expr, i: Symbol) -> Expr | None:
    """The coefficient of i, if the expression is linear in it."""
    if i not in free_names(expression):
        return S.Zero
    if expression == i:
        return S.One
    if expression.is_Add:
        slopes = [_slope(each, i) for each in expression.args]
        return None if None in slopes else sympy.Add(*slopes)
    moving = [each for each in Mul.make_args(expression) if i in free_names(each)]
    if expression.is_Mul and len(moving) == 1 and (inner := _slope(moving[0], i)) is not None:
        return Mul(*(each for each in expression.args if each is not moving[0]), inner)
    return None


def _as_gammas(factor: Expr) -> list[tuple[Expr, int]]:
    """The arguments of the gamma functions that make it up, with their powers."""
    if isinstance(factor, sympy.gamma | sympy.factorial):
        return [(factor.args[0] + int(isinstance(factor, sympy.factorial)), 1)]
    if factor.is_Piecewise or not isinstance(factor, sympy.Function) or len(factor.args) != 2:
        return []
    x, k = factor.args
    return {
        sympy.binomial: [(x + 1, 1), (k + 1, -1), (x - k + 1, -1)],
        sympy.RisingFactorial: [(x + k, 1), (x, -1)],
        sympy.FallingFactorial: [(x + 1, 1), (x - k + 1, -1)],
        sympy.beta: [(x, 1), (k, 1), (x + k, -1)],
    }.get(factor.func, [])


@dataclass
class Term:
    """``scale · stepped · rest``. The ratio of `stepped` is ``constant · Π above / Π below``."""

    i: Symbol
    scale: Expr = S.One
    stepped: Expr = S.One
    rest: Expr = S.One
    constant: Expr = S.One
    above: list[Expr] = field(default_factory=list)
    below: list[Expr] = field(default_factory=list)

    @classmethod
    def of(cls, term: Expr, i: Symbol) -> "Term":
        split = cls(i)
        for factor in Mul.make_args(term):
            if i not in free_names(factor) and not isinstance(factor, sympy.exp):
                split.scale *= factor
            elif split._take(factor):
                split.stepped *= factor
            else:
                split.rest *= factor
        return split

    def _take(self, factor: Expr) -> bool:
        i = self.i
        base, power = factor.as_base_exp()
        if i not in free_names(base):
            slope = _slope(power, i)
            self.constant *= 1 if slope is None else base**slope
            return slope is not None
        if not (power.is_Integer and abs(power) <= _STEEPEST):
            return False
        rising: list[tuple[Expr, int]] = []
        if isinstance(base, sympy.Product):
            body, j, low, high = one_limit(base)
            if i in free_names(body) | free_names(low) or _slope(high, i) != 1:
                return False
            above, below = sympy.fraction(substituted(body, {j: high + 1}))
            rising = [(each, 1) for each in Mul.make_args(above)]
            rising += [(each, -1) for each in Mul.make_args(below)]
        for argument, sign in _as_gammas(base):
            slope = _slope(argument, i)
            if slope is None or not (slope.is_Integer and abs(slope) <= _STEEPEST):
                return False
            rising += [(argument + k, sign) for k in range(slope)]
            rising += [(argument - k - 1, -sign) for k in range(-slope)]
        for each, sign in rising:
            if i not in free_names(each):
                self.constant *= each ** (sign * power)
            else:
                (self.above if sign * power > 0 else self.below).extend([each] * abs(power))
        return bool(rising)

    @property
    def ratio(self) -> Expr:
        return self.constant * Mul(*self.above) / Mul(*self.below)

    def tail_ratio(self) -> tuple[Expr, Expr, Expr] | None:
        """Bounds the size of the whole term's ratio from i on, if all its factors are linear.

        Returns that bound, the ratio's limit, and a number that is positive where the bound holds.
        A quotient of two linear factors is monotone past its pole, so its size is greatest either
        here or in the limit.
        """
        i, limit = self.i, Abs(self.constant)
        offsets: tuple[list[Expr], list[Expr]] = [], []
        # A factor above is kept as it stands too, since its slope may be zero at run time.
        for side, factors in enumerate((self.above, self.below)):
            for each in factors:
                slope = _slope(each, i)
                if slope is None:
                    return None
                limit *= Abs(slope) ** (-1 if side else 1)
                offsets[side].append(i + substituted(each, {i: S.Zero}) / slope)
        tops, bottoms = offsets
        bound = Abs(self.constant / Mul(*(_slope(each, i) for each in self.below)))
        positive = [S.One, *bottoms]
        for each in Mul.make_args(self.rest) if self.rest != 1 else ():
            base, power = each.as_base_exp()
            if i in free_names(power) or (slope := _slope(base, i)) is None:
                return None
            positive.append(i + substituted(base, {i: S.Zero}) / slope)
            if not power.is_negative:
                bound *= (1 + 1 / positive[-1]) ** (power if power.is_positive else Max(power, 0))
        for top, bottom in zip(self.above, bottoms, strict=False):
            bound *= Max(Abs(_slope(top, i)), Abs(top) / bottom, evaluate=False)
        if len(tops) > len(bottoms):
            bound = limit = sympy.oo
        elif len(tops) < len(bottoms):
            bound, limit = bound / Mul(*bottoms[len(tops) :]), S.Zero
        # While a factor above is negative, it may yet reach zero and end the series.
        rising = sympy.And(*(each * _slope(each, i) > 0 for each in self.above))
        limit = sympy.Piecewise((limit, rising), (0, True))
        return bound, limit, sympy.Min(*positive, evaluate=False)


def summands(term: Expr, i: Symbol) -> list[Expr]:
    """The components of a mixture: the term multiplied out over its one transcendental sum."""
    if term.is_Add:
        return [x for each in term.args for x in summands(each, i)]
    factors = Mul.make_args(term)
    sums = [each for each in factors if each.is_Add and last_singularity(each, i) is None]
    if len(sums) != 1:
        return [term]
    rest = Mul(*(each for each in factors if each is not sums[0]))
    return [x for each in sums[0].args for x in summands(rest * each, i)]


def last_singularity(term: Expr, i: Symbol) -> list[Expr] | None:
    """Numbers that the real part of every singular i is below, if the term is algebraic in i."""
    if i not in free_names(term) or term == i:
        return []
    whole_power = term.is_Pow and term.exp.is_Integer and term.exp > 0
    if term.is_Add or term.is_Mul or whole_power:
        parts = [last_singularity(each, i) for each in term.args]
        return None if None in parts else [x for each in parts for x in each or ()]
    if not (isinstance(term, sympy.log) or (term.is_Pow and i not in free_names(term.exp))):
        return None
    above, below = sympy.fraction(sympy.together(term.args[0]))
    found = []
    for each in (above, below):
        if not each.is_polynomial(i):
            return None
        first, *others = sympy.Poly(each, i).all_coeffs()
        if len(others) == 1:
            found.append(-others[0] / first)
        else:
            # Fujiwara's bound on the roots.
            found += [2 * Abs(c / first) ** (S.One / k) for k, c in enumerate(others, 1)]
    return found
