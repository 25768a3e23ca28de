"""Structures, networks and fault trees.

Every turn starts from the description, so it includes building the diagram, except for the bridge,
where both sides reuse theirs. RePyability's public importance functions take lifetimes and times,
so the bridge is timed from its probability arrays through the method behind them. SCRAM runs as
`scram --bdd --probability true --limit-order 1`, once for each tree and in turn with relsym. It is
a new process each time; relsym is timed both within one process and as a new process for each tree.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
from harness import PRINT_PEAK_KIB, Options, Row, duration, race, speedup, tenfold
from repyability import RBD, Network

from relsym import Structure, load, set_threads, structure

# SCRAM does not finish the first, and refuses the second.
BEYOND_SCRAM = ("das9701", "nus9601")
FROM_FILE = """
import sys, relsym
try:
    print(f"{relsym.load(sys.argv[1]).unreliability():.5e}")
except relsym.structure.TooLargeError:
    print("refused")
"""
FROM_FILE += PRINT_PEAK_KIB


def timed(call: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    result = call(*arguments)
    return time.perf_counter() - start, result


def bridge(threads: int) -> Row:
    s = Structure.from_paths([["1", "4"], ["2", "5"], ["1", "3", "5"], ["2", "3", "4"]])
    joins = ["s1", "s2", "14", "25", "13", "23", "34", "35", "4t", "5t"]
    peer = RBD([tuple(each) for each in joins])
    p = dict(zip("12345", np.random.default_rng(0).uniform(0.5, 1, (5, 10**6)), strict=True))
    contenders = {
        "relsym": lambda: structure.birnbaum(s, p),
        "RePyability": lambda: peer._birnbaum_importance(p),
    }
    ours, theirs = (call() for call in contenders.values())
    for name in p:
        np.testing.assert_allclose(ours[name], theirs[name], rtol=1e-6)
    set_threads(threads)
    times = race(contenders, 15, least=0.1)
    set_threads(1)
    case = "Birnbaum importances of the bridge, 10⁶ points" + ", two threads" * (threads == 2)
    return speedup(case, times, 30)


def grid(size: int, at_least: float | None) -> Row:
    links = {f"{u}-{v}": (u, v) for u, v in nx.grid_2d_graph(size, size).edges}
    failing = {name: (*ends, 0.1) for name, ends in links.items()}
    corners = (0, 0), (size - 1, size - 1)
    contenders = {
        "relsym": lambda: structure.reliability(Structure.from_network(links, *corners), 0.9),
        "RePyability": lambda: Network(failing, *corners).sf(),
    }
    np.testing.assert_allclose(*(call() for call in contenders.values()), rtol=1e-12)
    times = race(contenders, 5 if at_least else 2)
    return speedup(f"Corner to corner on the {size}×{size} grid", times, at_least)


def growth(case: str, make: Callable[[list[str]], Structure], size: int) -> Row:
    def run(count: int) -> Callable[[], object]:
        names = [f"x{index}" for index in range(count)]
        return lambda: structure.unreliability(make(names), 1e-3)

    small, large = tenfold({"small": run(size), "large": run(10 * size)}).values()
    measured = f"{size:,} components {duration(small)}, {10 * size:,} {duration(large)}"
    return Row(case, measured, large / small, "× the time", at_most=12)


def votes(names: list[str]) -> Structure:
    return Structure.all_of(
        Structure.at_least(2, names[i : i + 4]) for i in range(0, len(names), 4)
    )


def chain(names: list[str]) -> Structure:
    return Structure.from_cuts(pairwise(names))


def in_new_process(path: Path) -> tuple[str, float]:
    """What relsym makes of a file, and the gigabytes that it took."""
    command = [sys.executable, "-W", "ignore", "-c", FROM_FILE, str(path)]
    # An installed package has its bytecode, so a checkout must be allowed to keep its own.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    done = subprocess.run(command, capture_output=True, check=True, env=environment)
    figure, memory = done.stdout.split()
    return figure.decode(), int(memory) / 1e6


def scram(path: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        flags = ["--bdd", "--probability", "true", "--limit-order", "1"]
        subprocess.run(["scram", *flags, "-o", f"{folder}/report.xml", path], check=True)


def aralia(folder: Path) -> Iterator[Row]:
    lines = (folder / "expected.tsv").read_text().splitlines()[1:]
    published = dict(line.split() for line in lines if len(line.split()) == 2)
    has_scram = shutil.which("scram")
    one_process = peer = 0.0
    runs = {}
    for tree in dict.fromkeys([*published, *BEYOND_SCRAM]):
        path = folder / f"{tree}.xml"
        seconds, (figure, memory) = timed(in_new_process, path)
        runs[tree] = seconds, figure, memory
        if tree not in BEYOND_SCRAM and has_scram:
            one_process += timed(lambda file: load(file).unreliability(), path)[0]
            peer += timed(scram, path)[0]
    right = sum(runs[tree][1] == figure for tree, figure in published.items())
    case = "Aralia trees whose probability is the published one"
    yield Row(case, f"of {len(published)}, to six digits", right, "trees", at_least=len(published))
    slowest = max(published, key=lambda tree: runs[tree][0])
    yield Row("Slowest Aralia tree", slowest, runs[slowest][0], "s", at_most=120)
    largest = max(runs, key=lambda tree: runs[tree][2])
    yield Row("Most memory for an Aralia tree", largest, runs[largest][2], "GB", at_most=8)
    yield Row("nus9601, with the default budget", runs["nus9601"][1], runs["nus9601"][0], "s")
    if has_scram:
        apart = [runs[tree][0] for tree in runs if tree not in BEYOND_SCRAM]
        case = f"{len(apart)} Aralia trees, file to probability"
        yield speedup(case, {"relsym": one_process, "SCRAM": peer}, at_least=1)
        yield speedup(f"{case}, starting Python for each", {"relsym": sum(apart), "SCRAM": peer}, 1)


def measure(options: Options) -> Iterator[Row]:
    yield from map(bridge, (1, 2))
    yield grid(8, at_least=1)
    yield grid(10, at_least=None)
    yield growth("Ten times as many votes in series", votes, 4000)
    yield growth("Ten times as long a chain of overlapping cuts", chain, 2000)
    if options.aralia:
        yield from aralia(options.aralia)
