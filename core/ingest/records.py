"""A table of any shape becomes records: a figure for a region on a day."""

import re
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np
import pandas as pd

from core.arrays import WEEK, Bools, Floats, Ints
from core.errors import InputError, LineError, quote, some_of
from core.ingest import as_of, formats
from core.ingest.cells import factorize, is_total, refuse, satisfies
from core.ingest.columns import Plan
from core.ingest.dates import Dates, parse_dates, shows_day_first
from core.ingest.numbers import parse_numbers
from core.ingest.source_spec import Format, Source
from core.ingest.table import Table
from core.model.roles import COVERAGES, EXTRAS
from core.model.units import PERCENT, POSITIVITY
from core.regions import gazetteer, identify

MAX_NAME_LENGTH = 100
MAX_REGIONS = 100_000
# A first or last date this many days from all others probably has a mistyped year.
_FAR_DAYS = 300
# How tables label the row for all ages or both sexes.
_EVERYONE = re.compile(
    r"(total|all|alle|both|beide|tod[oa]s|tot(s|es)|tutt[ei]|tou(te)?s|ambos|gesamt)( .*)?|overall|00\+",
    re.IGNORECASE,
)


class Records(NamedTuple):
    lines: Ints
    # Each record's region, as a position in the ids.
    rows: Ints
    days: Ints
    values: Floats

    def only(self, kept: Bools) -> "Records":
        return Records(self.lines[kept], self.rows[kept], self.days[kept], self.values[kept])


@dataclass(frozen=True)
class RecordReader:
    source: Source
    file_format: Format
    table: Table
    plan: Plan

    def column(self, role: str) -> "pd.Series[str]":
        return self.table.column(self.plan.columns[role])

    def without_other_rows(self) -> "RecordReader":
        """Skip the rows that are not one region's figures for one day, with a warning for each kind."""
        table, columns = self.table, self.plan.columns
        if self.file_format.stacked and "indicator" in columns:
            wanted = table.holds(columns["indicator"], chain(*self.file_format.stacked.values()))
            table = table.skip(~wanted, self.file_format.other_rows)

        def totals(role: str) -> Bools:
            return satisfies(table.column(columns[role]), is_total)

        when = next((role for role in ("date", "week") if role in columns), None)
        if when:
            named = np.any([totals(role) for role in ("year", "region", "as_of") if role in columns], axis=0)
            undated = (table.column(columns[when]) == "").to_numpy()
            # A row with "Total 2021" in place of its date is a total too.
            summed = satisfies(table.column(columns[when]), lambda cell: is_total(cell.partition(" ")[0]))
            table = table.skip(summed | totals(when) | (undated & named), "totals")
        elif self.plan.across and "region" in columns and not self._within and len(table.lines) > 1:
            table = table.skip(totals("region"), "totals")
        return replace(self, table=table)

    @property
    def _within(self) -> str | None:
        return self.source.within or self.file_format.within

    @cached_property
    def regions(self) -> tuple[Ints, list[str]]:
        """For each line (or column, if regions run across) its position among the ids, and the ids."""
        only = self.source.region or (None if "region" in self.plan.columns else self.file_format.region)
        if only:
            return np.zeros(len(self.table.lines), np.int64), identify.identify([only], self._within)
        if "country" in self.plan.columns:
            codes, ids = self._nested()
        else:
            column = self._titles() if self.plan.across == "regions" else self._coded("region")
            codes, names = self._labels(column)
            ids = identify.identify(
                [{**self.file_format.aliases, **self.source.aliases}.get(name, name) for name in names],
                self._within,
            )
        rows, distinct = pd.Index(ids).factorize()
        return rows[codes].astype(np.int64), list(distinct)

    def _titles(self) -> "pd.Series[str]":
        titles = [self.table.titles[position] for position in self.plan.spread]
        return pd.Series(titles, [self.table.header_line] * len(titles), dtype=object)

    def _coded(self, role: str) -> "pd.Series[str]":
        """A column of codes, with the name beside it in place of any code that is not ISO's."""
        column = self.column(role)
        if "name" not in self.plan.columns:
            return column
        coded = column.map({code: gazetteer.from_code(code) is not None for code in column.unique()})
        names = self.column("name")
        return column.where(coded, names.map({name: name.replace("_", " ") for name in names.unique()}))

    def _labels(self, column: "pd.Series[str]", *, optional: bool = False) -> tuple[Ints, list[str]]:
        codes, distinct = factorize(column)
        if len(distinct) > MAX_REGIONS:
            raise InputError(f"it has more than the limit of {MAX_REGIONS:,} regions.")
        for label in distinct:
            if not label and not optional:
                refuse(column, label, "names no region.")
            if len(label) > MAX_NAME_LENGTH:
                refuse(column, label, f"is longer than the {MAX_NAME_LENGTH} characters a name may have.")
        return codes, distinct

    def _nested(self) -> tuple[Ints, list[str]]:
        codes, names = self._labels(self._coded("country"))
        countries = np.take(np.array(identify.identify(names), dtype=object), codes)
        provinces = self.column("region")
        counties = self.column("county") if "county" in self.plan.columns else provinces.str[:0]
        if "full_name" in self.plan.columns:
            # Only the full name tells New York City from the county of New York in JHU's files.
            counties = counties.where(
                counties == "", self.column("full_name").str.partition(",")[0].str.strip()
            )
        for column in (provinces, counties):
            self._labels(column, optional=True)
        positions, places = pd.MultiIndex.from_arrays([countries, provinces, counties]).factorize()
        return positions.astype(np.int64), identify.identify_nested(list(places))

    @cached_property
    def dates(self) -> Dates:
        """The day of each line, or of each column where dates run across. A week stands at its last day."""
        column, weeks = self._when(), "week" in self.plan.columns
        date_format = None if weeks and "year" in self.plan.columns else self.source.date_format
        days, numbered = parse_dates(column, date_format, day_first=self.file_format.day_first, weeks=weeks)
        self._warn_of_outlier(column, days)
        if numbered:
            self._check_new_year(column, days)
            return Dates(days, True)
        distinct = np.unique(days)
        gaps = np.diff(distinct)
        starts = self.source.week_start or self.plan.columns.get("date") in formats.WEEK_STARTS
        # One mistyped date would turn a weekly table into a daily one with gaps.
        strays = distinct[distinct % WEEK != np.bincount(distinct % WEEK).argmax()]
        if len(strays) and (starts or (len(strays) <= 2 and len(distinct) >= 5 * len(strays))):
            stray = column[days == strays[0]].iloc[0]
            refuse(column, stray, "is on another weekday than the table's other weeks.")
        if len(gaps) >= 3 and gaps.min() >= 28 and gaps.max() <= 31 and len(strays):
            raise InputError("its dates are months apart. Only daily and weekly data can be used.")
        weekly = starts or (not len(strays) and (len(distinct) > 1 or weeks))
        if not weekly and self.file_format is formats.PLAIN:
            self._warn_of_rhythm(column, days, strays)
        return Dates(days + (WEEK - 1 if starts else 0), weekly)

    @property
    def sums_rows(self) -> bool:
        return self.source.sum_rows or self.file_format.sum_rows

    @cached_property
    def published(self) -> as_of.Published | None:
        """When each line was published, in a table that says."""
        if "as_of" not in self.plan.columns:
            return None
        day_first = self.file_format.day_first
        moments = as_of.moments_of(
            self.column("as_of"),
            self.source.date_format,
            shows_day_first(self._when()) if day_first is None else day_first,
        )
        rows = self.regions[0] if self.plan.across != "regions" else np.zeros(len(moments), np.int64)
        cells = rows << 32 | (self.dates.days if self.plan.across != "dates" else 0)
        labels = [self.table.position(self.plan.columns[r]) for r in self.plan.columns.keys() & {"region"}]
        groups = np.zeros(len(moments), np.int64)
        if self.sums_rows:
            groups = as_of.groups_of(self.table, [*self._other_columns, *labels], moments, cells)
        elif labels and not self._placed.all():
            groups = np.where(self._placed[rows], 0, 1 + factorize(self.column("region"))[0])
        return as_of.published(moments, cells, groups)

    def positions(self, records: Records) -> Ints:
        """The position of each record's line in the table."""
        return np.searchsorted(self.table.lines, records.lines)

    def newest(self, records: Records) -> Records:
        """The records that no later version replaces."""
        return records.only(self.published.newest[self.positions(records)]) if self.published else records

    @property
    def _placed(self) -> Bools:
        return np.array([not identify.is_unassigned(place) for place in self.regions[1]])

    @property
    def _other_columns(self) -> dict[int, str]:
        used = {*self.plan.columns.values(), *(self.table.header[p] for p in self.plan.spread)}
        return {position: key for position, key in enumerate(self.table.header) if key not in used}

    def _in_regions(self, days: Ints) -> Ints:
        """The region of each date. If dates or regions run across, all regions share the same dates."""
        return np.zeros(len(days), np.int64) if self.plan.across else self.regions[0]

    def _warn(self, column: "pd.Series[str]", where: Bools, problem: str) -> None:
        first = int(where.argmax())
        self.table.warnings.append(f"line {column.index[first]}: {quote(column.iloc[first])} {problem}")

    def _warn_of_outlier(self, column: "pd.Series[str]", days: Ints) -> None:
        distinct = np.unique(days)
        if len(distinct) > 3:
            for day, gap in zip(distinct[[0, -1]], np.diff(distinct)[[0, -1]], strict=True):
                if gap > _FAR_DAYS:
                    self._warn(column, days == day, f"is {gap} days from any other date. Is its year right?")

    def _warn_of_rhythm(self, column: "pd.Series[str]", days: Ints, strays: Ints) -> None:
        keys = np.unique(self._in_regions(days) << 32 | days)
        gaps = np.diff(keys)[np.diff(keys >> 32) == 0]
        if len(gaps) >= 3 and len(strays) and np.quantile(gaps, 0.25) >= WEEK - 1:
            self._warn(
                column,
                days == strays[0],
                "is on another weekday than other dates, so the table is read as daily, with most days "
                "unknown. Weekly data need one weekday throughout, and monthly data cannot be used.",
            )

    def _check_new_year(self, column: "pd.Series[str]", days: Ints) -> None:
        """Refuse weeks 51, 52, 1 under one year, which would date the newest week a year too early."""
        keys = self._in_regions(days) << 32 | days
        # A table may repeat the year for another age group, so only each date's first row counts.
        firsts = np.flatnonzero(~pd.Index(keys).duplicated())
        order = firsts[np.argsort(keys[firsts] >> 32, kind="stable")]
        for run in (order, order[::-1]):
            steps = np.append(np.diff(keys[run]), 1 << 32)
            back = np.isin(steps[1:-1], (-51 * WEEK, -52 * WEEK))
            # The weeks around it must be in order, since in a shuffled table any two can be neighbours.
            back &= (steps[:-2] == WEEK) & ((steps[2:] == WEEK) | (np.abs(steps[2:]) >= 1 << 31))
            for place in run[2:][back]:
                if date.fromordinal(days[place]).isocalendar().week == 1:
                    cell = column.iloc[[place]]
                    refuse(cell, cell.iloc[0], "adjoins the last week of the same year. Is its year right?")

    def _when(self) -> "pd.Series[str]":
        if self.plan.across == "dates":
            return self._titles()
        if "date" in self.plan.columns:
            return self.column("date")
        weeks = self.column("week")
        numbers = {week: re.fullmatch(r"[^\W\d]*[. ]*(\d\d?)(?:\.0)?", week) for week in weeks.unique()}
        if not all(numbers.values()) and ("year" not in self.plan.columns or not any(numbers.values())):
            return weeks
        if "year" not in self.plan.columns:
            refuse(weeks, weeks.iloc[0], "is a week without a year. Name the year's column with `columns`.")
        short = weeks.map({week: match[1] if match else week for week, match in numbers.items()})
        return (self.column("year").str.removesuffix(".0") + "-W" + short).rename(str(weeks.name))

    def numbers(self, role: str) -> Floats:
        spread = self.plan.across and role == self.plan.values
        column = self.table.block(self.plan.spread) if spread else self.column(role)
        if role == "rate" and (self.source.unit or self.source.measure) in (PERCENT, POSITIVITY):
            column = column.map({cell: cell.removesuffix("%").strip() for cell in column.unique()})
        likely = _likely_decimal(
            "rate" if role in COVERAGES else role, "".join(column.to_numpy()), self.table.delimiter
        )
        whole = role not in ("rate", "incidence", *COVERAGES)
        values = parse_numbers(column, self.source.decimal, likely_decimal=likely, whole=whole)
        if role in ("rate", "population") and (values < 0).any():
            refuse(column[values < 0], column[values < 0].iloc[0], "is negative.")
        if whole and self.file_format is formats.PLAIN and (broken := values % 1 > 0).any():
            hint = (
                "" if role in ("population", *EXTRAS) else " Rates need a column `rate`, or `values: rate`."
            )
            self._warn(
                column, broken, f"is read as {values[broken][0]:g}, which is no whole number of people.{hint}"
            )
        return values

    def records(self, role: str) -> Records:
        lines, rows, days, count = self.table.lines, self.regions[0], self.dates.days, len(self.plan.spread)
        if self.plan.across:
            down, across = (rows, days) if self.plan.across == "dates" else (days, rows)
            down, across = np.repeat(down, count), np.tile(across, len(lines))
            rows, days = (down, across) if self.plan.across == "dates" else (across, down)
            lines = np.repeat(lines, count)
        records = Records(lines, rows, days, self.numbers(role))
        return records.only(self.rows_of(role)) if self.file_format.stacked else records

    def rows_of(self, role: str) -> Bools:
        if role not in self.file_format.stacked or "indicator" not in self.plan.columns:
            return np.ones(len(self.table.lines), bool)
        return self.table.holds(self.plan.columns["indicator"], self.file_format.stacked[role])

    def check_repeats(self, records: Records, *, summable: bool = True) -> None:
        # Cases of unknown place come under several labels, and are all added up.
        records = records.only(self._placed[records.rows])
        keys = records.rows << 32 | records.days
        if self.published:
            moments = self.published.moments[self.positions(records)]
            keys = pd.factorize(keys)[0] << 32 | pd.factorize(moments)[0]
        pair = _first_repeat(keys)
        if pair is None or (summable and self.file_format.sum_rows):
            return
        others = self._other_columns
        if summable and self.source.sum_rows:
            self._warn_of_totals(others)
            return
        first, second = records.lines[pair]
        same = "are for the same region and date"
        if first == second:
            titles = (self.table.titles[self.plan.spread[i]] for i in self._repeated_columns())
            repeat = f"columns {' and '.join(map(quote, titles))} {same}. Remove one"
        else:
            one, other = (self.table.cells[self.table.lines == line][0] for line in (first, second))
            differing = [quote(key) for position, key in others.items() if one[position] != other[position]]
            same += " in the same version" if self.published else ""
            same += f", and differ in {some_of(differing)}" if differing else ""
            repeat = f"lines {first} and {second} {same}. Keep one with `where`"
        remedy = ", or add them up with `sum_rows: true`." if summable else ": rates cannot be added up."
        raise (InputError if first == second else LineError)(repeat + remedy)

    def _repeated_columns(self) -> list[int]:
        return _first_repeat(self.dates.days if self.plan.across == "dates" else self.regions[0]) or []

    def _warn_of_totals(self, columns: dict[int, str]) -> None:
        for position, key in columns.items():
            _, cells = factorize(self.table.block([position]))
            if len(cells) > 1 and (total := next(filter(_is_everyone, cells), None)):
                self.table.warnings.append(
                    f"rows with {quote(total)} in column {quote(key)} are added to the others, which may "
                    "count them twice. Choose rows with `where`."
                )


def _is_everyone(cell: str) -> bool:
    return is_total(cell) or bool(_EVERYONE.fullmatch(cell))


def _first_repeat(keys: Ints) -> list[int] | None:
    repeated = pd.Index(keys).duplicated()
    return np.flatnonzero(keys == keys[repeated.argmax()])[:2].tolist() if repeated.any() else None


def _likely_decimal(role: str, characters: str, delimiter: str | None) -> str | None:
    if role == "population":
        # A population never has three decimals, so its mark must separate thousands.
        return "," if "." in characters else "."
    if role == "incidence":
        return "," if "," in characters else "."
    # In a comma-separated file, a count's 1,234 has a thousands mark and a rate's 1.234 has decimals.
    return "." if delimiter == "," and ("," in characters) != (role == "rate") else None
