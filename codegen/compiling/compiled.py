"""`compile_kernel`: from an expression to a callable, in one step."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Self

from sympy import Symbol

from relsym.codegen.describing.description import Kernel, Module
from relsym.codegen.domain import Domain


# A partial passes its call on in C. A Python method would double the cost of a small one.
class CompiledKernel(partial[Any]):
    """Calls as its NumPy ufunc does.

    It pickles as its description, so the process that loads it takes the build from its own cache
    or compiles again.

    Attributes
    ----------
    ufunc
        The ufunc, or a callable that acts as one if there are more than 64 operands.
    checked
        The same function, refusing NaN, what a `Domain` does not admit, and points without a value.
    enclosure
        Takes the arguments, and gives (low, high) around the true value of each output.
    rungs
        Takes the arguments, and gives the share of their points that each arithmetic settled.
    accuracy
        How its accuracy is known: "bounded", "guarded" or "sampled". The docstring says more.
    vectorised
        Whether everything that is computed for each point runs on the vector units.
    source
        The generated C and Cython.
    op_count
        Operations for each element, with a function call counted as one.
    """

    description: Kernel
    ufunc: Any
    checked: Any
    enclosure: Any
    rungs: Any
    accuracy: str
    vectorised: bool
    source: str
    op_count: int
    __name__: str

    def __new__(cls, description: Kernel) -> Self:
        from relsym.codegen.compiling.cache import build

        built = build(Module(description.name, "compile_kernel", [description]))
        self = super().__new__(cls, getattr(built.module, description.name))
        self.description, self.ufunc = description, self.func
        self.checked = getattr(built.module.checked, description.name)
        for name in ("enclosure", "rungs", "accuracy", "vectorised"):
            setattr(self, name, getattr(self.ufunc, name))
        self.source = built.source
        self.op_count = built.op_counts[description.name]
        self.__name__, self.__doc__ = description.name, self.ufunc.__doc__
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        # These two are often lambdas, and play no part in the build.
        return CompiledKernel, (replace(self.description, reference=None, where=None),)

    def __repr__(self) -> str:
        return f"<kernel {self.__name__}({', '.join(map(str, self.description.symbols))})>"


def compile_kernel(
    name: str, arguments: Sequence[Symbol] | Mapping[Symbol, Domain], outputs: Any, **options: Any
) -> CompiledKernel:
    """Compile SymPy expressions to a float64 ufunc. The options are those of `Kernel`.

    Examples
    --------
    >>> from sympy import exp, symbols
    >>> t, rate = symbols("t rate")
    >>> failed = compile_kernel("failed", [t, rate], 1 - exp(-rate * t))
    >>> failed([1.0, 2.0], 1e-20)
    array([1.e-20, 2.e-20])
    """
    if {"tolerance", "floor"} & options.keys():
        options.setdefault("caveat", "Its tolerance or floor was chosen when it was compiled.")
    return CompiledKernel(Kernel(name, arguments, outputs, **options))
