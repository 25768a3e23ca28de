"""The accuracy guard.

Each kernel of the suite runs with and without its guard, at 10⁴ and 10⁶ points. With
`--formulas FILE`, a table of cancellation problems under their FPBench names is raced against
mpmath: magnitudes are drawn evenly in the logarithm, half of them between 1e-3 and 1e3. mpmath gets
each point at the fewest of 16, 32, 64, … digits that give 1e-12 there, found beforehand.
"""

import csv
import math
import statistics
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import mpmath
import numpy as np
import sympy
from bench_kernels import arguments, one_core
from harness import Options, Row, instruction_set, race, timings
from kernel_suite import cases

from relsym.codegen import Kernel, Module
from relsym.codegen.compiling.cache import build
from relsym.codegen.measuring.accuracy import relative_error

POINTS = 200
SYMBOLS = sympy.symbols("x y z w")


def overheads() -> Iterator[Row]:
    listed, costs = list(cases(None)), []
    guarded = [case.kernel(f"k{place}") for place, case in enumerate(listed)]
    bare = [replace(each, name=f"bare_{each.name}", guard=False) for each in guarded]
    module = build(Module("guard", "a benchmark", guarded + bare)).module
    for case, kernel in zip(listed, guarded, strict=True):
        on, off = getattr(module, kernel.name), getattr(module, f"bare_{kernel.name}")
        for size in (10**4, 10**6):
            values = arguments(case, size)
            times = race({"on": partial(on, *values), "off": partial(off, *values)}, 5, 0.005)
            costs.append(times["on"] / times["off"])
        yield Row(
            f"{case.name}, {on.accuracy}",
            f"at 10⁶: {timings(times)}",
            math.sqrt(costs[-1] * costs[-2]),
            "× the time",
        )
    mean = statistics.geometric_mean(costs)
    yield Row(
        f"geometric mean ({instruction_set()})",
        f"{len(listed)} kernels",
        mean,
        "× the time",
        at_most=1.15,
    )


def drawn(span: str, random: np.random.Generator) -> Any:
    signs = random.choice([-1, 1], POINTS) if "±" in span else 1
    centre, _, ends = span.replace("evenly", "").rpartition("±")
    low, high = map(float, ends.split(".."))
    if "evenly" in span:
        return random.uniform(low, high, POINTS)
    halves = ((low, high), (max(low, 1e-3), min(high, 1e3)))
    sizes = np.concatenate([np.exp(random.uniform(*np.log(each), POINTS // 2)) for each in halves])
    return float(centre.strip() or 0) + signs * sizes


def in_mpmath(function: Any, points: list[Any], digits: list[int]) -> list[Any]:
    found = []
    for point, mpmath.mp.dps in zip(points, digits, strict=True):
        try:
            found.append(function(*map(mpmath.mpf, point)))
        except ZeroDivisionError:
            found.append(mpmath.nan)
    mpmath.mp.dps = 15
    return found


def against_mpmath(table: Path) -> Iterator[Row]:
    with table.open(encoding="utf-8") as stream:
        rows = [
            (sympy.sympify(row[1]), row[2].split(";"))
            for row in list(csv.reader(stream, delimiter="\t"))[1:]
        ]
    kernels = [
        Kernel(f"f{place}", given := SYMBOLS[: len(spans)], formula, varying=given)
        for place, (formula, spans) in enumerate(rows)
    ]
    module, random = (
        build(Module("formulas", "a benchmark", kernels)).module,
        np.random.default_rng(0),
    )
    ratios, right = [], 0
    for kernel, (formula, spans) in zip(kernels, rows, strict=True):
        exact = formula.xreplace(
            {each: sympy.Rational(each) for each in formula.atoms(sympy.Float)}
        )
        peer, ours = sympy.lambdify(kernel.symbols, exact, "mpmath"), getattr(module, kernel.name)
        points = np.array([drawn(each, random) for each in spans]).T.tolist()
        pairs = zip(points, in_mpmath(peer, points, [500] * POINTS), strict=True)
        points, truth = map(
            list,
            zip(*((p, v) for p, v in pairs if isinstance(v, mpmath.mpf) and v == v), strict=True),
        )
        digits = [512] * len(points)
        for fewer in (256, 128, 64, 32, 16):
            values = in_mpmath(peer, points, [fewer] * len(points))
            good = (
                abs(x - true) <= 1e-12 * abs(true) for x, true in zip(values, truth, strict=True)
            )
            digits = [fewer if holds else had for holds, had in zip(good, digits, strict=True)]
        columns = list(np.array(points).T.copy())
        right += all(
            relative_error(x, true, 1e-280) <= 1e-12
            for x, true in zip(ours(*columns), truth, strict=True)
        )
        times = race(
            {"relsym": partial(ours, *columns), "mpmath": partial(in_mpmath, peer, points, digits)},
            3,
            0.002,
        )
        ratios.append(times["mpmath"] / times["relsym"])
    yield Row(
        "cancellation problems within 1e-12",
        f"of {len(rows)}",
        right,
        "formulas",
        at_least=len(rows),
    )
    spread = f"from {min(ratios):.2g} to {max(ratios):,.0f}"
    yield Row(
        "the same against mpmath, geometric mean",
        spread,
        statistics.geometric_mean(ratios),
        at_least=50,
    )


def measure(options: Options) -> Iterator[Row]:
    with one_core():
        yield from overheads()
        if options.formulas:
            yield from against_mpmath(options.formulas)
