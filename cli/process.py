"""What a command does about closed streams, and about being told to stop."""

import io
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

# `timeout` and service managers send their signal twice, which must not break off the tidying.
_SECONDS_TO_TIDY = 5


class Terminated(BaseException):
    """Unwinds the command as Ctrl-C does. Its argument is the number of the signal."""


@contextmanager
def unwinding_on_termination() -> Iterator[None]:
    """Turns SIGTERM and SIGHUP into `Terminated`, unless they are ignored or handled already."""
    quiet_until = 0.0

    def unwind(number: int, _: object) -> None:
        nonlocal quiet_until
        if time.monotonic() >= quiet_until:
            quiet_until = time.monotonic() + _SECONDS_TO_TIDY
            raise Terminated(number)

    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    allowed = threading.current_thread() is threading.main_thread()
    taken = [each for each in known if allowed and signal.getsignal(each) == signal.SIG_DFL]
    for each in taken:
        signal.signal(each, unwind)
    try:
        yield
    finally:
        for each in taken:
            signal.signal(each, signal.SIG_DFL)


def prepare_streams() -> None:
    """A closed stream becomes the null device, so that no file that is opened takes its number."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            null = open(os.devnull, mode, errors="backslashreplace")  # noqa: SIM115
            os.set_inheritable(null.fileno(), True)
            setattr(sys, name, null)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Names and formulas are Unicode, whatever the console can show.
        sys.stdout.reconfigure(errors="backslashreplace")


def drop_unwritable_output() -> None:
    """Python would try it once more on leaving, and print an exception."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            with open(os.devnull, "wb") as null:
                os.dup2(null.fileno(), stream.fileno())
