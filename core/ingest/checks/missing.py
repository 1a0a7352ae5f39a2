"""Missing rows, blanks and dashes, which some tables write for a zero: noticing them, and filling them in."""

import numpy as np

from core.arrays import Floats, carry
from core.ingest import pivot, withheld
from core.ingest.doubts import Choice, Doubt
from core.ingest.pivot import Grid
from core.ingest.records import RecordReader, Records

# Beside counts up to this, a period without cases is to be expected.
_SMALL = 5
# With this many counts of 1 and not one of 0, zeros are surely left out.
_MANY_ONES = 100
# After periods with this many cases in all regions together, none at all is not credible.
_BUSY = 10


def check(reader: RecordReader, cases: Floats) -> None:
    if reader.source.missing or (cases == 0).any():
        return
    cells = set(reader.figures("cases").unique())
    if "0" in cells or any(not cell.isdecimal() and withheld.is_mark(cell) for cell in cells):
        return
    before = carry(cases, cases.shape[1])
    after = carry(cases[:, ::-1], cases.shape[1])[:, ::-1]
    reached = np.arange(cases.shape[1]) <= np.flatnonzero(~np.isnan(cases).all(axis=0))[-1]
    gaps = np.isnan(cases) & reached & (np.fmin(before, after) <= _SMALL)
    # A region that joins late or stops early has one gap. Zeros are scattered.
    runs = (gaps & ~np.roll(gaps, 1, axis=1)).sum(axis=1)
    dashes = bool(cells & {"-", "–", "—"}) and gaps.any()
    if dashes or runs.max() >= 2 or (gaps & ~np.isnan(before + after)).sum() >= 3:
        choices = (Choice("no cases", {"missing": "zero"}), Choice("no report", {"missing": "unknown"}))
        finding = (
            "it has small counts but never a 0, and missing rows, blanks and dashes are read as no report."
        )
        question = "What does a missing row, a blank or a dash mean?"
        reader.table.doubts.append(
            Doubt(finding, question, choices, likely=bool((cases == 1).sum() >= _MANY_ONES))
        )


def as_zero(reader: RecordReader, role: str, records: Records, array: Floats, grid: Grid) -> Floats:
    ids, width = reader.regions.ids, grid.width
    if not reader.counts_events(role) and not role.startswith("cumulative_"):
        return array
    present = pivot.to_array(records._replace(values=np.zeros(len(records.rows))), len(ids), grid)
    if role.startswith("cumulative_"):
        # A total stands still until its next row, even an unknown one. Before the first row it is nothing.
        carried = np.nan_to_num(
            carry(np.where(np.isnan(array), present + np.inf, array), width), posinf=np.inf
        )
        return np.where(np.isinf(carried), np.nan, carried)
    array = pivot.absent_as_zero(array, present, ids)
    if (
        reader.source.missing == "zero"
        and role != "deaths"
        and (end := _empty_from(reader, role, array)) < width
    ):
        reader.table.warnings.append(
            f"it has no figures at all from {grid.day(end)} on. Those are read as still to come, not as 0."
        )
        array[:, end:] = np.nan
    return array


def _empty_from(reader: RecordReader, role: str, array: Floats) -> int:
    """A form may have empty rows for the rest of the year. As zeros they would end an outbreak."""
    totals, width = np.nansum(array, axis=0), int(array.shape[1])
    end = int(np.flatnonzero(totals)[-1]) + 1 if totals.any() else width
    if end == width or totals[max(end - 3, 0) : end].mean() < _BUSY:
        return width
    figures = reader.figures(role).to_numpy()
    days = reader.dates.days
    if reader.plan.across:
        spread = len(reader.plan.spread)
        days = (
            np.tile(days, len(figures) // spread)
            if reader.plan.across == "dates"
            else np.repeat(days, spread)
        )
    later = figures[days >= np.unique(days)[max(len(np.unique(days)) - (width - end), 0)]]
    return end if len(later) and not "".join(later) else width
