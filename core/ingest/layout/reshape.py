"""Diseases, groups or years that run across a table become rows."""

import itertools
import re
from collections.abc import Callable
from dataclasses import replace
from itertools import dropwhile

import numpy as np

from core.errors import InputError, quote, some_of
from core.ingest import diseases
from core.ingest import vocabulary as words
from core.ingest.cells import is_total
from core.ingest.layout.across import names_a_place
from core.ingest.layout.content import Column, columns_of, is_band, is_sex
from core.ingest.source_spec import Source
from core.ingest.table import Table, column_key
from core.ingest.table_files import MAX_CELLS
from core.ingest.table_rows import check_limit
from core.ingest.when.dates import looks_like_date, month_number
from core.model.roles import MAIN

_ROLES = {"deaths": words.DEATHS, "population": words.POPULATION, "tests": words.TESTS, "cases": words.CASES}
_IDS = (words.DATE, words.WEEK, words.YEAR, words.MONTH, words.CODE, words.NOT_COUNTS, words.OTHER_PEOPLE)
_WEEK = re.compile(r"(?:w|wk|week|kw|s|se|sem|semana|semaine|settimana|ew)[. _]*\d\d?", re.IGNORECASE)
# A column's position → the label in its header, and the role of its figures.
Spread = dict[int, tuple[str, str]]


def lengthened(table: Table, source: Source, file_name: str) -> Table:
    if source.line_list or source.columns.keys() & MAIN:
        return table
    if spread := _populations(table, source, file_name):
        return _melted(table, *spread)
    if source.across is None and {*MAIN, "value"} & set(table.header):
        return table
    split = _split_headers(table, source)
    if source.across == "regions" and {role for _, role in split.values()} <= {"cases"}:
        return table
    if source.across:
        if not split:
            raise InputError(f"`across: {source.across}` needs columns of figures. {table.listed}")
        return _melted(table, source.across[:-1], _with_total(table, split, source.across[:-1]))
    kind, test = _kind(split, source)
    if not kind or (kind in ("disease", "group") and _has_plain_count(table, split)):
        return table
    if kind == "group":
        split = _one_kind_of_group(table, split)
    elif kind not in ("disease", "region"):
        split = {position: pair for position, pair in split.items() if test(pair[0])}
    if kind == "disease":
        table.settle(across="diseases")
    return _melted(table, kind, _with_total(table, split, kind))


def _one_kind_of_group(table: Table, split: Spread) -> Spread:
    """Ages and sexes each add up to the whole, so together they would count every case twice."""
    test = is_band if any(is_band(label) for label, _ in split.values()) else is_sex
    kept = {
        p: pair for p, pair in split.items() if test(pair[0]) or words.UNKNOWN.search(words.words(pair[0]))
    }
    if others := [quote(table.titles[position]) for position in split if position not in kept]:
        table.warnings.append(f"its columns of groups are added up, but not {some_of(others, 10)}.")
    return kept | {position: ("", "") for position in split if position not in kept}


def _split_headers(table: Table, source: Source) -> Spread:
    """Headers such as "Measles", "Measles deaths" or "cases_0-4", each as a label and a role."""
    named = {column_key(name) for name in (*source.columns.values(), *source.where, *source.where_not)}
    split = {}
    for position, title in enumerate(table.titles):
        if looks_like_date(title) or table.header[position] in named:
            continue
        label, role = _label_and_role(title)
        column = Column(table, position)
        timely = _WEEK.fullmatch(label) or looks_like_date(label) or (label.isdecimal() and len(label) < 3)
        if (
            label
            and not is_total(label)
            and (timely or is_band(label) or not column.says(*_IDS, words.RATE, words.PER, words.PERCENT))
        ) and (
            (column.mostly(lambda cell: re.match(r"[<≤+-]?\d", cell)) and not column.holds_dates)
            or not column.sample
        ):
            split[position] = label.strip("-/ "), role
    return split


def _label_and_role(title: str) -> tuple[str, str]:
    """The words for the figure stand at one end, so that "New York new cases" keeps its first "New"."""
    role = next((role for role, said in _ROLES.items() if words.says(said, title)), "cases")
    parts = re.findall(r"[^\s_:,()]+", title)
    naming = [
        n
        for n, part in enumerate(parts)
        if words.words(part) and not words.without(part, *_ROLES.values(), words.COUNT)
    ]

    def is_filler(part: str) -> bool:
        return not words.without(part, words.NEW, words.FILLER)

    if not naming:
        return " ".join(parts), role
    if before := list(dropwhile(is_filler, parts[: naming[0]][::-1])):
        return " ".join(before[::-1]), role
    after = parts[naming[-1] + 1 :]
    return " ".join(dropwhile(lambda part: words.says(words.FILLER, part), after)) if not all(
        map(is_filler, after)
    ) else "", role


def _kind(split: Spread, source: Source) -> tuple[str, Callable[[str], object]]:
    """What most of the labels name."""
    labels = list(dict.fromkeys(label for label, _ in split.values()))
    paired = len(split) > len(labels)
    numbers = [int(label) for label in labels if label.isdecimal() and len(label) < 3]
    in_order = len(numbers) > 12 and all(b in (a + 1, 1) for a, b in itertools.pairwise(numbers))
    tests: dict[str, Callable[[str], object]] = {
        "date": lambda label: paired and looks_like_date(label),
        "week": lambda label: _WEEK.fullmatch(label) or (in_order and label.isdecimal()),
        "month": lambda label: len(labels) > 2 and month_number(label),
        "region": lambda label: paired and names_a_place(label, source.within),
    }
    if not source.values or source.region:
        tests |= {"disease": diseases.named_in, "group": lambda label: is_band(label) or is_sex(label)}
    for kind, test in tests.items():
        if (named := sum(bool(test(label)) for label in labels)) >= 2 and named >= len(labels) / 2:
            return kind, test
    return "", bool


def _has_plain_count(table: Table, split: Spread) -> bool:
    """Beside a column of all cases, those of its age bands or virus types are only detail."""
    others = (title for position, title in enumerate(table.titles) if position not in split)
    return any(
        words.says(words.CASES, t) and not words.without(t, words.CASES, words.COUNT, words.NEW, words.FILLER)
        for t in others
    )


def _with_total(table: Table, spread: Spread, kind: str) -> Spread:
    """The total of the groups is their whole. A total of diseases, dates or places is left out."""
    totals = [
        position
        for position, title in enumerate(table.titles)
        if position not in spread
        and words.words(title)
        and not words.without(title, words.VALUE, words.CASES, words.COUNT, words.FILLER)
        and Column(table, position).holds_figures
    ]
    return spread | dict.fromkeys(
        totals, ("Total", "cases") if kind == "group" and len(totals) == 1 else ("", "")
    )


def _populations(table: Table, source: Source, file_name: str) -> tuple[str, Spread] | None:
    """A table of populations with a column for each year, or for each place."""
    titled = {p: re.fullmatch(r"(\D*?)[ _]*((?:19|20)\d\d)", title) for p, title in enumerate(table.titles)}
    years = {
        p: match
        for p, match in titled.items()
        if match and (not match[1] or words.says(words.POPULATION, match[1]))
    }
    said = any(
        words.says(words.POPULATION, text)
        for text in (file_name, *table.captions, *(m[1] for m in years.values()))
    )
    if source.values != "population" and (source.values or not said):
        return None
    columns = columns_of(table)
    if any(c.holds_dates or c.says(words.CASES, words.WEEK) for c in columns) or any(
        map(looks_like_date, table.titles)
    ):
        return None
    if years:
        return "year", {position: (match[2], "population") for position, match in years.items()}
    places = [c for c in columns if c.holds_figures and not c.says(words.YEAR, words.POPULATION, words.CODE)]
    if len(places) > 1 and not any(c.holds_text and len(c.labels) > 1 for c in columns):
        return "region", {column.position: (column.title, "population") for column in places}
    return None


def _melted(table: Table, kind: str, spread: Spread) -> Table:
    if kind in table.header:
        raise InputError(f"it has a column {quote(kind)}, and also a column for each {kind}.")
    if "as_of" in table.header and kind != "disease":
        raise InputError(f"a table with `as_of` cannot have a column for each {kind}. Give each a row.")
    ids = [position for position in range(len(table.titles)) if position not in spread]
    spread = {position: pair for position, pair in spread.items() if pair[0]}
    labels, roles = (list(dict.fromkeys(side)) for side in zip(*spread.values(), strict=True))
    if len(set(spread.values())) < len(spread):
        raise InputError(f"two columns are for the same {kind}. {table.listed}")
    # A column such as "Population" that stands for all labels gives way to the labels' own.
    ids = [position for position in ids if table.header[position] not in roles]
    height = len(table.lines)
    check_limit(
        height * len(labels) * (len(ids) + len(roles) + 1), MAX_CELLS, "cells, with a row for each figure"
    )
    cells = np.full((height, len(labels), len(ids) + 1 + len(roles)), "NA", dtype=object)
    cells[:, :, : len(ids)] = table.cells[:, None, ids]
    cells[:, :, len(ids)] = labels
    order = {label: number for number, label in enumerate(labels)}
    for position, (label, role) in spread.items():
        cells[:, order[label], len(ids) + 1 + roles.index(role)] = table.cells[:, position]
    titles = [*(table.titles[position] for position in ids), kind, *roles]
    return replace(
        table,
        across=kind,
        titles=titles,
        lines=np.repeat(table.lines, len(labels)),
        cells=cells.reshape(-1, len(titles)),
    )
