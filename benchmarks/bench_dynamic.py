"""Dynamic fault trees

Each time is that of reading a file and finding one value, in this process, with nothing kept from
another value. Storm has its symmetry reduction, and its modularisation where that applies. The
public trees are those of the Quantitative Verification Benchmark Set and of DFTCalc, in the folder
that `--dynamic-trees` names, whose expected.tsv has Storm's values. Storm needs seconds for each of
six values; `python benchmarks/bench_dynamic.py FOLDER` runs those too.
"""

import csv
import os
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from harness import Options, Row, duration, race, speedup, timings

from relsym import load

EXAMPLE = Path(__file__).parent.parent / "examples" / "feedwater.dft"
SLOW_IN_STORM = {
    ("ftpp_standard.dft", "unreliability"),
    ("ftpp_standard.dft", "mttf"),
    ("hecs.false-4-2.dft", "mttf"),
    ("hecs.false-5-5.dft", "mttf"),
    ("mcs.2-1-3-false.dft", "mttf"),
    ("sf.4-4.dft", "mttf"),
}
# Storm's modularisation has an absolute error of about this size.
STORMS_FLOOR = 2e-16


class Question(NamedTuple):
    path: Path
    time: float | None
    """None asks for the mean time to failure."""


def by_relsym(question: Question) -> float:
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        model = load(question.path)
    return float(model.mttf() if question.time is None else model.unreliability(question.time))


@contextmanager
def silenced() -> Iterator[None]:
    """Storm writes its warnings to the descriptor of standard output."""
    sys.stdout.flush()
    saved = os.dup(1)
    with open(os.devnull, "w") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        os.dup2(saved, 1)
        os.close(saved)


def by_storm(question: Question) -> float:
    import stormpy
    from stormpy import dft

    environment = dft.DftEnvironment()
    environment.analysis_environment.use_modularisation = question.time is not None
    asked = (
        'Tmin=? [F "failed"]' if question.time is None else f'Pmin=? [F<={question.time} "failed"]'
    )
    with silenced(), warnings.catch_warnings(action="ignore"):
        tree = dft.prepare_for_analysis(dft.load_dft_galileo_file(str(question.path)))
        (value,) = dft.analyze_dft(tree, stormpy.parse_properties(asked), environment=environment)
    return float(value)


def timed(call: Callable[[], float]) -> tuple[float, float]:
    start = time.perf_counter()
    return call(), time.perf_counter() - start


def pooled_trains(size: int) -> str:
    """Trains that share two warm spares and a supply. The system fails with half of them."""
    lines = [
        'toplevel "S";',
        f'"S" vot{size // 2} ' + " ".join(f'"t{k}"' for k in range(size)) + ";",
    ]
    for k in range(size):
        lines += [f'"t{k}" or "g{k}" "valve{k}" "supply";', f'"g{k}" wsp "pump{k}" "r1" "r2";']
        lines += [f'"pump{k}" lambda=0.2 dorm=1;', f'"valve{k}" lambda=0.05 dorm=1;']
    lines += [
        '"r1" lambda=0.2 dorm=0.1;',
        '"r2" lambda=0.3 dorm=0.1;',
        '"supply" lambda=0.01 dorm=1;',
    ]
    return "\n".join(lines) + "\n"


def own_trees() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        question = Question(Path(folder) / "trains.dft", None)
        question.path.write_text(pooled_trains(8))
        np.testing.assert_allclose(by_relsym(question), by_storm(question), rtol=1e-6)
        contenders = {"relsym": partial(by_relsym, question), "Storm": partial(by_storm, question)}
        yield speedup("MTTF of 8 trains that share 2 spares", race(contenders, rounds=2))
    sweep = load(EXAMPLE).with_parameters(pump=np.geomspace(1e-6, 1e-2, 10_000))
    seconds = race({"relsym": partial(sweep.unreliability, 1000)}, rounds=3)["relsym"]
    yield Row("Sweep of feedwater.dft over 10,000 rates", duration(seconds), 1e3 * seconds, "ms")


def public_trees(folder: Path, slow: bool) -> Iterator[Row]:
    with open(folder / "expected.tsv", encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    by_storm(Question(folder / "cas.dft", 1.0))
    raced, ours, errors = {"relsym": 0.0, "Storm": 0.0}, [], []
    alone: dict[str, float] = {}
    for row in rows:
        for key, at in (("unreliability", float(row["time"])), ("mttf", None)):
            question = Question(folder / row["file"], at)
            if not row[key] and "30 s" not in row["storm"]:
                continue
            value, seconds = timed(partial(by_relsym, question))
            if not row[key]:
                alone[f"{row['file']} {key}"] = seconds
                continue
            expected = float(row[key])
            floor = STORMS_FLOOR if row["basis"] == "reduced" and expected > 1e-15 else 0
            errors.append(0 if value == expected else (abs(value - expected) - floor) / expected)
            ours.append(seconds)
            if slow or (row["file"], key) not in SLOW_IN_STORM:
                raced["relsym"] += seconds
                raced["Storm"] += timed(partial(by_storm, question))[1]
    count = len(ours) - (0 if slow else len(SLOW_IN_STORM))
    yield speedup(f"{count} values that Storm solves, in total", raced, at_least=1)
    if not slow:
        both = {"relsym": sum(ours), "Storm": raced["Storm"]}
        yield speedup(f"All {len(ours)}, against Storm's time for those {count}", both, at_least=1)
    case = f"Largest relative difference from Storm's values, beyond its {STORMS_FLOOR:g} absolute"
    yield Row(case, f"{len(errors)} values", max(errors), "", at_most=1e-8)
    slowest = dict(sorted(alone.items(), key=lambda each: -each[1])[:2])
    case = f"The slowest of {len(alone)} values on which Storm passes 30 s"
    yield Row(case, timings(slowest), max(alone.values()), "s", at_most=60)


def measure(options: Options) -> Iterator[Row]:
    yield from own_trees()
    if options.dynamic_trees:
        yield from public_trees(options.dynamic_trees, slow=False)


if __name__ == "__main__":
    for each in (*own_trees(), *public_trees(Path(sys.argv[1]), slow=True)):
        print(each, flush=True)
