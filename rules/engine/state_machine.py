"""Evaluates one rule in all its regions. A rule's level moves after enough days in a row call for it."""

from collections.abc import Sequence
from datetime import date
from functools import cache

import numpy as np
from numpy.typing import NDArray

from core.arrays import Bools, Floats, Ints
from core.indicators.catalogue import AGAINST_USUAL, COURSE, MOVED_BY_HOLIDAYS, PREDICTED, SEASONAL
from core.indicators.figures import Figures
from core.model.periods import columns_in
from rules.engine.calls import Calls
from rules.engine.horizon import REVISION_SLACK, first_read
from rules.engine.moves import Moves, events_of
from rules.engine.rises import Rises
from rules.engine.streaks import to_fall, to_rise
from rules.rule import Rule
from rules.state import Event, Kind, Reason, State, Status

# Many countries pause their reports for the summer. A region is away after this many days without figures.
_AWAY_DAYS = 91
# Ordinary revisions move a level by one step. One that lowers it by this many is a correction.
_GROSS_STEPS = 2
# Reports of an outbreak often come late, so its rules look again at the days this far back.
_LATE_DAYS = 28


class StateMachine:
    """Its arrays have rows for the rule's own regions alone, so that a rule for one place costs little."""

    def __init__(self, rule: Rule, figures: Figures, state: State, hiders: Sequence["StateMachine"]) -> None:
        """`hiders` are those of the rules that hide this one. They must have run."""
        self._rule, self._figures, self._counts = rule, figures, figures.counts
        self._watches, self._reports = rule.watches, cache(rule.reports)
        self._days = self._counts.days
        selected, _ = rule.select(self._counts.places)
        self._ids = sorted(selected, key=self._counts.rows.__getitem__)
        self._rows = {region: row for row, region in enumerate(self._ids)}
        # For each of its own rows, that of the same region in the figures.
        self._in_figures = np.array([self._counts.rows[region] for region in self._ids], np.int64)
        # Taking all rows by a slice makes no copy.
        own = slice(None) if len(selected) == len(self._counts.regions) else self._in_figures
        self._cases = figures.values[figures.period.cases][own]
        self._evaluable, self._holiday = figures.evaluable[own], figures.day_flags["holiday"][own]
        self._hidden: Bools = np.zeros(self._cases.shape, bool)
        for other in hiders:
            _, here, there = np.intersect1d(self._in_figures, other._in_figures, return_indices=True)
            self._hidden[here] |= other._on[there]
        # A region that is missing from today's data keeps its state until it returns.
        self._kept = {
            (name, region): status
            for (name, region), status in state.items()
            if name == rule.name
            and status.watches == self._watches
            and (region in selected or region not in self._counts.rows)
        }
        self.regions = selected | {region for _, region in self._kept}
        self._moves: list[Moves] = []
        self._late = columns_in(_LATE_DAYS, self._counts.step)
        self._rises = Rises(rule.remind_rise, self._cases, self._late, absent=figures.signals.absent)
        names = {indicator.name for indicator in rule.indicators}
        self._of_cases = bool(names.intersection((*MOVED_BY_HOLIDAYS, *PREDICTED, *COURSE, *AGAINST_USUAL)))
        self._of_seasons = bool(names.intersection(SEASONAL))
        self._calls = Calls(
            rule, figures, self._rows, first_read(rule, figures, self._kept, self._in_figures)
        )
        self._restore()
        # Region × day: whether the alert is on.
        self._on: Bools = (self._level == 1)[:, None] & (self._days >= self._since[:, None])

    def _restore(self) -> None:
        size = len(self._ids)
        self._level = np.full(size, np.nan)
        self._evaluated, self._since, self._streak = np.zeros((3, size), np.int64)
        self._unannounced = np.zeros(size, bool)
        self._reasons = np.full(size, None, object)
        stored = {self._rows[region]: s for (_, region), s in self._kept.items() if region in self._rows}
        rows, statuses = np.array(list(stored), np.int64), stored.values()
        self._level[rows], self._streak[rows] = [s.level for s in statuses], [s.streak for s in statuses]
        self._evaluated[rows] = [s.judged.toordinal() for s in statuses]
        self._since[rows] = [s.since.toordinal() for s in statuses]
        self._unannounced[rows] = [s.hidden for s in statuses]
        self._rises.noticed[rows] = [np.nan if s.noticed is None else s.noticed for s in statuses]
        self._reasons[rows] = [
            (s.firing and self._undermined(row, s)) or s.reason for row, s in stored.items()
        ]
        self._had_state = ~np.isnan(self._level)
        # The alerts that are on, but whose end would be put down to a revision or an edit.
        self._doubted = self._reasons.astype(bool) & (self._level == 1)

    def _undermined(self, row: int, status: Status) -> Reason | None:
        """The reason, if revised data or an edited rule now end an alert on a day that had kept it on."""
        last, first = self._counts.column(status.judged), self._counts.column(status.since)
        if status.streak < 0 or not 0 <= last < self._counts.width or self._calls.if_on[row, last] != 0:
            return None
        without_dips = self._calls.without_dips is not None and self._calls.without_dips[1, row, last] == 1
        if without_dips or self._holiday[row, last]:
            return None
        if status.conditions not in ("", self._calls.texts[row][1]):
            return "rule-changed"
        days = self._calls.if_on[row, max(last - REVISION_SLACK, first, 0) : last]
        return None if (days == 1).any() else "data-revised"

    def run(self) -> None:
        self._take_back()
        self._look_again()
        unseen = (self._days > self._evaluated[:, None]) & self._evaluable
        decided = unseen & ~(np.isnan(self._calls.if_off) & np.isnan(self._calls.if_on))
        for column in np.flatnonzero(decided.any(axis=0)).tolist():
            # This comes first, because what a day calls for depends on whether the alert is still on.
            self._start_season(column, unseen[:, column] & ~np.isnan(self._calls.if_off[:, column]))
            level = self._level if self._watches else np.fmax(self._level, 0)
            wanted = self._wanted(column, level)
            too_few = (wanted > level) & (self._cases[:, column] < self._rule.min_cases)
            held = self._holiday[:, column] & self._of_cases & (wanted < level)
            self._day(
                column, np.where(unseen[:, column], np.where(too_few | held, level, wanted), np.nan), held
            )

    def events(self, news_after: date | None = None) -> list[Event]:
        """Where a region had no state, those up to `news_after` are left out, unless the alert is on."""
        if not self._moves:
            return []
        moves = Moves._make(map(np.concatenate, zip(*self._moves, strict=True)))
        if news_after:
            rows, days = moves.rows, self._days[moves.columns]
            still_on = (self._level[rows] == 1) & (days >= self._since[rows]) & (not self._watches)
            wanted = self._had_state[rows] | (days > news_after.toordinal()) | still_on
            moves = Moves._make(array[wanted] for array in moves)
        return events_of(self._rule, self._figures, moves, self._in_figures, self._calls.texts)

    def _look_again(self) -> None:
        """Act on the late reports of an outbreak, which may fall on days that have been evaluated."""
        if not (self._rule.finds_outbreaks or self._rule.remind_rise):
            return
        first = max(self._counts.width - 1 - self._late, 0)
        days = self._days[first:]
        seen = (days >= self._since[:, None]) & (days <= self._evaluated[:, None])
        # In a run for an earlier day there is nothing new to find.
        seen &= self._evaluable[:, first:] & (self._evaluated <= self._figures.today.toordinal())[:, None]
        missed = seen & (self._level == 0)[:, None] & (self._calls.if_off[:, first:] == 1)
        for row in np.flatnonzero(missed.any(axis=1) & self._rule.finds_outbreaks).tolist():
            self._evaluated[row], self._streak[row] = days[missed[row].argmax()] - 1, 0
        on = (self._level == 1) & ~self._unannounced
        for column in range(first, self._counts.width):
            self._remind_of_rise(column, on & seen[:, column - first] & ~self._hidden[:, column])

    def _remind_of_rise(self, column: int, announced: Bools) -> None:
        self._note("reminder", self._rises.risen(column, announced), column, 1, 1)

    def _take_back(self) -> None:
        """Correct a level, one-off news or an outbreak at once, if its figures have since been revised away.

        Otherwise a mistyped week would stand for a month, and hide the real rise when it came.
        """
        of_seasons = self._of_seasons and (self._watches or self._rule.expire)
        if not (of_seasons or (self._rule.finds_outbreaks and not self._watches)):
            return
        for row in np.flatnonzero(self._level > 0).tolist():
            first, last = (
                self._counts.column(date.fromordinal(days[row])) for days in (self._since, self._evaluated)
            )
            if not 0 <= first <= last < self._counts.width:
                continue
            level, now = int(self._level[row]), self._calls.if_off[row, first : last + 1]
            over = self._calls.expired[row, first] if of_seasons else self._reasons[row] == "data-revised"
            if self._watches and (now <= level - _GROSS_STEPS).all():
                self._reasons[row] = "data-revised"
                if self._rule.reports(level, int(now[-1])):
                    self._note("changed", np.array([row]), last, level, int(now[-1]))
                self._level[row], self._since[row], self._streak[row] = now[-1], self._evaluated[row], 0
            elif not self._watches and (now == 0).all() and over:
                self._end(np.array([row]), last, "data-revised")
                self._level[row], self._since[row], self._streak[row] = 0, self._evaluated[row], 0

    def _wanted(self, column: int, level: Floats) -> Floats:
        """The level that the day calls for, with the rebound after holidays allowed for."""
        wanted: Floats = np.where(level == 1, self._calls.if_on[:, column], self._calls.if_off[:, column])
        if self._calls.without_dips is not None:
            # A rule moves only as far as it would have with no dip. The rebound after one is thus no growth.
            other = np.where(level == 1, *self._calls.without_dips[::-1, :, column])
            wanted = np.where(
                np.isnan(level + other), wanted, wanted.clip(np.fmin(level, other), np.fmax(level, other))
            )
        return wanted

    def _day(self, column: int, wanted: Floats, held: Bools) -> None:
        """`held` marks the regions whose fall is in a holiday dip, and whose streaks therefore wait."""
        # An unknown day changes nothing: it neither counts towards a streak nor breaks one.
        known = ~np.isnan(wanted)
        # With a few regions, most days call for the levels that they have, and no alert is on.
        if np.count_nonzero(known & (wanted != self._level)) or np.count_nonzero(self._streak):
            self._follow_streaks(column, wanted, known, held)
        if not self._watches and np.count_nonzero(on := known & (self._level == 1)):
            self._while_on(column, on)
        self._evaluated[known] = self._days[column]

    def _follow_streaks(self, column: int, wanted: Floats, known: Bools, held: Bools) -> None:
        day, rule = self._days[column], self._rule
        new = known & np.isnan(self._level)
        self._level[new], self._since[new] = wanted[new] if self._watches else 0, day

        direction = np.sign(np.where(known, wanted - self._level, 0)).astype(np.int64)
        continued = np.where(direction == np.sign(self._streak), self._streak, 0)
        self._streak = np.where(known & ~held, continued + direction, self._streak)
        up, down = to_rise(rule, self._counts.step), to_fall(rule, self._counts.step)
        moved = known & ~held & ((self._streak >= up) | (-self._streak >= down))
        if len(rows := np.flatnonzero(moved)):
            self._move(rows, column, self._level[rows].astype(np.int64), wanted[rows].astype(np.int64))

    def _start_season(self, column: int, known: Bools) -> None:
        """Forget last season's wave where reports have paused since, so that the next is announced."""
        if not self._of_seasons:
            return
        away = known & (self._level > 0) & (self._days[column] - self._evaluated > _AWAY_DAYS)
        for row in np.flatnonzero(away).tolist():
            scale = self._figures.scale(self._in_figures[row], column)
            if scale and scale.season_start.toordinal() > self._evaluated[row]:
                self._end(np.array([row]), column, "expired")
                self._level[row], self._since[row], self._streak[row] = 0, self._days[column], 0

    def _end(self, rows: Ints, column: int, reasons: Reason | NDArray[np.object_]) -> None:
        self._reasons[rows] = reasons
        # An alert that was announced always gets its end, even if another rule hides it by now.
        if not self._watches:
            self._note("resolved", rows[~self._unannounced[rows]], column, 1, 0)
        self._unannounced[rows] = self._on[rows, column:] = False

    def _move(self, rows: Ints, column: int, before: Ints, after: Ints) -> None:
        if self._watches:
            self._reasons[rows] = None
            told = np.array(list(map(self._reports, before.tolist(), after.tolist())), bool)
            told &= ~self._hidden[rows, column]
            self._note("changed", rows[told], column, before[told], after[told])
        else:
            begun, ended = rows[after != 0], rows[after == 0]
            self._reasons[begun], self._unannounced[begun], self._on[begun, column:] = None, True, True
            if len(ended):
                self._end(ended, column, self._why_ended(ended, column))
        self._level[rows], self._since[rows], self._streak[rows] = after, self._days[column], 0

    def _why_ended(self, rows: Ints, column: int) -> NDArray[np.object_]:
        if self._rule.expire:
            return np.where(self._calls.expired[rows, column], "expired", "recovered").astype(object)
        return np.array([reason or "recovered" for reason in self._reasons[rows]], object)

    def _while_on(self, column: int, on: Bools) -> None:
        day = self._days[column]
        # If a new day keeps the alert on, the revision or edit did not end it, so a later end is a recovery.
        if self._doubted.any():
            steady = self._doubted & on & (self._streak == 0)
            self._doubted[steady], self._reasons[steady] = False, None
        shown = on & ~self._hidden[:, column]
        announced = shown & ~self._unannounced
        if every := self._rule.remind_days:
            due = (day - self._since) // every > (self._evaluated - self._since) // every
            self._note("reminder", np.flatnonzero(announced & due), column, 1, 1)
        self._remind_of_rise(column, announced)
        self._rises.follow_falls(column, announced)
        begun = np.flatnonzero(shown & self._unannounced)
        self._note("firing", begun, column, 0, 1)
        self._unannounced[begun] = False

    def _note(self, kind: Kind, rows: Ints, column: int, before: int | Ints, after: int | Ints) -> None:
        if size := len(rows):
            self._rises.told(rows, column, afresh=kind != "reminder")
            columns, before, after = (np.full(size, values, np.int64) for values in (column, before, after))
            self._moves.append(
                Moves(np.full(size, kind, object), rows, columns, before, after, self._reasons[rows])
            )

    def state(self) -> State:
        rows, state, day = np.flatnonzero(~np.isnan(self._level)), dict(self._kept), cache(date.fromordinal)
        arrays = self._evaluated, self._level, self._since, self._streak, self._unannounced, self._reasons
        for row, judged, level, since, streak, hidden, reason in zip(
            rows.tolist(), *(array[rows].tolist() for array in arrays), strict=True
        ):
            on = not self._watches and level == 1
            state[self._rule.name, self._ids[row]] = Status(
                self._watches,
                day(judged),
                int(level),
                day(since),
                streak,
                hidden,
                conditions=self._calls.texts[row][1] if on else "",
                reason=reason,
                noticed=self._rises.of(row) if on else None,
            )
        return state
