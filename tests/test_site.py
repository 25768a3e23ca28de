"""The built manual, opened from its files in a real browser."""

import json
import re
import shutil
import subprocess
from html import unescape
from pathlib import Path

import pytest

SITE = Path(__file__).parents[1] / "build" / "manual"
pytestmark = pytest.mark.browser

# It frames a page, since a page of the site has no script that reports on itself.
PROBE = """<iframe src="{address}" width="1300" height="900"></iframe><pre id="found"></pre>
<script>
const frame = document.querySelector("iframe");
frame.onload = () => setTimeout(async () => {{
  const page = frame.contentDocument;
  await page.fonts.ready;
  found.textContent = JSON.stringify((() => {{ {script} }})());
}}, 3000);
</script>"""


def seen(address, script, folder):
    browser = next(filter(None, map(shutil.which, ("chromium", "google-chrome"))), None)
    assert browser, "install Chromium"
    probe = folder / "probe.html"
    probe.write_text(PROBE.format(address=f"{SITE.as_uri()}/{address}", script=script))
    flags = ["--headless", "--no-sandbox", "--disable-gpu", "--allow-file-access-from-files"]
    flags += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    flags += [f"--user-data-dir={folder}", "--virtual-time-budget=20000", "--dump-dom"]
    done = subprocess.run(
        [browser, *flags, probe.as_uri()], capture_output=True, text=True, timeout=200
    )
    return json.loads(unescape(re.search(r'<pre id="found">(.*?)</pre>', done.stdout)[1]))


def test_a_formula_is_drawn_as_mathematics(tmp_path):
    script = """
    const [top, bottom] = [...page.querySelector(".formula mfrac").children]
      .map(each => each.getBoundingClientRect());
    return {
      stacked: top.bottom <= bottom.top && top.width > 0 && bottom.width > 0,
      font: [...page.fonts].some(each => each.family.includes("STIX") && each.status == "loaded"),
      text: page.querySelector("article").innerText,
    };"""
    found = seen("docs/catalogue/standby.warm_spares.warm_standby.html", script, tmp_path)
    assert found["stacked"] and found["font"]
    assert "Premise" in found["text"] and "\\" not in found["text"] and "$" not in found["text"]


def test_search_finds_a_derivation(tmp_path):
    script = 'return [...page.querySelectorAll("ul.search a")].map(each => each.textContent);'
    assert "Warm standby" in seen("search.html?q=warm+standby", script, tmp_path)


def test_no_page_loads_from_a_network_or_shows_raw_latex():
    pages = {each: each.read_text("utf-8") for each in SITE.rglob("*.html")}
    assert len(pages) > 100
    remote = re.compile(r'<(?:script|link|img|iframe)\b[^>]*(?:src|href)="(?:https?:)?//')
    raw = re.compile(r"<m[ion]\b[^>]*>\\|\$\$")
    assert [
        path.name for path, text in pages.items() if remote.search(text) or raw.search(text)
    ] == []
    styles = (each.read_text("utf-8") for each in SITE.rglob("*.css"))
    assert not any(re.search(r"""url\(["']?(?:https?:)?//""", each) for each in styles)
