"""Reading a model, whichever format its files are in."""

import os
from collections.abc import Iterable

from relsym.models.errors import InputError
from relsym.models.model import Model
from relsym.models.text import FilePath, declared_encoding, decode, read_bytes

__all__ = ["read_model"]


def read_model(
    files: FilePath | Iterable[FilePath], top: str | None = None, encoding: str | None = None
) -> Model:
    """The model in one TOML file, or in one or more Open-PSA files. Content decides which."""
    several = isinstance(files, Iterable) and not isinstance(files, str | bytes)
    texts: dict[str, tuple[str, str]] = {}
    for path in files if several else [files]:  # type: ignore[union-attr]
        data = read_bytes(path)
        text = decode(data, path, encoding or declared_encoding(data))
        if not text.strip():
            raise InputError("is empty", path)
        texts.setdefault(os.path.realpath(path), (os.fsdecode(path), text))
    if not texts:
        raise InputError("a model needs at least one file")
    others = [(path, text) for path, text in texts.values() if not text.lstrip().startswith("<")]
    if not others:
        from relsym.models.openpsa.reader import read_open_psa

        return read_open_psa(dict(texts.values()), top)
    path, text = others[0]
    if len(texts) > 1:
        raise InputError("is not XML; only Open-PSA models may be split over files", path)
    if top is not None:
        raise InputError("is not XML; only Open-PSA models have top events to choose", path)
    from relsym.models.toml_file import read_toml

    return read_toml(text, path)
