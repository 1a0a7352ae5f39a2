"""Counts by month, and counts whose population changes."""

import calendar
from dataclasses import replace
from datetime import date

import numpy as np

from core.model.counts import Validators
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


def serve(app, monkeypatch, counts, title="Dengue"):
    """Make the configured source give these counts."""
    regions = tuple(replace(region, source="Office") for region in counts.regions)
    counts = replace(counts, regions=regions, validators=Validators(digest=str(counts.end)))
    monkeypatch.setattr("bot.datasets.sources.read", lambda *_: counts)
    (app.folder / "cases.csv").touch()
    app.configure(datasets={"own": {"title": title, "sources": [{"location": "cases.csv"}]}})
