"""Compiles a test file's `CALLS`, expressions in x and y, for every layer of native/vector."""

import ctypes
import subprocess

import numpy as np
import pytest

from relsym import native
from relsym.codegen.compiling.flags import compile_flags
from relsym.codegen.compiling.toolchain import find_compiler
from relsym.codegen.layout.rendering import render_fitted, render_headers

SETS = ["baseline", "avx2", "avx512"]
LAYERS = [("portable", "baseline"), ("one_lane", "baseline"), ("one_lane", "avx2")]
LAYERS += [(layer, each) for layer in ("single", "interleaved") for each in SETS]

LOOP = """
#define PARAMETERS int which, long n, const double *xs, const double *ys, double *out
RV_INLINE void RV_FUNCTION(every, PARAMETERS) {
    for (long i = 0; i < n; i += RV_LANES) {
        const rv x = rv_load(xs + i), y = rv_load(ys + i);
        CASES
    }
}
#if RV_ONE_LANE || RV_INTERLEAVED
RV_ENTRY(run_interleaved, PARAMETERS) { RV_CALL(every, which, n, xs, ys, out); }
#endif
#if !RV_INTERLEAVED
RV_ENTRY(run_single, PARAMETERS) { RV_CALL(every, which, n, xs, ys, out); }
#endif
"""
MAIN = """
#include "relsym_math.h"
#include "calls.h"
#define RV_WANTS_SINGLE 1
#define RV_WANTS_INTERLEAVED 1
#define RV_KERNELS "calls.h"
#include "vector/each_set.h"
#define plain_body rs_every
RS_DISPATCHED(plain, (PARAMETERS), (which, n, xs, ys, out))
int choose(int set) { rs_instruction_set = set; return set <= rs_best_instruction_set(); }
void one_lane(PARAMETERS) { plain(which, n, xs, ys, out); }
void single(PARAMETERS) { RV_DISPATCH(run_single, which, n, xs, ys, out); }
void interleaved(PARAMETERS) { RV_DISPATCH(run_interleaved, which, n, xs, ys, out); }
"""


@pytest.fixture(scope="module")
def folder(request, tmp_path_factory):
    folder, calls = tmp_path_factory.mktemp("vector"), request.module.CALLS
    cases = (f"if (which == {i}) rv_store(out + i, {c});" for i, c in enumerate(calls.values()))
    includes = "".join(f'#include "vector/{each}.h"\n' for each in request.module.HEADERS)
    loop = includes + LOOP.replace("CASES", "\n".join(cases))
    files = {**render_headers(), **render_fitted(loop), "calls.h": loop, "main.c": MAIN}
    for name, content in files.items():
        (folder / name).write_text(content)
    return folder


@pytest.fixture(scope="module")
def on_layer(request, folder):
    """Gives the function that runs a call on one layer, or None if the processor lacks it."""
    calls = request.module.CALLS
    built, searched = {}, [f"-I{each}" for each in (folder, *native.SEARCHED)]
    for name, extra in {"native": [], "portable": ["-DRS_PORTABLE", "-std=c99"]}.items():
        flags = [*compile_flags(), *extra, *searched, "-shared", "-fPIC", "main.c", "-lm"]
        subprocess.run([*find_compiler(), *flags, "-o", f"{name}.so"], cwd=folder, check=True)
        built[name] = ctypes.CDLL(str(folder / f"{name}.so"))

    def runner(layer, instruction_set):
        library = built["portable" if layer == "portable" else "native"]

        def run(name, x, y=None):
            arrays = [np.resize(each, len(x) + 16) for each in (x, x if y is None else y, x)]
            pointers = [ctypes.c_void_p(each.ctypes.data) for each in arrays]
            library.choose(SETS.index(instruction_set))
            function = getattr(library, layer.replace("portable", "one_lane"))
            function(list(calls).index(name), ctypes.c_long(len(x)), *pointers)
            return arrays[2][: len(x)]

        return run if library.choose(SETS.index(instruction_set)) else None

    return runner


@pytest.fixture(params=LAYERS, ids="-".join)
def call(request, on_layer):
    return on_layer(*request.param) or pytest.skip(f"this processor has no {request.param[1]}")


@pytest.fixture
def assert_same_bits(on_layer):
    """One lane takes no short cut, so it shows any that changes a result, or heeds a neighbour."""

    def check(name, *inputs):
        for layer, each in LAYERS[3:]:
            if run := on_layer(layer, each):
                expected = on_layer("one_lane", "avx2" if each == "avx512" else each)(name, *inputs)
                found, numbers = run(name, *inputs), ~np.isnan(expected)
                np.testing.assert_array_equal(found, expected, err_msg=f"{layer} {each}")
                assert (np.signbit(found) == np.signbit(expected))[numbers].all()

    return check
