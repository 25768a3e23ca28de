"""Build the manual as a site in build/manual. Any warning is an error."""

import argparse
import shutil
import sys
from pathlib import Path

import book
import reference
from sphinx.cmd.build import build_main

from relsym.derivations.framework.registry import discover

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CONTENTS = {
    "Tutorials": ["tutorials/failures", "tutorials/premise", "tutorials/safety"],
    "Guide": [
        "lifetimes",
        "standby",
        "design",
        "structure",
        "dynamic",
        "markov",
        "safety",
        "confidence",
        "spares",
        "lifedata",
        "field_data",
        "propagation",
    ],
    "Files and pictures": ["files", "tables", "open-psa", "plots"],
    "Your own formulas": ["extending", "kernels", "loops", "vector-math"],
    "Reference": ["catalogue", "errata", "api", "accuracy", "benchmarks"],
    "The project": ["installing", "architecture", "../CHANGELOG"],
}
"""A page that is not listed joins the guide."""


def _sources() -> dict[str, bytes]:
    """Laid out as the checkout is, so that a page's links hold in both."""
    written = [*(ROOT / "docs").rglob("*.md"), *(ROOT / "docs").rglob("*.png"), ROOT / "LICENSE"]
    written += [*ROOT.glob("CHANGELOG.md"), *(ROOT / "examples").glob("*.*")]
    files = {each.relative_to(ROOT).as_posix(): each.read_bytes() for each in written}
    found = discover()
    made = {**book.catalogue(found), "errata.md": book.errata(found), **reference.api()}
    files |= {f"docs/{name}": text.encode() for name, text in made.items()}

    pages = [name.removesuffix(".md") for name in files if name.endswith(".md")]
    contents = {
        caption: [
            x for x in (f"docs/{each}".replace("docs/../", "") for each in names) if x in pages
        ]
        for caption, names in CONTENTS.items()
    }
    listed = {each for names in contents.values() for each in names}
    contents["Guide"] += sorted(x for x in pages if x not in listed and "/catalogue/" not in x)
    trees = [book.toctree(names, ":hidden:", f":caption: {x}") for x, names in contents.items()]
    files["index.md"] = "\n\n".join([(ROOT / "README.md").read_text("utf-8"), *trees]).encode()
    return files


def _stage(folder: Path) -> None:
    """Only what has changed is written, so that Sphinx reads only that again."""
    files = {folder / name: content for name, content in _sources().items()}
    for path in [each for each in folder.rglob("*") if each.is_file() and each not in files]:
        path.unlink()
    for path, content in files.items():
        if not path.exists() or path.read_bytes() != content:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.parse_args()
    work, site = ROOT / "build" / "sphinx", ROOT / "build" / "manual"
    _stage(work / "source")
    options = ["--quiet", "--fail-on-warning", "-c", HERE, "-d", work / "doctrees"]
    status = build_main([*map(str, options), str(work / "source"), str(site)])
    if status:
        # A page that is not read again would not repeat its warning.
        shutil.rmtree(work / "doctrees", ignore_errors=True)
    else:
        print(f"the manual is at {site / 'index.html'}")
    return status


if __name__ == "__main__":
    sys.exit(main())
