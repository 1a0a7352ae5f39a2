"""The rows of a table with `as_of` become the changes that each version made."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

import numpy as np
import pandas as pd

from core.arrays import WEEK, Bools, Floats, Ints
from core.errors import InputError
from core.ingest import impossible, pivot
from core.ingest.as_of import DAY, Published
from core.ingest.records import RecordReader, Records
from core.model.counts import blank
from core.model.periods import columns_of, days_of
from core.model.roles import VACCINATED
from core.model.versions import Changes, Versions

# Most revisions are to this many of the newest columns, so a replay seldom has to look further back.
_RECENT = 28
# Replaying this many region-days takes about ten seconds.
MAX_REPLAYED = 200_000_000
# Sums are kept up by adding differences, and rounding removes the error of doing that with fractions.
_DECIMALS = 8


class _Updates(NamedTuple):
    """What a cell holds from a version on, sorted by cell and then by version."""

    as_of: Ints
    rows: Ints
    columns: Ints
    values: Floats
    # How many of the table's rows are added up in it.
    summed: Floats

    def only(self, kept: Bools | Ints | slice) -> "_Updates":
        return _Updates(*(array[kept] for array in self))  # type: ignore[arg-type]

    def previous(self, values: Floats) -> Floats:
        same_cell = (np.diff(self.rows, prepend=-1) == 0) & (np.diff(self.columns, prepend=-1) == 0)
        return np.where(same_cell, np.roll(values, 1), np.nan)

    @property
    def changed(self) -> Bools:
        before = self.previous(self.values)
        changed: Bools = (before != self.values) & ~(np.isnan(before) & np.isnan(self.values))
        return changed


def versions_of(
    reader: RecordReader, records: Mapping[str, Records], first: int, width: int, step: int
) -> Versions | None:
    """`records` has each variable's rows of every version, with rates already in the region's unit."""
    if (published := reader.published) is None:
        return None
    days = np.unique(published.moments // DAY)
    updates = {name: _updates(reader, published, own, first, step) for name, own in records.items()}
    if reader.absent_is_zero:
        ends = _ends(days, updates)
        for name in updates.keys() & {"cases", "deaths"}:
            updates[name] = _with_zeros(updates[name], len(reader.regions.ids), days, ends)
    changes = {}
    for name, own in updates.items():
        logged = Changes(own.as_of, own.rows, days_of(first, step, own.columns), own.previous(own.values))
        changes[name] = Changes.joined([logged.only(own.changed & (own.as_of > days[0]))])
    if derived := _entangled(reader, records):
        replay = _Replay(reader, {name: updates[name] for name in derived}, first, width, step)
        changes |= replay.changes(days, _ends(days, updates))
    return Versions(tuple(map(date.fromordinal, days.tolist())), changes)


def _updates(reader: RecordReader, published: Published, records: Records, first: int, step: int) -> _Updates:
    positions = reader.positions(records)
    cells, moments = records.rows << 32 | columns_of(first, step, records.days), published.moments[positions]
    if reader.sums_rows or published.groups.any():
        parts = pd.DataFrame(
            {"total": np.nan_to_num(records.values), "blanks": 1.0 * np.isnan(records.values), "rows": 1.0}
        )
        groups = parts.groupby([cells, published.groups[positions], moments]).sum()
        steps = groups - groups.groupby(level=[0, 1]).shift(fill_value=0)
        sums = steps.groupby(level=[0, 2]).sum().groupby(level=0).cumsum()
        cells, moments = (sums.index.get_level_values(level).to_numpy() for level in (0, 1))
        values = np.where(sums["blanks"] > 0, np.nan, sums["total"].round(_DECIMALS))
        summed = sums["rows"].to_numpy()
    else:
        order = np.lexsort((moments, cells))
        cells, moments = cells[order], moments[order]
        values, summed = records.values[order], np.ones(len(order))
    every = _Updates(moments // DAY, cells >> 32, cells & 0xFFFFFFFF, values, summed)
    # Of two versions on one day, only the later is kept.
    daily = every.only((np.diff(cells, append=-1) != 0) | (np.diff(every.as_of, append=-1) != 0))
    return daily.only(daily.changed | (daily.previous(daily.summed) != daily.summed))


def _with_zeros(updates: _Updates, regions: int, days: Ints, ends: Ints) -> _Updates:
    """A cell without a row is 0 from the first version that reaches its date, and not before."""
    rows, columns = (side.ravel() for side in np.indices((regions, int(ends[-1]))))
    zeros = _Updates(
        days[np.searchsorted(ends, columns, side="right")], rows, columns, *np.zeros((2, len(rows)))
    )
    every = _Updates(*(np.concatenate(pair) for pair in zip(zeros, updates, strict=True)))
    every = every.only(np.lexsort((every.as_of, every.columns, every.rows)))
    replaced = [np.diff(side, append=-1) == 0 for side in (every.as_of, every.rows, every.columns)]
    return every.only(~np.all(replaced, axis=0))


def _entangled(reader: RecordReader, records: Mapping[str, Records]) -> list[str]:
    """The variables in which a cell depends on other cells, and those that they depend on."""
    names = {"cases", "tests"} if "tests" in records else set()
    for daily in ("cases", "deaths"):
        if f"cumulative_{daily}" in records:
            names |= {daily, f"cumulative_{daily}"}
    names |= set(VACCINATED) if reader.source.sum_rows else set()
    return [name for name in records if name in names]


def _ends(days: Ints, updates: Mapping[str, _Updates]) -> Ints:
    """How many columns the table had in each version."""
    ends = np.zeros(len(days), np.int64)
    for own in updates.values():
        np.maximum.at(ends, np.searchsorted(days, own.as_of), own.columns + 1)
    return np.maximum.accumulate(ends)


class _Replay:
    """Goes through the versions, working out again the figures that follow from other cells."""

    def __init__(
        self, reader: RecordReader, updates: Mapping[str, _Updates], first: int, width: int, step: int
    ) -> None:
        self._first, self._step, self._sum_rows = first, step, reader.source.sum_rows
        self._updates = {name: own.only(np.argsort(own.as_of)) for name, own in updates.items()}
        self._regions = np.arange(len(reader.regions.ids))
        self._totals = [daily for daily in ("cases", "deaths") if f"cumulative_{daily}" in updates]
        self._given, self._summed, self._shown = (
            {name: blank(len(self._regions), width) for name in names}
            for names in (updates, updates if self._sum_rows else (), {*updates, *self._totals})
        )
        self._found: dict[str, list[Changes]] = defaultdict(list)
        self._replayed = 0
        # Missing groups, and blanks in a total beside its new counts, are judged by the region's whole past.
        self._local = not any(self._sum_rows and pivot.is_total(name) for name in updates) and not any(
            daily in updates and np.isnan(updates[f"cumulative_{daily}"].values).any()
            for daily in self._totals
        )

    def changes(self, days: Ints, ends: Ints) -> dict[str, Changes]:
        recent = 0
        for day, end in zip(days.tolist(), ends.tolist(), strict=True):
            revised = [self._apply(name, day, recent) for name in self._updates]
            if len(rows := np.unique(np.concatenate(revised))):
                self._compare(day, rows, 0, end)
            self._compare(day, self._regions, recent, end)
            recent = max(end - _RECENT, 0) if self._local else 0
        joined = {name: Changes.joined(self._found[name]) for name in sorted(self._shown)}
        return {name: own.only(own.as_of > days[0]) for name, own in joined.items()}

    def _apply(self, name: str, day: int, recent: int) -> Ints:
        """Enter a version's updates. Returns the regions in which it revised a column before `recent`."""
        own = self._updates[name]
        own = own.only(slice(*np.searchsorted(own.as_of, (day, day + 1))))
        self._given[name][own.rows, own.columns] = own.values
        if self._sum_rows:
            self._summed[name][own.rows, own.columns] = own.summed
        return own.rows[own.columns < recent]

    def _compare(self, day: int, rows: Ints, start: int, end: int) -> None:
        self._replayed += len(rows) * (end - start) * len(self._given)
        if self._replayed > MAX_REPLAYED:
            raise InputError(
                "it has too many versions of running totals or tests to go through. Leave out the oldest "
                "versions, or give the new cases alone."
            )
        # A new count is taken against a total from up to a week earlier.
        lead = min(start, WEEK)
        series = {name: values[rows, start - lead : end] for name, values in self._given.items()}
        for name in filter(pivot.is_total, self._summed):
            series[name][pivot.lacking_rows(self._summed[name][rows, start - lead : end])] = np.nan
        if "tests" in series:
            series["tests"][impossible.too_few_tests(series)] = np.nan
        for daily in self._totals:
            pivot.derive(series, daily, self._step)
        since = date.fromordinal(int(days_of(self._first, self._step, start)))
        for name, shown in self._shown.items():
            now = series[name][:, lead:]
            found = Changes.between(shown[rows, start:end], now, date.fromordinal(day), since, self._step)
            self._found[name].append(found.renumbered(rows))
            shown[rows, start:end] = now
