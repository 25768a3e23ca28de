"""Ways to bring a residual to zero, and what to try when none of them does."""

from collections.abc import Callable, Iterator

import sympy
from sympy import Dummy, Eq, Expr, Integral, Ne, Piecewise, Symbol

from relsym.derivations.framework.time_limit import OutOfTime, time_limit

SECONDS_PER_INTEGRAL = 8
_VARIABLES = {True: Dummy("v", positive=True), False: Dummy("v", real=True)}


def _numerator(residual: Expr) -> Expr:
    return sympy.expand(sympy.together(residual).as_numer_denom()[0])


def _by_algebra(residual: Expr) -> bool:
    return bool(
        _numerator(sympy.expand(sympy.expand_func(residual))) == 0
        or sympy.powsimp(sympy.expand(residual)) == 0
        or sympy.simplify(residual) == 0
    )


def _special_cases(difference: Expr) -> list[dict[Symbol, Expr]] | None:
    """Substitutions that cover all the zeros of `difference`, or None if they are not known."""
    cases = []
    for factor in sympy.Mul.make_args(sympy.factor(sympy.numer(sympy.together(difference)))):
        base = factor.base if factor.is_Pow and factor.exp.is_positive else factor
        if base.is_nonzero:
            continue
        slopes = ((each, base.diff(each)) for each in sorted(base.free_symbols, key=str))
        linear = [
            (each, slope) for each, slope in slopes if slope.is_nonzero and not slope.has(each)
        ]
        if not linear:
            return None
        symbol, slope = linear[0]
        cases.append({symbol: sympy.expand(symbol - base / slope)})
    return cases


def _by_cases(residual: Expr) -> bool:
    """Each branch of a Piecewise; that for special parameters only at those parameters."""
    tests = {x for each in residual.atoms(Piecewise) for x in each.atoms(sympy.Rel)}
    test = min(tests, key=sympy.default_sort_key)
    if isinstance(test, Eq | Ne) and (cases := _special_cases(test.lhs - test.rhs)) is not None:
        general = residual.xreplace({test: sympy.S(isinstance(test, Ne))})
        special = residual.xreplace({test: sympy.S(isinstance(test, Eq))})
        return vanishes(general) and all(vanishes(special.subs(each)) for each in cases)
    return all(vanishes(residual.xreplace({test: each})) for each in (sympy.true, sympy.false))


def _tidied(residual: Expr) -> Expr:
    """With one variable for all integrals, known to be positive where it is, and powers merged."""

    def tidy(integral: Integral) -> Expr:
        if len(integral.limits) > 1 or len(integral.limits[0]) < 3:
            return integral
        ((variable, low, high),) = integral.limits
        if integral.function.has(Integral) or not (low.is_extended_real and high.is_extended_real):
            return integral
        common = _VARIABLES[bool(low.is_extended_nonnegative and high.is_extended_nonnegative)]
        body = sympy.expand_power_base(integral.function.xreplace({variable: common}))
        body = sympy.powsimp(sympy.powdenest(body).replace(sympy.exp, _merged_exponential))
        constant, rest = sympy.factor_terms(body).as_independent(common, as_Add=False)
        return constant * Integral(rest, (common, low, high))

    return residual.xreplace({each: tidy(each) for each in residual.atoms(Integral)})


def _merged_exponential(power: Expr) -> Expr:
    return sympy.exp(sympy.expand(power))


def substituting(inner: Expr) -> Callable[[Expr], Expr]:
    """A step for `proved`: each integral over a variable of `inner` gets `inner` as its variable.

    Examples
    --------
    >>> from relsym.derivations import proved
    >>> u, k = sympy.symbols("u k", positive=True)
    >>> life = Integral(k * u**k * sympy.exp(-(u**k)), (u, 0, sympy.oo))
    >>> proved("", life, sympy.gamma(1 + 1 / k), using=substituting(u**k)).run().verdict
    'holds'
    """

    def substitute(residual: Expr) -> Expr:
        chosen = (each for each in residual.atoms(Integral) if inner.has(*each.variables))
        return residual.xreplace({each: _transformed(each, inner) for each in chosen})

    return substitute


def _transformed(integral: Integral, inner: Expr) -> Expr:
    ends = [inner.subs(integral.variables[0], each) for each in integral.limits[0][1:]]
    positive = all(each.is_extended_nonnegative for each in ends)
    return integral.transform(inner, Dummy("w", positive=True) if positive else Dummy("w"))


def _substitutions(residual: Expr) -> Iterator[Expr]:
    """With a new variable in one integral: a part of its integrand that is a power of the old."""
    for integral in sorted(residual.atoms(Integral), key=sympy.default_sort_key):
        variable = integral.variables[0]
        if variable != _VARIABLES[True]:
            continue
        parts = [x for each in integral.function.atoms(sympy.Function) for x in each.args]
        terms = {term for part in parts if part.has(variable) for term in sympy.Add.make_args(part)}
        for term in sorted(terms, key=sympy.default_sort_key):
            constant, power = term.as_coeff_exponent(variable)
            inner = abs(constant) * variable**power
            if power.is_positive and not constant.has(variable) and inner != variable:
                yield _tidied(residual.xreplace({integral: _transformed(integral, inner)}))


def _within(seconds: float, attempt: Callable[..., bool], *arguments: Expr) -> bool:
    try:
        with time_limit(seconds):
            return attempt(*arguments)
    except (OutOfTime, NotImplementedError, ValueError):
        return False


def _once_done(residual: Expr) -> bool:
    residual = residual.doit()
    if _has_cases(residual) and not residual.has(Integral) and _by_cases(residual):
        return True
    return _by_algebra(residual)


def _by_integration(residual: Expr) -> bool:
    forms = [_tidied(residual)]

    def cancels() -> bool:
        forms.extend(_substitutions(forms[0]))
        return any(_numerator(each) == 0 for each in forms)

    return _within(SECONDS_PER_INTEGRAL, cancels) or any(
        _within(SECONDS_PER_INTEGRAL, _once_done, each)
        for each in dict.fromkeys([forms[0], residual, *forms[1:3]])
    )


def _has_cases(residual: Expr) -> bool:
    """Whether it branches on its free symbols, rather than on the variable of a sum or integral."""
    tests = [x for each in residual.atoms(Piecewise) for x in each.atoms(sympy.Rel)]
    return bool(tests) and not residual.has(Integral, sympy.Sum, sympy.Product)


def vanishes(residual: Expr) -> bool:
    """Whether the residual can be shown to be zero."""
    if residual == 0:
        return True
    if _has_cases(residual):
        return _by_cases(residual) or _by_algebra(residual)
    if _numerator(residual) == 0:
        return True
    return _by_integration(residual) if residual.has(Integral) else _once_done(residual)


_HINTS: list[tuple[tuple[type, ...], str]] = [
    (
        (Integral,),
        "give the integral a new variable with using=substituting(...), or prove that the "
        "derivatives of the sides agree and that the sides meet at one point",
    ),
    (
        (sympy.Sum, sympy.Product),
        "prove the first case and the step of an induction, or each size with proved_up_to",
    ),
    (
        (Piecewise, sympy.Min, sympy.Max, sympy.Abs),
        "prove each case apart, by substituting x = y + gap with a positive symbol gap; "
        'integrate(..., conds="none") leaves out the special cases',
    ),
    ((sympy.gamma, sympy.factorial, sympy.binomial), "compare the ratio with 1, using=gammasimp"),
    (
        (sympy.log, sympy.Pow),
        "declare the symbols positive=True, and write a probability as 1/(1 + x) with x positive",
    ),
]


def hint(residual: Expr) -> str:
    """What to try next on a residual that would not vanish."""
    found = (advice for kinds, advice in _HINTS if residual.has(*kinds))
    first = next(found, "pass the step that it needs as using=")
    return f"Try this: {first}. Failing that, numeric(...) compares the sides at points."
