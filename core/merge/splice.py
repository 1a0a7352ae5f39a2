"""One region's series from several sources: joined only where they are periods of one series."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from core.arrays import Bools, Floats, Ints
from core.ingest.formats import FORMATS
from core.model.counts import Region
from core.model.periods import period_columns

# Two copies of one series differ only by revisions. Different series differ by more than this share.
_AGREEMENT = 0.1
_PUBLISHERS = {known.publisher for known in FORMATS.values()}


@dataclass(frozen=True, eq=False)
class Piece:
    """What one source has of one variable in one region, on the dataset's days."""

    region: Region
    values: Floats
    # The running total, if the variable has one.
    totals: Floats | None
    # The last column that the publisher is not still filling in.
    complete: int

    @cached_property
    def reported(self) -> Bools:
        return ~np.isnan(self.values if self.totals is None else self.totals)

    @cached_property
    def last(self) -> int:
        return int(np.flatnonzero(self.reported)[-1])

    @cached_property
    def span(self) -> Bools:
        columns = np.arange(len(self.values))
        return (columns >= self.reported.argmax()) & (columns <= self.last)

    @cached_property
    def covered(self) -> Bools:
        return self.span & (np.arange(len(self.values)) <= self.complete)


def choose(pieces: list[Piece]) -> tuple[list[Piece], list[Piece]]:
    """The pieces to join, starting with the first, and those that are left out despite later days."""
    chosen, left = pieces[:1], []
    for piece in pieces[1:]:
        covered = np.any([earlier.covered for earlier in chosen], axis=0)
        spanned = np.any([earlier.span for earlier in chosen], axis=0)
        if not (piece.reported & ((piece.covered & ~covered) | ~spanned)).any():
            continue
        if all(_one_series(earlier, piece) for earlier in chosen):
            chosen.append(piece)
        elif piece.last > max(earlier.last for earlier in chosen):
            left.append(piece)
    return chosen, left


def _one_series(one: Piece, other: Piece) -> bool:
    if one.region.unit != other.region.unit or _variant(one) != _variant(other):
        return False
    shared = one.covered & other.covered
    if shared.sum() <= min(one.covered.sum(), other.covered.sum()) / 2:
        return True
    # Two publishers date and revise cases differently, so their series are not joined even if they agree.
    if len({one.region.source, other.region.source} & _PUBLISHERS) == 2:
        return False
    shared &= ~np.isnan(one.values + other.values)
    ours, theirs = one.values[shared], other.values[shared]
    return bool(np.abs(ours - theirs).sum() <= _AGREEMENT * np.maximum(ours, theirs).sum())


def _variant(piece: Piece) -> str:
    """The indicator of a publisher that has several, as in "ERVISS (ARI)"."""
    publisher, _, indicator = piece.region.source.partition(" (")
    return indicator if publisher in _PUBLISHERS else ""


def join(pieces: list[Piece], step: int) -> tuple[Floats, Floats | None, list[Piece]]:
    """The values and running totals, and the pieces that supply them in the order of their days."""
    if len(pieces) == 1:
        return pieces[0].values, pieces[0].totals, pieces
    owners = np.full(len(pieces[0].values), -1)
    # The earlier piece wins on its days, but any complete day wins over one that is being filled in.
    for days in ("covered", "span"):
        for rank, piece in enumerate(pieces):
            owners[(owners < 0) & getattr(piece, days)] = rank
    values, totals = np.full((2, len(owners)), np.nan)
    starts = np.flatnonzero(np.diff(owners, prepend=-2)).tolist()
    runs = [
        (a, b, int(owners[a]))
        for a, b in zip(starts, [*starts[1:], len(owners)], strict=True)
        if owners[a] >= 0
    ]
    shift = 0.0
    for start, end, rank in runs:
        piece = pieces[rank]
        values[start:end] = piece.values[start:end]
        if piece.totals is not None:
            totals[start:end] = piece.totals[start:end]
            shift = _join_totals(values, totals, owners, slice(start, end), shift, step)
    for start, end, rank in runs[:-1]:
        # Days that were never filled in would read as a fall, and the next ones as a rise.
        unfinished = slice(max(start, pieces[rank].complete + 1), end)
        values[unfinished] = totals[unfinished] = np.nan
    return values, None if pieces[0].totals is None else totals, [pieces[rank] for _, _, rank in runs]


def _join_totals(values: Floats, totals: Floats, owners: Ints, run: slice, shift: float, step: int) -> float:
    """Make the totals in `run` continue the earlier ones, which were raised by `shift`.

    Returns the shift applied to this run.
    """
    known = np.flatnonzero(~np.isnan(totals[: run.stop]))
    if not len(known) or known[0] >= run.start or known[-1] < run.start:
        return shift
    before, first = int(known[known < run.start][-1]), int(known[known >= run.start][0])
    if not np.isnan(values[first]):
        history = totals[first] - values[first] - np.nansum(values[run.start : first])
        # A published total is kept if its source is listed first, or if it covers days that neither file has.
        stands = history > 0 and (
            owners[first] < owners[before] or (first > before + 1 and history > totals[before])
        )
        shift = 0 if stands else totals[before] - history
    elif totals[first] < (totals[before] - shift) / 2:
        # The fall is too large for a correction, so this file must count from its own first day.
        shift = totals[before]
    else:
        # The total continues either the previous file's own total or that of all files. The nearer is taken.
        shift = min((0, shift), key=lambda lift: abs(totals[first] + lift - totals[before]))
        if first - before <= period_columns(step):
            # Now that the total before it is known, the file's first total gives a daily count.
            values[before + 1 : first] = 0
            values[first] = totals[first] + shift - totals[before]
    totals[run] += shift
    return shift
