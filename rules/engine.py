"""The one evaluator: (rules, figures, state) → (events, state). Data days drive it, never the clock."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np

from core.arrays import Floats
from core.figures import Figures
from rules.expression import both
from rules.rule import Rule

_ALWAYS_RECORDED = ("cases_7d", "a14", "rho7", "epg")


@dataclass(frozen=True)
class Status:
    """Where one rule stands in one region."""

    # The indicator of an `on_change` rule, or empty. A level means nothing once this changes.
    watches: str
    # The last data day judged. Days up to it are never judged again, even if they are revised.
    judged: date
    # 1 while firing and 0 otherwise; for `on_change`, the confirmed value.
    level: int
    since: date
    # Days in a row that called for a higher level, or, if negative, for a lower one.
    streak: int = 0

    @property
    def firing(self) -> bool:
        return not self.watches and self.level == 1


# By rule name and region id.
State = dict[tuple[str, str], Status]


@dataclass(frozen=True)
class Event:
    date: date
    region: str
    rule: str
    kind: Literal["firing", "resolved", "changed"]
    values: Mapping[str, float | None]
    before: int
    after: int


def evaluate(
    rules: Sequence[Rule], figures: Figures, state: State | None = None
) -> tuple[list[Event], State]:
    """Judge the days that `state` has not seen. The state returned drops rules that are no longer given."""
    state = state or {}
    events: list[Event] = []
    updated: State = {}
    for rule in rules:
        machine = _Machine(rule, figures, state)
        events += machine.run()
        updated |= machine.state()
    return sorted(events, key=lambda event: event.date), updated


class _Machine:
    """One rule over all its regions. Both kinds of rule are a level that moves after enough days in a row."""

    def __init__(self, rule: Rule, figures: Figures, state: State) -> None:
        self._rule, self._figures, self._counts = rule, figures, figures.counts
        self._watches = rule.on_change.name if rule.on_change else ""
        selected, _ = rule.select(self._counts.places)
        # A region that is missing from today's data keeps its state until it returns.
        self._kept = {
            (name, region): status
            for (name, region), status in state.items()
            if name == rule.name
            and status.watches == self._watches
            and (region in selected or region not in self._counts.rows)
        }
        self._selected = np.array([region.id in selected for region in self._counts.regions], dtype=bool)
        size = len(self._counts.regions)
        self._level = np.full(size, np.nan)
        self._judged, self._since, self._streak = (np.zeros(size, np.int64) for _ in range(3))
        for (_, region), status in self._kept.items():
            if (row := self._counts.rows.get(region)) is not None:
                self._level[row], self._streak[row] = status.level, status.streak
                self._judged[row], self._since[row] = status.judged.toordinal(), status.since.toordinal()

    def run(self) -> Iterator[Event]:
        when_off, when_on = self._wanted_levels()
        ordinals = self._counts.start.toordinal() + np.arange(self._counts.width) * self._counts.step
        unseen = self._selected[:, None] & (ordinals > self._judged[:, None])
        unseen &= ~np.isnan(self._figures.values["cumulative_cases"])
        for column in np.flatnonzero(unseen.any(axis=0)).tolist():
            wanted = np.where(self._level == 1, when_on[:, column], when_off[:, column])
            yield from self._day(column, np.where(unseen[:, column], wanted, np.nan))

    def _wanted_levels(self) -> tuple[Floats, Floats]:
        """The level that each day calls for in a region at level 0, and in one at level 1."""
        values = self._figures.values
        if self._rule.when is None:
            return values[self._watches], values[self._watches]
        fires = self._rule.when.evaluate(values)
        if self._rule.clear is None:
            return fires, fires
        # Clearing while `when` still holds would fire again the next day, for ever.
        return fires, 1 - both(self._rule.clear.evaluate(values), 1 - np.nan_to_num(fires))

    def _day(self, column: int, wanted: Floats) -> Iterator[Event]:
        day = self._counts.day(column)
        # An unknown day changes nothing: it neither counts towards a streak nor breaks one.
        known = ~np.isnan(wanted)
        new = known & np.isnan(self._level)
        self._level[new] = wanted[new] if self._watches else 0
        self._since[new] = self._judged[known] = day.toordinal()

        direction = np.sign(np.nan_to_num(wanted - self._level)).astype(np.int64)
        continued = np.where(direction == np.sign(self._streak), self._streak, 0)
        self._streak = np.where(known, continued + direction, self._streak)
        days_to_fall = self._rule.confirm_days if self._watches else self._rule.clear_days
        moved = known & ((self._streak >= self._rule.confirm_days) | (-self._streak >= days_to_fall))
        for row in np.flatnonzero(moved).tolist():
            yield self._event(row, column, int(self._level[row]), int(wanted[row]))
            self._level[row], self._since[row], self._streak[row] = wanted[row], day.toordinal(), 0

    def _event(self, row: int, column: int, before: int, after: int) -> Event:
        names = dict.fromkeys([*(indicator.name for indicator in self._rule.indicators), *_ALWAYS_RECORDED])
        values = {name: float(self._figures.values[name][row, column]) for name in names}
        return Event(
            self._counts.day(column),
            self._counts.regions[row].id,
            self._rule.name,
            "changed" if self._watches else "firing" if after else "resolved",
            {name: None if np.isnan(value) else value for name, value in values.items()},
            before,
            after,
        )

    def state(self) -> State:
        return self._kept | {
            (self._rule.name, self._counts.regions[row].id): Status(
                self._watches,
                date.fromordinal(self._judged[row]),
                int(self._level[row]),
                date.fromordinal(self._since[row]),
                int(self._streak[row]),
            )
            for row in np.flatnonzero(~np.isnan(self._level))
        }
