"""From counts to figures: repair them, find the days that can be used, and attach the indicators."""

from collections.abc import Mapping
from datetime import date

import numpy as np

from core.arrays import Bools, Floats, Ints, recently
from core.compute.groups import Groups
from core.forecast.best.indicators import predicted_indicators
from core.forecast.gompertz.indicators import fitted_on, fitted_throughout
from core.indicators.biocom import Rho
from core.indicators.catalogue import COVID_BANDS, FITTED, INDICATORS, PREDICTED, Bands
from core.indicators.figures import Figures
from core.indicators.fits import Fits
from core.lazy import Lazy
from core.model.assumptions import USUAL, Assumptions
from core.model.counts import Counts
from core.quality.lateness import STALE_AFTER, last_heard, unfinished_days
from core.quality.repair import repair
from core.quality.repaired import MEMORY, Repaired

FEW_CASES = 20


def compute_figures(
    counts: Counts,
    as_of: date | None = None,
    *,
    bands: Bands = COVID_BANDS,
    rho: Rho = "smoothed",
    raw: bool = False,
    fill_days: int = 0,
    stale_after: int | None = None,
    seasonal: bool = False,
    assumptions: Assumptions = USUAL,
) -> Figures:
    """`as_of` is taken as today, and later days are ignored. By default it is the data's last day."""
    today = as_of or counts.end
    counts = counts.until(today)
    repaired = Repaired.of(counts.variable("cases")) if raw else repair(counts, fill_days)
    columns = np.arange(counts.width)
    reported = ~np.isnan(counts.variable("cumulative_cases"))
    complete = reported & (columns <= _complete_until(counts, raw)[:, None])
    stale = complete & repaired.stale
    unfinished = 0 if raw else unfinished_days(repaired.published, _last(complete), counts.step)
    # A share or a concentration is not low for being half reported.
    unfinished = np.where(counts.averaged, 0, unfinished)
    usable = complete & ~stale & ~repaired.waiting & (columns <= (_last(complete) - unfinished)[:, None])

    groups = Groups(counts, repaired, usable, bands, rho, raw, assumptions)

    def group_of(name: str) -> Mapping[str, Floats]:
        if name in FITTED:
            return fitted_throughout(figures, name)
        return predicted_indicators(figures) if name in PREDICTED else groups.group_of(name)

    def fit(rows: Ints, columns: Ints, name: str) -> Mapping[str, Floats]:
        if values.is_pending(name):
            return fitted_on(figures, name, rows, columns)
        return {name: values[name][rows, columns]}

    values = Lazy(INDICATORS, group_of)
    counted = reported & (repaired.published != 0) & ~repaired.unreported & ~repaired.stale
    heard = last_heard(counted, reported, stale, complete & ~stale)
    stale_after = stale_after or STALE_AFTER[counts.step]
    stale_now = _last(stale) > _last(complete & ~stale)
    latest = np.where(stale_now, _last(usable & counted), _last(usable))
    age = (today - counts.start).days - _last(reported) * counts.step
    day_flags = {
        "correction": recently(repaired.corrections, MEMORY // counts.step),
        "backlog": repaired.backlogs,
        "gap": repaired.gaps,
        "unreported": repaired.unreported,
        "few-cases": values["cases_7d"] < FEW_CASES,
    }
    region_flags = {
        "incomplete": (_last(reported & ~complete) >= 0) | ((_last(reported) > latest) & ~stale_now),
        "stale": stale_now | (age > stale_after),
    }
    figures = Figures(
        counts=counts,
        today=today,
        bands=bands,
        values=values,
        fits=Fits(latest, counts.width, fit),
        cases=repaired.cases,
        set_aside=repaired.set_aside,
        latest=latest,
        heard=heard,
        stale_after=stale_after,
        known=usable,
        seasonal=seasonal,
        day_flags=day_flags,
        region_flags=region_flags,
        assumptions=assumptions,
        raw=raw,
        versions=repaired.versions,
    )
    return figures


def _complete_until(counts: Counts, raw: bool) -> Ints:
    limits, width = [None if raw else region.complete_until for region in counts.regions], counts.width
    return np.array([counts.column(day) if day else width for day in limits], dtype=np.int64)


def _last(mask: Bools) -> Ints:
    if not mask.shape[1]:
        return np.full(len(mask), -1)
    return np.where(mask.any(axis=1), mask.shape[1] - 1 - mask[:, ::-1].argmax(axis=1), -1)
