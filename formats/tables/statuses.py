"""Words and codes for what became of a unit."""

import re
from collections.abc import Mapping, Sequence

from relsym.formats.tables.cells import folded
from relsym.formats.tables.choices import Choices, status_option
from relsym.formats.tables.headers import header_of
from relsym.models.errors import InputError, nearest

FAILED, CENSORED, LEFT, INTERVAL = KINDS = ("failed", "censored", "left", "interval")

_WORDS = {
    FAILED: (
        *("f", "fail", "failed", "failure", "fault", "event", "broken", "dead", "died", "death"),
        *("uncensored", "exact", "отказ", "отказал", "відмова"),
    ),
    CENSORED: (
        *("s", "susp", "suspended", "suspension", "c", "rc", "cens", "censored", "right"),
        *("right censored", "survived", "survivor", "running", "still running", "working"),
        *("operating", "operational", "in service", "in use", "alive", "ok", "pass", "passed"),
        *("not failed", "unfailed", "no failure", "runout", "run out"),
        *("цензурировано", "приостановка", "работает", "исправен", "без отказа"),
    ),
    LEFT: ("l", "lc", "left", "left censored"),
    INTERVAL: ("i", "ic", "interval", "interval censored"),
}
_MEANINGS = {word: kind for kind, words in _WORDS.items() for word in words}
# Programs differ on whether 1 under "cens" marks the censored units or the others.
_ONE_UNDER = {
    **{word.replace(" ", ""): kind for word, kind in _MEANINGS.items() if len(word) > 1},
    **dict.fromkeys(("failures", "e", "observed", "eventobserved"), FAILED),
    **dict.fromkeys(("cens", "right", *(each.replace(" ", "") for each in _WORDS[LEFT])), None),
}
# Spreadsheets save their Booleans in the user's language.
_YES = frozenset({"1", "true", "yes", "y", "t", "да", "истина", "так", "істина", "wahr", "vrai"})
_NO = frozenset({"0", "false", "no", "n", "нет", "ложь", "ні", "хибність", "falsch", "faux"})
_LEGEND = re.compile(r"\b([01])\s*(?:=|:|-|–|for|if|is)\s*([^\W\d]+(?: [^\W\d]+)?)")
_REVERSED_LEGEND = re.compile(r"([^\W\d]+(?: [^\W\d]+)?)\s*[=:]\s*([01])\b")
_OPPOSITE = {FAILED: CENSORED, CENSORED: FAILED}


class DoubtfulStatus(InputError):
    """A cell whose meaning only the user knows."""

    def __init__(self, message: str, cell: str) -> None:
        super().__init__(message)
        self.cell = cell


def _word(text: str) -> str:
    word = re.sub(r"(?<=\d)[.,]0+(e[+-]0+)?$", "", folded(text[:200]))
    return re.sub(r"(?<=\w)-", " ", word).rstrip(".")


def meaning(text: str) -> str | None:
    """The kind of row that a word stands for."""
    return _MEANINGS.get(_word(text))


def flag(text: str) -> bool | None:
    """True for 1, yes or true, and False for their opposites."""
    word = _word(text)
    return True if word in _YES else False if word in _NO else None


def is_code(text: str) -> bool:
    return bool(re.fullmatch("-?[0-9]", _word(text)))


def own_words(choices: Choices) -> dict[str, str]:
    """The user's words, each with its kind."""
    words = {}
    for word, given in choices.statuses.items():
        kind = meaning(str(given))
        if kind is None:
            raise InputError(f"the status {word!r} must mean {', '.join(KINDS)}; got {given!r}")
        words[_word(str(word))] = kind
    return words


def is_status(text: str, own: Mapping[str, str]) -> bool:
    return bool(_word(text) in own or meaning(text) or is_code(text)) or flag(text) is not None


def _meaning_of_one(header: str) -> str | None:
    """What 1 means under this header, if the header says."""
    text = folded(header[:200]).replace("right-censored", "censored")
    legend = _LEGEND.findall(text) + [pair[::-1] for pair in _REVERSED_LEGEND.findall(text)]
    named = _ONE_UNDER.get(header_of(header).key.removeprefix("is"))
    named = named if named in _OPPOSITE else None
    meanings = set()
    for digit, words in legend:
        first = words.split()[0]
        kind = meaning(words)
        if kind is None and (answer := flag(words)) is not None and named:
            kind = named if answer else _OPPOSITE[named]
        elif kind is None and first not in ("no", "not", "без"):
            kind = meaning(first)
        if kind:
            meanings.add(_OPPOSITE.get(kind) if digit == "0" or kind not in _OPPOSITE else kind)
    if legend:
        one = meanings.pop() if len(meanings) == 1 else None
        return None if {LEFT, INTERVAL} & {meaning(words) for _, words in legend} else one
    return named


def kinds(header: str, column: Sequence[str], own: Mapping[str, str]) -> list[str]:
    """The kind of each row. `own` comes first, then the header's legend, then common words."""
    words = {cell: _word(cell) for cell in dict.fromkeys(column)}
    flags = {cell: answer for cell in words if (answer := flag(cell)) is not None}
    if "t" in words.values():
        flags |= {cell: False for cell, word in words.items() if word == "f"}
    one = _meaning_of_one(header)
    if one == CENSORED and set(words.values()) == {"f"} and "f" not in own:
        options = status_option({column[0]: FAILED}, {column[0]: CENSORED})
        raise DoubtfulStatus(f"F under {header!r} may mean false or failed; {options}", column[0])
    for word, kind in own.items():
        if (answer := flag(word)) is not None and kind in _OPPOSITE:
            one = kind if answer else _OPPOSITE[kind]
    codes = sorted({word for word in words.values() if is_code(word)})
    if set(codes) - {"0", "1"}:
        # Beside 2, R's 1 is a censored unit; beside 0 and 2 it is a failure.
        one = None
    found = {}
    for cell, word in words.items():
        by_flag = one and (one if flags.get(cell) else _OPPOSITE[one])
        known = own.get(word) or (by_flag if cell in flags else meaning(cell))
        if not known:
            raise DoubtfulStatus(_question(header, cell, flags, codes, words), cell)
        found[cell] = known
    return [found[cell] for cell in column]


def _question(
    header: str, cell: str, flags: dict[str, bool], codes: list[str], words: dict[str, str]
) -> str:
    doubt = f"{cell!r} under {header!r} may mean failed or censored"
    if words[cell] in codes and set(codes) - {"0", "1"}:
        others = dict.fromkeys(codes[1:], FAILED)
        guesses = [{codes[0]: CENSORED, **others}]
        guesses += [{codes[0]: FAILED, codes[1]: CENSORED}] if len(codes) == 2 else []
        return f"{doubt}; give each code its meaning ({', '.join(KINDS)}): " + status_option(
            *guesses
        )
    if cell in flags:
        yes = next((words[each] for each in flags if flags[each]), "1")
        return f"{doubt}, as programs differ; add {status_option({yes: FAILED}, {yes: CENSORED})}"
    options = status_option({cell[:60]: FAILED}, {cell[:60]: CENSORED})
    if not cell:
        return f"status is empty; if that has a meaning, add {options}"
    near = nearest(cell, ["failed", "censored", "suspended"])
    return (
        f"unknown status {cell[:60]!r}; {f'did you mean {near!r}? Else ' * bool(near)}add {options}"
    )
