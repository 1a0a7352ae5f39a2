"""Counts by month, and counts whose population changes."""

import calendar
from dataclasses import replace
from datetime import date

import numpy as np

from core.model.periods import MONTH
from tests.support.tables import counts_of

# A year of a disease that peaks in August, from January.
YEAR = [20, 18, 22, 30, 60, 150, 400, 600, 420, 200, 70, 30]


def month_end(year, month):
    """`month` may run past 12, into later years."""
    year, month = year + (month - 1) // 12, (month - 1) % 12 + 1
    return date(year, month, calendar.monthrange(year, month)[1])


def months_of(*rows, first=(2015, 1), **options):
    return replace(counts_of(*rows, step=MONTH, **options), start=month_end(*first))


def years(*sizes):
    return [round(size * cases) for size in sizes for cases in YEAR]


def with_populations(counts, *rows):
    """Each row has a region's population in every column."""
    regions = []
    for region, people in zip(counts.regions, rows, strict=True):
        history = tuple((counts.day(n), float(people[n])) for n in np.flatnonzero(np.diff(people, prepend=0)))
        regions.append(replace(region, population=history[-1][1], populations=history * (len(history) > 1)))
    return replace(counts, regions=tuple(regions))


def serve(app, counts, title="Dengue"):
    """Write these counts as the configured source's file."""
    unit, names = counts.regions[0].unit, [name for name in counts.series if name != "cumulative_cases"]
    rows = []
    for row, region in enumerate(counts.regions):
        for column in range(counts.width):
            day = counts.day(column)
            people = [n for since, n in region.populations if since <= day] or [region.population]
            rows.append([day, region.id, people[-1], *(counts.series[name][row, column] for name in names)])
    header = ["date", "region", "population", *("rate" if unit and n == "cases" else n for n in names)]
    (app.folder / "cases.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in [header, *rows]))
    source = {"location": "cases.csv", "publisher": "Office", "unit": unit or None}
    app.configure(datasets={"own": {"title": title, "sources": [source]}})
