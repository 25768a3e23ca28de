"""The inline functions, to 2 ulp of mpmath and to C's special values, on every instruction set."""

import ctypes
import itertools
import math
import subprocess

import mpmath
import numpy as np
import pytest

from relsym.codegen.flags import compile_flags
from relsym.codegen.rendering import render_headers
from relsym.codegen.toolchain import find_compiler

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
#endif
"""
COUNT = 1500
SPECIAL = [0.0, 1.0, 2.0, 3.0, 0.5, 2.5, 5e-324, 2.2250738585072014e-308, 1.7976931348623157e308]
SPECIAL += [709.78, 709.79, 745.1, 745.2, 2.0**53, 2.0**53 - 1, 2.0**52 + 1, 1 - 2**-53, math.inf]
SPECIAL += [-each for each in SPECIAL] + [math.nan]


@pytest.fixture(scope="module")
def libraries(tmp_path_factory):
    folder = tmp_path_factory.mktemp("math")
    for name, content in {**render_headers(), "math.c": SOURCE}.items():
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
    if name in ("exp", "expm1"):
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


@pytest.fixture(scope="module", params=["exp", "expm1", "log", "log1p", "pow"])
def case(request):
    inputs = arguments(request.param)
    function = getattr(mpmath, request.param.replace("pow", "power"))
    with mpmath.workdps(40):
        exact = [function(*map(mpmath.mpf, point)) for point in zip(*inputs, strict=True)]
        head = np.array([float(each) for each in exact])
        units = [float((each - h) / math.ulp(h)) for each, h in zip(exact, head, strict=True)]
    return request.param, inputs, head, np.array(units)


def test_within_two_ulp(call, case):
    name, inputs, head, units = case
    errors = abs((call(name, *inputs) - head) / np.spacing(abs(head)) - units)
    assert errors.max() <= 2, [each[errors.argmax()] for each in inputs]


@pytest.mark.parametrize("name", ["exp", "expm1", "log", "log1p", "pow"])
def test_special_values_are_those_of_c(call, name):
    inputs = np.array(list(itertools.product(SPECIAL, repeat=2 if name == "pow" else 1))).T.copy()
    with np.errstate(all="ignore"):
        expected = getattr(np, name.replace("pow", "power"))(*inputs)
    computed = call(name, *inputs)
    np.testing.assert_allclose(computed, expected, rtol=5e-16, atol=5e-324)
    numbers = ~np.isnan(expected)
    assert (np.signbit(computed) == np.signbit(expected))[numbers].all()
