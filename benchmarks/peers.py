"""A case of the kernel suite as each peer runs it best. Conversion of the input is not timed."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import jax
import jax.scipy.special
import numba
import numpy as np
import scipy.special
import symengine
import sympy
from kernel_suite import Case
from sympy.codegen.cfunctions import expm1

jax.config.update("jax_enable_x64", True)

Call = Callable[[], Sequence[Any]]
Peer = Callable[[list[Any]], Call]
"""Takes the arguments, and returns the call that is timed."""

# A formula of thousands of steps is given arrays in pieces, or its temporaries fill the memory.
PIECE = 10_000


def _plain(case: Case) -> tuple[list[sympy.Symbol], list[Any], list[sympy.Expr]]:
    """Arguments, steps and outputs, with common subexpressions named and every name valid."""
    steps, outputs = (case.steps, case.outputs) if case.steps else sympy.cse(case.outputs)
    old = [*case.symbols, *(name for name, _ in steps)]
    new = dict(zip(old, sympy.symbols(f"v0:{len(old)}"), strict=True))
    renamed = [(new[name], value.xreplace(new)) for name, value in steps]
    return [new[each] for each in case.symbols], renamed, [each.xreplace(new) for each in outputs]


def _lambdified(case: Case, module: Any) -> Callable[..., Any]:
    arguments, steps, outputs = _plain(case)
    return sympy.lambdify(
        arguments, tuple(outputs), module, cse=lambda given: (steps, given), docstring_limit=0
    )


def _special(module: Any) -> dict[str, Any]:
    names = {"erfc": "erfc", "gammaincc": "gammaincc", "loggamma": "gammaln", "lgamma": "gammaln"}
    return {name: getattr(module, theirs) for name, theirs in names.items()}


def _pieces(case: Case, values: list[Any]) -> list[list[Any]]:
    if not case.steps:
        return [values]
    return [[each[at : at + PIECE] for each in values] for at in range(0, len(values[0]), PIECE)]


def _on_each(function: Callable[..., Any], pieces: list[list[Any]]) -> Any:
    """Computes every piece, and gives the first for comparison."""
    results = [function(*each) for each in pieces]
    return results[0]


def with_lambdify(case: Case) -> Peer:
    function = _lambdified(case, [_special(scipy.special), "numpy"])

    def bind(values: list[Any]) -> Call:
        if not case.steps:
            return lambda: function(*values)
        pieces = _pieces(case, values)
        return lambda: _on_each(function, pieces)

    return bind


def with_numba(case: Case) -> Peer:
    names = [f"a{i}" for i in range(len(case.symbols))]
    results = [f"r{i}" for i in range(len(case.outputs))]
    read = [f"{name}[i]" if i < len(case.arrays) else name for i, name in enumerate(names)]
    source = f"""
@njit(error_model="numpy")
def fill({", ".join(names + results)}):
    for i in range(a0.size):
        {"".join(f"{each}[i], " for each in results)}= element({", ".join(read)})
"""
    inline = "never" if case.steps else "always"
    element = numba.njit(_lambdified(case, [math]), error_model="numpy", inline=inline)
    scope: dict[str, Any] = {"njit": numba.njit, "element": element}
    exec(source, scope)
    fill = scope["fill"]

    def bind(values: list[Any]) -> Call:
        out = [np.empty(values[0].size) for _ in results]
        operands = (*values, *out)
        return lambda: fill(*operands) or out

    return bind


def with_jax(case: Case) -> Peer:
    function = jax.jit(_lambdified(case, [_special(jax.scipy.special), "jax"]))
    reusing = jax.jit(lambda _, *values: function(*values), donate_argnums=0, keep_unused=True)

    def bind(values: list[Any]) -> Call:
        pieces = [list(map(jax.device_put, each)) for each in _pieces(case, values)]
        if not case.steps:
            # The results of one call are donated to the next, which writes into them.
            last = [function(*pieces[0])]

            def call() -> Any:
                last[0] = jax.block_until_ready(reusing(last[0], *pieces[0]))
                return last[0]

            return call
        return lambda: _on_each(lambda *each: jax.block_until_ready(function(*each)), pieces)

    return bind


def with_symengine(case: Case) -> Peer:
    arguments, steps, outputs = _plain(case)
    known: dict[Any, Any] = {}

    def converted(value: sympy.Expr) -> Any:
        # SymEngine has no expm1.
        plain = symengine.sympify(value.replace(expm1, lambda x: sympy.exp(x) - 1))
        return plain.xreplace({each: known[each] for each in plain.free_symbols if each in known})

    for name, value in steps:
        known[symengine.sympify(name)] = converted(value)
    function = symengine.Lambdify(
        arguments, list(map(converted, outputs)), backend="llvm", cse=True
    )

    def bind(values: list[Any]) -> Call:
        table = np.column_stack([np.broadcast_to(each, values[0].shape) for each in values])
        table, out = table.ravel(), np.empty(len(table) * len(outputs))
        rows = out.reshape(-1, len(outputs))
        return lambda: function(table, out=rows).reshape(rows.shape).T

    return bind


def peers_of(case: Case) -> dict[str, Peer]:
    makers = {"lambdify": with_lambdify, "Numba": with_numba, "JAX": with_jax}
    if not case.steps:
        # It takes no named steps, and walks a shared graph as a tree, which never ends.
        makers["SymEngine"] = with_symengine
    return {name: make(case) for name, make in makers.items() if name not in case.without}
