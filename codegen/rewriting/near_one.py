"""Quantities near one, whose distance from one is known better than they are.

exp(x), 1 + x, their products and their powers all have an *excess* over one that can be computed
without subtracting. That gives 1 − exp(−x), log(1 + x), 1 − (1 − x)**k and all their relatives.
"""

from collections.abc import Callable, Sequence

import sympy
from sympy import Abs, Add, Expr, Mul, S, exp
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import special
from relsym.codegen.rewriting.forms import (
    Greatest,
    NormalTail,
    PowerMinusOne,
    PowerNearOne,
    Prefers,
    Select,
)

Rewrite = Callable[[Expr], Expr]

# Up to this exponent, multiplying loses less than a digit and is faster than a logarithm.
SMALL_POWER = 8
MOST_TERMS = 64

_OPPOSITES = [
    (sympy.erf, sympy.erfc),
    (special.gammainc, special.gammaincc),
    (special.betainc, special.betaincc),
]
_COMPLEMENTS = dict(_OPPOSITES) | {second: first for first, second in _OPPOSITES}


def _is_one_plus(value: Expr) -> bool:
    return bool(value.is_Add and value.as_coeff_Add()[0] == 1)


def _is_share(value: Expr) -> bool:
    """a / (a + b), whose excess is −b / (a + b), or its inverse."""
    above, below = (set(Add.make_args(each)) for each in sympy.fraction(value))
    return above < below or below < above


def has_excess(value: Expr) -> bool:
    if value.is_number:
        return False
    if isinstance(value, exp) or value.func in _COMPLEMENTS or value.func is sympy.cos:
        return True
    if value.is_Pow:
        return not value.exp.is_Integer or has_excess(value.base)
    if value.is_Mul:
        return _is_share(value) or all(map(has_excess, value.args))
    return _is_one_plus(value)


def excess(value: Expr, rewrite: Rewrite) -> Expr:
    """`value` − 1."""
    if isinstance(value, exp):
        return expm1(rewrite(value.args[0]))
    if value.func in _COMPLEMENTS:
        return -_COMPLEMENTS[value.func](*map(rewrite, value.args))
    if value.func is sympy.cos:
        return -2 * sympy.sin(rewrite(value.args[0]) / 2) ** 2
    if not has_excess(value):
        return rewrite(value) - 1
    if value.is_Add:
        return rewrite(value - 1)
    if value.is_Pow:
        return _power_excess(value.base, value.exp, rewrite)
    if _is_share(value):
        above, below = sympy.fraction(value)
        return rewrite(above - below) / rewrite(below)
    return _product_excess(value, rewrite)


def _power_excess(base: Expr, exponent: Expr, rewrite: Rewrite) -> Expr:
    x, over = rewrite(base), excess(base, rewrite)
    if not (exponent.is_Integer and abs(exponent) <= SMALL_POWER):
        return PowerMinusOne(x, over, rewrite(exponent))
    rising = over * Add(*(x**power for power in range(abs(exponent))))
    return rising if exponent > 0 else -rising * x**exponent


def _product_excess(product: Expr, rewrite: Rewrite) -> Expr:
    exponent = Add(*(each.args[0] for each in product.args if isinstance(each, exp)))
    factors = [each for each in product.args if not isinstance(each, exp)]
    factors += [exp(exponent)] if exponent != 0 else []
    excesses = [excess(each, rewrite) for each in factors]
    total = excesses[0]
    for factor, over in zip(factors[1:], excesses[1:], strict=True):
        # ab − 1 = (b − 1) + b (a − 1)
        total = over + Mul(rewrite(factor), total)
    if len(factors) == 1 or all(map(_shrinks, factors)):
        return total
    # A large factor and a small one cancel in that sum, but then the product is not near one.
    direct = Mul(*map(rewrite, factors)) - 1
    return Select(Prefers(Abs(direct, evaluate=False), S.Half), total, direct)


def _shrinks(factor: Expr) -> bool:
    """Whether it is written as a survival is: 1 − x, exp(−x), or a positive power of one."""
    if factor.is_Pow:
        return not factor.exp.could_extract_minus_sign() and _shrinks(factor.base)
    terms = Add.make_args(factor.args[0] if isinstance(factor, exp) else factor - 1)
    return all(each.as_coeff_Mul()[0].is_negative for each in terms)


def accurate_log(value: Expr, rewrite: Rewrite) -> Expr:
    if not has_excess(value):
        return sympy.log(rewrite(value))
    x, over = rewrite(value), excess(value, rewrite)
    if x - 1 == over:
        return log1p(over)
    return Select(Prefers(-S.Half, over), log1p(over), sympy.log(x))


def accurate_power(base: Expr, exponent: Expr, rewrite: Rewrite) -> Expr:
    if not has_excess(base) or (exponent.is_Number and abs(exponent) <= 4 * SMALL_POWER):
        return rewrite(base) ** rewrite(exponent)
    return PowerNearOne(rewrite(base), excess(base, rewrite), rewrite(exponent))


def _terms(value: Expr) -> tuple[Expr, ...]:
    return () if value == 0 else Add.make_args(value)


def _splits(term: Expr) -> list[tuple[Expr, Expr]]:
    """The ways to read a term as a weight times something near one, the widest first."""
    factors = Mul.make_args(term)
    whole = term.as_coeff_Mul()[1]
    near = [each for each in factors if has_excess(each)]
    choices = [whole] if whole.is_Mul and _is_share(whole) else []
    choices += [Mul(*near), Mul(*(each for each in near if not each.is_Add)), *near]
    return [(term / each, each) for each in dict.fromkeys(choices) if has_excess(each)]


def _cancelled(constant: Expr, weight: Expr) -> Expr | None:
    """constant + weight, if some term of `constant` vanishes in it."""
    for total in (constant + weight, Add(constant, *_distributed(weight))):
        if len(_terms(total)) < len(_terms(constant)):
            return total
    return None


def _distributed(weight: Expr) -> list[Expr]:
    small = sympy.count_ops(weight) <= 12
    return list(Add.make_args(sympy.expand_mul(weight) if small else weight))


def accurate_sum(terms: Sequence[Expr], rewrite: Rewrite) -> Expr:
    """Pairs w·X with −w as w·(X − 1), and w·exp(u) with −w·exp(v)."""
    if len(terms) > MOST_TERMS:
        return Add(*map(rewrite, terms))
    splits = {term: found for term in terms if (found := _splits(term))}
    constant = Add(*(term for term in terms if term not in splits))

    # All at once, for a mixture whose weights only cancel the constant together.
    for choice in (0, 1):
        chosen = [found[min(choice, len(found) - 1)] for found in splits.values()]
        weights = Add(*(part for weight, _ in chosen for part in _distributed(weight)))
        if len(chosen) > 1 and (left := _cancelled(constant, weights)) is not None:
            parts = [rewrite(weight) * excess(near, rewrite) for weight, near in chosen]
            return Add(*parts, rewrite(left))

    paired, pending = _lower_normal_tails(terms, rewrite)
    for term, found in splits.items():
        for weight, near in found if term in pending else ():
            others = [each for each in pending if each != term]
            if (left := _cancelled(Add(*others), weight)) is not None:
                paired.append(rewrite(weight) * excess(near, rewrite))
                pending = list(_terms(left))
                break
    return Add(*paired, *_exponential_pairs(pending, rewrite))


def _lower_normal_tails(terms: Sequence[Expr], rewrite: Rewrite) -> tuple[list[Expr], list[Expr]]:
    """1 + erf(x) and 2 − erfc(x) as erfc(−x), and the terms that are left."""
    tails, pending = [], list(terms)
    for term in terms:
        for factor in Mul.make_args(term) if term in pending else ():
            if factor.func not in (sympy.erf, sympy.erfc):
                continue
            sign, limit = (1, 1) if factor.func is sympy.erf else (-1, 2)
            weight, others = sign * term / factor, [each for each in pending if each != term]
            if (left := _cancelled(Add(*others), -limit * weight)) is not None:
                tails.append(rewrite(weight) * NormalTail(-rewrite(factor.args[0])))
                pending = list(_terms(left))
                break
    return tails, pending


def _exponential_pairs(terms: Sequence[Expr], rewrite: Rewrite) -> list[Expr]:
    done: list[Expr] = []
    waiting: dict[Expr, tuple[Expr, Expr]] = {}
    for term in terms:
        exponent = Add(*(each.args[0] for each in Mul.make_args(term) if isinstance(each, exp)))
        weight = Mul(*(each for each in Mul.make_args(term) if not isinstance(each, exp)))
        if exponent != 0 and -weight in waiting:
            other, _ = waiting.pop(-weight)
            gap = rewrite(sympy.factor_terms(exponent - other))
            larger = exp(Greatest(rewrite(exponent), rewrite(other)))
            size = -expm1(-Abs(gap, evaluate=False))
            done.append(rewrite(weight) * sympy.sign(gap, evaluate=False) * larger * size)
        elif exponent != 0 and weight not in waiting:
            waiting[weight] = exponent, term
        else:
            done.append(rewrite(term))
    return done + [rewrite(term) for _, term in waiting.values()]
