import pytest

from relsym import load


@pytest.fixture
def load_xml(tmp_path):
    """Loads the model whose definitions are given."""

    def load_xml(body, **options):
        (tmp_path / "model.xml").write_text(f"<opsa-mef>\n{body}</opsa-mef>", "utf-8")
        return load(tmp_path / "model.xml", **options)

    return load_xml
