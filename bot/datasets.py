"""A dataset: counts from the configured sources, with their figures and the state of the rules."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from bot.config import Config, DatasetSettings, SourceSettings
from core import InputError, Source, combine, compute_figures, forecast_gompertz, read_source
from core.catalogue import COVID_BANDS, Bands
from core.counts import Counts
from core.fetch import display
from core.figures import Figures
from core.forecast import Forecast, NoForecast
from core.indicators import Rho
from core.places import Places
from rules.engine import State

# What files named on the command line are taken to be.
FILES_DATASET = "covid"
_COVID = re.compile("covid|sars.?cov|corona", re.IGNORECASE)

# One dataset's counts by source key, in the order that settles overlaps.
Readings = dict[str, Counts]


@dataclass(frozen=True, eq=False)
class Dataset:
    name: str
    title: str
    figures: Figures
    state: State = field(default_factory=dict)
    simulated: bool = False

    @property
    def places(self) -> Places:
        return self.figures.counts.places

    @cached_property
    def forecasts(self) -> Mapping[str, Forecast | NoForecast]:
        return forecast_gompertz(self.figures)

    def is_current(self, region: str) -> bool:
        """Whether the region's figures may be passed on as news."""
        standing = self.figures.standing(region) if region in self.figures.counts.rows else None
        return standing is not None and "stale" not in standing.flags


def read_files(locations: Sequence[str]) -> Counts:
    return combine([read_source(Source(location)) for location in locations])


def read_configured(config: Config, name: str) -> Counts:
    return combine([read_source(config.source(source)) for source in config.datasets[name].sources])


def refresh(config: Config, name: str, stored: Readings, today: date) -> tuple[Readings, list[str]]:
    """Read every source, and report those that fail. While any fails, no stored reading is given up."""
    readings: Readings = {}
    problems = []
    for settings in config.datasets[name].sources:
        key = _key(settings)
        try:
            readings[key] = _newer(config.source(settings), stored.get(key), today)
        except InputError as error:
            problems.append(str(error))
            if key in stored:
                readings[key] = stored[key]
    if problems:
        # A mistyped location has a new key, and the last good reading is still under the old one.
        readings |= {key: counts for key, counts in stored.items() if key not in readings}
    return readings, problems


def _newer(source: Source, stored: Counts | None, today: date) -> Counts:
    """Refuses an old or cut copy. A stored day in the future was a mistake, and is not held to."""
    counts = read_source(source)
    if stored and stored.series and counts.series and counts.end < stored.end <= today:
        raise InputError(
            f"{display(source.location)}: it ends on {counts.end}, before the stored data ({stored.end}), "
            "which are kept. To use it all the same, give it another name."
        )
    return counts


def build(
    name: str,
    settings: DatasetSettings,
    counts: Counts,
    today: date,
    *,
    rho: Rho | None = None,
    raw: bool = False,
) -> Dataset:
    title = settings.title or name
    # The bands were made for COVID-19 cases, and would mislead for any other disease.
    usual = COVID_BANDS if counts.covid or _COVID.search(f"{name} {title}") else Bands()
    risk = usual.risk if settings.risk_bands is None else settings.risk_bands
    degree = (
        usual.degree
        if settings.degree_bands is None
        else settings.degree_bands and (0, *settings.degree_bands)
    )
    figures = compute_figures(counts, today, bands=Bands(risk, degree), rho=rho or settings.rho, raw=raw)
    return Dataset(name, title, figures)


def _key(settings: SourceSettings) -> str:
    # Hashed, because a URL may hold a secret.
    identity = json.dumps(
        [settings.location, settings.region, settings.columns, settings.where], sort_keys=True
    )
    return hashlib.sha256(identity.encode()).hexdigest()[:16]
