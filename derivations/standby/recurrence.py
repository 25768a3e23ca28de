"""The recurrence that adds a spare, and the survivals that it gives."""

from collections.abc import Iterator
from functools import cache

from sympy import (
    Add,
    Expr,
    Function,
    Integral,
    Mul,
    Pow,
    Product,
    S,
    Sum,
    Symbol,
    Tuple,
    exp,
    factor,
    factorial,
    integrate,
    symbols,
)

from relsym.codegen.rewriting import normalising
from relsym.derivations.lifetimes.relations import rate, t, tau

__all__ = [
    "SAMPLE_TIMES",
    "P_m",
    "add_spare",
    "cold",
    "collected",
    "hot",
    "i",
    "integral_to_t",
    "integrals_done",
    "iterated",
    "laplace",
    "m",
    "rate",
    "standby_rate",
    "switch_rate",
    "switched",
    "t",
    "tau",
    "warm",
    "with_spares",
    "written_out",
]

standby_rate, switch_rate = symbols("standby_rate switch_rate", positive=True)
m = Symbol("m", integer=True, positive=True)
i = Symbol("i", integer=True, nonnegative=True)
P_m = Function("P_m")
"""The survival before one more spare is added."""
SAMPLE_TIMES = {t: [1e-3, 0.7, 25]}
_decay = Symbol("decay", positive=True)


def _terms(expression: Expr, time: Symbol) -> Iterator[tuple[Expr, int, Expr]]:
    """Each term c·timeⁿ·exp(−d·time) of a sum, as (c, n, d)."""
    frozen = {each: Symbol(f"_{n}") for n, each in enumerate(_denominators(expression, time))}
    thawed = {symbol: each for each, symbol in frozen.items()}
    for term in Add.make_args(expression.xreplace(frozen).expand()):
        constant, varying = term.as_independent(time, as_Add=False)
        polynomial = varying.replace(exp, lambda _: S.One)
        power = int(polynomial.as_coeff_exponent(time)[1])
        decay = -(varying / polynomial).diff(time).subs(time, 0)
        if (varying / (time**power * exp(-decay * time).expand())).powsimp() != 1:
            raise ValueError(f"{term} is not a power of {time} times an exponential")
        yield constant.xreplace(thawed), power, decay.expand()


def _denominators(expression: Expr, time: Symbol) -> set[Expr]:
    """Kept whole while expanding, as SymPy would move exponentials into them."""
    powers = (each for each in expression.atoms(Pow) if each.exp.is_negative)
    return {each for each in powers if each.base.is_Add and not each.has(time)}


@cache
def _antiderivative(power: int) -> Expr:
    return integrate(tau**power * exp(-_decay * tau), tau).expand()


def integral_to_t(integrand: Expr) -> Expr:
    """∫₀ᵗ dτ of a sum of powers times exponentials, term by term, which SymPy does slowly."""
    parts = []
    for constant, power, decay in _terms(integrand, tau):
        primitive = _antiderivative(power) if decay != 0 else integrate(tau**power, tau)
        ends = primitive.subs(tau, t) - primitive.subs(tau, 0)
        parts.append(constant * ends.subs(_decay, decay))
    return Add(*parts)


def integrals_done(formula: Expr) -> Expr:
    """With its integrals worked out, by `integral_to_t` where that applies."""

    def done(inner: Expr, *ends: Expr) -> Expr:
        is_to_t = ends == (Tuple(tau, 0, t),)
        return integral_to_t(inner.doit()) if is_to_t else integrate(inner.doit(), *ends)

    return formula.replace(Integral, done)


def laplace(function: Expr, s: Expr | int = 0) -> Expr:
    """∫₀^∞ exp(−s·t)·function dt of a sum of powers times exponentials. At s = 0 it is the area."""
    return Add(*(c * factorial(n) / (d + s) ** (n + 1) for c, n, d in _terms(function, t)))


def collected(function: Expr) -> Expr:
    """The same function, with one factored coefficient for each power and exponential."""
    groups: dict[Expr, list[Expr]] = {}
    for constant, power, decay in _terms(function, t):
        groups.setdefault(t**power * exp(-decay * t), []).append(constant)
    return Add(*(Mul(factor(Add(*parts)), shape) for shape, parts in groups.items()))


def written_out(formula: Expr, size: Symbol, value: int) -> Expr:
    """A formula for any `size` at one value, with its sums and products term by term."""
    formula = formula.subs(size, value)
    while ready := [x for x in formula.atoms(Sum, Product) if x.limits[0][1].is_number]:
        formula = formula.xreplace({each: normalising.written_out(each) for each in ready})
    return formula


@cache
def add_spare(survival: Expr, waits: Expr, works: Expr) -> Expr:
    """Survival with one more spare, which takes over at τ if it outlived its wait: (5.19).

    `waits` is the chance that the spare is usable at time `t`, and `works` that it then lasts a
    time `t`. All three are sums of powers of `t` times exponentials.

    Examples
    --------
    >>> add_spare(exp(-t), S.One, exp(-t))
    t*exp(-t) + exp(-t)
    """
    failure_density = -survival.diff(t)
    takes_over = (failure_density * waits).subs(t, tau)
    return collected(survival + integral_to_t(takes_over * works.subs(t, t - tau)))


@cache
def iterated(recurrence: Expr, first: Expr, spares: int) -> Expr:
    """The survival after so many rounds of a recurrence, stated as an integral of `P_m`."""
    if not spares:
        return first
    before = iterated(recurrence, first, spares - 1)
    stated = S(recurrence).replace(P_m, lambda time: before.subs(t, time))
    return collected(integrals_done(stated))


def with_spares(main: Expr, waits: Expr, works: Expr, spares: int) -> Expr:
    for _ in range(spares):
        main = add_spare(main, waits, works)
    return main


def warm(rate: Expr, standby_rate: Expr, spares: int) -> Expr:
    """Survival with `spares` spares that fail at `standby_rate` while they wait."""
    return with_spares(exp(-rate * t), exp(-standby_rate * t), exp(-rate * t), spares)


def hot(rate: Expr, spares: int) -> Expr:
    """Survival with `spares` spares that wear as if they worked."""
    return warm(rate, rate, spares)


def cold(rate: Expr, spares: int) -> Expr:
    """Survival with `spares` spares that cannot fail while they wait."""
    return warm(rate, S.Zero, spares)


def switched(rate: Expr, switch_rate: Expr, spares: int, main_switched: bool = True) -> Expr:
    """Survival with cold spares, each behind a switch that can fail at any time: (6.31)."""
    branch = exp(-(rate + switch_rate) * t)
    main = branch if main_switched else exp(-rate * t)
    return with_spares(main, exp(-switch_rate * t), branch, spares)
