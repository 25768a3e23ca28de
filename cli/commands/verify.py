"""Run every built-in check, compare each kernel with mpmath, and list the errata."""

import argparse
import os
from collections import Counter
from collections.abc import Iterator
from typing import Any

from relsym.cli.output import Progress, add_json_flag, print_json, print_table
from relsym.models.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "subjects", nargs="*", metavar="SUBJECT", help="such as standby; default all"
    )
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="processes; default one for each core"
    )
    add_json_flag(parser)


def _records(files: list[str], jobs: int) -> Iterator[list[dict[str, Any]]]:
    from concurrent.futures import ProcessPoolExecutor

    from relsym.cli.verifying import verify_file

    if min(jobs, len(files)) <= 1:
        yield from map(verify_file, files)
        return
    with ProcessPoolExecutor(min(jobs, len(files))) as pool:
        yield from pool.map(verify_file, files)


def _print_report(records: list[dict[str, Any]], failures: list[str]) -> None:
    from relsym.derivations.framework.errata import CLASSES
    from relsym.derivations.framework.presentation import count_kinds, tally

    def row(record: dict[str, Any]) -> list[Any]:
        counts = list(count_kinds(each["kind"] for each in record["checks"]).values())[:4]
        status = "FAILED" if record["failures"] else "ok"
        sizes = [len(record[key]) for key in ("kernels", "calls")]
        return [status, record["subject"], *counts, *sizes, record["title"]]

    def every(key: str) -> list[Any]:
        return [each for record in records for each in record[key]]

    kinds = ["proved", "up to n", "numeric", "printed"]
    print_table(map(row, records), ["", "subject", *kinds, "kernels", "calls", "derivation"])
    for kind in CLASSES:
        errata = [(r["source"], x) for r in records for x in r["errata"] if x["class"] == kind]
        if errata:
            print(f"\nErrata, {kind} ({len(errata)}), each with its printed form refuted:")
        for source, each in errata:
            print(f"- {source}, {each['place']}: {each['says']}")
    for failure in failures:
        print(f"\nFAILED {failure}")
    bases = Counter(basis for record in records for basis in record["results"].values())
    print(f"\nresults by their strongest check: {', '.join(f'{x}: {n}' for x, n in bases.items())}")
    print(f"checks: {tally(each['kind'] for each in every('checks'))}")
    print(f"kernels against their results: {tally(each['kind'] for each in every('ties')) or 0}")
    print(f"calls of the runtime: {len(every('calls'))}")
    checks, kernels, count = (len(every(key)) for key in ("checks", "kernels", "errata"))
    print(f"{checks} checks, {kernels} kernels, {count} errata; {len(failures)} failed")


def run(arguments: argparse.Namespace) -> int:
    from relsym.derivations.framework.registry import discover

    if arguments.jobs is not None and arguments.jobs < 1:
        raise InputError(f"--jobs must be at least 1; got {arguments.jobs}")
    files = list(discover(arguments.subjects))
    records: list[dict[str, Any]] = []
    with Progress() as progress:
        for done, found in enumerate(_records(files, arguments.jobs or os.cpu_count() or 1), 1):
            records += found
            progress(f"verified {done} of {len(files)}: {files[done - 1]}")
    failures = [line for record in records for line in record["failures"]]
    if arguments.json:
        print_json({"passed": not failures, "derivations": records})
    else:
        _print_report(records, failures)
    return int(bool(failures))
