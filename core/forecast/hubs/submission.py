"""A hub's round, and the rows that are submitted for it."""

import logging
import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np

from core.arrays import WEEK
from core.errors import InputError, some_of
from core.forecast.best.outlook import LEVELS, Outlook
from core.forecast.hubs.known import Target
from core.forecast.hubs.matching import Match
from core.indicators.figures import Figures
from core.model.counts import Counts, Region
from core.regions import gazetteer

log = logging.getLogger(__name__)

# `forecast_best` starts its weeks at most this many weeks after the data.
_MOST_ROUNDS_LATE = 2
_SIGNIFICANT_DIGITS = 6

Row = tuple[str, str, int, str, str, str, str, str]


@dataclass(frozen=True)
class Round:
    match: Match
    # The first day of its first week.
    start: date

    @property
    def date(self) -> date:
        return self.start + timedelta(WEEK - 1 + self.match.hub.round_offset)

    @property
    def columns(self) -> tuple[str, ...]:
        task = (self.match.hub.round_column, "target", "horizon", "target_end_date", "location")
        return (*task, "output_type", "output_type_id", "value")


def choose_round(figures: Figures, match: Match, weeks_from: date | None) -> Round:
    """The round that starts on `weeks_from`. Without that, the next one whose first week is unreported."""
    hub, last = match.hub, figures.counts.last_reported
    # This is the first day of the first week that is not wholly reported.
    start = last + timedelta(1 - (last.weekday() - hub.last_weekday) % WEEK)
    if match.generic:
        return Round(match, weeks_from or start)
    if weeks_from:
        if weeks_from.weekday() != start.weekday():
            raise InputError(
                f"The weeks cannot start on {weeks_from}, a {weeks_from:%A}. Those of {hub.name} start on a "
                f"{start:%A}, such as {start}."
            )
        return Round(match, weeks_from)
    rounds_passed = max(math.ceil((figures.today - Round(match, start).date).days / WEEK), 0)
    if rounds_passed > _MOST_ROUNDS_LATE:
        raise InputError(
            f"The data end on {last}, too early for the round that {hub.name} has open on {figures.today}. "
            f"For the round that followed them, add --weeks-from {start}."
        )
    return Round(match, start + timedelta(weeks=rounds_passed))


def rows(counts: Counts, chosen: Round, outlooks: Sequence[Outlook]) -> list[Row]:
    """The outlooks' weeks must start with the round's. A week that is already reported is no forecast."""
    _warn_of_other_ends(chosen, outlooks)
    found: list[Row] = []
    capped: dict[str, None] = {}
    hub = chosen.match.hub
    for outlook in outlooks:
        region, target = counts.regions[counts.rows[outlook.region]], chosen.match.targets[outlook.region]
        most = _most(region, target)
        for horizon, week in enumerate(outlook.weeks, hub.first_horizon):
            if week.end <= outlook.date:
                continue
            task = (str(chosen.date), target.name, horizon, str(week.end), hub.location(region.id))
            for level in LEVELS:
                value = week.quantiles[level] * target.factors[region.unit]
                if value > most:
                    capped[region.name] = None
                found.append((*task, "quantile", f"{level:g}", _formatted(min(value, most), region)))
    if capped:
        log.warning("%s. The highest quantiles are cut to what %s accepts.", some_of(list(capped)), hub.name)
    return found


def _warn_of_other_ends(chosen: Round, outlooks: Sequence[Outlook]) -> None:
    for end in sorted({outlook.date for outlook in outlooks}):
        names = some_of([gazetteer.name(outlook.region) for outlook in outlooks if outlook.date == end])
        if (missing := (chosen.start - end).days - 1) > 0:
            log.warning(
                "%s. The figures end on %s, so the forecast reaches %s further than usual.",
                *(names, end, "a day" if missing == 1 else f"{missing} days"),
            )
        elif missing <= -WEEK:
            log.warning("%s. The weeks up to %s are already reported, and are left out.", names, end)


def _most(region: Region, target: Target) -> float:
    if region.population and math.isfinite(target.most_per_person):
        return math.floor(target.most_per_person * region.population)
    return target.most


def _formatted(value: float, region: Region) -> str:
    """Counts are whole, as FluSight demands. Other figures are never written with an exponent."""
    if not region.unit:
        return str(round(value))
    return np.format_float_positional(value, _SIGNIFICANT_DIGITS, fractional=False, trim="-")
