"""A table with a column of groups, such as age bands, gives each place's whole and each of its groups."""

from dataclasses import replace
from itertools import permutations

import numpy as np
import pandas as pd

from core.arrays import Bools
from core.errors import InputError, one_line, quote
from core.ingest import places, populations, vocabulary
from core.ingest.cells import is_everyone, mapped
from core.ingest.checks import summed
from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.layout.content import Column
from core.ingest.records import RecordReader, Records
from core.ingest.table import value_key
from core.model import ages
from core.model.counts import Counts, check_size
from core.model.versions import Changes, Versions
from core.regions.groups import group_id

MAX_GROUPS = 120


def whole_and_groups(reader: RecordReader) -> list[RecordReader]:
    """A reader of the wholes, if they can be known, and one of the groups."""
    if reader.plan.across == "regions":
        raise InputError("a table with a column for each region cannot have groups. Give each region a row.")
    header = reader.plan.columns["group"]
    spellings: dict[str, str] = {}
    labels = mapped(
        places.aliased(reader.column("group"), reader.source.aliases),
        lambda cell: spellings.setdefault(value_key(cell), one_line(cell)),
    )
    reader = replace(
        reader.only(np.ones(len(labels), bool), all_regions=True),
        table=reader.table.with_column(reader.table.position(header), labels),
    )
    column = Column(reader.table, reader.table.position(header))
    if len(places.labels(labels, optional=True)[1]) > MAX_GROUPS:
        raise InputError(f"column {quote(header)} has more than the limit of {MAX_GROUPS} groups.")
    total = None if reader.source.line_list else summed.rows_of_whole(reader, column)
    total = np.zeros(len(labels), bool) if total is None else total
    rows, rates = reader.regions.rows, "rate" in reader.plan.variables
    # Where the total is given, it is the whole. Elsewhere that is the sum of the groups, if they are counts.
    cells = reader.cells
    wholes = total | (~np.isin(cells, cells[total]) & (not rates))
    if not total.any() and not rates:
        _check_overlap(reader, column)
    elif _overlap(reader, column):
        wholes = total
    unknown = [
        not label or vocabulary.UNKNOWN.fullmatch(vocabulary.words(label)) or is_everyone(label)
        for label in column.labels
    ]
    grouped = ~total & ~np.array(unknown, bool)[column.factorized[0]] & reader.placed[rows]
    readers = [_groups(reader, column, grouped)] if grouped.any() else []
    if wholes.any():
        # Without totals the groups are a column like any other, which is checked for a group that stops.
        columns = {role: name for role, name in reader.plan.columns.items() if role != "group" or total.any()}
        whole = reader.only(wholes, all_regions=reader.absent_is_zero)
        source = replace(
            reader.source, sum_rows=not rates, columns={**reader.source.columns, "group": header}
        )
        readers.insert(0, replace(whole, source=source, plan=replace(reader.plan, columns=columns)))
    if not readers:
        raise InputError(f"column {quote(header)} names no group. Leave it out of `columns`.")
    return readers


def _groups(reader: RecordReader, column: Column, kept: Bools) -> RecordReader:
    part, (rows, ids), (codes, labels) = reader.only(kept), reader.regions, column.factorized
    positions, keys = pd.factorize(rows[kept] << 32 | codes[kept])
    check_size(len(keys), len(np.unique(reader.dates.days)))
    named = [group_id(ids[key >> 32], labels[key & 0xFFFFFFFF]) for key in keys.tolist()]
    columns = dict(reader.plan.columns)
    if "population" in columns:
        days = reader.dates.days if not reader.plan.across else np.zeros(len(rows), np.int64)
        if reader.source.line_list or populations.is_repeated(
            Records(reader.table.lines, rows, days, reader.numbers("population"))
        ):
            # It is the whole place's, and would make each group's rate too low.
            del columns["population"]
    return replace(
        part,
        plan=replace(reader.plan, columns=columns),
        known=(places.Regions(positions.astype(np.int64), named), part.dates),
    )


def _overlap(reader: RecordReader, column: Column) -> tuple[str, str] | None:
    """An age band and one that includes it, such as 0-4 and 0-14, whose sum would count children twice."""
    named = {label: ages.band_named(label) for label in column.labels}
    bands = {label: ages.limits(band) for label, band in named.items() if band != ages.UNKNOWN}
    cells, codes = reader.cells, column.factorized[0]
    for inner, outer in permutations(bands, 2):
        if bands[outer][0] <= bands[inner][0] and bands[inner][1] <= bands[outer][1]:
            rows = [cells[codes == column.labels.index(label)] for label in (inner, outer)]
            if np.intersect1d(*rows).size:
                return inner, outer
    return None


def _check_overlap(reader: RecordReader, column: Column) -> None:
    if pair := _overlap(reader, column):
        (inner, outer), left_out = pair, reader.source.where_not
        settings = {"where_not": {**left_out, column.title: [*left_out.get(column.title, ()), outer]}}
        finding = f"the group {quote(outer)} includes {quote(inner)}, so their sum would count cases twice."
        raise DoubtError(
            Doubt(finding, "What should be done?", (Choice(f"{quote(outer)} left out", settings),))
        )


def stacked(parts: list[Counts]) -> Counts:
    """The regions of counts that have the same days and variables."""
    first = parts[0]
    if len(parts) == 1:
        return first
    series = {name: np.vstack([part.variable(name) for part in parts]) for name in first.series}
    versions = None
    if first.versions:
        starts = np.cumsum([0, *(len(part.regions) for part in parts)])
        own = [(part.versions, start) for part, start in zip(parts, starts, strict=False) if part.versions]
        changes = {
            name: Changes.joined(
                v.changes[name]._replace(rows=v.changes[name].rows + start)
                for v, start in own
                if name in v.changes
            )
            for name in first.versions.changes
        }
        versions = Versions(tuple(sorted({day for v, _ in own for day in v.days})), changes)
    return replace(
        first, regions=tuple(r for part in parts for r in part.regions), series=series, versions=versions
    )
