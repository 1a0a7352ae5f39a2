"""A table with a row for each age band becomes a series for each."""

import numpy as np

from core.arrays import Floats, Ints
from core.errors import quote
from core.ingest import pivot
from core.ingest.cells import factorize, refuse
from core.ingest.checks.repeats import check_repeats
from core.ingest.pivot import Grid
from core.ingest.records import RecordReader
from core.model import ages
from core.model.counts import check_size
from core.model.roles import COVERAGES, VACCINATED

# Each band takes an array of its own.
_MAX_BANDS = 120


def by_age(reader: RecordReader, grid: Grid) -> dict[str, Floats]:
    """Only the vaccination figures use ages, so a file without vaccinations keeps no age bands."""
    columns = reader.plan.columns
    if "age" not in columns or not columns.keys() & {*VACCINATED, *COVERAGES}:
        return {}
    ids, (positions, bands) = reader.regions.ids, _bands(reader)
    # The limit on a table's size holds for all its bands together.
    check_size(len(ids) * len(bands), grid.width)
    arrays = {}
    for role in (role for role in reader.file_format.by_age if role in columns):
        records = reader.records(role)
        for position, band in enumerate(bands):
            if band == ages.UNKNOWN and role in COVERAGES:
                continue
            own = records.only(positions == position)
            check_repeats(reader, own, summable=role not in COVERAGES)
            array = pivot.to_array(own, len(ids), grid)
            if role in reader.file_format.accumulated:
                array = pivot.accumulate(array)
            if not np.isnan(array).all():
                arrays[ages.series_name(role, band)] = array
    return arrays


def populations_by_age(reader: RecordReader, ids: list[str]) -> dict[str, Floats]:
    """Populations have no date, so each series has a single column."""
    if "age" not in reader.plan.columns:
        return {}
    (rows, own_ids), (positions, bands) = reader.regions, _bands(reader)
    people = np.full((len(bands), len(own_ids) + 1), np.nan)
    # A community with a single province can appear twice, so rows are not added up.
    people[positions, rows] = reader.numbers("population")
    order = [own_ids.index(place) if place in own_ids else -1 for place in ids]
    return {
        ages.series_name("population", band): people[position, order][:, None]
        for position, band in enumerate(bands)
        if band != ages.UNKNOWN
    }


def _bands(reader: RecordReader) -> tuple[Ints, list[str]]:
    """The bands, and each line's position among them."""
    column = reader.column("age")
    codes, labels = factorize(column)
    named = [ages.band_named(label) for label in labels]
    for label, band in zip(labels, named, strict=True):
        # A spreadsheet turns 10-19 into a date. Without a warning that band would be lost unnoticed.
        if band == ages.UNKNOWN and any(map(str.isdigit, label)):
            reader.table.warnings.append(
                f"{quote(label)} is no age band such as 10-19, so its age is unknown."
            )
    bands = list(dict.fromkeys(named))
    if len(bands) > _MAX_BANDS:
        refuse(column, labels[-1], f"is one of more than {_MAX_BANDS} age bands.")
    return np.array([bands.index(band) for band in named], dtype=np.int64)[codes], bands
