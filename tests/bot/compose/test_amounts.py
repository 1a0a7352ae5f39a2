"""Amounts are worded in their own unit, in every language."""

import re

import pytest

from bot.compose.amounts import amount
from bot.i18n.wording import Wording, languages
from tests.support.tables import day, write_rows

COPIES = "gene copies per litre"


@pytest.mark.parametrize(
    ("about", "value", "whole", "bare"),
    [
        (("en", "admissions", ""), 4261, "4,261 admissions", "4,261"),
        (("en", "cases", ""), 1, "1 case", "1"),
        (("en", "cases", "per 100,000"), 12.34, "12.3 cases per 100,000", "12.3"),
        (("en", "consultations", "per 100 consultations"), 4, "4.0 per 100 consultations", "4.0"),
        (("en", "visits", "percent"), 9.8, "9.8% of emergency visits", "9.8%"),
        (("en", "visits", "percent"), 0.07, "0.07% of emergency visits", "0.07%"),
        (("en", "value", "percent"), 0.124, "0.12%", "0.12%"),
        (("en", "absences", "percent"), 12, "12.0% (absences)", "12.0%"),
        (("en", "wastewater", COPIES), 121_686.71, f"121,687 {COPIES}", "121,687"),
        (("en", "wastewater", "per PMMoV"), 0.000234, "0.00023 per PMMoV", "0.00023"),
        (("es", "visits", "percent"), 9.8, "9,8 % de las visitas a urgencias", "9,8 %"),
        (("ca", "admissions", "percent"), 9.8, "9,8 % dels ingressos", "9,8 %"),
        (("es", "{0} {x}.y", ""), 3, "3 {0} {x}.y", "3"),
        (("es", "value", "days"), 3, "3,0 days", "3,0"),
        (("es", "value", "{unit!r}.a"), 3, "3,0 {unit!r}.a", "3,0"),
    ],
)
def test_an_amount_is_worded_with_and_without_its_unit(about, value, whole, bare):
    assert (amount(Wording(*about), value), amount(Wording(*about), value, bare=True)) == (whole, bare)


def test_rounding_suits_a_prediction_and_never_crosses_a_limit():
    assert amount(Wording("en", "admissions"), 4712, rough=True) == "4,700 admissions"
    assert amount(Wording("en", "value", "percent"), 10.04, limits=[10]) == "10.04%"


@pytest.fixture
def rising(app):
    def configure(last, step=7, **source):
        rows = [
            (day(step * n), place, f"{share * last * 1.2 ** (max(n - 39, -9) * step / 7):.6f}")
            for place, share in (("Lleida", 1), ("Girona", 0.5))
            for n in range(40)
        ]
        write_rows(app.folder / "cases.csv", "date,region,rate", rows)
        app.configure(datasets={"covid": {"sources": [{"location": "cases.csv", **source}]}})
        app.run(39 * step)

    return configure


@pytest.mark.usefixtures("undrawn")
@pytest.mark.parametrize(
    ("last", "source", "subject", "week"),
    [
        (19.6, {"measure": "positivity"}, "positivity", "19.6% of tests were positive in 7 days"),
        (
            0.098,
            {"measure": "visits", "unit": "proportion"},
            "the share of emergency visits",
            "9.8% of emergency visits in 7 days",
        ),
        (
            121_686.71,
            {"measure": "wastewater", "unit": COPIES},
            "the concentration in wastewater",
            f"121,687 {COPIES} in the latest week",
        ),
        (12, {"unit": "percent"}, "the figure", "12.0% in 7 days"),
    ],
)
def test_every_reply_names_the_measure_and_never_cases(app, rising, last, source, subject, week):
    rising(last, **source)
    assert f"Lleida: {subject} is rising\n{week}, rising" in app.ask("/risk Lleida")
    assert f"Lleida: {subject} is likely to rise" in app.ask("/forecast Lleida")
    commands = ("/country Lleida", "/top", "/top value", "/map", "/compare Lleida, Girona", "/report Lleida")
    for language in languages():
        app.ask(f"/settings language {language}")
        text = "".join(map(app.ask, commands))
        assert re.findall(r"(?<!-)\bcas[eo]s\b(?![.])|100[,.]000|weekly rate|EPG", text) == [], text


@pytest.mark.usefixtures("undrawn")
def test_a_daily_share_says_that_its_week_is_a_mean(app, rising):
    rising(20, step=1, measure="positivity")
    mean = sum(20 / 1.2 ** (n / 7) for n in range(7)) / 7
    assert f"{mean:.1f}% of tests were positive, on average over 7 days" in app.ask("/risk Lleida")
    assert re.search(r"about 2\d% of tests positive \(\d\d% to \d\d%", app.ask("/forecast Lleida"))


def test_the_command_line_and_the_bulletin_name_the_unit(app, rising):
    rising(0.07, measure="visits", unit="percent")
    [figures] = app("indicators", "--region", "Lleida", "--json").json
    assert [figures[key] for key in ("measure", "unit", "value", "a14")] == ["visits", "percent", 0.07, None]
    title = "Share of emergency visits (%)"
    assert title in app("indicators").out
    assert title in app("forecast").out
    assert app("report", "--out", "report.html").code == 0
    assert title in (app.folder / "report.html").read_text(encoding="utf-8")


def test_a_chart_of_a_small_share_is_scaled_to_it(app, rising, monkeypatch):
    drawn = []
    monkeypatch.setattr("bot.charts.phone.sheet.Sheet.png", lambda sheet: drawn.append(sheet.figure) or b"")
    rising(0.07, measure="visits", unit="percent")
    app.ask("/country Lleida")
    assert 0.07 < drawn[-1].axes[0].get_ylim()[1] < 0.3
    assert "Share of emergency visits (%)" in [text.get_text() for text in drawn[-1].texts]


@pytest.mark.usefixtures("undrawn")
def test_a_table_with_tests_tells_its_positivity(app):
    write_rows(
        app.folder / "cases.csv", "date,region,cases,tests", [(day(n), "Lleida", 49, 250) for n in range(20)]
    )
    app.run(19)
    assert "19.6% of tests were positive in 7 days" in app.ask("/risk Lleida")
    assert "Positivity 19.6%" in app.ask("/top positivity")
