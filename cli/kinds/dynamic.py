"""Dynamic fault trees."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import relsym
from relsym import dynamic
from relsym.cli.kinds import Asked, Kind
from relsym.cli.report import sections
from relsym.cli.report.sections import Section, Table, figure, or_why_not
from relsym.loading import DynamicModel
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.derivations import Derivation
    from relsym.models.model import Model

# The chain of the whole tree gives the formula of the mean, and a check of the modules.
_MOST_STATES_OF_THE_WHOLE = 5000
_OPEN_ORDER = (
    "The tree leaves the order of some simultaneous failures open, and the result depends on it. "
    "These are the extremes over every order."
)


def _at_the_time(model: DynamicModel, time: float | None) -> dict[str, Any]:
    if dynamic.order_matters(model.system):
        least, greatest = model.unreliability_bounds(time)
        return {"least_unreliability": least, "greatest_unreliability": greatest}
    return {"reliability": model.reliability(time), "unreliability": model.unreliability(time)}


def _mean(model: DynamicModel) -> dict[str, Any]:
    if dynamic.order_matters(model.system):
        least, greatest = model.mttf_bounds()
        return {"least_mttf": least, "greatest_mttf": greatest}
    return {"mttf": model.mttf()}


def _whole(tree: dynamic.DynamicTree) -> "relsym.MarkovChain | None":
    try:
        with dynamic.exploring(_MOST_STATES_OF_THE_WHOLE, without=["modules"]):
            (part,) = dynamic.modules(tree).parts.values()
    except InputError:
        return None
    return None if isinstance(part, dynamic.Event) else part


def _modules(model: DynamicModel) -> Section:
    structure, parts = dynamic.modules(model.system)
    rows: list[Sequence[object]] = [
        (name, len(part.states), len(part.transitions))
        for name, part in parts.items()
        if not isinstance(part, dynamic.Event)
    ]
    tables = [Table(["Dynamic module", "States", "Transitions"], rows)] if rows else []
    text = f"The independent parts. The system works when {str(structure)[:2000]}"
    return Section("Modules", text, tables=tables)


class DynamicKind(Kind[DynamicModel]):
    name = "a dynamic fault tree"
    options = ("mttf", "importance")
    labels = {  # noqa: RUF012
        "least_mttf": "least mean time to failure",
        "greatest_mttf": "greatest mean time to failure",
    }
    method = (
        "Nothing is repaired. The tree is split into independent parts. Each dynamic module "
        "becomes a continuous-time Markov chain, in which like states are one, and the static "
        "gates above them become a binary decision diagram. Both are exact, and free of "
        "subtraction, so a small probability keeps its digits.",
        "A spare gate claims its leftmost spare that is neither failed nor in use. A spare that "
        "waits ages at the pace of its dormancy. A priority gate counts simultaneous failures as "
        "being in order. Dependents fail just after their trigger, one at a time, in any order.",
        "RAW is the factor by which the unreliability rises if an event is failed from the start, "
        "and RRW that by which it falls if the event never fails by itself. Birnbaum importance is "
        "the difference in unreliability between these two cases. Criticality is the share of the "
        "unreliability that the second would remove.",
    )

    def numbers(self, model: DynamicModel, time: float | None, asked: Asked) -> dict[str, Any]:
        found: dict[str, Any] = {"reliability": None, "unreliability": None}
        if time is not None or not asked.mttf:
            found |= _at_the_time(model, time)
        if asked.mttf:
            found |= {"mttf": None} | _mean(model)
        if asked.importance or asked.table:
            found["importance"] = model.importance(time)
        return found | {"assumptions": list(model.system.assumptions)}

    def derivation(self, description: "Model") -> "Derivation":
        from relsym.derivations.dynamic import for_model

        tree = description.system
        return for_model(description, dynamic.modules(tree), _whole(tree))

    def sections(self, model: DynamicModel, time: float | None) -> Iterator[Section]:
        tree, plots, remark = model.system, relsym.plots, ""
        if is_open := dynamic.order_matters(tree):
            remark = _OPEN_ORDER
        elif time is None:
            time = sections.telling_time(model)
            remark = "No mission time was given (--time), so one was chosen from the curves."
        found = {} if is_open and time is None else _at_the_time(model, time)
        yield sections.summary(found | _mean(model), time, remark, self.labels)
        if tree.assumptions:
            lines: list[Sequence[object]] = [[each] for each in tree.assumptions]
            yield Section("Assumptions", tables=[Table((), lines)])
        drawing = figure("A name is a failure", lambda: plots.dynamic_tree(model, most=24))
        yield Section("Diagram", figures=[drawing])

        header, rows = model.inputs()
        values: list[Sequence[object]] = list(model.parameters.items())
        tables = [Table(["Parameter", "Value"], values)] if values else []
        yield Section("Inputs", tables=[*tables, Table([x.capitalize() for x in header], rows)])
        if not is_open:
            figures, life = sections.survival_figures(model, time), model.lifetime()
            figures.append(figure("Hazard", lambda: plots.hazard(life, sections.span(time)), time))
            yield Section("Curves", figures=figures)
            yield from or_why_not("Importance", lambda: sections.importance(model.importance(time)))
            yield from or_why_not("Modules", lambda: _modules(model))


KIND = DynamicKind()
