"""Model files in TOML."""

import math
import os
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import PurePath
from typing import Any

from relsym.formats.text import FilePath
from relsym.formats.toml.markov import MarkovFileError, read_markov
from relsym.formats.toml.text import Keys, line_of, parse_toml
from relsym.models.errors import InputError, suggestion
from relsym.models.laws import LawError, read_law
from relsym.models.model import Behaviour, Fixed, Model
from relsym.models.structure import Structure

VERSION = 1

_COMMON = ("version", "title", "mission_time")
_TABLES = {"structure": "components", "markov": "parameters"}
_FORMS = ("works", "paths", "cuts", "edges")
_NETWORK = ("source", "target", "directed", "nodes")
_SIDES = {"reliability": Fixed.working, "unreliability": Fixed.failing}


class _Fault(Exception):
    """A mistake, and the keys that lead to it."""

    def __init__(self, message: str, *keys: str | int) -> None:
        self.message = message
        self.keys = keys


@contextmanager
def _at(*keys: str | int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise _Fault(error.reason, *keys) from None


def read_toml(text: str, path: FilePath) -> Model:
    document = parse_toml(text, path)
    try:
        return _model(document, os.fspath(path))
    except _Fault as fault:
        raise InputError(fault.message, path, line_of(text, fault.keys)) from None
    except MarkovFileError as error:
        raise InputError(error.reason, path, line_of(text, error.keys)) from None


def _model(document: dict[str, Any], path: str) -> Model:
    # The version comes first, because a later one may have keys that this one does not know.
    document = _table(document, ())
    version = document.get("version", VERSION)
    if version != VERSION or type(version) is not int:
        message = f"this relsym reads version {VERSION} of the format; got {_shown(version)}"
        raise _Fault(message, "version")
    _table(document, (), (*_COMMON, *_TABLES, *_TABLES.values()))
    kinds = [kind for kind in _TABLES if kind in document]
    if len(kinds) != 1:
        raise _Fault("a model needs one table, [structure] or [markov]", *kinds[1:])
    for kind, numbers in _TABLES.items():
        if numbers in document and kind not in document:
            raise _Fault(f"[{numbers}] goes with [{kind}], not with [{kinds[0]}]", numbers)
    title = document.get("title", PurePath(path).stem)
    if not isinstance(title, str):
        raise _Fault(f"title must be text; got {_shown(title)}", "title")
    about: dict[str, Any] = {"title": title, "mission_time": _time(document), "files": (path,)}
    if "markov" in document:
        markov = _with_floats(_table(document["markov"], ("markov",)))
        chain, parameters = read_markov(markov, _with_floats(document.get("parameters")))
        return Model(chain, parameters=parameters, **about)
    form, system = _structure(document["structure"])
    return Model(system, _components(document.get("components", {}), system, form), **about)


def _table(value: Any, keys: Keys, known: Collection[str] | None = None) -> dict[str, Any]:
    """A table of the format's own keys, which may be typed in any case."""
    name = ".".join(map(str, keys))
    if not isinstance(value, dict):
        raise _Fault(f"{name} must be a table; got {_shown(value)}", *keys)
    table = {}
    for typed, entry in value.items():
        key = typed.casefold()
        if known is not None and key not in known:
            where = f" in [{name}]" if keys else ""
            hint = "; put it above the first table" if key in _COMMON else suggestion(typed, known)
            raise _Fault(f"unknown key {typed!r}{where}{hint}", *keys, typed)
        if key in table:
            raise _Fault(f"the key {key!r} is given twice", *keys, typed)
        table[key] = entry
    return table


def _with_floats(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _with_floats(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_with_floats(each) for each in value]
    return float(value) if isinstance(value, Decimal) else value


def _shown(value: Any) -> str:
    return repr(_with_floats(value))[:60]


def _not_number(value: Any) -> str:
    return f"the text {_shown(value)}" if isinstance(value, str) else _shown(value)


def _number(value: Any, most: float) -> Decimal | None:
    """The value, if it is a number from 0 to `most`."""
    if type(value) in (int, Decimal) and Decimal(value).is_finite() and 0 <= value <= most:
        return Decimal(value)
    return None


def _time(document: dict[str, Any]) -> float | None:
    if "mission_time" not in document:
        return None
    time = _number(document["mission_time"], math.nextafter(math.inf, 0))
    if time is None:
        got = _not_number(document["mission_time"])
        raise _Fault(f"mission_time must be non-negative and finite; got {got}", "mission_time")
    return float(time)


def _name(value: Any, *keys: str | int) -> str:
    """Numbers become text, as they are when they stand as keys of a table."""
    if type(value) not in (str, int) or not str(value).strip():
        raise _Fault(f"a name must be text or a whole number; got {_shown(value)}", *keys)
    return str(value)


def _names(value: Any, *keys: str | int) -> list[str]:
    if not isinstance(value, list) or not value:
        raise _Fault(f"expected a list of one or more names; got {_shown(value)}", *keys)
    return [_name(each, *keys, index) for index, each in enumerate(value)]


def _structure(value: Any) -> tuple[str, Structure]:
    table = _table(value, ("structure",), (*_FORMS, *_NETWORK))
    forms = [key for key in table if key in _FORMS]
    if len(forms) != 1:
        message = "[structure] needs exactly one of works, paths, cuts or edges"
        raise _Fault(message, "structure", *forms[1:2])
    form = forms[0]
    if form == "edges":
        return form, _network(table)
    for key in (each for each in table if each != form):
        raise _Fault(f"{key} goes with edges, not with {form}", "structure", key)
    with _at("structure", form):
        if form == "works":
            return form, Structure.parse(_with_floats(table[form]))
        if not isinstance(table[form], list):
            raise InputError(f"{form} must be a list of lists; got {_shown(table[form])}")
        sets = [_names(each, "structure", form, index) for index, each in enumerate(table[form])]
        return form, Structure.from_paths(sets) if form == "paths" else Structure.from_cuts(sets)


def _network(table: dict[str, Any]) -> Structure:
    if not isinstance(table["edges"], dict) or not table["edges"]:
        message = 'edges must be a table of links, such as { a = ["s", "x"], b = ["x", "t"] }'
        raise _Fault(message, "structure", "edges")
    edges = {key: _names(x, "structure", "edges", key) for key, x in table["edges"].items()}
    for link, ends in edges.items():
        if len(ends) != 2:
            raise _Fault(f"link {link!r} needs a pair of nodes", "structure", "edges", link)
    known = dict.fromkeys(node for ends in edges.values() for node in ends)

    def node(value: Any, key: str) -> str:
        name = _name(value, "structure", key)
        if name not in known:
            message = f"no link has the node {name!r}{suggestion(name, known)}"
            raise _Fault(message, "structure", key)
        return name

    for key in ("source", "target"):
        if key not in table:
            raise _Fault(f"a network needs the key {key!r}", "structure")
    directed = table.get("directed", False)
    if not isinstance(directed, bool):
        message = f"directed must be true or false; got {_shown(directed)}"
        raise _Fault(message, "structure", "directed")
    given = table.get("nodes", [])
    nodes: Any
    if isinstance(given, dict):
        nodes = {node(key, "nodes"): _name(x, "structure", "nodes") for key, x in given.items()}
    else:
        nodes = [node(each, "nodes") for each in (given if isinstance(given, list) else [given])]
    source, target = node(table["source"], "source"), node(table["target"], "target")
    with _at("structure", "target" if source == target else "nodes"):
        return Structure.from_network(edges, source, target, directed, nodes)


def _components(table: Any, system: Structure, form: str) -> dict[str, Behaviour]:
    if not isinstance(table, dict):
        raise _Fault(f"components must be a table; got {_shown(table)}", "components")
    if not table:
        return {}
    used = set(system.components)
    unused = [name for name in table if name not in used]
    for name in (each for each in system.components if each not in table):
        hint = suggestion(name, unused or table)
        hint = hint if unused or hint.endswith("?") else ""
        raise _Fault(f"[components] has no {name!r}{hint}", "structure", form)
    for name in unused:
        message = f"the structure has no component {name!r}{suggestion(name, system.components)}"
        raise _Fault(message, "components", name)
    return {name: _behaviour(name, table[name]) for name in system.components}


def _behaviour(name: str, value: Any) -> Behaviour:
    keys = ("components", name)
    if not isinstance(value, dict) or not value:
        forms = '{ reliability = 0.99 }, { unreliability = 0.01 } or { law = "exponential", … }'
        raise _Fault(f"component {name!r} must be {forms}; got {_shown(value)}", *keys)
    table = _table(value, keys)
    if "law" in table:
        try:
            return read_law(_with_floats(table))
        except LawError as error:
            raise _Fault(f"component {name!r}: {error.reason}", *keys, error.key) from None
    _table(value, keys, (*_SIDES, "law"))
    if len(table) > 1:
        raise _Fault(f"component {name!r} takes a reliability or an unreliability, not both", *keys)
    ((side, given),) = table.items()
    probability = _number(given, 1)
    if probability is None:
        got = _not_number(given)
        message = f"the {side} of {name!r} must be a probability in [0, 1]; got {got}"
        raise _Fault(message, *keys, side)
    return _SIDES[side](probability)
