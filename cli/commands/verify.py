"""Run every built-in check, compare each kernel with mpmath, and list the errata.

Kernels and runtime functions are also compared with the results that they compute, and a premise or
result that no check holds is a failure. A file ending in .py is run as Python and its derivations
are verified; there, what is unchecked is only listed.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from typing import Any

from relsym import get_threads
from relsym.cli.output import Progress, add_json_flag, cell, print_json, print_table
from relsym.models.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "subjects",
        nargs="*",
        metavar="SUBJECT",
        help="such as standby, or a derivation file; default all subjects",
    )
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="processes; default one for each core"
    )
    parser.add_argument(
        "--mutate",
        action="store_true",
        help="plant arithmetic slips, one at a time, and list those that nothing notices; "
        "the status is 1 if one of those changes a value",
    )
    parser.add_argument(
        "--sample", type=int, metavar="N", help="with --mutate, plant N slips; default all"
    )
    parser.add_argument("--seed", type=int, default=0, help="of the sample; default 0")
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
        sizes = [len(record[key]) for key in ("ties", "calls")]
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
    for gap in (each for each in every("unchecked") if each not in failures):
        print(f"\n{gap}")
    for failure in failures:
        print(f"\nFAILED {failure}")
    bases = Counter(basis for record in records for basis in record["results"].values())
    print(f"\nresults by their strongest check: {', '.join(f'{x}: {n}' for x, n in bases.items())}")
    print(f"checks: {tally(each['kind'] for each in every('checks'))}")
    print(f"kernels against their results: {tally(each['kind'] for each in every('ties')) or 0}")
    print(f"calls of the runtime: {len(every('calls'))}")
    checks, kernels, count = (len(every(key)) for key in ("checks", "ties", "errata"))
    print(f"{checks} checks, {kernels} kernels, {count} errata; {len(failures)} failed")


def _mutate(arguments: argparse.Namespace, jobs: int) -> int:
    from relsym.cli.mutating import hunt

    with Progress() as progress:
        found = hunt(arguments.subjects, arguments.sample, arguments.seed, jobs, progress)
    if not found.planted:
        raise InputError("no slip changed a premise, a result or a kernel")
    harmless = sum(each.harmless for each in found.survivors)
    passed = harmless == len(found.survivors)
    if arguments.json:
        survivors = [
            {"file": str(each.slip.path), "changes": each.changes, "harmless": each.harmless}
            | {key: getattr(each.slip, key) for key in ("line", "before", "after")}
            for each in found.survivors
        ]
        counts = {key: getattr(found, key) for key in ("planted", "caught", "broke", "idle")}
        print_json({"passed": passed, **counts, "survivors": survivors})
        return int(not passed)
    for each in found.survivors:
        effect = "harmless: no value tried is different in" if each.harmless else "UNNOTICED in"
        print(f"{cell(each.slip)}\n    {effect} {cell(each.changes)}")
    share = 100 * found.caught / found.planted
    print(f"caught {found.caught} of {found.planted} slips that change a statement ({share:.1f} %)")
    print(f"of the others, {harmless} harmless and {len(found.survivors) - harmless} unnoticed")
    print(f"not counted: {found.broke} stopped the derivation, and {found.idle} changed nothing")
    return int(not passed)


def run(arguments: argparse.Namespace) -> int:
    from relsym.derivations.framework.registry import discover

    for flag in ("jobs", "sample"):
        if (count := getattr(arguments, flag)) is not None and count < 1:
            raise InputError(f"--{flag} must be at least 1; got {count}")
    jobs = arguments.jobs or get_threads()
    if arguments.mutate:
        return _mutate(arguments, jobs)
    if arguments.sample is not None:
        raise InputError("--sample needs --mutate")
    own = [each for each in arguments.subjects if each.endswith(".py")]
    subjects = [each for each in arguments.subjects if each not in own]
    files = [*(discover(subjects) if subjects or not own else ()), *own]
    records: list[dict[str, Any]] = []
    with Progress() as progress:
        for done, found in enumerate(_records(files, jobs), 1):
            records += found
            progress(f"verified {done} of {len(files)}: {files[done - 1]}")
    failures = [line for record in records for line in record["failures"]]
    if arguments.json:
        print_json({"passed": not failures, "derivations": records})
    else:
        _print_report(records, failures)
    return int(bool(failures))
