"""Finding the regions that a run's data have renamed or lost, and who is to hear of it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from sqlite_utils import Database

from bot.alerts.audience import interests, whole_audience
from bot.config.settings import Config
from bot.datasets.dataset import Dataset, build
from bot.datasets.diseases import Readings
from bot.datasets.sources import combined
from bot.job.intake import Intake
from bot.store import departures, notification_log
from bot.store.departures import RENAMED, Departure, Departures
from bot.store.notification_log import LogEntry
from core import InputError
from core.errors import some_of
from core.ingest import renames
from core.ingest.renames import Rename
from core.model.counts import Counts
from core.regions import gazetteer
from core.regions.groups import place_and_group
from core.regions.search import Places
from rules.state import STALE

_MOST_REPORTED = 20


@dataclass(frozen=True)
class Review:
    """What has become of one dataset's regions."""

    # The counts of this run, and those of the last if any region has left them.
    counts: Counts
    before: Counts | None
    known: Departures
    left: Sequence[Departure]
    back: Sequence[str]
    # The regions that the operator's `aliases` give. Their renaming is no news to the operator.
    aliased: frozenset[str]

    @property
    def changes_anything(self) -> bool:
        return bool(self.left or self.back)

    def undoes(self, departure: Departure) -> bool:
        """Whether `aliases` have taken back a rename that was reported before."""
        earlier = self.known.get(departure.successor or "")
        return departure.successor in self.aliased and bool(earlier and earlier.successor == departure.region)


def review(config: Config, intake: Intake, known: Mapping[str, Departures]) -> dict[str, Review | InputError]:
    """For each dataset of the entry, its counts and departures, or why its readings cannot be combined."""
    found: dict[str, Review | InputError] = {}
    now: dict[str, Counts] = {}
    earlier: dict[str, Counts] = {}
    for name, own in intake.after.readings.items():
        names, stored = departures.new_names(known[name]), intake.before.readings.get(name, {})
        try:
            now[name] = combined(own, names)
        except InputError as error:
            found[name] = error
            continue
        if _counted(stored) - _counted(own):
            with suppress(InputError):
                earlier[name] = combined(stored, names)
    between = dict(zip(earlier, renames.between([(earlier[n], now[n]) for n in earlier]), strict=True))
    for name, counts in now.items():
        aliased = _aliased(config, intake.entry, counts)
        one = _review(counts, earlier.get(name), between.get(name, []), known[name], aliased)
        if moved := departures.new_names({left.region: left for left in one.left}):
            names = {old: moved.get(new, new) for old, new in departures.new_names(known[name]).items()}
            one = replace(one, counts=combined(intake.after.readings[name], names | moved))
        found[name] = one
    return {name: found[name] for name in intake.after.readings}


def _counted(readings: Readings) -> set[str]:
    return {region for counts in readings.values() if "cases" in counts.series for region in counts.rows}


def _aliased(config: Config, entry: str, counts: Counts) -> frozenset[str]:
    names = {name for source in config.entries[entry].sources for name in source.aliases.values()}
    if not names:
        return frozenset()
    places = Places(place_and_group(region)[0] for region in counts.rows)
    meant = names | {places.find(name, suggest=False).region for name in names}
    return frozenset(region for region in counts.rows if meant.intersection(place_and_group(region)))


def _review(
    counts: Counts, before: Counts | None, found: Sequence[Rename], known: Departures, aliased: frozenset[str]
) -> Review:
    left = {old: Departure(old) for old in (before.rows if before else ()) if old not in counts.rows}
    left |= {r.old: Departure(r.old, r.new, r.certain or r.new in aliased) for r in found}
    for old, earlier in known.items():
        # Figures that are too few to prove a rename cannot prove its undoing either.
        if old in aliased and earlier.successor in left:
            left[earlier.successor] = Departure(earlier.successor, old, followed=True)
    handed_over = {r.old: Departure(r.old, r.new) for r in renames.within(counts)}
    left |= {old: one for old, one in handed_over.items() if known.get(old) != one}
    back = [old for old in known if old in counts.rows and old not in handed_over]
    return Review(counts, before, known, list(left.values()), back, aliased)


def record(
    db: Database, config: Config, datasets: Mapping[str, Dataset], reviews: Mapping[str, Review]
) -> dict[str, list[Departure]]:
    """Move what follows a rename, and note in each follower's log that it has yet to be told.

    Returns the departures of each dataset that anyone follows.
    """
    today = max(dataset.figures.today for dataset in datasets.values())
    earlier = {
        name: build(name, config.datasets[name], one.before, today)
        for name, one in reviews.items()
        if one.before
    }
    audience = whole_audience(db, config.subscriptions, {**datasets, **earlier})[0]
    followed: dict[str, list[Departure]] = {}
    for name, one in reviews.items():
        wanted = {chat: interests(own, earlier.get(name) or datasets[name]) for chat, own in audience.items()}
        departures.remove(db, name, one.back)
        for left in one.left:
            key = name, STALE, left.region
            if left.followed and left.successor:
                departures.move(db, name, left.region, left.successor, replacing=_is_elder(one, left))
                key = name, RENAMED, left.successor
            departures.add(db, name, left)
            chats = [chat for chat in wanted if left.region in wanted[chat] and not one.undoes(left)]
            notification_log.update(db, [(chat, {key: LogEntry(today, sure=False)}) for chat in chats])
            followed.setdefault(name, []).extend([left] if chats else [])
        departures.move_unsent(db, name, departures.new_names({left.region: left for left in one.left}))
    return followed


def _is_elder(one: Review, left: Departure) -> bool:
    """Where two series have been joined, the alerts of the one that began first go on."""
    if one.before is None or left.successor not in one.before.rows:
        return True
    cases = one.before.only([left.region, left.successor]).series["cases"]
    old, new = np.argmax(cases > 0, axis=1)
    return bool(old < new)


def for_admins(
    intake: Intake, reviews: Mapping[str, Review], followed: Mapping[str, list[Departure]]
) -> list[str]:
    """A sentence for each rename, however many diseases have it, and for the followed regions that left."""
    own = {name: one for name, one in reviews.items() if name in intake.after.readings}
    aliased = {region for one in own.values() for region in one.aliased}
    told = {(left.region, left.successor) for one in own.values() for left in one.known.values()}
    found = {rename.old: rename for rename in intake.renames}
    found |= {
        left.region: Rename(left.region, left.successor, left.followed)
        for one in own.values()
        for left in one.left
        if left.successor
    }
    new = [r for r in found.values() if r.new not in aliased and (r.old, r.new) not in told]
    # A place's groups are renamed with it, and its one alias serves them all.
    lines = [f"{intake.entry}: {describe(rename)}" for rename in {r.alias: r for r in reversed(new)}.values()]
    lines.reverse()
    if rest := len(lines[_MOST_REPORTED:]):
        lines[_MOST_REPORTED:] = [f"{intake.entry}: {rest} more names seem to have changed."]
    for name in own:
        if gone := [gazetteer.name(left.region) for left in followed.get(name, ()) if not left.successor]:
            lines.append(f"{name}: the data no longer have {some_of(gone)}. The subscribers are being told.")
    return lines


def describe(rename: Rename) -> str:
    old, new = gazetteer.name(rename.old), gazetteer.name(rename.new)
    spelling = (
        f", with {new} spelt as in the file" if gazetteer.is_iso(place_and_group(rename.new)[0]) else ""
    )
    return (
        f"{old} seems to be called {new} now. "
        f"To keep them as one place, add this to the source{spelling}: {rename.alias}"
    )
