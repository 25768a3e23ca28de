"""Model files in TOML."""

import math
import os
from importlib import import_module
from pathlib import PurePath
from typing import Any

from relsym.formats.text import FilePath
from relsym.formats.toml import values
from relsym.formats.toml.markov import MarkovFileError, read_markov
from relsym.formats.toml.text import line_of, parse_toml
from relsym.formats.toml.values import COMMON, Fault, at, not_number, shown, with_floats
from relsym.models.errors import InputError, suggestion
from relsym.models.laws import LawError, read_law
from relsym.models.model import Behaviour, Fixed, Model
from relsym.models.structure import Structure

VERSION = 1

# The table that makes each kind of model, and the one that holds its numbers.
_TABLES = {"structure": "components", "markov": "parameters", "safety": "parameters"}
_FORMS = ("works", "paths", "cuts", "edges")
_NETWORK = ("source", "target", "directed", "nodes")
_SIDES = {"reliability": Fixed.working, "unreliability": Fixed.failing}


def read_toml(text: str, path: FilePath) -> Model:
    document = parse_toml(text, path)
    try:
        return _model(document, os.fspath(path))
    except Fault as fault:
        raise InputError(fault.message, path, line_of(text, fault.keys)) from None
    except MarkovFileError as error:
        raise InputError(error.reason, path, line_of(text, error.keys)) from None


def _model(document: dict[str, Any], path: str) -> Model:
    # The version comes first, because a later one may have keys that this one does not know.
    document = values.table(document, ())
    version = document.get("version", VERSION)
    if version != VERSION or type(version) is not int:
        message = f"this relsym reads version {VERSION} of the format; got {shown(version)}"
        raise Fault(message, "version")
    values.table(document, (), (*COMMON, *_TABLES, *_TABLES.values()))
    kinds = [kind for kind in _TABLES if kind in document]
    if len(kinds) != 1:
        raise Fault("a model needs one table, [structure] or [markov] or [safety]", *kinds[1:])
    for kind, numbers in _TABLES.items():
        if numbers in document and numbers != _TABLES[kinds[0]]:
            raise Fault(f"[{numbers}] goes with [{kind}], not with [{kinds[0]}]", numbers)
    title = document.get("title", PurePath(path).stem)
    if not isinstance(title, str):
        raise Fault(f"title must be text; got {shown(title)}", "title")
    about: dict[str, Any] = {"title": title, "mission_time": _time(document), "files": (path,)}
    if "safety" in document:
        model: Model = import_module("relsym.formats.toml.safety").read_safety(document, about)
        return model
    if "markov" in document:
        markov = with_floats(values.table(document["markov"], ("markov",)))
        chain, parameters = read_markov(markov, with_floats(document.get("parameters")))
        return Model(chain, parameters=parameters, **about)
    form, system = _structure(document["structure"])
    return Model(system, _components(document.get("components", {}), system, form), **about)


def _time(document: dict[str, Any]) -> float | None:
    if "mission_time" not in document:
        return None
    time = values.number(document["mission_time"], math.nextafter(math.inf, 0))
    if time is None:
        got = not_number(document["mission_time"])
        raise Fault(f"mission_time must be non-negative and finite; got {got}", "mission_time")
    return float(time)


def _structure(value: Any) -> tuple[str, Structure]:
    table = values.table(value, ("structure",), (*_FORMS, *_NETWORK))
    forms = [key for key in table if key in _FORMS]
    if len(forms) != 1:
        message = "[structure] needs exactly one of works, paths, cuts or edges"
        raise Fault(message, "structure", *forms[1:2])
    form = forms[0]
    if form == "edges":
        return form, _network(table)
    for key in (each for each in table if each != form):
        raise Fault(f"{key} goes with edges, not with {form}", "structure", key)
    with at("structure", form):
        if form == "works":
            return form, Structure.parse(with_floats(table[form]))
        if not isinstance(table[form], list):
            raise InputError(f"{form} must be a list of lists; got {shown(table[form])}")
        sets = [
            values.names(each, "structure", form, index) for index, each in enumerate(table[form])
        ]
        return form, Structure.from_paths(sets) if form == "paths" else Structure.from_cuts(sets)


def _network(table: dict[str, Any]) -> Structure:
    if not isinstance(table["edges"], dict) or not table["edges"]:
        message = 'edges must be a table of links, such as { a = ["s", "x"], b = ["x", "t"] }'
        raise Fault(message, "structure", "edges")
    edges = {key: values.names(x, "structure", "edges", key) for key, x in table["edges"].items()}
    for link, ends in edges.items():
        if len(ends) != 2:
            raise Fault(f"link {link!r} needs a pair of nodes", "structure", "edges", link)
    known = dict.fromkeys(node for ends in edges.values() for node in ends)

    def node(value: Any, key: str) -> str:
        name = values.name(value, "structure", key)
        if name not in known:
            message = f"no link has the node {name!r}{suggestion(name, known)}"
            raise Fault(message, "structure", key)
        return name

    for key in ("source", "target"):
        if key not in table:
            raise Fault(f"a network needs the key {key!r}", "structure")
    directed = table.get("directed", False)
    if not isinstance(directed, bool):
        message = f"directed must be true or false; got {shown(directed)}"
        raise Fault(message, "structure", "directed")
    given = table.get("nodes", [])
    nodes: Any
    if isinstance(given, dict):
        nodes = {
            node(key, "nodes"): values.name(x, "structure", "nodes") for key, x in given.items()
        }
    else:
        nodes = [node(each, "nodes") for each in (given if isinstance(given, list) else [given])]
    source, target = node(table["source"], "source"), node(table["target"], "target")
    with at("structure", "target" if source == target else "nodes"):
        return Structure.from_network(edges, source, target, directed, nodes)


def _components(table: Any, system: Structure, form: str) -> dict[str, Behaviour]:
    if not isinstance(table, dict):
        raise Fault(f"components must be a table; got {shown(table)}", "components")
    if not table:
        return {}
    used = set(system.components)
    unused = [name for name in table if name not in used]
    for name in (each for each in system.components if each not in table):
        hint = suggestion(name, unused or table)
        hint = hint if unused or hint.endswith("?") else ""
        raise Fault(f"[components] has no {name!r}{hint}", "structure", form)
    for name in unused:
        message = f"the structure has no component {name!r}{suggestion(name, system.components)}"
        raise Fault(message, "components", name)
    return {name: _behaviour(name, table[name]) for name in system.components}


def _behaviour(name: str, value: Any) -> Behaviour:
    keys = ("components", name)
    if not isinstance(value, dict) or not value:
        forms = '{ reliability = 0.99 }, { unreliability = 0.01 } or { law = "exponential", … }'
        raise Fault(f"component {name!r} must be {forms}; got {shown(value)}", *keys)
    table = values.table(value, keys)
    if "law" in table:
        try:
            return read_law(with_floats(table))
        except LawError as error:
            raise Fault(f"component {name!r}: {error.reason}", *keys, error.key) from None
    values.table(value, keys, (*_SIDES, "law"))
    if len(table) > 1:
        raise Fault(f"component {name!r} takes a reliability or an unreliability, not both", *keys)
    ((side, given),) = table.items()
    probability = values.number(given, 1)
    if probability is None:
        got = not_number(given)
        message = f"the {side} of {name!r} must be a probability in [0, 1]; got {got}"
        raise Fault(message, *keys, side)
    return _SIDES[side](probability)
