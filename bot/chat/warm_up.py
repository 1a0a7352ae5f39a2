"""Doing ahead of time what the first question would otherwise wait for."""

from collections.abc import Iterable
from weakref import WeakSet

from bot.charts import render
from bot.chat.commands.table import COMMANDS
from bot.chat.words import names
from bot.compose import replies, seasons
from bot.compose.view import view_of
from bot.datasets.dataset import Dataset
from bot.i18n.wording import Wording, languages, sections

_warm: WeakSet[Dataset] = WeakSet()


def load_resources() -> None:
    """The fonts, the commands, the sentences and the world's names, which are the same whatever the data."""
    render.prepare()
    dict(COMMANDS)
    for language in languages():
        dict(sections(language))
    names.in_the_world()


def warm_up(datasets: Iterable[Dataset]) -> None:
    """Compute each dataset's figures, and index its names. A second call costs nothing."""
    for dataset in datasets:
        if dataset not in _warm:
            dataset.places.find("?", suggest=False)
            names.in_data(dataset.places)
            _describe_a_region(dataset)
            _warm.add(dataset)


def _describe_a_region(dataset: Dataset) -> None:
    """An indicator is computed for all regions when it is first read, so this reads those of /risk."""
    views = (view_of(dataset, region, (), Wording()) for region in dataset.counts.rows)
    if view := next((view for view in views if view and not view.stale), None):
        replies.summary(view)
        seasons.other_disease(view)
        view.value("degree")
