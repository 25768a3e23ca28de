import pytest

from relsym.formats.tables.parts import read_parts
from relsym.models.errors import InputError
from relsym.models.parts import Part

PARTS = [
    Part("насос", 0.002, 1250.5, needed=2, installed=3, period=720),
    Part("fan", 0.0005, 40, standby="hot", lead_time=48, order_after=2),
]


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "parts.csv").write_bytes(text.encode(encoding))
    return read_parts(tmp_path / "parts.csv")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (
            "part,rate,cost,needed,installed,standby,period,lead_time,order_after\n"
            "насос,0.002,1250.5,2,3,,720,,\nfan,5e-4,40,,,hot,,48,2\n",
            "utf-8",
        ),
        (
            "Station 4\n\nName;MTBF (h);Unit price;Required;Qty;Standby;Period, h;"
            "Lead time (hours);Order after;Supplier\r\n"
            " насос ;500;1250,5;2;3;;720;;;A\r\n\r\nfan;2000;40;;;HOT;;48;2;B\r\n",
            "utf-16",
        ),
        (
            "Наименование;rate;mtbf;Цена;needed;Количество;standby;Период;lead_time;order_after\n"
            "насос;0,002;;1250,5;2;3;;720\nfan;;2000;40;;;Hot;;48;2\n",
            "cp1251",
        ),
    ],
)
def test_reads_lists_as_people_save_them(tmp_path, text, encoding):
    assert read(tmp_path, text, encoding) == PARTS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("part,cost\na,1\n", "line 1: no column 'rate' or 'mtbf'"),
        ("part,rate,cost\na,1,1\nb,0,1\n", "line 3: part 'b': rate must be positive"),
        ("part,rate,cost\na,,1\n", "line 2: part 'a': give a rate or an mtbf"),
        ("part,rate,mtbf,cost\na,1,1,1\n", "not both"),
        ("part,mtbf,cost\na,0,1\n", "mtbf must be positive"),
        ("part,rate,cost\na,nan,1\n", "line 2: rate must be a finite number"),
        ("part,rate,cost\na,1,1\na,2,2\n", "line 3: part 'a': it is already listed on line 2"),
        ("part,rate,cost,needed,installed\na,1,1,3,2\n", "needed must not exceed installed"),
        ("part,rate,cost,standby\na,1,1,worm\n", "did you mean 'warm'"),
        ("part,rate,cost,instaled\na,1,1,2\n", "did you mean 'installed'"),
    ],
)
def test_names_what_is_wrong(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)
