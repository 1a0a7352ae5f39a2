"""A table's dates, and whether they are days, weeks or months."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from core.arrays import WEEK, Bools, Ints
from core.errors import InputError, quote
from core.ingest import formats, vocabulary
from core.ingest.cells import mapped, refuse, unreadable
from core.ingest.doubts import Choice, Doubt
from core.ingest.source_spec import Format, Source
from core.ingest.table import Table
from core.ingest.when import spellings, timestamps, weeks
from core.ingest.when.dates import Dates, looks_like_date, numbered_weeks, parse_dates
from core.ingest.when.weeks import ISO, MMWR
from core.model.periods import MONTH, month_ends

# A first or last date this many days from all others probably has a mistyped year.
_FAR_DAYS = 300
# A line list is weekly only with this many dates, since a few cases can share a weekday by chance.
_NO_CHANCE = 6
# The countries that number their weeks as the CDC and PAHO do.
_AMERICAS = "AR BO BR BZ CA CL CO CR CU DO EC GT GY HN HT JM MX NI PA PE PR PY SR SV TT US UY VE"


@dataclass(frozen=True, eq=False)
class Calendar:
    source: Source
    file_format: Format
    table: Table
    columns: Mapping[str, str]
    # The dates as written, and the region of each.
    column: "pd.Series[str]"
    rows: Ints
    # The country that most regions lie in, if there is one.
    country: str | None

    def dates(self) -> Dates:
        """A week or a month stands at its last day."""
        days, step = self._parsed()
        self._warn_of_outlier(days)
        if step == WEEK:
            self._check_new_year(days)
        return Dates(days, step) if step > 1 else self._by_rhythm(days)

    @property
    def _is_american(self) -> bool:
        return self.country in _AMERICAS.split()

    @property
    def _titles(self) -> str:
        """The headers of the columns that date the rows, as they are written."""
        keys = [self.columns[role] for role in ("week", "date", "year") if role in self.columns]
        return " ".join(self.table.titles[self.table.position(key)] for key in keys)

    def _parsed(self) -> Dates:
        column = timestamps.local_days(self.column, self.source.timezone, self.table)
        periods = {cell: ends for cell in column.unique() if (ends := spellings.ends_of(cell))}
        if len(periods) > column.nunique() / 2:
            return self._periods(column, periods)
        numbered = "week" in self.columns or bool(self.source.weeks)
        # `date_format` cannot describe dates that were put together from several columns.
        composed = "month" in self.columns or (
            {"week", "year"} <= self.columns.keys() and numbered_weeks(column)
        )
        calendar, evidence = self._week_numbers()
        found = parse_dates(
            column,
            None if composed else self.source.date_format,
            day_first=self.file_format.day_first,
            weeks=numbered,
            calendar=calendar,
        )
        if found.step == WEEK and not (self.source.weeks or self.file_format.weeks):
            self._explain_weeks(calendar, evidence)
        return found

    def _periods(self, column: "pd.Series[str]", periods: Mapping[str, tuple[str, str]]) -> Dates:
        whole = {cell: ends for cell, ends in periods.items() if looks_like_date(ends[0])}
        lasts = mapped(column, lambda cell: periods[cell][1] if cell in periods else cell)
        firsts = mapped(
            column, lambda cell: whole[cell][0] if cell in whole else periods.get(cell, (cell,))[-1]
        )
        # Both ends are read together, since either may show whether the day or the month comes first.
        both = pd.concat([firsts, lasts])
        starts, ends = np.split(parse_dates(both, self.source.date_format).days, 2)
        stated = column.isin(list(whole)).to_numpy()
        if not stated.any():
            return Dates(ends, 1)
        lengths = ends - starts + 1
        monthly = (ends == month_ends(starts)) & (month_ends(starts - 1) == starts - 1)
        step = MONTH if monthly[stated].mean() > 1 / 2 else int(np.median(lengths[stated]))
        if step not in (1, WEEK) and not monthly.any():
            refuse(
                column,
                column.iloc[0],
                f"is a period of {step} days. Only days, weeks and months can be used.",
            )
        if (odd := stated & ~(monthly if step == MONTH else lengths == step)).any():
            unreadable(column, column[odd].unique().tolist(), "is not as long as the table's other periods.")
        return Dates(ends, step) if step == MONTH else self._by_rhythm(ends, weekly=step == WEEK)

    def _week_numbers(self) -> tuple[str, str]:
        """Whose weeks they are, and the evidence that decided it."""
        if stated := self.source.weeks or self.file_format.weeks:
            return stated, ""
        last_years = {year for year, week in numbered_weeks(self.column) if week == 53}
        for calendar, other in ((MMWR, ISO), (ISO, MMWR)):
            for year in last_years:
                if weeks.has_week(year, 53, calendar) and not weeks.has_week(year, 53, other):
                    return calendar, f"{year} has a week 53"
        header = self._titles
        if vocabulary.says(vocabulary.any_word("iso*"), header):
            return ISO, "the header says so"
        american = vocabulary.says(vocabulary.EPIDEMIOLOGICAL, header) and self._is_american
        return (
            (MMWR, "the header says so")
            if american or vocabulary.says(vocabulary.MMWR, header)
            else (ISO, "")
        )

    def _explain_weeks(self, calendar: str, evidence: str) -> None:
        if calendar == MMWR:
            self.table.settle(weeks=MMWR)
            self.table.warnings.append(
                f"its weeks are read as MMWR weeks, from Sunday to Saturday, because {evidence}. "
                "Set `weeks: mmwr` to confirm that, or `weeks: iso`."
            )
        elif not evidence and self.file_format.plain and not self.source.date_format:
            epidemiological = vocabulary.says(vocabulary.EPIDEMIOLOGICAL, self._titles)
            if self._is_american or epidemiological:
                choices = (
                    Choice("the CDC's and PAHO's weeks, from Sunday to Saturday", {"weeks": MMWR}),
                    Choice("ISO weeks, from Monday to Sunday", {"weeks": ISO}),
                )
                finding = "its week numbers are read as ISO's, which in some years is a week off the CDC's."
                self.table.doubts.append(Doubt(finding, "Which weeks are they?", choices))

    def _by_rhythm(self, days: Ints, *, weekly: bool = False) -> Dates:
        distinct, header = np.unique(days), self.columns.get("date", self.columns.get("week", ""))
        starts = not weekly and (self.source.week_start or header in formats.WEEK_STARTS)
        strays = distinct[distinct % WEEK != np.bincount(distinct % WEEK).argmax()]
        if self.source.line_list and not (starts or weekly) and (len(strays) or len(distinct) < _NO_CHANCE):
            return Dates(days, WEEK if "week" in self.columns and not len(strays) else 1)
        if len(strays) and not starts and _are_months(distinct):
            return Dates(month_ends(days), MONTH)
        # One mistyped date would turn a weekly table into a daily one with gaps.
        if len(strays) and (starts or weekly or (len(strays) <= 2 and len(distinct) >= 5 * len(strays))):
            cells = self.column[np.isin(days, strays)].unique().tolist()
            unreadable(self.column, cells, "is on another weekday than the table's other weeks.")
        weekly = weekly or starts or (not len(strays) and (len(distinct) > 1 or "week" in self.columns))
        if weekly and self.file_format.plain and not spellings.ends_of(self.column.iloc[0]):
            starts = starts or (
                vocabulary.says(vocabulary.START, self._titles)
                and not vocabulary.says(vocabulary.END, self._titles)
            )
        if not weekly and self.file_format.plain and self.source.missing != "zero":
            self._warn_of_rhythm(days, strays)
        return Dates(days + (WEEK - 1 if starts else 0), WEEK if weekly else 1)

    def _warn(self, where: Bools, problem: str) -> None:
        first = int(where.argmax())
        self.table.warnings.append(
            f"line {self.column.index[first]}: {quote(self.column.iloc[first])} {problem}"
        )

    def _warn_of_outlier(self, days: Ints) -> None:
        distinct = np.unique(days)
        if len(distinct) > 3:
            for day, gap in zip(distinct[[0, -1]], np.diff(distinct)[[0, -1]], strict=True):
                problem = f"is {gap} days from any other date. Is its year right?"
                if (
                    gap > _FAR_DAYS
                    and self.source.missing == "zero"
                    and gap > np.ptp(distinct) / 2
                    and len(distinct) > 20
                ):
                    # All the days between would be zeros, and a last date far ahead would be an all-clear.
                    unreadable(self.column, self.column[days == day].unique().tolist(), problem)
                if gap > _FAR_DAYS:
                    self._warn(days == day, problem)

    def _warn_of_rhythm(self, days: Ints, strays: Ints) -> None:
        keys = np.unique(self.rows << 32 | days)
        gaps = np.diff(keys)[np.diff(keys >> 32) == 0]
        if len(gaps) >= 3 and len(strays) and np.quantile(gaps, 0.25) >= WEEK - 1:
            self._warn(
                days == strays[0],
                "is on another weekday than other dates, so the table is read as daily, with most days "
                "unknown. Weekly data need one weekday throughout, and monthly data one day of the month.",
            )

    def _check_new_year(self, days: Ints) -> None:
        """Refuse weeks 51, 52, 1 under one year, which would date the newest week a year too early."""
        keys = self.rows << 32 | days
        # A table may repeat the year for another age group, so only each date's first row counts.
        firsts = np.flatnonzero(~pd.Index(keys).duplicated())
        order = firsts[np.argsort(keys[firsts] >> 32, kind="stable")]
        for run in (order, order[::-1]):
            steps = np.append(np.diff(keys[run]), 1 << 32)
            back = np.isin(steps[1:-1], (-51 * WEEK, -52 * WEEK))
            # The weeks around it must be in order, since in a shuffled table any two can be neighbours.
            back &= (steps[:-2] == WEEK) & ((steps[2:] == WEEK) | (np.abs(steps[2:]) >= 1 << 31))
            for place in run[2:][back]:
                if date.fromordinal(days[place]).timetuple().tm_yday <= 10:
                    cell = self.column.iloc[[place]]
                    refuse(cell, cell.iloc[0], "adjoins the last week of the same year. Is its year right?")


def _are_months(distinct: Ints) -> bool:
    """Whether the dates are all the same day of the month, or all its last."""
    ends = month_ends(distinct)
    gaps = np.diff(distinct)
    regular = (distinct == ends).all() or len({date.fromordinal(day).day for day in distinct.tolist()}) == 1
    if len(gaps) < 2 or gaps.min() < 28 or not (regular or (len(gaps) >= 3 and gaps.max() <= 35)):
        return False
    if gaps.min() > 62:
        raise InputError("its dates are quarters or years apart. Only days, weeks and months can be used.")
    return len(np.unique(ends)) == len(ends)
