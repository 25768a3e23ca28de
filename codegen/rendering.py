"""Fills the templates: a module's ``.pyx`` and ``.pyi``, and the headers that all modules share."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from relsym import templates
from relsym.codegen import text
from relsym.codegen.coefficients import vector_math_constants
from relsym.codegen.description import Kernel, Module
from relsym.codegen.domain import NUMBER
from relsym.codegen.errors import CodegenError
from relsym.codegen.forms import ExpDifference
from relsym.codegen.planning import Plan, plan
from relsym.codegen.printer import Printer, literal
from relsym.codegen.special import Borrowed

HEADERS = ("relsym_platform.h", "relsym_math.h", "relsym_loop.h", "relsym_module.h")
# Past these costs one more copy of a loop takes longer to compile than it is worth.
COSTLIEST_HOISTED = 3000
COSTLIEST_DISPATCHED = 6000


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(templates.FOLDER),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(
        literal=literal, python=ascii, comment=text.comment, docstring=text.docstring
    )
    return environment


def render(template: str | Path, **context: Any) -> str:
    """Fill a template of the project by its name, or any other by its `Path`."""
    if isinstance(template, Path):
        return _environment().from_string(template.read_text(encoding="utf-8")).render(context)
    return _environment().get_template(template).render(context)


def render_headers() -> dict[str, str]:
    return {name: render(f"core/{name}.j2", **vector_math_constants()) for name in HEADERS}


@dataclass(frozen=True)
class LoopShape:
    vector: bool
    dispatched: bool
    cost: int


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


class KernelView:
    """One kernel as the templates see it."""

    def __init__(self, kernel: Kernel) -> None:
        planned = plan(kernel)
        names = [each.name for each in kernel.symbols]
        self.name, self.doc, self.op_count = kernel.name, documentation(kernel), planned.op_count
        self.inputs, self.python_names = text.c_names(names), text.python_names(names)
        arrays, domains = set(kernel.array_arguments), kernel.domains
        self.varying = [each in arrays for each in kernel.symbols]
        self.limits = [domains[each].admits if domains else NUMBER for each in kernel.symbols]
        self.demands = [
            f"{name} must be {limits.requirement}"
            for name, limits in zip(names, self.limits, strict=True)
        ]

        printer = Printer(planned, self.inputs)
        self.results = printer.results
        self.body = [line for _, line in printer.statements]
        self.before_loop = [line for varies, line in printer.statements if not varies]
        self.inside_loop = [line for varies, line in printer.statements if varies]
        pointers = [f"out{i}" for i in range(len(self.results))] if self.results[1:] else []
        self.returns = "void" if pointers else "double"
        self.forwarded = ", ".join([*self.inputs, *pointers])
        self.parameters = ", ".join(
            [*(f"double {each}" for each in self.inputs), *(f"double *{each}" for each in pointers)]
        )

        nodes = [planned.graph.nodes[each] for each in planned.order]
        routines = (node.detail.routine for node in nodes if node.operation == "call")
        self.routines = list(dict.fromkeys(filter(None, routines)))
        self.general, self.hoisted = _loop_shapes(planned, not all(self.varying))


def _loop_shapes(planned: Plan, has_scalars: bool) -> tuple[LoopShape, LoopShape | None]:
    graph, tuned = planned.graph, planned.kernel.tuned
    total = graph.cost(planned.order)

    def traits(numbers: list[int]) -> tuple[bool, int]:
        calls = (graph.nodes[each] for each in numbers if graph.nodes[each].operation == "call")
        vector = tuned and all(call.detail.vectorises for call in calls)
        # Moving an operand through memory takes about as long as eight additions.
        return vector, graph.cost(numbers) + 8 * (1 + len(planned.outputs))

    general = traits(planned.order)
    inside = traits([each for each in planned.order if graph.varies[each]])
    hoists = tuned and has_scalars and (total <= COSTLIEST_HOISTED or not general[0])
    # Both loops get the same copies, or a scalar and an array would round differently.
    widest = inside if hoists else general
    dispatched = widest[0] and widest[1] <= COSTLIEST_DISPATCHED * (1 if hoists else 10)
    return (
        LoopShape(general[0], dispatched, general[1]),
        LoopShape(inside[0], dispatched, inside[1]) if hoists else None,
    )


@dataclass(frozen=True)
class Rendered:
    pyx: str
    pyi: str
    op_counts: dict[str, int]
    needs_scipy: bool


class _Definitions:
    """The C that a module needs, each part after those that it calls."""

    def __init__(self) -> None:
        self.parts: list[KernelView | str] = []
        self.borrowed: list[str] = []
        self._views: dict[str, tuple[Kernel, KernelView]] = {}
        self._routines: set[Any] = set()

    def kernel(self, kernel: Kernel) -> KernelView:
        if kernel.name not in self._views:
            view = KernelView(kernel)
            self._views[kernel.name] = kernel, view
            for routine in view.routines:
                self._routine(routine)
            self.parts.append(view)
        first, view = self._views[kernel.name]
        if (first.symbols, first.expressions) != (kernel.symbols, kernel.expressions):
            raise CodegenError(f"two different kernels of one module are named {kernel.name}")
        return view

    def _routine(self, routine: Any) -> None:
        if routine in self._routines:
            return
        self._routines.add(routine)
        if routine is ExpDifference:
            self.parts.append(render("core/exp_difference.c.j2", most_nodes=routine.MOST_NODES))
        elif issubclass(routine, Borrowed):
            self.borrowed.append(routine.__name__)
        else:
            for formula in routine.formulas:
                self.kernel(formula)
            self.parts.append(render(routine.template, **routine.context))


def render_module(module: Module) -> Rendered:
    definitions = _Definitions()
    kernels = [definitions.kernel(each) for each in module.kernels]

    def file(suffix: str) -> str:
        algorithms = [render(f"{a.template}.{suffix}.j2", **a.context) for a in module.algorithms]
        return render(
            f"core/module.{suffix}.j2",
            origin=module.origin,
            kernels=kernels,
            c_parts=definitions.parts,
            borrowed=definitions.borrowed,
            most_operands=max((len(k.inputs) + len(k.results) for k in kernels), default=0),
            algorithms=algorithms,
        )

    op_counts = {each.name: each.op_count for each in kernels}
    return Rendered(file("pyx"), file("pyi"), op_counts, bool(definitions.borrowed))
