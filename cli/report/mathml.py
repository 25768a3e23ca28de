"""Formulas as MathML, which browsers draw with no script and no download."""

import re
from html import escape
from typing import Any

import sympy
from markupsafe import Markup
from sympy.printing.mathml import MathMLPresentationPrinter

_GREEK = "alpha|beta|gamma|delta|eta|theta|kappa|lambda|mu|nu|rho|sigma|tau|phi|omega"
_MATHEMATICAL = re.compile(rf"(?:[^\W\d_]|{_GREEK})(?:_?[0-9]+|_[a-z])?")


class _Printer(MathMLPresentationPrinter):
    """SymPy writes text into the markup as it is, so every name is escaped here."""

    def _element(self, tag: str, *children: Any, **attributes: str) -> Any:
        element = self.dom.createElement(tag)
        for name, value in attributes.items():
            element.setAttribute(name, value)
        for child in children:
            is_text = isinstance(child, str)
            element.appendChild(self.dom.createTextNode(escape(child)) if is_text else child)
        return element

    def _print_Symbol(self, symbol: sympy.Symbol, style: str = "plain") -> Any:
        if _MATHEMATICAL.fullmatch(symbol.name):
            return super()._print_Symbol(symbol, style)
        return self._element("mi", symbol.name, **{"class": "name"})

    _print_Dummy = _print_Symbol

    def _print_str(self, text: str) -> Any:
        return self._element("mtext", text)

    def _print_Function(self, call: sympy.Function) -> Any:
        printed = super()._print_Function(call)
        if isinstance(call, sympy.core.function.AppliedUndef):
            printed.replaceChild(self._print(sympy.Symbol(call.name)), printed.firstChild)
        return printed

    def _print_Piecewise(self, cases: sympy.Piecewise) -> Any:
        def row(value: Any, condition: Any) -> Any:
            word = "otherwise" if condition == sympy.true else "if\xa0"
            when = [self._element("mtext", word)] + [self._print(condition)] * (word != "otherwise")
            cells = self._element("mtd", self._print(value)), self._element("mtd", *when)
            return self._element("mtr", *cells)

        table = self._element("mtable", *(row(*each) for each in cases.args))
        return self._element("mrow", self._element("mo", "{"), table)

    def emptyPrinter(self, value: Any) -> Any:
        return self._print_str(str(value))


def mathml(label: str, formula: Any) -> Markup:
    """One line of a statement. Each term of a sum stands alone, so that a long line can wrap."""
    printer = _Printer()
    left = sympy.Symbol(label) if label else None
    if isinstance(formula, sympy.Eq):
        left, formula = formula.args
    if isinstance(formula, str):
        return Markup.escape(formula)
    pieces = [] if left is None else [printer.doprint(left), '<mo form="infix">=</mo>']
    terms = formula.as_ordered_terms() if isinstance(formula, sympy.Add) else [formula]
    for index, term in enumerate(terms):
        if index:
            negative = term.could_extract_minus_sign() and not (-term).is_Add
            pieces.append(f'<mo form="infix">{"−" if negative else "+"}</mo>')
            term = -term if negative else term
        pieces.append(printer.doprint(term))
    return Markup("<wbr>".join(f'<math displaystyle="true">{each}</math>' for each in pieces))
