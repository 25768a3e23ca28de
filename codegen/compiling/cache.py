"""Compiled modules, kept by the hash of all that went into them.

This module acts as the package of those modules, so that another process can unpickle a ufunc.
"""

import hashlib
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import ModuleType

import numpy
import sympy

from relsym import native, templates
from relsym.codegen.compiling.flags import compile_flags
from relsym.codegen.compiling.toolchain import (
    EXTENSION_SUFFIX,
    compile_extension,
    find_compiler,
    instruction_set,
    load_extension,
)
from relsym.codegen.describing.description import Kernel, Module
from relsym.codegen.describing.routines import Routine
from relsym.codegen.errors import CodegenError, CompilerError


def cache_folder() -> Path:
    """``RELSYM_CACHE``, or else ``relsym`` in the user's cache folder."""
    user_cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    return Path(os.environ.get("RELSYM_CACHE") or user_cache / "relsym").absolute()


__path__ = [str(cache_folder())]


@dataclass(frozen=True)
class Built:
    module: ModuleType
    source: str
    op_counts: dict[str, int]


@cache
def _generator_fingerprint() -> str:
    files = [*Path(__file__).parents[1].rglob("*.py"), *templates.FOLDER.rglob("*.j2")]
    files += [*native.FOLDER.rglob("*.h"), *native.FOLDER.rglob("*.pxi")]
    return hashlib.sha256(b"".join(each.read_bytes() for each in sorted(files))).hexdigest()


def _ingredients(kernel: Kernel) -> Iterator[object]:
    yield kernel.name, kernel.doc, kernel.caveat, kernel.tuned, kernel.rewrite
    yield kernel.guard, kernel.tolerance, kernel.floor
    yield kernel.output_names, list(kernel.domains.values())
    formulas = sympy.Tuple(
        kernel.symbols, kernel.array_arguments, kernel.expressions, *kernel.steps
    )
    yield sympy.srepr(formulas, order="none")
    for routine in sorted({type(each) for each in formulas.atoms(Routine)}, key=str):
        template = getattr(routine, "template", "")
        yield routine.context, routine.vectorises
        yield template.read_bytes() if isinstance(template, Path) else template
        for formula in routine.formulas:
            yield from _ingredients(formula)


def _key(module: Module) -> str:
    try:
        kernels = [list(_ingredients(each)) for each in module.kernels]
    except RecursionError:
        raise CodegenError("an expression is nested too deeply; name some steps") from None
    setting = [numpy.__version__, sympy.__version__, EXTENSION_SUFFIX, os.environ.get("CC")]
    setting.append(instruction_set())
    stated = [_generator_fingerprint(), compile_flags(), module.origin, module.algorithms]
    return "k" + hashlib.sha256(ascii([setting, stated, kernels]).encode()).hexdigest()[:32]


def _load(folder: Path, key: str) -> Built | None:
    """The cached module, unless it is missing or is not the file that its record describes."""
    binary, name = folder / (key + EXTENSION_SUFFIX), f"{__name__}.{key}"
    try:
        record = json.loads((folder / f"{key}.json").read_bytes())
        if hashlib.sha256(binary.read_bytes()).hexdigest() != record["sha256"]:
            return None
    except (OSError, ValueError, KeyError, TypeError):
        return None
    if name not in sys.modules:
        sys.modules[name] = load_extension(name, binary)
    return Built(sys.modules[name], record["source"], record["op_counts"])


@contextmanager
def _locked(path: Path) -> Iterator[None]:
    """The system frees this lock when its holder is killed."""
    if sys.platform == "win32":
        raise CompilerError("compiling kernels needs Linux or macOS; on Windows, use WSL")
    import fcntl

    with path.open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def build(module: Module) -> Built:
    """Generate, compile and import `module`, or take it from the cache."""
    folder, key = cache_folder(), _key(module)
    if built := _load(folder, key):
        return built

    from relsym.codegen.layout.rendering import render_headers, render_module

    rendered = render_module(module, stem="module", only_set=instruction_set())
    sources = {**rendered.headers, f"{key}.pyx": rendered.pyx}
    find_compiler()
    folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    with _locked(folder / f"{key}.lock"):
        if built := _load(folder, key):
            return built
        for abandoned in folder.glob(f"{key}.building.*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        with tempfile.TemporaryDirectory(prefix=f"{key}.building.", dir=folder) as name:
            scratch = Path(name)
            for file, content in {**render_headers(), **sources}.items():
                (scratch / file).write_text(content, encoding="utf-8")
            binary = compile_extension(scratch / f"{key}.pyx", f"{__name__}.{key}", scratch)
            digest = hashlib.sha256(binary.read_bytes()).hexdigest()
            source = "\n".join(sources.values())
            record = {"sha256": digest, "source": source, "op_counts": rendered.op_counts}
            (scratch / f"{key}.json").write_text(json.dumps(record))
            for finished in (binary, scratch / f"{key}.json"):
                finished.replace(folder / finished.name)
        built = _load(folder, key)
    assert built
    return built
