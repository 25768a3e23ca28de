"""The bound for parallel units at short times."""

from typing import Any

import sympy
from sympy import Expr, Rational, Sum, Symbol, symbols

from relsym.derivations import TIMED_TESTS, Page, calls, derivation, proved, proved_up_to
from relsym.derivations.confidence.notation import Delta, T, beta, n, over_units, t
from relsym.derivations.confidence.timed import parallel


def _two_terms(expression: Expr) -> tuple[Expr, Expr]:
    series = sympy.expand(expression.series(t, 0, 2).removeO())
    return series.coeff(t, 0), series.coeff(t, 1)


def _at_zero(expression: Expr) -> list[Expr]:
    return [expression.subs(t, 0), expression.diff(t).subs(t, 0)]


@derivation("What it gains to know that units are identical", TIMED_TESTS)
def short_times(page: Page) -> None:
    """Expand the multiplier and both bounds in t.

    To first order the test times enter only through S = Σ 1/Tᵢ, their geometric mean T_g and their
    arithmetic mean T_c, so the series hold for any number of units.
    """
    S, geometric, arithmetic = symbols("S T_g T_c", positive=True)
    start, drift = Symbol("beta_0", positive=True), Symbol("C_1", real=True)
    inverse = Symbol("w", positive=True)

    def summed(term: Expr) -> Expr:
        constant, linear = sympy.expand(term.subs(T, 1 / inverse)).as_independent(
            inverse, as_Add=True
        )
        return n * constant + sympy.cancel(linear / inverse) * S

    trial = start + drift * t
    spent = [each.subs(beta, trial) for each in _two_terms(parallel["spending"])]
    orders = [summed(each) for each in _two_terms(spent[0] + spent[1] * t)]
    (solved,) = sympy.solve([orders[0] - Delta, orders[1]], [start, drift], dict=True)

    def tested(count: int) -> tuple[list[Symbol], dict[Symbol, Any]]:
        each = list(symbols(f"T_1:{count + 1}", positive=True))
        return each, {
            n: count,
            S: sum(1 / x for x in each),
            geometric: sympy.prod(x ** Rational(1, count) for x in each),
            arithmetic: sum(each) / count,
        }

    def solves(stated: Expr, count: int) -> tuple[list[Expr], list[Expr]]:
        spans, values = tested(count)
        first, second = _two_terms(parallel["spending"])
        total = sympy.Add(*((first + second * t).subs(T, each) for each in spans))
        return _at_zero(total.subs(beta, stated.subs(values))), [Delta, sympy.S(0)]

    page.step(
        orders,
        "Put β = β₀ + C₁t into its equation. The constant term is Δ, and the linear one is 0.",
        shown=["constant", "linear"],
    )
    multiplier = page.result(
        "multiplier",
        trial.subs(solved),
        "β to first order in t.",
        equation="Theorem 1",
        checks=lambda f: [
            proved_up_to("it solves (10) to that order", 3, lambda count: solves(f, count)),
            proved("C₁ is the printed one", f.diff(t), Delta**2 * S / (2 * n**3)),
        ],
    )

    leading, following = _two_terms((parallel["unit"] / t).subs(beta, trial))
    first = sympy.cancel(leading.subs(solved).subs(T, geometric))
    decay = sympy.factor(-summed(following / leading).subs(solved))

    def is_series(stated: Expr, count: int) -> tuple[list[Expr], list[Expr]]:
        spans, values = tested(count)
        bound = sympy.prod((parallel["unit"] / t).subs(T, each) for each in spans)
        short = sympy.expand(stated.subs(values) / t**count)
        return _at_zero(bound.subs(beta, multiplier.subs(values))), _at_zero(short)

    def decay_of(stated: Expr) -> Expr:
        return sympy.cancel(n / t - sympy.factor(stated.diff(t) / stated)).subs(t, 0)

    def at_short_times(assume: str) -> Any:
        spans, values = tested(3)
        case = {Delta: sympy.log(10), **dict(zip(spans, (20, 50, 300), strict=True))}
        return calls(
            "confidence.parallel_bound",
            lambda relsym, at: relsym.confidence.parallel_bound(at, [20, 50, 300], 0, 0.9, assume),
            {t: [1e-9, 1e-4]},
            expect=lambda f: f.subs(values).subs(case),
            tolerance=1e-10,
        )

    bound = page.result(
        "bound",
        (first * t) ** n * (1 - decay * t),
        "The bound to second order. Its first factor is the paper's short formula.",
        equation="Theorem 1",
        checks=lambda f: [
            proved_up_to("it is the series of the whole product", 3, lambda k: is_series(f, k)),
            proved("C₂ is the printed one", decay_of(f), Delta * S / (2 * n)),
        ],
        runtime=at_short_times("exponential"),
    )
    pooled = parallel["identical"].base.subs(over_units(Sum, T), n * arithmetic)
    pooled_first, pooled_next = _two_terms(pooled / t)
    pooled_decay = sympy.cancel(-n * pooled_next / pooled_first)

    def is_pooled_series(stated: Expr, count: int) -> tuple[Expr, Expr]:
        return stated.subs(n, count), (pooled**n).subs(n, count).series(t, 0, count + 2).removeO()

    identical = page.result(
        "identical",
        (pooled_first * t) ** n * (1 - pooled_decay * t),
        "The bound for identical units, to second order.",
        equation="Theorem 1",
        checks=lambda f: [
            proved_up_to("it is the series of (11)", 2, lambda k: is_pooled_series(f, k)),
            proved("C₃ is the printed one", decay_of(f), Delta / (2 * arithmetic)),
        ],
        runtime=at_short_times("identical"),
    )
    page.result(
        "gain",
        (first / pooled_first) ** n,
        "The ratio of the two bounds as t → 0.",
        equation="(12)",
        checks=lambda f: [
            proved("it is their ratio", f, sympy.simplify(bound / identical).subs(t, 0)),
            proved("it is the printed ratio of the means", f, (arithmetic / geometric) ** n),
        ],
    )
