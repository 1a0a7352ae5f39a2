"""A table with a row for each case keeps only its dates, places, diseases and groups.

The other columns may be about a patient. They are dropped before anything can quote them.
"""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from core.errors import InputError, quote
from core.ingest import vocabulary
from core.ingest.cells import mapped, satisfies
from core.ingest.doubts import Choice, Doubt
from core.ingest.layout.content import Column, columns_of
from core.ingest.layout.plan import Plan
from core.ingest.numbers import is_blank
from core.ingest.records import RecordReader
from core.ingest.table import column_key
from core.ingest.when import spellings
from core.ingest.when.dates import looks_like_date, month_number

_COUNT = "cases"
_LONGEST_LABEL = 45
_NO_CASE = vocabulary.any_word(
    "discarded not_a_case non_case negative? negativo negatif negatief descartad[oa] descartat verworfen "
    "ruled_out excluded"
)
_CLASSIFICATION = vocabulary.any_word("*classific* clasificacion status result* ergebnis esito uitslag")
_NEVER_KEPT = vocabulary.any_word("address direccion adresse street phone email surname patient paciente dob")


def as_counts(reader: RecordReader) -> RecordReader:
    table, columns = reader.table, dict(reader.plan.columns)
    for role in (role for role in ("region", "parent", "group", "disease") if role in columns):
        _check_impersonal(Column(table, table.position(columns[role])))
    for column in columns_of(table):
        _check_every_row_is_a_case(reader, column)
    positions = sorted({table.position(header) for header in columns.values()})
    titles = [table.titles[position] for position in positions]
    cells = np.column_stack([table.cells[:, positions], np.full(len(table.lines), "1", dtype=object)])
    count = _COUNT if _COUNT not in columns.values() else f"{_COUNT}_"
    table = replace(table, titles=[*titles, count], cells=cells)

    when = table.column(reader.plan.dated_by)
    # Whatever else was typed in place of a date is skipped unseen.
    undated = ~satisfies(when, lambda cell: _may_be_date(cell, bool(reader.source.date_format)))
    if undated.all():
        raise InputError(f"column {quote(str(when.name))} holds no dates.")
    table = table.skip(
        undated,
        f"no date, so {undated.mean():.0%} of the cases are not counted"
        if undated.mean() >= 0.01
        else "no date",
    )
    for role in (role for role in ("region", "parent", "disease") if role in columns):
        labels = table.column(columns[role])
        # A disease may well be called H5N1 or COVID-19, and have a single case.
        labelled = (
            labels.replace("", "Unknown") if role == "disease" else _without_remarks(labels, table.warnings)
        )
        table = table.with_column(table.position(columns[role]), labelled)
    return replace(reader, table=table, plan=Plan(columns | {"cases": count}))


def _without_remarks(column: "pd.Series[str]", warnings: list[str]) -> "pd.Series[str]":
    """An address or a remark that was typed in place of a label would be stored, and sent in alerts."""
    times = column.value_counts().to_dict()

    def is_unusual(label: str) -> bool:
        return len(label) > _LONGEST_LABEL or bool(re.search(r"[\d,;@]", label))

    unusual = {label for label in map(str, times) if is_unusual(label)}
    remarks = {label for label in unusual if times[label] <= 2} if len(unusual) < len(times) / 2 else set()
    if remarks:
        warnings.append(
            f"in column {quote(str(column.name))}, line {column.index[column.isin(remarks)][0]} "
            "and any like it "
            "seem to hold an address or a remark. Their cases count as Unknown."
        )
    return mapped(column, lambda cell: "Unknown" if not cell or cell in remarks else cell)


def _may_be_date(cell: str, format_given: bool) -> bool:
    if looks_like_date(cell) or spellings.is_yearless(cell) or spellings.ends_of(cell) or month_number(cell):
        return True
    digits = sum(map(str.isdigit, cell))
    return digits > 0 and (
        spellings.is_week_number(cell)
        or (len(cell) <= 30 and digits >= len(cell) * (0.3 if format_given else 0.75))
    )


def _check_impersonal(column: Column) -> None:
    rows = len(column.table.lines)
    if (column.says(_NEVER_KEPT) and not column.says(vocabulary.PLACE, vocabulary.AGE, vocabulary.SEX)) or (
        rows >= 20 and len(column.labels) > 0.9 * rows
    ):
        raise InputError(
            f"column {quote(column.title)} seems to identify single patients, and its labels would be stored "
            "and sent. Name a column of larger places or groups."
        )


def _check_every_row_is_a_case(reader: RecordReader, column: Column) -> None:
    source, table = reader.source, reader.table
    filtered = column.key in map(column_key, (*source.where, *source.where_not))
    results = any(vocabulary.says(vocabulary.CASES, label) for label in column.sample[:20])
    if (column.says(_CLASSIFICATION) or results) and not filtered and len(column.labels) <= 20:
        if dismissed := [label for label in column.labels if vocabulary.says(_NO_CASE, label)]:
            choices = (
                Choice("those rows left out", {"where_not": {**source.where_not, column.title: dismissed}}),
                Choice("every row counted", {"where_not": {**source.where_not, column.title: []}}),
            )
            finding = (
                f"every row counts as a case, even those whose {quote(column.title)} says that they are none."
            )
            table.doubts.append(Doubt(finding, "Should they count?", choices))
    elif vocabulary.words(column.title) in ("id", "case id", "caseid"):
        ids = [
            count
            for label, count in zip(column.labels, np.bincount(column.factorized[0]), strict=True)
            if not is_blank(label)
        ]
        if repeated := int(sum(ids) - len(ids)):
            rows = f"{repeated:,} rows repeat" if repeated > 1 else "1 row repeats"
            table.warnings.append(f"{rows} an earlier {quote(column.title)}. Each row counts as a case.")
