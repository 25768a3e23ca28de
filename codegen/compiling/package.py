"""Writes a module as a package that installs with pip and does not need relsym."""

import json
import sys
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from types import ModuleType, TracebackType
from typing import Self

from relsym import native
from relsym.codegen import text
from relsym.codegen.compiling import flags
from relsym.codegen.compiling.toolchain import compile_extension, find_compiler, load_extension
from relsym.codegen.describing.description import Module, require_identifier
from relsym.codegen.errors import CodegenError
from relsym.codegen.layout.rendering import render, render_headers, render_module
from relsym.codegen.printing.views import with_note

FORMAT = 1
MANIFEST = "relsym-package.json"
TAKEN_NAMES = sys.stdlib_module_names | {"numpy", "scipy", "relsym", "setup", "setuptools", "build"}


@dataclass(frozen=True)
class PublicFunction:
    """A kernel, or a function of an algorithm. With `outputs` it returns a dict of those names."""

    name: str
    arguments: Sequence[str]
    outputs: Sequence[str] | None
    doc: str
    defaults: Mapping[str, float]
    is_kernel: bool

    @property
    def keywords(self) -> list[str]:
        return text.python_names(self.arguments)


def _own_files(folder: Path) -> list[Path]:
    """What an earlier build left in `folder`. Any other content makes the folder off limits."""
    if folder.exists() and not folder.is_dir():
        raise CodegenError(f"{folder} is not a folder")
    if not folder.exists() or not any(folder.iterdir()):
        return []
    try:
        listed = [folder / each for each in json.loads((folder / MANIFEST).read_bytes())["files"]]
    except (OSError, ValueError, KeyError, TypeError):
        raise CodegenError(
            f"{folder} holds files that relsym did not build; name a new or empty folder"
        ) from None
    return [each for each in listed if each.resolve().is_relative_to(folder)]


class Draft:
    """A package that is put together beside its folder, and only `publish` moves it there."""

    def __init__(self, name: str, folder: Path) -> None:
        require_identifier(name, "a package's name")
        if name in TAKEN_NAMES:
            raise CodegenError(f"a package named {name} would hide the module of that name")
        self.name, self.folder = name, folder.resolve()
        _own_files(self.folder)
        find_compiler()
        nearest = next(each for each in self.folder.parents if each.exists())
        self._scratch = tempfile.TemporaryDirectory(prefix=".relsym-build.", dir=nearest)
        self._root = Path(self._scratch.name)
        self._needs_scipy = self._reaches_balls = False
        self._notes: Mapping[str, str] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        sys.modules.pop(f"{self.name}._ladder.balls", None)
        self._scratch.cleanup()

    def _write(self, files: Mapping[str, str]) -> None:
        for path, content in files.items():
            (self._root / path).parent.mkdir(parents=True, exist_ok=True)
            (self._root / path).write_text(content, encoding="utf-8")

    def compile(self, module: Module) -> ModuleType:
        """Generate and compile the kernels, and import them so that they can be measured."""
        rendered, inside = (
            render_module(module, alone=True, stem="_kernels"),
            self._root / self.name,
        )
        self._needs_scipy, self._notes = rendered.needs_scipy, rendered.notes
        self._reaches_balls = rendered.reaches_balls
        # Until it is published, the package cannot import its own copy.
        sys.modules[f"{self.name}._ladder.balls"] = import_module("relsym.native.ladder.balls")
        sources = {**render_headers(), "_kernels.pyx": rendered.pyx, "_kernels.pyi": rendered.pyi}
        sources |= rendered.headers
        sources |= native.included_by(*sources.values())
        self._write({f"{self.name}/{file}": content for file, content in sources.items()})
        full_name = f"{self.name}._kernels"
        binary = compile_extension(inside / "_kernels.pyx", full_name, inside, keep_c=True)
        loaded = load_extension(full_name, binary)
        # Cython registers the module, but a later import should find the published one.
        if sys.modules.get(full_name) is loaded:
            del sys.modules[full_name]
        return loaded

    def publish(self, origin: str, functions: Sequence[PublicFunction], record: str) -> None:
        """Move the package into its folder. `record` is the account of its formulas and checks."""
        notes = self._notes
        functions = [
            replace(f, doc=with_note(f.doc, notes[f.name])) if f.is_kernel else f for f in functions
        ]
        context = {
            "notes": {f.name: notes[f.name] for f in functions if f.is_kernel},
            # A model's formulas are our own, and are kept from needing it within their domains.
            "needs_flint": self._reaches_balls and origin.endswith(".py"),
            "name": self.name,
            "origin": origin,
            "functions": functions,
            "record": record,
            "needs_scipy": self._needs_scipy,
            "gcc_flags": flags.GCC_STYLE,
            "msvc_flags": flags.MSVC_STYLE,
        }
        inner = ("__init__.py", "__init__.pyi")
        paths = ["pyproject.toml", "setup.py", "README.md", *(f"{self.name}/{f}" for f in inner)]
        self._write({path: render(f"package/{Path(path).name}.j2", **context) for path in paths})
        fixed = (native.FOLDER / "package").glob("*.py")
        self._write({f"{self.name}/{each.name}": each.read_text("utf-8") for each in fixed})
        last_rung = (native.FOLDER / "ladder").glob("*.py")
        self._write(
            {f"{self.name}/_ladder/{each.name}": each.read_text("utf-8") for each in last_rung}
        )
        self._write({f"{self.name}/py.typed": ""})
        files = sorted(p.relative_to(self._root) for p in self._root.rglob("*") if p.is_file())
        manifest = {"format": FORMAT, "name": self.name, "files": [p.as_posix() for p in files]}
        self._write({MANIFEST: json.dumps(manifest, indent=2) + "\n"})

        for outdated in set(_own_files(self.folder)) - {self.folder / each for each in files}:
            outdated.unlink(missing_ok=True)
        # The manifest goes first, so that an interrupted move can be finished by building again.
        for path in (Path(MANIFEST), *files):
            (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
            (self._root / path).replace(self.folder / path)
