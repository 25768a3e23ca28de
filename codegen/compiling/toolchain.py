"""Runs Cython and the C compiler on one ``.pyx``, and loads the result."""

import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import threading
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from types import ModuleType

import numpy

from relsym import native
from relsym.codegen.compiling.flags import compile_flags, link_flags
from relsym.codegen.errors import CompilerError

EXTENSION_SUFFIX: str = sysconfig.get_config_var("EXT_SUFFIX")
_MACOS = sys.platform == "darwin"
# Cython keeps its state in globals.
_cython_lock = threading.Lock()


def find_compiler() -> list[str]:
    """The command in ``CC``, or else Python's own compiler, or else any on the path."""
    asked = os.environ.get("CC")
    candidates = [asked] if asked else [sysconfig.get_config_var("CC") or "", "cc", "gcc", "clang"]
    commands = [shlex.split(each) for each in candidates if each.strip()]
    found = next((each for each in commands if shutil.which(each[0])), None)
    if found is None:
        tried = ", ".join(dict.fromkeys(each[0] for each in commands))
        raise CompilerError(
            f"no C compiler was found (tried {tried}); install gcc or clang, or name one in CC"
        )
    if not (Path(sysconfig.get_path("include")) / "Python.h").exists():
        raise CompilerError("the compiler needs Python.h; install Python's development headers")
    return found


def instruction_set() -> str:
    """The best that this processor has and ``RELSYM_CPU`` allows."""
    from numpy._core._multiarray_umath import __cpu_features__ as features

    needs = {"avx2": ("AVX2", "FMA3"), "avx512": ("AVX512F", "AVX512DQ", "AVX512VL")}
    best = "baseline"
    for name, needed in needs.items():
        if best == os.environ.get("RELSYM_CPU") or not all(map(features.get, needed)):
            break
        best = name
    return best


def _failure(tool: str, said: str) -> CompilerError:
    excerpt = said if len(said) < 4000 else f"{said[:2000]}\n…\n{said[-2000:]}"
    return CompilerError(f"{tool} failed:\n{excerpt.strip()}")


def _run_compiler(command: Sequence[str], folder: Path | str) -> None:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", cwd=folder)
    if done.returncode:
        raise _failure("the C compiler", done.stdout + done.stderr)


def _run_cython(source: Path, module: str, output: Path) -> None:
    """In this process, because Cython takes ten times as long to start as to translate a kernel."""
    listing = source.with_suffix(".lis")
    options: dict[str, object] = {"use_listing_file": True, "errors_to_stderr": False}
    options["include_path"] = [str(native.FOLDER)]
    with _cython_lock:
        from Cython.Compiler.Main import compile as translate

        try:
            done = translate(str(source), None, module, output_file=str(output), **options)
            if done.num_errors:
                raise _failure("Cython", listing.read_text(errors="replace"))
        finally:
            listing.unlink(missing_ok=True)


@lru_cache(maxsize=4)
def _support_object(command: tuple[str, ...], headers: tuple[tuple[str, bytes], ...]) -> bytes:
    """The compiled support code, which is the same for every module."""
    with tempfile.TemporaryDirectory(prefix="relsym-") as folder:
        for name, content in headers:
            Path(folder, name).write_bytes(content)
        Path(folder, "support.c").write_text('#include "relsym_support.h"\n')
        _run_compiler([*command, "-I.", "-c", "support.c", "-o", "support.o"], folder)
        return Path(folder, "support.o").read_bytes()


def compile_extension(source: Path, module: str, headers: Path, keep_c: bool = False) -> Path:
    """Build the extension beside `source`. It appears whole or not at all."""
    from concurrent.futures import ThreadPoolExecutor

    source = source.resolve()
    target = source.with_name(source.stem + EXTENSION_SUFFIX)
    searched = (sysconfig.get_path("include"), numpy.get_include(), *native.SEARCHED)
    includes = (f"-I{each}" for each in searched)
    options = ("-fPIC", "-pipe", "-fwrapv", "-DNDEBUG", "-DRS_SUPPORT_APART", *compile_flags())
    command = (*find_compiler(), *options, *includes)
    shared = ["-bundle", "-undefined", "dynamic_lookup"] if _MACOS else ["-shared"]
    contents = tuple((each.name, each.read_bytes()) for each in sorted(headers.glob("relsym_*.h")))
    with tempfile.TemporaryDirectory(prefix=f".{source.stem}.", dir=source.parent) as name:
        scratch = Path(name)
        with ThreadPoolExecutor(1) as meanwhile:
            support = meanwhile.submit(_support_object, command, contents)
            _run_cython(source, module, scratch / "module.c")
        (scratch / "support.o").write_bytes(support.result())
        files = [f"-I{headers.resolve()}", "module.c", "support.o", "-o", "module.so"]
        _run_compiler([*command, *shared, *files, *link_flags()], scratch)
        with (scratch / "module.so").open("rb") as stream:
            os.fsync(stream.fileno())
        (scratch / "module.so").replace(target)
        if keep_c:
            (scratch / "module.c").replace(source.with_suffix(".c"))
    return target


def load_extension(module: str, binary: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(module, binary)
    assert spec and spec.loader
    loaded = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(loaded)
    return loaded
