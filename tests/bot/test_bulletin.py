"""`epibell report`. A flat N cases a day is an EPG of 14 N."""

import html
import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from pypdf import PdfReader

from tests.support.shapes import in_a_row
from tests.support.tables import day

MARKUP = '<img src="x" onerror="document.title=1"> $a^$ &amp;'
PLACES = {"Lleida": [100] * 40, "Girona": [7] * 40, "Ávila": [1] * 40, "Soria": [3] * 20, MARKUP: [2] * 40}


def report(app, *arguments):
    outcome = app("report", "cases.csv", *arguments)
    assert outcome.code == 0, outcome.err


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def page_text(path):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", path.read_text(encoding="utf-8"))).split())


def test_the_pdf_and_the_page_say_the_same_in_real_text(app):
    app.data(PLACES)
    (app.folder / "map.geojson").write_bytes(in_a_row(*PLACES))
    report(app, "--out", "b.pdf", "--out", "b.html", "--boundaries", "map.geojson")
    for text in (" ".join(pdf_pages(app.folder / "b.pdf")), page_text(app.folder / "b.html")):
        for expected in (
            "Risk is high or very high in 1 of 3. Highest EPG: Lleida (1,400), Girona (98), and Ávila (14).",
            "No recent reports, so no all-clear: Soria.",
            "Soria: no recent reports since 20 March 2021",
            "Lleida 1,400 1.00 1,400 very high 9 700 4,000",
            "No recent or comparable figure",
            "Left out: it needs a source of patients in hospital",
            "Left out: it needs a source of people vaccinated",
            f"{MARKUP}: risk is low",
            "BIOCOM-SC",
        ):
            assert expected in text
        assert "Soria: risk" not in text


@pytest.mark.parametrize(
    ("series", "options", "expected"),
    [
        ({"A": [5, 9, 20, 40, 70, 90], "B": [0] * 6}, {"step": 7}, "Casos nous per setmana"),
        ({"A": [5] * 30, "B": [9] * 30}, {"population": ""}, "B (63)"),
        ({"A": [3]}, {}, "Mètodes"),
        ({"A": [0] * 30, "B": [None] * 25 + [4, -9, 2, None, 1]}, {}, "Mètodes"),
    ],
)
def test_any_dataset_gets_one(app, series, options, expected):
    app.data(series, **options)
    report(app, "--out", "b.pdf", "--out", "b.html", "--language", "ca")
    assert expected in " ".join(pdf_pages(app.folder / "b.pdf"))
    assert not re.search(r"\b(nan|inf|None)\b", (app.folder / "b.html").read_text(encoding="utf-8"))


def test_pages_and_rows_are_limited_to_the_highest(app, monkeypatch):
    monkeypatch.setattr("bot.bulletin.tables.MOST_ROWS", 4)
    app.data({f"Town {n}": [n] * 30 for n in range(1, 10)})
    report(app, "--out", "b.html", "--pages", "2")
    text = page_text(app.folder / "b.html")
    assert re.findall(r"(Town \d): risk", text) == ["Town 9", "Town 8"]
    assert "Of 9 regions, 2 have a page" in text
    assert "Left out: 5." in text


def test_a_terminal_gets_a_progress_bar(app, monkeypatch):
    app.data({"Lleida": [5] * 30})
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    outcome = app("report", "cases.csv", "--out", "b.html")
    assert ("100%" in outcome.err, outcome.out) == (True, "b.html\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--out", "b.docx"], "ends in .pdf or .html"),
        (["--out", "b.html", "--language", "fr"], "Unknown language"),
        (["--out", "b.html", "--boundaries", "absent.geojson"], "absent.geojson: no such file"),
        (["--out", "b.html", "--region", "Leida"], "Did you mean Lleida"),
        (["--out", "b.html/b.html", "--pages", "0"], "cannot be written"),
    ],
)
def test_a_mistake_is_named_and_leaves_the_last_bulletin_as_it_was(app, arguments, cause):
    app.data(PLACES)
    (app.folder / "b.html").write_text("yesterday's")
    outcome = app("report", "cases.csv", *arguments)
    assert (outcome.code, cause in outcome.err) == (2, True)
    assert sorted(path.name for path in app.folder.iterdir()) == ["b.html", "cases.csv", "config.yaml"]
    assert (app.folder / "b.html").read_text() == "yesterday's"


def test_europe_spain_and_italy_on_2_november_2020(app, real, archives):
    italy = [real / "dpc/dpc-covid19-ita-regioni.csv.gz", real / "dpc/popolazione-istat-regione-range.csv"]
    regions = [f"--region={region}" for region in ("Europe", "ES-*", "IT-*")]
    maps = [
        f"--boundaries={real / 'geo' / name}" for name in ("spain_provinces.geojson", "italy_regions.geojson")
    ]
    outcome = app(
        "report", *archives, *italy, *regions, *maps, "--as-of=2020-11-02", "--pages=1", "--out=b.html"
    )
    assert outcome.code == 0, outcome.err
    text = page_text(app.folder / "b.html")
    for title, count in (
        ("Countries", 32),
        ("Spain: regions", 19),
        ("Spain: provinces", 52),
        ("Italy: regions", 21),
    ):
        assert re.search(rf"{title}\. Risk is high or very high in \d+ of {count}\.", text)
    assert text.count("EPG: incidence × growth") == 3
    assert "In ICU per million · Italy: regions" in text
    assert "Gompertz a, as fitted each day" in text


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
        reason = "there is no Chromium; .ci/install-browser installs one"
        pytest.fail(reason) if os.environ.get("CI") else pytest.skip(reason)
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
    report(app, "--out", "b.html", "--as-of", day(39), "--language", "en")
    (app.folder / "driver.html").write_text(DRIVER)
    seen = json.loads(html.unescape(re.search("<pre>(.*?)</pre>", browser(app.folder / "driver.html"))[1]))
    # As text, 1,400 would come before 14. Silent Soria is last both ways.
    assert [[name.removesuffix(" x") for name in order] for order in seen["orders"]] == [
        ["Lleida", "Girona", MARKUP, "Ávila", "Soria"],
        ["Ávila", MARKUP, "Girona", "Lleida", "Soria"],
        [MARKUP, "Ávila", "Girona", "Lleida", "Soria"],
    ]
    assert f"{MARKUP} x: risk is low" in seen["opened"]
    assert (seen["foreign"], seen["overflow"], seen["fetched"]) == (0, 0, 0)
