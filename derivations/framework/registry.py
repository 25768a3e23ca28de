"""Finding derivations: every module of the package is searched, so a new one is one new file."""

import pkgutil
from collections.abc import Iterator, Sequence
from importlib import import_module
from pathlib import Path
from types import ModuleType

import relsym.derivations
from relsym.codegen import Module
from relsym.derivations.framework.derivation import Derivation
from relsym.models.errors import InputError, suggestion

PACKAGE = relsym.derivations.__name__


def subjects() -> list[str]:
    found = pkgutil.iter_modules(relsym.derivations.__path__)
    return sorted(each.name for each in found if each.name != "framework")


def _files_under(name: str) -> Iterator[str]:
    folder = getattr(import_module(f"{PACKAGE}.{name}"), "__path__", None)
    if folder is None:
        yield name
    for child in sorted(each.name for each in pkgutil.iter_modules(folder or [])):
        yield from _files_under(f"{name}.{child}")


def derivations_in(module: ModuleType) -> list[Derivation]:
    """Those that `module` writes or varies, in order; not those that it only imports."""
    found = (each for each in vars(module).values() if isinstance(each, Derivation))
    own = (each for each in found if each.write.__module__ == module.__name__ or each.replacements)
    return list(dict.fromkeys(own))


def _files(names: Sequence[str]) -> list[str]:
    files: list[str] = []
    for name in names or subjects():
        subject = name.partition(".")[0]
        if subject not in subjects():
            raise InputError(f"unknown subject {name!r}{suggestion(name, subjects())}")
        known = list(_files_under(subject))
        chosen = [each for each in known if f"{each}.".startswith(f"{name}.")]
        if not chosen and name != subject:
            raise InputError(f"unknown subject {name!r}{suggestion(name, known)}")
        files += chosen
    return list(dict.fromkeys(files))


def discover(names: Sequence[str] = ()) -> dict[str, list[Derivation]]:
    """Built-in derivations by file, such as "standby.warm": all, or those of subjects or files."""
    found = {file: derivations_in(import_module(f"{PACKAGE}.{file}")) for file in _files(names)}
    return {file: derivations for file, derivations in found.items() if derivations}


def source_files(names: Sequence[str] = ()) -> list[Path]:
    """Those of the subjects or files, with the ones that only hold steps for the others."""
    return [Path(import_module(f"{PACKAGE}.{file}").__file__ or "") for file in _files(names)]


def emitted_module(name: str, origin: str, derivations: Sequence[Derivation]) -> Module | None:
    """The extension module that these derivations ask for, if they ask for any code."""
    kernels = [kernel for each in derivations for kernel in each.page.kernels]
    algorithms = [algorithm for each in derivations for algorithm in each.page.algorithms]
    return Module(name, origin, kernels, algorithms) if kernels or algorithms else None
