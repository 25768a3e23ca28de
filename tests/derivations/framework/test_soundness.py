"""False statements that SymPy or a careless step would let through, and hard true ones."""

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import (
    Function,
    Integral,
    Matrix,
    Piecewise,
    Sum,
    binomial,
    exp,
    expand_log,
    integrate,
    log,
    oo,
    sqrt,
)

from relsym.derivations import (
    Check,
    derivation,
    matches_print,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
    substituting,
)
from relsym.derivations.framework import presentation, tactics

t, a, b, u = sympy.symbols("t a b u", positive=True)
n, k = sympy.symbols("n k", integer=True, nonnegative=True)
x = sympy.Symbol("x", nonnegative=True)
f = Function("f")


def nought(y):
    return (y + 1) ** 2 - y**2 - 2 * y - 1


FALSE = {
    "a series cut short": proved("", 1 - exp(-t), t, using=lambda e: e.series(t, 0, 2).removeO()),
    "a forced logarithm": proved(
        "", log((1 - b) ** 2), 2 * log(1 - b), using=lambda e: expand_log(e, force=True)
    ),
    "a step that gives 0": proved("", f(t).diff(t), f(t), using=lambda _: 0),
    "a step on an integral": proved("", Integral(f(u), (u, 0, t)), t, using=lambda _: 0),
    "an empty case": proved("", Sum((-1) ** k * binomial(n, k), (k, 0, n))),
    "false only at 0": proved("", sympy.sign(x), 1, using=lambda e: e.subs(x, 1)),
    "false only above 1": proved("", sqrt((1 - a) ** 2), 1 - a, using=lambda e: e.subs(a, 0)),
    "a wrong special case": proved("", Piecewise((t, sympy.Ne(a, 2)), (2 * t, True)), t),
    "0/0 in two symbols": proved("", nought(a) / nought(b), 7),
    "0/0 on both sides": proved("", t / nought(a), t / nought(a)),
    "a sign over 0": proved_sign("", 1 / nought(a) ** 2),
    "matrices of two shapes": proved("", Matrix(2, 3, range(6)), Matrix(3, 2, range(6))),
    "0/0 at a point": numeric("", a / t, 0, [{a: 0, t: 0}]),
    "no points": numeric("", t, a, (each for each in [])),
    "a test that says no": Check("", "proved", lambda: False),
    "a test that says no in SymPy": Check("", "proved", lambda: sympy.S(1) > 2),
    "a test that says something else": Check("", "proved", lambda: "wrong"),
    "a case that says no": proved_up_to("", 2, lambda _: Check("", "proved", lambda: False)),
    "a shorter proof inside": proved_up_to("", 9, lambda _: proved_up_to("", 1, lambda q: (q, 1))),
}


@pytest.mark.parametrize("name", FALSE)
def test_a_false_statement_never_holds(name):
    assert not FALSE[name].run().passed


def test_points_from_a_generator_serve_every_run():
    check = numeric("", t, a, ({t: each, a: 1} for each in [2]))
    assert [check.run().verdict for _ in range(2)] == ["refuted"] * 2


def test_a_fault_of_sympy_is_caught_at_a_point(monkeypatch):
    monkeypatch.setattr(tactics, "_numerator", lambda _: 0)
    assert proved("", exp(t), 1 + t).run().verdict == "refuted"


def test_a_step_that_changes_the_value_is_named_as_the_cause():
    outcome = proved("", (t + 1) ** 2, t**2 + 2 * t + 1, using=lambda e: e + 1).run()
    assert "does not keep the value" in outcome.detail


EXPRESSIONS = st.recursive(
    st.sampled_from([t, a, x, sympy.S(2)]),
    lambda parts: (
        st.tuples(parts, parts).map(lambda two: two[0] + two[1])
        | st.tuples(parts, parts).map(lambda two: two[0] * two[1])
        | parts.map(lambda one: exp(-one))
        | parts.map(lambda one: 1 / (1 + one))
    ),
    max_leaves=6,
)


@settings(max_examples=20)
@given(EXPRESSIONS)
def test_points_refute_no_identity_and_every_small_slip(expression):
    assert proved("", expression, sympy.together(expression)).run().verdict != "refuted"
    slipped = expression * (1 + sympy.Rational(1, 10**20))
    assert proved("", expression, slipped, using=lambda _: 0).run().verdict == "refuted"


def test_the_cases_that_integrate_returns_are_proved_apart():
    integrand = exp(-(a - 2) * b * u)
    area = integrate(integrand, (u, 0, t))
    assert area.has(Piecewise)
    assert proved("", area.diff(t), integrand.subs(u, t)).run().passed


@pytest.mark.parametrize(
    "check",
    [
        proved("", Integral(exp(-u - (a * u ** (1 / b)) ** b), (u, 0, oo)), 1 / (1 + a**b)),
        proved("", a * Integral(f(a * u), (u, 0, oo)), Integral(f(t), (t, 0, oo))),
        proved(
            "",
            Integral(f(exp(-u)) * exp(-u), (u, 0, oo)),
            Integral(f(t), (t, 0, 1)),
            using=substituting(exp(-u)),
        ),
    ],
)
def test_an_integral_takes_a_new_variable(check):
    assert check.run().passed


def test_an_undecided_proof_says_what_to_try():
    outcome = proved("", sympy.Min(a, b) + sympy.Max(a, b), a + b).run()
    assert outcome.verdict == "undecided"
    assert "zero at each point tried" in outcome.detail and "each case apart" in outcome.detail


def test_steps_and_the_strength_of_checks_are_shown():
    @derivation("Kinds")
    def kinds(page):
        square = proved("square", (t + 1) ** 2, t**2 + 2 * t + 1, using=lambda e: e.expand())
        page.result("square", (t + 1) ** 2, "A square.", checks=[square])
        page.result("e", exp(1), "A number.", checks=[matches_print("as printed", exp(1), "2.72")])
        page.result("exp", exp(t), "A law.", checks=[numeric("at 0", exp(t), 1, [{t: 0}])])

    text = presentation.as_text(kinds, kinds.verify())
    assert "proved: square, by the step e.expand()" in text
    assert "printed figure: as printed" in text
    assert [each.basis for each in kinds.page.results.values()] == [
        "proved",
        "a printed figure alone",
        "numeric checks alone",
    ]
    assert "numeric checks alone" in text
