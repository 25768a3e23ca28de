"""The `using=` step of a proof, as its author wrote it."""

import ast
import linecache
from collections.abc import Callable
from functools import lru_cache
from typing import Any


@lru_cache(maxsize=16)
def _lambdas(source: str) -> dict[int, str]:
    found = (each for each in ast.walk(ast.parse(source)) if isinstance(each, ast.keyword))
    steps = (each.value for each in found if each.arg == "using")
    return {each.lineno: ast.unparse(each.body) for each in steps if isinstance(each, ast.Lambda)}


def step_text(step: Callable[..., Any]) -> str:
    """A function's name, or the body of a lambda."""
    name = getattr(step, "__name__", type(step).__name__)
    if name != "<lambda>":
        return name
    code = step.__code__
    try:
        source = "".join(linecache.getlines(code.co_filename))
        return _lambdas(source).get(code.co_firstlineno, "a function")
    except SyntaxError:
        return "a function"
