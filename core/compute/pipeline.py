"""From counts to figures: repair them, find the days that can be used, and attach the indicators."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import partial

import numpy as np

from core.arrays import Bools, Floats, Ints, recently
from core.compute.course import Course
from core.compute.groups import Groups
from core.compute.pending import narrowed
from core.compute.recent import judged_in, judged_on
from core.forecast.best.chances import seasonal_chances
from core.forecast.best.indicators import predicted_indicators, predicted_on
from core.forecast.gompertz.indicators import fitted_on, fitted_throughout
from core.indicators.biocom import Rho
from core.indicators.by_region import ByRegion, on_cells
from core.indicators.catalogue import (
    AGAINST_USUAL,
    CHANCES,
    COURSE,
    COVID_BANDS,
    FITTED,
    PREDICTED,
    REPRODUCTION,
    Bands,
    period_of,
    undefined,
)
from core.indicators.figures import Figures
from core.indicators.fits import Fits
from core.indicators.outbreaks.signals import Signals
from core.ingest.diseases import named_in
from core.model.assumptions import USUAL, Assumptions
from core.model.counts import COVID, Counts
from core.model.kinds import DatasetKind
from core.model.periods import columns_in, days_of, period_columns
from core.model.serial_intervals import BY_DISEASE
from core.model.units import WASTEWATER
from core.quality.holiday_dips import find_dips
from core.quality.lateness import last_heard, unfinished_days, usual_patience
from core.quality.nowcast import learn_revisions
from core.quality.repair import repair
from core.quality.repaired import MEMORY, Repaired
from core.regions.calendars import NO_HOLIDAYS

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
    level_bands: Mapping[str, Sequence[float]] | None = None,
    holidays: str | None = None,
    kind: DatasetKind | None = None,
    absent: bool = False,
    repairs: bool = True,
    lists_cases: bool = False,
    disease: str | None = None,
    _only: Sequence[str] | None = None,
) -> Figures:
    """`as_of` is taken as today, and later days and versions are ignored. By default none is.

    `level_bands` has the limits between the levels, for the regions where officials set them. `holidays` is
    the place whose holidays all regions keep, or "none". `kind` follows from `seasonal` if it is left out.
    `absent` says that the disease should have no cases, so that no history is needed to judge one. Without
    `repairs` no count is changed, but late reports and holidays are still allowed for, unlike with `raw`.
    `lists_cases` says that the sources leave out their zeros. `disease` gives Rt its serial interval, unless
    `assumptions` has one. By default it is the one that the counts name, or for an epidemic COVID-19.
    `_only` is not for callers outside epibell. It leaves out all other regions, for `Pending`.
    """
    kind, seasonal = kind or ("seasonal" if seasonal else "epidemic"), seasonal or kind == "seasonal"
    if disease is None:
        disease = counts.disease or (COVID if counts.covid or kind == "epidemic" else "")
    if assumptions.serial_interval is None:
        assumptions = replace(assumptions, serial_interval=BY_DISEASE.get(named_in(disease) or ""))
    today = as_of or counts.last_day
    uncut, counts = counts, counts.known_on(today)
    revisions = None if raw else learn_revisions(counts)
    patience = stale_after or usual_patience(counts, rare=lists_cases and kind == "outbreak")
    if _only is not None:
        counts, revisions = narrowed(counts, revisions, _only)
    if raw or not repairs:
        repaired = Repaired.of(counts.variable("cases"))
    else:
        repaired = repair(counts, fill_days, bursts=kind == "outbreak")
    reports = _Reports(counts, repaired, raw, kind)
    groups = Groups(counts, repaired, reports.usable, bands, rho, raw, assumptions)
    signals = Signals(counts, repaired.cases, reports.usable, absent)

    formulas: _Formulas = _Formulas(groups, lambda: course, lambda: figures)
    values = formulas.values
    # What is in wastewater does not depend on who goes to the doctor.
    unmoved = counts.counted == WASTEWATER and not holidays
    # A few days off hardly lower a month, and they lower the same month of earlier years too.
    holidays = NO_HOLIDAYS if raw or unmoved or counts.monthly else holidays
    dips = find_dips(counts, repaired.published, holidays)
    day_flags = {
        "correction": recently(repaired.corrections, columns_in(MEMORY, counts.step)),
        "backlog": repaired.backlogs,
        "gap": repaired.gaps,
        "unreported": repaired.unreported,
        "few-cases": values[period_of(counts.step).cases] < FEW_CASES,
        "holiday": dips.marked,
        "after-holiday": recently(dips.marked, period_columns(counts.step) + 1) & ~dips.marked,
    } | ({"provisional": revisions.provisional} if revisions else {})
    course = Course(
        groups,
        values,
        dips,
        revisions,
        day_flags["few-cases"] | repaired.unconfirmed,
        seasonal,
        holidays,
        {region: limits for region, limits in (level_bands or {}).items() if region in counts.rows},
    )
    figures = Figures(
        counts=counts,
        uncut=uncut,
        today=today,
        bands=bands,
        values=values,
        fits=Fits(reports.latest, counts.width, formulas.on_days),
        cases=repaired.cases,
        set_aside=repaired.set_aside,
        latest=reports.latest,
        heard=reports.heard,
        stale_after=patience,
        known=reports.usable,
        kind=kind,
        seasonal=seasonal,
        lists_cases=lists_cases,
        signals=signals,
        day_flags=day_flags,
        region_flags=reports.flags(today, patience),
        assumptions=assumptions,
        raw=raw,
        versions=repaired.versions,
        holidays=holidays,
        without_dips=course.without_dips,
        revisions=revisions,
        scales=lambda: course.scales,
        recompute=partial(
            compute_figures,
            bands=bands,
            rho=rho,
            raw=raw,
            fill_days=fill_days,
            stale_after=stale_after,
            seasonal=seasonal,
            assumptions=assumptions,
            level_bands=level_bands,
            holidays=holidays,
            kind=kind,
            absent=absent,
            repairs=repairs,
            lists_cases=lists_cases,
            disease=disease,
        ),
    )
    return figures


class _Formulas:
    """Works out an indicator, with any others that come with it, for as few regions and days as are asked."""

    def __init__(self, groups: Groups, course: Callable[[], Course], figures: Callable[[], Figures]) -> None:
        """The course and the figures are made from `values`, so they are fetched only when needed."""
        self._groups, self._course, self._figures = groups, course, figures
        self._meaningless = undefined(groups.counts.step)
        self.values = ByRegion(groups.usable.shape, self._everywhere, self._in_rows)

    def on_days(self, rows: Ints, columns: Ints, name: str) -> Mapping[str, Floats]:
        if not self.values.is_pending(name) or name in self._meaningless:
            return {name: self.values[name][rows, columns]}
        if name in FITTED:
            return fitted_on(self._figures(), name, rows, columns)
        if name in PREDICTED:
            return predicted_on(self._figures(), rows, columns)
        if name in REPRODUCTION:
            return self._course().reproduction.on_days(rows, columns)
        return judged_on(self._figures().signals, rows, columns)

    def _everywhere(self, name: str) -> Mapping[str, Floats]:
        if name in self._meaningless:
            return {name: np.broadcast_to(np.nan, self._groups.usable.shape)}
        found = self._computed(name)
        return {other: found[other] for other in found if other not in self._meaningless}

    def _computed(self, name: str) -> Mapping[str, Floats]:
        if name in FITTED:
            return fitted_throughout(self._figures(), name, np.arange(len(self._groups.usable)))
        if name in AGAINST_USUAL:
            return self._figures().signals.throughout(name)
        if name in CHANCES:
            return seasonal_chances(self._figures())
        if name in (*COURSE, *REPRODUCTION):
            return self._course().group_of(name)
        return predicted_indicators(self._figures()) if name in PREDICTED else self._groups.group_of(name)

    def _in_rows(self, name: str, rows: Ints) -> Mapping[str, Floats]:
        # The course of one region depends on the others.
        if name in self._meaningless or name in COURSE:
            return {name: self.values[name][rows]}
        if name in FITTED:
            return fitted_throughout(self._figures(), name, rows)
        if name in AGAINST_USUAL:
            return judged_in(self._figures().signals, name, rows)
        if name in REPRODUCTION:
            return self._course().reproduction.throughout(rows)
        if name in PREDICTED:
            figures = self._figures()
            return on_cells(
                figures.known[rows], PREDICTED, lambda own, days: predicted_on(figures, rows[own], days)
            )
        found = self._groups.part(rows).group_of(name)
        return {other: found[other] for other in found if other not in self._meaningless}


class _Reports:
    """Which days have a report that can be used, and which is each region's latest."""

    def __init__(self, counts: Counts, repaired: Repaired, raw: bool, kind: DatasetKind) -> None:
        self._counts, columns = counts, np.arange(counts.width)
        reported = ~np.isnan(counts.variable("cumulative_cases"))
        complete = reported & (columns <= _complete_until(counts, raw)[:, None])
        stale = complete & repaired.stale
        published, bursts = counts.evened(repaired.published), kind == "outbreak"
        unfinished = 0 if raw else unfinished_days(published, _last(complete), counts.step, bursts=bursts)
        # A share or a concentration is not low for being half reported.
        unfinished = np.where(counts.averaged, 0, unfinished)
        finished = columns <= (_last(complete) - unfinished)[:, None]
        self.usable = complete & ~stale & ~repaired.waiting & finished
        counted = reported & (repaired.published != 0) & ~repaired.unreported & ~repaired.stale
        self.heard = last_heard(counted, reported, stale, complete & ~stale)
        self._stale = _last(stale) > _last(complete & ~stale)
        self.latest = np.where(self._stale, _last(self.usable & counted), _last(self.usable))
        self._last_reported, self._being_filled = _last(reported), _last(reported & ~complete) >= 0

    def _held_back_lately(self, row: int, today: date) -> bool:
        """Whether an impossible figure is newer than the region's figures, or among those that they use."""
        counts = self._counts
        held = counts.regions[row].impossible
        return any(counts.day(self.latest[row]) - timedelta(MEMORY) < day <= today for day, _ in held)

    def flags(self, today: date, stale_after: int) -> dict[str, Bools]:
        counts = self._counts
        age = today.toordinal() - days_of(counts.start.toordinal(), counts.step, self._last_reported)
        impossible = np.zeros(len(age), bool)
        for row in (row for row, region in enumerate(counts.regions) if region.impossible):
            impossible[row] = self._held_back_lately(row, today)
        return {
            "incomplete": self._being_filled | ((self._last_reported > self.latest) & ~self._stale),
            "stale": self._stale | (age > stale_after),
            "impossible": impossible,
        }


def _complete_until(counts: Counts, raw: bool) -> Ints:
    limits, width = [None if raw else region.complete_until for region in counts.regions], counts.width
    return np.array([counts.column(day) if day else width for day in limits], dtype=np.int64)


def _last(mask: Bools) -> Ints:
    if not mask.shape[1]:
        return np.full(len(mask), -1)
    last = np.where(mask.any(axis=1), mask.shape[1] - 1, -1)
    earlier = np.flatnonzero((last >= 0) & ~mask[:, -1])
    last[earlier] -= mask[earlier, ::-1].argmax(axis=1)
    return last
