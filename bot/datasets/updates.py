"""A source's fresh copy against its stored one: whether it can be used, and what it has changed."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

import numpy as np

from bot.config.source import SourceSettings
from bot.datasets.diseases import Table
from core import InputError
from core.errors import some_of
from core.ingest import renames, revisions
from core.ingest.files import display, is_url
from core.ingest.renames import Rename
from core.merge.versions import with_download
from core.model.counts import Counts

_COUNTED = ("cases", "cumulative_cases", "deaths", "cumulative_deaths")


class ShrunkError(InputError):
    """The file can be read, but has less than the stored reading."""


class Update:
    def __init__(
        self, settings: SourceSettings, stored: Table, fresh: Mapping[str, Counts], today: date
    ) -> None:
        file = next(iter(fresh.values()))
        listed = _earlier_list(settings, stored, file)
        longer = _lost_little(settings, listed, file, today) if listed else None
        self._is_corrected = longer is not None
        # The days that the list had reached stay known, unless only a mistyped date had reached them.
        if longer and longer.end <= today:
            fresh = {name: revisions.with_days_of(longer, counts) for name, counts in fresh.items()}
        if listed and (emptied := _emptied(settings, listed, file)):
            fresh = {name: revisions.with_regions_of(emptied, counts) for name, counts in fresh.items()}
        self._settings, self._fresh, self._today = settings, fresh, today
        self._relabelled = _relabelled(stored, fresh)
        self._stored = {self._relabelled.get(name, name): own for name, own in stored.diseases.items()}
        # Another disease's counts, or the whole table's, are no past of those that the file has now.
        self._absent = frozenset(name for name in self._stored if name and name not in fresh)
        self._lost = sorted(self._absent - stored.absent)
        self._file = max(fresh.values(), key=lambda counts: counts.end if counts.dated else date.min)
        self._changed = [
            n for n in fresh if n in self._stored and fresh[n].series is not self._stored[n].series
        ]
        found = renames.between([(self._stored[name], fresh[name]) for name in self._changed])
        self.renames: list[Rename] = list(dict.fromkeys(rename for own in found for rename in own))
        self._names = {
            name: {rename.old: rename.new for rename in own}
            for name, own in zip(self._changed, found, strict=True)
        }

    def check(self, location: str) -> None:
        """Raises ShrunkError if the stored copy should stay in use. That goes for all its diseases."""
        losses = (*map(self._loss, self._changed), *map(self._loss_of_disease, self._lost))
        if not self._settings.may_shrink and (loss := next(filter(None, losses), None)):
            raise ShrunkError(
                f"{display(location)}: {loss}. It seems old or cut short, so those are kept. "
                "To use it all the same, set `may_shrink: true`."
            )

    def table(self, day: date) -> Table:
        """The fresh copy, with what it changed as a version of `day`."""
        found = dict(self._fresh)
        # A table that names no disease any more replaces them all.
        absent = frozenset() if "" in found else self._absent
        found |= {name: self._when_absent(self._stored[name]) for name in self._stored if name in absent}
        return Table(
            {name: self._with_versions(name, counts, day) for name, counts in found.items()},
            absent,
            self._relabelled,
        )

    def _is_same_download(self, stored: Counts) -> bool:
        # Only downloads with unchanged settings are checked, since people do remove rows from their own
        # files.
        return is_url(self._settings.location) and stored.validators.reader == self._file.validators.reader

    def _loss(self, name: str) -> str | None:
        stored, fresh = self._stored[name], self._fresh[name]
        loss = None if self._is_corrected else revisions.older(stored, fresh, self._today)
        if not loss and self._is_same_download(stored):
            kept = [region for region in stored.rows if region not in self._names[name]]
            loss = revisions.cut_short(stored.only(kept), fresh, self._today) if kept else None
        return f"for {fresh.disease}, {loss}" if loss and len(self._fresh) > 1 else loss

    def _loss_of_disease(self, name: str) -> str | None:
        """A file that is sorted by disease loses whole diseases when it is cut."""
        stored, fresh = self._stored[name], self._file
        unlabelled = "" in self._fresh and stored.validators.reader == fresh.validators.reader
        newer = fresh.dated and stored.dated and fresh.end > stored.end
        if unlabelled or (self._is_same_download(stored) and not (newer or fresh.validators.sized)):
            labels = [self._stored[lost].disease or lost for lost in self._lost]
            return f"it lacks {some_of(labels)}, which the stored data have"
        return None

    def _when_absent(self, stored: Counts) -> Counts:
        settings, file = self._settings, self._file
        if (
            not settings.omits_zeros
            or not file.dated
            or replace(stored.validators, problem=()) == file.validators
        ):
            return stored
        shape, complete = (len(stored.regions), file.width), file.regions[0].complete_until
        return replace(
            stored,
            regions=tuple(replace(region, complete_until=complete) for region in stored.regions),
            series={name: np.zeros(shape) for name in stored.series if name in _COUNTED} or stored.series,
            start=file.start,
            step=file.step,
            validators=file.validators,
            versions=None,
        )

    def _with_versions(self, name: str, fresh: Counts, day: date) -> Counts:
        fresh, stored = (
            replace(fresh, validators=replace(fresh.validators, problem=())),
            self._stored.get(name),
        )
        if stored and fresh.series is stored.series:
            return fresh
        if stored and (names := self._names.get(name)):
            # If `aliases` did the renaming, the change of settings explains the names and not the figures.
            validators = replace(stored.validators, reader=fresh.validators.reader)
            stored = replace(renames.renamed(stored, names), validators=validators)
        # A version stored under a clock that was far ahead would hide all those that follow it.
        misdated = stored and stored.versions and (stored.versions.days[-1] - self._today).days > 1
        return with_download(None if misdated else stored, fresh, day)


def _earlier_list(settings: SourceSettings, stored: Table, file: Counts) -> list[Counts]:
    """Each disease's stored counts, if the file lists only cases and deaths, and leaves out its zeros."""
    is_list = settings.omits_zeros and file.dated and set(file.series) <= set(_COUNTED)
    return [counts for counts in stored.diseases.values() if counts.dated] if is_list else []


def _lost_little(settings: SourceSettings, before: list[Counts], file: Counts, today: date) -> Counts | None:
    """The stored copy, if a list of cases ends before it only because a row was withdrawn or corrected."""
    last = max(before, key=lambda counts: counts.end)
    if last.step != file.step or last.end <= file.end:
        return None
    cases = (own.until(today).variable("cases")[:, max(own.column(file.end) + 1, 0) :] for own in before)
    lost = sum(map(np.nansum, cases))
    # A download that has lost cases is more likely an old copy, unless a date in the future was mistyped.
    if is_url(settings.location):
        return last if not lost and last.end > today else None
    return last if lost <= revisions.MOST_WITHDRAWN else None


def _emptied(settings: SourceSettings, before: list[Counts], file: Counts) -> Counts | None:
    """The stored regions that a list of cases lacks only because their few rows have gone."""
    last = max(before, key=lambda counts: len(counts.regions))
    if last.validators.reader != file.validators.reader or (file.versions and file.versions.stated):
        return None
    # A place that comes as another goes may be its new name, and zeros under the old one would mislead.
    most = 0 if file.rows.keys() - last.rows.keys() else revisions.MOST_WITHDRAWN
    lost = {
        region: sum(np.nansum(c.variable("cases")[c.rows[region]]) for c in before if region in c.rows)
        for region in last.rows
        if region not in file.rows
    }
    # A download that has lost more in all is more likely cut short.
    if is_url(settings.location) and sum(lost.values()) > revisions.MOST_WITHDRAWN:
        most = 0
    gone = [region for region, cases in lost.items() if cases <= most]
    return last.only(gone) if gone else None


def _relabelled(stored: Table, fresh: Mapping[str, Counts]) -> dict[str, str]:
    """The diseases that go on under another label, or that have gained or lost theirs."""
    gone = [name for name in stored.diseases if name not in fresh and name not in stored.absent]
    added = [name for name in fresh if name not in stored.diseases]
    if len(stored.diseases) == len(fresh) == len(gone) == 1 and "" in (*gone, *added):
        return {gone[0]: added[0]}
    found: dict[str, str] = {}
    for old in gone:
        heirs = [new for new in added if new and renames.same_past(stored.diseases[old], fresh[new])]
        if len(heirs) == 1 and heirs[0] not in found.values():
            found[old] = heirs[0]
    return found
