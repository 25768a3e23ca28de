"""Verifies one file of derivations: its checks, then its compiled kernels against mpmath."""

from dataclasses import asdict
from importlib import import_module
from typing import Any

from relsym.cli.generation import PACKAGE
from relsym.codegen import CodegenError, Kernel, measure_accuracy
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


def verify_file(file: str) -> list[dict[str, Any]]:
    """A plain record for each derivation, which can cross from a worker process."""
    records = []
    for derivation in discover([file])[file]:
        verification = derivation.verify(strict=True)
        kernels = [_kernel_record(file, each) for each in derivation.page.kernels]
        records.append(
            {
                "subject": file,
                "title": derivation.title,
                "source": derivation.source.label if derivation.source else None,
                "checks": [
                    {"result": name, **asdict(outcome)}
                    for name, outcomes in verification.results.items()
                    for outcome in outcomes
                ],
                "results": {name: each.basis for name, each in derivation.page.results.items()},
                "calls": [
                    {"result": name, **asdict(outcome)}
                    for name, outcomes in verification.calls.items()
                    for outcome in outcomes
                ],
                "ties": [
                    {"kernel": name, **asdict(each)} for name, each in verification.kernels.items()
                ],
                "errata": [
                    {
                        "place": each.place,
                        "class": each.kind,
                        "says": each.says,
                        "counterexample": outcome.detail,
                    }
                    for each, outcome in verification.errata
                ],
                "kernels": [record for record, _ in kernels],
                "failures": verification.failures
                + [line for _, lines in kernels for line in lines],
            }
        )
    return records
