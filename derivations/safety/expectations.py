"""What the functions of a package built from a safety model must return.

Each group's chain is followed by plain linear algebra, at numbers that are large enough for it.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from itertools import cycle, pairwise
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import expm_multiply

from relsym.derivations.framework.page import Page
from relsym.models.safety import Group, SafetySystem
from relsym.models.safety_chain import GroupChain

TOLERANCE = 1e-8
# The matrix exponential has an absolute error.
_FLOOR = 1e-6
_MOST_TESTS = 8
_MODERATE = {
    "undetected_rate": 0.4,
    "detected_rate": 0.3,
    "safe_rate": 0.2,
    "repair_time": 0.3,
    "test_repair_time": 0.4,
}


def _moderate(group: Group, place: int) -> Group:
    changed = {key: value for key, value in _MODERATE.items() if group.numbers.get(key)}
    return replace(
        group, numbers={**group.numbers, **changed, "test_interval": 1 / (1 + place % 2)}
    )


def _follow(group: Group, times: list[float]) -> Iterator[list[float]]:
    """At each time in order: the chance of being up, and the frequencies of failures and trips."""
    states = GroupChain(group)
    phases, number = states.phased().phases, {each: k for k, each in enumerate(states.states)}

    def matrix(moves: Any) -> Any:
        found = sparse.lil_array((len(number),) * 2)
        for source, target, rate in moves:
            found[number[source], number[target]] += rate.evaluate(group.numbers, float)
        return found.tocsr()

    rates, slot = matrix(phases[0].chain.transitions), group["test_interval"] / group.slots
    generator = (rates - sparse.diags_array(rates.sum(axis=1))).T
    down, tripped = (
        np.array([*map(x, number)], float) for x in (states.is_failed, states.is_tripped)
    )
    rewards = np.array([1 - down, *((1 - each) * (rates @ each) for each in (down, tripped))])
    held, now, tests = np.eye(1, len(number))[0], 0.0, 0
    upcoming = cycle(phases)
    for time in times:
        while (test := (tests + 1) * slot) < time:
            held, jump = expm_multiply(generator * (test - now), held), matrix(next(upcoming).jump)
            held, now, tests = held @ jump + held * (jump.sum(axis=1) == 0), test, tests + 1
        held, now = expm_multiply(generator * (time - now), held), time
        yield rewards @ held


def _figures(groups: list[Group], works: int, edges: list[float]) -> dict[str, float]:
    nodes, weights = np.polynomial.legendre.leggauss(12)
    times = [a + (b - a) * (x + 1) / 2 for a, b in pairwise(edges) for x in nodes]
    shares = np.outer(np.diff(edges), weights).ravel() / (2 * edges[-1])
    up, failing, tripping = np.transpose(
        [[*_follow(x, [*times, edges[-1]])] for x in groups], (2, 0, 1)
    )
    table = np.array([works >> case & 1 for case in range(2 ** len(groups))], float)

    def reliability(chances: Any) -> Any:
        cases = table[:, None]
        for chance in chances:
            cases = cases[::2] * (1 - chance) + cases[1::2] * chance
        return cases[0]

    def critical(k: int) -> Any:
        return reliability([*up[:k], 1, *up[k + 1 :]]) - reliability([*up[:k], 0, *up[k + 1 :]])

    pfd = 1 - reliability(up)
    return {
        "pfd": pfd[-1],
        "pfd_average": pfd[:-1] @ shares,
        "pfh": sum((critical(k) * each)[:-1] @ shares for k, each in enumerate(failing)),
        "spurious_trip_rate": tripping.sum(axis=0)[:-1] @ shares,
    }


def expect_figures(page: Page, system: SafetySystem) -> None:
    """Say what each export returns a little after the first few tests."""
    groups = [_moderate(each, place) for place, each in enumerate(system.groups.values())]
    tests = {
        round(k / each.slots * each["test_interval"], 14)
        for each in groups
        for k in range(_MOST_TESTS + 2)
    }
    *edges, following = sorted(each for each in tests if each <= 2)[: _MOST_TESTS + 2]
    edges.append((edges[-1] + following) / 2)
    point = {"t": edges[-1], "mission_time": edges[-1]} | {
        f"{name}_{key}": value
        for name, group in zip(system.groups, groups, strict=True)
        for key, value in group.numbers.items()
    }
    figures = cache(partial(_figures, groups, system.works, edges))

    def value(name: str, _: Mapping[str, float]) -> float:
        return figures()[name]

    for name in (each.name for each in page.exports):
        claim = "it agrees with plain linear algebra"
        page.expect(name, claim, [point], partial(value, name), tolerance=TOLERANCE, floor=_FLOOR)
