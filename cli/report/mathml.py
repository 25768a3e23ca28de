"""Formulas as MathML, which browsers draw with no script and no download."""

import re
from collections.abc import Iterator
from html import escape
from typing import Any

import sympy
from markupsafe import Markup
from sympy.printing.mathml import MathMLPresentationPrinter

_GREEK = "alpha|beta|gamma|delta|eta|theta|kappa|lambda|mu|nu|rho|sigma|tau|phi|omega"
_MATHEMATICAL = re.compile(rf"(?:[^\W\d_]|{_GREEK})(?:_?[0-9]+|_[a-z])?")


class _Printer(MathMLPresentationPrinter):
    """SymPy writes text into the markup as it is, so every name is escaped here."""

    def element(self, tag: str, *children: Any, **attributes: str) -> Any:
        element = self.dom.createElement(tag)
        for name, value in attributes.items():
            element.setAttribute(name, value)
        for child in children:
            is_text = isinstance(child, str)
            element.appendChild(self.dom.createTextNode(escape(child)) if is_text else child)
        return element

    def row(self, *children: Any) -> Any:
        return self.element("mrow", *children)

    def _bracketed(self, value: Any) -> Any:
        return self.row(self.element("mo", "("), self._print(value), self.element("mo", ")"))

    def _product(self, factors: list[Any], alone: bool) -> Any:
        """With a dot between factors, because names have several letters."""
        parts: list[Any] = []
        for each in factors or [sympy.S.One]:
            is_bare = not each.is_Add or (alone and len(factors) == 1)
            parts += [self.element("mo", "·", lspace="0.1em", rspace="0.1em")] * bool(parts)
            parts.append(self._print(each) if is_bare else self._bracketed(each))
        return self.row(*parts)

    def _print_Mul(self, product: sympy.Mul) -> Any:
        """SymPy's own would put exp(−x) under the line."""
        number, rest = product.as_coeff_Mul(rational=True)
        above = [sympy.Integer(abs(number.p))] * (abs(number.p) != 1)
        below = [sympy.Integer(number.q)] * (number.q != 1)
        for each in rest.as_ordered_factors():
            if each.is_Pow and each.exp.is_negative and each.exp.is_Number:
                below.append(each.base**-each.exp)
            else:
                above.append(each)
        printed = self._product(above, bool(below))
        if below:
            printed = self.element("mfrac", printed, self._product(below, True))
        return self.row(self.element("mo", "-"), printed) if number < 0 else printed

    def _print_Add(self, total: sympy.Add, order: Any = None) -> Any:
        terms = sorted(total.as_ordered_terms(), key=lambda x: x.as_coeff_Mul()[0].is_negative)
        parts = [self._print(terms[0])]
        for term in terms[1:]:
            negative = term.as_coeff_Mul()[0].is_negative
            term = -term if negative else term
            parts.append(self.element("mo", "-" if negative else "+"))
            parts.append(self._bracketed(term) if term.is_Add else self._print(term))
        return self.row(*parts)

    def _print_exp(self, power: sympy.exp) -> Any:
        exponent = power.args[0]
        if exponent.has(sympy.Pow, sympy.Piecewise):
            return self.row(self.element("mi", "exp"), self._bracketed(exponent))
        return self.element("msup", self.element("mi", "e"), self._print(exponent))

    def _print_Symbol(self, symbol: sympy.Symbol, style: str = "plain") -> Any:
        if _MATHEMATICAL.fullmatch(symbol.name):
            return super()._print_Symbol(symbol, style)
        return self.element("mi", symbol.name, **{"class": "name"})

    _print_Dummy = _print_Symbol

    def _print_str(self, text: str) -> Any:
        return self.element("mtext", text)

    def _print_Function(self, call: sympy.Function) -> Any:
        printed = super()._print_Function(call)
        if isinstance(call, sympy.core.function.AppliedUndef):
            printed.replaceChild(self._print(sympy.Symbol(call.name)), printed.firstChild)
        return printed

    def _print_Piecewise(self, cases: sympy.Piecewise) -> Any:
        def row(value: Any, condition: Any) -> Any:
            word = "otherwise" if condition == sympy.true else "if\xa0"
            when = [self.element("mtext", word)] + [self._print(condition)] * (word != "otherwise")
            cells = self.element("mtd", self._print(value)), self.element("mtd", *when)
            return self.element("mtr", *cells)

        table = self.element("mtable", *(row(*each) for each in cases.args))
        return self.element("mrow", self.element("mo", "{"), table)

    def emptyPrinter(self, value: Any) -> Any:
        return self._print_str(str(value))


def _in_line(node: Any) -> Iterator[Any]:
    """The parts of a row, and of the rows in it whose brackets need not stretch."""
    is_tall = node.tagName != "mrow" or any(map(node.getElementsByTagName, ("mfrac", "mtable")))
    first = node.firstChild
    if is_tall and (node.tagName != "mrow" or (_sign(first) or "-") != "-"):
        yield node
        return
    for child in list(node.childNodes):
        if _sign(child) in ("+", "-", "="):
            child.setAttribute("form", "prefix" if child is first else "infix")
        elif _sign(child):
            child.setAttribute("stretchy", "false")
        yield from _in_line(child)


def _sign(node: Any) -> str:
    return str(node.firstChild.data) if node is not None and node.tagName == "mo" else ""


def mathml(label: str, formula: Any) -> Markup:
    """One line of a statement, in pieces between which it can wrap."""
    if isinstance(formula, str):
        return Markup.escape(formula)
    printer = _Printer()
    line = printer._print(formula)
    if label:
        line = printer.row(printer._print(sympy.Symbol(label)), printer.element("mo", "="), line)
    pieces = [""]
    for node in _in_line(line):
        pieces[-1] += node.toxml().replace(">-</mo>", ">−</mo>").replace("<mn>-", "<mn>−")
        if node.getAttribute("form") == "infix":
            pieces.append("")
    return Markup("<wbr>".join(f'<math displaystyle="true">{each}</math>' for each in pieces))
