"""Who is to hear what.

A chat's news is the difference between what it was told and how things stand now. That one rule covers the
first run, a new subscriber, a new rule, skipped days, a mute and an outage, and it makes a repeated run say
nothing.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Literal

from bot.alerts.audience import Interest, is_personal
from bot.datasets.dataset import Dataset
from bot.store.departures import RENAMED, Departures, new_names
from bot.store.notification_log import Key, LogEntry, NotificationLog
from bot.store.silences import Silence
from rules.engine.evaluator import hidden_by
from rules.rule import Rule
from rules.state import STALE, Event, Kind, Reason, Status

# A chat that has heard nothing of a region is not told that it is stale if that began longer ago than this.
_RECENT_DAYS = 14
# One-off news, such as a peak, is not passed on to a chat that has missed it for longer than this.
_NEWS_DAYS = 35
# Readers are told when an alert has gone more than this many days without figures.
UNEVALUATED_DAYS = 7


@dataclass(frozen=True)
class Notice:
    rule: str
    region: str
    kind: Kind | Literal["removed", "renamed", "gone"]
    day: date
    # For a change: the levels it went from and to.
    before: int = 0
    after: int = 0
    # For an alert that ended: the day it fired, whether the chat may have missed that, and why it ended.
    fired: date = date.min
    unannounced: bool = False
    reason: Reason | None = None
    # For a renamed region, its old id. For one that is gone, the id that it seems to have now.
    other_name: str = ""


@dataclass(frozen=True)
class Update:
    """One chat's notices, with the changes to its notification log if they arrive and if they do not."""

    notices: list[Notice] = field(default_factory=list)
    after: dict[Key, LogEntry | None] = field(default_factory=dict)
    fallback: dict[Key, LogEntry | None] = field(default_factory=dict)


def is_recent(status: Status, dataset: Dataset) -> bool:
    return (dataset.figures.today - status.since).days <= _RECENT_DAYS


class News:
    """Works out each chat's notices from one evaluation of one dataset."""

    def __init__(
        self,
        dataset: Dataset,
        rules: Sequence[Rule],
        events: Iterable[Event],
        silences: Sequence[Silence],
        departures: Departures | None = None,
    ) -> None:
        self._departures = departures or {}
        self._old_names = {new: old for old, new in new_names(self._departures).items()}
        self._dataset, self._silences = dataset, silences
        self._rules = {rule.name: rule for rule in rules}
        self._shared = [rule for rule in rules if not is_personal(rule.name)]
        self._one_off = {rule.name for rule in rules if rule.expire}
        self._events: dict[tuple[str, str], list[Event]] = defaultdict(list)
        for event in events:
            self._events[event.rule, event.region].append(event)
        self._is_current = cache(dataset.is_current)

    def for_chat(self, interests: Mapping[str, Interest], log: NotificationLog, *, muted: bool) -> Update:
        name, update = self._dataset.name, Update()
        logged = {(rule, region): value for (dataset, rule, region), value in log.items() if dataset == name}
        keys = {(rule, region) for region, interest in interests.items() for rule in self._wanted(interest)}
        for key in logged.keys() - keys:
            if self._still_owed(key, logged[key], interests):
                keys |= {key, (STALE, key[1])}
            else:
                update.after[name, *key] = None
        for key in sorted(keys):
            entry = logged.get(key) or self._moved_from(key)
            withheld = muted or any(silence.covers(name, *key) for silence in self._silences)
            if notice := None if withheld else self._notice(key, entry, logged):
                _add(update, (name, *key), notice, entry)
            elif entry and entry.level is not None:
                # A change of level that cannot be sent now is kept for later. One that was undone is dropped.
                update.after[name, *key] = entry if withheld or not self._is_current(key[1]) else None
            elif entry and (status := self._dataset.state.get(key)) and status.reason == "expired":
                update.after[name, *key] = None
        return update

    def _wanted(self, interest: Interest) -> list[str]:
        return [STALE, *interest.personal, *(rule.name for rule in self._shared if interest.wants(rule))]

    def _still_owed(self, key: tuple[str, str], logged: LogEntry, interests: Mapping[str, Interest]) -> bool:
        """A chat that still follows the place hears of an alert's end, unless it was a personal one."""
        # A place that left the data drops out of configured subscriptions, but still counts as followed.
        followed = key[1] in interests or key[1] not in self._dataset.figures.counts.rows
        return followed and logged.level is None and not is_personal(key[0])

    def _moved_from(self, key: tuple[str, str]) -> LogEntry | None:
        first = next((event for event in self._events.get(key, ()) if event.kind == "changed"), None)
        return LogEntry(first.date, first.before) if first else None

    def _notice(
        self, key: tuple[str, str], entry: LogEntry | None, logged: Mapping[tuple[str, str], LogEntry]
    ) -> Notice | None:
        status, today = self._dataset.state.get(key), self._dataset.figures.today
        if key[0] == RENAMED:
            return Notice(*key, "renamed", today, other_name=self._old_names.get(key[1], key[1]))
        if departure := self._departures.get(key[1]):
            # Nothing more is said of such a region, since zeros in its place could pass for an all-clear.
            if key[0] == STALE and entry and not entry.sure:
                return Notice(*key, "gone", entry.since, other_name=departure.successor or "")
            return None
        alert = entry if entry and entry.level is None else None
        if alert and key[0] != STALE and (status is None or status.watches):
            return Notice(*key, "removed", today)
        if alert and key[0] == STALE and status is None and self._is_current(key[1]):
            return Notice(*key, "resumed", today)
        # In a run for an earlier day, the state is newer than the figures, so nothing is sent.
        if status is None or status.judged > today:
            return None
        if key[0] == STALE:
            return self._staleness(key, status, logged)
        if not self._is_current(key[1]):
            return None
        if not status.watches:
            return self._on(key, status, alert) if status.firing else self._off(key, status, alert)
        if entry and entry.level is not None and self._rules[key[0]].reports(entry.level, status.level):
            reasons = [status.reason, *(event.reason for event in self._events.get(key, ()))]
            reason: Reason | None = "data-revised" if "data-revised" in reasons else None
            return Notice(*key, "changed", status.since, entry.level, status.level, reason=reason)
        return None

    def _staleness(
        self, key: tuple[str, str], status: Status, logged: Mapping[tuple[str, str], LogEntry]
    ) -> Notice | None:
        if not status.firing:
            return (
                Notice(*key, "resumed", status.since) if key in logged and self._is_current(key[1]) else None
            )
        concerned = key in self._events or any(region == key[1] for _, region in logged)
        new = key not in logged or not logged[key].sure
        return (
            Notice(*key, "stale", status.since)
            if new and (concerned or is_recent(status, self._dataset))
            else None
        )

    def _on(self, key: tuple[str, str], status: Status, entry: LogEntry | None) -> Notice | None:
        if status.hidden or hidden_by(self._rules[key[0]], key[1], self._shared, self._dataset.state):
            return None
        if entry != LogEntry(status.since):
            figures = self._dataset.figures
            # A month's figure can be older than that when it first comes out.
            longest = max(_NEWS_DAYS, figures.stale_after if figures.counts.monthly else 0)
            if key[0] in self._one_off and (figures.today - status.since).days > longest:
                return None
            return Notice(*key, "firing", status.since)
        due = any(event.kind == "reminder" for event in self._events.get(key, ()))
        return Notice(*key, "reminder", status.since) if due else None

    def _off(self, key: tuple[str, str], status: Status, entry: LogEntry | None) -> Notice | None:
        if status.reason == "expired":
            return None
        if not entry and key[0] in self._one_off:
            # A new wave is news even to a chat that never heard of the peak before it.
            ended_now = any(event.reason == "recovered" for event in self._events.get(key, ()))
            return (
                Notice(*key, "resolved", status.since, fired=status.since, reason=status.reason)
                if ended_now
                else None
            )
        if entry:
            missed = not entry.sure
            return Notice(
                *key, "resolved", status.since, fired=entry.since, unannounced=missed, reason=status.reason
            )
        events = self._events.get(key, [])
        if fired := [event.date for event in events if event.kind == "firing"]:
            ended = events[-1]
            return Notice(
                *key, "resolved", ended.date, fired=fired[-1], unannounced=True, reason=ended.reason
            )
        return None


def _add(update: Update, key: Key, notice: Notice, entry: LogEntry | None) -> None:
    update.notices.append(notice)
    if notice.kind in ("firing", "stale", "gone"):
        update.after[key], update.fallback[key] = LogEntry(notice.day), LogEntry(notice.day, sure=False)
    elif notice.kind != "reminder":
        update.after[key], update.fallback[key] = None, entry or LogEntry(notice.fired, sure=False)
