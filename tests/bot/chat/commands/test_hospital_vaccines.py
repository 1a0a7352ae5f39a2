"""/hospital and /vaccines."""

import pytest

from tests.support.charts import ONE_STALE_OF_THREE, ask_on_day, write_cases_with
from tests.support.tables import day


def test_hospital_figures_and_their_age(app, specs):
    rows = [(day(n), "Lleida", 5, 200_000, 100, 20 if n < 35 else 30) for n in range(40)]
    write_cases_with(app, "hospital,icu", rows + [(day(n), "Soria", 5, 200_000, "", "") for n in range(40)])
    reply = ask_on_day(app, "/hospital Lleida")
    for text in (
        "30 patients in intensive care, rising",
        "100 (50.0 per 100,000)",
        "150.0 per million",
        "+50%",
    ):
        assert text in reply
    assert specs[0].panels[1].traces[0].y[-6:] == (20, 30, 30, 30, 30, 30)
    assert "⚪ Lleida: no recent reports" in ask_on_day(app, "/hospital Lleida", 70)
    assert "no hospital figures for Soria. I do for these:\n  [Lleida]" in ask_on_day(app, "/hospital Soria")
    assert "need a source of people vaccinated" in ask_on_day(app, "/vaccines Lleida")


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
    app.data(ONE_STALE_OF_THREE)
    reply = ask_on_day(app, f"/vaccines {words}")
    assert expected in reply
    assert ("💉" in reply) == ("Give" not in expected)
