"""What kind each configured dataset is, found without downloading anything."""

from contextlib import suppress
from dataclasses import replace
from datetime import date

import numpy as np

from bot.config.settings import Config
from bot.datasets import sources
from bot.datasets.dataset import build
from bot.datasets.diseases import Holding, Readings
from bot.datasets.profile import names_a_seasonal_disease
from core import InputError, combine
from core.indicators.figures import Figures
from core.ingest.files import is_url
from core.model.counts import Counts, Region

# It stands in for data that have not been read, where the dataset's settings alone give its kind.
_ANY_DATA = Counts((Region("-"),), {"cases": np.zeros((1, 1))}, date(2000, 1, 1))


def without_downloads(config: Config, entry: str, stored: Holding) -> Holding:
    """The entry's stored readings, or if there are none, those of its local files."""
    if not any(stored.readings.values()) and not any(
        is_url(s.location) for s in config.entries[entry].sources
    ):
        with suppress(InputError):
            return sources.read_entry(config, entry)
    return stored


def figures_of_kind(config: Config, name: str, readings: Readings) -> list[Figures]:
    """Figures with no days, of each kind that the dataset may be. There is one if its kind is known."""
    settings, counts = config.datasets[name], None
    with suppress(InputError):
        counts = combine(list(readings.values()))
    # By its name alone, "covid" may be daily cases or weekly admissions.
    possible = [
        replace(_ANY_DATA, counted="admissions"),
        replace(_ANY_DATA, covid=not names_a_seasonal_disease(f"{name} {settings.title or ''}")),
    ]
    return [build(name, settings, own, date.min).figures for own in ([counts] if counts else possible)]
