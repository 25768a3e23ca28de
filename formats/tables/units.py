"""Units of life and of rates, as people write them: "hrs", "x1000 km", "% per 10⁶ h", "FIT"."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from relsym.formats.tables.cells import folded
from relsym.models.errors import InputError


@dataclass(frozen=True)
class Base:
    """A unit in which lives are measured. Those of one kind convert into each other."""

    name: str
    kind: str
    size: Fraction


_SPELLINGS = {
    Base(name, kind, Fraction(size)): re.compile(f"{name}|{spellings}")
    for name, kind, size, spellings in (
        ("milliseconds", "time", "1/3600000", "ms|msecs?|millisecond|мс"),
        ("seconds", "time", "1/3600", r"s|secs?|second|с|сек|секунд\w?"),
        ("minutes", "time", "1/60", r"mins?|minute|мин|минут\w?|хв"),
        ("hours", "time", 1, "h|hrs?|hour|std|stunden|heures?|ч|час|час[аы]|часов|часах|годин"),
        ("days", "time", 24, "d|day|tage?|jours?|сут|сутки|суток|дн|дни|дней|день|дні|днів|діб"),
        ("weeks", "time", 168, r"wks?|week|wochen?|нед|недел\w"),
        ("months", "time", 730, r"mos?|mths?|month|monate?|mois|мес|месяц\w{0,2}"),
        ("quarters", "time", 2190, "qtrs?|quarter"),
        ("years", "time", 8760, "y|yrs?|year|annum|jahre?|год|год[аы]|лет|рік|років"),
        ("km", "distance", 1, "kms|kilomet(?:er|re)s?|км"),
        ("miles", "distance", "1.609344", "mi|mile"),
        ("cycles", "cycles", 1, r"cyc|cycle|zyklen|цикл\w{0,2}"),
        ("kilocycles", "cycles", 1000, "kcycles?|kilocycle"),
        ("megacycles", "cycles", 10**6, "mcycles?|megacycle"),
        ("revolutions", "revolutions", 1, "revs?|revolution"),
    )
}
HOURS, DAYS, MINUTES = (
    next(base for base in _SPELLINGS if base.name == name) for name in ("hours", "days", "minutes")
)
NAMES = tuple(base.name for base in _SPELLINGS)

_POWERS = {
    **dict.fromkeys(("%", "percent", "pct"), -2),
    **{"‰": -3, "ppm": -6, "hundreds": 2, "hundred": 2},
    **dict.fromkeys(("k", "thousand", "thousands", "тыс"), 3),
    **dict.fromkeys(("million", "millions", "mio", "млн"), 6),
    **dict.fromkeys(("billion", "billions", "млрд"), 9),
}
_SHORT_FORMS = [
    (re.compile(rf"(?<![^\W\d]){short}(?![^\W\d])"), long)
    for short, long in (
        ("fits?", "1e-9/h"),
        ("fpmh", "1e-6/h"),
        ("(?:kh|khrs?|khours?|kilohours?)", "k h"),
        ("(?:mh|mhrs?)", "million h"),
        ("per cent", "%"),
        ("(?:per|в|на)", "/"),
    )
]
_FILLERS = frozenset(
    {"x", "×", "*", "·", "1", "in", "of", "f", "failure", "failures", "operating", "running"}
    | {"flight", "calendar"}
)
_TOKEN = re.compile(
    r"(?:(?:1(?:\.0+)?)?e|10 ?(?:\^|\*\*) ?\(?|10(?=-))(?P<power>[-+]?[0-9]{1,2})\)?(?![0-9])"
    r"|(?P<large>1(?:[ ,.']?000){1,4}0{0,2}|['’]?000|100?)s?(?![0-9])"
    r"|(?P<small>0[.,]0{0,12}1)(?![0-9])"
    r"|[^\W\d]+|[0-9]+|[^\s.]"
)
_SUPERSCRIPTS = re.compile("[⁻⁺]?[⁰¹²³⁴-⁹]+")
_INVERSE = re.compile(r"([^\W\d]{1,12})(?<!\be)(?<![0-9]e) ?\^?-1(?![0-9])")
_MULTIPLIER = re.compile(
    r"\b(?:fits?|fpmh|ppm|[mb]illions?|thousands?|hundreds?|dozens?|млн|тыс)\b|%|‰"
    r"|10 ?(?:\^|\*\*|-[0-9])|(?<![0-9])1[ ,]?000|(?<![^\W\d])e[-+]?[0-9]|(?:\bx|×|\*) ?[0-9]"
)


@dataclass(frozen=True)
class Unit:
    """`factor` times a base, or `factor` per base. A bare multiplier has no base."""

    base: Base | None = None
    factor: Fraction = Fraction(1)
    per: bool = False

    def __str__(self) -> str:
        factor = "" if self.factor == 1 else f"{float(self.factor):g}"
        if self.base is None:
            return "%" if self.factor * 100 == 1 else f"× {factor}"
        name = f"per {self.base.name.removesuffix('s')}" if self.per else self.base.name
        return f"{factor} {name}".strip()


def plain(text: str) -> str:
    """`text` folded, with a caret before each superscript, which folding would make a digit."""
    return folded(_SUPERSCRIPTS.sub(r"^\g<0>", text[:200])).replace("−", "-").replace("–", "-")


def _base(word: str) -> Base | None:
    return next((base for base, names in _SPELLINGS.items() if names.fullmatch(word)), None)


def _product(text: str) -> tuple[Base | None, Fraction] | None:
    bases, figures, words = [], [], []
    for token in _TOKEN.finditer(text):
        if token["power"]:
            figures.append(int(token["power"]))
        elif token["large"] or token["small"]:
            figures.append(token[0].count("0") * (1 if token["large"] else -1))
        elif token[0] in _POWERS:
            words.append(_POWERS[token[0]])
        elif base := _base(token[0]):
            bases.append(base)
        elif token[0] not in _FILLERS:
            return None
    # 10e-6 is two figures, and people mean 1e-6 by it as often as 1e-5.
    if len(bases) > 1 or len(figures) > 1:
        return None
    return (bases[0] if bases else None), Fraction(10) ** sum(figures + words)


@lru_cache(maxsize=4096)
def parse(text: str) -> Unit | None:
    """The unit that the whole of `text` spells, if it does."""
    text = plain(text)
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1]
    text = _INVERSE.sub(r"/\1", text)
    for short, long in _SHORT_FORMS:
        text = short.sub(f" {long} ", text)
    above, _, below = text.partition("/")
    top, bottom = _product(above), _product(below)
    if top is None or bottom is None or (top[0] and below):
        return None
    unit = Unit(top[0] or bottom[0], top[1] / bottom[1], bottom[0] is not None)
    return None if unit == Unit() else unit


def _in_remark(remark: str) -> Iterable[Unit]:
    """The units in a remark such as "(hours since new, at 25 °C)"."""
    if plain(remark).strip("()[]") == "k":
        raise InputError("K may be kelvins or thousands")
    if whole := parse(remark):
        yield whole
        return
    for piece in re.split(r"[;()\[\]]|,(?![0-9])", plain(remark)):
        words = re.findall(r"[^\W\d]+", piece)
        bases = {_base(word) for word in words if len(word) > 2 or word in ("h", "hr", "km")}
        bases.discard(None)
        if unit := parse(piece):
            yield unit
        elif clock := re.fullmatch(r"(h+:mm(?::ss)?)|m+:ss", piece.strip()):
            yield Unit(HOURS if clock[1] else MINUTES)
        elif _MULTIPLIER.search(piece) or any(
            map(_base, re.findall(r"[0-9][ -]?([^\W\d]+)", piece))
        ):
            raise InputError(f"the unit {piece.strip()!r} is not understood")
        elif len(bases) == 1:
            yield Unit(bases.pop(), per=bool(re.search(r"/|\bper\b", piece)))


def stated(remarks: Iterable[str]) -> Unit | None:
    """The unit that several remarks on one column state together: "hours" and "x1000"."""
    found = list(dict.fromkeys(unit for each in remarks if each for unit in _in_remark(each)))
    measures = {(unit.base, unit.per) for unit in found if unit.base}
    scaled = [unit.factor for unit in found if unit.factor != 1]
    if len(measures) > 1 or len(set(scaled)) > 1:
        raise InputError(f"it is said to be both in {found[0]} and in {found[1]}")
    base, per = measures.pop() if measures else (None, False)
    return Unit(base, scaled[0] if scaled else Fraction(1), per) if found else None


def of_quantity(unit: Unit, is_rate: bool) -> Unit:
    """`unit` as that of a rate or of a time. A multiplier that reads both ways is refused."""
    if is_rate and unit.base and not unit.per:
        unit = Unit(unit.base, 1 / unit.factor, per=True)
    if unit.per and not is_rate:
        raise InputError(f"{unit} is the unit of a rate, not of a time")
    if unit.factor > 1 if is_rate else unit.factor < 1:
        raise InputError(f"{unit} may mean that the numbers were multiplied, or are to be")
    if is_rate and unit.base is None and unit.factor * 100 == 1:
        raise InputError("a rate in % needs a time as well")
    return unit
