"""Each reason why an alert that the operator expects will not come."""

from collections.abc import Iterator, Sequence

import numpy as np
from sqlite_utils import Database

from bot.config import Config
from bot.datasets import Dataset
from bot.store import chats
from core.errors import quote, some_of
from core.repair import MEMORY
from rules.rule import Rule, rules_for


def blind_spots(
    db: Database, config: Config, rules: Sequence[Rule], datasets: Sequence[Dataset]
) -> Iterator[str]:
    for dataset in datasets:
        for problem in _in_dataset(dataset, rules_for(dataset.name, rules)):
            yield f"{dataset.name}: {problem}"
    for rule in rules:
        for unknown in sorted(set(rule.datasets) - config.datasets.keys()):
            yield f"Rule {rule.name}: there is no dataset {quote(unknown)}."
        misses = [rule.select(dataset.places)[1] for dataset in datasets if rule.covers(dataset.name)]
        for selector in rule.regions:
            if misses and all(selector in missed for missed in misses):
                yield f"Rule {rule.name}: {misses[0][selector]}"
    paused = chats.unreachable(db)
    for chat in sorted(paused.keys() & {subscription.to for subscription in config.subscriptions}):
        yield f"{chat} gets no alerts ({paused[chat]}). Any command sent from that chat resumes them."


def _in_dataset(dataset: Dataset, rules: Sequence[Rule]) -> Iterator[str]:
    figures, counts = dataset.figures, dataset.figures.counts
    if not counts.width:
        yield f"the data begin on {counts.start}, after the day asked for."
        return
    if (
        judged := max((status.judged for status in dataset.state.values()), default=figures.today)
    ) > figures.today:
        yield f"the rules have judged up to {judged}. To replay earlier days, use another `database`."
    current = [region for region in counts.regions if dataset.is_current(region.id)]
    if not current:
        yield "no region has recent reports, so nothing is sent as news."
    if unsized := [region.name for region in current if not region.population]:
        yield f"no population, and so no rates, for {some_of(unsized)}."
    if gaps := [f"{region.name} ({day})" for region in current if (day := _missing_day(dataset, region.id))]:
        yield f"a day without a count makes the 14-day figures unknown for {some_of(gaps)}."
    for rule in rules:
        # A dataset without bands has no degree or risk by design.
        unknown = [
            i.name for i in rule.indicators if not i.stepped and np.isnan(figures.values[i.name]).all()
        ]
        if unknown and not unsized:
            yield f"rule {rule.name} needs {some_of(unknown)}, which these data do not give."


def _missing_day(dataset: Dataset, region: str) -> str | None:
    figures, counts = dataset.figures, dataset.figures.counts
    row = counts.rows[region]
    missing = np.isnan(figures.cases[row, : figures.latest[row] + 1])
    # Days before a region's first report are not missing.
    recent = [
        c
        for c in np.flatnonzero(missing)[-1:]
        if len(missing) - c <= MEMORY // counts.step and not missing[:c].all()
    ]
    return counts.day(recent[0]).isoformat() if recent else None
