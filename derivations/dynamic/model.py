"""The derivation of a dynamic fault tree, for ``relsym derive``, ``build`` and ``report``."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

import sympy
from sympy import Expr, Symbol

from relsym.derivations import Check, Derivation, Page, markov, numeric, structure
from relsym.derivations.dynamic.exports import export_tree
from relsym.derivations.dynamic.reference import Reference, generic_point, law_of
from relsym.derivations.framework.evaluation import settled
from relsym.derivations.framework.values import exact
from relsym.derivations.markov import checks, kolmogorov
from relsym.derivations.markov.kolmogorov import t
from relsym.derivations.markov.transform import NoClosedForm, limited
from relsym.models.dynamic import DynamicTree, Modules
from relsym.models.dynamic_elements import Event
from relsym.models.errors import InputError
from relsym.models.markov import MarkovChain
from relsym.models.model import Model

MOST_STATES = 40
MOST_MODULES = 20
MOST_NODES = 30_000
SECONDS_PER_PART = 8
_MOST_LINES = 200


def _of_useful_size(formula: Any) -> Any:
    parts = sympy.Tuple(*formula.values()) if isinstance(formula, dict) else formula
    if any(True for _ in islice(sympy.preorder_traversal(parts), MOST_NODES, None)):
        raise NoClosedForm("the closed form is too long to print")
    return formula


def _value(formula: Expr, point: dict[Symbol, Expr]) -> Any:
    """SymPy's own evaluation takes a time that is exponential in the nesting of a diagram."""
    return formula if formula.is_infinite else settled(formula, point)


def _require_small(chain: MarkovChain, what: str) -> None:
    if len(chain.states) > MOST_STATES:
        raise NoClosedForm(
            f"closed forms are printed for up to {MOST_STATES} states, and {what} has "
            f"{len(chain.states)}"
        )


class _Formulas:
    """Each public method states a part of the page, or raises `NoClosedForm`."""

    def __init__(
        self, page: Page, modules: Modules, whole: MarkovChain | None, point: dict[str, float]
    ) -> None:
        self.page, self.modules, self.whole = page, modules, whole
        self.symbols = {name: Symbol(name, positive=True) for name in point}
        self.point = {self.symbols[name]: exact(value) for name, value in point.items()}
        self.reference = Reference(point)
        self.survivals: dict[MarkovChain, Expr] = {}

    def module(self, number: int, chain: MarkovChain, names: str) -> None:
        _require_small(chain, names)
        page, arrows = self.page, kolmogorov.arrows(chain)
        start = ", ".join(f"{state!r} ({share:g})" for state, share in chain.initial.items())
        graph = {f"{source} → {target}": rate for (source, target), rate in arrows.items()}
        page.describe(f"rate_{number}", graph or "none", f"The chain of {names}. Initial: {start}.")
        page.result(
            f"equations_{number}",
            equations := kolmogorov.equations(chain),
            f"The Kolmogorov equations of {names}.",
            checks=checks.are_kolmogorov(chain, equations),
        )
        solution = page.result(
            f"probabilities_{number}",
            _of_useful_size(markov.probabilities(chain)),
            f"The probability of each state of {names} at time t.",
            checks=partial(checks.solves, chain),
        )
        claim, total = "is the sum over the working states", checks.total(chain, solution)
        self.survivals[chain] = page.result(
            f"reliability_{number}",
            markov.reliability(chain),
            f"The reliability of {names}.",
            checks=lambda stated: checks.identical(claim, stated, total),
        )

    def _survival(self, part: Event | MarkovChain) -> Expr:
        if isinstance(part, MarkovChain):
            if part not in self.survivals:
                raise NoClosedForm("a module has no closed form here")
            return self.survivals[part]
        if part.rate is not None:
            return sympy.exp(-part.rate.evaluate(self.symbols, exact) * t)
        if part.probability is not None:
            return 1 - part.probability.evaluate(self.symbols, exact)
        return law_of(part)[0]

    def _agrees(self, claim: str, time: float, other: Callable[[], Any], stated: Expr) -> Check:
        return numeric(claim, lambda: _value(stated, self.point | {t: exact(time)}), other)

    def reliability(self) -> None:
        s, parts = self.modules
        survivals = {Symbol(name): self._survival(part) for name, part in parts.items()}
        try:
            formula = structure.reliability(s)
        except InputError:
            raise NoClosedForm("the static part is too large for one formula") from None
        reference, whole = self.reference, self.whole
        time = float(f"{2 / reference.pace([*parts.values(), *filter(None, [whole])]):.3g}")
        others = {
            "agrees with the series of each part": lambda: reference.sides(self.modules, time)[0]
        }
        if whole is not None:
            claim = "agrees with the series of the whole tree's chain, which has no modules"
            others[claim] = lambda: str(reference.survival(whole, time))
        self.page.result(
            "reliability",
            _of_useful_size(formula.xreplace(survivals)),
            "The probability that the top event has not occurred by time t.",
            checks=[partial(self._agrees, claim, time, other) for claim, other in others.items()],
        )

    def mttf(self) -> None:
        if (whole := self.whole) is None:
            raise NoClosedForm("the whole tree has no small chain")
        _require_small(whole, "the whole tree")
        mean = _of_useful_size(markov.mttf(whole))
        proofs = [] if mean == sympy.oo else [partial(checks.is_mttf, whole)]
        claim = "agrees with a recursion from the last state"
        self.page.result(
            "mttf",
            mean,
            "The mean time until the top event, from the chain of the whole tree.",
            checks=[*proofs, partial(self._agrees, claim, 0, partial(self.reference.mttf, whole))],
        )


def _describe(page: Page, tree: DynamicTree, modules: Modules) -> None:
    lines = [f"{name}: {each}" for name, each in (*tree.gates.items(), *tree.events.items())]
    more = [f"and {len(lines) - _MOST_LINES} more"] if lines[_MOST_LINES:] else []
    page.describe("tree", lines[:_MOST_LINES] + more, f"The tree of {tree.top!r}.")
    if tree.assumptions:
        page.describe("assumed", list(tree.assumptions), "What was assumed or left out.")
    says = "The parts are independent, and the system works when"
    page.describe("system", str(modules.structure), says)


def for_model(model: Model, modules: Modules, whole: MarkovChain | None = None) -> Derivation:
    """The equations and formulas of a tree with their checks, and the functions of its package.

    `modules` is what `relsym.dynamic.modules` gives, and `whole` the chain of the tree without
    modules, if it is small. What has no closed form is named, and left to the numeric solver.
    """
    tree: DynamicTree = model.system

    def write(page: Page) -> None:
        """Each dynamic module is a Markov chain, and the static gates join their solutions."""
        _describe(page, tree, modules)
        if (point := generic_point(tree, model.parameters)) is None:
            raise model.error("no parameters near the file's own make every rate positive")
        formulas = _Formulas(page, modules, whole, point)
        holders: dict[MarkovChain, list[str]] = {}
        for name, part in modules.parts.items():
            if isinstance(part, MarkovChain):
                holders.setdefault(part, []).append(repr(name))
        steps: dict[str, Callable[[], None]] = {
            f"module_{number}": partial(formulas.module, number, chain, ", ".join(names))
            for number, (chain, names) in enumerate(islice(holders.items(), MOST_MODULES), 1)
        }
        for name, step in (
            steps | {"reliability": formulas.reliability, "mttf": formulas.mttf}
        ).items():
            try:
                with limited(SECONDS_PER_PART):
                    step()
            except NoClosedForm as refusal:
                says = f"Computed numerically, by relsym eval: {name.replace('_', ' ')}."
                page.describe(f"numeric_{name}", refusal.reason, says)
        export_tree(page, model, modules, whole, point)

    return Derivation(model.title, None, write)
