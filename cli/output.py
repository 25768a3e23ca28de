"""What commands print: JSON, aligned tables and progress."""

import argparse
import json
import math
import shutil
import sys
import time
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Self


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else str(value)
    return value


def print_json(result: Any) -> None:
    """Strict JSON, which has no such numbers: infinity is the string "inf" and NaN is null."""
    print(json.dumps(_plain(result), indent=2, allow_nan=False))


def cell(value: object) -> str:
    """A value as text: numbers to 15 digits, and no control character that a terminal obeys."""
    text = f"{value:.15g}" if isinstance(value, float) else str(value)
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def print_table(rows: Iterable[Sequence[object]], header: Sequence[str] = ()) -> None:
    lines = [[cell(value) for value in row] for row in ([header] if header else []) + list(rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(map(str.ljust, line, widths)).rstrip())


class Progress:
    """Says on standard error what a long command is doing; a quick one stays silent.

    On a terminal it keeps one line up to date. Elsewhere it adds a line every few seconds.
    """

    def __init__(self) -> None:
        self._terminal = sys.stderr.isatty()
        self._due = time.monotonic() + (0.3 if self._terminal else 2.0)

    def __call__(self, message: str) -> None:
        now = time.monotonic()
        if now < self._due:
            return
        self._due = now + (0.1 if self._terminal else 2.0)
        if self._terminal:
            line = cell(message)[: shutil.get_terminal_size().columns - 1]
            print(f"\r\x1b[K{line}", end="", file=sys.stderr, flush=True)
        else:
            print(cell(message), file=sys.stderr, flush=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._terminal:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
