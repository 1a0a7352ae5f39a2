"""Reading an entry's sources, and falling back on the last good reading of one that fails."""

import hashlib
import json
import logging
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

from bot.config.settings import Config
from bot.config.source import SourceSettings
from bot.datasets.diseases import Holding, Table, divide
from bot.datasets.diseases import Readings as Readings
from bot.datasets.updates import ShrunkError, Update
from bot.logs import redact
from bot.progress import download_bar
from core import InputError, Source, combine
from core.errors import LineError, TransientError
from core.ingest.files import is_url
from core.ingest.renames import Rename, renamed
from core.ingest.sources import read_diseases
from core.merge.combine import mismatch
from core.model.counts import Counts

log = logging.getLogger(__name__)

_MOST_REPORTED = 10


@dataclass(frozen=True)
class Refreshed:
    holding: Holding
    problems: list[str]
    # The regions that a source has renamed since its stored reading.
    renames: list[Rename]


def read(source: Source, held: Mapping[str, Counts] | None = None) -> Mapping[str, Counts]:
    with download_bar(source.location) as progress:
        return read_diseases(source, held=held, progress=progress)


def read_entry(config: Config, entry: str, held: Holding | None = None, today: date = date.min) -> Holding:
    """The sources as they are `today`, with the versions of them that the daily job has `held`."""
    tables = {}
    for settings in config.entries[entry].sources:
        fresh, stored = read(config.source(settings)), (held or Holding()).table(key := key_of(settings))
        tables[key] = Update(settings, stored, fresh, today).table(today) if stored.diseases else Table(fresh)
    return divide(config, entry, tables)


def refresh(config: Config, entry: str, held: Holding, today: date, as_of: date | None = None) -> Refreshed:
    """Read every source, and report those that fail. While any fails, its stored reading stays in use.

    A changed source is remembered as a version of `as_of`, or else of today.
    """
    tables: dict[str, Table] = {}
    problems: list[str] = []
    renames: list[Rename] = []
    for settings in config.entries[entry].sources:
        source, stored = config.source(settings), held.table(key := key_of(settings))
        try:
            fresh = read(source, _reusable(stored) if held.is_whole(key) else None)
            update = Update(settings, stored, fresh, today)
            update.check(source.location)
            tables[key] = update.table(min(as_of or today, today))
            renames += update.renames
        except InputError as error:
            problem = _problem(stored, error, is_url(settings.location))
            problems.append(problem[1])
            failing = {
                name: replace(counts, validators=replace(counts.validators, problem=problem))
                for name, counts in stored.diseases.items()
            }
            tables[key] = replace(stored, diseases=failing)
    holding = divide(config, entry, tables, keeping=bool(problems))
    for dataset, readings in holding.readings.items() if problems else ():
        for key, counts in held.readings.get(dataset, {}).items():
            # A mistyped location has a new key, and the last good reading is still under the old one.
            if key not in readings and not mismatch([*readings.values(), counts]):
                readings[key] = counts
    return Refreshed(holding, problems, renames)


def combined(readings: Readings, new_names: Mapping[str, str]) -> Counts:
    """One dataset's counts. A renamed region keeps a population that is still listed under its old name."""
    counted = {region for counts in readings.values() if "cases" in counts.series for region in counts.rows}
    moved = {old: new for old, new in new_names.items() if old not in counted}
    return combine([counts if counts.dated else renamed(counts, moved) for counts in readings.values()])


def newly_impossible(name: str, stored: Readings, fresh: Readings) -> list[str]:
    """A sentence for each region whose fresh reading has an impossible figure that the stored one had not."""
    known = {(r.id, *held) for counts in stored.values() for r in counts.regions for held in r.impossible}
    lines = []
    for region in (region for counts in fresh.values() for region in counts.regions):
        if new := [held for held in region.impossible if (region.id, *held) not in known]:
            day, value = new[-1]
            figure = f"{value:,g} {region.unit or 'tests, fewer than were positive,'}"
            lines.append(f"{name}: {figure} in {region.name} on {day} is impossible, and is held back.")
    return lines[:_MOST_REPORTED]


def _reusable(stored: Table) -> dict[str, Counts] | None:
    """What the file last held, if all of it comes from one copy."""
    present = {name: counts for name, counts in stored.diseases.items() if name not in stored.absent}
    copies = {(counts.validators.reader, counts.validators.digest) for counts in present.values()}
    return present if len(copies) == 1 else None


def _problem(stored: Table, error: InputError, downloaded: bool) -> tuple[str, ...]:
    """Its kind and text. One outage keeps its first text, because admins are told of each new text."""
    text = redact(str(error))
    broken_off = isinstance(error, ShrunkError | LineError)
    kind = (
        "outage" if isinstance(error, TransientError) else "incomplete" if broken_off and downloaded else ""
    )
    earlier = next((counts.validators.problem for counts in stored.diseases.values()), ())
    if not kind or earlier[:1] != (kind,):
        return kind, text
    if text != earlier[1]:
        log.warning("%s", text)
    return earlier


def key_of(settings: SourceSettings) -> str:
    # The key is a hash, because a URL may hold a secret.
    parts: list[object] = [settings.location, settings.region, settings.columns, settings.where]
    # The rest are added only if set, so that a source without them keeps the key that it is stored under.
    parts += [settings.sheet, settings.values] if settings.sheet or settings.values else []
    chosen = {"disease": settings.disease, "where_not": settings.where_not}
    parts += [chosen] if any(chosen.values()) else []
    identity = json.dumps(parts, sort_keys=True)
    return hashlib.sha256(identity.encode()).hexdigest()[:16]
