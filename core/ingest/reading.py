"""From a file's bytes to the counts of each disease in it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from core.errors import InputError, quote
from core.ingest import age_bands, formats, line_lists, measures, several_diseases
from core.ingest.cells import UnreadableRowsError, few
from core.ingest.checks import cases
from core.ingest.counting import counts_of
from core.ingest.doubts import Doubt, Settings
from core.ingest.layout import merged_cells, plan, reshape
from core.ingest.layout.describe import describe
from core.ingest.records import RecordReader
from core.ingest.source_spec import Format, Source, find_column
from core.ingest.table import Table, column_key
from core.ingest.table_files import read_table
from core.ingest.when.dates import Dates
from core.model.counts import Counts

# Each pass skips the rows that have one kind of fault.
_PASSES = 5


@dataclass(frozen=True, eq=False)
class Reading:
    # By the name of each disease's dataset. A table without a column of diseases has one, under "".
    counts: dict[str, Counts]
    file_format: Format
    warnings: tuple[str, ...]
    doubts: tuple[Doubt, ...]
    # The settings that the table's own content decided.
    settled: Settings
    captions: tuple[str, ...]
    sheet: str | None
    other_sheets: tuple[str, ...]
    # The role of the labels that run across the file, where they are no dates or regions.
    across: str | None
    # Role → header, as it is written.
    columns: dict[str, str]


def read_content(source: Source, content: bytes, name: str) -> Reading:
    """`content` is unpacked already, and `name` is its file's."""
    wanted = {column_key(header) for header in (*source.columns.values(), *source.where, *source.where_not)}

    def header_score(header: Sequence[str]) -> int:
        return len(wanted & set(header)) + formats.header_score(header)

    if source.format:
        formats.named(source.format)
    table = read_table(content, header_score, source.encoding, source.sheet)
    if held := formats.other_content(table.header) if not source.columns else None:
        raise InputError(f"it holds {held}.")
    rows, skipped, passes = len(table.lines), 0, 0
    while True:
        try:
            return _read(
                source, replace(table, warnings=[*table.warnings], doubts=[*table.doubts], settled={}), name
            )
        except UnreadableRowsError as error:
            unwanted = np.isin(table.lines, error.lines)
            skipped, passes = skipped + int(unwanted.sum()), passes + 1
            # A fault in the last line may be a file that was cut short, or the newest figure.
            if not few(skipped, rows) or not unwanted.any() or unwanted[-1] or passes > _PASSES:
                raise
            count = f"{unwanted.sum():,} unreadable row{'s' * int(unwanted.sum() > 1)} of {rows:,}"
            table.warnings.append(f"skipped {count}. The first is on {error}")
            table = table.only(~unwanted)


def _read(source: Source, table: Table, name: str) -> Reading:
    reader, whole, all_ages = _reader(source, table, name)
    calendar = _calendar(reader, whole) if reader.absent_is_zero and reader.plan.variables else None
    file_format = reader.file_format
    if "disease" in reader.plan.columns and reader.plan.variables:
        found = several_diseases.counts_of_each(reader, whole, calendar)
    else:
        known = (d for word, d in file_format.other_diseases.items() if word in name.casefold())
        found = {"": counts_of(reader, whole, next(known, file_format.disease), calendar)}
        if not found[""].series:
            by_age = age_bands.populations_by_age(replace(reader, table=all_ages), list(found[""].rows))
            found[""] = replace(found[""], series=by_age)
    if file_format.plain and not reader.source.line_list:
        cases.check(reader, list(found.values()))
    titles = dict(zip(whole.header, whole.titles, strict=True))
    return Reading(
        found,
        file_format,
        tuple(dict.fromkeys(table.warnings)),
        tuple({doubt.question: doubt for doubt in reversed(table.doubts)}.values())[::-1],
        table.settled,
        table.captions,
        table.sheet,
        table.other_sheets,
        whole.across,
        {role: titles[key] for role, key in reader.plan.columns.items() if key in titles},
    )


def _reader(source: Source, whole: Table, name: str) -> tuple[RecordReader, Table, Table]:
    """The reader of the chosen rows, the table with all its rows, and the chosen rows of every age."""
    file_format = formats.named(source.format) if source.format else _recognise(whole, source)
    if source.line_list:
        file_format, source = formats.PLAIN, replace(source, missing=source.missing or "zero", sum_rows=True)
    elif file_format.blank_is_zero:
        source = replace(source, missing=source.missing or "zero")
    if file_format.plain:
        whole = reshape.lengthened(whole, replace(source, within=source.within or file_format.within), name)
        whole = whole if source.line_list else merged_cells.filled(whole)
    table = whole
    for header, values in source.where.items():
        table = table.where(header, _listed(values), private=bool(source.line_list))
    for header, values in source.where_not.items():
        if (unwanted := table.holds(header, _listed(values))).all():
            raise InputError(
                f"`where_not` leaves no row: all have {header} = {quote(' or '.join(_listed(values)))}."
            )
        table = table.only(~unwanted)
    table, file_format = measures.choose(table, file_format, source)
    all_ages, country = table, file_format.within
    for pattern, value in file_format.where.items():
        if (found := find_column(pattern, table.header)) and found not in map(column_key, source.where):
            table = table.where(found, [value])
            if pattern != file_format.columns.get("age"):
                all_ages = all_ages.where(found, [value])
    if file_format.plain:
        file_format, source, country = describe(table, file_format, source)
    reader = RecordReader(source, file_format, table, plan.plan(table, file_format, source, name), country)
    if source.line_list:
        return line_lists.as_counts(reader).without_other_rows(), whole, all_ages
    return reader.without_other_rows(), whole, all_ages


def _listed(values: Sequence[str]) -> Sequence[str]:
    return [values] if isinstance(values, str) else values


def _recognise(table: Table, source: Source) -> Format:
    for header, values in source.where.items():
        # A publisher's file is recognised by the rows that are kept, where it has several kinds.
        if column_key(header) in table.header and (kept := table.holds(header, _listed(values))).any():
            table = table.only(kept)
    file_format = formats.recognise(table)
    described = not file_format.despite_columns and plan.is_described(table, source)
    return formats.PLAIN if described else file_format


def _calendar(reader: RecordReader, whole: Table) -> Dates:
    """If periods without cases have no rows, the dates come from the whole table, not the chosen rows."""
    if reader.source.where or reader.source.where_not or not reader.file_format.plain:
        everything = replace(reader, table=replace(whole, warnings=[], doubts=[], settled={}), known=None)
        with suppress(InputError):
            if reader.source.line_list:
                columns = {role: key for role, key in reader.plan.columns.items() if role != "cases"}
                everything = line_lists.as_counts(replace(everything, plan=plan.Plan(columns)))
            dates = everything.without_other_rows().dates
            # The chosen rows alone may be too few to show that the table is daily.
            if dates.step <= reader.dates.step and np.isin(reader.dates.days, dates.days).all():
                return dates
    return reader.dates
