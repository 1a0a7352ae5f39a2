"""A table with a column of diseases gives the counts of each."""

from dataclasses import replace
from datetime import date

import numpy as np

from core.errors import InputError, quote, suggest
from core.ingest import diseases, places
from core.ingest.counting import counts_of
from core.ingest.records import RecordReader
from core.ingest.table import Table
from core.ingest.variables import NoFiguresError
from core.ingest.when.dates import Dates
from core.model.counts import MAX_CELLS, Counts, check_size

# The daily job's memory for each region, disease and day, and the most that goes without a warning.
_BYTES_PER_COUNT, _USUAL_GB = 130, 2


def counts_of_each(reader: RecordReader, whole: Table, calendar: Dates | None) -> dict[str, Counts]:
    codes, labels = places.labels(
        places.aliased(reader.column("disease"), reader.source.aliases), optional=True
    )
    names = [diseases.dataset_name(label) if not diseases.is_all(label) else "" for label in labels]
    titles = {name: diseases.title(label) for name, label in reversed(list(zip(names, labels, strict=True)))}
    chosen = [name for name in dict.fromkeys(names) if name]
    if len(chosen) == 1:
        # In a table of one disease, its name may be left out of some rows.
        names = [name or ("" if label else chosen[0]) for name, label in zip(names, labels, strict=True)]
    if len(chosen) > diseases.MAX_DISEASES:
        raise InputError(f"it has more than the limit of {diseases.MAX_DISEASES} diseases.")
    if not chosen:
        return {"": counts_of(reader, whole, reader.file_format.disease, calendar)}
    reader.table.skip(np.array([not name for name in names])[codes], "they name no single disease")
    if picked := reader.source.disease:
        if (name := diseases.dataset_name(picked)) not in chosen:
            raise InputError(f"it has no disease {quote(picked)}. {suggest(name, chosen)}")
        chosen = [name]
    if calendar:
        _check_size(reader, len(chosen), calendar)
    found, cells = {}, 0
    for name in chosen:
        # With no row for a zero, a place has each disease's series before it has a case of it.
        part = reader.only(np.array([own == name for own in names])[codes], all_regions=reader.absent_is_zero)
        try:
            found[name] = counts_of(part, whole, titles[name], calendar)
        except NoFiguresError:
            if chosen[-1] == name and not found:
                raise
            reader.table.warnings.append(f"skipped {quote(titles[name])}: it has no figures.")
            continue
        check_size(1, cells := cells + len(found[name].regions) * found[name].width)
    found = _sharing_populations(found)
    return {"": found[chosen[0]]} if picked else found


def _check_size(reader: RecordReader, kinds: int, calendar: Dates) -> None:
    """With its zeros filled in, a table of many diseases can be far larger than its file."""
    regions, width = len(reader.regions.ids), int(np.ptp(calendar.days)) // calendar.step + 1
    check_size(regions, width)
    cells = kinds * regions * width
    first, last = (date.fromordinal(int(day)) for day in (calendar.days.min(), calendar.days.max()))
    size = f"{kinds:,} diseases in {regions:,} regions from {first} to {last} make {cells:,} counts"
    weekly = "give it by week, " if calendar.step == 1 else ""
    remedy = f"{weekly}leave out its earliest years, or keep fewer diseases with `where`."
    if cells > MAX_CELLS:
        raise InputError(
            f"{size} with their zeros, and exceed the limit of {MAX_CELLS:,} region-days. "
            f"If no date is mistyped, {remedy}"
        )
    # A process that the system kills for its memory cannot say why, so this is said beforehand.
    if (needed := cells * _BYTES_PER_COUNT / 1e9) > _USUAL_GB:
        reader.table.warnings.append(
            f"{size} with their zeros, and need about {needed:.1f} GB of memory. To need less, {remedy}"
        )


def _sharing_populations(found: dict[str, Counts]) -> dict[str, Counts]:
    """A place's population is on its rows, and a rare disease may have none there."""
    known = {r.id: r for counts in found.values() for r in counts.regions if r.population}
    return {
        name: replace(
            counts,
            regions=tuple(
                r
                if r.population or r.id not in known
                else replace(r, population=known[r.id].population, populations=known[r.id].populations)
                for r in counts.regions
            ),
        )
        for name, counts in found.items()
    }
