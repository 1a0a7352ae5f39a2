"""Evaluates an `on_new` rule: each day's count is compared with what the rule has already reported of it."""

from dataclasses import replace
from datetime import date, timedelta

import numpy as np

from core.arrays import WEEK, Ints
from core.indicators.figures import Figures
from core.ingest.revisions import MOST_WITHDRAWN
from core.model.periods import columns_of, days_of
from core.quality.lateness import STALE_AFTER
from rules import journal
from rules.rule import Rule
from rules.state import Event, State, Status

# A list whose first case is newer than this is taken to hold all its cases, and not only its latest.
_SHORTEST_WINDOW = timedelta(14)


def first_recent_day(figures: Figures) -> date:
    """Someone who has heard of no case yet is told of those from this day on. Earlier ones are history."""
    return figures.today - timedelta(STALE_AFTER[figures.counts.step] + WEEK - 1)


class NewCases:
    """It takes the counts as published, with no repair and no wait for a day to be complete."""

    def __init__(self, rule: Rule, figures: Figures, state: State, first_day: date = date.min) -> None:
        """In a region that has no journal yet, the cases before `first_day` are entered with no events."""
        self._first_day = first_day.toordinal()
        self._rule, self._figures, self._counts = rule, figures, figures.counts
        selected, _ = rule.select(self._counts.places)
        # A table of rates has no cases to report.
        self._selected = {r for r in selected if not self._counts.holds_rates[self._counts.rows[r]]}
        # A region that is missing from today's data keeps its journal until it returns.
        self._state = {
            (name, region): status
            for (name, region), status in state.items()
            if name == rule.name
            and status.watches == rule.watches
            and (region in self._selected or region not in self._counts.rows)
        }
        self.regions = self._selected | {region for _, region in self._state}
        self.events: list[Event] = []

    def run(self) -> None:
        counts, name, today = self._counts, self._rule.name, self._figures.today
        for region in sorted(self._selected) if counts.width else ():
            status = self._state.get((name, region))
            # In a run for an earlier day, the later cases would look withdrawn.
            if status and status.judged > today:
                continue
            kept = status.journal if status else None
            days, before, after = self._changes(counts.rows[region], journal.entries(kept))
            if status and len(lost := self._first_cases_lost(status, days[after > before])):
                days, before, after = (
                    np.append(*pair)
                    for pair in zip((*lost.T, 0 * lost[:, 1]), (days, before, after), strict=True)
                )
            told = days >= (0 if status else self._first_day)
            changes = zip(days[told].tolist(), before[told].tolist(), after[told].tolist(), strict=True)
            self.events += [self._event(region, *change) for change in changes]
            kept = journal.extended(kept, days, after - before)
            changed = status.since if status and not len(days) else counts.end
            self._state[name, region] = Status(
                self._rule.watches,
                counts.end,
                len(journal.entries(kept)),
                changed,
                heard=counts.start,
                journal=kept,
            )
        if self._figures.lists_cases:
            self._withdraw_from_absent()

    def _is_no_moving_window(self, status: Status) -> bool:
        """Whether a list that now starts later has lost recent cases, and not just days that grew too old."""
        same_end = self._counts.end <= status.judged
        return same_end and status.heard is not None and self._figures.today - status.heard < _SHORTEST_WINDOW

    def _first_cases_lost(self, status: Status, gained: Ints) -> Ints:
        """A row of day and cases for each day that has been withdrawn from the start of a list."""
        first, start, lost = status.heard, self._counts.start, []
        if self._figures.lists_cases and first and first < start:
            # A mistyped year often makes a list's first row, and comes back on the same day of another year.
            corrected = {f"{date.fromordinal(day):%m-%d}" for day in gained.tolist()}
            lost = [
                (day.toordinal(), cases)
                for day, cases in journal.changes_from(status.journal, 0)
                if first <= day < start and (self._is_no_moving_window(status) or f"{day:%m-%d}" in corrected)
            ]
        return np.array(lost, np.int64).reshape(-1, 2)

    def _withdraw_from_absent(self) -> None:
        """A place leaves a list of cases with its last one. One that had many was renamed or dropped."""
        for (name, region), status in self._state.items():
            if region in self._counts.rows or not self._counts.width or status.judged > self._figures.today:
                continue
            changes = journal.changes_from(status.journal, 0)
            first = status.heard if self._is_no_moving_window(status) else self._counts.start
            left = [(day, cases) for day, cases in changes if day >= (first or self._counts.start)]
            if 0 < sum(cases for _, cases in left) <= MOST_WITHDRAWN:
                days, cases = np.array([(day.toordinal(), cases) for day, cases in left]).T
                self.events += [self._event(region, day.toordinal(), cases, 0) for day, cases in left]
                kept = journal.extended(status.journal, days, -cases)
                self._state[name, region] = replace(status, level=len(journal.entries(kept)), journal=kept)

    def _changes(self, row: int, entries: Ints) -> tuple[Ints, Ints, Ints]:
        """The days whose count has changed, with the count before and after."""
        counts = self._counts
        # A case belongs to the period that holds its day, even if the source has since changed its step.
        columns = columns_of(counts.start.toordinal(), counts.step, entries[:, 0] - 1) + 1
        # Days that have dropped off the start of a file are not withdrawn.
        inside = columns >= 0
        before = np.bincount(columns[inside], entries[inside, 1], counts.width).astype(np.int64)
        # A file that now ends earlier has lost its last cases.
        published = np.pad(counts.variable("cases")[row], (0, len(before) - counts.width))
        after = np.where(np.isnan(published), before, np.round(published)).astype(np.int64)
        changed = np.flatnonzero(before != after)
        days = days_of(counts.start.toordinal(), counts.step, changed)
        return days, before[changed], after[changed]

    def _event(self, region: str, day: int, before: int, after: int) -> Event:
        return Event(
            date.fromordinal(day),
            region,
            self._rule.name,
            "new" if after > before else "withdrawn",
            {"cases": float(abs(after - before))},
            before,
            after,
            self._rule.text,
            as_of=self._counts.published,
        )

    def state(self) -> State:
        return self._state
