"""What release 0.1.0 (commit 6d54a5e) showed its users still works. `record.py` wrote release/."""

import inspect
import json
import runpy
import shutil
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import relsym
from relsym.derivations import Derivation

HERE = Path(__file__).parent
surface = SimpleNamespace(**runpy.run_path(str(HERE / "surface.py")))


def promised(name):
    return json.loads((HERE / "release" / f"{name}.json").read_text())


def cases(name, long=()):
    return [
        pytest.param(key, value, id=key, marks=[pytest.mark.audit] * key.startswith(long))
        for key, value in promised(name).items()
    ]


@pytest.fixture(autouse=True)
def beside_the_frozen_examples(tmp_path, monkeypatch):
    shutil.copytree(HERE / "release" / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")


def broken_calls(old, new):
    """Why some call that the old signature took would now fail, or mean something else."""
    if new is None:
        yield "it can no longer be called"
        return
    today = {name: (place, kind, default) for place, (name, kind, default) in enumerate(new)}
    kinds, kept = {kind for _, kind, _ in new}, set()
    for place, (name, kind, default) in enumerate(old):
        if kind.startswith("var_"):
            if kind not in kinds:
                yield f"*{name} is gone"
            continue
        if kind == "positional_only" and place < len(new):
            name = new[place][0]
        if name not in today:
            yield f"{name} is gone"
            continue
        kept.add(name)
        now_place, now_kind, now_default = today[name]
        if now_kind not in (kind, "positional_or_keyword"):
            yield f"{name} is now {now_kind}"
        elif kind != "keyword_only" and now_place != place:
            yield f"{name} has moved"
        # None may come to stand for the old default, which is then worked out inside.
        if default and now_default not in (default, "None"):
            yield f"the default of {name} is no longer {default}"
    takes_any = any(kind == "var_positional" for _, kind, _ in old)
    for name, kind, default in new:
        if name not in kept and not kind.startswith("var_"):
            if not default:
                yield f"{name} is new and required"
            elif takes_any and kind != "keyword_only":
                yield f"{name} takes a value that went to the starred argument"


@pytest.mark.parametrize(
    ("later", "holds"),
    [
        (lambda a, b=1, *, c=2: 0, True),
        (lambda a=0, b=1, c=2, d=3, **more: 0, True),
        (lambda a, d=3, b=1, *, c=2: 0, False),
        (lambda z, b=1, *, c=2: 0, False),
        (lambda a, /, b=1, *, c=2: 0, False),
        (lambda a, *, b=1, c=2: 0, False),
        (lambda a, b, *, c=2: 0, False),
        (lambda a, b=5, *, c=2: 0, False),
        (lambda a, b=1: 0, False),
        (lambda a, b=1, *, c=2, d: 0, False),
    ],
)
def test_a_signature_may_only_gain_optional_things(later, holds):
    earlier = surface.signature(lambda a, b=1, *, c=2: 0)
    assert (not list(broken_calls(earlier, surface.signature(later)))) == holds


def broken_member(owner, name, signature):
    if not surface.has(owner, name):
        return ["it is gone"]
    if signature is None:
        return []
    return list(broken_calls(signature, surface.signature(getattr(owner, name))))


def test_names_and_signatures():
    broken = {}
    for path, signature in promised("names").items():
        parent, _, name = path.rpartition(".")
        try:
            owner = surface.resolve(parent)
            if inspect.ismodule(owner):
                setattr(owner := SimpleNamespace(), name, surface.resolve(path))
            broken[path] = broken_member(owner, name, signature)
        except (ImportError, AttributeError) as error:
            broken[path] = [str(error)]
    assert {path: why for path, why in broken.items() if why} == {}


@pytest.mark.parametrize(("expression", "members"), cases("objects"))
def test_the_attributes_of_results(expression, members):
    result = eval(expression, {"relsym": relsym})
    broken = {name: broken_member(result, name, each) for name, each in members.items()}
    assert {name: why for name, why in broken.items() if why} == {}


def test_the_catalogue_keeps_each_result_in_its_module():
    from relsym.derivations.framework.registry import discover

    today = {
        f"relsym.derivations.{file}": [name for each in listed for name in each.page.results]
        for file, listed in discover().items()
    }
    lost = {
        module: set(results) - set(today.get(module, ()))
        for module, results in promised("catalogue").items()
    }
    assert {module: results for module, results in lost.items() if results} == {}


def test_flags():
    before, today = promised("flags"), surface.flags()
    assert set(before) - set(today) == set()
    for flag, old in before.items():
        new = today[flag]
        wider = {None: ["?", "+", "*"], "+": ["*"], "?": ["*"]}.get(old["values"], [])
        assert new["values"] in (old["values"], *wider), flag
        assert new["required"] <= old["required"], flag
        assert not new["choices"] or set() < set(old["choices"]) <= set(new["choices"]), flag
    added = [flag for flag in set(today) - set(before) if f"{flag.split()[0]} -h" in before]
    assert [flag for flag in added if today[flag]["required"]] == []


@pytest.mark.parametrize(("line", "before"), cases("commands", long=("build",)))
def test_json_keys_and_numbers(line, before):
    today = surface.run_command(line)
    lost = set(before["keys"]) - set(today["keys"])
    assert {key for key in lost if not key.startswith(tuple(today["empty"]))} == set()
    numbers = {key: today["numbers"].get(key) for key in before["numbers"]}
    assert numbers == pytest.approx(before["numbers"], rel=1e-5, abs=1e-300)


def test_kernels_keep_their_names_arguments_and_values():
    kernels = promised("kernels")
    assert len(kernels) == 158
    modules = {path.rpartition(".")[0] for path in kernels}
    arguments = {module: surface.kernel_arguments(module) for module in modules}
    for path, before in kernels.items():
        module, _, name = path.rpartition(".")
        home = surface.resolve(f"relsym.generated.{module}")
        assert arguments[module].get(name) == before["arguments"], path
        assert callable(getattr(home.checked, name)), path
        values = np.atleast_1d(getattr(home, name)(*before["at"]))
        np.testing.assert_allclose(values, before["values"], 1e-10, 1e-14, err_msg=path)


DERIVATION_FILES = ["load_sharing.py", "imperfect_coverage.py", "new_lifetime_family.py"]


@pytest.mark.parametrize("file", DERIVATION_FILES)
def test_a_derivation_file_still_holds(file):
    stated = runpy.run_path(f"examples/{file}").values()
    derivations = [each for each in stated if isinstance(each, Derivation)]
    assert derivations and all(each.verify().passed for each in derivations)


@pytest.mark.audit
@pytest.mark.parametrize(
    "file", [*DERIVATION_FILES, "pumping_station.toml", "repairable_pair.toml", "cooling.xml"]
)
def test_an_example_still_builds(run_relsym, file):
    done = run_relsym("build", f"examples/{file}", "-o", "built")
    assert done.returncode == 0, done.stderr


@pytest.mark.audit
def test_the_main_example_still_runs(capsys):
    runpy.run_path("examples/bridge_pipeline.py")
    assert "reliability 0.891325\n" in capsys.readouterr().out


@pytest.mark.audit
@pytest.mark.parametrize(("page", "statements"), cases("sessions"))
def test_the_code_of_the_manual_still_runs(page, statements):
    names = {"__name__": "page"}
    for statement in statements:
        exec(compile(statement, page, "exec"), names)
