"""A document, before it is written in any one form."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Styled:
    text: str
    style: Literal["code", "strong", "emphasis", "passed", "failed"]


@dataclass(frozen=True)
class Math:
    tex: str
    plain: str


Span = str | Styled | Math
Prose = Sequence[Span]


@dataclass(frozen=True)
class Heading:
    text: str
    level: int


@dataclass(frozen=True)
class Paragraph:
    spans: Prose


@dataclass(frozen=True)
class Formulas:
    """Each is made on demand, since setting a large formula takes time."""

    plain: Callable[[], list[str]]
    tex: Callable[[], tuple[list[str], list[str]]]
    """The formulas, and then the definitions of their named parts."""


@dataclass(frozen=True)
class Items:
    items: Sequence[Prose]


@dataclass(frozen=True)
class Table:
    """Its last column may be long."""

    header: Sequence[str]
    rows: Sequence[Sequence[Prose]]


Block = Heading | Paragraph | Formulas | Items | Table


def prose(text: str) -> list[Span]:
    """An author's words, in which a name between backticks is code."""
    parts = re.split(r"`([\w.=]+)`", " ".join(text.split()))
    return [Styled(each, "code") if place % 2 else each for place, each in enumerate(parts) if each]


def sentence(text: str) -> str:
    text = text.strip()
    return text if not text or text[-1] in ".:?!" else f"{text}."


def joined(spans: Sequence[Span], between: str = ", ") -> Iterator[Span]:
    for place, each in enumerate(spans):
        yield from (between, each) if place else (each,)
