"""Fills the templates: a module's ``.pyx`` and ``.pyi``, and the headers that all modules share."""

from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2

from relsym import native, templates
from relsym.codegen import text
from relsym.codegen.describing.description import Algorithm, Kernel, Module
from relsym.codegen.errors import CodegenError
from relsym.codegen.layout.coefficients import FITTED, fitted_constants, vector_math_constants
from relsym.codegen.printing.printer import literal
from relsym.codegen.printing.views import KernelView
from relsym.codegen.rewriting.forms import ExpDifference
from relsym.codegen.special import Borrowed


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
        literal=literal,
        python=ascii,
        python_float=text.python_float,
        comment=text.comment,
        docstring=text.docstring,
    )
    return environment


def render(template: str | Path, **context: Any) -> str:
    """Fill a template of the project by its name, or any other by its `Path`."""
    if isinstance(template, Path):
        return _environment().from_string(template.read_text(encoding="utf-8")).render(context)
    return _environment().get_template(template).render(context)


def render_headers() -> dict[str, str]:
    return {"relsym_math.h": render("core/relsym_math.h.j2", constants=vector_math_constants())}


def render_fitted(source: str) -> dict[str, str]:
    """The headers of coefficients that this C needs, besides those of `render_headers`."""
    included = "".join(native.included_by(source).values())
    return {
        name: render("core/fitted.h.j2", name=name, constants=fitted_constants(name))
        for name in FITTED
        if f'"{name}"' in included
    }


@dataclass(frozen=True)
class Rendered:
    pyx: str
    pyi: str
    headers: dict[str, str]
    """The C of the kernels, by the path under which the ``.pyx`` includes it."""
    op_counts: dict[str, int]
    needs_scipy: bool
    notes: dict[str, str]
    """How each kernel's accuracy is known."""
    reaches_balls: bool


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
            source = render(routine.template, **routine.context)
            if source not in self.parts:
                self.parts.append(source)


def _native_stub(name: str, alone: bool) -> str:
    if alone:
        return (native.FOLDER / f"{name}.pyi").read_text(encoding="utf-8")
    return f"from relsym.native.{name.replace('/', '.')} import *"


def _algorithm(algorithm: Algorithm, suffix: str, alone: bool) -> str:
    name, stub = algorithm.template, partial(_native_stub, alone=alone)
    if not (native.FOLDER / f"{name}.pxi").is_file():
        return render(f"{name}.{suffix}.j2", native_stub=stub, **algorithm.context)
    return f'include "{name}.pxi"' if suffix == "pyx" else stub(name)


def render_module(
    module: Module, alone: bool = False, stem: str | None = None, only_set: str | None = None
) -> Rendered:
    """The files of a module, whose path less the suffix is `stem` or else follows from its name.

    With `alone`, nothing in them refers to relsym. With `only_set`, the module holds the loops of
    that instruction set alone.
    """
    definitions = _Definitions()
    kernels = [definitions.kernel(each) for each in module.kernels]
    header = f"{stem or module.name.replace('.', '/')}.kernels.h"

    def file(suffix: str) -> str:
        algorithms = [_algorithm(each, suffix, alone) for each in module.algorithms]
        return render(
            f"core/module.{suffix}.j2",
            origin=module.origin,
            kernels=kernels,
            header=header,
            only_set=only_set,
            borrowed=definitions.borrowed,
            most_operands=max((len(k.limits) + k.outputs for k in kernels), default=0),
            algorithms=algorithms,
        )

    ladder_package = f"{module.name}._ladder" if alone else "relsym.native.ladder"
    op_counts = {each.name: each.op_count for each in kernels}
    body = render(
        "core/kernels.h.j2",
        origin=module.origin,
        kernels=kernels,
        parts=definitions.parts,
        ladder_package=ladder_package,
    )
    headers = {header: body, **render_fitted(body)} if kernels else {}
    return Rendered(
        file("pyx"),
        file("pyi"),
        headers,
        op_counts,
        bool(definitions.borrowed),
        {each.name: each.note for each in kernels},
        any(part.table for each in kernels for part in each.parts),
    )
