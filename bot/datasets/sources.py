"""Reading a dataset's sources, and falling back on the last good reading of one that fails."""

import hashlib
import json
import logging
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from bot.config.settings import Config, SourceSettings
from bot.logs import redact
from bot.progress import download_bar
from core import InputError, Source, combine, read_source
from core.errors import LineError
from core.ingest import revisions
from core.ingest.download import TransientError
from core.ingest.files import display, is_url
from core.merge.combine import mismatch
from core.merge.versions import with_download
from core.model.counts import Counts

log = logging.getLogger(__name__)
# One dataset's counts by source key, in the order that settles overlaps.
Readings = dict[str, Counts]
_MOST_REPORTED = 10


def read(source: Source, held: Counts | None = None) -> Counts:
    with download_bar(source.location) as progress:
        return read_source(source, held=held, progress=progress)


def read_files(sources: Sequence[Source]) -> Counts:
    return combine([read(source) for source in sources])


def read_configured(
    config: Config, name: str, stored: Readings | None = None, today: date = date.min
) -> Counts:
    """The sources as they are `today`, with the versions of them that the daily job has `stored`."""
    found = [(_key(source), read(config.source(source))) for source in config.datasets[name].sources]
    return combine(
        [
            with_download(stored[key], counts, today) if stored and key in stored else counts
            for key, counts in found
        ]
    )


def refresh(
    config: Config, name: str, stored: Readings, today: date, as_of: date | None = None
) -> tuple[Readings, list[str]]:
    """Read every source, and report those that fail. While any fails, its stored reading stays in use.

    A changed source is remembered as a version of `as_of`, or else of today.
    """
    readings: Readings = {}
    problems = []
    for settings in config.datasets[name].sources:
        key = _key(settings)
        try:
            readings[key] = counts = _newer(
                config.source(settings), stored.get(key), today, settings.may_shrink
            )
            if key not in stored or counts.series is not stored[key].series:
                readings[key] = with_download(
                    _unless_misdated(stored.get(key), today), counts, min(as_of or today, today)
                )
        except InputError as error:
            if key in stored:
                readings[key] = _failing(stored[key], error, is_url(settings.location))
            problems.append(readings[key].validators.problem[1] if key in stored else redact(str(error)))
    for key, counts in stored.items() if problems else ():
        # A mistyped location has a new key, and the last good reading is still under the old one.
        if key not in readings and not mismatch([*readings.values(), counts]):
            readings[key] = counts
    return readings, problems


def _unless_misdated(stored: Counts | None, today: date) -> Counts | None:
    """A version stored under a clock that was far ahead would hide all those that follow it."""
    return None if stored and stored.versions and (stored.versions.days[-1] - today).days > 1 else stored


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


class _ShrunkError(InputError):
    """The file can be read, but has less than the stored reading."""


def _newer(source: Source, stored: Counts | None, today: date, may_shrink: bool) -> Counts:
    counts = read(source, stored)
    if stored and not may_shrink and counts.series is not stored.series:
        loss = revisions.older(stored, counts, today)
        # Only downloads with unchanged settings are checked, since people do remove rows from their own
        # files.
        if is_url(source.location) and counts.validators.reader == stored.validators.reader:
            loss = loss or revisions.cut_short(stored, counts, today)
        if loss:
            raise _ShrunkError(
                f"{display(source.location)}: {loss}. It seems old or cut short, so those are kept. "
                "To use it all the same, set `may_shrink: true`."
            )
    return replace(counts, validators=replace(counts.validators, problem=()))


def _failing(stored: Counts, error: InputError, downloaded: bool) -> Counts:
    """Record the problem. One outage keeps its first text, because admins are told of each new text."""
    text = redact(str(error))
    broken_off = isinstance(error, _ShrunkError | LineError)
    kind = (
        "outage" if isinstance(error, TransientError) else "incomplete" if broken_off and downloaded else ""
    )
    if kind and stored.validators.problem[:1] == (kind,):
        if text != stored.validators.problem[1]:
            log.warning("%s", text)
        return stored
    return replace(stored, validators=replace(stored.validators, problem=(kind, text)))


def _key(settings: SourceSettings) -> str:
    # The key is a hash, because a URL may hold a secret.
    parts = [settings.location, settings.region, settings.columns, settings.where]
    # These two are added only if set, so that a source without them keeps the key that it is stored under.
    parts += [settings.sheet, settings.values] if settings.sheet or settings.values else []
    identity = json.dumps(parts, sort_keys=True)
    return hashlib.sha256(identity.encode()).hexdigest()[:16]
