"""What kind of disease a dataset is about, which decides its scales, its rules and its wording."""

import re
from dataclasses import dataclass

from core.indicators.catalogue import COVID_BANDS, Bands
from core.model.counts import COVID, Counts

_COVID = re.compile("covid|sars.?cov|corona", re.IGNORECASE)
_SEASONAL = re.compile(
    r"influenza|(?<![a-z])(flu|grip|gripe|grippe|rsv|vrs|ili|ari|sari)(?![a-z])", re.IGNORECASE
)


@dataclass(frozen=True)
class Profile:
    bands: Bands
    # Whether it is compared with its own past, and not rated by EPG.
    seasonal: bool


def usual_profile(names: str, counts: Counts, *, covid_unless_other: bool = False) -> Profile:
    """`names` are the dataset's name and title. Daily cases of an unnamed disease get neither scale."""
    other = counts.disease not in ("", COVID) or bool(_SEASONAL.search(names) and not _COVID.search(names))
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
