"""The pages of the API, which Sphinx fills from the docstrings."""

import inspect
from importlib import import_module

from book import toctree

import relsym
from relsym.derivations.framework.registry import subjects

INDEX = """# API

Numeric arguments broadcast as in NumPy, a scalar in gives a float out, and bad input raises
`ValueError`. A name that is not in the manual is private.
"""


def _page(name: str, seen: set[object]) -> str:
    module = import_module(name)
    lines = [name, "=" * len(name), "", f".. automodule:: {name}", ""]
    public = {each: getattr(module, each) for each in getattr(module, "__all__", ())}
    for each, thing in public.items():
        if inspect.isclass(thing):
            again = ["   :no-index:"] * (thing in seen)
            lines += [f".. autoclass:: {each}", "   :members:", *again, ""]
            seen.add(thing)
        elif inspect.isroutine(thing):
            lines += [f".. autofunction:: {each}", ""]
    return "\n".join(lines) if lines[5:] else ""


def api() -> dict[str, str]:
    runtime = [each for each in relsym.__all__ if inspect.ismodule(getattr(relsym, each))]
    symbolic = ["codegen", "derivations", *(f"derivations.{each}" for each in subjects())]
    names = ["relsym", *(f"relsym.{each}" for each in (*runtime, "plots", *symbolic))]
    seen: set[object] = set()
    pages = {f"api/{name}.rst": text for name in names if (text := _page(name, seen))}
    return pages | {"api.md": INDEX + "\n" + toctree(list(pages), ":maxdepth: 1")}
