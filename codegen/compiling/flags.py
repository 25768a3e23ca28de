"""Compiler flags of every kernel. `setup.py` reads this file, so it imports nothing of relsym."""

import os
import sys

# Contraction is off because the kernels place each fused multiply-add themselves: a scalar and an
# array then give the same bits, and the double-length steps of `pow` stay exact. The other two
# only free the vectoriser from errno and trap order; unlike -ffast-math they change no value.
GCC_STYLE = ["-O3", "-g0", "-ffp-contract=off", "-fno-trapping-math", "-fno-math-errno"]
MSVC_STYLE = ["/O2", "/fp:precise", "/std:c11"]


def compile_flags() -> list[str]:
    """Flags for this platform, followed by any in ``RELSYM_CFLAGS``."""
    own = MSVC_STYLE if sys.platform == "win32" else [*GCC_STYLE, "-pthread"]
    return [*own, *os.environ.get("RELSYM_CFLAGS", "").split()]


def link_flags() -> list[str]:
    """Linker flags for this platform, followed by any in ``RELSYM_CFLAGS``."""
    own = [] if sys.platform == "win32" else ["-pthread", "-lm"]
    return [*own, *os.environ.get("RELSYM_CFLAGS", "").split()]
