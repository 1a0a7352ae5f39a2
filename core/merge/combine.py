"""Several sources become one dataset, and parts add up to their wholes."""

import logging
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import timedelta

import numpy as np

from core.arrays import WEEK, Floats, carry
from core.errors import InputError, some_of
from core.merge import splice
from core.merge.resample import ages_by_region, in_step, sets_pace
from core.merge.splice import Piece
from core.merge.versions import combined_versions
from core.model import populations
from core.model.ages import variable_and_band
from core.model.counts import Counts, Region, blank, publishers
from core.model.roles import BEDS, COVERAGES, EXTRAS, VACCINATED
from core.regions import gazetteer, identify, usa

log = logging.getLogger(__name__)

# Each variable with its running total. The two always come from the same source.
_VARIABLES = {"cases": "cumulative_cases", "deaths": "cumulative_deaths", "hospital": "", "icu": ""}
_VARIABLES |= dict.fromkeys(EXTRAS, "")
_CONTENT = {"deaths": "deaths", "hospital": "hospital occupancy", "icu": "hospital occupancy"}
_CONTENT |= dict.fromkeys(BEDS, "beds") | dict.fromkeys((*VACCINATED, *COVERAGES), "vaccinations")
# Countries give their vaccination totals on different days, so in a sum each is kept for this many days.
_TOTAL_STANDS = 14


@dataclass
class _Entry:
    region: Region
    series: dict[str, Floats] = field(default_factory=dict)
    credits: dict[str, str] = field(default_factory=dict)


def combine(sources: Sequence[Counts]) -> Counts:
    """Where sources overlap the earlier wins, and a region's own series wins over the sum of its parts."""
    dated = [source for source in sources if source.dated]
    counting = [source for source in dated if "cases" in source.series]
    if not counting:
        variables = (variable_and_band(name)[0] for source in dated for name in source.series)
        held = dict.fromkeys(_CONTENT[name] for name in variables if name in _CONTENT)
        raise InputError(
            f"The files hold {' and '.join(held) or 'populations'} only. Add one with dates and cases, "
            "or name the column of cases with `columns`."
        )
    if problem := mismatch(sources):
        raise InputError(f"{problem} cannot share a dataset. Give each its own.")
    pace = max((source for source in dated if sets_pace(source)), key=lambda source: source.step)
    sources = [
        in_step(source, pace) if source.dated and not sets_pace(source) else source for source in sources
    ]
    sources = _spelt_alike(sources)
    dated = [source for source in sources if source.dated]
    start, step = min(source.start for source in dated), pace.step
    calendar = Counts((), {}, start, step)
    width = calendar.column(max(source.end for source in dated)) + 1

    entries = _gather(sources, calendar, width)
    for territory in gazetteer.outlying("US"):
        # Puerto Rico is US-PR to JHU, and PR to WHO.
        if territory in entries and territory[3:] in entries:
            _share_population(entries[territory], entries[territory[3:]])
    counties = defaultdict(list)
    for place, entry in entries.items():
        if entry.series and (state := usa.state_of(place)):
            counties[state].append(place)
    for whole in [*counties, *_wholes([*entries, *counties])]:
        _add_up(whole, counties.get(whole, ()), entries, step)

    placed = [entries[place] for place in sorted(entries) if not identify.is_unassigned(place)]
    kept = [entry for entry in placed if "cases" in entry.series]
    if not kept:
        raise InputError("The files hold only cases of unknown place. Add one with a region's own.")
    by_age = ages_by_region(sources, calendar, width)
    others = [
        entry
        for entry in placed
        if "cases" not in entry.series
        and (entry.series.keys() & {"hospital", "icu", *VACCINATED} or entry.region.id in by_age)
    ]
    covid = any(source.covid for source in sources)
    disease = next((source.disease for source in dated if source.disease), "")
    without_cases = Counts(*_stacked(others, width), start, step) if others else None
    combined = Counts(
        *_stacked(kept, width),
        start,
        step,
        covid,
        counting[0].counted,
        disease,
        by_age=by_age,
        without_cases=without_cases,
    )
    return replace(combined, versions=combined_versions(combined, dated))


def _stacked(entries: Sequence[_Entry], width: int) -> tuple[tuple[Region, ...], dict[str, Floats]]:
    # Regions that have only figures by age still need a series, to tell how many days there are.
    names = sorted({name for entry in entries for name in entry.series}) or ["cases"]
    series = {name: blank(len(entries), width) for name in names}
    for row, entry in enumerate(entries):
        for name, values in entry.series.items():
            series[name][row] = values
    return tuple(replace(entry.region, credits=entry.credits) for entry in entries), series


def mismatch(sources: Sequence[Counts]) -> str | None:
    """The sources that cannot be combined, as the subject of a sentence."""
    dated = [source for source in sources if source.dated]
    paced = [source for source in dated if sets_pace(source)]
    if monthly := [source for source in paced if source.monthly]:
        # A file with a single date can go with monthly data, if that date ends a month.
        ends_month = (s for s in paced if s.step == 1 and s.width == 1 and (s.start + timedelta(1)).day == 1)
        fitting = {*monthly, *ends_month}
        if other := next((source for source in paced if source not in fitting), None):
            pace = "Daily" if other.step == 1 else "Weekly"
            return f"{pace} and monthly sources ({_credit(other)} and {_credit(monthly[0])})"
    weekly = [source for source in paced if source.step == WEEK]
    # A file with a single date can go with daily or weekly data.
    daily = [source for source in paced if source.step == 1 and source.width > 1]
    if weekly and daily:
        return f"Daily and weekly sources ({_credit(daily[0])} and {_credit(weekly[0])})"
    differences = {
        "Weeks that end on different weekdays": {f"{s.start:%A}": s for s in paced if weekly},
        "Sources that count different things": {s.counted: s for s in dated if "cases" in s.series},
        "Different diseases": {s.disease: s for s in dated if s.disease},
    }
    for problem, kinds in differences.items():
        if len(kinds) > 1:
            return f"{problem} ({', '.join(f'{kind} in {_credit(s)}' for kind, s in kinds.items())})"
    return None


def _credit(source: Counts) -> str:
    return source.regions[0].source


def _spelt_alike(sources: Sequence[Counts]) -> list[Counts]:
    """Make NORD in one file the same region as Nord in another. The first file of cases decides."""
    spellings: dict[str, str] = {}
    for source in sorted(sources, key=lambda source: "cases" not in source.series):
        for region in source.regions:
            if not gazetteer.is_iso(region.id):
                spellings.setdefault(region.id.casefold(), region.id)

    def respelt(region: Region) -> Region:
        spelling = spellings.get(region.id.casefold(), region.id)
        return (
            region if spelling == region.id or gazetteer.is_iso(region.id) else replace(region, id=spelling)
        )

    return [replace(source, regions=tuple(map(respelt, source.regions))) for source in sources]


def _gather(sources: Sequence[Counts], calendar: Counts, width: int) -> dict[str, _Entry]:
    entries: dict[str, _Entry] = {}
    pieces: dict[tuple[str, str], list[Piece]] = defaultdict(list)
    for source in sources:
        offset = calendar.column(source.start)
        aligned = {
            name: _aligned(own, offset, width) for name, own in source.series.items() if "@" not in name
        }
        for row, region in enumerate(source.regions):
            entry = entries.setdefault(region.id, _Entry(Region(region.id)))
            if region.population and not entry.region.population:
                entry.region = _with_population(entry.region, region)
            complete = calendar.column(region.complete_until) if region.complete_until else width
            for name in _VARIABLES.keys() & aligned.keys():
                totals = aligned[_VARIABLES[name]][row] if _VARIABLES[name] in aligned else None
                # A region's unit applies only to its cases.
                piece = Piece(
                    region if name == "cases" else replace(region, unit=""),
                    aligned[name][row],
                    totals,
                    complete,
                )
                if piece.reported.any():
                    pieces[region.id, name].append(piece)

    unused: dict[tuple[str, str], list[str]] = defaultdict(list)
    for (place, name), candidates in pieces.items():
        chosen, left = splice.choose(candidates)
        _take(entries[place], name, chosen, calendar.step)
        for piece in left if name == "cases" and not identify.is_unassigned(place) else ():
            unused[piece.region.source, chosen[0].region.source].append(piece.region.name)
    for (later, earlier), names in unused.items():
        log.warning(
            "A later source (%s) has newer days for %s, but is not the same series as an earlier one (%s), "
            "so they are not joined. To use it, list it first.",
            *(later, some_of(names), earlier),
        )
    return entries


def _aligned(values: Floats, offset: int, width: int) -> Floats:
    """A source's series on the dataset's days."""
    if values.shape[1] == width:
        return values
    aligned = blank(len(values), width)
    aligned[:, offset : offset + values.shape[1]] = values
    return aligned


def _take(entry: _Entry, name: str, pieces: list[Piece], step: int) -> None:
    entry.series[name], totals, used = splice.join(pieces, step)
    if totals is not None:
        entry.series[_VARIABLES[name]] = totals
    if name == "cases":
        # Today's figures come from the last piece, so it is credited first and says which days are complete.
        source = ", ".join(dict.fromkeys(piece.region.source for piece in reversed(used)))
        entry.region = _with_population(replace(used[-1].region, source=source), entry.region)
    else:
        entry.credits[name] = publishers(piece.region.source for piece in reversed(used))


def _wholes(regions: Sequence[str]) -> list[str]:
    """Every place that contains one of these regions, ordered so that parts come before their whole."""
    depths: dict[str, int] = {}
    for region in regions:
        chain = [region]
        while owner := gazetteer.parent(chain[-1]):
            chain.append(owner)
        depths |= {place: depth for depth, place in enumerate(reversed(chain[1:]))}
    return [*sorted(depths, key=lambda place: -depths[place]), *gazetteer.GROUPS]


def _add_up(whole: str, counties: Sequence[str], entries: dict[str, _Entry], step: int) -> None:
    ids = counties or gazetteer.parts(whole)
    # The sum of only some parts would pass for the whole, and understate it.
    if not all(part in entries for part in ids):
        return
    entry = entries.setdefault(whole, _Entry(Region(whole)))
    parts = [entries[part] for part in ids]
    outlying = [
        entries[part] for part in gazetteer.outlying(whole) if part in entries and entries[part].series
    ]
    regions = [part.region for part in parts + outlying]
    if entry.region.population is None and all(part.population for part in regions) and not counties:
        entry.region = _with_population_of_parts(entry.region, regions)
    if len(gazetteer.parts(whole)) == 1:
        _share_population(entry, parts[0])

    rest = entries.get(identify.unassigned(whole))
    for name, total in _VARIABLES.items():
        summed = [part for part in parts + outlying if name in part.series]
        enough = len(summed) >= usa.COUNTIES[whole] if counties else all(name in p.series for p in parts)
        rates = name == "cases" and any(part.region.unit for part in summed)
        if name in entry.series or not enough or rates:
            continue
        for key in {name, total}.intersection(*(part.series for part in summed)):
            entry.series[key] = _sum(key, np.array([part.series[key] for part in summed]), step)
            if rest and key in rest.series:
                entry.series[key] += np.nan_to_num(rest.series[key])
        if name == "cases":
            entry.region = _sum_of(entry.region, [part.region for part in summed])
        else:
            entry.credits[name] = publishers(part.credits[name] for part in summed)


def _sum(name: str, parts: Floats, step: int) -> Floats:
    if name in (*BEDS, *VACCINATED):
        carried = carry(parts, parts.shape[1] if name in BEDS else _TOTAL_STANDS // step)
        return np.where(np.isnan(parts).all(axis=0), np.nan, carried.sum(axis=0))
    total: Floats = parts.sum(axis=0)
    return total


def _share_population(giver: _Entry, taker: _Entry) -> None:
    """Give a territory's population to its other id, if that has none."""
    if not taker.region.population:
        taker.region = _with_population(taker.region, giver.region)


def _with_population(region: Region, giver: Region) -> Region:
    """A population and its history always come from the same source."""
    return replace(region, population=giver.population, populations=giver.populations)


def _with_population_of_parts(whole: Region, parts: Sequence[Region]) -> Region:
    unchanging = sum(part.population or 0 for part in parts if not part.populations)
    history = populations.added_up([part.populations for part in parts if part.populations], unchanging)
    return replace(whole, population=sum(part.population or 0 for part in parts), populations=history)


def _sum_of(whole: Region, parts: Sequence[Region]) -> Region:
    limits = [part.complete_until for part in parts if part.complete_until]
    return replace(
        whole,
        source=publishers(part.source for part in parts),
        complete_until=min(limits, default=None),
        parts=tuple(part.id for part in parts),
        late=next((part.late for part in parts if part.late), None),
    )
