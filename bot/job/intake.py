"""The daily job's first step: each configured entry's sources, as this run finds them."""

from dataclasses import dataclass, field, replace
from datetime import date, datetime

from sqlite_utils import Database

from bot.config.settings import Config
from bot.datasets import diseases, sources
from bot.datasets.diseases import Holding
from bot.monitoring.admins import tell_admins
from bot.store import diseases as stored
from bot.store import readings, subscriptions
from core.ingest.renames import Rename


@dataclass(frozen=True)
class Intake:
    entry: str
    before: Holding
    after: Holding
    failures: list[str] = field(default_factory=list)
    renames: list[Rename] = field(default_factory=list)

    @property
    def changed(self) -> bool:
        return validators(self.after) != validators(self.before)

    @property
    def divided(self) -> bool:
        """Whether a dataset that named no disease is now several, none of which continues it."""
        undivided = self.before.readings.get(self.entry) and not any(m.sources for m in self.before.members)
        return bool(undivided) and self.entry not in self.after.readings

    @property
    def new_diseases(self) -> list[str]:
        """The datasets of the diseases that have entered a table which already had others."""
        earlier = [
            m.dataset for m in self.before.members if m.sources and self.before.readings.get(m.dataset)
        ]
        return [name for name in self.after.readings if earlier and not self.before.readings.get(name)]

    def shelved(self) -> "Intake":
        """All that `store` needs, in little memory. Its counts can no longer be combined."""
        before, after = _without_series(self.before), self.after
        if not self.changed:
            return replace(self, before=before, after=_without_series(after))
        packed = {name: readings.packed(own) for name, own in after.readings.items()}
        return replace(self, before=before, after=replace(after, readings=packed))

    def store(self, db: Database, config: Config, built: list[str], now: datetime) -> list[str]:
        """Keep the readings of the datasets that could be `built`. Returns what the admins should hear."""
        if not self.changed:
            return []
        stored.save(db, config, self.entry, self.after.members)
        held_back = []
        for name in built:
            own = self.after.readings[name]
            readings.save(db, name, own)
            held_back += sources.newly_impossible(name, self.before.readings.get(name, {}), own)
        if held_back:
            tell_admins(db, config, "held-back", held_back, now)
        if self.divided:
            subscriptions.divide(db, self.entry, config.datasets_named(self.entry))
        subscriptions.extend(db, list(self.before.readings), self.new_diseases)
        return list(diseases.changes(self.before, self.after))


def take_in(
    db: Database, config: Config, today: date, as_of: date | None, only: str | None
) -> tuple[Config, list[Intake]]:
    """Also gives the configuration with a dataset for each disease that the sources have now."""
    config, intakes = stored.expanded(db, config), []
    # A name that is not known yet may be that of a disease in any of the sources.
    wanted = set(config.datasets_named(only)) if only else set()
    for entry in config.entries:
        held = stored.holding(db, config, entry)
        # An entry that this run leaves out is still loaded, to tell which dataset a subscription means.
        if wanted and wanted.isdisjoint(held.readings) and any(held.readings.values()):
            intakes.append(Intake(entry, held, held))
            continue
        fresh = sources.refresh(config, entry, held, today, as_of)
        intakes.append(Intake(entry, held, fresh.holding, fresh.problems, fresh.renames))
        config = config.with_members({entry: fresh.holding.members})
    return config, intakes


def validators(holding: Holding) -> object:
    """All that tells one holding from another."""
    return holding.members, {
        name: [(key, counts.validators) for key, counts in own.items()]
        for name, own in holding.readings.items()
    }


def _without_series(holding: Holding) -> Holding:
    emptied = {
        name: {key: replace(counts, series={}, versions=None) for key, counts in own.items()}
        for name, own in holding.readings.items()
    }
    return replace(holding, readings=emptied)
