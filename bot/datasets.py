"""A dataset: counts from the configured sources, with their figures and the state of the rules."""

import hashlib
import json
import logging
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property

from bot.config import Config, DatasetSettings, SourceSettings
from bot.logs import redact
from bot.measures import Measure, resolve
from bot.profile import usual_profile
from bot.progress import download_bar
from core import InputError, Source, combine, compute_figures, read_source, revisions
from core.assumptions import Assumptions
from core.catalogue import Bands
from core.counts import Counts
from core.download import PassingError
from core.fetch import display, is_url
from core.figures import Figures
from core.forecast import Forecast, NoForecast
from core.indicators import Rho
from core.layout import COVID
from core.merge import mismatch
from core.outlook import NoOutlook, Outlook, forecast_best
from core.places import Places
from core.report import LongTerm, NoLongTerm, forecast_deaths, long_term
from rules.state import State

log = logging.getLogger(__name__)

# What files named on the command line are taken to be.
FILES_DATASET = "covid"

# One dataset's counts by source key, in the order that settles overlaps.
Readings = dict[str, Counts]


@dataclass(frozen=True, eq=False)
class Dataset:
    name: str
    title: str
    figures: Figures
    state: State = field(default_factory=dict)
    simulated: bool = False
    measures: tuple[Measure, ...] = ()

    @property
    def places(self) -> Places:
        return self.figures.counts.places

    @cached_property
    def outlooks(self) -> Mapping[str, Outlook | NoOutlook]:
        return forecast_best(self.figures)

    @cached_property
    def predicted_deaths(self) -> Mapping[str, Forecast | NoForecast]:
        return forecast_deaths(self.figures)

    @cached_property
    def long_terms(self) -> Mapping[str, Mapping[str, LongTerm | NoLongTerm]]:
        """Of cases and of deaths, by region."""
        return {"cases": long_term(self.figures, "cases"), "deaths": long_term(self.figures, "deaths")}

    def is_current(self, region: str) -> bool:
        """Whether the region's figures may be passed on as news."""
        standing = self.figures.standing(region) if region in self.figures.counts.rows else None
        return standing is not None and "stale" not in standing.flags


def read(source: Source, held: Counts | None = None) -> Counts:
    with download_bar(source.location) as progress:
        return read_source(source, held=held, progress=progress)


def read_files(locations: Sequence[str]) -> Counts:
    return combine([read(Source(location)) for location in locations])


def read_configured(config: Config, name: str) -> Counts:
    return combine([read(config.source(source)) for source in config.datasets[name].sources])


def refresh(config: Config, name: str, stored: Readings, today: date) -> tuple[Readings, list[str]]:
    """Read every source, and report those that fail. While any fails, its stored reading stays in use."""
    readings: Readings = {}
    problems = []
    for settings in config.datasets[name].sources:
        key = _key(settings)
        try:
            readings[key] = _newer(config.source(settings), stored.get(key), today, settings.may_shrink)
        except InputError as error:
            if key in stored:
                readings[key] = _failing(stored[key], error, is_url(settings.location))
            problems.append(readings[key].edition.problem[1] if key in stored else redact(str(error)))
    for key, counts in stored.items() if problems else ():
        # A mistyped location has a new key, and the last good reading is still under the old one.
        if key not in readings and not mismatch([*readings.values(), counts]):
            readings[key] = counts
    return readings, problems


class _ShrunkError(InputError):
    """The file can be read, but has less than the stored reading."""


def _newer(source: Source, stored: Counts | None, today: date, may_shrink: bool) -> Counts:
    counts = read(source, stored)
    if stored and not may_shrink and counts.series is not stored.series:
        loss = revisions.older(stored, counts, today)
        # People take rows out of their own files, and other settings give other regions.
        if is_url(source.location) and counts.edition.reader == stored.edition.reader:
            loss = loss or revisions.cut_short(stored, counts, today)
        if loss:
            raise _ShrunkError(
                f"{display(source.location)}: {loss}. It seems old or cut short, so those are kept. "
                "To use it all the same, set `may_shrink: true`."
            )
    return replace(counts, edition=replace(counts.edition, problem=()))


def _failing(stored: Counts, error: InputError, downloaded: bool) -> Counts:
    """Admins hear of each new text, so one outage keeps its first, wherever each download breaks off."""
    text = redact(str(error))
    broken_off = isinstance(error, _ShrunkError) or re.search(r": lines? \d", text)
    kind = "outage" if isinstance(error, PassingError) else "incomplete" if broken_off and downloaded else ""
    if kind and stored.edition.problem[:1] == (kind,):
        if text != stored.edition.problem[1]:
            log.warning("%s", text)
        return stored
    return replace(stored, edition=replace(stored.edition, problem=(kind, text)))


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
    usual = usual_profile(f"{name} {title}", counts)
    risk = usual.bands.risk if settings.risk_bands is None else settings.risk_bands
    degree = (
        usual.bands.degree
        if settings.degree_bands is None
        else settings.degree_bands and (0, *settings.degree_bands)
    )
    figures = compute_figures(
        counts,
        today,
        bands=Bands(risk, degree),
        rho=rho or settings.rho,
        raw=raw,
        fill_days=settings.fill_days,
        stale_after=settings.stale_after,
        assumptions=Assumptions(**settings.assumptions.model_dump()),
        seasonal=usual.seasonal and not risk if settings.seasonal is None else settings.seasonal,
    )
    return Dataset(name, title, figures, measures=resolve(settings.control_measures, counts.places))


def unconfigured(
    counts: Counts, today: date | None, name: str | None = None, *, rho: Rho | None = None, raw: bool = False
) -> Dataset:
    """Files named on the command line are taken for COVID-19 cases, unless they or the name say otherwise."""
    usual = usual_profile(name or "", counts, covid_unless_other=True)
    figures = compute_figures(
        counts, today, bands=usual.bands, rho=rho or "smoothed", raw=raw, seasonal=usual.seasonal
    )
    usual_name = FILES_DATASET if counts.disease in ("", COVID) else counts.disease.lower().replace(" ", "-")
    return Dataset(name or usual_name, counts.disease or counts.counted.capitalize(), figures)


def _key(settings: SourceSettings) -> str:
    # Hashed, because a URL may hold a secret.
    parts = [settings.location, settings.region, settings.columns, settings.where]
    # Only where they are set, so that a source without them keeps the key that it is stored under.
    parts += [settings.sheet, settings.values] if settings.sheet or settings.values else []
    identity = json.dumps(parts, sort_keys=True)
    return hashlib.sha256(identity.encode()).hexdigest()[:16]
