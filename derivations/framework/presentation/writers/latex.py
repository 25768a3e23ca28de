"""LaTeX in ASCII that needs only amsmath, so that any engine and any journal's class takes it."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from relsym.derivations.framework.presentation import blocks as b
from relsym.derivations.framework.presentation.breaking import packed, pieces
from relsym.derivations.framework.presentation.names import GREEK, script, tex_text

_PREAMBLE = r"""\documentclass{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath}
\allowdisplaybreaks
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\sloppy
\begin{document}
"""
_STYLES = {"code": "texttt", "strong": "textbf", "failed": "textbf"}
_MATHEMATICS = {each: f"\\{name}" for each, name in GREEK.items()} | {
    "−": "-",
    "′": "{}'",
    "√": r"\surd",
    "∞": r"\infty",
    "≤": r"\leq",
    "≥": r"\geq",
    "≠": r"\neq",
    "≈": r"\approx",
    "±": r"\pm",
    "×": r"\times",
    "·": r"\cdot",
    "→": r"\to",
    "∈": r"\in",
    "∂": r"\partial",
    "∫": r"\int",
    "∏": r"\prod",
    "∑": r"\sum",
}
_PUNCTUATION = {"–": "--", "—": "---", "“": "``", "”": "''", "«": "``", "»": "''", "‘": "`"}
_PUNCTUATION |= {"’": "'", "…": r"\dots{}", "§": r"\S{}", "ß": r"\ss{}", "ø": r"\o{}"}
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0308\u030c\u0327", "`'^~=\"vc", strict=True))
_LATIN = "a b v g d e e zh z i i k l m n o p r s t u f kh ts ch sh shch '' y ' e iu ia i i ie g"
_CYRILLIC = dict(zip("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ", _LATIN.split(), strict=True))


def _character(each: str) -> str:
    if each in _MATHEMATICS:
        return rf"\ensuremath{{{_MATHEMATICS[each]}}}"
    if found := script(each):
        return rf"\ensuremath{{{{}}{found[0]}{{{_in_ascii(found[1])}}}}}"
    if latin := _CYRILLIC.get(each.lower()):
        return latin.capitalize() if each.isupper() else latin
    base, *marks = list(unicodedata.normalize("NFD", each))
    if base.isascii() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    return _PUNCTUATION.get(each) or f"[U+{ord(each):04X}]"


def _in_ascii(tex: str) -> str:
    """Cyrillic is transliterated, but for the П that numbers an appendix, which a Π can be."""
    tex = re.sub(r"П(?=\d)", "Π", tex)
    tex = re.sub("([A-Za-z])\u0304", r"\\={\1}", tex)
    return re.sub(r"[^\x00-\x7f]", lambda found: _character(found[0]), tex)


def _span(span: b.Span) -> str:
    match span:
        case b.Math(tex):
            return f"${tex}$"
        case b.Styled(text, style):
            return f"\\{_STYLES.get(style, 'emph')}{{{tex_text(text)}}}"
    return tex_text(span)


def _spans(spans: b.Prose) -> str:
    return "".join(map(_span, spans))


def _displayed(tex: str) -> str:
    lines = packed(pieces(tex))
    if not lines[1:]:
        return rf"\[ {tex} \]"
    return "\\begin{align*}\n&" + " \\\\\n&\\quad {}".join(lines) + "\n\\end{align*}"


def _lines(block: b.Block) -> Iterator[str]:
    match block:
        case b.Heading(text, level):
            yield f"\n\\{'sub' * min(level - 1, 2)}section*{{{tex_text(text)}}}"
        case b.Paragraph(spans):
            yield f"\n{_spans(spans)}"
        case b.Formulas():
            formulas, parts = block.tex()
            yield from (*map(_displayed, formulas), *["where"] * bool(parts))
            yield from map(_displayed, parts)
        case b.Items(items) if items:
            yield r"\begin{itemize}\setlength{\itemsep}{0pt}\setlength{\parskip}{0pt}\small"
            yield from (rf"\item{{}} {_spans(each)}" for each in items)
            yield r"\end{itemize}"
        case b.Table(header, rows):
            columns = "l" * (len(header) - 1) + r"p{0.6\linewidth}"
            yield f"\n\\noindent\\begin{{tabular}}{{{columns}}}"
            yield " & ".join(map(tex_text, header)) + r" \\ \hline"
            yield from ("{}" + " & ".join(map(_spans, row)) + r" \\" for row in rows)
            yield r"\end{tabular}"


def write(blocks: Iterable[b.Block]) -> str:
    """Sections to put in a document that loads amsmath."""
    return _in_ascii("\n".join(line for block in blocks for line in _lines(block))).strip()


def write_document(blocks: Iterable[b.Block]) -> str:
    return f"{_PREAMBLE}{write(blocks)}\n\\end{{document}}"
