"""Open orders, the budget of states, progress, interruption and bad arguments."""

import gc
import math
import weakref

import mpmath
import numpy as np
import pytest

from relsym import InputError, dynamic, structure
from relsym.dynamic import DynamicTree, Event, Gate
from relsym.dynamic._plan import plan_of

OPEN = "toplevel S; param x; S pand A B; F fdep T A B; T lambda=x; A lambda=x; B lambda=x;"


def unlike(size):
    """A module of 2**size states, none like another."""
    events = {f"e{k}": Event(1 + k / 7) for k in range(size)}
    gates = {"S": Gate("pand", "G", "last"), "G": Gate("and", *events)}
    return DynamicTree("S", {**gates, **events, "last": Event(1)})


def explored(tree):
    plan = plan_of(tree)
    return sum(plan.space(name).explored for name in plan.parts if not plan.plain_event(name))


def test_an_open_order_is_never_settled_in_silence():
    tree = dynamic.parse(OPEN)
    assert dynamic.order_matters(tree)
    for ask in (dynamic.unreliability, dynamic.reliability, dynamic.importance):
        with pytest.raises(dynamic.OrderMattersError, match=r"line 1: 'S' depends on the order"):
            ask(tree, {"x": 1}, 1)
    with pytest.raises(dynamic.OrderMattersError):
        dynamic.mttf(tree, {"x": 1})


def test_the_bounds_of_an_open_order():
    rates, times = np.array([[1.0], [1e-9]]), [0, 1, math.inf]
    least, greatest = dynamic.unreliability_bounds(dynamic.parse(OPEN), {"x": rates}, times)
    with mpmath.workdps(50):
        for row, column in np.ndindex(least.shape):
            x = mpmath.mpf(rates[row, 0]) * times[column]
            # A fails first and then B or T does; at worst, T may also fail first.
            first = -mpmath.expm1(-3 * x) / 3
            in_turn = first - mpmath.exp(-2 * x) + mpmath.exp(-3 * x)
            assert least[row, column] == pytest.approx(float(in_turn), rel=1e-10, abs=0)
            assert greatest[row, column] == pytest.approx(float(in_turn + first), rel=1e-10, abs=0)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_worst_order_may_change_with_the_time_that_is_left():
    text = """toplevel S; S or X Y; F fdep T A B; T lambda=1; A lambda=0; B lambda=0;
    X pand A B U; Y pand B A V; U prob=0; V prob=0; Fu fdep Tu U; Fv fdep Tv V;
    Tu lambda=1 dorm=0; Tv lambda=3 phases=2 dorm=0; Su csp T2 Tu; Sv csp T3 Tv;
    T2 lambda=0; T3 lambda=0; G2 fdep X2 T2; G3 fdep X2 T3; X2 and A B;"""
    tree = dynamic.parse(text)

    def sides(left):
        return 1 - mpmath.exp(-left), 1 - mpmath.exp(-3 * left) * (1 + 3 * left)

    crossing = mpmath.findroot(lambda x: sides(x)[0] - sides(x)[1], 0.4)
    expected = [
        float(mpmath.quad(lambda x: mpmath.exp(x - 2) * best(sides(x)), [0, crossing, 2]))  # noqa: B023
        for best in (min, max)
    ]
    assert dynamic.unreliability_bounds(tree, {}, 2) == pytest.approx(expected, rel=1e-9)


def test_two_gates_that_claim_a_spare_at_one_instant_are_refused():
    text = "toplevel S;\nS pand G H;\nG csp A R;\nH csp A R;\nA lambda=1; R lambda=1 dorm=0;"
    with pytest.raises(dynamic.OrderMattersError, match=r"line 4: 'G' and 'H' can claim .*'R'"):
        dynamic.unreliability_bounds(dynamic.parse(text), {}, 1)


def test_each_reduction_saves_states():
    def pooled(size):
        elements = {"S": Gate("pand", "V", "Z"), "Z": Event(1), "R": Event(1, 0), "T": Event(1)}
        elements["V"] = Gate("vot3", *(f"g{k}" for k in range(size)))
        for k in range(size):
            elements |= {
                f"g{k}": Gate("or", f"a{k}", f"b{k}"),
                f"a{k}": Event(1),
                f"b{k}": Event(2),
            }
        elements["F"] = Gate("fdep", "T", *(f"c{k}" for k in range(size)))
        elements |= {"C": Gate("and", *(f"c{k}" for k in range(size)), "R")}
        elements |= {f"c{k}": Event(k + 1) for k in range(size)}
        return DynamicTree("top", elements | {"top": Gate("or", "S", "C")})

    with dynamic.exploring(without="modules"):
        whole = explored(pooled(4))
        for each in ("symmetry", "dropping", "commuting"):
            with dynamic.exploring(without=each):
                assert explored(pooled(4)) > 1.3 * whole, each
    assert explored(pooled(4)) < whole / 10


def test_many_like_gates_that_share_spares_need_few_states():
    units = {f"u{k}": Event(1) for k in range(60)}
    gates = {f"g{k}": Gate("csp", name, "r1", "r2") for k, name in enumerate(units)}
    spares = dict.fromkeys(["r1", "r2"], Event(1, 0))
    tree = DynamicTree("S", {"S": Gate("vot5", *gates), **gates, **units, **spares})
    assert dynamic.mttf(tree) == pytest.approx(2 / 60 + sum(1 / (60 - k) for k in range(5)))
    assert explored(tree) < 100


def test_the_budget_of_states():
    tree = unlike(40)
    with dynamic.exploring(max_states=5000), pytest.raises(dynamic.TooLargeError) as refusal:
        dynamic.mttf(tree)
    assert "module 'S' needs more than its budget of 5,000 states" in str(refusal.value)


def test_progress_is_shown_and_an_interruption_stops_the_search():
    lines = []

    def interrupt(line):
        lines.append(line)
        if "exploring" in line:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt), structure.building(progress=interrupt):
        dynamic.mttf(unlike(40))
    assert lines[-1].startswith("exploring S, ")


def test_a_deep_static_tree():
    elements = {f"e{k}": Event(1e-3) for k in range(3001)} | {"g0": Gate("or", "e0")}
    elements |= {f"g{k}": Gate("or", f"g{k - 1}", f"e{k}") for k in range(1, 3001)}
    risk = dynamic.unreliability(DynamicTree("g3000", elements), {}, 1)
    assert risk == pytest.approx(-math.expm1(-3.001), rel=1e-12)


def test_a_tree_is_not_kept_alive_by_its_chains():
    tree = unlike(2)
    dynamic.mttf(tree)
    alive = weakref.ref(tree)
    del tree
    gc.collect()
    assert alive() is None


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda x: dynamic.mttf(x), "line 1: the parameter 'x' has no value"),
        (lambda x: dynamic.mttf(x, {"x": -1}), "the rate 'x' of 'T' must be non-negative"),
        (lambda x: dynamic.mttf(x, {"x": math.nan}), "parameter 'x' must be a finite"),
        (lambda x: dynamic.mttf(x, [1]), "parameters must be a mapping"),
        (lambda x: dynamic.mttf(OPEN), "parse reads Galileo text"),
        (lambda x: dynamic.unreliability_bounds(x, {"x": 1}, -1), "t must be a non-negative"),
        (lambda x: dynamic.unreliability_bounds(x, {"x": [1, 2]}, [1, 2, 3]), "do not broadcast"),
        (lambda x: dynamic.unreliability_bounds(x, {"x": 1}, 1e9), "out of reach"),
        (lambda x: dynamic.exploring(without="symetry").__enter__(), "did you mean 'symmetry'"),
        (lambda x: dynamic.exploring(0.5).__enter__(), "max_states must be"),
        (lambda x: Event(), "needs one of"),
        (lambda x: Event(1, probability=0.1), "needs one of"),
        (lambda x: Event(law=3), "law must be"),
        (lambda x: Event(1, -1), "dormancy: a rate must be non-negative"),
        (lambda x: Gate("or", ["a", "b"]), "a name must be"),
        (lambda x: Gate("pdep", "a", "b"), "needs a probability"),
        (lambda x: DynamicTree("a", {"a": 0.1}), "'a' must be an Event or a Gate"),
    ],
)
def test_bad_arguments(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt(dynamic.parse(OPEN))
