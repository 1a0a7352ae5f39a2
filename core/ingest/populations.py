"""Each region's population, and how it changed."""

from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd

from core.arrays import Bools, Floats, Ints
from core.ingest.cells import refuse, satisfies
from core.ingest.checks.repeats import check_repeats
from core.ingest.numbers import parse_numbers
from core.ingest.records import RecordReader, Records, names_population
from core.ingest.table import Table
from core.model.counts import Region
from core.model.populations import History

_YEAR = 365
# Rates have two decimals. These are the least that give the population within 0.1% and within 1%.
_PRECISE_RATE, _USABLE_RATE = 5, 0.5
# A population that differs by this factor from its region's usual one is mistyped, unless it lasts.
_FAR, _LASTING = 3, 3
# By a region's row.
Populations = dict[int, History]


def populated(region: Region, history: History = ()) -> Region:
    return (
        replace(region, population=history[-1][1], populations=history if history[1:] else ())
        if history
        else region
    )


def read_populations(reader: RecordReader, whole: Table) -> Populations:
    """`whole` is the table before any rows were left out."""
    plan = reader.plan
    if plan.across == "regions":
        return _from_row(reader, whole)
    if "population" not in plan.columns:
        if "incidence" not in plan.columns or "cases" not in plan.columns or reader.source.sum_rows:
            return {}
        return _implied(
            reader.newest(reader.records("cases")), reader.newest(reader.records("incidence")).values
        )
    rows, values = reader.regions.rows, reader.numbers("population")
    if plan.across or not plan.columns.keys() & {"date", "week"}:
        records = Records(reader.table.lines, rows, _first_days_of_years(reader), values)
        check_repeats(reader, records)
    else:
        records = Records(reader.table.lines, rows, reader.dates.days, values)
        if reader.file_format.plain and reader.source.sum_rows:
            return _histories(_summed(reader, reader.newest(records)), changing=not reader.published)
        if reader.file_format.plain:
            _check_typing(reader, records)
        # Stacked variables each repeat the population, so only the first variable's rows are used.
        records = records.only(
            next((k for role in plan.variables if (k := reader.rows_of(role)).any()), rows >= 0)
        )
    changing = reader.file_format.plain and not reader.published
    return _histories(_by_day(_newest_last(reader, records))["sum"], changing=changing)


def _first_days_of_years(reader: RecordReader) -> Ints:
    # "2020/21" and "1 January 2020" are years too.
    stated = (
        reader.column("year") if "year" in reader.plan.columns else pd.Series([""] * len(reader.table.lines))
    )
    years = stated.str.replace(r"^(\d)[.,](\d{3})$", r"\1\2", regex=True).str.extract(r"(\d{4}|^\d\d$)")[0]
    numbers = [int(year) + 2000 * (len(year) == 2) for year in years.fillna("1")]
    return np.array([date(max(year, 1), 1, 1).toordinal() for year in numbers], dtype=np.int64)


def _from_row(reader: RecordReader, whole: Table) -> Populations:
    """Under a column for each region, one row may give their populations."""
    table = whole.only(satisfies(whole.column(reader.plan.dated_by), names_population))
    if len(table.lines) != 1:
        return {}
    cells = table.block(reader.plan.spread)
    people = parse_numbers(cells, reader.source.decimal, likely_decimal="," if "." in "".join(cells) else ".")
    return {
        row: ((date.min, n),)
        for row, n in zip(reader.regions.rows.tolist(), people.tolist(), strict=True)
        if n > 0
    }


def _by_day(records: Records) -> pd.DataFrame:
    known = pd.DataFrame(records.only(records.values > 0)._asdict())
    return known.groupby(["rows", "days"])["values"].agg(["size", "sum", "min", "max"])


def _histories(people: "pd.Series[float]", *, changing: bool) -> Populations:
    """A publisher's format has one population for all days, which is the one that its own rates use."""
    if not changing:
        latest = people.groupby("rows").last()
        return {row: ((date.min, n),) for row, n in zip(latest.index.tolist(), latest.tolist(), strict=True)}
    found: dict[int, list[tuple[date, float]]] = {}
    changes = people[people != people.groupby("rows").shift()]
    for (row, day), count in zip(changes.index.tolist(), changes.tolist(), strict=True):
        found.setdefault(row, []).append((date.fromordinal(day), count))
    return {row: tuple(history) for row, history in found.items()}


def is_repeated(records: Records) -> bool:
    """No two age groups or sexes are exactly the same size, so equal figures are one population repeated."""
    days = _by_day(records)
    return bool((days["size"] > 1).any() and (days["min"] == days["max"]).all())


def _summed(reader: RecordReader, records: Records) -> "pd.Series[float]":
    days = _by_day(records)
    if is_repeated(records):
        if not reader.source.line_list and "group" not in reader.source.columns:
            reader.table.warnings.append("rows that are added up state the same population. It counts once.")
        return days["max"]
    # A group without cases may have no row, and its people would be missing from that day's sum.
    return days[days["size"] == days["size"].groupby("rows").transform("max")]["sum"]


def varies(rows: Ints, values: Floats) -> bool:
    """Whether the population changes in most periods, as that of the doctors who reported does."""
    distinct = pd.DataFrame({"rows": rows, "values": values}).drop_duplicates()
    return len(distinct) > max(len(rows) / 2, 3 * len(pd.unique(rows)))


def _check_typing(reader: RecordReader, records: Records) -> None:
    """A mistyped digit in the population would change every rate tenfold."""
    rows, values = records.rows, records.values
    people = pd.Series(np.where(values > 0, values, np.nan))
    usual = people.groupby(rows).transform("median").to_numpy()
    odd: Bools = (values > 0) & ((values > _FAR * usual) | (values < usual / _FAR))
    if not odd.any() or varies(rows, values):
        return
    # Districts that merge keep their new population, and it is not the old one with a digit more or less.
    lasts = people.groupby([rows, values]).transform("size").to_numpy() >= _LASTING
    digits = np.log10(np.where(odd, values / usual, 2))
    if (odd := odd & (~lasts | (np.abs(digits - digits.round()) < 0.01))).any():
        column = reader.column("population")[odd]
        refuse(column, column.iloc[0], "is far from this region's population in other rows.")


def _newest_last(reader: RecordReader, populations: Records) -> Records:
    """Renumber the days so that a later version's population comes last, whatever date its row has."""
    if reader.published is None or reader.sums_rows:
        return reader.newest(populations)
    moments = reader.published.moments[reader.positions(populations)]
    return populations._replace(days=moments << 20 | populations.days)


def _implied(counts: Records, rates: Floats) -> Populations:
    """Populations from count over incidence. The highest recent rate is used, as it is rounded least."""
    recent = (counts.days > counts.days.max() - _YEAR) & (rates >= _PRECISE_RATE)
    usable = np.flatnonzero((rates >= _USABLE_RATE) & (counts.values > 0))
    best_last = usable[np.lexsort((rates[usable], recent[usable]))]
    people = np.round(counts.values[best_last] / rates[best_last] * 100_000)
    return {
        row: ((date.min, n),) for row, n in zip(counts.rows[best_last].tolist(), people.tolist(), strict=True)
    }
