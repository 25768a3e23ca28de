"""What all the plots share: colours, axes, and names that stay text."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

INK = "#24292f"
BLUE = "#1f6fb2"
PALE_BLUE = "#e3eef8"
RED = "#b3362b"
PALE_RED = "#fbe6e3"
GREY = "#6b7580"
PALE_GREY = "#eef0f2"


def axes(ax: Axes | None, size: tuple[float, float] = (6.4, 4.0)) -> Axes:
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(figsize=size, layout="constrained").add_subplot()
    return ax


def finish(ax: Axes, x_label: str, y_label: str) -> Axes:
    ax.set_xlabel(x_label, parse_math=False)
    ax.set_ylabel(y_label, parse_math=False)
    ax.grid(True, color="#dde1e5", linewidth=0.6)
    ax.set_axisbelow(True)
    ax.spines[["top", "right"]].set_visible(False)
    return ax


def legend(ax: Axes, entries: list[tuple[Any, object]]) -> None:
    """A legend in which a name may hold dollar signs or start with an underscore."""
    box = ax.legend([handle for handle, _ in entries], ["-"] * len(entries), edgecolor="#dde1e5")
    for text, (_, name) in zip(box.get_texts(), entries, strict=True):
        text.set(text=shortened(name, 60), parse_math=False)


def shortened(name: object, most: int = 28) -> str:
    """One printable line, which keeps both ends of a long name."""
    text = "".join(each if each.isprintable() else " " for each in str(name))
    return text if len(text) <= most else f"{text[: most // 2]}…{text[1 - most // 2 :]}"


def positive(values: Any) -> Any:
    """For a logarithmic scale: a gap where the value is 0."""
    return np.where(np.asarray(values) > 0, values, np.nan)
