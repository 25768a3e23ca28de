"""From derivations to a package: check, generate, compile, measure, publish."""

import keyword
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from relsym.codegen import Accuracy, measure_accuracy
from relsym.codegen.compiling.package import TAKEN_NAMES, Draft, PublicFunction
from relsym.codegen.printing.views import documentation
from relsym.derivations import Derivation, Page
from relsym.derivations.framework.presentation import as_text
from relsym.derivations.framework.registry import emitted_module
from relsym.derivations.framework.verification import Verification
from relsym.models.errors import InputError


@dataclass
class Build:
    """How far a build came. It stops at the first stage that has `failures`."""

    verifications: list[Verification]
    accuracies: list[Accuracy] = field(default_factory=list)
    functions: list[PublicFunction] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)


def default_name(source: Path) -> str:
    """The file's own name, changed where it would be invalid or would hide something."""
    stem = re.sub(r"[^a-z0-9]+", "_", source.stem.lower()).strip("_")[:60]
    if not stem[:1].isalpha():
        stem = f"model_{stem}".rstrip("_")
    hides = source.suffix == ".py" or stem in TAKEN_NAMES or keyword.iskeyword(stem)
    return f"{stem}_kernels" if hides else stem


def _functions(page: Page) -> Iterator[PublicFunction]:
    def defaults(name: str, arguments: Sequence[str]) -> dict[str, float]:
        given = page.defaults.get(name, {})
        return {each: float(given[each]) for each in arguments if each in given}

    for kernel in page.kernels:
        names = [each.name for each in kernel.symbols]
        outputs = kernel.output_names if isinstance(kernel.outputs, Mapping) else None
        doc = documentation(kernel)
        yield PublicFunction(kernel.name, names, outputs, doc, defaults(kernel.name, names), True)
    for each in page.exports:
        given = defaults(each.name, each.arguments)
        yield PublicFunction(each.name, each.arguments, each.outputs, each.doc, given, False)


def build_package(
    derivations: Sequence[Derivation],
    origin: str,
    draft: Draft,
    progress: Callable[[str], None],
    keep_inaccurate: bool = False,
) -> Build:
    build = Build([each.verify(progress) for each in derivations])
    build.failures = [line for each in build.verifications for line in each.failures]
    if build.failures:
        return build
    module = emitted_module(draft.name, origin, derivations)
    if module is None:
        raise InputError("there is nothing to build; emit a result with page.kernel", origin)
    progress("compiling")
    compiled = draft.compile(module)
    for kernel in module.kernels:
        progress(f"comparing {kernel.name} with mpmath")
        build.accuracies.append(measure_accuracy(kernel, getattr(compiled, kernel.name)))
    if not keep_inaccurate:
        build.failures = [str(each) for each in build.accuracies if not each.passed]
    if not build.failures:
        build.functions = [function for each in derivations for function in _functions(each.page)]
        pages = map(as_text, derivations, build.verifications)
        draft.publish(origin, build.functions, "\n\n".join([*pages, *map(str, build.accuracies)]))
    return build
