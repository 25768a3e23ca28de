"""The polynomial bounds of any order, as a recurrence over their terms."""

from functools import partial
from itertools import combinations_with_replacement

import sympy
from sympy import Add, Expr, IndexedBase, Mul, S, Symbol, integrate

from relsym.codegen import NON_NEGATIVE, POSITIVE, PROBABILITY, Domain, Recurrence
from relsym.derivations import Check, Page, proved_up_to
from relsym.derivations.passage.polynomials import (
    complete_symmetric,
    integrated_terms,
    partial_sums,
    series_term,
    symmetric_step,
)
from relsym.derivations.passage.solution import rate_symbols, s, t

MAX_LEVELS = 5000
EPSILON = S(2) ** -52

Formulas = dict[str, Expr]

fraction, degree, growth, first = sympy.symbols("fraction degree growth first", positive=True)
i, order = sympy.symbols("i order", nonnegative=True, integer=True)
odd, pair = (IndexedBase(name, shape=(order,), positive=True) for name in ("odd", "pair"))
STATES = sympy.symbols("a share total slack", real=True)
SPAN = Domain(1e-100, 1e100)


def _last_part(page: Page) -> Expr:
    part = 1 - (1 - fraction) ** degree
    page.result(
        "last_part",
        part,
        "The share of a term t^degree of an integral that comes from the last fraction of (0, t).",
        checks=lambda part: [
            proved_up_to(
                "it is the ratio of the integrals",
                5,
                lambda n: (
                    part.subs(degree, n),
                    integrate(s ** (n - 1), (s, t - fraction * t, t))
                    / integrate(s ** (n - 1), (s, 0, t)),
                ),
            )
        ],
    )
    domains = {fraction: Domain(0, 1), degree: Domain(1, 2 * MAX_LEVELS)}
    page.kernel("last_part", domains, part, "What a window keeps of one term.", tuned=False)
    return part


def _symmetric_step(page: Page) -> None:
    rate, fewer, lower = sympy.symbols("rate fewer lower", positive=True)

    def monomials(levels: int, degree: int) -> Expr:
        choices = combinations_with_replacement(rate_symbols(levels), degree)
        return Add(*(Mul(*each) for each in choices))

    page.result(
        "symmetric_step",
        symmetric_step(fewer, lower, rate),
        "hₖ with one more rate, from hₖ without it and from hₖ₋₁ with it.",
        checks=lambda step: proved_up_to(
            "it gives the sum of all monomials of that degree in three rates",
            4,
            lambda k: (
                step.subs(
                    {fewer: monomials(2, k), lower: monomials(3, k - 1), rate: rate_symbols(3)[2]}
                ),
                monomials(3, k),
            ),
        ),
    )
    page.kernel(
        "symmetric_step",
        {fewer: SPAN, lower: SPAN, rate: SPAN},
        symmetric_step(fewer, lower, rate),
        "A complete symmetric polynomial with one more rate.",
        tuned=False,
    )


def _of_term(ratio: Expr, rates: list[Symbol], k: int, times: int) -> Expr:
    """The stated ratio for term k, in the series that is integrated so many times."""
    before, own = complete_symmetric(rates, k)[-2:]
    return ratio.subs({growth: own / before, degree: len(rates) - 1 + times + k})


def _term_ratio(page: Page) -> Expr:
    own, before = series_term(S.One, growth, 1, degree, t), series_term(S.One, 1, 0, degree - 1, t)
    ratio = sympy.simplify(-own / before / t)
    rates = rate_symbols(2)

    def steps(ratio: Expr, k: int) -> tuple[Expr, Expr]:
        before, own = integrated_terms(rates, t, k + 1, 1)[-2:]
        return -before * t * _of_term(ratio, rates, k, 1), own

    page.result(
        "term_ratio",
        ratio,
        "The size of a term of the polynomial bounds over that of the one before it, per unit of "
        "time. Ratios stay in range where the terms' own factors do not.",
        checks=lambda ratio: proved_up_to("it gives the next term", 3, partial(steps, ratio)),
    )
    page.kernel(
        "term_ratio",
        {growth: SPAN, degree: Domain(1, 2 * MAX_LEVELS, POSITIVE)},
        ratio,
        "A term over the one before it.",
        tuned=False,
    )
    return ratio


def _recurred(step: Formulas, ends: Formulas, count: Expr = order) -> Formulas:
    """The bounds of that order: so many pairs of terms, of which the last gives the two ends."""
    finals = Recurrence(list(step.values()), STATES, i, [1, first, 0, 0], count - 1)
    last = {i: count - 1, **dict(zip(STATES, finals, strict=True))}
    return {name: each.xreplace(last) for name, each in ends.items()}


def _alternating_sums(page: Page, last_part: Expr, ratio: Expr) -> None:
    term, share, total, slack = STATES
    r, epsilon = sympy.symbols("r epsilon", positive=True)

    def share_after(terms: int) -> Expr:
        """What a window leaves out shrinks by the same factor with each degree."""
        return share + (1 - share) * sympy.factor(last_part.subs(degree, terms))

    taken = t * odd[i] * share_after(1)
    # In units of epsilon, more than the rounding of a term and of the exact value together.
    allowance = 4 * (r + 2 * i) + 32
    step = {
        "a": term * t**2 * pair[i],
        "share": share_after(2),
        "total": total + term * (share - taken),
        "slack": slack + term * (share + taken) * allowance,
    }
    ends = {
        "lower": step["total"] - epsilon * step["slack"],
        "upper": total + term * share + epsilon * (slack + term * share * allowance),
    }
    rates = rate_symbols(2)

    def in_window(step: Formulas, ends: Formulas, count: int) -> tuple[list[Expr], list[Expr]]:
        ratios = [_of_term(ratio, rates, k + 1, 2) for k in range(2 * count)]
        given = {odd[k]: ratios[2 * k] for k in range(count)}
        given |= {pair[k]: ratios[2 * k] * ratios[2 * k + 1] for k in range(count)}
        given |= {epsilon: S.Zero, first: last_part.subs(degree, len(rates) + 1)}
        (leading,) = integrated_terms(rates, t, 1, 2)
        sums = _recurred(step, ends, S(count)).values()
        whole, early = (partial_sums(rates, end, count, 2) for end in (t, t - fraction * t))
        return (
            [leading * each.doit().xreplace(given) for each in sums],
            [each - part for each, part in zip(whole, early, strict=True)],
        )

    def widened(step: Formulas, ends: Formulas, count: int) -> tuple[list[Expr], list[Expr]]:
        given = {odd[k]: 1 / S(2 * k + 1) for k in range(count)}
        given |= {pair[k]: 1 / S((2 * k + 1) * (2 * k + 2)) for k in range(count)}
        sums = _recurred(step, ends, S(count)).values()
        parts = [allowance.subs(i, k // 2) * t**k / sympy.factorial(k) for k in range(2 * count)]
        return (
            [each.doit().xreplace({**given, first: S.One}).diff(epsilon) for each in sums],
            [-Add(*parts), Add(*parts[:-1])],
        )

    def checks(step: Formulas, ends: Formulas, size: int) -> list[Check]:
        return [
            proved_up_to(
                "without rounding, they bound the integral of Q over the last fraction of (0, t)",
                size,
                partial(in_window, step, ends),
            ),
            proved_up_to(
                "on the series of exp(−t), each term moves its bounds outward by its allowance",
                size,
                partial(widened, step, ends),
            ),
        ]

    page.result(
        "pair_of_terms",
        step,
        "Each order of the polynomial bounds adds one term and takes away the next. The terms are "
        "measured by the leading one, so the recurrence starts from a = 1 and empty sums.",
        checks=lambda step: checks(step, ends, 2),
    )
    page.result(
        "last_pair",
        ends,
        "The upper bound ends within the last pair, and the lower one after it. Both move outward "
        "by an allowance for rounding.",
        checks=lambda ends: checks(step, ends, 1),
    )

    def in_doubles(pair_of_terms: Formulas, last_pair: Formulas) -> Formulas:
        rounded = {name: each.xreplace({epsilon: EPSILON}) for name, each in last_pair.items()}
        return _recurred(pair_of_terms, rounded)

    shares, ratios = Domain(0, 1, PROBABILITY), Domain(0, 4, NON_NEGATIVE)
    page.kernel(
        "alternating_sums",
        {
            t: Domain(0, 10, NON_NEGATIVE),
            fraction: shares,
            first: shares,
            r: Domain(0, MAX_LEVELS, NON_NEGATIVE),
            odd: ratios,
            pair: ratios,
        },
        in_doubles(step, ends),
        "The polynomial bounds over their leading term, rounded outward.",
        tuned=False,
        # The allowance counts the roundings of this form.
        rewrite=False,
        computes=in_doubles,
    )


def bound(page: Page) -> None:
    last_part = _last_part(page)
    _symmetric_step(page)
    _alternating_sums(page, last_part, _term_ratio(page))
