"""Evaluating the rules on each version of the data in turn, as the daily job would have."""

import gc
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core.arrays import WEEK
from core.compute.recent import only_recent
from core.indicators.figures import Figures
from rules.engine.evaluator import evaluate_with_expiries
from rules.engine.horizon import first_needed, first_predicted
from rules.rule import Rule
from rules.state import Event, State

_MOST_VERSIONS = 120
# The figures of this many region-days take about 100 MB.
_CELLS_BETWEEN_COLLECTIONS = 400_000


def has_versions(figures: Figures) -> bool:
    versions = figures.counts.versions
    return versions is not None and versions.tell_of_revisions


def as_published(figures: Figures) -> Iterator[Figures]:
    """The figures of each version, and those of the day before the next if days alone can bring news."""
    counts = figures.counts
    days = _replayed(counts.versions.days) if counts.versions and has_versions(figures) else []
    for day, following in zip(days, [*days[1:], figures.today + timedelta(1)], strict=False):
        then, last = counts.version(day), following - timedelta(1)
        yield figures.recompute(then, day)
        # The data may go stale meanwhile, or go on past the version, as those of another source do.
        if last > day and ((last - then.end).days > figures.stale_after or then.end > day):
            yield figures.recompute(then, last)


def _replayed(days: Sequence[date]) -> list[date]:
    """Each version is worked through from the start, so of very many only one a week is taken."""
    if len(days) <= _MOST_VERSIONS:
        return list(days)
    return sorted({days[0], *{day.toordinal() // WEEK: day for day in days}.values()})


def replay(books: Sequence[Sequence[Rule]], figures: Figures) -> list[list[Event]]:
    """The events of each set of rules, evaluated on the version that was the newest at the time, if any.

    The sets go through the versions together, so that each version's figures are computed only once.
    """
    if not has_versions(figures):
        return [evaluate_with_expiries(rules, figures)[0] for rules in books]
    events: list[list[Event]] = [[] for _ in books]
    states: list[State] = [{} for _ in books]
    collect_every = max(_CELLS_BETWEEN_COLLECTIONS // max(figures.cases.size, 1), 1)
    for number, then in enumerate(as_published(figures), 1):
        needed = _as_needed(then, books, states)
        # Figures refer to themselves, so only the collector frees the earlier versions'. Left alone it comes
        # too seldom, since it counts objects and not bytes, and `ask` turns it off.
        if number % collect_every == 0:
            gc.collect()
        for position, rules in enumerate(books):
            found, states[position] = evaluate_with_expiries(rules, needed, states[position])
            events[position] += [replace(event, as_of=_came_out(event, then)) for event in found]
    return events


def _as_needed(figures: Figures, books: Sequence[Sequence[Rule]], states: Sequence[State]) -> Figures:
    """Without the regressions and forecasts of the days that no set of rules will read again."""
    judged, predicted = np.full((2, len(figures.counts.regions)), figures.counts.width)
    for book, state in zip(books, states, strict=True):
        rules = [rule for rule in book if rule.suits(figures)]
        predicted = np.minimum(predicted, first_predicted(rules, figures, state))
        # A revision can take an outbreak back, so one that is on is judged again from its start.
        outbreaks = {rule.name for rule in rules if rule.finds_outbreaks}
        on = {key: replace(s, judged=s.since) for key, s in state.items() if key[0] in outbreaks and s.firing}
        # With no run since the first day, a rule that has no state is judged throughout.
        judged = np.minimum(judged, first_needed(rules, figures, state | on, figures.counts.start))
    return only_recent(figures, judged, predicted)


def _came_out(event: Event, figures: Figures) -> date | None:
    versions = figures.counts.versions
    assert versions is not None
    if not versions.stated and len(versions.days) == 1:
        # When the days before the first download came out is not known.
        return None
    # Some events need no new version, such as that there has been no report.
    return max(event.date, versions.days[-1])
