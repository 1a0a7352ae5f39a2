"""Age bands, and the series that are kept for each: `cases@70-79`, `cases@80+`."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from core.arrays import Floats

UNKNOWN = "?"
_CLOSED = re.compile(r"(\d{1,3}) ?(?:[-–]|a|to) ?(\d{1,3})")
_OPEN = re.compile(r"(\d{1,3}) ?(?:\+|[oiy] m\S{1,2}s)")


@dataclass(frozen=True, eq=False)
class ByAge:
    """One region's figures by age, on its dataset's days."""

    # For each variable and age band, a value for each day.
    series: Mapping[str, Mapping[str, Floats]] = field(default_factory=dict)
    source: str = ""
    # The inhabitants of each band. They come from another publisher, whose bands may differ.
    populations: Mapping[str, float] = field(default_factory=dict)

    def first(self, days: int) -> "ByAge":
        series = {name: {band: v[:days] for band, v in bands.items()} for name, bands in self.series.items()}
        return replace(self, series=series)

    def population(self, band: str) -> float:
        """The band's inhabitants. It is unknown unless the population's own bands make it up exactly."""
        youngest, oldest = limits(band)
        people = 0.0
        for part in sorted(self.populations, key=limits):
            first, last = limits(part)
            if first == youngest and last <= oldest:
                people, youngest = people + self.populations[part], last + 1
                if last == oldest:
                    return people or math.nan
        return math.nan


def band_named(label: str) -> str:
    """A publisher's label as `70-79` or `80+`, or UNKNOWN."""
    label = " ".join(unicodedata.normalize("NFKC", label).casefold().split())
    if match := _CLOSED.fullmatch(label):
        return f"{int(match[1])}-{int(match[2])}"
    match = _OPEN.fullmatch(label)
    return f"{int(match[1])}+" if match else UNKNOWN


def limits(band: str) -> tuple[float, float]:
    """The youngest and oldest age in a band."""
    youngest, _, oldest = band.rstrip("+").partition("-")
    return float(youngest), float(oldest or math.inf)


def series_name(variable: str, band: str) -> str:
    return f"{variable}@{band}"


def variable_and_band(name: str) -> tuple[str, str]:
    """The band is empty in a series for all ages."""
    variable, _, band = name.partition("@")
    return variable, band
