"""The data and the rules that a command is about: those it names, or else the configured ones."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path

from bot import clock
from bot.cli.assignments import sources_of, without_kind
from bot.cli.configured import read_dataset, read_datasets
from bot.config.dataset import DatasetSettings
from bot.config.loader import load_config
from bot.config.settings import Config
from bot.datasets.dataset import Dataset, build, unconfigured
from bot.datasets.files import read_files
from bot.datasets.sources import read as read_table
from core import InputError, Source, combine
from core.indicators.biocom import Rho
from core.ingest.files import file_name
from core.model.counts import Counts

# A download that came within this many days of its last figure was of a live feed.
_LIVE_DAYS = 31


class _NotBegunError(InputError):
    """The day asked for is before the data."""


@dataclass(frozen=True)
class Query:
    config: Path
    files: Sequence[str]
    dataset: str | None
    regions: Sequence[str]
    as_of: date | None
    raw: bool = False
    rho: Rho | None = None
    # What `--set` says of the files.
    settings: Sequence[str] = ()

    def load(self, *, to_last_day: bool = False) -> tuple[Dataset, list[str]]:
        """The dataset, and the regions asked for. Configured data run to today, unless `to_last_day`."""
        return self.load_configured(to_last_day=to_last_day)[1:]

    def load_configured(self, *, to_last_day: bool = False) -> tuple[Config | None, Dataset, list[str]]:
        """The same, after the configuration with a dataset for each disease. With files there is none."""
        config = None
        if sources := sources_of(self.files, self.settings):
            dataset = self.of_files(*read_files(sources, self.dataset))
        else:
            config = load_config(self.config, sending=False)
            config, name, counts = read_dataset(config, self.dataset, config.today(clock.now()))
            dataset = self.of_entry(config, name, counts, to_last_day=to_last_day)
        [(_, regions)] = self.places_in([dataset])
        return config, dataset, regions

    def places_in(self, datasets: Sequence[Dataset]) -> list[tuple[Dataset, list[str]]]:
        """Each dataset that has any of the regions asked for, with those. One that none has is an error."""
        if not self.regions:
            return [(dataset, list(dataset.figures.counts.rows)) for dataset in datasets]
        found: list[list[str]] = [[] for _ in datasets]
        for selector in self.regions:
            misses = []
            for own, dataset in zip(found, datasets, strict=True):
                try:
                    own += dataset.places.select(selector)
                except InputError as error:
                    misses.append(error)
            if len(misses) == len(datasets):
                raise misses[0]
        return [
            (dataset, list(dict.fromkeys(own))) for dataset, own in zip(datasets, found, strict=True) if own
        ]

    def load_every(self) -> tuple[Config | None, list[Dataset]]:
        """All the datasets, or all that `--dataset` stands for, each up to its last day."""
        config = None
        if sources := sources_of(self.files, self.settings):
            found = [read_files(sources, self.dataset)] if self.dataset else _each_disease(sources)
            builders = [partial(self.of_files, *pair) for pair in found]
        else:
            config = load_config(self.config, sending=False)
            config, read = read_datasets(config, self.dataset, config.today(clock.now()))
            builders = [partial(self.of_entry, config, *pair, to_last_day=True) for pair in read.items()]
        datasets, too_early = [], []
        for builder in builders:
            try:
                datasets.append(builder())
            except _NotBegunError as error:
                too_early.append(error)
        if too_early and not datasets:
            raise too_early[0]
        return config, datasets

    def of_files(self, name: str | None, counts: Counts) -> Dataset:
        today, kind = self.as_of or last_day(counts), without_kind(self.settings)[1]
        dataset = unconfigured(counts, today, name, self.files, rho=self.rho, raw=self.raw)
        if kind not in (None, dataset.figures.kind):
            # A stated kind means what it would in the configuration. The files' names still tell the disease.
            settings = DatasetSettings.model_validate(
                {"sources": [{"location": self.files[0]}], "kind": kind}
            )
            names = name or " ".join(map(file_name, self.files))
            stated = build(names, settings, counts, today, rho=self.rho, raw=self.raw)
            dataset = replace(dataset, basis=stated.figures)
        return _begun(dataset, counts)

    def of_entry(self, config: Config, name: str, counts: Counts, *, to_last_day: bool = False) -> Dataset:
        today = self.as_of or (last_day(counts) if to_last_day else config.today(clock.now()))
        return _begun(build(name, config.datasets[name], counts, today, rho=self.rho, raw=self.raw), counts)

    def rules_path(self, named: Path | None) -> Path | None:
        """With files named, no configuration is read, and the default is the shipped rules."""
        if mistaken := [file for file in self.files if file.lower().endswith((".yaml", ".yml"))]:
            raise InputError(f"{mistaken[0]} is no table of counts. Name a rules file with --rules.")
        return named or (
            None if self.files or self.settings else load_config(self.config, sending=False).rules_path
        )


def _each_disease(sources: Sequence[Source]) -> list[tuple[str | None, Counts]]:
    """A table that names no disease, such as one of populations, serves them all."""
    tables = [read_table(source) for source in sources]
    names = list(dict.fromkeys(name for table in tables for name in table if name))
    return [
        (name if names[1:] else None, combine([own for t in tables if (own := t.get(name) or t.get(""))]))
        for name in names or [""]
    ]


def _begun(dataset: Dataset, counts: Counts) -> Dataset:
    """The dataset, if its data had begun by its day. `counts` are those that it was built from."""
    first = counts.versions.days[0] if counts.versions and counts.versions.stated else None
    figures = dataset.figures
    if first and first > figures.today:
        raise _NotBegunError(f"The first version of the data is from {first}, after {figures.today}.")
    if not figures.counts.width:
        raise _NotBegunError(f"The data begin on {figures.counts.start}, after {figures.today}.")
    return dataset


def last_day(counts: Counts) -> date:
    """Empty rows for future days are ignored, or they would make every region stale."""
    last = counts.last_reported if counts.end > clock.now().date() else counts.end
    # A month that has not ended is dated in the future, and its figure is only part of it.
    last = min(last, clock.now().date()) if counts.monthly else last
    newest = counts.versions.days[-1] if counts.versions and counts.versions.tell_of_revisions else last
    # An archive that was downloaded years after its end must not go stale while it waits for that day.
    return max(last, newest) if counts.published or (newest - last).days <= _LIVE_DAYS else last


def rules_in_force(config: Path) -> Path | None:
    """The configuration's rules, else a rules.yaml in this folder, else None for the shipped ones."""
    if config != Path("config.yaml") or "EPIBELL_CONFIG" in os.environ or config.exists():
        return load_config(config, sending=False).rules_path
    return Path("rules.yaml") if Path("rules.yaml").exists() else None


def rules_not_in_force(config: Config) -> list[str]:
    """A warning of a rules file that lies beside the configuration, and that the daily job would ignore."""
    beside = config.path("rules.yaml")
    if config.rules or not beside.exists():
        return []
    return [f"{beside} is not in force. To use it, add `rules: rules.yaml` to the configuration."]


def rules_name(path: Path | None) -> str:
    return str(path) if path else "the shipped rules"
