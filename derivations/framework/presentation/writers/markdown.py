"""Markdown with formulas between dollars, for Jupyter and the manual."""

import re
from collections.abc import Iterable, Iterator

from relsym.codegen.text import comment
from relsym.derivations.framework.presentation import blocks as b
from relsym.derivations.framework.presentation.breaking import packed, pieces

_MARKS = {"strong": "**", "emphasis": "*", "passed": "**", "failed": "**"}


def markdown_text(text: object) -> str:
    """Text that Markdown shows and never obeys."""
    escaped = "".join(f"\\{each}" if each in "\\`*_[]|$#{" else each for each in comment(str(text)))
    return escaped.replace("&", "&amp;").replace("<", "&lt;")


def _span(span: b.Span) -> str:
    match span:
        case b.Math(tex):
            return f"${tex.strip()}$"
        case b.Styled(text, "code"):
            return f"`{text}`" if re.fullmatch(r"[\w.=]+", text) else markdown_text(text)
        case b.Styled(text, style):
            return f"{_MARKS[style]}{markdown_text(text)}{_MARKS[style]}"
    return markdown_text(span)


def _spans(spans: b.Prose) -> str:
    return "".join(map(_span, spans))


def _displayed(tex: str, wraps: bool) -> str:
    lines = [tex] if wraps else packed(pieces(tex))
    if lines[1:]:
        tex = r"\begin{aligned} &" + r" \\ &\quad {}".join(lines) + r" \end{aligned}"
    return f"$${tex}$$"


def _paragraphs(block: b.Block, wraps: bool) -> Iterator[str]:
    match block:
        case b.Heading(text, level):
            yield f"{'#' * level} {markdown_text(text)}"
        case b.Paragraph(spans):
            yield _spans(spans)
        case b.Formulas():
            formulas, parts = block.tex()
            yield from (_displayed(each, wraps) for each in formulas)
            yield from ["where"] * bool(parts)
            yield from (_displayed(each, wraps) for each in parts)
        case b.Items(items):
            yield "\n".join(f"- {_spans(each)}" for each in items)
        case b.Table(header, rows):
            cells = [header, ["---"] * len(header), *(map(_spans, row) for row in rows)]
            yield "\n".join(f"| {' | '.join(row)} |" for row in cells)


def write(blocks: Iterable[b.Block], wraps: bool = False) -> str:
    """With `wraps`, whatever draws the formulas breaks their lines."""
    return "\n\n".join(each for block in blocks for each in _paragraphs(block, wraps))
