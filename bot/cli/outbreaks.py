"""What `report` is about: one dataset, or all the diseases that are watched for outbreaks."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from bot import clock
from bot.bulletin.outbreaks.contents import NAME
from bot.cli.assignments import sources_of
from bot.cli.configured import stored, tell_of_other_entries, with_known_diseases
from bot.cli.query import Query, last_day
from bot.config.loader import load_config
from bot.config.settings import Config
from bot.datasets import sources
from bot.datasets.dataset import Dataset
from bot.datasets.diseases import pick
from bot.datasets.profile import configured_profile, may_be_of_outbreaks
from bot.logs import redact
from core import InputError, Source, combine
from core.model.counts import Counts

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Subject:
    # With files there is no configuration.
    config: Config | None
    # If there are several, they are all of outbreaks.
    datasets: Sequence[Dataset]
    # The names of the entries that could not be read, and why.
    unread: Sequence[str] = ()
    problems: Sequence[str] = ()


def subject_of(query: Query) -> Subject:
    """No source is read twice, since it may be large or far away."""
    if files := sources_of(query.files, query.settings):
        return _of_files(query, files)
    config = with_known_diseases(load_config(query.config, sending=False))
    entries = _Entries(query, config)
    if query.dataset == NAME and not config.datasets_named(NAME):
        return entries.of_outbreaks()
    entry = query.dataset or next(iter(config.entries))
    if entry in config.entries and (own := entries.read(entry)):
        if query.dataset not in own and any(map(entries.is_of_outbreaks, own)):
            subject = entries.of_outbreaks()
        else:
            name = entry if query.dataset in own else pick(own, None)
            subject = Subject(entries.config, [query.of_entry(entries.config, name, entries.counts[name])])
        if query.dataset is None:
            tell_of_other_entries(entries.config, list(entries.counts))
        return subject
    found, dataset, _ = query.load_configured()
    return Subject(found, [dataset])


def with_stored_state(config: Config, datasets: Sequence[Dataset]) -> list[Dataset]:
    """The state that the daily job left, so that the bulletin agrees with the alerts that were sent."""
    if not config.database_path.exists():
        return list(datasets)
    from bot.store import history
    from bot.store.database import open_database

    with open_database(config.database_path) as db:
        states = [history.load_state(db, dataset.name) for dataset in datasets]
    # A state from after the day of the bulletin would tell of signals that had not begun.
    return [
        replace(dataset, state=state)
        if all(s.judged <= dataset.figures.today for s in state.values())
        else dataset
        for dataset, state in zip(datasets, states, strict=True)
    ]


def _of_files(query: Query, files: Sequence[Source]) -> Subject:
    tables = [sources.read(source) for source in files]
    names = list(dict.fromkeys(name for table in tables for name in table if name))

    def counts_of(disease: str) -> Counts:
        return combine([own for table in tables if (own := table.get(disease) or table.get(""))])

    if not names[1:]:
        return Subject(None, [query.of_files(query.dataset, counts_of(next(iter(names), "")))])
    if query.dataset is None or (query.dataset == NAME and NAME not in names):
        counts = {name: counts_of(name) for name in names}
        # The diseases share a day, so that one whose rows stop early is stale and gets no all-clear.
        dated = replace(query, as_of=query.as_of or max(map(last_day, counts.values())))
        begun = (name for name, own in counts.items() if own.start <= (dated.as_of or date.max))
        datasets = [dated.of_files(name, counts[name]) for name in begun]
        if chosen := [dataset for dataset in datasets if dataset.figures.kind == "outbreak"]:
            _tell_of_others([dataset.name for dataset in datasets if dataset not in chosen])
            return Subject(None, chosen)
    name = pick(names, query.dataset)
    return Subject(None, [query.of_files(name, counts_of(name))])


def _tell_of_others(names: Sequence[str]) -> None:
    if names:
        log.warning("These have bulletins of their own: %s. Choose one with --dataset.", ", ".join(names))


class _Entries:
    """The configured entries, each read when it is first needed."""

    def __init__(self, query: Query, config: Config) -> None:
        self._query, self.config, self._today = query, config, config.today(clock.now())
        self.counts: dict[str, Counts] = {}
        self._read: dict[str, list[str]] = {}

    def read(self, entry: str) -> list[str]:
        """The names of its datasets."""
        if entry not in self._read:
            earlier = stored(self.config, entry)
            holding = sources.read_entry(self.config, entry, earlier.holding, self._today)
            self.config = self.config.with_members({entry: holding.members})
            for name, readings in holding.readings.items():
                self.counts[name] = sources.combined(readings, earlier.new_names.get(name, {}))
            self._read[entry] = list(holding.readings)
        return self._read[entry]

    def is_of_outbreaks(self, name: str) -> bool:
        return configured_profile(name, self.config.datasets[name], self.counts[name]).kind == "outbreak"

    def of_outbreaks(self) -> Subject:
        """An entry that fails is named in the bulletin, which still tells of the others."""
        failures: dict[str, InputError] = {}
        for entry, settings in self.config.entries.items():
            try:
                if self.config.members(entry)[1:] or may_be_of_outbreaks(entry, settings):
                    self.read(entry)
            except InputError as error:
                failures[settings.title or entry] = error
        datasets, names = [], [name for name in self.counts if self.is_of_outbreaks(name)]
        for name in names:
            try:
                datasets.append(self._query.of_entry(self.config, name, self.counts[name]))
            except InputError as error:
                failures[self.config.datasets[name].title or name] = error
        if not datasets:
            raise next(iter(failures.values()), InputError("No dataset is of the kind `outbreak`."))
        _tell_of_others([name for name in self.counts if name not in names])
        problems = [redact(f"Dataset {name}: {error}") for name, error in failures.items()]
        return Subject(self.config, datasets, list(failures), problems)
