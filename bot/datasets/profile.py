"""What kind of disease a dataset is about, which decides its scales, its rules and its wording."""

import logging
import re
from dataclasses import dataclass, replace

from bot.config.dataset import DatasetSettings
from core.indicators.catalogue import COVID_BANDS, Bands
from core.indicators.outbreaks.pattern import Pattern, pattern_of
from core.ingest.diseases import all_named_in
from core.model.counts import COVID, Counts
from core.model.kinds import DatasetKind

log = logging.getLogger(__name__)

_COVID = re.compile("covid|sars.?cov|corona", re.IGNORECASE)
_SEASONAL = re.compile(
    r"influenza|(?<![a-z])(flu|grip|gripe|grippe|rsv|vrs|ili|ari|sari)(?![a-z])", re.IGNORECASE
)
_OTHER_RESPIRATORY = re.compile(
    r"respirat|atemweg|influensa|omicron|coryza|common.cold|(?<![a-z])h[13]n[12]|^(are|ire|piv)$",
    re.IGNORECASE,
)
# The names below are those of `core.ingest.diseases`.
_RESPIRATORY = {
    *("Influenza", "Influenza-like illness", "RSV", "Acute respiratory illness"),
    *("Severe respiratory infection", "Adenovirus", "Rhinovirus", "Metapneumovirus", "Bronchiolitis"),
}
# These come in yearly waves in some places and are rare in others, so their data decide.
_EITHER = {
    *("Dengue", "Chikungunya", "Malaria", "Norovirus", "Rotavirus", "Chickenpox", "Scarlet fever"),
    *("Pneumonia", "Diarrhoea"),
}
# One case of these calls for action, so they are judged with no history.
_SHOULD_BE_ABSENT = {
    *("Measles", "Rubella", "Polio", "Diphtheria", "Cholera", "Yellow fever", "Ebola", "Marburg disease"),
    *("Lassa fever", "Plague", "Anthrax", "Smallpox", "Rabies", "Botulism", "Avian influenza", "MERS"),
}


@dataclass(frozen=True)
class Profile:
    kind: DatasetKind
    bands: Bands
    # Whether it has levels and waves. An outbreak dataset keeps the bands and the `seasonal` that it would
    # have as another kind, so that rules which know nothing of kinds go on firing on it.
    seasonal: bool
    # Whether the disease should have no cases at all.
    absent: bool = False
    # The one disease that it is about, or empty if that is not known.
    disease: str = ""


def names_a_seasonal_disease(names: str) -> bool:
    return bool(_SEASONAL.search(names) and not _COVID.search(names))


def may_be_of_outbreaks(name: str, settings: DatasetSettings) -> bool:
    """Whether an entry may hold an outbreak disease, as far as its name and settings tell."""
    if settings.kind:
        return settings.kind == "outbreak"
    names = f"{name} {settings.title or ''}"
    return bool(all_named_in(names) - {COVID, *_RESPIRATORY}) or not (
        _COVID.search(names) or _SEASONAL.search(names)
    )


def usual_profile(names: str, counts: Counts, *, covid_unless_other: bool = False) -> Profile:
    """`names` are the dataset's name and title. Daily cases of an unnamed disease get neither scale."""
    diseases = all_named_in(counts.disease) or all_named_in(names)
    outbreak = _is_of_outbreaks(names, diseases, counts)
    bands, seasonal = _scales(names, counts, covid_unless_other, named=not outbreak)
    kind: DatasetKind = "outbreak" if outbreak else "seasonal" if seasonal else "epidemic"
    absent = bool(diseases) and diseases <= _SHOULD_BE_ABSENT
    return Profile(
        kind, bands, seasonal, absent, _disease(names, counts, bands == COVID_BANDS and not outbreak)
    )


def _disease(names: str, counts: Counts, taken_for_covid: bool) -> str:
    if counts.covid:
        return COVID
    # What the table names is never overruled by the name of its file.
    diseases = all_named_in(counts.disease or names)
    if "Influenza-like illness" in diseases:
        diseases -= {"Influenza"}
    return min(diseases) if len(diseases) == 1 else COVID if taken_for_covid and not diseases else ""


def _is_of_outbreaks(names: str, diseases: frozenset[str], counts: Counts) -> bool:
    # Chance can only be reckoned on counts.
    if counts.covid or counts.disease == COVID or counts.holds_rates.any():
        return False
    if diseases & {COVID, *_RESPIRATORY}:
        return False
    if diseases - _EITHER:
        return True
    if any(words.search(counts.disease or names) for words in (_COVID, _SEASONAL, _OTHER_RESPIRATORY)):
        return False
    if diseases or counts.disease:
        return pattern_of(counts) != Pattern.YEARLY_WAVES
    return counts.counted == "cases" and pattern_of(counts) == Pattern.SPORADIC


def _scales(names: str, counts: Counts, covid_unless_other: bool, *, named: bool) -> tuple[Bands, bool]:
    """The bands, and whether it is seasonal. Without `named`, the disease that the table names is ignored."""
    if counts.monthly:
        # The EPG and the degree need days or weeks, so months can only be compared with their own past.
        return Bands(), True
    other = (named and counts.disease not in ("", COVID)) or names_a_seasonal_disease(names)
    covid = (
        counts.covid
        or counts.disease == COVID
        or (not other and (covid_unless_other or _COVID.search(names)))
    )
    # The bands were made for COVID-19 cases, and would mislead for any other disease or measure.
    if covid and counts.counted == "cases" and not counts.averaged.all():
        return COVID_BANDS, False
    rates = any(region.unit for region in counts.regions)
    return Bands(), other or rates or counts.step > 1 or counts.counted != "cases"


def configured_profile(name: str, settings: DatasetSettings, counts: Counts) -> Profile:
    """The usual profile, with what the settings say in its place."""
    usual = usual_profile(f"{name} {settings.title or name}", counts)
    stated = {"seasonal": True, "epidemic": False}.get(settings.kind or "", settings.seasonal)
    if counts.monthly:
        if settings.risk_bands or settings.degree_bands or stated is False:
            log.warning(
                "%s: monthly data have no EPG and no degree, and are always compared with their own past. "
                "`risk_bands`, `degree_bands`, `seasonal: false` and `kind: epidemic` have no effect.",
                name,
            )
        return replace(usual, kind=_kind(settings, usual, seasonal=True))
    # Limits between levels mark a dataset as seasonal, and then COVID-19's scales are not assumed.
    bands = Bands() if settings.level_bands and stated is not False else usual.bands
    risk = bands.risk if settings.risk_bands is None else settings.risk_bands
    given = settings.degree_bands and (0, *settings.degree_bands)
    seasonal = (bool(settings.level_bands) or (usual.seasonal and not risk)) if stated is None else stated
    return Profile(
        _kind(settings, usual, seasonal=seasonal),
        Bands(risk, bands.degree if given is None else given),
        seasonal,
        usual.absent,
        usual.disease,
    )


def _kind(settings: DatasetSettings, usual: Profile, *, seasonal: bool) -> DatasetKind:
    # Whoever has set a scale for a disease wants it judged by that scale, whatever its name.
    scaled = (
        settings.seasonal is not None or settings.level_bands or settings.risk_bands or settings.degree_bands
    )
    outbreak = settings.kind == "outbreak" if settings.kind else usual.kind == "outbreak" and not scaled
    return "outbreak" if outbreak else "seasonal" if seasonal else "epidemic"
