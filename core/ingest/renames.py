"""Recognising a region that a publisher has renamed, by its figures."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from rapidfuzz import fuzz

from core.arrays import Bools, Floats, Ints
from core.ingest.doubts import as_yaml
from core.model.counts import Counts, blank
from core.regions import gazetteer
from core.regions.groups import place_and_group

# The newest figures may have been revised along with the name, so not all need to agree.
_AGREEING = 0.8
# Fewer equal figures than this, not counting zeros, could be chance.
_ENOUGH = 4
# Candidates are first compared on this many figures, so that thousands of new names take little time.
_SAMPLED = 24
_ALIKE = 80
# Among more new names than this, a similar one shows nothing, and comparing them all would take minutes.
_MOST_COMPARED = 200
# Where no row means no cases, a name has stopped only if its last figures add up to this many.
_BUSY = 20


@dataclass(frozen=True)
class Rename:
    old: str
    new: str
    # Whether the figures prove it. Otherwise it rests on the names being alike.
    certain: bool

    @property
    def alias(self) -> str:
        """The setting that gives the region its old id again, as it is written in YAML."""
        (old, old_group), (new, new_group) = place_and_group(self.old), place_and_group(self.new)
        pairs = [(gazetteer.name(new), old)] if old != new else []
        pairs += [(new_group, old_group)] if old_group != new_group else []
        entries = (": ".join(map(as_yaml, pair)) for pair in pairs)
        return f"aliases: {{{', '.join(entries)}}}"


def between(pairs: Sequence[tuple[Counts, Counts]]) -> list[list[Rename]]:
    """The renames from each stored copy to its fresh one. The pairs are the diseases of one table."""
    found = [_between(stored, fresh) for stored, fresh in pairs]
    # A rare disease has too few cases to prove what a common one does.
    proved = {rename.old: rename for own in found for rename in own if rename.certain}
    for (stored, fresh), own in zip(pairs, found, strict=True):
        shared = {
            old: rename
            for old, rename in proved.items()
            if old in stored.rows and old not in fresh.rows and rename.new in fresh.rows
        }
        own[:] = ({rename.old: rename for rename in own} | shared).values()
    return found


def within(counts: Counts) -> list[Rename]:
    """The names that stop just as a similar one starts."""
    if "cases" not in counts.series or counts.width <= _ENOUGH:
        return []
    cases = counts.series["cases"]
    known = ~np.isnan(cases)
    found = [*_handovers(counts, known, 0)]
    found += _handovers(counts, cases > 0, _BUSY)
    return _unambiguous(list(dict.fromkeys(found)))


def renamed(counts: Counts, names: Mapping[str, str]) -> Counts:
    """The counts with other ids. A region keeps its own if the new one is taken."""
    free = {new: old for old, new in names.items() if old in counts.rows and new not in counts.rows}
    if not (ids := {old: new for new, old in free.items()}):
        return counts
    return replace(counts, regions=tuple(replace(r, id=ids.get(r.id, r.id)) for r in counts.regions))


def same_past(stored: Counts, fresh: Counts) -> bool:
    """Whether two tables hold the same figures, as those of a disease do when only its label changes."""
    shared = [region for region in stored.rows if region in fresh.rows]
    if not shared or not (aligned := _aligned(stored.only(shared), fresh.only(shared))):
        return False
    return (_equal_figures(*aligned) or 0) >= _ENOUGH


def alike(one: str, other: str) -> bool:
    """Whether one name is the other with words added, or in another spelling."""
    (one, one_group), (other, other_group) = place_and_group(one), place_and_group(other)
    if one == other:
        one, other = one_group, other_group
    elif one_group != other_group:
        return False
    elif gazetteer.is_iso(one) and gazetteer.is_iso(other):
        # Guinea and Guinea-Bissau are known to be two places.
        return False
    one, other = gazetteer.name(one), gazetteer.name(other)
    fewer, more = sorted(({*map(gazetteer.fold, re.findall(r"\w+", n))} for n in (one, other)), key=len)
    if fewer and (fewer <= more or gazetteer.fold(one) == gazetteer.fold(other)):
        return True
    # District 11 and District 12 differ in little, but in all that matters.
    if any(len(word) < 3 or not word.isalpha() for word in fewer ^ more):
        return False
    # Only the words that differ are compared, or North and South Lanarkshire would be one.
    return fuzz.ratio("".join(sorted(fewer - more)), "".join(sorted(more - fewer))) >= _ALIKE


def _similar(old: str, names: Sequence[str]) -> list[str]:
    return [name for name in names if alike(old, name)] if len(names) <= _MOST_COMPARED else []


def _between(stored: Counts, fresh: Counts) -> list[Rename]:
    # A sum comes and goes with its parts, and has no name in the file.
    gone = [region for region in stored.regions if region.id not in fresh.rows and not region.parts]
    if not gone or not (aligned := _aligned(stored, fresh)):
        return []
    before, now = aligned
    ids = [region.id for region in fresh.regions]
    named = np.array([not region.parts for region in fresh.regions])
    added = [place for place, own in zip(ids, named, strict=True) if own and place not in stored.rows]
    earlier = np.array([stored.rows.get(place, -1) for place in ids])
    found = []
    for region in gone:
        past = before[stored.rows[region.id]]
        equal = {
            ids[row]: count
            for row in np.flatnonzero(named & _gained(past, before, now, earlier))
            if (count := _equal_figures(past, now[row])) is not None
        }
        similar = _similar(region.id, list(equal) or added)
        proved = [place for place in similar or equal if equal.get(place, 0) >= _ENOUGH]
        if len(heirs := proved or similar) == 1:
            sizes = region.population, fresh.regions[fresh.rows[heirs[0]]].population
            resized = sizes[0] and sizes[1] and not 0.8 < sizes[0] / sizes[1] < 1.25
            found.append(Rename(region.id, heirs[0], certain=bool(proved) and not resized))
    return _unambiguous(found)


def _gained(past: Floats, before: Floats, now: Floats, earlier: Ints) -> Bools:
    """The fresh regions that have a sample of these figures, and did not have them in the stored copy."""
    columns = np.flatnonzero(past > 0)
    if not len(columns):
        return np.zeros(len(now), bool)
    columns = columns[:: -(-len(columns) // _SAMPLED)]
    gained: Bools = (now[:, columns] == past[columns]).mean(axis=1) >= 0.5
    rows = np.flatnonzero(gained & (earlier >= 0))
    gained[rows] = ~(before[np.ix_(earlier[rows], columns)] > 0).any(axis=1)
    return gained


def _equal_figures(past: Floats, now: Floats) -> int | None:
    """How many figures above zero are the same in both, or None if too many others differ."""
    telling = (past > 0) | ((past == 0) & (now > 0) & _reached(past))
    equal = int((telling & (past == now)).sum())
    return equal if equal >= _AGREEING * telling.sum() else None


def _reached(past: Floats) -> Bools:
    """The days from the first figure above zero. Before it, a zero may only mean that there was no row."""
    return np.logical_or.accumulate(past > 0, axis=-1)


def _aligned(stored: Counts, fresh: Counts) -> tuple[Floats, Floats] | None:
    """The main series of both copies, on the days of the fresh one."""
    shared = [name for name in ("cases", *stored.series) if name in stored.series and name in fresh.series]
    if not (shared and stored.dated and fresh.dated) or stored.step != fresh.step:
        return None
    before, offset = blank(len(stored.regions), fresh.width), fresh.column(stored.start)
    first, last = max(offset, 0), min(offset + stored.width, fresh.width)
    if first < last:
        before[:, first:last] = stored.series[shared[0]][:, first - offset : last - offset]
    return before, fresh.series[shared[0]]


def _handovers(counts: Counts, present: Bools, least: float) -> Iterator[Rename]:
    firsts, ends = present.argmax(axis=1), counts.width - present[:, ::-1].argmax(axis=1)
    rows = [row for row in np.flatnonzero(present.any(axis=1)) if not counts.regions[row].parts]
    starting = defaultdict(list)
    for row in rows:
        starting[firsts[row]].append(counts.regions[row].id)
    for row in rows:
        end, old = ends[row], counts.regions[row].id
        # A place that reports only now and then stops on any day by chance.
        last = slice(max(end - _ENOUGH, 0), end)
        if (
            end in starting
            and present[row, last].sum() == _ENOUGH
            and counts.series["cases"][row, last].sum() >= least
        ):
            yield from (Rename(old, new, certain=False) for new in _similar(old, starting.get(end, ())))


def _unambiguous(found: Sequence[Rename]) -> list[Rename]:
    """Two names that become one are a merger, and one that becomes two is a split."""
    olds, news = Counter(rename.old for rename in found), Counter(rename.new for rename in found)
    return [rename for rename in found if olds[rename.old] == news[rename.new] == 1]
