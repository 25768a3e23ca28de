"""A derivation as a page of a textbook: model, symbols, premises, steps, results and kernels."""

import inspect
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import Any

import sympy

from relsym.codegen import Kernel
from relsym.derivations.framework.checks import PROVED, Outcome
from relsym.derivations.framework.page import Page, Premise, Result, Step
from relsym.derivations.framework.presentation.blocks import (
    Block,
    Heading,
    Items,
    Math,
    Paragraph,
    Prose,
    Span,
    Styled,
    Table,
    joined,
    prose,
    sentence,
)
from relsym.derivations.framework.presentation.formulas import latex, leaves
from relsym.derivations.framework.presentation.glossary import (
    Glossary,
    glossary_of,
    names_in,
    notation_in,
)
from relsym.derivations.framework.presentation.places import placed
from relsym.derivations.framework.presentation.typesetter import Typesetter
from relsym.derivations.framework.values import has_more_nodes
from relsym.derivations.framework.verification import Verification, Written

AccuracyNote = Callable[[Kernel], str]
MOST_LINES = 60
MOST_NODES = 1500
"""Of one statement, and of one formula, in a brief chapter."""


def _is_short(formula: Any) -> bool:
    if isinstance(formula, sympy.MatrixBase):
        return max(formula.shape) <= 16 and _is_short(sympy.Tuple(*formula))
    return not (isinstance(formula, sympy.Basic) and has_more_nodes(formula, MOST_NODES))


def verdict(outcome: Outcome) -> str:
    if not outcome.passed:
        return f"FAILED ({outcome.verdict}): {outcome.claim}: {outcome.detail}"
    return f"{outcome.kind}: {outcome.claim}" + (f", {outcome.detail}" if outcome.detail else "")


def _outcome(outcome: Outcome) -> Prose:
    lead, _, rest = verdict(outcome).partition(": ")
    return [Styled(f"{lead}:", "passed" if outcome.passed else "failed"), f" {rest}"]


def in_order(page: Page) -> Iterator[Step | Result]:
    for place, result in enumerate([*page.results.values(), None]):
        yield from (each for each in page.steps if each.results_before == place)
        if result:
            yield result


def formulas_of(page: Page) -> list[Any]:
    return [each.formula for each in (*page.premises.values(), *in_order(page))]


def shown_names(page: Page) -> list[str]:
    """Those of the symbols and functions that a reader meets, less those that a line defines."""
    stated = formulas_of(page)
    defined = {str(key) for path, _ in leaves(stated) for key in path if hasattr(key, "is_Symbol")}
    return [name for name in names_in(stated) if name not in defined]


def symbol_table(
    formulas: Sequence[Any], glossary: Glossary, setter: Typesetter
) -> Iterator[Table]:
    groups: dict[str, list[Span]] = {}
    ranks = {id(meaning): place for place, meaning in enumerate(glossary.symbols.values())}
    meanings = {name: x for name in sorted(names_in(formulas)) if (x := glossary.meaning(name))}
    for name in sorted(meanings, key=lambda each: ranks[id(meanings[each])]):
        groups.setdefault(meanings[name].says, []).append(setter.symbol(name))
    for example, says in notation_in(formulas):
        groups[says] = [Math(latex(example), str(example))]
    rows = [
        [list(joined(x if len(x) <= 5 else [*x[:3], "…"])), prose(says)]
        for says, x in groups.items()
    ]
    if rows:
        yield Table(("Symbol", "Meaning"), rows)


class _Chapter:
    def __init__(self, derivation: Written, verification: Verification | None, brief: bool) -> None:
        self.brief = brief
        self.derivation, self.page, self.verification = derivation, derivation.page, verification
        self.glossary = glossary_of(derivation)
        arguments = [str(each) for kernel in self.page.kernels for each in kernel.symbols]
        self.setter = Typesetter(self.glossary, [*shown_names(self.page), *arguments])

    def opening(self) -> Iterator[Block]:
        for paragraph in re.split(r"\n\s*\n", inspect.getdoc(self.derivation.write) or ""):
            if paragraph:
                yield Paragraph(prose(paragraph))
        if source := self.derivation.source:
            yield Paragraph([Styled("Source:", "emphasis"), f" {sentence(source.citation)}"])
        if source and (replaced := self.derivation.replacements):
            names = joined([Styled(each, "code") for each in replaced])
            note = ". Equation numbers and the words beside the formulas are those of the original."
            yield Paragraph(
                [Styled("Varied:", "strong"), " we replace the source's ", *names, note]
            )

    def statement(self, kind: str, stated: Premise | Step | Result) -> Iterator[Block]:
        name = "" if isinstance(stated, Step) else stated.name
        spans: list[Span] = [Styled(kind, "strong")]
        spans += [" ", Styled(name, "code"), ". "] if name else [". "]
        spans += prose(sentence(stated.says))
        if stated.equation:
            spans.append(f" [{placed(stated.equation, self.derivation.source)}]")
        if isinstance(stated, Result) and not stated.basis.startswith(PROVED):
            spans.append(f" It rests on {stated.basis}.")
        yield Paragraph(spans)
        if stated.formula is not None:
            shown = stated.shown or (self.glossary.names(name) if name else ())
            every = leaves(stated.formula)
            kept = [x for x in every[:MOST_LINES] if _is_short(x[1])] if self.brief else every
            yield self.setter.of_items(name, kept, shown if kept == every else ())
            if lost := len(every) - len(kept):
                note = f"Lines left out for their length or number: {lost}. "
                yield Paragraph([note, Styled("relsym derive", "code"), " gives them."])

    def checks(self, result: Result) -> Iterator[Block]:
        found: list[Prose]
        if self.verification:
            ran = (self.verification.results, self.verification.calls)
            found = [_outcome(x) for each in ran for x in each.get(result.name, [])]
        else:
            found = [
                [Styled(f"Check ({x.kind}):", "emphasis"), f" {x.claim}"] for x in result.checks
            ]
        if result.runtime:
            names = [Styled(f"relsym.{x}", "code") for x in re.split(r",\s*", result.runtime)]
            found.append([Styled("In the runtime:", "emphasis"), " ", *joined(names)])
        yield Items([list(each) for each in dict.fromkeys(map(tuple, found))])

    def steps_and_results(self) -> Iterator[Block]:
        for stated in in_order(self.page):
            yield from self.statement(type(stated).__name__, stated)
            if isinstance(stated, Result):
                yield from self.checks(stated)

    def kernel(self, kernel: Kernel) -> Prose:
        arguments = joined([self.setter.symbol(str(each)) for each in kernel.symbols[:8]])
        spans: list[Span] = [Styled(kernel.name, "code"), "(", *arguments]
        spans += [", …). " if kernel.symbols[8:] else "). "]
        spans += prose(sentence(kernel.doc.partition("\n\n")[0]))
        spans += [" ", *prose(sentence(kernel.caveat))] if kernel.caveat else []
        if self.verification and kernel.name in self.verification.kernels:
            spans += [" ", *_outcome(self.verification.kernels[kernel.name])]
        elif self.verification and kernel.name in self.verification.untied:
            spans += [" ", Styled("unchecked:", "failed"), " "]
            spans += [self.verification.untied[kernel.name]]
        elif kernel.name in self.page.ties:
            stated: list[Any] = self.page.ties[kernel.name].names.split(", ")
            spans += [" It is held to ", *joined([Styled(x, "code") for x in stated]), "."]
        return spans

    def kernels(self, accuracy: AccuracyNote | None) -> Iterator[Block]:
        notes = {each.name: accuracy(each) if accuracy else "" for each in self.page.kernels}
        order = list(dict.fromkeys(notes.values()))
        kernels = sorted(self.page.kernels, key=lambda each: order.index(notes[each.name]))
        for note, group in groupby(kernels, lambda each: notes[each.name]):
            if note:
                yield Paragraph(prose(note))
            yield Items([self.kernel(each) for each in group])


def chapter(
    derivation: Written,
    verification: Verification | None = None,
    accuracy: AccuracyNote | None = None,
    level: int = 1,
    brief: bool = False,
) -> list[Block]:
    """Without a `verification` the checks are listed, and nothing is said of their outcomes.

    `accuracy` gives the sentence on how a kernel's accuracy is known. A `brief` chapter leaves out
    the kernels and the longest formulas.
    """
    made = _Chapter(derivation, verification, brief)
    premises = [
        block
        for each in made.page.premises.values()
        for block in made.statement("Premise" if each.replaceable else "Given", each)
    ]
    sections: dict[str, list[Block]] = {
        "Symbols": list(symbol_table(formulas_of(made.page), made.glossary, made.setter)),
        "Premises": premises,
        "Steps and results" if made.page.steps else "Results": list(made.steps_and_results()),
        "Kernels": [] if brief else list(made.kernels(accuracy)),
    }
    blocks: list[Block] = [Heading(derivation.title, level), *made.opening()]
    for title, section in sections.items():
        blocks += [Heading(title, level + 1), *section] if section else []
    return blocks
