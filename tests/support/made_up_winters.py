"""Made-up seasons: three winters that peak at 1,000 a week in mid-January, and then a fourth."""

import math
from datetime import date, timedelta

from tests.support.tables import write_rows

# A Sunday in February of the fourth winter, clear of any holiday.
TODAY = date(2024, 2, 11)
_FIRST = date(2020, 8, 2)
RISING = [300, 450, 700, 1100, 1700, 2600]
PASSED = [400, 700, 900, 600, 350, 200]
QUIET = [12, 12, 12, 12, 12, 12]


def usual_week(day):
    weeks_from_peak = min(abs((day - date(year, 1, 15)).days) for year in range(2020, 2026)) / 7
    return round(10 + 990 * math.exp(-((weeks_from_peak / 4) ** 2)))


def weeks(latest, *, end=TODAY, first=_FIRST):
    """Each Sunday's figure. The fourth winter is quiet until its `latest` weeks."""
    days = [first + timedelta(weeks=n) for n in range((end - first).days // 7 + 1)]
    figures = [usual_week(day) if day < date(2023, 8, 1) else 12 for day in days]
    return dict(zip(days, figures[: -len(latest)] + latest, strict=True))


def write_winters(app, places, *, daily=False, source=None, **settings):
    """`places` maps each name to its weeks. With settings for the `source`, they are rates and not counts."""
    rows = [
        (day - timedelta(back), place, round(figure / 7) if daily else figure, 100_000)
        for place, own in places.items()
        for day, figure in own.items()
        for back in range(7 if daily else 1)
    ]
    write_rows(
        app.folder / "flu.csv", f"date,region,{'rate' if source else 'cases'},population", sorted(rows)
    )
    sources = [{"location": "flu.csv", **(source | {"columns": {"rate": "rate"}} if source else {})}]
    app.configure(datasets={"flu": {"title": "Influenza", "sources": sources, "seasonal": True, **settings}})
