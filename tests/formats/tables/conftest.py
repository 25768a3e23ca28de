import pytest


@pytest.fixture
def saved(tmp_path):
    """Writes a table whose rows are set apart by " / ", and returns its path."""

    def write(text, name="table.csv"):
        (tmp_path / name).write_text(text.replace(" / ", "\n") + "\n", "utf-8")
        return tmp_path / name

    return write
