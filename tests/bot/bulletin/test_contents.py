"""What the bulletin says, as a PDF and as a web page.

With 100,000 people, a flat N cases a day is an EPG of 14 N.
"""

import re

import pytest
from pypdf import PdfReader

from tests.support.bulletins import MARKUP, PLACES, page_text, write_bulletin
from tests.support.shapes import in_a_row


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def test_the_pdf_and_the_page_say_the_same_in_real_text(app):
    app.data(PLACES)
    (app.folder / "map.geojson").write_bytes(in_a_row(*PLACES))
    write_bulletin(app, "--out", "b.pdf", "--out", "b.html", "--boundaries", "map.geojson")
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
def test_any_dataset_gets_a_bulletin(app, series, options, expected):
    app.data(series, **options)
    write_bulletin(app, "--out", "b.pdf", "--out", "b.html", "--language", "ca")
    assert expected in " ".join(pdf_pages(app.folder / "b.pdf"))
    assert not re.search(r"\b(nan|inf|None)\b", (app.folder / "b.html").read_text(encoding="utf-8"))


def test_pages_and_rows_are_limited_to_the_highest(app, monkeypatch):
    monkeypatch.setattr("bot.bulletin.tables.MOST_ROWS", 4)
    app.data({f"Town {n}": [n] * 30 for n in range(1, 10)})
    write_bulletin(app, "--out", "b.html", "--pages", "2")
    text = page_text(app.folder / "b.html")
    assert re.findall(r"(Town \d): risk", text) == ["Town 9", "Town 8"]
    assert "Of 9 regions, 2 have a page" in text
    assert "Left out: 5." in text
