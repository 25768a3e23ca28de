"""Runs a benchmark in a new process for each instruction set, with every contender held to it."""

import os
import pickle
import platform
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from harness import Options, Row, instruction_set

X86 = platform.machine().lower() in ("x86_64", "amd64")
# On 64-bit ARM the baseline is NEON, and there is no other.
TITLES = {"avx512": "AVX-512", "avx2": "AVX2", "baseline": "SSE2"} if X86 else {"baseline": "NEON"}


def available() -> list[str]:
    """This processor's sets, the best first."""
    return list(TITLES)[list(TITLES).index(instruction_set()) :]


def held_to(name: str) -> dict[str, str]:
    """SymEngine has no such switch, and keeps the whole processor."""
    from numpy._core._multiarray_umath import __cpu_dispatch__ as optional

    if name == "avx512" or not X86:
        return {}
    wide = name == "avx2"
    disabled = [each for each in optional if not wide or "512" in each or each == "X86_V4"]
    return {
        "RELSYM_CPU": name,
        "NUMBA_CPU_NAME": "haswell" if wide else "x86-64",
        "NUMBA_CPU_FEATURES": "+avx2,+fma" if wide else "",
        "XLA_FLAGS": f"--xla_cpu_max_isa={'AVX2' if wide else 'SSE4_2'} {os.environ['XLA_FLAGS']}",
        "NPY_DISABLE_CPU_FEATURES": " ".join(disabled),
        "GLIBC_TUNABLES": "" if wide else "glibc.cpu.hwcaps=-AVX2,-FMA,-FMA4,-AVX",
    }


def rows_on(name: str, subject: str, options: Options) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        record = Path(folder, "rows")
        record.write_bytes(pickle.dumps(options))
        command = [sys.executable, __file__, subject, str(record)]
        subprocess.run(command, env=os.environ | held_to(name), check=True)
        return list(pickle.loads(record.read_bytes()))


def _measure(subject: str, record: Path) -> None:
    rows = []
    for row in import_module(f"bench_{subject}").measure(pickle.loads(record.read_bytes())):
        print(f"{instruction_set()} | {row.case} | {row.measured} | {row.figure:.3g}", flush=True)
        rows.append(row)
    record.write_bytes(pickle.dumps(rows))


if __name__ == "__main__":
    _measure(sys.argv[1], Path(sys.argv[2]))
