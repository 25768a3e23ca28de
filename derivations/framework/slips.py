"""Arithmetic slips to plant in the source of a derivation, one at a time.

The operators are those of mutation testers such as mutmut. Those run a test suite for each mutant,
and cannot tell a slip in a formula from one in its check, which is harmless.
"""

import ast
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import CodeType
from typing import Any

import sympy

from relsym.codegen import Kernel, Routine
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.values import items

REACHED = "__slip_reached__"
"""The function that a `watched` module calls with the number of each slip whose place it passes."""

_OPERATORS: dict[type, type] = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Div,
    ast.Div: ast.Mult,
    ast.Pow: ast.Mult,
}
_COMPARISONS: dict[type, type] = {
    ast.Lt: ast.Gt,
    ast.Gt: ast.Lt,
    ast.LtE: ast.GtE,
    ast.GtE: ast.LtE,
}
_OPPOSITES = {"Min": "Max", "Max": "Min"}
# What these hold tests or describes a statement, and is no part of it.
_OTHER_CALLS = {"proved", "proved_sign", "proved_up_to", "numeric", "matches_print", "simulated"}
_OTHER_CALLS |= {"erratum", "expect", "calls", "of", "Domain"}
_OTHER_KEYWORDS = {"checks", "runtime", "computes", "reference", "where", "points", "tolerance"}


@dataclass(frozen=True)
class Slip:
    path: Path
    number: int
    line: int
    before: str
    after: str

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.before}  →  {self.after}"


def _name(function: ast.expr) -> str:
    return getattr(function, "attr", getattr(function, "id", ""))


def _slipped(node: ast.AST) -> ast.expr | None:
    match node:
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return ast.BinOp(left, _OPERATORS[type(operator)](), right)
        case ast.UnaryOp(ast.USub(), operand):
            return operand
        case ast.Compare(left, [operator], others) if type(operator) in _COMPARISONS:
            return ast.Compare(left, [_COMPARISONS[type(operator)]()], others)
        case ast.Constant(value) if type(value) in (int, float):
            return ast.Constant(value + 1 if isinstance(value, int) else 2 * value or 1.0)  # type: ignore[operator]
        case ast.Call(function, arguments, []) if _name(function) in _OPPOSITES:
            module = ast.Call(ast.Name("__import__", ast.Load()), [ast.Constant("sympy")], [])
            opposite = ast.Attribute(module, _OPPOSITES[_name(function)], ast.Load())
            return ast.Call(opposite, arguments, [])
    return None


def _places(node: ast.AST) -> Iterator[ast.expr]:
    if isinstance(node, ast.JoinedStr | ast.Assert | ast.Raise | ast.arg | ast.pattern):
        return
    if isinstance(node, ast.Call) and _name(node.func) in _OTHER_CALLS:
        return
    if isinstance(node, ast.keyword) and node.arg in _OTHER_KEYWORDS:
        return
    if isinstance(node, ast.expr) and _slipped(node) is not None:
        yield node
    for child in ast.iter_child_nodes(node):
        yield from _places(child)


def _parse(path: Path) -> ast.Module:
    return ast.parse(path.read_bytes(), str(path))


def _shown(node: Any) -> str:
    text = ast.unparse(node).replace("__import__('sympy').", "")
    return text if len(text) <= 60 else f"{text[:28]} … {text[-28:]}"


def slips_in(path: Path) -> list[Slip]:
    places = enumerate(_places(_parse(path)))
    return [Slip(path, k, x.lineno, _shown(x), _shown(_slipped(x))) for k, x in places]


def _compiled(path: Path, change: Any) -> CodeType:
    tree = _parse(path)
    numbers = {id(node): number for number, node in enumerate(_places(tree))}

    class Change(ast.NodeTransformer):
        def visit(self, node: ast.AST) -> ast.AST:
            self.generic_visit(node)
            if id(node) not in numbers:
                return node
            return ast.copy_location(change(numbers[id(node)], node), node)  # type: ignore[no-any-return]

    Change().visit(tree)
    return compile(ast.fix_missing_locations(tree), str(path), "exec")


def planted(slip: Slip) -> CodeType:
    """The code of its file with the slip in it."""
    return _compiled(slip.path, lambda number, x: _slipped(x) if number == slip.number else x)


def watched(path: Path) -> CodeType:
    """The file's code, which calls the built-in `REACHED` with (path, number, value) as it runs."""

    def watch(number: int, node: ast.expr) -> ast.expr:
        place = [ast.Constant(str(path)), ast.Constant(number)]
        return ast.Call(ast.Name(REACHED, ast.Load()), [*place, node], [])

    return _compiled(path, watch)


def fingerprints(page: Page) -> dict[tuple[str, str], str]:
    """A digest of each premise, result and kernel, which is the same in another process."""

    @cache
    def digest(node: Any) -> str:
        if not isinstance(node, sympy.Basic) or not node.args:
            return str(node) if isinstance(node, sympy.Symbol) else repr(node)
        inner = map(of_kernel, node.formulas) if isinstance(node, Routine) else ()
        text = " ".join([type(node).__name__, *map(digest, node.args), *inner])
        return hashlib.sha1(text.encode(), usedforsecurity=False).hexdigest()

    def of_formula(formula: Any) -> str:
        return " ".join(map(digest, items(formula)))

    def of_kernel(kernel: Kernel) -> str:
        return of_formula([kernel.outputs, list(kernel.steps)])

    return (
        {("premise", name): of_formula(each.formula) for name, each in page.premises.items()}
        | {("result", name): of_formula(each.formula) for name, each in page.results.items()}
        | {("kernel", each.name): of_kernel(each) for each in page.kernels}
    )
