"""Which checks a plain table's column of cases gets, and in what order."""

import numpy as np

from core.ingest import measures
from core.ingest.checks import missing, rolling, shares, totals
from core.ingest.pivot import Grid
from core.ingest.records import RecordReader
from core.model.counts import Counts, check_size
from core.model.periods import columns_of
from core.model.units import PER_100_000


def check(reader: RecordReader, every: list[Counts]) -> None:
    """All diseases are in one column, so they are judged together."""
    every = [counts for counts in every if "cases" in counts.series]
    roles = reader.plan.variables
    if not every or not {"cases", "rate"} & set(roles):
        return
    step, first = every[0].step, min(counts.start for counts in every)
    starts = columns_of(first.toordinal(), step, [counts.start.toordinal() for counts in every]).tolist()
    width = max(start + counts.width for start, counts in zip(starts, every, strict=True))
    check_size(sum(len(counts.regions) for counts in every), width)
    cases = np.vstack(
        [
            np.pad(
                counts.series["cases"],
                ((0, 0), (start, width - start - counts.width)),
                constant_values=np.nan,
            )
            for start, counts in zip(starts, every, strict=True)
        ]
    )
    if np.isnan(cases).all():
        return
    unit, factor = measures.units_of(reader)[0]
    shares.check(reader, cases, factor)
    if unit not in ("", PER_100_000) or (reader.source.window or 1) > 1:
        return
    if not reader.source.values and "cumulative_cases" not in roles:
        totals.check(reader, cases, Grid(first.toordinal(), width, step).days)
    rolling.check(reader, cases, step, rates=bool(unit))
    if not unit:
        missing.check(reader, cases)
