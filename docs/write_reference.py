"""Write catalogue.md, errata.md and api.md from the derivations and the docstrings."""

import argparse
import inspect
import re
import sys
from collections.abc import Iterator
from functools import reduce
from importlib import import_module
from pathlib import Path
from typing import Any

import sympy

import relsym
from relsym.derivations import CHANGES_A_RESULT, MISPRINT, UNDECIDABLE, Derivation
from relsym.derivations.framework.checks import PRINTED, PROVED
from relsym.derivations.framework.errata import Erratum
from relsym.derivations.framework.page import Result
from relsym.derivations.framework.presentation import latex_lines, markdown_text, text_lines
from relsym.derivations.framework.registry import discover, subjects
from relsym.formats.writing import write_atomically

HERE = Path(__file__).parent
LONGEST_FORMULA = 900
MOST_LINES = 6
WRITTEN = "`python docs/write_reference.py` writes this page."


def formula_block(name: str, formula: Any) -> list[str]:
    if isinstance(formula, str) or not isinstance(
        formula, sympy.Basic | sympy.MatrixBase | dict | list | tuple
    ):
        return [markdown_text("; ".join(text_lines(name, formula))), ""]
    lines = latex_lines(name, formula)
    shown = [each for each in lines if len(each) <= LONGEST_FORMULA][:MOST_LINES]
    block = [part for each in shown for part in ("```math", each, "```")]
    hidden = len(lines) - len(shown)
    return block + ([f"Not shown: {hidden} of its {len(lines)} formulas."] if hidden else []) + [""]


def require_public(name: str) -> None:
    """A runtime function that does not exist stops the script. Instances have more attributes."""
    *path, last = name.split(".")
    owner = reduce(getattr, path, relsym)
    if not hasattr(owner, last) and not (
        inspect.isclass(owner) and last in inspect.getsource(owner)
    ):
        raise AttributeError(f"a result names relsym.{name}, which does not exist")


def result_entry(result: Result) -> Iterator[str]:
    place = f" {markdown_text(result.equation)}" if result.equation else ""
    yield f"**`{result.name}`**{place}. {markdown_text(result.says.rstrip('.'))}."
    if not result.basis.startswith(PROVED):
        yield f"It rests on {result.basis}."
    if result.runtime:
        for name in re.split(r",\s*", result.runtime):
            require_public(name)
        yield f"Runtime: `{result.runtime}`."
    yield ""
    yield from formula_block(result.name, result.formula)
    yield from (f"- *{each.kind}*: {markdown_text(each.claim)}" for each in result.checks)
    yield ""


def catalogue(found: dict[str, list[Derivation]]) -> dict[str, Iterator[str]]:
    def of_subject(subject: str) -> Iterator[str]:
        yield f"# Formulas: {subject.replace('_', ' ')}\n"
        yield f"{WRITTEN} See [the catalogue](../catalogue.md).\n"
        for file in (each for each in found if each.partition(".")[0] == subject):
            for derivation in (each for each in found[file] if each.page.results):
                source = derivation.source.label if derivation.source else "Beyond the sources"
                yield f"## {markdown_text(derivation.title)}\n"
                yield f"{source}; derived in `relsym.derivations.{file}`.\n"
                for result in derivation.page.results.values():
                    yield from result_entry(result)

    def index() -> Iterator[str]:
        every = [each for listed in found.values() for each in listed]
        yield f"# Formula catalogue\n\n{WRITTEN} Each result has its publication and equation,"
        yield "formula, checks and runtime function. [Accuracy](accuracy.md) explains the checks."
        yield "A result is unproved if it rests on numeric checks or printed figures alone."
        yield "Elementary probability from the textbook's appendices is left to `scipy.stats`.\n"
        yield "| Subject | Results | Unproved | Proofs | Numeric | Printed figures | Kernels |"
        yield "|---" * 7 + "|"
        for subject in subjects():
            pages = [d.page for f in found if f.partition(".")[0] == subject for d in found[f]]
            results = [each for page in pages for each in page.results.values()]
            kinds = [check.kind for each in results for check in each.checks]
            proofs = sum(each.startswith(PROVED) for each in kinds)
            counts = (
                len(results),
                sum(not each.basis.startswith(PROVED) for each in results),
                proofs,
                len(kinds) - proofs - kinds.count(PRINTED),
                kinds.count(PRINTED),
                sum(len(p.kernels) for p in pages),
            )
            yield f"| [{subject}](catalogue/{subject}.md) | " + " | ".join(map(str, counts)) + " |"
        yield "\n## Sources\n"
        for source in dict.fromkeys(each.source for each in every if each.source):
            yield f"- **{source.label}**: {source.citation}."

    return {"catalogue.md": index()} | {f"catalogue/{s}.md": of_subject(s) for s in subjects()}


CLASS_MEANINGS = {
    CHANGES_A_RESULT: "A reader who uses what is printed gets a wrong number or conclusion.",
    MISPRINT: "A sign, a limit or a last digit. The results are right, or the lines beside it are.",
    UNDECIDABLE: "Our copy is wrong here, and the extraction may be at fault, not the source.",
}


def erratum_entry(label: str, erratum: Erratum) -> Iterator[str]:
    yield f"### {label}, {markdown_text(erratum.place)}\n\n{markdown_text(erratum.says)}\n"
    for heading, form in (("Printed", erratum.printed), ("Derived", erratum.derived)):
        yield f"{heading}:\n"
        for name, part in form.items() if isinstance(form, dict) else [("", form)]:
            if name != "":
                yield f"*{markdown_text(name)}*\n"
            yield from formula_block("", part)
    yield f"Counterexample: {markdown_text(erratum.check.run().detail)}.\n"


def errata(found: dict[str, list[Derivation]]) -> Iterator[str]:
    every = [each for listed in found.values() for each in listed]
    entries = [(d.source.label if d.source else "Other", x) for d in every for x in d.page.errata]
    entries.sort(key=lambda each: (each[0], [*map(int, re.findall(r"\d+", each[1].place))]))
    for label, erratum in entries:
        if erratum.kind not in CLASS_MEANINGS:
            raise ValueError(f"the erratum of {label}, {erratum.place} needs a kind")
    yield f"# Errata\n\n{WRITTEN} Each entry is one cause, with"
    yield "every place that it spoils. `relsym verify` requires the printed form to fail its check."
    yield "An approximation that a source declares is no erratum.\n"
    yield "We worked from text extracted from the publications, which lacks their figures and has"
    yield "damaged formulas, so check an entry against the original before you cite it. The classes"
    yield "are model-labelled. [The catalogue](catalogue.md#sources) cites the sources.\n"
    yield "| Class | Entries | Meaning |\n|---|---|---|"
    for kind, meaning in CLASS_MEANINGS.items():
        count = sum(each.kind == kind for _, each in entries)
        yield f"| [{kind.capitalize()}](#{kind.replace(' ', '-')}) | {count} | {meaning} |"
    for kind in CLASS_MEANINGS:
        yield f"\n## {kind.capitalize()}\n"
        for label, erratum in entries:
            if erratum.kind == kind:
                yield from erratum_entry(label, erratum)


def summary(thing: Any) -> str:
    return " ".join((inspect.getdoc(thing) or "").split("\n\n")[0].split()).replace("|", "\\|")


def signature(name: str, thing: Any) -> str:
    if isinstance(thing, type) and issubclass(thing, BaseException | sympy.Function):
        return name
    stated = inspect.signature(thing)
    bare = [p.replace(annotation=p.empty) for p in stated.parameters.values() if p.name != "self"]
    return name + str(stated.replace(parameters=bare, return_annotation=stated.empty))


def api_rows(name: str, thing: Any) -> Iterator[str]:
    yield f"| `{signature(name, thing)}` | {summary(thing)} |"
    for member in vars(thing) if isinstance(thing, type) else ():
        inherited = any(hasattr(base, member) for base in thing.__bases__)
        value = getattr(thing, member)
        if (
            not (member.startswith("_") or inherited)
            and inspect.isroutine(value)
            and callable(value)
            and summary(value)
        ):
            yield f"| `{signature(f'{name}.{member}', value)}` | {summary(value)} |"


def api() -> Iterator[str]:
    yield f"# API\n\n{WRITTEN} It lists the public names; `help` has the rest."
    yield "Numeric arguments broadcast as in NumPy, a scalar in gives a float out, and"
    yield "bad input raises `ValueError`. A name that is not in the manual is private."
    runtime = [each for each in relsym.__all__ if inspect.ismodule(getattr(relsym, each))]
    symbolic = [f"derivations.{each}" for each in subjects()]
    for name in ["", *runtime, "plots", "codegen", "derivations", *symbolic]:
        module = import_module(f"relsym.{name}".rstrip("."))
        public = {each: getattr(module, each) for each in getattr(module, "__all__", ())}
        called = {k: v for k, v in public.items() if inspect.isclass(v) or inspect.isroutine(v)}
        if called:
            yield f"\n## `{module.__name__}`\n\n{summary(module)}\n"
            yield "| Name | What it is |\n|---|---|"
        for each, thing in called.items():
            yield from api_rows(each, thing)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if stale")
    check = parser.parse_args().check
    found = discover()
    pages = {**catalogue(found), "errata.md": errata(found), "api.md": api()}
    texts = {HERE / name: "\n".join(lines).rstrip() + "\n" for name, lines in pages.items()}
    present = {p: p.read_text("utf-8") for p in [*texts, *HERE.glob("catalogue/*")] if p.exists()}
    stale = [path for path in texts | present if texts.get(path) != present.get(path)]
    if check and stale:
        names = ", ".join(str(each.relative_to(HERE)) for each in stale)
        sys.exit(f"stale: {names}; run python docs/write_reference.py")
    (HERE / "catalogue").mkdir(exist_ok=True)
    for path in stale:
        if path in texts:
            write_atomically(path, texts[path])
        else:
            path.unlink()


if __name__ == "__main__":
    main()
