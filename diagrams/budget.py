"""Keeping a long build in hand: a limit on its size, news of its progress, and Ctrl-C."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any, NamedTuple, TypeVar

from relsym.models.errors import InputError

DEFAULT_NODES = 30_000_000
MOST_NODES = 200_000_000
_STACK_PER_VARIABLE = 1024
_MEBIBYTE = 1 << 20
# Under a limit on memory: what a node takes at worst, with its tables and its copies as arrays,
# and what the threads take besides their stacks.
_BYTES_PER_NODE = 64
_RESERVE = 320 * _MEBIBYTE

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


def stack_size(variables: int) -> int:
    """Enough for the diagram library, which recurses once for each variable."""
    return (16 + variables * _STACK_PER_VARIABLE // _MEBIBYTE) * _MEBIBYTE


def _free_memory() -> int | None:
    """The bytes that ``ulimit -v`` and ``ulimit -d`` leave to the process, if either is set."""
    if sys.platform == "win32":
        return None
    import resource

    limits = [resource.getrlimit(each)[0] for each in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    if set(limits) == {resource.RLIM_INFINITY}:
        return None
    used = [0, 0]
    with suppress(OSError), open("/proc/self/statm") as stream:
        used = [int(pages) * resource.getpagesize() for pages in stream.read().split()[::5]]
    pairs = zip(limits, used, strict=True)
    return min(limit - taken for limit, taken in pairs if limit != resource.RLIM_INFINITY)


def _out_of_memory(what: str, why: str = "") -> TooLargeError:
    return TooLargeError(
        f"{what} needs more memory than this process may have{why}; simplify the model, or raise "
        "the limit (ulimit -v, ulimit -d)"
    )


class Budget:
    """What a build may use, and where it says how far it has come."""

    def __init__(self, variables: int = 0) -> None:
        self.max_nodes = self._wanted_nodes = _settings.get().max_nodes
        # The library ends the process when an allocation fails, so it must never come to that.
        if (free := _free_memory()) is not None:
            room = free - _RESERVE - 3 * stack_size(variables)
            self.max_nodes = max(0, min(self.max_nodes, room // _BYTES_PER_NODE))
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
        if self.max_nodes < self._wanted_nodes:
            return _out_of_memory(what, f", which is enough for {self.max_nodes:,} nodes")
        return TooLargeError(
            f"{what} needs more than its budget of {self.max_nodes:,} nodes; simplify the model, "
            "or raise max_nodes (see relsym.structure.building) if there is memory for it"
        )

    def require(self, nodes: int, what: str = "the decision diagram") -> None:
        self.report()
        if nodes > self.max_nodes:
            raise self.exceeded(what)


def _start(work: Callable[[], None], variables: int) -> None:
    with _stack_size_lock:
        previous = threading.stack_size(stack_size(variables))
        try:
            threading.Thread(target=work, name="relsym-diagram", daemon=True).start()
        except RuntimeError:
            raise _out_of_memory("the thread that builds a decision diagram") from None
        finally:
            threading.stack_size(previous)


def watched(build: Callable[[Budget], Built], variables: int) -> Built:
    """Run `build` in a thread of its own, and wait for it.

    The diagram library recurses once for each variable and does not look at signals. So it gets a
    stack to match, while the caller's thread stays free for progress and for Ctrl-C.
    """
    budget, done = Budget(variables), threading.Event()
    outcome: dict[str, Any] = {}

    def work() -> None:
        try:
            outcome["result"] = build(budget)
        except MemoryError:
            outcome["error"] = _out_of_memory("the decision diagram")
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
