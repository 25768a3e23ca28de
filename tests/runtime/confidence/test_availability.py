import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from relsym import InputError, Structure, confidence, structure
from relsym.confidence import _boxes, _composition, _inputs, _relaxation
from relsym.confidence._availability import cost_limits
from relsym.confidence._bound import Effort
from relsym.confidence._units import RepairedUnits

PAIR = Structure.parse("a | b")
FORMS = [
    "a & b",
    "a | b | c",
    "a & (b | c)",
    "atleast(2, a, b, c) & d",
    "(a | b) & (c | d) & e",
    "a & d | b & e | a & c & e | b & c & d",
]


def bound_of(s, *columns, **options):
    named = (dict(zip(s.components, np.asarray(x).tolist(), strict=True)) for x in columns)
    return confidence.availability_bound(s, *named, **options)


def f_limit(up, failures, down, repairs, risk):
    odds = (failures + 1) / up * down / repairs * stats.f.isf(risk, 2 * failures + 2, 2 * repairs)
    return odds / (1 + odds)


@pytest.mark.parametrize("level", [0.5, 0.9, 0.999])
@pytest.mark.parametrize(
    "record", [(1e4, 0, 5, 1), (8760, 7, 30, 7), (1e12, 3, 1e-3, 40), (2, 900, 5e3, 899)]
)
def test_one_unit_gets_the_classical_f_limit(record, level):
    bound = confidence.availability_bound(Structure.parse("a"), *record, level)
    assert bound.unavailability == pytest.approx(f_limit(*record, 1 - level), rel=1e-11, abs=0)
    assert bound.availability == pytest.approx(1 - bound.unavailability, rel=1e-11)


@pytest.mark.parametrize(("types", "level"), [(2, 0.9), (5, 0.5), (40, 0.99), (300, 0.9)])
def test_the_limits_on_the_costs_leave_the_risk(types, level):
    budget, ceiling = cost_limits(types, level)
    costs = np.random.default_rng(types).exponential(size=(2_000_000 // types, types))
    inside = (costs.max(axis=1) <= ceiling) & (costs.sum(axis=1) <= budget)
    assert inside.mean() == pytest.approx(level, abs=4 * np.sqrt(level * (1 - level) / len(costs)))


@settings(max_examples=20, derandomize=True)
@given(st.sampled_from(FORMS), st.integers(0, 10**6), st.booleans())
def test_no_search_passes_over_a_point_of_the_set(text, seed, shared):
    s, generator = Structure.parse(text), np.random.default_rng(seed)
    types = {s.components[-1]: "a"} if shared and len(s.components) > 2 else None
    system = _inputs.system_of(s, types)
    size = len(system.types)
    failures, repairs = (
        generator.choice([0.0, 1, 4, 300], size),
        generator.choice([1.0, 3, 250], size),
    )
    scales = 10 ** generator.uniform(-4, 0.5, size)
    budget, ceiling = cost_limits(size, 0.9)
    units = RepairedUnits(failures + repairs, failures, budget, scales, ceiling)
    effort, shape = Effort(1e-5, 1, None), system.shape
    found = [
        _boxes.searched(shape.positions, _boxes.budget_search(shape, units), effort, 3e7),
        _composition.composed(shape, units, effort, 3e7),
        _relaxation.relaxed(shape, units, effort, 1e5),
    ]
    brackets = [each for each in found if each is not None]
    spent = np.minimum(budget * generator.dirichlet([1] * size, 300), ceiling)
    sampled = f_limit(1, failures, scales, repairs, np.exp(-spent))
    worst = structure.unreliability(s, {x: sampled[:, i] for x, i in system.type_of.items()}).max()
    for each in brackets:
        odds = np.expm1([each.hazards.get(kind, 0) for kind in range(size)])
        ratios = odds / scales * repairs / (failures + 1)
        costs = -stats.f.logsf(ratios, 2 * failures + 2, 2 * repairs)
        assert costs.sum() <= budget * (1 + 1e-7)
        assert costs.max() <= ceiling * (1 + 1e-7)
        assert each.safe.fails >= max(worst, *(x.found.fails for x in brackets)) * (1 - 1e-11)


@pytest.mark.parametrize("text", FORMS)
def test_the_bound_is_certified_and_ignores_order_names_and_the_unit_of_time(text):
    s, generator = Structure.parse(text), np.random.default_rng(1)
    size = len(s.components)
    up, down = generator.uniform(5e3, 2e4, size), generator.uniform(10, 90, size)
    failures = generator.integers(2, 12, size)
    one = bound_of(s, up, failures, down, failures)
    renamed = str.maketrans("bcd", "zyx")
    names = [each.translate(renamed) for each in s.components]
    # A clause that is always true puts the last component first.
    turned = Structure.parse(f"({names[-1]} | ~{names[-1]}) & ({text.translate(renamed)})")
    columns = (60 * up, failures, 60 * down, failures)
    other = confidence.availability_bound(
        turned, *(dict(zip(names, each.tolist(), strict=True)) for each in columns)
    )
    assert one.certified
    assert one.unavailability == pytest.approx(other.unavailability, rel=2e-6)
    assert structure.unreliability(s, one.point_unavailability) == pytest.approx(
        one.unavailability, rel=2e-6
    )


def observed(generator, fails, repair, stop):
    """Time up, failures, time in repair and repairs of one unit that is watched in operation."""
    ups, downs = generator.exponential(1 / fails, 200), generator.exponential(repair, 200)
    if stop == "failure":
        return ups[:4].sum(), 4, downs[:4].sum(), 4
    if stop == "time up":
        count = int(np.searchsorted(ups.cumsum(), 1000))
        return 1000, count, downs[:count].sum(), count
    ends = np.minimum(np.column_stack([ups, downs]).ravel().cumsum(), 1000)
    spans, finished = np.diff(ends, prepend=0), ends < 1000
    return spans[::2].sum(), finished[::2].sum(), spans[1::2].sum(), finished[1::2].sum()


@pytest.mark.parametrize("stop", ["failure", "time up", "date"])
@pytest.mark.parametrize(
    ("text", "runs"),
    [
        ("a", 500),
        ("a & (b | c)", 150),
        *(pytest.param(text, 2000, marks=pytest.mark.audit) for text in ("a", *FORMS[:4])),
    ],
)
def test_simulated_operation_is_covered(text, runs, stop):
    s, generator = Structure.parse(text), np.random.default_rng(5)
    rates = list(zip(s.components, (0.03, 0.006, 0.01, 0.02), (2, 30, 9, 1), strict=False))
    truth = structure.unreliability(s, {x: f * r / (1 + f * r) for x, f, r in rates})
    covered = [
        bound_of(
            s, *zip(*(observed(generator, *each[1:], stop) for each in rates), strict=True),
            tolerance=1e-3,
        ).unavailability
        >= truth
        for _ in range(runs)
    ]  # fmt: skip
    assert np.mean(covered) >= 0.9 - 3 * np.sqrt(0.9 * 0.1 / runs)
    assert len(rates) > 1 or np.mean(covered) < 0.98


def test_long_records_close_in_on_the_truth():
    s = Structure.parse("a & (b | c)")
    counts, odds = np.array([10**6, 10**7, 10**6]), np.array([1e-5, 2e-3, 5e-3])
    truth = structure.unreliability(s, dict(zip("abc", odds / (1 + odds), strict=True)))
    bound = bound_of(s, [1e9] * 3, counts, 1e9 * odds, counts)
    assert 1 < bound.unavailability / truth < 1.005


def test_fifty_like_units_in_parallel_share_the_budget_evenly():
    s = Structure.any_of([f"u{number}" for number in range(50)])
    bound = confidence.availability_bound(s, 100, 8, 30, 8)
    even = f_limit(100, 8, 30, 8, np.exp(-cost_limits(50, 0.9)[0] / 50)) ** 50
    assert (bound.unavailability, bound.certified) == (pytest.approx(even, rel=1e-6, abs=0), True)


def test_positions_of_one_type_share_its_f_limit():
    bound = confidence.availability_bound(PAIR, 9e3, 5, 40, 5, types={"b": "a"})
    assert bound.unavailability == pytest.approx(f_limit(9e3, 5, 40, 5, 0.1) ** 2, rel=1e-11)


def test_a_unit_without_a_repair_is_taken_to_be_down_and_still_counts_in_the_risk():
    unwatched = bound_of(PAIR, [0, 9e3], [0, 5], [0, 40], [0, 5])
    lucky = bound_of(PAIR, [9e3, 9e3], [0, 5], [0, 40], [0, 5])
    assert unwatched.unknown == lucky.unknown == ("a",)
    assert unwatched.unavailability == pytest.approx(f_limit(9e3, 5, 40, 5, 0.1), rel=1e-11)
    assert lucky.unavailability == pytest.approx(f_limit(9e3, 5, 40, 5, 1 - 0.9**0.25), rel=1e-11)
    assert "taken to be down" in lucky._repr_html_()
    assert confidence.availability_bound(PAIR, 9e3, 0, 0, 0).unavailability == 1


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"up_times": {"a": 0, "b": 5}}, "'a' has failures, but a time up of 0"),
        ({"repair_times": {"a": 1, "b": 0}}, "'b' has repairs, but they took no time"),
        ({"repair_times": -1}, "repair_times must be"),
        ({"up_times": float("inf")}, "up_times must be"),
        ({"up_times": 1e300}, "differ by more than 1e50"),
        ({"repairs": 1.5}, "repairs must be a whole number"),
        ({"failures": {"a": 1}}, "failures has no entry for 'b'"),
        ({"confidence": 1}, "strictly between 0 and 1"),
        ({"s": Structure.parse("a & ~b")}, "must be monotone"),
    ],
)
def test_bad_input_is_named(change, message):
    given = {"s": PAIR, "up_times": 900, "failures": 2, "repair_times": 7, "repairs": 2}
    with pytest.raises(InputError, match=message):
        confidence.availability_bound(**given | change)
