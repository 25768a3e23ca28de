"""`compile_kernel`: its refusals, its cache, and the instruction sets."""

import os
import pickle
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import sympy

from relsym.codegen import CodegenError, CompilerError, Domain, Kernel, compile_kernel
from relsym.codegen.compiling.toolchain import compile_extension
from relsym.codegen.layout.rendering import render_headers

t, a = sympy.symbols("t a")
BUILD = """
import sympy
from relsym.codegen import compile_kernel
t = sympy.Symbol("t")
print(compile_kernel("double", [t], 2 * t, tuned=False)(21))
"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("RELSYM_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture(scope="module")
def weibull():
    return compile_kernel("weibull", [t, a], 1 - sympy.exp(-(t**a)))


def nested(depth):
    expression = t
    for _ in range(depth):
        expression = sympy.sin(expression, evaluate=False)
    return expression


@pytest.mark.parametrize(
    ("name", "arguments", "outputs", "message"),
    [
        ("f", [t], t * a, "uses a, not among its arguments"),
        ("f", [t], sympy.Symbol("t", positive=True), "other assumptions"),
        ("f", [t], sympy.airyai(t), "airyai is not supported"),
        ("f", [t], sympy.Function("g")(t), "g is not supported"),
        ("f", [t], sympy.Integral(sympy.exp(t**3), t), "needs both of its limits"),
        ("f", [t], sympy.I * t, "not a real number"),
        ("f", [t], 10**400 * t, "beyond the range"),
        ("f", [t], "t + 1", "must be a SymPy expression"),
        ("f", [t], [], "no outputs"),
        ("f", [t, t], t, "given twice"),
        ("f", ["t"], t, "not a SymPy symbol"),
        ("f", [], 1, "1 or more symbols"),
        ("f", sympy.symbols("x0:3000"), 1, "the limit is 2048"),
        ("f(); //", [t], t, "name must be"),
        pytest.param("f", [t], nested(3000), "nested too deeply", id="deep"),
    ],
)
def test_refused_before_anything_is_built(cache, name, arguments, outputs, message):
    with pytest.raises(CodegenError, match=message):
        compile_kernel(name, arguments, outputs)
    assert not cache.exists()


def test_a_missing_compiler_is_named(cache, monkeypatch):
    monkeypatch.setenv("CC", "no-such-compiler")
    with pytest.raises(CompilerError, match=r"no C compiler.*no-such-compiler"):
        compile_kernel("f", [t], t)
    assert not cache.exists()


def test_a_weak_tolerance_needs_a_reason():
    with pytest.raises(CodegenError, match="needs a caveat"):
        Kernel("f", {t: Domain(0, 1)}, t, tolerance=1e-6)


def test_the_callable_and_its_attributes(weibull):
    out = np.empty(2)
    assert weibull([1e-10, 1.0], 2, out=out) is out
    np.testing.assert_allclose(out, [1e-20, 1 - np.exp(-1)], rtol=1e-15)
    assert isinstance(weibull.ufunc, np.ufunc)
    assert "rv_expm1" in weibull.source and weibull.op_count > 1


def test_the_cache_serves_without_a_compiler(weibull, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert compile_kernel("weibull", [t, a], 1 - sympy.exp(-(t**a))).ufunc is weibull.ufunc
    with pytest.raises(CompilerError):
        compile_kernel("weibull", [a, t], 1 - sympy.exp(-(t**a)))


@pytest.mark.parametrize("instructions", ["baseline", "avx2", "avx512"])
def test_pickles_into_a_process_with_any_instruction_set(weibull, run_python, instructions):
    pickled = pickle.dumps([weibull.ufunc, weibull])
    code = f"import pickle; print(*(f(1e-10, 2) for f in pickle.loads({pickled})))"
    printed = run_python(code, env=os.environ | {"RELSYM_CPU": instructions})
    assert list(map(float, printed.split())) == pytest.approx([1e-20] * 2, rel=1e-15, abs=0)


def test_a_killed_build_two_at_once_and_a_damaged_file(cache, tmp_path):
    def start():
        command = [sys.executable, "-c", BUILD]
        return subprocess.Popen(
            command, cwd=tmp_path, stdout=subprocess.PIPE, start_new_session=True
        )

    with start() as victim:
        while victim.poll() is None and not list(cache.glob("*.building.*")):
            time.sleep(0.01)
        os.killpg(victim.pid, signal.SIGKILL)
    assert [each.communicate()[0] for each in [start(), start()]] == [b"42.0\n"] * 2
    assert not list(cache.glob("*.building.*"))
    (binary,) = cache.glob("*.so")
    binary.write_bytes(binary.read_bytes()[:5000])
    assert start().communicate()[0] == b"42.0\n"


def test_the_portable_path_gives_the_same_values(weibull, monkeypatch):
    monkeypatch.setenv("RELSYM_CFLAGS", os.environ.get("RELSYM_CFLAGS", "") + " -DRS_PORTABLE")
    portable = compile_kernel("weibull", [t, a], 1 - sympy.exp(-(t**a)))
    times = np.logspace(-50, 1, 99)
    assert portable.ufunc is not weibull.ufunc
    np.testing.assert_allclose(portable(times, 1.5), weibull(times, 1.5), rtol=1e-15)


def test_kernels_compile_in_several_threads_at_once():
    def multiple(factor):
        return compile_kernel("multiple", [t], factor * t, tuned=False)(2)

    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(multiple, [3, 4, 3])) == [6, 8, 6]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cdef int x = unknown y", r"(?s)Cython failed.*broken.pyx:1"),
        ('cdef extern from "absent.h": pass', r"(?s)the C compiler failed.*absent.h"),
    ],
)
def test_a_tool_that_fails_is_quoted_and_leaves_nothing(tmp_path, capfd, text, message):
    for name, content in {**render_headers(), "broken.pyx": text}.items():
        (tmp_path / name).write_text(content)
    before = set(tmp_path.iterdir())
    with pytest.raises(CompilerError, match=message):
        compile_extension(tmp_path / "broken.pyx", "broken", tmp_path)
    assert set(tmp_path.iterdir()) == before
    assert capfd.readouterr() == ("", "")
