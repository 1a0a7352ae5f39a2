"""The outbreak signals that are on, across diseases and regions, with the most unusual first."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from bot.alerts.audience import is_personal
from bot.alerts.parts import is_told_by_parts
from bot.datasets.dataset import Dataset
from core.indicators.outbreaks.signals import Signal
from core.regions.groups import place_and_group
from rules.rule import Rule


@dataclass(frozen=True)
class OpenSignal:
    dataset: Dataset
    region: str
    since: date
    # The region's latest day. An alert stays on for some weeks after that has stopped being unusual.
    signal: Signal


def open_signals(dataset: Dataset, rules: Sequence[Rule], regions: Iterable[str]) -> list[OpenSignal]:
    """Those of the regions that have current figures and an outbreak rule on, with each outbreak once."""
    figures, places = dataset.figures, dataset.places
    names = [rule.name for rule in rules if rule.finds_outbreaks and not is_personal(rule.name)]
    statuses = ((region, dataset.state.get((name, region))) for region in regions for name in names)
    on = {r: status.since for r, status in statuses if status and status.firing and dataset.is_current(r)}
    # A place's line names the group that carries its excess, so that group needs no line of its own.
    on = {r: since for r, since in on.items() if not (places.is_group(r) and place_and_group(r)[0] in on)}
    shown = [region for region in on if not is_told_by_parts(region, on, figures)]
    rows = np.array([figures.counts.rows[region] for region in shown], np.int64)
    found = figures.signals.of(rows, figures.latest[rows])
    return [OpenSignal(dataset, r, on[r], signal) for r, signal in zip(shown, found, strict=True)]


def ranked(signals: Iterable[OpenSignal]) -> list[OpenSignal]:
    return sorted(signals, key=lambda one: (-np.nan_to_num(one.signal.score), one.dataset.name, one.region))
