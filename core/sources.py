"""Reading one source into counts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import pandas as pd

from core import formats, gazetteer, labels
from core.arrays import Floats, Ints, lag, last_true
from core.cells import parse_dates, parse_numbers, refuse
from core.counts import Counts, Region, blank
from core.errors import InputError, quote
from core.fetch import display, fetch, origin
from core.formats import Format
from core.table import Table, column_key, read_table

MAX_NAME_LENGTH = 100
_WEEK = 7


@dataclass(frozen=True)
class Source:
    """Where a table is and how to read it. What is left out comes from its format."""

    location: str
    format: str | None = None
    publisher: str | None = None
    within: str | None = None
    # The one region of a table that has no region column.
    region: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    where: Mapping[str, Sequence[str]] = field(default_factory=dict)
    encoding: str | None = None
    date_format: str | None = None
    decimal: str | None = None
    sum_rows: bool = False
    incomplete_days: int | None = None


def read_source(source: Source) -> Counts:
    try:
        return _read(source)
    except InputError as error:
        raise InputError(f"{display(source.location)}: {error}") from None


def _read(source: Source) -> Counts:
    named = formats.named(source.format) if source.format else None
    wanted = {column_key(name) for name in source.columns.values()}

    def header_score(header: Sequence[str]) -> int:
        return len(wanted & set(header)) + max(known.matches(header) for known in formats.FORMATS.values())

    table = read_table(fetch(source.location), header_score, source.encoding)
    layout = named or formats.recognise(table.header)
    columns = _columns(table, layout, source)
    defaults = {name: [value] for name, value in layout.where.items() if name in table.header}
    for name, values in {**defaults, **{column_key(n): v for n, v in source.where.items()}}.items():
        table = table.where(name, values)
    return _Reader(source, layout, table, columns).counts()


def _columns(table: Table, layout: Format, source: Source) -> dict[str, str]:
    """The header that plays each role in this table."""
    found = {role: formats.find_column(pattern, table.header) for role, pattern in layout.columns.items()}
    columns = {role: name for role, name in found.items() if name}
    for role, name in source.columns.items():
        # A column put to another use no longer plays the role that its name suggests.
        columns = {r: n for r, n in columns.items() if n != column_key(name) or r in source.columns}
        columns[role] = str(table.column(name).name)
    for daily in ("cases", "deaths"):
        if f"cumulative_{daily}" in source.columns and daily not in source.columns:
            columns.pop(daily, None)

    needed = [] if source.region else ["region"]
    if layout is not formats.PLAIN:
        needed += [role for role in ("date", "cases") if role in layout.columns] or ["population"]
    elif columns.keys() - {"region"} != {"population"}:
        needed += ["date", "cumulative_cases" if "cumulative_cases" in columns else "cases"]
    if missing := [role for role in needed if role not in columns]:
        names = " or ".join(f"'{layout.columns[role]}'" for role in missing)
        raise InputError(
            f"there is no column {names}. Its columns are {quote(', '.join(table.header), 200)}. "
            "Rename them, or map them with `columns` in the configuration."
        )
    return columns


@dataclass(frozen=True)
class _Reader:
    source: Source
    layout: Format
    table: Table
    columns: Mapping[str, str]

    def counts(self) -> Counts:
        rows, ids = self._regions()
        days = self._days()
        populations = self._populations(rows, days, len(ids))
        if days is None:
            return Counts(tuple(Region(r, p) for r, p in zip(ids, populations, strict=True)), {})

        distinct = np.unique(days)
        step = _WEEK if len(distinct) > 1 and not (np.diff(distinct) % _WEEK).any() else 1
        self._check_weekdays(days, distinct)
        series = self._series(rows, (days - distinct[0]) // step, len(ids), step)
        incomplete = self.source.incomplete_days
        if incomplete is None:
            incomplete = self.layout.incomplete_days
        complete_until = date.fromordinal(int(distinct[-1]) - incomplete) if incomplete else None
        publisher = self.source.publisher or self.layout.publisher or origin(self.source.location)
        regions = tuple(
            Region(r, p, publisher, complete_until) for r, p in zip(ids, populations, strict=True)
        )
        return Counts(regions, series, date.fromordinal(int(distinct[0])), step, self.layout.covid)

    def _column(self, role: str) -> "pd.Series[str]":
        return self.table.column(self.columns[role])

    def _regions(self) -> tuple[Ints, list[str]]:
        """Each line's row in the counts, and each row's id."""
        within = self.source.within or self.layout.within
        if self.source.region:
            return np.zeros(len(self.table.cells), np.int64), labels.identify([self.source.region], within)
        column = self._column("region")
        if "name" in self.columns:
            coded = column.map({code: gazetteer.from_code(code) is not None for code in column.unique()})
            column = column.where(coded, self._column("name").str.replace("_", " "))
        codes, distinct = column.factorize()
        for label in distinct:
            if not label:
                refuse(column, label, "names no region.")
            if len(label) > MAX_NAME_LENGTH:
                refuse(column, label, f"is longer than the {MAX_NAME_LENGTH} characters a name may have.")
        rows, ids = pd.Index(labels.identify(list(distinct), within)).factorize()
        return rows[codes].astype(np.int64), list(ids)

    def _days(self) -> Ints | None:
        if "date" not in self.columns:
            return None
        return parse_dates(self._column("date"), self.source.date_format, day_first=self.layout.day_first)

    def _numbers(self, role: str) -> Floats:
        column = self._column(role)
        likely = None
        if role == "population":
            # Nobody counts inhabitants to three decimals.
            likely = "," if column.str.contains(".", regex=False).any() else "."
        elif self.table.delimiter == "," and column.str.contains(",", regex=False).any():
            likely = "."
        return parse_numbers(column, self.source.decimal, likely_decimal=likely)

    def _populations(self, rows: Ints, days: Ints | None, count: int) -> list[float | None]:
        """The latest population given for each region."""
        if "population" not in self.columns:
            return [None] * count
        values = self._numbers("population")
        self._check_populations(rows, values)
        when = (
            self._numbers("year") if "year" in self.columns else np.zeros(len(rows)) if days is None else days
        )
        self._check_repeats(rows, np.nan_to_num(when).astype(np.int64))
        known = pd.DataFrame({"row": rows, "when": when, "population": values})[values > 0]
        latest = known.groupby(["row", "when"])["population"].sum().groupby("row").last().to_dict()
        return [latest.get(row) for row in range(count)]

    def _series(self, rows: Ints, columns: Ints, count: int, step: int) -> dict[str, Floats]:
        self._check_repeats(rows, columns)
        series = {}
        for measure in formats.MEASURES:
            if measure in self.columns:
                series[measure] = blank(count, int(columns.max()) + 1)
                # Where rows are summed, one blank among them makes the sum unknown.
                series[measure][rows, columns] = 0
                np.add.at(series[measure], (rows, columns), self._numbers(measure))
        for daily in ("cases", "deaths"):
            _derive(series, daily, step)
        if np.isnan(series["cumulative_cases"]).all():
            raise InputError("its column of cases holds no numbers.")
        return series

    def _check_weekdays(self, days: Ints, distinct: Ints) -> None:
        """One slipped date would turn a weekly table into a daily one with gaps."""
        strays = distinct[distinct % _WEEK != np.bincount(distinct % _WEEK).argmax()]
        if 0 < len(strays) <= 2 and len(distinct) >= 5 * len(strays):
            column = self._column("date")
            refuse(
                column,
                column[days == strays[0]].iloc[0],
                "is on another weekday than the table's other weeks.",
            )

    def _check_populations(self, rows: Ints, values: Floats) -> None:
        """A slipped digit would change every rate tenfold."""
        usual = pd.Series(np.where(values > 0, values, np.nan)).groupby(rows).transform("median").to_numpy()
        dated = "date" in self.columns and not self.source.sum_rows
        odd = (values > 0) & ((values > 3 * usual) | (values < usual / 3)) & dated
        column = self._column("population")
        for wrong, problem in (
            (values < 0, "is negative."),
            (odd, "is far from this region's population in other rows."),
        ):
            if wrong.any():
                refuse(column[wrong], column[wrong].iloc[0], problem)

    def _check_repeats(self, rows: Ints, columns: Ints) -> None:
        keys = pd.DataFrame({"row": rows, "column": columns}, index=self.table.cells.index)
        repeats = keys[keys.duplicated()]
        if len(repeats) and not self.source.sum_rows:
            first = keys.index[(keys == repeats.iloc[0]).all(axis=1)][0]
            raise InputError(
                f"lines {first} and {repeats.index[0]} are for the same region and date. Keep one with "
                "`where`, or add them up with `sum_rows: true`."
            )


def _derive(series: dict[str, Floats], daily: str, step: int) -> None:
    """Add the running total to new counts, or the new counts to a running total."""
    cumulative = f"cumulative_{daily}"
    if daily in series:
        new = series[daily]
        given = series.get(cumulative, np.full(new.shape, np.nan))
        series[cumulative] = np.where(
            np.isnan(new), np.nan, np.where(np.isnan(given), np.nancumsum(new, axis=1), given)
        )
    elif cumulative in series:
        total = series[cumulative]
        latest = last_true(~np.isnan(total))
        # Over a few days without a row the total stands still, and the next row brings their cases.
        bridged = (latest >= 0) & ((np.arange(total.shape[1]) - latest) * step < _WEEK)
        carried = np.where(bridged, np.take_along_axis(total, latest, axis=1), np.nan)
        # A first total is a sum over unknown days, unless it is zero.
        series[daily] = np.where((carried == 0) & np.isnan(lag(carried, 1)), 0, carried - lag(carried, 1))
