"""The error raised for bad input, and the pieces of a helpful message."""

from collections.abc import Iterable
from os import PathLike, fspath


class InputError(ValueError):
    """Input that relsym refuses. The message names the cause, and the file and line if known."""

    def __init__(
        self, message: str, file: str | PathLike[str] | None = None, line: int | None = None
    ) -> None:
        self.reason = message
        self.file = None if file is None else fspath(file)
        self.line = line
        place = [self.file] if self.file else []
        place += [f"line {line}"] if line else []
        super().__init__(f"{', '.join(place)}: {message}" if place else message)


def nearest(name: object, valid: Iterable[object]) -> str | None:
    """The valid name that is most like this one, if any is much like it."""
    from difflib import get_close_matches

    by_folded = {each.casefold(): each for each in map(str, valid)}
    found = get_close_matches(str(name).casefold()[:200], by_folded, n=1)
    return by_folded[found[0]] if found else None


def suggestion(name: object, valid: Iterable[object]) -> str:
    """A hint that ends a message about an unknown name: the nearest valid name, or a few."""
    names = [str(each) for each in valid]
    if near := nearest(name, names):
        return f"; did you mean {near!r}?"
    if not names:
        return ""
    return "; expected one of " + ", ".join(map(repr, names[:8])) + (", …" if names[8:] else "")
