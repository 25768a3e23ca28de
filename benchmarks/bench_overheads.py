"""Overheads.

What surrounds a kernel: validation, threads, compilation and import. Compilation and import are
timed in new processes; SymPy is already imported when the clock for compilation starts. The cores
of a virtual machine are not always free at once, so NumPy's `sin` on two halves of the array takes
its turn with the threaded kernels, and shows what the machine gave.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
from harness import Options, Row, duration, race, timings
from kernel_suite import EXAMPLES

import relsym
from relsym import lifetimes
from relsym.generated.lifetimes import elementary
from relsym.generated.structure import bridges

COMPILING = f"""
import time, sympy, relsym
from relsym.codegen import compile_kernel
from relsym.derivations import structure
bridge = relsym.load({str(EXAMPLES / "bridge.toml")!r}).system
outputs = [structure.reliability(bridge), *structure.birnbaum(bridge).values()]
start = time.perf_counter()
compile_kernel("bridge", sorted(outputs[0].free_symbols, key=str), outputs)
print(time.perf_counter() - start)
"""


def in_new_process(code: str, **environment: str) -> float:
    command = [sys.executable, "-P", "-c", code]
    return float(subprocess.check_output(command, env=os.environ | environment))


def importing(statement: str) -> float:
    clocked = f"import time; s = time.perf_counter(); {statement}; print(time.perf_counter() - s)"
    return in_new_process(clocked)


def public_calls(times: np.ndarray) -> Iterator[Row]:
    exponential, weibull = lifetimes.Exponential(0.5), lifetimes.Weibull(1.5, 2.0)
    pairs = {
        "Exponential.sf": (exponential.sf, lambda: elementary.exponential_sf(times, 0.5)),
        "Weibull.sf": (weibull.sf, lambda: elementary.weibull_sf(times, 1.5, 2.0, 0.0)),
    }
    for name, (public, bare) in pairs.items():
        taken = race({"public": partial(public, times), "bare kernel": bare}, rounds=40)
        ratio = taken["public"] / taken["bare kernel"]
        yield Row(f"{name}, 10⁶", timings(taken), ratio, "× the bare kernel", at_most=1.2)
        scalar = race({name: partial(public, 1.25)})[name]
        yield Row(f"{name}, a scalar", duration(scalar), scalar * 1e6, "µs", at_most=3)


def with_threads(count: int, call: Callable[[], object]) -> None:
    relsym.set_threads(count)
    call()
    relsym.set_threads(1)


def sine_in_halves(count: int, times: np.ndarray, out: np.ndarray) -> None:
    with ThreadPoolExecutor(count) as pool:
        list(pool.map(np.sin, np.split(times, 2), np.split(out, 2)))


def threads(times: np.ndarray) -> Iterator[Row]:
    calls = {
        "Weibull survival": partial(lifetimes.Weibull(1.5, 2.0).sf, times),
        "bridge of exponentials": partial(
            bridges.bridge_of_exponentials, times, 0.1, 0.2, 0.3, 0.4, 0.5
        ),
    }
    counts = {"one thread": 1, "two threads": 2}
    contenders = {
        f"{name}|{label}": partial(with_threads, count, call)
        for name, call in calls.items()
        for label, count in counts.items()
    }
    control = "NumPy's `sin`"
    for label, count in counts.items():
        contenders[f"{control}|{label}"] = partial(sine_in_halves, count, times, times.copy())
    best = race(contenders, rounds=100)
    for name in (*calls, control):
        taken = {label: best[f"{name}|{label}"] for label in counts}
        gain, target = taken["one thread"] / taken["two threads"], 1.6 if name in calls else None
        yield Row(f"{name}, 10⁶, two threads", timings(taken), gain, at_least=target)


def start_up() -> Iterator[Row]:
    cold, cached = [], []
    for _ in range(5):
        with tempfile.TemporaryDirectory() as cache:
            cold.append(in_new_process(COMPILING, RELSYM_CACHE=cache))
            cached.append(in_new_process(COMPILING, RELSYM_CACHE=cache))
    yield Row("compile the bridge with gradient", duration(min(cold)), min(cold), "s", at_most=4)
    yield Row("the same from the cache", duration(min(cached)), min(cached) * 1e3, "ms", at_most=50)
    statements = {
        "relsym": "import relsym; relsym.lifetimes.Weibull(1.5, 2).sf(1)",
        "NumPy": "import numpy",
    }
    turns = [{name: importing(each) for name, each in statements.items()} for _ in range(7)]
    best = {name: min(turn[name] for turn in turns) for name in statements}
    ratio = best["relsym"] / best["NumPy"]
    yield Row("import and first call", timings(best), ratio, "× NumPy's import", at_most=2)


def measure(options: Options) -> Iterator[Row]:
    times = np.random.default_rng(0).uniform(0.01, 5, 10**6)
    yield from public_calls(times)
    yield from threads(times)
    yield from start_up()
