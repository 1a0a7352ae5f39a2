"""The bulletin's web page, opened in a browser."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

from tests.support.bulletins import MARKUP, PLACES, write_bulletin
from tests.support.paths import SHARED
from tests.support.tables import day

DRIVER = """<!DOCTYPE html><meta charset="utf-8"><pre></pre><iframe src="b.html" width="360"></iframe><script>
onload = () => {
  const page = document.querySelector("iframe").contentDocument, table = page.querySelector("table");
  const press = (label) => {
    [...table.querySelectorAll("button")].find((button) => button.textContent === label).click();
    return [...table.tBodies[0].rows].map((row) => row.cells[0].firstChild.textContent);
  };
  const seen = {orders: [press("EPG"), press("EPG"), press("Place")]};
  table.querySelector("a").click();
  seen.opened = [...page.querySelectorAll("details[open] summary")].map((line) => line.textContent);
  seen.foreign = page.querySelectorAll("img, script, [onerror]").length - 1;
  seen.overflow = page.documentElement.scrollWidth - page.documentElement.clientWidth;
  seen.fetched = page.defaultView.performance.getEntriesByType("resource").length;
  document.querySelector("pre").textContent = JSON.stringify(seen);
};
</script>"""


@pytest.fixture
def browser(tmp_path):
    """Opens a file, and returns its document once its scripts have run."""
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if found is None:
        reason = "there is no Chromium (.ci/install-browser installs one)"
        pytest.fail(reason) if os.environ.get("CI") and SHARED.is_dir() else pytest.skip(reason)
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking"
    flags += " disable-component-update disable-sync allow-file-access-from-files dump-dom"
    flags += " no-sandbox" if hasattr(os, "geteuid") and os.geteuid() == 0 else ""
    command = [found, *(f"--{flag}" for flag in flags.split()), f"--user-data-dir={tmp_path / 'profile'}"]
    return lambda path: (
        subprocess.run(
            [*command, path.as_uri()], capture_output=True, encoding="utf-8", timeout=180, check=True
        ).stdout
    )


def test_in_a_browser_tables_sort_by_value_and_names_stay_text(app, browser):
    app.data({f"{name} x": cases for name, cases in PLACES.items()})
    write_bulletin(app, "--out", "b.html", "--as-of", day(39), "--language", "en")
    (app.folder / "driver.html").write_text(DRIVER)
    seen = json.loads(html.unescape(re.search("<pre>(.*?)</pre>", browser(app.folder / "driver.html"))[1]))
    # Sorted as text, 1,400 would come before 14. Soria is stale, so it is last in both orders of EPG.
    assert [[name.removesuffix(" x") for name in order] for order in seen["orders"]] == [
        ["Lleida", "Girona", MARKUP, "Ávila", "Soria"],
        ["Ávila", MARKUP, "Girona", "Lleida", "Soria"],
        [MARKUP, "Ávila", "Girona", "Lleida", "Soria"],
    ]
    assert f"{MARKUP} x: risk is low" in seen["opened"]
    assert (seen["foreign"], seen["overflow"], seen["fetched"]) == (0, 0, 0)
