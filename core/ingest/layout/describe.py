"""A plain table under any headers becomes a format of its own, with the settings that its content implies."""

from dataclasses import replace
from typing import Any, NamedTuple

from core.errors import InputError, quote
from core.ingest import diseases, vocabulary
from core.ingest.doubts import Choice, Doubt, DoubtError
from core.ingest.layout import across, find_figures, find_places, plan
from core.ingest.layout.content import Column, columns_of
from core.ingest.layout.find_dates import find_dates
from core.ingest.layout.finder import Finder
from core.ingest.source_spec import Format, Source
from core.ingest.table import Table, column_key
from core.model.roles import EXTRAS, MAIN, VALUES


class Description(NamedTuple):
    file_format: Format
    source: Source
    # The country that the regions likely lie in, even if they do not get its ids.
    country: str | None


def describe(table: Table, file_format: Format, source: Source) -> Description:
    _check_named_columns(table, file_format, source)
    finder = Finder(table, source, columns_of(table), plan.named_roles(table, file_format, source))
    labels = _find(finder, file_format)
    country = file_format.within or find_places.find_country(finder, labels)
    # Naming the tests would make a fault in them an error, where now the column is only skipped.
    if named := {
        role: column.title for role, column in finder.found.items() if role != "tests" and column.title
    }:
        table.settle(columns=named)
    settings: dict[str, Any] = {k: v for k, v in finder.settings.items() if getattr(source, k) is None}
    table.settle(**settings)
    columns = {**file_format.columns, **{role: column.key for role, column in finder.found.items()}}
    return Description(replace(file_format, columns=columns), replace(source, **settings), country)


def _find(finder: Finder, file_format: Format) -> list[str]:
    """Find the roles that the headers leave open. Returns the labels of the places."""
    table, source = finder.table, finder.source
    free = [p for p, key in enumerate(table.header) if key not in {*finder.roles.values(), *finder.filtered}]
    dates_across = not finder.has("date", "week", "month") and bool(across.dates_across(table, free))
    if not dates_across:
        find_dates(finder)
    dated = finder.has("date", "week", "month")
    _find_disease(finder, named_only=True)
    measured = source.line_list or finder.has(*(role for role in VALUES if role not in EXTRAS))
    measured = measured or (dated and "value" in table.header and "value" not in finder.roles.values())
    if dated and not measured and not source.region and not finder.has("region"):
        free = [p for p in free if table.header[p] not in finder.roles.values()]
        if spread := across.regions_across(
            replace(table, warnings=[]), source, free, beside_places=bool(find_places.place_columns(finder))
        ):
            return [table.titles[position] for position in spread]
    find_places.find_region(finder)
    if (
        dated
        and not source.line_list
        and not finder.has(*MAIN)
        and not (measured and "value" in table.header)
    ):
        # A table of deaths or occupancy may be meant to add to other sources, and have no cases.
        measured = find_figures.find_main(finder, only_if_named=bool(measured)) or measured
    find_figures.find_companions(finder)
    if dated:
        _check_complete(finder, file_format, bool(measured))
    find_figures.read_header_of_figures(finder)
    find_places.find_parent(finder)
    _find_disease(finder, named_only=False)
    _find_group(finder)
    return next((column.labels for column in finder.playing("region")), [])


def _check_complete(finder: Finder, file_format: Format, measured: bool) -> None:
    alone = finder.has(*VALUES) or (finder.has("population") and not finder.repeats)
    if not measured and not (alone and not find_figures.candidates(finder)) and not finder.has(*EXTRAS):
        find_figures.ask_for_figures(finder)
    if not (finder.has("region") or finder.source.region or file_format.region):
        find_places.ask_for_region(finder)


def _find_disease(finder: Finder, *, named_only: bool) -> None:
    if finder.has("disease") or (named_only and finder.source.sum_rows):
        return
    for column in (c for c in finder.free if c.key not in finder.filtered or len(c.labels) > 1):
        if _names_diseases(finder, column, named_only) and not _is_summed_over(finder, column):
            finder.take("disease", column)
            return


def _names_diseases(finder: Finder, column: Column, named_only: bool) -> bool:
    if column.key == "disease" or named_only or not column.holds_text:
        return column.key == "disease" and bool(column.sample)
    source = finder.source
    named = column.says(vocabulary.DISEASE) and not vocabulary.without(
        column.title, vocabulary.DISEASE, vocabulary.FILLER, vocabulary.PERSONAL
    )
    known = not source.line_list and column.mostly(diseases.named_in)
    divides = finder.divides(column)
    return (named or known) and bool(finder.may_choose_ids or source.line_list or source.disease or divides)


def _is_summed_over(finder: Finder, column: Column) -> bool:
    """Whether `sum_rows` has nothing to add up but this column's values, as it may be meant to."""
    source = finder.source
    if not source.sum_rows or source.line_list or source.disease or finder.table.across:
        return False
    return finder.completes(column)


def _find_group(finder: Finder) -> None:
    groups = [c for c in finder.free if c.key == "group" and c.key not in finder.filtered]
    if finder.has("group") or not groups or _is_summed_over(finder, groups[0]):
        return
    if finder.divides(*groups):
        finder.take("group", groups[0])


def _check_named_columns(table: Table, file_format: Format, source: Source) -> None:
    """If a column that the source names is gone and another is fit for its role, say that it was renamed."""
    gone = {role: name for role, name in source.columns.items() if column_key(name) not in table.header}
    if not gone:
        return
    rest = replace(source, columns={role: name for role, name in source.columns.items() if role not in gone})
    scratch = replace(table, warnings=[], doubts=[], settled={})
    finder = Finder(scratch, rest, columns_of(scratch), plan.named_roles(scratch, file_format, rest))
    try:
        _find(finder, file_format)
    except DoubtError as error:
        # A single column that could hold the figures is as good as found.
        if error.doubt.likely and isinstance(named := error.doubt.choices[0].settings.get("columns"), dict):
            finder.roles |= {role: column_key(title) for role, title in named.items()}
    except InputError:
        return
    alike = {"date": "week", "week": "date"}
    keys = {role: finder.roles.get(role, finder.roles.get(alike.get(role, ""))) for role in gone}
    titles = {role: table.titles[table.header.index(key)] for role, key in keys.items() if key}
    if len(titles) == len(gone):
        changes = " and ".join(f"{quote(gone[role])} to {quote(title)}" for role, title in titles.items())
        finding = f"there is no column {quote(next(iter(gone.values())))}. "
        finding += f"It seems to have been renamed: {changes}."
        choice = Choice("the new header", {"columns": {**source.columns, **titles}})
        raise DoubtError(Doubt(f"{finding} {table.listed}", "Is that right?", (choice,)))
    [role, *_] = gone
    figures = role in (*VALUES, "population")
    others = [c for c in finder.free if c.holds_figures == figures and not c.is_serial]
    finder.source = source
    finding = f"there is no column {quote(gone[role])}. It may have been renamed or removed."
    raise finder.doubt(finding, "Which column has taken its place?", *finder.choices(role, others))
