"""Build packages with the release, and use them beside today's runtime in one process."""

import argparse
import importlib
import io
import json
import os
import pickle
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import numpy as np

import relsym

COMMIT = "6d54a5e"
ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = Path(__file__).resolve().parent / "release" / "examples"
PACKAGES = {
    "old_station": "pumping_station.toml",
    "old_pair": "repairable_pair.toml",
    "old_sharing": "load_sharing.py",
    "old_family": "new_lifetime_family.py",
}


def install_release(folder):
    python = folder / "venv" / "bin" / "python"
    if not (folder / "installed").exists():
        archive = subprocess.check_output(["git", "archive", COMMIT], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder / "source", filter="data")
        subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", folder / "source"], check=True)
        (folder / "installed").touch()
    return python


def command(python, *arguments, **options):
    return subprocess.check_output([python, "-m", "relsym", *arguments], **options)


def fit_as_data(python, environment):
    data = EXAMPLES / "life_system_1.csv"
    arguments = ["fit", data, "--family", "old_family", "--time", "2", "--json"]
    return json.loads(command(python, *arguments, env=environment))


def require_same(old, new, path="fit"):
    if isinstance(old, dict):
        for key, each in old.items():
            require_same(each, new[key], f"{path}/{key}")
    elif isinstance(old, float):
        np.testing.assert_allclose(new, old, rtol=1e-5, err_msg=path)


def use_together(first):
    """Whichever loads first owns the thread count and the memory of results, for both."""
    if first == "runtime":
        relsym.lifetimes.Exponential(1.0).sf(np.ones(100_000))
    station, pair, sharing, family = map(importlib.import_module, PACKAGES)
    close = np.testing.assert_allclose

    times = np.linspace(0, 5000, 300_000)
    model = relsym.load(EXAMPLES / PACKAGES["old_station"])
    for count in (1, 3):
        relsym.set_threads(count)
        assert relsym.get_threads() == count
        alive = [(station.unreliability(t=times), model.unreliability(times)) for _ in range(3)]
        for old, new in alive:
            close(new, old, rtol=1e-12)
    chain = relsym.load(EXAMPLES / PACKAGES["old_pair"])
    close(chain.reliability(times[:99]), pair.reliability(t=times[:99]), rtol=1e-11)

    for name in sharing.__all__:
        function = getattr(sharing, name)
        assert pickle.loads(pickle.dumps(function)) is function
        point = [0.5] * len(function.arguments)
        close(function(np.full(100_000, 0.5), *point[1:]), function(*point), rtol=1e-15)

    # The log-logistic law has half of its mass below its scale.
    fit = relsym.lifedata.mle([1.0, 2.0, 4.0, 8.0], family=family)
    close(fit.scale, 8**0.5, rtol=1e-9)
    relsym.lifedata.posterior([1.0, 2.0, 4.0, 8.0], [9.0], family=family).reliability(2.0)
    print(f"with the {first} loaded first: the same results")


def check(python, folder):
    for name, file in PACKAGES.items():
        print(f"building {file} with {COMMIT}", flush=True)
        command(python, "build", EXAMPLES / file, "-o", folder / name, "--name", name, cwd=folder)
    places = os.pathsep.join(str(folder / name) for name in PACKAGES)
    environment = os.environ | {"PYTHONPATH": places}
    for first in ("runtime", "packages"):
        subprocess.run([sys.executable, __file__, "--first", first], env=environment, check=True)
    require_same(fit_as_data(python, environment), fit_as_data(sys.executable, environment))
    name = "old_station"
    command(sys.executable, "build", EXAMPLES / PACKAGES[name], "-o", folder / name, "--name", name)
    subprocess.check_output([sys.executable, "-m", name], env=environment)
    print("its family fits as it did, and its folder takes a new build")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--python", type=Path, help="one that has the release; default: install it")
    parser.add_argument("--first", choices=["runtime", "packages"], help=argparse.SUPPRESS)
    given = parser.parse_args()
    if given.first:
        use_together(given.first)
    else:
        release = given.python or install_release(ROOT / "build" / "release")
        with tempfile.TemporaryDirectory() as scratch:
            check(release.absolute(), Path(scratch))
