"""Run the comparisons. Their tables go to docs/benchmarks.md.

Each ``bench_<subject>.py`` has a docstring that gives its title and method, and a function
``measure(options)`` that yields rows. One that sets ``BY_INSTRUCTION_SET`` gets a column for each.
"""

import argparse
import inspect
import os
import platform
import sys
from importlib import import_module, metadata
from pathlib import Path

# One thread for every contender, set before any of them loads.
for variable in ("OMP", "OPENBLAS", "NUMBA", "MKL"):
    os.environ[f"{variable}_NUM_THREADS"] = "1"
os.environ["RELSYM_THREADS"] = "1"
os.environ["XLA_FLAGS"] = "--xla_cpu_multi_thread_eigen=false intra_op_parallelism_threads=1"

import instruction_sets  # noqa: E402
from harness import Options, Row  # noqa: E402

from relsym.formats.writing import write_atomically  # noqa: E402

HERE = Path(__file__).parent
PAGE = HERE.parent / "docs" / "benchmarks.md"
PACKAGES = "numpy scipy sympy numba jax symengine stormpy surpyval reliability repyability"
OPENING = """# Benchmarks

`python benchmarks/run.py` writes this page, after `pip install '.[peers]'`. Rows that read public
test sets need `--aralia FOLDER`, `--dynamic-trees FOLDER` or `--formulas FILE`. Name
subjects to run only those; their sections are then replaced. Contenders take turns in one run and
the best turn of each counts. For growth with size, ten small calls take turns with one large call,
and the median round counts. All use one thread unless a row says otherwise. A target in bold is
missed. On a shared virtual machine a timing can double between runs, so a figure near its target
can fall on either side of it. Where a table has a column for each instruction set, relsym, NumPy,
Numba, JAX and the C library are all held to that set; JAX's lowest is SSE4.2.
"""


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    models = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    installed = {each.name.lower(): each.version for each in metadata.distributions()}
    versions = ", ".join(
        f"{each} {installed[each]}" for each in PACKAGES.split() if each in installed
    )
    return (
        f"Measured on {models[0] if models else platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()} ({platform.python_compiler()}); {versions}.\n"
    )


def figure(row: Row) -> str:
    return f"{row.figure:,.0f} {row.unit}" if row.figure >= 1000 else f"{row.figure:.3g} {row.unit}"


def target(row: Row) -> str:
    return row.target if row.met else f"**{row.target}**"


def table_row(row: Row) -> str:
    return f"| {row.case} | {row.measured} | {figure(row)} | {target(row)} |"


def table_by_set(subject: str, options: Options, sets: list[str]) -> list[str]:
    """The timings and the target are those of the first set."""
    titles = instruction_sets.TITLES
    columns = [instruction_sets.rows_on(each, subject, options) for each in sets]
    heads = ["Case", f"Measured on {titles[sets[0]]}", *(titles[each] for each in sets), "Target"]
    cells = [
        [first.case, first.measured, *map(figure, [first, *others]), target(first)]
        for first, *others in zip(*columns, strict=True)
    ]
    lines = [f"| {' | '.join(each)} |" for each in [heads, ["---"] * len(heads), *cells]]
    missing = ", ".join(title for name, title in titles.items() if name not in sets)
    return [*lines, "", f"Not measured on this machine: {missing}."] if missing else lines


def section(subject: str, options: Options, sets: list[str]) -> tuple[str, str]:
    module = import_module(f"bench_{subject}")
    title, _, method = (inspect.getdoc(module) or subject).partition("\n")
    if getattr(module, "BY_INSTRUCTION_SET", False):
        table = table_by_set(subject, options, sets)
        return title.rstrip("."), "\n".join([method.strip(), "", *table])
    lines = [method.strip(), "", "| Case | Measured | Figure | Target |", "|---|---|---|---|"]
    for row in module.measure(options):
        lines.append(table_row(row))
        print(lines[-1], flush=True)
    return title.rstrip("."), "\n".join(lines)


def recorded_sections() -> dict[str, str]:
    parts = PAGE.read_text(encoding="utf-8").split("\n## ")[1:] if PAGE.exists() else []
    return {title: body.strip() for title, _, body in (part.partition("\n") for part in parts)}


def main() -> None:
    known = sorted(path.stem.removeprefix("bench_") for path in HERE.glob("bench_*.py"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("subjects", nargs="*", help=", ".join(known))
    parser.add_argument("--aralia", type=Path, help="the folder of the Aralia fault trees")
    parser.add_argument("--dynamic-trees", type=Path, help="the folder of the public Galileo trees")
    parser.add_argument("--formulas", type=Path, help="a table of cancellation problems")
    parser.add_argument("--no-write", action="store_true", help="only print the rows")
    sets = instruction_sets.available()
    parser.add_argument("--set", choices=sets, help="measure one instruction set, and not all")
    arguments = parser.parse_args()
    sets = [arguments.set] if arguments.set else sets
    if unknown := set(arguments.subjects) - set(known):
        sys.exit(f"unknown subjects: {', '.join(sorted(unknown))}")
    options = Options(arguments.aralia, arguments.dynamic_trees, arguments.formulas)
    measured = dict(section(each, options, sets) for each in arguments.subjects or known)
    if not arguments.no_write:
        sections = (recorded_sections() if arguments.subjects else {}) | measured
        body = [f"## {title}\n\n{sections[title]}\n" for title in sorted(sections)]
        write_atomically(PAGE, "\n".join([OPENING, machine(), *body]))


if __name__ == "__main__":
    main()
