"""Telling the admins of counts that are set aside as backlogs, since one may be an outbreak instead."""

import logging
from collections.abc import Collection, Iterable
from datetime import date, datetime, timedelta

import numpy as np
from sqlite_utils import Database

from bot.clock import is_mistaken
from bot.config.settings import Config
from bot.datasets.dataset import Dataset
from bot.monitoring.admins import tell_admins
from bot.store import backlogs, history
from core.quality.repaired import MEMORY

log = logging.getLogger(__name__)

_MOST_LISTED = 10
_ADVICE = (
    "Such a count is left out of the figures, and is put back if the next report is high too. "
    "To stop this for a dataset, set `kind: outbreak` or `repairs: false`."
)


def tell_of_backlogs(db: Database, config: Config, datasets: Iterable[Dataset], now: datetime) -> None:
    """One notice for all that are new. It must be called before this run is recorded."""
    lines = [line for dataset in datasets for line in _new_in(db, dataset, now)]
    for line in lines:
        log.warning("%s", line)
    if lines:
        tell_admins(db, config, "set-aside", [*lines, _ADVICE], now)


def _new_in(db: Database, dataset: Dataset, now: datetime) -> list[str]:
    figures, counts = dataset.figures, dataset.figures.counts
    last_run = history.last_day_run(db, dataset.name) or figures.today
    # A run for an earlier day would tell of counts that have been put back since.
    if last_run > figures.today and not is_mistaken(last_run, figures.today, now):
        return []
    # Older counts were in no figure that the last run or this one could have sent.
    recent = counts.days > (min(last_run, figures.today) - timedelta(MEMORY)).toordinal()
    # The data's end counts too, so that runs under a clock that is far ahead forget nothing recent.
    backlogs.forget_until(db, dataset.name, min(last_run, figures.today, counts.end) - timedelta(MEMORY))
    cells = np.argwhere(figures.set_aside & recent).tolist()
    found = dict.fromkeys((counts.regions[row].id, counts.day(column)) for row, column in cells)
    new = [one for one in backlogs.record(db, dataset.name, found) if not _is_of_a_part(dataset, *one, found)]

    def published(region: str, day: date) -> float:
        return float(counts.variable("cases")[counts.rows[region], counts.column(day)])

    new.sort(key=lambda one: -published(*one))
    lines = [
        f"{dataset.name}: the count of {published(region, day):,.10g} in "
        f"{counts.regions[counts.rows[region]].name} on {day} is set aside as a backlog."
        for region, day in new[:_MOST_LISTED]
    ]
    if rest := len(new[_MOST_LISTED:]):
        lines.append(f"{dataset.name}: {rest:,} more {'counts are' if rest > 1 else 'count is'} set aside.")
    return lines


def _is_of_a_part(dataset: Dataset, whole: str, day: date, found: Collection[tuple[str, date]]) -> bool:
    parts = (*dataset.places.inside(whole), *dataset.places.groups_of(whole))
    return any((part, day) in found for part in parts)
