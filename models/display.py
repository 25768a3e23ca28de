"""Tables for Jupyter, in which every name stays text."""

from collections.abc import Iterable, Sequence
from itertools import islice

MAX_ROWS = 60


def shown(value: object) -> str:
    """A value as text: a number to 12 digits, and a long array with its middle left out."""
    if getattr(value, "ndim", None) == 0:
        value = value.item()  # type: ignore[attr-defined]
    if isinstance(value, float):
        return f"{value:.12g}"
    return "" if value is None else str(value)


def html_table(
    rows: Iterable[Sequence[object]], header: Sequence[object] = (), caption: str = ""
) -> str:
    """What a ``_repr_html_`` returns. Rows past the sixtieth are left out, and it says so."""
    from html import escape

    def line(values: Iterable[object], tag: str) -> str:
        # Jupyter would typeset the text between two dollar signs.
        texts = (escape(shown(each)).replace("$", "<span>$</span>") for each in values)
        return "".join(f"<{tag}>{text}</{tag}>" for text in texts)

    first = list(islice(rows, MAX_ROWS + 1))
    parts = [line([caption], "caption")] if caption else []
    parts += [f"<thead><tr>{line(header, 'th')}</tr></thead>"] if header else []
    parts += [f"<tr>{line(row, 'td')}</tr>" for row in first[:MAX_ROWS]]
    parts += ["<tr><td>… more rows</td></tr>"] if len(first) > MAX_ROWS else []
    return f'<table class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</table>'
