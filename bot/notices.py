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
from bot.store.chats import Known, Told, ToldChanges
from rules.engine import hidden_by
from rules.rule import Rule
from rules.state import SILENCE, Event, Kind, Reason, Status

# A silence that began longer ago than this is no news to a chat that has been told nothing.
_RECENT_DAYS = 14


@dataclass(frozen=True)
class Notice:
    rule: str
    region: str
    kind: Kind | Literal["removed"]
    day: date
    # For a change: the levels it went from and to.
    before: int = 0
    after: int = 0
    # For an alert that ended: the day it fired, whether it did both between two runs, and why it ended.
    fired: date = date.min
    unannounced: bool = False
    reason: Reason | None = None


@dataclass(frozen=True)
class Update:
    """One chat's notices, what it knows after them, and what to go back to if they never arrive."""

    notices: list[Notice]
    after: ToldChanges
    before: ToldChanges


def is_recent(silence: Status, dataset: Dataset) -> bool:
    return (dataset.figures.today - silence.since).days <= _RECENT_DAYS


class News:
    """One run's outcome for one dataset."""

    def __init__(self, dataset: Dataset, rules: Sequence[Rule], events: Iterable[Event]) -> None:
        self._dataset = dataset
        self._rules = {rule.name: rule for rule in rules}
        self._events: dict[tuple[str, str], list[Event]] = defaultdict(list)
        for event in events:
            self._events[event.rule, event.region].append(event)
        self._current: dict[str, bool] = {}

    def for_chat(self, regions: set[str], told: Told, *, muted: bool = False) -> Update:
        # A place that has left the data may be missing from `regions` for that reason alone.
        regions = regions | {region for _, region in told if region not in self._dataset.figures.counts.rows}
        update = Update([], {key: None for key in told if key[1] not in regions}, {})
        keys = {(rule, region) for rule in (*self._rules, SILENCE) for region in regions}
        for key in sorted(keys | told.keys() - update.after.keys()):
            known = told.get(key) or self._moved_from(key)
            notice = None if muted else self._notice(key, known, told)
            if notice:
                update.notices.append(notice)
            if notice and notice.kind != "reminder":
                update.before[key] = known
                update.after[key] = Known(notice.day) if notice.kind in ("firing", "stale") else None
            elif known and known.level is not None:
                # A move that cannot be told now is kept, and one that has come to nothing is dropped.
                update.after[key] = known if muted or not self._is_current(key[1]) else None
        return update

    def _moved_from(self, key: tuple[str, str]) -> Known | None:
        first = next((event for event in self._events.get(key, ()) if event.kind == "changed"), None)
        return Known(first.date, first.before) if first else None

    def _notice(self, key: tuple[str, str], known: Known | None, told: Told) -> Notice | None:
        status, today = self._dataset.state.get(key), self._dataset.figures.today
        if key[0] == SILENCE:
            return self._silence(key[1], told)
        if known and known.level is None and (status is None or status.watches):
            return Notice(*key, "removed", today)
        # A run for an earlier day has figures that do not go with the state.
        if status is None or status.judged > today or not self._is_current(key[1]):
            return None
        if not status.watches:
            return self._alert(key, status, known.since if known and known.level is None else None)
        if known and known.level is not None and self._rules[key[0]].reports(known.level, status.level):
            return Notice(*key, "changed", status.since, known.level, status.level)
        return None

    def _is_current(self, region: str) -> bool:
        if region not in self._current:
            self._current[region] = self._dataset.is_current(region)
        return self._current[region]

    def _silence(self, region: str, told: Told) -> Notice | None:
        key = SILENCE, region
        status = self._dataset.state.get(key)
        if status is None or status.judged > self._dataset.figures.today:
            return None
        if key in told:
            resumed = not status.firing and self._is_current(region)
            return Notice(*key, "resumed", status.since) if resumed else None
        concerned = key in self._events or any((rule, region) in told for rule in self._rules)
        if status.firing and (concerned or is_recent(status, self._dataset)):
            return Notice(*key, "stale", status.since)
        return None

    def _alert(self, key: tuple[str, str], status: Status, told_since: date | None) -> Notice | None:
        events = self._events.get(key, [])
        if status.firing:
            return self._on(key, status, told_since)
        if told_since:
            return Notice(*key, "resolved", status.since, fired=told_since, reason=status.reason)
        if fired := [event.date for event in events if event.kind == "firing"]:
            ended = events[-1]
            return Notice(
                *key, "resolved", ended.date, fired=fired[-1], unannounced=True, reason=ended.reason
            )
        return None

    def _on(self, key: tuple[str, str], status: Status, told_since: date | None) -> Notice | None:
        rules = list(self._rules.values())
        if status.hidden or hidden_by(self._rules[key[0]], key[1], rules, self._dataset.state):
            return None
        if told_since != status.since:
            return Notice(*key, "firing", status.since)
        due = any(event.kind == "reminder" for event in self._events.get(key, ()))
        return Notice(*key, "reminder", status.since) if due else None
