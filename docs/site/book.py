"""The pages that come from the derivations: the catalogue and the errata."""

import re
from collections.abc import Iterator

from relsym.cli.derivation_names import accuracy_notes
from relsym.derivations import CHANGES_A_RESULT, MISPRINT, UNDECIDABLE, Derivation
from relsym.derivations.framework.checks import PRINTED, PROVED
from relsym.derivations.framework.errata import CLASSES, UNCLASSED
from relsym.derivations.framework.presentation import chapter
from relsym.derivations.framework.presentation.errata import erratum_entry
from relsym.derivations.framework.presentation.places import LEGIBLE
from relsym.derivations.framework.presentation.writers import markdown

Found = dict[str, list[Derivation]]

SUBJECTS = {
    "lifetimes": "Lifetime laws",
    "standby": "Standby redundancy",
    "design": "Design and economics",
    "structure": "Structures",
    "basic_events": "Basic events",
    "dynamic": "Dynamic fault trees",
    "markov": "Markov chains",
    "safety": "Safety functions",
    "confidence": "Confidence bounds",
    "passage": "Passage times",
    "spares": "Spare parts",
    "lifedata": "Life data",
}
CLASS_MEANINGS = {
    CHANGES_A_RESULT: "A reader who uses what is printed gets a wrong number or conclusion.",
    MISPRINT: "A sign, a limit or a last digit. The results are right, or the lines beside it are.",
    UNDECIDABLE: "Our copy is wrong here, and the extraction may be at fault, not the source.",
    UNCLASSED: "Its effect has not been judged.",
}
CATALOGUE = """# Catalogue of derivations

Each derivation has a page: its model, symbols, premises, steps, results and checks, and then its
kernels and how their accuracy is known. `relsym verify` runs the checks, and
[Extending](extending.md#checks) explains their kinds. A step shows a value on the way to a result;
only results have checks. `relsym derive NAME -o appendix.tex` runs a page's checks and writes it
as LaTeX.

A result is unproved if it rests on numeric checks or printed figures alone. Elementary probability
from the textbook's appendices is left to `scipy.stats`.

| Subject | Results | Unproved | Proofs | Numeric | Printed figures | Kernels |
|---|---|---|---|---|---|---|"""
ERRATA = """# Errata

Each entry is one cause, with every place that it spoils. `relsym verify` requires the printed form
to fail its check. An approximation that a source declares is no erratum.

We worked from text extracted from the publications, which lacks their figures and has damaged
formulas, so check an entry against the original before you cite it. The classes are
model-labelled. [The catalogue](catalogue.md#sources) cites the sources.

| Class | Entries | Meaning |
|---|---|---|"""


def toctree(entries: list[str], *options: str) -> str:
    return "\n".join(["```{toctree}", *options, "", *entries, "```"])


def _path(file: str, derivation: Derivation) -> str:
    return f"{file}.{derivation.write.__name__}"


def _by_subject(found: Found) -> dict[str, dict[str, Derivation]]:
    subjects: dict[str, dict[str, Derivation]] = {each: {} for each in SUBJECTS}
    for file, listed in found.items():
        named = {_path(file, each): each for each in listed if each.page.results}
        subjects.setdefault(file.partition(".")[0], {}).update(named)
    return {subject: named for subject, named in subjects.items() if named}


def _index(subjects: dict[str, dict[str, Derivation]]) -> Iterator[str]:
    yield CATALOGUE
    for subject, named in subjects.items():
        results = [each for x in named.values() for each in x.page.results.values()]
        kinds = [check.kind for each in results for check in each.checks]
        proofs = sum(each.startswith(PROVED) for each in kinds)
        unproved = sum(not each.basis.startswith(PROVED) for each in results)
        printed, kernels = kinds.count(PRINTED), sum(len(x.page.kernels) for x in named.values())
        counts = (len(results), unproved, proofs, len(kinds) - proofs - printed, printed, kernels)
        link = f"[{SUBJECTS.get(subject, subject)}](catalogue/{subject}.md)"
        yield f"| {link} | {' | '.join(map(str, counts))} |"
    yield "\n## Sources\n"
    sources = (each.source for named in subjects.values() for each in named.values())
    for source in filter(None, dict.fromkeys(sources)):
        yield f"- **{source.label}**: {source.citation}."
        if source in LEGIBLE:
            legible = ", ".join(f"({each})" for each in sorted(LEGIBLE[source]))
            yield f"  Only the numbers {legible} stand beside their equations in our copy. The"
            yield "  others are inferred from its prose and cross-references, and marked so."
    yield "\n" + toctree([f"catalogue/{each}" for each in subjects], ":hidden:")


def _subject(subject: str, named: dict[str, Derivation]) -> Iterator[str]:
    yield f"# {SUBJECTS.get(subject, subject)}\n\n| Derivation | Model | Source |\n|---|---|---|"
    for path, each in named.items():
        model = markdown.markdown_text(" ".join(each.summary.partition("\n\n")[0].split()))
        link = f"[{markdown.markdown_text(each.title)}]({path}.md)"
        yield f"| {link} | {model} | {each.source.label if each.source else 'Beyond the sources'} |"
    yield "\n" + toctree(list(named), ":hidden:")


def _page(path: str, derivation: Derivation) -> Iterator[str]:
    yield markdown.write(chapter(derivation, accuracy=accuracy_notes(derivation)), wraps=True)
    file, _, name = path.rpartition(".")
    yield f"\n## Use it\n\n`relsym derive {path}` runs these checks. In Python it is `{name}` in"
    yield f"`relsym.derivations.{file}`."
    if count := len(derivation.page.errata):
        yield f"It finds {count} of the [errata](../errata.md)."


def catalogue(found: Found) -> dict[str, str]:
    subjects = _by_subject(found)
    pages = {"catalogue.md": _index(subjects)}
    for subject, named in subjects.items():
        pages[f"catalogue/{subject}.md"] = _subject(subject, named)
        pages |= {f"catalogue/{path}.md": _page(path, each) for path, each in named.items()}
    return {name: "\n".join(lines) for name, lines in pages.items()}


def errata(found: Found) -> str:
    entries = [(d, x) for listed in found.values() for d in listed for x in d.page.errata]
    entries.sort(key=lambda x: (x[0].source.label, [*map(int, re.findall(r"\d+", x[1].place))]))
    classes = {kind: [each for each in entries if each[1].kind == kind] for kind in CLASSES}
    classes = {kind: listed for kind, listed in classes.items() if listed}
    lines = [ERRATA]
    for kind, listed in classes.items():
        link = f"[{kind.capitalize()}](#{kind.replace(' ', '-')})"
        lines.append(f"| {link} | {len(listed)} | {CLASS_MEANINGS[kind]} |")
    for kind, listed in classes.items():
        lines.append(f"\n## {kind.capitalize()}\n")
        for derivation, erratum in listed:
            file = derivation.write.__module__.removeprefix("relsym.derivations.")
            lines.append(markdown.write(erratum_entry(derivation, erratum, 3), wraps=True))
            if derivation.page.results:
                title = markdown.markdown_text(derivation.title)
                lines.append(f"\nSee [{title}](catalogue/{_path(file, derivation)}.md).")
            lines.append("")
    return "\n".join(lines)
