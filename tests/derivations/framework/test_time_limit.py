import contextlib
import gc
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from relsym.derivations.framework.time_limit import OutOfTime, time_limit


def work(seconds):
    """Bounded, so that a limit that never strikes fails its test instead of hanging it."""
    end = time.process_time() + seconds
    while time.process_time() < end:
        sum(range(10_000))


def in_a_finaliser():
    class Slow:
        def __del__(self):
            work(5)

    Slow()


def in_a_callback_of_the_collector():
    def slow(phase, _):
        if phase == "start":
            work(5)

    gc.callbacks.insert(0, slow)
    try:
        gc.collect(0)
    finally:
        gc.callbacks.remove(slow)


def under_a_catch_all():
    with contextlib.suppress(BaseException):
        work(5)


@pytest.fixture(autouse=True)
def leaves_no_timer():
    yield
    assert signal.getitimer(signal.ITIMER_VIRTUAL) == (0, 0)
    assert signal.getsignal(signal.SIGVTALRM) == signal.SIG_DFL


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize(
    "swallow", [in_a_finaliser, in_a_callback_of_the_collector, under_a_catch_all]
)
def test_a_limit_strikes_again_when_its_exception_is_lost(swallow):
    with pytest.raises(OutOfTime), time_limit(0.02):
        swallow()
        work(5)


def test_the_outer_limit_holds_inside_and_after_a_longer_one():
    stopped = []
    with pytest.raises(OutOfTime), time_limit(0.2):
        try:
            with time_limit(60):
                work(5)
        except OutOfTime:
            stopped.append("inside")
        work(5)
    assert stopped == ["inside"]


def test_a_short_inner_limit_leaves_the_outer_one_its_time():
    with time_limit(60):
        with pytest.raises(OutOfTime), time_limit(0.02):
            work(5)
        work(0.2)
        assert signal.getitimer(signal.ITIMER_VIRTUAL)[0] > 50


def test_the_limit_holds_in_another_thread_and_ends_with_its_block():
    def work():
        with pytest.raises(OutOfTime), time_limit(0.05), time_limit(60):
            while True:
                sum(range(100))
        start = time.thread_time()
        while time.thread_time() < start + 0.15:
            pass
        return "ended"

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(work).result() == "ended"
