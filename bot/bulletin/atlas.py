"""The shapes for a bulletin's maps, which may be of several datasets."""

from collections.abc import Sequence

from bot.config.settings import Config
from bot.datasets import boundaries
from bot.datasets.dataset import Dataset
from core.regions.search import Places
from core.regions.shapes import Atlas


def places_of(datasets: Sequence[Dataset]) -> Places:
    if not datasets[1:]:
        return datasets[0].places
    return Places(region for dataset in datasets for region in dataset.figures.counts.rows)


def atlas_of(config: Config, datasets: Sequence[Dataset]) -> tuple[Atlas | None, list[str]]:
    """The boundaries of the first dataset that names any, and a sentence for each file that fails."""
    named = next((dataset for dataset in datasets if config.datasets[dataset.name].boundaries), None)
    return boundaries.configured(config, named.name, places_of(datasets)) if named else (None, [])
