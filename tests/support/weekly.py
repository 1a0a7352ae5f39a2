"""Made-up weekly seasons, with real dates so that holidays fall where they do."""

import math
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core import compute_figures
from core.indicators.catalogue import Bands
from core.model.counts import Region
from tests.support.tables import counts_of, write_rows

# A Sunday, and the first of a season. 52 weeks on, a season starts one day earlier in the year.
AUGUST = date(2021, 8, 8)


def week(number):
    return AUGUST + timedelta(weeks=number)


def season(peak, at=27, width=4, floor=20):
    """52 weeks with one wave. Week 27 is in mid-February."""
    return [round(floor + (peak - floor) * math.exp(-(((n - at) / width) ** 2) / 2)) for n in range(52)]


def seasons(*peaks, **shape):
    return [count for peak in peaks for count in season(peak, **shape)]


def weekly(*rows, start=AUGUST, place=None, step=7, **settings):
    counts = replace(counts_of(*rows, step=step, **settings), start=start)
    return replace(counts, regions=(Region(place, 100_000),)) if place else counts


def seasonal(*rows, as_of=None, holidays="none", level_bands=None, **settings):
    counts = weekly(*rows, **settings)
    return compute_figures(
        counts, as_of, bands=Bands(), seasonal=True, holidays=holidays, level_bands=level_bands
    )


def last(figures, name, row=0):
    value = figures.values[name][row, figures.latest[row]]
    return None if np.isnan(value) else float(value)


def write_weeks(path, series, first=0):
    rows = [
        [week(first + n), place, count, 1_000_000]
        for place, own in series.items()
        for n, count in enumerate(own)
    ]
    return write_rows(path, "date,region,cases,population", [row for row in rows if row[2] is not None])


def first_reported(final, weeks, shares=(0.7, 0.9)):
    """The first `weeks` of a series as they stand when the newest have only these shares of their cases."""
    known = list(final[:weeks])
    for back, share in enumerate(shares, 1):
        known[-back] = round(known[-back] * share)
    return known


def write_versions(path, series, versions, shares=(0.7, 0.9)):
    """A version is named by its number of weeks, and comes out four days after the last of them."""
    rows = [
        [week(weeks - 1) + timedelta(4), week(n), place, count, 1_000_000]
        for weeks in versions
        for place, final in series.items()
        for n, count in enumerate(first_reported(final, weeks, shares))
    ]
    return write_rows(path, "as_of,date,region,cases,population", rows)


def follow_flu(app, *places, **settings):
    flu = {"title": "Influenza", "sources": [{"location": "flu.csv"}], **settings}
    app.configure(datasets={"flu": flu})
    app.subscribe(places, "terminal:local")


def run_week(app, number):
    """Runs the job four days after that week."""
    return app("run", "--as-of", week(number) + timedelta(4)).out


def news(app, weeks):
    """Maps each week that brought a message to its first line."""
    lines = {number: run_week(app, number).splitlines()[0] for number in weeks}
    return {number: line for number, line in lines.items() if not line.startswith("Events")}
