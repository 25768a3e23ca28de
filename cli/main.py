"""Finds the commands, runs one, and turns bad input into one message."""

import argparse
import pkgutil
import sys
import warnings
from collections.abc import Sequence
from contextlib import nullcontext, suppress
from importlib import import_module

import relsym
from relsym.cli import commands, process

BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141
SIGNALLED = 128
# These have scratch folders to remove. The others stop at once, even inside compiled code.
_COMPILING = ("build", "generate")


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="relsym", description="Derive, check, compile and evaluate reliability formulas."
    )
    parser.add_argument("--version", action="version", version=f"relsym {relsym.__version__}")
    subparsers = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    for found in pkgutil.iter_modules(commands.__path__):
        command = import_module(f"{commands.__name__}.{found.name}")
        description = command.__doc__ or ""
        subparser = subparsers.add_parser(
            found.name, help=description.partition("\n")[0], description=description
        )
        command.add_arguments(subparser)
        subparser.set_defaults(run=command.run)
    return parser


def _say(message: str) -> None:
    with suppress(OSError):
        print(f"relsym: {message}", file=sys.stderr)


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    _say(f"warning: {message}")


def _run(argv: Sequence[str] | None) -> int:
    try:
        arguments = build_parser().parse_args(argv)
    except SystemExit:
        sys.stdout.flush()
        raise
    tidying = process.unwinding_on_termination if arguments.command in _COMPILING else nullcontext
    with tidying(), warnings.catch_warnings():
        warnings.showwarning = _show_warning
        status: int = arguments.run(arguments)
    sys.stdout.flush()
    return status


def main(argv: Sequence[str] | None = None) -> int:
    process.prepare_streams()
    try:
        return _run(argv)
    except BrokenPipeError:
        return BROKEN_PIPE
    except (ValueError, OSError) as error:
        _say(f"error: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        _say("interrupted")
        return INTERRUPTED
    except process.Terminated as stop:
        _say("terminated")
        return SIGNALLED + int(stop.args[0])
    finally:
        process.drop_unwritable_output()
