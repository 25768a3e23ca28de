"""A kernel as the templates see it: names, statements, and which vector layer runs it."""

from relsym.codegen import text
from relsym.codegen.describing.description import Kernel
from relsym.codegen.domain import NUMBER
from relsym.codegen.lowering.graph import LEAVES, Callee
from relsym.codegen.lowering.planning import Plan, plan
from relsym.codegen.printing.printer import CHEAPEST_SKIPPED, Printer

# Interleaving hides the wait of a chain, but multiplies the registers needed and the time to
# compile. A long formula has parts that overlap by themselves, unless it calls a function.
LONGEST_INTERLEAVED = 30
LONGEST_INTERLEAVED_WITH_CALLS = 600
# Moving an operand through memory takes about as long as this many additions.
TRANSFER_COST = 8
# With more arrays than this the processor keeps memory busy by itself, and a hint only costs time.
MOST_PREFETCHED = 3


def documentation(kernel: Kernel) -> str:
    """The kernel's own words, then its arguments with their domains, and its outputs."""
    lines = [kernel.doc or f"The kernel {kernel.name}.", "", "Parameters", "----------"]
    for symbol in kernel.symbols:
        lines.append(f"{text.comment(symbol.name)} : array_like")
        if symbol in kernel.domains:
            lines.append(f"    Accuracy is checked over: {kernel.domains[symbol]}.")
    lines += ["", "Returns", "-------"]
    lines += [f"{text.comment(name)} : float or ndarray" for name in kernel.output_names]
    if kernel.caveat:
        lines += ["", "Notes", "-----", kernel.caveat]
    return "\n".join(lines)


def _callees(planned: Plan, numbers: list[int]) -> list[Callee]:
    nodes = (planned.graph.nodes[each] for each in numbers)
    return [node.detail for node in nodes if node.operation == "call"]


def _layer(planned: Plan, inside: list[int], streams: int) -> str | None:
    """The layer of ``native/vector/each_set.h`` that runs the loop, or None for plain C."""
    if not planned.kernel.tuned:
        return None
    length = sum(planned.graph.nodes[each].operation not in LEAVES for each in inside)
    if any(each.vectorises and each.cost >= CHEAPEST_SKIPPED for each in _callees(planned, inside)):
        interleaves = planned.op_count <= LONGEST_INTERLEAVED_WITH_CALLS
    else:
        interleaves = length <= LONGEST_INTERLEAVED and streams <= MOST_PREFETCHED
    return "interleaved" if interleaves else "single"


class KernelView:
    def __init__(self, kernel: Kernel) -> None:
        planned = plan(kernel)
        names = [each.name for each in kernel.symbols]
        self.name, self.doc, self.op_count = kernel.name, documentation(kernel), planned.op_count
        self.inputs, self.python_names = text.c_names(names), text.python_names(names)
        arrays, domains = set(kernel.array_arguments), kernel.domains
        self.varying = [each in arrays for each in kernel.symbols]
        self.varying_places = [place for place, v in enumerate(self.varying) if v]
        self.fixed_places = [place for place, v in enumerate(self.varying) if not v]
        self.varying_inputs = [self.inputs[place] for place in self.varying_places]
        self.fixed_inputs = [self.inputs[place] for place in self.fixed_places]
        self.limits = [domains[each].admits if domains else NUMBER for each in kernel.symbols]
        self.demands = [
            f"{name} must be {limits.requirement}"
            for name, limits in zip(names, self.limits, strict=True)
        ]

        graph, called = planned.graph, _callees(planned, planned.order)
        inside = [each for each in planned.order if graph.varies[each]]
        streams = len(self.varying_places) + len(planned.outputs)
        self.layer = _layer(planned, inside, streams)
        self.prefetches = self.layer == "interleaved" and streams <= MOST_PREFETCHED
        self.hoists = kernel.tuned and bool(self.fixed_places)
        self.hoisted_cost = graph.cost(inside) + TRANSFER_COST * streams
        every_stream = len(self.inputs) + len(planned.outputs)
        self.general_cost = graph.cost(planned.order) + TRANSFER_COST * every_stream
        self.headers = list(dict.fromkeys(each.header for each in called if each.header))

        self.printed = Printer(planned, self.inputs)
        self.results = self.printed.results
        pointers = [f"out{i}" for i in range(len(self.results))] if self.results[1:] else []
        self.returns = "void" if pointers else "double"
        self.forwarded = ", ".join([*self.inputs, *pointers])
        self.parameters = ", ".join(
            [*(f"double {each}" for each in self.inputs), *(f"double *{each}" for each in pointers)]
        )
        routines = (each.routine for each in called)
        self.routines = list(dict.fromkeys(filter(None, routines)))
