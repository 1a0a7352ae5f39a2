"""The configured data, read afresh by a command that stores nothing."""

import logging
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from datetime import date

from bot.config.settings import Config
from bot.datasets import sources
from bot.datasets.diseases import Holding, pick
from core import InputError
from core.errors import some_of
from core.model.counts import Counts

log = logging.getLogger(__name__)

_MOST_NAMES = 20


@dataclass(frozen=True)
class Stored:
    """What the daily job has stored of one entry."""

    holding: Holding = field(default_factory=Holding)
    # The new names of renamed regions, by dataset.
    new_names: Mapping[str, Mapping[str, str]] = field(default_factory=dict)


def with_known_diseases(config: Config) -> Config:
    """With a dataset for each disease that the daily job has found, if it has run. No database is created."""
    if not config.database_path.exists():
        return config
    # Loading these takes time, which a command that is given files need not spend.
    from bot.store import diseases
    from bot.store.database import open_database

    with open_database(config.database_path) as db:
        return diseases.expanded(db, config)


def stored(config: Config, entry: str) -> Stored:
    if not config.database_path.exists():
        return Stored()
    from bot.store import departures, diseases
    from bot.store.database import open_database

    with open_database(config.database_path) as db:
        names = {name: departures.new_names(own) for name, own in departures.load(db).items()}
        return Stored(diseases.holding(db, config, entry), names)


def read_dataset(config: Config, wanted: str | None, today: date) -> tuple[Config, str, Counts]:
    """The configuration with the diseases that were found, the dataset that is meant, and its counts."""
    config, chosen = with_known_diseases(config), wanted is not None
    meant = config.datasets_named(wanted) if wanted else list(config.datasets)[:1]
    # A name that is not known yet may be that of a disease in any of the sources.
    entries = [entry for entry in config.entries if meant[:1] and meant[0] in config.datasets_of(entry)]
    if meant and wanted not in config.entries and wanted is not None:
        wanted = meant[0]
    read: dict[str, tuple[sources.Readings, Mapping[str, str]]] = {}
    failures: list[InputError] = []
    for entry in entries or config.entries:
        earlier = stored(config, entry)
        try:
            holding = sources.read_entry(config, entry, earlier.holding, today)
        except InputError as error:
            failures.append(error)
            continue
        config = config.with_members({entry: holding.members})
        read |= {name: (own, earlier.new_names.get(name, {})) for name, own in holding.readings.items()}
        if names := [name for name in config.datasets_named(wanted or entry) if name in read]:
            name = wanted if wanted in names else pick(names, None)
            break
    else:
        if failures and (entries or not read):
            raise failures[0]
        has_diseases = any(map(config.members, config.entries))
        name = pick(list(read), wanted) if has_diseases else config.dataset_name(wanted)
    if not chosen:
        tell_of_other_entries(config, [name])
    return config, name, sources.combined(*read[name])


def tell_of_other_entries(config: Config, shown: Collection[str]) -> None:
    """Without this, a result on the first entry alone could be taken for one on the whole bot."""
    if others := [entry for entry in config.entries if not {*shown} & {*config.datasets_of(entry)}]:
        names = some_of(others, _MOST_NAMES)
        log.warning("This leaves out the configuration's %s: choose with --dataset.", names)


def read_datasets(config: Config, wanted: str | None, today: date) -> tuple[Config, dict[str, Counts]]:
    """The counts of every dataset, of each disease of the entry `wanted`, or of the one disease it names."""
    if wanted is not None and wanted not in config.entries:
        config, name, counts = read_dataset(config, wanted, today)
        return config, {name: counts}
    config, found = with_known_diseases(config), {}
    # A source that fails is an error, since a total that silently lacked it would mislead.
    for entry in [wanted] if wanted else config.entries:
        earlier = stored(config, entry)
        holding = sources.read_entry(config, entry, earlier.holding, today)
        config = config.with_members({entry: holding.members})
        for name, own in holding.readings.items():
            found[name] = sources.combined(own, earlier.new_names.get(name, {}))
    return config, found
