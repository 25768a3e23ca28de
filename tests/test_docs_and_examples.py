"""What the manual, the docstrings and the example scripts show really runs."""

import doctest
import math
import pkgutil
import re
import runpy
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import relsym
from relsym.derivations import CHANGES_A_RESULT
from relsym.derivations.framework.registry import discover

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# The site has these, and checks the links to them.
GENERATED = {ROOT / "docs" / name for name in ("catalogue.md", "errata.md", "api.md")}
BLOCK = re.compile(r"^```python\n(.*?)^```", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def text_of(page):
    return page.read_text(encoding="utf-8")


def modules_with_examples():
    for package in ("", "models", "codegen", "derivations"):
        folder, prefix = ROOT / (package or "runtime"), ["relsym", *filter(None, [package])]
        for path in sorted(folder.rglob("*.py")):
            if ">>>" in text_of(path):
                parts = [*prefix, *path.relative_to(folder).with_suffix("").parts]
                yield ".".join(parts).removesuffix(".__init__")


@pytest.fixture(autouse=True)
def beside_the_examples(tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")


@pytest.mark.parametrize(
    "page",
    [p for p in PAGES if BLOCK.search(text_of(p)) and p.parent.name != "tutorials"],
    ids=lambda p: p.name,
)
def test_the_code_of_a_page_runs(page):
    names = {"__name__": "page"}
    for block in BLOCK.findall(text_of(page)):
        if block.startswith(">>>"):
            session = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            assert (
                not doctest.DocTestRunner(optionflags=FLAGS).run(session, clear_globs=False).failed
            )
            names = session.globs
        else:
            exec(compile(block, str(page), "exec"), names)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_of_a_page_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`|\$[^$\n]*\$", "", text_of(page), flags=re.DOTALL)
    targets = re.findall(r"(?<!\\)\]\((?!https?:|#)([^)#\s]+)", prose)
    paths = {(page.parent / each).resolve() for each in targets} - GENERATED
    assert [each for each in paths if not each.exists() and each.parent.name != "catalogue"] == []


def test_the_figures_of_the_manual_are_of_these_kernels_and_errata():
    folder = ROOT / "generated"
    kernels = [
        ".".join([*path.relative_to(folder).with_suffix("").parts, name])
        for path in folder.rglob("*.pyx")
        for name in re.findall(r"^#   (\w+): \d+ operations", text_of(path), re.MULTILINE)
    ]
    measured = re.findall(r"^\| `(.+?)`", text_of(ROOT / "docs" / "accuracy.md"), re.MULTILINE)
    assert sorted(measured) == sorted(kernels), "run python benchmarks/accuracy.py"
    pages = (each.page for listed in discover().values() for each in listed)
    errata = sum(each.kind == CHANGES_A_RESULT for page in pages for each in page.errata)
    readme = text_of(ROOT / "README.md")
    assert f"All {len(kernels)} built-in kernels" in readme and f"have {errata} [errata]" in readme


@pytest.mark.parametrize("module", list(modules_with_examples()))
def test_the_examples_of_a_docstring_hold(module):
    assert not doctest.testmod(import_module(module), optionflags=FLAGS).failed


def test_the_main_job_prints_example_7_1(capsys):
    runpy.run_path(str(ROOT / "examples" / "bridge_pipeline.py"))
    printed = capsys.readouterr().out
    assert "reliability 0.891325\n" in printed
    assert "x3: Birnbaum importance 0.05925, structural importance 0.125\n" in printed


def test_kernels_run_on_a_cluster_of_processes():
    printed = subprocess.check_output([sys.executable, "examples/dask_sweep.py"], text=True)
    means = {name: float(value) for name, value in map(str.split, printed.splitlines())}
    pair = 1 + 2 * math.expm1(-1) - math.expm1(-2) / 2
    assert means == pytest.approx(
        {"built-in": -math.expm1(-1), "compiled": pair, "sent": pair}, rel=1e-6
    )


def test_the_runtime_needs_no_symbolic_tools_and_no_compiler(run_python):
    subjects = [each.name for each in pkgutil.iter_modules(relsym.__path__) if each.name[0] != "_"]
    subjects = set(subjects) - {"cli", "codegen", "derivations", "native", "templates"}
    # They are made unimportable, because SciPy loads Cython whenever it can find it.
    code = f"""
import sys
sys.modules.update(dict.fromkeys(["sympy", "jinja2", "Cython", "cython", "mpmath"]))
import relsym
for name in {sorted(subjects)}:
    getattr(relsym, name)
relsym.load("examples/repairable_pair.toml").reliability(10)
print(round(relsym.load("examples/bridge.toml").reliability(), 9))
"""
    assert run_python(code, env={"PATH": ""}) == "0.891325"


def test_first_calls_load_nothing_heavy(run_python):
    code = """
import sys, relsym
relsym.lifetimes.Weibull(1.5, 2).sf(1), relsym.standby.warm(1, 0.5, 3).sf(1)
relsym.load("examples/bridge.toml").reliability()
print({"sympy", "jinja2", "Cython", "scipy"} & set(sys.modules))
"""
    assert run_python(code) == "set()"
