"""What people read about monthly data, and about a population that changes."""

import re

import numpy as np
import pytest

from tests.support.periods import month_end, months_of, serve, with_populations, years
from tests.support.tables import counts_of, day

WEEKS = re.compile(r"week|seman|setman|\b(7|14)[ -](day|d[ií])", re.IGNORECASE)
PAST = years(1, 0.8, 1.2, 1, 2)
TODAY = "2019-09-20"


def said(text):
    """Without the buttons, one of which offers a weekly bulletin."""
    return "\n".join(line for line in text.splitlines() if not line.startswith("  ["))


@pytest.mark.parametrize("language", ["en", "es", "ca"])
@pytest.mark.parametrize("unit", ["", "percent"])
def test_no_reply_and_no_bulletin_calls_a_month_a_week(app, undrawn, language, unit):
    rows = np.array([PAST, PAST[1:] + PAST[:1]]) / (20 if unit else 1)
    serve(app, months_of(*rows, unit=unit))
    app.configure(language=language)
    app.subscribe(["A"], "terminal:local")
    app.ask("/settings digest daily")
    texts = [app("run", "--as-of", today).out for today in ("2019-06-10", TODAY, "2019-11-10", "2020-01-10")]
    commands = ["/top", "/map", "/alerts", "/compare A, B", "/compare A, B aligned"]
    texts += map(app.ask, [*commands, *(f"/{v} A" for v in ("risk", "country", "forecast", "why", "report"))])
    assert app("report", "--as-of", TODAY, "--out", "b.html", "--out", "b.pdf").code == 0
    texts.append((app.folder / "b.html").read_text())
    assert [line for text in texts for line in said(text).splitlines() if WEEKS.search(line)] == []
    assert "2019" in texts[1]


@pytest.mark.parametrize(
    ("language", "figure", "no_forecast"),
    [
        ("en", "1,200 cases in August 2019", "these figures are monthly"),
        ("es", "1.200 casos en agosto de 2019", "estas cifras son mensuales"),
        ("ca", "1.200 casos el mes d’agost de 2019", "aquestes xifres són mensuals"),
    ],
)
def test_a_month_is_named(app, language, figure, no_forecast):
    serve(app, months_of(PAST))
    app.configure(language=language)
    app.subscribe(["A"], "terminal:local")
    assert figure in app("run", "--as-of", TODAY).out
    assert no_forecast in app.ask("/forecast A")


def test_tests_and_intensive_care_are_by_month_too(app, undrawn):
    serve(app, months_of(PAST, icu=PAST, tests=[4800] * 60))
    app("run", "--as-of", TODAY)
    assert "25.0% of tests were positive in August 2019" in app.ask("/risk A")
    reply = app.ask("/hospital A")
    assert ("1,200 patients in intensive care" in reply, WEEKS.search(said(reply))) == (True, None)


def test_the_peak_is_named_by_its_month(app, undrawn):
    serve(app, months_of(PAST))
    app("run", "--as-of", month_end(2019, 10))
    assert "The peak has passed: it was in August 2019" in app.ask("/risk A")


def test_the_command_line_gives_the_months_figure_and_no_forecast(app):
    serve(app, months_of(PAST, population=400_000), title="COVID-19")
    [record] = app("indicators", "--as-of", TODAY, "--json").json
    assert [record[key] for key in ("date", "value", "monthly_rate", "cases_7d", "epg")] == [
        *("2019-08-31", 1200, 300, None, None)
    ]
    assert re.search(
        r"Cases +Monthly rate.*\n.*2019-08-31 +1,200 +300", app("indicators", "--as-of", TODAY).out
    )
    refused = app("forecast", "--as-of", TODAY)
    assert (refused.code, "no forecast for monthly data" in refused.err) == (2, True)


def test_a_merger_is_explained_from_the_stored_reading(app, undrawn):
    people = np.array([120_000] * 40 + [160_000] * 7)
    serve(app, with_populations(counts_of(people / 2000), people), title="COVID-19")
    app("run", "--as-of", day(46))
    reply = app.ask("/country A")
    expected = ["cases are steady", "560 cases in 7 days", "A14 700", "went from 120,000 to 160,000"]
    assert [text for text in expected if text not in reply] == []


def test_where_the_population_changed_the_limits_and_the_seasons_chart_are_rates(app, monkeypatch):
    drawn = []
    monkeypatch.setattr("bot.charts.render.draw", lambda spec: drawn.append(spec) or b"")
    serve(app, with_populations(months_of(PAST), [100_000] * 48 + [200_000] * 12))
    app("run", "--as-of", TODAY)
    assert "1,200 cases in August 2019 (600.0 per 100,000)" in app.ask("/risk A")
    assert (drawn[-1].axis_title, drawn[-1].values[-1]) == ("New cases a month, per 100,000", 600)
    assert re.search(r"low above [\d.]+ cases per 100,000", app.ask("/report A"))
    assert "Monthly rate 600.0" in app.ask("/why A rules")


def test_groups_without_a_population_are_listed_by_the_months_cases(app, undrawn):
    # Each row repeats its whole place's population, so the groups have none.
    rows = [
        f"{month_end(2015, month)},{place},{group},100000,{cases * size}\n"
        for month, cases in enumerate(PAST, 1)
        for place, group, size in (("A", "0-64", 1), ("A", "65+", 2), ("B", "0-64", 1), ("B", "65+", 3))
    ]
    (app.folder / "cases.csv").write_text("".join(["date,region,group,population,cases\n", *rows]))
    app.configure(datasets={"own": {"kind": "seasonal", "sources": [{"location": "cases.csv"}]}})
    app("run", "--as-of", "2015-09-20")
    assert re.search(r"A \[65\+\]: .*1,200", app.ask("/risk A"))
    assert re.search(r"1\. .*B \[65\+\]: .*1,800", app.ask("/top 65+"))
