"""Bringing occupancy, coverage and figures by age onto a dataset's days, weeks or months."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from core.arrays import Floats
from core.model.ages import ByAge, variable_and_band
from core.model.counts import Counts, blank
from core.model.periods import columns_of


def sets_pace(source: Counts) -> bool:
    """Only new counts make a dataset daily, weekly or monthly. Occupancy and coverage can be resampled."""
    return "cases" in source.series or "deaths" in source.series


def in_step(levels: Counts, pace: Counts) -> Counts:
    """Resample to the columns of `pace`. A week or a month takes the last figure within it."""
    columns = columns_of(pace.start.toordinal(), pace.step, levels.days - 1) + 1
    if levels.step == pace.step and pace.day(columns[0]) == levels.start:
        return levels
    series = {}
    for name, values in levels.series.items():
        series[name] = moved = blank(len(values), int(columns[-1] - columns[0]) + 1)
        for old, new in enumerate(columns - columns[0]):
            np.copyto(moved[:, new], values[:, old], where=~np.isnan(values[:, old]))
    return replace(levels, series=series, start=pace.day(columns[0]), step=pace.step, versions=None)


def ages_by_region(sources: Sequence[Counts], calendar: Counts, width: int) -> dict[str, ByAge]:
    """A region takes all its series by age from the first source that has any, since bands differ."""
    found: dict[str, ByAge] = {}
    populations: dict[str, dict[str, float]] = {}
    for source in sources:
        names = {name: parts for name in source.series if (parts := variable_and_band(name))[1]}
        for row, region in enumerate(source.regions if names else ()):
            own = {
                parts: values
                for name, parts in names.items()
                if not np.isnan(values := source.series[name][row]).all()
            }
            if own and not source.dated:
                populations.setdefault(region.id, {band: float(v[0]) for (_, band), v in own.items()})
            elif own and region.id not in found:
                before = calendar.column(source.start)
                series: dict[str, dict[str, Floats]] = defaultdict(dict)
                for (variable, band), values in own.items():
                    margins = before, width - before - source.width
                    series[variable][band] = np.pad(values, margins, constant_values=np.nan)
                found[region.id] = ByAge(dict(series), region.source)
    return {region: replace(own, populations=populations.get(region, {})) for region, own in found.items()}
