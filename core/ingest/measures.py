"""What a table measures and in which unit, from its source's settings and its format."""

from dataclasses import replace

from core.errors import InputError, quote, some_of
from core.ingest.records import RecordReader
from core.ingest.source_spec import Format, Source
from core.ingest.table import Table, column_key
from core.model import units
from core.model.units import PER_100_000, PERCENT, POSITIVITY, UNITS, VISITS, WASTEWATER

_NAMED_IN_UNITS = ("cases", "admissions", "consultations")


def choose(table: Table, file_format: Format, source: Source) -> tuple[Table, Format]:
    """Where one column says what each row measures: the chosen rows, and the format as it is for them."""
    if not (header := file_format.chosen_by):
        return table, file_format
    distinct = table.only(~table.column(header).duplicated().to_numpy())
    values = distinct.column(header)
    held = [value for value in file_format.choices if distinct.holds(header, [value]).any()]
    picked = header in map(column_key, source.where)
    if not held or (picked and not distinct.holds(header, held[:1]).all()):
        problem = "are different series. Keep one with `where`" if held else "is not known"
        raise InputError(
            f"{some_of([quote(value) for value in values])} in column {quote(header)} {problem}. "
            f"This format reads: {'; '.join(file_format.choices)}."
        )
    content = file_format.choices[held[0]]
    unit, columns = content.unit or file_format.unit, file_format.columns
    if unit:
        columns = {"rate" if role == "cases" else role: name for role, name in columns.items()}
    counted = content.counted or file_format.counted
    chosen = replace(file_format, columns=columns, disease=content.disease, counted=counted, unit=unit)
    return table.where(header, held[:1]), chosen


def units_of(reader: RecordReader) -> list[tuple[str, float]]:
    """Each region's unit, and the factor that brings its rate to it. Counts have no unit."""
    source, file_format, ids = reader.source, reader.file_format, reader.regions.ids
    if "rate" in reader.plan.variables:
        measure = source.measure or file_format.counted
        return [_kept(source.unit or file_format.units.get(r, file_format.unit), measure) for r in ids]
    if source.unit:
        raise InputError(
            "`unit` is for rates, and this table is read as counts. Name its `rate` in `columns`."
        )
    if source.measure in units.UNCOUNTED:
        tests = source.measure == POSITIVITY and "tests" in reader.plan.columns
        raise InputError(
            f"`measure: {source.measure}` is for rates, and this table is read as counts. "
            + ("Leave it out: its tests give the positivity." if tests else "Name its `rate` in `columns`.")
        )
    return [("", 1)] * len(ids)


def _kept(unit: str, measure: str) -> tuple[str, float]:
    kept, factor = UNITS.get(unit or (PERCENT if measure == POSITIVITY else PER_100_000), (unit, 1))
    if kept != PER_100_000:
        return kept, factor
    if measure == WASTEWATER:
        raise InputError("`measure: wastewater` needs its `unit` in words, such as gene copies per litre.")
    # These are shares of the tests or of the visits, and not of the people.
    if measure == POSITIVITY or (measure == VISITS and unit == "per 100"):
        return PERCENT, factor / 1000
    return kept, factor


def measure_of(reader: RecordReader, unit: str) -> str:
    if reader.source.measure:
        return reader.source.measure
    if unit == PERCENT or units.is_own(unit):
        # Nothing says that a percentage or a concentration is of cases.
        return units.UNNAMED if reader.file_format.counted == "cases" else reader.file_format.counted
    # The unit may say what is counted, as in "per 100 consultations".
    return next((what for what in _NAMED_IN_UNITS if what in unit), reader.file_format.counted)
