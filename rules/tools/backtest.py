"""Replaying rules over past data, and scoring the notices that they would have sent."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise

from core.indicators.figures import Figures
from rules.rule import Rule
from rules.state import STALE, Event
from rules.tools.replay import has_versions, replay

# A notice is reversed if the next one goes the other way in fewer days than this.
REVERSAL_DAYS = 7
# Events of two backtests this close are the same news, told on another day.
_SAME_NEWS_DAYS = 21
_MONTH = 365.25 / 12
_OF_CASES = ("new", "withdrawn")

# The first day, and the day after the last.
Spell = tuple[date, date]


@dataclass(frozen=True)
class Score:
    """One rule's results. A share is None if its denominator is zero."""

    kinds: Counter[str]
    notices: int
    per_region_month: float | None
    reversed: int
    share_reversed: float | None
    share_firing: float | None


@dataclass(frozen=True)
class Backtest:
    rules: Sequence[Rule]
    figures: Figures
    since: date
    events: list[Event]
    # By rule and region, the periods in which the alert was on or the region was stale.
    spells: dict[tuple[str, str], list[Spell]]
    # By region, the number of days in the period from its first report on.
    days: dict[str, int]

    @property
    def until(self) -> date:
        return self.figures.today

    @property
    def as_published(self) -> bool:
        """Whether the data have versions, so that each day was judged on what was known then."""
        return has_versions(self.figures)

    def months(self, regions: Iterable[str]) -> float:
        return sum(self.days.get(region, 0) for region in regions) / _MONTH

    def score(self, rule: Rule | None) -> Score:
        """With no rule, the score is that of the notices about stale regions."""
        name = rule.name if rule else STALE
        regions = rule.select(self.figures.counts.places)[0] if rule else self.days
        events, months = [event for event in self.events if event.rule == name], self.months(regions)
        days_on = sum(
            (end - start).days for region in regions for start, end in self.spells.get((name, region), ())
        )
        reversals = _reversals(events)
        return Score(
            Counter(event.kind for event in events),
            len(events),
            len(events) / months if months else None,
            reversals,
            reversals / len(events) if events else None,
            days_on / _MONTH / months if months and not (rule and rule.watches) else None,
        )


def backtest(
    rules: Sequence[Rule], figures: Figures, since: date | None = None, regions: Iterable[str] | None = None
) -> Backtest:
    """Days before `since` are replayed too, so that the period starts with the right alerts on."""
    return backtests([rules], figures, since, regions)[0]


def backtests(
    books: Sequence[Sequence[Rule]],
    figures: Figures,
    since: date | None = None,
    regions: Iterable[str] | None = None,
) -> list[Backtest]:
    """A backtest of each set of rules, in less time than one by one."""
    counts, books = figures.counts, [[rule for rule in rules if rule.suits(figures)] for rules in books]
    # What a file's first version says of earlier days was never news, so the period starts with that version.
    first = counts.versions.days[0] if counts.versions and counts.versions.stated and not since else None
    since, end = max(since or first or counts.start, counts.start), figures.today + timedelta(1)
    first_reports = {
        region: counts.day((figures.heard[counts.rows[region]] < 0).sum())
        for region in (counts.rows if regions is None else regions)
    }
    days = {region: max((end - max(day, since)).days, 0) for region, day in first_reports.items()}
    results = []
    for rules, replayed in zip(books, replay(books, figures), strict=True):
        events = [event for event in replayed if event.region in days]
        sent = (
            _from_first_version(events, figures, first) if first else [e for e in events if _day(e) >= since]
        )
        news = [event for event in sent if event.reason != "expired"]
        results.append(Backtest(rules, figures, since, news, _spells(events, since, end), days))
    return results


def _day(event: Event) -> date:
    """A case is news when it is entered or withdrawn, however old its date."""
    return event.as_of if event.as_of and event.kind in _OF_CASES else event.date


def _spells(events: Iterable[Event], since: date, end: date) -> dict[tuple[str, str], list[Spell]]:
    spells: dict[tuple[str, str], list[Spell]] = defaultdict(list)
    for event in events:
        found = spells[event.rule, event.region]
        if event.kind in ("firing", "stale"):
            found.append((max(event.date, since), end))
        elif event.kind in ("resolved", "resumed"):
            start, _ = found.pop()
            found += [(start, event.date)] if event.date > since else []
    return dict(spells)


def _from_first_version(events: list[Event], figures: Figures, first: date) -> list[Event]:
    """Of the first version's events, only those of its newest day and the alerts still on are news."""
    newest = figures.counts.version(first).end
    last = {(event.rule, event.region): event for event in events if event.as_of == first}
    on = {id(event) for event in last.values() if event.kind == "firing"}
    return [
        event
        for event in events
        if event.as_of != first or event.date >= min(newest, first) or id(event) in on
    ]


def _reversals(events: Iterable[Event]) -> int:
    by_region = defaultdict(list)
    for event in events:
        if event.after != event.before:
            # A withdrawal reverses only the news of a case with the same date.
            by_region[event.region, event.date if event.kind in _OF_CASES else None].append(event)
    return sum(
        (_day(later) - _day(event)).days < REVERSAL_DAYS
        and (event.after > event.before) != (later.after > later.before)
        for timeline in by_region.values()
        for event, later in pairwise(timeline)
    )


@dataclass(frozen=True)
class Difference:
    added: list[Event]
    removed: list[Event]
    # Each pair is the old event and the new one.
    moved: list[tuple[Event, Event]]
    unchanged: int


def compare(new: Sequence[Event], old: Sequence[Event]) -> Difference:
    """Events with the same news are paired, the nearest in time first."""

    def news(event: Event) -> tuple[object, ...]:
        return event.rule, event.region, event.kind, event.after > event.before, event.after

    earlier = defaultdict(list)
    for position, event in enumerate(old):
        earlier[news(event)].append(position)
    candidates = sorted(
        (apart, n, o)
        for n, event in enumerate(new)
        for o in earlier[news(event)]
        if (apart := abs((event.date - old[o].date).days)) <= _SAME_NEWS_DAYS
    )
    pairs: dict[int, int] = {}
    taken: set[int] = set()
    for _, n, o in candidates:
        if n not in pairs and o not in taken:
            pairs[n] = o
            taken.add(o)
    moved = [(old[o], new[n]) for n, o in sorted(pairs.items()) if old[o].date != new[n].date]
    return Difference(
        [event for n, event in enumerate(new) if n not in pairs],
        [event for o, event in enumerate(old) if o not in taken],
        moved,
        len(pairs) - len(moved),
    )
