"""The middle of the pipeline: rewrite a kernel, share its subexpressions, and lower it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import sympy
from sympy import Expr, Symbol

from relsym.codegen.describing.description import Kernel
from relsym.codegen.errors import CodegenError
from relsym.codegen.lowering.arithmetic import Lowering
from relsym.codegen.lowering.graph import LEAVES, Graph
from relsym.codegen.rewriting import rewrite
from relsym.codegen.rewriting.forms import Equal, Exp
from relsym.codegen.rewriting.normalising import normalise

MOST_OPERANDS = 2048
MOST_OPERATIONS = 50_000
# Each squaring doubles the rounding error of the exponential that is shared.
LARGEST_SHARED_MULTIPLE = 16


@dataclass(frozen=True)
class Plan:
    """The operations of one kernel, in the order in which they run."""

    kernel: Kernel
    graph: Graph
    outputs: list[int]
    order: list[int]

    @property
    def op_count(self) -> int:
        return sum(self.graph.nodes[each].operation not in LEAVES for each in self.order)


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


def _lower(
    kernel: Kernel,
    steps: Sequence[tuple[Symbol, Expr]],
    outputs: Sequence[Expr],
    exact_division: bool,
) -> Plan:
    graph = Graph(kernel.symbols.index(each) for each in kernel.array_arguments)
    lowering = Lowering(graph, kernel.symbols, exact_division)
    for name, value in steps:
        lowering.define(name, value)
    numbers = [lowering(each) for each in outputs]
    return Plan(kernel, graph, numbers, graph.schedule(numbers))


def _plan(kernel: Kernel) -> Plan:
    names = [name for name, _ in kernel.steps]
    values = [normalise(sympy.S(value)) for _, value in kernel.steps]
    values += map(normalise, kernel.expressions)
    if kernel.rewrite:
        values = _share_exponentials([rewrite(each) for each in values])
    exact_division = any(each.has(sympy.floor, sympy.ceiling, Equal) for each in values)
    steps, outputs = list(zip(names, values, strict=False)), values[len(names) :]
    plans = [_lower(kernel, steps, outputs, exact_division)]
    if kernel.rewrite and not steps and not exact_division:
        # The graph shares whole subexpressions; SymPy also finds parts of sums and products.
        temporaries = sympy.numbered_symbols("shared", cls=sympy.Symbol, exclude=kernel.symbols)
        shared, reduced = sympy.cse(outputs, temporaries)
        plans.append(_lower(kernel, shared, reduced, exact_division))

    def costs(each: Plan) -> tuple[int, int]:
        inside_loop = (number for number in each.order if each.graph.varies[number])
        return each.graph.cost(inside_loop), each.graph.cost(each.order)

    return min(plans, key=costs)


def plan(kernel: Kernel) -> Plan:
    operands = len(kernel.symbols) + len(kernel.expressions)
    try:
        if operands > MOST_OPERANDS:
            raise CodegenError(f"{operands} arguments and outputs; the limit is {MOST_OPERANDS}")
        planned = _plan(kernel)
        if planned.op_count > MOST_OPERATIONS:
            raise CodegenError(f"{planned.op_count} operations; the limit is {MOST_OPERATIONS}")
    except RecursionError:
        raise CodegenError(f"kernel {kernel.name} is nested too deeply; name some steps") from None
    except CodegenError as error:
        raise CodegenError(f"kernel {kernel.name}: {error}") from None
    return planned
