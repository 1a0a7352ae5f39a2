"""What was made of a file, in words, a table of its last figures and a chart."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
from rich.cells import cell_len

from bot.adding import kinds
from bot.compose import pictures
from bot.compose.view import View
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording
from bot.platforms.terminal import Terminal, save_chart
from core.errors import quote, some_of
from core.ingest.reading import Reading
from core.model.counts import Counts, Region
from core.model.periods import MONTH
from core.regions import gazetteer, search
from core.regions.groups import place_and_group

_MOST_PLACES = 8
_PERIODS_SHOWN = 5
_MOST_DISEASES = 5
_ROLES = {
    "cumulative_cases": "running totals",
    "region": "places",
    "parent": "larger places",
    **{role: f"{role}s" for role in ("date", "week", "year", "month", "group", "disease")},
}


def show(terminal: Terminal, reading: Reading, datasets: Mapping[str, Dataset], charts: Path) -> None:
    first = next(iter(datasets.values())).figures.counts
    facts = {
        "Disease" if len(datasets) == 1 else "Diseases": some_of([d.title for d in datasets.values()], 20),
        "Measure": _measure(first, reading),
        "Dates": _dates([dataset.figures.counts for dataset in datasets.values()]),
        **dict(_places([r for dataset in datasets.values() for r in dataset.figures.counts.regions])),
        "Read from": _columns(reading),
    }
    terminal.write("\nWhat the file holds", "bold")
    for title, fact in facts.items():
        terminal.write(f"  {title:12}{fact}")
    for position, line in enumerate(kinds.described(list(datasets.values()))):
        terminal.write(f"  {'' if position else 'Kind':12}{line}")
    for warning in reading.warnings:
        terminal.write(f"  {'Note':12}{warning[0].upper()}{warning[1:]}")
    for dataset in list(datasets.values())[:_MOST_DISEASES]:
        _last_figures(terminal, dataset, charts)
    if (more := len(datasets) - _MOST_DISEASES) > 0:
        terminal.write(f"\nFor the other {more}, run `epibell indicators --dataset NAME` afterwards.")


def _measure(counts: Counts, reading: Reading) -> str:
    period = {1: "day", MONTH: "month"}.get(counts.step, "week")
    units = sorted({region.unit for region in counts.regions} - {""})
    if units:
        return f"{counts.counted}, as a rate: {' or '.join(units)}, for each {period}"
    return f"new {counts.counted} in each {period}" + (
        ", from running totals" * ("cumulative_cases" in reading.columns and "cases" not in reading.columns)
    )


def _dates(every: Sequence[Counts]) -> str:
    say, first, last = Wording(), min(c.start for c in every), max(c.last_reported for c in every)
    if every[0].step == MONTH:
        return f"{first:%B %Y} to {last:%B %Y}"
    span = f"{say.date(first)} to {say.date(last)}"
    if every[0].step == 1:
        return span
    hint = ". If these are first days, add --set week_start=true" if last.weekday() == 0 else ""
    return f"weeks that end on {last:%A}s, from {span}{hint}"


def _places(regions: Sequence[Region]) -> Iterator[tuple[str, str]]:
    places = {region.id: region for region in regions if not place_and_group(region.id)[1]}
    countries = Counter(_country(place) for place in places)
    [(country, inside)] = countries.most_common(1) or [(None, 0)]
    where = (
        f" in {gazetteer.name(country)}" if country and len(places) > 1 and inside > len(places) / 2 else ""
    )
    if places:
        yield "Places", f"{len(places):,}{where}: {_some([r.name for r in places.values()])}"
    if where and (strays := [r.name for r in places.values() if not _country(r.id)]):
        yield "", f"Not known as places there, and kept as written: {_some(strays)}"
    if groups := list(dict.fromkeys(filter(None, (place_and_group(region.id)[1] for region in regions)))):
        yield "Groups", some_of(groups, 12)
    if counted := [region for region in places.values() if not region.unit]:
        known = sum(bool(region.population) for region in counted)
        yield (
            "Population",
            f"known for {known:,} of {len(counted):,}" if known else "not in the file, so there are no rates",
        )


def _some(names: Sequence[str]) -> str:
    """A county's name has commas of its own."""
    return some_of([f"'{name}'" if "," in name else name for name in names], _MOST_PLACES)


def _country(place: str) -> str | None:
    *_, outermost = place, *search.wholes(place)
    return outermost if outermost in gazetteer.countries() else None


def _columns(reading: Reading) -> str:
    sheet = f"sheet {quote(reading.sheet)}: " if reading.sheet and reading.other_sheets else ""
    if not reading.file_format.plain:
        return f"{sheet}{reading.file_format.publisher}'s format, {reading.file_format.name}"
    roles = dict(reading.columns)
    if reading.across:
        roles = {role: title for role, title in roles.items() if role != title}
    if "month" in roles:
        roles.pop("date", None)
    named = [
        f"{quote(title)} for {_ROLES.get(role, role.replace('_', ' '))}"
        for role, title in roles.items()
        if title
    ]
    return sheet + ", ".join([*named, *([f"a column for each {reading.across}"] if reading.across else [])])


def _last_figures(terminal: Terminal, dataset: Dataset, charts: Path) -> None:
    counts = dataset.figures.counts
    cases, end = counts.series["cases"], counts.column(counts.last_reported) + 1
    columns = range(max(end - _PERIODS_SHOWN, 0), end)
    places = [row for row, region in enumerate(counts.regions) if not place_and_group(region.id)[1]]
    largest = sorted(
        places or range(len(counts.regions)),
        key=lambda row: (-np.nansum(cases[row, columns]), -np.nansum(cases[row])),
    )
    days = (counts.day(column) for column in columns)
    rows = [["", *(f"{day:%b %Y}" if counts.step == MONTH else f"{day.day} {day:%b %Y}" for day in days)]]
    rows += [[counts.regions[row].name, *map(_figure, cases[row, columns])] for row in largest[:_MOST_PLACES]]
    widths = [max(map(cell_len, cells)) for cells in zip(*rows, strict=True)]
    terminal.write(
        f"\n{dataset.title}: the last figures{', where they are highest' * (len(largest) > _MOST_PLACES)}",
        "bold",
    )
    for name, *figures in rows:
        cells = (figure.rjust(width) for figure, width in zip(figures, widths[1:], strict=True))
        terminal.write(f"  {name}{' ' * (widths[0] - cell_len(name))}  {'  '.join(cells)}")
    if standing := next(
        filter(None, (dataset.figures.standing(counts.regions[row].id) for row in largest)), None
    ):
        view = View(dataset, standing, (), Wording("en", counts.counted, standing.region.unit))
        chart = pictures.cases(view, f"{view.name}: {dataset.title}, as read from the file")
        terminal.write(f"  Chart: {save_chart(chart, charts)}")


def _figure(value: float) -> str:
    return "?" if np.isnan(value) else f"{value:,.0f}" if value % 1 == 0 or value >= 1000 else f"{value:.4g}"
