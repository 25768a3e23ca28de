"""Each family of cancelling formulas, compiled, against mpmath on the formula as stated."""

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy import Rational, cos, erf, exp, factorial, log, sqrt

from relsym.codegen import Domain, Kernel, Module, measure_accuracy
from relsym.codegen.compiling.cache import build

t, a, b, c, x, y, p, q, k = sympy.symbols("t a b c x y p q k")
RATE, SMALL = Domain(1e-9, 10), Domain(0, 1, smallest=1e-30)
DOMAINS = {t: Domain(0, 50), a: RATE, b: RATE, c: RATE, p: SMALL, q: SMALL}
DOMAINS |= {x: Domain(0, 500, smallest=1e-40), y: Domain(-30, 30), k: Domain(1e-3, 1e6)}

two_stage = (b * exp(-a * t) - a * exp(-b * t)) / (b - a)
three_stage = sum(
    sympy.prod(r / (r - own) for r in (a, b, c) if r != own) * exp(-own * t) for own in (a, b, c)
)
units = [exp(-rate * t) for rate in (a, b, c)]
every = sympy.prod(units)
FORMULAS = {
    "failure": 1 - exp(-a * t),
    "float_one": 1.0 - exp(-x),
    "growth": exp(y) - 1,
    "weighted": c - c * exp(-a * t),
    "among_terms": 1 - exp(-x) + p,
    "two_factors": 1 - exp(-a * t) * exp(-b * t),
    "parallel": (1 - exp(-a * t)) ** 3 * (1 - exp(-b * t)),
    "mixture": 1 - p * exp(-a * t) - (1 - p) * exp(-b * t),
    "two_failures": 2 - exp(-a * t) - exp(-b * t),
    "weibull": 1 - exp(-((a * t) ** Rational(3, 2))),
    "other_base": 1 - 2 ** (-x),
    "exponential_pair": exp(-x) - exp(-3 * x),
    "log_one_plus": log(1 + x),
    "log_one_minus": c * log(1 - p / 2),
    "log_of_failure": log(1 - exp(-a * (t + 1))),
    "log_of_product": log((1 + p) * (1 + q)),
    "any_of_k": 1 - (1 - p) ** k,
    "any_of_three": 1 - (1 - p) ** 3,
    "any_of_thousand": 1 - (1 - p) ** 1000,
    "none_of_k": (1 - p) ** k,
    "root": 1 - sqrt(1 - p),
    "inverse_power": 1 - (1 + x) ** -2,
    "any_of_unlike": 1 - (1 - p) * (1 - q) ** 2 * exp(-x),
    "nested": 1 - (1 - (1 - exp(-a * t)) ** 2) ** k,
    "hot_survival": 1 - (1 - exp(-x)) ** 4,
    "parallel_expanded": 1 - exp(-a * t) - exp(-b * t) + exp(-(a + b) * t),
    "series_of_pair_expanded": 1 - sympy.expand(exp(-c * t) * (2 * exp(-a * t) - exp(-2 * a * t))),
    "vote_of_unlike": 1 - sympy.expand(sum(every / each for each in units) - 2 * every),
    "vote_of_like": 1 - 3 * (1 - p) ** 2 + 2 * (1 - p) ** 3,
    "either_path": 1 - (1 - p) * (1 - q) - exp(-x) + (1 - p) * (1 - q) * exp(-x),
    "small_root": (3 * a + b - sqrt(a**2 + 6 * a * b + b**2)) / 2,
    "root_by_discriminant": sqrt((a + b) ** 2 + c) - a - b,
    "root_of_either_sign": y + sqrt(y**2 + a),
    "two_roots": sqrt(x + a) - sqrt(x),
    "log_of_ratio": log((a + b) / a),
    "share": 1 - a / (a + b),
    "error_function": 1 - erf(y),
    "lower_normal_tail": sympy.erfc(-y) / 2,
    "one_plus_erf": c * (1 + erf(y)),
    "cosine": 1 - cos(p),
    "erlang": 1 - exp(-x) * (1 + x),
    "erlang_signed": 1 - exp(-y) * (1 + y),
    "erlang_expanded": 1 - exp(-a * t) - a * t * exp(-a * t),
    "erlang_scaled": c - c * exp(-2 * a * t) * (1 + 2 * a * t + 2 * (a * t) ** 2),
    "erlang_of_sum": 1 - exp(-(a + b) * t) * (1 + (a + b) * t),
    "erlang_of_power": 1 - exp(-(p**a)) * (1 + p**a),
    "erlang_twelve": 1 - exp(-x) * sum(x**i / factorial(i) for i in range(12)),
    "erlang_as_factor": b * (1 - exp(-x) * (1 + x)) ** 2,
    "erlang_among_terms": 1 - exp(-x) * (1 + x) + p * q,
    "two_of_three": 1 - 3 * exp(-2 * a * t) + 2 * exp(-3 * a * t),
    "remainder": exp(y) - 1 - y,
    "log_remainder": x - log(1 + x),
    "mean_down": 1 - (1 - exp(-a * t)) / (a * t),
    "up_time": (1 - exp(-a * t)) / a,
    "difference": (exp(-a * t) - exp(-b * t)) / (b - a),
    "difference_of_number": (exp(-0.1 * t) - exp(-b * t)) / (b - 0.1),
    "difference_flipped": c * (exp(-b * t) - exp(-a * t)) / (a - b),
    "difference_apart": exp(-a * t) / (b - a) + exp(-b * t) / (a - b),
    "difference_squared": ((exp(-a * t) - exp(-b * t)) / (b - a)) ** 2,
    "difference_as_factor": a * b / (b - a) * (exp(-a * t) - exp(-b * t)) * (1 - exp(-c * t)),
    "difference_shifted": (exp(-(a + c) * t) - exp(-(b + c) * t)) / (b - a),
    "difference_multiple": (exp(-2 * a * t) - exp(-b * t)) / (b - 2 * a),
    "difference_factored": exp(-a * t) * (1 - exp(-(b - a) * t)) / (b - a),
    "difference_over_more": (exp(-a * t) - exp(-b * t)) / (b**2 - a**2),
    "difference_among_terms": exp(-c * t) + a * (exp(-a * t) - exp(-b * t)) / (b - a),
    "two_stage_survival": two_stage,
    "two_stage_failure": 1 - two_stage,
    "three_stage_survival": three_stage,
    "three_stage_failure": 1 - three_stage,
    "availability": b / (a + b) + a / (a + b) * exp(-(a + b) * t),
    "unavailability": 1 - b / (a + b) - a / (a + b) * exp(-(a + b) * t),
}


def describe(name, formula, **options):
    symbols = sorted(formula.free_symbols, key=str)
    return Kernel(
        name,
        {each: DOMAINS[each] for each in symbols},
        formula,
        tuned=False,
        guard=False,
        **options,
    )


@pytest.fixture(scope="module")
def compiled():
    kernels = [describe(name, formula) for name, formula in FORMULAS.items()]
    kernels.append(describe("as_stated", FORMULAS["failure"], rewrite=False))
    return build(Module("families", "a test", kernels)).module


@pytest.mark.parametrize("name", FORMULAS)
def test_keeps_its_digits(compiled, name):
    accuracy = measure_accuracy(describe(name, FORMULAS[name]), getattr(compiled, name))
    assert accuracy.passed, str(accuracy)


def test_the_comparison_catches_a_formula_left_as_stated(compiled):
    accuracy = measure_accuracy(describe("failure", FORMULAS["failure"]), compiled.as_stated)
    assert not accuracy.passed
    assert "loses digits" in str(accuracy) and "t = " in str(accuracy)


def test_coinciding_rates_get_their_limit(compiled):
    assert compiled.difference(2.0, 2.0, 3.0) == pytest.approx(3 * np.exp(-6), rel=1e-14, abs=0)
    assert compiled.difference_of_number(0.1, 10) == pytest.approx(10 / np.e, rel=1e-14, abs=0)


def test_an_infinite_time_gives_the_limit(compiled):
    assert compiled.up_time(4.0, np.inf) == 0.25
    assert compiled.difference(1.0, 2.0, np.inf) == 0
    assert compiled.availability(1.0, 3.0, np.inf) == 0.75


def test_three_parallel_units_at_1e_minus_17(compiled):
    assert compiled.parallel(1e-17, 1e3, 1.0) == pytest.approx(1e-51, rel=1e-12, abs=0)


@given(st.floats(1.5, 4), st.integers(-5, 9))
def test_a_negative_base_keeps_its_sign(compiled, beyond_one, power):
    expected = (1 - beyond_one) ** power
    assert compiled.none_of_k(power, beyond_one) == pytest.approx(expected, rel=1e-13)
    assert compiled.any_of_k(power, beyond_one) == pytest.approx(1 - expected, rel=1e-12, abs=1e-15)
