from fractions import Fraction

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from relsym import InputError
from relsym.models.rates import parse_rate

VALUES = {"a": Fraction(3), "b": Fraction(5), "lambda": Fraction(7), "насос-1": Fraction(11)}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2*lambda", 14),
        (" 0.5 * a ", Fraction(3, 2)),
        ("b - a - 1", 1),
        ("30/a/b", 2),
        ("a^2^3 / a**7", 3),
        ("b + -a^2 + 9", 5),
        ("a^-1", Fraction(1, 3)),
        ("(1 − 0.999999999) × a", Fraction(3, 10**9)),
        ("1.5e-3*(a + b)", Fraction(12, 1000)),
        ("2*'насос-1'", 22),
        ("b-a", 2),
    ],
)
def test_arithmetic_has_its_usual_meaning(text, value):
    assert parse_rate(text).evaluate(VALUES, Fraction) == value


def test_a_declared_name_needs_no_quotes():
    assert parse_rate("2*насос-1 + b-a", VALUES).names == ("насос-1", "b", "a")


def test_names_of_python_and_sympy_are_ordinary():
    assert parse_rate("λ*gamma + E*I/int").names == ("λ", "gamma", "E", "I", "int")


def test_unequal_numbers_have_unequal_texts():
    assert [parse_rate(each).text for each in (2, 0.1)] == ["2", "0.1"]
    assert parse_rate(np.float32(0.1)).text != "0.1"


def test_a_sympy_expression_is_read_as_its_text():
    assert parse_rate(sympy.Symbol("a") ** 2 / 3).evaluate(VALUES, Fraction) == 3


@pytest.mark.parametrize(
    ("rate", "complaint"),
    [
        ("exp(a)", r"exp\(…\) calls a function"),
        ("__import__('os')", "calls a function, and a rate has only"),
        ("a.real", r"'\.' is none of"),
        ("a if b else 1", "missing before 'if'"),
        ("2 lambda", "missing before 'lambda'"),
        ("0,5", "',' is none of"),
        ("(a + b", "has no"),
        ("a)", "has no"),
        ("a*", "missing"),
        ("", "missing"),
        ("a/(2 - 2)", "divides by zero"),
        ("1e999999999", "outside the range"),
        ("1e-999999999", "outside the range"),
        ("9^9^9^9", "degree"),
        ("(-1)^0.5", "not a finite real"),
        ("(" * 200 + "a" + ")" * 200, "nested deeper"),
        ("a+" * 2000 + "a", "longer than"),
        ("2*t", "stands for time"),
        ("-2", "non-negative"),
        (-1.0, "non-negative"),
        (float("nan"), "non-negative"),
        (float("inf"), "finite"),
        (np.complex128(1j), "must be a number or arithmetic"),
        (True, "must be a number or arithmetic"),
        (None, "must be a number or arithmetic"),
    ],
)
def test_anything_else_is_refused(rate, complaint):
    with pytest.raises(InputError, match=complaint):
        parse_rate(rate)


def _combined(parts):
    (left, one), sign, (right, other) = parts
    return f"({left}){sign}({right})", {"+": one + other, "-": one - other, "*": one * other}[sign]


@given(
    st.recursive(
        st.sampled_from([("a", 3), ("b", 5), ("2", 2), ("0.25", Fraction(1, 4))]),
        lambda inner: st.tuples(inner, st.sampled_from("+-*"), inner).map(_combined),
    )
)
def test_any_formula_evaluates_as_it_was_built(formula):
    text, value = formula
    assert parse_rate(f"a + ({text})").evaluate(VALUES, Fraction) == 3 + value


@given(st.text("ab12.e+-*/^()' ", max_size=14))
def test_any_text_is_a_rate_or_a_clear_error(text):
    try:
        assert parse_rate(text).text.strip() == text.strip()
    except InputError as error:
        assert "rate" in str(error)
