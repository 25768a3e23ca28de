"""A limit on processor time, so that SymPy never hangs a command."""

import contextlib
import signal
import threading
from collections.abc import Iterator
from types import FrameType

# Python drops an exception that is raised in a finaliser or a callback of the collector, and a bare
# ``except`` does the same. So the timer keeps firing until the block has ended.
_REPEAT_SECONDS = 0.05


class OutOfTime(BaseException):
    """Not an Exception, because SymPy catches those and carries on."""


def _expire(_: int, frame: FrameType | None) -> None:
    # An exception on the way into or out of a block would leave its timer running.
    if frame is None or frame.f_globals.get("__name__") not in (__name__, contextlib.__name__):
        raise OutOfTime


@contextlib.contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise `OutOfTime` in the block once it has used `seconds` of processor time.

    Processor time keeps a verdict independent of the machine's load. Only the main thread of a
    POSIX process receives signals, so elsewhere the block runs to its end.
    """
    if not hasattr(signal, "setitimer") or threading.current_thread() != threading.main_thread():
        yield
        return

    outer, _ = signal.getitimer(signal.ITIMER_VIRTUAL)
    granted = min(seconds, outer) if outer else seconds
    previous = signal.signal(signal.SIGVTALRM, _expire)
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, granted, _REPEAT_SECONDS)
        yield
    finally:
        left, _ = signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
        if outer:
            remaining = max(outer - max(granted - left, 0), 1e-3)
            signal.setitimer(signal.ITIMER_VIRTUAL, remaining, _REPEAT_SECONDS)
