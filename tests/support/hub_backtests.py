"""Backtests on the European COVID-19 Forecast Hub's counts, and measures of how prompt their alerts are."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np

from core import Source, combine, compute_figures, read_source
from core.indicators.figures import Figures
from rules import load_rules
from rules.rule import Rule
from rules.tools.backtest import Backtest, backtest

SINCE, UNTIL = date(2020, 3, 2), date(2022, 3, 5)
LONG_SPELL = 14
BARE = [
    Rule.model_validate({"name": "epg-high", "when": "epg > 100"}),
    Rule.model_validate({"name": "degree-change", "on_change": "degree"}),
]


def backtests(folder: Path) -> tuple[Backtest, Backtest]:
    """Backtests the bare rules on the counts as published, and the shipped rules on the repaired counts."""
    cases = Source(
        str(folder / "truth_jhu_daily_cases.csv.gz"), columns={"region": "location", "cases": "value"}
    )
    populations = Source(str(folder / "locations.csv"), columns={"region": "location"})
    counts = combine([read_source(cases), read_source(populations)])
    countries = [region.id for region in counts.regions if not region.parts]
    return (
        backtest(BARE, compute_figures(counts, UNTIL, raw=True), SINCE, countries),
        backtest(load_rules(), compute_figures(counts, UNTIL), SINCE, countries),
    )


def long_spells(published: Figures, region: str) -> list[date]:
    """The first day of each run of LONG_SPELL days or more with an EPG above 100."""
    above = published.values["epg"][published.counts.rows[region]] > 100
    edges = np.flatnonzero(np.diff(above, prepend=False, append=False)).reshape(-1, 2)
    return [published.counts.day(first) for first, end in edges if end - first >= LONG_SPELL]


def announced(bare: Backtest, shipped: Backtest) -> list[bool]:
    """For each long spell, whether the alert was on by its second day."""
    return [
        any(on <= first + timedelta(1) and first < off for on, off in shipped.spells["epg-high", region])
        for region in bare.days
        for first in long_spells(bare.figures, region)
    ]


WARNING = "epg-early-warning"
MOST_LEAD = 21
COMES_TRUE_WITHIN = 14


def lead(shipped: Backtest, region: str, first: date) -> int:
    """Returns the days by which a warning preceded a spell, or 0 if there was none or it was too old."""
    spells = shipped.spells.get((WARNING, region), ())
    days = max(((first - on).days for on, off in spells if on <= first <= off), default=0)
    return days if days <= MOST_LEAD else 0


def came_true(figures: Figures, region: str, day: date) -> bool:
    column = figures.counts.column(day)
    epg = figures.values["epg"][figures.counts.rows[region]]
    return bool((epg[column + 1 : column + 1 + COMES_TRUE_WITHIN] > 100).any())
