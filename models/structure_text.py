"""Structures as expressions: a parser that evaluates nothing, and its inverse.

`Structure` uses this module, so here it is known only by what it offers.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion

LONGEST_TEXT = 20_000_000
_LONGEST_REPR = 300
_CONSTANTS = {"true": True, "false": False}
_FUNCTIONS = ("atleast", "atmost", "exactly")
_SPELLINGS = {"and": "&", "*": "&", "or": "|", "+": "|", "not": "~", "!": "~", "xor": "^"}
_TOKEN = re.compile(
    r"""(?P<sign>[&|^~(),])|(?P<quoted>"(?:[^"]|"")*+"|'(?:[^']|'')*+')|(?P<word>[^\s&|^~(),"']+)"""
    r"""|(?P<unclosed>["'])"""
)

Part = TypeVar("Part", bound="Written")


class Written(Protocol):
    """What a structure shows of itself."""

    @property
    def gates(self) -> Sequence[Any]: ...
    @property
    def components(self) -> Sequence[str]: ...
    def __invert__(self: Part) -> Part: ...


class Maker(Protocol[Part]):
    """The constructors of a structure."""

    def component(self, name: str) -> Part: ...
    def constant(self, works: bool) -> Part: ...
    def all_of(self, parts: list[Part]) -> Part: ...
    def any_of(self, parts: list[Part]) -> Part: ...
    def odd_of(self, parts: list[Part]) -> Part: ...
    def between(self, least: int, most: int, parts: list[Part]) -> Part: ...


class _Token(NamedTuple):
    kind: str
    text: str
    start: int


def _stray_character(word: str) -> str | None:
    for each in re.findall(r"[^\w.\-]", word):
        if not unicodedata.category(each).startswith("M"):
            return str(each)
    return word[0] if word[0] in "-." else None


def _fault(message: str, token: _Token) -> InputError:
    place = "the end" if token.kind == "end" else f"character {token.start + 1}"
    return InputError(f"{message}, at {place} of the expression")


def _hint(text: str) -> str:
    return f" (write {_SPELLINGS[text.lower()]} for {text})" if text.lower() in _SPELLINGS else ""


def _tokens(text: str) -> Iterator[_Token]:
    for match in _TOKEN.finditer(text):
        kind, found = str(match.lastgroup), match.group()
        token = _Token(found if kind == "sign" else kind, found, match.start())
        if kind == "unclosed":
            raise _fault("a quotation mark is not closed", token)
        if kind == "word" and (stray := _stray_character(found)):
            hint = _hint(stray) or " (quote a name that holds it)"
            place = token._replace(start=token.start + found.index(stray))
            raise _fault(f"unexpected {stray!r}{hint}", place)
        yield token
    yield _Token("end", "", len(text))


@dataclass
class _Bracket(Generic[Part]):
    """What has been read since an opening bracket, by the operator that will join it."""

    make: Maker[Part]
    opening: _Token
    count: int | None = None
    arguments: list[Part] = field(default_factory=list)
    alternatives: list[Part] = field(default_factory=list)
    exclusives: list[Part] = field(default_factory=list)
    factors: list[Part] = field(default_factory=list)
    negations: int = 0

    def add(self, part: Part) -> None:
        for _ in range(self.negations):
            part = ~part
        self.negations = 0
        self.factors.append(part)

    def join_before(self, sign: str) -> None:
        """Finish every operation that binds tighter than `sign`."""
        for waiting, parts, join, outer in (
            ("&", self.factors, self.make.all_of, self.exclusives),
            ("^", self.exclusives, self.make.odd_of, self.alternatives),
            ("|", self.alternatives, self.make.any_of, self.arguments),
        ):
            if sign == waiting:
                return
            outer.append(join(parts))
            parts.clear()

    def close(self) -> Part:
        if self.count is None:
            return self.arguments[0]
        name, size = self.opening.text, len(self.arguments)
        if self.count > size:
            raise _fault(f"{name}({self.count}, …) has only {size} to count", self.opening)
        least = 0 if name == "atmost" else self.count
        return self.make.between(least, size if name == "atleast" else self.count, self.arguments)


def _call(make: Maker[Part], tokens: list[_Token]) -> _Bracket[Part]:
    """The bracket that opens with ``name ( count ,``."""
    name = tokens[0]
    if name.text not in _FUNCTIONS:
        hint = _hint(name.text) or suggestion(name.text, _FUNCTIONS)
        raise _fault(f"unknown function {name.text[:60]!r}{hint}", name)
    if not re.fullmatch("[0-9]{1,9}", tokens[2].text) or tokens[3].kind != ",":
        raise _fault(f"{name.text} needs a whole number and then its parts", tokens[2])
    return _Bracket(make, name, int(tokens[2].text))


def _leaf(make: Maker[Part], token: _Token) -> Part:
    if token.kind == "quoted":
        quote = token.text[0]
        return make.component(token.text[1:-1].replace(2 * quote, quote))
    if token.kind != "word":
        found = f", not {token.text!r}" if token.text else ""
        raise _fault(f"expected a component, ~ or ({found}", token)
    if token.text in _CONSTANTS:
        return make.constant(_CONSTANTS[token.text])
    return make.component(token.text)


def parse(text: str, make: Maker[Part]) -> Part:
    if not isinstance(text, str):
        raise InputError(f"an expression must be text; got {repr(text)[:60]}")
    if len(text) > LONGEST_TEXT:
        raise InputError(f"an expression may have at most {LONGEST_TEXT:,} characters")
    tokens = list(_tokens(text))
    brackets = [_Bracket(make, tokens[0])]
    index, wants_operand = 0, True
    while True:
        token, inner = tokens[index], brackets[-1]
        index += 1
        if wants_operand:
            if token.kind == "~":
                inner.negations += 1
            elif token.kind == "(":
                brackets.append(_Bracket(make, token))
            elif token.kind == "word" and tokens[index].kind == "(":
                brackets.append(_call(make, tokens[index - 1 : index + 3]))
                index += 3
            else:
                inner.add(_leaf(make, token))
                wants_operand = False
            continue
        inner.join_before(token.kind)
        if token.kind in ("&", "^", "|") or (token.kind == "," and inner.count is not None):
            wants_operand = True
        elif token.kind == ")" and len(brackets) > 1:
            brackets.pop()
            brackets[-1].add(inner.close())
        elif token.kind == "end":
            if len(brackets) > 1:
                raise _fault("a bracket is not closed", inner.opening)
            return inner.close()
        else:
            hint = _hint(token.text) or _hint(tokens[index - 2].text)
            raise _fault(f"expected an operator, not {token.text[:60]!r}{hint}", token)


def _name(name: str) -> str:
    plain = name not in _CONSTANTS and not _stray_character(name)
    return name if plain else '"' + name.replace('"', '""') + '"'


def _pieces(structure: Written) -> Iterator[str]:
    gates = structure.gates
    signs = {"and": " & ", "or": " | ", "xor": " ^ "}
    pending: list[str | tuple[int, bool]] = [(len(gates) - 1, False)]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            yield item
            continue
        kind, rows, detail, _ = gates[item[0]]
        if kind in ("component", "constant"):
            yield _name(detail) if kind == "component" else str(detail).lower()
            continue
        opening = {"not": "~", "network": "network("}.get(kind, "(" * item[1])
        opening = f"atleast({detail}, " if kind == "atleast" else opening
        yield opening
        pending.append(")" * ("(" in opening))
        for row in reversed(rows):
            pending += [(row, kind in signs or kind == "not"), signs.get(kind, ", ")]
        if rows:
            pending.pop()


def _text_within(structure: Written, limit: int) -> str | None:
    pieces, length = [], 0
    for piece in _pieces(structure):
        length += len(piece)
        if length > limit:
            return None
        pieces.append(piece)
    return "".join(pieces)


def _summary(structure: Written) -> str:
    gates = sum(gate.operator != "component" for gate in structure.gates)
    return f"<Structure of {len(structure.components)} components and {gates} gates>"


def as_text(structure: Written) -> str:
    """The expression, or a summary if shared gates make it longer than 100,000 characters."""
    return _text_within(structure, 100_000) or _summary(structure)


def as_repr(structure: Written) -> str:
    text = _text_within(structure, _LONGEST_REPR)
    if text is None or any(gate.operator == "network" for gate in structure.gates):
        return _summary(structure)
    return f"Structure.parse({text!r})"


def network_rows(structure: Written) -> list[tuple[str, str]]:
    """What the expression leaves out: each network's terminals, and the place of each element."""
    rows: list[tuple[str, str]] = []
    for kind, operands, network, _ in structure.gates:
        if kind == "network":
            nodes, arrow = network.nodes, "→" if network.directed else "—"
            rows.append(("joins", f"{nodes[network.source]} to {nodes[network.target]}"))
            places = [f"{nodes[start]} {arrow} {nodes[end]}" for start, end in network.links]
            places += [f"node {nodes[each]}" for each in network.failing_nodes]
            for row, place in zip(operands, places, strict=True):
                element = structure.gates[row]
                rows.append((element.detail if element.operator == "component" else "", place))
    return rows


def as_html(structure: Written) -> str:
    """The expression, and below it the links of its networks."""
    text = _text_within(structure, 10 * _LONGEST_REPR) or _summary(structure)
    return html_table([("works when", text), *network_rows(structure)])
