"""Rows for the same region and date, and the setting that would tell them apart."""

import numpy as np
import pandas as pd

from core.arrays import Ints
from core.errors import InputError, LineError, quote, some_of
from core.ingest import vocabulary
from core.ingest.cells import is_everyone
from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.layout.content import Column, joint_codes
from core.ingest.records import RecordReader, Records

# A column with more values than this is not offered as a filter or as the groups.
_MOST_VALUES = 40
_MEASURES = (
    *(vocabulary.CASES, vocabulary.DEATHS, vocabulary.RATE, vocabulary.TESTS, vocabulary.OTHER_PEOPLE),
    *(vocabulary.CUMULATIVE, vocabulary.PERCENT, vocabulary.ADMISSIONS, vocabulary.POPULATION),
)


def check_repeats(reader: RecordReader, records: Records, *, summable: bool = True) -> None:
    # Cases of unknown place come under several labels, and are all added up.
    records = records.only(reader.placed[records.rows])
    keys = records.rows << 32 | records.days
    if reader.published:
        moments = reader.published.moments[reader.positions(records)]
        keys = pd.factorize(keys)[0] << 32 | pd.factorize(moments)[0]
    pair = _first_repeat(keys)
    if pair is None or (summable and reader.sums_rows):
        return
    table, (first, second) = reader.table, records.lines[pair]
    same = "are for the same region and date"
    remedy = ", or add them up with `sum_rows: true`." if summable else ": rates cannot be added up."
    if first == second and reader.plan.across:
        repeated = _first_repeat(reader.dates.days if reader.plan.across == "dates" else reader.regions.rows)
        titles = " and ".join(quote(table.titles[reader.plan.spread[i]]) for i in repeated or [])
        raise InputError(f"columns {titles} {same}. Remove one{remedy}")
    one, other = (table.cells[table.lines == line][0] for line in (first, second))
    differing = [position for position in reader.other_columns if one[position] != other[position]]
    same += " in the same version" if reader.published else ""
    same += f", and differ in {some_of([quote(table.header[p]) for p in differing])}" if differing else ""
    finding = f"lines {first} and {second} {same}."
    if not reader.file_format.plain or not reader.plan.variables:
        raise LineError(f"{finding[:-1]}. Keep one with `where`{remedy}")
    raise DoubtError(_doubt(reader, finding, summable))


def _doubt(reader: RecordReader, finding: str, summable: bool) -> Doubt:
    source, table, cells = reader.source, reader.table, reader.cells
    question = "A place has several rows for one date. What is wanted?"
    columns = [Column(table, p) for p, key in reader.other_columns.items() if table.header.count(key) == 1]
    columns = [
        c
        for c in columns
        if (c.is_stratum or not c.holds_figures) and not c.is_serial and c.varies_within(cells)
    ]
    if versions := [
        c
        for c in columns
        if c.holds_dates and c.says(vocabulary.PUBLISHED, vocabulary.any_word("report* pub*"))
    ]:
        choice = Choice(
            "versions, of which the newest counts",
            {"columns": {**source.columns, "as_of": versions[0].title}},
        )
        return Doubt(finding, question, (choice,))
    # Cases and deaths, or a count and its rate, must never be added up.
    kinds = [
        c
        for c in columns
        if c.holds_text
        and len({_measure(label) for label in c.labels[:_MOST_VALUES]}) > 1
        and c.mostly(_measure)
    ]
    strata = sorted((c for c in columns if c.is_stratum), key=lambda c: not c.says(vocabulary.AGE))
    texts = [
        c for c in columns if len(c.labels) <= _MOST_VALUES and not c.holds_dates and not c.holds_figures
    ]
    # The labels are quoted, and in what turns out to be a line list they may be patients' names.
    named_people = any(vocabulary.says(vocabulary.CONTACT, title) for title in table.titles)
    texts = [c for c in texts if not (named_people and c.says(vocabulary.PERSONAL, vocabulary.CODE))]
    groups = (
        [c for c in dict.fromkeys([*strata, *texts]) if c in texts][:1]
        if "group" not in reader.plan.columns
        else []
    )
    # `sum_rows` alone would add the provinces up too, where a column "region" holds larger places.
    finer = reader.plan.columns.get("region") if "region" in reader.other_columns.values() else None
    named = {**source.columns, **({"region": table.titles[table.position(finer)]} if finer else {})}
    choices = []
    for column in [] if kinds else groups:
        settings: dict[str, object] = {"columns": {**named, "group": column.title}}
        if len(columns) == 1 or summable:
            choices.append(
                Choice(
                    f"each '{column.title}' judged beside their whole",
                    settings | ({"sum_rows": True} if columns[1:] else {}),
                )
            )
    if summable and not kinds:
        choices.append(
            Choice(
                "all such rows added up",
                {"columns": named, "sum_rows": True} if finer else {"sum_rows": True},
            )
        )
    for column in (kinds or texts)[:1]:
        choices += [
            Choice(f"only the rows of {quote(label)}", {"where": {**source.where, column.title: label}})
            for label in column.labels[:_MOST_VALUES]
            if is_everyone(label) or not column.is_stratum
        ]
    if not columns:
        finding += " If one is a mistake, remove it."
    finding += "" if summable else " Note that rates cannot be added up."
    # Where age and sex tell all rows apart, they are plainly groups of people.
    explained = bool(strata) and _first_repeat(pd.factorize(cells)[0] << 32 | joint_codes(strata)) is None
    return Doubt(
        finding,
        question,
        tuple(choices),
        likely=explained and bool(choices) and not kinds and (summable or not columns[1:]),
    )


def _measure(label: str) -> int:
    """Which kinds of figure a label names, as a bit for each."""
    return sum(vocabulary.says(kind, label) << bit for bit, kind in enumerate(_MEASURES))


def _first_repeat(keys: Ints) -> list[int] | None:
    repeated = pd.Index(keys).duplicated()
    return np.flatnonzero(keys == keys[repeated.argmax()])[:2].tolist() if repeated.any() else None
