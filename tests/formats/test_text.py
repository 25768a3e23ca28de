import os
import warnings

import pytest

from relsym.formats.text import declared_encoding, decode, read_text
from relsym.models.display import html_table
from relsym.models.errors import InputError


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("насос é 泵\n", each) for each in ("utf-8", "utf-8-sig", "utf-16", "utf-32")),
        ("pump,насос\n", "utf-16-le"),
        ("pump,насос\n", "utf-16-be"),
        ("время;насос-1;Відмова\n", "cp1251"),
        ("Kühler;pompe à été;Ventil\n", "cp1252"),
        ("20 °C – fine\n", "cp1252"),
    ],
)
def test_an_encoding_is_found_without_a_warning(text, encoding):
    with warnings.catch_warnings(action="error"):
        assert decode(text.encode(encoding)) == text


def test_a_doubtful_code_page_is_named_and_can_be_chosen():
    data = "a;ч\n".encode("cp1251")
    with pytest.warns(UserWarning, match="read as Windows-1252"):
        decode(data, "data.csv")
    assert decode(data, encoding="cp1251") == "a;ч\n"


def test_damaged_utf8_is_refused_at_its_line():
    with pytest.raises(InputError, match=r"data.csv, line 2: byte 0xE9"):
        decode("é é\n".encode() + b"caf\xe9", "data.csv")


def test_line_ends_accents_and_fences_are_evened_out():
    assert decode("```csv\r\ne\u0301\ra\xa0b\n```\n".encode()) == "\né\na b\n"


@pytest.mark.parametrize(
    ("declared", "saved", "taken"),
    [("koi8-r", "koi8-r", "koi8-r"), ("windows-1251", "utf-8", None), ("UTF-16", "utf-8", None)],
)
def test_an_xml_declaration_counts_unless_the_bytes_belie_it(declared, saved, taken):
    data = f'<?xml version="1.0" encoding="{declared}"?><насос/>'.encode(saved)
    assert declared_encoding(data) == taken


def test_files_that_cannot_be_read(tmp_path):
    (tmp_path / "big").write_text("x" * 11)
    for path, cause in [("absent", "No such file"), ("", "directory"), ("big", "limit")]:
        with pytest.raises(InputError, match=cause):
            read_text(tmp_path / path, limit=10)
    with pytest.raises(InputError, match="must name a file"):
        read_text(0)
    with pytest.raises(InputError, match="unknown text encoding 'base64'"):
        read_text(os.fspath(tmp_path / "big"), "base64")


def test_a_jupyter_table_escapes_names_and_says_when_it_is_cut():
    table = html_table([("<b>", 0.1 + 0.2)] * 100, ["a&b", "q"], "<i>")
    assert "<b>" not in table and "<i>" not in table and "a&amp;b" in table
    assert table.count("<td>0.3</td>") == 60 and "more rows" in table
