"""The special functions, to their stated ulps of mpmath and to SciPy's limits, on every layer."""

import itertools
import math

import mpmath
import numpy as np
import pytest
import scipy.special
import sympy

from relsym.codegen import special
from relsym.codegen.lowering.callees import callee

HEADERS = ["trigonometric", "special"]
EXACT = {
    **{
        name: getattr(mpmath, name) for name in ["sin", "cos", "tan", "atan", "tanh", "erf", "erfc"]
    },
    **{name: getattr(special, name).reference for name in ["erfcx", "ndtr", "log_ndtr", "ndtri"]},
    "loggamma": lambda x: mpmath.loggamma(x).real,
}
PAIRS = ["gammainc", "gammaincc"]
CALLS = {name: f"rv_{name}(x)" for name in EXACT} | {name: f"rv_{name}(x, y)" for name in PAIRS}
ENDS = [0.0, 5e-324, 1e-310, 1e-200, 0.5, 1.0, 2.0, 26.5, 27.5, 38.0, 1e9, 1e17, 1e160, 1.7e308]
ENDS += [math.inf, *(-each for each in [*ENDS, math.inf]), math.nan]


def gamma_tails(a, x):
    """(P, Q). mpmath's series take too long for a large shape, where the density is integrated."""
    if a < 2000:
        return special.gammainc.reference(a, x), special.gammaincc.reference(a, x)
    with mpmath.workdps(30 + int(mpmath.log10(a))):
        step = mpmath.sqrt(a) / (1 + abs(x - a) / mpmath.sqrt(a)) * (1 if x > a else -1)
        density = mpmath.exp((a - 1) * mpmath.log(x) - x - mpmath.loggamma(a))

        def fall(u):
            return mpmath.exp((a - 1) * mpmath.log1p(u * step / x) - u * step).real

        ends = [0, 3, 12, min(60, -0.99 * x / step) if x <= a else 60]
        tail = density * abs(step) * mpmath.quad(fall, ends, method="gauss-legendre", maxdegree=4)
        return (1 - tail, tail) if x > a else (tail, 1 - tail)


EXACT |= {name: lambda a, x, i=i: gamma_tails(a, x)[i] for i, name in enumerate(PAIRS)}


def gamma_arguments(between, count):
    shapes = [10 ** between(-20, 0), between(0, 1.2), between(1, 12), between(10, 130)]
    a = np.concatenate([*shapes, np.ceil(between(0, 201)), 10 ** between(2, 3.3)])
    spread = np.resize(between(-1, 1), a.size) * np.resize([0.3, 2, 4, 9, 36], a.size)
    x = np.maximum(a + 1 + spread * np.sqrt(a + 1), 10 ** np.resize(between(-9, 0), a.size))
    huge = 10 ** between(3.5, 30)[: count // 10]
    near = huge + np.sqrt(huge) * between(-1, 1)[: huge.size] ** 3 * 35
    low, high = between(0, 2), between(0, 30)
    return [np.r_[a, huge, low, high], np.r_[x, near, 10 ** between(-320, 0), between(30, 800)]]


def arguments(name, count):
    random = np.random.default_rng(2)

    def between(low, high):
        return random.uniform(low, high, count)

    if name in PAIRS:
        return gamma_arguments(between, count)
    signs = random.choice([-1, 1], count)
    tiny, large = 10 ** between(-320, 0) * signs, 10 ** between(0, 12) * signs
    zeros = np.round(10 ** between(0, 5.8)) * (np.pi / 2)
    parts = {
        "sin cos tan": [tiny, large, between(-7, 7), between(-1e6, 1e6), zeros],
        "atan tanh erf": [tiny, large, between(-0.6, 0.6), between(-3, 3), between(0, 21)],
        "erfc erfcx": [tiny, abs(large), between(-1, 3), between(0, 8), between(-26.6, 27.3)],
        "ndtr log_ndtr": [tiny, -abs(large), between(-3, 3), between(-9, 9), between(-39, 39)],
        "ndtri": [abs(tiny), between(0, 1), between(0.03, 0.1), 1 - 10 ** between(-16, 0)],
        "loggamma": [
            abs(tiny),
            abs(large) ** 25,
            between(0, 3),
            between(-3, 12),
            1 + between(-1, 1) ** 9,
            2 + between(-1, 1) ** 9,
        ],
    }
    return [np.concatenate(next(found for key, found in parts.items() if name in key.split()))]


def with_true_values(name, count):
    inputs = arguments(name, count)
    with mpmath.workdps(50 if name == "erfcx" else 30):
        exact = [EXACT[name](*map(mpmath.mpf, point)) for point in zip(*inputs, strict=True)]
        head = np.array([float(each) for each in exact])
        units = [float((each - h) / math.ulp(h)) for each, h in zip(exact, head, strict=True)]
    return name, inputs, head, np.array(units)


def assert_within_ulps(call, name, inputs, head, units):
    stated = callee(getattr(special, name, None) or getattr(sympy, name), len(inputs)).ulps
    errors = abs((call(name, *inputs) - head) / np.spacing(abs(head)) - units)
    assert errors.max() <= stated, [each[errors.argmax()] for each in inputs]


@pytest.fixture(scope="module", params=EXACT)
def case(request):
    return with_true_values(request.param, 40 if request.param in [*PAIRS, "ndtri"] else 200)


def test_within_its_ulps(call, case):
    assert_within_ulps(call, *case)


@pytest.mark.audit
@pytest.mark.parametrize("name", EXACT)
def test_within_its_ulps_at_many_points(on_layer, name):
    many = with_true_values(name, 1500 if name in [*PAIRS, "ndtri"] else 20_000)
    for each in ("baseline", "avx2"):
        if call := on_layer("interleaved", each):
            assert_within_ulps(call, *many)


def test_every_layer_gives_the_same_bits(assert_same_bits, case):
    name, inputs, *_ = case
    assert_same_bits(name, *inputs)
    order = np.random.default_rng(3).permutation(len(inputs[0]))
    assert_same_bits(name, *(each[order] for each in inputs))
    assert_same_bits(name, *np.array(list(itertools.product(ENDS, repeat=2))).T)


@pytest.mark.parametrize("name", [each for each in EXACT if each not in PAIRS])
def test_the_limits_are_those_of_the_c_library_and_scipy(call, name):
    x = np.array(ENDS)
    theirs = {"loggamma": lambda x: np.array([_lgamma(each) for each in x]), "atan": np.arctan}
    with np.errstate(all="ignore"):
        expected = (theirs.get(name) or getattr(scipy.special, name, None) or getattr(np, name))(x)
    found = call(name, x)
    np.testing.assert_allclose(found, expected, rtol=1e-12, atol=1e-307)
    assert (np.signbit(found) == np.signbit(expected))[x == 0].all()


def _lgamma(x):
    try:
        return math.lgamma(x)
    except (ValueError, OverflowError):
        return math.inf


def test_the_incomplete_gamma_functions_at_the_ends_of_their_range(call):
    a, x = np.array(list(itertools.product(ENDS, repeat=2))).T
    lower, upper = call("gammainc", a, x), call("gammaincc", a, x)
    defined = (a >= 0) & (x >= 0) & ~((a == x) & ((a == 0) | (a == math.inf)))
    np.testing.assert_array_equal(~np.isnan(lower), defined)
    np.testing.assert_array_equal(~np.isnan(upper), defined)
    a, x, lower, upper = (each[defined] for each in (a, x, lower, upper))
    np.testing.assert_allclose(lower + upper, 1, rtol=3e-15)
    assert min(lower.min(), upper.min()) >= 0 and max(lower.max(), upper.max()) <= 1
    np.testing.assert_array_equal(lower[(x == 0) | ((a > 1e8) & (x < a))], 0)
    np.testing.assert_array_equal(upper[(a == 0) | ((x > 1e8) & (x > a))], 0)
    np.testing.assert_allclose(lower[(a == x) & (a > 1e16)], 0.5, rtol=1e-8)
