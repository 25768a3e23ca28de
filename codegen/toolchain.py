"""Runs Cython and the C compiler on one ``.pyx``, and loads the result."""

import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from types import ModuleType

import numpy

from relsym.codegen.errors import CompilerError
from relsym.codegen.flags import compile_flags, link_flags

EXTENSION_SUFFIX: str = sysconfig.get_config_var("EXT_SUFFIX")
# Most of a small module's time is Cython's start and exit, and the collector slows both.
_CYTHON = "import gc; gc.disable(); import Cython.Compiler.Main as m; m.main(1); gc.freeze()"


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


def _run(command: list[str], tool: str, folder: str) -> None:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", cwd=folder)
    if done.returncode:
        said = (done.stdout + done.stderr).strip()
        excerpt = said if len(said) < 4000 else f"{said[:2000]}\n…\n{said[-2000:]}"
        raise CompilerError(f"{tool} failed with status {done.returncode}:\n{excerpt}")


def compile_extension(source: Path, module: str, headers: Path, keep_c: bool = False) -> Path:
    """Build the extension beside `source`. It appears whole or not at all."""
    compiler, source = find_compiler(), source.resolve()
    target = source.with_name(source.stem + EXTENSION_SUFFIX)
    with tempfile.TemporaryDirectory(prefix=f".{source.stem}.", dir=source.parent) as scratch:
        cython = [sys.executable, "-c", _CYTHON, "--module-name", module, "-o", "module.c"]
        _run([*cython, str(source)], "Cython", scratch)
        includes = (headers.resolve(), sysconfig.get_path("include"), numpy.get_include())
        macos = sys.platform == "darwin"
        shared = ["-bundle", "-undefined", "dynamic_lookup"] if macos else ["-shared"]
        options = [*shared, "-fPIC", "-pipe", "-fwrapv", "-DNDEBUG", *compile_flags()]
        files = [*(f"-I{each}" for each in includes), "module.c", "-o", "module.so"]
        _run([*compiler, *options, *files, *link_flags()], "the C compiler", scratch)
        built = Path(scratch, "module.so")
        with built.open("rb") as stream:
            os.fsync(stream.fileno())
        built.replace(target)
        if keep_c:
            Path(scratch, "module.c").replace(source.with_suffix(".c"))
    return target


def load_extension(module: str, binary: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(module, binary)
    assert spec and spec.loader
    loaded = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(loaded)
    return loaded
