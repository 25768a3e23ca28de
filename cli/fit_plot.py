"""The probability plot of `relsym fit --plot`."""

import io
import os
from collections.abc import Sequence
from importlib.util import find_spec

from relsym.cli.fit_results import Analysis
from relsym.formats.writing import write_atomically
from relsym.models.errors import InputError

_FORMATS = ("png", "svg", "pdf")


def _format(path: str) -> str:
    return os.path.splitext(path)[1][1:].lower()


def require_drawable(path: str, inputs: Sequence[str | None]) -> None:
    if _format(path) not in _FORMATS:
        raise InputError("a plot's name must end in .png, .svg or .pdf", path)
    if os.path.realpath(path) in [os.path.realpath(each) for each in inputs if each]:
        raise InputError("is the data itself; draw to another file", path)
    if find_spec("matplotlib") is None:
        raise InputError("--plot needs matplotlib: pip install matplotlib")


def write(analysis: Analysis, path: str) -> None:
    from matplotlib.figure import Figure

    from relsym import plots

    fit = analysis.by_mode or analysis.fit
    if fit is None:
        raise InputError(f"there is no law to plot: {analysis.result['no_mle']}", path)
    figure, stream = Figure((5.6, 4.6), dpi=150, layout="constrained"), io.BytesIO()
    plots.probability_plot(fit, analysis.band, ax=figure.add_subplot())
    figure.savefig(stream, format=_format(path))
    write_atomically(path, stream.getvalue())
    analysis.result["plot"] = path
