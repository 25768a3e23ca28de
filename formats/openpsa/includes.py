"""XInclude, and the format's own <include>, of files in or below the folder of the model."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import unquote

from relsym.formats.openpsa.definitions import ROOTS, descendants
from relsym.formats.openpsa.elements import Element, Root, parse_xml
from relsym.formats.text import MAX_BYTES, declared_encoding, decode, read_bytes
from relsym.models.errors import InputError

MAX_INCLUDES = 10_000
MAX_DEPTH = 20

_URL = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:|[/\\]{2}")
_STEP = r"""/(\*|[\w.:-]+)(?:\[@name=(?:'([^']*)'|"([^"]*)")\])?"""


def _is_include(element: Element) -> bool:
    return element.tag.rpartition(":")[2] == "include"


class Includes:
    """Replaces each include by what it names."""

    def __init__(self, encoding: str | None) -> None:
        self.contents: dict[str, bytes] = {}
        self._encoding = encoding
        self._count = self._bytes = 0
        # The files whose definitions have all been taken into the top level of another.
        self._whole: set[str] = set()
        self._notes: list[Element] = []

    def expanded(self, roots: Mapping[str, Root]) -> list[Root]:
        """The roots, by file, but those that another one includes."""
        for file, root in roots.items():
            if (real := os.path.realpath(file)) not in self._whole:
                folder = Path(os.path.realpath(os.path.dirname(file)))
                self._expand(root, folder, (real,))
                root.notes += self._notes
        return [root for file, root in roots.items() if os.path.realpath(file) not in self._whole]

    def _expand(self, root: Element, folder: Path, within: tuple[str, ...]) -> None:
        elements = descendants(root)
        if not any(map(_is_include, elements)):
            return
        for element in elements:
            if "xml:base" in element.attributes:
                raise element.error("xml:base is not supported in a file that includes others")
            if not _is_include(element) and any(map(_is_include, element.children)):
                children = []
                for child in element.children:
                    if _is_include(child):
                        children += self._included(child, folder, within, element.tag in ROOTS)
                    else:
                        children.append(child)
                element.children = children

    def _included(
        self, include: Element, folder: Path, within: tuple[str, ...], at_top: bool
    ) -> list[Element]:
        file = _file(include, folder)
        real = os.path.realpath(file)
        if real in within:
            raise include.error(f"a cycle of includes leads back to {file}")
        if len(within) > MAX_DEPTH:
            raise include.error(f"includes nest past the limit of {MAX_DEPTH} levels")
        pointer = include.attributes.get("xpointer", "").strip()
        whole = at_top and pointer in ("", *(f"xpointer(/{tag}/*)" for tag in (*ROOTS, "*")))
        if whole and real in self._whole:
            return []
        root = self._read(include, file)
        self._expand(root, folder, (*within, real))
        if whole:
            self._whole.add(real)
            self._notes += root.notes
        if pointer:
            return _selected(include, pointer, root)
        return root.children if root.tag in ROOTS else [root]

    def _read(self, include: Element, file: str) -> Root:
        try:
            data = read_bytes(file)
        except InputError as error:
            raise include.error(f"{file} {error.reason}") from None
        self._count += 1
        self._bytes += len(data)
        if self._count > MAX_INCLUDES or self._bytes > MAX_BYTES:
            limit = f"{MAX_INCLUDES:,} files or {MAX_BYTES >> 20} MiB"
            raise include.error(f"the includes pass the limit of {limit}")
        self.contents[file] = data
        return parse_xml(decode(data, file, self._encoding or declared_encoding(data)), file)


def _file(include: Element, folder: Path) -> str:
    include.allow("href", "file", "xpointer", "parse")
    if "parse" in include.attributes:
        include.get("parse", "xml")
    own = "file" in include.attributes
    name = include.get("file") if own else unquote(include.get("href"))
    if _URL.match(name) or not name.isprintable():
        raise include.error(f"only files are included, never a URL; got {name[:80]!r}")
    file = os.path.join(os.path.dirname(include.file), name)
    if not Path(os.path.realpath(file)).is_relative_to(folder):
        raise include.error(
            f"{name[:80]!r} lies outside the model's folder, so it is not included; move it there, "
            "or remove this element and give the files together"
        )
    if not os.path.isfile(file):
        raise include.error(f"there is no file {name[:200]!r} to include")
    return file


def _selected(include: Element, pointer: str, root: Element) -> list[Element]:
    path = re.fullmatch(rf"xpointer\(((?:{_STEP})+)\)", pointer)
    if not path:
        example = "xpointer(/opsa-mef/*) or xpointer(/*/define-fault-tree[@name='pumps'])"
        raise include.error(f"an xpointer must be a path such as {example}; got {pointer[:80]!r}")
    found, candidates = [], [root]
    for tag, *quoted in re.findall(_STEP, path[1]):
        name = "".join(quoted)
        found = [each for each in candidates if tag in ("*", each.tag)]
        found = [each for each in found if name in ("", each.attributes.get("name"))]
        candidates = [child for each in found for child in each.children]
    if not found:
        raise include.error(f"{pointer[:80]} finds nothing in {root.file}")
    return found
