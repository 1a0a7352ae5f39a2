"""Figures that cannot be true, such as a share above 100%. They are held back and reported."""

from collections.abc import Mapping, Sequence
from datetime import date

import numpy as np

from core.arrays import Bools, Floats
from core.errors import InputError
from core.ingest.pivot import Grid
from core.ingest.records import RecordReader, Records
from core.model.units import PERCENT, PROPORTION, ceiling
from core.regions import gazetteer

# A region remembers this many of its latest impossible figures.
REMEMBERED = 5
# A region's row → its `Region.impossible`.
Impossible = dict[int, tuple[tuple[date, float], ...]]


def hold_back_rates(reader: RecordReader, rates: Records, units: Sequence[str]) -> tuple[Records, Impossible]:
    """Blank the rates above their unit's limit, in any version. Those of the newest are reported."""
    # The margin is for the rounding error of a converted unit.
    limits = np.array([ceiling(unit) for unit in units]) * (1 + 1e-12)
    newest = reader.newest(rates)
    over = newest.values > limits[newest.rows]
    if over.any():
        row, day, value = _latest(newest.only(over))
        limit = _worded(ceiling(units[row]), units[row])
        example = f"{_place(reader, row)} has {_worded(value, units[row])} on {day}"
        if _mostly(newest, over):
            unit = reader.source.unit
            remedy = "If they are percentages, set `unit: percent`." if unit == PROPORTION else "Set `unit`."
            raise InputError(
                f"most of its figures are above {limit}, so their unit is probably wrong: {example}. {remedy}"
            )
        reader.table.warnings.append(
            f"{example}, which is impossible. It is left out{_others(int(over.sum()) - 1)}."
        )
    possible = np.where(rates.values > limits[rates.rows], np.nan, rates.values)
    return rates._replace(values=possible), _by_region(newest.only(over))


def too_few_tests(series: Mapping[str, Floats]) -> Bools:
    few: Bools = series["tests"] < np.fmax(series["cases"], 0)
    return few


def hold_back_tests(reader: RecordReader, series: dict[str, Floats], grid: Grid) -> Impossible:
    """Blank the tests of a day that has more positives. Its cases stay, since alerts depend on them."""
    few = too_few_tests(series)
    if not few.any():
        return {}
    rows, columns = np.nonzero(few | (series["cases"] > 0) & ~np.isnan(series["tests"]))
    tests, over = (
        Records(rows, rows, grid.days[columns], series["tests"][rows, columns]),
        few[rows, columns],
    )
    row, day, value = _latest(tests.only(over))
    positives = np.nan_to_num(series["cases"][row, grid.columns(day.toordinal())])
    example = f"{_place(reader, row)} has {positives:,.12g} positives of {value:,.12g} tests on {day}"
    if _mostly(tests, over):
        raise InputError(f"most days have more positives than tests: {example}. Is it a count of tests?")
    reader.table.warnings.append(
        f"{example}, which is impossible. That number of tests is left out{_others(int(over.sum()) - 1)}."
    )
    series["tests"][few] = np.nan
    return _by_region(tests.only(over))


def _mostly(records: Records, over: Bools) -> bool:
    """Whether most figures of most regions are impossible. One region's fault never stops the others."""
    known = np.bincount(records.rows, ~np.isnan(records.values))
    spoilt = np.bincount(records.rows, over) > known / 2
    return bool(spoilt.sum() > (known > 0).sum() / 2)


def _latest(records: Records) -> tuple[int, date, float]:
    last = int(records.days.argmax())
    return int(records.rows[last]), date.fromordinal(records.days[last]), float(records.values[last])


def _by_region(records: Records) -> Impossible:
    order = np.lexsort((records.days, records.rows))
    return {
        int(records.rows[own[0]]): tuple(
            (date.fromordinal(records.days[n]), round(float(records.values[n]), 10))
            for n in own[-REMEMBERED:]
        )
        for own in np.split(order, np.flatnonzero(np.diff(records.rows[order])) + 1)
        if len(own)
    }


def _place(reader: RecordReader, row: int) -> str:
    return gazetteer.name(reader.regions.ids[row])


def _worded(value: float, unit: str) -> str:
    return f"{value:,.12g}{'%' if unit == PERCENT else f' {unit}'}"


def _others(count: int) -> str:
    return f", with {count:,} more impossible figure{'s' if count > 1 else ''}" if count else ""
