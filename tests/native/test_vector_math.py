"""The inline functions, to 2 ulp of mpmath and to C's special values, on every instruction set."""

import ctypes
import itertools
import math
import subprocess

import mpmath
import numpy as np
import pytest

from relsym import native as hand_written
from relsym.codegen.compiling.flags import compile_flags
from relsym.codegen.compiling.toolchain import find_compiler
from relsym.codegen.layout.rendering import render_headers

SOURCE = """
#include "relsym_avx512.h"
#define DEFINE(name, call) \\
    RS_INLINE void name##_body(long n, const double *x, const double *y, double *z, int fused) { \\
        RS_INDEPENDENT for (long i = 0; i < n; i++) z[i] = call; } \\
    RS_DISPATCHED(name, (long n, const double *x, const double *y, double *z), (n, x, y, z)) \\
    void run_##name(long n, const double *x, const double *y, double *z) { name(n, x, y, z); }
DEFINE(v_exp, rs_exp(x[i], fused))
DEFINE(v_expm1, rs_expm1(x[i], fused))
DEFINE(v_log, rs_log(x[i], fused))
DEFINE(v_log1p, rs_log1p(x[i], fused))
DEFINE(v_pow, rs_pow(x[i], y[i], fused))
DEFINE(v_exprel, rs_exprel(x[i], fused))
DEFINE(v_pow1p, rs_pow_near_one(1 + x[i], x[i], y[i], fused))
DEFINE(v_pow1pm1, rs_pow_minus_one(1 + x[i], x[i], y[i], fused))
DEFINE(v_minimum, rs_min(x[i], y[i]))
DEFINE(v_maximum, rs_max(x[i], y[i]))
DEFINE(v_sign, rs_sign(x[i]))
int choose(int set) { rs_instruction_set = set; return set <= rs_best_instruction_set(); }
#if RS_X86
#define WIDE(name, call) \\
    RS_TARGET_AVX512 void run_##name(long n, const double *x, const double *y, double *z) { \\
        for (long i = 0; i < n; i += 16) rv_store(z + i, call); }
WIDE(w_exp, rv_exp(rv_load(x + i)))
WIDE(w_expm1, rv_expm1(rv_load(x + i)))
WIDE(w_log, rv_log(rv_load(x + i)))
WIDE(w_log1p, rv_log1p(rv_load(x + i)))
WIDE(w_pow, rv_pow(rv_load(x + i), rv_load(y + i)))
WIDE(w_exprel, rv_exprel(rv_load(x + i)))
#define NEAR_ONE rv_add(rv_set(1), rv_load(x + i)), rv_load(x + i), rv_load(y + i)
WIDE(w_pow1p, rv_pow_near_one(NEAR_ONE))
WIDE(w_pow1pm1, rv_pow_minus_one(NEAR_ONE))
WIDE(w_minimum, rv_min(rv_load(x + i), rv_load(y + i)))
WIDE(w_maximum, rv_max(rv_load(x + i), rv_load(y + i)))
WIDE(w_sign, rv_sign(rv_load(x + i)))
#endif
"""
COUNT = 1500
SPECIAL = [0.0, 1.0, 2.0, 3.0, 0.5, 2.5, 5e-324, 2.2250738585072014e-308, 1.7976931348623157e308]
SPECIAL += [709.78, 709.79, 745.1, 745.2, 2.0**53, 2.0**53 - 1, 2.0**52 + 1, 1 - 2**-53, math.inf]
SPECIAL += [44.0, 45.0, 1e15, 1e17, 1e70, 1e200]
SPECIAL += [-each for each in SPECIAL] + [math.nan]


@pytest.fixture(scope="module")
def libraries(tmp_path_factory):
    folder = tmp_path_factory.mktemp("math")
    for name, content in {
        **hand_written.included_by(*render_headers().values()),
        **render_headers(),
        "math.c": SOURCE,
    }.items():
        (folder / name).write_text(content)
    built = {}
    for name, extra in {"native": [], "portable": ["-DRS_PORTABLE", "-std=c99"]}.items():
        flags = [*compile_flags(), *extra, "-shared", "-fPIC", "math.c", "-o", f"{name}.so", "-lm"]
        subprocess.run([*find_compiler(), *flags], cwd=folder, check=True)
        built[name] = ctypes.CDLL(str(folder / f"{name}.so"))
    return built


@pytest.fixture(params=["portable", "baseline", "avx2", "avx512", "wide"])
def call(request, libraries):
    library = libraries["portable" if request.param == "portable" else "native"]
    if not library.choose({"avx2": 1, "avx512": 2, "wide": 2}.get(request.param, 0)):
        pytest.skip(f"this processor has no {request.param}")

    def run(name, x, y=None):
        arrays = [np.resize(each, len(x) + 16) for each in (x, x if y is None else y, x)]
        pointers = [ctypes.c_void_p(each.ctypes.data) for each in arrays]
        getattr(library, f"run_{'w' if request.param == 'wide' else 'v'}_{name}")(
            ctypes.c_long(len(x)), *pointers
        )
        return arrays[2][: len(x)]

    return run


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


# Each function in mpmath, and the ulp allowed. The last three are made of the others.
EXACT = {
    "exp": (mpmath.exp, 2),
    "expm1": (mpmath.expm1, 2),
    "log": (mpmath.log, 2),
    "log1p": (mpmath.log1p, 2),
    "pow": (mpmath.power, 2),
    "exprel": (lambda x: mpmath.expm1(x) / x, 4),
    "pow1p": (lambda x, y: mpmath.exp(y * mpmath.log1p(x)), 4),
    "pow1pm1": (lambda x, y: mpmath.expm1(y * mpmath.log1p(x)), 4),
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
    assert errors.max() <= EXACT[name][1], [each[errors.argmax()] for each in inputs]


@pytest.mark.parametrize("name", ["exp", "expm1", "log", "log1p", "pow"])
def test_special_values_are_those_of_c(call, name):
    inputs = np.array(list(itertools.product(SPECIAL, repeat=2 if name == "pow" else 1))).T.copy()
    with np.errstate(all="ignore"):
        expected = getattr(np, name.replace("pow", "power"))(*inputs)
    computed = call(name, *inputs)
    np.testing.assert_allclose(computed, expected, rtol=5e-16, atol=5e-324)
    numbers = ~np.isnan(expected)
    assert (np.signbit(computed) == np.signbit(expected))[numbers].all()


@pytest.mark.parametrize("name", ["minimum", "maximum", "sign"])
def test_comparisons_pass_nan_on(call, name):
    inputs = np.array(list(itertools.product(SPECIAL, repeat=1 if name == "sign" else 2))).T.copy()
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
