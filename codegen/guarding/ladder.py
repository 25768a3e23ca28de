"""Decides how a kernel's accuracy is known, and gathers what each rung of the ladder needs."""

from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import Literal

from relsym.codegen.guarding.analysis import Analysis
from relsym.codegen.guarding.programs import Program, failures, program, with_assumed_error
from relsym.codegen.guarding.sensitivities import KNOWN
from relsym.codegen.lowering.graph import IMPRECISE, Failure
from relsym.codegen.lowering.planning import Plan, Planner
from relsym.codegen.lowering.ranges import Ranges
from relsym.codegen.lowering.schedule import Schedule
from relsym.codegen.lowering.values import Value

Accuracy = Literal["bounded", "guarded", "sampled"]
# RL_DOUBT and RL_FAILED of native/ladder/program.h.
_DOUBT, _FIRST_FAILURE = 2, 8


@dataclass(frozen=True)
class Ladder:
    plan: Plan
    op_count: int
    """Of the formula alone."""
    accuracy: Accuracy
    everywhere: bool
    """Whether that holds for all arguments that are admitted, and not only over the domains."""
    assumptions: list[str]
    doubt: int | None
    """The node that says where a point is to be redone, and that of the verdict there."""
    verdict: int | None
    precise: Program | None
    stated: Program
    failures: list[Failure]

    def state(self, failure: Failure) -> int:
        return _state(self.failures, failure)


def _state(listed: list[Failure], failure: Failure) -> int:
    return _DOUBT if failure == IMPRECISE else _FIRST_FAILURE + listed.index(failure)


def _assumptions(plan: Plan, schedule: Schedule) -> list[str]:
    nodes = (plan.graph.nodes[each] for each in schedule.order)
    callees = {node.detail for node in nodes if node.operation == "call"}
    borrowed = sorted({each.name for each in callees if each.routine and each.ulps is None})
    library = sorted({each.name for each in callees if each.by_lane and not each.routine})
    found = [f"the stated errors of {', '.join(borrowed)}"] * bool(borrowed)
    found += [f"the C library's ulps for {', '.join(library)}"] * bool(library)
    return found + list(plan.graph.assumptions)


def _doubts(analysis: Analysis, plan: Plan, planner: Planner) -> int:
    limits = planner.kernel.tolerance, planner.kernel.floor
    return reduce(or_, (analysis.beyond(Value(plan.graph, x), *limits) for x in plan.outputs))


def ladder(planner: Planner) -> Ladder:
    kernel, plan = planner.kernel, planner.plan()
    graph, schedule = plan.graph, plan.schedule
    op_count, assumptions, loops = (
        schedule.op_count,
        _assumptions(plan, schedule),
        schedule.has("loop"),
    )
    called = (
        graph.nodes[x].detail.name for x in schedule.order if graph.nodes[x].operation == "call"
    )
    analysis = Analysis(graph, Ranges(graph, planner.ranges()))
    accuracy: Accuracy = "guarded" if kernel.guard and KNOWN.issuperset(called) else "sampled"
    everywhere, conditions = True, {}
    if accuracy == "guarded":
        doubts = _doubts(analysis, plan, planner)
        # Domains may excuse the guard from watching for overflow, but not for cancellation.
        if doubts and kernel.domains and not (analysis.cancels or loops):
            within = Analysis(graph, Ranges(graph, planner.ranges(declared=True)))
            everywhere = bool(_doubts(within, plan, planner))
        conditions = analysis.conditions(doubts if everywhere else 0)
        accuracy = "guarded" if conditions else "bounded"
    elif loops:
        # A loop that fails gives NaN, and only the ladder can say why.
        conditions = {None: reduce(or_, (Value(graph, x).is_nan() for x in plan.outputs))}

    precise = program(planner.plan("double-double", with_assumed_error)) if conditions else None
    stated = program(planner.plan("ball"))
    listed = [*filter(None, conditions), *failures(stated, *filter(None, [precise]))]
    listed = [each for each in dict.fromkeys(listed) if each != IMPRECISE]
    doubt = verdict = None
    if conditions:
        value = conditions.get(None, analysis.zero.truth(False)).select(_DOUBT, 0)
        for failure, condition in conditions.items():
            value = condition.select(_state(listed, failure), value) if failure else value
        doubt, verdict = reduce(or_, conditions.values()).number, value.number
    analysis.finish([*plan.outputs, *(x for x in (doubt, verdict) if x is not None)])
    return Ladder(
        plan, op_count, accuracy, everywhere, assumptions, doubt, verdict, precise, stated, listed
    )
