"""The kernels that are raced: real formulas, each with the arguments that it is timed on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import sympy
from sympy import Expr, Symbol, cos, erfc, exp, factorial, log, loggamma, sin, sqrt
from sympy.codegen.cfunctions import expm1

from relsym import MarkovChain, load
from relsym.codegen import Kernel
from relsym.codegen.domain import NON_NEGATIVE, POSITIVE, PROBABILITY, Domain
from relsym.codegen.special import gammaincc
from relsym.derivations import markov, spares, standby, structure

EXAMPLES = Path(__file__).parents[1] / "examples"
t = Symbol("t", positive=True)


@dataclass(frozen=True)
class Case:
    """`arrays` maps each array argument to the range that it is drawn from; `scalars` are fixed."""

    name: str
    arrays: dict[Symbol, tuple[float, float]]
    scalars: dict[Symbol, float]
    outputs: Sequence[Expr]
    steps: Sequence[tuple[Symbol, Expr]] = field(default=())
    probabilities: bool = False
    without: Sequence[str] = ()
    """The peers that are left out."""

    @property
    def symbols(self) -> list[Symbol]:
        return [*self.arrays, *self.scalars]

    def kernel(self, name: str) -> Kernel:
        """Each argument is declared as what it is: a probability, or else a time, rate or scale."""
        ranges = self.arrays | {each: (value, value) for each, value in self.scalars.items()}
        kinds = {
            each: PROBABILITY if self.probabilities else POSITIVE if each != t else NON_NEGATIVE
            for each in ranges
        }
        domains = {each: Domain(*ends, kinds[each]) for each, ends in ranges.items()}
        return Kernel(name, domains, self.outputs, steps=self.steps, varying=list(self.arrays))


def _symbols_of(*expressions: Expr) -> list[Symbol]:
    return sorted(sympy.Tuple(*expressions).free_symbols, key=str)


def _bridges() -> Iterator[Case]:
    bridge = load(EXAMPLES / "bridge.toml").system
    works = structure.reliability(bridge)
    units = _symbols_of(works)
    outputs = [works, *structure.birnbaum(bridge).values()]
    yield Case(
        "bridge with gradient", dict.fromkeys(units, (0.5, 1)), {}, outputs, probabilities=True
    )
    rates = dict(zip(sympy.symbols("rate1:6"), (0.1, 0.2, 0.3, 0.4, 0.5), strict=True))
    pairs = list(zip(units, rates, strict=True))
    # Expanded, it needs five exponentials and no expm1, which is the fastest form for the peers.
    timed = sympy.horner(sympy.expand(works)).xreplace({p: exp(-rate * t) for p, rate in pairs})
    yield Case("bridge of exponentials", {t: (0, 5)}, rates, [timed])


def _lifetimes() -> Iterator[Case]:
    rate, waiting, shape, scale = sympy.symbols("rate waiting shape scale", positive=True)
    lost = -expm1(-waiting * t)
    terms = (sympy.prod(rate / waiting + j for j in range(i)) / factorial(i) for i in range(4))
    warm = exp(-rate * t) * sum(term * lost**i for i, term in enumerate(terms))
    yield Case("warm standby", {t: (0, 5)}, {rate: 1.0, waiting: 0.3}, [warm])
    cold = sympy.factor(standby.cold(rate, 3).subs(standby.t, t))
    yield Case("cold standby", {t: (0, 5)}, {rate: 1.0}, [cold])
    survival = exp(-((t / scale) ** shape))
    parameters = {shape: 1.5, scale: 2.0}
    yield Case("Weibull survival", {t: (0.01, 5)}, parameters, [survival])
    likelihood = log(shape / scale) + (shape - 1) * log(t / scale) - (t / scale) ** shape
    yield Case("Weibull log-likelihood", {t: (0.01, 5)}, parameters, [likelihood])


def _special() -> Iterator[Case]:
    mu, sigma, shape, rate, turning = sympy.symbols("mu sigma shape rate turning", positive=True)
    times, spread = {t: (0.01, 10)}, {mu: 5.0, sigma: 1.5}
    yield Case("normal survival", times, spread, [erfc((t - mu) / sigma / sqrt(2)) / 2])
    lognormal = erfc((log(t) - mu) / sigma / sqrt(2)) / 2
    yield Case("lognormal survival", times, {mu: 1.0, sigma: 0.6}, [lognormal])
    stages = {shape: 2.5, rate: 1.1}
    density = rate * exp((shape - 1) * log(rate * t) - rate * t - loggamma(shape))
    yield Case("gamma density", times, stages, [density])
    # Numba and SymEngine lack the function, and JAX takes ten times as long as SciPy.
    survival = gammaincc(shape, rate * t)
    yield Case("gamma survival", times, stages, [survival], without=("Numba", "SymEngine", "JAX"))
    damped = exp(-rate * t) * (cos(turning * t) + rate / turning * sin(turning * t))
    yield Case("damped oscillation", times, {rate: 0.3, turning: 2.0}, [damped])


def _repairable() -> Iterator[Case]:
    pair = markov.reliability(MarkovChain.repairable(2)).subs(markov.t, t)
    rates = [each for each in _symbols_of(pair) if each != t]
    yield Case("repairable pair", {t: (0, 500)}, dict(zip(rates, (0.03, 0.1), strict=True)), [pair])
    plant = load(EXAMPLES / "two_groups.toml").system
    shares = markov.steady_state(plant)
    down = sympy.together(sum(shares[each] for each in plant.failed))
    above, below = (sympy.horner(sympy.expand(each)) for each in sympy.fraction(down))
    yield Case(
        "12-state steady state", dict.fromkeys(_symbols_of(down), (0.01, 1)), {}, [above / below]
    )
    levels = sympy.symbols("level1:4", positive=True)
    bound = sympy.horner(spares.periodic(levels, t, order=2).lower, wrt=t)
    given = dict(zip(levels, (0.004, 0.003, 0.002), strict=True))
    yield Case("spares bound", {t: (1, 100)}, given, [bound])


def cases(aralia: Path | None) -> Iterator[Case]:
    yield from _bridges()
    yield from _lifetimes()
    yield from _special()
    yield from _repairable()
    if aralia:
        tree = load(aralia / "baobab1.xml").system
        steps, outputs = structure.named_steps(tree, "unreliability")
        events = dict.fromkeys(map(Symbol, tree.components), (1e-3, 1e-2))
        yield Case("baobab1", events, {}, outputs, steps, probabilities=True)
