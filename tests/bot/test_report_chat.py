"""/map, /compare aligned, /report, /hospital and /vaccines. A flat N cases a day is an EPG of 14 N."""

import io
from datetime import timedelta

import numpy as np
import pytest
from PIL import Image

from bot.charts import render
from bot.charts.palette import UNKNOWN, WARM
from bot.charts.panels import projection
from bot.charts.specs import RankingChart
from core.ingest.geojson import read_features
from tests.support.shapes import feature, geojson, in_a_row, square
from tests.support.tables import day

PLACES = {"Lleida": [20] * 40, "Girona": [1] * 40, "Soria": [1] * 20}


def settle(app, **settings):
    app.configure(datasets={"covid": app.settings["datasets"]["covid"] | settings})


def ask(app, text, number=39):
    return app.ask(text, "--as-of", day(number))


@pytest.fixture
def specs(monkeypatch):
    """What each chart was asked to show."""
    seen = []
    monkeypatch.setattr(render, "draw", lambda spec: seen.append(spec) or b"")
    return seen


def write_rows(app, header, rows):
    lines = [f"date,region,cases,population,{header}", *(",".join(map(str, row)) for row in rows)]
    (app.folder / "cases.csv").write_text("\n".join(lines) + "\n")


def test_a_map_paints_each_region_by_its_risk_and_a_silent_one_grey(app):
    app.data(PLACES)
    (app.folder / "map.geojson").write_bytes(in_a_row(*PLACES))
    settle(app, boundaries="map.geojson")
    assert "Highest EPG: Lleida" in ask(app, "/map")
    [path] = (app.folder / "charts").iterdir()
    picture = Image.open(io.BytesIO(path.read_bytes())).convert("RGB")
    across = [picture.getpixel((x, picture.height * 2 // 5)) for x in (230, 540, 850)]
    assert [f"#{bytes(pixel).hex()}" for pixel in across] == [WARM[4], WARM[0], UNKNOWN]


def test_boundaries_are_downloaded_once_and_never_by_a_plain_daily_job(app, web, specs):
    app.data(PLACES)
    web.files["map"] = in_a_row("Lleida", "Soria")
    settle(app, boundaries=f"{web.url}/map")
    assert (app.run(39).code, web.requests) == (0, [])
    assert "Not on the map: Girona" in ask(app, "/map a14")
    ask(app, "/map rho7")
    assert len(web.requests) == 1
    assert [spec.panels[0].title[:3] for spec in specs] == ["A14", "ρ7:"]


def test_without_usable_boundaries_the_ranking_is_drawn(app, web, specs):
    app.data(PLACES)
    assert "I have no boundaries" in ask(app, "/map")
    web.files["map"] = b"<html>Sign in</html>"
    settle(app, boundaries=f"{web.url}/map")
    assert ["could not read the boundaries" in ask(app, "/map") for _ in range(2)] == [True, True]
    assert ([type(spec) for spec in specs], len(web.requests)) == ([RankingChart] * 3, 1)
    assert not list(app.folder.glob("*.boundaries/*"))


def test_the_frame_spans_the_180th_meridian_and_leaves_distant_parts_out():
    near = [feature(square(x, -1, 2)) for x in (174, 176, 178, -180)]
    with_colony = feature(square(-178, -1, 2), square(-140, 30))
    shapes = [f.shape for f in read_features(geojson(*near, with_colony, feature(square(120, 0))))]
    layout = projection.lay_out(shapes)
    assert np.degrees(layout.frame[1] - layout.frame[0]) == pytest.approx([10, 2], rel=0.02)
    assert layout.outlying == (5,)


def test_like_waves_nine_days_apart_coincide_once_aligned(app, specs):
    wave = [round(5 * 1.2**n) for n in range(20)] + [160] * 20
    app.data({"Lleida": [5] * 20 + wave, "Girona": [5] * 29 + wave[:-9], "Soria": [5] * 60})
    plain = ask(app, "/compare Lleida, Girona, Soria", 59)
    reply = ask(app, plain.partition("[Align their waves] ")[2].splitlines()[0], 59)
    assert "9 days later" in reply
    assert "Soria: no wave" in reply
    lleida, girona = (dict(zip(trace.x, trace.y, strict=True)) for trace in specs[-1].panels[0].traces)
    assert [lleida[x] for x in range(-5, 15)] == [girona[x] for x in range(-5, 15)]
    assert "Fewer than two" in ask(app, "/compare Soria, Girona alineadas", 59)


def test_a_control_measure_is_drawn_where_it_applies_and_stays_text(app, monkeypatch):
    figures = []
    monkeypatch.setattr("bot.charts.phone.sheet.Sheet.png", lambda sheet: figures.append(sheet.figure) or b"")
    app.data(PLACES | {"Soria": [2] * 40})
    measures = [
        {"date": str(day(30)), "label": r"Curfew $\oops$", "regions": "Catalonia"},
        {"date": str(day(45)), "label": "Still to come"},
    ]
    settle(app, control_measures=measures)
    for command in ("/country Lleida", "/country Soria", "/compare Soria, Girona"):
        ask(app, command)
    figures[0].canvas.draw()
    labels = [[(t.get_text(), t.get_position()[0]) for t in figure.axes[0].texts] for figure in figures]
    at = day(30).toordinal()
    assert labels == [[(r"Curfew $\oops$", at)], [], [(r"Curfew $\oops$ (Girona)", at)]]


def test_a_report_has_eight_panels_and_estimates_by_the_configured_lethality(app, specs):
    write_rows(app, "deaths", [(day(n), "Lleida", 50, 100_000, 2) for n in range(80)])
    settle(app, assumptions={"lethality": 0.02})
    reply = ask(app, "/report Lleida", 79)
    # Two deaths a day at 2% are 100 infections, of which 50 are reported.
    for text in ("A14: 700", "Estimated EPG: 1,400", "50% were diagnosed", "2% of infections end in death"):
        assert text in reply
    assert len(specs[0].panels) == 8


def test_a_silent_regions_report_has_no_colour_level_or_forecast(app, specs):
    app.data(PLACES)
    assert "⚪ Soria: no recent reports" in ask(app, "/report Soria")
    [spec] = specs
    assert {colour for _, _, colour in spec.summary} == {""}
    assert "Risk" not in [label for label, _, _ in spec.summary]
    assert not any(panel.bands or "dashed" in [t.kind for t in panel.traces] for panel in spec.panels)


@pytest.mark.parametrize("language", ["es", "ca"])
def test_a_report_is_drawn_for_a_phone_whatever_the_name(app, language):
    app.data({r"$\frac{$ <b>": [7] * 40})
    ask(app, f"/settings language {language}")
    ask(app, r"/report $\frac{$ <b>")
    [path] = (app.folder / "charts").iterdir()
    width, height = Image.open(io.BytesIO(path.read_bytes())).size
    assert width == 1080 < height < 3000


def test_hospital_figures_and_their_age(app, specs):
    rows = [(day(n), "Lleida", 5, 200_000, 100, 20 if n < 35 else 30) for n in range(40)]
    write_rows(app, "hospital,icu", rows + [(day(n), "Soria", 5, 200_000, "", "") for n in range(40)])
    reply = ask(app, "/hospital Lleida")
    for text in (
        "30 patients in intensive care, rising",
        "100 (50.0 per 100,000)",
        "150.0 per million",
        "+50%",
    ):
        assert text in reply
    assert specs[0].panels[1].traces[0].y[-6:] == (20, 30, 30, 30, 30, 30)
    assert "⚪ Lleida: no recent reports" in ask(app, "/hospital Lleida", 70)
    assert "no hospital figures for Soria. I do for these:\n  [Lleida]" in ask(app, "/hospital Soria")
    assert "need a source of people vaccinated" in ask(app, "/vaccines Lleida")


def test_vaccines_in_catalonia_come_with_their_assumptions(app, real, specs):
    app.sources(real / "dadescovid/catalunya_diari_2021-09.csv.gz", real / "ine/poblacion_ccaa_edad_sexo.csv")
    settle(app, assumptions={"full_efficacy": 0.8, "first_dose_efficacy": 0.6})
    reply = app.ask("/vaccines Catalonia", "--as-of", day(0) + timedelta(87))
    for text in (
        "have had a first dose",
        "\n80+: ",
        "\nDeaths: ",
        "one dose prevents 60% and the full course 80%",
    ):
        assert text in reply
    without, seen = specs[0].panels[-1].traces
    assert without.y[-1] > 2 * seen.y[-1]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("booths 30000 60", "11 booths\nOne dose each for 30,000 people in 60 days keeps 10.4"),
        ("puestos 30.000 50 7,5 12,5", "needs 6 booths"),
        ("booths 48 1", "needs 1 booth\n"),
        *(
            (f"booths {bad}", "Give the people and the days")
            for bad in ("", "9 0", "nan 3", "9 9 9 25", "-1 5")
        ),
    ],
)
def test_booths(app, words, expected):
    app.data(PLACES)
    reply = ask(app, f"/vaccines {words}")
    assert expected in reply
    assert ("💉" in reply) == ("Give" not in expected)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"assumptions": {"lethality": 5}}, "lethality is a share"),
        ({"control_measures": [{"date": "25/10", "label": "Curfew"}]}, "not a date"),
        ({"report": {"out": "bulletin.docx"}}, "should end in .pdf or .html"),
    ],
)
def test_a_bad_setting_is_named(app, settings, cause):
    settle(app, **settings)
    outcome = app("indicators")
    assert (outcome.code, cause in outcome.err) == (2, True)
