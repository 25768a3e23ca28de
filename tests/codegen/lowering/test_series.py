"""Sums, products and recurrences of run-time length, against closed forms in mpmath."""

import mpmath as mp
import numpy as np
import pytest
from sympy import (
    IndexedBase,
    Max,
    Piecewise,
    Product,
    Sum,
    binomial,
    exp,
    factorial,
    floor,
    log,
    oo,
    sin,
    symbols,
)

from relsym.codegen import POSITIVE, Domain, Kernel, Recurrence, measure_accuracy

x, y, a, b = symbols("x y a b")
i, j, m, n = symbols("i j m n", integer=True)
T, W = IndexedBase("T", shape=(n,)), IndexedBase("W", shape=(n,))
# Lambert's fraction for tan, from the inside out.
fraction = Recurrence(x**2 / (2 * (m - i) + 1 - y), y, i, 0, m)

CASES = {
    "poisson_head": (
        [x, m],
        exp(-x) * Sum(x**i / factorial(i), (i, 0, m)),
        lambda x, m: mp.gammainc(m + 1, x, mp.inf, regularized=True),
        [(0.5, 0), (3, 7), (0, 4), (1000, 1000), (2000, 1800), (1e-30, 3), (5000, 20)],
    ),
    "poisson_tail": (
        [x, m],
        Sum(exp(-x) * x**i / factorial(i), (i, m, oo)),
        lambda x, m: mp.gammainc(m, 0, x, regularized=True),
        [(0.5, 1), (1e-9, 5), (900, 3), (300, 400), (0, 2), (2, 200)],
    ),
    "votes": (
        [x, m, n],
        Sum(binomial(n, i) * x**i * (1 - x) ** (n - i), (i, m, n)),
        lambda x, m, n: mp.betainc(m, n - m + 1, 0, x, regularized=True),
        [(0.3, 2, 3), (1e-20, 3, 10), (0.5, 700, 1500), (1, 2, 5), (0, 2, 5), (0.999, 1, 400)],
    ),
    "alternating": (
        [x],
        Sum((-x) ** i / factorial(i), (i, 0, oo)),
        lambda x: mp.exp(-x),
        [(0.1,), (20,), (200,), (-30,)],
    ),
    "with_a_zero_term": (
        [x],
        Sum(i * x**i, (i, 0, oo)),
        lambda x: x / (1 - x) ** 2,
        [(0.5,), (-0.9,), (0.99,), (1e-200,)],
    ),
    "theta": (
        [x],
        Sum(exp(-x * i**2), (i, -oo, oo)),
        lambda x: mp.jtheta(3, 0, mp.exp(-x)),
        [(1,), (1e-2,), (900,)],
    ),
    "late_peak": (
        [x],
        Sum(exp(-((i - x) ** 2)), (i, 0, oo)),
        lambda x: mp.jtheta(3, 0, 1 / mp.e),
        [(100,), (2000,)],
    ),
    "waves": (
        [x, y],
        Sum(x**i * sin(i * y), (i, 1, oo)),
        lambda x, y: x * mp.sin(y) / (1 - 2 * x * mp.cos(y) + x * x),
        [(0.5, 1), (0.9, np.pi / 2), (0, 1)],
    ),
    "hurwitz": (
        [x, y],
        Sum((i + x) ** -y, (i, 0, oo)),
        lambda x, y: mp.zeta(y, x),
        [(1, 2), (0.25, 1.5), (1e6, 3), (2, 40)],
    ),
    "backwards": (
        [m, n],
        Sum(i**2, (i, m, n)),
        lambda m, n: (n * (n + 1) * (2 * n + 1) - (m - 1) * m * (2 * m - 1)) / 6,
        [(1, 10), (3, 2), (7, 2), (-4, 4), (1, 10**5)],
    ),
    "nested": (
        [x, m],
        Sum(Sum(x**j, (j, 0, i)), (i, 0, m)),
        lambda x, m: (m + 1 - x * (1 - x ** (m + 1)) / (1 - x)) / (1 - x),
        [(0.5, 0), (0.3, 12), (-2, 9)],
    ),
    "rounded_limit": (
        [x, y],
        Sum(i, (i, 0, floor(x / y))),
        lambda x, y: mp.floor(x / y) * (mp.floor(x / y) + 1) / 2,
        [(1, 0.1), (1, 0.25), (7.5, 2)],
    ),
    "rising": (
        [x, m],
        Product(x + i, (i, 0, m - 1)),
        mp.rf,
        [(0.5, 0), (2.5, 30), (-3, 2), (-3, 6)],
    ),
    "there_and_back": (
        [x, m],
        Product(x ** (m - 2 * i), (i, 0, m)),
        lambda x, m: 1,
        [(10, 80), (1e-3, 60)],
    ),
    "euler": ([x], Product(1 - x**i, (i, 1, oo)), mp.qp, [(0.5,), (0.9,), (1e-30,)]),
    "tangent": (
        [x, m],
        x / (1 - fraction),
        lambda x, m: mp.tan(x),
        [(0.5, 20), (1e-10, 3), (10, 60)],
    ),
    "chebyshev": (
        [x, m],
        Recurrence([b, 2 * x * b - a], [a, b], i, [1, x], m)[0],
        lambda x, m: mp.chebyt(m, x),
        [(0.3, 0), (0.3, 7), (0.9, 300), (3, 200)],
    ),
    "chaos": (
        [x, m],
        Recurrence(4 * y * (1 - y), y, i, x, m),
        lambda x, m: mp.sin(2**m * mp.asin(mp.sqrt(x))) ** 2,
        [(0.3, 5), (0.3, 40), (0.3, 150)],
    ),
    "leading_zeros": (
        [x, m],
        Sum(binomial(i, m) * x**i, (i, 0, oo)),
        lambda x, m: x**m / (1 - x) ** (m + 1),
        [(0.5, 2), (0.1, 0)],
    ),
    "mixture": (
        [a, b],
        Sum(i * (exp(-a) * a**i + exp(-b) * b**i) / factorial(i), (i, 0, oo)),
        lambda a, b: a + b,
        [(1, 200)],
    ),
    "backorders": (
        [x],
        Sum(Max(i - x, 0) * exp(-x) * x**i / factorial(i), (i, 0, oo)),
        lambda x: mp.exp(-x) * x ** (x + 1) / mp.factorial(x),
        [(3,), (5000,)],
    ),
    "switched_on": (
        [x, m],
        Sum(Piecewise((x**i, i >= m), (0, True)), (i, 0, oo)),
        lambda x, m: x**m / (1 - x),
        [(0.5, 7)],
    ),
    "floats": (
        [x],
        Sum((-1) ** i * binomial(20, i) * exp(-0.1 * i * x), (i, 0, 20)),
        lambda x: (-mp.expm1(-0.1 * x)) ** 20,
        [(1,)],
    ),
    "warm": (
        [a, b],
        Sum(Product(a + j * b, (j, 0, i - 1)) / factorial(i) / 4**i, (i, 0, oo)),
        lambda a, b: (1 - b / 4) ** (-a / b) if b else mp.exp(a / 4),
        [(1, 0.5), (1, 0)],
    ),
    "in_a_branch": (
        [x],
        Piecewise((Sum(x**i, (i, 0, oo)), x**2 < 1), (0, True)),
        lambda x: 1 / (1 - x) if x * x < 1 else 0,
        [(0.5,), (3,)],
    ),
}
LOGS = Sum(log(1 + x * T[i]) * W[i], (i, 0, n - 1))
OTHERS = [
    Kernel("geometric", [x], Sum(x**i, (i, 0, oo))),
    Kernel("endless", [x], Sum(sin(i * x), (i, 0, oo))),
    Kernel("unguarded", [x], Sum(x**i, (i, 0, oo)), guard=False),
    Kernel("logs", dict.fromkeys([x, T, W], Domain(1e-6, 1e3, POSITIVE)), LOGS, gradient=[x, T]),
    Kernel("series_of", [T], Product(T[i], (i, 0, n - 1)), gradient=[T]),
    Kernel("element", [T, m], T[m]),
]


@pytest.fixture(scope="module")
def kernels(compile_together):
    return compile_together([*(Kernel(name, *case[:2]) for name, case in CASES.items()), *OTHERS])


@pytest.mark.parametrize("name", CASES)
def test_against_a_closed_form(kernels, name):
    *_, truth, points = CASES[name]
    with mp.workdps(120):
        expected = [float(truth(*map(mp.mpf, point))) for point in points]
    kernel = getattr(kernels, name)
    together = kernel(*np.array(points, dtype=float).T)
    assert together == pytest.approx(expected, rel=1e-12, abs=1e-292)
    assert [kernel(*map(float, point)) for point in points] == list(together)


@pytest.mark.parametrize(
    "name", ["poisson_head", "hurwitz", "tangent", "chebyshev", "euler", "theta", "nested"]
)
def test_the_reference_needs_no_help(name):
    from relsym.codegen.measuring.reference import true_values

    symbols, formula, truth, points = CASES[name]
    with mp.workdps(50):
        expected = truth(*map(mp.mpf, points[0]))
    assert float(true_values(Kernel(name, symbols, formula), points[0])[0]) == pytest.approx(
        float(expected), rel=1e-15
    )


def test_ordinary_points_stay_in_doubles(kernels):
    assert kernels.poisson_head.rungs(np.linspace(0.1, 1200, 50), 1000.0)["double"] == 1
    assert kernels.poisson_tail.rungs(np.linspace(0.1, 50, 50), 20.0)["double"] == 1
    assert kernels.votes.rungs(np.linspace(0.01, 0.99, 50), 3.0, 40.0)["double"] == 1


@pytest.mark.parametrize(
    ("name", "point", "cause"),
    [
        ("geometric", (1.5,), "the sum over i diverges"),
        ("geometric", (-1.0,), "the sum over i diverges"),
        ("unguarded", (1.5,), "the sum over i diverges"),
        ("hurwitz", (1.0, 1.0), "diverges"),
        ("endless", (1.0,), "the sum over i has not converged"),
        ("poisson_head", (1.0, 2.5), "limits of the sum over i are not whole"),
        ("poisson_head", (1.0, 1e12), "more than 10,000,000 steps"),
        ("chaos", (0.3, -1.0), "negative count"),
        ("element", ([1.0, 2.0], 2.0), "outside the array"),
    ],
)
def test_a_failure_is_nan_and_has_a_name(kernels, name, point, cause):
    assert np.isnan(getattr(kernels, name)(*point))
    with pytest.raises(ValueError, match=f"{name} has no value.*{cause}"):
        getattr(kernels.checked, name)(*point)


@pytest.mark.parametrize("value", [np.nan, np.inf, -np.inf, 1e308, 5e-324])
def test_every_loop_ends(kernels, value):
    for name in ("poisson_head", "rising", "chebyshev", "nested"):
        assert np.shape(getattr(kernels, name)([value, 1.0], [2.0, value])) == (2,)


def test_arrays_broadcast_as_a_generalised_ufunc(kernels):
    assert kernels.logs.signature == "(),(n),(n)->(),(),(n)"
    source = np.random.default_rng(3)
    for length in (0, 1, 4, 37):
        at, times, weights = (
            source.random((5, 1)),
            source.random((3, 2 * length))[:, ::-2],
            source.random(length),
        )
        value, by_x, by_times = kernels.checked.logs(at, times, weights)
        grown = 1 + at[..., None] * times
        assert value == pytest.approx(
            (np.log1p(at[..., None] * times) * weights).sum(-1), rel=1e-13
        )
        assert by_x == pytest.approx((times * weights / grown).sum(-1), rel=1e-13)
        assert by_times == pytest.approx(at[..., None] * weights / grown, rel=1e-13)


def test_arrays_are_checked_and_measured(kernels):
    with pytest.raises(ValueError, match="W must be positive and finite; got -2"):
        kernels.checked.logs(1.0, [1, 2], [1, -2])
    with pytest.raises(ValueError, match="mismatch"):
        kernels.logs(1.0, [1, 2], [1, 2, 3])
    assert measure_accuracy(OTHERS[3], kernels.logs, 20).passed
    (low, high), _, (lows, highs) = kernels.logs.enclosure(1.0, [1, 3], [1, 1])
    assert low < np.log(8) + 1e-15 and np.log(8) - 1e-15 < high
    assert list(lows) == list(highs) == [0.5, 0.25]


def test_the_gradient_of_a_product_survives_a_zero_factor(kernels):
    assert list(kernels.series_of([2.0, 0.0, 5.0])[1]) == [0, 10, 0]
    assert list(kernels.series_of([2.0, 3.0, 5.0])[1]) == [15, 10, 6]
