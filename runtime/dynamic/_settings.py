"""The budget of states, and which reductions are used."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from relsym import _arguments
from relsym.models.errors import InputError, suggestion

DEFAULT_STATES = 1_000_000
MOST_STATES = 50_000_000
REDUCTIONS = ("modules", "symmetry", "dropping", "commuting", "lumping")


class Settings(NamedTuple):
    max_states: int = DEFAULT_STATES
    reductions: frozenset[str] = frozenset(REDUCTIONS)


_DEFAULT = Settings()
current: ContextVar[Settings] = ContextVar("exploring", default=_DEFAULT)


@contextmanager
def exploring(max_states: int | None = None, without: Iterable[str] = ()) -> Iterator[None]:
    """Set how the states of dynamic modules are explored inside a ``with`` block.

    Progress goes where `relsym.structure.building` sends it.

    Parameters
    ----------
    max_states
        Past this many states in one module, `TooLargeError` is raised; a million by default.
    without
        Reductions to leave out, which changes no result: "modules", "symmetry", "dropping",
        "commuting" and "lumping".

    Examples
    --------
    >>> from relsym import dynamic
    >>> tree = dynamic.parse("toplevel S; S pand A B; A lambda=1; B lambda=1;")
    >>> with dynamic.exploring(max_states=100, without=["symmetry", "dropping"]):
    ...     round(dynamic.unreliability(tree, {}, 1.0), 6)
    0.199788
    """
    outer = current.get()
    most = outer.max_states if max_states is None else max_states
    most = _arguments.single_count("max_states", most, 10, MOST_STATES)
    left_out = [without] if isinstance(without, str) else list(without)
    for name in (each for each in left_out if each not in REDUCTIONS):
        raise InputError(f"unknown reduction {name!r:.60}{suggestion(name, REDUCTIONS)}")
    token = current.set(Settings(most, outer.reductions.difference(left_out)))
    try:
        yield
    finally:
        current.reset(token)
