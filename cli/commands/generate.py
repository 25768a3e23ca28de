"""Rewrite generated/ from the derivations, or check that it is current.

The checks of the derivations run first, and a failed one stops generation.
"""

import argparse
import os
import sys
from pathlib import Path

from relsym.cli.output import Progress
from relsym.formats.writing import write_atomically


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "subjects", nargs="*", metavar="SUBJECT", help="such as standby; default all"
    )
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="write nothing, and fail if it is stale")
    mode.add_argument("--compile", action="store_true", help="also compile what changed, in place")
    parser.add_argument("--skip-checks", action="store_true", help=argparse.SUPPRESS)


def _compile(sources: list[Path], progress: Progress) -> None:
    from concurrent.futures import ThreadPoolExecutor

    from relsym import native
    from relsym.cli.generation import FOLDER, PACKAGE
    from relsym.codegen.compiling.toolchain import EXTENSION_SUFFIX, compile_extension

    included = [*FOLDER.rglob("*.h"), *native.FOLDER.rglob("*.h"), *native.FOLDER.rglob("*.pxi")]
    headers_changed = max(each.stat().st_mtime for each in included)

    def compile_if_stale(path: Path) -> None:
        source, binary = FOLDER / path, (FOLDER / path).with_suffix(EXTENSION_SUFFIX)
        changed = max(source.stat().st_mtime, headers_changed)
        if not binary.exists() or binary.stat().st_mtime < changed:
            progress(f"compiling {path}")
            compile_extension(source, ".".join([PACKAGE, *path.with_suffix("").parts]), FOLDER)

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(compile_if_stale, sources))


def run(arguments: argparse.Namespace) -> int:
    from relsym.cli import generation
    from relsym.codegen.compiling.toolchain import EXTENSION_SUFFIX
    from relsym.derivations.framework.registry import discover

    folder, subjects = generation.FOLDER, arguments.subjects
    with Progress() as progress:
        found = discover(subjects)
        if not (arguments.check or arguments.skip_checks):
            derivations = [each for listed in found.values() for each in listed]
            failures = [
                line
                for each in derivations
                for line in each.verify(progress, runtime=False).failures
            ]
            if failures:
                print(*failures, "Nothing was written.", sep="\n", file=sys.stderr)
                return 1
        progress("writing Cython")
        expected = generation.expected_files([generation.THREADS, *generation.modules(found)])

    surplus = [path for path in generation.present_files(subjects) if path not in expected]
    stale = [
        path
        for path, content in expected.items()
        if not (folder / path).exists() or (folder / path).read_bytes() != content.encode()
    ]
    if arguments.check:
        for path in (*stale, *surplus):
            print(f"generated/{path} is stale; run relsym generate", file=sys.stderr)
        if not (stale or surplus):
            print(f"generated/ is current: {len(expected)} files")
        return int(bool(stale or surplus))

    for path in stale:
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        write_atomically(folder / path, expected[path])
        print(f"wrote generated/{path}")
    for path in surplus:
        (folder / path).unlink()
        (folder / path).with_suffix(EXTENSION_SUFFIX).unlink(missing_ok=True)
        print(f"removed generated/{path}")
    if arguments.compile:
        with Progress() as progress:
            _compile([path for path in expected if path.suffix == ".pyx"], progress)
    return 0
