"""The middle of the pipeline: rewrite a kernel, share its subexpressions, and lower it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from typing import Any

import sympy
from sympy import Expr, Symbol

from relsym.codegen.describing.constructs import Along, Recurrence, Root, free_names
from relsym.codegen.describing.description import Kernel
from relsym.codegen.errors import CodegenError
from relsym.codegen.lowering import quadrature, roots, series
from relsym.codegen.lowering.arithmetic import Arithmetic, Lowering, Target
from relsym.codegen.lowering.expansions import expanded
from relsym.codegen.lowering.graph import Failure, Graph
from relsym.codegen.lowering.ranges import ANY, LARGEST, Range, Ranges
from relsym.codegen.lowering.schedule import Schedule
from relsym.codegen.lowering.values import Value
from relsym.codegen.rewriting import rewrite
from relsym.codegen.rewriting.forms import Equal, Exp
from relsym.codegen.rewriting.normalising import normalise

MOST_OPERANDS = 2048
MOST_OPERATIONS = 50_000
# Each squaring doubles the rounding error of the exponential that is shared.
LARGEST_SHARED_MULTIPLE = 16
_COUNT = Range(0, 2.0**50, True)
_LOOPS = {
    sympy.Sum: series.summed,
    sympy.Product: series.multiplied,
    Recurrence: series.recurred,
    Root: roots.solved,
    sympy.Integral: quadrature.integrated,
}


def _share_exponentials(expressions: Sequence[Expr]) -> list[Expr]:
    """exp(−2x) and exp(−3x) become powers of exp(−x)."""
    families: dict[tuple[Expr, bool], dict[Expr, Expr]] = defaultdict(dict)
    for exponential in set().union(*(each.atoms(sympy.exp) for each in expressions)):
        multiple, rest = exponential.args[0].as_coeff_Mul(rational=True)
        families[rest, bool(multiple < 0)][exponential] = abs(multiple)
    powers: dict[Expr, Expr] = {}
    for (rest, negative), multiples in families.items():
        unit = reduce(sympy.gcd, multiples.values())
        if len(multiples) > 1 and max(multiples.values()) <= LARGEST_SHARED_MULTIPLE * unit:
            shared = Exp((-unit if negative else unit) * rest)
            powers |= {each: shared ** (multiple / unit) for each, multiple in multiples.items()}
    return [each.xreplace(powers) for each in expressions]


def _element(lowering: Lowering, node: sympy.Indexed) -> Value:
    if len(node.indices) != 1:
        raise CodegenError(f"{node} must have one index")
    place, *numbers = lowering.names[node.base]
    address, stride, size = (Value(lowering.graph, each) for each in numbers)
    index = lowering.value(node.indices[0])
    inside = (index >= 0) & (index < size)
    if node.indices[0].has(sympy.Function) or not lowering.target.ranges[index.number].whole:
        inside &= index.is_whole()
    value = inside.select(address + index.mid() * stride, 0).mid().apply("load", detail=place)
    return value.unless(~inside, Failure(f"the index of {node} lies outside the array"))


def _construct(lowering: Lowering, node: Any) -> Value:
    if isinstance(node, sympy.Indexed):
        return _element(lowering, node)
    if node.func not in _LOOPS:
        raise CodegenError(f"{node.func.__name__} is not supported inside a formula")
    return lowering.once(node, lambda: _LOOPS[node.func](lowering, node))


def _assumed(symbol: Any) -> Range:
    """Zero is kept, since users pass it for a positive time or rate."""
    facts = symbol[0] if isinstance(symbol, sympy.IndexedBase) else symbol
    if facts.is_nonnegative or facts.is_nonpositive:
        return Range(0, LARGEST) if facts.is_nonnegative else Range(-LARGEST, 0)
    return ANY


@dataclass(frozen=True)
class Plan:
    """Some outputs of a kernel as a graph, for one arithmetic."""

    graph: Graph
    outputs: list[int]

    @property
    def schedule(self) -> Schedule:
        return Schedule(self.graph, self.outputs)


class Planner:
    """Lowers the outputs that are numbers, or else the one at `along`, which is an array.

    With arrays among the arguments, an array's input is its address. Inputs for their strides, for
    their lengths and for the index within an output follow those of the arguments.
    """

    def __init__(self, kernel: Kernel, along: int | None = None) -> None:
        self.kernel = kernel
        self.places = [
            place
            for place, each in enumerate(kernel.expressions)
            if (place == along if along is not None else not isinstance(each, Along))
        ]
        stated = [kernel.expressions[place] for place in self.places]
        self._index = None if along is None else stated[0].args[1]
        self._outputs = stated if along is None else list(stated[0].args[0])
        self._hidden = len(kernel.arrays) + len(kernel.sizes) + 1 if kernel.arrays else 0
        count = len(kernel.symbols) + self._hidden
        self.varying = [each in kernel.array_arguments for each in kernel.symbols]
        self.varying += [False] * self._hidden
        if kernel.arrays:
            self.varying = [along is None or place == count - 1 for place in range(count)]
        self._normalise = cache(normalise)
        self._rewrite = cache(lambda stated: _share_exponentials([rewrite(normalise(stated))])[0])

    def ranges(self, declared: bool = False) -> list[Range]:
        """Of the inputs: what their symbols and limits admit, or with `declared` their domains."""
        found = [_assumed(each) for each in self.kernel.symbols]
        for place, domain in enumerate(self.kernel.domains.values()):
            admitted = Range(domain.admits.low, domain.admits.high, domain.admits.whole)
            sign = Range(2 * found[place].low, 2 * found[place].high)
            agrees = sign.low <= domain.low and domain.high <= sign.high
            found[place] = admitted & sign if agrees else admitted
            if declared:
                found[place] &= Range(float(domain.low), float(domain.high))
        strides = [Range(-(2.0**50), 2.0**50, True)] * len(self.kernel.arrays)
        return found + (strides + [_COUNT] * self._hidden)[: self._hidden]

    @property
    def whole_inputs(self) -> list[int]:
        """Those that make no sense a little way off: counts, addresses, strides and lengths."""
        kernel = self.kernel
        formulas = sympy.Tuple(*self._outputs, *(value for _, value in kernel.steps))
        counts = [x.args[4] for x in formulas.atoms(Recurrence)]
        counts += [
            limit[1:] for x in formulas.atoms(sympy.Sum, sympy.Product) for limit in x.limits
        ]
        counts += [x.indices for x in formulas.atoms(sympy.Indexed)]
        whole = free_names(sympy.Tuple(*counts)) | set(kernel.arrays)
        symbols = dict(enumerate(kernel.symbols))
        return [
            place
            for place, span in enumerate(self.ranges())
            if span.whole or symbols[place] in whole or symbols[place].is_integer
        ]

    def _names(self, graph: Graph) -> dict[Any, Any]:
        kernel = self.kernel
        inputs = iter([graph.add("input", detail=place) for place in range(len(self.varying))])
        names: dict[Any, Any] = dict(zip(kernel.symbols, inputs, strict=False))
        strides = dict(zip(kernel.arrays, inputs, strict=False))
        sizes = dict(zip(kernel.sizes, inputs, strict=False))
        for array, stride in strides.items():
            names[array] = kernel.symbols.index(array), names[array], stride, sizes[array.shape[0]]
        names |= {size: number for size, number in sizes.items() if size.is_Symbol}
        return names | ({} if self._index is None else {self._index: next(inputs)})

    def _lower(
        self, steps: Any, outputs: Sequence[Expr], arithmetic: Arithmetic, expand: Any = expanded
    ) -> Plan:
        graph = Graph(place for place, varies in enumerate(self.varying) if varies)
        as_stated = arithmetic == "ball"
        exact = as_stated or any(
            each.has(sympy.floor, sympy.ceiling, Equal)
            for each in (*dict(steps).values(), *outputs)
        )
        prepare = self._rewrite if self.kernel.rewrite and not as_stated else self._normalise
        ranges = Ranges(graph, [ANY] * len(self.varying) if as_stated else self.ranges())
        target = Target(graph, ranges, arithmetic, exact, prepare, _construct, expand)
        lowering = Lowering(target, self._names(graph))
        for name, value in steps:
            lowering.define(name, value)
        return Plan(graph, [lowering(each) for each in outputs])

    def _prepared(self, rewrites: bool) -> tuple[list[tuple[Symbol, Expr]], list[Expr]]:
        names = [name for name, _ in self.kernel.steps]
        stated = [*(sympy.S(value) for _, value in self.kernel.steps), *self._outputs]
        values = list(map(self._normalise, stated))
        if rewrites:
            values = _share_exponentials([rewrite(each) for each in values])
        return list(zip(names, values, strict=False)), values[len(names) :]

    @cached_property
    def _cheapest(self) -> tuple[Any, Sequence[Expr]]:
        steps, outputs = self._prepared(self.kernel.rewrite)
        exact = any(each.has(sympy.floor, sympy.ceiling, Equal) for each in outputs)
        if not self.kernel.rewrite or steps or exact:
            return steps, outputs
        # The graph shares whole subexpressions; SymPy also finds parts of sums and products.
        temporaries = sympy.numbered_symbols("∂shared", cls=sympy.Symbol)

        def costs(form: tuple[Any, Sequence[Expr]]) -> tuple[int, int]:
            plan = self._lower(*form, "double")
            order = plan.schedule.order
            inside_loop = (number for number in order if plan.graph.varies[number])
            return plan.graph.cost(inside_loop), plan.graph.cost(order)

        return min([(steps, outputs), sympy.cse(outputs, temporaries)], key=costs)

    def plan(self, arithmetic: Arithmetic = "double", expand: Any = expanded) -> Plan:
        kernel = self.kernel
        operands = len(kernel.symbols) + len(kernel.expressions)
        try:
            if operands > MOST_OPERANDS:
                raise CodegenError(
                    f"{operands} arguments and outputs; the limit is {MOST_OPERANDS}"
                )
            steps, outputs = self._prepared(False) if arithmetic == "ball" else self._cheapest
            planned = self._lower(steps, outputs, arithmetic, expand)
            if arithmetic == "double" and (count := planned.schedule.op_count) > MOST_OPERATIONS:
                raise CodegenError(f"{count} operations; the limit is {MOST_OPERATIONS}")
        except RecursionError:
            raise CodegenError(
                f"kernel {kernel.name} is nested too deeply; name some steps"
            ) from None
        except CodegenError as error:
            raise CodegenError(f"kernel {kernel.name}: {error}") from None
        return planned
