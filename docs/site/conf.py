"""Sphinx's settings. Formulas become MathML as the site is built, so a reader needs no network."""

import shutil
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

import relsym
from relsym.derivations.framework.presentation.writers import html, mathml

project = "relsym"
version = release = relsym.__version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
default_role = "literal"
highlight_language = "none"
smartquotes = False
autodoc_typehints = "none"
autodoc_member_order = "bysource"
add_module_names = False
napoleon_use_ivar = True

html_theme = "furo"
html_title = f"relsym {version}"
html_show_copyright = False
html_copy_source = False
html_css_files = ["formulas.css"]
html_math_renderer = "mathml"

FONT = "STIXTwoMath-Regular.ttf"


def _inline(writer: Any, node: nodes.math) -> None:
    writer.body.append(mathml.inline(node.astext()))
    raise nodes.SkipNode


def _displayed(writer: Any, node: nodes.math_block) -> None:
    writer.body.append(mathml.displayed(node.astext().strip()))
    raise nodes.SkipNode


def _add_style(app: Sphinx) -> None:
    """Brackets stretch only in a font for mathematics, which not every system has."""
    static = Path(app.outdir, "_static")
    static.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(Path(find_spec("ziamath").origin).parent / "fonts" / FONT, static / FONT)
    face = f'@font-face {{ font-family: "STIX Two Math"; src: url("{FONT}"); }}'
    tables = "table.docutils.align-default { margin-left: 0; } th.head { text-align: left; }"
    (static / "formulas.css").write_text(f"{face}\n{tables}{html.FORMULA_STYLE}", "utf-8")


def _skip_fields(_app: Sphinx, _what: str, _name: str, member: Any, *_: Any) -> bool | None:
    """A named tuple's signature lists them, and Python's docstring for each says nothing."""
    return str(getattr(member, "__doc__", "")).startswith("Alias for field") or None


def setup(app: Sphinx) -> None:
    app.connect("autodoc-skip-member", _skip_fields)
    app.add_html_math_renderer("mathml", (_inline, None), (_displayed, None))
    app.connect("builder-inited", _add_style)
