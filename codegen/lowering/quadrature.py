"""Loops for an integral: the double-exponential rule on each piece between its breakpoints.

A node's distance from the nearer end is e^s or its share of the width, with s = centre + k sinh t.
A coarse scan centres the rule on the integrand's own scale, and finds the range of t that matters.
The trapezoid rule on that range is then halved until it settles.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import sympy

from relsym.codegen.describing.constructs import free_names, one_limit
from relsym.codegen.errors import CodegenError
from relsym.codegen.lowering.arithmetic import Lowering
from relsym.codegen.lowering.breakpoints import MOST_BREAKPOINTS, Breakpoints
from relsym.codegen.lowering.graph import IMPRECISE, Failure
from relsym.codegen.lowering.values import Rounds, Value, greatest, least

MOST_NODES = 2**15
_SCAN_STEP = 0.5
_MOST_SCANS = 4
_FEWEST_NODES = 24
# The change from the last halving overstates the error by far, so it need not be as small.
_SETTLED = 32


@dataclass
class _Piece:
    lowering: Lowering
    formula: Breakpoints
    left: Value
    right: Value

    @property
    def precise(self) -> bool:
        return self.lowering.target.arithmetic != "double"

    def term(self, centre: Value, t: Value) -> tuple[Value, Value, Value]:
        """The integrand times du/dt, the integrand alone, and whether the node is far out."""
        left, right = self.left, self.right
        finite = left.is_finite() & right.is_finite()
        growth, k = t.exp(), finite.select(1.5, 0.75)
        s, pace = centre + k * (growth - 1 / growth), k * (growth + 1 / growth)
        from_left = finite.pick(s < 0, left.is_finite())
        near = finite.select(-abs(s), s).exp()
        share = finite.select(1 / (1 + near), 1)
        distance = near * (share * finite.select(right - left, 1))
        anchor, offset = from_left.select(left, right), from_left.select(distance, -distance)
        given = {self.formula.u: anchor + offset}
        for point, name in self.formula.gaps.items():
            place = self.lowering.value(point)
            given[name] = anchor.equals(place).select(offset, (anchor - place) + offset)
        f = self.lowering.value(self.formula.integrand, given)
        return f * (distance * share * pace), f, ~finite & (s > 0)

    def scan(self, runs: Value) -> Sequence[Value]:
        """The centre, the ends of the range of t, and whether the integrand was zero throughout."""
        outer = Rounds(runs)
        centre, proposed, count = outer.rough(0), outer.rough(0), outer.rough(0)
        results = [outer.rough(0) for _ in range(3)]

        # Outwards from the middle, so that the largest term tends to come early.
        inner = Rounds(runs)
        t, top, best, zero = map(inner.rough, (0, 0, 0, 1))
        first, last = inner.rough(math.inf), inner.rough(-math.inf)
        term, f, far = self.term(proposed, t)
        size = abs(term).mid()
        if self.precise:
            # A wave too fast to follow is known only by its size.
            size += (far & term.error().is_finite()).select(term.error(), 0)
        matters = (size > 0) & (size >= top * t.precision("goal") / 16)
        best, *found, _, _ = inner.run(
            t <= t.precision("reach"),
            (best, (size > top).select(t, best)),
            (first, matters.select(least(first, t), first)),
            (last, matters.select(greatest(last, t), last)),
            (zero, f.apply("zero").select(zero, 0)),
            (top, (size > top).select(size, top)),
            (t, (t > 0).select(-t, _SCAN_STEP - t)),
        )
        k = (self.left.is_finite() & self.right.is_finite()).select(1.5, 0.75)
        moves = (abs(best) > 1) & (abs(best) < best.precision("reach"))
        return outer.run(
            runs & (count < _MOST_SCANS),
            (centre, proposed),
            *zip(results, found, strict=True),
            (proposed, proposed + k * (best.exp() - (-best).exp())),
            (count, moves.select(count + 1, _MOST_SCANS)),
        )[:4]

    def trapezoid(
        self, centre: Value, start: Value, stop: Value, runs: Value, before: Value
    ) -> Sequence[Value]:
        """The integral, that of the integrand's size, the last change, and whether it settled."""
        outer = Rounds(runs)
        total, step = outer.state(0), outer.rough(_SCAN_STEP / 2, 0, 1)
        size, change, settled, started = (outer.rough(0, 0) for _ in range(4))

        inner = Rounds(runs)
        t = inner.rough(start + started * step, -16, 16)
        part, part_size = inner.state(0), inner.rough(0, 0)
        term = self.term(centre, t)[0]
        part, part_size, _ = inner.run(
            t <= stop,
            (part, part + term),
            (part_size, part_size + abs(term)),
            (t, t + (1 + started) * step),
        )
        new, new_size = 0.5 * total + step * part, 0.5 * size + step * part_size
        moved, nodes = abs(new - total).mid(), (stop - start) / step
        allowed = _SETTLED * step.precision("goal") * (new_size + before) + 2 * new.error()
        enough = (started > 0) & (nodes >= _FEWEST_NODES) & ((new_size > 0) | (new.error() > 0))
        return outer.run(
            runs & settled.equals(0) & (nodes <= MOST_NODES),
            (total, new),
            (size, new_size),
            (change, moved),
            (settled, ((enough & (moved <= allowed)) | ~new.is_finite()).select(1, 0)),
            (step, step / 2),
            (started, 1),
        )[:4]

    def integral(self, before: Value) -> tuple[Value, Value]:
        """Its value and size, where those of the pieces `before` it make its error matter less."""
        what = f"the integral over {self.formula.u}"
        runs = self.left < self.right
        centre, first, last, zero = self.scan(runs)
        reach, seen = first.precision("reach"), first <= last
        # With nothing seen in doubles, wider exponents are a quicker way to look than more nodes.
        patient = seen.truth(self.precise)
        vanishes = (zero > 0) & seen.truth(self.formula.complete)
        diverges = seen & ((first <= -reach) | (last >= reach))
        start, stop = seen.select(first - _SCAN_STEP, -3), seen.select(last + _SCAN_STEP, 3)
        goes = runs & ~vanishes & ~diverges & (seen | patient)
        total, size, change, settled = self.trapezoid(centre, start, stop, goes, before)
        total = total.widened(change + size * size.precision("goal") / 4)
        unsettled = Failure(f"{what} has not converged with {MOST_NODES:,} nodes", True)
        total = total.unless(settled.equals(0), unsettled).unless(~seen & ~patient, IMPRECISE)
        total = total.unless(
            diverges, Failure(f"{what} diverges, or converges too slowly", retry=True)
        )
        return (runs & ~vanishes).select(total, 0), (runs & ~vanishes).select(size, 0)


def _sorted(points: list[Value]) -> list[Value]:
    for end in reversed(range(len(points))):
        for k in range(end):
            a, b = points[k : k + 2]
            points[k : k + 2] = (b < a).select(b, a), (b < a).select(a, b)
    return points


def _by_component(f: sympy.Expr, limit: tuple[sympy.Expr, ...]) -> sympy.Sum | None:
    """The integral of a mixture as a sum of integrals, so that each finds its own peak."""
    factors = sympy.Mul.make_args(f)
    for each in (x for x in factors if isinstance(x, sympy.Sum)):
        term, index, *ends = one_limit(each)
        rest, span = sympy.Mul(*(x for x in factors if x is not each)), sympy.Tuple(*ends)
        apart = index not in free_names(sympy.Tuple(rest, *limit)) and not span.has(limit[0])
        if apart and not span.has(sympy.oo, -sympy.oo):
            return sympy.Sum(sympy.Integral(rest * term, limit), (index, *ends))
    return None


def integrated(lowering: Lowering, node: sympy.Integral) -> Value:
    f, u, a, b = one_limit(node)
    if (mixture := _by_component(f, (u, a, b))) is not None:
        return lowering.target.construct(lowering, mixture)
    lowering.graph.assumptions[
        f"the rule's own estimate of its error in the integral over {u}, and no narrow peak away "
        "from the points that the formula shows"
    ] = None
    formula = Breakpoints.of(f, u)
    if len(formula.points) > MOST_BREAKPOINTS:
        raise CodegenError(
            f"the integrand over {u} may peak or bend at more than {MOST_BREAKPOINTS} points; "
            "state it as a sum of integrals"
        )
    given = lowering.value(a), lowering.value(b)
    ranges = [lowering.target.ranges[each.number] for each in given]
    reverse = given[0].truth(False) if ranges[0].high <= ranges[1].low else given[1] < given[0]
    low, high = reverse.select(given[1], given[0]), reverse.select(*given)
    # Infinity may come as an argument, and a piece can have only one infinite end.
    both_sides = (ranges[0] | ranges[1]).sign == 0 and not (a.is_finite or b.is_finite)
    inside, split = [], low.truth(False)
    for each in (x for x in formula.points if x not in (a, b)):
        # Any point will do for a split, unless distances are measured from it.
        point = lowering.value(each) if each in formula.gaps else lowering.value(each).mid()
        within = (low < point) & (point < high)
        if within.constant is not False:
            inside.append(within.select(point, low))
            split |= within
    if both_sides and split.constant is not True:
        inside.append((split | low.is_finite() | high.is_finite()).select(low, 0))
    edges = [low, *_sorted(inside), high]
    if inside:
        rounds = Rounds(low)
        count, total, before = rounds.rough(0), rounds.state(0), rounds.rough(0, 0)
        left, right = edges[0], edges[1]
        for place in range(1, len(edges) - 1):
            here = count.equals(place)
            left, right = here.select(edges[place], left), here.select(edges[place + 1], right)
        part, size = _Piece(lowering, formula, left, right).integral(before)
        moves = (total, total + part), (before, before + size), (count, count + 1)
        total = rounds.run(count < len(edges) - 1, *moves)[0]
    else:
        total = _Piece(lowering, formula, low, high).integral(low.lift(0))[0]
    # Limits that are equal only after rounding, or have no value, do not make the integral zero.
    close = ~(low < high) & ~(low.is_finite().pick((high - low).apply("zero"), low.equals(high)))
    return reverse.select(-total, total).unless(close, IMPRECISE)
