"""Plain text, whose formulas SymPy can read."""

from collections.abc import Iterable, Iterator

from relsym.codegen.text import comment
from relsym.derivations.framework.presentation import blocks as b


def _spans(spans: b.Prose) -> str:
    return "".join(
        x if isinstance(x, str) else x.plain if isinstance(x, b.Math) else x.text for x in spans
    )


def _lines(block: b.Block) -> Iterator[str]:
    match block:
        case b.Heading(text, level):
            yield from ("", text, "=-"[level > 1] * min(len(text), 100))
        case b.Paragraph(spans):
            yield from ("", _spans(spans))
        case b.Formulas():
            yield from (f"    {each}" for each in block.plain())
        case b.Items(items):
            yield from (f"  {_spans(each)}" for each in items)
        case b.Table(header, rows):
            cells = [list(header), *([_spans(cell) for cell in row] for row in rows)]
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            yield ""
            yield from ("  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def write(blocks: Iterable[b.Block]) -> str:
    return "\n".join(comment(line) for block in blocks for line in _lines(block)).strip("\n")
