"""Doing ahead of time what the first question would otherwise wait for."""

from collections.abc import Iterable
from importlib import import_module

from bot.chat.words import names
from bot.datasets.dataset import Dataset


def warm_up(datasets: Iterable[Dataset]) -> None:
    for dataset in datasets:
        dataset.places.find("?", suggest=False)
        names.in_data(dataset.places)
    names.in_the_world()
    import_module("bot.charts.phone.painters")
