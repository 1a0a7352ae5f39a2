"""Groups whose rows are added up: a total among them, and one that stops or is renamed."""

from datetime import date

import numpy as np
import pandas as pd

from core.arrays import Bools, Floats, carry, lag
from core.errors import quote
from core.ingest import pivot
from core.ingest.cells import is_everyone
from core.ingest.doubts import Choice, Doubt
from core.ingest.layout.content import Column, joint_codes
from core.ingest.pivot import Grid
from core.ingest.records import RecordReader, Records
from core.model.counts import MAX_CELLS
from core.regions import gazetteer

# A group is regular once it has had a row in this many periods running.
_REGULAR = 4
# A missing group matters if it had this share of the cases.
_SHARE = 0.1
_ENOUGH = 40
_MOST_GROUPS = 500


def strata(reader: RecordReader) -> list[Column]:
    """The columns in which a region's rows for one date differ."""
    cells = reader.cells
    columns = (Column(reader.table, position) for position in reader.other_columns)
    labelled = (c for c in columns if (c.is_stratum or c.holds_text) and len(c.labels) <= _MOST_GROUPS)
    return [c for c in labelled if c.varies_within(cells)]


def without_parts_of_totals(reader: RecordReader) -> RecordReader:
    """Where a row such as "All ages" stands beside its parts, adding them up would count each case twice."""
    if not reader.source.sum_rows or reader.source.line_list or not reader.other_columns:
        return reader
    for position in [column.position for column in strata(reader)]:
        column = Column(reader.table, position)
        if (whole := rows_of_whole(reader, column)) is not None:
            label = column.labels[column.factorized[0][whole.argmax()]]
            reader.table.warnings.append(
                f"rows with {quote(label)} in column {quote(column.key)} are the total of the others, so "
                "those are not added to them."
            )
            others = [c for c in strata(reader) if c.position != position and c.is_stratum]
            cells = pd.factorize(reader.cells)[0] << 32 | (joint_codes(others) if others else 0)
            kept = whole | ~np.isin(cells, cells[whole])
            # Some tables give each kind of group separately: all ages by sex, and both sexes by age.
            reader = reader.only(kept, all_regions=True)
        elif label := next(filter(is_everyone, column.labels), ""):
            reader.table.warnings.append(
                f"rows with {quote(label)} in column {quote(column.key)} are added to the others, which may "
                "count them twice. Leave them out with `where_not`."
            )
    return reader


def rows_of_whole(reader: RecordReader, column: Column) -> Bools | None:
    """The rows whose label stands for all the others. Their figures must bear that out."""
    role = reader.plan.variables[0]
    codes, labels = column.factorized
    figures = np.nansum(reader.numbers(role).reshape(len(codes), -1), axis=1)
    sums = np.bincount(codes, figures, len(labels))
    # A total is at least as large as any of its parts, unless it is a rate.
    means = sums / np.bincount(codes, minlength=len(labels))
    for code in np.argsort(-means)[: len(labels) if role == "rate" else 1].tolist():
        own = codes == code
        if len(labels) > 1 and is_everyone(labels[code]):
            return np.asarray(own)
        # Under another label, such as a blank, it must equal the others' sum in every place and period.
        if (
            len(labels) > 2
            and role != "rate"
            and np.isclose(2 * sums[code], sums.sum())
            and len(set(figures[own])) > 3
        ):
            signed = pd.Series(np.where(own, figures, -figures)).groupby(reader.cells).sum()
            return np.asarray(own) if (signed == 0).all() else None
    return None


def lacking_a_group(reader: RecordReader, records: Records, grid: Grid) -> Bools:
    """The cells whose sum lacks a regular group's row, and so would read as a fall."""
    regions, width = len(reader.regions.ids), grid.width
    lacking = np.zeros((regions, width), bool)
    if reader.plan.across or not (columns := strata(reader)):
        return lacking
    positions = np.flatnonzero(reader.published.newest) if reader.published else np.arange(len(records.rows))
    if len(positions) != len(records.rows):
        return lacking
    series, keys = pd.factorize(records.rows << 32 | joint_codes(columns)[positions])
    if len(keys) * width > MAX_CELLS // 10:
        return lacking
    own = records._replace(rows=series, values=np.nan_to_num(records.values))
    counts, owners = pivot.to_array(own, len(keys), grid), keys >> 32

    def by_region(values: Floats) -> Floats:
        sums = np.zeros((regions, width))
        np.add.at(sums, owners, np.nan_to_num(values))
        return sums

    absent, sums, rows = np.isnan(counts), by_region(counts), by_region(~np.isnan(counts) * 1.0)
    recent = np.sum([lag(counts, n) if n else counts for n in range(min(_REGULAR, width - 1) or 1)], axis=0)
    share = np.where(absent, np.nan, np.nan_to_num(recent / np.fmax(by_region(recent)[owners], 1)))
    share, had_rows = (carry(np.where(absent, np.nan, v), width) for v in (share, rows[owners]))
    sparse = bool((records.values == 1).any())
    if sparse and reader.source.missing == "zero":
        # Its groups come and go all the time, and the user has said what that means.
        return lacking
    if sparse:
        # A share of a handful of cases says nothing of the days to come.
        share = np.where(carry(np.where(absent, np.nan, np.nan_to_num(recent)), width) >= _ENOUGH, share, 0)
    # If another group took its place, as after a change of name, the sum is whole.
    gone = absent & (share > 0) & (rows[owners] > 0)
    short = gone & (rows[owners] < had_rows)
    lost = by_region(np.where(short, share, 0))
    # A table that leaves out its zeros has small counts too, and there a few expected cases prove nothing.
    least = 12 if sparse else 2
    lacking = (lost >= _SHARE) & (sums * lost >= least * (1 - lost))

    def labels_of(one: int) -> list[str]:
        return [c.labels[c.factorized[0][positions[np.argmax(series == one)]]] for c in columns]

    for one, column in np.argwhere(short & lacking[owners])[-1:].tolist():
        since = column - int(np.argmin(absent[one, column::-1])) + 1
        _report_stop(reader, columns, labels_of(one), reader.regions.ids[owners[one]], grid.day(since))
    for one in np.flatnonzero((gone & ~short)[:, -1] & (share[:, -1] >= _SHARE))[:1].tolist():
        since = width - int(np.argmin(absent[one, ::-1]))
        heirs = np.flatnonzero((owners == owners[one]) & ((~absent).argmax(axis=1) == since))
        if len(heirs) == 1:
            old, new = (", ".join(labels_of(int(group))) for group in (one, heirs[0]))
            day = grid.day(since)
            reader.table.warnings.append(
                f"{quote(old)} seems to be called {quote(new)} from {day} on. Both are added up. If they are "
                "one group, join them with `aliases`."
            )
    return lacking & (reader.source.missing != "zero")


def _report_stop(
    reader: RecordReader, columns: list[Column], labels: list[str], region: str, day: date
) -> None:
    finding = f"{quote(', '.join(labels))} has no rows for {gazetteer.name(region)} from {day}."
    if reader.source.missing == "zero":
        reader.table.warnings.append(f"{finding} With `missing: zero` that reads as a sudden fall.")
        return
    choices = [Choice("no cases in that group", {"missing": "zero"})]
    if len(columns) == 1:
        left_out = {**reader.source.where_not, columns[0].title: labels[0]}
        choices.insert(0, Choice("that group left out throughout", {"where_not": left_out}))
    choices.append(Choice("the sums left unknown", {"missing": "unknown"}))
    finding += " The sums that lack it would seem a fall, so they are unknown."
    if reader.source.missing:
        reader.table.warnings.append(finding)
    else:
        reader.table.doubts.append(Doubt(finding, "What should be done?", tuple(choices)))
