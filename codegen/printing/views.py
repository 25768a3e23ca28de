"""A kernel as the templates see it: names, statements, and which vector layer runs it."""

import json
from collections.abc import Sequence

import sympy

from relsym.codegen import text
from relsym.codegen.describing.constructs import Along
from relsym.codegen.describing.description import Kernel
from relsym.codegen.domain import NUMBER
from relsym.codegen.guarding.ladder import Ladder, ladder
from relsym.codegen.lowering.graph import Callee, Graph
from relsym.codegen.lowering.planning import Planner
from relsym.codegen.lowering.schedule import Schedule
from relsym.codegen.printing.printer import CHEAPEST_SKIPPED, Printer
from relsym.codegen.printing.tables import PreciseTable, c_string, stated_lines

# Interleaving hides the wait of a chain, but multiplies the registers needed and the time to
# compile. A long formula has parts that overlap by themselves, unless it calls a function.
LONGEST_INTERLEAVED = 30
LONGEST_INTERLEAVED_WITH_CALLS = 600
# Moving an operand through memory takes about as long as this many additions.
TRANSFER_COST = 8
# With more arrays than this the processor keeps memory busy by itself, and a hint only costs time.
MOST_PREFETCHED = 3
_NOTES = "\n\nNotes\n-----\n"


def accuracy_note(kernel: Kernel, ladders: Sequence[Ladder]) -> str:
    """How the kernel's accuracy is known, and what that assumes."""
    promise = f"within {kernel.tolerance:g} of the formula's value, down to {kernel.floor:g}"
    kinds = {each.accuracy for each in ladders}
    if "sampled" in kinds:
        why = "it calls a Routine" if kernel.guard else "its guard is off"
        return f"Accuracy: sampled. Only comparisons with mpmath speak for it, since {why}."
    where = "" if all(each.everywhere for each in ladders) else " over its arguments' domains"
    if "guarded" in kinds:
        note = f"Accuracy: guarded at run time{where}. A result is {promise}, or it is NaN."
    else:
        note = f"Accuracy: bounded at build time{where}. A result is {promise}."
    assumed = dict.fromkeys(each for part in ladders for each in part.assumptions)
    return text.comment(f"{note} It assumes {'; '.join(assumed)}." if assumed else note)


def documentation(kernel: Kernel) -> str:
    """The kernel's own words, then its arguments with their domains, and its outputs."""
    lines = [kernel.doc or f"The kernel {kernel.name}.", "", "Parameters", "----------"]
    for symbol in kernel.symbols:
        shape = (
            f", with {symbol.shape[0]} values on its last axis" if symbol in kernel.arrays else ""
        )
        lines.append(text.comment(f"{symbol.name} : array_like{shape}"))
        if symbol in kernel.domains:
            lines.append(f"    Accuracy is checked over: {kernel.domains[symbol]}.")
    lines += ["", "Returns", "-------"]
    lines += [f"{text.comment(name)} : float or ndarray" for name in kernel.output_names]
    return "\n".join(lines) + (_NOTES + kernel.caveat if kernel.caveat else "")


def with_note(doc: str, note: str) -> str:
    return doc + ("\n" if _NOTES in doc else _NOTES) + note


def _callees(graph: Graph, numbers: Sequence[int]) -> list[Callee]:
    return [graph.nodes[each].detail for each in numbers if graph.nodes[each].operation == "call"]


class PartView:
    """One loop: that of a kernel's numbers, or that of an array which it gives."""

    def __init__(self, planner: Planner, name: str) -> None:
        kernel, self.name = planner.kernel, name
        self.ladder = found = ladder(planner)
        graph, outputs = found.plan.graph, found.plan.outputs
        names = [each.name for each in kernel.symbols]
        self.inputs = text.c_names(names + ["hidden"] * (len(planner.varying) - len(names)))
        self.varying = planner.varying
        self.varying_places = [place for place, v in enumerate(self.varying) if v]
        self.fixed_places = [place for place, v in enumerate(self.varying) if not v]
        self.varying_inputs = [self.inputs[place] for place in self.varying_places]
        self.fixed_inputs = [self.inputs[place] for place in self.fixed_places]

        formula = Schedule(graph, outputs)
        self.has_verdict = any(each.final for each in found.failures) and found.precise is not None
        extra = [
            each
            for each in (found.verdict, found.doubt)[not self.has_verdict :]
            if each is not None
        ]
        schedule = Schedule(graph, [*outputs, *extra])
        self.printed = Printer(schedule, self.inputs)
        self.results = self.printed.results[: len(outputs)]
        self.stored = self.printed.results[: len(outputs) + self.has_verdict]
        self.doubt = None if found.doubt is None else self.printed.results[-1]

        inside = [each for each in formula.order if graph.rank(each) != (-1, False)]
        streams = len(self.varying_places) + len(outputs)
        called = _callees(graph, inside)
        looped = [each for each in inside if graph.home(each) >= 0]
        hottest = _callees(graph, looped or inside)
        self.layer = (
            self._layer(hottest, len(inside), streams, bool(looped)) if kernel.tuned else None
        )
        self.vectorised = kernel.tuned and all(each.vectorises for each in called)
        self.prefetches = self.layer == "interleaved" and streams <= MOST_PREFETCHED
        self.hoists = kernel.tuned and bool(self.fixed_places)
        call, *others = kernel.expressions
        is_bare = not others and call.args == kernel.symbols and self.varying_places == [0]
        self.block_loop = is_bare and getattr(call, "in_blocks", False) and f"{call.func}_in_blocks"
        self.hoisted_cost = graph.cost(inside) + TRANSFER_COST * streams
        self.general_cost = graph.cost(formula.order) + TRANSFER_COST * (
            len(self.inputs) + len(outputs)
        )

        called = _callees(graph, schedule.order)
        self.table = found.precise and PreciseTable(found, found.precise)
        called += self.table.callees if self.table else []
        self.headers = list(dict.fromkeys(each.header for each in called if each.header))
        self.routines = list(dict.fromkeys(each.routine for each in called if each.routine))
        self.stated = stated_lines(found, planner)
        self.failures = [(c_string(each.reason), int(each.retry)) for each in found.failures]
        self.tolerance, self.floor = kernel.tolerance, kernel.floor

    def _layer(self, called: Sequence[Callee], length: int, streams: int, loops: bool) -> str:
        """The layer of ``native/vector/each_set.h`` that runs the loop."""
        if any(each.vectorises and each.cost >= CHEAPEST_SKIPPED for each in called):
            interleaves = self.ladder.op_count <= LONGEST_INTERLEAVED_WITH_CALLS
        else:
            interleaves = length <= LONGEST_INTERLEAVED and streams <= MOST_PREFETCHED and not loops
        return "interleaved" if interleaves else "single"


class KernelView:
    def __init__(self, kernel: Kernel) -> None:
        self.name, self.arrays = kernel.name, bool(kernel.arrays)
        along = [place for place, x in enumerate(kernel.expressions) if isinstance(x, Along)]
        wanted = [None] * (len(along) < len(kernel.expressions)) + along
        # A leading digit keeps a part's name apart from that of any kernel.
        self.parts = [
            PartView(
                Planner(kernel, each), f"{place}_{kernel.name}" if self.arrays else kernel.name
            )
            for place, each in enumerate(wanted)
        ]
        ladders = [each.ladder for each in self.parts]
        self.note = accuracy_note(kernel, ladders)
        self.doc = with_note(documentation(kernel), self.note)
        self.accuracy = max(
            (each.accuracy for each in ladders), key=["bounded", "guarded", "sampled"].index
        )
        self.vectorised = all(each.vectorised for each in self.parts)
        self.op_count = sum(each.op_count for each in ladders)
        self.routines = list(dict.fromkeys(x for each in self.parts for x in each.routines))
        self.headers = list(dict.fromkeys(x for each in self.parts for x in each.headers))

        names, domains = [each.name for each in kernel.symbols], kernel.domains
        self.python_names, self.outputs = text.python_names(names), len(kernel.expressions)
        self.limits = [domains[each].admits if domains else NUMBER for each in kernel.symbols]
        self.demands: list[object] = [
            f"{name} must be {limits.requirement}"
            for name, limits in zip(names, self.limits, strict=True)
        ]
        self.demands += [
            kernel.name,
            tuple(None if x in kernel.arrays else x.name for x in kernel.symbols),
        ]
        self._lay_out_arrays(kernel, wanted)

        pointers = [f"out{i}" for i in range(self.outputs)] if self.outputs > 1 else []
        inputs = self.parts[0].inputs
        self.returns = "void" if pointers else "double"
        self.forwarded = ", ".join([*inputs, *pointers])
        self.parameters = ", ".join(
            [*(f"double {each}" for each in inputs), *(f"double *{each}" for each in pointers)]
        )

    def _lay_out_arrays(self, kernel: Kernel, parts: Sequence[int | None]) -> None:
        given = [x.shape[0] if x in kernel.arrays else None for x in kernel.symbols]
        made = [x.args[2] if isinstance(x, Along) else None for x in kernel.expressions]
        self.length_of = [-1 if x is None else kernel.sizes.index(x) for x in given + made]
        plain = all(
            x.is_Integer or (x.name.isascii() and x.name.isidentifier()) for x in kernel.sizes
        )
        plain = plain and len(set(map(str, kernel.sizes))) == len(kernel.sizes)

        def core(size: sympy.Expr | None) -> str:
            return (
                "()"
                if size is None
                else f"({size if plain or size.is_Integer else f'n{kernel.sizes.index(size)}'})"
            )

        self.signature = c_string("->".join(",".join(map(core, side)) for side in (given, made)))
        numbers = [place for place, size in enumerate(made) if size is None]
        results = [
            (0, numbers.index(place), -1) if which < 0 else (parts.index(place), 0, which)
            for place, which in enumerate(self.length_of[len(given) :])
        ]
        self.layout = c_string(
            json.dumps([self.length_of[: len(given)], results], separators=(",", ":"))
        )
