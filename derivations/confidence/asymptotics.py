"""The bound for parallel units at short times."""

from functools import cache

import sympy
from sympy import Expr, Sum, Symbol, symbols

from relsym.derivations.confidence.timed import Delta, T, beta, n, over_units, parallel, t
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_up_to
from relsym.derivations.framework.sources import TIMED_TESTS


def _two_terms(expression: Expr) -> tuple[Expr, Expr]:
    series = sympy.expand(expression.series(t, 0, 2).removeO())
    return series.coeff(t, 0), series.coeff(t, 1)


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
    page.result(
        "multiplier",
        trial.subs(solved),
        "β to first order in t.",
        equation="Theorem 1",
        checks=[proved("C₁ is the printed one", solved[drift], Delta**2 * S / (2 * n**3))],
    )

    leading, following = _two_terms((parallel["unit"] / t).subs(beta, trial))
    first = sympy.cancel(leading.subs(solved).subs(T, geometric))
    decay = sympy.factor(-summed(following / leading).subs(solved))

    @cache
    def with_units(count: int) -> tuple[list[Expr], list[Expr]]:
        tested = symbols(f"T_1:{count + 1}", positive=True)
        values = {n: count, S: sum(1 / each for each in tested)}
        bound = sympy.prod((parallel["unit"] / t).subs(T, each) for each in tested)
        bound = bound.subs(beta, trial.subs(solved).subs(values))
        at_zero = (first * geometric).subs(values) ** count / sympy.prod(tested)
        return [bound.subs(t, 0), bound.diff(t).subs(t, 0)], [
            at_zero,
            -at_zero * decay.subs(values),
        ]

    page.result(
        "bound",
        (first * t) ** n * (1 - decay * t),
        "The bound to second order. Its first factor is the paper's short formula.",
        equation="Theorem 1",
        runtime="confidence.parallel_bound",
        checks=[
            proved("the leading factor is the printed one", first, Delta / (n * geometric)),
            proved("C₂ is the printed one", decay, Delta * S / (2 * n)),
            proved_up_to("it is the series of the whole product", 3, with_units),
        ],
    )
    pooled = parallel["identical"].base.subs(over_units(Sum, T), n * arithmetic)
    pooled_first, pooled_next = _two_terms(pooled / t)
    pooled_decay = sympy.cancel(-n * pooled_next / pooled_first)
    page.result(
        "identical",
        (pooled_first * t) ** n * (1 - pooled_decay * t),
        "The bound for identical units, to second order.",
        equation="Theorem 1",
        checks=[proved("C₃ is the printed one", pooled_decay, Delta / (2 * arithmetic))],
    )
    page.result(
        "gain",
        (first / pooled_first) ** n,
        "The ratio of the two bounds as t → 0.",
        equation="(12)",
        checks=[
            proved("it is the ratio of the means", first / pooled_first, arithmetic / geometric)
        ],
    )
