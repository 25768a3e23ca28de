"""A tree's numbers in decimals of 80 digits, by methods that share nothing with the others."""

import decimal
import random
from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any

import mpmath
import sympy

from relsym.derivations import lifetimes
from relsym.derivations.framework.values import exact
from relsym.derivations.markov.kolmogorov import initial_distribution, t
from relsym.derivations.structure.spot_checks import by_recursion
from relsym.models.dynamic import DynamicTree, Modules
from relsym.models.dynamic_elements import Event
from relsym.models.markov import MarkovChain
from relsym.models.rates import Rate

_CONTEXT = decimal.Context(prec=80, Emin=decimal.MIN_EMIN)
_NEGLIGIBLE = Decimal("1e-75")


def law_of(event: Event) -> tuple[sympy.Expr, sympy.Expr]:
    """The probabilities of working and of having failed, with the file's numbers in them."""
    law = lifetimes.symbolic(event.law, "law", t)
    numbers = {symbol: exact(value) for symbol, value in law.parameters.items()}
    return law.survival.xreplace(numbers), law.failure.xreplace(numbers)


def _decimal(value: Any) -> Decimal:
    ratio = Fraction(str(exact(value)))
    return _CONTEXT.divide(ratio.numerator, ratio.denominator)


def generic_point(tree: DynamicTree, values: Mapping[str, float]) -> dict[str, float] | None:
    """Parameters near the file's own, which may themselves make two rates equal or one zero."""
    source = random.Random(0)
    for _ in range(200):
        point = {
            name: float(f"{(values.get(name) or 0.01) * source.uniform(0.8, 1.2):.6g}")
            for name in tree.parameters
        }
        try:
            if all(
                0 < rate.evaluate(point, float) < (1 if what == "probability" else 1e100)
                for _, what, rate in tree.quantities()
                if rate.names
            ):
                return point
        except (ArithmeticError, TypeError):
            continue
    return None


class Reference:
    """The parts of a tree at one set of parameters."""

    def __init__(self, point: Mapping[str, float]) -> None:
        self.point = {name: _decimal(value) for name, value in point.items()}
        self.value = cache(self._value)
        self.chain_survival = cache(self._chain_survival)

    def _value(self, rate: Rate) -> Decimal:
        with decimal.localcontext(_CONTEXT):
            return Decimal(rate.evaluate(self.point, _decimal))

    def outflows(self, chain: MarkovChain) -> dict[Any, Decimal]:
        total = dict.fromkeys(chain.states, Decimal(0))
        for source, _, rate in chain.transitions:
            total[source] = _CONTEXT.add(total[source], self.value(rate))
        return total

    def pace(self, parts: Any) -> float:
        """The largest rate at which a state of any of these parts is left."""
        rates = [max(self.outflows(x).values()) for x in parts if isinstance(x, MarkovChain)]
        rates += [self.value(x.rate) for x in parts if isinstance(x, Event) and x.rate]
        return float(max(rates, default=0)) or 1.0

    def _chain_survival(self, chain: MarkovChain, time: float) -> Decimal:
        """By the Taylor series of the solution, which a short time lets converge."""
        outflow, span = self.outflows(chain), _decimal(time)
        term = {state: _decimal(p) for state, p in initial_distribution(chain).items() if p}
        arrows = [(source, target, self.value(rate)) for source, target, rate in chain.transitions]
        total, order = Decimal(0), 0
        with decimal.localcontext(_CONTEXT):
            while order < 10 or max(map(abs, term.values())) > _NEGLIGIBLE:
                total += sum(each for state, each in term.items() if state not in chain.failed)
                following = defaultdict(Decimal, {x: -outflow[x] * p for x, p in term.items()})
                for source, target, rate in arrows:
                    if source in term:
                        following[target] += rate * term[source]
                order += 1
                term = {state: each * span / order for state, each in following.items()}
        return total

    def survival(self, part: Event | MarkovChain, time: float) -> Decimal:
        if isinstance(part, MarkovChain):
            return self.chain_survival(part, time)
        with decimal.localcontext(_CONTEXT):
            if part.rate is not None:
                return (-self.value(part.rate) * _decimal(time)).exp()
            if part.probability is not None:
                return 1 - self.value(part.probability)
        return Decimal(str(law_of(part)[0].xreplace({t: exact(time)}).evalf(_CONTEXT.prec)))

    def sides(self, modules: Modules, time: float) -> tuple[Any, Any]:
        """The reliability and the unreliability."""
        s, parts = modules
        p = [self.survival(parts[name], time) for name in s.components]
        with decimal.localcontext(_CONTEXT):
            (working,) = by_recursion(s, "reliability", p)
            return mpmath.mpf(str(working)), mpmath.mpf(str(1 - working))

    def mttf(self, chain: MarkovChain) -> Any:
        """State by state from the last, since every arrow leads to a later one."""
        outflow, mean = self.outflows(chain), dict.fromkeys(chain.failed, Decimal(0))
        arrows = defaultdict(list)
        for source, target, rate in chain.transitions:
            arrows[source].append((target, self.value(rate)))
        with decimal.localcontext(_CONTEXT):
            for state in (each for each in reversed(chain.states) if each not in mean):
                onward = sum(rate * mean[target] for target, rate in arrows[state])
                mean[state] = (1 + onward) / outflow[state] if outflow[state] else Decimal("inf")
            shares = initial_distribution(chain).items()
            total = sum(_decimal(p) * mean[state] for state, p in shares if p)
        return mpmath.mpf(str(total).replace("Infinity", "inf"))
