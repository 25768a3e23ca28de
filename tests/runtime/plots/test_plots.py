import io
import math
from itertools import combinations
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.patches import FancyBboxPatch
from scipy import stats

from relsym import InputError, MarkovChain, Structure, confidence, lifedata, lifetimes, load, plots

matplotlib.use("agg")

EXAMPLES = Path(__file__).parents[3] / "examples"
FAILURES, CENSORED = [1.2, 2.1, 2.6, 3.3, 3.9, 4.4, 5.8, 7.5], [4, 6, 6, 8]
HOSTILE = r"_$\oops$"


@pytest.fixture(autouse=True)
def closed_figures():
    yield
    pyplot.close("all")


def texts(ax):
    return sorted(each.get_text() for each in ax.texts)


def assert_boxes_apart(ax):
    boxes = [each.get_bbox() for each in ax.patches if isinstance(each, FancyBboxPatch)]
    assert boxes and not any(one.overlaps(other) for one, other in combinations(boxes, 2))


@pytest.mark.parametrize("scale", [1e-6, 1e9])
def test_a_survival_curve_finds_its_own_span(scale):
    t, reliability = plots.survival(stats.expon(scale=scale)).lines[0].get_data()
    assert reliability == pytest.approx(np.exp(-t / scale)) and 0.001 < reliability[-1] < 0.02


def test_small_probabilities_are_drawn_directly_on_a_log_scale():
    ax = plots.survival({HOSTILE: lifetimes.Exponential(1e-30)}, [0, 1, 10], log=True)
    assert ax.get_yscale() == "log"
    assert ax.lines[0].get_ydata()[1:] / 1e-30 == pytest.approx([1, 10])
    assert ax.get_legend().get_texts()[0].get_text() == HOSTILE
    ax.figure.savefig(io.BytesIO(), format="svg")


def test_hazard_on_given_axes():
    ax = pyplot.subplot()
    assert plots.hazard(lifetimes.Weibull(2, 10), 5, ax=ax) is ax
    t, hazard = ax.lines[0].get_data()
    assert t[-1] == 5 and hazard == pytest.approx(t / 50)


def test_availability_and_its_limit():
    unit = MarkovChain([("up", "down", "a"), ("down", "up", "b")], "up", ["down"])
    curve, limit = plots.availability(unit, {"a": 1, "b": 3}).lines
    t, availability = curve.get_data()
    assert availability == pytest.approx(0.75 + 0.25 * np.exp(-4 * t)) and 1 < t[-1] < 2
    assert limit.get_ydata()[0] == pytest.approx(0.75)


def test_a_bound_against_time():
    t, pair = np.array([2.0, 1.0]), Structure.parse("a | b")
    bounds = {
        "parallel": confidence.parallel_bound(t, [15, 15], [0, 0]),
        "structure": confidence.timed_bound(pair, t, 15, 0),
    }
    for line in plots.bound(t, bounds, log=True).lines:
        assert tuple(line.get_xydata()[1]) == pytest.approx((2, 0.02025045728), rel=1e-3)


def test_importance_bars_are_ranked_cut_and_may_be_infinite():
    ax = plots.importance({"rrw": {"a": 1.5, HOSTILE: math.inf, "c": 1, "d": 2}}, "rrw", most=3)
    assert [each.get_text() for each in ax.get_yticklabels()] == [HOSTILE, "d", "a"]
    assert [each.get_width() for each in ax.patches][1:] == [2, 1.5] and "∞" in texts(ax)
    assert ax.get_xlabel() == "Risk reduction worth, the largest 3 of 4"


def test_a_contour_holds_its_share_of_the_posterior():
    post = lifedata.posterior(FAILURES, CENSORED)
    (outline,) = plots.posterior(post, [0.9]).collections[1].get_paths()
    x, y = np.meshgrid(np.linspace(0.1, 5, 150), np.linspace(1, 20, 150))
    inside = outline.contains_points(np.column_stack([x.ravel(), y.ravel()]))
    share = post.pdf(x, y).ravel()[inside].sum() * (4.9 / 149) * (19 / 149)
    assert share == pytest.approx(0.9, abs=0.01)


def test_the_posterior_of_one_parameter_is_a_density():
    ax = plots.posterior(lifedata.posterior(FAILURES, CENSORED, "exponential"))
    rate, density = ax.lines[0].get_data()
    exposure = sum(FAILURES + CENSORED)
    assert density == pytest.approx(stats.gamma.pdf(rate, 8, scale=1 / exposure), rel=1e-6)


def test_the_fitted_law_is_straight_on_its_paper():
    fit = lifedata.mle(FAILURES, CENSORED)
    dots, line = plots.probability_plot(fit).lines
    assert dots.get_xdata().tolist() == FAILURES
    assert np.diff(line.get_ydata()) / np.diff(np.log(line.get_xdata())) == pytest.approx(fit.shape)


@pytest.mark.parametrize("draw", [plots.structure, plots.fault_tree])
def test_a_drawing_shows_every_component_in_a_box_of_its_own(draw):
    s = HOSTILE & Structure.parse("(насос-1 | ~(b & c)) & atleast(2, x, y, z) & (d ^ e) & true")
    ax = draw(s)
    assert set(s.components) <= set(texts(ax))
    assert_boxes_apart(ax)
    ax.figure.savefig(io.BytesIO(), format="svg")


def test_a_fault_tree_has_the_dual_gates():
    shown = texts(plots.fault_tree(Structure.parse("atleast(3, a, b, c, d) | e")))
    assert "≥2" in shown and "&" in shown and "≥1" not in shown


@pytest.mark.parametrize("draw", [plots.structure, plots.fault_tree])
def test_a_large_structure_is_folded_and_says_so(draw):
    s = Structure.all_of(Structure.any_of([f"a{i}", f"b{i}"]) for i in range(500))
    shown = texts(draw(s, most=10))
    assert "491 more" in shown and len(shown) < 15 and any("stands for" in x for x in shown)


def test_a_network_runs_from_its_source_to_its_target():
    ax = plots.structure(load(EXAMPLES / "bridge.toml"))
    across = {each.get_text(): each.get_position()[0] for each in ax.texts}
    assert across["inlet"] < across["x1"] < across["x3"] < across["x5"] < across["outlet"]
    assert_boxes_apart(ax)


def test_a_state_graph():
    ax = plots.state_graph(load(EXAMPLES / "repairable_pair.toml"))
    assert texts(ax) == ["2·λ", "both", "none", "one", "λ", "μ", "μ"]
    assert_boxes_apart(ax)
    long = plots.state_graph(MarkovChain.repairable(units=300), most=3)
    assert "The 3 of 301 states that are nearest the start" in texts(long)


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda: plots.survival(3), "subject"),
        (lambda: plots.survival(lifetimes.Exponential([1, 2]), 5), "single numbers"),
        (lambda: plots.survival(lifetimes.Exponential(1), math.nan), "t must be"),
        (lambda: plots.importance({"raw": {"a": 1}}, "rav"), "did you mean 'raw'"),
        (lambda: plots.bound([1, 2], 0.5), "for those times"),
        (lambda: plots.structure("a & b"), "must be a Structure"),
        (lambda: plots.state_graph(Structure.parse("a")), "must be a MarkovChain"),
        (lambda: plots.posterior(None), "lifedata.posterior"),
        (lambda: plots.probability_plot([1, 2]), "lifedata.mle"),
    ],
)
def test_bad_input_is_named(draw, message):
    with pytest.raises(InputError, match=message):
        draw()
