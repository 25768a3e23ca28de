"""exp, log and pow, to their stated ulps of mpmath and to C's special values, on every layer."""

import itertools
import math

import mpmath
import numpy as np
import pytest
import sympy
from sympy.codegen.cfunctions import log1p

from relsym.codegen import special
from relsym.codegen.lowering import callees
from relsym.codegen.rewriting import forms

HEADERS = []
CALLS = {
    name: f"rv_{name}(x)"
    for name in ["exp", "expm1", "exprel", "log", "log1p", "sign", "floor", "ceil"]
} | {
    "pow": "rv_pow(x, y)",
    "pow1p": "rv_pow_near_one(rv_plus(x, 1.0), x, y)",
    "pow1pm1": "rv_pow_minus_one(rv_plus(x, 1.0), x, y)",
    "minimum": "rv_min(x, y)",
    "maximum": "rv_max(x, y)",
}
COUNT = 1500
SPECIAL = [0.0, 1.0, 2.0, 3.0, 0.5, 2.5, 5e-324, 2.2250738585072014e-308, 1.7976931348623157e308]
SPECIAL += [709.78, 709.79, 745.1, 745.2, 2.0**53, 2.0**53 - 1, 2.0**52 + 1, 1 - 2**-53, math.inf]
SPECIAL += [44.0, 45.0, 1e15, 1e17, 1e70, 1e200]
SPECIAL += [-each for each in SPECIAL] + [math.nan]


def arguments(name):
    random = np.random.default_rng(1)

    def between(low, high):
        return random.uniform(low, high, COUNT)

    tiny = 10 ** between(-320, 0) * random.choice([-1, 1], COUNT)
    if name in ("pow1p", "pow1pm1"):
        x = np.concatenate([between(-0.499, 0.499), between(-0.05, 0.05), tiny[abs(tiny) > 1e-200]])
        x = x[abs(x) < 0.5]
        exponents = random.uniform(-700, 700, x.size) * 10 ** -random.choice([0.0, 3, 9], x.size)
        return [x, exponents / np.log1p(x)]
    if name in ("exp", "expm1", "exprel"):
        return [
            np.concatenate(
                [between(-746, 709.7), between(-2, 2), between(0.3, 0.4), between(-0.1, 0.1), tiny]
            )
        ]
    if name == "log":
        return [
            np.concatenate([10 ** between(-323, 308), between(0.5, 2), 1 + between(-1, 1) ** 9])
        ]
    if name == "log1p":
        return [
            np.concatenate(
                [
                    10 ** between(0, 308),
                    between(-1, 3),
                    between(-0.4, 0.5),
                    between(-0.05, 0.05),
                    tiny,
                ]
            )
        ]
    x = np.concatenate(
        [
            10 ** between(-320, 308),
            between(0.6, 1.5),
            between(1.38, 1.45),
            between(0.95, 1.05),
            1 + between(-1e-9, 1e-9),
        ]
    )
    return [x, random.uniform(-744, 709, x.size) / np.log(x)]


# Each function in mpmath, and its entry in the table that states its error.
EXACT = {
    "exp": (mpmath.exp, callees.EXP),
    "expm1": (mpmath.expm1, callees.EXPM1),
    "log": (mpmath.log, callees.callee(sympy.log, 1)),
    "log1p": (mpmath.log1p, callees.callee(log1p, 1)),
    "pow": (mpmath.power, callees.POW),
    "exprel": (lambda x: mpmath.expm1(x) / x, callees.callee(special.exprel, 1)),
    "pow1p": (lambda x, y: mpmath.exp(y * mpmath.log1p(x)), callees.callee(forms.PowerNearOne, 3)),
    "pow1pm1": (
        lambda x, y: mpmath.expm1(y * mpmath.log1p(x)),
        callees.callee(forms.PowerMinusOne, 3),
    ),
}


@pytest.fixture(scope="module", params=EXACT)
def case(request):
    inputs = arguments(request.param)
    function, _ = EXACT[request.param]
    with mpmath.workdps(40):
        exact = [function(*map(mpmath.mpf, point)) for point in zip(*inputs, strict=True)]
        head = np.array([float(each) for each in exact])
        units = [float((each - h) / math.ulp(h)) for each, h in zip(exact, head, strict=True)]
    return request.param, inputs, head, np.array(units)


def test_within_its_ulp(call, case):
    name, inputs, head, units = case
    errors = abs((call(name, *inputs) - head) / np.spacing(abs(head)) - units)
    if name.startswith("pow1p"):
        # So near one, the logarithm has only a double's digits, and the power magnifies its error.
        x, y = inputs
        errors -= np.where(abs(x) < 1e-13, 3 * abs(x * y), 0)
    assert errors.max() <= EXACT[name][1].ulps, [each[errors.argmax()] for each in inputs]


@pytest.mark.parametrize("name", ["exp", "expm1", "log", "log1p", "pow"])
def test_special_values_are_those_of_c(call, name):
    inputs = np.array(list(itertools.product(SPECIAL, repeat=2 if name == "pow" else 1))).T.copy()
    with np.errstate(all="ignore"):
        expected = getattr(np, name.replace("pow", "power"))(*inputs)
    computed = call(name, *inputs)
    np.testing.assert_allclose(computed, expected, rtol=5e-16, atol=5e-324)
    numbers = ~np.isnan(expected)
    assert (np.signbit(computed) == np.signbit(expected))[numbers].all()


@pytest.mark.parametrize("name", ["minimum", "maximum", "sign", "floor", "ceil"])
def test_comparisons_pass_nan_on(call, name):
    inputs = np.array(list(itertools.product(SPECIAL, repeat=2 if "mum" in name else 1))).T.copy()
    np.testing.assert_array_equal(call(name, *inputs), getattr(np, name)(*inputs))


def test_the_limits_of_the_composite_functions(call):
    inf, nan = math.inf, math.nan
    ends = call("exprel", np.array([0.0, -inf, inf, -1e300, 1e300, nan]))
    np.testing.assert_allclose(ends, [1, 0, inf, 1e-300, inf, nan], rtol=1e-15)
    x, y = np.array(
        [[-1, -1, -3, -3, -3, 0, 1e-300, -1e-300, nan], [2, 0, 2, 3, 0.5, inf, inf, inf, 2]]
    )
    powers = np.array([0, 1, 4, -8, nan, 1, inf, 0, nan])
    np.testing.assert_allclose(call("pow1p", x.copy(), y.copy()), powers, rtol=1e-15)
    np.testing.assert_allclose(call("pow1pm1", x.copy(), y.copy()), powers - 1, rtol=1e-15)


def test_every_layer_gives_the_same_bits(assert_same_bits, case):
    name, inputs, *_ = case
    assert_same_bits(name, *inputs)
    assert_same_bits(name, *(each[np.argsort(inputs[-1])] for each in inputs))
    pairs = np.array(list(itertools.product(SPECIAL, repeat=2))).T
    assert_same_bits(name, *np.repeat(pairs, 16, axis=1))
