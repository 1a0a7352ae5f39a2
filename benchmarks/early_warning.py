"""How far ahead of an EPG above 100 the early warning comes, and how often it comes true.

Usage: python -m benchmarks.early_warning HUB_FOLDER

The folder holds the European COVID-19 Forecast Hub's truth_jhu_daily_cases.csv.gz and locations.csv.
"""

import sys
from datetime import date, timedelta
from pathlib import Path

import numpy as np

from benchmarks.alert_noise import SINCE, UNTIL, backtests, long_spells
from core.indicators.figures import Figures
from rules.tools.backtest import Backtest

RULE, ALERT = "epg-early-warning", "epg-high"
LEAST_LEAD, MOST_LEAD = 3, 21
COMES_TRUE_WITHIN = 14
# Settings were chosen on the days up to this one.
LAST_TUNED = date(2021, 10, 31)


def lead(shipped: Backtest, region: str, first: date) -> int:
    """The days since the warning that was on when a spell began. One left from long before is no warning."""
    spells = shipped.spells.get((RULE, region), ())
    days = max(((first - on).days for on, off in spells if on <= first <= off), default=0)
    return days if days <= MOST_LEAD else 0


def alerted(shipped: Backtest, region: str, first: date) -> bool:
    """Whether the alert was still on from an earlier spell, which leaves nothing to warn of."""
    spells = shipped.spells.get((ALERT, region), ())
    return any(on <= first - timedelta(LEAST_LEAD) and first < off for on, off in spells)


def came_true(figures: Figures, region: str, day: date) -> bool:
    column = figures.counts.column(day)
    epg = figures.values["epg"][figures.counts.rows[region]]
    return bool((epg[column + 1 : column + 1 + COMES_TRUE_WITHIN] > 100).any())


def share(hits: list[bool]) -> str:
    return f"{sum(hits)} of {len(hits)} ({np.mean(hits):.0%})" if hits else "none"


def report(published: Figures, shipped: Backtest, since: date, until: date) -> None:
    spells = [
        (region, first)
        for region in shipped.days
        for first in long_spells(published, region)
        if since <= first <= until
    ]
    leads = [lead(shipped, *spell) for spell in spells]
    fresh = [days for days, spell in zip(leads, spells, strict=True) if not alerted(shipped, *spell)]
    warnings = [
        e for e in shipped.events if e.rule == RULE and e.kind == "firing" and since <= e.date <= until
    ]
    true = [came_true(shipped.figures, event.region, event.date) for event in warnings]
    warned = [days >= LEAST_LEAD for days in leads]
    print(f"{since} to {until}")
    print(f"  Long spells warned of {LEAST_LEAD} to {MOST_LEAD} days ahead: {share(warned)}")
    print(f"    of those that began with {ALERT} off: {share([n >= LEAST_LEAD for n in fresh])}")
    if fresh:
        print(f"    their median lead: {np.median(fresh):g} days")
    print(f"  Warnings that came true within {COMES_TRUE_WITHIN} days: {share(true)}")


def main(folder: Path) -> None:
    bare, shipped = backtests(folder)
    print(f"{len(shipped.days)} countries")
    for since, until in ((SINCE, UNTIL), (SINCE, LAST_TUNED), (LAST_TUNED + timedelta(1), UNTIL)):
        report(bare.figures, shipped, since, until)
    score = shipped.score(next(rule for rule in shipped.rules if rule.name == RULE))
    print(f"{score.notices} notices, {score.reversed} reversed within a week ({score.share_reversed:.1%})")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
