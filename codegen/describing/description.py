"""The description of kernels and modules: all that the back end knows of the mathematics."""

import keyword
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy
from sympy import Expr, IndexedBase, Symbol

from relsym.codegen.describing.constructs import Along, free_names
from relsym.codegen.describing.gradients import with_gradient
from relsym.codegen.domain import Domain
from relsym.codegen.errors import CodegenError

STANDARD_TOLERANCE = 1e-12
STANDARD_FLOOR = 1e-280
LEAST_TOLERANCE = 2.0**-52
MOST_OPERANDS_WITH_ARRAYS = 30


def require_identifier(name: object, what: str) -> None:
    if not (
        isinstance(name, str)
        and re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,99}", name)
        and not keyword.iskeyword(name)
    ):
        raise CodegenError(
            f"{what} must be an ASCII letter followed by up to 99 letters, digits or underscores, "
            f"and not a Python keyword; got {name!r}"
        )


def _expression(value: object) -> Expr:
    if isinstance(value, int | float):
        return sympy.Number(value)
    if not isinstance(value, Expr) or value.is_Matrix:
        raise CodegenError(f"an output must be a SymPy expression or a number; got {value!r}")
    return value


@dataclass(frozen=True)
class Kernel:
    """A function of doubles, stated in SymPy, that becomes a NumPy ufunc.

    Parameters
    ----------
    name
        Its name in the generated module.
    arguments
        Symbols in call order, or a mapping from each to its `Domain`. An ``IndexedBase`` with
        ``shape=(n,)`` takes an array, whose last axis gives ``n``.
    outputs
        One expression, a list of them, or a mapping from names to them.
    doc
        Opens the docstring of the ufunc and its stub.
    steps
        Named intermediate values, in order. Later steps and the outputs may use their symbols.
    varying
        The arguments that usually come as arrays; by default ``t``, or else the first. When the
        others are scalars, a second loop computes what depends on those alone just once.
    tuned
        False for a formula that is only ever given a few values: one plain loop compiles faster.
    rewrite
        False prints the expressions as they stand, without the rewrites for accuracy.
    gradient
        Arguments to differentiate by. Each output is then followed by its derivatives.
    guard
        False leaves out the run-time guard, and with it the promise of accuracy.
    reference
        The true outputs from mpmath arguments, in the accuracy comparison. By default mpmath
        evaluates `outputs` as stated.
    where
        Narrows the domain by a condition on several arguments. It takes floats.
    points
        Argument tuples to compare besides the sampled ones.
    tolerance, floor, caveat
        The error allowed, relative to the true value or to `floor` if that is larger. Anything
        weaker than the standard needs a `caveat` that names the region and the reason.
    """

    name: str
    arguments: Sequence[Symbol] | Mapping[Symbol, Domain]
    outputs: Any
    doc: str = ""
    steps: Sequence[tuple[Symbol, Expr]] = ()
    varying: Sequence[Symbol] | None = None
    tuned: bool = True
    rewrite: bool = True
    reference: Callable[..., Any] | None = None
    where: Callable[..., bool] | None = None
    points: Sequence[Sequence[float]] = ()
    tolerance: float = STANDARD_TOLERANCE
    floor: float = STANDARD_FLOOR
    caveat: str = ""
    gradient: Sequence[Symbol] = ()
    guard: bool = True
    derivatives: Mapping[int, tuple[int, Any]] = field(default_factory=dict, repr=False)
    """For each output that `gradient` added: which output it differentiates, and by what."""

    def __post_init__(self) -> None:
        require_identifier(self.name, "a kernel's name")
        self._check_arguments()
        try:
            self._check_symbols()
            self._add_gradient()
        except RecursionError:
            raise CodegenError(f"kernel {self.name} is nested too deeply") from None
        if (self.tolerance > STANDARD_TOLERANCE or self.floor > STANDARD_FLOOR) and not self.caveat:
            raise CodegenError(f"kernel {self.name}: a weaker tolerance or floor needs a caveat")
        if not (LEAST_TOLERANCE <= self.tolerance < 1 and 1e-300 <= self.floor < math.inf):
            raise CodegenError(
                f"kernel {self.name}: the tolerance must lie in [{LEAST_TOLERANCE:.2g}, 1), and "
                "the floor be at least 1e-300"
            )
        self._check_arrays()

    def _add_gradient(self) -> None:
        """From here on the derivatives are outputs like any others."""
        by = [self.gradient] if isinstance(self.gradient, sympy.Basic) else list(self.gradient)
        if not by:
            return
        if not set(by) <= set(self.arguments) or len(set(by)) < len(by):
            raise CodegenError(
                f"kernel {self.name}: gradient must list some of its arguments, once"
            )
        try:
            steps, rows = with_gradient(self.steps, self.expressions, by)
        except CodegenError as error:
            raise CodegenError(f"kernel {self.name}: {error}") from None
        outputs: list[tuple[str, Expr]] = []
        derivatives = {}
        for name, value, row in zip(self.output_names, self.expressions, rows, strict=True):
            first = len(outputs)
            outputs.append((name, value))
            for argument, slope in zip(by, row, strict=True):
                derivatives[len(outputs)] = first, argument
                outputs.append((f"d{name}/d{argument.name}", slope))
        named = isinstance(self.outputs, Mapping)
        listed = dict(outputs) if named else [value for _, value in outputs]
        changed = {"steps": steps, "outputs": listed, "gradient": (), "derivatives": derivatives}
        for attribute, value in changed.items():
            object.__setattr__(self, attribute, value)

    @property
    def arrays(self) -> tuple[IndexedBase, ...]:
        return tuple(each for each in self.arguments if isinstance(each, IndexedBase))

    @property
    def sizes(self) -> tuple[Expr, ...]:
        """The different lengths of the arrays: symbols or whole numbers."""
        return tuple(dict.fromkeys(each.shape[0] for each in self.arrays))

    @property
    def symbols(self) -> tuple[Symbol, ...]:
        return tuple(self.arguments)

    @property
    def domains(self) -> Mapping[Symbol, Domain]:
        return self.arguments if isinstance(self.arguments, Mapping) else {}

    @property
    def expressions(self) -> tuple[Expr, ...]:
        if isinstance(self.outputs, Mapping):
            return tuple(map(_expression, self.outputs.values()))
        several = isinstance(self.outputs, list | tuple | sympy.MatrixBase | sympy.Tuple)
        return tuple(map(_expression, self.outputs if several else [self.outputs]))

    @property
    def output_names(self) -> tuple[str, ...]:
        if isinstance(self.outputs, Mapping):
            return tuple(map(str, self.outputs))
        stated = len(self.expressions) - len(self.derivatives)
        plain = iter([self.name] if stated == 1 else [f"{self.name}[{i}]" for i in range(stated)])
        names: list[str] = []
        for place in range(stated + len(self.derivatives)):
            of, by = self.derivatives.get(place, (0, None))
            names.append(next(plain) if by is None else f"d{names[of]}/d{by.name}")
        return tuple(names)

    @property
    def array_arguments(self) -> tuple[Symbol, ...]:
        if self.varying is not None:
            return tuple(self.varying)
        return tuple(each for each in self.symbols if each.name == "t") or self.symbols[:1]

    def _check_arguments(self) -> None:
        if not isinstance(self.arguments, Sequence | Mapping) or not self.arguments:
            raise CodegenError(f"kernel {self.name}: arguments must be a list of 1 or more symbols")
        seen: set[Symbol] = set()
        for symbol in (*self.arguments, *(name for name, _ in self.steps)):
            if not isinstance(symbol, Symbol | IndexedBase):
                raise CodegenError(f"kernel {self.name}: argument {symbol!r} is not a SymPy symbol")
            if symbol in seen:
                raise CodegenError(f"kernel {self.name}: {symbol} is given twice")
            seen.add(symbol)
        for array in self.arrays:
            size = array.shape[0] if array.shape and len(array.shape) == 1 else None
            if not (isinstance(size, Symbol) or (isinstance(size, sympy.Integer) and size > 0)):
                raise CodegenError(
                    f"kernel {self.name}: the array {array} needs shape=(n,), "
                    "with a symbol or a positive whole number"
                )
            if size in seen:
                raise CodegenError(
                    f"kernel {self.name}: {size} is the length of {array}, so it is no argument"
                )
        for symbol, domain in self.domains.items():
            if not isinstance(domain, Domain):
                raise CodegenError(f"kernel {self.name}: {symbol} needs a Domain; got {domain!r}")
        if not set(self.array_arguments) <= set(self.arguments):
            raise CodegenError(f"kernel {self.name}: varying must list some of its arguments")
        if not self.expressions:
            raise CodegenError(f"kernel {self.name} has no outputs")

    def _check_arrays(self) -> None:
        if self.arrays and len(self.arguments) + len(self.expressions) > MOST_OPERANDS_WITH_ARRAYS:
            raise CodegenError(
                f"kernel {self.name}: with an array among them, the limit is "
                f"{MOST_OPERANDS_WITH_ARRAYS} arguments and outputs"
            )
        for each in self.expressions:
            if isinstance(each, Along) and each.args[2] not in self.sizes:
                raise CodegenError(f"kernel {self.name}: no argument has the length {each.args[2]}")

    def _check_symbols(self) -> None:
        known = {*self.arguments, *self.sizes}
        for name, value in (*self.steps, *((None, each) for each in self.expressions)):
            stray = sorted(map(str, free_names(_expression(value)) - known))
            if stray:
                twins = {str(each) for each in known} & set(stray)
                hint = "; an argument has that name, but other assumptions" if twins else ""
                raise CodegenError(
                    f"kernel {self.name} uses {', '.join(stray)}, not among its arguments{hint}"
                )
            known.add(name)


@dataclass(frozen=True)
class Algorithm:
    """Cython around derived formulas: ``native/<template>.pxi``, or else ``<template>.pyx.j2``.

    Its stub lies beside it. It can call each kernel of its module, without the GIL, as
    ``<name>_at(x, ...)``. With several outputs that function returns nothing and takes a pointer to
    each after the arguments. The C macro ``K_<name>`` says that the kernel is there.
    ``doubles``, ``int32s``, ``int64s`` and ``length`` unpack a C-contiguous array, far faster to
    compile than a memoryview, and ``new_result(shape)`` makes one.
    """

    template: str
    context: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Module:
    """What one extension module holds. `origin` heads its files and says where it came from."""

    name: str
    origin: str
    kernels: Sequence[Kernel]
    algorithms: Sequence[Algorithm] = ()

    def __post_init__(self) -> None:
        taken = {"checked"}
        for kernel in self.kernels:
            if kernel.name in taken:
                raise CodegenError(f"the name {kernel.name!r} is already taken in this module")
            taken.add(kernel.name)
