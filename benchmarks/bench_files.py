"""Reading files

Each reader gets a generated file, and one of ten times as many entries. The figure is the ratio of
their times, or of the peaks of the memory that Python allocates. Linear growth gives 10.
"""

import tempfile
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import openpyxl
from harness import Options, Row, tenfold, timings

from relsym import Structure
from relsym.formats.reading import read_model
from relsym.formats.tables.table import STATUS, Column, read_table

MOST_GROWTH = 12


def expression(size: int) -> str:
    return " & ".join(f"(a{i} | b{i})" for i in range(size // 2))


def write_expression(path: Path, size: int) -> None:
    path.write_text(expression(size))


def write_structure(path: Path, size: int) -> None:
    parts = "".join(
        f'a{i} = {{ reliability = 0.9 }}\nb{i} = {{ law = "exponential", rate = 1e-4 }}\n'
        for i in range(size // 2)
    )
    path.write_text(f'[structure]\nworks = "{expression(size)}"\n[components]\n{parts}')


def write_chain(path: Path, size: int) -> None:
    steps = "".join(f'["s{i}", "s{i + 1}", "{i + 1}*lambda"],\n' for i in range(size))
    chain = f'initial = "s0"\nfailed = ["s{size}"]\ntransitions = [\n{steps}]'
    path.write_text(f"[markov]\n{chain}\n[parameters]\nlambda = 0.1\n")


def write_tree(path: Path, size: int) -> None:
    gates = "".join(
        f'<define-gate name="g{i}"><or><event name="e{i}"/><event name="g{i + 1}"/></or>'
        f'</define-gate>\n<define-basic-event name="e{i}"><float value="1e-3"/>'
        "</define-basic-event>\n"
        for i in range(size)
    )
    last = f'<define-house-event name="g{size}"/>'
    path.write_text(
        f'<opsa-mef><define-fault-tree name="f">{gates}{last}</define-fault-tree></opsa-mef>'
    )


def write_csv(path: Path, size: int) -> None:
    rows = "".join(f"{i},5;{'отказ' if i % 3 else 'работает'}\r\n" for i in range(size))
    path.write_bytes(f"time;status\r\n{rows}".encode("cp1251"))


def write_workbook(path: Path, size: int) -> None:
    book = openpyxl.Workbook()
    for row in [("time", "status"), *((i + 0.5, "FS"[i % 2]) for i in range(size))]:
        book.active.append(row)
    book.save(path)


def read_columns(path: Path) -> object:
    table = read_table(path, [Column("time"), STATUS])
    return table.numbers("time"), table.failed()


READERS = [
    (
        "Structure expression",
        write_expression,
        lambda x: Structure.parse(x.read_text()).gates,
        3000,
    ),
    ("TOML structure", write_structure, read_model, 1000),
    ("TOML Markov chain", write_chain, read_model, 1000),
    ("Open-PSA fault tree", write_tree, read_model, 1000),
    ("CSV in Windows-1251", write_csv, read_columns, 5000),
    ("xlsx", write_workbook, read_columns, 1000),
]


def peak_bytes(call: Callable[[], object]) -> int:
    tracemalloc.start()
    try:
        call()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def measure(options: Options) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for name, write, read, size in READERS:
            calls = {}
            for entries in (size, 10 * size):
                path = Path(folder, f"{entries}.data")
                write(path, entries)
                calls[f"{entries:,} entries"] = partial(read, path)
            times = tenfold(calls)
            small, large = times.values()
            yield Row(f"{name}, time", timings(times), large / small, "×", at_most=MOST_GROWTH)
            peaks = {label: peak_bytes(call) for label, call in calls.items()}
            shown = ", ".join(f"{label} {peak / 1e6:.3g} MB" for label, peak in peaks.items())
            small, large = peaks.values()
            yield Row(f"{name}, memory", shown, large / small, "×", at_most=MOST_GROWTH)
