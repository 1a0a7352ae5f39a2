"""What messages say about intensive care, especially when its figures are missing."""

import pytest

from tests.support.tables import day, write_rows

pytestmark = pytest.mark.usefixtures("undrawn")


def wards(app, patients, beds=100):
    rows = [(day(n), "Lleida", 5, 1_000_000, count, beds) for n, count in enumerate(patients)]
    write_rows(app.folder / "cases.csv", "date,region,cases,population,icu,icu_beds", rows)
    app.subscribe(["Lleida"], "terminal:local")


@pytest.mark.parametrize(
    ("beds", "reason"), [(100, "54.0%, above 25 since 21 March"), (None, "54.0, above 30 since 21 March")]
)
def test_the_alert_gives_the_figure_that_fired_it(app, beds, reason):
    wards(app, [12] * 20 + [54] * 5, beds)
    assert reason in app.run(24).out


def test_an_alert_whose_figures_have_stopped_says_so(app):
    wards(app, [54] * 20 + [None] * 30)
    assert "stays on" not in app.run(19).err
    assert "icu-high stays on in Lleida" in app.run(49).err
    assert "“intensive care under pressure” was last checked on 27 March" in app.ask("/risk Lleida")
    assert "% of A14" not in app.ask("/hospital Lleida")


def test_the_trend_of_cases_is_not_put_beside_beds(app):
    wards(app, range(40, 65))
    assert "Share of ICU beds 64.0% (alert “intensive care under pressure”)" in app.ask(
        "/top icu_bed_share", "--as-of", day(24)
    )


def test_an_unknown_change_is_not_counted_as_not_filling(app):
    wards(app, [10] * 13 + [None] * 11 + [200])
    app("report", "--as-of", day(24), "--pages", 0, "--out", "page.html")
    page = (app.folder / "page.html").read_text(encoding="utf-8")
    assert "Patients in ICU" in page
    assert "is filling in 0" not in page
