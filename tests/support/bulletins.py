"""Making a bulletin and reading its text."""

import html
import re

MARKUP = '<img src="x" onerror="document.title=1"> $a^$ &amp;'
PLACES = {"Lleida": [100] * 40, "Girona": [7] * 40, "Ávila": [1] * 40, "Soria": [3] * 20, MARKUP: [2] * 40}


def write_bulletin(app, *arguments):
    outcome = app("report", "cases.csv", *arguments)
    assert outcome.code == 0, outcome.err


def page_text(path):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", path.read_text(encoding="utf-8"))).split())
