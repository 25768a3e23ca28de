"""Words and names as LaTeX, which shows them and never obeys them."""

import re
import unicodedata

from relsym.codegen.text import comment

_ESCAPES = {each: f"\\{each}" for each in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}
_UNESCAPES = {escape: each for each, escape in _ESCAPES.items()}
ESCAPE = "|".join(map(re.escape, _UNESCAPES))
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
GREEK = dict(zip("αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ", _GREEK_NAMES.split(), strict=True))
GREEK["ℓ"] = "ell"
_SCRIPTS = {"<sub>": "_", "<super>": "^"}
_TOKEN = re.compile(r"[_^]\{[^{}]*\}|[_^][^\W_]+|[A-Za-z]\u0304|[^\W\d_]+(?:[ '-][^\W\d_]+)*|.")
_WORDS = re.compile(r"[A-Za-z]{2}")


def tex_text(text: object) -> str:
    """Text that LaTeX shows and never obeys."""
    return "".join(_ESCAPES.get(each, each) for each in comment(str(text)))


def plain_text(escaped: str) -> str:
    """The inverse of `tex_text`."""
    return re.sub(ESCAPE, lambda found: _UNESCAPES[found[0]], escaped)


def in_words(text: object) -> str:
    """Text inside a formula. MathJax knows an escaped underscore only outside ``\\text``."""
    return r"\_".join(rf"\text{{{tex_text(each)}}}" for each in str(text).split("_"))


def script(character: str) -> tuple[str, str] | None:
    """("_", "0") for ₀, and ("^", "2") for ²."""
    kind = unicodedata.decomposition(character).partition(" ")[0]
    return (_SCRIPTS[kind], unicodedata.normalize("NFKC", character)) if kind in _SCRIPTS else None


def _token(token: str) -> str:
    if token[0] in "_^" and token[1:]:
        return f"{token[0]}{{{tex_name(token[1:].strip('{}'))}}}"
    if token.endswith("\u0304"):
        return rf"\bar{{{token[0]}}}"
    if token in GREEK:
        return f"\\{GREEK[token]} "
    if token.isascii() and len(token) == 1 and (token.isalnum() or token in "()[]+-/,.=<>'"):
        return token
    if token.isalpha() and token[1:] and not _WORDS.search(token) and GREEK.keys() & set(token):
        return "".join(map(_token, token))
    return {" ": r"\ ", "−": "-", "′": "'", "*": "{}^{*}", "∞": r"\infty "}.get(token) or in_words(
        token
    )


def tex_name(name: str) -> str:
    """A name as it is written by hand, such as "λ₀", "T_up", "P_{m+1}(t)", "σ²" or "mean life"."""
    marked = ""
    for character in comment(name):
        found = script(character)
        if found and re.search(rf"\{found[0]}\{{[^{{}}]*\}}$", marked):
            marked = f"{marked[:-1]}{found[1]}}}"
        else:
            marked += f"{found[0]}{{{found[1]}}}" if found else character
    printed, scripts = "", ""
    for token in _TOKEN.findall(marked):
        mark = token[0] if token[0] in "_^" and token[1:] else "^" * (token in "'′")
        # LaTeX refuses a second subscript on one base.
        if mark and (mark in scripts or not printed):
            printed, scripts = printed + "{}", ""
        scripts = scripts + mark if mark else ""
        printed += _token(token)
    return printed.strip() if not printed.endswith("\\ ") else printed
