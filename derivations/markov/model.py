"""The derivation of a Markov model file: every closed form that it has, each with its checks."""

import random
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, cached_property, partial
from itertools import islice
from typing import Any

import mpmath
import sympy
from sympy import Expr, Rational

from relsym.derivations.framework.checks import Check
from relsym.derivations.framework.derivation import Derivation
from relsym.derivations.framework.numeric import numeric
from relsym.derivations.framework.page import Checker, Page
from relsym.derivations.framework.values import exact
from relsym.derivations.markov import checks, kolmogorov, long_run, transient
from relsym.derivations.markov.expectations import expect_solver
from relsym.derivations.markov.exports import export_solver
from relsym.derivations.markov.kolmogorov import t
from relsym.derivations.markov.reference import Reference
from relsym.derivations.markov.transform import NoClosedForm, limited
from relsym.models.markov import MarkovChain, require_chain
from relsym.models.model import Model

MOST_STATES = 40
SECONDS_PER_PART = 8
# Sizes of expression trees: what is worth printing, and what is worth printing the slopes of.
MOST_NODES = 30_000
MOST_NODES_DIFFERENTIATED = 400


def _exceeds(formula: Any, nodes: int) -> bool:
    parts = sympy.Tuple(*formula.values()) if isinstance(formula, Mapping) else formula
    return any(True for _ in islice(sympy.preorder_traversal(parts), nodes, None))


def _of_useful_size(formula: Any) -> Any:
    if _exceeds(formula, MOST_NODES):
        raise NoClosedForm("the closed form is too long to print; relsym.derivations.markov has it")
    return formula


class _ClosedForms:
    """Each public method states a part of the page, or raises `NoClosedForm`."""

    def __init__(self, page: Page, chain: MarkovChain, values: Mapping[str, float]) -> None:
        self.page, self.chain, self.values = page, chain, values
        self.symbols = kolmogorov.symbols(chain)
        self.arrows = kolmogorov.arrows(chain)

    @cached_property
    def point(self) -> dict[str, Expr]:
        """Near the file's numbers, which themselves may make a rate zero or two rates equal."""
        source = random.Random(0)
        for _ in range(200):
            point = {
                name: exact(self.values.get(name) or 0.01)
                * Rational(source.randint(800, 1200), 1009)
                for name in self.symbols
            }
            if all(self.at(rate, point).is_positive for rate in self.arrows.values()):
                return point
        raise NoClosedForm("no parameters near the file's own make every rate positive")

    def at(self, formula: Any, point: Mapping[str, Expr]) -> Any:
        if isinstance(formula, Mapping):
            return {key: self.at(each, point) for key, each in formula.items()}
        return formula.xreplace({self.symbols[name]: value for name, value in point.items()})

    @cached_property
    def measures(self) -> dict[str, Any]:
        reference = Reference(self.chain, self.point)
        return reference.long_run() | reference.first_failure()

    def agrees(self, formula: Any, reference: Callable[[], Any]) -> Check:
        point = self.point
        return numeric("agrees with mpmath", lambda: self.at(formula, point), reference)

    def measure(self, name: str, formula: Any, says: str, *more: Checker) -> None:
        checks = [*more, lambda stated: self.agrees(stated, lambda: self.measures[name])]
        self.page.result(name, _of_useful_size(formula), says, checks=checks)

    def steady_state(self) -> None:
        chain = self.chain
        limit = long_run.steady_state(chain)
        self.measure(
            "steady_state", limit, "The limit of each probability.", partial(checks.balances, chain)
        )

    def availability(self) -> None:
        for find, says in (
            (transient.availability, "The probability of being up, in the long run."),
            (transient.unavailability, "The probability of being down, in the long run."),
            (transient.failure_frequency, "Failures in a unit of time, in the long run."),
            (long_run.mean_up_time, "The mean time from a repair to the next failure."),
            (long_run.mean_down_time, "The mean time from a failure to its repair."),
        ):
            self.measure(find.__name__, find(self.chain), says)

    def mttf(self) -> None:
        mean = long_run.mttf(self.chain)
        proofs = [] if mean == sympy.oo else [partial(checks.is_mttf, self.chain)]
        self.measure("mttf", mean, "The mean time to the first failure.", *proofs)

    def variance(self) -> None:
        self.measure("variance", long_run.variance(self.chain), "The variance of that time.")

    def probabilities(self) -> None:
        solution = _of_useful_size(transient.probabilities(self.chain))
        says = "The probability of each state at time t."
        self.page.result("probabilities", solution, says, checks=partial(checks.solves, self.chain))

    def reliability(self) -> None:
        formula = _of_useful_size(transient.reliability(self.chain))
        stopped = self.chain.until_failure()
        try:
            solution = transient.probabilities(stopped)
        except NoClosedForm:
            # The up states have modes that cancel in their sum.
            time = 3 / max(self.at(self.arrows, self.point).values())

            @cache
            def reference() -> Any:
                chain = Reference(stopped, self.point)
                return chain.total(chain.probabilities(time), down=False)

            proofs: Any = [lambda stated: self.agrees(stated.xreplace({t: time}), reference)]
        else:
            claim = "is the up share of a solution of the chain that stops at its first failure"
            proofs = [
                checks.identical(claim, formula, checks.total(stopped, solution)),
                *checks.solves(stopped, solution),
            ]
        says = "The probability of no failure up to time t."
        self.page.result("reliability", formula, says, checks=proofs)

    def derivatives(self) -> None:
        for name in ("unavailability", "mttf"):
            formula = self.page.results[name].formula if name in self.page.results else sympy.S.Zero
            if formula.free_symbols and not _exceeds(formula, MOST_NODES_DIFFERENTIATED):
                slopes = long_run.derivatives(self.chain, formula)
                slopes = {key: sympy.factor(each) for key, each in slopes.items() if each != 0}
                self.page.result(
                    f"{name}_derivatives",
                    slopes,
                    f"The derivative of the {name} by each parameter on which it depends.",
                    checks=partial(self.agrees, reference=self._differences(name, list(slopes))),
                )

    def _differences(self, measure: str, names: list[str]) -> Callable[[], dict[str, Any]]:
        def value(name: str, shift: Expr) -> Any:
            chain = Reference(self.chain, self.point | {name: self.point[name] + shift})
            return (chain.first_failure() if measure == "mttf" else chain.long_run())[measure]

        def central(name: str) -> Any:
            step = self.point[name] / 10**40
            with mpmath.workdps(200):
                return (value(name, step) - value(name, -step)) * step.q / (2 * step.p)

        return cache(lambda: {name: central(name) for name in names})


def _leave_to_solver(page: Page, part: str, reason: str) -> None:
    says = f"The {part.replace('_', ' ')}: computed numerically, by relsym eval or a built package."
    page.describe(f"numeric_{part}", reason, says)


def _closed_forms(page: Page, chain: MarkovChain, forms: _ClosedForms) -> None:
    graph = {f"{source} → {target}": rate for (source, target), rate in forms.arrows.items()}
    initial = ", ".join(f"{state!r} ({share:g})" for state, share in chain.initial.items())
    failed = ", ".join(map(repr, chain.failed)) or "no state"
    page.describe("rate", graph, f"The state graph. Initial: {initial}. Failed: {failed}.")
    equations = kolmogorov.equations(chain)
    page.result(
        "equations",
        equations,
        "The Kolmogorov equations.",
        checks=checks.are_kolmogorov(chain, equations),
    )
    parts = [forms.steady_state, forms.availability, forms.mttf, forms.variance]
    for part in (*parts, forms.probabilities, forms.reliability, forms.derivatives):
        try:
            with limited(SECONDS_PER_PART):
                part()
        except NoClosedForm as refusal:
            _leave_to_solver(page, part.__name__, refusal.reason)


def for_model(model: Model) -> Derivation:
    """The formulas of a Markov model with their checks, and the functions of its built package.

    What has no closed form is named on the page and left to the numeric solver.
    """
    chain = require_chain(model.system)

    def write(page: Page) -> None:
        """A Markov chain's equations and their solutions."""
        forms = _ClosedForms(page, chain, model.parameters)
        if len(chain.states) <= MOST_STATES:
            _closed_forms(page, chain, forms)
        else:
            reason = f"closed forms are printed for up to {MOST_STATES} states"
            _leave_to_solver(page, "solution", f"{reason}, and this chain has {len(chain.states)}")
        export_solver(page, chain, model.numbers())
        # With no point at which the rates are positive, the functions are marked as unchecked.
        with suppress(NoClosedForm):
            expect_solver(page, chain, forms.point)

    return Derivation(model.title, None, write)
