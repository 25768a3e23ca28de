"""Spare parts.

A kit is timed from the list of parts to the exact optimum and its curve. The parts mix the three
policies and the three kinds of spare, with 0.01 to 30 failures per period and prices from 1 to
10,000. HiGHS, through `scipy.optimize.milp`, is given the finished availability tables and raced
against the search alone. The sum of exponentials is the textbook formula for the distribution
function; it is the fastest rival, but loses every digit in the left tail and where rates are close.
"""

from collections.abc import Iterator
from functools import partial

import numba
import numpy as np
from harness import Options, Row, race, speedup, tenfold, timings
from scipy import sparse
from scipy.linalg import expm
from scipy.optimize import Bounds, LinearConstraint, milp

from relsym import spares, standby
from relsym.spares._knapsack import allocate
from relsym.spares._stock import loss_tables

POLICIES = [{"period": 1}, {"period": 1, "lead_time": 0.1}, {"order_after": 2, "lead_time": 0.3}]


def parts_list(count: int) -> tuple[list[spares.Part], float]:
    """The parts, and a budget that buys an availability of about 0.99."""
    source = np.random.default_rng(1)
    parts = []
    for index in range(count):
        rate, installed = 10 ** source.uniform(-2, 0), int(source.integers(1, 31))
        kind = ({}, {"standby_rate": rate / 10}, {"standby": "hot"})[index // 3 % 3]
        price = round(10 ** source.uniform(0, 4), 2)
        policy = POLICIES[index % 3]
        parts.append(spares.Part(str(index), rate, price, installed=installed, **kind, **policy))
    return parts, round(spares.kit(parts, availability=0.99).cost, -3)


def kits() -> Iterator[Row]:
    lists = {f"{count:,} types": parts_list(count) for count in (1000, 10_000)}
    times = tenfold({name: partial(spares.kit, *each) for name, each in lists.items()}, rounds=3)
    small, large = times.values()
    yield Row(
        "Kit of 1,000 part types under a budget", timings({"relsym": small}), small, "s", None, 2
    )
    yield Row("Ten times the part types", timings(times), large / small, "× the time", None, 12)

    parts, budget = parts_list(100)
    tables = loss_tables(parts, 1e-12)
    costs = [part.cost * np.arange(len(table)) for part, table in zip(parts, tables, strict=True)]
    rules = [
        LinearConstraint(sparse.block_diag([np.ones((1, len(each))) for each in tables]), 1, 1),
        LinearConstraint(np.concatenate(costs), 0, budget),
    ]
    # Scaled, or the solver's absolute tolerances would hide the differences between kits.
    scaled = 1e6 * np.concatenate(tables)
    settings = {"integrality": 1, "bounds": Bounds(0, 1), "options": {"mip_rel_gap": 1e-9}}
    contenders = {
        "relsym": lambda: allocate(costs, tables, budget),
        "HiGHS": lambda: milp(scaled, constraints=rules, **settings),
    }
    yield speedup("The exact search, 100 part types", race(contenders, rounds=2))


def by_matrix_exponential(rates: np.ndarray, periods: np.ndarray) -> np.ndarray:
    generator = np.diag([*-rates, 0, 0]) + np.diag([*rates, 1], 1)
    return expm(periods[:, None, None] * generator)[:, 0, -1] / periods


def sum_in_numpy(rates: np.ndarray, weights: np.ndarray, t: np.ndarray) -> np.ndarray:
    total = np.zeros_like(t)
    for rate, weight in zip(rates, weights, strict=True):
        total -= weight * np.expm1(-rate * t)
    return total


@numba.njit
def sum_in_numba(rates: np.ndarray, weights: np.ndarray, t: np.ndarray) -> np.ndarray:
    total = np.zeros_like(t)
    for i in range(len(t)):
        for k in range(len(rates)):
            total[i] -= weights[k] * np.expm1(-rates[k] * t[i])
    return total


def passages() -> Iterator[Row]:
    for name, rates, count in (
        ("3 levels, 10⁴ periods", np.array([4.0, 3.0, 2.0]), 10_000),
        ("60 levels with rates from 1 to 10⁶, 100 periods", np.geomspace(1, 1e6, 60), 100),
    ):
        periods = np.linspace(0.01, 3, count)
        contenders = {
            "relsym": partial(spares.periodic, rates, periods),
            "scipy.linalg.expm": partial(by_matrix_exponential, rates, periods),
        }
        yield speedup(f"Periodic restocking with bounds, {name}", race(contenders, rounds=3), 20)
    t = np.linspace(0, 2, 10**6)
    for levels in (3, 20):
        rates = np.arange(levels + 1.0, 1, -1)
        weights = np.array([np.prod([b / (b - a) for b in rates if b != a]) for a in rates])
        contenders = {
            "relsym": partial(standby.sequence(rates).cdf, t),
            "NumPy sum": partial(sum_in_numpy, rates, weights, t),
            "Numba sum": partial(sum_in_numba, rates, weights, t),
        }
        yield speedup(f"Distribution function, {levels} levels, 10⁶ times", race(contenders, 3), 1)


def scalar_calls() -> Iterator[Row]:
    rates = [0.004, 0.003, 0.002]
    times = race(
        {
            "periodic": partial(spares.periodic, rates, 100.0),
            "reorder_level": partial(spares.reorder_level, rates, 1, 20.0),
            "emergency": partial(spares.emergency, rates, 100.0, 20.0),
        }
    )
    yield Row("Slowest scalar call of a policy", timings(times), max(times.values()) * 1e6, "µs")


def measure(options: Options) -> Iterator[Row]:
    yield from kits()
    yield from passages()
    yield from scalar_calls()
