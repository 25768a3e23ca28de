"""The stochastic layer: parameters, and the probabilities of basic events."""

import math
import re
from collections.abc import Container, Mapping
from decimal import Decimal, InvalidOperation
from itertools import pairwise
from typing import NamedTuple

from relsym.formats.openpsa.definitions import (
    Definition,
    Namespace,
    descendants,
    in_dependency_order,
    warn,
)
from relsym.formats.openpsa.elements import Element, Unsupported
from relsym.models import deviates, terms
from relsym.models.errors import InputError
from relsym.models.terms import Term

_UNITS = ("bool", "int", "float", "hours", "hours-1", "demands", "years", "years-1", "fit")
_NOT_HOURLY = ("years", "years-1", "fit")
_NUMBERS = {
    "int": re.compile(r"[+-]?[0-9]+"),
    "float": re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"),
}
_TIMES = ("system-mission-time", "mission-time")
_TESTS = ("test-initiating-event", "test-functional-event")
_LEAVES = (*_NUMBERS, "bool", "pi", "parameter", *_TIMES, *_TESTS)
_BRANCHES = (*terms.OPERATIONS, *terms.BUILT_INS, *deviates.NAMES, "switch")
_UNLIKE_SCRAM = {
    "histogram": "a histogram's bins hold values, which are weighed by the bins' widths; SCRAM "
    "differs: it takes them for weights of the bins' midpoints",
    "mod": "<mod> keeps the fractions of its arguments; SCRAM differs: it drops them",
}


class Walk(NamedTuple):
    """How far an event tree has been walked, which its expressions may test."""

    initiating_event: str
    states: Mapping[str, str]
    possible: Container[tuple[str, ...]]
    """Each initiating event, and each functional event with each of its states."""


class Expressions:
    """Reads expressions, once every parameter has been read."""

    def __init__(self, parameters: Namespace) -> None:
        self._parameters = parameters
        self._values: dict[Definition, Term] = {}
        self._reported: set[str] = set()
        # Parameters that test the walk have a value only during one.
        self._testing: set[Definition] = set()
        self._walk: Walk | None = None
        self._tested: dict[Definition, Term] = {}
        self._uses = uses = {
            each: [
                (parameters.resolve(inner, each.scope, "parameter"), inner)
                for inner in descendants(each.element)
                if inner.tag == "parameter"
            ]
            for each in parameters.by_name.values()
        }
        in_dependency_order(uses, self._define)

    def _define(self, parameter: Definition) -> None:
        self._unit(parameter.element)
        tests = any(each.tag in _TESTS for each in descendants(parameter.element))
        if tests or any(used in self._testing for used, _ in self._uses[parameter]):
            self._testing.add(parameter)
        else:
            self._values[parameter] = self.inside(parameter.element, parameter.scope)

    def _unit(self, element: Element) -> str | None:
        unit = element.get("unit", *_UNITS) if "unit" in element.attributes else None
        if unit in _NOT_HOURLY:
            message = f"values in {unit} are taken as they stand: units are not converted"
            self._warn_once(element, message)
        return unit

    def _warn_once(self, element: Element, message: str) -> None:
        if message not in self._reported:
            self._reported.add(message)
            warn(element, message)

    def inside(self, element: Element, scope: str) -> Term:
        """The one expression that the element holds."""
        return self._term(element.exactly(1)[0], scope, 0)

    def of(self, expression: Element, walk: Walk) -> Term:
        """An expression of an event tree, at this point of the walk."""
        self._walk, self._tested = walk, {}
        try:
            return self._term(expression, "", 0)
        finally:
            self._walk, self._tested = None, {}

    def _term(self, element: Element, scope: str, depth: int) -> Term:
        tag = element.tag
        if depth > terms.MAX_DEPTH:
            raise element.error(f"the expression nests past the limit of {terms.MAX_DEPTH} levels")
        try:
            if tag in _LEAVES:
                return self._leaf(element, scope, depth)
            if tag == "extern-function":
                raise Unsupported(element, f"<{tag}> is not supported")
            if tag not in _BRANCHES:
                raise element.unexpected("an expression", (*_LEAVES, *_BRANCHES))
            element.allow()
            operands = [self._term(each, scope, depth + 1) for each in _operands(element)]
            whole = (x.value is not None and x.value == int(x.value) for x in operands)
            if tag == "histogram" or (tag == "mod" and not all(whole)):
                self._warn_once(element, _UNLIKE_SCRAM[tag])
            return _combined(tag, operands)
        except InputError as error:
            raise (error if error.file else element.error(error.reason)) from None

    def _leaf(self, element: Element, scope: str, depth: int) -> Term:
        tag = element.tag
        element.exactly(0)
        if tag in _NUMBERS:
            element.allow("value")
            return terms.number(_decimal(element))
        if tag == "bool":
            return terms.number(element.truth())
        if tag in _TESTS:
            return terms.number(self._test(element))
        if tag == "pi":
            element.allow()
            return terms.inexact(math.pi)
        element.allow("unit", *["name"] * (tag == "parameter"))
        unit = self._unit(element)
        if tag in _TIMES:
            return terms.TIME
        parameter = self._parameters.resolve(element, scope, "parameter")
        defined = self._unit(parameter.element)
        if unit and defined and unit != defined:
            raise element.error(f"{parameter.name!r} is defined in {defined}, not in {unit}")
        if parameter not in self._testing:
            return self._values[parameter]
        if parameter not in self._tested:
            (inner,) = parameter.element.exactly(1)
            self._tested[parameter] = self._term(inner, parameter.scope, depth + 1)
        return self._tested[parameter]

    def _test(self, element: Element) -> bool:
        if self._walk is None:
            raise element.error(f"<{element.tag}> is supported only in instructions of event trees")
        keys = ("name",) if element.tag == "test-initiating-event" else ("name", "state")
        element.allow(*keys)
        name, *state = tested = tuple(map(element.get, keys))
        if tested not in self._walk.possible:
            what = (
                f"no fork gives {name!r} the state {state[0]!r}" if state else f"{name!r} is none"
            )
            self._warn_once(element, f"<{element.tag}> never holds: {what}")
        return (
            [self._walk.states.get(name)] == state if state else name == self._walk.initiating_event
        )


def _decimal(element: Element) -> Decimal:
    text = element.get("value")
    try:
        if _NUMBERS[element.tag].fullmatch(text):
            return Decimal(text)
    except InvalidOperation:
        pass
    wanted = "a whole number" if element.tag == "int" else "a finite number with a decimal point"
    raise element.error(f"value must be {wanted}; got {text[:60]!r}")


def _operands(element: Element) -> list[Element]:
    """The children, with each <case> of a switch and each <bin> of a histogram as its pair."""
    if element.tag not in ("switch", "histogram"):
        return element.children
    if element.tag == "switch":
        pair, pairs, single = "case", element.children[:-1], element.children[-1:]
    else:
        pair, pairs, single = "bin", element.children[1:], element.children[:1]
    if not single or single[0].tag == pair or any(each.tag != pair for each in pairs):
        order = "cases and then a default" if pair == "case" else "a lower bound and then bins"
        raise element.error(f"<{element.tag}> must hold {order}")
    return single + [inner for each in pairs for inner in each.exactly(2)]


def _combined(tag: str, operands: list[Term]) -> Term:
    if tag in deviates.NAMES:
        deviates.check(tag, operands)
        return deviates.mean(tag, operands)
    if tag == "switch":
        term = operands[0]
        for condition, value in reversed(list(pairwise(operands[1:]))[::2]):
            term = terms.apply("ite", condition, value, term)
        return term
    # The specification's table lists the GLM as an exponential of four arguments.
    return terms.apply("GLM" if (tag, len(operands)) == ("exponential", 4) else tag, *operands)
