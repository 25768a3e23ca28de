"""The description of kernels and modules: all that the back end knows of the mathematics."""

import keyword
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy
from sympy import Expr, Symbol

from relsym.codegen.domain import Domain
from relsym.codegen.errors import CodegenError

STANDARD_TOLERANCE = 1e-12
STANDARD_FLOOR = 1e-280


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
        Symbols in call order, or a mapping from each to its `Domain`.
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

    def __post_init__(self) -> None:
        require_identifier(self.name, "a kernel's name")
        self._check_arguments()
        try:
            self._check_symbols()
        except RecursionError:
            raise CodegenError(f"kernel {self.name} is nested too deeply") from None
        if (self.tolerance > STANDARD_TOLERANCE or self.floor > STANDARD_FLOOR) and not self.caveat:
            raise CodegenError(f"kernel {self.name}: a weaker tolerance or floor needs a caveat")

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
        count = len(self.expressions)
        return (self.name,) if count == 1 else tuple(f"{self.name}[{i}]" for i in range(count))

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
            if not isinstance(symbol, Symbol):
                raise CodegenError(f"kernel {self.name}: argument {symbol!r} is not a SymPy symbol")
            if symbol in seen:
                raise CodegenError(f"kernel {self.name}: {symbol} is given twice")
            seen.add(symbol)
        for symbol, domain in self.domains.items():
            if not isinstance(domain, Domain):
                raise CodegenError(f"kernel {self.name}: {symbol} needs a Domain; got {domain!r}")
        if not set(self.array_arguments) <= set(self.arguments):
            raise CodegenError(f"kernel {self.name}: varying must list some of its arguments")
        if not self.expressions:
            raise CodegenError(f"kernel {self.name} has no outputs")

    def _check_symbols(self) -> None:
        known = set(self.arguments)
        for name, value in (*self.steps, *((None, each) for each in self.expressions)):
            stray = sorted(map(str, _expression(value).free_symbols - known))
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
