"""One formula as plain text and as LaTeX, and a statement as labelled lines."""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter
from sympy.printing.printer import Printer
from sympy.printing.str import StrPrinter

from relsym.codegen.text import comment
from relsym.derivations.framework.presentation.names import in_words

Leaf = tuple[tuple[Any, ...], Any]


class _PositiveFirst(Printer):
    """Prints 1 − x, where SymPy's order gives −x + 1."""

    def _as_ordered_terms(self, total: sympy.Add, order: Any = None) -> list[sympy.Expr]:
        terms: list[sympy.Expr] = super()._as_ordered_terms(total, order)
        lead = next((each for each in terms if not each.as_coeff_Mul()[0].is_negative), terms[0])
        terms.remove(lead)
        return [lead, *terms]


class _Text(_PositiveFirst, StrPrinter):
    pass


class Latex(_PositiveFirst, LatexPrinter):
    """Treats a name as mathematics only if it looks like it: ``lambda_0``, but not ``pump-1``.

    `shown` gives the LaTeX of symbols and functions by their names. A subexpression in `parts` is
    printed as its name there, and listed in `used`; the formula itself is never changed.
    """

    def __init__(self, shown: Mapping[str, str] | None = None) -> None:
        # A thin space keeps a factor that is a word apart from the next.
        super().__init__({"mul_symbol": r"\,", "ln_notation": True})
        self._settings["mul_symbol_latex_numbers"] = r" \cdot "
        self.shown = shown or {}
        self.parts: dict[sympy.Basic, str] = {}
        self.used: list[sympy.Basic] = []
        self._whole: Any = None

    def whole(self, formula: Any) -> str:
        """The formula written out, though it may be a part of another."""
        self._whole = formula
        printed: str = self.doprint(formula)
        return printed

    def _is_part(self, node: Any) -> bool:
        return (
            bool(self.parts)
            and isinstance(node, sympy.Basic)
            and node in self.parts
            and node != self._whole
        )

    def _print(self, node: Any, **options: Any) -> str:
        if not self._is_part(node):
            printed: str = super()._print(node, **options)
            return printed
        self.used.append(node)
        return self.parts[node] + (f"^{{{options['exp']}}}" if options.get("exp") else "")

    def parenthesize(self, item: Any, *arguments: Any, **options: Any) -> Any:
        if self._is_part(item):
            return self._print(item)
        return super().parenthesize(item, *arguments, **options)

    def _needs_mul_brackets(self, node: Any, first: bool = False, last: bool = False) -> bool:
        return not self._is_part(node) and super()._needs_mul_brackets(node, first, last)

    def _needs_brackets(self, node: Any) -> bool:
        return not self._is_part(node) and super()._needs_brackets(node)

    def name(self, name: str) -> str:
        if name in self.shown:
            return self.shown[name]
        if name.isascii() and all(each.isalnum() or each == "_" for each in name):
            printed: str = self._deal_with_super_sub(name)
            stem, _, index = name.partition("_")
            stem = stem.rstrip("0123456789")
            is_letter = len(stem) == 1 or (stem and printed.lower().startswith(f"\\{stem.lower()}"))
            if is_letter and index.isalpha() and len(index) > 2 and "\\" not in printed[1:]:
                return f"{printed.partition('_')[0]}_{{{in_words(index)}}}"
            if is_letter and "__" not in name and not name.endswith("_"):
                return printed
        return in_words(name)

    def _print_Symbol(self, symbol: sympy.Symbol, style: str = "plain") -> str:
        # A construct prints its indexed states through symbols of its own, named in LaTeX.
        is_made = symbol.name.startswith("{") and not self._whole.has(symbol)
        return symbol.name if is_made else self.name(symbol.name)

    _print_Dummy = _print_Symbol

    def _print_Function(self, call: sympy.Function, exp: str | None = None) -> str:
        if not isinstance(call, AppliedUndef):
            printed: str = super()._print_Function(call, exp)
            return printed
        arguments = ", ".join(map(self._print, call.args))
        return rf"{self.name(call.name)}\left({arguments}\right)" + (f"^{{{exp}}}" if exp else "")

    def _print_ExpBase(self, power: sympy.exp, exp: str | None = None) -> str:
        """The exponent −t(a + b), where SymPy holds t(−a − b)."""
        factors = list(sympy.Mul.make_args(power.args[0]))
        sums = [x for x in factors if x.is_Add and all(y.as_coeff_Mul()[0] < 0 for y in x.args)]
        if len(sums) != 1 or factors[0].is_Number or not factors[1:] or self._is_part(sums[0]):
            printed: str = super()._print_ExpBase(power, exp)
            return printed
        turned = sympy.Mul(*(-each if each == sums[0] else each for each in factors))
        printed = f"e^{{-{self._print(turned)}}}"
        return rf"\left({printed}\right)^{{{exp}}}" if exp else printed

    def _as_ordered_terms(self, total: sympy.Add, order: Any = None) -> list[sympy.Expr]:
        """A term after a sum would seem to be inside it."""

        def is_open(term: sympy.Expr) -> bool:
            return any(isinstance(x, sympy.Sum | sympy.Product) for x in sympy.Mul.make_args(term))

        return sorted(super()._as_ordered_terms(total, order), key=is_open)

    def _hprint_Function(self, name: str) -> str:
        printed: str = super()._hprint_Function(name)
        return rf"\operatorname{{{name}}}" if name in ("expm1", "log1p") else printed

    def _print_str(self, text: str) -> str:
        return in_words(text)

    def emptyPrinter(self, value: Any) -> str:
        return in_words(value)


def latex(formula: Any) -> str:
    return Latex().whole(formula)


def plain(formula: Any) -> str:
    if isinstance(formula, sympy.Eq):
        return f"{plain(formula.lhs)} = {plain(formula.rhs)}"
    return comment(_Text().doprint(formula) if isinstance(formula, sympy.Basic) else formula)


def leaves(formula: Any, path: tuple[Any, ...] = ()) -> list[Leaf]:
    """Each item of nested lists and mappings, with the keys that lead to it."""
    if isinstance(formula, list | tuple):
        formula = dict(enumerate(formula))
    if isinstance(formula, Mapping):
        return [leaf for key, each in formula.items() for leaf in leaves(each, (*path, key))]
    return [(path, formula)]


def code_label(name: str, path: tuple[Any, ...], item: Any) -> str:
    """An equation needs no label. A symbol as a key names a step, and later formulas use it."""
    if isinstance(item, sympy.Rel | str):
        return ""
    for key in path:
        name = str(key) if isinstance(key, sympy.Symbol) else f"{name}[{key}]"
    return name


def formula_lines(name: str, formula: Any) -> list[tuple[str, Any]]:
    """(label, formula) for each line that shows a statement."""
    return [(code_label(name, path, item), item) for path, item in leaves(formula)]


def text_lines(name: str, formula: Any) -> list[str]:
    lines = formula_lines(name, formula)
    return [f"{comment(label)} = {plain(each)}" if label else plain(each) for label, each in lines]


def latex_lines(name: str, formula: Any) -> list[str]:
    lines = formula_lines(name, formula)
    return [f"{in_words(label)} = {latex(each)}" if label else latex(each) for label, each in lines]
