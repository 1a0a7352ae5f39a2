"""Evaluating the rules on each version of the data in turn, as the daily job would have."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from core.indicators.figures import Figures
from rules.engine.evaluator import evaluate_with_expiries
from rules.rule import Rule
from rules.state import STALE, Event, State


def has_versions(figures: Figures) -> bool:
    versions = figures.counts.versions
    return versions is not None and (versions.stated or versions.revised)


def as_published(figures: Figures) -> Iterator[Figures]:
    """The figures of each version, and of the last day of any wait that left them stale."""
    counts = figures.counts
    days = counts.versions.days if counts.versions and has_versions(figures) else ()
    for day, following in zip(days, [*days[1:], figures.today + timedelta(1)], strict=False):
        then, last = counts.version(day), following - timedelta(1)
        yield figures.recompute(then, day)
        if last > day and (last - then.end).days > figures.stale_after:
            yield figures.recompute(then, last)


def replay(rules: Sequence[Rule], figures: Figures) -> list[Event]:
    """Every event, each evaluated on the version that was the newest at the time, if there are versions."""
    if not has_versions(figures):
        return evaluate_with_expiries(rules, figures)[0]
    events: list[Event] = []
    state: State = {}
    for then in as_published(figures):
        found, state = evaluate_with_expiries(rules, then, state)
        events += [replace(event, as_of=_came_out(event, then)) for event in found]
    return events


def _came_out(event: Event, figures: Figures) -> date | None:
    versions = figures.counts.versions
    assert versions is not None
    if not versions.stated and len(versions.days) == 1:
        # When the days before the first download came out is not known.
        return None
    # No version brings the news that there has been none.
    return max(event.date, versions.days[-1]) if event.rule == STALE else versions.days[-1]
