"""Sums of exponentials whose weights have poles where two exponents meet.

(exp(−at) − exp(−bt)) / (b − a) is the simplest. Such a sum is a linear functional of exp, so
Newton's interpolation formula restates it in divided differences of exp. Those are positive and
smooth where exponents coincide, and the poles cancel exactly in their new weights.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import combinations, islice, permutations

import sympy
from sympy import Abs, Add, Expr, Mul, S, exp
from sympy.codegen.cfunctions import expm1

from relsym.codegen.rewriting.forms import (
    ExpDifference,
    Greatest,
    Prefers,
    Select,
    Truncated,
    WellBelow,
)

Rewrite = Callable[[Expr], Expr]
Weights = dict[Expr, Expr]
"""The weight of exp(exponent), by exponent."""

MOST_EXPONENTS = 8
MOST_OPERATIONS = 600
MOST_ORDERS_TRIED = 24
NEGLIGIBLE_GAP = sympy.Float(2.0**-60)


def _weights(expression: Expr) -> Weights | None:
    """`expression` as a sum of weighted exponentials, if it is a short one."""
    if not expression.has(exp, expm1):
        return {S.Zero: expression}
    if expression.func in (exp, expm1):
        exponent = sympy.expand_mul(expression.args[0])
        return {exponent: S.One} | ({S.Zero: -S.One} if expression.func is expm1 else {})
    if not (expression.is_Add or expression.is_Mul):
        return None
    total: Weights = {} if expression.is_Add else {S.Zero: S.One}
    for part in map(_weights, expression.args):
        if part is None:
            return None
        pairs = [*total.items(), *part.items()]
        if expression.is_Mul:
            pairs = [(u + v, a * b) for u, a in total.items() for v, b in part.items()]
        total = defaultdict(lambda: S.Zero)
        for exponent, weight in pairs:
            total[exponent] += weight
        if len(total) > MOST_EXPONENTS:
            return None
    return dict(total)


def _factors(polynomial: Expr) -> set[Expr]:
    if polynomial.has(exp, expm1):
        # A pole holds no exponential, and factoring over several can take SymPy minutes.
        polynomial = sympy.factor_terms(polynomial).as_independent(exp, expm1, as_Add=False)[0]
    bases = (each.as_base_exp()[0] for each in Mul.make_args(sympy.factor(polynomial)))
    return {
        -each if each.could_extract_minus_sign() else each for each in bases if not each.is_number
    }


def _poles(weight: Expr) -> set[Expr]:
    return _factors(sympy.fraction(sympy.factor(weight))[1])


def _clusters(weights: Weights, outside: Expr) -> Iterator[tuple[list[Expr], set[Expr]]]:
    """Exponents that meet at a pole, with those poles."""
    poles = set().union(*(_poles(each * outside) for each in weights.values()))
    clusters = {exponent: ([exponent], set[Expr]()) for exponent in weights}
    for u, v in combinations(weights, 2):
        if shared := poles & _factors(sympy.fraction(sympy.together(u - v))[0]):
            members = [each for each in weights if each in clusters[u][0] + clusters[v][0]]
            merged = members, clusters[u][1] | clusters[v][1] | shared
            clusters |= dict.fromkeys(members, merged)
    return (cluster for first, cluster in clusters.items() if cluster[0][0] == first)


def _derivative_weights(weights: Weights) -> dict[Expr, list[Expr]]:
    """A term tᵐ·exp(u) counts as the m-th derivative at u, which makes u a repeated node."""
    common = set.intersection(*(u.free_symbols for u in weights if u != 0))
    for t in sorted(common, key=sympy.default_sort_key, reverse=True):
        if all(not (sympy.factor(u) / t).has(t) for u in weights if u != 0):
            parts = {
                u: sympy.collect(sympy.expand_mul(w), t, evaluate=False) for u, w in weights.items()
            }
            powers = {p: p.as_coeff_exponent(t) for each in parts.values() for p in each}
            if all(c == 1 and n.is_Integer for c, n in powers.values()) and not any(
                c.has(t) for each in parts.values() for c in each.values()
            ):
                least = min(n for _, n in powers.values())
                return {
                    u: [
                        each.get(t**n, 0) * t**n
                        for n in range(least, max(powers[p][1] for p in each) + 1)
                    ]
                    for u, each in parts.items()
                }
    return {u: [weight] for u, weight in weights.items()}


def _newton_weights(nodes: list[Expr], derivatives: dict[Expr, list[Expr]]) -> list[Expr]:
    z = sympy.Dummy("z")
    result = []
    for count in range(len(nodes)):
        basis = Mul(*(z - node for node in nodes[:count]))
        terms = (
            weight * sympy.factor(basis.diff(z, order).xreplace({z: u}))
            for u, weights in derivatives.items()
            for order, weight in enumerate(weights)
        )
        result.append(sympy.factor(Add(*terms)))
    return result


def _have_one_sign(weights: list[Expr]) -> bool:
    """Whether they do when every symbol is positive, as rates and times are."""
    weights = [each for each in weights if each != 0]
    ratios = sympy.Tuple(*(sympy.factor(each / weights[0]) for each in weights))
    positive = {each: sympy.Dummy(positive=True) for each in ratios.free_symbols}
    return all(each.is_nonnegative for each in ratios.xreplace(positive))


def _newton_term(weight: Expr, nodes: list[Expr], rewrite: Rewrite) -> Expr:
    """`weight` times the divided difference of exp over `nodes`."""
    exponents = [rewrite(sympy.factor_terms(each)) for each in nodes]
    if len(set(nodes)) == 1:
        return rewrite(weight) * exp(exponents[0]) / sympy.factorial(len(nodes) - 1)
    if len(nodes) > 2:
        return rewrite(weight) * ExpDifference(*exponents)
    # The time cancels in weight/gap, so that quotient leaves the loop and stays finite with it.
    stated_gap = sympy.factor(Add(*nodes) if 0 in nodes else nodes[0] - nodes[1])
    gap, quotient = rewrite(stated_gap), rewrite(sympy.factor(weight / stated_gap))
    size, at_zero = Abs(gap, evaluate=False), Truncated(rewrite(weight))
    if 0 in nodes:
        return Select(WellBelow(size, NEGLIGIBLE_GAP), at_zero, quotient * expm1(gap))
    apart = -quotient * sympy.sign(gap, evaluate=False) * expm1(-size)
    return exp(Greatest(*exponents)) * Select(WellBelow(size, NEGLIGIBLE_GAP), at_zero, apart)


def _newton_form(
    weights: Weights, poles: set[Expr], outside: Expr, rewrite: Rewrite, or_mixed: bool = True
) -> Expr | None:
    """`outside` times the sum, if its poles go and, unless `or_mixed`, its terms share a sign."""
    derivatives = _derivative_weights({u: w * outside for u, w in weights.items()})
    if sum(map(len, derivatives.values())) > ExpDifference.MOST_NODES:
        return None
    tries = MOST_ORDERS_TRIED if len(weights) <= 4 else 1
    fallback = None
    for order in islice(permutations(weights), tries):
        nodes = [u for u in order for _ in derivatives[u]]
        new = _newton_weights(nodes, derivatives)
        if any(poles & _poles(each) for each in new):
            return None
        terms = [
            _newton_term(weight, nodes[: count + 1], rewrite)
            for count, weight in enumerate(new)
            if weight != 0
        ]
        if _have_one_sign(new):
            return Add(*terms)
        fallback = fallback or terms
    if not (fallback and or_mixed):
        return None
    # Neither form is free of subtraction, so take the one with the smaller terms at run time.
    direct = [
        rewrite(w * outside) * exp(rewrite(sympy.factor_terms(u))) for u, w in weights.items()
    ]
    sizes = [Add(*(Abs(each, evaluate=False) for each in form)) for form in (direct, fallback)]
    return Select(Prefers(*sizes), Add(*direct), Add(*fallback))


def _sum_without_poles(total: Expr, outside: Expr, rewrite: Rewrite) -> Expr | None:
    has_quotient = any(each.exp.is_negative for each in (total * outside).atoms(sympy.Pow))
    if not has_quotient or sympy.count_ops(total) > MOST_OPERATIONS:
        return None
    weights = {u: w for u, w in (_weights(total) or {}).items() if w != 0}
    stated = sympy.Tuple(outside, *weights.items())
    roots = any(not each.exp.is_Integer and each.base.is_Add for each in stated.atoms(sympy.Pow))
    if len(weights) < 2 or roots:
        return None
    clusters = list(_clusters(weights, outside))
    every_pole = set().union(*(poles for _, poles in clusters))
    if every_pole and len(clusters) > 1:
        # A distribution function also cancels against its leading 1, which has no pole.
        whole = _newton_form(weights, every_pole, outside, rewrite, or_mixed=False)
        if whole is not None:
            return whole
    parts, left = [], S.Zero
    for exponents, poles in clusters:
        cluster = {u: weights[u] for u in exponents}
        form = _newton_form(cluster, poles, outside, rewrite) if poles else None
        if form is None:
            left += Add(*(w * exp(sympy.factor_terms(u)) for u, w in cluster.items()))
        else:
            parts.append(form)
    return Add(*parts, rewrite(left) * rewrite(outside)) if parts else None


def without_poles(expression: Expr, rewrite: Rewrite) -> Expr | None:
    """A sum, or a product with such a sum among its factors, in divided differences."""
    if not expression.has(exp, expm1):
        return None
    # A pole only cancels in exact arithmetic.
    floats = expression.atoms(sympy.Float) - {each.exp for each in expression.atoms(sympy.Pow)}
    expression = expression.xreplace({each: sympy.Rational(each) for each in floats})
    if expression.is_Add:
        return _sum_without_poles(expression, S.One, rewrite)
    factors = dict(each.as_base_exp() for each in expression.args if not isinstance(each, exp))
    below = {base: n for base, n in factors.items() if n.is_Integer and n < 0 and not base.has(exp)}
    for base, power in factors.items():
        if not (below and (base.is_Add or base.func is expm1) and base.has(exp, expm1)):
            continue
        exponents = list(_weights(base) or ())
        gaps = set().union(*(_factors(u - v) for u, v in combinations(exponents, 2)))
        share = {b: sympy.ceiling(n / power) for b, n in below.items() if _factors(b) & gaps}
        if not (share and power.is_Integer and power > 0):
            continue
        # All of the denominators that can vanish; failing that, each alone and to the first power.
        choices = [Mul(*(b**n for b, n in share.items())), *(1 / b for b, n in share.items() if n)]
        for outside in dict.fromkeys(choices):
            form = _sum_without_poles(base, outside, rewrite)
            if form is not None:
                return form**power * rewrite(expression / base**power / outside**power)
    return None
