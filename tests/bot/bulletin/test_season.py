"""The bulletin and /report of a seasonal disease.

The official limits of 100, 300, 800 and 1,500 a week make each level known without the method behind it.
"""

import re
from datetime import date, timedelta

import pytest
from pypdf import PdfReader

from bot.bulletin.model import Banner, Pictures, Table, Tiles
from bot.charts.palette import UNKNOWN, WARM
from bot.cli.commands import report
from tests.support.bulletins import MARKUP, page_text
from tests.support.made_up_winters import PASSED, QUIET, RISING, TODAY, usual_week, weeks, write_winters
from tests.support.shapes import in_a_row
from tests.support.tables import write_rows

OFFICIAL = {"level_bands": {"default": [100, 300, 800, 1500]}}
PLACES = {
    "Lleida": weeks(RISING),
    "Girona": weeks(PASSED),
    "Teruel": weeks(QUIET),
    "Soria": weeks(RISING, end=TODAY - timedelta(weeks=9)),
}
NOT_OF_A_SEASON = r"EPG|A14|Gompertz|Left out|left out\. They|Time indicators|Long-term|[Tt]otal|Risk|CFR"


@pytest.fixture
def bulletin(app, monkeypatch):
    """Writes the bulletin as a page and as a PDF, and returns its contents."""
    made, compose = [], report.compose
    monkeypatch.setattr(report, "compose", lambda *given: made.append(compose(*given)) or made[-1])

    def write(*options, day=TODAY):
        outcome = app("report", "--as-of", day, "--out", "b.html", "--out", "b.pdf", *options)
        assert outcome.code == 0, outcome.err
        return made[-1]

    return write


def blocks(contents, key, kind):
    return [b for s in contents.sections if s.key == key for b in s.blocks if isinstance(b, kind)]


def rows(contents, key="tables"):
    """Each place's cells, by their headers."""
    return {
        row.name: dict(zip(table.headers[1:], row.cells, strict=True))
        for table in blocks(contents, key, Table)
        for row in table.rows
    }


def texts(app):
    pdf = " ".join(page.extract_text() for page in PdfReader(app.folder / "b.pdf").pages)
    return " ".join(pdf.split()), page_text(app.folder / "b.html")


def spots(panel):
    return {own.shape: own.points for own in panel.spots}


def test_the_level_leads_and_nothing_of_covid_remains(app, bulletin):
    write_winters(app, PLACES, **OFFICIAL)
    contents = bulletin()
    assert [section.key for section in contents.sections] == ["highlights", "tables", "outlook"]
    assert "very high in 1, low in 1, and at baseline in 1" in contents.highlights[0]
    [tiles] = blocks(contents, "highlights", Tiles)
    assert [cell[1] for cell in tiles.cells] == ["1", "0", "0", "1", "1", "1"]
    assert [cell[2] for cell in tiles.cells] == [*WARM[::-1], UNKNOWN]
    for text in texts(app):
        for expected in (
            "The trend is rising in 1, falling in 1, and unclear in 1.",
            "Above any earlier season in 1: Lleida.",
            "The peak has passed in 1: Girona.",
            "No recent reports, so no all-clear: Soria.",
            "Lleida: influenza is very high, above any earlier season",
            "By the official limits a week is low above 100, medium above 300, high above 800",
            "Moving Epidemic Method",
        ):
            assert expected in text
        assert re.findall(NOT_OF_A_SEASON, text) == []


def test_the_table_is_ordered_and_coloured_by_level_and_shows_moves(app, bulletin):
    write_winters(app, PLACES | {"Huesca": weeks([150, 250, 400])}, **OFFICIAL)
    contents = bulletin()
    table = rows(contents)
    assert [(name, row["Level"].text, row["Level"].colour) for name, row in table.items()] == [
        ("Lleida", "very high", WARM[4]),
        ("Huesca", "↑ medium", WARM[2]),
        ("Girona", "↓ low", WARM[1]),
        ("Teruel", "baseline", WARM[0]),
        ("Soria", "–", ""),
    ]
    record = max(figure for day, figure in PLACES["Lleida"].items() if day < date(2023, 8, 1))
    assert table["Lleida"]["Share of the record"].text == f"{100 * 2600 / record:.0f}%"
    # Girona's 900 came three weeks before 11 February.
    assert table["Girona"]["Wave"].text == "peaked 21 Jan"
    assert "The level is up on the week before in 1: Huesca." in contents.highlights
    [bars] = blocks(contents, "highlights", Pictures)[0].panels
    # Each bar counts the places on its level or a higher one.
    assert [trace.y[-2] for trace in bars.traces] == [4, 3, 2, 1, 1]


def test_the_maps_are_of_the_level_and_the_trend_in_colours_of_their_own(app, bulletin):
    write_winters(app, PLACES, **OFFICIAL)
    (app.folder / "map.geojson").write_bytes(in_a_row(*PLACES))
    level, trend = blocks(bulletin("--boundaries", "map.geojson"), "maps", Pictures)[0].panels
    colours = {name: colour for name, _, colour in level.regions}
    assert colours == {"Lleida": WARM[4], "Girona": WARM[1], "Teruel": WARM[0], "Soria": UNKNOWN}
    assert trend.title == "Trend"
    assert {colour for _, _, colour in trend.regions}.isdisjoint(WARM)


def test_a_stale_region_has_no_colour_bands_or_forecast(app, bulletin):
    write_winters(app, PLACES, **OFFICIAL)
    contents = bulletin()
    page = contents.pages[-1]
    assert (page.name, page.colour) == ("Soria", UNKNOWN)
    assert page.summary == (("7-day cases", "2,600", ""), ("Per 100,000", "2,600", ""))
    assert not any(panel.bands for panel in page.panels)
    assert {(cell.colour, cell.order) for cell in rows(contents)["Soria"].values()} == {("", None)}
    assert "Soria" not in rows(contents, "outlook")


@pytest.mark.parametrize("daily", [False, True])
def test_one_regions_season_is_drawn_in_weeks_over_the_same_weeks_of_earlier_ones(app, bulletin, daily):
    write_winters(app, {"Lleida": weeks(RISING)}, daily=daily, holidays="none", **OFFICIAL)
    contents = bulletin()
    assert [banner.colour for banner in blocks(contents, "highlights", Banner)] == [WARM[4]]
    season, outlook, _ = contents.pages[0].panels
    assert [trace.label for trace in season.traces] == ["2023–24", "2022–23", "2021–22", "2020–21"]
    assert [band.low for band in season.bands] == [0, 100, 300, 800, 1500]
    now, last_year = (dict(zip(trace.x, trace.y, strict=True)) for trace in season.traces[:2])
    # Rounding each of seven days moves a week by up to 3.5.
    assert list(now.values())[-6:] == pytest.approx(RISING, abs=3.5)
    assert min(now) == date(2023, 8, 6).toordinal()
    assert last_year[TODAY.toordinal()] == pytest.approx(usual_week(date(2023, 2, 12)), abs=3.5)
    assert [day - TODAY.toordinal() for day in outlook.traces[1].x] == [0, 7, 14, 21, 28]
    assert rows(contents, "outlook")["Lleida"]["Forecast, week to 18 Feb"].order > RISING[-1]


def test_a_holiday_dip_is_marked_and_no_fall_is_forecast_from_it(app, bulletin):
    new_year = date(2023, 12, 31)
    write_winters(app, {"Lleida": weeks([400, 420, 400, 410, 400, 150], end=new_year)}, **OFFICIAL)
    contents = bulletin(day=new_year)
    row, page = rows(contents)["Lleida"], contents.pages[0]
    assert [row[key].text for key in ("Level", "Trend", "New cases a week")] == [
        "medium",
        "too early to tell",
        "150†",
    ]
    assert spots(page.panels[0])["triangle"][-1] == (new_year.toordinal(), 150)
    assert rows(contents, "outlook")["Lleida"]["Forecast, week to 14 Jan"].order > 150
    assert all("likely to fall" not in text for text in texts(app))


def test_a_fall_that_nothing_else_explains_is_forecast(app, bulletin):
    write_winters(app, {"Girona": weeks([2600, 1700, 1100, 700, 450, 300])})
    assert rows(bulletin(), "outlook")["Girona"]["Direction"].text == "likely to fall"


def test_a_week_that_is_always_revised_upwards_is_provisional_and_has_its_nowcast(app, bulletin):
    final = weeks([500] * 30)
    # Each week first comes out at half its size, and is complete a week later.
    first = [(day, day, "Lleida", figure // 2) for day, figure in final.items()]
    later = [(day + timedelta(7), day, "Lleida", figure) for day, figure in final.items() if day < TODAY]
    write_winters(app, {}, holidays="none", **OFFICIAL)
    lines = [(*row, 100_000) for row in sorted(first + later)]
    write_rows(app.folder / "flu.csv", "as_of,date,region,cases,population", lines)
    contents = bulletin()
    row = rows(contents)["Lleida"]
    assert (row["Level"].text, row["New cases a week"].text) == ("medium", "250*")
    [(day, nowcast)] = spots(contents.pages[0].panels[0])["ring"]
    assert (day, nowcast) == (TODAY.toordinal(), pytest.approx(500, rel=0.1))
    assert row["Once reports are in"].order == nowcast
    assert rows(contents, "outlook")["Lleida"]["Forecast, week to 18 Feb"].order == pytest.approx(
        500, rel=0.15
    )
    assert all("* Provisional." in text for text in texts(app))


def test_without_an_earlier_season_there_is_no_level_and_the_bulletin_says_why(app, bulletin):
    first = date(2023, 10, 1)
    write_winters(app, {"Lleida": weeks(RISING, first=first), "Girona": weeks(PASSED, first=first)})
    contents = bulletin()
    assert "Lleida (2,600 per 100,000) and Girona (200.0 per 100,000)" in contents.highlights[0]
    assert "there is no earlier season to compare with" in contents.highlights[-1]
    assert "Level" not in rows(contents)["Lleida"]
    assert blocks(contents, "highlights", Tiles) == []
    assert not any(panel.bands for page in contents.pages for panel in page.panels)


def test_a_level_on_one_earlier_season_is_marked(app, bulletin):
    write_winters(app, {"Lleida": weeks(RISING, first=date(2022, 8, 7)), "Girona": weeks(PASSED)})
    contents = bulletin()
    assert ["‡" in row["Level"].text for row in rows(contents).values()] == [True, False]
    assert contents.highlights[-1].endswith("only one or two earlier seasons: Lleida.")


@pytest.mark.parametrize(
    ("source", "header", "figure"),
    [
        ({"measure": "visits", "unit": "percent"}, "Share of emergency visits (%)", "26.0%"),
        ({"measure": "positivity"}, "Positivity (%)", "26.0%"),
        ({"measure": "wastewater", "unit": "copies"}, "Concentration in wastewater (copies)", "2,600"),
    ],
)
def test_a_share_or_a_concentration_is_never_called_cases(app, bulletin, source, header, figure):
    size = 100 if "%" in figure else 1
    shares = {name: {day: n / size for day, n in own.items()} for name, own in PLACES.items()}
    write_winters(app, shares, source=source)
    assert rows(bulletin())["Lleida"][header].text == figure
    for text in texts(app):
        assert re.findall(rf"\b[Cc]ases\b|100,000|{NOT_OF_A_SEASON}", text) == []


def test_a_place_in_another_unit_is_named_with_it_and_not_sorted_among_the_rest(app, bulletin):
    source = {"unit": "per 100,000", "measure": "consultations"}
    write_winters(app, {"Lleida": weeks(RISING), "Girona": weeks(PASSED)}, source=source)
    other = [(day, "Teruel", figure / 100) for day, figure in weeks(RISING).items()]
    write_rows(app.folder / "other.csv", "date,region,rate", other)
    dataset = app.settings["datasets"]["flu"]
    dataset["sources"].append(
        {"location": "other.csv", "columns": {"rate": "rate"}, "unit": "per 100 consultations"}
    )
    app.configure(datasets={"flu": dataset})
    week = {
        name: row["New consultations a week, per 100,000"].order for name, row in rows(bulletin()).items()
    }
    assert week == {"Lleida": 2600, "Girona": 200, "Teruel (per 100 consultations)": None}


def test_hospitals_appear_where_there_are_figures(app, bulletin):
    write_winters(app, {})
    lines = [(day, "Lleida", n, 100_000, 9) for day, n in weeks(RISING).items()]
    write_rows(app.folder / "flu.csv", "date,region,cases,population,icu", lines)
    assert rows(bulletin(), "hospitals")["Lleida"]["Patients in ICU"].text == "9"
    assert "A14" not in texts(app)[1]


def test_risk_bands_of_its_own_keep_the_headline(app, bulletin):
    write_winters(app, {"Lleida": weeks(RISING)}, risk_bands=[10, 20, 30, 40])
    contents = bulletin()
    assert contents.pages[0].headline == "Lleida: risk is very high"
    assert {"Level", "Risk"} <= rows(contents)["Lleida"].keys()


@pytest.mark.parametrize(("language", "expected"), [("es", "muy alto en 1"), ("ca", "molt alt a 1")])
def test_it_is_translated_and_a_name_stays_text(app, bulletin, language, expected):
    write_winters(app, {MARKUP: weeks(RISING), "B": weeks(PASSED)}, **OFFICIAL)
    bulletin("--language", language)
    assert all(expected in text and MARKUP in text for text in texts(app))
    bulletin("--language", language, "--region", MARKUP)
    assert "<img" not in (app.folder / "b.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("daily", [False, True])
@pytest.mark.parametrize("figures", [[0], [70], [0, 0, 0], [70, 0, 7000]])
def test_a_few_reports_are_enough_for_a_bulletin_and_a_report(app, bulletin, figures, daily):
    own = weeks(figures, first=TODAY - timedelta(weeks=len(figures) - 1))
    write_winters(app, {"Lleida": own, "Girona": own}, daily=daily)
    # In daily data the earlier day leaves less than a week.
    day = min(own) - timedelta(3) if daily else TODAY
    assert len(bulletin(day=day).pages) == 2
    assert "Lleida" in app.ask("/report Lleida", "--as-of", day)


def test_the_chats_report_is_the_regions_page(app, bulletin, specs):
    write_winters(app, PLACES, **OFFICIAL)
    page = bulletin().pages[0]
    reply = app.ask("/report Lleida", "--as-of", TODAY)
    assert "🔴 Lleida: influenza is very high, above any earlier season\n2,600 cases in 7 days" in reply
    assert "Week to 18 February: about" in reply
    assert re.findall(NOT_OF_A_SEASON.replace("Risk|", ""), reply) == []
    assert (specs[0].panels, specs[0].summary) == (tuple(page.panels), page.summary)
    assert specs[0].summary[0] == ("Level", "very high", WARM[4])
    assert "⚪ Soria: no recent reports" in app.ask("/report Soria", "--as-of", TODAY)


def test_a_place_that_lacks_the_latest_week_is_named(app, bulletin):
    late = weeks(RISING, end=TODAY - timedelta(weeks=1))
    write_winters(app, {"Lleida": weeks(RISING), "Girona": late}, **OFFICIAL)
    [line] = [line for line in bulletin("--pages", "0").highlights if "earlier period" in line]
    assert line.endswith(": Girona.")
