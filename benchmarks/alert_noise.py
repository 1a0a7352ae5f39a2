"""How noisy, and how prompt, the shipped rules are beside bare thresholds.

Usage: python -m benchmarks.alert_noise HUB_FOLDER

The folder holds the European COVID-19 Forecast Hub's truth_jhu_daily_cases.csv.gz and locations.csv.
"""

import sys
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
    """The bare rules on the counts as published, and the shipped rules as the bot runs them."""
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


def main(folder: Path) -> None:
    bare, shipped = backtests(folder)
    print(f"{len(bare.days)} countries, {SINCE} to {UNTIL}")
    plain = {rule.name: bare.score(rule) for rule in bare.rules}
    for rule in shipped.rules:
        score = shipped.score(rule)
        share = score.share_reversed or 0
        print(f"{rule.name}: {score.notices} notices, {score.reversed} reversed ({share:.1%})")
        if beside := plain.get(rule.name):
            print(
                f"  bare: {beside.notices} notices, {beside.reversed} reversed ({beside.share_reversed:.1%})"
            )
            print(f"  the shipped rule sends {score.notices / beside.notices:.1%} as many")
    spells = announced(bare, shipped)
    print(f"Long spells announced within a day: {sum(spells)} of {len(spells)} ({np.mean(spells):.1%})")
    print(f"Notices of silence: {shipped.score(None).notices}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
