"""Generated kernels behave as NumPy's own ufuncs do, whatever they are given."""

import os
import pickle
import sys
import threading
import time

import numpy as np
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays
from scipy import special as scipy_special
from sympy import Piecewise, Rational, exp, log

import relsym
from relsym.codegen import COUNT, POSITIVE, TIME, Domain, Kernel, Module, special
from relsym.codegen.compiling.cache import build

t, a, b, n = sympy.symbols("t a b n")
ODD = [sympy.Symbol(each) for each in ("I", "lambda", "int", "λ", "насос-1", '*/"""\n\\', "NAN")]
ODD += [sympy.Symbol("I", positive=True), sympy.Dummy("out")]
MANY = sympy.symbols("x0:70")
PLAIN = {"tuned": False}
# The exponential gets these operations printed in the AVX-512 dialect.
ASSORTED = [
    exp(-abs(t)) * (sympy.floor(t) + sympy.ceiling(a) * sympy.sqrt(abs(t))),
    Piecewise(
        (sympy.Min(t, a), (t <= a) | sympy.Eq(t, 2)), (-t, (t > 0) & sympy.Ne(t, 3)), (a, True)
    ),
]
KERNELS = [
    Kernel("assorted", [t, a], ASSORTED),
    Kernel("decay", {t: Domain(0, 1, TIME), a: Domain(1, 2, POSITIVE)}, a * exp(-a * t)),
    Kernel("pair", [t, a], [t + a, t * a]),
    Kernel(
        "mixed", [t, a, b], exp(-((t / a) ** b)) * log(a) + sympy.Max(t, b) * (1 - (1 - t) ** a)
    ),
    Kernel("branches", [t], Piecewise((log(t) / t, t > 0), (1 / t, t < 0), (7, True))),
    Kernel("add", [a, b], a + b, **PLAIN),
    Kernel("constant", [t], [Rational(1, 3), sympy.pi, 0, t], **PLAIN),
    Kernel("unused", [t, a], Rational(2, 3) * a ** Rational(1, 3), **PLAIN),
    Kernel("int", ODD, sum((i + 1) * each for i, each in enumerate(ODD)), '"""\\ x', **PLAIN),
    Kernel("wide", MANY, [sum(i * each for i, each in enumerate(MANY)), MANY[0] * MANY[69]]),
    Kernel("whole", {n: Domain(0, 9, COUNT)}, sympy.floor(n / 49), **PLAIN),
    Kernel("stepped", [t, a], b * b + 1, steps=[(b, t - a)], **PLAIN),
    Kernel("scaled", [t, a], exp(-t) * sympy.gamma(a)),
    Kernel("borrowed", [a, t], [special.gammaincc(a, t), sympy.polygamma(1, a), sympy.digamma(a)]),
]


@pytest.fixture(scope="module")
def k():
    return build(Module("behaviour", "a test", KERNELS)).module


@pytest.fixture
def threads():
    before = relsym.get_threads()
    yield relsym.set_threads
    relsym.set_threads(before)


def close(computed, expected):
    np.testing.assert_allclose(computed, expected, rtol=1e-14, atol=0)


@given(arrays.mutually_broadcastable_shapes(num_shapes=2, min_side=0, max_side=7))
def test_broadcasts(k, shapes):
    times, rates = (np.random.default_rng(0).random(each) for each in shapes.input_shapes)
    assert isinstance(k.decay, np.ufunc)
    assert np.shape(k.decay(times, rates)) == shapes.result_shape
    close(k.decay(times, rates), rates * np.exp(-rates * times))


@given(st.integers(0, 700), st.lists(st.sampled_from([-3, -1, 1, 2]), min_size=3, max_size=3))
def test_any_length_and_stride(k, size, steps):
    table = np.random.default_rng(size).random((3, 2100))
    times, rates, out = (row[::step][:size] for row, step in zip(table, steps, strict=True))
    expected = table.copy()
    expected[2][:: steps[2]][:size] = rates * np.exp(-rates * times)
    assert k.decay(times, rates, out=out) is out
    close(table, expected)


def test_columns_of_one_table(k):
    table = np.random.default_rng(0).random((1000, 3))
    k.decay(table[:, 0], table[:, 1], out=table[:, 2])
    close(table[:, 2], table[:, 1] * np.exp(-table[:, 0] * table[:, 1]))


@pytest.mark.parametrize("size", [5, 1000, 600_000])
def test_outputs_may_be_the_inputs(k, size):
    x, y = np.random.default_rng(0).random((2, size))
    expected = x + y, x * y
    k.pair(x, y, out=(y, x))
    close((y, x), expected)
    for source, target in [(x[1:], x[:-1]), (x[:-1], x[1:]), (x[::-1], x)]:
        expected = 2 * np.exp(-2 * source)
        close(k.decay(source, 2.0, out=target), expected)


def test_reduce_and_accumulate(k):
    values = np.arange(1.0, 1000)
    assert k.add.reduce(values) == values.sum()
    close(k.add.accumulate(values), np.cumsum(values))


@pytest.mark.parametrize("kind", [np.int32, np.int64, np.float32, bool, ">f8"])
def test_other_types_are_computed_in_doubles(k, kind):
    result = k.decay(np.array([0, 1], dtype=kind), 3)
    assert result.dtype == np.float64
    close(result, [3, 3 * np.exp(-3)])


def test_nan_passes_through_and_a_singular_branch_stays_silent(k):
    with np.errstate(all="raise"):
        close(k.branches([2.0, -4.0, 0.0, np.nan]), [np.log(2) / 2, -0.25, 7, np.nan])
        assert np.isnan(k.mixed([np.nan, 0.5, 0.5], [1.5, np.nan, 1.5], [2, 2, np.nan])).all()


def test_rounding_roots_and_conditions(k):
    times = np.arange(-4, 4, 0.25)
    close(k.assorted(times, -1.5), sympy.lambdify([t, a], ASSORTED)(times, -1.5))


def test_scalars_and_arrays_give_the_same_bits(k):
    times = np.random.default_rng(0).random(100)
    whole = k.mixed(times, 1.7, 2.3)
    close(whole, np.exp(-((times / 1.7) ** 2.3)) * np.log(1.7) + 2.3 * (1 - (1 - times) ** 1.7))
    assert (whole == k.mixed(times, np.full(100, 1.7), 2.3)).all()
    assert list(whole) == [k.mixed(np.array([each]), 1.7, 2.3)[0] for each in times]
    assert list(whole) == [k.checked.mixed(each, 1.7, 2.3) for each in times]


def test_constants_and_unused_arguments_still_broadcast(k):
    close(k.constant([5.0, 6.0]), [[1 / 3] * 2, [np.pi] * 2, [0, 0], [5, 6]])
    close(k.unused(np.zeros(3), 8.0), [4 / 3] * 3)


def test_any_name_is_an_ordinary_name(k):
    assert k.int(*10.0 ** np.arange(9)) == 987654321
    assert "насос-1" in k.int.__doc__ and '"""\\ x' in k.int.__doc__


def test_a_quotient_is_not_rounded_across_a_whole_number(k):
    close(k.whole([48, 49, 98]), [0, 1, 2])


def test_named_steps(k):
    assert k.stepped(5, 2) == 10


def test_more_operands_than_a_ufunc_may_have(k):
    columns = list(np.random.default_rng(0).random((500, 70)).T)
    columns[3], columns[69] = 2, np.array([[1.0], [2.0]])
    total, product = k.wide(*columns)
    close(total, sum(i * each for i, each in enumerate(columns)))
    close(product, columns[0] * columns[69])
    assert k.wide(*columns, out=(total, None))[0] is total
    assert k.checked.wide(*[1] * 70) == (sum(range(70)), 1)
    assert k.wide(*[[]] * 70)[0].shape == (0,)
    assert pickle.loads(pickle.dumps(k.wide)) is k.wide


def test_special_functions(k):
    shapes = np.array([1e-3, 0.5, 7.0, 300.0])
    close(k.borrowed(shapes, 2.0)[0], scipy_special.gammaincc(shapes, 2.0))
    close(k.borrowed(shapes, 2.0)[1:], [scipy_special.polygamma(i, shapes) for i in (1, 0)])
    close(k.scaled(shapes, 4.0), 6 * np.exp(-shapes))


@pytest.mark.parametrize("bad", [-1.0, np.nan, "1", None, 1j, [[1], [1, 2]]])
def test_a_checked_call_names_the_argument(k, bad):
    with pytest.raises(ValueError, match="t must be a non-negative time; got"):
        k.checked.decay(bad, 1.0)


@pytest.mark.parametrize("place", [0, 255, 256, 999_998])
def test_a_checked_call_finds_one_bad_element(k, threads, place):
    threads(3)
    times = np.ones(999_999)
    times[place] = -2.5
    with pytest.raises(ValueError, match=r"t must be .* got -2\.5"):
        k.checked.decay(times, 1.0)
    with pytest.raises(ValueError, match="a must be positive"):
        k.checked.decay(times[:9], 0.0)
    with pytest.raises(ValueError, match="n must be a whole number"):
        k.checked.whole([1, 2.5])


@pytest.mark.parametrize("bad", [-5e-324, -1.0, -np.inf, np.nan, -np.nan, 0.0, -0.0, np.inf])
def test_a_checked_call_draws_its_limits_exactly(k, bad):
    rates = np.tile([5e-324, 1.0, sys.float_info.max], 100)
    assert k.checked.decay(np.tile([-0.0, 0.0, np.inf], 100), rates).shape == rates.shape
    rates[137] = bad
    with pytest.raises(ValueError, match="a must be positive and finite"):
        k.checked.decay(1.0, rates)


def test_threads_report_the_first_bad_element(k, threads):
    threads(4)
    times = np.ones(2_000_000)
    times[700_000::1000] = -np.arange(1, 1301)
    with pytest.raises(ValueError, match=r"got -1\.0"):
        k.checked.decay(times, 1.0)


def test_a_checked_call_gives_floats_for_scalars(k):
    for scalar in (1, 1.0, np.float32(1), np.array(1.0)):
        assert type(k.checked.decay(scalar, 1)) is float
        assert k.checked.pair(scalar, 2) == (3.0, 2.0)


def test_every_thread_count_gives_the_same_bits(k, threads):
    times = np.random.default_rng(0).random(500_003)
    results = []
    for count in (1, 2, 7):
        threads(count)
        results.append(k.mixed(times, 1.7, 2.3).tobytes())
    assert len(set(results)) == 1
    with pytest.raises(ValueError, match="count must be a whole number from 1"):
        threads(0)


@pytest.mark.filterwarnings("ignore:.*fork.*")
def test_threads_are_safe_after_a_fork(k, threads):
    threads(2)
    times = np.linspace(0, 1, 500_000)
    expected = k.mixed(times, 1.7, 2.3)
    child = os.fork()
    if child == 0:
        os._exit(int((k.mixed(times, 1.7, 2.3) != expected).any()))
    assert os.waitpid(child, 0)[1] == 0


def test_the_gil_is_released(k):
    times, ticks, running = np.ones(2_000_000), [], True

    def tick():
        while running:
            ticks.append(None)
            time.sleep(0.001)

    interval = sys.getswitchinterval()
    # With no forced switches, the other thread runs only when this one lets go.
    sys.setswitchinterval(1000)
    other = threading.Thread(target=tick)
    try:
        other.start()
        before = len(ticks)
        for _ in range(100):
            k.mixed(times, 1.7, 2.3, out=times)
            if len(ticks) > before:
                break
        assert len(ticks) > before
    finally:
        running = False
        sys.setswitchinterval(interval)
        other.join()


def test_pandas_xarray_and_dask_keep_their_types(k):
    import dask.array
    import pandas
    import xarray

    times = np.arange(4.0)
    given = [pandas.Series(times, index=list("abcd")), xarray.DataArray(times, dims="t")]
    for array in (*given, dask.array.from_array(times, chunks=2)):
        for function in (k.decay, k.checked.decay):
            assert type(function(array, 2.0)) is type(array)
            close(np.asarray(function(array, 2.0)), 2 * np.exp(-2 * times))


def test_a_lazy_array_is_checked_when_it_is_computed(k):
    import dask.array

    times = dask.array.from_array(np.array([1.0, -1.0]), chunks=1)
    close(k.checked.decay(times, 1.0).compute(), [np.exp(-1), np.nan])
    with pytest.raises(ValueError, match="a must be positive"):
        k.checked.decay(times, 0.0)


@pytest.mark.parametrize("offset", range(8))
def test_the_quick_call_agrees_with_numpys_own(k, offset):
    times = np.random.default_rng(0).random(3000)[offset:]
    for first in (times, times[:6].reshape(2, 3), times[:1], times[:0], np.array(0.5), 0.5):
        quick, full = k.pair(first, 2.0, out=None), k.pair(first, 2.0, subok=True)
        assert [type(each) for each in quick] == [type(each) for each in full]
        np.testing.assert_array_equal(quick, full, strict=True)
    out = np.zeros(3000)
    k.pair(times, 2.0, out=(out[offset:], None))
    np.testing.assert_array_equal(out, np.concatenate([np.zeros(offset), times + 2]))


def test_large_results_never_share_memory_while_alive(k):
    alive = []
    for turn, size in enumerate([200_000, 3_000_000, 200_000, 3_000_000] * 3):
        total, product = k.pair(np.full(size, 2.0), float(turn))
        alive.append((turn, total[:5] if turn % 2 else total))
        product.resize(size // 2, refcheck=False)
        assert product.flags.owndata and product[-1] == 2 * turn
    assert all((kept == 2 + turn).all() for turn, kept in alive)


def test_more_results_are_freed_than_there_are_places_to_keep_them(k):
    for turn in range(3):
        alive = [k.pair(np.full(9000 + size, 2.0), float(turn + size)) for size in range(100)]
        assert all((total == 2 + turn + size).all() for size, (total, _) in enumerate(alive))
