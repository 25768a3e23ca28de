"""Proof-tested safety systems

PyPFD's Markov model steps hour by hour in Python. It is timed on 5 of the designs, scaled to all.
relsym's time includes building the chain. The two agree to 1 %: PyPFD's steps are finite, and its
pair leaves out a hidden failure during a repair.
"""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from harness import Options, Row, race, speedup

from relsym import safety

SWEEP = 10_000
SAMPLE = 5
YEAR = 8760


def compared(case: str, ours: Callable[[], Any], theirs: Callable[[int], float]) -> Row:
    def sample() -> list[float]:
        return list(map(theirs, range(SAMPLE)))

    np.testing.assert_allclose(sample(), ours()[:SAMPLE], rtol=0.01)
    times = race({"relsym": ours, "PyPFD": sample}, rounds=4)
    times["PyPFD"] *= SWEEP / SAMPLE
    return speedup(f"Average PFD of 10⁴ designs, {case}", times, 100)


def measure(options: Options) -> Iterator[Row]:
    import PyPFD

    source = np.random.default_rng(0)
    hidden, detected = 10 ** source.uniform(-7, -5, (2, SWEEP))
    beta, repair = source.uniform(0.02, 0.1, SWEEP), source.uniform(4, 24, SWEEP)
    common = {"detected_rate": detected, "repair_time": repair, "test_repair_time": 0}
    designs = np.transpose([hidden, detected, beta, repair]).tolist()

    def their_pair(k: int) -> float:
        rate, detected, beta, repair = designs[k]
        model = PyPFD.markovMatrixDict_1oo2(rate, detected, 0, 0, beta, 0, repair)
        given = model["transitionM"], model["safeVector"], [model["testM"]], [YEAR]
        return PyPFD.markov_cal_Ntest(*given)["pfdavg"]

    def their_valve(k: int) -> float:
        rate, detected, _, repair = designs[k]
        model = PyPFD.markovMatrixDict_1oo1_2pt(rate, 0.6, 0, repair, detected, 1e-6)
        tests = [model["testM"], model["testM_pt1"]], [YEAR, YEAR // 4]
        return PyPFD.markov_cal_Ntest(model["transitionM"], model["safeVector"], *tests)["pfdavg"]

    yield compared(
        "1-out-of-2 with detected failures and common cause",
        lambda: safety.voted(1, 2, hidden, YEAR, beta=beta, detected_beta=0, **common).pfd_average(
            YEAR
        ),
        their_pair,
    )
    stroked = {"safe_rate": 1e-6, "partial_tests": 3, "partial_coverage": 0.6}
    yield compared(
        "one valve with partial tests",
        lambda: safety.voted(1, 1, hidden, YEAR, **stroked, **common).pfd_average(YEAR),
        their_valve,
    )
