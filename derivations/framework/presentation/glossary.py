"""What the symbols of a page mean, and the names under which its formulas are shown.

A page says so itself, by `Page.symbol` and ``shown=``. A built-in subject may also say it once for
all its pages, in a ``glossary.toml``. Each table there is named by patterns of the derivations'
functions or files, and a later table overrides an earlier one::

    ["cold_* gains".symbols]
    rate = "λ: the failure rate of a working unit"      # the part before the colon is optional
    [cold_standby.shown]
    moments = "T; σ²; σ"                                # one name for each formula
    [cold_standby.errata]
    "Table 8.1" = "1 year; 2 years; 3 years"
"""

import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from relsym.derivations.framework.page import Meaning
from relsym.derivations.framework.presentation.formulas import leaves
from relsym.derivations.framework.verification import Written

_PREFIX = "relsym.derivations."


@dataclass
class Glossary:
    symbols: dict[str, Meaning] = field(default_factory=dict)
    shown: dict[str, str] = field(default_factory=dict)
    errata: dict[str, str] = field(default_factory=dict)

    def meaning(self, name: str) -> Meaning | None:
        return _looked_up(self.symbols, name)

    def names(self, statement: str) -> tuple[str, ...]:
        return split(_looked_up(self.shown, statement) or "")


def split(names: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, names.split(";"))))


def _matches(name: str, patterns: str) -> bool:
    return any(fnmatchcase(name, each) for each in patterns.split())


def _looked_up(table: dict[str, Any], name: str) -> Any:
    return next((table[key] for key in reversed(table) if key == name or _matches(name, key)), None)


@cache
def _tables(subject: str) -> dict[str, Any]:
    path = Path(__file__).parents[2] / subject / "glossary.toml"
    return tomllib.loads(path.read_text("utf-8")) if path.exists() else {}


def _add(table: dict[str, Any], entries: Iterable[tuple[str, Any]]) -> None:
    for key, value in entries:
        table.pop(key, None)
        table[key] = value


def glossary_of(derivation: Written) -> Glossary:
    found, module = Glossary(), getattr(derivation.write, "__module__", None) or ""
    path = module.removeprefix(_PREFIX).split(".")
    for patterns, table in _tables(path[0]).items() if module.startswith(_PREFIX) else ():
        if _matches(derivation.write.__name__, patterns) or _matches(path[-1], patterns):
            entries = ((key, x.rpartition(": ")) for key, x in table.get("symbols", {}).items())
            _add(found.symbols, ((key, Meaning(says, shown)) for key, (shown, _, says) in entries))
            _add(found.shown, table.get("shown", {}).items())
            _add(found.errata, table.get("errata", {}).items())
    _add(found.symbols, derivation.page.meanings.items())
    return found


def names_in(formulas: Iterable[Any]) -> list[str]:
    """Those of the free symbols and undefined functions, in the order of the formulas."""
    found: list[str] = []
    for _, item in (leaf for formula in formulas for leaf in leaves(formula)):
        if isinstance(item, sympy.Basic | sympy.MatrixBase):
            symbols = (each for each in item.free_symbols if isinstance(each, sympy.Symbol))
            found += sorted({each.name for each in (*symbols, *item.atoms(AppliedUndef))})
    return list(dict.fromkeys(found))
