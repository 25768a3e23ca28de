"""How many threads a kernel may use on a large array. The results do not depend on it."""

from relsym import _arguments
from relsym.generated import threads as _shared

__all__ = ["get_threads", "set_threads"]


def get_threads() -> int:
    """The count in force: at first ``RELSYM_THREADS``, ``OMP_NUM_THREADS`` or the usable cores.

    The usable cores are those of the process's affinity, within its container's processor quota.
    """
    return _shared.get_count()


def set_threads(count: int) -> None:
    """Set the count for every kernel in this process, those of built packages included."""
    _shared.set_count(int(_arguments.count("count", count, 1, _shared.MOST)))
