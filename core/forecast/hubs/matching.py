"""Which hub a dataset is for, and which of its targets each region has."""

import logging
import re
from calendar import SATURDAY, day_name
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from core.errors import some_of
from core.forecast.hubs.known import HUBS, Hub, Target
from core.indicators.figures import Figures
from core.ingest.diseases import named_in
from core.model.counts import COVID, Counts, Region
from core.model.units import is_averaged

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Match:
    hub: Hub
    # By region. It has only the regions that the hub takes.
    targets: Mapping[str, Target]

    @property
    def generic(self) -> bool:
        return self.hub not in HUBS


def match(figures: Figures, asked: Sequence[str], names: Sequence[str], *, measure_stated: bool) -> Match:
    """The first hub that takes any of the `asked` regions, or else a generic one.

    Where the table names no disease, the first of `names` that does decides.
    """
    counts = figures.counts
    regions = [counts.regions[counts.rows[region]] for region in asked]
    disease = _disease(counts, names)
    # `cases` is only the default measure. Seasonal data that state none may be admissions or consultations,
    # so they fit a target of any measure.
    unstated = counts.counted == "cases" and figures.seasonal and not measure_stated
    for hub in HUBS:
        targets = {
            region.id: target
            for region in regions
            for target in hub.targets
            if _is_listed(region.id, hub, counts)
            and target.disease == (_indicator(region) or disease)
            and region.unit in target.factors
            and (unstated or target.measure == counts.counted)
        }
        if not targets:
            continue
        if counts.step > 1 and counts.start.weekday() != hub.last_weekday:
            ours, theirs = day_name[counts.start.weekday()], day_name[hub.last_weekday]
            log.warning("These weeks end on a %s, and those of %s on a %s.", ours, hub.name, theirs)
            continue
        # A hub refuses a file that has a location twice, as it would if a place were there under two ids.
        by_location = {hub.location(region): region for region in targets}
        targets = {region: targets[region] for region in by_location.values()}
        if unstated:
            log.warning(
                "The data do not say what they count, and are taken for %s. The setting `measure` says it.",
                next(iter(targets.values())).measure,
            )
        if others := [region.name for region in regions if region.id not in targets]:
            log.warning("%s. Left out: not among the places and targets of %s.", some_of(others), hub.name)
        return Match(hub, targets)
    return _generic(counts, regions, disease)


def _is_listed(region: str, hub: Hub, counts: Counts) -> bool:
    # A table may use the hub's own codes. Other countries number their regions too, so it must have `US`.
    return region in hub.locations or (
        "US" in counts.rows and region.isdigit() and region in hub.locations.values()
    )


def _disease(counts: Counts, names: Sequence[str]) -> str:
    if counts.disease:
        return named_in(counts.disease) or counts.disease
    return COVID if counts.covid else next(filter(None, map(named_in, names)), "")


def _indicator(region: Region) -> str | None:
    """ERVISS has ILI for some countries and ARI for others, and only a country's credit says which."""
    found = re.search(r"\((ILI|ARI)\)", region.source)
    return named_in(found[1]) if found else None


def _generic(counts: Counts, regions: Sequence[Region], disease: str) -> Match:
    """The CDC's layout, with the data's own places, weeks and units."""

    def target(region: Region) -> Target:
        own = _indicator(region) or disease
        words = ("wk", "" if is_averaged(region.unit) else "inc", own.lower(), counts.counted, region.unit)
        return Target(" ".join(filter(None, words)), own, counts.counted, {region.unit: 1})

    last_weekday = counts.start.weekday() if counts.step > 1 else SATURDAY
    hub = Hub("", {}, (), last_weekday)
    return Match(hub, {region.id: target(region) for region in regions})
