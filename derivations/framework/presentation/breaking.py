"""Fitting a formula to a page: lines break between terms, and what is too wide gets a name."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import count, islice, zip_longest
from typing import Any

import sympy
from sympy.concrete.expr_with_limits import ExprWithLimits

from relsym.codegen import Root
from relsym.derivations.framework.presentation.formulas import Latex

WIDTH = 72
"""Of a line, in letters of a formula."""
MOST_LINES_UNNAMED = 2
LEAST_NODES_NAMED = 7
MOST_NODES_SEARCHED = 6000
_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\*?\}|\\(?:left|right)(?![a-z])|\\[A-Za-z]+|\\.|.")
_SIGNS = {"+", "-", "=", "<", ">", r"\leq", r"\geq", r"\wedge", r"\vee", r"\Leftrightarrow"}
_WIDTHS = dict.fromkeys(_SIGNS, 2.3) | {r"\,": 0.3, " ": 0, r"\sum": 3, r"\prod": 3}
_WIDTHS |= dict.fromkeys((r"\text", r"\operatorname", r"\left", r"\right", r"\limits"), 0)
_WIDTHS |= {r"\ln": 2, r"\int": 2, r"\sqrt": 2, r"\min": 3, r"\max": 3}


def _group_width(tokens: Iterator[str]) -> float:
    """Up to the end of the present group. Each column of a table is as wide as its widest cell."""
    rows = [[0.0]]
    for token in tokens:
        if token == "}" or token.startswith(r"\end"):
            break
        if token == "\\\\":
            rows.append([0])
        elif token == "&":
            rows[-1].append(2)
        elif token in (r"\frac", r"\binom"):
            rows[-1][-1] += 0.5 + max(_argument_width(tokens), _argument_width(tokens))
        elif token in "_^":
            rows[-1][-1] += 0.6 * _argument_width(tokens)
        elif token == "{" or token.startswith(r"\begin"):
            rows[-1][-1] += _group_width(tokens)
        else:
            rows[-1][-1] += _WIDTHS.get(token, 1.3 if token.isupper() else 1)
    return sum(map(max, zip_longest(*rows, fillvalue=0)))


def _argument_width(tokens: Iterator[str]) -> float:
    return _group_width(tokens) if next(tokens, "") == "{" else 1


def width(tex: str) -> float:
    return _group_width(iter(_TOKEN.findall(tex)))


def _split(tex: str, before: set[str]) -> list[str]:
    found, depth = [""], 0
    for token in _TOKEN.findall(tex):
        depth += token in ("{", r"\left") or token.startswith(r"\begin")
        depth -= token in ("}", r"\right") or token.startswith(r"\end")
        if not depth and token in before and found[-1].strip() not in ("", *_SIGNS):
            found.append("")
        found[-1] += token
    return found


def pieces(tex: str) -> list[str]:
    """The formula, cut where a line may break: before signs, and in a long term before factors."""
    terms = _split(tex, _SIGNS)
    return [x for term in terms for x in (_split(term, {r"\,"}) if width(term) > WIDTH else [term])]


def packed(parts: Sequence[str]) -> list[str]:
    """The pieces, joined into lines."""
    lines = [""]
    for piece in parts:
        if width(lines[-1]) > 8 and width(lines[-1] + piece) > WIDTH:
            is_factor = piece.startswith(r"\,") and not lines[-1].endswith(",")
            piece = rf"\times {piece[2:]}" if is_factor else piece
            lines.append("")
        lines[-1] += piece
    return lines


@lru_cache(maxsize=20000)
def _size(node: sympy.Basic) -> int:
    return 1 + sum(map(_size, node.args))


def _can_be_named(node: sympy.Basic) -> bool:
    """A product is printed in pieces, with its sign and its divisors apart."""
    whole = isinstance(node, sympy.Add | sympy.Function | ExprWithLimits | sympy.Derivative)
    is_root = isinstance(node, sympy.Pow) and not node.exp.could_extract_minus_sign()
    return (whole or is_root) and _size(node) >= LEAST_NODES_NAMED


class Breaker:
    """Sets the formulas of one statement, whose named parts they share."""

    def __init__(self, printer: Latex, letter: str) -> None:
        self.printer, self.letter = printer, letter
        self._numbers = count(1)
        printer.parts, printer.used = {}, []

    def _inside(self, formula: sympy.Basic) -> Iterator[sympy.Basic]:
        """What would be printed of it, less itself."""
        for node in formula.args:
            if node not in self.printer.parts:
                yield node
                yield from self._inside(node)

    def _name(self, node: sympy.Basic, formula: sympy.Basic) -> None:
        # A part under a sum or an integral is a function of the variable that is bound there.
        binders = sympy.preorder_traversal(formula)
        bound = {x for each in binders for x in getattr(each, "bound_symbols", ())}
        bound |= {x for each in formula.atoms(sympy.Derivative) for x in each.variables}
        inner = sorted(bound & node.free_symbols, key=str)
        arguments = ", ".join(self.printer.name(str(each)) for each in inner)
        name = f"{self.letter}_{{{next(self._numbers)}}}"
        self.printer.parts[node] = f"{name}({arguments})" if inner else name

    def _most_repeated(self, formula: sympy.Basic) -> sympy.Basic | None:
        counts = Counter(filter(_can_be_named, islice(self._inside(formula), MOST_NODES_SEARCHED)))
        repeated = [each for each in counts if counts[each] > 1]
        return max(repeated, key=lambda each: counts[each] * _size(each), default=None)

    def _largest(self, formula: sympy.Basic) -> sympy.Basic | None:
        """The largest part of the widest term."""
        sides = formula.args if isinstance(formula, sympy.Rel) else [formula]
        terms = [term for side in sides for term in sympy.Add.make_args(side)]
        terms = [each for each in terms if each == formula or each not in self.printer.parts]
        widths = {each: width(self.printer.whole(each)) for each in terms}
        inside = self._inside(max(terms, key=widths.__getitem__)) if terms else ()
        return max(filter(_can_be_named, inside), key=_size, default=None)

    def fitted(self, formula: Any) -> str:
        """Its LaTeX, with parts named until it fits."""
        before = len(self.printer.used)
        while True:
            del self.printer.used[before:]
            tex = self.printer.whole(formula)
            if not isinstance(formula, sympy.Basic) or _size(formula) > MOST_NODES_SEARCHED:
                return tex
            kept = len(self.printer.used)
            is_wide = max(map(width, _split(tex, _SIGNS))) > WIDTH - 8
            is_long = width(tex) > MOST_LINES_UNNAMED * WIDTH
            part = next((each for each in self._inside(formula) if isinstance(each, Root)), None)
            if part is None and (is_wide or is_long):
                part = self._most_repeated(formula)
            if part is None and is_wide:
                part = self._largest(formula)
            del self.printer.used[kept:]
            if part is None:
                return tex
            self._name(part, formula)

    def definitions(self) -> list[str]:
        """One equation for each part that has been used, and for the parts of those."""
        defined: dict[sympy.Basic, str] = {}
        while self.printer.used:
            if (part := self.printer.used.pop(0)) not in defined:
                defined[part] = self.fitted(part)
        return [f"{name} = {defined[x]}" for x, name in self.printer.parts.items() if x in defined]
