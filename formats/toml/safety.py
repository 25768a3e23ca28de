"""The ``[safety]`` table of a model file."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from relsym.formats.toml import values
from relsym.formats.toml.values import Fault, at, not_number, with_floats
from relsym.models.model import Model
from relsym.models.safety import RANGES, Group, GroupError
from relsym.models.safety_chain import GroupChain, system_of

_LAYOUT = ("needed", "units", "partial_tests", "staggered", "shutdown")
_REQUIRED = ("needed", "units", "undetected_rate", "test_interval")


def _group(name: str, entry: Any) -> Group:
    keys = ("safety", "groups", values.name(name, "safety", "groups", name))
    given = values.table(entry, keys, (*_LAYOUT, *RANGES))
    for key in (each for each in _REQUIRED if each not in given):
        raise Fault(f"group {name!r} needs the key {key!r}", *keys)
    numbers = {key: value for key, value in given.items() if key in RANGES}
    for key, value in numbers.items():
        if type(value) not in (int, Decimal):
            message = f"group {name!r}: {key} must be a number; got {not_number(value)}"
            raise Fault(message, *keys, key)
    layout = {key: with_floats(value) for key, value in given.items() if key in _LAYOUT}
    try:
        group = Group(numbers={key: float(Decimal(x)) for key, x in numbers.items()}, **layout)
    except GroupError as error:
        raise Fault(f"group {name!r}: {error.reason}", *keys, error.key) from None
    with at(*keys):
        GroupChain(group)
    return group


def read_safety(document: Mapping[str, Any], about: Mapping[str, Any]) -> Model:
    if "parameters" in document:
        raise Fault("a [safety] model has its numbers in its groups", "parameters")
    if about["mission_time"] == 0:
        raise Fault("the mission_time of a safety function must be positive", "mission_time")
    safety = values.table(document["safety"], ("safety",), ("works", "groups"))
    if not isinstance(safety.get("groups"), dict) or not safety["groups"]:
        raise Fault("[safety] needs one or more tables [safety.groups.NAME]", "safety")
    groups = {name: _group(name, entry) for name, entry in safety["groups"].items()}
    with at("safety", *["works"] * ("works" in safety)):
        return Model(system_of(groups, with_floats(safety.get("works"))), kind="safety", **about)
