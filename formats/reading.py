"""Reading a model, whichever format its files are in."""

import os
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from relsym.formats.text import FilePath, declared_encoding, decode, read_bytes
from relsym.models.errors import InputError
from relsym.models.garbage import collection_paused
from relsym.models.model import Model

__all__ = ["read_model"]


def read_model(
    files: FilePath | Iterable[FilePath], top: str | None = None, encoding: str | None = None
) -> Model:
    """The model in one TOML file, or in one or more Open-PSA files. Content decides which."""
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
        return replace(_parsed(texts, top), contents=contents)


def _parsed(texts: dict[str, str], top: str | None) -> Model:
    if not texts:
        raise InputError("a model needs at least one file")
    others = [path for path, text in texts.items() if not text.lstrip().startswith("<")]
    if not others:
        from relsym.formats.openpsa.reader import read_open_psa

        return read_open_psa(texts, top)
    path = others[0]
    if not texts[path].strip():
        raise InputError("is empty", path)
    if len(texts) > 1:
        raise InputError("is not XML; only Open-PSA models may be split over files", path)
    if top is not None:
        raise InputError("is not XML; only Open-PSA models have top events to choose", path)
    from relsym.formats.toml.reader import read_toml

    return read_toml(texts[path], path)
