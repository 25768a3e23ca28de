"""NEON under QEMU, and AVX-512 through SIMDe, give the bits of this machine's fused layers.

On Debian: apt-get install gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user libsimde-dev
"""

import itertools
import math
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from relsym import native
from relsym.codegen.compiling.flags import GCC_STYLE

pytestmark = pytest.mark.audit

HEADERS = ["trigonometric", "special"]
OF_ONE = (
    "exp expm1 exprel log log1p sqrt floor ceil sign atan tanh erf erfc erfcx ndtr log_ndtr ndtri"
)
CALLS = {name: f"rv_{name}(x)" for name in OF_ONE.split()}
CALLS |= {name: f"rv_{name}(x, y)" for name in ["pow", "min", "max", "gammainc", "gammaincc"]}
CALLS |= {name: f"rv_{name}(x)" for name in ["sin", "cos", "tan", "loggamma"]}
CALLS["pow_minus_one"] = "rv_pow_minus_one(rv_plus(x, 1.0), x, y)"
# For rare arguments these call the C library, whose bits depend on the machine.
PARTLY_BY_LIBRARY = {"sin", "cos", "tan", "loggamma"}

DRIVER = """
#include <stdio.h>
static double in[2][COUNT], out[COUNT];
int main(void) {
    if (fread(in, sizeof in, 1, stdin) != 1) return 1;
    for (int which = 0; which < 2 * FUNCTIONS; which++) {
        (which % 2 ? single : interleaved)(which / 2, COUNT, in[0], in[1], out);
        fwrite(out, sizeof out, 1, stdout);
    }
    return 0;
}
"""
THROUGH_SIMDE = """
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>
#include "relsym_math.h"
#undef RS_TARGET_AVX512
#define RS_TARGET_AVX512
#undef RV_SET
#ifndef _mm512_roundscale_pd
static __m512d _mm512_roundscale_pd(__m512d x, int mode) {
    for (int i = 0; i < 8; i++) x[i] = mode == _MM_FROUND_FLOOR ? floor(x[i]) : NAN;
    return x;
}
#endif
#define RV_WANTS_SINGLE 1
#define RV_WANTS_INTERLEAVED 1
#define RV_KERNELS "calls.h"
#include "vector/avx512.h"
#include "vector/layers.h"
#define single rv_avx512_run_single
#define interleaved rv_avx512_run_interleaved
"""
MACHINES = {
    "neon": ('#include "main.c"\n', ["aarch64-linux-gnu-gcc", "-static"], ["qemu-aarch64"]),
    "avx512": (THROUGH_SIMDE, ["gcc", "-mavx2", "-mfma", "-O1", "-Wno-psabi"], []),
}


def inputs():
    random, ends = np.random.default_rng(4), [0.0, 5e-324, 0.5, 1.0, 2.0, 710.0, 1e300, math.inf]
    pairs = np.array(
        list(itertools.product([*ends, *np.negative(ends[:-1]), math.nan], repeat=2))
    ).T
    spans = [random.uniform(low, high, (2, 320)) for low, high in ((0, 1), (-9, 9), (100, 200))]
    return np.concatenate([pairs, *spans, 10 ** random.uniform(-320, 308, (2, 320))], axis=1)


@pytest.mark.parametrize("machine", MACHINES)
def test_an_emulated_set_gives_the_same_bits(machine, folder, on_layer):
    source, compiler, emulator = MACHINES[machine]
    here, given = on_layer("interleaved", "avx2"), inputs()
    has_simde = Path("/usr/include/simde").is_dir() or machine == "neon"
    if not (here and has_simde and all(map(shutil.which, [compiler[0], *emulator]))):
        pytest.skip("needs AVX2, and the packages that this file names")
    (folder / "driver.c").write_text(source + DRIVER)
    sizes = [f"-DCOUNT={given.shape[1]}", f"-DFUNCTIONS={len(CALLS)}"]
    flags = [*GCC_STYLE, *compiler[1:], *sizes, *(f"-I{x}" for x in (folder, *native.SEARCHED))]
    subprocess.run([compiler[0], *flags, "driver.c", "-lm", "-o", machine], cwd=folder, check=True)
    written = subprocess.check_output([*emulator, folder / machine], input=given.tobytes())
    for name, layers in zip(CALLS, np.frombuffer(written).reshape(len(CALLS), 2, -1), strict=True):
        expected, slack = here(name, *given), 1e-15 * (name in PARTLY_BY_LIBRARY)
        for found in layers:
            np.testing.assert_allclose(found, expected, rtol=slack, err_msg=name)
            assert (np.signbit(found) == np.signbit(expected))[~np.isnan(expected)].all(), name
