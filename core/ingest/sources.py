"""Reading one source into counts."""

import hashlib
import json
import logging
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from core.arrays import WEEK
from core.errors import InputError, quote, suggest
from core.ingest import age_bands, columns, diseases, formats, measures, pivot
from core.ingest.cells import refuse
from core.ingest.dates import Dates
from core.ingest.download import Progress, download
from core.ingest.files import display, file_name, is_url, origin, read_file, unpack
from core.ingest.records import RecordReader, Records
from core.ingest.source_spec import Format, Source, find_column
from core.ingest.table import Table, column_key, read_table
from core.ingest.variables import read_variables
from core.model.counts import COVID, Counts, Region, Validators
from core.model.roles import EXTRAS, ROLES, VALUES
from core.model.units import PERCENTAGES, POSITIVITY, measure_named, unit_named

log = logging.getLogger(__name__)

# Raise this when the same file would give other counts than before, so that stored files are read again.
READER_VERSION = 6
# A region that has not reported an indicator for this many days has dropped it. A summer pause is shorter.
_GIVEN_UP = 26 * WEEK


def read_source(source: Source, *, held: Counts | None = None, progress: Progress | None = None) -> Counts:
    """`held` is an earlier reading. If the file is unchanged, its counts are returned without parsing."""
    try:
        source = _checked(source)
        reader = _fingerprint(source)
        counts = held if held and held.validators.reader == reader else Counts((), {})
        if not is_url(source.location):
            content, validators = read_file(Path(source.location)), Validators()
        elif fetched := download(source.location, counts.validators, progress):
            content, validators = fetched
        else:
            return counts
        digest = hashlib.sha256(content).hexdigest()
        if digest != counts.validators.digest:
            counts = _read(source, *unpack(content, file_name(source.location)))
    except InputError as error:
        error.args = (f"{display(source.location)}: {error}",)
        raise
    validators = replace(validators, reader=reader, digest=digest, ends_line=content.endswith(b"\n"))
    return replace(counts, validators=validators)


def read_diseases(
    source: Source, *, held: Mapping[str, Counts] | None = None, progress: Progress | None = None
) -> dict[str, Counts]:
    """The counts of each disease in a table, by `diseases.dataset_name`. The file is parsed only once.

    A table that names no disease, or whose source picks one, has a single entry, under "".
    """
    content, name = unpack(read_file(Path(source.location)), "") if not is_url(source.location) else (b"", "")
    table = read_table(content, formats.header_score) if content else None
    if table is None or source.disease or "disease" not in table.header or "disease" in source.where:
        return {"": read_source(source, held=(held or {}).get(""), progress=progress)}
    return {
        diseases.dataset_name(label): replace(read_source(replace(source, disease=label)), disease=label)
        for label in table.column("disease").unique()
    }


def _checked(source: Source) -> Source:
    """The source with its unit and measure in their usual spelling."""
    chosen = [("values", source.values, VALUES)]
    for kind, word, choices in [*chosen, *(("column role", role, ROLES) for role in source.columns)]:
        if word is not None and word not in choices:
            raise InputError(f"unknown {kind} {quote(word)}. {suggest(word, choices)}")
    measure = None if source.measure is None else measure_named(source.measure)
    return replace(source, measure=measure, unit=unit_named(source.unit) if source.unit else None)


def _fingerprint(source: Source) -> str:
    # It is hashed because a URL may hold a secret.
    text = json.dumps([READER_VERSION, vars(source)], sort_keys=True, default=repr)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _read(source: Source, content: bytes, name: str) -> Counts:
    file_format = formats.named(source.format) if source.format else None
    wanted = {column_key(header) for header in (*source.columns.values(), *source.where)}

    def header_score(header: Sequence[str]) -> int:
        return len(wanted & set(header)) + formats.header_score(header)

    table = whole = read_table(content, header_score, source.encoding, source.sheet)
    for header, values in source.where.items():
        table = table.where(header, [values] if isinstance(values, str) else values)
    table = table.where("disease", [source.disease]) if source.disease else table
    table, file_format = measures.choose(table, file_format or _recognise(table, source), source)
    all_ages = table
    for pattern, value in file_format.where.items():
        if (found := find_column(pattern, table.header)) and found not in map(column_key, source.where):
            table = table.where(found, [value])
            if pattern != file_format.columns.get("age"):
                all_ages = all_ages.where(found, [value])
    reader = RecordReader(
        source, file_format, table, columns.plan(table, file_format, source, name)
    ).without_other_rows()
    # If weeks without cases have no rows, the dates must come from the whole table and not the chosen rows.
    calendar = replace(reader, table=whole).without_other_rows() if file_format.absent_is_zero else None
    counts = _counts(reader, name, calendar.dates if calendar else None)
    if not counts.series:
        by_age = age_bands.populations_by_age(replace(reader, table=all_ages), list(counts.rows))
        counts = replace(counts, series=by_age)
    for warning in dict.fromkeys(table.warnings):
        log.warning("%s: %s", display(source.location), warning)
    return counts


def _recognise(table: Table, source: Source) -> Format:
    file_format = formats.recognise(table)
    return (
        formats.PLAIN
        if not file_format.despite_columns and columns.is_described(table, source)
        else file_format
    )


def _counts(reader: RecordReader, name: str, calendar: Dates | None) -> Counts:
    source, file_format = reader.source, reader.file_format
    if not reader.plan.variables and not reader.file_format.by_age:
        populations = _populations(reader)
        return Counts(tuple(Region(r, populations.get(row)) for row, r in enumerate(reader.regions[1])), {})

    reader, indicators = _preferred(reader)
    ids, (days, weekly) = reader.regions[1], calendar or reader.dates
    first, last, step = int(days.min()), int(days.max()), WEEK if weekly else 1
    units = measures.units_of(reader)
    arrays, versions, impossible = read_variables(reader, first, (last - first) // step + 1, step, units)
    populations = _populations(reader)
    fractions = "rate" in reader.plan.variables and not (arrays["cases"] >= units[0][1]).any()
    percent = source.unit in PERCENTAGES or (not source.unit and source.measure == POSITIVITY)
    if fractions and reader.table.delimiter is None and percent:
        reader.table.warnings.append(
            "all its rates are below 1 per 100. A cell formatted as 1.2% holds 0.012, and is read so: "
            "write 1.2 in a plain number cell, or for a share set `unit: proportion`."
        )
    elif fractions and not source.unit and source.measure == POSITIVITY:
        reader.table.warnings.append(
            "its positivity is never as much as 1%. If 0.38 means 38%, set `unit: proportion`."
        )

    incomplete = file_format.incomplete_days if source.incomplete_days is None else source.incomplete_days
    if file_format is formats.PLAIN:
        # Empty rows for future weeks are ignored when counting back the days that are still incomplete.
        known = {role: ~np.isnan(array).all(axis=0) for role, array in arrays.items()}
        main = [days for role, days in known.items() if role not in EXTRAS and days.any()]
        filled = np.any(main or list(known.values()), axis=0)
        last = first + step * int(np.flatnonzero(filled)[-1])
    complete_until = date.fromordinal(last - incomplete) if incomplete else None
    publisher = source.publisher or file_format.publisher or origin(source.location)
    sources = [f"{publisher} ({indicators[r]})" if r in indicators else publisher for r in ids]
    regions = tuple(
        Region(
            r,
            populations.get(row),
            sources[row],
            complete_until,
            unit=units[row][0],
            late=file_format.late,
            impossible=impossible.get(row, ()),
        )
        for row, r in enumerate(ids)
    )
    counted = measures.measure_of(reader, units[0][0])
    disease = next(
        (d for word, d in file_format.other_diseases.items() if word in name.casefold()), file_format.disease
    )
    covid = disease == COVID and counted == "cases" and "cases" in arrays
    return Counts(regions, arrays, date.fromordinal(first), step, covid, counted, disease, versions=versions)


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


def _populations(reader: RecordReader) -> dict[int, float]:
    """The latest population given for each region, by its row."""
    plan, lines = reader.plan, reader.table.lines
    if "population" not in plan.columns or plan.across == "regions":
        if "incidence" not in plan.columns or "cases" not in plan.columns or reader.source.sum_rows:
            return {}
        return pivot.implied_populations(
            reader.newest(reader.records("cases")), reader.newest(reader.records("incidence")).values
        )
    rows, values = reader.regions[0], reader.numbers("population")
    if plan.across or not plan.variables:
        # "2020/21" and "1 January 2020" are years too.
        stated = reader.column("year") if "year" in plan.columns else pd.Series([""] * len(lines))
        years = stated.str.replace(r"^(\d)[.,](\d{3})$", r"\1\2", regex=True).str.extract(r"(\d{4}|^\d\d$)")[
            0
        ]
        records = Records(lines, rows, np.array(years.fillna("0").tolist(), dtype=np.int64), values)
        reader.check_repeats(records)
        return pivot.latest_populations(_newest_last(reader, records))
    if reader.file_format is formats.PLAIN and not reader.source.sum_rows:
        # A mistyped digit in the population would change every rate tenfold.
        usual = pd.Series(np.where(values > 0, values, np.nan)).groupby(rows).transform("median").to_numpy()
        if (odd := (values > 0) & ((values > 3 * usual) | (values < usual / 3))).any():
            column = reader.column("population")[odd]
            refuse(column, column.iloc[0], "is far from this region's population in other rows.")
    records = Records(lines, rows, reader.dates.days, values)
    if reader.file_format is formats.PLAIN and reader.source.sum_rows:
        populations, repeated = pivot.summed_populations(reader.newest(records))
        if repeated:
            reader.table.warnings.append("rows that are added up state the same population. It counts once.")
        return populations
    # Stacked variables each repeat the population, so only the first variable's rows are used.
    own_rows = next(kept for role in plan.variables if (kept := reader.rows_of(role)).any())
    return pivot.latest_populations(_newest_last(reader, records.only(own_rows)))


def _newest_last(reader: RecordReader, populations: Records) -> Records:
    """Renumber the days so that a later version's population comes last, whatever date its row has."""
    if reader.published is None or reader.sums_rows:
        return reader.newest(populations)
    moments = reader.published.moments[reader.positions(populations)]
    return populations._replace(days=moments << 20 | populations.days)
