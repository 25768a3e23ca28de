"""Generated kernels.

Every contender gets the same expression, with common subexpressions shared, `expm1` where it has
one, a warm JIT and doubles; each allocates its results, and relsym reuses the memory of large ones
that were freed. relsym is `compile_kernel` of that expression, with its rewrites for accuracy on.
The figure compares it with the fastest peer. The floor is the time to read the arrays and copy
them into the results, which it reuses too. The process is held to one core.
"""

import os
import statistics
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
from harness import Options, Row, duration, race, speedup, timings
from kernel_suite import Case, cases

from relsym.codegen import compile_kernel

SIZES = {1: "1", 10**4: "10⁴", 10**6: "10⁶"}


@contextmanager
def one_core() -> Iterator[None]:
    """JAX starts its own threads whatever it is told, and they inherit this."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(allowed)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)


def arguments(case: Case, size: int) -> list[Any]:
    random = np.random.default_rng(0)
    return [*(random.uniform(*each, size) for each in case.arrays.values()), *case.scalars.values()]


def copy_floor(arrays: list[Any], results: Any) -> None:
    for place, result in enumerate(results):
        np.copyto(result, arrays[place % len(arrays)])
    for unread in arrays[len(results) :]:
        unread.max()


def case_rows(case: Case, ratios: dict[int, list[float]]) -> Iterator[Row]:
    from peers import peers_of

    varying = list(case.arrays)
    kernel = compile_kernel("raced", case.symbols, case.outputs, steps=case.steps, varying=varying)
    peers = peers_of(case)
    for size, label in SIZES.items():
        values = arguments(case, size)
        calls = {name: bind(values) for name, bind in peers.items()}
        ours = np.atleast_2d(kernel(*values))
        for call in calls.values():
            theirs = np.asarray(call())
            np.testing.assert_allclose(theirs, ours[:, : theirs.shape[1]], rtol=1e-9, atol=1e-12)
        floor = partial(copy_floor, values[: len(varying)], list(ours))
        contenders = {"relsym": lambda values=values: kernel(*values), **calls, "floor": floor}
        times = race(contenders, rounds=3 if case.steps else 9)
        copied = times.pop("floor")
        target = 2.5 if case.name == "bridge of exponentials" and size > 1 else 1
        row = speedup(f"{case.name}, {label}", times, at_least=target)
        ratios[size].append(row.figure)
        yield Row(
            row.case, f"{row.measured}; floor {duration(copied)}", row.figure, at_least=target
        )
        if case.polynomial and size == max(SIZES):
            both = {"relsym": times["relsym"], "floor": copied}
            yield Row(row.case, timings(both), both["relsym"] / copied, "× the floor", at_most=1.5)


def measure(options: Options) -> Iterator[Row]:
    ratios: dict[int, list[float]] = defaultdict(list)
    with one_core():
        for case in cases(options.aralia):
            yield from case_rows(case, ratios)
    for size, figures in ratios.items():
        mean = statistics.geometric_mean(figures)
        yield Row(f"geometric mean, {SIZES[size]}", f"{len(figures)} kernels", mean)
    every = [each for figures in ratios.values() for each in figures]
    yield Row(
        "geometric mean, all sizes",
        f"{len(every)} rows",
        statistics.geometric_mean(every),
        at_least=2,
    )
