"""The saw-tooth of a proof-tested function."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from relsym import _arguments
from relsym.models.errors import InputError
from relsym.plots import _style
from relsym.safety import SafetyFunction

_POINTS = 1000
_MOST_TEETH = 2000


def pfd(subject: Any, t: float | None = None, *, log: bool = False, ax: Axes | None = None) -> Axes:
    """The probability of failing on a demand against time.

    Parameters
    ----------
    subject
        A group, a function or a loaded model of `relsym.safety`, or a mapping from labels to them.
    t
        The last time. By default three of the longest test intervals.

    Examples
    --------
    >>> from relsym import safety
    >>> pfd(safety.voted(1, 2, 2e-6, 8760, staggered=True)).get_ylabel()
    'PFD'
    """
    labelled = subject if isinstance(subject, Mapping) else {None: subject}
    functions = {label: getattr(each, "function", each) for label, each in labelled.items()}
    if not functions or not all(
        isinstance(each, SafetyFunction) and not each._shape for each in functions.values()
    ):
        raise InputError("subject must be safety functions whose numbers are not arrays")
    groups = [each.description for function in functions.values() for each in function._members]
    end = 3 * max(each["test_interval"] for each in groups) if t is None else t
    if np.ndim(end := _arguments.positive("t", end)):
        raise InputError("t must be the last time")
    # Both sides of each test, so that the peaks are drawn at their height.
    slots = [each["test_interval"] / each.slots for each in groups]
    tests = [slot * np.arange(1, end // slot + 1) for slot in slots if end < _MOST_TEETH * slot]
    times = np.concatenate([np.linspace(0, end, _POINTS), *tests, *(x * (1 + 1e-9) for x in tests)])
    times = np.unique(times[times <= end])
    ax = _style.axes(ax)
    curves = {label: each.pfd(times) for label, each in functions.items()}
    lines = [
        (ax.plot(times, _style.positive(each) if log else each, linewidth=1.4)[0], label)
        for label, each in curves.items()
    ]
    if log and (peaks := [each.max() for each in curves.values() if each.any()]):
        ax.set(yscale="log", ylim=(min(peaks) / 1e3, 2 * max(peaks)))
    ax.margins(x=0)
    if None not in functions:
        _style.legend(ax, lines)
    return _style.finish(ax, "Time", "PFD")
