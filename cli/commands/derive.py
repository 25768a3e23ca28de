"""Show a derivation: its symbols, premises, steps, results, checks and kernels.

It takes a model, a derivation file, which is run as Python, or a built-in name such as standby,
standby.cold_spares or cold_standby. Exits with status 1 if a check fails.
"""

import argparse
import os
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from relsym.cli.model_options import (
    add_budget_argument,
    add_model_arguments,
    model_from,
    require_other_file,
    watching,
)
from relsym.cli.output import add_json_flag, cell, print_json
from relsym.cli.results import derivation_of
from relsym.formats.writing import write_atomically
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.derivations.framework.presentation.blocks import Block

_FORMS = {".html": "html", ".htm": "html", ".tex": "document", ".md": "markdown", ".txt": "text"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    add_budget_argument(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="write a whole document, in the form of its suffix: .html, .tex, .md or .txt",
    )
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--latex", action="store_true", help="give sections of a LaTeX document")
    form.add_argument("--html", action="store_true", help="give one self-contained page")
    add_json_flag(form)  # type: ignore[arg-type]


def _form(arguments: argparse.Namespace) -> str:
    if arguments.output and arguments.json:
        raise InputError("--json is printed; leave out --output")
    flagged = next((each for each in ("latex", "html") if getattr(arguments, each)), None)
    if flagged or not arguments.output:
        return flagged or "text"
    if (suffix := Path(arguments.output).suffix.lower()) not in _FORMS:
        raise InputError("must end in .html, .tex, .md or .txt", arguments.output)
    return _FORMS[suffix]


def _is_model(name: str) -> bool:
    if name.endswith(".py"):
        return False
    is_name = re.fullmatch(r"\w+(\.\w+)*", name) and not re.search(r"\.(toml|xml|dft)$", name, re.I)
    return os.path.isfile(name) or not is_name


def _written(blocks: list["Block"], form: str) -> str:
    from relsym.derivations.framework.presentation.writers import html, latex, markdown, text

    if form == "html":
        return html.write_document(blocks)
    if form == "markdown":
        return markdown.write(blocks)
    return {"text": text.write, "latex": latex.write, "document": latex.write_document}[form](
        blocks
    )


def run(arguments: argparse.Namespace) -> int:
    form = _form(arguments)
    if arguments.output:
        require_other_file(arguments.output, arguments)
    model = model_from(arguments) if any(map(_is_model, arguments.model)) else None
    if model is None and (arguments.top or arguments.set or arguments.model_encoding):
        raise InputError("--top, --set and --model-encoding are for a model file")
    with watching(arguments) as progress:
        from relsym.cli.derivation_names import accuracy_notes, derivations_named
        from relsym.derivations.framework.presentation import as_data, chapter

        if model is None:
            derivations = [x for each in arguments.model for x in derivations_named(each)]
        else:
            derivations = [derivation_of(model)]
        checked = [(each, each.verify(progress)) for each in derivations]
        blocks: list[Block] = []
        for derivation, verification in () if arguments.json else checked:
            notes = None if model else accuracy_notes(derivation)
            blocks += chapter(derivation, verification, notes)
    failures = [line for _, verification in checked for line in verification.failures]
    if arguments.json:
        data = [as_data(*each) for each in checked]
        print_json(data[0] if model else {"passed": not failures, "derivations": data})
    elif arguments.output:
        write_atomically(arguments.output, _written(blocks, form) + "\n")
        print(f"wrote {arguments.output}")
    else:
        print(_written(blocks, form))
    for failure in failures:
        print(f"relsym: failed: {cell(failure)}", file=sys.stderr)
    return int(bool(failures))
