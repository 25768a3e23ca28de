"""XML as a tree of elements that know their lines. Nothing in it is expanded or fetched."""

import re
from collections.abc import Collection
from typing import NoReturn
from xml.parsers import expat

from relsym.models.errors import InputError, suggestion

_DOCUMENTATION = ("label", "attributes")
_FOREIGN_ATTRIBUTES = ("xmlns", "xsi:", "xml:")


class Element:
    __slots__ = ("attributes", "children", "file", "line", "tag")

    def __init__(self, tag: str, attributes: dict[str, str], file: str, line: int) -> None:
        self.tag = tag
        self.attributes = attributes
        self.children: list[Element] = []
        self.file = file
        self.line = line

    def error(self, message: str) -> InputError:
        return InputError(message, self.file, self.line)

    def unexpected(self, what: str, expected: Collection[str]) -> InputError:
        return self.error(f"<{self.tag[:60]}> is not {what}{suggestion(self.tag, expected)}")

    def allow(self, *names: str) -> None:
        """Refuse any other attribute."""
        for name in self.attributes:
            if name not in names and not name.startswith(_FOREIGN_ATTRIBUTES):
                hint = suggestion(name, names)
                raise self.error(f"<{self.tag}> has no attribute {name[:60]!r}{hint}")

    def get(self, name: str, *choices: str) -> str:
        """An attribute that must be there, and be one of `choices` if there are any."""
        value = self.attributes.get(name, "").strip()
        if not value:
            raise self.error(f"<{self.tag}> needs the attribute {name!r}")
        if choices and value not in choices:
            raise self.error(f"unknown {name} {value[:60]!r}{suggestion(value, choices)}")
        return value

    def whole_number(self, name: str) -> int:
        value = self.get(name)
        if not re.fullmatch(r"\+?[0-9]{1,9}", value):
            raise self.error(f"{name} must be a whole number; got {value[:60]!r}")
        return int(value)

    def truth(self) -> bool:
        """The value of a Boolean constant."""
        self.allow("value")
        self.exactly(0)
        value = self.get("value").lower()
        if value not in ("true", "false", "1", "0"):
            raise self.error(f"value must be true or false; got {value[:60]!r}")
        return value in ("true", "1")

    def exactly(self, count: int) -> list["Element"]:
        """The children, of which there must be `count`."""
        if len(self.children) != count:
            wanted = f"{count} element{'s' * (count != 1)}"
            raise self.error(f"<{self.tag}> must hold {wanted}; got {len(self.children)}")
        return self.children


class Unsupported(InputError):
    """The format allows it, but relsym does not evaluate it."""

    def __init__(self, element: Element, message: str) -> None:
        super().__init__(message, element.file, element.line)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return InputError, (self.reason, self.file, self.line)


class Root(Element):
    __slots__ = ("notes",)

    notes: list[Element]
    """The entries of its list of attributes."""


def parse_xml(text: str, file: str) -> Root:
    """The root element, without labels and attribute lists, which only document a model."""
    parser = expat.ParserCreate()
    # XML allows nothing before its declaration, but pasted text often has a blank line there.
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    stack = [Element("", {}, file, 0)]
    listings: list[Element] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag, attributes, file, parser.CurrentLineNumber + skipped)
        if tag not in _DOCUMENTATION or len(stack) == 1:
            stack[-1].children.append(element)
        elif tag == "attributes" and len(stack) == 2:
            listings.append(element)
        stack.append(element)

    def characters(data: str) -> None:
        if not data.isspace() and not any(each.tag in _DOCUMENTATION for each in stack[-3:]):
            raise stack[-1].error(f"<{stack[-1].tag}> holds the stray text {data.strip()[:40]!r}")

    def refuse(message: str) -> NoReturn:
        raise InputError(message, file, parser.CurrentLineNumber + skipped)

    def doctype(_: str, system: str | None, public: str | None, declarations: bool) -> None:
        if system or public:
            refuse("the DOCTYPE refers to an external file, which is never read; remove it")
        if declarations:
            refuse("the DOCTYPE declares entities or defaults, which are never expanded")

    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = characters
    parser.StartDoctypeDeclHandler = doctype
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        inside = stack[-1]
        hint = f" (inside <{inside.tag[:60]}> of line {inside.line})" if inside.line else ""
        message = f"not well-formed XML: {expat.ErrorString(error.code)}{hint}"
        raise InputError(message, file, error.lineno + skipped) from None
    except UnicodeEncodeError:
        raise InputError("holds characters that are not valid Unicode", file) from None
    (top,) = stack[0].children
    root = Root(top.tag, top.attributes, file, top.line)
    root.children, root.notes = top.children, [x for each in listings for x in each.children]
    return root
