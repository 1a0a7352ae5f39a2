"""Who is to hear what.

A chat's news is the difference between the alerts it was told of and those firing now. That one rule covers
the first run, a new subscriber, a new rule and skipped days, and it makes a repeated run say nothing.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from bot.datasets import Dataset
from bot.store.chats import Told, ToldChanges
from rules.engine import Event
from rules.rule import Rule


@dataclass(frozen=True)
class Notice:
    rule: str
    region: str
    kind: Literal["firing", "resolved", "changed", "removed"]
    day: date
    # For a change: the levels it went from and to.
    before: int = 0
    after: int = 0
    # For an alert that ended: the day it fired, and whether it did both between two runs.
    fired: date = date.min
    unannounced: bool = False


class News:
    """One run's outcome for one dataset."""

    def __init__(self, dataset: Dataset, rules: Sequence[Rule], events: Iterable[Event]) -> None:
        self._dataset = dataset
        self._rules = rules
        self._events: dict[tuple[str, str], list[Event]] = defaultdict(list)
        for event in events:
            self._events[event.rule, event.region].append(event)
        self._current: dict[str, bool] = {}

    def for_chat(self, regions: set[str], told: Told) -> tuple[list[Notice], ToldChanges]:
        """A chat's notices, and how they change what it has been told."""
        notices = []
        changes: ToldChanges = {
            (rule, region): None
            for rule, region in told
            if region not in regions and region in self._dataset.figures.counts.rows
        }
        keys = {(rule.name, region) for rule in self._rules for region in regions} | told.keys()
        for key in sorted(keys):
            if (
                key[1] in regions
                and self._is_current(key[1])
                and (notice := self._notice(key, told.get(key)))
            ):
                notices.append(notice)
                changes[key] = notice.day if notice.kind == "firing" else None
        return notices, changes

    def _is_current(self, region: str) -> bool:
        if region not in self._current:
            self._current[region] = self._dataset.is_current(region)
        return self._current[region]

    def _notice(self, key: tuple[str, str], told_since: date | None) -> Notice | None:
        status, events = self._dataset.state.get(key), self._events.get(key, [])
        if told_since and (status is None or status.watches):
            return Notice(*key, "removed", self._dataset.figures.today)
        # A run for an earlier day has figures that do not go with the state.
        if status is None or status.judged > self._dataset.figures.today:
            return None
        if status.firing:
            return None if told_since == status.since else Notice(*key, "firing", status.since)
        if told_since:
            return Notice(*key, "resolved", status.since, fired=told_since)
        if status.watches and events and events[0].before != status.level:
            return Notice(*key, "changed", status.since, events[0].before, status.level)
        if not status.watches and len(events) > 1:
            return Notice(*key, "resolved", status.since, fired=events[-2].date, unannounced=True)
        return None
