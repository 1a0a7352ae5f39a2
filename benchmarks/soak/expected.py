"""What each reader should hear on each day. Nothing here uses the database, the outbox or `bot.alerts`.

The rules are replayed on the feeds as published, and the cases of measles are taken from the list of those
that were planted. A reader who was out of reach is owed the net change.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import yaml

from benchmarks.soak.feeds import FILES, WHOLE, Feeds, day_of
from benchmarks.soak.play import EVERY_CASE, datasets
from benchmarks.soak.script import FIRST_DAY, READERS, Reader, last_good, troubled
from bot.config.loader import load_config
from bot.datasets.dataset import build
from bot.datasets.sources import combined, read_entry
from core.regions import gazetteer
from rules import load_rules
from rules.engine.evaluator import evaluate_with_expiries
from rules.state import STALE

CASES_RULE = re.search(r"name: (\S+)", EVERY_CASE)[1]
_RULES = {rule.name: rule for rule in load_rules()}
_STALE_AFTER = 7
NEWS = {"firing": "on", "stale": "on", "reminder": "again", "resolved": "off", "resumed": "off"}


class Notice(NamedTuple):
    chat: str
    day: int
    dataset: str
    place: str
    rule: str
    # `on`, `off`, `again`, a move such as `4 to 5`, or cases such as `+2 -1`.
    news: str


@dataclass(frozen=True)
class _Event:
    key: tuple[str, str, str]
    kind: str
    before: int = 0
    after: int = 0
    # For cases, the week that they belong to.
    week: int = 0
    # Whether it came during a mute or a silence, so that no message was ever written of it.
    withheld: bool = False


def expected(feeds: Feeds, days: int, folder: Path) -> list[Notice]:
    events: dict[int, list[_Event]] = defaultdict(list)
    for name in FILES:
        for day, event in _replayed(feeds, name, days, folder):
            events[day].append(event)
    for entry in (entry for entry in feeds.entries if entry.disease == "Measles" and entry.day >= 0):
        for place in (entry.place, WHOLE):
            event = _Event(("measles", place, CASES_RULE), "cases", after=entry.cases, week=entry.week)
            events[_first_read("notifiable", entry.day)].append(event)
    return [notice for reader in READERS for notice in _Owed(reader, events).over(days)]


def weekly(days: int) -> Iterator[int]:
    """The days of a weekly digest or bulletin of COVID-19. Neither is sent while every place is stale."""
    due = 0
    for day in range(days):
        last_report = last_good("covid", day) - 1
        if day >= due and day - last_report <= _STALE_AFTER:
            yield day
            due = day + 7


def _first_read(source: str, day: int) -> int:
    return day if last_good(source, day) == day else _first_read(source, day + 1)


def _replayed(feeds: Feeds, name: str, days: int, folder: Path) -> Iterator[tuple[int, _Event]]:
    """Each event, with the day on which it could first be known.

    Each version of a weekly feed is evaluated in turn. The daily feed is never revised, so it is evaluated in
    long strides, which end at its outages.
    """
    (folder / "replay.yaml").write_text(yaml.safe_dump({"datasets": datasets(str(folder), name)}))
    config, held, content, states = load_config(folder / "replay.yaml"), None, b"", {}
    rules, first = list(_RULES.values()), 0 if name == "notifiable" else FIRST_DAY
    for day in range(first, days):
        in_outage = any(last_good(name, near) != near for near in (day - 1, day))
        if name == "covid" and not in_outage and day not in (first, days - 1):
            continue
        before, content = content, feeds.published(name, last_good(name, day))
        if content == before and not in_outage:
            continue
        if content != before:
            (folder / FILES[name]).write_bytes(content)
            # The release kept no versions.
            held = read_entry(config, name, held if day >= 0 else None, day_of(day))
        settings = config.with_members({name: held.members}).datasets
        for dataset, readings in held.readings.items():
            figures = build(dataset, settings[dataset], combined(readings, {}), day_of(day)).figures
            events, states[dataset] = evaluate_with_expiries(rules, figures, states.get(dataset))
            for event in events:
                known = day - 1 if day == first else day
                if name == "covid" and event.rule != STALE:
                    known = _first_read(name, (event.date - day_of(0)).days + 1)
                key = dataset, gazetteer.name(event.region), event.rule
                kind = "expired" if event.reason == "expired" else event.kind
                yield known, _Event(key, kind, event.before, event.after)


class _Owed:
    def __init__(self, reader: Reader, events: dict[int, list[_Event]]) -> None:
        self._reader, self._events = reader, events
        self._unheard: dict[tuple[str, str, str], list[_Event]] = defaultdict(list)
        self._on: dict[tuple[str, str, str], _Event] = {}

    def over(self, days: int) -> Iterator[Notice]:
        reader = self._reader
        for day in range(min(self._events), days):
            if day == 0 and not reader.in_chat:
                # A configured reader starts with the alerts that are on. A chat has them in its reply.
                self._unheard |= {key: [replace(event, withheld=True)] for key, event in self._on.items()}
            for event in filter(self._is_followed, self._events.get(day, ())):
                self._note(event, day)
            if not {reader.chat, reader.platform} & troubled(day, "down", "refuses"):
                for key in [key for key in self._unheard if not self._must_wait(key, day)]:
                    if news := _net(key[2], self._unheard.pop(key)):
                        yield Notice(reader.chat, day, *key, news)

    def _is_followed(self, event: _Event) -> bool:
        (dataset, place, rule), reader = event.key, self._reader
        too_slight = reader.severity == "warning" and rule in _RULES and _RULES[rule].severity == "info"
        return place in reader.places and not too_slight and (dataset == "covid" or not reader.only_covid)

    def _note(self, event: _Event, day: int) -> None:
        if NEWS.get(event.kind) == "on":
            self._on[event.key] = event
        elif NEWS.get(event.kind) == "off" or event.kind == "expired":
            self._on.pop(event.key, None)
        subscribed = FIRST_DAY if event.key[0] in FILES else 0
        if event.kind == "expired":
            self._unheard.pop(event.key, None)
        elif day > (subscribed if self._reader.in_chat else -1):
            self._unheard[event.key].append(replace(event, withheld=self._is_withheld(event.key, day)))

    def _is_withheld(self, key: tuple[str, str, str], day: int) -> bool:
        silenced = key[0] == "covid" and key[1] in troubled(day, "silenced")
        return silenced or self._reader.chat in troubled(day, "muted")

    def _must_wait(self, key: tuple[str, str, str], day: int) -> bool:
        dataset, place, rule = key
        stale = (dataset, place, STALE) in self._on and rule not in (STALE, CASES_RULE)
        hidden = key in self._on and any(
            rule in other.hides and (dataset, place, other.name) in self._on for other in _RULES.values()
        )
        return stale or hidden or self._is_withheld(key, day)


def _net(rule: str, events: list[_Event]) -> str:
    """What is left to say of one rule's events in one place, or nothing if they cancel out."""
    first, last = events[0], events[-1]
    if first.kind == "cases":
        weeks = Counter[int]()
        for event in events:
            weeks[event.week] += event.after
        return cases_news(*(sum(n * sign for n in weeks.values() if n * sign > 0) for sign in (1, -1)))
    if first.kind == "changed":
        steps = (_RULES[rule].subject.plain(step) for step in (first.before, last.after))
        return move_news(*steps) if _RULES[rule].reports(first.before, last.after) else ""
    moves = [event for event in events if event.kind != "reminder"]
    if not moves:
        return "" if all(event.withheld for event in events) else "again"
    # An alert that came and went is told if its message had been written, and was only waiting.
    unheard_of = NEWS[moves[0].kind] == "on" and moves[0].withheld
    return "" if unheard_of and NEWS[moves[-1].kind] == "off" else NEWS[moves[-1].kind]


def cases_news(new: int, withdrawn: int) -> str:
    return f"+{new} -{withdrawn}" if new or withdrawn else ""


def move_news(before: object, after: object) -> str:
    return " to ".join(str(step).removesuffix(".0") for step in (before, after))
