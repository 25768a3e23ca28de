"""What ``generated/`` should hold, worked out from the derivations."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from relsym.codegen import Algorithm, Module
from relsym.codegen.layout.rendering import render_headers, render_module
from relsym.derivations import Derivation
from relsym.derivations.framework import registry

PACKAGE = "relsym.generated"
# Found from its neighbour, so that generation works even if the folder has been deleted.
FOLDER = Path(registry.__file__).parents[2] / "generated"
SUFFIXES = {".pyx", ".pyi", ".h", ".py"}
_FOLDER_DOC = '"""Compiled kernels. `relsym generate` writes this folder; do not edit it."""\n'
THREADS = Module("threads", "native/support/threads.pxi", [], [Algorithm("support/threads")])


def modules(found: Mapping[str, Sequence[Derivation]]) -> list[Module]:
    emitted = (
        registry.emitted_module(name, f"derivations/{name.replace('.', '/')}.py", derivations)
        for name, derivations in found.items()
    )
    return [each for each in emitted if each]


def expected_files(emitted: Sequence[Module]) -> dict[Path, str]:
    """The content of each file, by its path within the folder."""
    files = {Path(name): content for name, content in render_headers().items()}
    for module in emitted:
        path, rendered = Path(*module.name.split(".")), render_module(module)
        files |= {path.with_suffix(".pyx"): rendered.pyx, path.with_suffix(".pyi"): rendered.pyi}
        files |= {Path(name): content for name, content in rendered.headers.items()}
        files |= {folder / "__init__.py": _FOLDER_DOC for folder in path.parents}
    return files


def present_files(subjects: Sequence[str]) -> list[Path]:
    """The generated files of these subjects, or all of them."""
    paths = (each.relative_to(FOLDER) for each in FOLDER.rglob("*") if each.suffix in SUFFIXES)
    names = {path: ".".join(path.with_suffix("").parts) + "." for path in paths}
    prefixes = tuple(f"{each}." for each in subjects) or ""
    return sorted(path for path, name in names.items() if name.startswith(prefixes))
