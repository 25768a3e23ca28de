"""Keeping a long build in hand: a limit on its size, news of its progress, and Ctrl-C."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple, TypeVar

from relsym.models.errors import InputError

DEFAULT_NODES = 30_000_000
MOST_NODES = 200_000_000
_STACK_PER_VARIABLE = 1024
_MEBIBYTE = 1 << 20

Built = TypeVar("Built")


class TooLargeError(InputError):
    """A diagram needs more nodes than its budget allows."""


class _Settings(NamedTuple):
    max_nodes: int
    progress: Callable[[str], None] | None


_UNSET = _Settings(DEFAULT_NODES, None)
_settings: ContextVar[_Settings] = ContextVar("building", default=_UNSET)
_stack_size_lock = threading.Lock()


@contextmanager
def building(
    max_nodes: int | None = None, progress: Callable[[str], None] | None = None
) -> Iterator[None]:
    """Set the limits of the decision diagrams that are built inside a ``with`` block.

    Parameters
    ----------
    max_nodes
        Past this many nodes a build ends with `TooLargeError`; 30 million by default.
    progress
        Called with a line of text several times a second. Without it, a build that takes more
        than two seconds reports on standard error, if that is a terminal.

    Examples
    --------
    >>> from relsym import Structure, structure
    >>> with structure.building(max_nodes=100_000):
    ...     structure.reliability(Structure.parse("atleast(2, a, b, c)"), 0.5)
    0.5
    """
    outer = _settings.get()
    nodes = outer.max_nodes if max_nodes is None else max_nodes
    if not (hasattr(nodes, "__float__") and 100 <= nodes <= MOST_NODES and nodes % 1 == 0):
        raise InputError(
            f"max_nodes must be a whole number from 100 to {MOST_NODES}; got {nodes!r}"
        )
    if progress is not None and not callable(progress):
        raise InputError(f"progress must be a function of one line of text; got {progress!r}")
    token = _settings.set(_Settings(int(nodes), progress or outer.progress))
    try:
        yield
    finally:
        _settings.reset(token)


class _Abandoned(Exception):
    """Nobody waits for the build any more."""


class Budget:
    """What a build may use, and where it says how far it has come."""

    def __init__(self) -> None:
        self.max_nodes = _settings.get().max_nodes
        self._news: tuple[str, Callable[[], int] | None] = "building the decision diagram", None
        self.abandoned = False

    @property
    def status(self) -> str:
        text, nodes = self._news
        return f"{text}, {nodes():,} nodes" if nodes else text

    def report(self, text: str | None = None, nodes: Callable[[], int] | None = None) -> None:
        """Call often: this is also where an interrupted build stops. `nodes` is a live count."""
        if self.abandoned:
            raise _Abandoned
        if text:
            self._news = text, nodes

    def exceeded(self, what: str = "the decision diagram") -> TooLargeError:
        return TooLargeError(
            f"{what} needs more than its budget of {self.max_nodes:,} nodes; simplify the model, "
            "or raise max_nodes (see relsym.structure.building) if there is memory for it"
        )

    def require(self, nodes: int, what: str = "the decision diagram") -> None:
        self.report()
        if nodes > self.max_nodes:
            raise self.exceeded(what)


def _start(work: Callable[[], None], variables: int) -> None:
    size = (16 + variables * _STACK_PER_VARIABLE // _MEBIBYTE) * _MEBIBYTE
    with _stack_size_lock:
        previous = threading.stack_size(size)
        try:
            threading.Thread(target=work, name="relsym-diagram", daemon=True).start()
        finally:
            threading.stack_size(previous)


def watched(build: Callable[[Budget], Built], variables: int) -> Built:
    """Run `build` in a thread of its own, and wait for it.

    The diagram library recurses once for each variable and does not look at signals. So it gets a
    stack to match, while the caller's thread stays free for progress and for Ctrl-C.
    """
    budget, done = Budget(), threading.Event()
    outcome: dict[str, Any] = {}

    def work() -> None:
        try:
            outcome["result"] = build(budget)
        except BaseException as error:
            # The traceback's frames would keep gigabytes of nodes alive.
            spent = isinstance(error, TooLargeError)
            outcome["error"] = TooLargeError(str(error)) if spent else error
        finally:
            done.set()

    progress, shown = _settings.get().progress, False
    due = time.monotonic() + 2
    try:
        _start(work, variables)
        while not done.wait(0.1):
            if progress:
                progress(budget.status)
            elif time.monotonic() > due and sys.stderr and sys.stderr.isatty():
                print(f"\r\x1b[K{budget.status}", end="", file=sys.stderr, flush=True)
                shown = True
    finally:
        budget.abandoned = True
        if shown:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
    if "error" in outcome:
        raise outcome.pop("error")
    result: Built = outcome["result"]
    return result
