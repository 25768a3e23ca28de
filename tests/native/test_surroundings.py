"""Kernels among other libraries' arrays and settings, narrow and wide alike."""

import datetime
import math
import os
import subprocess
import warnings

import dask.array
import numpy as np
import pandas as pd
import pytest
import scipy.special
import sympy
import xarray as xr

from relsym import native
from relsym.codegen import POSITIVE, TIME, Domain, Kernel, Module, special
from relsym.codegen.compiling.cache import build
from relsym.codegen.compiling.toolchain import find_compiler

t, a = sympy.symbols("t a")
DOMAINS = {t: Domain(0, 1, TIME), a: Domain(1, 2, POSITIVE)}
PADDING = dict.fromkeys(sympy.symbols("x0:68"), Domain(0, 1, TIME))
PLAIN = {"tuned": False}
KERNELS = [
    Kernel("narrow", DOMAINS, t + 10 * a, **PLAIN),
    Kernel("wide", DOMAINS | PADDING, t + 10 * a + sum(PADDING), **PLAIN),
    Kernel("narrow_pair", DOMAINS, [t + 10 * a, t * a], **PLAIN),
    Kernel("wide_pair", DOMAINS | PADDING, [t + 10 * a, t * a], **PLAIN),
    Kernel("branches", [t], sympy.Piecewise((sympy.log(t) / t, t > 0), (7, True))),
    Kernel("power", [t, a], t * a, **PLAIN),
    Kernel("negative", [t], t + 1, **PLAIN),
    Kernel("tail", [a, t], special.gammaincc(a, t)),
]


@pytest.fixture(scope="module")
def k():
    return build(Module("surroundings", "a test", KERNELS)).module


@pytest.fixture(params=["narrow", "wide"])
def named(request, k):
    """Finds a kernel of this width, as a function of t and a."""
    padding = [0.0] * (68 if request.param == "wide" else 0)

    def find(home, suffix=""):
        kernel = getattr(home, request.param + suffix)
        return lambda *given, **options: kernel(*given, *padding, **options)

    return find


@pytest.fixture(params=["ufunc", "checked"])
def home(request, k):
    return k.checked if request.param == "checked" else k


TIMES = pd.Series([1.0, 2.0, 3.0], index=list("pqr"))
RATES = pd.Series([30.0, 10.0, 20.0], index=list("rpq"))


def test_series_and_frames_are_paired_by_label(named, home):
    pd.testing.assert_series_equal(named(home)(TIMES, RATES), TIMES + 10 * RATES)
    pd.testing.assert_series_equal(named(home, "_pair")(TIMES, RATES)[1], TIMES * RATES)
    times, rates = pd.DataFrame({"u": TIMES, "v": TIMES}), pd.DataFrame({"v": RATES, "u": TIMES})
    pd.testing.assert_frame_equal(named(home)(times, rates), times + 10 * rates)


def test_pandas_does_not_take_a_kernel_for_the_operator_of_its_name(home):
    for times in (TIMES, TIMES.to_frame(), TIMES.astype("Float64"), pd.Index(TIMES)):
        assert home.power(times, 3.0).equals(times * 3.0)
        assert home.power(3.0, times).equals(times * 3.0)
        assert home.negative(times).equals(times + 1)


def test_a_label_that_one_side_lacks_gives_nan_or_a_refusal(named, k):
    pd.testing.assert_series_equal(named(k)(TIMES, RATES[:2]), TIMES + 10 * RATES[:2])
    with pytest.raises(ValueError, match=r"a must be positive.* got nan"):
        named(k.checked)(TIMES, RATES[:2])


def test_xarray_broadcasts_by_name(named, home):
    times, rates = xr.DataArray(TIMES, dims="t"), xr.DataArray(RATES, dims="a")
    xr.testing.assert_equal(named(home)(times, rates), times + 10 * rates)
    xr.testing.assert_equal(named(home, "_pair")(times, rates)[1], times * rates)


def test_dask_stays_lazy(named, home):
    result = named(home)(dask.array.arange(4.0, chunks=2), 2.0)
    assert isinstance(result, dask.array.Array)
    assert result.compute().tolist() == [20, 21, 22, 23]


@pytest.mark.parametrize("kind", [float, int])
def test_masks_carry_over_whatever_lies_under_them(named, home, kind):
    times = np.ma.array([1, -5, 3], mask=[0, 1, 0], dtype=kind)
    rates = np.ma.array([[2.0], [np.nan]], mask=[[0], [1]])
    assert named(home)(times, rates).tolist() == [[21, None, 23], [None] * 3]
    assert named(home, "_pair")(times, 2)[1].tolist() == [2, None, 6]
    assert named(home)(np.ma.masked, 2.0) is np.ma.masked
    assert named(home)(np.ma.array(1.0), 2.0) == 21
    out = np.ma.zeros(3)
    assert named(home)(times, 2.0, out=out) is out
    assert out.tolist() == [21, None, 23]
    assert times.data.tolist() == [1, -5, 3]


def test_pandas_missing_values_are_a_mask(named, home):
    rates = pd.Series([2.0, -1.0], dtype="Float64")
    rates[1] = pd.NA
    assert named(home)(1.0, rates).tolist() == [21, pd.NA]


def test_values_beside_a_mask_are_still_checked(named, k):
    times = np.ma.array([1.0, -5.0, -3.0], mask=[0, 1, 0])
    with pytest.raises(ValueError, match=r"t must be .* got -3\.0"):
        named(k.checked)(times, 2.0)
    with pytest.raises(ValueError, match=r"a must be .* got 0\.0"):
        named(k.checked)(times[:2], [0, 1])


SPANS = pd.to_timedelta([1, 2], unit="h")


@pytest.mark.parametrize(
    "span",
    [
        SPANS,
        SPANS[0],
        SPANS.to_numpy(),
        pd.Series(SPANS),
        pd.DataFrame({"age": SPANS}),
        xr.DataArray(SPANS.to_numpy()),
        dask.array.from_array(SPANS.to_numpy()),
        np.timedelta64(5, "ns"),
        (1.0, np.timedelta64(5, "ns")),
        [datetime.timedelta(hours=1)],
    ],
    ids=lambda each: type(each).__name__,
)
def test_a_time_difference_is_refused_with_the_remedy(named, k, span):
    with pytest.raises(ValueError, match="t must be a non-negative time; got a time difference"):
        named(k.checked)(span, 2.0)


def test_a_series_of_text_is_refused_by_name(named, k):
    with pytest.raises(ValueError, match="a must be positive"):
        named(k.checked)(1.0, pd.Series(["1", "2"]))


def test_scalar_calls_leave_no_floating_point_flags(home):
    with np.errstate(all="raise"):
        assert np.vectorize(home.branches, otypes=[float])([0.0, -1.0]).tolist() == [7, 7]


@pytest.mark.parametrize("action", ["raise", "warn"])
@pytest.mark.parametrize("times", [1e4, np.full(3, 1e4), np.full(2000, 1e4), [1e4]])
def test_scipys_error_state_does_not_stop_a_kernel(home, action, times):
    with scipy.special.errstate(all=action), warnings.catch_warnings():
        warnings.simplefilter("error")
        with pytest.raises((scipy.special.SpecialFunctionError, Warning)):
            scipy.special.gammaincc(2.0, times)
        assert np.all(home.tail(2.0, times) == 0)


def test_scipys_array_api_mode(run_python):
    code = "from relsym import lifetimes; print(lifetimes.Gamma(2.0, 1.0).sf(1.0))"
    printed = run_python(code, env=os.environ | {"SCIPY_ARRAY_API": "1"})
    assert float(printed) == pytest.approx(2 / math.e, rel=1e-14)


def test_1100_arguments_on_a_small_stack(run_python):
    code = """
import threading, numpy, sympy
from relsym.codegen import compile_kernel
x = sympy.symbols("x0:1100")
kernel = compile_kernel("long", x, x[0] + 2 * x[1099], tuned=False)
def work():
    for given in (1.0, numpy.ones(40), numpy.ones(80)[::2]):
        print(*[numpy.max(call(*[given] * 1100)) for call in (kernel, kernel.checked)])
threading.stack_size(128 << 10)
threading.Thread(target=work).start()
"""
    assert run_python(code, env=os.environ | {"RELSYM_CFLAGS": "-O0"}).split() == ["3.0"] * 6


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"OMP_NUM_THREADS": "1"}, 1),
        ({"OMP_NUM_THREADS": "5,2"}, 5),
        ({"OMP_NUM_THREADS": "1", "RELSYM_THREADS": "3"}, 3),
        ({"OMP_NUM_THREADS": "999x"}, None),
    ],
)
def test_openmps_thread_count(run_python, variables, expected):
    others = {name: value for name, value in os.environ.items() if not name.endswith("_THREADS")}
    count = int(run_python("import relsym; print(relsym.get_threads())", env=others | variables))
    assert count == expected if expected else 1 <= count <= os.cpu_count()


@pytest.fixture(scope="module")
def quota_reader(tmp_path_factory):
    folder = tmp_path_factory.mktemp("quota")
    (folder / "main.c").write_text(
        '#include "relsym_quota.h"\n'
        'int main(int n, char **given) { printf("%g", rs_processor_quota(given[n - 1])); }\n'
    )
    include = f"-I{native.FOLDER / 'support'}"
    subprocess.run([*find_compiler(), include, "main.c", "-oread", "-lm"], cwd=folder, check=True)
    return folder / "read"


def version_1(folder, quota):
    return {f"{folder}/cpu.cfs_quota_us": quota, f"{folder}/cpu.cfs_period_us": "100000"}


V1, V2 = "cgroup cgroup rw,cpu,cpuacct", "cgroup2 cgroup2 rw"


@pytest.mark.parametrize(
    ("group", "root", "system", "files", "expected"),
    [
        ("0::/", "/", V2, {"cpu.max": "150000 100000"}, 1.5),
        ("0::/", "/", V2, {"cpu.max": "max 100000"}, math.inf),
        ("0::/a/b", "/", V2, {"a/cpu.max": "2000 1000", "a/b/cpu.max": "max 1000"}, 2),
        ("0::/a/b", "/", V2, {"a/cpu.max": "4000 1000", "a/b/cpu.max": "3000 1000"}, 3),
        ("0::/a", "/", V2, {"other/cpu.max": "1000 1000", "../cpu.max": "1 1"}, math.inf),
        ("4:cpu,cpuacct:/box/1", "/box/1", V1, version_1(".", "50000"), 0.5),
        ("4:cpu,cpuacct:/box/1", "/box", V1, version_1("1", "300000"), 3),
        ("4:cpu,cpuacct:/box", "/", V1, version_1("box", "-1"), math.inf),
        ("4:cpuset:/box", "/", V1, version_1("box", "50000"), math.inf),
        ("nonsense", "/", V2, {"cpu.max": "1 1"}, math.inf),
    ],
)
def test_a_containers_quota(quota_reader, tmp_path, group, root, system, files, expected):
    mount = tmp_path / "mount"
    for name, content in files.items():
        (mount / name).parent.mkdir(parents=True, exist_ok=True)
        (mount / name).write_text(content + "\n")
    (tmp_path / "cgroup").write_text(f"9:memory:/elsewhere\n{group}\n")
    (tmp_path / "mountinfo").write_text(
        f"1 0 8:1 / / rw - ext4 /dev/sda rw\n2 1 0:3 {root} {mount} rw shared:9 - {system}\n"
    )
    assert float(subprocess.check_output([quota_reader, tmp_path])) == expected
