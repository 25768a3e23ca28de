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


def suggestion(name: object, valid: Iterable[object]) -> str:
    """A hint that ends a message about an unknown name: the nearest valid name, or a few."""
    from difflib import get_close_matches

    names = [str(each) for each in valid]
    by_folded = {each.casefold(): each for each in names}
    nearest = get_close_matches(str(name).casefold()[:200], by_folded, n=1)
    if nearest:
        return f"; did you mean {by_folded[nearest[0]]!r}?"
    if not names:
        return ""
    return "; expected one of " + ", ".join(map(repr, names[:8])) + (", …" if names[8:] else "")
