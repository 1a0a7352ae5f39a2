"""Several sources become one dataset, and parts add up to their wholes."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from core import gazetteer, labels
from core.arrays import Floats
from core.counts import Counts, Region, blank
from core.errors import InputError


@dataclass
class _Entry:
    region: Region
    series: dict[str, Floats] = field(default_factory=dict)


def combine(sources: Sequence[Counts]) -> Counts:
    """Where sources overlap the earlier wins, and a region's own series wins over the sum of its parts."""
    dated = [source for source in sources if source.series]
    if not dated:
        raise InputError("The files hold populations only. Add one with dates and cases.")
    start, step = min(source.start for source in dated), dated[0].step
    if any(source.step != step or (source.start - start).days % step for source in dated):
        raise InputError(
            "Daily and weekly sources, or weeks that end on different weekdays, cannot share a dataset. "
            "Give each its own."
        )
    width = (max(source.end for source in dated) - start).days // step + 1

    entries: dict[str, _Entry] = {}
    for source in sources:
        _take(source, entries, (source.start - start).days // step, width)
    for whole in _wholes(list(entries)):
        _add_up(whole, entries)

    waiting = {labels.unassigned(country) for country in gazetteer.countries()}
    kept = [entries[r] for r in sorted(entries) if "cases" in entries[r].series and r not in waiting]
    series = {name: blank(len(kept), width) for name in sorted({n for entry in kept for n in entry.series})}
    for row, entry in enumerate(kept):
        for name, values in entry.series.items():
            series[name][row] = values
    covid = any(source.covid for source in sources)
    return Counts(tuple(entry.region for entry in kept), series, start, step, covid)


def _take(source: Counts, entries: dict[str, _Entry], offset: int, width: int) -> None:
    aligned = {name: blank(len(source.regions), width) for name in source.series}
    for name, values in source.series.items():
        aligned[name][:, offset : offset + source.width] = values
    for row, region in enumerate(source.regions):
        entry = entries.setdefault(region.id, _Entry(region))
        population = entry.region.population or region.population
        for name, values in aligned.items():
            # New counts and their running total come from the same source.
            marker = aligned.get(f"cumulative_{name}", values)
            if name not in entry.series and not np.isnan(marker[row]).all():
                entry.series[name] = values[row]
                if name == "cases":
                    entry.region = region
        entry.region = replace(entry.region, population=population)


def _wholes(regions: Sequence[str]) -> list[str]:
    """Every place above these, each after all of its own parts."""
    depths: dict[str, int] = {}
    for region in regions:
        chain = [region]
        while owner := gazetteer.parent(chain[-1]):
            chain.append(owner)
        depths |= {place: depth for depth, place in enumerate(reversed(chain[1:]))}
    return [*sorted(depths, key=lambda place: -depths[place]), *gazetteer.GROUPS]


def _add_up(whole: str, entries: dict[str, _Entry]) -> None:
    # The sum of only some parts would pass for the whole, and understate it.
    if not all(part in entries for part in gazetteer.parts(whole)):
        return
    parts = [entries[part] for part in gazetteer.parts(whole)]
    entry = entries.setdefault(whole, _Entry(Region(whole)))
    populations = [part.region.population or 0 for part in parts]
    if entry.region.population is None and all(populations):
        entry.region = replace(entry.region, population=sum(populations))
    if "cases" in entry.series:
        return

    rest = entries.get(labels.unassigned(whole))
    for name in set.intersection(*(set(part.series) for part in parts)):
        entry.series[name] = np.sum([part.series[name] for part in parts], axis=0)
        if rest and name in rest.series:
            entry.series[name] += np.nan_to_num(rest.series[name])
    publishers = dict.fromkeys(name for part in parts for name in part.region.source.split(", "))
    limits = [part.region.complete_until for part in parts if part.region.complete_until]
    entry.region = replace(
        entry.region,
        source=", ".join(publishers),
        complete_until=min(limits, default=None),
        parts=gazetteer.parts(whole),
    )
