import pytest

from relsym import InputError, load

TOP = '<define-gate name="top"><or><event name="a"/><event name="b"/></or></define-gate>'
A, B = (f'<define-basic-event name="{x}"><float value="0.5"/></define-basic-event>' for x in "ab")
ALL = 'xpointer="xpointer(/opsa-mef/*)"'

pytestmark = pytest.mark.filterwarnings("error")


def include(href, more=""):
    return f'<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{href}" {more}/>'


@pytest.fixture
def write(tmp_path):
    def write(name, body, root="opsa-mef"):
        path = tmp_path / "model" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"<{root}>\n{body}</{root}>", "utf-8")
        return path

    return write


def test_files_in_and_below_the_folder(write):
    deep = write("deep data/b.xml", B, "model-data")
    data = write("deep data/a.xml", A + include("b.xml") + '<include file="../top.xml"/>')
    top = write("top.xml", TOP)
    main = write("main.xml", include("deep%20data/a.xml", ALL) + include("top.xml"))
    assert load(main).unreliability() == 0.75
    assert len(load(main).description.digests) == 4
    # A file that is also named is not read twice.
    assert load(main, data, top).unreliability() == load(top, main).unreliability() == 0.75
    deep.write_text(f"<model-data>\n\n{B.replace('0.5', '2')}</model-data>")
    with pytest.raises(InputError, match=r"b.xml, line 3: the probability of 'b'"):
        load(main)


def test_a_pointer_takes_a_part(write):
    other = A.replace("0.5", "0.1").replace('"a"', '"c"')
    write("data.xml", f"<model-data>{A}{B}{other}</model-data>")
    part = "xpointer=\"xpointer(/*/model-data/*[@name='{}']{})\""
    value = include("data.xml", part.format("c", "/float"))
    body = (
        TOP + include("data.xml", part.format("a", "")) + B.replace('<float value="0.5"/>', value)
    )
    assert load(write("main.xml", body)).unreliability() == pytest.approx(0.55)


@pytest.mark.parametrize(
    ("element", "message"),
    [
        (include("../outside.xml"), "outside the model's folder"),
        (include("%2e%2e/outside.xml"), "outside the model's folder"),
        (include("link.xml"), "outside the model's folder"),
        (include("file:a.xml"), "never a URL"),
        (include("a%00.xml"), "never a URL"),
        (include("absent.xml"), "there is no file 'absent.xml'"),
        (include("."), "there is no file"),
        (include("main.xml"), "a cycle of includes"),
        (include("a.xml", 'parse="text"'), "unknown parse 'text'"),
        (include("a.xml", 'xpointer="xpointer(//*)"'), "must be a path such as"),
        (include("a.xml", 'xpointer="xpointer(/a/*)"'), "finds nothing"),
        (include("a.xml", 'xml:base="other/"'), "xml:base is not supported"),
    ],
)
def test_nothing_else_is_included(write, element, message):
    outside = write("../outside.xml", A)
    write("a.xml", A).with_name("link.xml").symlink_to(outside)
    with pytest.raises(InputError, match=f"main.xml, line 2: .*{message}"):
        load(write("main.xml", TOP + B + element))


def test_includes_that_multiply_are_stopped(write, monkeypatch):
    monkeypatch.setattr("relsym.formats.openpsa.includes.MAX_INCLUDES", 100)
    for level in range(15):
        write(f"{level}.xml", include(f"{level + 1}.xml") * 9 * (level < 14), "model-data")
    with pytest.raises(InputError, match="pass the limit of 100 files"):
        load(write("main.xml", include("0.xml")))
