"""Which column of a table plays which role, and whether dates or regions run across it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from core.errors import InputError
from core.ingest.doubts import TYPED, Choice, Doubt, DoubtError, as_yaml
from core.ingest.layout.across import dates_across, regions_across, skip_columns, text_of
from core.ingest.layout.content import Column
from core.ingest.source_spec import Format, Source, find_column
from core.ingest.table import Table, column_key
from core.ingest.when.dates import looks_like_date
from core.ingest.when.spellings import is_yearless
from core.model.roles import EXTRAS, MAIN, VALUES
from core.model.units import UNCOUNTED

_NAMED = {
    "cases": re.compile(r"confirmed|(?<![a-z])(cases|casos|casi|cas|fälle|faelle)(?![a-z])"),
    "deaths": re.compile(r"death|deceas|fallecid|muertes|defunci|d[eé]c[eè]s|todesf|sterbef"),
    "others": re.compile(r"recovered|vaccin"),
}
_NAMED_TOTALS = re.compile(r"cumul|kumul")


@dataclass(frozen=True)
class Plan:
    # Role → header.
    columns: Mapping[str, str]
    across: Literal["dates", "regions"] | None = None
    # The positions of the columns that run across, and the role of their cells.
    spread: tuple[int, ...] = ()
    values: str = "cases"

    @property
    def variables(self) -> list[str]:
        return [self.values] if self.across else [role for role in VALUES if role in self.columns]

    @property
    def dated_by(self) -> str:
        """The header of the column of dates or weeks."""
        return self.columns.get("date", self.columns.get("week", ""))


def is_described(table: Table, source: Source) -> bool:
    """Whether the source's own `columns` describe the table fully, so that no format is needed."""
    roles = {*source.columns, *table.header, *(["region"] if source.region else [])}
    counted = "date" in roles and roles.intersection(MAIN)
    return bool(source.columns and "region" in roles and (counted or "population" in source.columns))


def plan(table: Table, file_format: Format, source: Source, file_name: str) -> Plan:
    found = _layout(table, file_format, source, file_name)
    columns = dict(found.columns)
    if "as_of" in columns and not file_format.takes_versions:
        raise InputError(f"the format {file_format.name} has no `as_of`. Read it with `format: table`.")
    if ("tests" in source.columns or source.values == "tests") and not {"tests", "cases"} <= columns.keys():
        raise InputError("`tests` needs a column `cases` beside it, with the new positives.")
    if found.across and found.values == "population":
        raise InputError(
            "`values: population` is for a table without dates, with a column for each year or place."
        )
    if not found.variables and not source.line_list:
        # In a table of populations it only says when they were counted.
        columns.pop("as_of", None)
    elif not found.across and not columns.keys() & {"date", "week"}:
        raise InputError(f"there is no column 'date'. {table.listed}")
    return replace(found, columns=columns)


def _layout(table: Table, file_format: Format, source: Source, file_name: str) -> Plan:
    columns = named_roles(table, file_format, source)
    # Tests mean nothing without their positives beside them, and then their column is like any other.
    tests = columns.pop("tests", None)
    plain = file_format.plain
    taken = {*columns.values(), *map(column_key, source.where)}
    free = [position for position, key in enumerate(table.header) if key not in taken]
    measured = any(role in columns for role in VALUES if role not in EXTRAS)
    dated = "date" in columns or "week" in columns
    unplaced = not source.region and "region" not in columns
    if source.line_list:
        columns = {role: name for role, name in columns.items() if role not in (*VALUES, "as_of")}
        _check_complete(table, file_format, source, columns | {"cases": ""})
        return Plan(columns)
    if measured and source.values:
        main = [role for role in MAIN if role in columns]
        if source.values in MAIN and len(main) == 1:
            columns[source.values] = columns.pop(main[0])
        elif source.values not in main:
            raise InputError("`values` cannot say what all its columns hold. Name each with `columns`.")
    if not measured and (plain or file_format.totals_across):
        if not dated and (spread := dates_across(table, free)):
            return _with_dates_across(table, file_format, source, columns, spread, file_name)
        if dated and "value" in table.header and "value" not in taken:
            columns[_cell_role(file_format, source, file_name)] = "value"
        elif (
            unplaced
            and (dated or not table.header[0])
            and (
                spread := regions_across(
                    table, replace(source, within=source.within or file_format.within), free
                )
            )
        ):
            # A pivot table leaves the corner above its dates empty.
            columns = columns if dated else {**columns, "date": ""}
            return Plan(columns, "regions", spread, _cell_role(file_format, source, file_name))
    if file_format.totals_across:
        raise InputError("it has no columns named by dates.")
    _check_complete(table, file_format, source, columns)
    return Plan(columns | {"tests": tests} if tests and "cases" in columns else columns)


def named_roles(table: Table, file_format: Format, source: Source) -> dict[str, str]:
    found = {role: find_column(pattern, table.header) for role, pattern in file_format.columns.items()}
    columns = {role: name for role, name in found.items() if name}
    chosen = {role: table.header[table.position(name)] for role, name in source.columns.items()}
    if file_format.plain:
        columns = {
            role: name for role, name in columns.items() if not _is_no_figure(table, source, role, name)
        }
    displaced = {
        "date": ["week", "year"],
        "week": ["date"],
        "region": ["name", "country", "county", "full_name"],
        "cases": ["rate", "incidence", *([] if file_format.plain else ["cumulative_cases"])],
        "cumulative_cases": ["cases", "rate", "incidence"],
        "deaths": [] if file_format.plain else ["cumulative_deaths"],
        "cumulative_deaths": ["deaths"],
        "rate": ["cases", "cumulative_cases", "incidence"],
    }
    for role, name in chosen.items():
        if columns.get(role) != name or file_format.plain:
            # A column put to another use no longer plays the role that its name suggests.
            columns = {r: n for r, n in columns.items() if n != name and r not in displaced.get(role, ())}
    columns |= chosen
    columns = _one_way_of_dating(table, columns, chosen)
    counted, dated = columns.keys() & {"cases", "cumulative_cases"}, columns.keys() & {"date", "week"}
    if not dated:
        # Beds and doses need a date. In a table with no column of dates they are ignored.
        columns = {role: name for role, name in columns.items() if role in chosen or role not in EXTRAS}
    if counted and "rate" in chosen:
        raise InputError("`columns` names both counts and a rate. Keep one.")
    if (counted or not dated) and "rate" not in chosen:
        columns.pop("rate", None)
    if (
        columns.keys() - {"year", "as_of"} == {"region", "population", "week"}
        and "week" not in chosen
        and "value" not in table.header
    ):
        # In a table of populations, a column of weeks only says when they were counted.
        del columns["week"]
    return columns


def _is_no_figure(table: Table, source: Source, role: str, header: str) -> bool:
    """A column "hospital" may hold the hospital's name, and not the patients in it."""
    if role in ("hospital", "icu") and table.header.count(header) == 1:
        return bool(source.line_list) or Column(table, table.position(header)).holds_text
    return bool(source.line_list) and role in VALUES


def _one_way_of_dating(table: Table, columns: dict[str, str], chosen: Mapping[str, str]) -> dict[str, str]:
    if "month" in columns and not chosen.keys() & {"date", "week"}:
        columns = {role: name for role, name in columns.items() if role != "week"}
        return columns | {"date": columns.get("day", columns["month"])}
    columns = {role: name for role, name in columns.items() if role not in ("month", "day")}
    if "date" not in columns:
        return columns
    dates = Column(table, table.position(columns["date"]))
    if {"date", "year"} <= chosen.keys() and not dates.mostly(is_yearless):
        return {"week" if role == "date" else role: name for role, name in columns.items() if role != "week"}
    unused = ("week",) if "year" in columns and dates.mostly(is_yearless) else ("week", "year")
    return {role: name for role, name in columns.items() if role not in unused}


def _check_complete(table: Table, file_format: Format, source: Source, columns: Mapping[str, str]) -> None:
    have = {*columns, *(["region"] if source.region or file_format.region else [])}
    have |= {"region"} if "county_and_state" in have else set()
    have |= {"date", "week"} if have & {"date", "week"} else set()
    if not file_format.plain:
        have |= set(MAIN) if have.intersection(MAIN) else set()
        needed = [role for role in ("date", "week", *MAIN) if role in file_format.columns] or ["population"]
    elif "population" in columns and not have.intersection(VALUES):
        needed = []
    else:
        needed = ["date"] if have.intersection(VALUES) else ["date", "cases"]
    missing = [role for role in ("region", *needed) if role not in have]
    if not missing:
        return
    names = " or ".join(f"'{file_format.columns[role].partition('|')[0]}'" for role in missing)
    wanted = as_yaml({**source.columns, **dict.fromkeys(missing, TYPED)})
    hint = " For a table of one region set `region`." if "region" in missing else ""
    raise InputError(f"there is no column {names}. {table.listed} Name yours with `columns: {wanted}`.{hint}")


def _with_dates_across(
    table: Table,
    file_format: Format,
    source: Source,
    columns: dict[str, str],
    spread: tuple[int, ...],
    name: str,
) -> Plan:
    if Column(table, spread[0]).mostly(lambda cell: looks_like_date(cell) and not cell.isdecimal()):
        # Nothing is quoted, because the first row of a line list is about a patient.
        raise InputError("it seems to have no header. Give it a first row that names its columns.")
    known = {*spread, *(table.position(header) for header in (*columns.values(), *source.where))}
    others = [position for position in range(len(table.header)) if position not in known]
    if "region" not in columns and not source.region and not file_format.region:
        before = [p for p in others if p < spread[0] and text_of(table, p)]
        before = [p for p in before if Column(table, p).holds_text] or before
        if len(before) != 1:
            choices = [
                Choice(
                    f"the column '{table.titles[p]}'",
                    {"columns": {**source.columns, "region": table.titles[p]}},
                )
                for p in before
            ]
            choices.append(Choice("a table that is all about one place", {"region": TYPED}))
            finding = f"dates run across it, but no column is named 'region'. {table.listed}"
            raise DoubtError(Doubt(finding, "Which place are the figures for?", tuple(choices)))
        columns = {**columns, "region": table.header[before[0]]}
    # Codes and names come before the first date. But a title that is mostly digits is a mistyped date.
    strays = [p for p in others if p > spread[0] or sum(map(str.isdigit, table.titles[p])) >= 5]
    skip_columns(table, strays, "not a date")
    return Plan(columns, "dates", spread, _cell_role(file_format, source, name))


def _cell_role(file_format: Format, source: Source, file_name: str) -> str:
    """What the cells hold when no header says. It refuses rather than take deaths for cases."""
    if source.values:
        return source.values
    if source.unit or source.measure in UNCOUNTED:
        return "rate"
    name = file_name.casefold()
    said = {what for what, words in _NAMED.items() if words.search(name)}
    total = "cumulative_" if file_format.totals_across or _NAMED_TOTALS.search(name) else ""
    if len(said) > 1 or "others" in said or (file_format.totals_across and not said):
        choices = tuple(Choice(what, {"values": total + what}) for what in ("cases", "deaths"))
        finding = "neither its header nor its name shows that it holds cases alone, or deaths."
        raise DoubtError(Doubt(finding, "What does it count?", choices))
    return total + (said.pop() if said else "cases")
