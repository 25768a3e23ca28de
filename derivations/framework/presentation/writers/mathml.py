"""LaTeX as MathML, which browsers draw with no script and no download."""

import html
import re
from xml.etree.ElementTree import Element, tostring

from relsym.derivations.framework.presentation.breaking import pieces
from relsym.derivations.framework.presentation.names import ESCAPE, plain_text

_TEXT = re.compile(rf"\\text\{{((?:{ESCAPE}|[^{{}}])*)\}}")
_OPERATOR = re.compile(r"\\operatorname\{([^{}\\]*)\}")
_TALL = {"mfrac", "mtable", "munderover", "msubsup", "msqrt"}
_FUNCTIONS = {"ln", "log", "exp", "sin", "cos", "tan", "min", "max"}


def _settle_brackets(row: Element) -> None:
    """A bracket that may stretch is set wide, and a sign after it is taken for a subtraction."""
    is_tall = any(each.tag in _TALL for each in row.iter())
    for bracket, following in zip(row, [*row[1:], row], strict=False):
        if bracket.tag == "mo" and bracket.get("fence") and not is_tall:
            bracket.set("stretchy", "false")
        if bracket.get("form") == "prefix" and bracket.get("fence") and following.tag == "mo":
            following.set("form", "prefix")


def _tidy(math: Element, words: list[str]) -> None:
    for node in math.iter():
        if node.tag == "mrow" and len(node) and node[0].get("fence"):
            _settle_brackets(node)
        if node.tag == "mtext" and (node.text or "").isdigit():
            node.text = words[int(node.text or "")].replace(" ", "\xa0")
        elif node.text:
            node.text = html.unescape(node.text)
        # Browsers know only an upright variant, and align a cell only by its style.
        if node.get("columnalign") == "left":
            node.set("class", "left")
        if node.tag == "mo" and node.text in _FUNCTIONS:
            node.tag = "mi"
        if node.tag == "mo" and node.text in ("/", "|", "[", "]", "(", ")") and not node.attrib:
            node.set("stretchy", "false")


def _converted(tex: str, display: bool, continues: bool = False) -> str:
    from latex2mathml.converter import convert_to_element

    # The converter would obey the markup in a name, so it is given only each name's number.
    words: list[str] = []

    def number(found: re.Match[str]) -> str:
        words.append(plain_text(found[1]))
        return rf"\text{{{len(words) - 1}}}"

    tex = _TEXT.sub(number, _OPERATOR.sub(r"\\text{\1}", tex))
    math = convert_to_element(tex, display="block" if display else "inline")
    _tidy(math, words)
    math.attrib = {"displaystyle": "true"} if display else {}
    if continues and len(math[0]) and math[0][0].tag == "mo" and not tex.startswith(r"\,"):
        math[0][0].set("form", "infix")
    return tostring(math, encoding="unicode")


def inline(tex: str) -> str:
    return _converted(tex, display=False)


def displayed(tex: str) -> str:
    """In pieces, between which the browser may break the line."""
    parts = (_converted(each, True, bool(place)) for place, each in enumerate(pieces(tex)))
    return f'<div class="formula">{"<wbr>".join(parts)}</div>'
