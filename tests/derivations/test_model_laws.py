import os
from pathlib import Path

import numpy as np
import pytest
from sympy import Symbol

import relsym
from relsym import Structure, lifetimes, standby, structure
from relsym.codegen import compile_kernel
from relsym.derivations.lifetimes import symbolic
from relsym.models.laws import LAWS, read_law

TABLES = [
    {"law": "exponential", "rate": 0.5},
    {"law": "weibull", "shape": 1.5, "scale": 2},
    {"law": "weibull", "shape": 1.5, "scale": 2, "location": 0.5},
    {"law": "gamma", "shape": 2.5, "rate": 2},
    {"law": "rayleigh", "sigma": 3},
    {"law": "normal", "mu": 20, "sigma": 1},
    {"law": "lognormal", "mu": -1, "sigma": 1},
    {"law": "hot", "rate": 1, "spares": 2},
    {"law": "cold", "rate": 1, "spares": 20},
    {"law": "cold", "rate": 1, "spares": 2, "switch_failure": 1e-9},
    {"law": "warm", "rate": 1, "standby_rate": 0, "spares": 2},
    {"law": "switched", "rate": 1, "switch_rate": 0.5, "spares": 2},
    {"law": "switched", "rate": 1, "switch_rate": 0.5, "spares": 2, "main_switched": False},
    {"law": "sequence", "rates": [1, 1]},
    {"law": "sequence", "rates": [1, 2, 2, 3, 9], "switch_failure": 0.01},
    {"law": "k_out_of_n", "rate": 1, "needed": 2, "units": 4},
]


def test_the_compiled_formulas_of_every_law_agree_with_the_runtime(monkeypatch):
    # Optimising changes no value, and would take most of this test's time.
    monkeypatch.setenv("RELSYM_CFLAGS", f"{os.environ.get('RELSYM_CFLAGS', '')} -O0")
    assert {table["law"] for table in TABLES} == set(LAWS)
    t, times = Symbol("t", nonnegative=True), np.array([0, 1e-12, 1e-3, 1, 40])
    laws = [read_law(table) for table in TABLES]
    stated = [symbolic(law, f"unit{place}", t) for place, law in enumerate(laws)]
    numbers = {symbol: value for each in stated for symbol, value in each.parameters.items()}
    outputs = [formula for each in stated for formula in (each.survival, each.failure)]
    found = compile_kernel("laws", [t, *numbers], outputs, tuned=False)(times, *numbers.values())
    for law, survival, failure in zip(laws, found[::2], found[1::2], strict=True):
        life = lifetimes.from_law(law)
        assert survival == pytest.approx(life.sf(times), rel=1e-12, abs=0), law
        assert failure == pytest.approx(life.cdf(times), rel=1e-12, abs=0), law


def test_a_bridge_of_standby_groups_in_a_model_file():
    model = relsym.load(Path(__file__).parents[2] / "examples" / "standby_bridge.toml")
    groups = dict.fromkeys("ab", standby.warm(1e-3, 1e-4, 2))
    groups |= dict.fromkeys("de", standby.warm(5e-4, 1e-4, 1))
    groups["c"] = standby.cold(2e-3, 1, switch_failure=0.01)
    system = structure.lifetime(Structure.parse("a & (d | c & e) | b & (e | c & d)"), groups)
    assert model.unreliability(1.0) == pytest.approx(system.cdf(1.0), rel=1e-13, abs=0)
    assert model.reliability(3e4) == pytest.approx(system.sf(3e4), rel=1e-13, abs=0)
