"""Interventions such as lockdowns, from `control_measures`, and the places that each covers."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from bot.config.dataset import InterventionSettings
from core import InputError
from core.regions.search import Places

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Intervention:
    day: date
    label: str
    # None means every region.
    regions: frozenset[str] | None

    def covers(self, region: str) -> bool:
        return self.regions is None or region in self.regions


def resolve(settings: Sequence[InterventionSettings], places: Places) -> tuple[Intervention, ...]:
    """The interventions in order of date. A mistyped place is only logged, so alerts still go out."""
    interventions = []
    for entry in sorted(settings, key=lambda entry: entry.date):
        named = []
        for selector in entry.regions:
            # A country's intervention covers its provinces, even if the country itself has no figures.
            absent = places.find(selector, suggest=False).absent
            try:
                named += [absent] if absent and places.inside(absent) else places.select(selector)
            except InputError as error:
                log.warning("The control measure of %s: %s", entry.date, error)
        covered = frozenset(part for whole in named for part in (whole, *places.inside(whole)))
        covered |= {group for place in covered for group in places.groups_of(place)}
        interventions.append(Intervention(entry.date, entry.label, covered if entry.regions else None))
    return tuple(interventions)
