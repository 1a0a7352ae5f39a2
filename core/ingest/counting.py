"""The rows of one disease become counts."""

from dataclasses import replace
from datetime import date

import numpy as np

from core.arrays import WEEK, Floats
from core.errors import InputError
from core.ingest import groups, measures, populations
from core.ingest.checks import summed
from core.ingest.files import origin
from core.ingest.pivot import Grid
from core.ingest.places import Regions
from core.ingest.records import RecordReader
from core.ingest.table import Table
from core.ingest.variables import read_variables
from core.ingest.when.dates import Dates
from core.model.counts import COVID, Counts, Region, check_size
from core.model.periods import columns_of
from core.model.roles import EXTRAS
from core.regions import gazetteer, identify, search

# A region that has not reported an indicator for this many days has dropped it. A summer pause is shorter.
_GIVEN_UP = 26 * WEEK


def counts_of(reader: RecordReader, whole: Table, disease: str, calendar: Dates | None) -> Counts:
    """`whole` is the table with all its rows. `calendar` has its dates, if absent rows are zeros."""
    if not reader.plan.variables and not reader.file_format.by_age:
        people = populations.read_populations(reader, whole)
        return Counts(
            tuple(
                populations.populated(Region(r), people.get(row, ()))
                for row, r in enumerate(reader.regions.ids)
            ),
            {},
        )
    reader = summed.without_parts_of_totals(reader)
    if "group" not in reader.plan.columns:
        return _counts(_with_wholes(reader), whole, disease, calendar)
    parts = [
        _counts(part, whole, disease, calendar or reader.dates) for part in groups.whole_and_groups(reader)
    ]
    check_size(sum(len(part.regions) for part in parts), parts[0].width)
    return groups.stacked(parts)


def _counts(reader: RecordReader, whole: Table, disease: str, calendar: Dates | None) -> Counts:
    source, file_format = reader.source, reader.file_format
    reader, indicators = _preferred(reader)
    ids, (days, step) = reader.regions.ids, calendar or reader.dates
    first, last = int(days.min()), int(days.max())
    grid, units = Grid(first, int(columns_of(first, step, last)) + 1, step), measures.units_of(reader)
    arrays, versions, impossible = read_variables(reader, grid, units)
    people = populations.read_populations(reader, whole)
    if file_format.plain:
        _blank_where_nobody_reported(reader, arrays, grid)
        # Empty rows for future weeks are ignored when counting back the days that are still incomplete.
        known = {role: ~np.isnan(array).all(axis=0) for role, array in arrays.items()}
        main = [days for role, days in known.items() if role not in EXTRAS and days.any()]
        filled = np.any(main or list(known.values()), axis=0)
        last = int(grid.days[filled][-1])
    incomplete = file_format.incomplete_days if source.incomplete_days is None else source.incomplete_days
    complete_until = date.fromordinal(last - incomplete) if incomplete else None
    publisher = source.publisher or file_format.publisher or origin(source.location)
    sources = [f"{publisher} ({indicators[r]})" if r in indicators else publisher for r in ids]
    regions = tuple(
        populations.populated(
            Region(
                r,
                None,
                sources[row],
                complete_until,
                unit=units[row][0],
                late=file_format.late,
                impossible=impossible.get(row, ()),
            ),
            people.get(row, ()),
        )
        for row, r in enumerate(ids)
    )
    counted = measures.measure_of(reader, units[0][0])
    covid = disease == COVID and counted == "cases" and "cases" in arrays
    return Counts(regions, arrays, date.fromordinal(first), step, covid, counted, disease, versions=versions)


def _blank_where_nobody_reported(reader: RecordReader, arrays: dict[str, Floats], grid: Grid) -> None:
    """Sentinel networks write 0 cases among 0 people for a week in which no doctor reported."""
    columns = reader.plan.columns
    if (
        reader.plan.across
        or reader.sums_rows
        or reader.published
        or not {"population", "cases"} <= columns.keys()
    ):
        return
    people, rows = reader.numbers("population"), reader.regions.rows
    if (people == 0).any() and populations.varies(rows, people):
        nobody = (people == 0) & (reader.numbers("cases") == 0)
        for values in arrays.values():
            values[rows[nobody], grid.columns(reader.dates.days[nobody])] = np.nan


def _with_wholes(reader: RecordReader) -> RecordReader:
    """In a table of all a country's cases, each row also counts towards every place that contains its own."""
    if not reader.file_format.nationwide:
        return reader
    (rows, ids), (days, step) = reader.regions, reader.dates
    chains = [_chain(place) for place in ids]
    # A state that has had no case can be followed too.
    states = gazetteer.parts(reader.within or "")
    every = {
        place: row for row, place in enumerate(dict.fromkeys([*(p for c in chains for p in c), *states]))
    }
    taken = np.repeat(np.arange(len(rows)), np.array([len(chain) for chain in chains])[rows])
    regions = np.array([every[place] for row in rows.tolist() for place in chains[row]], dtype=np.int64)
    table = replace(reader.table, lines=reader.table.lines[taken], cells=reader.table.cells[taken])
    return replace(reader, table=table, known=(Regions(regions, list(every)), Dates(days[taken], step)))


def _chain(place: str) -> list[str]:
    """The place and those that hold it. Cases of unknown place start at the whole that they belong to."""
    own = place.removesuffix("-?") if identify.is_unassigned(place) else place
    return [own, *search.wholes(own)]


def _preferred(reader: RecordReader) -> tuple[RecordReader, dict[str, str]]:
    """Keep one indicator for each region, so that two are never spliced. Also gives its short name."""
    if not reader.file_format.preferred or "indicator" not in reader.plan.columns:
        return reader, {}
    (rows, ids), days = reader.regions, reader.dates.days
    kinds = [
        reader.table.holds(reader.plan.columns["indicator"], [name]) for name in reader.file_format.preferred
    ]
    reported = ~np.isnan(reader.numbers(reader.plan.variables[0]))
    ends = np.zeros((len(kinds), len(ids)), np.int64)
    for end, kind in zip(ends, kinds, strict=True):
        np.maximum.at(end, rows[kind & reported], days[kind & reported])
    chosen = (ends >= ends.max(axis=0) - _GIVEN_UP).argmax(axis=0)
    table = reader.table.skip(~np.any(kinds, axis=0), reader.file_format.other_rows)
    kept = np.array(kinds)[chosen[rows], np.arange(len(rows))]
    if not kept.any():
        raise InputError("its column of rates holds no numbers.")
    names = list(reader.file_format.preferred.values())
    table = table.only(kept[np.any(kinds, axis=0)])
    return replace(reader, table=table), {place: names[kind] for place, kind in zip(ids, chosen, strict=True)}
