"""The columns that name places become a region for each row."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from core.arrays import Ints
from core.errors import InputError
from core.ingest.cells import factorize, mapped, refuse, unreadable
from core.ingest.table import value_key
from core.regions import gazetteer, identify
from core.regions.country import placement

MAX_NAME_LENGTH = 100
MAX_REGIONS = 100_000
ROLES = ("region", "name", "parent", "country", "county", "full_name", "county_and_state")
Columns = Mapping[str, "pd.Series[str]"]


class Regions(NamedTuple):
    # For each line, or each column where regions run across, its region's position among the ids.
    rows: Ints
    ids: list[str]


def identified(columns: Columns, within: str | None, aliases: Mapping[str, str]) -> Regions:
    if "country" in columns:
        codes, ids = _nested(columns, aliases)
    elif "county_and_state" in columns:
        parts = columns["county_and_state"].str.rpartition(", ")
        codes, ids = _with_parents(aliased(parts[0], aliases), parts[2], "US")
    elif "parent" in columns:
        codes, ids = _with_parents(
            aliased(columns["region"], aliases), aliased(columns["parent"], aliases), within
        )
    else:
        codes, names = labels(aliased(_coded(columns, "region"), aliases))
        ids = identify.identify(names, within)
        if within and not any(map(gazetteer.parent, ids)):
            bare = identify.identify([without_number(name) for name in names], within)
            ids = [new if gazetteer.is_iso(new) else old for old, new in zip(ids, bare, strict=True)]
    rows, distinct = pd.Index(ids).factorize()
    return Regions(rows[codes].astype(np.int64), list(distinct))


def without_number(label: str) -> str:
    """Statistical offices put their own code before a name, as in "29 Bahia"."""
    return re.sub(r"^\d+[ .-]+(?=\D)", "", label)


def aliased(column: "pd.Series[str]", aliases: Mapping[str, str]) -> "pd.Series[str]":
    meant = {value_key(name): place for name, place in aliases.items()}
    return mapped(column, lambda cell: meant.get(value_key(cell), cell)) if meant else column


def labels(column: "pd.Series[str]", *, optional: bool = False) -> tuple[Ints, list[str]]:
    codes, distinct = factorize(column)
    if len(distinct) > MAX_REGIONS:
        raise InputError(f"it has more than the limit of {MAX_REGIONS:,} regions.")
    if "" in distinct and not optional:
        unreadable(column, [""], 'names no region. For cases of unknown place, set `aliases: {"": Unknown}`.')
    for label in distinct:
        if len(label) > MAX_NAME_LENGTH:
            refuse(column, label, f"is longer than the {MAX_NAME_LENGTH} characters a name may have.")
    return codes, distinct


def _coded(columns: Columns, role: str) -> "pd.Series[str]":
    """A column of codes, with the name beside it in place of any code that is not ISO's."""
    column = columns[role]
    if "name" not in columns:
        return column
    coded = column.map({code: gazetteer.from_code(code) is not None for code in column.unique()})
    return column.where(coded, mapped(columns["name"], lambda name: name.replace("_", " ")))


def _nested(columns: Columns, aliases: Mapping[str, str]) -> tuple[Ints, list[str]]:
    codes, names = labels(aliased(_coded(columns, "country"), aliases))
    countries = np.take(np.array(identify.identify(names), dtype=object), codes)
    provinces = aliased(columns["region"], aliases)
    counties = columns["county"] if "county" in columns else provinces.str[:0]
    if "full_name" in columns:
        # Only the full name tells New York City from the county of New York in JHU's files.
        counties = counties.where(counties == "", columns["full_name"].str.partition(",")[0].str.strip())
    for column in (provinces, counties):
        labels(column, optional=True)
    positions, places = pd.MultiIndex.from_arrays([countries, provinces, counties]).factorize()
    return positions.astype(np.int64), identify.identify_nested(list(places))


def _with_parents(
    regions: "pd.Series[str]", parents: "pd.Series[str]", within: str | None
) -> tuple[Ints, list[str]]:
    """Places that are told from their namesakes by the larger place beside them."""
    labels(regions, optional=True)
    names = labels(parents)[1]
    if not within and (found := placement(names)).certain:
        within = found.countries[0]
    wholes = dict(zip(names, identify.identify(names, within), strict=True))
    positions, index = pd.MultiIndex.from_arrays([parents, regions]).factorize()
    pairs = [(wholes[parent], name) for parent, name in index]
    if not within and set(wholes.values()) <= gazetteer.countries():
        ids = identify.identify_nested([(whole, name, "") for whole, name in pairs])
    elif within == "US":
        counties = [(whole, re.sub(r"(?<!^Unknown) (County|Parish)$", "", name)) for whole, name in pairs]
        ids = identify.identify_nested([("US", gazetteer.name(whole), name) for whole, name in counties])
    else:
        spelt = identify.identify([f"{name}, {gazetteer.name(whole)}" for whole, name in pairs])
        ids = [place if name else whole for place, (whole, name) in zip(spelt, pairs, strict=True)]
    return positions.astype(np.int64), ids
