"""Writing a structure as a fault tree, in the part of the format that other tools read too."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from xml.sax.saxutils import escape

from relsym.diagrams import without_networks
from relsym.formats.text import FilePath
from relsym.formats.writing import write_atomically
from relsym.models.errors import InputError
from relsym.models.laws import Law
from relsym.models.model import Behaviour, Fixed
from relsym.models.structure import Gate, Structure, require_structure
from relsym.models.terms import BUILT_INS, EXACT, TIME, Term, apply, number

__all__ = ["write_open_psa"]

# The Latin, Greek and Cyrillic letters that every edition of XML allows in a name.
_LETTERS = "A-Za-z_À-ÖØ-öø-ıΑ-ΡΣ-ώЁ-ЌЎ-яё-ќўџҐґ"
_NOT_PORTABLE = re.compile(rf"[^{_LETTERS}0-9-]+|-{{2,}}|-$")
_BUILT_IN_OF_LAW = {"exponential": "exponential", "weibull": "Weibull"}


def write_open_psa(
    path: FilePath,
    system: Structure,
    components: Mapping[str, Behaviour] | None = None,
    title: str = "model",
    mission_time: float | None = None,
) -> None:
    """Write the fault tree of a system's failure, with a basic event for each component.

    A name that is not a portable identifier is changed into one, and kept as a label. The
    mission time becomes an attribute of the model, which other tools pass over.
    """
    components = components or {}
    tree = without_networks(require_structure(system)).dual()
    names = _Names(tree.components)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<opsa-mef name="{_portable(title)}">']
    if mission_time is not None:
        attribute = f'<attribute name="mission-time" value="{float(mission_time)!r}"/>'
        lines.append(f"  <attributes>{attribute}</attributes>")
    lines.append(f'  <define-fault-tree name="{_portable(title)}">')
    lines += (f"    {each}" for each in _Gates(tree.gates, names).definitions())
    lines += ["  </define-fault-tree>", "  <model-data>"]
    for component, name in names.of_component.items():
        term = _term(component, components[component]) if component in components else None
        content = _label(component, name) + (_expression(term) if term else "")
        lines.append(f'    <define-basic-event name="{name}">{content}</define-basic-event>')
    write_atomically(path, "\n".join([*lines, "  </model-data>", "</opsa-mef>", ""]))


def _portable(name: str) -> str:
    plain = _NOT_PORTABLE.sub("_", name)
    return plain if re.match(f"[{_LETTERS}]", plain) else f"_{plain}"


def _label(original: str, name: str) -> str:
    text = "".join(each if each.isprintable() else " " for each in original).strip()
    return f"<label>{escape(text)}</label>" if text and original != name else ""


class _Names:
    """Identifiers for events, no two of them alike."""

    def __init__(self, components: Sequence[str]) -> None:
        self._counts = {each: 1 for each in components if _portable(each) == each}
        kept = set(self._counts)
        self.of_component = {each: each if each in kept else self.new(each) for each in components}

    def new(self, wanted: str) -> str:
        name = stem = _portable(wanted)
        while name in self._counts:
            self._counts[stem] += 1
            name = f"{stem}_{self._counts[stem]}"
        self._counts[name] = 1
        return name


class _Gates:
    def __init__(self, gates: Sequence[Gate], names: _Names) -> None:
        self._names = names
        self._lines: list[str] = []
        references: list[str] = []
        for row, (kind, rows, detail, label) in enumerate(gates):
            is_top = row == len(gates) - 1
            operands = [references[each] for each in rows]
            if kind == "component":
                formula = f'<basic-event name="{names.of_component[detail]}"/>'
            else:
                formula = self._formula(kind, operands, detail)
            if is_top or kind != "component":
                formula = self._define(formula, label or ("top" if is_top else "gate"))
            references.append(formula)

    def definitions(self) -> Iterator[str]:
        return reversed(self._lines)

    def _define(self, formula: str, label: str = "gate") -> str:
        name = self._names.new(label)
        remark = "" if _portable(label) == label else _label(label, name)
        self._lines.append(f'<define-gate name="{name}">{remark}{formula}</define-gate>')
        return f'<gate name="{name}"/>'

    def _formula(self, kind: str, operands: list[str], detail: int) -> str:
        if kind == "constant" or (kind == "atleast" and detail == 0):
            name = self._names.new("constant")
            value = f'<constant value="{str(kind == "atleast" or bool(detail)).lower()}"/>'
            self._lines.append(f'<define-house-event name="{name}">{value}</define-house-event>')
            return f'<house-event name="{name}"/>'
        if kind == "atleast" and detail in (1, len(operands)):
            kind = "or" if detail == 1 else "and"
        operands = list(dict.fromkeys(operands) if kind in ("and", "or") else self._apart(operands))
        while kind == "xor" and len(operands) > 2:
            operands.append(self._define(f"<xor>{operands.pop()}{operands.pop()}</xor>"))
        if len(operands) == 1 and kind != "not":
            return operands[0]
        least = f' min="{detail}"' if kind == "atleast" else ""
        return f"<{kind}{least}>{''.join(operands)}</{kind}>"

    def _apart(self, operands: list[str]) -> Iterator[str]:
        """A repeated argument goes through a gate of its own, because tools refuse repeats."""
        seen = set()
        for each in operands:
            yield self._define(each) if each in seen else each
            seen.add(each)


def _term(component: str, behaviour: Behaviour) -> Term:
    if isinstance(behaviour, Fixed):
        # The smaller side holds the digits.
        if behaviour.reliability < behaviour.unreliability:
            return number(EXACT.subtract(1, Decimal(repr(behaviour.reliability))))
        return number(Decimal(repr(behaviour.unreliability)))
    if not isinstance(behaviour, Law):
        return behaviour
    if behaviour.name not in _BUILT_IN_OF_LAW:
        raise InputError(
            f"Open-PSA has no {behaviour.name} law, which {component!r} follows; give a time, to "
            "write every probability at that time"
        )
    name = _BUILT_IN_OF_LAW[behaviour.name]
    values = (behaviour.parameters.get(key, 0.0) for key in BUILT_INS[name][0][:-1])
    return apply(name, *(number(Decimal(repr(each))) for each in values), TIME)


def _expression(term: Term) -> str:
    if term.value is not None:
        return f'<float value="{str(term.value).lower()}"/>'
    if term.operator == "time":
        return "<system-mission-time/>"
    return f"<{term.operator}>{''.join(map(_expression, term.operands))}</{term.operator}>"
