"""Each variable that a table holds, such as cases or deaths, becomes a region × day array."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.arrays import Floats
from core.errors import InputError, quote
from core.ingest import age_bands, history, impossible, pivot
from core.ingest.checks import missing, rolling, summed, totals
from core.ingest.checks.repeats import check_repeats
from core.ingest.impossible import Impossible
from core.ingest.pivot import Grid
from core.ingest.records import RecordReader, Records
from core.model.roles import EXTRAS
from core.model.versions import Versions


class NoFiguresError(InputError):
    """Every cell is blank. In a table of several diseases, that does not stop the others."""


class Variables(NamedTuple):
    # Those of the newest version.
    series: dict[str, Floats]
    versions: Versions | None
    impossible: Impossible


def read_variables(reader: RecordReader, grid: Grid, units: Sequence[tuple[str, float]]) -> Variables:
    """`units` has each region's unit, and the factor that brings its rate to it."""
    arrays, every_version, skipped = {}, {}, False
    held: Impossible = {}
    for role in reader.plan.variables:
        if (records := _records(reader, role)) is None:
            skipped = True
            continue
        check_repeats(reader, records, summable=role != "rate")
        if role.startswith("cumulative_") and reader.file_format.plain:
            records = totals.continued(reader, records, grid)
        if role == "rate":
            factors = np.array([factor for _, factor in units])
            rates = records._replace(values=records.values * factors[records.rows])
            records, held = impossible.hold_back_rates(reader, rates, [unit for unit, _ in units])
        array = _array(reader, role, reader.newest(records), grid)
        if len(records.values):
            name = "cases" if role == "rate" else role
            arrays[name], every_version[name] = array, records
    if "tests" in arrays:
        held = _check_tests(reader, arrays, grid)
    if reader.source.values == "cumulative_cases" and totals.never_falls(arrays.get("deaths"), sparse=True):
        # Where the cases turned out to be running totals, the deaths beside them are too.
        arrays["cumulative_deaths"], every_version["cumulative_deaths"] = (
            arrays.pop("deaths"),
            every_version["deaths"],
        )
    kept = {name: records for name, records in every_version.items() if name in arrays}
    if not skipped:
        arrays |= age_bands.by_age(reader, grid)
    for daily in ("cases", "deaths"):
        pivot.derive(arrays, daily, grid.step)
    main = "cumulative_cases" if "cases" in arrays else None
    if all(np.isnan(arrays[name]).all() for name in ([main] if main else arrays)):
        raise NoFiguresError(f"its column of {'cases' if main else 'figures'} holds no numbers.")
    return Variables(arrays, history.versions_of(reader, kept, *grid), held)


def _array(reader: RecordReader, role: str, records: Records, grid: Grid) -> Floats:
    ids = reader.regions.ids
    array = pivot.to_array(records, len(ids), grid)
    if reader.absent_is_zero:
        array = missing.as_zero(reader, role, records, array, grid)
    if role in ("cases", "deaths") and reader.source.sum_rows and not reader.source.line_list:
        array[summed.lacking_a_group(reader, records, grid)] = np.nan
    if reader.source.window and role in ("cases", "deaths", "rate"):
        array = rolling.unrolled(reader, role, array, grid.step)
    _drop_partial_sums(reader, role, records, array, grid)
    if role in reader.file_format.accumulated:
        array = pivot.accumulate(array)
    if role in reader.file_format.begun_late:
        array[np.nancumsum(array, axis=1) == 0] = np.nan
    return array


def _records(reader: RecordReader, role: str) -> Records | None:
    try:
        return reader.records(role)
    except InputError as error:
        _skip(reader, role, error)
        return None


def _skip(reader: RecordReader, role: str, error: InputError) -> None:
    """An unusable column of beds, doses or tests is skipped, unless it was asked for or is all there is."""
    needed = role in reader.source.columns or set(reader.plan.variables) <= set(EXTRAS)
    if role not in EXTRAS or needed or reader.file_format.stacked:
        raise error
    reader.table.warnings.append(f"skipped column {quote(reader.plan.columns[role])}: {error}")


def _check_tests(reader: RecordReader, arrays: dict[str, Floats], grid: Grid) -> Impossible:
    try:
        asked = "tests" in reader.source.columns
        if not asked and totals.never_falls(arrays["tests"]) and not totals.never_falls(arrays["cases"]):
            raise InputError("it never falls, like a running total. If it is none, name it in `columns`.")
        return impossible.hold_back_tests(reader, arrays, grid)
    except InputError as error:
        _skip(reader, "tests", error)
        del arrays["tests"]
        return {}


def _drop_partial_sums(reader: RecordReader, role: str, records: Records, array: Floats, grid: Grid) -> None:
    """Blank days that lack rows in a summed running total or stacked variable, lest they seem a fall."""
    units = len(reader.file_format.stacked.get(role, ()))
    total = pivot.is_total(role) and role not in reader.file_format.accumulated
    if units < 2 and not (reader.source.sum_rows and total):
        return
    each = records._replace(values=np.ones(len(records.rows)))
    rows = pivot.to_array(each, len(array), grid)
    wrong = (rows > 0) & (rows != units) if units > 1 else pivot.lacking_rows(rows)
    array[wrong] = np.nan
    for row, column in np.argwhere(wrong)[:1].tolist():
        place, day = quote(reader.regions.ids[row]), grid.day(column)
        reader.table.warnings.append(
            f"{place} has not one row for each type of unit on {day}. On such days its figures are unknown."
            if units > 1
            else f"{place} lacks some of its rows on {day}. On such days the running total is unknown."
        )
