"""TOML as people type it, and the line on which each key stands."""

import re
import tomllib
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from typing import Any

from relsym.formats.text import FilePath
from relsym.models.errors import InputError

MAX_DEPTH = 16

Keys = tuple[str | int, ...]

_TOKEN = re.compile(
    r"(?P<comment>#[^\n]*+)"
    r'|(?P<string>"""(?:[^"\\]++|\\.|"(?!""))*+"{0,5}'
    r"|'''(?:[^']++|'(?!''))*+'{0,5}"
    r"""|"(?:[^"\\\n]++|\\.)*+"?|'[^'\n]*+'?)"""
    r"""|(?P<sign>[\n=.,\[\]{}])|(?P<word>[^\s=.,\[\]{}#"']++)|(?P<space>[^\S\n \t])""",
    re.DOTALL,
)
_PLACE = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)
_HINTS = (
    (r"[“”„«»‘’]", "write straight quotation marks"),
    (r"=\s*[-+]?\d+,\d", "write a decimal point, not a comma"),
    (r"=\s*[-+]?(\.\d|\d+\.(?!\d))", "write a digit on both sides of a decimal point"),
    (r"=\s*(?!true|false|inf|nan)[^\W\d]", "text needs quotation marks"),
)


def parse_toml(text: str, path: FilePath) -> dict[str, Any]:
    """The document, with floats as decimals. Bare keys may be in any alphabet."""
    try:
        return tomllib.loads(_strict(text, path), parse_float=Decimal)
    except InputError:
        raise
    except (ValueError, InvalidOperation) as error:
        place = _PLACE.fullmatch(str(error))
        if not place:
            raise InputError("holds a number that is too long or too large", path) from None
        lines = text.rstrip().split("\n")
        line = min(int(place[2] or len(lines)), len(lines))
        typed = lines[line - 1].strip()[:200]
        hint = next((f"; {hint}" for form, hint in _HINTS if re.search(form, typed)), "")
        reason = place[1][:1].lower() + place[1][1:200]
        raise InputError(f"not valid TOML: {reason} in {typed[:80]!r}{hint}", path, line) from None


def _strict(text: str, path: FilePath) -> str:
    """Quote keys like λ, mend no-break spaces, and refuse nesting that would stall the parser."""
    pieces, start, depth, dots = [], 0, 0, 0
    for token in _TOKEN.finditer(text):
        kind, found = token.lastgroup, token[0]
        if kind == "sign":
            depth += (found in "[{") - (found in "]}")
            dots = dots + 1 if found == "." else 0
            if depth + dots > MAX_DEPTH:
                line = text.count("\n", 0, token.start()) + 1
                raise InputError(f"nests deeper than the limit of {MAX_DEPTH} levels", path, line)
        elif kind == "space" or (kind == "word" and _is_foreign_name(found)):
            pieces += [text[start : token.start()], " " if kind == "space" else f"'{found}'"]
            start = token.end()
    return "".join([*pieces, text[start:]])


def _is_foreign_name(word: str) -> bool:
    return not word.isascii() and ("_" + word.replace("-", "")).isidentifier()


def line_of(text: str, keys: Keys) -> int | None:
    """The line of the entry that `keys` lead to in valid TOML, or of the nearest one above it."""
    best, best_line = 0, None
    for found, line in _entries(_strict(text, "")):
        for fold in (lambda key: key, lambda key: str(key).casefold()):
            shared = 0
            for one, other in zip(found, keys, strict=False):
                if fold(one) != fold(other):
                    break
                shared += 2 + (one == other)
            if shared > best:
                best, best_line = shared, line
    return best_line


def _entries(text: str) -> Iterator[tuple[Keys, int]]:
    """The keys of each table, entry and item of an array, with the line on which it starts."""
    table: Keys = ()
    key: list[str] = []
    value: Keys = ()
    brackets: list[tuple[str, Keys]] = []
    repeats: dict[Keys, int] = {}
    line, state, header = 1, "key", 0
    for token in _TOKEN.finditer(text):
        kind, found = token.lastgroup, token[0]
        if kind == "comment" or found in ".\n":
            state = "key" if found == "\n" and not brackets else state
        elif state == "key" and kind != "sign":
            key.append(tomllib.loads(f"k = {found}")["k"] if kind == "string" else found)
        elif state == "key" and found == "[":
            header += 1
        elif state == "key" and found == "]":
            table = tuple(key)
            if header == 2:
                repeats[table] = repeats.get(table, -1) + 1
                table += (repeats[table],)
            yield table, line
            key, state, header = [], "done", 0
        elif found == "=":
            value = (*(brackets[-1][1] if brackets else table), *key)
            yield value, line
            key, state = [], "value"
        elif found in "]}" and brackets:
            value, state = brackets.pop()[1], "done"
        elif found == "," and brackets[-1][0] == "[":
            value, state = (*value[:-1], int(value[-1]) + 1), "value"
        elif found == ",":
            state = "key"
        elif state == "value":
            yield value, line
            state = {"[": "value", "{": "key"}.get(found, "done")
            if found in "[{":
                brackets.append((found, value))
                value += (0,) * (found == "[")
        line += found.count("\n")
