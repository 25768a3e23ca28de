"""Runs a researcher's Python file and finds the derivations that it states."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import CodeType, ModuleType

from relsym.derivations import Derivation
from relsym.models.errors import InputError


@contextmanager
def _blamed_on(path: Path) -> Iterator[None]:
    """Reports an exception as one message, at the last line of the file that it passed through."""
    try:
        yield
    except SyntaxError as error:
        raise InputError(
            f"SyntaxError: {error.msg}", error.filename or path, error.lineno
        ) from None
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [each.lineno for each in frames if each.filename == str(path)]
        message = f"{type(error).__name__}: {error}"
        raise InputError(message, path, lines[-1] if lines else None) from None


def _held_by(module: object) -> list[Derivation]:
    return [each for each in vars(module).values() if isinstance(each, Derivation)]


def read_derivations(path: Path, code: CodeType | None = None) -> list[Derivation]:
    """Those at the top level of the file, less the built-in ones that it only imports.

    `code` is run in place of what the file holds.
    """
    if not path.is_file():
        raise InputError("there is no such file", path)
    module = ModuleType("relsym_derivation_file")
    module.__file__ = str(path.resolve())
    sys.modules[module.__name__] = module
    sys.path.insert(0, str(path.resolve().parent))
    try:
        with _blamed_on(path):
            exec(code or compile(path.read_bytes(), str(path), "exec"), vars(module))
            loaded = [
                each for name, each in list(sys.modules.items()) if name.startswith("relsym.")
            ]
            built_in = {each for owner in loaded for each in _held_by(owner)}
            found = [each for each in dict.fromkeys(_held_by(module)) if each not in built_in]
            # A page is written on first use, and its mistakes belong to the file too.
            stated = [each for each in found if each.page.results or each.page.kernels]
    finally:
        sys.path.pop(0)
    if not stated:
        raise InputError("it states no result; decorate a function with @derivation(title)", path)
    return stated
