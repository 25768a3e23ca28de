"""A limit on processor time, so that SymPy never hangs a command."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class OutOfTime(BaseException):
    """Not an Exception, because SymPy catches those and carries on."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise `OutOfTime` in the block once it has used `seconds` of processor time.

    Processor time keeps a verdict independent of the machine's load. Only the main thread of a
    POSIX process receives signals, so elsewhere the block runs to its end.
    """
    if not hasattr(signal, "setitimer") or threading.current_thread() != threading.main_thread():
        yield
        return

    def expire(*_: object) -> None:
        raise OutOfTime

    outer, _ = signal.getitimer(signal.ITIMER_VIRTUAL)
    granted = min(seconds, outer) if outer else seconds
    previous = signal.signal(signal.SIGVTALRM, expire)
    signal.setitimer(signal.ITIMER_VIRTUAL, granted)
    try:
        yield
    finally:
        left, _ = signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, previous)
        if outer:
            signal.setitimer(signal.ITIMER_VIRTUAL, max(outer - (granted - left), 1e-3))
