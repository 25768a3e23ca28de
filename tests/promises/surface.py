"""What the installed relsym offers, as plain data. It runs on the release and on today's code."""

import argparse
import ast
import contextlib
import inspect
import io
import json
import pkgutil
from pathlib import Path

import relsym
from relsym.cli.main import build_parser, main

FROZEN = Path(__file__).resolve().parent / "release"


def resolve(path):
    return pkgutil.resolve_name(path)


def has(owner, name):
    """Whether the attribute exists, without working it out. A field exists only on instances."""
    return name in dir(owner) or name in getattr(owner, "__dataclass_fields__", ())


def default_of(parameter):
    if parameter.default is parameter.empty:
        return ""
    try:
        ast.literal_eval(repr(parameter.default).replace("inf", "1e999"))
    except (ValueError, SyntaxError):
        return "..."
    return repr(parameter.default)


def signature(thing):
    """Rows of name, kind and default, or None for what is not called or has no signature."""
    if not (inspect.isclass(thing) or inspect.isroutine(thing)):
        return None
    try:
        parameters = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return None
    return [[each.name, each.kind.name.lower(), default_of(each)] for each in parameters]


def flags():
    """For each command, its arguments by each spelling. A positional one goes by its place."""
    top = build_parser()
    commands = next(a for a in top._actions if isinstance(a, argparse._SubParsersAction)).choices
    found = {}
    for command, parser in {"": top, **commands}.items():
        places = [action for action in parser._actions if not action.option_strings]
        for action in parser._actions:
            for name in action.option_strings or [f"#{places.index(action) + 1}"]:
                found[f"{command} {name}".strip()] = {
                    "values": action.nargs,
                    "required": action.required,
                    "choices": sorted(map(str, action.choices or ())),
                }
    return found


def leaves(value, path=()):
    if isinstance(value, dict | list) and value:
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(each, (*path, key))
    else:
        yield path, value


def run_command(line):
    """The keys of its JSON, with * for any place in a list, and the numbers among their values."""
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        status = main([*line.split(), "--json"])
    assert status == 0, f"relsym {line} ended with {status}"
    keys, numbers, empty = set(), {}, set()
    for path, value in leaves(json.loads(printed.getvalue())):
        steps = ["*" if isinstance(each, int) else each for each in path]
        keys.update("/".join(steps[: depth + 1]) for depth in range(len(steps)))
        if isinstance(value, int | float):
            numbers["/".join(map(str, path))] = value
        elif value == []:
            empty.add("/".join([*steps, "*"]))
    return {"keys": sorted(keys), "numbers": numbers, "empty": sorted(empty - keys)}


def kernel_arguments(module):
    """The argument names of each kernel of a generated module, as its stub gives them."""
    stub = Path(relsym.generated.__file__).parent.joinpath(*module.split(".")).with_suffix(".pyi")
    return {
        function.name: [each.arg for each in function.args.posonlyargs]
        for node in ast.parse(stub.read_text("utf-8")).body
        if isinstance(node, ast.ClassDef) and node.name == "checked"
        for function in node.body
        if isinstance(function, ast.FunctionDef)
    }


def catalogue(docs):
    """The names of the results that the catalogue lists under each module."""
    found = {}
    for page in sorted((docs / "catalogue").glob("*.md")):
        for line in page.read_text("utf-8").splitlines():
            if "erived in `relsym." in line:
                listed = found.setdefault(line.partition("erived in `")[2].split("`")[0], [])
            elif line.startswith("**`"):
                listed.append(line.split("`")[1])
    return found
