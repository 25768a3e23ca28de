"""Each tutorial, followed from top to bottom in an empty folder.

A block that opens with ``# name.ext`` is saved as that file. ``RELSYM_DRAW=1`` replaces the
manual's pictures with those that the tutorials draw.
"""

import doctest
import os
import re
import shlex
import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def run_commands(block, run_relsym):
    for command, shown in re.findall(r"^\$ relsym (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
        done = run_relsym(*shlex.split(command))
        printed = done.stdout + (done.stderr if done.returncode else "")
        assert bool(done.returncode) == ("failed:" in shown or "FAILED" in shown), printed
        parts = (re.escape(" ".join(each.split())) for each in shown.split("..."))
        assert re.search(".*".join(parts), " ".join(printed.split())), printed


@pytest.mark.parametrize("page", sorted(ROOT.glob("docs/tutorials/*.md")), ids=lambda x: x.stem)
def test_a_tutorial_gives_what_it_shows(page, run_relsym, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    monkeypatch.setattr(sys, "path", [str(tmp_path), *sys.path])
    monkeypatch.setattr(sys, "path_importer_cache", {})
    text, names = page.read_text("utf-8"), {"__name__": "tutorial"}
    for language, block in BLOCK.findall(text):
        if file := re.match(r"# (\w+\.\w+)\n", block):
            Path(file[1]).write_text(block, "utf-8")
        elif language == "console":
            run_commands(block, run_relsym)
        else:
            session = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(optionflags=FLAGS)
            assert session.examples and not runner.run(session, clear_globs=False).failed
            names = session.globs
    pictures = re.findall(r"\]\(([\w-]+\.png)\)", text)
    assert pictures and sorted(pictures) == sorted(each.name for each in tmp_path.glob("*.png"))
    for picture in pictures if os.environ.get("RELSYM_DRAW") else ():
        shutil.copy(picture, page.parent)
