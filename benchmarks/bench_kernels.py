"""Generated kernels.

Every contender gets the same expression, with common subexpressions shared, `expm1` where it has
one, a warm JIT and doubles. Numba, JAX and SymEngine write into results that exist already, as
relsym does for large ones that were freed; lambdify allocates. relsym is `compile_kernel` of that
expression, with the kind of each argument declared and its accuracy guard on.
The figure compares it with the fastest peer. The floor
is the time to read the arrays and copy them into the results. "Fresh" is relsym writing into newly
allocated arrays, which shows what reusing memory contributes. A row has no target if relsym is
within 1.2 times the floor. The process is held to one core.
"""

import os
import statistics
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
from harness import Options, Row, instruction_set, race, speedup, timings
from kernel_suite import Case, cases

from relsym.codegen.compiling.compiled import CompiledKernel

SIZES = {1: "1", 10**4: "10⁴", 10**6: "10⁶"}
TARGETS = {"avx2": 2.5, "avx512": 3.5}
BY_INSTRUCTION_SET = True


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


def into_fresh_arrays(kernel: Any, values: list[Any], count: int) -> Any:
    return kernel(*values, out=tuple(np.empty(values[0].size) for _ in range(count)))


def case_rows(case: Case, ratios: dict[int, list[float]]) -> Iterator[Row]:
    from peers import peers_of

    varying = list(case.arrays)
    kernel = CompiledKernel(case.kernel("raced"))
    peers = peers_of(case)
    for size, label in SIZES.items():
        values = arguments(case, size)
        calls = {name: bind(values) for name, bind in peers.items()}
        ours = np.atleast_2d(kernel(*values))
        for call in calls.values():
            theirs = np.asarray(call())
            np.testing.assert_allclose(theirs, ours[:, : theirs.shape[1]], rtol=1e-9, atol=1e-12)
        floor = partial(copy_floor, values[: len(varying)], list(ours))
        contenders = {"relsym": partial(kernel, *values), **calls, "floor": floor}
        if size == max(SIZES):
            contenders["fresh"] = partial(into_fresh_arrays, kernel, values, len(ours))
        times = race(contenders, rounds=3 if case.steps or size == max(SIZES) else 7, least=0.01)
        beside = {name: times.pop(name) for name in ("floor", "fresh") if name in times}
        row = speedup(f"{case.name}, {label}", times)
        ratios[size].append(row.figure)
        target = 1 if size == 1 else None if times["relsym"] <= 1.2 * beside["floor"] else 1.2
        yield Row(row.case, f"{row.measured}; {timings(beside)}", row.figure, at_least=target)


def measure(options: Options) -> Iterator[Row]:
    ratios: dict[int, list[float]] = defaultdict(list)
    with one_core():
        for case in cases(options.aralia):
            yield from case_rows(case, ratios)
    for size, figures in ratios.items():
        mean = statistics.geometric_mean(figures)
        yield Row(f"geometric mean, {SIZES[size]}", f"{len(figures)} kernels", mean)
    arrays = [each for size, figures in ratios.items() if size > 1 for each in figures]
    yield Row(
        "geometric mean, 10⁴ and 10⁶",
        f"{len(arrays)} rows",
        statistics.geometric_mean(arrays),
        at_least=TARGETS.get(instruction_set()),
    )
