"""Each way in which doubles go wrong, and what a kernel says of its own accuracy."""

import math
from fractions import Fraction

import mpmath as mp
import numpy as np
import pytest
import sympy
from sympy import Eq, Piecewise, cos, exp, floor, gamma, log, sin, sqrt, symbols

import relsym
from relsym.codegen import POSITIVE, TIME, Domain, Kernel, compile_kernel
from relsym.codegen.printing.views import KernelView

x, y = symbols("x y")
CASES = {
    "series": (x - sin(x) + y, [(1e-8, 0), (1e-90, 0), (0, 0)], lambda x, y: x - mp.sin(x)),
    "step": (
        (x + y) ** 3.5 - x**3.5,
        [(1e10, 1e-10), (1, 1e-200)],
        lambda x, y: (x + y) ** 3.5 - x**3.5,
    ),
    "expanded": (
        sympy.expand((x - y) ** 25),
        [(3, 2), (1.0000001, 1), (2, 2)],
        lambda x, y: (x - y) ** 25,
    ),
    "overflow": (gamma(x + y) / gamma(x), [(200, 1), (1e8, 0.5)], lambda x, y: mp.rf(x, y)),
    "hypot": (sqrt(x**2 + y**2), [(3e200, 4e200), (3e-200, 4e-200)], mp.hypot),
    "underflow": (exp(-x) * y**40, [(2000, 1e20), (800, 1e5)], lambda x, y: mp.exp(-x) * y**40),
    "magnified": (
        cos(x * y),
        [(1e10 / 3, 1e5 / 7), (1e30 / 3, 1e25 / 7)],
        lambda x, y: mp.cos(x * y),
    ),
    "flipped": (
        Piecewise((1, x * y < 1), (2, True)),
        [(1 / 3, 3), (0.1, 10), (0.25, 4)],
        lambda x, y: 1 if x * y < 1 else 2,
    ),
    "tie": (
        Piecewise((1, Eq(sin(x) ** 2 + cos(x) ** 2, y)), (2, True)),
        [(0.3, 1)],
        lambda x, y: 1,
    ),
    "stairs": (floor(x / y), [(1, 0.1), (1, 0.125), (0.3, 0.1)], lambda x, y: mp.floor(x / y)),
    "removable": ((sin(x) - sin(y)) / (x - y), [(1, 1), (0, 0)], lambda x, y: mp.cos(x)),
    "entropy": (x * log(x) + y, [(0, 0), (0, 2)], lambda x, y: y),
    "borrowed": (
        sympy.besselk(x, y) / gamma(x),
        [(200.5, 1)],
        lambda x, y: mp.besselk(x, y) / mp.gamma(x),
    ),
    "hazard": (
        exp(-(x**2)) / (y - sympy.erf(x)),
        [(2, 1), (8, 1), (70, 1)],
        lambda x, y: mp.exp(-(x**2)) / mp.erfc(x),
    ),
    "nothing": (sin(x) ** 2 + cos(x) ** 2 - y, [(0.3, 1), (1e9, 1)], lambda x, y: 0),
}
OTHERS = [
    Kernel("two_sided", [x], sqrt(x**2) / x),
    Kernel("hopeless", [x], exp(x + sin(x) ** 2 + cos(x) ** 2) - exp(x + 1)),
    Kernel("partial", [x], Piecewise((x, x > 0))),
    Kernel("loose", [x], x - sin(x), tolerance=1e-6, caveat="Loose."),
    Kernel("bare", [x], x - sin(x), guard=False),
    Kernel("pair", [x, y], {"sound": x + y, "unreal": sqrt(x - y)}),
]


@pytest.fixture(scope="module")
def kernels(compile_together):
    return compile_together(
        [*(Kernel(name, [x, y], case[0]) for name, case in CASES.items()), *OTHERS]
    )


@pytest.mark.parametrize("name", CASES)
def test_the_result_and_its_enclosure(kernels, name):
    _, points, truth = CASES[name]
    kernel = getattr(kernels, name)
    with mp.workdps(700):
        for point, together in zip(points, kernel(*np.array(points, dtype=float).T), strict=True):
            expected = truth(*map(mp.mpf, point))
            assert together == pytest.approx(float(expected), rel=1e-12, abs=0)
            assert getattr(kernels.checked, name)(*point) == kernel(*map(float, point)) == together
            low, high = kernel.enclosure(*point)
            assert low <= expected <= high and high - low <= 1e-13 * abs(high) + 1e-290


@pytest.mark.parametrize(
    ("name", "point", "cause"),
    [
        ("two_sided", (0.0,), "at x = 0.0: the formula is indeterminate"),
        ("hopeless", (1e6,), "no precision within the limit"),
        ("partial", (-1.0,), "no branch of a Piecewise applies"),
        ("step", (-1.0, 3.0), "at x = -1.0, y = 3.0: the formula has no real value"),
    ],
)
def test_no_value_is_nan_and_checked_says_why(kernels, name, point, cause):
    assert np.isnan(getattr(kernels, name)(*point))
    for given in (point, [np.array([2.0, each]) for each in point]):
        with pytest.raises(ValueError, match=cause):
            getattr(kernels.checked, name)(*given)


def test_one_output_without_a_value_leaves_the_others(kernels):
    sound, unreal = kernels.pair(1.0, 2.0)
    assert sound == 3 and math.isnan(unreal)


def test_each_rung_is_counted(kernels):
    shares = kernels.series.rungs([1.0, 2.0, 1e-5, 1e-40], 0.0)
    assert shares == {"double": 0.5, "double-double": 0.25, "ball": 0.25, "no value": 0}
    assert kernels.loose.rungs(1e-3)["double"] == kernels.bare.rungs(1e-40)["double"] == 1
    assert kernels.loose(1e-7) == pytest.approx(1e-21 / 6, rel=1e-6)
    assert kernels.bare(1e-9) == 0


def test_threads_strides_and_overwriting_change_no_bit(kernels):
    given = np.random.default_rng(0).uniform(0.5, 3, 600_000)
    given[::1999], given[7::40_001] = 1e-6, 1e-50
    before = relsym.get_threads()
    try:
        relsym.set_threads(1)
        alone = kernels.series(given, 0.0)
        relsym.set_threads(4)
        assert np.array_equal(kernels.series(given, 0.0), alone)
    finally:
        relsym.set_threads(before)
    assert alone[7] == pytest.approx(1e-150 / 6, rel=1e-12)
    assert np.array_equal(kernels.series(given[::-3], 0.0), alone[::-3])
    assert np.array_equal(kernels.series(given, 0.0, out=given), alone)


def test_a_reduction_sees_results_that_were_redone(kernels):
    first = Fraction(1e-30) ** 3 / 6
    assert kernels.series.reduce([1e-30, 0.0, 0.0]) == pytest.approx(float(first**3 / 6), rel=1e-11)


def test_a_kernel_says_how_its_accuracy_is_known():
    domains = {x: Domain(0, 1e6, TIME), y: Domain(1e-9, 1, POSITIVE)}
    known = {
        "bounded at build time.": Kernel("f", domains, 1 - exp(-x * y)),
        "bounded at build time over its arguments' domains": Kernel(
            "f", domains, x * y / (1 + y) ** 3
        ),
        "guarded at run time": Kernel("f", domains, exp(x) - y),
        "sampled": Kernel("f", domains, exp(x) - y, guard=False),
        "assumes the C library's ulps for gamma": Kernel("f", domains, gamma(y)),
    }
    for words, kernel in known.items():
        view = KernelView(kernel)
        assert words in view.doc
        assert (view.parts[0].doubt is None) == words.startswith(("bounded", "sampled"))


def test_a_tolerance_needs_no_caveat_in_compile_kernel():
    kernel = compile_kernel("f", [x], x - sin(x), tolerance=1e-3)
    assert kernel.accuracy == "guarded" and "within 0.001" in kernel.__doc__
    assert kernel(1e-30) == pytest.approx(1e-90 / 6, rel=1e-3)
