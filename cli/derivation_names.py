"""The derivations that a name on the command line stands for, and their kernels' accuracy."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from relsym.cli.derivation_file import read_derivations
from relsym.codegen import Kernel
from relsym.codegen.printing.views import KernelView
from relsym.derivations import Derivation
from relsym.derivations.framework.registry import PACKAGE, discover, subjects
from relsym.models.errors import InputError, suggestion


def derivations_named(name: str) -> list[Derivation]:
    """Those of a file, or built-in ones by subject, file or function, with or without its path."""
    if name.endswith(".py"):
        return read_derivations(Path(name))
    subject = name.partition(".")[0]
    found = discover([subject] if subject in subjects() else [])
    paths = {f"{file}.{x.write.__name__}": x for file, listed in found.items() for x in listed}
    chosen = [x for path, x in paths.items() if f"{path}.".startswith(f"{name}.")]
    last = f".{name.removeprefix(f'{subject}.') if subject in subjects() else name}."
    chosen = chosen or [x for path, x in paths.items() if last in f".{path}."]
    if not chosen:
        known = {part for path in paths for part in (*path.split("."), path)} | set(found)
        hint = suggestion(name, sorted(known))
        raise InputError(f"there is no file or built-in derivation {name!r}{hint}")
    return chosen


def accuracy_notes(derivation: Derivation) -> Callable[[Kernel], str]:
    """A built-in kernel's docstring has its note, which would take time to work out again."""
    module = derivation.write.__module__

    def note(kernel: Kernel) -> str:
        if module.startswith(f"{PACKAGE}.") and not derivation.replacements:
            compiled = import_module(module.replace(PACKAGE, "relsym.generated"))
            lines = (getattr(compiled, kernel.name).__doc__ or "").splitlines()
            return next((x.strip() for x in lines if x.strip().startswith("Accuracy:")), "")
        return getattr(KernelView(kernel), "note", "")

    return note
