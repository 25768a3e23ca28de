"""Markov chains

Storm builds the parametric chain once, and is timed on instantiating and checking it for 1,000 of
the parameter sets, scaled to all. SciPy's matrix exponential is timed likewise, in a loop and on a
stack of matrices. The large chain is built and solved in a new process, whose time and peak memory
include Python's start. All but 100 of its states are failed ones, which the MTTF takes as one.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from harness import PRINT_PEAK_KIB, Options, Row, duration, race, speedup
from scipy.linalg import expm

from relsym import MarkovChain, load, markov

SWEEP = 10_000
SAMPLE = 1_000
EXAMPLES = Path(__file__).parent.parent / "examples"

THREE_OF_FOUR = """ctmc
const double lam;
const double mu;
module units
    down: [0..4] init 0;
    <> down < 4 -> (4 - down) * lam : (down' = down + 1);
    <> down > 0 -> mu : (down' = down - 1);
endmodule
label "failed" = down > 1;
"""

LARGE_CHAIN = """
from relsym import MarkovChain, markov
chain = MarkovChain.repairable(units=99_999, needed=99_900, crews=60)
parameters = {"lambda": 5e-4, "mu": 1.0}
limit = markov.steady_state(chain, parameters)
assert abs(sum(limit.values()) - 1) < 1e-12 and markov.mttf(chain, parameters) > 0
assert 0 < markov.unavailability(chain, parameters, 10.0) < markov.unavailability(chain, parameters)
"""
LARGE_CHAIN += PRINT_PEAK_KIB


def scaled(times: dict[str, float]) -> dict[str, float]:
    return {
        name: each * (1 if name == "relsym" else SWEEP / SAMPLE) for name, each in times.items()
    }


def sweep_against_storm() -> Row:
    import stormpy
    import stormpy.pars

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "three_of_four.sm")
        path.write_text(THREE_OF_FOUR)
        program = stormpy.parse_prism_program(str(path))
    (question,) = stormpy.parse_properties('S=? ["failed"]', program)
    model = stormpy.build_model[stormpy.RationalFunction](program, [question])
    variables = {each.name: each for each in model.collect_all_parameters()}
    instantiator = stormpy.pars.ModelInstantiator(model)
    first = model.initial_states[0]
    settings = {"only_initial_states": True, "environment": stormpy.Environment()}

    source = np.random.default_rng(0)
    values = {"lambda": 10 ** source.uniform(-5, -2, SWEEP), "mu": source.uniform(0.1, 1, SWEEP)}
    exact = stormpy.RationalFunctionCoefficient
    points = [
        {variables["lam"]: exact(rate), variables["mu"]: exact(repair)}
        for rate, repair in zip(values["lambda"][:SAMPLE], values["mu"][:SAMPLE], strict=True)
    ]

    def storm() -> list[float]:
        chains = map(instantiator.instantiate, points)
        return [
            stormpy.model_checking(each, question, **settings).get_value(first) for each in chains
        ]

    chain = MarkovChain.repairable(units=4, needed=3)
    np.testing.assert_allclose(storm(), markov.unavailability(chain, values)[:SAMPLE], atol=1e-6)
    times = race({"relsym": lambda: markov.unavailability(chain, values), "Storm": storm}, rounds=5)
    return speedup("Steady unavailability of 3-out-of-4, 10⁴ parameter sets", scaled(times), 100)


def transient_against_expm(label: str, values: dict[str, float], horizon: float) -> Row:
    chain = MarkovChain.repairable(units=9, needed=6, crews=2)
    generator = np.zeros((10, 10))
    for source, target, rate in chain.transitions:
        generator[source, target] = rate.evaluate(values, float)
    generator -= np.diag(generator.sum(axis=1))
    t = np.linspace(0, horizon, SWEEP)
    sample = t[:: SWEEP // SAMPLE]
    contenders = {
        "relsym": lambda: markov.probabilities(chain, values, t),
        "expm in a loop": lambda: [expm(generator * each)[0] for each in sample],
        "expm on a stack": lambda: expm(generator * sample[:, None, None])[:, 0],
    }
    ours = np.array(list(markov.probabilities(chain, values, sample).values())).T
    np.testing.assert_allclose(ours, contenders["expm on a stack"](), atol=1e-9)
    return speedup(f"10-state transient at 10⁴ times, {label}", scaled(race(contenders)), 20)


def large_chain() -> Iterator[Row]:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", LARGE_CHAIN], capture_output=True, check=True)
    seconds = time.perf_counter() - start
    megabytes = int(done.stdout) / 2**10
    case = "Birth-death chain of 10⁵ states: steady state, MTTF and a transient"
    yield Row(case, duration(seconds), seconds, "s", at_most=5)
    yield Row("The same, peak memory", f"{megabytes:.0f} MB", megabytes, "MB", at_most=1000)


def large_quantile() -> Row:
    failing, mending = np.geomspace(1e-6, 1e-3, 10), np.geomspace(1e-2, 10, 10)
    flips = [(state, unit) for state in range(2**10) for unit in range(10)]
    arrows = [(s, s ^ (1 << i), (mending if s >> i & 1 else failing)[i]) for s, i in flips]
    start = time.perf_counter()
    life = markov.lifetime(MarkovChain(arrows, 0, [2**10 - 1]))
    quantile = life.ppf(0.1)
    seconds = time.perf_counter() - start
    # So rare a failure comes at a constant rate: that of leaving the state in which all are down.
    rate = np.prod(failing / (failing + mending)) * mending.sum()
    np.testing.assert_allclose(quantile * rate, -np.log(0.9), rtol=1e-3)
    case = "B10 life of ten repairable units in parallel, 1,024 states, rates from 10⁻⁶ to 10"
    return Row(case, duration(seconds), seconds, "s", at_most=5)


def closed_forms() -> Iterator[Row]:
    from relsym.derivations import markov as symbolic

    source = np.random.default_rng(0)
    rates = ["a", "b", "c", "d", "2*a", "a + b", "3*c + d"]
    pairs = [(i, j, str(source.choice(rates))) for i in range(12) for j in range(12) if i != j]
    chains = {
        "two groups of units": load(EXAMPLES / "two_groups.toml").system,
        "every pair linked": MarkovChain(pairs, 0, [11]),
    }
    for label, chain in chains.items():
        start = time.perf_counter()
        symbolic.steady_state(chain), symbolic.mttf(chain)
        seconds = time.perf_counter() - start
        case = f"Symbolic steady state and MTTF, 12 states, 4 parameters, {label}"
        yield Row(case, duration(seconds), seconds, "s", at_most=10)


def measure(options: Options) -> Iterator[Row]:
    yield sweep_against_storm()
    yield transient_against_expm("mild", {"lambda": 0.03, "mu": 0.1}, 100)
    yield transient_against_expm("stiff", {"lambda": 1e-6, "mu": 10}, 1e5)
    yield from large_chain()
    yield large_quantile()
    yield from closed_forms()
