"""The bulletin of outbreak diseases, as `report` writes it."""

import json
import re

import pytest
from pypdf import PdfReader

from tests.support.bulletins import MARKUP, page_text, write_bulletin
from tests.support.notified import LAST, OFFICE, WEEKS, configure_notified, weeks, write_notified
from tests.support.tables import day, write_table

QUIET = {key: weeks(4) for key in OFFICE}


def of_file(app, series, *arguments, dates=None):
    write_notified(app, series, dates)
    write_bulletin(app, "--out", "b.html", *arguments)
    return page_text(app.folder / "b.html")


def of_configuration(app, *arguments, number=LAST, code=0):
    outcome = app("report", "--as-of", day(number), "--out", "b.html", *arguments)
    assert outcome.code == code, outcome.err
    return page_text(app.folder / "b.html")


def signals(text):
    """The names in the tables of signals, with the headings between them."""
    return re.findall(r"\w+osis · \w+|Unusual now|Fading", text.split("Diseases Disease ")[0])


def paged(app):
    return re.findall("<summary[^>]*>(.*?)</summary>", (app.folder / "b.html").read_text("utf-8"))


RANKED = ["Unusual now", "Salmonellosis · Girona", "Listeriosis · Lleida", "Fading", "Listeriosis · Girona"]


def test_a_table_of_several_diseases_opens_with_all_their_signals_ranked(app):
    text = of_file(app, OFFICE, "--out", "b.pdf")
    assert signals(text) == RANKED
    assert "2 signals are unusual now, and 1 is fading" in text
    assert re.search(r"Salmonellosis · Girona 141 5\.0 1\d week to 27 May 27 May", text)
    assert re.search(r"Listeriosis · Girona 4 4\.0 \d+ week to 27 May 13 May 68", text)
    assert not re.search(r"EPG|\brisk\b|\blevel\b|\bwave\b", text, re.IGNORECASE)
    first = PdfReader(app.folder / "b.pdf").pages[0].extract_text()
    assert 0 < first.index("Salmonellosis · Girona") < first.index("Listeriosis · Lleida")


def test_a_configuration_gives_the_same_before_and_after_a_run(app):
    write_notified(app, OFFICE)
    configure_notified(app)
    before = of_configuration(app)
    assert signals(before) == RANKED
    assert not (app.folder / "epibell.db").exists()
    app.run(LAST - 7)
    assert of_configuration(app) == before
    app.run(LAST)
    assert of_configuration(app) == of_configuration(app, "--dataset", "notified") == before
    assert "No signals of an outbreak" in of_configuration(app, number=LAST - 21)


def test_one_disease_can_be_asked_for_alone(app):
    text = of_file(app, OFFICE, "--dataset", "listeriosis")
    assert "Listeriosis bulletin" in text
    assert "Salmonellosis" not in text


def test_a_seasonal_disease_in_the_table_keeps_its_own_bulletin(app):
    series = {("Influenza", "Lleida"): weeks(50), **OFFICE}
    text = of_file(app, series)
    assert (signals(text), "Influenza" in text) == (RANKED, False)
    assert "Moving Epidemic Method" in of_file(app, series, "--dataset", "influenza")


def test_entries_share_it_and_one_that_cannot_be_read_is_named(app):
    write_table(app.folder / "m.csv", {"Lleida": weeks(0)}, step=7)
    write_table(app.folder / "s.csv", {"Lleida": weeks(5, 90)}, step=7)
    files = {"covid": "gone.csv", "measles": "m.csv", "salmonellosis": "s.csv", "cholera": "gone.csv"}
    app.configure(datasets={name: {"sources": [{"location": file}]} for name, file in files.items()})
    text = of_configuration(app, "--dataset", "outbreaks", code=1)
    assert signals(text) == ["Unusual now", "salmonellosis · Lleida"]
    assert "could not be read: cholera." in text


def test_no_signals_are_said_plainly(app):
    text = of_file(app, QUIET)
    assert "No signals of an outbreak" in text
    assert "could not be judged" not in text


def test_stale_and_new_places_get_no_all_clear(app):
    stopped = {(disease, "Soria"): [4] * (WEEKS - 20) for disease in ("Listeriosis", "Salmonellosis")}
    cut_short = {("Listeriosis", "Girona"): [4] * (WEEKS - 20) + [80]}
    new = {("Salmonellosis", "Teruel"): [None] * (WEEKS - 1) + [40]}
    text = of_file(app, QUIET | stopped | cut_short | new)
    assert "No signals in the places that could be judged" in text
    assert "counted once for each disease: 4 of 7" in text
    assert "Every disease. No recent reports: Soria." in text
    assert "Listeriosis. A signal was on when the reports stopped: Girona." in text
    assert "Salmonellosis. Too little history, or no complete count: Teruel." in text


def test_a_place_without_the_latest_week_is_named(app):
    text = of_file(app, QUIET | {("Listeriosis", "Soria"): [4] * (WEEKS - 1)})
    assert "the latest is missing or looks incomplete: Soria." in text


def test_data_that_have_all_stopped_rule_nothing_out(app):
    text = of_file(app, QUIET, "--as-of", day(LAST + 200))
    assert "No place could be judged" in text
    assert "No signals" not in text


def test_rules_with_none_for_outbreaks_do_not_hide_them(app):
    write_notified(app, OFFICE)
    configure_notified(app)
    app.rules({"name": "many", "when": "cases > 1000"})
    text = of_configuration(app)
    assert signals(text) == RANKED
    assert "No rule in force looks for outbreaks of Listeriosis and Salmonellosis" in text


def test_places_that_the_rule_leaves_out_are_named(app):
    write_notified(app, OFFICE)
    configure_notified(app)
    app.rules({"name": "odd", "when": "by_chance < 0.1", "regions": ["Soria"]})
    assert "No outbreak rule covers: Girona and Lleida." in of_configuration(app)


@pytest.mark.parametrize("when", ["cases > expected + 1", "days_in_a_row(cases > expected + 1) >= 14"])
def test_a_signal_that_has_just_fired_is_not_fading_below_the_bound(app, when):
    write_notified(app, QUIET | {("Listeriosis", "Soria"): weeks(4, 6, 6)})
    configure_notified(app)
    app.rules({"name": "keen", "when": when})
    assert signals(of_configuration(app)) == ["Unusual now", "Listeriosis · Soria"]


def test_the_group_with_the_excess_is_named_and_has_no_row(app):
    series = {("Salmonellosis", "Lleida", age): weeks(3) for age in ("0-4", "5-64", "65+")}
    series["Salmonellosis", "Lleida", "0-4"] = weeks(3, 70)
    text = of_file(app, series, "--set", "columns.group=age")
    assert "1 signal is unusual now" in text
    assert "0-4 (70)" in text
    assert "mostly in the group 0-4, with 70 cases" in text


def test_a_slow_rise_gives_its_weeks(app):
    text = of_file(app, {("Salmonellosis", "Lleida"): weeks(10, *[17] * 8)})
    assert re.search(r"\d weeks to 27 May\), where up to \d+ would be usual\. It is a slow rise", text)


def test_a_state_that_is_asked_for_brings_the_signals_of_its_parts(app):
    series = {("Listeriosis", "Catalonia"): weeks(900), ("Salmonellosis", "Soria"): weeks(4, 90)}
    text = of_file(app, series | {("Listeriosis", "Lleida"): weeks(1, 20)}, "--region", "Catalonia")
    assert signals(text) == ["Unusual now", "Listeriosis · Lleida"]
    assert "No figures for the places that this bulletin covers: Salmonellosis." in text
    assert "Unknown place" in app("report", "cases.csv", "--region", "Atlantis", "--out", "c.html").err


def test_many_places_get_pages_only_for_signals_and_on_request(app):
    series = {(d, f"Area {n}"): weeks(4) for d in ("Listeriosis", "Salmonellosis") for n in range(35)}
    series["Listeriosis", "Area 7"] = weeks(4, 50)
    of_file(app, series)
    assert paged(app) == ["Listeriosis · Area 7: unusual now"]
    text = of_file(app, series, "--region", "Area 1", "--region", "Area 7", "--pages", "2")
    assert paged(app) == ["Listeriosis · Area 7: unusual now", "Listeriosis · Area 1: no signal"]
    assert "Left out by the limit on pages: 2." in text


def test_a_long_table_only_counts_the_places_without_cases(app):
    series = {("Measles", f"Area {n}"): [0] * 9 + [3 * (n == 7)] for n in range(35)}
    text = of_file(app, series)
    assert "no signal in the latest period: 34." in text
    assert "Area 8" not in text


DAYS = [day(n) for n in range(WEEKS)]
MONTHS = [f"{2010 + n // 12}-{n % 12 + 1:02}" for n in range(WEEKS)]


@pytest.mark.parametrize(
    ("dates", "language", "expected"),
    [
        (DAYS, "en", ["108 cases (week to 17 Aug)", "Cases a day", "Upper bound"]),
        (MONTHS, "en", ["90 cases (Feb 2024)", "Cases a month", "In monthly data"]),
        (MONTHS, "es", ["1 señal es inusual ahora", "90 casos (feb 2024)", "Casos por mes"]),
        (None, "ca", ["1 senyal és inusual ara", "Casos per setmana", "Límit superior"]),
    ],
)
def test_days_weeks_and_months_in_each_language(app, dates, language, expected):
    series = {("Salmonellosis", "Lleida"): weeks(3, 90)}
    text = of_file(app, series, "--language", language, "--out", "b.pdf", dates=dates)
    assert [words for words in expected if words not in text] == []


def test_the_map_colours_the_places_with_signals(app):
    features = [
        {
            "type": "Feature",
            "properties": {"iso_3166_2": code},
            "geometry": {"type": "Polygon", "coordinates": [[[x, 41], [x + 1, 41], [x, 42], [x, 41]]]},
        }
        for x, code in enumerate(["ES-L", "ES-GI", "ES-SO"])
    ]
    (app.folder / "m.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert "colour of its strongest signal" in of_file(app, OFFICE, "--boundaries", "m.geojson")


def test_names_stay_text(app):
    name = MARKUP + " {x}"
    series = {(name, name, age): weeks(3) for age in (name, "other")}
    series |= {(name, name, name): weeks(3, 70), ("Measles", name, "other"): weeks(0)}
    assert name in of_file(app, series, "--set", "columns.group=age", "--out", "b.pdf")
    assert "<img" not in (app.folder / "b.html").read_text("utf-8")
    assert "<img" in PdfReader(app.folder / "b.pdf").pages[0].extract_text()
