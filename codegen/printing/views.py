"""A kernel as the templates see it: names, statements, and which loops it gets."""

from dataclasses import dataclass

from relsym.codegen import text
from relsym.codegen.describing.description import Kernel
from relsym.codegen.domain import NUMBER
from relsym.codegen.lowering.graph import Callee
from relsym.codegen.lowering.planning import Plan, plan
from relsym.codegen.printing.printer import Printer

# Past these costs one more copy of a loop takes longer to compile than it is worth.
COSTLIEST_HOISTED = 3000
COSTLIEST_WIDE = 3000
# Moving an operand through memory takes about as long as this many additions.
TRANSFER_COST = 8
# With more arrays than this the processor keeps memory busy by itself, and a hint only costs time.
MOST_PREFETCHED = 3


@dataclass(frozen=True)
class LoopShape:
    vector: bool
    dispatched: bool
    wide: bool
    """Whether its AVX-512 copy is written in that instruction set's own functions."""
    cost: int
    prefetches: bool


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


def _loop_shapes(planned: Plan) -> tuple[LoopShape, LoopShape | None]:
    """The loop for any arguments, and the one for scalars beside the varying ones, if it pays."""
    kernel, graph = planned.kernel, planned.graph
    inside = [each for each in planned.order if graph.varies[each]]

    def vector(numbers: list[int]) -> bool:
        return kernel.tuned and all(each.vectorises for each in _callees(planned, numbers))

    has_scalars = len(kernel.array_arguments) < len(kernel.symbols)
    affordable = graph.cost(planned.order) <= COSTLIEST_HOISTED or not vector(planned.order)
    hoists = kernel.tuned and has_scalars and affordable
    # Both loops get the same copies, or a scalar and an array would round differently.
    dispatched = vector(inside if hoists else planned.order)
    has_tables = any(each.gains_when_wide for each in _callees(planned, planned.order))

    def shape(numbers: list[int], arrays: int) -> LoopShape:
        cost = graph.cost(numbers)
        wide = dispatched and has_tables and all(each.wide for each in _callees(planned, numbers))
        streams = arrays + len(planned.outputs)
        return LoopShape(
            vector(numbers),
            dispatched,
            wide and cost <= COSTLIEST_WIDE,
            cost + TRANSFER_COST * streams,
            vector(numbers) and streams <= MOST_PREFETCHED,
        )

    general = shape(planned.order, len(kernel.symbols))
    return general, shape(inside, len(kernel.array_arguments)) if hoists else None


class KernelView:
    def __init__(self, kernel: Kernel) -> None:
        planned = plan(kernel)
        names = [each.name for each in kernel.symbols]
        self.name, self.doc, self.op_count = kernel.name, documentation(kernel), planned.op_count
        self.inputs, self.python_names = text.c_names(names), text.python_names(names)
        arrays, domains = set(kernel.array_arguments), kernel.domains
        self.varying = [each in arrays for each in kernel.symbols]
        self.varying_places = [place for place, v in enumerate(self.varying) if v]
        self.fixed_inputs = [
            name for name, v in zip(self.inputs, self.varying, strict=True) if not v
        ]
        self.limits = [domains[each].admits if domains else NUMBER for each in kernel.symbols]
        self.demands = [
            f"{name} must be {limits.requirement}"
            for name, limits in zip(names, self.limits, strict=True)
        ]

        self.general, self.hoisted = _loop_shapes(planned)
        self.scalar = Printer(planned, self.inputs)
        is_wide = self.general.wide or (self.hoisted is not None and self.hoisted.wide)
        self.wide = Printer(planned, self.inputs, wide=True) if is_wide else None
        self.fixed_is_wide = self.general.wide

        self.results = self.scalar.results
        pointers = [f"out{i}" for i in range(len(self.results))] if self.results[1:] else []
        self.returns = "void" if pointers else "double"
        self.forwarded = ", ".join([*self.inputs, *pointers])
        self.parameters = ", ".join(
            [*(f"double {each}" for each in self.inputs), *(f"double *{each}" for each in pointers)]
        )
        routines = (each.routine for each in _callees(planned, planned.order))
        self.routines = list(dict.fromkeys(filter(None, routines)))
