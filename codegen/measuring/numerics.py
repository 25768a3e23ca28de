"""Sums, roots and integrals in mpmath, by other methods than those of the kernels."""

import heapq
from collections.abc import Callable, Sequence
from functools import cache
from itertools import count, pairwise
from typing import Any

import mpmath
from mpmath import inf, mp, mpf
from mpmath.calculus.quadrature import GaussLegendre

MOST_TERMS = 200_000
MOST_PANELS = 3000
Function = Callable[[Any], Any]


class Unsettled(ArithmeticError):
    """The construct has no value, or none that could be found."""


def _goal() -> Any:
    """Far fewer digits than are worked with, which leaves room for cancellation in the formula."""
    return mpf(10) ** -(mp.dps // 4 + 10)


def series_terms(term: Function, first: int) -> list[Any]:
    """The terms of an infinite sum, until a long run of them is negligible."""
    terms, top, run = [], mpf(0), 0
    for k in range(MOST_TERMS):
        terms.append(term(mpf(first + k)))
        top = max(top, abs(terms[-1]))
        run = run + 1 if abs(terms[-1]) * (k + 1) <= mp.eps * top else 0
        if run > (10 + k // 4 if top else 2000):
            return terms
    raise Unsettled


def slow_series(term: Function, first: int, past: Any) -> Any:
    """A sum of terms that fall as a power once they are well past their last singularity."""
    cut = int(max(first, past)) + 20 * mp.dps
    if cut - first > MOST_TERMS:
        raise Unsettled
    head = mpmath.fsum(term(mpf(k)) for k in range(first, cut))
    return head + mpmath.sumem(
        term, [cut, inf], tol=_goal() * abs(head), integral=integral(term, mpf(cut), inf, [])
    )


def _middle(low: Any, high: Any) -> Any:
    if low < 0 < high:
        return mpmath.ldexp(high, -4 * mp.prec)
    near, far = sorted(map(abs, (low, high)))
    return (low + high) / 2 if far < 4 * near else mpmath.sqrt(near * far) * mpmath.sign(low + high)


def bracketed_root(f: Function, low: Any, high: Any) -> Any:
    """By bisection, in the exponent at first, and then by Ridders's method."""
    huge = mpf(2) ** 1100
    ends = []
    for end, inward in zip(sorted((low, high)), (1, -1), strict=True):
        if not mpmath.isinf(end):
            try:
                if f(end) == 0:
                    return end
            except (ArithmeticError, ValueError, TypeError):
                pass
        ends.append(
            -inward * huge
            if mpmath.isinf(end)
            else end + inward * (abs(end) * 16 * mp.eps or 1 / huge)
        )
    a, b = ends
    fa, fb = f(a), f(b)
    if not fa * fb <= 0:
        raise Unsettled
    start = min(abs(fa), abs(fb))
    for _ in range(200 + 2 * mp.prec):
        if max(abs(a), abs(b)) < 4 / huge:
            return mpf(0)
        trials = [(x := _middle(a, b), fx := f(x))]
        if fx and b - a < abs(x) / 4 and mpmath.isfinite(fa * fb):
            guess = x + (x - a) * mpmath.sign(fa - fb) * fx / mpmath.sqrt(fx * fx - fa * fb)
            near = abs(guess) * 256 * mp.eps
            trials += [(each, f(each)) for each in (guess - near, guess + near) if a < each < b]
        for x, fx in trials:
            if fx == 0:
                return x
            if a < x < b:
                a, fa, b, fb = (x, fx, b, fb) if fx * fa > 0 else (a, fa, x, fx)
        if b - a <= 1024 * mp.eps * abs(a):
            if min(abs(fa), abs(fb)) > start:
                break
            return (a + b) / 2
    raise Unsettled


def system_root(residuals: Function, slopes: Function, start: Sequence[Any]) -> list[Any]:
    """By Newton's method, whose step is halved until the next would be shorter."""
    x = mpmath.matrix(start)
    for _ in range(400):
        jacobian = mpmath.matrix(slopes(list(x)))
        step = mpmath.lu_solve(jacobian, residuals(list(x)))
        if all(
            abs(dx) <= mp.eps**0.7 * abs(value) + mp.eps**8
            for dx, value in zip(step, x, strict=True)
        ):
            return list(x - step)
        for halvings in range(60):
            trial = x - step / 2**halvings
            try:
                left = mpmath.lu_solve(jacobian, residuals(list(trial)))
            except (ArithmeticError, ValueError, TypeError):
                continue
            if mpmath.norm(left) < mpmath.norm(step):
                break
        x = trial
    raise Unsettled


@cache
def _nodes(degree: int, bits: int) -> list[tuple[Any, Any]]:
    return GaussLegendre(mp).calc_nodes(degree, bits)


def _panel(g: Function, low: Any, high: Any) -> tuple[Any, Any]:
    """The integral by 24 Gauss nodes, and its distance from that by 12."""
    middle, half = (low + high) / 2, (high - low) / 2
    rough, fine = (
        half * mpmath.fsum(w * g(middle + half * x) for x, w in _nodes(k, mp.prec)) for k in (3, 4)
    )
    return fine, abs(fine - rough)


def _side(f: Function, anchor: Any, direction: int, width: Any) -> tuple[Function, list[Any]]:
    """The integrand in the logarithm of the distance from an end, and the edges of its panels."""

    def g(s: Any) -> Any:
        distance = mpmath.exp(s)
        with mpmath.extraprec(max(0, mpmath.mag(anchor) - mpmath.mag(distance)) if anchor else 0):
            return f(anchor + direction * distance) * distance

    top = mpmath.log(width)
    origin = top if top < inf else mpf(0)
    sizes = {origin: abs(g(origin))}
    for way in (-1, 1)[: 1 + (top == inf)]:
        s, negligible = origin, 0
        for k in count():
            s += way * (1 + k * k // 16)
            sizes[s] = abs(g(s))
            most = max(sizes.values())
            negligible = negligible + 1 if sizes[s] <= most * _goal() / 1000 else 0
            if negligible >= (2 if most else 36):
                break
            if k > 70:
                raise Unsettled
    places, least = sorted(sizes), max(sizes.values()) * _goal() / 1000
    kept = [k for k, s in enumerate(places) if sizes[s] > least] or [0]
    edges = places[max(kept[0] - 1, 0) : kept[-1] + 2]
    return g, [*edges[:-1:2], edges[-1]]


def integral(f: Function, low: Any, high: Any, breaks: Sequence[Any]) -> Any:
    """By Gauss's rule on panels, of which the worst is halved until all agree."""
    if high < low:
        return -integral(f, high, low, breaks)
    inside = [
        each for each in [*breaks, *[mpf(0)] * (low == -inf and high == inf)] if low < each < high
    ]
    panels: list[tuple[Any, ...]] = []
    order = count()

    def add(g: Function, a: Any, b: Any) -> None:
        value, error = _panel(g, a, b)
        heapq.heappush(panels, (-error, next(order), value, g, a, b))

    for a, b in pairwise(sorted({low, *inside, high})):
        for anchor, direction in ((a, 1), (b, -1)):
            if not mpmath.isinf(anchor):
                g, edges = _side(f, anchor, direction, (b - a) / 2)
                for left, right in pairwise(edges):
                    add(g, left, right)
    # The finer rule has about twice the digits on which the two agree.
    while panels and -panels[0][0] > _goal() ** 0.6 * sum(abs(each[2]) for each in panels):
        if len(panels) > MOST_PANELS:
            raise Unsettled
        *_, g, a, b = heapq.heappop(panels)
        add(g, a, (a + b) / 2)
        add(g, (a + b) / 2, b)
    return mpmath.fsum(each[2] for each in panels)
