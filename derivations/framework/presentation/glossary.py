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
_NOTATION = {
    "RisingFactorial": ("x n", "the rising factorial x(x + 1)…(x + n − 1)"),
    "expm1": ("x", "exp(x) − 1"),
    "log1p": ("x", "ln(1 + x)"),
    "erfcx": ("x", "exp(x²) erfc(x)"),
    "ndtri": ("p", "the quantile of the standard normal law"),
    "loggamma": ("x", "the logarithm of the gamma function"),
    "polygamma": ("n x", "derivative n + 1 of ln Γ(x)"),
    "uppergamma": ("a x", "the upper incomplete gamma function"),
    "gammainc": ("a x", "the distribution function of the gamma law of shape a"),
    "gammaincc": ("a x", "the survival function of the gamma law of shape a"),
    "gammaincinv": ("a p", "the quantile of the gamma law of shape a"),
    "gammainccinv": ("a p", "the point that the gamma law of shape a passes with probability p"),
    "betainc": ("a b x", "the distribution function of the beta law"),
    "betaincinv": ("a b p", "the quantile of the beta law"),
}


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


def _expressions(formulas: Iterable[Any]) -> list[Any]:
    items = (item for formula in formulas for _, item in leaves(formula))
    return [each for each in items if isinstance(each, sympy.Basic | sympy.MatrixBase)]


def names_in(formulas: Iterable[Any]) -> list[str]:
    """Those of the symbols and undefined functions, in the order of the formulas.

    The index of a sum or a product explains itself, and is left out.
    """
    found: list[str] = []
    for item in _expressions(formulas):
        symbols = {each for each in item.free_symbols if isinstance(each, sympy.Symbol)}
        symbols |= {x for each in item.atoms(sympy.Integral) for x in each.variables}
        found += sorted({each.name for each in (*symbols, *item.atoms(AppliedUndef))})
    return list(dict.fromkeys(found))


def notation_in(formulas: Iterable[Any]) -> list[tuple[sympy.Expr, str]]:
    """An example of each special function that they use, with its meaning."""
    used = {type(x) for each in _expressions(formulas) for x in each.atoms(sympy.Function)}
    found = {each.__name__: each for each in used if each.__name__ in _NOTATION}
    return [
        (found[name](*sympy.symbols(arguments, seq=True), evaluate=False), says)
        for name, (arguments, says) in _NOTATION.items()
        if name in found
    ]
