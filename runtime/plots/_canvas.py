"""A drawing laid out in inches, so that every name fits its box."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.patches import BoxStyle, Circle, FancyBboxPatch, Patch, PathPatch
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from relsym.plots import _style

FONT_SIZE = 10
BOX_HEIGHT = 0.34

_MARGIN = 0.12
_LARGEST_FIGURE = 24.0

Point = Sequence[float]


def text_width(text: str) -> float:
    with warnings.catch_warnings():
        # Drawing the text will tell of a missing glyph; measuring it need not.
        warnings.simplefilter("ignore")
        width = text_to_path.get_text_width_height_descent(
            text, FontProperties(size=FONT_SIZE), ismath=False
        )[0]
    return float(width) / 72


def box_width(text: str) -> float:
    return max(text_width(text) + 0.22, 0.44)


@dataclass
class Canvas:
    _patches: list[Patch] = field(default_factory=list)
    _texts: list[tuple[Point, str, dict[str, Any]]] = field(default_factory=list)
    _corners: list[Point] = field(default_factory=list)

    def _cover(self, centre: Point, width: float, height: float) -> None:
        x, y = centre
        self._corners += [(x - width / 2, y - height / 2), (x + width / 2, y + height / 2)]

    def line(self, *points: Point, **look: Any) -> None:
        self.shape(Path(np.array(points, float)), fill=False, zorder=1, **look)

    def shape(self, path: Path, **look: Any) -> None:
        self._corners += path.get_extents().get_points().tolist()
        self._patches.append(PathPatch(path, **{"edgecolor": _style.INK, "zorder": 2, **look}))

    def text(self, centre: Point, text: str, **look: Any) -> None:
        self._cover(centre, text_width(text), 0.18)
        self._texts.append((centre, text, look))

    def box(self, centre: Point, text: str, rounding: float = 0.03, **look: Any) -> None:
        width = box_width(text)
        self._cover(centre, width, BOX_HEIGHT)
        corner = (centre[0] - width / 2, centre[1] - BOX_HEIGHT / 2)
        look = {"facecolor": _style.PALE_BLUE, "edgecolor": _style.BLUE, "zorder": 3, **look}
        outline = BoxStyle("round", pad=0, rounding_size=rounding)
        self._patches.append(FancyBboxPatch(corner, width, BOX_HEIGHT, outline, **look))
        self.text(centre, text)

    def circle(self, centre: Point, radius: float, colour: str = "white") -> None:
        self._cover(centre, 2 * radius, 2 * radius)
        middle = (centre[0], centre[1])
        self._patches.append(Circle(middle, radius, fc=colour, ec=_style.INK, zorder=3))

    def note(self, text: str) -> None:
        """A line of text under everything drawn so far."""
        (left, bottom), (right, _) = np.min(self._corners, 0), np.max(self._corners, 0)
        self.text(((left + right) / 2, bottom - 0.25), text, color=_style.GREY)

    def render(self, ax: Axes | None) -> Axes:
        """Draw at full size on a new figure, or scaled to fit the given axes."""
        low, high = np.min(self._corners, 0) - _MARGIN, np.max(self._corners, 0) + _MARGIN
        size = high - low
        if ax is None:
            from matplotlib import pyplot

            width, height = size * min(1, _LARGEST_FIGURE / size.max())
            ax = pyplot.figure(figsize=(width, height)).add_axes((0, 0, 1, 1))
        room = np.array(ax.get_window_extent().size) / ax.figure.dpi
        scale = min(room / size)
        ax.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), aspect="equal")
        ax.set_axis_off()
        for patch in self._patches:
            patch.set_linewidth(patch.get_linewidth() * min(scale, 1))
            ax.add_artist(patch)
        for (x, y), text, look in self._texts:
            look = {"color": _style.INK, "ha": "center", "va": "center_baseline", **look}
            ax.text(x, y, text, fontsize=FONT_SIZE * scale, parse_math=False, zorder=4, **look)
        return ax
