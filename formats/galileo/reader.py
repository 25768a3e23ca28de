"""Reading a dynamic fault tree in the Galileo format."""

import math
import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import Any

from relsym.models.dynamic import DynamicTree
from relsym.models.dynamic_assumptions import listed
from relsym.models.dynamic_elements import Event, Gate, require_name
from relsym.models.errors import InputError, suggestion
from relsym.models.laws import read_law
from relsym.models.model import Model
from relsym.models.rates import TIME, Rate, parse_rate

_TOKEN = re.compile(
    r"""(?P<blank>\s+|//[^\n]*|/\*.*?\*/)
      | (?P<end>;)
      | (?P<word>"[^"\n]*"|(?:pand|por)<=?|=|(?:[^\s";=/]|/(?![/*]))+)
      | (?P<broken>/\*|")""",
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
_LAWS = {
    "lambda": ("lambda", "phases"),
    "prob": ("prob",),
    "shape": ("shape", "scale", "rate"),
    "mean": ("mean", "stddev"),
}
_LEFT_OUT = {"cov": "coverage", "res": "restoration", "interval": "inspection"}
# Attributes that are accepted with the one value that leaves an event as it is.
_NEUTRAL = {"repl": (1, "replication"), "repair": (0, "repair")}
_ATTRIBUTES = (*(key for keys in _LAWS.values() for key in keys), "dorm", *_LEFT_OUT, *_NEUTRAL)


def _statements(text: str, path: str | None) -> Iterator[tuple[int, list[str]]]:
    """The first line and the words of each statement. Names keep their quotes."""
    line = first = 1
    words: list[str] = []
    for token in _TOKEN.finditer(text):
        if token.lastgroup == "word":
            first = first if words else line
            words.append(token[0])
        elif token.lastgroup == "blank":
            line += token[0].count("\n")
        elif token.lastgroup == "broken":
            raise InputError(f"a {token[0]} is not closed", path, line)
        elif words:
            yield first, words
            words = []
    if words:
        raise InputError("a ; is missing at the end", path, first)


def _name(word: str) -> str:
    require_name(name := word.strip('"'))
    return name


def _number(key: str, word: str) -> float:
    try:
        if math.isfinite(value := float(word)) and "_" not in word:
            return value
    except ValueError:
        pass
    raise InputError(f"{key} must be a number; got {word[:60]!r}")


class _Reader:
    def __init__(self, path: str | None) -> None:
        self.path = path
        self.top: str | None = None
        self.top_line = 0
        self.elements: dict[str, Event | Gate] = {}
        self.lines: dict[str, int] = {}
        self.declared: dict[str, float | None] = {}
        self.remarks: dict[str, list[str]] = {}
        self.events: dict[tuple[str, ...], tuple[Event, list[str]]] = {}

    def read(self, text: str) -> None:
        statements = list(_statements(text.replace("\r\n", "\n").replace("\r", "\n"), self.path))
        # Parameters may be declared after their first use.
        for line, words in sorted(statements, key=lambda each: each[1][0].casefold() != "param"):
            try:
                self.statement(line, words)
            except InputError as error:
                raise InputError(error.reason, self.path, line) from None

    def statement(self, line: int, words: list[str]) -> None:
        head, *rest = words
        if head.casefold() == "param":
            self.parameter(rest)
        elif head.casefold() == "toplevel":
            if self.top is not None:
                raise InputError("toplevel is given twice")
            if len(rest) != 1:
                raise InputError("toplevel takes one name; is a ; missing?")
            self.top, self.top_line = _name(rest[0]), line
        else:
            name = _name(head)
            if name in self.elements:
                raise InputError(f"{name!r} is defined twice, first in line {self.lines[name]}")
            try:
                self.elements[name], self.lines[name] = self.element(name, rest), line
            except InputError as error:
                raise InputError(f"{name!r}: {error.reason}") from None

    def parameter(self, words: list[str]) -> None:
        if len(words) not in (1, 3) or words[1:2] not in ([], ["="]):
            raise InputError("a parameter is declared as `param name;` or `param name = number;`")
        name = _name(words[0])
        if name in self.declared:
            raise InputError(f"the parameter {name[:60]!r} is declared twice")
        if name == TIME or not re.fullmatch(r"[^\W\d][\w.-]{0,99}", name):
            raise InputError(f"{name[:60]!r} cannot name a parameter")
        self.declared[name] = _number(name, words[2]) if words[1:] else None

    def quantity(self, word: str) -> Rate:
        found = parse_rate(word, self.declared)
        for name in (each for each in found.names if each not in self.declared):
            hint = suggestion(name, self.declared) or f"; declare it with `param {name};`"
            raise InputError(f"unknown parameter {name!r}{hint}")
        return found

    def element(self, name: str, words: list[str]) -> Event | Gate:
        if not words:
            raise InputError("it has neither a kind of gate nor attributes such as lambda=")
        chance = None
        if words[1:2] == ["="]:
            if words[0].casefold() != "pdep" or not words[2:]:
                if (key := tuple(words)) not in self.events:
                    self.events[key] = self.event(words)
                event, remarks = self.events[key]
                for remark in remarks:
                    self.remarks.setdefault(remark, []).append(name)
                return event
            chance, words = self.quantity(words[2]), [words[0], *words[3:]]
        if "=" in words:
            raise InputError("a gate has no attributes; is a ; missing?")
        if re.search("insp|^ru$|fcfs", words[0].casefold()):
            raise InputError("inspections and repair are not modelled in a dynamic fault tree")
        return Gate(words[0], *map(_name, words[1:]), probability=chance)

    def event(self, words: list[str]) -> tuple[Event, list[str]]:
        given = _attributes(words)
        remarks = [
            f"{key}= is left out, since {what} is not modelled"
            for key, what in _LEFT_OUT.items()
            if given.pop(key, None) is not None
        ]
        for key, (neutral, what) in _NEUTRAL.items():
            if key in given and _number(key, given.pop(key)) != neutral:
                raise InputError(f"{what} is not modelled, so {key}= must be {neutral}")
        dormancy = self.quantity(given.pop("dorm")) if "dorm" in given else None
        law = next((key for key in _LAWS if key in given), None)
        if law is None:
            raise InputError("an event needs lambda=, prob=, shape= or mean=")
        for key in (each for each in given if each not in _LAWS[law]):
            raise InputError(f"{key}= does not go with {law}=")
        if law == "prob":
            return Event(probability=self.quantity(given[law]), dormancy=dormancy), remarks
        if law == "lambda":
            phases: Any = _number("phases", given.get("phases", "1"))
            phases = int(phases) if phases % 1 == 0 else phases
            return Event(self.quantity(given[law]), dormancy, phases=phases), remarks
        numbers = {key: _number(key, word) for key, word in given.items()}
        if len(numbers) != 2:
            raise InputError(f"{law}= goes with one {_LAWS[law][1]}=")
        first, second = numbers.pop(law), numbers.popitem()[1]
        if law == "mean":
            remarks.append("mean= and stddev= are those of the logarithm of a lognormal life")
            entries = {"law": "lognormal", "mu": first, "sigma": second}
        else:
            remarks += ["rate= is the Weibull scale, as in Storm; write scale="] * ("rate" in given)
            entries = {"law": "weibull", "shape": first, "scale": second}
        return Event(law=read_law(entries), dormancy=dormancy), remarks


def _attributes(words: list[str]) -> dict[str, str]:
    given: dict[str, str] = {}
    for start in range(0, len(words), 3):
        key, *rest = words[start : start + 3]
        if len(rest) < 2 or rest[0] != "=":
            raise InputError(
                f"expected an attribute such as lambda=0.1, without spaces in its value, at "
                f"{key[:60]!r}; is a ; missing?"
            )
        if (key := key.casefold()) not in _ATTRIBUTES:
            raise InputError(f"unknown attribute {key[:60]!r}{suggestion(key, _ATTRIBUTES)}")
        if key in given:
            raise InputError(f"{key}= is given twice")
        given[key] = rest[1]
    return given


def read_galileo(text: str, path: str | None = None, top: str | None = None) -> Model:
    """The tree below `top`, or below the file's toplevel. What was assumed is a warning each."""
    reader = _Reader(path)
    reader.read(text)
    if top is None and reader.top is not None:
        top = reader.top
        reader.lines.setdefault(top, reader.top_line)
    if top is None:
        raise InputError('there is no top event; add a line such as toplevel "system";', path)
    places = {name: (path or "", line) for name, line in reader.lines.items()}
    remarks = [f"{remark}: {listed(names)}" for remark, names in reader.remarks.items()]
    try:
        tree = DynamicTree(top, reader.elements, places=places, remarks=remarks)
    except InputError as error:
        raise InputError(error.reason, path, error.line) from None
    return Model(
        system=tree,
        kind="dynamic",
        parameters={name: x for name, x in reader.declared.items() if x is not None},
        title=PurePath(path).stem if path else top,
        files=(path,) if path else (),
        places=places,
    )
