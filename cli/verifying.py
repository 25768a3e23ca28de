"""Verifies one file of derivations: its checks, then its compiled kernels against mpmath."""

from dataclasses import asdict
from importlib import import_module
from pathlib import Path
from typing import Any

from relsym.cli.derivation_file import read_derivations
from relsym.cli.generation import PACKAGE
from relsym.codegen import CodegenError, Kernel, measure_accuracy
from relsym.derivations import Derivation, Outcome
from relsym.derivations.framework.registry import discover


def _kernel_record(file: str, kernel: Kernel) -> tuple[dict[str, Any], list[str]]:
    record: dict[str, Any] = {"name": kernel.name, "tolerance": kernel.tolerance, "passed": False}
    try:
        function = getattr(import_module(f"{PACKAGE}.{file}"), kernel.name)
    except (ImportError, AttributeError):
        return record, [f"kernel {kernel.name} is not compiled; run relsym generate --compile"]
    try:
        accuracy = measure_accuracy(kernel, function)
    except CodegenError as error:
        return record, [str(error)]
    record |= {"passed": accuracy.passed, "error": accuracy.error, "at": accuracy.place}
    return record, [] if accuracy.passed else [str(accuracy)]


def _record(file: str, derivation: Derivation, built_in: bool) -> dict[str, Any]:
    verification = derivation.verify(strict=built_in)
    # Those of a researcher's file are compiled, and compared with mpmath, by a build.
    kernels = [_kernel_record(file, each) for each in derivation.page.kernels if built_in]

    def by_result(outcomes: dict[str, list[Outcome]]) -> list[dict[str, Any]]:
        return [{"result": name, **asdict(x)} for name, each in outcomes.items() for x in each]

    return {
        "subject": file,
        "title": derivation.title,
        "source": derivation.source.label if derivation.source else None,
        "results": {name: each.basis for name, each in derivation.page.results.items()},
        "checks": by_result(verification.results),
        "calls": by_result(verification.calls),
        "ties": [{"kernel": name, **asdict(each)} for name, each in verification.kernels.items()],
        "errata": [
            {"place": x.place, "class": x.kind, "says": x.says, "counterexample": outcome.detail}
            for x, outcome in verification.errata
        ],
        "kernels": [record for record, _ in kernels],
        "unchecked": verification.gaps,
        "failures": verification.failures + [line for _, lines in kernels for line in lines],
    }


def verify_file(file: str) -> list[dict[str, Any]]:
    """A plain record for each derivation, which can cross from a worker process.

    `file` is a built-in one, such as "standby.groups", or the path of a researcher's own.
    """
    built_in = not file.endswith(".py")
    found = discover([file])[file] if built_in else read_derivations(Path(file))
    return [_record(file, each, built_in) for each in found]
