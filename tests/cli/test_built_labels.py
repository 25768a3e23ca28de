"""Every kind of function in a built package pairs by label and keeps masks, as a ufunc does."""

import importlib
import pickle
import sys
from pathlib import Path

import dask.array
import numpy as np
import pandas as pd
import pytest
import xarray as xr

from relsym.cli.main import main
from relsym.derivations.structure import model

EXAMPLES = Path(__file__).parents[2] / "examples"
NAMES = [f"x{k}" for k in range(33)]
SERIES = f'[structure]\nworks = "{" & ".join(NAMES)}"\n[components]\n' + "".join(
    f"{name} = {{ reliability = 0.99 }}\n" for name in NAMES
)
# The function of one output, that of several, and two of the arguments that both have.
KINDS = {
    "tabled": ("reliability", "birnbaum", "inlet", "t"),
    "wide": ("reliability", "birnbaum", "x0", "x32"),
    "chain": ("availability", "probabilities", "lambda", "t"),
}
FIRST = pd.Series([0.1, 0.2, 0.3], index=list("pqr"))
SECOND = pd.Series([0.9, 0.5, 0.7], index=list("rpq"))


@pytest.fixture(
    scope="module",
    params=["tabled", *(pytest.param(each, marks=pytest.mark.audit) for each in ("chain", "wide"))],
)
def functions(request, tmp_path_factory):
    """Both functions, of just those two arguments. Of the several outputs, the second is taken."""
    kind, folder = request.param, tmp_path_factory.mktemp("labels")
    source = {
        "tabled": EXAMPLES / "pumping_station.toml",
        "chain": EXAMPLES / "repairable_pair.toml",
    }
    (folder / "wide.toml").write_text(SERIES)
    name, file = f"labelled_{kind}", source.get(kind, folder / "wide.toml")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("RELSYM_CFLAGS", "-O0")
        if kind == "tabled":
            patch.setattr(model, "MOST_COMPILED_OPERATIONS", 0)
        assert main(["build", str(file), "-o", str(folder / "built"), "--name", name]) == 0
        patch.delenv("RELSYM_CFLAGS")
        patch.syspath_prepend(folder / "built")
        package = importlib.import_module(name)
        one, several, first, second = KINDS[kind]
        yield (
            lambda a, b: getattr(package, one)({first: a, second: b}),
            lambda a, b: list(getattr(package, several)({first: a, second: b}).values())[1],
            getattr(package._kernels, several),
        )
    del sys.modules[name]


def test_labels(functions):
    for function in functions[:2]:
        expected = [function(FIRST[label], SECOND[label]) for label in "pqr"]
        assert type(expected[0]) is float
        pd.testing.assert_series_equal(function(FIRST, SECOND), pd.Series(expected, list("pqr")))
        grid = function(xr.DataArray(FIRST, dims="a"), xr.DataArray(SECOND, dims="b"))
        np.testing.assert_allclose([grid.sel(a=each, b=each) for each in "pqr"], expected, 1e-13)


def test_masks(functions):
    for function in functions[:2]:
        result = function(np.ma.array([0.1, -7.0], mask=[0, 1]), 0.5)
        assert result.tolist() == [pytest.approx(function(0.1, 0.5), rel=1e-13), None]
        with pytest.raises(ValueError, match="must be"):
            function(np.ma.array([-1.0, -7.0], mask=[0, 1]), 0.5)


def test_dask_and_pickle(functions):
    one, _, compiled = functions
    result = one(dask.array.from_array(FIRST.to_numpy(), chunks=2), 0.5)
    np.testing.assert_allclose(result.compute(), one(FIRST.to_numpy(), 0.5), 1e-13)
    assert pickle.loads(pickle.dumps(compiled)) is compiled
