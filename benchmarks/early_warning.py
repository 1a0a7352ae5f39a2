"""How far ahead of an EPG above 100 the early warning comes, and how often it comes true.

Usage: python -m benchmarks.early_warning HUB_FOLDER

The folder holds the European COVID-19 Forecast Hub's truth_jhu_daily_cases.csv.gz and locations.csv.
"""

import sys
from datetime import date, timedelta
from pathlib import Path

import numpy as np

from core.indicators.figures import Figures
from rules.tools.backtest import Backtest
from tests.support.hub_backtests import (
    COMES_TRUE_WITHIN,
    MOST_LEAD,
    SINCE,
    UNTIL,
    WARNING,
    backtests,
    came_true,
    lead,
    long_spells,
)

ALERT = "epg-high"
LEAST_LEAD = 3
# The rule's settings were tuned on data up to this day, so only later days are an independent test.
LAST_TUNED = date(2021, 10, 31)


def alerted(shipped: Backtest, region: str, first: date) -> bool:
    """Whether the alert was still on from an earlier spell, so that no warning was needed."""
    spells = shipped.spells.get((ALERT, region), ())
    return any(on <= first - timedelta(LEAST_LEAD) and first < off for on, off in spells)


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
        e for e in shipped.events if e.rule == WARNING and e.kind == "firing" and since <= e.date <= until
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
    score = shipped.score(next(rule for rule in shipped.rules if rule.name == WARNING))
    print(f"{score.notices} notices, {score.reversed} reversed within a week ({score.share_reversed:.1%})")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
