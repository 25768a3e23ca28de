"""The one place where the bytes of a user's file become text."""

import codecs
import os
import re
import unicodedata
import warnings

from relsym.models.errors import InputError

MAX_BYTES = 64 * 2**20

FilePath = str | os.PathLike[str]

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAMPLE_BYTES = 2**18
_WORD = re.compile(rb"[A-Za-z\x80-\x9f\xa1-\xff]+")
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.:-]{1,40})["']""")
_PUNCTUATION = "«»“”„‘’–—…°±·§©®™•"
_ADVICE = "save it as UTF-8, or name its encoding"


def read_bytes(path: FilePath, limit: int = MAX_BYTES) -> bytes:
    """The content of a file of at most `limit` bytes."""
    try:
        with open(os.fspath(path), "rb") as stream:
            # Asking for the whole limit would allocate it. A pipe's size is not known beforehand.
            size = os.fstat(stream.fileno()).st_size
            data = stream.read(min(size or limit, limit) + 1)
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror}", path) from None
    except (TypeError, ValueError):
        raise InputError(f"path must name a file; got {repr(path)[:60]}") from None
    if len(data) > limit:
        raise InputError(f"is larger than the limit of {limit / 2**20:g} MiB", path)
    return data


def decode(data: bytes, path: FilePath | None = None, encoding: str | None = None) -> str:
    """Text with Unix line ends, and `evened_out`.

    A byte-order mark decides first, then `encoding`. Without either, the text is UTF-8 or UTF-16
    if it can be, and else Windows-1251 or Windows-1252, whichever makes words of it.
    """
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    chosen = marked or encoding or _unmarked_encoding(data, path)
    try:
        text = data.decode(chosen)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        byte = error.object[error.start]
        message = f"byte 0x{byte:02X} is not text in the encoding {chosen}; {_ADVICE}"
        raise InputError(message, path, line) from None
    except (LookupError, ValueError):
        raise InputError(f"unknown text encoding {chosen!r}", path) from None
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return _without_fence(evened_out(text))


def evened_out(text: str) -> str:
    """Names that look alike are alike: accents are composed, and no-break spaces are spaces."""
    return unicodedata.normalize("NFC", text).replace("\xa0", " ").replace("\u202f", " ")


def read_text(path: FilePath, encoding: str | None = None, limit: int = MAX_BYTES) -> str:
    """The text of a file; see `decode`."""
    return decode(read_bytes(path, limit), path, encoding)


def declared_encoding(data: bytes) -> str | None:
    """The encoding that an XML declaration names.

    Editors save a file anew and leave its declaration as it was. One that can be read as ASCII is
    not in UTF-16, and text that is valid UTF-8 is hardly ever meant as anything else.
    """
    declaration = _XML_ENCODING.match(data)
    if not declaration or declaration[1].lower().startswith((b"utf-16", b"utf-32")):
        return None
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return declaration[1].decode()
    return None


def _unmarked_encoding(data: bytes, path: FilePath | None) -> str:
    sample = data[:_SAMPLE_BYTES]
    if sample.count(0) * 8 > len(sample):
        return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"
    if data.isascii():
        return "utf-8"
    lenient = data.decode("utf-8", "replace")
    invalid = lenient.count("\ufffd") - data.count("\ufffd".encode())
    valid = len(lenient) - len(lenient.encode("ascii", "ignore")) - invalid
    # A code page forms few valid sequences by chance, so this is UTF-8, if need be damaged.
    return "utf-8" if valid >= invalid else _code_page(data, path)


def _code_page(data: bytes, path: FilePath | None) -> str:
    """Cyrillic words have no ASCII letters; Western ones are mostly ASCII."""
    start = next(re.finditer(rb"[\x80-\xff]", data)).start()
    found = _WORD.findall(data[max(0, start - 40) : start + _SAMPLE_BYTES])
    cyrillic = western = neither = 0
    for word in {each for each in found if not each.isascii()}:
        as_cyrillic = word.decode("cp1251", "replace").strip(_PUNCTUATION + "№")
        as_western = word.decode("cp1252", "replace").strip(_PUNCTUATION + "€£")
        latin = sum(letter.isascii() for letter in as_western)
        if as_cyrillic.isascii() or as_western.isascii() or len(as_cyrillic) == 1:
            continue
        if not latin and _is_word(as_cyrillic):
            cyrillic += 1
        elif latin * 4 >= len(as_western) and _is_word(as_western):
            western += 1
        else:
            neither += 1
    page = 1251 if cyrillic > western else 1252
    same = data.decode("cp1251", "replace") == data.decode("cp1252", "replace")
    if not same and max(cyrillic, western) <= 3 * (min(cyrillic, western) + neither):
        doubt = f"is not UTF-8 and was read as Windows-{page}; if names look wrong, {_ADVICE}"
        warnings.warn(str(InputError(doubt, path)), stacklevel=2)
    return f"cp{page}"


def _is_word(text: str) -> bool:
    return text.isalpha() and (text.islower() or text.isupper() or text.istitle())


def _without_fence(text: str) -> str:
    """Blank the code fence around text that was copied from a README; lines keep their numbers."""
    body = text.strip()
    if not (body.startswith("```") and body.endswith("\n```")):
        return text
    opening = text.index("```")
    return text[:opening] + text[text.index("\n", opening) : text.rindex("```")]
