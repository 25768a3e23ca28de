"""From derivations to a package: check, generate, compile, measure, publish."""

import keyword
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from types import ModuleType

from relsym.codegen import Accuracy, measure_accuracy
from relsym.codegen.compiling.package import TAKEN_NAMES, Draft, PublicFunction
from relsym.codegen.printing.views import documentation
from relsym.codegen.text import comment
from relsym.derivations import Derivation, Outcome, Page
from relsym.derivations.framework.links.functions import export_check
from relsym.derivations.framework.presentation import as_text, verdict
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
    gaps: list[str] = field(default_factory=list)
    comparisons: list[tuple[str, Outcome]] = field(default_factory=list)
    """For each kernel and export, how it was held against what it should compute."""


def default_name(source: Path) -> str:
    """The file's own name, changed where it would be invalid or would hide something."""
    stem = re.sub(r"[^a-z0-9]+", "_", source.stem.lower()).strip("_")[:60]
    if not stem[:1].isalpha():
        stem = f"model_{stem}".rstrip("_")
    hides = source.suffix == ".py" or stem in TAKEN_NAMES or keyword.iskeyword(stem)
    return f"{stem}_kernels" if hides else stem


def _marked(doc: str, name: str, verification: Verification) -> str:
    reason = verification.untied.get(name)
    return f"{doc}\n\nThis function is unchecked: {reason}." if reason else doc


def _functions(page: Page, verification: Verification) -> Iterator[PublicFunction]:
    def defaults(name: str, arguments: Sequence[str]) -> dict[str, float]:
        given = page.defaults.get(name, {})
        return {each: float(given[each]) for each in arguments if each in given}

    for kernel in page.kernels:
        names = [each.name for each in kernel.symbols]
        outputs = kernel.output_names if isinstance(kernel.outputs, Mapping) else None
        doc = documentation(replace(kernel, doc=_marked(kernel.doc, kernel.name, verification)))
        yield PublicFunction(kernel.name, names, outputs, doc, defaults(kernel.name, names), True)
    for each in page.exports:
        given, doc = defaults(each.name, each.arguments), _marked(each.doc, each.name, verification)
        yield PublicFunction(each.name, each.arguments, each.outputs, doc, given, False)


def _compare_exports(
    page: Page, compiled: ModuleType, progress: Callable[[str], None]
) -> Iterator[tuple[str, Outcome]]:
    exports = {each.name: each for each in page.exports}
    for each in page.expectations:
        progress(f"calling {each.name}")
        yield each.name, export_check(each, exports[each.name], getattr(compiled, each.name)).run()


def _record(derivations: Sequence[Derivation], build: Build) -> str:
    """The account of a package that goes into its README."""
    ties = [f"function {name}, {verdict(outcome)}" for name, outcome in build.comparisons]
    parts = [*map(as_text, derivations, build.verifications), "\n".join(ties)]
    parts += ["\n".join(map(comment, build.gaps)), *map(str, build.accuracies)]
    return "\n\n".join(filter(None, parts))


def build_package(
    derivations: Sequence[Derivation],
    origin: str,
    draft: Draft,
    progress: Callable[[str], None],
    keep_inaccurate: bool = False,
    strict: bool = False,
) -> Build:
    build = Build([each.verify(progress, strict=strict) for each in derivations])
    build.failures = [line for each in build.verifications for line in each.failures]
    if build.failures:
        return build
    progress("spoiling each premise and result")
    build.gaps = [line for each in build.verifications for line in each.gaps]
    module = emitted_module(draft.name, origin, derivations)
    if module is None:
        raise InputError("there is nothing to build; emit a result with page.kernel", origin)
    progress("compiling")
    compiled = draft.compile(module)
    for kernel in module.kernels:
        progress(f"comparing {kernel.name} with mpmath")
        build.accuracies.append(measure_accuracy(kernel, getattr(compiled, kernel.name)))
    for derivation, verification in zip(derivations, build.verifications, strict=True):
        build.comparisons += verification.kernels.items()
        build.comparisons += _compare_exports(derivation.page, compiled, progress)
    build.failures = [
        f"function {name}: “{outcome.claim}” is {outcome.verdict}: {outcome.detail}"
        for name, outcome in build.comparisons
        if not outcome.passed
    ]
    if not keep_inaccurate:
        build.failures += [str(each) for each in build.accuracies if not each.passed]
    if not build.failures:
        for derivation, verification in zip(derivations, build.verifications, strict=True):
            build.functions += _functions(derivation.page, verification)
        draft.publish(origin, build.functions, _record(derivations, build))
    return build
