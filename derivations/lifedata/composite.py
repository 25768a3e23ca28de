"""Laws made from any family: one that starts at a location, and a mixture of two.

A family's kernels give the terms of a row: its log-likelihood, gradient and Hessian. These give
the terms of the new law from those, so they serve a researcher's own family too.
"""

from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import combinations_with_replacement
from typing import Any

import mpmath
import sympy
from sympy import Expr, Function, Piecewise, Rational, Symbol, exp, log, symbols
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import FINITE, NUMBER, Domain
from relsym.derivations import Page, derivation, numeric, proved
from relsym.derivations.lifedata.notation import SUMMAND, a, b, t, x

u, c = symbols("u c", real=True)

_TERM = Domain(-3, 3, FINITE)
_PLAIN: dict[str, Any] = {"tuned": False, "rewrite": False, **SUMMAND}


def _orders(coordinates: Sequence[Any]) -> list[tuple[Any, ...]]:
    return [by for order in range(3) for by in combinations_with_replacement(coordinates, order)]


def _suffix(by: Sequence[Symbol]) -> str:
    return "".join(each.name for each in by)


def _symbols(name: str, coordinates: Sequence[Symbol]) -> list[Symbol]:
    """A function's value, gradient and the upper triangle of its Hessian."""
    return [
        Symbol(f"{name}_{_suffix(by)}" if by else name, real=True) for by in _orders(coordinates)
    ]


def _terms(formula: Expr, coordinates: Sequence[Symbol]) -> list[Expr]:
    return [formula.diff(*by) if by else formula for by in _orders(coordinates)]


def _named(terms: Sequence[Expr], coordinates: Sequence[Symbol]) -> dict[str, Expr]:
    names = (f"d_{_suffix(by)}" if by else "value" for by in _orders(coordinates))
    return dict(zip(names, terms, strict=True))


def _chain(outer: Expr, inner: Sequence[Symbol], by: Sequence[Symbol]) -> list[Expr]:
    """The terms of `outer`, in which each of `inner` is a function of the coordinates."""
    functions = {each: Function(each.name)(*by) for each in inner}
    names = {
        derivative: name
        for each in inner
        for name, derivative in _given(each.name, functions[each], by).items()
    }
    return [each.xreplace(names) for each in _terms(outer.subs(functions), by)]


def _given(name: str, formula: Expr, coordinates: Sequence[Symbol]) -> dict[Symbol, Expr]:
    return dict(zip(_symbols(name, coordinates), _terms(formula, coordinates), strict=True))


def _by_differences(function: Any, size: int) -> Any:
    """The terms of an mpmath function, by its numerical differentiation."""
    orders = [tuple(map(by.count, range(size))) for by in _orders(range(size))]
    return cache(lambda *point: [mpmath.diff(function, point, order) for order in orders])


def _weibull_survival(t: Any, log_shape: Any, log_scale: Any) -> Any:
    return mpmath.exp(-((t / mpmath.exp(log_scale)) ** mpmath.exp(log_shape)))


# The checks of a location take Weibull rows at these coordinates, with the first failure at time 2.
_POINT = {a: Rational(1, 2), b: Rational(1, 3), u: Rational(-2, 5)}
_SURVIVING = -exp(exp(a) * (x - b))
_FAILING = a + exp(a) * (x - b) + _SURVIVING


def _shifted_survival(time: Any, *at: Any) -> Any:
    return _weibull_survival(time - 2 * (1 - mpmath.exp(at[2])), *at[:2])


def _shifted_density(time: Any, *at: Any) -> Any:
    surviving, since = _shifted_survival(time, *at), time - 2 * (1 - mpmath.exp(at[2]))
    return -mpmath.exp(at[0]) / since * mpmath.log(surviving) * surviving


def _against(claim: str, given: Callable[[], dict[Symbol, Expr]], probability: Any) -> Any:
    """Checks of terms in the symbols that are `given`, by differences of a log probability."""
    expected = _by_differences(lambda *at: mpmath.log(probability(*at)), 3)
    numbers = cache(lambda: {key: each.subs(_POINT).evalf(70) for key, each in given().items()})

    def checks(stated: list[Expr]) -> list[Any]:
        def found(*_: Any) -> list[Expr]:
            plain = (each.replace(expm1, lambda z: exp(z) - 1) for each in stated)
            return [each.xreplace(numbers()) for each in plain]

        return [
            numeric(f"Differences of a shifted Weibull {claim} agree", found, expected, [_POINT])
        ]

    return checks


@derivation("Life data: a fitted location")
def location(page: Page) -> None:
    """Nothing fails before the location, and from then on the family's law runs.

    The location must come before the first failure, at T. It is moved by u, the logarithm of the
    share of T that comes after it, so that no step can take it past that failure.
    """
    first = Symbol("T", positive=True)
    since = page.premise(
        "since", t - first * (1 - exp(u)), "The time since the location, which replaces t."
    )
    _shifted_points(page, log(since), first)
    _shifted_intervals(page, log(since).subs(first, 2))


def _shifted_points(page: Page, log_time: Expr, first: Symbol) -> None:
    share, log_since, density = symbols("share log_since density", real=True)
    # A row depends on time only through log t − b, so a later log time is a lower b.
    moved, inner = Function("moved")(u), _symbols("row", [a, b])
    taylor: Any = sum(
        each * sympy.prod(by) / (2 if len(set(by)) < len(by) else 1)
        for each, by in zip(inner, _orders([a, b]), strict=True)
    )
    whole = taylor.subs(b, b - moved) - density * (log_since + moved)
    bend = sympy.cancel(log_time.diff(u, 2).subs(t, *sympy.solve(log_time.diff(u) - share, t)))
    at_point = [(moved.diff(u, 2), bend), (moved.diff(u), share), (moved, 0), (a, 0), (b, 0)]
    terms = [sympy.expand(each.subs(at_point)) for each in _terms(whole, [a, b, u])]

    def given(row: Expr, failed: int) -> dict[Symbol, Expr]:
        at_three = log_time.subs({t: 3, first: 2})
        own = _given("row", row.subs(x, at_three), [a, b])
        return own | {log_since: at_three, share: at_three.diff(u), density: sympy.S(failed)}

    page.result(
        "shifted_terms",
        terms,
        "A row's log-likelihood, gradient and Hessian in a, b and u, from the family's own. "
        "share is the slope of log_since in u; density is 1 for a failure and otherwise 0.",
        checks=[
            _against("survival", partial(given, _SURVIVING, 0), partial(_shifted_survival, 3)),
            _against("density", partial(given, _FAILING, 1), partial(_shifted_density, 3)),
        ],
    )
    arguments = dict.fromkeys([*inner, log_since], _TERM)
    page.kernel(
        "shifted_terms",
        arguments | dict.fromkeys([share, density], Domain(0, 1, FINITE)),
        _named(terms, [a, b, u]),
        "The terms of a row in a, b and the location's u, from those in a and b.",
        **_PLAIN,
    )


def _shifted_intervals(page: Page, log_time: Expr) -> None:
    wide, narrow = symbols("wide narrow", real=True)
    odds, coordinates = Symbol("odds", positive=True), [a, b, u]

    def in_the_odds(term: Expr) -> Expr:
        plain = sympy.cancel(term.subs(narrow, wide + log(odds / (1 + odds))))
        return sympy.collect(sympy.expand(plain), odds, sympy.factor)

    chained = _chain(log(exp(wide) - exp(narrow)), [wide, narrow], coordinates)
    between = [wide + log(-expm1(narrow - wide)), *map(in_the_odds, chained[1:])]
    steps = [(odds, 1 / expm1(wide - narrow))]

    def given() -> dict[Symbol, Expr]:
        start, end = (_SURVIVING.subs(x, log_time.subs(t, time)) for time in (3, 4))
        return _given("wide", start, coordinates) | _given("narrow", end, coordinates)

    page.result(
        "shifted_between_terms",
        [each.subs(steps) for each in between],
        "The same for a failure in an interval, from the terms of the two tails.",
        checks=_against(
            "interval", given, lambda *at: _shifted_survival(3, *at) - _shifted_survival(4, *at)
        ),
    )
    levels = {wide: Domain(-3, 0, NUMBER), narrow: Domain(-700, -3.5, NUMBER)}
    arguments = [*_symbols("wide", coordinates), *_symbols("narrow", coordinates)]
    page.kernel(
        "shifted_between_terms",
        {each: levels.get(each, _TERM) for each in arguments},
        _named(between, coordinates),
        "The terms of an interval in a, b and u, from those of its two tails.",
        steps=steps,
        **_PLAIN,
    )


def _log_one_plus_exp(exponent: Expr) -> Expr:
    return sympy.Max(exponent, 0) + log1p(exp(-abs(exponent)))


@derivation("Life data: a mixture, and a fraction that never fails")
def mixture(page: Page) -> None:
    """Each unit follows the first law with the probability p, and otherwise the second.

    A unit that never fails is a second law with the likelihood 1 for a suspension and 0 for a
    failure. p is moved by its log odds c.
    """
    one, two = symbols("one two", real=True)
    own, other = (a, b), symbols("e f", real=True)
    coordinates = [*own, *other, c]
    p = 1 / (1 + exp(-c))
    plain = page.premise(
        "mixed",
        log(p * exp(one) + (1 - p) * exp(two)),
        "A row's log-likelihood, from its log-likelihoods under the two laws.",
    )
    lead, first, second, weight, rest = symbols("lead first second weight rest", real=True)
    steps = [
        (lead, one - two + c),
        (first, 1 / (1 + exp(-lead))),
        (second, 1 / (1 + exp(lead))),
        (weight, p),
        (rest, p.subs(c, -c)),
    ]
    value = Piecewise(
        (one - _log_one_plus_exp(-c), lead > 0), (two - _log_one_plus_exp(c), True)
    ) + log1p(exp(-abs(lead)))

    # The derivatives of the plain form, in the row's shares in each law.
    shares = {one: first, two: second, c: first * rest - second * weight}
    signs = {one: 1, two: -1, c: 1}
    partials = {(each,): shares[each] for each in shares} | {
        (x, y): signs[x] * signs[y] * first * second - (weight * rest if x == y == c else 0)
        for x, y in combinations_with_replacement(shares, 2)
    }

    def in_full(formula: Expr) -> Expr:
        return formula.subs(steps[::-1])

    page.result(
        "shares",
        [in_full(each) for each in partials.values()],
        "Its first and second derivatives by one, two and c. The first is the probability that the "
        "row's unit follows the first law.",
        checks=[
            proved(
                "They are the derivatives of the plain form",
                [in_full(each) for each in partials.values()],
                [plain.diff(*by) for by in partials],
                using=lambda residual: sympy.cancel(
                    sympy.expand(residual, mul=False, multinomial=False)
                ),
            )
        ],
    )
    inner = {one: _symbols("one", own), two: _symbols("two", other)}

    def slope(of: Symbol, *by: Symbol) -> Expr:
        if of == c:
            return sympy.Integer(by == (c,))
        known = dict(zip(_orders(own if of == one else other), inner[of], strict=True))
        return known.get(by, sympy.S.Zero)

    def second_order(x: Symbol, y: Symbol) -> Expr:
        return sum(
            partials[i, j] * (slope(i, x) * slope(j, y) + int(i != j) * slope(j, x) * slope(i, y))
            for i, j in combinations_with_replacement(shares, 2)
        )

    terms = [value] + [
        sum(partials[(each,)] * slope(each, *by) for each in shares)
        + (second_order(*by) if len(by) == 2 else 0)
        for by in _orders(coordinates)[1:]
    ]
    laws = _given("one", -exp(exp(a) * (1 - b)), own) | _given(
        "two", -exp(exp(other[0]) * (1 - other[1])), other
    )

    def surviving(*at: Any) -> Any:
        share = 1 / (1 + mpmath.exp(-at[4]))
        both = [_weibull_survival(mpmath.e, *each) for each in (at[:2], at[2:4])]
        return mpmath.log(share * both[0] + (1 - share) * both[1])

    by_differences = _by_differences(surviving, 5)
    page.result(
        "mixed_terms",
        [in_full(each) for each in terms],
        "The row's log-likelihood with its gradient and Hessian in the coordinates of both laws, "
        "a, b and e, f, and in c.",
        checks=lambda stated: [
            numeric(
                "Differences of the survival of two Weibull laws agree",
                [each.xreplace(laws).replace(log1p, lambda z: log(1 + z)) for each in stated],
                by_differences,
                [
                    dict(
                        zip(
                            coordinates,
                            map(Rational, (1, 1, -1, 3, odds), (2, 3, 4, 5, 2)),
                            strict=True,
                        )
                    )
                    for odds in (-3, 7)
                ],
            )
        ],
    )
    levels = dict.fromkeys([one, two], Domain(-60, 3, NUMBER)) | {c: Domain(-20, 20, FINITE)}
    doc = "The log-likelihood of a row under a mixture, from those under its two laws"
    page.kernel("log_mixed", levels, value, f"{doc}.", steps=steps[:1], computes="mixed", **_PLAIN)
    page.kernel(
        "mixed_terms",
        {each: levels.get(each, _TERM) for each in (*inner[one], *inner[two], c)},
        _named(terms, coordinates),
        f"{doc}, with its gradient and Hessian.",
        steps=steps,
        **_PLAIN,
    )
