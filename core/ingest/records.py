"""A table of any shape becomes records: a figure for a region on a day."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import numpy as np
import pandas as pd

from core.arrays import Bools, Floats, Ints
from core.errors import InputError, quote
from core.ingest import as_of, places, vocabulary, withheld
from core.ingest.cells import factorize, few, is_total, mapped, opens_with_total, refuse, satisfies
from core.ingest.layout.plan import Plan
from core.ingest.numbers import is_blank, parse_numbers
from core.ingest.places import Regions
from core.ingest.source_spec import WORLD, Format, Source
from core.ingest.table import Table
from core.ingest.when import spellings
from core.ingest.when.calendar import Calendar
from core.ingest.when.dates import Dates, shows_day_first
from core.model.roles import BEDS, COVERAGES, EXTRAS
from core.model.units import PER_100_000, PERCENT, POSITIVITY, UNITS
from core.regions import identify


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
    # The country that the regions likely lie in, which says how weeks are numbered there.
    country: str | None = None
    # A part of a table keeps the regions and dates that its whole columns decided.
    known: tuple[Regions, Dates] | None = None

    def only(self, kept: Bools, *, all_regions: bool = False) -> "RecordReader":
        (rows, ids), (days, step) = self.regions, self.dates
        if self.plan.across != "regions":
            used = np.arange(len(ids)) if all_regions else pd.unique(rows[kept])
            rows, ids = (
                pd.Index(used).get_indexer(pd.Index(rows[kept])).astype(np.int64),
                [ids[row] for row in used],
            )
        dates = Dates(days if self.plan.across == "dates" else days[kept], step)
        return replace(self, table=self.table.only(kept), known=(Regions(rows, ids), dates))

    def title(self, role: str) -> str:
        return self.table.titles[self.table.position(self.plan.columns[role])]

    def column(self, role: str) -> "pd.Series[str]":
        return self.table.column(self.plan.columns[role])

    def without_other_rows(self) -> "RecordReader":
        """Skip the rows that are not one region's figures for one day, with a warning for each kind."""
        table, columns = self.table, self.plan.columns
        if self.file_format.stacked and "indicator" in columns:
            wanted = table.holds(columns["indicator"], chain(*self.file_format.stacked.values()))
            table = table.skip(~wanted, self.file_format.other_rows)

        when = next((role for role in ("date", "week") if role in columns), None)
        if when:
            labels = (
                table.column(columns[role])
                for role in ("region", "as_of", "disease", "group")
                if role in columns
            )
            named = np.any([satisfies(column, opens_with_total) for column in labels], axis=0)
            undated = (table.column(columns[when]) == "").to_numpy()
            dating = (table.column(columns[role]) for role in (when, "year", "month") if role in columns)
            summed = np.any([satisfies(column, opens_with_total) for column in dating], axis=0)
            table = table.skip(summed | (undated & named), "totals")
            table = self._without_undated(table, columns[when])
        elif self.plan.across and "region" in columns and not self.within and len(table.lines) > 1:
            table = table.skip(satisfies(table.column(columns["region"]), is_total), "totals")
        return replace(self, table=table)

    def _without_undated(self, table: Table, header: str) -> Table:
        column = table.column(header)
        if self.plan.across == "regions":
            if (people := satisfies(column, names_population)).all():
                raise InputError("it has populations, but no row with a date.")
            table = table.only(~people)
            column = table.column(header)
        undated = satisfies(column, lambda cell: is_blank(cell) or withheld.is_mark(cell))
        return table.skip(undated, "no date") if few(int(undated.sum()), len(column)) else table

    @property
    def within(self) -> str | None:
        within = self.source.within or self.file_format.within
        return None if within == WORLD else within

    @property
    def absent_is_zero(self) -> bool:
        return self.source.missing == "zero" or (not self.source.missing and self.file_format.absent_is_zero)

    def counts_events(self, role: str) -> bool:
        """Whether a period in which nothing happened has a zero. It has no share, and keeps its total."""
        per_person = UNITS.get(self.source.unit or PER_100_000, ("",))[0] == PER_100_000
        return role in ("cases", "deaths") or (
            role == "rate" and per_person and self.source.measure != POSITIVITY
        )

    @cached_property
    def regions(self) -> Regions:
        if self.known:
            return self.known[0]
        named = "region" in self.plan.columns or self.plan.across == "regions"
        if only := self.source.region or (None if named else self.file_format.region):
            return Regions(np.zeros(len(self.table.lines), np.int64), identify.identify([only], self.within))
        columns = {role: self.column(role) for role in places.ROLES if role in self.plan.columns}
        if self.plan.across == "regions":
            columns = {"region": self._titles()}
        return places.identified(columns, self.within, {**self.file_format.aliases, **self.source.aliases})

    def _titles(self) -> "pd.Series[str]":
        titles = [self.table.titles[position] for position in self.plan.spread]
        return pd.Series(titles, [self.table.header_line] * len(titles), dtype=object)

    @cached_property
    def dates(self) -> Dates:
        """The day of each line, or of each column where dates run across."""
        if self.known:
            return self.known[1]
        # If dates or regions run across, all regions share the same dates.
        rows = np.zeros(len(self._when), np.int64) if self.plan.across else self.regions.rows
        return Calendar(
            self.source, self.file_format, self.table, self.plan.columns, self._when, rows, self.country
        ).dates()

    @cached_property
    def _when(self) -> "pd.Series[str]":
        if self.plan.across != "dates":
            return spellings.completed(self.table, self.plan.columns, self.source.year)
        return self._titles()

    @property
    def cells(self) -> Ints:
        """A number for each line, which is equal for the lines of one region and date."""
        rows, days = self.regions.rows, self.dates.days
        return rows if self.plan.across == "dates" else days if self.plan.across else rows << 32 | days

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
            shows_day_first(self._when) if day_first is None else day_first,
        )
        rows = self.regions.rows if self.plan.across != "regions" else np.zeros(len(moments), np.int64)
        cells = rows << 32 | (self.dates.days if self.plan.across != "dates" else 0)
        labels = [self.table.position(self.plan.columns[r]) for r in self.plan.columns.keys() & {"region"}]
        groups = np.zeros(len(moments), np.int64)
        if self.sums_rows:
            groups = as_of.groups_of(self.table, [*self.other_columns, *labels], moments, cells)
        elif labels and not self.placed.all():
            groups = np.where(self.placed[rows], 0, 1 + factorize(self.column("region"))[0])
        return as_of.published(moments, cells, groups)

    def positions(self, records: Records) -> Ints:
        """The position of each record's line in the table."""
        return np.searchsorted(self.table.lines, records.lines)

    def newest(self, records: Records) -> Records:
        """The records that no later version replaces."""
        return records.only(self.published.newest[self.positions(records)]) if self.published else records

    @property
    def placed(self) -> Bools:
        return np.array([not identify.is_unassigned(place) for place in self.regions.ids])

    @property
    def other_columns(self) -> dict[int, str]:
        used = {*self.plan.columns.values(), *(self.table.header[p] for p in self.plan.spread)}
        return {position: key for position, key in enumerate(self.table.header) if key not in used}

    def figures(self, role: str) -> "pd.Series[str]":
        if self.plan.across and role == self.plan.values:
            return self.table.block(self.plan.spread)
        column = self.column(role)
        if (header := self.file_format.stand_ins.get(role)) and role not in self.source.columns:
            other = self.table.column(header)
            cells = np.where(satisfies(column, withheld.is_figure), column.to_numpy(), other.to_numpy())
            return pd.Series(cells, column.index, dtype=object, name=other.name)
        return column

    def numbers(self, role: str) -> Floats:
        column, warnings = self.figures(role), self.table.warnings
        if (
            role == "rate" and PERCENT in (self.source.unit, self.file_format.unit)
        ) or self.source.measure == POSITIVITY:
            column = mapped(column, lambda cell: cell.removesuffix("%").strip())
        whole, text = role not in ("rate", "incidence", *COVERAGES), "".join(column.to_numpy())
        blank_is_zero = self.source.missing == "zero" and self.counts_events(role)
        if blank_is_zero or not text.isdecimal():
            column = withheld.without_marks(column, warnings, whole=whole, blank_is_zero=blank_is_zero)
        likely = _likely_decimal("rate" if role in COVERAGES else role, text, self.table.delimiter)
        values = parse_numbers(
            column, self.source.decimal, likely_decimal=likely, whole=whole, warnings=warnings
        )
        if role == "population" and vocabulary.says(vocabulary.THOUSANDS, self.title(role)):
            return values * 1000
        if self.file_format.plain and role not in ("population", *BEDS):
            values = withheld.without_sentinels(values, column, warnings)
        if role in ("rate", "population") and (values < 0).any():
            refuse(column[values < 0], column[values < 0].iloc[0], "is negative.")
        if whole and self.file_format.plain and (broken := values % 1 > 0).any():
            first = int(broken.argmax())
            hint = (
                "" if role in ("population", *EXTRAS) else " Rates need a column `rate`, or `values: rate`."
            )
            warnings.append(
                f"line {column.index[first]}: {quote(column.iloc[first])} is read as {values[first]:.12g}, "
                f"which is no whole number of people.{hint}"
            )
        return values

    def records(self, role: str) -> Records:
        lines, rows, days, count = self.table.lines, self.regions.rows, self.dates.days, len(self.plan.spread)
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


def names_population(cell: str) -> bool:
    return len(cell) < 30 and vocabulary.says(vocabulary.POPULATION, cell)


def _likely_decimal(role: str, characters: str, delimiter: str | None) -> str | None:
    if role == "population":
        # A population never has three decimals, so its mark must separate thousands.
        return "," if "." in characters else "."
    if role == "incidence":
        return "," if "," in characters else "."
    # In a comma-separated file, a count's 1,234 has a thousands mark and a rate's 1.234 has decimals.
    return "." if delimiter == "," and ("," in characters) != (role == "rate") else None
