"""A dataset: counts from the configured sources, with their figures and the state of the rules."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cached_property, partial
from itertools import count

from bot import clock
from bot.config.dataset import DatasetSettings, ForecastModel
from bot.datasets.interventions import Intervention, resolve
from bot.datasets.profile import configured_profile, usual_profile
from bot.i18n.wording import capitalised
from core import InputError, compute_figures
from core.compute.pending import Pending
from core.forecast.best.outlook import DEFAULT_WEEKS, MOST_WEEKS, NoOutlook, Outlook, forecast_best
from core.forecast.gompertz.history import forecast_deaths
from core.forecast.gompertz.long_term import LongTerm, NoLongTerm, long_term
from core.forecast.gompertz.short_term import Forecast, NoForecast, forecast_gompertz
from core.indicators.biocom import Rho
from core.indicators.figures import Figures
from core.ingest.diseases import named_in
from core.ingest.files import file_name
from core.lazy import Lazy
from core.model.assumptions import Assumptions
from core.model.counts import COVID, Counts
from core.model.kinds import DatasetKind
from core.quality.placeholders import without_placeholders
from core.regions.search import Places
from rules.state import Status
from rules.thresholds import DEFAULT

log = logging.getLogger(__name__)

# The dataset's name for files that are named on the command line.
FILES_DATASET = "covid"
_MOST_ALONE = 20


@dataclass(frozen=True, eq=False)
class Dataset:
    name: str
    title: str
    basis: Figures | Pending
    state: Mapping[tuple[str, str], Status] = field(default_factory=dict)
    simulated: bool = False
    interventions: tuple[Intervention, ...] = ()
    # The model whose forecast is shown, unless the other is asked for.
    forecast_model: ForecastModel = "best"
    # The figures of a few regions, if `about` has put them in place of those of all.
    part: Figures | None = None

    @property
    def figures(self) -> Figures:
        return self.part or self.all_figures

    @property
    def all_figures(self) -> Figures:
        return self.basis.whole() if isinstance(self.basis, Pending) else self.basis

    # These four tell of all regions, and compute no figures.
    @property
    def counts(self) -> Counts:
        return self.basis.counts

    @property
    def places(self) -> Places:
        return self.counts.places

    @property
    def today(self) -> date:
        return self.basis.today

    @property
    def kind(self) -> DatasetKind:
        return self.basis.kind

    def about(self, *regions: str) -> "Dataset":
        """With figures for these regions and all inside them. Others have rows only if they are computed."""
        if not isinstance(self.basis, Pending):
            return self
        figures = self.basis.about(regions)
        part = figures if len(figures.latest) < len(self.counts.regions) else None
        return self if part is self.part else replace(self, part=part)

    @cached_property
    def outlooks(self) -> Mapping[str, Outlook | NoOutlook]:
        """The first few are worked out one by one, which for one question is much quicker than all."""
        # The trend alone says little of the third and fourth weeks.
        figures, weeks = self.all_figures, MOST_WEEKS if self.kind == "seasonal" else DEFAULT_WEEKS
        if figures.seasonal:
            # The seasonal model is fitted for all regions at once, so little would be saved.
            return forecast_best(figures, weeks=weeks)
        asked = count()
        return Lazy(
            self.counts.rows,
            lambda region: forecast_best(
                figures, weeks=weeks, regions=[region] if next(asked) < _MOST_ALONE else None
            ),
        )

    @cached_property
    def predicted_cases(self) -> Mapping[str, Forecast | NoForecast]:
        return forecast_gompertz(self.figures)

    @cached_property
    def predicted_deaths(self) -> Mapping[str, Forecast | NoForecast]:
        return forecast_deaths(self.figures)

    @cached_property
    def long_terms(self) -> Mapping[str, Mapping[str, LongTerm | NoLongTerm]]:
        """The long-term predictions of cases and of deaths, by region."""
        return {"cases": long_term(self.figures, "cases"), "deaths": long_term(self.figures, "deaths")}

    def rebuilt(self, today: date) -> "Dataset":
        """As it stood on that day, without the revisions of any later version that is known."""
        counts = self.basis.uncut
        if counts.versions and counts.versions.tell_of_revisions and counts.versions.days[0] <= today:
            counts = counts.version(today)
        return replace(self, basis=self.basis.recompute(counts, today), state={}, part=None)

    def is_current(self, region: str) -> bool:
        """Whether the region's figures may be passed on as news."""
        if (row := self.counts.rows.get(region)) is None:
            return False
        return bool(self.all_figures.latest[row] >= 0 and not self.all_figures.region_flags["stale"][row])


def build(
    name: str,
    settings: DatasetSettings,
    counts: Counts,
    today: date,
    *,
    rho: Rho | None = None,
    raw: bool = False,
) -> Dataset:
    dataset = planned(name, settings, counts, today, rho=rho, raw=raw)
    return replace(dataset, basis=dataset.figures)


def planned(
    name: str,
    settings: DatasetSettings,
    counts: Counts,
    today: date,
    *,
    rho: Rho | None = None,
    raw: bool = False,
) -> Dataset:
    """As `build`, but no figures are computed until they are asked for."""
    profile = configured_profile(name, settings, counts)
    # An entry is often named after its file, and an outbreak's messages must name the disease.
    title = settings.title or (counts.disease if profile.kind == "outbreak" else "") or name
    interval = settings.serial_interval.interval() if settings.serial_interval else None
    compute = partial(
        compute_figures,
        bands=profile.bands,
        rho=rho or settings.rho,
        raw=raw,
        fill_days=settings.fill_days,
        stale_after=settings.stale_after,
        assumptions=Assumptions(**settings.assumptions.model_dump(), serial_interval=interval),
        seasonal=profile.seasonal,
        level_bands=_level_bands(name, settings, counts.places),
        holidays=settings.holidays,
        kind=profile.kind,
        absent=profile.absent,
        disease=profile.disease,
        repairs=settings.repairs,
        lists_cases=any(source.omits_zeros for source in settings.sources),
    )
    return Dataset(
        name,
        title,
        Pending(without_placeholders(counts, max(today, clock.now().date())), today, profile.kind, compute),
        interventions=resolve(settings.control_measures, counts.places),
        forecast_model=settings.forecast,
    )


def _level_bands(name: str, settings: DatasetSettings, places: Places) -> dict[str, tuple[float, ...]]:
    bands: dict[str, tuple[float, ...]] = {}
    # A place that is named outright wins over a pattern, and any pattern over the default.
    for selector in sorted(settings.level_bands, key=lambda selector: (selector == DEFAULT, "*" in selector)):
        try:
            regions = places.select("*" if selector == DEFAULT else selector)
        except InputError as error:
            log.warning("%s: level_bands: %s", name, error)
        else:
            bands = dict.fromkeys(regions, settings.level_bands[selector]) | bands
    return bands


def unconfigured(
    counts: Counts,
    today: date | None,
    name: str | None = None,
    files: Sequence[str] = (),
    *,
    rho: Rho | None = None,
    raw: bool = False,
) -> Dataset:
    """Files named on the command line are taken for COVID-19 cases, unless they or a name say otherwise."""
    names = name or " ".join(map(file_name, files))
    usual = usual_profile(names, counts, covid_unless_other=True)
    figures = compute_figures(
        without_placeholders(counts, max(today or date.min, clock.now().date())),
        today,
        bands=usual.bands,
        rho=rho or "smoothed",
        raw=raw,
        seasonal=usual.seasonal,
        kind=usual.kind,
        absent=usual.absent,
        disease=usual.disease,
    )
    usual_name = FILES_DATASET if counts.disease in ("", COVID) else counts.disease.lower().replace(" ", "-")
    title = counts.disease or (named_in(names) if usual.kind == "outbreak" else None)
    return Dataset(name or usual_name, title or capitalised(counts.counted), figures)
