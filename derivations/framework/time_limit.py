"""A limit on processor time, so that SymPy never hangs a command."""

import contextlib
import ctypes
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from functools import partial
from types import FrameType

# Python drops an exception that is raised in a finaliser or a callback of the collector, and a bare
# ``except`` does the same. So the timer keeps firing until the block has ended.
_REPEAT_SECONDS = 0.05
_OWN_MODULES = (__name__, contextlib.__name__, threading.__name__)


class OutOfTime(BaseException):
    """Not an Exception, because SymPy catches those and carries on."""


def _may_interrupt(frame: FrameType | None) -> bool:
    """An exception on the way into or out of a block would leave its timer running."""
    return frame is None or frame.f_globals.get("__name__") not in _OWN_MODULES


def _expire(_: int, frame: FrameType | None) -> None:
    if _may_interrupt(frame):
        raise OutOfTime


@contextlib.contextmanager
def _by_signal(seconds: float) -> Iterator[None]:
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


def _clock_of(thread: int) -> Callable[[], float]:
    """Where another thread cannot read this one's time, that of the process stands in."""
    if hasattr(time, "pthread_getcpuclockid"):
        return partial(time.clock_gettime, time.pthread_getcpuclockid(thread))
    return time.process_time


@contextlib.contextmanager
def _by_watcher(seconds: float) -> Iterator[None]:
    thread, ended, guard = threading.get_ident(), threading.Event(), threading.Lock()
    clock = _clock_of(thread)
    deadline = clock() + seconds
    raise_there = partial(ctypes.pythonapi.PyThreadState_SetAsyncExc, ctypes.c_ulong(thread))

    def watch() -> None:
        while not ended.wait(_REPEAT_SECONDS):
            with guard:
                is_late = not ended.is_set() and clock() > deadline
                if is_late and _may_interrupt(sys._current_frames().get(thread)):
                    raise_there(ctypes.py_object(OutOfTime))

    try:
        threading.Thread(target=watch, daemon=True).start()
        yield
    finally:
        # One that was sent just before the block ended may arrive here.
        while not ended.is_set():
            with contextlib.suppress(OutOfTime), guard:
                ended.set()


def time_limit(seconds: float) -> contextlib.AbstractContextManager[None]:
    """Raise `OutOfTime` in the block once it has used `seconds` of processor time.

    Processor time keeps a verdict independent of the machine's load. Only the main thread of a
    POSIX process receives signals, so elsewhere another thread watches the clock.
    """
    has_signals = (
        hasattr(signal, "setitimer") and threading.current_thread() is threading.main_thread()
    )
    return _by_signal(seconds) if has_signals else _by_watcher(seconds)
