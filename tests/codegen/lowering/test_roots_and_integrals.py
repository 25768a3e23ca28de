"""Roots and integrals, against closed forms in mpmath."""

import mpmath as mp
import numpy as np
import pytest
from sympy import (
    Abs,
    Integral,
    LambertW,
    Max,
    Piecewise,
    Sum,
    exp,
    latex,
    log,
    oo,
    sin,
    sqrt,
    symbols,
    tan,
)

from relsym.codegen import Kernel, Root
from relsym.codegen.measuring.reference import true_values

x, y, u, v, a, b = symbols("x y u v a b")
i = symbols("i", integer=True)
circle = Root([u**2 + v**2 - a**2, v - b * u], [u, v], [a, a])

CASES = {
    "quantile": (
        [a, b],
        Root(1 - exp(-(x**b)) - a, x, 0, oo),
        lambda a, b: (-mp.log1p(-a)) ** (1 / b),
        [(0.5, 2), (1e-200, 1), (1e-20, 0.1), (1 - 1e-15, 0.02), (0, 2)],
    ),
    "cube": (
        [a],
        Root(x**3 - a, x, -oo, oo),
        lambda a: mp.sign(a) * mp.cbrt(abs(a)),
        [(8,), (-1e-250,), (1e300,), (0,)],
    ),
    "flat": (
        [a],
        Root(x**3 - 3 * x**2 + 3 * x - 1 - a, x, -5, 7),
        lambda a: 1 + mp.cbrt(a),
        [(1,), (1e-12,), (1e-40,)],
    ),
    "no_value_at_an_end": (
        [a],
        Root(x * log(x) - a, x, 0, oo),
        lambda a: a / mp.lambertw(a),
        [(3,), (1e100,)],
    ),
    "lambert": (
        [a],
        LambertW(a),
        mp.lambertw,
        [(1,), (0,), (1e-200,), (1e300,), (-0.3,), (-0.36787944,)],
    ),
    "lower_lambert": ([a], LambertW(a, -1), lambda a: mp.lambertw(a, -1), [(-0.3,), (-1e-200,)]),
    "system": (
        [a, b],
        circle[1],
        lambda a, b: a * b / mp.sqrt(1 + b * b),
        [(1, 2), (1e-20, 0.3), (1e9, 1e-6)],
    ),
    "of_a_sum": (
        [a],
        Root(Sum(x**i, (i, 1, oo)) - a, x, 0, 0.99),
        lambda a: a / (1 + a),
        [(0.5,), (1e-30,)],
    ),
    "any_scale": (
        [a],
        Integral(u * exp(-a * u), (u, 0, oo)),
        lambda a: a**-2,
        [(1,), (1e-9,), (1e30,), (1e-100,)],
    ),
    "singular_ends": (
        [a, b],
        Integral(u ** (a - 1) * (1 - u) ** (b - 1), (u, 0, 1)),
        mp.beta,
        [(0.5, 0.5), (0.1, 3), (2, 0.02), (400, 300)],
    ),
    "arc": ([a], Integral(1 / sqrt(a**2 - u**2), (u, -a, a)), lambda a: mp.pi, [(1,), (1e-7,)]),
    "peak": (
        [a, b],
        Integral(exp(-(((u - a) / b) ** 2)), (u, -oo, oo)),
        lambda a, b: b * mp.sqrt(mp.pi),
        [(0, 1), (1e6, 1e-3), (-3, 1e-12), (2, 1e8)],
    ),
    "hidden_peak": (
        [a],
        Integral(exp(a * log(u) - u - a * log(a) + a), (u, 0, oo)),
        lambda a: mp.gamma(a + 1) * (mp.e / a) ** a,
        [(3,), (1000,)],
    ),
    "limits": (
        [a, b],
        Integral(exp(-(u**2)), (u, a, b)),
        lambda a, b: mp.sqrt(mp.pi) / 2 * (mp.erfc(a) - mp.erfc(b)),
        [
            (0, 1),
            (2, -1),
            (1, 1),
            (20, np.inf),
            (-np.inf, np.inf),
            (0, 1e9),
            (1, 1 + 1e-13),
            (40, 41),
        ],
    ),
    "kinks": (
        [a],
        Integral(Abs(u - a) + Piecewise((1, u < a / 3), (0, True)) + Max(u, 2 * a), (u, 0, 1)),
        lambda a: (a * a + (1 - a) ** 2) / 2 + a / 3 + (1 + 4 * a * a) / 2,
        [(0.3,), (0.1,)],
    ),
    "window": (
        [a],
        Integral(Piecewise((exp(-u), (u > a) & (u < a + 1)), (0, True)), (u, 0, oo)),
        lambda a: mp.exp(-a) - mp.exp(-a - 1),
        [(3,), (500,)],
    ),
    "two_weibulls": (
        [a, b],
        Integral(exp(-u) + b * (u / a) ** b / u * exp(-((u / a) ** b)), (u, 0, oo)),
        lambda a, b: 2,
        [(1e6, 10)],
    ),
    "many_normals": (
        [a],
        Integral(Sum(exp(-((u - a * i) ** 2)), (i, 0, 19)), (u, -oo, oo)),
        lambda a: 20 * mp.sqrt(mp.pi),
        [(100,)],
    ),
    "cancelling": (
        [a],
        Integral(sin(u), (u, -1, a)),
        lambda a: mp.cos(1) - mp.cos(a),
        [(3,), (1 + 1e-6,), (1 + 1e-15,), (60,)],
    ),
    "power_tail": (
        [a],
        Integral(u**-a, (u, 1, oo)),
        lambda a: 1 / (a - 1),
        [(2,), (1.1,), (1.01,)],
    ),
    "twice": (
        [a],
        Integral(exp(-a * u * v), (u, 0, 1), (v, 0, 1)),
        lambda a: (mp.euler + mp.log(a) + mp.e1(a)) / a,
        [(2,)],
    ),
    "median_of_an_integral": (
        [a],
        Root(Integral(exp(-(u**2)), (u, 0, x)) - a, x, 0, 5),
        lambda a: mp.erfinv(2 * a / mp.sqrt(mp.pi)),
        [(0.4,)],
    ),
}
OTHERS = [
    Kernel("square", [a], Root(x**2 - a, x, 0, 2), gradient=[a]),
    Kernel("pole", [a], Root(tan(x) - a, x, 1, 2)),
    Kernel("jump", [a], Root(Piecewise((-1, x < a), (1, True)), x, 0, 1)),
    Kernel("apart", [a], Root([u**2 + a, v - u], [u, v], [1, 1])[0]),
    Kernel("wave", [a], Integral(sin(a * u), (u, 0, oo))),
    Kernel("moving", [a, b], Integral(exp(-a * u), (u, b, 2 * b)), gradient=[a, b]),
    Kernel("turning", [a, b], circle[0], gradient=[a, b]),
]


@pytest.fixture(scope="module")
def kernels(compile_together):
    return compile_together([*(Kernel(name, *case[:2]) for name, case in CASES.items()), *OTHERS])


@pytest.mark.parametrize("name", CASES)
def test_against_a_closed_form(kernels, name):
    *_, truth, points = CASES[name]
    with mp.workdps(80):
        expected = [float(mp.re(truth(*map(mp.mpf, point)))) for point in points]
    kernel = getattr(kernels, name)
    together = kernel(*np.array(points, dtype=float).T)
    assert together == pytest.approx(expected, rel=1e-12, abs=1e-292)
    assert kernel(*map(float, points[0])) == together[0]


@pytest.mark.parametrize(
    "name", ["quantile", "system", "any_scale", "singular_ends", "peak", "kinks", "power_tail"]
)
def test_the_reference_and_the_enclosure_agree_with_it(kernels, name):
    symbols, formula, truth, points = CASES[name]
    with mp.workdps(50):
        expected = truth(*map(mp.mpf, points[1]))
        assert abs(true_values(Kernel(name, symbols, formula), points[1])[0] / expected - 1) < 1e-16
        low, high = getattr(kernels, name).enclosure(*points[1])
        assert low <= expected <= high and high - low < 1e-15 * high


def test_ordinary_points_stay_in_doubles(kernels):
    spread = np.geomspace(1e-9, 0.9, 40)
    assert kernels.quantile.rungs(spread, 1.5)["double"] == 1
    assert kernels.any_scale.rungs(spread)["double"] == 1
    assert kernels.peak.rungs(3.0, spread)["double"] == 1
    assert kernels.singular_ends.rungs(0.5, 0.5 + spread)["double"] == 1
    assert kernels.system.rungs(spread, 2.0)["double"] == 1


@pytest.mark.parametrize(
    ("name", "point", "cause"),
    [
        ("square", (5.0,), "equation for x has no sign change"),
        ("lambert", (-1.0,), "no sign change"),
        ("pole", (0.0,), "a jump or a pole"),
        ("jump", (0.3,), "a jump or a pole"),
        ("apart", (1.0,), "Newton's method does not converge"),
        ("power_tail", (1.0,), "integral over u diverges"),
        ("singular_ends", (-0.5, 1.0), "integral over u diverges"),
        ("wave", (1.0,), "integral over u diverges"),
    ],
)
def test_a_failure_is_nan_and_has_a_name(kernels, name, point, cause):
    assert np.isnan(getattr(kernels, name)(*point)).all()
    with pytest.raises(ValueError, match=cause):
        getattr(kernels.checked, name)(*point)


def test_gradients_pass_through(kernels):
    assert kernels.square(2.0) == pytest.approx((2**0.5, 0.5 / 2**0.5), rel=1e-13)
    for kernel, truth in (
        (kernels.moving, lambda a, b: (mp.exp(-a * b) - mp.exp(-2 * a * b)) / a),
        (kernels.turning, lambda a, b: a / mp.sqrt(1 + b * b)),
    ):
        with mp.workdps(40):
            expected = [
                float(mp.diff(truth, (0.7, 1.9), order)) for order in ((0, 0), (1, 0), (0, 1))
            ]
        assert kernel(0.7, 1.9) == pytest.approx(expected, rel=1e-12)


def test_a_root_is_mathematics():
    root = Root(x**2 - a, x, 0, oo)
    assert root.free_symbols == {a}
    assert latex(root) == r"\left(x \in \left[0, \infty\right] : - a + x^{2} = 0\right)"
    assert root.subs(x, 3) == root
    assert float(root.subs(a, x).subs(x, 9)) == 3
    assert float(root.diff(a).subs(a, 4)) == 0.25
