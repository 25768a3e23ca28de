"""The formulas of one derivation, under the display names that it gives them."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import Any

import sympy

from relsym.derivations.framework.presentation.blocks import Formulas, Math
from relsym.derivations.framework.presentation.breaking import WIDTH, Breaker, width
from relsym.derivations.framework.presentation.formulas import (
    Latex,
    Leaf,
    code_label,
    leaves,
    plain,
)
from relsym.derivations.framework.presentation.glossary import Glossary
from relsym.derivations.framework.presentation.names import in_words, tex_name

_LETTERS_OF_PARTS = "AUVWYZ"
_FIGURES = (int, float, sympy.Number)


def _row(items: list[Leaf], show: Callable[[Any], str], between: str) -> str:
    """A list of figures, or of tuples of them."""
    groups = [[show(x) for _, x in group] for _, group in groupby(items, lambda x: x[0][0])]
    return between.join(f"({', '.join(each)})" if each[1:] else each[0] for each in groups)


def _captioned(path: tuple[Any, ...], item: Any) -> Any:
    """Words take no equals sign, so their key goes before a colon."""
    has_key = isinstance(item, str) and path and isinstance(path[-1], str)
    return f"{path[-1]}: {item}" if has_key else item


class Typesetter:
    def __init__(self, glossary: Glossary, names: Sequence[str]) -> None:
        meanings = {name: glossary.meaning(name) for name in names}
        self._shown = {name: tex_name(x.shown) for name, x in meanings.items() if x and x.shown}
        initials = {self._shown.get(name, name)[0] for name in names}
        self._letter = next((x for x in _LETTERS_OF_PARTS if x not in initials), r"\mathcal{A}")

    def symbol(self, name: str) -> Math:
        return Math(Latex(self._shown).name(name), name)

    def inline(self, formula: Any) -> Math:
        return Math(Latex(self._shown).whole(formula), plain(formula))

    def _label(self, name: str, path: tuple[Any, ...]) -> str:
        for place, key in reversed(list(enumerate(path))):
            if isinstance(key, sympy.Symbol):
                return self._label(key.name, path[place + 1 :])
        label = self.symbol(name).tex.replace(r"}\_\text{", " ") if name else ""
        if path and label:
            keys = ", ".join(self.symbol(str(key)).tex for key in path)
            return f"{{{label}}}_{{{keys}}}"
        return label or ",\\ ".join(in_words(key) for key in path if not isinstance(key, int))

    def _lines(self, label: str, item: Any, breaker: Breaker) -> Iterator[str]:
        is_matrix = isinstance(item, sympy.MatrixBase)
        if is_matrix and (max(item.shape) > 16 or width(breaker.printer.whole(item)) > WIDTH - 8):
            entries = item.todok()
            for (row, column), entry in sorted(entries.items()):
                place = f"{row + 1},{column + 1}" if item.cols > 1 else row + 1
                yield rf"\left[{label or 'M'}\right]_{{{place}}} = {breaker.fitted(entry)}"
            if len(entries) < len(item):
                yield in_words("and its other entries are 0")
        else:
            tex = breaker.printer.whole(item) if is_matrix else breaker.fitted(item)
            yield f"{label} = {tex}" if label and label != tex else tex

    def formulas(self, name: str, formula: Any, shown: Sequence[str] = ()) -> Formulas:
        """`shown` has a name for each item, or one for a whole list of figures."""
        return self.of_items(name, leaves(formula), shown)

    def of_items(self, name: str, items: list[Leaf], shown: Sequence[str]) -> Formulas:
        items = [(path, item if name else _captioned(path, item)) for path, item in items]
        is_row = len(items) > 1 and len(shown) <= 1
        is_row &= all(isinstance(x, _FIGURES) and type(path[0]) is int for path, x in items if path)
        names = list(shown) if len(shown) == len(items) else [""] * len(items)

        def as_plain() -> list[str]:
            if is_row:
                label = shown[0] if shown else name
                return [f"{label} = " * bool(label) + _row(items, plain, ", ")]
            lines = []
            for (path, item), given in zip(items, names, strict=True):
                label = code_label(name, path, item)
                is_labelled = not isinstance(item, sympy.Rel | str)
                if is_labelled and (not name or any(type(key) is int for key in path)):
                    label = given or (label if name else label.strip("[0123456789]"))
                lines.append(f"{label} = {plain(item)}" if label else plain(item))
            return lines

        def as_tex() -> tuple[list[str], list[str]]:
            breaker = Breaker(Latex(self._shown), self._letter)
            if is_row:
                label = tex_name(shown[0]) if shown else self._label(name, ())
                figures = _row(items, breaker.printer.whole, r",\, ")
                return [f"{label} = " * bool(label) + figures], []
            lines: list[str] = []
            for (path, item), given in zip(items, names, strict=True):
                label = tex_name(given) if given else self._label(name, path)
                lines += self._lines(label * (not isinstance(item, sympy.Rel | str)), item, breaker)
            return lines, breaker.definitions()

        return Formulas(as_plain, as_tex)
