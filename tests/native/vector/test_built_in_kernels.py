"""The kernels that meet large arrays do not fall back to one value at a time."""

from importlib import import_module

import numpy as np
import pytest

FUNCTIONS = ["sf", "cdf", "pdf", "hazard"]
LAWS = {
    "lifetimes.elementary": ["exponential", "weibull", "rayleigh"],
    "lifetimes.special": ["gamma", "normal", "lognormal"],
    "standby.closed_forms": ["hot", "one_switched"],
}


@pytest.mark.parametrize("home", LAWS)
def test_the_functions_of_a_law_are_vectorised(home):
    module = import_module(f"relsym.generated.{home}")
    names = [f"{law}_{name}" for law in LAWS[home] for name in FUNCTIONS]
    assert [each for each in names if not getattr(module, each).vectorised] == []


@pytest.mark.parametrize("home", ["standby.groups", "standby.closed_forms"])
def test_small_standby_groups_are_vectorised(home):
    kernels = vars(import_module(f"relsym.generated.{home}"))
    assert {kernels[name].vectorised for name in kernels if name.startswith("few_")} == {True}


def test_a_kernel_that_calls_scipy_says_that_it_is_not():
    assert not import_module("relsym.generated.lifetimes.special").gamma_time_at.vectorised


@pytest.mark.parametrize("shape", [0.5, 14.9, 15, 150, 201])
def test_the_gamma_density_needs_only_doubles_around_its_mean(shape):
    density = import_module("relsym.generated.lifetimes.special").gamma_pdf
    assert density.rungs(np.linspace(0.6, 1.6, 200) * shape, shape, 1.0)["double"] == 1
