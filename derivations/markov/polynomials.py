"""Quotients of polynomials, brought to lowest terms without SymPy's slow general tools."""

import math
import random
from collections import Counter
from collections.abc import Iterable
from functools import cmp_to_key, lru_cache
from typing import Any, TypeAlias

import sympy
from sympy import Expr

Polynomial: TypeAlias = Any
"""An element of a sparse polynomial ring over the integers."""

_FACTORED_TERMS = 30


def value_at(polynomial: Polynomial, point: Iterable[int]) -> int:
    values = list(point)
    return sum(
        coefficient * math.prod(map(pow, values, powers))
        for powers, coefficient in polynomial.items()
    )


@lru_cache(maxsize=4096)
def _fingerprint(polynomial: Polynomial) -> int:
    """Its value at one large point. A divisor's fingerprint divides it, which is quick to see."""
    source = random.Random(0)
    return value_at(polynomial, (source.getrandbits(60) for _ in polynomial.ring.gens))


def quotient(dividend: Polynomial, divisor: Polynomial) -> Polynomial | None:
    """The quotient if there is no remainder."""
    if _fingerprint(dividend) % _fingerprint(divisor):
        return None
    whole, remainder = dividend.div(divisor)
    return None if remainder else whole


def leads_positive(polynomial: Polynomial) -> bool:
    """Picks one of a polynomial and its negative: 1 − c rather than c − 1."""
    return bool(polynomial[max(polynomial, key=lambda powers: (-sum(powers), powers))] > 0)


@lru_cache(maxsize=4096)
def _pieces(polynomial: Polynomial) -> tuple[int, tuple[tuple[Polynomial, int], ...]]:
    """Its content and its factors. Only a short polynomial is factored in full."""
    ring = polynomial.ring
    content, polynomial = polynomial.primitive()
    if not leads_positive(polynomial):
        content, polynomial = -content, -polynomial
    shared = tuple(map(min, zip(*polynomial, strict=True)))
    factors = [(each, power) for each, power in zip(ring.gens, shared, strict=True) if power]
    polynomial = polynomial.quo_term((shared, 1))
    # What is linear in a variable with a single term to it cannot be split.
    holders = ([each[i] for each in polynomial if each[i]] for i in range(ring.ngens))
    if len(polynomial) > _FACTORED_TERMS or [1] in holders:
        factors.append((polynomial, 1))
    elif polynomial != 1:
        factors += [
            (each if leads_positive(each) else -each, power)
            for each, power in factorise(polynomial)
        ]
    return content, tuple(factors)


def factorise(polynomial: Polynomial) -> list[tuple[Polynomial, int]]:
    """Irreducible factors and their powers, found in a ring of only the variables that occur."""
    ring = polynomial.ring
    used = [name for name, degree in zip(ring.symbols, polynomial.degrees(), strict=True) if degree]
    _, factors = polynomial.set_ring(ring.clone(symbols=tuple(used))).factor_list()
    return [(each.set_ring(ring), power) for each, power in factors]


def ratio(above: Iterable[Polynomial], below: Iterable[Polynomial]) -> Expr:
    """The product of the polynomials `above` over that of those `below`, in lowest terms."""
    constant, powers = sympy.S.One, Counter[Polynomial]()

    def include(polynomial: Polynomial, exponent: int) -> None:
        nonlocal constant
        content, factors = _pieces(polynomial)
        constant *= sympy.Integer(content) ** exponent
        for factor, power in factors:
            powers[factor] += power * exponent

    for polynomial in above:
        if not polynomial:
            return sympy.S.Zero
        include(polynomial, 1)
    for polynomial in below:
        include(polynomial, -1)
    while found := _common_factor(powers):
        common, cofactors = found
        for polynomial, cofactor in cofactors:
            exponent = powers.pop(polynomial)
            include(common, exponent)
            include(cofactor, exponent)
    return sympy.Mul(
        constant, *(_expression(each) ** power for each, power in powers.items() if power)
    )


@lru_cache(maxsize=64)
def _expression(polynomial: Polynomial) -> Expr:
    """What ``as_expr`` gives. The factors of each term are put in SymPy's order beforehand."""
    variables = polynomial.ring.symbols
    if len(polynomial) <= _FACTORED_TERMS or not all(each.is_Symbol for each in variables):
        return polynomial.as_expr()
    used = {(i, k): variables[i] ** k for powers in polynomial for i, k in enumerate(powers) if k}
    canonical = cmp_to_key(sympy.Basic.compare)
    ordered = sorted(used, key=lambda each: canonical(used[each]))
    rank = {each: place for place, each in enumerate(ordered)}
    terms = []
    for powers, coefficient in polynomial.items():
        factors = sorted(((i, k) for i, k in enumerate(powers) if k), key=rank.__getitem__)
        number = [sympy.Integer(coefficient)] if coefficient != 1 else []
        terms.append(sympy.Mul(*number, *map(used.get, factors), evaluate=False))
    return sympy.Add(*terms)


def _common_factor(powers: Counter[Polynomial]) -> tuple[Polynomial, list[Any]] | None:
    for upper in (each for each, power in powers.items() if power > 0):
        for lower in (each for each, power in powers.items() if power < 0):
            if math.gcd(_fingerprint(upper), _fingerprint(lower)) < 2**40:
                continue
            if (rest := quotient(upper, lower)) is not None:
                return lower, [(upper, rest), (lower, lower.ring.one)]
            common, upper_rest, lower_rest = upper.cofactors(lower)
            if not common.is_ground:
                return common, [(upper, upper_rest), (lower, lower_rest)]
    return None
