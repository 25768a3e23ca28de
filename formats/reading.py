"""Reading a model, whichever format its files are in."""

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from importlib import import_module
from typing import Any

from relsym.formats.text import FilePath, declared_encoding, decode, read_bytes
from relsym.models.errors import InputError
from relsym.models.garbage import collection_paused
from relsym.models.model import Model

__all__ = ["read_model"]

_GALILEO = r"(?im:^[ \t]*toplevel[ \t]+[^\s=])"
_TOML = r"(?im:^[ \t]*\[[ \t]*(?:structure|markov|safety)\b)"
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods")


def read_model(
    files: FilePath | Iterable[FilePath], top: str | None = None, encoding: str | None = None
) -> Model:
    """The model in a TOML or Galileo file, or in Open-PSA files. Content decides which."""
    several = isinstance(files, Iterable) and not isinstance(files, str | bytes)
    paths: Iterable[Any] = files if several else [files]  # type: ignore[assignment]
    texts, contents, seen = {}, {}, set()
    for path in paths:
        data = read_bytes(path)
        if os.path.realpath(path) not in seen:
            seen.add(os.path.realpath(path))
            name = os.fsdecode(path)
            texts[name] = decode(data, name, encoding or declared_encoding(data))
            contents[name] = data
    with collection_paused():
        model = _parsed(texts, top, encoding)
    return replace(model, contents={**contents, **model.contents})


def is_model(path: FilePath) -> bool:
    """Whether a file looks like a model, as opposed to a table of data."""
    if not os.fsdecode(path).lower().endswith(_TABLE_SUFFIXES):
        return True
    start = read_bytes(path)[:100_000].replace(b"\0", b"").decode("ascii", "ignore")
    return bool(re.match(r"\s*<", start) or re.search(f"{_GALILEO}|{_TOML}", start))


def _parsed(texts: dict[str, str], top: str | None, encoding: str | None) -> Model:
    if not texts:
        raise InputError("a model needs at least one file")
    others = [path for path, text in texts.items() if not text.lstrip().startswith("<")]
    if not others:
        return _reader("openpsa", "read_open_psa")(texts, top, encoding)
    path = others[0]
    text = texts[path]
    if not text.strip():
        raise InputError("is empty", path)
    if len(texts) > 1:
        raise InputError("is not XML; only Open-PSA models may be split over files", path)
    if path.lower().endswith(".dft") or (re.search(_GALILEO, text) and not re.search(_TOML, text)):
        return _reader("galileo", "read_galileo")(text, path, top)
    if top is not None:
        raise InputError("is not XML; only Open-PSA models have top events to choose", path)
    return _reader("toml", "read_toml")(text, path)


def _reader(folder: str, name: str) -> Callable[..., Model]:
    """Only the format that is read is imported."""
    read: Callable[..., Model] = getattr(import_module(f"relsym.formats.{folder}.reader"), name)
    return read
