"""Timing contenders against each other, interleaved, and the record of one comparison."""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path


def instruction_set() -> str:
    """The one that relsym uses in this process."""
    from relsym.generated import threads

    return str(vars(threads)["_instruction_set"])


@dataclass(frozen=True)
class Options:
    """What the user gave the benchmark command."""

    aralia: Path | None = None
    """The folder of the Aralia fault trees. Comparisons that need it are left out without it."""
    dynamic_trees: Path | None = None
    """The folder of public Galileo trees with their expected.tsv."""
    formulas: Path | None = None
    """A table of cancellation problems."""


@dataclass(frozen=True)
class Row:
    """One measured figure beside its target, if it has one."""

    case: str
    measured: str
    """The raw timings, such as "relsym 1.2 ms, JAX 4.0 ms"."""
    figure: float
    unit: str = "× faster"
    at_least: float | None = None
    at_most: float | None = None

    @property
    def target(self) -> str:
        if self.at_least is not None:
            return f"≥ {self.at_least:g}"
        return "" if self.at_most is None else f"≤ {self.at_most:g}"

    @property
    def met(self) -> bool:
        low = -math.inf if self.at_least is None else self.at_least
        return low <= self.figure <= (math.inf if self.at_most is None else self.at_most)


# Ends a child process's code. getrusage would also count the memory that its parent had.
PRINT_PEAK_KIB = "print(open('/proc/self/status').read().partition('VmHWM:')[2].split()[0])"


def _turn(call: Callable[[], object], repeats: int) -> float:
    start = time.perf_counter()
    for _ in range(repeats):
        call()
    return (time.perf_counter() - start) / repeats


def race(
    contenders: Mapping[str, Callable[[], object]], rounds: int = 7, least: float = 0.02
) -> dict[str, float]:
    """The best seconds per call of each contender.

    A first call warms each up. Then they take turns, so that a change in the machine's load
    falls on all alike. A turn repeats the call for about `least` seconds.
    """
    for call in contenders.values():
        call()
    best = {name: _turn(call, 1) for name, call in contenders.items()}
    for _ in range(rounds - 1):
        for name, call in contenders.items():
            best[name] = min(best[name], _turn(call, max(1, int(least / best[name]))))
    return best


def tenfold(calls: Mapping[str, Callable[[], object]], rounds: int = 9) -> dict[str, float]:
    """The seconds for a small input and for one ten times as large, from the median round.

    A round puts the large call between five small ones on each side. Best turns would mislead,
    because only a short call fits into a quiet moment.
    """
    small, large = calls.values()
    small()
    turns = [(_turn(small, 5), _turn(large, 1), _turn(small, 5)) for _ in range(rounds)]
    pairs = [((before + after) / 2, big) for before, big, after in turns]
    pairs.sort(key=lambda pair: pair[1] / pair[0])
    return dict(zip(calls, pairs[rounds // 2], strict=True))


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= 0.9995 * size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def timings(times: Mapping[str, float]) -> str:
    return ", ".join(f"{name} {duration(seconds)}" for name, seconds in times.items())


def speedup(case: str, times: Mapping[str, float], at_least: float | None = None) -> Row:
    """How many times as fast as the fastest other contender "relsym" is."""
    fastest_peer = min(seconds for name, seconds in times.items() if name != "relsym")
    return Row(case, timings(times), fastest_peer / times["relsym"], at_least=at_least)
