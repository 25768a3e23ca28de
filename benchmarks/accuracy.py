"""Compare every generated kernel with mpmath, and rewrite the table in docs/accuracy.md."""

import argparse
import math
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import scipy.special
import sympy
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import Kernel, Routine, special
from relsym.codegen.describing.constructs import Construct
from relsym.codegen.measuring.accuracy import Yardstick
from relsym.derivations.framework.presentation import markdown_text
from relsym.derivations.framework.registry import discover
from relsym.formats.writing import write_atomically

PAGE = Path(__file__).parents[1] / "docs" / "accuracy.md"
HEADING = "## Every kernel\n"


def as_printed(expression: sympy.Expr) -> sympy.Expr:
    """As a book would print it, without the functions that exist to save digits."""
    return (
        expression.replace(expm1, lambda x: sympy.exp(x) - 1)
        .replace(log1p, lambda x: sympy.log(1 + x))
        .replace(special.exprel, lambda x: (sympy.exp(x) - 1) / x)
    )


def in_plain_numpy(kernel: Kernel) -> Any:
    steps = [(name, as_printed(sympy.S(value))) for name, value in kernel.steps]
    stated = sympy.Tuple(sympy.Tuple(*steps), *map(as_printed, kernel.expressions))
    routines = {type(each) for each in stated.atoms(Routine)}
    loops = kernel.arrays or stated.has(Construct, sympy.Sum, sympy.Product, sympy.Integral)
    if loops or not all(issubclass(each, special.Borrowed) for each in routines):
        return None
    scope = {f"scipy_{each.__name__}": getattr(scipy.special, each.__name__) for each in routines}
    for routine in routines:
        stated = stated.replace(routine, sympy.Function(f"scipy_{routine.__name__}"))
    old = [*kernel.symbols, *(name for name, _ in steps)]
    new = dict(zip(old, sympy.symbols(f"v0:{len(old)}"), strict=True))
    named, *outputs = stated.xreplace(new)
    return sympy.lambdify(
        [new[each] for each in kernel.symbols],
        outputs if outputs[1:] else outputs[0],
        [scope, "scipy", "numpy"],
        cse=lambda given: ([tuple(each) for each in named], given),
    )


def shown(error: float) -> str:
    return "0" if error == 0 else "not finite" if math.isinf(error) else f"{error:.0e}"


class Row(NamedTuple):
    cells: str
    passed: bool
    caveat: str


def rows_of(file: str, samples: int) -> list[Row]:
    rows = []
    for kernel in (each for found in discover([file])[file] for each in found.page.kernels):
        yardstick = Yardstick(kernel, samples)
        compiled = getattr(import_module(f"relsym.generated.{file}"), kernel.name)
        ours = yardstick.measure(compiled)
        plain = in_plain_numpy(kernel)
        with np.errstate(all="ignore"):
            theirs = shown(yardstick.measure(plain).error) if plain else "has a loop"
        caveat = markdown_text(kernel.caveat if ours.passed else f"FAILS at {ours.place}")
        cells = f"| `{file}.{kernel.name}` | {compiled.accuracy} | {shown(ours.error)} | {theirs} |"
        print(cells, caveat, flush=True)
        rows.append(Row(cells, ours.passed, caveat))
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--samples", type=int, default=150, help="points besides the corners")
    samples = parser.parse_args().samples
    with ProcessPoolExecutor() as pool:
        rows = [
            row
            for found in pool.map(partial(rows_of, samples=samples), discover())
            for row in found
        ]
    caveats = dict.fromkeys(each.caveat for each in rows if each.caveat)
    numbers = {caveat: number for number, caveat in enumerate(caveats, 1)}
    table = [
        HEADING,
        f"`python benchmarks/accuracy.py` writes this table: the worst relative error at {samples} "
        "seeded points of each domain and at its corners. The NumPy column evaluates the same "
        "expression as a book would print it, with no `expm1`, `log1p`, rewrite or guard. Each "
        "kernel's docstring gives its domain. These notes say where the standard is not promised, "
        "and why:\n",
        *(f"{number}. {caveat}" for caveat, number in numbers.items()),
        "\n| Kernel | Known as | relsym | Plain NumPy | Note |",
        "|---|---|---|---|---|",
        *(f"{each.cells} {numbers.get(each.caveat, '')} |" for each in rows),
    ]
    opening = PAGE.read_text(encoding="utf-8").partition(HEADING)[0]
    write_atomically(PAGE, opening + "\n".join(table) + "\n")
    sys.exit(not all(each.passed for each in rows))


if __name__ == "__main__":
    main()
