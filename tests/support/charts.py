"""Asking for charts, and seeing what they were asked to show."""

import pytest

from bot.charts import render
from tests.support.tables import day

ONE_STALE_OF_THREE = {"Lleida": [20] * 40, "Girona": [1] * 40, "Soria": [1] * 20}


def ask_on_day(app, text, number=39):
    return app.ask(text, "--as-of", day(number))


@pytest.fixture
def specs(monkeypatch):
    """Records the description of each chart instead of drawing it."""
    seen = []
    monkeypatch.setattr(render, "draw", lambda spec: seen.append(spec) or b"")
    return seen


def write_cases_with(app, header, rows):
    lines = [f"date,region,cases,population,{header}", *(",".join(map(str, row)) for row in rows)]
    (app.folder / "cases.csv").write_text("\n".join(lines) + "\n")
