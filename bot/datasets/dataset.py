"""A dataset: counts from the configured sources, with their figures and the state of the rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from bot.config.settings import DatasetSettings
from bot.datasets.interventions import Intervention, resolve
from bot.datasets.profile import usual_profile
from bot.i18n.wording import capitalised
from core import compute_figures
from core.forecast.best.outlook import NoOutlook, Outlook, forecast_best
from core.forecast.gompertz.history import forecast_deaths
from core.forecast.gompertz.long_term import LongTerm, NoLongTerm, long_term
from core.forecast.gompertz.short_term import Forecast, NoForecast
from core.indicators.biocom import Rho
from core.indicators.catalogue import Bands
from core.indicators.figures import Figures
from core.model.assumptions import Assumptions
from core.model.counts import COVID, Counts
from core.regions.search import Places
from rules.state import State

# The dataset's name for files that are named on the command line.
FILES_DATASET = "covid"


@dataclass(frozen=True, eq=False)
class Dataset:
    name: str
    title: str
    figures: Figures
    state: State = field(default_factory=dict)
    simulated: bool = False
    interventions: tuple[Intervention, ...] = ()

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
        """The long-term predictions of cases and of deaths, by region."""
        return {"cases": long_term(self.figures, "cases"), "deaths": long_term(self.figures, "deaths")}

    def is_current(self, region: str) -> bool:
        """Whether the region's figures may be passed on as news."""
        standing = self.figures.standing(region) if region in self.figures.counts.rows else None
        return standing is not None and "stale" not in standing.flags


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
    return Dataset(name, title, figures, interventions=resolve(settings.control_measures, counts.places))


def unconfigured(
    counts: Counts, today: date | None, name: str | None = None, *, rho: Rho | None = None, raw: bool = False
) -> Dataset:
    """Files named on the command line are taken for COVID-19 cases, unless they or the name say otherwise."""
    usual = usual_profile(name or "", counts, covid_unless_other=True)
    figures = compute_figures(
        counts, today, bands=usual.bands, rho=rho or "smoothed", raw=raw, seasonal=usual.seasonal
    )
    usual_name = FILES_DATASET if counts.disease in ("", COVID) else counts.disease.lower().replace(" ", "-")
    return Dataset(name or usual_name, counts.disease or capitalised(counts.counted), figures)
