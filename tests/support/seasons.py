"""How early, and how often, the shipped seasonal rule fires in each winter of a dataset."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from core import Source, combine, compute_figures, read_source
from rules import load_rules
from rules.tools.backtest import Backtest, backtest

RULE = "season-start"
FIRST_WINTER = 2022
# An alert counts as in time if it comes at least this many weeks before the peak.
IN_TIME = 3


@dataclass(frozen=True)
class Season:
    year: int
    # For each region with data: the weeks from the alert to the peak, or None if it was not on by then.
    leads: list[int | None]
    alerts: int
    alerts_in_summer: int

    @property
    def in_time(self) -> int:
        return sum(lead is not None and lead >= IN_TIME for lead in self.leads)


def seasons(locations: list[str]) -> list[Season]:
    counts = combine([read_source(Source(location)) for location in locations])
    run = backtest(load_rules(), compute_figures(counts, seasonal=True))
    return [_season(run, year) for year in range(FIRST_WINTER, counts.end.year)]


def _season(run: Backtest, year: int) -> Season:
    counts, summer, first, last = (
        run.figures.counts,
        date(year, 6, 1),
        date(year, 9, 1),
        date(year + 1, 5, 31),
    )
    start = counts.column(first) + 1
    leads, alerts = [], []
    for region, row in counts.rows.items():
        weeks = counts.variable("cases")[row, start : counts.column(last) + 1]
        if np.isnan(weeks).mean() < 1 / 3:
            peak, spells = counts.day(start + int(np.nanargmax(weeks))), run.spells.get((RULE, region), [])
            leads.append(
                next(((peak - on).days // 7 for on, off in spells if first <= on <= peak < off), None)
            )
            alerts += [on for on, _ in spells if summer <= on <= last]
    return Season(year, leads, sum(day >= first for day in alerts), sum(day < first for day in alerts))
