"""What kind of disease a dataset is about, which decides its scales, its rules and its wording."""

import logging
import re
from dataclasses import dataclass

from bot.config.settings import DatasetSettings
from core.indicators.catalogue import COVID_BANDS, Bands
from core.model.counts import COVID, Counts

log = logging.getLogger(__name__)

_COVID = re.compile("covid|sars.?cov|corona", re.IGNORECASE)
_SEASONAL = re.compile(
    r"influenza|(?<![a-z])(flu|grip|gripe|grippe|rsv|vrs|ili|ari|sari)(?![a-z])", re.IGNORECASE
)


@dataclass(frozen=True)
class Profile:
    bands: Bands
    # Whether it is compared with its own past, and not rated by EPG.
    seasonal: bool


def names_a_seasonal_disease(names: str) -> bool:
    return bool(_SEASONAL.search(names) and not _COVID.search(names))


def usual_profile(names: str, counts: Counts, *, covid_unless_other: bool = False) -> Profile:
    """`names` are the dataset's name and title. Daily cases of an unnamed disease get neither scale."""
    if counts.monthly:
        # The EPG and the degree need days or weeks, so months can only be compared with their own past.
        return Profile(Bands(), seasonal=True)
    other = counts.disease not in ("", COVID) or names_a_seasonal_disease(names)
    covid = (
        counts.covid
        or counts.disease == COVID
        or (not other and (covid_unless_other or _COVID.search(names)))
    )
    # The bands were made for COVID-19 cases, and would mislead for any other disease or measure.
    if covid and counts.counted == "cases" and not counts.averaged.all():
        return Profile(COVID_BANDS, seasonal=False)
    rates = any(region.unit for region in counts.regions)
    return Profile(Bands(), seasonal=other or rates or counts.step > 1 or counts.counted != "cases")


def configured_profile(name: str, settings: DatasetSettings, counts: Counts) -> Profile:
    """The usual profile, with what the settings say in its place."""
    usual = usual_profile(f"{name} {settings.title or name}", counts)
    if counts.monthly:
        if settings.risk_bands or settings.degree_bands or settings.seasonal is False:
            log.warning(
                "%s: monthly data have no EPG and no degree, and are always compared with their own past. "
                "`risk_bands`, `degree_bands` and `seasonal: false` have no effect.",
                name,
            )
        return usual
    # Limits between levels mark a dataset as seasonal, and then COVID-19's scales are not assumed.
    bands = Bands() if settings.level_bands and settings.seasonal is not False else usual.bands
    risk = bands.risk if settings.risk_bands is None else settings.risk_bands
    given = settings.degree_bands and (0, *settings.degree_bands)
    seasonal = bool(settings.level_bands) or (usual.seasonal and not risk)
    return Profile(
        Bands(risk, bands.degree if given is None else given),
        seasonal if settings.seasonal is None else settings.seasonal,
    )
