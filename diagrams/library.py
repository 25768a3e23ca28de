"""Moving diagrams between arrays and OxiDD, the library that combines them."""

import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from typing import Any, BinaryIO

import numpy as np

from relsym.diagrams.budget import Budget, stack_size
from relsym.diagrams.table import TERMINALS, Indices, Rows, indices

_ROWS_PER_REPORT = 4096
_BYTES_AT_ONCE = 1 << 20
_STACK_VARIABLE = "OXIDD_STACK_SIZE"
_environment_lock = threading.Lock()


@cache
def _managers() -> tuple[Any, Any]:
    """The classes for functions and for families of sets.

    Importing the package takes twenty times as long as loading its extension, and longer than most
    fault trees do. So the extension is loaded alone, if it is still where version 0.13 has it.
    """
    with suppress(AttributeError, ImportError):
        if "oxidd" not in sys.modules:
            package: Any = find_spec("oxidd")
            spec: Any = PathFinder.find_spec("oxidd._oxidd", package.submodule_search_locations)
            extension = module_from_spec(spec)
            spec.loader.exec_module(extension)
            return extension.BDDManager, extension.ZBDDManager
    return import_module("oxidd.bdd").BDDManager, import_module("oxidd.zbdd").ZBDDManager


@contextmanager
def _worker_stack(size: int) -> Iterator[None]:
    """Each manager starts a thread, with a stack of 1 GiB unless the environment says otherwise."""
    with _environment_lock:
        chosen = _STACK_VARIABLE in os.environ
        os.environ.setdefault(_STACK_VARIABLE, str(size))
        try:
            yield
        finally:
            if not chosen:
                del os.environ[_STACK_VARIABLE]


def new_manager(variables: int, capacity: int, expected: int, *, of_sets: bool = False) -> Any:
    """Room for `capacity` nodes, which costs nothing until used, and a cache for `expected`."""
    remembered = min(max(expected // 4, 1 << 12), 1 << 22)
    if not capacity:
        raise MemoryError
    with _worker_stack(stack_size(variables)):
        manager = _managers()[of_sets](capacity + 2 * variables, remembered, 1)
    manager.add_vars(variables)
    return manager


def fold(
    rows: Rows, terminals: Sequence[Any], join: Callable[[int, Any, Any], Any], budget: Budget
) -> list[Any]:
    """The value at each root, where a row's is ``join(level, value at high, value at low)``."""
    values = list(terminals)
    for start in range(TERMINALS, len(rows.level), _ROWS_PER_REPORT):
        budget.report()
        columns = (column[start : start + _ROWS_PER_REPORT].tolist() for column in rows[:3])
        for level, high, low in zip(*columns, strict=True):
            values.append(join(level, values[high], values[low]))
    return [values[root] for root in rows.roots.tolist()]


@contextmanager
def _scratch_file() -> Iterator[str]:
    """In memory where the system can, which is quicker and needs no writable folder."""
    descriptor = None
    if sys.platform == "linux" and os.path.isdir("/proc/self/fd"):
        with suppress(AttributeError, OSError):
            descriptor = os.memfd_create("relsym-diagram")
    if descriptor is None:
        import tempfile

        with tempfile.TemporaryDirectory(prefix="relsym-") as folder:
            yield os.path.join(folder, "diagram.dddmp")
    else:
        with open(descriptor, "rb"):
            yield f"/proc/self/fd/{descriptor}"


def _inner_nodes(text: bytes, stream: BinaryIO) -> Indices:
    """The level and the two children in each line, from this one to the end."""
    pieces = [np.zeros(0, np.int32)]
    while text := (text + stream.read(_BYTES_AT_ONCE) + stream.readline()).partition(b".end")[0]:
        pieces.append(np.fromstring(text, np.int32, sep=" "))
        text = b""
    return np.concatenate(pieces).reshape(-1, 4)[:, 1:]


def export(manager: Any, functions: Sequence[Any]) -> Rows:
    """The nodes of `functions`, by way of a file: that is ten times as fast as visiting them."""
    with _scratch_file() as path:
        manager.export_dddmp(path, functions, ascii=True)
        with open(path, "rb") as stream:
            header = {}
            while (words := stream.readline().decode().split())[0] != ".nodes":
                header[words[0]] = words[1:]
            terminals, line = [], stream.readline()
            while line.split()[2:] == [b"0", b"0"]:
                terminals.append(line.split()[1].decode())
                line = stream.readline()
            table = _inner_nodes(line, stream)
    inner = len(table)
    if inner + len(terminals) != int(header[".nnodes"][0]):
        raise OSError("the decision diagram could not be written out in full")
    # The file counts nodes from 1, and only the levels in use. The terminal that holds is T or B.
    row = indices(np.r_[0, [name in "TB" for name in terminals], TERMINALS : TERMINALS + inner])
    return Rows(
        indices(np.r_[-1, -1, np.sort(indices(header[".permids"]))[table[:, 0]]]),
        indices(np.r_[0, 1, row[table[:, 1]]]),
        indices(np.r_[0, 1, row[table[:, 2]]]),
        row[indices(header[".rootids"])],
    )
