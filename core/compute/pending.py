"""Figures that are computed when they are first needed, and for a few regions without the others."""

import threading
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from datetime import date
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from core.arrays import Floats, Ints
from core.indicators.by_region import ByRegion, in_rows
from core.indicators.catalogue import CHANCES, PREDICTED, WAVES
from core.indicators.figures import Figures
from core.indicators.fits import Fits
from core.model.counts import Counts
from core.model.kinds import DatasetKind
from core.quality.nowcast import Revisions
from core.regions.search import Places

# These come from forecasts, in which each region borrows from all the others.
_POOLED = (*PREDICTED, *CHANCES)
# A region's peak is called sooner if the other regions are falling too.
_POOLED_IF_SEASONAL = (*_POOLED, *WAVES)
# After this many parts, more are likely to be asked for, and computing all regions is quicker.
_MOST_PARTS = 8


class Compute(Protocol):
    """`compute_figures` with a dataset's settings."""

    def __call__(self, counts: Counts, as_of: date, *, _only: Sequence[str] | None = None) -> Figures: ...


class Pending:
    """Any thread may use it."""

    def __init__(self, uncut: Counts, today: date, kind: DatasetKind, compute: Compute) -> None:
        self.uncut, self.today, self.kind, self._compute = uncut, today, kind, compute
        self._lock = threading.Lock()
        self._whole: Figures | None = None
        self._parts: dict[frozenset[str], Figures] = {}

    def recompute(self, counts: Counts, today: date) -> "Pending":
        other = Pending(counts, today, self.kind, self._compute)
        # A large dataset takes much memory to compute, so those who ask about different days take turns.
        other._lock = self._lock
        return other

    @cached_property
    def counts(self) -> Counts:
        return self._whole.counts if self._whole else self.uncut.known_on(self.today)

    def whole(self) -> Figures:
        if self._whole:
            return self._whole
        with self._lock:
            self._whole = self._whole or self._compute(self.uncut, self.today)
            self._parts = {}
            return self._whole

    def about(self, regions: Iterable[str]) -> Figures:
        """Figures with rows for these regions and all that lies inside them, and perhaps for no others.

        Their indicators are those of `whole()`, but no forecast may be made from them.
        """
        if self._whole:
            return self._whole
        needed, parts = _with_contents(self.counts, regions), self._parts
        if known := next((part for ids, part in list(parts.items()) if needed <= ids), None):
            return known
        if len(parts) >= _MOST_PARTS or not 0 < 2 * len(needed) <= len(self.counts.regions):
            return self.whole()
        part = parts[needed] = self._part(sorted(needed, key=self.counts.rows.__getitem__))
        return part

    def _part(self, ids: Sequence[str]) -> Figures:
        own = self._compute(self.uncut, self.today, _only=ids)
        there = np.array([self.counts.rows[region] for region in ids])
        pooled = _POOLED_IF_SEASONAL if own.seasonal else _POOLED

        def computed(name: str) -> Mapping[str, Floats]:
            return computed_in(name, np.arange(len(ids))) if name in pooled else {name: own.values[name]}

        def computed_in(name: str, rows: Ints) -> Mapping[str, Floats]:
            if name in pooled:
                return {name: in_rows(self.whole().values, name, there[rows].tolist())}
            return {name: in_rows(own.values, name, rows.tolist())}

        def on_days(rows: Ints, columns: Ints, name: str) -> Mapping[str, Floats]:
            if name in pooled:
                return self.whole().fits.on_days(there[rows], columns, name)
            return own.fits.on_days(rows, columns, name)

        values = ByRegion(own.known.shape, computed, computed_in)
        return replace(own, values=values, fits=Fits(own.latest, own.counts.width, on_days))


def _with_contents(counts: Counts, regions: Iterable[str]) -> frozenset[str]:
    """A sum takes over the repairs of its parts, and an outbreak is traced to a part or a group."""
    found: set[str] = set()
    places, waiting = counts.places, list(regions)
    while waiting:
        if (region := waiting.pop()) in counts.rows and region not in found:
            found.add(region)
            waiting += [
                *counts.regions[counts.rows[region]].parts,
                *places.inside(region),
                *places.groups_of(region),
            ]
    return frozenset(found)


@dataclass(frozen=True, eq=False)
class _SomeCounts(Counts):
    whole: Counts = field(kw_only=True)

    @property
    def places(self) -> Places:
        """A name in a rule must mean the same place as it does among all the regions."""
        return self.whole.places


def narrowed(
    counts: Counts, revisions: Revisions | None, ids: Sequence[str]
) -> tuple[Counts, Revisions | None]:
    """Some regions' rows of the counts, and of what has been learnt of all regions' revisions."""
    own, rows = counts.only(ids), [counts.rows[region] for region in ids]
    some = _SomeCounts(**{one.name: getattr(own, one.name) for one in fields(Counts)}, whole=counts)
    if revisions is None:
        return some, None
    arrays: dict[str, Any] = {
        name: value[rows] for name, value in vars(revisions).items() if isinstance(value, np.ndarray)
    }
    return some, replace(revisions, **arrays)
