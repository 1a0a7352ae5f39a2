"""From a dataset's figures to the weeks that the seasonal model reads."""

from dataclasses import replace
from datetime import MAXYEAR, date

import numpy as np

from core.arrays import WEEK, Floats, Ints, last_true
from core.forecast.seasonal.doubtful import believed, find_leaps
from core.forecast.seasonal.history import AHEAD, History, known
from core.indicators.biocom import PER
from core.indicators.figures import Figures
from core.model.counts import Counts
from core.quality.holiday_dips import by_calendar
from core.regions.calendars import public_holidays, year_end
from core.regions.hemispheres import hemisphere

_WORKING_DAYS = 5
# Between the public holidays at the turn of the year, a working day counts as this much closed.
_HALF_CLOSED = 0.5


def read_history(figures: Figures, totals: Floats, columns: Ints) -> History:
    """`totals` has each day's last 7 days. `columns` are the days, a week apart, on which they are read."""
    counts, scales = figures.counts, figures.scales()
    weeks = np.where(figures.known[:, columns], totals[:, columns], np.nan)
    doubt = np.broadcast_to(0.0, weeks.shape)
    if figures.revisions:
        # Even where no versions show how old each figure is, only the newest ones lack late reports.
        newest = last_true(~np.isnan(counts.variable("cases")))[:, -1:]
        aged = replace(figures.revisions, ages=(newest - columns).clip(min=0))
        weeks, doubt = weeks * aged.week_factor(), aged.growth_doubt
    quarters = scales.quarters[columns]
    usual_peak, missed = scales.usual_peak[:, quarters] * level_unit(counts), figures.day_flags["unreported"]
    missed = missed[:, columns] & (weeks == 0)
    one_case = _one_case(np.where(missed, np.nan, weeks), counts)
    leaps = find_leaps(weeks, usual_peak, one_case)
    weeks, more_doubt = believed(weeks, leaps, missed)
    starts, which = np.unique(scales.starts, return_inverse=True)
    months = np.array([date.fromordinal(max(start, 1)).month for start in starts.tolist()])
    closed, turn_of_year = _holidays(counts, figures.holidays, counts.days[columns])
    return History(
        weeks=weeks,
        doubt=np.hypot(doubt, more_doubt),
        leaps=leaps,
        one_case=one_case,
        usual_peak=usual_peak,
        to_come=scales.to_come[:, columns],
        season_start=scales.starts[:, quarters],
        season_month=months[which].reshape(scales.starts.shape)[:, quarters],
        closed=closed,
        year_end=turn_of_year,
        days=counts.days[columns],
        counted=~counts.holds_rates,
        own=np.array([not region.parts for region in counts.regions]),
        hemisphere=np.array([hemisphere(region.id) for region in counts.regions]),
    )


def _one_case(weeks: Floats, counts: Counts) -> Floats:
    if not counts.holds_rates.any():
        return np.broadcast_to(1.0, weeks.shape)
    smallest = np.fmin.accumulate(np.where(weeks > 0, weeks, np.nan), axis=1)
    of_a_rate = known(smallest) * np.logical_or.accumulate(weeks == 0, axis=1)
    return np.where(counts.holds_rates[:, None], of_a_rate, 1)


def level_unit(counts: Counts) -> Floats:
    """By region, what turns a week as the levels grade it into the total that the models work on."""
    # Levels grade a share by its mean, and counts among a changing population by their rate.
    days = np.where(counts.averaged, WEEK // counts.step, 1)
    people = np.where(counts.by_rate & ~counts.holds_rates, counts.largest_population / PER, 1)
    return np.asarray(days * people)[:, None]


def _holidays(counts: Counts, calendar: str | None, last_days: Ints) -> tuple[Floats, Floats]:
    """For these weeks and AHEAD more: the share that is closed, and the share at the turn of the year."""
    closed, turn_of_year = np.zeros((2, len(counts.regions), len(last_days) + AHEAD))
    years = range(max(counts.start.year - 1, 1), min(counts.end.year + 1, MAXYEAR) + 1)
    for place, rows in by_calendar(counts, calendar).items():
        own = np.zeros((2, closed.shape[1]))
        for year in years:
            public, between = public_holidays(place, year), year_end(place, year)
            # A set's order differs from run to run, and the last digit of the sums would with it.
            for day in sorted(public | between):
                if 0 <= (week := -((last_days[0] - day.toordinal()) // WEEK)) < own.shape[1]:
                    shut = (1 if day in public else _HALF_CLOSED) * (day.weekday() < _WORKING_DAYS)
                    own[:, week] += shut / _WORKING_DAYS, (day in between) / WEEK
        closed[rows], turn_of_year[rows] = own
    return closed, turn_of_year
