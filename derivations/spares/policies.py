"""Each policy for a death process: exactly, and between polynomials."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from numbers import Integral as Whole
from typing import Any, NamedTuple

import sympy
from sympy import Add, Expr, Integral, Max, Min, Piecewise, S, Symbol

from relsym.codegen import Domain
from relsym.derivations import (
    SPARE_PARTS,
    Check,
    Page,
    calls,
    derivation,
    numeric,
    of,
    proved,
    proved_sign,
    simulated,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.framework.values import map_items
from relsym.derivations.lifetimes.relations import SMALLEST
from relsym.derivations.passage.polynomials import Bounds, partial_sums, relative_gap
from relsym.derivations.passage.solution import (
    argument,
    death_rates,
    down_time,
    mean,
    rate_symbols,
)
from relsym.derivations.spares.cycles import (
    OUTCOMES,
    T1,
    Cycle,
    G,
    Pieces,
    Q,
    T,
    cycle,
    gamma,
    primitive,
    wait,
)
from relsym.derivations.spares.simulation import simulate
from relsym.models.errors import InputError


class Restocking(NamedTuple):
    """A policy's unavailability, mean cycle length and mean down time, each with its bounds.

    The bounds on the two means are polynomials in the times and in the rates that remain to be
    passed. `lower` and `upper` are their ratios, and are not clipped.
    """

    unavailability: Expr
    lower: Expr
    upper: Expr
    cycle_length: Expr
    cycle_length_bounds: Bounds
    down_time: Expr
    down_time_bounds: Bounds


def _restocking(
    policy: str, rates: Sequence[Expr], times: Mapping[Symbol, Expr], order: int
) -> Restocking:
    def with_integral(integral: Callable[[Expr], Expr]) -> list[Expr]:
        return [each.xreplace(times).replace(G, integral) for each in cycle(policy)]

    length, down = with_integral(lambda x: down_time(rates, x) if rates else x)
    # The down time grows with Q and the length shrinks with it, so the larger Q gives the longer
    # down time above the line and the shorter cycle below it.
    longest, least = with_integral(lambda x: partial_sums(rates, x, order, 2).lower)
    shortest, most = with_integral(lambda x: partial_sums(rates, x, order, 2).upper)
    upper = most / shortest
    if shortest != longest:
        upper = Piecewise((upper, shortest > 0), (1, True))
    lengths, downs = Bounds(shortest, longest), Bounds(least, most)
    return Restocking(down / length, least / longest, upper, length, lengths, down, downs)


def periodic(rates: Sequence[Any], period: Any, order: int = 1) -> Restocking:
    """Restocking every `period`.

    Examples
    --------
    >>> periodic([0.004, 0.003, 0.002], Symbol("T")).upper
    T**3/1000000000
    """
    policy = _restocking("periodic", death_rates(rates), {T: argument("period", period)}, order)
    lower, upper = (sympy.expand_mul(each) for each in (policy.lower, policy.upper))
    return policy._replace(lower=lower, upper=upper)


def reorder_level(
    rates: Sequence[Any], order_after: int, lead_time: Any, order: int = 1
) -> Restocking:
    """An order after `order_after` failures, which takes `lead_time` to arrive."""
    rates = death_rates(rates)
    if not isinstance(order_after, Whole) or not 0 <= order_after <= len(rates):
        raise InputError(
            f"order_after must be a whole number from 0 to {len(rates)}; got {order_after!r}"
        )
    times = {
        wait: mean(rates[:order_after]) if order_after else S.Zero,
        T: argument("lead_time", lead_time, may_be_zero=order_after > 0),
    }
    return _restocking("reorder_level", rates[order_after:], times, order)


def emergency(rates: Sequence[Any], period: Any, lead_time: Any, order: int = 1) -> Restocking:
    """Restocking every `period`, or `lead_time` after a failure if that is sooner.

    A symbolic lead time is taken to be no longer than the period. Where the polynomial below the
    line of `upper` is not positive, that bound is 1.
    """
    period = argument("period", period)
    lead_time = argument("lead_time", lead_time, may_be_zero=True)
    if (lead_time - period).is_positive:
        lead_time = period
    return _restocking("emergency", death_rates(rates), {T: period, T1: lead_time}, order)


def _is_expectation(policy: str) -> Check:
    values = [value for pieces in OUTCOMES[policy] for value, _ in pieces]
    return proved(
        "for any law, each piece is the integral of its outcome times the density",
        [primitive(each).diff(gamma).subs(G(gamma).diff(gamma), Q(gamma)) for each in values],
        [each * Q(gamma).diff(gamma) for each in values],
    )


def _are_the_means(policy: str, stated: Mapping[str, Expr]) -> Check:
    """For an exponential time to failure, by integrating each piece of the outcomes."""

    def by_pieces(pieces: Pieces) -> Expr:
        starts = [S.Zero, *(end for _, end in pieces)]
        primitives = [sympy.integrate(value * sympy.exp(-gamma), gamma) for value, _ in pieces]
        ends = zip(primitives, starts, (end for _, end in pieces), strict=False)
        return Add(*(each.subs(gamma, b) - each.subs(gamma, a) for each, a, b in ends))

    def means() -> list[Expr]:
        length, down = map(by_pieces, OUTCOMES[policy])
        return [length, down, down / length]

    found = [each.replace(G, lambda x: x - 1 + sympy.exp(-x)) for each in stated.values()]
    return proved("for an exponential law they are the integrals, and their ratio", found, means)


def _state(
    page: Page,
    policy: str,
    says: str,
    equations: tuple[str, str],
    solve: Callable[[int], Restocking],
    simulation: Mapping[str, Any],
    *checks: Check,
) -> None:
    general, first = cycle(policy), solve(1)
    rates = dict(zip(rate_symbols(3), (4, 3, 2), strict=True))
    points = [{**rates, T: x, T1: x / 4} for x in (0.001, 0.5, 3.0)]
    ordered_after = simulation["order_after"] if policy == "reorder_level" else 0
    simulated_share = cache(lambda: simulate(list(rates.values()), **simulation))

    def for_rates(stated: Expr) -> Expr:
        waited, left = list(rates)[:ordered_after], list(rates)[ordered_after:]
        return stated.subs(wait, mean(waited) if waited else 0).replace(G, partial(down_time, left))

    def call(*fields: str, **options: Any) -> Call:
        def in_runtime(relsym: Any, time: Any, lead_time: Any, *levels: float) -> list[Any]:
            times = {"periodic": [time], "reorder_level": [1, time], "emergency": [time, lead_time]}
            found = getattr(relsym.spares, policy)(levels, *times[policy])
            return [getattr(found, each) for each in fields]

        at = {T: options.pop("times"), T1: 0.0005, **rates}
        return calls(f"spares.{policy}", in_runtime, at, **options)

    page.step(
        [sympy.Piecewise(*((x, gamma < end) for x, end in each)) for each in OUTCOMES[policy]],
        "If the system would fail at γ, a cycle is this. Integrate over γ by parts for the means.",
        shown=["length", "down time"],
    )
    page.result(
        policy,
        {**general._asdict(), "unavailability": general.unavailability},
        f"{says} Q is the distribution function of the time to failure, and G its integral.",
        equation=equations[0],
        runtime=call(
            "cycle_length",
            "down_time",
            "unavailability",
            times=[0.001, 0.5, 30],
            expect=partial(map_items, for_rates),
        ),
        checks=[
            _is_expectation(policy),
            partial(_are_the_means, policy),
            lambda stated: simulated(
                "a simulation of the policy agrees",
                lambda: for_rates(stated["unavailability"]).subs(points[1]),
                simulated_share,
            ),
            *checks,
        ],
    )

    def side(which: int) -> list[Expr]:
        return [
            bound[which]
            for each in (first, solve(2))
            for bound in ((each.lower, each.upper), each.cycle_length_bounds, each.down_time_bounds)
        ]

    truths = [first.unavailability, first.cycle_length, first.down_time] * 2
    page.result(
        f"{policy}_bounds",
        {"lower": first.lower, "upper": first.upper},
        "Bounds of the first order on the unavailability, for three levels.",
        equation=equations[1],
        runtime=call("lower", "upper", times=[0.001, 0.1]),
        checks=[
            _moves_with_q(policy),
            numeric("the lower bounds are below", side(0), truths, points, relation="<="),
            numeric("the upper bounds are above", side(1), truths, points, relation=">="),
        ],
    )


def _moves_with_q(policy: str) -> Check:
    early, late = sympy.symbols("early late", positive=True)
    length, down = (each.subs({G(T): early + late, G(T - T1): early}) for each in cycle(policy))
    return proved_sign(
        "a larger Q, before T − T₁ or after, never shortens the down time or lengthens the cycle",
        [each.diff(part) for each in (down, -length) for part in (early, late)],
    )


def _kernels(page: Page) -> None:
    """The cycles from averages of Q and of 1 − Q, so that nothing is subtracted."""
    down, up, window, early_up = sympy.symbols("down up window early_up", positive=True)
    before, length, part = sympy.symbols("before length part", positive=True)
    share, time = Domain(0, 1), Domain(1e-9, 1e9)

    def outputs(means: Cycle, lost: Expr) -> dict[str, Expr]:
        up_time = sympy.expand((means.length - means.down_time).subs(G(T), T * (1 - up)))
        # Times are divided first, or a product with a tiny share could underflow in a small unit.
        shares = [sympy.expand(each / length).subs(T, part * length) for each in (lost, up_time)]
        shares = [Min(each, 1) for each in shares]
        return dict(
            zip(("unavailability", "availability"), shares, strict=True), length=length, down=lost
        )

    def expected(stated: Mapping[str, Expr], integrals: Mapping[Expr, Expr]) -> list[Expr]:
        length, lost, share = (each.xreplace(integrals) for each in stated.values())
        return [share, 1 - share, length, lost]

    def within_window(period: float, lead_time: float, window: float, *_: float) -> bool:
        """Q is at most 1, so its integral over the last T₁ is at most T₁."""
        return window * period <= lead_time

    def integrals(early_down: Expr) -> dict[Expr, Expr]:
        return {G(T - T1): (T - T1) * early_down, G(T): (T - T1) * early_down + T * window}

    planned = cycle("reorder_level")
    page.kernel(
        "planned_cycle",
        {wait: Domain(0, 1e9), T: time, down: share, up: share},
        outputs(planned, planned.down_time.subs(G(T), T * down)),
        "A wait and then a delivery, from the averages of Q and 1 − Q over the delivery.",
        steps=[(length, planned.length), (part, T / length)],
        tuned=False,
        computes=of(
            "reorder_level", lambda stated: expected(stated, {G(T): T * down}), given={up: 1 - down}
        ),
    )

    urgent = cycle("emergency")
    lasting = urgent.length.subs(T, before + T1).subs(G(before), before * (1 - early_up))
    results = outputs(urgent, urgent.down_time.subs(G(T), G(T - T1) + T * window))
    steps = [(before, T - T1), (length, sympy.expand(lasting)), (part, T / length)]
    page.kernel(
        "emergency_cycle",
        {T: time, T1: time, window: share, early_up: share, up: share},
        results,
        "From the last T_1's part of the average of Q, and those of 1 − Q to T − T_1 and to T.",
        steps=steps,
        where=lambda period, lead_time, *_: lead_time <= period,
        tuned=False,
        computes=of(
            "emergency",
            lambda stated: expected(stated, integrals(1 - early_up)),
            given={up: 1 - integrals(1 - early_up)[G(T)] / T},
            where=within_window,
        ),
    )
    # More down time goes with less up time before the window, and so with a shorter cycle.
    page.kernel(
        "emergency_bound",
        {T: time, T1: time, window: share, down: Domain(0, 2)},
        Piecewise((results["unavailability"], T1 >= SMALLEST), (0, True)),
        "A bound on the unavailability, from those on that part and on Q's average before it.",
        steps=[(early_up, Max(1 - down, 0)), *steps],
        where=lambda period, lead_time, *_: lead_time <= period,
        tuned=False,
        computes=of(
            "emergency",
            lambda stated: expected(stated, integrals(Min(down, 1)))[0],
            where=within_window,
        ),
    )


@derivation("Availability under three restocking policies", SPARE_PARTS)
def restocking(page: Page) -> None:
    """Restocking replaces every failed unit. The system is down once the last level is passed."""
    rates = rate_symbols(3)
    without_wait = [each.subs(wait, 0) for each in cycle("reorder_level")]
    _state(
        page,
        "periodic",
        "Restocking every T.",
        ("before (16)", "(16), (17)"),
        lambda order: periodic(rates, T, order),
        {"period": 0.5},
        proved("it is the reorder policy that orders at once", cycle("periodic"), without_wait),
    )
    _state(
        page,
        "reorder_level",
        "An order after a mean wait W, which takes T; the time to failure counts from the order.",
        ("(18)", "(19), (20)"),
        lambda order: reorder_level(rates, 1, T, order),
        {"order_after": 1, "lead_time": 0.5},
    )
    density = Q(gamma).diff(gamma)
    printed = T1 * Q(T - T1) + Integral(density * (T - gamma), (gamma, T - T1, T))
    gap = printed - cycle("emergency").down_time.replace(
        G, lambda end: Integral(Q(gamma), (gamma, 0, end))
    )
    _state(
        page,
        "emergency",
        "Restocking every T, or T₁ after a failure if that is sooner.",
        ("(21)", "(22) to (24)"),
        lambda order: emergency(rates, T, T1, order),
        {"period": 0.5, "order_after": 3, "lead_time": 0.125},
        proved(
            "the down time is the published one: they agree at T₁ = 0 and grow alike",
            lambda: [gap.subs(T1, 0).doit(), gap.diff(T1)],
            using=lambda residual: residual.doit(),
        ),
        proved(
            "with T₁ = T it is the periodic policy",
            [each.subs(T1, T).subs(G(0), 0) for each in cycle("emergency")],
            cycle("periodic"),
        ),
    )

    epsilon = Symbol("epsilon", positive=True)
    first = {"periodic": periodic(rates, T), "reorder_level": reorder_level(rates, 1, T)}
    lower, upper = sympy.symbols("lower upper", nonnegative=True)
    relative = (upper - lower) / upper
    gaps = {
        name: sympy.factor(relative.subs({lower: each.lower, upper: each.upper}))
        for name, each in first.items()
    }
    page.result(
        "relative_error",
        {**gaps, "error": epsilon / (1 - epsilon)},
        "The gap ε of the first bounds, and the most by which the upper one then overstates.",
        equation="after (17) and (20)",
        runtime=calls(
            "spares.periodic",
            lambda relsym, period, *rates: relsym.spares.periodic(rates, period).gap,
            {T: [0.001, 0.1], **dict(zip(rates, (4, 3, 2), strict=True))},
            expect=lambda stated: stated["periodic"],
            # The runtime moves each bound outward by its rounding.
            floor=1,
        ),
        checks=[
            proved(
                "ε is that of the average of Q over the levels left",
                list(gaps.values()),
                [relative_gap(len(left), Add(*left), T, "average") for left in (rates, rates[1:])],
            ),
            lambda stated: proved(
                "the upper bound is that much above the lower",
                [each.upper / each.lower - 1 for each in first.values()],
                [stated["error"].subs(epsilon, each) for each in gaps.values()],
            ),
        ],
    )
    page.result(
        "gap",
        relative,
        "The relative gap of any two bounds.",
        checks=lambda gap: proved(
            "the lower is that share less than the upper", upper * (1 - gap), lower
        ),
    )
    page.kernel(
        "gap",
        {lower: Domain(0, 1), upper: Domain(0, 1)},
        Piecewise((relative, upper > 0), (0, True)),
        "The relative gap of two bounds.",
        tuned=False,
    )
    _kernels(page)
