"""The chart of cases against their usual number."""

import io
from datetime import date

import pytest
from PIL import Image

from bot.charts.palette import UNUSUAL
from tests.support.outbreak_messages import NONE, STEADY, Office


def test_it_has_the_counts_the_expectation_and_the_bound(app, specs):
    Office(app).publish({"Berlin": [*STEADY, 41]})
    [spec] = specs
    assert spec.frame.title == "41 cases of salmonellosis in Berlin, where up to 9 would be usual"
    assert (spec.cases, spec.unusual) == ((4,) * 51 + (41,), (False,) * 51 + (True,))
    assert (spec.expected[-1], spec.bounds[-1]) == (pytest.approx(4), 9)


def test_a_late_alert_points_at_its_own_week(app, specs):
    Office(app).publish({"Berlin": [*STEADY, 41, 4, 3]})
    [spec] = specs
    assert (spec.days[spec.focus[1]], spec.label, spec.days[-1]) == (
        date(2024, 6, 3),
        "41",
        date(2024, 6, 17),
    )


def test_daily_data_are_drawn_as_totals_of_7_days(app, specs):
    Office(app, step=1).publish({"Berlin": [10] * 100 + [400]})
    assert specs[0].cases[-3:] == (70, 70, 460)


@pytest.mark.parametrize(
    ("title", "step", "counts", "marked"),
    [
        ("Measles", 7, [*NONE, 3], True),
        ("Measles", 7, NONE, False),
        ("Mumps", 1, [10] * 30 + [400], True),
        ("Mumps", 7, [4], False),
    ],
)
def test_only_unusual_periods_are_drawn_in_the_warning_colour(app, title, step, counts, marked):
    office = Office(app, title, step=step, follow=())
    office.publish({"Berlin": counts})
    office.ask("/risk Berlin")
    [path] = (app.folder / "charts").iterdir()
    picture = Image.open(io.BytesIO(path.read_bytes()))
    colours = {f"#{bytes(colour).hex()}" for _, colour in picture.getcolors(1 << 24)}
    assert (picture.size, UNUSUAL in colours) == ((1080, 1080), marked)
