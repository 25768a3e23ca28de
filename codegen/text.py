"""Users' text, made safe for each place where generated code shows it."""

import keyword
import math
import re
import unicodedata
from collections.abc import Iterable


def comment(text: str) -> str:
    """One printable line."""
    return "".join(each if each.isprintable() else " " for each in str(text))


def docstring(text: str) -> str:
    """A triple-quoted Python literal, indented for a function's body."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    first, *rest = map(comment, escaped.split("\n"))
    lines = [first, *(f"    {line}".rstrip() for line in rest), *(["    "] if rest else [])]
    return '"""' + "\n".join(lines) + '"""'


def python_float(value: float) -> str:
    return repr(float(value)) if math.isfinite(value) else f'float("{value}")'


def _distinct(candidates: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    names = dict.fromkeys(taken)
    reserved = len(names)
    for place, name in enumerate(candidates):
        while name in names:
            name += f"_{place}"
        names[name] = None
    return list(names)[reserved:]


def c_names(names: Iterable[str]) -> list[str]:
    """Identifiers that recall the names. The prefix keeps them clear of keywords and macros."""
    return _distinct("x_" + re.sub(r"[^A-Za-z0-9]+", "_", name)[:40].strip("_") for name in names)


def python_names(names: Iterable[str]) -> list[str]:
    """Parameter names: ``lambda`` becomes ``lambda_``, and ``pump-1`` becomes ``pump_1``."""

    def identifier(name: str) -> str:
        letters = unicodedata.normalize("NFKC", name)
        name = "".join(each if f"_{each}".isidentifier() else "_" for each in letters)
        if not name.isidentifier() or name.startswith("_"):
            name = f"x{name}"
        return f"{name}_" if keyword.iskeyword(name) else name

    return _distinct(map(identifier, names), taken=["out"])
