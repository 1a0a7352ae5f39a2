"""Each variable that a table holds, such as cases or deaths, becomes a region × day array."""

from datetime import date

import numpy as np

from core.arrays import Floats
from core.errors import InputError, quote
from core.ingest import age_bands, pivot
from core.ingest.records import RecordReader, Records
from core.model.roles import EXTRAS, VACCINATED

_RISING_TOO_LONG = 14


def read_variables(
    reader: RecordReader, first: int, width: int, step: int, factors: list[float]
) -> dict[str, Floats]:
    ids, arrays, skipped = reader.regions[1], {}, False
    for role in reader.plan.variables:
        if (records := _records(reader, role)) is None:
            skipped = True
            continue
        reader.check_repeats(records, summable=role != "rate")
        array = pivot.to_array(records, len(ids), first, width, step)
        if reader.file_format.absent_is_zero:
            present = pivot.to_array(
                records._replace(values=np.zeros(len(records.rows))), len(ids), first, width, step
            )
            array = pivot.absent_as_zero(array, present, ids)
        _drop_partial_sums(reader, role, records, array, first, step)
        if role in reader.file_format.accumulated:
            array = pivot.accumulate(array)
        if role in reader.file_format.begun_late:
            array[np.nancumsum(array, axis=1) == 0] = np.nan
        if role == "rate":
            role, array = "cases", array * np.array(factors)[:, None]
        if len(records.values):
            arrays[role] = array
    if not reader.source.values and _never_falls(arrays.get("cases")):
        advice = (
            "set `values: cumulative_cases`" if reader.plan.across else "name the column `cumulative_cases`"
        )
        reader.table.warnings.append(
            f"no region's figures ever fall. They are read as new cases: if they are running totals, "
            f"{advice}."
        )
    if not skipped:
        arrays |= age_bands.by_age(reader, first, width, step)
    for daily in ("cases", "deaths"):
        pivot.derive(arrays, daily, step)
    main = "cumulative_cases" if "cases" in arrays else None
    if all(np.isnan(arrays[name]).all() for name in ([main] if main else arrays)):
        raise InputError(f"its column of {'cases' if main else 'figures'} holds no numbers.")
    return arrays


def _records(reader: RecordReader, role: str) -> Records | None:
    """An unreadable column of beds or doses is skipped, unless it was asked for or is all there is."""
    try:
        return reader.records(role)
    except InputError as error:
        needed = role in reader.source.columns or set(reader.plan.variables) <= set(EXTRAS)
        if role not in EXTRAS or needed or reader.file_format.stacked:
            raise
        reader.table.warnings.append(f"skipped column {quote(reader.plan.columns[role])}: {error}")
        return None


def _drop_partial_sums(
    reader: RecordReader, role: str, records: Records, array: Floats, first: int, step: int
) -> None:
    """Blank days that lack rows in a summed running total or stacked variable, lest they seem a fall."""
    units = len(reader.file_format.stacked.get(role, ()))
    total = role.startswith("cumulative_") or (
        role in VACCINATED and role not in reader.file_format.accumulated
    )
    if units < 2 and not (reader.source.sum_rows and total):
        return
    each = records._replace(values=np.ones(len(records.rows)))
    rows = pivot.to_array(each, len(array), first, array.shape[1], step)
    wrong = (rows > 0) & (rows != units) if units > 1 else pivot.lacking_rows(rows)
    array[wrong] = np.nan
    for row, column in np.argwhere(wrong)[:1].tolist():
        place, day = quote(reader.regions[1][row]), date.fromordinal(first + column * step)
        reader.table.warnings.append(
            f"{place} has not one row for each type of unit on {day}. On such days its figures are unknown."
            if units > 1
            else f"{place} lacks some of its rows on {day}. On such days the running total is unknown."
        )


def _never_falls(cases: Floats | None) -> bool:
    if cases is None or cases.shape[1] < _RISING_TOO_LONG:
        return False
    return bool((np.diff(cases) > 0).mean() > 1 / 2 and not (np.diff(cases) < 0).any())
