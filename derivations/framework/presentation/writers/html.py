"""HTML that needs no script and no network."""

from collections.abc import Iterable, Iterator
from html import escape

from relsym.codegen.text import comment
from relsym.derivations.framework.presentation import blocks as b
from relsym.derivations.framework.presentation.writers import mathml

FORMULA_STYLE = """
math { font-family: "STIX Two Math", "Latin Modern Math", "Cambria Math", math; text-indent: 0; }
.formula { overflow: auto hidden; padding: .3rem 0 .3rem 3rem; text-indent: -1.5rem; }
.formula math { font-size: 1.1em; margin: .2rem 0; }
mtd { padding: .15em .45em; }
mtd.left { text-align: left; text-align: -webkit-left; }
.passed { color: #1a7f37; }
.failed { color: #b3362b; }
"""
_PAGE_STYLE = """
body { font: 17px/1.5 Georgia, serif; color: #24292f; background: white; max-width: 50rem;
  margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1, h2, h3 { font-family: system-ui, sans-serif; line-height: 1.2; break-after: avoid; }
h2 { font-size: 1.2rem; border-bottom: 1px solid #d0d7de; margin-top: 2rem; }
p { margin: 1.1rem 0 .3rem; }
ul { margin: .3rem 0; font-size: .9em; }
code { font-size: .85em; }
th, td { padding: .1rem 1.5rem .1rem 0; text-align: left; vertical-align: baseline; }
"""
_TAGS = {"code": "code", "strong": "b", "emphasis": "i", "passed": "b", "failed": "b"}


def _span(span: b.Span) -> str:
    match span:
        case b.Math(tex):
            return mathml.inline(tex)
        case b.Styled(text, style):
            return f'<{_TAGS[style]} class="{style}">{_span(text)}</{_TAGS[style]}>'
    return escape(comment(str(span)))


def _spans(spans: b.Prose) -> str:
    return "".join(map(_span, spans))


def _lines(block: b.Block) -> Iterator[str]:
    match block:
        case b.Heading(text, level):
            yield f"<h{level}>{_span(text)}</h{level}>"
        case b.Paragraph(spans):
            yield f"<p>{_spans(spans)}</p>"
        case b.Formulas():
            formulas, parts = block.tex()
            yield from (*map(mathml.displayed, formulas), *["<div>where</div>"] * bool(parts))
            yield from map(mathml.displayed, parts)
        case b.Items(items):
            yield from ("<ul>", *(f"<li>{_spans(each)}</li>" for each in items), "</ul>")
        case b.Table(header, rows):
            yield "<table><tr>" + "".join(f"<th>{_span(each)}</th>" for each in header) + "</tr>"
            for row in rows:
                yield "<tr>" + "".join(f"<td>{_spans(cell)}</td>" for cell in row) + "</tr>"
            yield "</table>"


def write(blocks: Iterable[b.Block]) -> str:
    return "\n".join(line for block in blocks for line in _lines(block))


def write_document(blocks: list[b.Block]) -> str:
    title = next((each.text for each in blocks if isinstance(each, b.Heading)), "")
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{_span(title)}</title>
<style>{_PAGE_STYLE}{FORMULA_STYLE}</style>
</head>
<body>
{write(blocks)}
</body>
</html>"""
