"""Every kind of check passes what is true, and fails on a planted mistake or on doubt."""

import mpmath
import pytest
import sympy
from sympy import exp, integrate, oo

from relsym.derivations import (
    derivation,
    matches_print,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
    simulated,
)
from relsym.derivations.framework import checks, presentation

t, rate = sympy.symbols("t rate", positive=True)
x = sympy.Symbol("x", real=True)
TINY = sympy.Rational(1, 10**45)


def geometric(size, planted=0):
    return sum(x**i for i in range(size)) * (1 - x), 1 - x**size + planted * (size == 4)


def area(a):
    return mpmath.quad(lambda u: mpmath.exp(-u), [0, a])


@pytest.mark.parametrize(
    ("true", "planted", "detail"),
    [
        (proved("", exp(t) ** 2, exp(2 * t)), proved("", exp(t) ** 2, exp(t**2)), "residual"),
        (proved("", sympy.Abs(t), t), proved("", sympy.Abs(x), x), None),
        (proved("", [t, 1 / t], [t, t**-1]), proved("", [t, t + TINY], t), "residual"),
        (proved_sign("", t**2 - 2 * t + 1), proved_sign("", t**2 - 2 * t), "at t = "),
        (
            proved_up_to("", 5, geometric),
            proved_up_to("", 5, lambda size: geometric(size, 1)),
            "for size 4",
        ),
        (
            numeric("", 1 - exp(-t), area, [{t: 0.3}]),
            numeric("", 1 - exp(-t) + TINY, area, [{t: 0.3}]),
            "at t = 0.3",
        ),
        (
            numeric("", t, exp(t), [{t: 1}], relation="<="),
            numeric("", t, exp(t), [{t: 1}], relation=">="),
            "against",
        ),
        (matches_print("", sympy.pi, "3.142"), matches_print("", sympy.pi, "3.141"), "3.14159"),
        (simulated("", 1, lambda: (1.01, 0.01)), simulated("", 1, lambda: (1.05, 0.01)), "±"),
    ],
)
def test_a_planted_mistake_fails(true, planted, detail):
    assert true.run().passed
    outcome = planted.run()
    assert not outcome.passed
    assert detail is None or (outcome.verdict == "refuted" and detail in outcome.detail)


@pytest.mark.parametrize(
    "check",
    [
        proved("", sympy.LambertW(t * exp(t)), t),
        proved("", 0.5 * t, t / 2),
        proved("", sympy.nan, sympy.nan),
        proved("", [], []),
        proved("", lambda: 1 / 0),
        proved_up_to("", 0, geometric),
        proved_up_to("", 2, lambda size: numeric("", size, size)),
        numeric("", 1, 1, []),
        numeric("", t, t),
        simulated("", 1, lambda: (1.0, 5.0)),
    ],
)
def test_doubt_is_a_failure(check):
    assert check.run().verdict == "undecided"


def test_a_check_cannot_hang(monkeypatch):
    monkeypatch.setattr(checks, "SECONDS_PER_CHECK", 0.05)
    endless = proved("", lambda: [None for _ in iter(int, 1) if False])
    assert endless.run().detail == "ran out of time"


@derivation("Mean life")
def mean_life(page):
    survival = page.premise("survival", exp(-rate * t), "The law.")
    mean = integrate(survival, (t, 0, oo))
    moment = integrate(-t * survival.diff(t), (t, 0, oo))
    page.result("mean", mean, "Its area.", checks=[proved("first moment", mean, moment)])
    page.erratum("(1)", "Inverted.", printed=rate, derived=mean, check=proved("", rate, mean))


def test_a_replaced_premise_flows_through_the_steps():
    varied = mean_life.replacing(survival=exp(-2 * rate * t))
    assert (mean_life["mean"], varied["mean"]) == (1 / rate, 1 / (2 * rate))
    assert mean_life.verify().passed and varied.verify().passed
    with pytest.raises(ValueError, match="did you mean 'survival'"):
        mean_life.replacing(survivl=1).verify()


def test_an_erratum_whose_printed_form_holds_is_a_failure():
    @derivation("Wrong accusation")
    def accusation(page):
        page.erratum("(2)", "", printed=t, derived=t, check=proved("", t, t))

    assert "was not refuted" in accusation.verify().failures[0]


def test_a_result_needs_a_check():
    with pytest.raises(ValueError, match="one or more checks"):
        derivation("Bare")(lambda page: page.result("r", t, "", checks=[])).verify()


def test_names_stay_text_in_every_presentation():
    name = r"\input{x}$<b>"

    @derivation(name)
    def named(page):
        page.result(name, sympy.Symbol(name), name, checks=[proved(name, 0)])

    verification = named.verify()
    assert r"\input" not in presentation.as_latex(named, verification)
    assert "<b>" not in named._repr_markdown_() + verification._repr_html_()
    assert r"\frac{1}{\text{rate}}" in mean_life._repr_markdown_()


def test_a_sum_opens_with_a_positive_term():
    x, y = sympy.symbols("x y")
    formula = sympy.Eq(x, (1 - x * y) * (-x - y))
    assert presentation.text_lines("", formula) == ["x = (-x - y)*(1 - x*y)"]
    assert presentation.latex(1 - x * y) == r"1 - x\,y"
