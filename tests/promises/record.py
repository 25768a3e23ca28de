"""Write release/, the promises that the tests hold.

Run it with the release's Python: CHECKOUT/.venv/bin/python tests/promises/record.py CHECKOUT
"""

import ast
import contextlib
import doctest
import inspect
import json
import re
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
import surface

import relsym

BLOCK = re.compile(r"^```python\n(.*?)^```", re.MULTILINE | re.DOTALL)
PLANT = "examples/pumping_station.toml"
# The numbers of these are held too.
EXACT_COMMANDS = [
    "eval examples/bridge.toml --importance --cuts",
    f"eval {PLANT} --mttf --importance --cuts --max-cuts 2",
    "eval examples/cooling.xml --time 1000 --importance --cuts",
    "eval examples/standby_bridge.toml --time 1000 --mttf",
    "eval examples/repairable_pair.toml --time 10",
    "eval examples/two_groups.toml",
    "spares examples/parts.csv --budget 3000 --period 4380",
    "fit examples/life_inspections.csv",
    "fit examples/life_system_1.csv --time 2 --require-mttf 4 --require-reliability 0.8"
    " --compare examples/life_system_2.csv",
]
OTHER_COMMANDS = [
    "bound examples/bridge.toml examples/bridge_trials.csv --confidence 0.95",
    f"bound {PLANT} examples/pumping_station_hours.csv --time 500",
    "spares examples/parts.csv --availability 0.999 --period 4380",
    "derive examples/bridge.toml",
    "derive examples/repairable_pair.toml",
    "verify basic_events --jobs 1",
    "build examples/bridge.toml -o built",
]
# Results whose attributes the manual describes, though their classes have no public name.
OBJECTS = [
    f"relsym.load('{PLANT}')",
    "relsym.load('examples/repairable_pair.toml')",
    "relsym.Structure.parse('a & b')",
    "relsym.MarkovChain.repairable(2)",
    "relsym.lifetimes.Weibull(2, 3)",
    "relsym.standby.warm(1, 0.5, 2)",
    "relsym.markov.lifetime(relsym.MarkovChain.repairable(2), {'lambda': 1, 'mu': 2})",
    "relsym.lifedata.mle([1, 2, 4], [5])",
    "relsym.lifedata.posterior([1, 2, 4], [5])",
    "relsym.lifedata.posterior([1, 2, 4], [5]).mttf",
    "relsym.structure.minimal_cuts(relsym.Structure.parse('a & b'))",
]


def sessions(pages):
    """The statements that each page runs without an error."""
    for page in pages:
        statements = []
        for block in BLOCK.findall(page.read_text("utf-8")):
            examples = doctest.DocTestParser().get_examples(block)
            statements += [e.source for e in examples if not e.exc_msg] if examples else [block]
        if statements:
            yield page.name, statements


def shown_paths(prose, code):
    for node in (node for source in code for node in ast.walk(ast.parse(source))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("relsym"):
            yield from (f"{node.module}.{each.name}" for each in node.names)
    yield from re.findall(r"\brelsym(?:\.\w+)+", prose)
    yield from (f"relsym.{each}" for each in re.findall(r"Runtime: `([\w.]+)`", prose))
    for module in [*re.findall(r"^## `(relsym[\w.]*)`", prose, re.M), "relsym.codegen.special"]:
        yield from (f"{module}.{each}" for each in surface.resolve(module).__all__)


def members(owner, words):
    """The shown attributes that relsym itself gives a class or an object, with their signatures."""
    kinds = (owner if inspect.isclass(owner) else type(owner)).__mro__
    own = {name for kind in kinds if kind.__module__.startswith("relsym") for name in vars(kind)}
    own |= {*getattr(owner, "__dataclass_fields__", ()), *getattr(owner, "__dict__", ())}
    return {
        name: surface.signature(getattr(owner, name))
        if inspect.isroutine(getattr(kinds[0], name, None))
        else None
        for name in sorted(own & words)
        if not name.startswith("_")
    }


def names(prose, code, words):
    found = {}
    for path in sorted(set(shown_paths(prose, code))):
        parent = path.rpartition(".")[0]
        if inspect.isclass(surface.resolve(parent)):
            continue
        thing = surface.resolve(path)
        found[path] = surface.signature(thing)
        for name, rows in members(thing, words).items() if inspect.isclass(thing) else ():
            if surface.has(thing, name):
                found[f"{path}.{name}"] = rows
    return found


def kernels(checkout):
    """Each with its values at one point of its domain, which hold the meaning of its arguments."""
    for stub in sorted((checkout / "generated").rglob("*.pyi")):
        module = ".".join(stub.relative_to(checkout / "generated").with_suffix("").parts)
        stated = [n for n in ast.parse(stub.read_text("utf-8")).body if hasattr(n, "args")]
        docs = {node.name: ast.get_docstring(node) for node in stated}
        for name, arguments in surface.kernel_arguments(module).items():
            kernel = surface.resolve(f"relsym.generated.{module}.{name}")
            ranges = re.findall(r"checked over: (whole, )?(\S+) to (\S+?)[.,](?:\s|$)", docs[name])
            point = []
            for place, (whole, low, high) in enumerate(ranges):
                low, high = max(float(low), min(float(high), 0) - 1), float(high)
                value = low + min(high - low, 4) * (0.31 + 0.07 * (place % 9))
                point.append(float(round(value) if whole else f"{value:.4g}"))
            values = np.atleast_1d(kernel(*point)).tolist()
            yield f"{module}.{name}", {"arguments": arguments, "at": point, "values": values}


def write(name, entries):
    """One entry to a line, so that a difference is easy to read."""
    lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in dict(entries).items()]
    (surface.FROZEN / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


def record(checkout):
    docs, examples = checkout / "docs", checkout / "examples"
    pages = [checkout / "README.md", *sorted(docs.rglob("*.md"))]
    prose = "\n".join(page.read_text("utf-8") for page in pages)
    statements = dict(sessions(pages))
    code = [each for page in statements.values() for each in page]
    code += [each.read_text("utf-8") for each in examples.glob("*.py")]
    spans = re.findall(r"`([^`\n]+)`", prose)
    words = set(re.findall(r"\w+", "\n".join([*spans, *code])))

    for target in (surface.FROZEN / "examples", "examples"):
        shutil.copytree(examples, target, ignore=lambda *_: ["__pycache__"], dirs_exist_ok=True)
    write("sessions", statements)
    write("names", names(prose, code, words))
    write("objects", {each: members(eval(each, {"relsym": relsym}), words) for each in OBJECTS})
    write("catalogue", surface.catalogue(docs))
    write("flags", surface.flags())
    write("kernels", kernels(checkout))
    runs = {line: surface.run_command(line) for line in EXACT_COMMANDS + OTHER_COMMANDS}
    for line, run in runs.items():
        del run["empty"]
        # The order in which cut sets are listed is not held.
        held = run["numbers"].items() if line in EXACT_COMMANDS else ()
        run["numbers"] = {key: value for key, value in held if "minimal_cuts/listed" not in key}
    write("commands", runs)


if __name__ == "__main__":
    release = Path(sys.argv[1]).resolve()
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        record(release)
