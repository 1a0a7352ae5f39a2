"""From the tables of one configured entry to a dataset for each disease in them."""

import logging
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import chain, count

from bot.config.dataset import DatasetSettings
from bot.config.members import Member
from bot.config.settings import Config
from bot.datasets.dataset import Dataset, build
from core import InputError, combine
from core.errors import quote, some_of, spelt_like
from core.ingest.diseases import dataset_name
from core.model.counts import Counts
from core.regions.gazetteer import fold

log = logging.getLogger(__name__)

# One dataset's counts by source key, in the order that settles overlaps.
Readings = dict[str, Counts]
_MOST_LISTED = 30


@dataclass(frozen=True)
class Table:
    """What one source holds."""

    # The counts of each disease. A table that names none has one entry, under "", which serves them all.
    diseases: Mapping[str, Counts]
    # Those among them that the file has had, but no longer has.
    absent: frozenset[str] = frozenset()
    # The diseases whose label has changed, from old to new.
    relabelled: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Holding:
    """The readings of an entry, by dataset. If it has no members, its one dataset has its own name."""

    members: tuple[Member, ...] = ()
    readings: Mapping[str, Readings] = field(default_factory=dict)

    def table(self, key: str) -> Table:
        """What one of its sources held. It is empty if that source has never been read."""
        named = [m for m in self.members if key in m.sources and key in self.readings.get(m.dataset, ())]
        if named:
            absent = frozenset(m.disease for m in named if not m.sources[key])
            return Table({m.disease: self.readings[m.dataset][key] for m in named}, absent)
        shared = [own[key] for own in self.readings.values() if key in own]
        return Table({"": shared[0]} if shared else {})

    def is_whole(self, key: str) -> bool:
        """Whether `table` gives all that is wanted of the source, so that it need not be parsed again."""
        wanted = (m for m in self.members if key in m.sources and m.dataset in self.readings)
        return all(key in self.readings[member.dataset] for member in wanted)


def datasets_of(
    name: str, settings: DatasetSettings, found: Sequence[Mapping[str, Counts]], today: date
) -> dict[str, Dataset]:
    """The datasets that a new entry would give. `found` is what `read_diseases` gave for each source."""
    config = Config.model_validate({"datasets": {name: settings}})
    holding = divide(config, name, {str(n): Table(diseases) for n, diseases in enumerate(found)})
    config = config.with_members({name: holding.members})
    return {
        dataset: build(dataset, config.datasets[dataset], combine(list(readings.values())), today)
        for dataset, readings in holding.readings.items()
    }


def divide(config: Config, entry: str, tables: Mapping[str, Table], *, keeping: bool = False) -> Holding:
    """Share out an entry's tables, which are given by source key. `config` has the members known so far.

    With `keeping`, a disease that no table has stays a dataset, as it must while a source cannot be read.
    """
    members = _members(config, entry, tables, keeping)
    config = config.with_members({entry: members})
    disease_of = {member.dataset: member.disease for member in members if member.sources}
    return Holding(
        members,
        {
            dataset: {
                key: counts
                for key, table in tables.items()
                if (counts := table.diseases.get(disease_of.get(dataset, "")) or table.diseases.get(""))
            }
            for dataset in config.datasets_of(entry)
        },
    )


def _members(config: Config, entry: str, tables: Mapping[str, Table], keeping: bool) -> tuple[Member, ...]:
    relabelled = {old: new for table in tables.values() for old, new in table.relabelled.items()}
    known = config.members(entry)
    found = dict.fromkeys(disease for table in tables.values() for disease in table.diseases if disease)
    members = {m.disease: m for m in known if m.disease not in relabelled}
    members |= {new: replace(m, disease=new) for m in known if (new := relabelled.get(m.disease))}
    # The disease that an entry has been about so far keeps the entry's name, and with it its subscribers.
    if not any(member.sources for member in known) and (
        first := relabelled.get("") or (next(iter(found)) if len(found) == 1 and not known else None)
    ):
        members = {disease: member for disease, member in members.items() if member.dataset != entry}
        members[first] = Member(entry, first, "", entry)
    taken = {m.dataset for other in config.entries if other != entry for m in config.members(other)}
    taken = (taken - config.entries.keys()) | {member.dataset for member in members.values()}
    for disease in (disease for disease in found if disease not in members):
        members[disease] = Member(entry, disease, "", _free_name(config, entry, disease, taken))
        taken.add(members[disease].dataset)

    def updated(member: Member) -> Member:
        own = {key: table for key, table in tables.items() if member.disease in table.diseases}
        sources = {key: member.disease not in table.absent for key, table in own.items()}
        # A disease with an entry of its own is not stored here, so an unchanged file does not give it again.
        ceded = member.dataset != entry and member.dataset in config.entries
        kept = {key: has for key, has in member.sources.items() if keeping or (ceded and key in tables)}
        label = next((table.diseases[member.disease].disease for table in own.values()), member.label)
        return replace(member, label=label or member.disease, sources=kept | sources)

    return tuple(map(updated, members.values()))


def _free_name(config: Config, entry: str, disease: str, taken: Collection[str]) -> str:
    """The disease's own name, unless another entry's table has given that to a dataset already."""
    own = next((name for name in config.entries if fold(name) == fold(disease)), disease)
    if own not in taken:
        return own
    longer = dataset_name(f"{entry} {disease}")
    names = chain([longer], (f"{longer}-{number}" for number in count(2)))
    return next(name for name in names if name not in taken and name not in config.entries)


def changes(before: Holding, after: Holding) -> Iterator[str]:
    """A sentence for the admins on each disease that has come or gone."""
    earlier = {member.dataset: member for member in before.members if member.sources}
    had_data = any(before.readings.values())
    for member in after.members:
        old, start = earlier.get(member.dataset), f"{member.entry}: {member.label}"
        if not member.sources:
            yield from [f"{start} is in none of its sources, and is no longer a dataset."] if old else ()
        elif member.dataset not in after.readings:
            continue
        elif not old and member.dataset != member.entry and fold(member.dataset) != fold(member.disease):
            yield f"{start} is the dataset {member.dataset}, because another has the name {member.disease}."
        elif not old and had_data and not before.readings.get(member.dataset):
            yield f"{start} is new in the data, and is now the dataset {member.dataset}."
        elif old and old.disease != member.disease:
            yield f"{start} is the new name of {old.label}. Its dataset is still {old.dataset}."
        elif old and any(old.sources.values()) and not any(member.sources.values()):
            yield (
                f"{start} is no longer in the data. With `missing: zero` that means no cases. "
                "Otherwise its last figures are kept, and its subscribers are told once they are stale."
            )


def pick(names: Sequence[str], wanted: str | None) -> str:
    """The disease that `--dataset` means, or else the first."""
    if wanted is None:
        if others := some_of(names[1:], _MOST_LISTED):
            log.warning("This is %s. The data also have %s: choose with --dataset.", names[0], others)
        return names[0]
    if exact := [name for name in names if fold(name) == fold(wanted)]:
        return exact[0]
    close = [name for name in spelt_like(dataset_name(wanted), names, 80) if _is_slip(wanted, name)]
    if len(close) != 1:
        raise InputError(f"Unknown dataset {quote(wanted)}. Choose from: {some_of(names, _MOST_LISTED)}.")
    log.warning("%s is taken to mean %s.", quote(wanted), close[0])
    return close[0]


def _is_slip(typed: str, name: str) -> bool:
    """Hepatitis C is no slip for hepatitis A, nor paratyphoid for typhoid."""
    differing = set(dataset_name(typed).split("-")) ^ set(name.split("-"))
    spelt_out = all(re.fullmatch(r"\D{5,}", word) for word in differing)
    return spelt_out and abs(len(dataset_name(typed)) - len(name)) <= 1
