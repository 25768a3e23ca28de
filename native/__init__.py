"""Hand-written C and Cython, which generated modules include by their paths in this folder."""

import re
from pathlib import Path

FOLDER = Path(__file__).parent
# The shared headers are included by their bare names.
SEARCHED = (FOLDER, FOLDER / "support")
_INCLUDE = re.compile(r'^\s*(?:#\s*include|include|cdef extern from) "([^"]+)"', re.MULTILINE)


def included_by(*sources: str) -> dict[str, str]:
    """The files that these texts need, at any depth, by the names under which they are included."""
    found: dict[str, str] = {}
    waiting = list(sources)
    while waiting:
        for name in _INCLUDE.findall(waiting.pop()):
            path = next((each / name for each in SEARCHED if (each / name).is_file()), None)
            if path and name not in found:
                found[name] = path.read_text(encoding="utf-8")
                waiting.append(found[name])
    return found
