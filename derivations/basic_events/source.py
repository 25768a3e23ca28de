"""The specification that defines these laws, and small files in its format."""

import tempfile
from pathlib import Path
from typing import Any

from relsym.derivations import Source

OPEN_PSA = Source(
    "Open-PSA format",
    "Open-PSA Initiative, “The Open-PSA Model Exchange Format”, chapters “Stochastic Layer” and "
    "“Meta-Logical Layer”",
)
MISSION_TIME = "<system-mission-time/>"


def element(tag: str, *parts: Any, **attributes: Any) -> str:
    """Numbers among the `parts` become constants."""
    named = "".join(f' {key}="{value}"' for key, value in attributes.items())
    inner = (each if isinstance(each, str) else f'<float value="{each}"/>' for each in parts)
    return f"<{tag}{named}>{''.join(inner)}</{tag}>"


def load_tree(relsym: Any, top: str, definition: str) -> Any:
    """The model of a file with one gate of the formula `top`."""
    tree = element(
        "define-fault-tree", element("define-gate", top, name="top"), definition, name="T"
    )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "tree.xml")
        path.write_text(element("opsa-mef", tree), encoding="utf-8")
        return relsym.load(path)


def load_event(relsym: Any, expression: str) -> Any:
    """The model that fails with one basic event of this probability."""
    definition = element("define-basic-event", expression, name="e")
    return load_tree(relsym, element("basic-event", name="e"), definition)
