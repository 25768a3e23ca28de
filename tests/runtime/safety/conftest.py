"""One chain over every unit of every group, followed from test to test.

It shares nothing with relsym: no state is lumped, no repair is merged, and nothing is integrated
numerically.
"""

import itertools
import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from scipy import linalg

DEFAULTS = {"test_coverage": 1, "partial_tests": 0}


class Design(dict):
    def __missing__(self, key):
        follows = {"detected_beta": "beta", "safe_beta": "beta", "test_repair_time": "repair_time"}
        return self[follows[key]] if key in follows else DEFAULTS.get(key, 0)

    def failures(self, number):
        rate, partial = number(self["undetected_rate"]), number(self["partial_coverage"])
        coverage = number(self["test_coverage"])
        ways = {
            "stroke": (rate * partial, self["beta"]),
            "proof": (rate * (coverage - partial), self["beta"]),
            "never": (rate * (1 - coverage), self["beta"]),
            "alarm": (number(self["detected_rate"]), self["detected_beta"]),
            "safe": (number(self["safe_rate"]), self["safe_beta"]),
        }
        return {way: (rate, number(beta)) for way, (rate, beta) in ways.items() if rate}

    def states(self):
        kinds = ["good", *self.failures(float), *["found"] * bool(self["test_repair_time"])]
        return list(itertools.product(kinds, repeat=self["units"]))

    def moves(self, state, number):
        for way, (rate, beta) in self.failures(number).items():
            yield tuple(way if each == "good" else each for each in state), beta * rate
            for unit in (i for i, each in enumerate(state) if each == "good"):
                yield replaced(state, unit, way), (1 - beta) * rate
        for unit, each in enumerate(state):
            if each in ("alarm", "safe", "found"):
                time = self["test_repair_time" if each == "found" else "repair_time"]
                yield replaced(state, unit, "good"), 1 / number(time)

    def tripped(self, state):
        defeated = state.count("alarm") > self["units"] - self["needed"]
        return state.count("safe") >= self["needed"] or bool(self["shutdown"] and defeated)

    def able(self, state):
        return self.tripped(state) or state.count("good") + state.count("safe") >= self["needed"]

    def tests(self, end):
        interval, count = Fraction(self["test_interval"]), self["partial_tests"] + 1
        for unit in range(self["units"]):
            shift = interval * (unit + 1) / self["units"] if self["staggered"] else 0
            for k in range(-count, math.ceil(end / interval) * count + 1):
                if 0 < (time := shift + k * interval / count) < end:
                    yield time, unit, ("stroke",) if k % count else ("stroke", "proof")


def replaced(state, place, value):
    return (*state[:place], value, *state[place + 1 :])


def follow(designs, end, works=all, exact=True):
    """The PFD at `end`, and up to then the average PFD, the PFH and the spurious-trip rate."""
    designs, end = [Design(each) for each in designs], Fraction(end)
    number = (
        (lambda x: mpmath.mpf(Fraction(x).numerator) / Fraction(x).denominator) if exact else float
    )
    states = {each: i for i, each in enumerate(itertools.product(*(x.states() for x in designs)))}
    down = [not works([x.able(s) for x, s in zip(designs, each, strict=True)]) for each in states]
    n = len(states)
    matrix = np.zeros((n + 3, n + 3), object if exact else float)
    for state, i in states.items():
        matrix[i, n] = int(down[i])
        for g, design in enumerate(designs):
            for target, rate in design.moves(state[g], number):
                j = states[replaced(state, g, target)]
                matrix[i, j] += rate
                matrix[i, i] -= rate
                matrix[i, n + 1] += rate * (down[j] and not down[i])
                matrix[i, n + 2] += rate * (design.tripped(target) > design.tripped(state[g]))
    tests = sorted((time, g, *rest) for g, x in enumerate(designs) for time, *rest in x.tests(end))
    held, now, steps = np.eye(n + 3, dtype=int)[0].astype(matrix.dtype), 0, {}
    for time, g, unit, finds in [*tests, (end, 0, 0, ())]:
        if (span := time - now) and span not in steps:
            scaled = matrix * number(span)
            step = mpmath.expm(mpmath.matrix(scaled.tolist())) if exact else linalg.expm(scaled)
            steps[span] = np.array(step.tolist())
        held, now = held @ steps[span] if span else held, time
        miss, after = number(designs[g]["miss_probability"]), designs[g]["test_repair_time"]
        for state, i in states.items():
            if state[g][unit] in finds:
                mended = replaced(state[g], unit, "found" if after else "good")
                held[states[replaced(state, g, mended)]] += held[i] * (1 - miss)
                held[i] *= miss
    return [float(held[:n][down].sum()), *(float(each / number(end)) for each in held[n:])]


@pytest.fixture
def reference():
    with mpmath.workdps(60):
        yield follow
